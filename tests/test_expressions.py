"""The parser, and the comparison with printed digits."""

from contextlib import suppress
from decimal import ROUND_DOWN, ROUND_HALF_EVEN, Decimal
from fractions import Fraction

import flint
import pytest
import sympy
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from predprey.errors import InputError
from predprey.judging.numbers.digits import rounds_to, truncates_to
from predprey.models.arithmetic import BALL
from predprey.models.model import symbol
from predprey.paper.language.expressions import Scope, exact_value, to_sympy
from predprey.paper.language.numerals import read_numerals

NAMES = {"E": 2, "I": 3, "S": 5, "N": 7, "e": 11, "gamma": 13, "lambda": 17, "no": 19, "β": 23}


def read(text):
    return to_sympy(Scope(None).expression(text))


def ball(value):
    return flint.acb(BALL.constant(Fraction(value)))


def trees():
    """Text with as few brackets as precedence allows, its exact value, and how tightly it binds."""
    leaves = st.one_of(
        st.sampled_from(sorted(NAMES)).map(lambda name: (name, Fraction(NAMES[name]), 4)),
        st.sampled_from(["2", "0.5", "1e-3", ".25", "3.", "1E+2"]).map(
            lambda text: (text, Fraction(text), 4)
        ),
    )

    def inside(tree, level):
        return tree[0] if tree[2] >= level else f"({tree[0]})"

    def join(a, op, b, space):
        if op == "/" and b[1] == 0:
            op = "*"
        level = 1 if op in "+-" else 2
        value = {"+": a[1] + b[1], "-": a[1] - b[1], "*": a[1] * b[1], "/": a[1] / (b[1] or 1)}[op]
        return f"{inside(a, level)}{space}{op}{space}{inside(b, level + 1)}", value, level

    def grow(children):
        return st.one_of(
            st.builds(
                join, children, st.sampled_from("+-*/"), children, st.sampled_from(["", " "])
            ),
            st.builds(
                lambda a, sign: (sign + inside(a, 3), -a[1], 3), children, st.sampled_from("-−")
            ),
            st.builds(
                lambda a, power: (inside(a, 4) + power, a[1] ** 2, 3),
                children,
                st.sampled_from(["^2", "**2", "²"]),
            ),
        )

    return st.recursive(leaves, grow, max_leaves=8)


@settings(max_examples=300)
@given(trees())
def test_parsing_gives_the_value_of_the_tree(tree):
    text, value, _ = tree
    assert read(text).subs(
        {symbol(name): number for name, number in NAMES.items()}
    ) == sympy.Rational(value)


@settings(max_examples=1000)
@given(st.one_of(st.text(max_size=30), st.text("xy19.e+-*/^(),± ij²_<=", max_size=14)))
@example("1e400")
@example("0^-1")
@example("(-8)^(1/3)")
def test_any_text_is_read_or_refused_with_an_input_error(text):
    for reader in (read, read_numerals):
        with suppress(InputError):
            assert reader(text) is not None


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2^-1", 0.5),
        ("8/4/2", 1),
        ("1 - 2 - 3", -4),
        ("2×3·4", 24),
        ("LN(exp(2))", 2),
        ("log10(1000)", 3),
        ("max(1, 2) - min(5, 3)", -1),
        ("cos(π)", -1),
        ("[1 + 2]*3", 9),
    ],
)
def test_values(text, value):
    assert float(exact_value(text)) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("2x", r"write `2\*x`"),
        ("x y", r"write `x\*y`"),
        ("(x)(y)", "lacks an operator"),
        ("r(1 - x)", r"write `r\*\(\.\.\.\)`"),
        ("epx(x)", "did you mean `exp`"),
        ("0,5*x", "decimal comma"),
        ("(x + 1", "close the bracket"),
        ("x < 1", "no comparison"),
        ("__import__('os').system('true')", "unexpected"),
        ("x.real", "unexpected"),
        ("lambda: 1", "unexpected"),
        ("eval(x)", "no function"),
        ("1/0", "undefined"),
        ("9^9^9", "limit"),
        ("((x^100)^100)^100", "limit"),
        ("x^(y - y + 1e9)", "limit"),
        ("exp(1e9*log(2*x))", "limit"),
        ("exp(exp(exp(9)))", "past 1e308"),
        ("1e999999999", "limit"),
        ("9" * 500, "limit"),
        ("(" * 500 + "x" + ")" * 500, "limit"),
        ("-" * 500 + "x", "limit"),
        ("x+" * 5000 + "x", "limit"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals_name_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize(
    ("text", "values", "unit"),
    [
        ("8.28510", [8.2851], 1e-5),
        ("120", [120], 1),
        ("−1.20e-3", [-0.0012], 1e-5),
        ("1.2×10⁻³", [0.0012], 1e-4),
        ("1.2 x 10^3", [1200], 100),
        ("1/4", [0.25], 1e-12),
        ("0.46 ± 0.21i", [0.46 + 0.21j, 0.46 - 0.21j], 0.01),
        ("0.46 +/- 0.21 j", [0.46 + 0.21j, 0.46 - 0.21j], 0.01),
        ("-1e-3-2.5e-2i", [-0.001 - 0.025j], 1e-3),
        ("0.5 - i0.3", [0.5 - 0.3j], 0.1),
        ("±2.0i", [2j, -2j], 0.1),
    ],
)
def test_printed_numbers(text, values, unit):
    numerals = read_numerals(text)
    assert [complex(numeral) for numeral in numerals] == pytest.approx(values)
    assert float(numerals[0].real.unit) == pytest.approx(unit)


DECIMALS = st.decimals(-1000, 1000, places=12)


def printed(value, places, rounding):
    return value.quantize(Decimal(10) ** -places, rounding)


def pointed(number):
    """With a decimal point, since a bare whole number has a rule of its own."""
    text = f"{number:f}"
    return read_numerals(text if "." in text else f"{text}.")[0]


@settings(max_examples=300)
@given(DECIMALS, st.integers(0, 9))
def test_a_rounded_value_reproduces_and_its_neighbours_do_not(value, places):
    rounded, unit = printed(value, places, ROUND_HALF_EVEN), Decimal(10) ** -places
    assert rounds_to(pointed(rounded), ball(value)) is True
    for other in (rounded - unit, rounded + unit):
        assert rounds_to(pointed(other), ball(value)) is (abs(other - value) == unit / 2)


@settings(max_examples=300)
@given(DECIMALS, st.integers(0, 9), st.integers(-2, 2))
def test_truncation_is_towards_zero(value, places, offset):
    cut = printed(value, places, ROUND_DOWN) + offset * Decimal(10) ** -places
    assert truncates_to(pointed(cut), ball(value)) == (offset == 0)


@given(DECIMALS, st.floats(1e-6, 1e-1), st.floats(-1, 1))
def test_an_uncertain_value_never_gets_the_wrong_verdict(value, error, share):
    assume(abs(value) < 100)
    numeral = read_numerals(f"{printed(value + Decimal('0.0004'), 3, ROUND_HALF_EVEN):f}")[0]
    verdict = rounds_to(numeral, ball(value) + flint.arb(share * error, error))
    assert verdict in (None, rounds_to(numeral, ball(value)))
    assert verdict is None or error < 0.0005
