"""Escaping, so that text from a paper file stays text in every format."""

import re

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
}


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


def latex(text: str) -> str:
    return "".join(_LATEX.get(c, c) for c in one_line(text))


def restructured(text: str) -> str:
    return re.sub(r"([^\w\s]|_)", r"\\\1", one_line(text))


def anchor(*parts: str) -> str:
    """An id for a link, different for different parts."""
    return "-".join(re.sub(r"[^A-Za-z0-9_.]", lambda m: f"~{ord(m[0]):x}~", part) for part in parts)
