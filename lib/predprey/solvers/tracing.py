"""Turns plain arithmetic into LLVM instructions.

A scheme is an ordinary Python function of numbers. Run once on `Traced` numbers, it records its
operations as LLVM instructions, in the order written and with no fast-math flag: the compiled
step gives the bits that IEEE arithmetic prescribes. No type inference ever sees the
model, so compiling takes a fraction of a second and needs no cache on disk.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from predprey.models.arithmetic import Arithmetic

DOUBLE = ir.DoubleType()
LLVM_FUNCTIONS = {
    **{name: f"llvm.{name}.f64" for name in ("exp", "log", "sqrt", "sin", "cos", "pow", "fma")},
    **{name: name for name in ("tan", "sinh", "cosh", "tanh", "atan", "expm1", "log1p")},
    "abs": "llvm.fabs.f64",
}

# Called with an arithmetic and one list of numbers for each argument.
Traceable = Callable[..., Sequence[Any]]


def _binary(instruction: str, reflected: bool = False) -> Callable[["Traced", Any], Any]:
    def apply(self: "Traced", other: Any) -> Any:
        if not isinstance(other, Traced | int | float):
            return NotImplemented
        operands = (self.value, as_value(other))
        emit = getattr(self.builder, instruction)
        return Traced(self.builder, emit(*(operands[::-1] if reflected else operands)))

    return apply


class Traced:
    """A double that will exist when the compiled code runs."""

    def __init__(self, builder: ir.IRBuilder, value: ir.Value) -> None:
        self.builder, self.value = builder, value

    __add__, __radd__ = _binary("fadd"), _binary("fadd", reflected=True)
    __sub__, __rsub__ = _binary("fsub"), _binary("fsub", reflected=True)
    __mul__, __rmul__ = _binary("fmul"), _binary("fmul", reflected=True)
    __truediv__, __rtruediv__ = _binary("fdiv"), _binary("fdiv", reflected=True)

    def __neg__(self) -> "Traced":
        return Traced(self.builder, self.builder.fneg(self.value))


def as_value(number: Any) -> ir.Value:
    return number.value if isinstance(number, Traced) else DOUBLE(float(number))


def traced_arithmetic(builder: ir.IRBuilder) -> Arithmetic:
    def call(name: str, *arguments: Any) -> Traced:
        signature = ir.FunctionType(DOUBLE, [DOUBLE] * len(arguments))
        function = cgutils.get_or_insert_function(builder.module, signature, name)
        return Traced(builder, builder.call(function, [as_value(a) for a in arguments]))

    def if_at_most(a: Any, b: Any, then: Any, otherwise: Any) -> Traced:
        """`then` if a <= b, and `otherwise` if not or if either is NaN."""
        holds = builder.fcmp_ordered("<=", as_value(a), as_value(b))
        return Traced(builder, builder.select(holds, as_value(then), as_value(otherwise)))

    return Arithmetic(
        lambda value: Traced(builder, as_value(value)),
        {name: partial(call, target) for name, target in LLVM_FUNCTIONS.items()}
        | {
            "if_at_most": if_at_most,
            "min": lambda a, b: if_at_most(a, b, a, b),
            "max": lambda a, b: if_at_most(b, a, a, b),
            # A model's own: adding nothing lets a NaN through, which the two above swallow.
            "smaller": lambda a, b: if_at_most(a, b, a, b) + if_at_most(a, a, 0, a),
            "larger": lambda a, b: if_at_most(b, a, a, b) + if_at_most(a, a, 0, a),
            "sign": lambda a: if_at_most(0, a, 1, 0) - if_at_most(a, 0, 1, 0),
        },
    )


def on_columns(function: Traceable, rows: int) -> Any:
    """`function(arithmetic, y, z, constants)` as a Numba call that replaces one column of y.

    z is flat, and holds the numbers for one column after those for another.
    """

    @intrinsic
    def inlined(_: Any, y: Any, z: Any, column: Any, constants: Any) -> Any:
        def emit(context: Any, builder: ir.IRBuilder, signature: Any, arguments: Any) -> None:
            def cells(kind: Any, argument: ir.Value, places: list[Any]) -> list[ir.Value]:
                array = context.make_array(kind)(context, builder, argument)
                return [cgutils.get_item_pointer(context, builder, kind, array, p) for p in places]

            indices = [cgutils.intp_t(i) for i in range(rows)]
            first = builder.mul(arguments[2], cgutils.intp_t(rows))
            state = cells(y, arguments[0], [[i, arguments[2]] for i in indices])
            other = cells(z, arguments[1], [[builder.add(first, i)] for i in indices])
            values = [
                map(builder.load, state),
                map(builder.load, other),
                cgutils.unpack_tuple(builder, arguments[3]),
            ]
            lists = [[Traced(builder, value) for value in group] for group in values]
            for cell, result in zip(
                state, function(traced_arithmetic(builder), *lists), strict=True
            ):
                builder.store(as_value(result), cell)

        return types.void(y, z, types.intp, constants), emit

    return inlined


def count_operations(function: Traceable, inputs: int) -> int:
    """The instructions that `function(arithmetic, values)` records."""
    routine = ir.Function(ir.Module(), ir.FunctionType(DOUBLE, [DOUBLE] * inputs), "counted")
    builder = ir.IRBuilder(routine.append_basic_block())
    function(traced_arithmetic(builder), [Traced(builder, value) for value in routine.args])
    return len(builder.block.instructions)
