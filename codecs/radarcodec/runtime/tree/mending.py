"""Mending the faults of a tree that have exactly one right answer."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from radarcodec.runtime.containers.datatypes import STRING, DataType, text_array, type_of
from radarcodec.runtime.containers.nodes import Attribute, Dimension, Node, Variable, child_path
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Change, Mend
from radarcodec.runtime.spelling import respelt, respelt_unit
from radarcodec.runtime.times import instant_of
from radarcodec.runtime.tree import retyping
from radarcodec.runtime.tree.base_views import View
from radarcodec.runtime.tree.building import length_axis
from radarcodec.runtime.tree.causes import Found
from radarcodec.runtime.tree.item_checks import (
    is_respelling,
    types_of,
    unit_spellings,
    word_meant,
)
from radarcodec.runtime.tree.schema import Item, Schema
from radarcodec.runtime.tree.scope import Scope
from radarcodec.runtime.tree.validate import causes, misspellings_of
from radarcodec.runtime.tree.values import characters, encode
from radarcodec.runtime.tree.views import GroupView
from radarcodec.runtime.wording import type_words, value_words

# CF gives these the type of their variable, whether or not a spec lists them.
_OF_SAME_TYPE = ("_FillValue", "missing_value", "valid_min", "valid_max", "valid_range")
# A name that is only mentioned in these is not referred to.
_PROSE = ("long_name", "standard_name", "comment", "history", "description")
_LITERAL = re.compile(r"""'[^']*'|"[^"]*"|true|false|-?[0-9][0-9.e+-]*""")


def mends(root: GroupView) -> list[Mend]:
    """Variables come before their attributes, and new names last."""
    schema = root._context.schema
    if storage := schema.attribute_storage:
        schema = replace(schema, attribute_storage=storage.at(root.spec_version))
    found = [own for own in causes(root) if own.finding.rule in _BY_RULE]
    found = [own for own in found if own.item or own.finding.rule == "storage"]
    found.sort(key=lambda own: own.finding.rule == "spelling" or bool(own.explains))
    return [partial(_apply, own, schema) for own in found]


def _apply(found: Found, schema: Schema) -> list[Change]:
    item: Any = found.item
    try:
        return _BY_RULE[found.finding.rule](found, item, schema)
    except RadarCodecError:
        return []  # What cannot be read, or cannot hold the answer, has none.


def _put(found: Found, node: Node, name: str, new: Attribute | None, path: str) -> list[Change]:
    if new is None:
        return []
    old = node.attributes.get(name)
    node.attributes[name] = new
    if old is None:
        return [Change(path, found.finding.rule, "absent", value_words(new.value))]
    words = [value_words(own.value) for own in (old, new)]
    if words[0] == words[1] or old.type.is_text != new.type.is_text or not old.type.is_text:
        words = [
            f"{text} as {_stored_as(own)}" for text, own in zip(words, (old, new), strict=True)
        ]
    return [Change(path, found.finding.rule, *words)]


def _stored_as(attribute: Attribute) -> str:
    type = attribute.type
    if type.name != "char":
        return type_words(type.name)
    padding = {"nullterm": "", "nullpad": " padded with NULs", "spacepad": " padded with spaces"}
    array = "an array of " * bool(attribute.data is not None and attribute.data.ndim)
    return f"{array}text of {type.dtype.itemsize} bytes{padding[type.padding]}"


def _set(found: Found, view: View, name: str, value: object, schema: Schema) -> list[Change]:
    """A new value for an attribute, stored as the spec has it."""
    item = view._layout.attributes.get(name)
    types = types_of(view._current(item), view._node) if item else ()
    new = encode(value, schema, types, view._node.attributes.get(name))
    if schema.attribute_storage:
        new = retyping.stored_as(new, schema.attribute_storage) or new
    return _put(found, view._node, name, new, view._attribute_path(name))


def _storage(found: Found, item: None, schema: Schema) -> list[Change]:
    node, storage = found.about, schema.attribute_storage
    assert isinstance(node, Node) and storage is not None
    new = retyping.stored_as(node.attributes[found.name], storage)
    return _put(found, node, found.name, new, found.finding.path)


def _type(found: Found, item: Item, schema: Schema) -> list[Change]:
    view = found.view
    if item.kind == "attribute":
        old, types = view._node.attributes[found.name], types_of(item, view._node)
        new = (
            None
            if old.type.name in types
            else retyping.converted(old, types, schema, bool(item.shapes))
        )
        return _put(found, view._node, found.name, new, found.finding.path)
    # A variable that may have several types has no one right type.
    if not found.is_harmless or len(item.types) != 1:
        return []
    variable = view._child(found.name)
    if variable._node.elsewhere:
        return []
    old_type = variable._node.type
    changes = (_restring if old_type.is_text else _renumber)(found, variable, item.types[0])
    if changes is None:
        return []
    words = (type_words(name) for name in (old_type.name, item.types[0]))
    return [Change(found.finding.path, found.finding.rule, *words), *changes]


def _renumber(found: Found, variable: Any, type: str) -> list[Change] | None:
    node: Variable = variable._node
    data = retyping.exactly(node.read(), type)
    is_packed = "scale_factor" in node.attributes or "add_offset" in node.attributes
    if data is None or (is_packed and found.finding.rule == "type"):
        return None
    same = {name for name, item in variable._layout.attributes.items() if "same" in item.types}
    followers = {
        name: retyping.converted(node.attributes[name], [type], variable._context.schema)
        for name in node.attributes
        if name in (*same, *_OF_SAME_TYPE) and node.attributes[name].type.name == node.type.name
    }
    if None in followers.values():
        return None
    # The number that stands for "never written" differs from type to type.
    before, old = variable.values(), (node.data, node.type)
    node.data, node.type = data, type_of(data)
    if not np.array_equal(before, variable.values(), equal_nan=True):
        node.data, node.type = old
        return None
    paths = {name: variable._attribute_path(name) for name in followers}
    return [c for name, new in followers.items() for c in _put(found, node, name, new, paths[name])]


def _restring(found: Found, variable: Any, type: str) -> list[Change] | None:
    """Between netCDF's characters and its strings."""
    node: Variable = variable._node
    if variable._context.schema.container != "netcdf" or "_FillValue" in node.attributes:
        return None
    texts, axes, changes = retyping.texts_in(node), variable._value_axes(), []
    if texts is None:
        return None
    if type == "string":
        node.data, node.type, node.axes = text_array(texts, STRING.dtype), STRING, axes
        return []
    data = characters(texts)
    axis = length_axis(found.view, data.shape[-1])
    if not any(axis in group.dimensions for group in found.view._groups()):
        found.view.dimensions[axis] = Dimension(data.shape[-1])
        path = child_path(found.view._path, axis)
        changes.append(Change(path, found.finding.rule, "absent", "a dimension for characters"))
    node.data, node.type, node.axes = data, DataType(data.dtype), (*axes, axis)
    return changes


def _vocabulary(found: Found, item: Item, schema: Schema) -> list[Change]:
    return _respell(found, item, schema, partial(word_meant, found.view, item))


def _format(found: Found, item: Item, schema: Schema) -> list[Change]:
    """The same moment, written as the format's example writes one."""
    format = schema.formats[item.format]
    prefix = re.split(r"\d", format.example)[0]

    def rewritten(text: str) -> str | None:
        moment = instant_of(text)
        if moment is None or format.match(text) or re.split(r"\d", text)[0] != prefix:
            return None
        new = f"{prefix}{moment.astype('datetime64[s]')}Z"
        # A date alone does not say that it means midnight.
        return new if ":" in text and format.match(new) and instant_of(new) == moment else None

    return _respell(found, item, schema, rewritten) if found.is_harmless else []


def _respell(
    found: Found, item: Item, schema: Schema, meant_by: Callable[[str], str | None]
) -> list[Change]:
    view = found.view
    if item.kind == "attribute":
        text = view.attributes[found.name]
        word = meant_by(text) if isinstance(text, str) else None
        return _set(found, view, found.name, word, schema) if word and word != text else []
    variable = view._child(found.name)
    if not variable._node.type.is_text:
        return []
    meant = {text: meant_by(text) for text in variable.values().ravel().tolist()}
    meant = {text: word for text, word in meant.items() if word and word != text}
    return _rewrite(found, variable, meant) if meant else []


def _rewrite(found: Found, variable: Any, meant: dict[str, Any]) -> list[Change]:
    """Put words in the place of texts. The other texts keep their bytes."""
    node, texts = variable._node, variable.values()
    in_characters = node.type.dtype == "S1" and bool(node.shape)
    room = node.shape[-1] if in_characters else node.type.dtype.itemsize
    if node.type.name == "char":
        meant = {text: word for text, word in meant.items() if len(word.encode()) <= room}
    for index in np.ndindex(texts.shape):
        if word := meant.get(str(texts[index])):
            stored = word.encode()
            node.data[index] = (
                np.frombuffer(stored.ljust(room, b"\0"), "S1") if in_characters else stored
            )
    path, rule = found.finding.path, found.finding.rule
    return [Change(path, rule, value_words(text), value_words(w)) for text, w in meant.items()]


def _fixed_value(view: View, item: Item, schema: Schema) -> Any:
    """The value that the standard leaves no choice about, and that no reader relies on.

    One that is worked out from other items may be right where they are wrong, unless the spec
    says that nothing rests on it. Other units would make other values of the numbers.
    """
    if item.equals is None or item.name == "units" or schema.affects_reading(item):
        return None
    is_literal = _LITERAL.fullmatch(item.equals.text)
    return Scope(view).get(item.equals) if is_literal or item.affects_reading is False else None


def _value(found: Found, item: Item, schema: Schema) -> list[Change]:
    view = found.view
    assert item.equals is not None
    variable = view._child(found.name) if item.kind == "variable" else None
    old = Scope(view).value(variable) if variable else view.attributes[found.name]
    new = Scope(view).get(item.equals)
    if not is_respelling(item, old, new):
        new = _fixed_value(view, item, schema)
    if new is None:
        return []
    if variable is None:
        return _set(found, view, found.name, new, schema)
    return _rewrite(found, variable, {old: new}) if isinstance(old, str) else []


def _missing(found: Found, item: Item, schema: Schema) -> list[Change]:
    view = found.view
    if found.explains:
        strays = misspellings_of(view, item)
        declared = view._layout.attributes if item.kind == "attribute" else view._layout.members
        is_certain = len(strays) == 1 and respelt(strays[0], declared, slips=True) == item.name
        return _rename(found, item, strays[0]) if is_certain else []
    new = _fixed_value(view, item, schema) if item.kind == "attribute" else None
    return [] if new is None else _set(found, view, item.name, new, schema)


def _unit(found: Found, item: Item, schema: Schema) -> list[Change]:
    variable = found.view._child(found.name)
    meant = respelt_unit(str(variable.attributes["units"]), unit_spellings(schema, item))
    return _set(found, variable, "units", meant, schema) if meant else []


def _tag(found: Found, item: Item, schema: Schema) -> list[Change]:
    variable = found.view._child(found.name)
    wrong = [(name, text) for name, text in item.tags if str(variable.attributes.get(name)) != text]
    return [change for name, text in wrong for change in _set(found, variable, name, text, schema)]


def _spelling(found: Found, item: Item, schema: Schema) -> list[Change]:
    node = found.view._node
    entries = node.attributes if item.kind == "attribute" else node.members
    is_alone = sum(alias in entries for alias in item.aliases) == 1
    return _rename(found, item, found.name) if is_alone else []


def _rename(found: Found, item: Item, old: str) -> list[Change]:
    view = found.view
    if item.kind == "attribute":
        entries, path_of = view._node.attributes, view._attribute_path
    else:
        entries, path_of = view._node.members, partial(child_path, view._path)
        if _is_referred_to(view, old):
            return []
    entries[item.name] = entries.pop(old)
    names = (f"named {old}", f"named {item.name}")
    return [Change(path_of(old), found.finding.rule, *names, path_of(item.name))]


def _is_referred_to(group: Any, name: str) -> bool:
    """As a dimension, or in an attribute such as coordinates, which would then name nothing."""
    nodes = [group._node, *(m for m in group._node.members.values() if isinstance(m, Node))]
    return any(name in outer.dimensions for outer in group._groups()) or any(
        name in str(attribute.value).replace(",", " ").split()
        for node in nodes
        for key, attribute in node.attributes.items()
        if attribute.type.is_text and key not in _PROSE
    )


_BY_RULE: dict[str, Callable[[Found, Any, Schema], list[Change]]] = {
    "storage": _storage,
    "type": _type,
    "width": _type,
    "vocabulary": _vocabulary,
    "format": _format,
    "value": _value,
    "missing": _missing,
    "unit": _unit,
    "tag": _tag,
    "spelling": _spelling,
}
