"""From the bytes of a YAML file to dicts, lists and text, with the line of every entry.

No scalar is interpreted: `0.50`, `1e-3` and `no` all stay the text that was typed.
"""

import codecs
import re
import warnings
from contextlib import suppress
from functools import partial
from pathlib import Path as FilePath
from typing import Any

import yaml

from predprey.errors import InputError
from predprey.paper import limits
from predprey.paper.text.problems import Path, Problems, TooManyProblems, printable, quoted

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Statistical detectors, such as charset-normalizer, misread a file that is nearly all ASCII.
# A Greek letter of Windows-1253 beside an operator, where a Western accented letter never stands.
GREEK_SYMBOL = re.compile(
    rb"(?<![A-Za-z\xc0-\xff])[\xe1-\xf9]\w*[*/^]|[*/][\xe1-\xf9]|\W[\xe1-\xf9]\d?:"
)
# Each East Asian code page of Windows has its own two bytes for this sign.
PLUS_MINUS = {page: "±".encode(f"cp{page}") for page in ("932", "936", "949", "950")}
TABS = re.compile(r"^ *\t[ \t]*", re.MULTILINE)
SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff\x1a]")
TOO_DEEP = f"nested deeper than the limit of {limits.YAML_DEPTH} levels"
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class EncodingGuess(UserWarning):
    pass


def _encoding(data: bytes, filename: str) -> str:
    for mark, name in MARKS:
        if data.startswith(mark):
            return name
    if data.count(0) > len(data) / 4:
        return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        data.decode()
    except UnicodeDecodeError:
        alphabetic = "1253" if GREEK_SYMBOL.search(data) else "1252"
        page = next((page for page, sign in PLUS_MINUS.items() if sign in data), alphabetic)
        data.decode(f"cp{page}")  # A guess that fails is an error, and needs no warning as well.
        message = f"{filename} is not UTF-8 and was read as Windows-{page}"
        warnings.warn(f"{message}; if letters look wrong, save it as UTF-8", EncodingGuess, 2)
        return f"cp{page}"
    return "utf-8"


def read_text(file: FilePath) -> str:
    name = printable(str(file))
    try:
        with file.open("rb") as stream:
            data = stream.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"{name}: cannot be read: {error.strerror}") from None
    if len(data) > limits.FILE_BYTES:
        raise InputError(f"{name}: larger than the limit of {limits.FILE_BYTES} bytes; split it")
    try:
        text = data.decode(_encoding(data, name))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"{name}:{line}: not text in a known encoding; save it as UTF-8") from None
    return SPACES.sub(" ", INVISIBLE.sub("", re.sub(r"\r+\n|\r", "\n", text)))


def _widened(width: int, indent: re.Match[str]) -> str:
    return indent[0].expandtabs(width)


def _without_tabs(text: str, problems: Problems) -> str:
    """Reports each tab that indents, and finds it a width at which the rest can be checked."""
    for number, line in enumerate(text.split("\n"), 1):
        if TABS.match(line) and line.strip() and not line.lstrip().startswith("#"):
            problems.at_line(number, "a tab indents this line; indent with spaces")
    if not problems.found:
        return TABS.sub(partial(_widened, 1), text)
    # Each try reads the whole file, which would delay the refusal of a huge one.
    for width in (2, 4, 6, 8) if len(text) < limits.FILE_BYTES / 50 else ():
        spaced = TABS.sub(partial(_widened, width), text)
        with suppress(yaml.YAMLError, TooManyProblems):
            _Builder(spaced, Problems("")).document()
            return spaced
    raise problems.error()


def load(file: FilePath, problems: Problems) -> dict[str, Any]:
    """The file's top-level mapping. What stops the reading is raised, with all found so far."""
    text = _without_tabs(read_text(file), problems)
    lines = text.split("\n")
    try:
        tree = _Builder(text, problems).document()
        if isinstance(tree, dict):
            return tree
        problems.at_line(1, "the file is empty" if not tree else "expected `key: value` lines")
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        number = min(mark.line, len(lines) - 1) if mark else 0
        if not any(line == number + 1 for line, _ in problems.found):
            problems.at_line(number + 1, _explain(error, lines[number]))
    except yaml.reader.ReaderError:
        bad = yaml.reader.Reader.NON_PRINTABLE.search(text)
        number = text.count("\n", 0, bad.start()) if bad else 0
        problems.at_line(number + 1, "a control character stands in this line; delete it")
    raise problems.error()


def _explain(error: yaml.MarkedYAMLError, line: str) -> str:
    if isinstance(error, _Refusal):
        return str(error.problem)
    if "nesting" in str(error.problem):
        return TOO_DEEP
    if line.startswith("```"):
        return "a Markdown fence is not YAML; delete this line and the closing one"
    advice = "check the indentation and the brackets"
    if re.search(r":\s+(- |[*\[{%@`!&].*[*/+^])|: .*: ", line):
        advice = "put the value in quotes"
    if error.context_mark and error.context and "flow" in error.context:
        advice = f"close the bracket opened in line {error.context_mark.line + 1}, or add quotes"
    return f"not valid YAML ({error.problem}); {advice}"


class _Refusal(yaml.MarkedYAMLError):
    def __init__(self, message: str, event: Any) -> None:
        super().__init__(problem=message, problem_mark=event.start_mark)


class _Builder:
    """Builds from the parser's events, so that a limit stops it before the work is done."""

    def __init__(self, text: str, problems: Problems) -> None:
        self.events, self.problems = yaml.parse(text, LOADER), problems
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = 0

    def document(self) -> Any:
        trees: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                tree = self.node(next(self.events), ())
                if tree and trees:
                    raise _Refusal("a second document begins; remove the `---`", event)
                trees += [tree] if tree else []
        return trees[0] if trees else None

    def count(self, nodes: int, event: Any) -> None:
        self.nodes += nodes
        if self.nodes > limits.YAML_NODES:
            limit = f"the limit of {limits.YAML_NODES} entries"
            raise _Refusal(f"with its aliases expanded, the file passes {limit}", event)

    def node(self, event: Any, path: Path) -> Any:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise _Refusal("a value that begins with `*` names no anchor; add quotes", event)
            value, size = self.anchors[event.anchor]
            self.count(size, event)
            return value
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise _Refusal(f"the tag {quoted(event.tag)} is not allowed; remove it", event)
        if len(path) > limits.YAML_DEPTH:
            raise _Refusal(TOO_DEEP, event)
        before = self.nodes
        self.count(1, event)
        if isinstance(event, yaml.ScalarEvent):
            value = event.value.strip()
            self.count(len(value) // 100, event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(path)
        else:
            value = self.mapping(path)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - before)
        return value

    def sequence(self, path: Path) -> list[Any]:
        items: list[Any] = []
        joins, previous = [], None
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            self.problems.lines[(*path, len(items))] = _line(event)
            joins.append(_split_at_comma(previous, event))
            items.append(self.node(event, (*path, len(items))))
            previous = event
        # [1,2] is two numbers. [0,6, 0,7] and [-0,5] are not what was meant.
        for i, joined in enumerate(joins):
            if joined and (not all(joins[1:]) or re.match(r"[-−]0,|.*,0\d", joined)):
                self.problems.at((*path, i), decimal_comma(joined))
                items[i - 1 : i + 1] = [joined.replace(",", "."), None]
        return [item for item in items if item is not None]

    def mapping(self, path: Path) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        previous = None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key, line = self.node(event, (*path, "")), _line(event)
            if not isinstance(key, str):
                raise _Refusal("a key must be plain text", event)
            joined, previous = _split_at_comma(previous, event), next(self.events)
            first = self.problems.lines.setdefault((*path, key), line)
            value = self.node(previous, (*path, key))
            if joined and value == "":
                self.problems.at_line(line, decimal_comma(joined))
            elif key == "<<":
                for other in reversed(value if isinstance(value, list) else [value]):
                    if not isinstance(other, dict):
                        raise _Refusal("`<<` merges only mappings", event)
                    merged |= other
            elif key in own:
                message = f"duplicate key {quoted(key)}, first in line {first}; keep one of them"
                self.problems.at_line(line, message)
            else:
                own[key] = value
        return merged | own


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _split_at_comma(left: Any, right: Any) -> str:
    """`0,5` if YAML has read that as two scalars."""
    if not all(isinstance(event, yaml.ScalarEvent) for event in (left, right)):
        return ""
    touching = right.start_mark.index == left.end_mark.index + 1
    joined = f"{left.value},{right.value}"
    return joined if touching and re.search(r"(?<![\d.])\d+,\d+(?![\d.])", joined) else ""


def decimal_comma(text: str) -> str:
    pointed = re.sub(r"(?<=\d),(?=\d)", ".", text)
    return (
        f"{quoted(text)} has a decimal comma or a thousands separator; "
        f"write {quoted(pointed)}, or leave the comma out"
    )
