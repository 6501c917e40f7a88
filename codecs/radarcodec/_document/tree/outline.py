"""A tree as lines to read."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._document.rows import LONG_ARRAY, SHORTENED, Line
from radarcodec._document.tree.paths import Place, resolve
from radarcodec.runtime.containers.differences import describe, shown
from radarcodec.runtime.containers.nodes import Link, Variable
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.views import GroupView, VariableView, View

_FEW = 6
# Larger arrays are not read just to show their first few values.
_SMALL = 4096


def outline(root: GroupView, path: str, everything: bool) -> Iterator[Line]:
    if not path.strip("/ "):
        yield from _Outliner(everything).content(root, 0)
        return
    places = resolve(root, path)
    if not any(place.exists for place in places):
        raise places[0].unknown()
    for place in (place for place in places if place.exists):
        label = path if len(places) == 1 else place.path + "".join(path.partition("[")[1:])
        yield from _of_place(place, label, everything)


def _of_place(place: Place, path: str, everything: bool) -> Iterator[Line]:
    found = (place.owner.attributes if place.attribute else place.owner.members)[place.name]
    if place.index:
        if isinstance(found, VariableView):
            found = found.values() if found._node.type.is_text else found.raw
        try:
            found = np.atleast_1d(found)[place.index]
        except IndexError as error:
            raise RadarCodecError(str(error), path=place.path) from None
    is_group = isinstance(found, GroupView)
    size = (
        math.prod(found.shape)
        if isinstance(found, VariableView)
        else np.size(0 if is_group else found)
    )
    outliner = _Outliner(
        everything or (not is_group and size <= LONG_ARRAY), reads_all=not is_group
    )
    if place.index:
        lines = [Line(0, path, _text(found, everything or size <= LONG_ARRAY))]
    elif place.attribute:
        lines = [outliner.attribute(place.owner, place.name, 0, place.path)]
    else:
        lines = list(outliner.member(place.owner, place.name, 0, place.path))
    if size > LONG_ARRAY and not everything:
        lines[0] = replace(lines[0], note="; ".join(filter(None, [lines[0].note, SHORTENED])))
    yield from lines


def _text(value: Any, everything: bool) -> str:
    if everything and isinstance(value, str):
        return repr(str(value))
    if everything and isinstance(value, np.ndarray):
        return "[" + ", ".join(_text(part, True) for part in value) + "]"
    return shown(value, _FEW)


class _Outliner:
    def __init__(self, everything: bool, reads_all: bool = False) -> None:
        self._everything, self._reads_all = everything, everything or reads_all
        self._seen: dict[int, str] = {}

    def content(self, view: View, depth: int) -> Iterator[Line]:
        self._seen[id(view._node)] = view._path
        if isinstance(view, GroupView):
            for name, dimension in view._node.dimensions.items():
                yield Line(
                    depth,
                    name,
                    str(dimension.size),
                    "dimension" + ", unlimited" * dimension.unlimited,
                )
        for name in view.attributes:
            yield self.attribute(view, name, depth, name)
        if isinstance(view, GroupView):
            numbered = [
                n for item in view._layout.families if not item.match for n in view._names_of(item)
            ]
            for name in dict.fromkeys([*(n for n in view.members if n not in numbered), *numbered]):
                yield from self.member(view, name, depth, name)

    def attribute(self, view: View, name: str, depth: int, label: str) -> Line:
        attribute, item = view._node.attributes[name], view._layout.attributes.get(name)
        value = attribute.value
        notes = [view._current(item).unit if item else ""]
        if (
            item
            and item.enum
            and (term := view._context.schema.term(item.enum, value, view.spec_version))
        ):
            notes.append(term.doc)
        if np.ndim(value):
            notes.append(f"{attribute.type.name} {value.shape}")
        return Line(depth, label, _text(value, self._everything), " ".join(filter(None, notes)))

    def member(self, group: GroupView, name: str, depth: int, label: str) -> Iterator[Line]:
        stored, view = group._node.members[name], group._child(name)
        if isinstance(stored, Link) or not isinstance(view, View):
            yield Line(depth, label, describe(stored))
            return
        if id(stored) in self._seen:
            yield Line(depth, label, f"the same object as {self._seen[id(stored)]}")
            return
        if isinstance(view, VariableView):
            axes = f" along ({', '.join(view.dimensions)})" if view.dimensions else ""
            yield Line(depth, label, self._values(view), describe(stored) + axes)
        else:
            yield Line(depth, label)
        yield from self.content(view, depth + 1)

    def _values(self, view: VariableView) -> str:
        node: Variable = view._node
        if node.elsewhere:
            return f"({node.elsewhere})"
        if math.prod(node.shape) > _SMALL and not self._reads_all:
            return "[...]"
        data = view.values() if node.type.is_text else node.read()
        return _text(data if data.ndim else data[()], self._everything)
