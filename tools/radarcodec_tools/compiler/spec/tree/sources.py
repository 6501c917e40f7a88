"""Gathering a spec's YAML: what it extends and uses, and the rows of each layout."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from radarcodec.runtime.tree.schema import Kind, Versions
from radarcodec_tools.compiler.spec.language import vocabulary_of
from radarcodec_tools.compiler.spec.own_words import OwnWords, forget, own_words
from radarcodec_tools.compiler.spec.shipped import is_shipped, shipped_specs
from radarcodec_tools.compiler.spec.yaml_nodes import Node, load_yaml

Entries = dict[str, Node]

TABLES = ("units", "formats", "enums", "define", "layouts")
SETTINGS = (
    "language",
    "kind",
    "name",
    "title",
    "doc",
    "container",
    "root",
    "variable_layout",
    "versions",
    "default_version",
    "follows",
    "recognised_by",
    "version_of",
    "booleans",
    "attribute_storage",
    "evidence",
)
KINDS: dict[str, Kind] = {
    "attributes": "attribute",
    "dimensions": "dimension",
    "variables": "variable",
    "groups": "group",
}
LAYOUT_KEYS = ("doc", "source", "closed", "packing", "each", "use", "drop", "rules", *KINDS)
_ANY_ITEM = (
    "name",
    "as",
    "doc",
    "source",
    "erratum",
    "required",
    "when",
    "only_when",
    "example",
    "since",
    "until",
    "deprecated",
    "replaced_by",
    "before",
    "changed",
    "affects_reading",
)
_ANY_VALUE = (
    "aliases",
    "type",
    "shape",
    "shapes",
    "unit",
    "enum",
    "format",
    "one_of",
    "valid",
    "possible",
    "fixed",
    "equals",
    "severity",
    "assumed",
    "default",
    "metadata",
)
_ANY_MEMBER = ("layout", "match", "first")
ITEM_KEYS: dict[Kind, tuple[str, ...]] = {
    "attribute": (*_ANY_ITEM, *_ANY_VALUE, "home"),
    "dimension": _ANY_ITEM,
    "variable": (*_ANY_ITEM, *_ANY_VALUE, *_ANY_MEMBER, "dims", "columns", "label", "tags"),
    "group": (*_ANY_ITEM, *_ANY_MEMBER, "aliases", "inherits", "not_inherited"),
}
RULE_KEYS = (
    "name",
    "check",
    "in_words",
    "when",
    "message",
    "shows",
    "at",
    "severity",
    "source",
    "since",
    "until",
    "broken_by",
    "affects_reading",
)
PART_KEYS = (*TABLES, "uses", "extends", "in_words")
EXTENDS_KEYS = ("spec", "version")
USE_KEYS = ("layout", "strip", "with")
_MOST_FILES = 32


@dataclass
class Rows:
    """A layout with all that it uses and all that later specs say of it."""

    settings: Entries = field(default_factory=dict)
    items: dict[tuple[Kind, str], Entries] = field(default_factory=dict)
    rules: dict[str, Entries] = field(default_factory=dict)


class Sources:
    def __init__(self, path: Path) -> None:
        self.settings: Entries = {}
        self.tables: dict[str, dict[str, list[Node]]] = {table: {} for table in TABLES}
        """Each definition of each name; later ones add to or override earlier ones."""
        self.in_words: dict[str, OwnWords] = {}
        self.versions: Versions = ()
        self._reached: dict[str, bool] = {}
        """For each version of what the spec rests on, whether the spec has reached it."""
        self._files = 0
        self.shipped_base = ""
        """The nearest shipped spec that it extends."""
        self.top = self._read(path, SETTINGS, None)

    def _read(self, path: Path, settings: tuple[str, ...], asker: Node | None) -> Node:
        self._files += 1
        if asker and self._files > _MOST_FILES:
            raise asker.error(f"more than {_MOST_FILES} files; does a spec extend itself?")
        document = load_yaml(path)
        required = ("name", "title") if settings else ()
        keys = document.mapping((*settings, *PART_KEYS), required)
        pinned = None
        if extends := keys.get("extends"):
            how = extends.mapping(EXTENDS_KEYS, ("spec",)) if extends.is_mapping else {}
            parent = how.get("spec", extends)
            found = _find(path, parent)
            if vocabulary_of(load_yaml(found)) != "tree":
                raise parent.error("a tree spec can only extend a tree spec")
            self._read(found, SETTINGS, parent)
            if is_shipped(found):
                self.shipped_base = self.settings["name"].text()
            pinned = how.get("version")
        for part in keys["uses"].items() if "uses" in keys else ():
            self._read(_find(path, part), (), part)
        self._take_versions(keys, pinned)
        self.settings |= {key: node for key, node in keys.items() if key in settings}
        for table in (table for table in TABLES if table in keys):
            for name, definition in keys[table].pairs():
                self.tables[table].setdefault(name.text(), []).append(definition)
                if table == "define":
                    forget(self.in_words, name.text())
        self.in_words |= own_words(keys)
        return document

    def _take_versions(self, keys: Entries, pinned: Node | None) -> None:
        if "follows" in keys:
            self._reached |= {version_text(node): True for node in keys["follows"].items()}
        if pinned:
            if version_text(pinned) not in self.versions:
                raise pinned.unknown("version", pinned.value, self.versions)
            last = self.versions.index(pinned.text())
            self._reached |= {name: index <= last for index, name in enumerate(self.versions)}
            self.versions = (pinned.text(),)
            self.settings.pop("default_version", None)
        if "versions" in keys:
            if self.versions and not pinned:
                raise keys["versions"].error("say which version it extends: {spec: , version: }")
            self.versions = tuple(version_text(node) for node in keys["versions"].items())

    def since(self, version: str, place: Node, inclusive: bool = True) -> Versions:
        """The spec's own versions from one on."""
        if version in self.versions:
            return self.versions[self.versions.index(version) + (not inclusive) :]
        if version not in self._reached:
            raise place.unknown("version", version, [*self.versions, *self._reached])
        reached = [name for name, is_reached in self._reached.items() if is_reached]
        return self.versions if version in (reached if inclusive else reached[:-1]) else ()

    def other_than(self, versions: Versions) -> Versions:
        return tuple(version for version in self.versions if version not in versions)

    def rows(self, name: Node, using: tuple[str, ...] = ()) -> Rows:
        layouts = self.tables["layouts"]
        if name.one_of("layout", layouts) in using:
            raise name.error(f"the layout '{name.value}' uses itself")
        rows = Rows()
        for definition in layouts[name.text()]:
            keys = definition.mapping(LAYOUT_KEYS)
            for key, node in keys.items():
                if key == "use":
                    for used in node.items():
                        self._use(rows, used, (*using, name.text()))
                elif key in KINDS:
                    for kind, entries in _items(KINDS[key], node, keys):
                        _add(rows, kind, entries)
                elif key == "rules":
                    for rule in node.items():
                        entries = rule.mapping(RULE_KEYS, ("name",))
                        known = rows.rules.setdefault(entries["name"].text(), _source_of(keys))
                        if "check" in entries:
                            known.pop("in_words", None)
                        known |= entries
                elif key == "drop":
                    _drop(rows, node)
                else:
                    rows.settings[key] = node
        return rows

    def _use(self, rows: Rows, used: Node, using: tuple[str, ...]) -> None:
        how = used.mapping(USE_KEYS, ("layout",)) if used.is_mapping else {}
        part = self.rows(how.get("layout", used), using)
        rows.settings |= {k: v for k, v in part.settings.items() if k == "packing"}
        rows.rules |= part.rules
        for (kind, _), entries in part.items.items():
            if "with" in how and kind == "variable":
                entries |= how["with"].mapping(ITEM_KEYS[kind])
            if "strip" in how and kind == "variable":
                entries = _stripped(entries, how["strip"].text())
            _add(rows, kind, entries)


def version_text(node: Node) -> str:
    if isinstance(node.value, int | float):
        raise node.error(f"put the version in quotes: '{node.value}'")
    return node.text()


def _find(beside: Path, name: Node) -> Path:
    file = name.text() if name.text().endswith((".yaml", ".yml")) else f"{name.text()}.yaml"
    # A spec may have the file name of the shipped one that it extends.
    folders = [beside.parent, shipped_specs()]
    for folder in reversed(folders) if file == beside.name else folders:
        if "\0" not in file and (folder / file).is_file():
            return folder / file
    raise name.error(f"there is no {file} beside this spec or among the shipped ones")


def _source_of(keys: Entries) -> Entries:
    return {"source": keys["source"]} if "source" in keys else {}


def _items(kind: Kind, listed: Node, keys: Entries) -> Iterator[tuple[Kind, Entries]]:
    shared = _source_of(keys)
    if "each" in keys and kind in ("attribute", "variable"):
        shared |= keys["each"].mapping(ITEM_KEYS[kind])
    seen = set()
    for item in listed.items():
        entries = item.mapping(ITEM_KEYS[kind], ("name",))
        if entries["name"].text() in seen:
            raise item.error(f"the {kind} '{entries['name'].value}' stands twice in this list")
        seen.add(entries["name"].text())
        yield kind, shared | entries


def _add(rows: Rows, kind: Kind, entries: Entries) -> None:
    known = rows.items.setdefault((kind, entries["name"].text()), {})
    known |= entries
    for key, node in entries.items():
        if node.value is None:
            del known[key]


def _drop(rows: Rows, listed: Node) -> None:
    for node in listed.items():
        name = node.one_of("item or rule", [*rows.rules, *(name for _, name in rows.items)])
        rows.rules.pop(name, None)
        rows.items = {key: entries for key, entries in rows.items.items() if key[1] != name}


def _stripped(entries: Entries, prefix: str) -> Entries:
    """The item without a prefix to its name. Its accessor keeps it, and files may too."""
    name = entries["name"]
    if not name.text().startswith(prefix):
        return entries
    aliases = [node.text() for node in entries["aliases"].items()] if "aliases" in entries else []
    spellings = dict.fromkeys([name.text(), *(a.removeprefix(prefix) for a in aliases), *aliases])
    return (
        {"as": name}
        | entries
        | {
            "name": Node(name.text().removeprefix(prefix), name.file, name.line),
            "aliases": Node(
                [Node(s, name.file, name.line) for s in spellings], name.file, name.line
            ),
        }
    )
