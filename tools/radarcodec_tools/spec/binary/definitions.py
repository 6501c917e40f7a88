"""Gathering the named definitions of a spec file and of the files that it uses."""

from __future__ import annotations

import codecs
import keyword
import re
from dataclasses import dataclass, field
from pathlib import Path

from radarcodec_tools.generate import shipped_specs, vocabulary_of
from radarcodec_tools.spec.binary.model import Notes
from radarcodec_tools.spec.nodes import Node, load_yaml

NOTE_KEYS = ("doc", "source", "erratum", "evidence")
SECTIONS = ("blocks", "choices", "parts", "enums", "functions", "constants", "options")
_FILE_KEYS = (
    *("language", "kind", "name", "title", "endian", "encodings", "uses", "root", "signature"),
    *NOTE_KEYS,
    *SECTIONS,
)
_NAME = re.compile(r"[a-z][a-z0-9]*(_[a-z0-9]+)*")
# Words of the expression language, and names that generated modules need for themselves.
_RESERVED = {
    *("here", "remaining", "rest", "raw", "measured", "peek", "len", "min", "max", "sum", "prod"),
    *("indexes", "bfloat16", "int", "float", "str", "bytes", "list", "np", "dataclasses", "base"),
    *("s", "n", "self", "true", "false", "choose", "negate", "among", "smaller", "larger"),
    *("quotient", "remainder", "numbers", "item", "exactly", "functions"),
}
_RESERVED_FOR_TYPES = {
    *("root", "roots", "files", "codec", "records", "enums", "layout", "st", "any", "none"),
    *("options", "recipes", "int_enum", "mutable_sequence", "type_alias", "floats_between"),
    *("members_between", "masks_of", "text", "char"),
}


@dataclass(frozen=True)
class Definition:
    """A definition, with the settings of the file that it was written in."""

    key: Node
    body: Node
    order: str
    encodings: tuple[str, ...]


@dataclass
class Definitions:
    """By section and name. A file's own definitions replace those that it uses."""

    top: dict[str, Node]
    document: Node
    own: Definition
    sections: dict[str, dict[str, Definition]] = field(default_factory=dict)


def name_of(node: Node, is_type: bool = False) -> str:
    name = node.text()
    if not _NAME.fullmatch(name) or len(name) > 60:
        raise node.error(f"'{name}' is not a name; use lower_case_words")
    if keyword.iskeyword(name) or name in _RESERVED or (is_type and name in _RESERVED_FOR_TYPES):
        raise node.error(f"'{name}' is a reserved word; choose another name")
    return name


def notes_of(keys: dict[str, Node]) -> Notes:
    return Notes(**{key: " ".join(keys[key].text().split()) for key in NOTE_KEYS if key in keys})


def gather(path: Path, users: tuple[Path, ...] = ()) -> Definitions:
    document = load_yaml(path)
    if vocabulary_of(document) != "binary":
        raise document.error("a binary spec can only use binary specs")
    top = document.mapping(_FILE_KEYS, required=("name", "endian"))
    order = "<" if top["endian"].one_of("byte order", ("little", "big")) == "little" else ">"
    own = Definition(document, document, order, _encodings(top.get("encodings")))
    gathered = Definitions(top, document, own, {section: {} for section in SECTIONS})
    for use in top["uses"].items() if "uses" in top else ():
        chain = (*users, path.resolve())
        for section, found in gather(_locate(use, path, chain), chain).sections.items():
            for name, definition in found.items():
                _define(gathered, section, name, definition)
    seen: dict[str, Node] = {}
    for section in SECTIONS:
        for key, body in top[section].pairs() if section in top else ():
            name = name_of(key, is_type=section in ("blocks", "choices", "enums"))
            if section in ("blocks", "choices") and seen.setdefault(name, key) is not key:
                raise key.error(f"'{name}' is already a type, on line {seen[name].line}")
            _define(gathered, section, name, Definition(key, body, order, own.encodings))
    return gathered


def _define(gathered: Definitions, section: str, name: str, definition: Definition) -> None:
    if section in ("blocks", "choices"):
        # Both are types, so either replaces the other.
        gathered.sections["blocks" if section == "choices" else "choices"].pop(name, None)
    gathered.sections[section][name] = definition


def _locate(use: Node, user: Path, chain: tuple[Path, ...]) -> Path:
    for folder in (user.parent, shipped_specs()):
        path = folder / use.text()
        if use.text().isprintable() and len(use.text()) < 200 and path.is_file():
            if path.resolve() in chain:
                raise use.error(f"'{use.text()}' uses this file in turn")
            return path
    shipped = [path.name for path in shipped_specs().glob("*.yaml")]
    raise use.unknown("spec file", use.text(), shipped)


def _encodings(node: Node | None) -> tuple[str, ...]:
    for encoding in node.items() if node else ():
        try:
            keeps_ascii = "Az 0".encode(codecs.lookup(encoding.text()).name) == b"Az 0"
        except (LookupError, ValueError):
            raise encoding.unknown(
                "encoding", encoding.value, ("utf-8", "gb18030", "latin-1")
            ) from None
        if not keeps_ascii:
            raise encoding.error(f"'{encoding.value}' does not keep ASCII as it is")
    return tuple(item.text() for item in node.items()) if node and node.items() else ("utf-8",)
