"""Escaping, so that text from a paper file stays text in every format."""

import re
import unicodedata

_LATEX = {
    **{c: f"\\{c}" for c in "&%$#_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
    "⟨": r"$\langle$",
    "⟩": r"$\rangle$",
    "²": r"\textsuperscript{2}",
    "–": "--",
    "—": "---",
    "`": r"\`{}",
    "ß": r"\ss{}",
    "ø": r"\o{}",
    "ł": r"\l{}",
    **dict(zip("‘’“”", ("`", "'", "``", "''"), strict=True)),
    **{"−": "$-$", "×": r"$\times$", "·": r"$\cdot$", "±": r"$\pm$", "→": r"$\to$"},
    **{"≤": r"$\leq$", "≥": r"$\geq$", "≠": r"$\neq$", "≈": r"$\approx$", "∞": r"$\infty$"},
    **{
        letter: "$\\" + unicodedata.name(letter).split()[-1].lower().replace("md", "mbd") + "$"
        for letter in "αβγδεζηθικλμνξπρστυφχψω"
    },
    **{digit: rf"\textsubscript{{{i}}}" for i, digit in enumerate("₀₁₂₃₄₅₆₇₈₉")},
}
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0304\u0308\u030c\u0327", "`'^~=\"vc", strict=True))


def one_line(text: object) -> str:
    return "".join(c for c in " ".join(str(text).split()) if c.isprintable())


def split_code(text: str) -> list[str]:
    """The parts at odd places stood between backticks."""
    return re.split(r"`([^`]+)`", one_line(text))


def markdown_code(text: str) -> str:
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    pad = " " if "`" in text else ""
    return f"{fence}{pad}{one_line(text)}{pad}{fence}".replace("|", r"\|") if text else ""


def markdown(text: object) -> str:
    def prose(part: str) -> str:
        part = re.sub(r"[\\`*_\[\]|~$]|^[#+]|^[-=](?!\d)", r"\\\g<0>", part)
        return part.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")

    return "".join(
        markdown_code(part) if i % 2 else prose(part)
        for i, part in enumerate(split_code(str(text)))
    )


def _latex_character(character: str) -> str:
    """What pdfLaTeX cannot set is named by its code point, so that the document still compiles."""
    if character in _LATEX or character.isascii():
        return _LATEX.get(character, character)
    letter, *marks = list(unicodedata.normalize("NFD", character))
    if letter.isascii() and letter.isalpha() and (accent := _ACCENTS.get("".join(marks))):
        return rf"\{accent}{{{letter}}}"
    return f"(U+{ord(character):04X})"


def latex(text: str) -> str:
    return "".join(map(_latex_character, one_line(text)))


def latex_prose(text: str) -> str:
    parts = ("".join(map(_latex_character, part)) for part in split_code(text))
    return "".join(rf"\texttt{{{part}}}" if i % 2 else part for i, part in enumerate(parts))


def sentence(text: str) -> str:
    return text if text.endswith((".", "?", "!")) or not text else f"{text}."


def restructured(text: str) -> str:
    return re.sub(r"([^\w\s]|_)", r"\\\1", one_line(text))


def anchor(*parts: str) -> str:
    """An id for a link, different for different parts."""
    return "-".join(re.sub(r"[^A-Za-z0-9_.]", lambda m: f"~{ord(m[0]):x}~", part) for part in parts)
