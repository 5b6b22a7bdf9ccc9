"""A problem as the routines that AUTO links against, with exact derivatives."""

import sympy
from problems import Problem

TURNS = 3  # The entry of PAR that says how often a map is applied.

TEMPLATE = """\
subroutine field(u, par, want, f, a)
  implicit double precision (w)
  integer want
  double precision u(*), par(*), f({n}), a({n}, {columns})
{body}
end subroutine

subroutine func(ndim, u, icp, par, ijac, f, dfdu, dfdp)
  implicit none
  integer ndim, icp(*), ijac, turn
  double precision u({n}), par(*), f({n}), dfdu({n}, {n}), dfdp({n}, *)
  double precision a({n}, {columns}), next({n})
  call field(u, par, ijac, f, a)
  if (ijac > 0) dfdu = a(:, :{n})
  if (ijac > 1) dfdp(:, :{free}) = a(:, {n} + 1:)
  do turn = 2, nint(par({turns}))
    call field(f, par, ijac, next, a)
    f = next
    if (ijac > 0) dfdu = matmul(a(:, :{n}), dfdu)
    if (ijac > 1) dfdp(:, :{free}) = matmul(a(:, :{n}), dfdp(:, :{free})) + a(:, {n} + 1:)
  end do
end subroutine
"""
# The start comes from the constants file, and the rest serves other kinds of problem.
UNUSED = ("stpnt", "bcnd", "icnd", "fopt", "pvls")


def source(problem: Problem) -> str:
    n, free = len(problem.variables), len(problem.free)
    names = [*(f"u({i + 1})" for i in range(n)), *(f"par({i + 1})" for i in range(free))]
    arguments = [sympy.Symbol(name) for name in names]
    rhs = problem.rhs.xreplace(dict(zip(problem.variables + problem.free, arguments, strict=True)))
    shared, (rates, slopes) = sympy.cse([rhs, rhs.jacobian(arguments)], sympy.numbered_symbols("w"))

    def assign(target: object, value: sympy.Expr) -> str:
        return f"  {target} = {sympy.fcode(value, source_format='free', standard=2003)}"

    body = [
        *(assign(*pair) for pair in shared),
        *(assign(f"f({i + 1})", rates[i]) for i in range(n)),
        "  if (want == 0) return",
        *(assign(f"a({i + 1}, {j + 1})", slopes[i, j]) for i in range(n) for j in range(n + free)),
    ]
    text = TEMPLATE.format(n=n, free=free, columns=n + free, turns=TURNS, body="\n".join(body))
    return text + "".join(f"\nsubroutine {name}\nend subroutine\n" for name in UNUSED)
