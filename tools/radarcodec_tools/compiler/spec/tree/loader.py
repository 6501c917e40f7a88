"""Checking a tree spec and turning it into a `Schema`."""

from __future__ import annotations

import keyword
import re
from collections.abc import Callable, Collection
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar, cast, get_args

from radarcodec.runtime.containers.datatypes import NUMBER_TYPES, Padding
from radarcodec.runtime.findings import Severity
from radarcodec.runtime.tree import schema as model
from radarcodec.runtime.tree.views import GroupView, VariableView
from radarcodec_tools.compiler.spec.messages import shown_values
from radarcodec_tools.compiler.spec.physical_limits import limits_in
from radarcodec_tools.compiler.spec.tree.formulas import Outline, Translator, constant
from radarcodec_tools.compiler.spec.tree.sources import (
    ITEM_KEYS,
    Entries,
    Rows,
    Sources,
    version_text,
)
from radarcodec_tools.compiler.spec.yaml_nodes import Node

T = TypeVar("T", model.Item, model.Term, model.AttributeStorage)
_Form = tuple[model.Versions, model.Item]

_IDENTIFIER = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_LOWER_NAME = re.compile(r"[a-z][a-z0-9]*(_[a-z][a-z0-9]*)*")
# Generated classes use the last few in their annotations.
_RESERVED = {
    *dir(GroupView),
    *dir(VariableView),
    "compression",
    "str",
    "int",
    "float",
    "bool",
    "list",
}
TYPES = {
    "attribute": (*NUMBER_TYPES, "text", "bool", "sequence", "words", "same", "reference"),
    "variable": (*NUMBER_TYPES, "char", "string"),
}
TERM_KEYS = ("doc", "unit", "since", "until", "deprecated", "replaced_by", "aliases", "before")
ENUM_KEYS = ("source", "unlisted", "values")
PACKING_KEYS = ("scale", "offset", "special")
METADATA_KEYS = ("name", "value")
FORMAT_KEYS = ("pattern", "example", "doc", "calendar", "template")
REQUIRED_STORAGE_KEYS = ("integer", "real", "padding", "most_dimensions", "source")
STORAGE_KEYS = (*REQUIRED_STORAGE_KEYS, "variable_length", "before")
_FORMULAS = ("required", "when", "only_when", "equals", "default", "example")
_TEXTS = ("doc", "source", "erratum", "replaced_by", "label")
SEVERITIES = get_args(Severity)


def load_schema(path: Path) -> model.Schema:
    return _Loader(Sources(path)).schema()


def _listed(node: Node) -> list[Node]:
    return node.value if isinstance(node.value, list) else [node]


def _texts(node: Node) -> tuple[str, ...]:
    return tuple(item.text() for item in _listed(node))


def _lower_name(node: Node) -> str:
    if not _LOWER_NAME.fullmatch(node.text()) or keyword.iskeyword(node.text()):
        raise node.error(f"'{node.value}' must be lower-case words joined by underscores")
    return node.text()


def _accessor(entries: Entries) -> str:
    node = entries.get("as", entries["name"])
    name = node.text()
    if not _IDENTIFIER.fullmatch(name) or keyword.iskeyword(name) or name in _RESERVED:
        raise node.error(f"'{name}' cannot be a Python attribute here; give another with 'as'")
    return name


def _affects_reading(entries: Entries) -> bool | None:
    return entries["affects_reading"].boolean() if "affects_reading" in entries else None


class _Loader:
    def __init__(self, sources: Sources) -> None:
        self._sources = sources
        self._settings = sources.settings
        for key in ("container", "root", "versions", "recognised_by"):
            if key not in self._settings:
                raise sources.top.error(f"the key '{key}' is missing")
        if not sources.versions:
            raise self._settings["versions"].error("a spec has at least one version")
        self._rows: dict[str, Rows] = {}
        self._of_variable: dict[str, bool] = {}
        self._holders: dict[str, set[str]] = {}
        self._inner: dict[str, dict[str, str]] = {}
        self._gather(self._settings["root"], False, ())
        self._outline = Outline(self._inner, self._holders)

    def _gather(self, name: Node, of_variable: bool, above: tuple[str, ...]) -> None:
        layout = _lower_name(name)
        if layout in above:
            raise name.error(f"the layout '{layout}' holds itself")
        if self._of_variable.setdefault(layout, of_variable) != of_variable:
            raise name.error(f"'{layout}' is the layout of both a group and a variable")
        self._holders.setdefault(layout, set()).update(above[-1:])
        if layout in self._rows:
            return
        rows = self._rows[layout] = self._sources.rows(name)
        inner = self._inner[layout] = {}
        for (kind, _), entries in rows.items.items():
            if of_variable and kind != "attribute":
                raise entries["name"].error(f"a variable holds only attributes, not a {kind}")
            if kind == "variable" and "variable_layout" in self._settings:
                entries.setdefault("layout", self._settings["variable_layout"])
            if kind == "dimension":
                continue
            if kind != "attribute" and "layout" not in entries:
                raise entries["name"].error("the key 'layout' is missing")
            if _accessor(entries) in inner:
                raise entries["name"].error(
                    f"two items are called '{_accessor(entries)}'; use 'as'"
                )
            inner[_accessor(entries)] = entries["layout"].text() if "layout" in entries else ""
            if "layout" in entries:
                self._gather(entries["layout"], kind == "variable", (*above, layout))

    def schema(self) -> model.Schema:
        settings, tables = self._settings, self._sources.tables
        versions, root = self._sources.versions, settings["root"].text()
        at_root = Translator(self._sources, self._outline, root)
        default = settings.get("default_version")
        booleans = _texts(settings["booleans"]) if "booleans" in settings else ("true", "false")
        if len(booleans) != 2:
            raise settings["booleans"].error("expected the words for true and for false")
        stated = settings.get("version_of")
        return model.Schema(
            name=_lower_name(settings["name"]),
            title=settings["title"].text(),
            doc=settings["doc"].text() if "doc" in settings else "",
            container=cast(
                Any, settings["container"].one_of("container", get_args(model.Container))
            ),
            versions=versions,
            default_version=default.one_of("version", versions) if default else versions[-1],
            root=root,
            layouts={name: self._layout(name, rows) for name, rows in self._rows.items()},
            recognised_by=at_root.formula(settings["recognised_by"]),
            version_of=at_root.formula(stated) if stated else constant(""),
            booleans=(booleans[0], booleans[1]),
            enums={name: self._enum(nodes) for name, nodes in tables["enums"].items()},
            formats={name: _format(nodes[-1]) for name, nodes in tables["formats"].items()},
            units={name: _texts(nodes[-1]) for name, nodes in tables["units"].items()},
            attribute_storage=self._storage(settings.get("attribute_storage")),
        )

    def _storage(self, node: Node | None) -> model.AttributeStorage | None:
        if node is None:
            return None
        keys = node.mapping(STORAGE_KEYS, REQUIRED_STORAGE_KEYS)
        return self._with_history(keys, STORAGE_KEYS, _storage)

    def _versions(self, entries: Entries) -> dict[str, Any]:
        sources = self._sources
        versions = sources.versions
        if since := entries.get("since"):
            versions = sources.since(version_text(since), since)
        if until := entries.get("until"):
            gone = sources.since(version_text(until), until, inclusive=False)
            versions = tuple(version for version in versions if version not in gone)
        found: dict[str, Any] = {"versions": None if versions == sources.versions else versions}
        if deprecated := entries.get("deprecated"):
            found["deprecated"] = sources.since(version_text(deprecated), deprecated)
        return found

    def _with_history(
        self, entries: Entries, keys: Collection[str], make: Callable[[Entries], T]
    ) -> T:
        """Each key of `before` overrides the rest up to, but not in, its version."""
        before: list[tuple[model.Versions, T]] = []
        changes = entries["before"].pairs() if "before" in entries else []
        spans = [
            (self._sources.other_than(self._sources.since(version_text(version), version)), change)
            for version, change in changes
        ]
        then = dict(entries)
        for versions, change in sorted(spans, key=lambda span: -len(span[0])):
            then = then | change.mapping(set(keys) - {"name", "as", "layout", "before"})
            then = {key: node for key, node in then.items() if node.value is not None}
            if versions:
                before.insert(0, (versions, make(then)))
        return replace(make(entries), before=cast(Any, tuple(before)))

    def _with_changes(
        self, entries: Entries, keys: Collection[str], make: Callable[[Entries], model.Item]
    ) -> model.Item:
        """Each key of `changed` overrides the rest from its version on, even the name."""
        spans = [
            (self._sources.since(version_text(version), version), change)
            for version, change in entries["changed"].pairs()
        ]

        def forms_in(versions: model.Versions, then: Entries) -> list[_Form]:
            """A spec that extends this one may have added `before` to the row."""
            item = self._with_history(then, keys, make)
            earlier = [(tuple(v for v in own if v in versions), was) for own, was in item.before]
            return [*earlier, (versions, replace(item, before=()))]

        then = {"as": entries["name"]} | entries
        later: list[_Form] = []
        for versions, change in sorted(spans, key=lambda span: -len(span[0])):
            then = then | change.mapping(set(keys) - {"as", "layout", "before", "changed"})
            then = {key: node for key, node in then.items() if node.value is not None}
            later = [*forms_in(versions, then), *later]
        if "before" in entries:
            later += forms_in(self._sources.versions, entries)
        first = make(entries)
        forms = [first, *(item for _, item in later)]
        spellings = dict.fromkeys(name for item in forms for name in (item.name, *item.aliases))

        def spelt(item: model.Item) -> model.Item:
            names = dict.fromkeys(other.name for other in forms)
            return replace(
                item,
                aliases=tuple(name for name in spellings if name != item.name),
                other_names=tuple(n for n in names if n not in (item.name, *item.aliases)),
            )

        history = tuple((versions, spelt(item)) for versions, item in later if versions)
        return replace(spelt(first), before=history)

    def _enum(self, definitions: list[Node]) -> model.Enum:
        keys: Entries = {}
        terms = {}
        for definition in definitions:
            keys |= definition.mapping(ENUM_KEYS, ("values",))
            for word, term in keys["values"].pairs():
                entries = term.mapping(TERM_KEYS, ("doc",)) if term.is_mapping else {"doc": term}
                terms[word.text()] = self._with_history(entries, TERM_KEYS, self._term)
        unlisted = keys.get("unlisted")
        severity = unlisted.one_of("severity", (*SEVERITIES, "allowed")) if unlisted else "error"
        source = keys["source"].text() if "source" in keys else ""
        return model.Enum(
            terms, source, None if severity == "allowed" else cast(Severity, severity)
        )

    def _term(self, entries: Entries) -> model.Term:
        texts: dict[str, Any] = {
            k: entries[k].text() for k in ("doc", "unit", "replaced_by") if k in entries
        }
        aliases = _texts(entries["aliases"]) if "aliases" in entries else ()
        return model.Term(**(texts | self._versions(entries)), aliases=aliases)

    def _layout(self, name: str, rows: Rows) -> model.Layout:
        translator = Translator(self._sources, self._outline, name)

        def item(kind: model.Kind, entries: Entries) -> model.Item:
            dated = self._with_changes if "changed" in entries else self._with_history
            return dated(entries, ITEM_KEYS[kind], lambda e: self._item(kind, e, translator))

        settings, packing = rows.settings, None
        if "packing" in settings:
            keys = settings["packing"].mapping(PACKING_KEYS, ("scale", "offset"))
            special = keys["special"].pairs() if "special" in keys else []
            packing = model.PackingRule(
                translator.formula(keys["scale"]),
                translator.formula(keys["offset"]),
                tuple((reason.text(), translator.formula(code)) for reason, code in special),
            )
        return model.Layout(
            name=name,
            items=tuple(item(kind, entries) for (kind, _), entries in rows.items.items()),
            rules=tuple(self._rule(entries, translator) for entries in rows.rules.values()),
            doc=settings["doc"].text() if "doc" in settings else "",
            source=settings["source"].text() if "source" in settings else "",
            of_variable=self._of_variable[name],
            closed="closed" in settings and settings["closed"].boolean(),
            packing=packing,
        )

    def _item(self, kind: model.Kind, entries: Entries, translator: Translator) -> model.Item:
        name = entries["name"]
        found: dict[str, Any] = self._versions(entries)
        found |= {key: entries[key].text() for key in _TEXTS if key in entries}
        found |= {
            key: translator.formula(entries[key])
            for key in _FORMULAS
            if key in entries and not (key == "required" and entries[key].value is False)
        }
        found |= {
            key: _texts(entries[key]) for key in ("aliases", "not_inherited") if key in entries
        }
        found["affects_reading"] = _affects_reading(entries)
        if "home" in entries:
            found["home"] = tuple(n.one_of("layout", self._rows) for n in _listed(entries["home"]))
        if kind in TYPES:
            found |= self._value_keys(kind, entries, translator)
        if "layout" in entries:
            found |= self._member_keys(entries)
        if model.NUMBER in name.text() and "layout" not in entries:
            raise name.error(f"only groups and variables can be numbered with {model.NUMBER}")
        accessor = name.text() if kind == "dimension" else _accessor(entries)
        return model.Item(kind, name.text(), accessor, **found)

    def _member_keys(self, entries: Entries) -> dict[str, Any]:
        layout = entries["layout"].text()
        found: dict[str, Any] = {"layout": layout}
        if match := entries.get("match"):
            if model.NUMBER not in entries["name"].text():
                raise match.error(f"'match' needs a name with {model.NUMBER}, for new members")
            found["match"] = Translator(self._sources, self._outline, layout).formula(match)
        if "first" in entries:
            found["first"] = entries["first"].integer()
        if "inherits" in entries:
            found["inherits"] = entries["inherits"].boolean()
        for node in _listed(entries["not_inherited"]) if "not_inherited" in entries else ():
            node.one_of("item", self._inner[layout])
        if dims := entries.get("dims"):
            nested = dims.items() and isinstance(dims.items()[0].value, list)
            found["dims"] = tuple(
                tuple(axis.text() for axis in choice.items())
                for choice in (dims.items() if nested else [dims])
            )
        if "columns" in entries:
            found["columns"] = tuple((k.text(), v.integer()) for k, v in entries["columns"].pairs())
        if "tags" in entries:
            found["tags"] = tuple((k.text(), v.text()) for k, v in entries["tags"].pairs())
        return found

    def _value_keys(self, kind: str, entries: Entries, translator: Translator) -> dict[str, Any]:
        tables = self._sources.tables
        found: dict[str, Any] = {}
        if "type" in entries and _listed(entries["type"]):
            found["types"] = tuple(n.one_of("type", TYPES[kind]) for n in _listed(entries["type"]))
        elif "columns" not in entries:
            raise entries["name"].error("the key 'type' is missing")
        shapes = entries["shapes"].items() if "shapes" in entries else []
        shapes += [entries["shape"]] if "shape" in entries and not shapes else []
        found["shapes"] = tuple(map(translator.formula, shapes))
        if unit := entries.get("unit"):
            found["unit"] = unit.one_of("unit", tables["units"]) if tables["units"] else unit.text()
        for key in ("enum", "format"):
            if key in entries:
                found[key] = entries[key].one_of(key, tables[f"{key}s"])
        if "one_of" in entries:
            found["one_of"] = tuple(node.scalar() for node in entries["one_of"].items())
        if valid := entries.get("valid"):
            if len(valid.items()) != 2:
                raise valid.error("expected [lowest, highest]; either may be null")
            for key, bound in zip(("low", "high"), valid.items(), strict=True):
                found[key] = None if bound.value is None else translator.formula(bound)
        if "possible" in entries:
            found["possible"] = limits_in(entries["possible"], found.get("unit", ""))
        if "fixed" in entries:
            found["equals"] = constant(entries["fixed"].scalar())
        if "severity" in entries:
            found["severity"] = entries["severity"].one_of("severity", SEVERITIES)
        if "assumed" in entries:
            found["assumed"] = entries["assumed"].scalar()
        if metadata := entries.get("metadata"):
            keys = metadata.mapping(METADATA_KEYS, METADATA_KEYS) if metadata.is_mapping else {}
            found["metadata"] = keys.get("name", metadata).text()
            found["metadata_value"] = translator.formula(keys["value"]) if keys else None
        return found

    def _rule(self, entries: Entries, translator: Translator) -> model.Rule:
        for key in ("check", "message", "broken_by"):
            if key not in entries:
                raise entries["name"].error(f"the key '{key}' is missing")
        if "in_words" in entries:
            entries["in_words"].text()  # Only the reference reads it.
        severity = entries.get("severity")
        return model.Rule(
            name=_lower_name(entries["name"]),
            check=translator.formula(entries["check"]),
            message=entries["message"].text(),
            shows=tuple((k, translator.formula(v)) for k, v in shown_values(entries).items()),
            broken_by=tuple(
                (
                    target.text()
                    if target.value in ("this", "file_name")
                    else translator.check_target(target),
                    None if value.value is None else translator.formula(value),
                )
                for target, value in entries["broken_by"].pairs()
            ),
            when=translator.formula(entries["when"]) if "when" in entries else None,
            at=translator.check_target(entries["at"], outward=False) if "at" in entries else "",
            severity=cast(
                Severity, severity.one_of("severity", SEVERITIES) if severity else "error"
            ),
            source=entries["source"].text() if "source" in entries else "",
            affects_reading=_affects_reading(entries),
            **self._versions(entries),
        )


def _format(node: Node) -> model.Format:
    keys = node.mapping(FORMAT_KEYS, ("pattern", "example", "doc"))
    format = model.Format(**{key: value.text() for key, value in keys.items()})
    try:
        fits = format.match(format.example)
    except (re.error, RecursionError, OverflowError) as error:
        raise keys["pattern"].error(f"not a regular expression: {error}") from None
    if not fits:
        raise keys["example"].error("the example does not have this format")
    return format


def _storage(keys: Entries) -> model.AttributeStorage:
    return model.AttributeStorage(
        keys["integer"].one_of("type", NUMBER_TYPES),
        keys["real"].one_of("type", NUMBER_TYPES),
        keys["padding"].one_of("padding", get_args(Padding)),
        keys["most_dimensions"].integer(),
        keys["source"].text(),
        "variable_length" in keys and keys["variable_length"].boolean(),
    )
