"""The parser of expressions and conditions.

condition  = either [("implies" | "iff") either]
either     = both {"or" both}
both       = negation {"and" negation}
negation   = "not" negation | sum {("<" | "<=" | ">" | ">=" | "==" | "!=") sum}
sum        = product {("+" | "-") product}
product    = signed {("*" | "/") signed}
signed     = ("+" | "-") signed | atom [("^" | "**") signed]
atom       = number | name | name "(" condition {"," condition} ")" | "(" condition ")"
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from predprey.errors import InputError
from predprey.paper import limits
from predprey.paper.language import names
from predprey.paper.text.problems import quoted
from predprey.paper.text.source import decimal_comma

DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
TOKEN = re.compile(rf"{DECIMAL}|{names.NAME.pattern}|\*\*|[<>=!]=|\S")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
CONNECTIVES = ("and", "or", "implies", "iff")
CLOSING = {"(": ")", "[": "]"}

_PLAIN = str.maketrans(
    dict.fromkeys("−–—‐‑﹣－", "-")
    | dict.fromkeys("×·⋅∙∗", "*")
    | dict.fromkeys('“”„‘’"', "")
    | {"÷": "/", "⁄": "/", "≤": "<=", "≥": ">=", "≠": "!=", "＋": "+"}
)
_RAISED = str.maketrans(names.SUPERSCRIPTS, "0123456789-")


@dataclass(frozen=True, eq=False)
class Node:
    """`op` is "number" or "name", with a `value`, or else an operator or function of `args`."""

    op: str
    args: tuple["Node", ...] = ()
    value: Any = None


def number(value: Fraction | int) -> Node:
    return Node("number", value=Fraction(value))


def plain(text: str) -> str:
    """Typographic signs as a keyboard has them."""
    raised = re.sub(f"[{names.SUPERSCRIPTS}]+", lambda m: "^" + m[0].translate(_RAISED), text)
    return raised.translate(_PLAIN).strip()


def decimal(text: str) -> Fraction:
    digits, _, exponent = text.lower().partition("e")
    if len(digits) > limits.DIGITS + 2:
        raise InputError(f"{quoted(text)} has more digits than the limit of {limits.DIGITS}")
    if len(exponent) > 6 or abs(int(exponent or 0)) > limits.DECIMAL_EXPONENT:
        raise InputError(
            f"the exponent of {quoted(text)} is past the limit of {limits.DECIMAL_EXPONENT}"
        )
    return Fraction(text)


def parse(text: str) -> Node:
    if len(text) > limits.EXPRESSION_LENGTH:
        raise InputError(
            f"an expression is longer than the limit of {limits.EXPRESSION_LENGTH} characters"
        )
    parser = _Parser(plain(text))
    tree = parser.condition()
    if parser.peek():
        raise parser.unexpected()
    return tree


class _Parser:
    def __init__(self, text: str) -> None:
        self.text, self.tokens = text, TOKEN.findall(text)
        self.position = self.depth = 0

    def peek(self, ahead: int = 0) -> str:
        index = self.position + ahead
        return self.tokens[index] if 0 <= index < len(self.tokens) else ""

    def take(self, *choices: str) -> str:
        token = self.peek()
        self.position += token in choices
        return token if token in choices else ""

    def unexpected(self) -> InputError:
        before, token = self.peek(-1), self.peek()
        if not self.tokens:
            return InputError("the value is empty; write a number or an expression")
        if not token:
            advice = "complete it" if before in "+-**/^(" else "close the bracket"
            return InputError(f"{quoted(self.text)} ends too soon; {advice}")
        if token == "," and re.search(r"\d,\d", self.text):
            return InputError(decimal_comma(self.text))
        if re.match(r"[\w.)\]]", before) and re.match(r"[^\W_]|[(\[]|\.\d", token):
            if before[0].isdigit() and not token[0].isalpha() and token not in CLOSING:
                return InputError(f"{quoted(self.text)} has two numbers in a row; write one")
            written = before + (token if before + token in self.text else f" {token}")
            return InputError(
                f"{quoted(written)} lacks an operator; write {quoted(f'{before}*{token}')}"
            )
        advice = {
            "=": "give the right-hand side alone, or compare with `==`",
            "√": "write sqrt(...)",
            "%": "write a plain number, as 0.05 for 5%",
            ")": "it closes no bracket",
        }.get(token, "use numbers, names, + - * / ^ and brackets")
        return InputError(f"unexpected {quoted(token)} in {quoted(self.text)}; {advice}")

    def nested(self, rule: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > limits.EXPRESSION_DEPTH:
            raise InputError(
                f"an expression is nested past the limit of {limits.EXPRESSION_DEPTH} levels"
            )
        node = rule()
        self.depth -= 1
        return node

    def chain(
        self, rule: Callable[[], Node], op: str, opposite: str = "", inverse: str = ""
    ) -> Node:
        """One node for a whole sum or product, so that length never becomes depth."""
        parts = [rule()]
        while sign := self.take(op, *([opposite] if opposite else [])):
            parts.append(rule() if sign == op else Node(inverse, (rule(),)))
        return Node(op, tuple(parts)) if len(parts) > 1 else parts[0]

    def condition(self) -> Node:
        def either() -> Node:
            return self.chain(lambda: self.chain(self.negation, "and"), "or")

        left = either()
        return Node(op, (left, either())) if (op := self.take("implies", "iff")) else left

    def negation(self) -> Node:
        if self.peek() == "not" and re.match(r"[\w(]", self.peek(1)):
            self.position += 1
            return Node("not", (self.nested(self.negation),))
        left, links = self.sum(), []
        while op := self.take(*COMPARISONS):
            links.append(Node(op, (left, left := self.sum())))
        return Node("and", tuple(links)) if len(links) > 1 else links[0] if links else left

    def sum(self) -> Node:
        return self.chain(lambda: self.chain(self.signed, "*", "/", "1/"), "+", "-", "-")

    def signed(self) -> Node:
        if sign := self.take("+", "-"):
            operand = self.nested(self.signed)
            return Node("-", (operand,)) if sign == "-" else operand
        base = self.atom()
        return Node("^", (base, self.nested(self.signed))) if self.take("^", "**") else base

    def atom(self) -> Node:
        token = self.peek()
        if self.take(*CLOSING):
            return self.close(CLOSING[token], self.nested(self.condition))
        if re.fullmatch(DECIMAL, token):
            self.position += 1
            return number(decimal(token))
        if not names.NAME.fullmatch(token):
            raise self.unexpected()
        self.position += 1
        if not self.take("("):
            return Node("name", value=names.clean(token))
        arguments = [self.nested(self.condition)]
        while self.take(","):
            arguments.append(self.nested(self.condition))
        return self.close(")", Node("call", tuple(arguments), names.clean(token)))

    def close(self, bracket: str, node: Node) -> Node:
        if not self.take(bracket):
            raise self.unexpected()
        return node
