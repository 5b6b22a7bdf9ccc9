"""Formulas keep their printed form, and what differs is boxed."""

import re

import pytest

from predprey.items.typeset import typeset
from predprey.report.mathml import mathml
from predprey.report.values import shortened


def compact(terms):
    return re.sub(r"\s|\\left|\\right|\\,", "", "".join(terms))


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("z*b - a + b*z", "zb-a+bz"),
        ("a*b/c*d", r"\frac{ab}{c}d"),
        ("a/b/(c + 1)", r"\frac{a}{b(c+1)}"),
        ("a/(b/c)", r"\frac{a}{\frac{b}{c}}"),
        ("a - (b - c)", "a-(b-c)"),
        ("a - -b", "a-(-b)"),
        ("a*(-b*c)", "a(-bc)"),
        ("-(a + b)*c", "-(a+b)c"),
        ("-x^2 + (-x)^2", "-{x}^{2}+{(-x)}^{2}"),
        ("(a*b)^2*(a^b)^c", "{(ab)}^{2}{({a}^{b})}^{c}"),
        ("2*3^x", r"2\cdot{3}^{x}"),
        ("2*(1/3)", r"2\cdot\frac{1}{3}"),
        ("mean(X)^2*transform(u, k)", r"{\langleX\rangle}^{2}U(k)"),
        ("44/44", r"\frac{44}{44}"),
        ("0.125*α*n1*bhat", r"0.125\alpha{n}_{1}\hat{b}"),
        ("1e-9*sqrt(room)", r"1\times10^{-9}\sqrt{\mathrm{room}}"),
    ],
)
def test_terms_keep_their_order_and_their_meaning(formula, latex):
    both = typeset(formula, formula)
    assert compact(both["printed"]) == compact(both["correct"]) == latex


@pytest.mark.parametrize(
    ("printed", "correct", "was", "now"),
    [
        ("a*x/(x + m)", "-a*x/(x + m)", r"\frac{ax}{x+m}", r"\boxed{-}\frac{ax}{x+m}"),
        ("r/(s + a*b)", "r/(s + a*k*b)", r"\frac{r}{s+ab}", r"\frac{r}{s+a\boxed{k}b}"),
        ("a + 3*b*c", "a - 3*b*c", r"a\boxed{+}3bc", r"a\boxed{-}3bc"),
        ("a*b + c*d", "a*b + x*y + c*d", "ab+cd", r"ab\boxed{+xy}+cd"),
        ("x^2", "x^3", r"{x}^{\boxed{2}}", r"{x}^{\boxed{3}}"),
    ],
)
def test_only_the_difference_is_boxed(printed, correct, was, now):
    both = typeset(printed, correct)
    assert (compact(both["printed"]), compact(both["correct"])) == (was, now)


@pytest.mark.parametrize("text", ["no such point", "a*(b + ...", r"\input{x}", "a and b", "ж"])
def test_what_is_no_formula_is_not_typeset(text):
    assert typeset("a", text) is None


def test_brackets_roots_and_boxes_are_left_to_the_style_sheet():
    (term,) = typeset("sqrt(x)*(a/b + 1)", "sqrt(x)*(a/b + 2)")["correct"]
    assert re.findall(r'class="(\w+)"', mathml(term)) == ["root", "fence", "changed"]
    assert "(" not in mathml(term)


@pytest.mark.parametrize(
    ("computed", "printed", "shown"),
    [
        ("14.38994448084417", "14.02", "14.38994"),
        ("-0.01136028648277381", "0.5", "-0.011360"),
        ("0+1.414213562373095i", "+sqrt(2)", "0+1.4142i"),
        ("1.234567890123e-07", "1.3e-7", "1.2346e-07"),
        ("1.703172406943454", "1.70317240694349", "1.703172406943454"),
        ("1234567.891", "1e6", "1234568"),
        ("0.25", "0.3", "0.25"),
        ("none below 0.123456789", "0.1", "none below 0.123456789"),
    ],
)
def test_a_correct_number_has_a_few_more_digits_than_were_printed(computed, printed, shown):
    assert shortened(computed, printed) == shown
