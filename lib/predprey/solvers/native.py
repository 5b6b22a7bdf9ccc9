"""Traced functions as machine code that C can call.

They go to LLVM directly. Numba's wrappers and passes would take several times as long as the
function itself, and be paid again for each model and method.
"""

import ctypes
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

import llvmlite.binding as llvm
from llvmlite import ir
from numba.core import cgutils
from numba.core.compiler_lock import global_compiler_lock

from predprey.solvers.solution import HUGE
from predprey.solvers.tracing import DOUBLE, Traceable, Traced, as_value, traced_arithmetic

COUNT, POINTER = ir.IntType(64), DOUBLE.as_pointer()
C_TYPES: dict[ir.Type, Any] = {
    DOUBLE: ctypes.c_double,
    COUNT: ctypes.c_int64,
    POINTER: ctypes.c_void_p,
}


@cache
def _host() -> Callable[[], llvm.TargetMachine]:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    target, cpu = llvm.Target.from_default_triple(), llvm.get_host_cpu_name()
    try:
        features = llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # Some systems do not tell.
        features = ""
    return lambda: target.create_target_machine(cpu, features, jit=True)


@global_compiler_lock  # LLVM's context is shared with Numba.
def _compile(emit: Callable[..., ir.Value], *arguments: ir.Type) -> Any:
    """`emit(builder, *arguments)` writes the body, and gives the count to return."""
    routine = ir.Function(ir.Module(), ir.FunctionType(COUNT, arguments), "routine")
    builder = ir.IRBuilder(routine.append_basic_block())
    builder.ret(emit(builder, *routine.args))
    module, machine = llvm.parse_assembly(str(routine.module)), _host()()
    passes = llvm.create_new_module_pass_manager()
    passes.add_sroa_pass()  # Variables become registers.
    passes.run(module, llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options()))
    engine = llvm.create_mcjit_compiler(module, machine)
    engine.finalize_object()
    signature = ctypes.CFUNCTYPE(ctypes.c_int64, *(C_TYPES[kind] for kind in arguments))
    function: Any = signature(engine.get_function_address(routine.name))
    function.engine = engine  # It owns the code.
    return function


def _load(builder: ir.IRBuilder, source: ir.Value, count: int) -> list[Traced]:
    return [Traced(builder, builder.load(builder.gep(source, [COUNT(i)]))) for i in range(count)]


def _store(builder: ir.IRBuilder, numbers: Iterable[Any], target: ir.Value) -> None:
    for i, number in enumerate(numbers):
        builder.store(as_value(number), builder.gep(target, [COUNT(i)]))


def as_c_function(function: Traceable, inputs: int) -> Any:
    """`function(arithmetic, values)`, reading one pointer and filling another."""

    def emit(builder: ir.IRBuilder, source: ir.Value, target: ir.Value) -> ir.Value:
        _store(
            builder, function(traced_arithmetic(builder), _load(builder, source, inputs)), target
        )
        return COUNT(0)

    return _compile(emit, POINTER, POINTER)


def as_c_loop(function: Traceable, size: int, constants: int, watched: int) -> Any:
    """Repeats `state = function(arithmetic, state, constants)`, and returns how often.

    The arguments are the constants, the steps, `every`, `lowest`, and `out` and `spoilt`. The first
    row of `out` is the start. The others get every `every`th state, and the last. It stops before
    one of the first `watched` entries leaves [lowest, HUGE), and puts that state in `spoilt`.
    """

    def emit(builder: ir.IRBuilder, *arguments: ir.Value) -> ir.Value:
        source, steps, every, lowest, out, spoilt = arguments
        fixed = _load(builder, source, constants)
        state = builder.bitcast(builder.alloca(ir.ArrayType(DOUBLE, size)), POINTER)
        _store(builder, _load(builder, out, size), state)
        row, due = (cgutils.alloca_once_value(builder, start) for start in (out, COUNT(0)))
        with cgutils.for_range(builder, steps) as loop:
            new = function(traced_arithmetic(builder), _load(builder, state, size), fixed)
            sound = cgutils.true_bit
            for y in map(as_value, new[:watched]):
                sound = builder.and_(sound, builder.fcmp_ordered(">=", y, lowest))
                sound = builder.and_(sound, builder.fcmp_ordered("<", y, DOUBLE(HUGE)))
            with builder.if_then(builder.not_(sound), likely=False):
                _store(builder, new, spoilt)
                builder.ret(loop.index)
            with builder.if_then(builder.icmp_signed("==", loop.index, builder.load(due))):
                builder.store(builder.gep(builder.load(row), [COUNT(size)]), row)
                builder.store(builder.add(loop.index, every), due)
            _store(builder, new, state)
            _store(builder, new, builder.load(row))
        return steps

    return _compile(emit, POINTER, COUNT, COUNT, DOUBLE, POINTER, POINTER)
