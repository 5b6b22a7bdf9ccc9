"""An expression's text with one pair of brackets fewer, or one more."""

import re
from collections.abc import Iterator

from predprey.paper.language.names import NAME
from predprey.paper.language.syntax import CLOSING, TOKEN, plain

SIGNS, POWERS = ("+", "-"), ("^", "**")
TIGHT = ("*", "/", *POWERS)
BEFORE_OPERAND = ("", ",", *SIGNS, *TIGHT, *CLOSING)


def _tokens(text: str) -> tuple[str, list[re.Match[str]], list[str]]:
    """The words end in an empty one, which is thus also the one before the first."""
    text = " ".join(plain(text).split())
    tokens = list(TOKEN.finditer(text))
    return text, tokens, [token[0] for token in tokens] + [""]


def without_a_pair(text: str) -> Iterator[str]:
    """`text` must parse. A function keeps its brackets."""
    text, tokens, words = _tokens(text)
    opened = []
    for last, word in enumerate(words):
        if word in CLOSING:
            opened.append(last)
        elif word in CLOSING.values():
            first = opened.pop()
            if not NAME.fullmatch(words[first - 1]):
                i, j = tokens[first].start(), tokens[last].start()
                yield text[:i] + text[i + 1 : j] + text[j + 1 :]


def _matters(before: str, inside: set[str], after: str) -> bool:
    """Whether brackets around these operators can change a value, given their neighbours."""
    if inside & {*SIGNS}:
        return before in ("-", *TIGHT) or after in TIGHT
    return bool(inside) and (before in ("/", *POWERS) or after in POWERS)


def with_a_pair(text: str) -> Iterator[str]:
    """`text` must parse. The shortest brackets come first."""
    text, tokens, words = _tokens(text)
    spans = []
    for first in (i for i in range(len(tokens)) if words[i - 1] in BEFORE_OPERAND):
        depth, inside = 0, set[str]()
        for last in range(first, len(tokens)):
            word, after = words[last], words[last + 1]
            depth += (word in CLOSING) - (word in CLOSING.values())
            if depth < 0 or (depth == 0 and word == ","):
                break
            if depth == 0 and word in (*SIGNS, *TIGHT):
                inside.add(word)
            elif depth == 0 and after != "(" and _matters(words[first - 1], inside, after):
                spans.append((last - first, tokens[first].start(), tokens[last].end()))
    return (f"{text[:i]}({text[i:j]}){text[j:]}" for _, i, j in sorted(spans))
