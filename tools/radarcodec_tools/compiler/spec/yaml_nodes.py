"""YAML values that remember their file and line, so that every mistake can name its place."""

from __future__ import annotations

import codecs
import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import TypeAlias

import yaml

from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec.runtime.limits import LIMITS, over_limit
from radarcodec_tools.compiler.spec.shipped import shipped_specs

Scalar: TypeAlias = str | int | float | bool | None

_INTEGER = re.compile(r"[-+]?(0x[0-9a-fA-F]{1,32}|0|[1-9][0-9]{0,39})")
_FLOAT = re.compile(r"[-+]?((\d+\.\d*|\.\d+)([eE][-+]?\d{1,2})?|\d+[eE][-+]?\d{1,2})")
_WORDS: dict[str, Scalar] = {"true": True, "false": False, "null": None, "~": None, "": None}
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class SpecError(RadarCodecError):
    """A mistake in a spec."""

    def __init__(self, problem: str, file: str = "", line: int = 0) -> None:
        super().__init__(problem)
        self.file = f"{file}:{line}"
        self.line = line


@dataclass(frozen=True, eq=False)
class Node:
    """A YAML value. A mapping holds (key, value) pairs of nodes; a list holds nodes."""

    value: Scalar | list[Node] | dict[Scalar, tuple[Node, Node]]
    file: str
    line: int

    def error(self, problem: str) -> SpecError:
        return SpecError(problem, self.file, self.line)

    def unknown(self, kind: str, name: object, known: Collection[object]) -> SpecError:
        return self.error(f"unknown {kind} '{name}'; {suggest(name, known)}")

    def _mistyped(self, expected: str) -> SpecError:
        kinds = {list: "a list", dict: "a mapping", type(None): "nothing"}
        found = kinds.get(type(self.value)) or repr(self.value)
        return self.error(f"expected {expected}, found {found}")

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.value, dict)

    def pairs(self) -> list[tuple[Node, Node]]:
        if not isinstance(self.value, dict):
            raise self._mistyped("a mapping")
        return list(self.value.values())

    def mapping(self, allowed: Collection[str], required: Collection[str] = ()) -> dict[str, Node]:
        """The entries of a mapping whose keys the language fixes."""
        entries = {}
        for key, value in self.pairs():
            if key.value not in allowed:
                if value.value is None and not str(key.value).isidentifier():
                    raise key.error(f"unknown key '{key.value}'; quote text that holds a comma")
                raise key.unknown("key", key.value, allowed)
            entries[key.text()] = value
        for name in required:
            if name not in entries:
                raise self.error(f"the key '{name}' is missing")
        return entries

    def items(self) -> list[Node]:
        if not isinstance(self.value, list):
            raise self._mistyped("a list")
        return self.value

    def scalar(self) -> Scalar:
        if isinstance(self.value, list | dict):
            raise self._mistyped("a single value")
        return self.value

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise self._mistyped("text")
        return self.value

    def integer(self) -> int:
        if not isinstance(self.value, int) or isinstance(self.value, bool):
            raise self._mistyped("a whole number")
        return self.value

    def number(self) -> int | float:
        if not isinstance(self.value, int | float) or isinstance(self.value, bool):
            raise self._mistyped("a number")
        return self.value

    def boolean(self) -> bool:
        if not isinstance(self.value, bool):
            raise self._mistyped("true or false")
        return self.value

    def one_of(self, kind: str, known: Collection[str]) -> str:
        if self.text() not in known:
            raise self.unknown(kind, self.value, known)
        return self.text()


def decode_text(content: bytes) -> str:
    """Decode what an editor saved: UTF-8, or UTF-16 or UTF-32 with or without a mark."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    if b"\0" in content[:2]:
        return content.decode("utf-16-be" if content[0] == 0 else "utf-16-le")
    return content.decode("utf-8-sig", "surrogateescape")


def load_yaml(path: Path) -> Node:
    return _parse(path.read_bytes(), str(path))


@lru_cache(maxsize=64)
def _parse(content: bytes, file: str) -> Node:
    """Cached, because specs share their parts and each output loads its spec anew."""
    try:
        text = decode_text(content)
    except UnicodeDecodeError as error:
        raise SpecError(f"not valid {error.encoding} text; save it as UTF-8", file, 1) from None
    # Bytes of a legacy code page do no harm in a comment; _Converter refuses them elsewhere.
    text = re.sub("[\udc80-\udcff]", "\ufffd", re.sub("\r\n?", "\n", text))
    try:
        document = _composed(text, Path(file))
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, file) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise SpecError(f"control character {error.character:#04x}", file, line) from None
    except RecursionError:
        raise SpecError(f"{over_limit('tree_depth')}: nested too deep", file, 1) from None
    except (ValueError, OverflowError):
        raise SpecError("not YAML that can be read: a bad escape", file, 1) from None
    if document is None:
        raise SpecError("the spec is empty", file, 1)
    return _Converter(file).convert(document, 0)


def _composed(text: str, path: Path) -> yaml.Node | None:
    """libyaml is ten times faster, but deep nesting crashes it, so it reads only our own specs."""
    if yaml.__with_libyaml__ and path.resolve().is_relative_to(shipped_specs().resolve()):
        with suppress(yaml.YAMLError):  # The other parser explains a mistake better.
            return yaml.compose(text, yaml.CBaseLoader)
    return yaml.compose(text, yaml.BaseLoader)


def _syntax_error(error: yaml.MarkedYAMLError, text: str, file: str) -> SpecError:
    mark = error.problem_mark or error.context_mark
    line = mark.line if mark else 0
    content = text.split("\n")[min(line, text.count("\n"))]
    if "\t" in content and "\\t" in str(error.problem):
        where = "indents this line" if content.lstrip(" ").startswith("\t") else "is in this line"
        return SpecError(f"a tab {where}; YAML needs spaces", file, line + 1)
    if "flow" in str(error.context) and (found := re.search(r":\s+([\w(][^:,\"']*\[)", content)):
        problem = f"YAML cannot read the bracket in '{found[1]}'; put the whole value in quotes"
        return SpecError(problem, file, line + 1)
    context = ""
    if error.context and error.context_mark:
        context = f" ({error.context} from line {error.context_mark.line + 1})"
    return SpecError(f"invalid YAML: {error.problem}{context}", file, line + 1)


class _Converter:
    """Types scalars itself, since YAML 1.1 reads `no` as false and `010` as eight."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._count = 0

    def convert(self, node: yaml.Node, depth: int) -> Node:
        line = node.start_mark.line + 1
        self._count += 1
        for name, amount in (("spec_values", self._count), ("tree_depth", depth)):
            if amount > (limit := getattr(LIMITS, name)):
                problem = f"{over_limit(name)}: more than {limit}, with aliases expanded"
                raise SpecError(problem, self._file, line)
        if isinstance(node, yaml.CollectionNode) and node.flow_style:
            self._refuse_split(node)
        if isinstance(node, yaml.SequenceNode):
            return Node([self.convert(item, depth + 1) for item in node.value], self._file, line)
        if isinstance(node, yaml.MappingNode):
            return Node(self._entries(node, depth), self._file, line)
        if "\ufffd" in node.value:
            raise SpecError("this value is not UTF-8; save the spec as UTF-8", self._file, line)
        quoted = getattr(node, "style", None)
        return Node(node.value if quoted else _plain_scalar(node.value), self._file, line)

    def _refuse_split(self, node: yaml.CollectionNode) -> None:
        """Between braces or square brackets, a comma ends a value even inside round brackets."""
        pairs = node.value if isinstance(node, yaml.MappingNode) else [[own] for own in node.value]
        pieces: list[str] = []
        for pair in pairs:
            is_piece = len(pair) == 1 or pair[1].value == ""
            part = pair[0] if is_piece else pair[1]
            if not (is_piece and pieces and pieces[0].count("(") > pieces[0].count(")")):
                pieces = []
            if isinstance(part, yaml.ScalarNode) and not part.style:
                pieces.append(part.value)
            text = ", ".join(pieces)
            if len(pieces) > 1 and text.count("(") == text.count(")"):
                problem = f'YAML ends a value at its comma; put it in quotes, as "{text}"'
                raise SpecError(problem, self._file, part.start_mark.line + 1)

    def _entries(self, node: yaml.MappingNode, depth: int) -> dict[Scalar, tuple[Node, Node]]:
        entries: dict[Scalar, tuple[Node, Node]] = {}
        for key_node, value_node in node.value:
            key = self.convert(key_node, depth + 1)
            name = key.scalar()
            if name in entries:
                raise key.error(
                    f"duplicate key '{name}'; it is on line {entries[name][0].line} too"
                )
            entries[name] = (key, self.convert(value_node, depth + 1))
        return entries


def _plain_scalar(text: str) -> Scalar:
    if text in _WORDS:
        return _WORDS[text]
    if _INTEGER.fullmatch(text):
        return int(text, 0)
    return float(text) if _FLOAT.fullmatch(text) else text
