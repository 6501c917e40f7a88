"""Gathering the named definitions of a spec file and of the files that it uses."""

from __future__ import annotations

import codecs
import keyword
import re
from dataclasses import dataclass, field, replace
from pathlib import Path

from radarcodec_tools.compiler.spec.binary import extending
from radarcodec_tools.compiler.spec.binary.model import Notes
from radarcodec_tools.compiler.spec.language import vocabulary_of
from radarcodec_tools.compiler.spec.own_words import OwnWords, forget, own_words
from radarcodec_tools.compiler.spec.shipped import is_shipped, shipped_specs
from radarcodec_tools.compiler.spec.yaml_nodes import Node, load_yaml

NOTE_KEYS = ("doc", "source", "erratum", "evidence")
SECTIONS = ("blocks", "choices", "parts", "enums", "functions", "constants", "options")
_INHERITED = ("endian", "encodings", "root", "recognised_by")
FILE_KEYS = (
    "language",
    "kind",
    "name",
    "title",
    "extends",
    "uses",
    *_INHERITED,
    *NOTE_KEYS,
    *SECTIONS,
    "in_words",
)
_ORDERS = {"little": "<", "big": ">"}
_NAME = re.compile(r"[a-z][a-z0-9]*(_[a-z0-9]+)*")
# Words of the expression language, and names that generated modules need for themselves.
_RESERVED = {
    "here",
    "remaining",
    "rest",
    "raw",
    "measured",
    "peek",
    "len",
    "min",
    "max",
    "sum",
    "prod",
    "indexes",
    "bfloat16",
    "int",
    "float",
    "str",
    "bytes",
    "list",
    "np",
    "dataclasses",
    "base",
    "s",
    "n",
    "self",
    "true",
    "false",
    "choose",
    "negate",
    "among",
    "smaller",
    "larger",
    "quotient",
    "remainder",
    "numbers",
    "item",
    "exactly",
    "functions",
}
_RESERVED_FOR_TYPES = {
    "root",
    "roots",
    "files",
    "codec",
    "records",
    "enums",
    "layout",
    "st",
    "any",
    "none",
    "options",
    "recipes",
    "int_enum",
    "mutable_sequence",
    "type_alias",
    "floats_between",
    "members_between",
    "masks_of",
    "text",
    "char",
}


@dataclass(frozen=True)
class Definition:
    """A definition, with the settings of the file that it was written in."""

    key: Node
    body: Node
    order: str
    encodings: tuple[str, ...]
    replacements: tuple[Node, ...] = ()
    """The `replace` of each spec that amends this block, in order."""
    follows_data: bool = False
    """Whether `order` is only one of the two that a file may have."""


@dataclass
class Definitions:
    """By section and name. A file's own definitions replace those that it uses."""

    top: dict[str, Node]
    document: Node
    own: Definition
    sections: dict[str, dict[str, Definition]] = field(default_factory=dict)
    in_words: dict[str, OwnWords] = field(default_factory=dict)
    extends: str = ""
    refines: str = ""
    """The shipped format that it extends without changing what that one's fields mean."""


@dataclass(frozen=True)
class _Imposed:
    endian: Node
    instead_of: str | None
    """The one fixed order that it replaces; None for any."""


def name_of(node: Node, is_type: bool = False) -> str:
    name = node.text()
    if not _NAME.fullmatch(name) or len(name) > 60:
        raise node.error(f"'{name}' is not a name; use lower_case_words")
    if keyword.iskeyword(name) or name in _RESERVED or (is_type and name in _RESERVED_FOR_TYPES):
        raise node.error(f"'{name}' is a reserved word; choose another name")
    return name


def notes_of(keys: dict[str, Node]) -> Notes:
    return Notes(**{key: " ".join(keys[key].text().split()) for key in NOTE_KEYS if key in keys})


def _orders(node: Node) -> list[str]:
    listed = node.items() if isinstance(node.value, list) else [node]
    orders = [_ORDERS[name.one_of("byte order", _ORDERS)] for name in listed]
    if not orders or len(set(orders)) < len(orders):
        raise node.error("'endian' is little, big, or a list of both")
    return orders


def _settled(node: Node, chosen: str | None) -> tuple[str, str | None]:
    """A file's byte order, and what to pass as `chosen` to the files that it builds on."""
    orders = _orders(node)
    if len(orders) == 1 or chosen is None:
        return orders[0], None
    return chosen or orders[0], chosen or orders[0]


def _has_own_layouts(top: dict[str, Node]) -> bool:
    blocks = top["blocks"].pairs() if "blocks" in top else []
    return any(not extending.amends("blocks", body) for _, body in blocks)


def gather(
    path: Path,
    chosen: str | None = "",
    users: tuple[Path, ...] = (),
    imposed: _Imposed | None = None,
) -> Definitions:
    """`chosen` is the byte order for a file that has both; "" is its first.

    So is None, which says that the file is used by one of a fixed order. `imposed` is the
    `endian` of a spec that extends this one, and takes the place of this file's own.
    """
    document = load_yaml(path)
    if vocabulary_of(document) != "binary":
        raise document.error("a binary spec can only use binary specs")
    top = document.mapping(FILE_KEYS, required=("name",))
    chain = (*users, path.resolve())
    parent_path = _locate(top["extends"], path, chain) if "extends" in top else None
    overridden = {"endian", "encodings", "root"} & top.keys()
    passed_on = imposed
    if "endian" in top and imposed is not None:
        stated = _orders(top["endian"])
        # A part that is used with another order than its user's has that order for a reason.
        is_replaced = len(stated) > 1 or imposed.instead_of in (None, stated[0])
        passed_on = _Imposed(imposed.endian, stated[0]) if is_replaced else None
        top["endian"] = imposed.endian if is_replaced else top["endian"]
    for_base = passed_on and _Imposed(passed_on.endian, None)
    if "endian" in top and len(_orders(top["endian"])) == 1 and _has_own_layouts(top):
        # Such a spec has always meant the order of its own blocks.
        for_base = passed_on
    elif "endian" in top:
        for_base = _Imposed(top["endian"], None)
    for_parent = _settled(top["endian"], chosen)[1] if "endian" in top else chosen
    parent = gather(parent_path, for_parent, chain, for_base) if parent_path else None
    if parent is not None:
        top = {key: parent.top[key] for key in _INHERITED if key in parent.top} | top
    if "endian" not in top:
        raise document.error("the key 'endian' is missing")
    order, chosen = _settled(top["endian"], chosen)
    encodings = _encodings(top.get("encodings"))
    own = Definition(document, document, order, encodings, follows_data=chosen is not None)
    gathered = Definitions(top, document, own, {section: {} for section in SECTIONS})
    if parent is not None and parent_path is not None:
        gathered.sections, gathered.extends = parent.sections, parent.top["name"].text()
        gathered.in_words = parent.in_words
        if not overridden:
            gathered.refines = gathered.extends if is_shipped(parent_path) else parent.refines
        if (
            "recognised_by" not in document.mapping(FILE_KEYS)
            and "endian" in overridden
            and not for_base
        ):
            top.pop("recognised_by", None)
    for use in top["uses"].items() if "uses" in top else ():
        used = gather(_locate(use, path, chain), chosen, chain, passed_on)
        gathered.in_words |= used.in_words
        for section, found in used.sections.items():
            for name, definition in found.items():
                if (definition.order, definition.follows_data) != (order, own.follows_data):
                    suffix = "le" if definition.order == "<" else "be"
                    definition = replace(definition, body=_with_order(definition.body, suffix))
                _define(gathered, section, name, definition)
    seen: dict[str, Node] = {}
    for section in SECTIONS:
        for key, body in top[section].pairs() if section in top else ():
            name = name_of(key, is_type=section in ("blocks", "choices", "enums"))
            if section in ("blocks", "choices") and seen.setdefault(name, key) is not key:
                raise key.error(f"'{name}' is already a type, on line {seen[name].line}")
            definition = replace(own, key=key, body=body)
            if parent is not None:
                definition = _amended(gathered, section, name, definition)
            _define(gathered, section, name, definition)
            if section == "functions":
                forget(gathered.in_words, name)
    gathered.in_words |= own_words(top)
    return gathered


def _with_order(node: Node, suffix: str) -> Node:
    """Spell out the byte order of each `peek`, which the reference would show as this file's."""
    match node.value:
        case str(text):
            spelt = re.sub(r"(peek\(\s*[iuf](?:16|32|64))\b", rf"\1{suffix}", text)
            return replace(node, value=spelt)
        case list(items):
            return replace(node, value=[_with_order(item, suffix) for item in items])
        case dict(pairs):
            inner = {name: (key, _with_order(body, suffix)) for name, (key, body) in pairs.items()}
            return replace(node, value=inner)
    return node


def _amended(gathered: Definitions, section: str, name: str, own: Definition) -> Definition:
    """An amended block keeps the byte order and encodings of the spec that defined it."""
    inherited = gathered.sections[section].get(name)
    if inherited is None:
        if section == "blocks" and extending.amends(section, own.body):
            raise own.key.unknown("block to amend", name, gathered.sections[section])
        return own
    if not extending.amends(section, own.body):
        return own
    replaces = [value for key, value in own.body.pairs() if key.value == "replace"]
    if replaces and section != "blocks":
        raise replaces[0].error("'replace' is for the fields of a block")
    if not extending.keeps_meaning(section, inherited.body, own.body):
        gathered.refines = ""
    del gathered.sections[section][name]
    return replace(
        inherited,
        key=own.key,
        body=extending.merged(section, inherited.body, own.body),
        replacements=(*inherited.replacements, *replaces),
    )


def _define(gathered: Definitions, section: str, name: str, definition: Definition) -> None:
    rivals = ("blocks", "choices") if section in ("blocks", "choices") else (section,)
    if any(name in gathered.sections[rival] for rival in rivals):
        gathered.refines = ""
    if section in ("blocks", "choices"):
        # Both are types, so either replaces the other.
        gathered.sections["blocks" if section == "choices" else "choices"].pop(name, None)
    gathered.sections[section][name] = definition


def _locate(use: Node, user: Path, chain: tuple[Path, ...]) -> Path:
    file = use.text() if use.text().endswith((".yaml", ".yml")) else f"{use.text()}.yaml"
    # A spec may have the file name of the shipped one that it extends.
    for folder in (shipped_specs(),) if file == user.name else (user.parent, shipped_specs()):
        path = folder / file
        if file.isprintable() and len(file) < 200 and path.is_file():
            if path.resolve() in chain:
                raise use.error(f"'{use.text()}' uses this file in turn")
            return path
    if file == user.name:
        raise use.error(f"'{use.text()}' uses this file in turn")
    shipped = [path.stem for path in shipped_specs().glob("*.yaml")]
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
