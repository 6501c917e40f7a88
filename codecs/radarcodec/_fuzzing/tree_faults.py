"""The ways to break a file of any tree spec."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from random import Random
from typing import Any

import numpy as np

from radarcodec._catalogue import opening
from radarcodec._document.tree.document import TreeDocument
from radarcodec._fuzzing import awkward_values as awkward
from radarcodec._fuzzing.binary_faults import BinaryOriginal
from radarcodec._fuzzing.case import Fault, Original, Pick, Values
from radarcodec.runtime.containers.datatypes import STRING, DataType, text_array, type_of
from radarcodec.runtime.containers.files import hdf5_start
from radarcodec.runtime.containers.nodes import (
    Attribute,
    Dimension,
    Group,
    Link,
    Variable,
    child_path,
    clone,
    follow,
    walk,
)
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.testing.tree_breakages import Breakage, breakages
from radarcodec.runtime.tree.building import descend

# By the check that a breakage fails: its kind, and the words for it.
_CHECKS = {
    "missing": ("missing", "removed"),
    "type": ("type", "given the wrong type"),
    "width": ("type", "stored in another width"),
    "shape": ("shape", "given the wrong shape"),
    "value": ("relation", "put at odds with what it follows from"),
    "vocabulary": ("enum", "set outside its vocabulary"),
    "range": ("range", "set outside its range"),
    "format": ("text", "set to text of the wrong form"),
}
_BYTES_PER_FILE = 24
# The container has several times as many faults as the tree, and must not crowd those out.
_RARITY_OF_STRUCTURE = 4

Edit = Callable[[Any], object]
"""Changes a node of a copy of the tree."""
Way = tuple[str, str, str, Any]
"""A kind, a label, the words for it, and what takes the item's place; None for nothing."""


@dataclass(eq=False)
class TreeOriginal(Original):
    KINDS = (
        "missing",
        "type",
        "shape",
        "relation",
        "rule",
        "enum",
        "range",
        "number",
        "float",
        "text",
        "link",
        "cut",
        "byte",
        "structure",
        "pointer",
        "checksum",
        "nesting",
    )

    @staticmethod
    def stored_values(root: Any) -> Values:
        variables = [(path, v) for path, v in walk(root._node) if isinstance(v, Variable)]
        return {path: v.read() for path, v in variables if v.type.is_number}

    @cached_property
    def _document(self) -> TreeDocument[Any]:
        document = opening.open(self.content, self.format)
        assert isinstance(document, TreeDocument)
        return document

    @property
    def _is_netcdf(self) -> bool:
        return self._document._container.name != "hdf5"

    def faults(self, pick: Pick) -> Iterator[Fault]:
        alike: dict[tuple[str, str], list[Fault]] = {}
        for fault in (*self._declared(), *self._stored()):
            alike.setdefault(fault.key, []).append(fault)
        yield from map(pick, alike.values())
        yield from self._in_bytes(pick)
        yield from self._in_container(pick)

    @cached_property
    def _container(self) -> BinaryOriginal:
        is_classic = hdf5_start(memoryview(self.content)) is None
        return BinaryOriginal("netcdf3" if is_classic else "hdf5", self.content)

    def _in_container(self, pick: Pick) -> Iterator[Fault]:
        """The faults of the binary format that holds the tree."""
        name = self._container.format
        for fault in self._container.faults(pick):
            is_kept = fault.kind in ("pointer", "checksum", "nesting", "cut")
            yield replace(
                fault,
                kind=fault.kind if is_kept else "structure",
                target=f"{name} {fault.target}",
                cause=f"{name}: {fault.cause}",
                rarity=fault.rarity * _RARITY_OF_STRUCTURE,
            )

    def _written(self, root: Group) -> bytes:
        return self._document._new_container(self._document._container.name, root).to_bytes()

    def _edited(self, path: str, edit: Edit) -> bytes:
        root = clone(self._document.root._node)
        edit(follow(root, root, path))
        return self._written(root)

    def _applied(self, breakage: Breakage) -> bytes:
        return self._written(breakage.apply()._node)

    def _declared(self) -> Iterator[Fault]:
        """One for each demand that the spec makes."""
        for breakage in breakages(self._document.root):
            layout, item, check = breakage.demand
            other = "relation" if check == "rule" else "rule"
            kind, words = _CHECKS.get(check, (other, f"made to break the rule '{breakage.rule}'"))
            cause, target = f"{breakage.path} {words}", f"{layout}.{item.split(' ')[-1]}"
            make = partial(self._applied, breakage)
            yield Fault(kind, target, check, breakage.path, cause, make, 3 if kind == "rule" else 1)

    def _stored(self) -> Iterator[Fault]:
        """For each item that the file holds, whatever the spec demands of it."""
        for view in descend(self._document.root):
            node = view._node
            if node is None:
                continue
            parts = [
                ("attributes", name, _attribute_ways(a)) for name, a in node.attributes.items()
            ]
            if isinstance(node, Group):
                for name, member in node.members.items():
                    parts.append(("members", name, self._member_ways(view._path, name, member)))
                for name, dimension in node.dimensions.items():
                    yield from self._resizings(view, name, dimension)
            for part, name, ways in parts:
                path = child_path(view._path, name)
                path = view._attribute_path(name) if part == "attributes" else path
                target = f"{view._layout.name}.{name.rstrip('0123456789')}"
                for kind, how, words, new in ways:
                    make = partial(self._edited, view._path, partial(_put, part, name, new))
                    rarity = 1 if kind in ("missing", "shape") else 3
                    yield Fault(kind, target, how, path, f"{path} {words}", make, rarity)

    def _member_ways(self, parent: str, name: str, member: object) -> Iterator[Way]:
        yield "missing", "missing", "removed", None
        if not self._is_netcdf:
            yield "link", "dangling", "made a link to nothing", Link("/nothing")
            yield "link", "loop", "made a link to itself", Link(child_path(parent, name))
            yield "link", "cycle", "made a link to its parent", Link(parent)
        if not isinstance(member, Variable) or not member.type.is_number or member.elsewhere:
            return

        def like(change: Callable[[Any], Any], axes: tuple[str, ...] = member.axes) -> Any:
            def changed() -> Variable:
                variable = Variable.of(np.array(change(member.read())), axes)
                variable.attributes.update(member.attributes)
                if variable.type.dtype != member.type.dtype:
                    variable.attributes.pop("_FillValue", None)
                return variable

            return changed

        yield "type", "as text", "stored as text", like(lambda old: np.full(old.shape, b"x"))
        for kind, how, value in _special_numbers(member.type.dtype):
            yield (
                kind,
                how,
                f"filled with {value:.7g}",
                like(partial(np.full_like, fill_value=value)),
            )
        if member.shape:
            yield "shape", "scalar", "made one number", like(lambda old: old.sum(), ())
        if len(member.shape) > 1:
            yield "shape", "transposed", "transposed", like(np.transpose, member.axes[::-1])
            yield "shape", "one row", "made one row", like(lambda old: old.sum(0), member.axes[1:])
        for axis in () if self._is_netcdf else range(len(member.shape)):
            for how, size in _sizes(member.shape[axis]).items():
                words = f"resized to {size} along axis {axis}"
                yield "shape", f"{how} {axis}", words, like(partial(_resized, axis, size))

    def _resizings(self, view: Any, name: str, dimension: Dimension) -> Iterator[Fault]:
        path, target = child_path(view._path, name), f"{view._layout.name}.{name}"
        for how, size in _sizes(dimension.size).items():
            make = partial(self._edited, view._path, partial(_resize_dimension, name, size))
            cause = f"dimension {path} and its variables resized to {size}"
            yield Fault("relation", target, f"dimension {how}", path, cause, make)

    def _in_bytes(self, pick: Pick) -> Iterator[Fault]:
        size = len(self.content)
        cuts = {"in its signature": 4, "in its header": 30, "halfway": size // 2}
        for where, kept in (cuts | {"one byte before its end": size - 1}).items():
            yield self.cut("file", where, "", where, kept)
        # Zeros are mostly padding, and the library's own structures come first.
        start = hdf5_start(memoryview(self.content)) or 0
        used = np.flatnonzero(np.frombuffer(self.content[start:][: 1 << 16], np.uint8)) + start
        random = Random(size + sum(pick(range(1 << 30)) for _ in range(16)))
        for number in range(_BYTES_PER_FILE):
            at, byte = int(random.choice(used)), random.choice([0, 1, 0x7F, 0x80, 0xFF])
            make = self.spliced(at, at + 1, bytes([byte]))
            yield Fault("byte", "a byte", str(number), "", f"byte {at} set to {byte}", make)

    def tokens(self) -> Iterator[bytes]:
        yield from self._container.tokens()
        schema = self._document.root._context.schema
        for layout in schema.layouts.values():
            yield from (item.numbered(0).encode() for item in layout.items)
        for enum in schema.enums.values():
            yield from (word.encode() for word in enum.terms)

    def pruned(self) -> Iterator[Original]:
        for path, member in walk(self._document.root._node):
            names = list(member.members) if isinstance(member, Group) else []
            halves = [names[1:], names[len(names) // 2 :]] if len(names) > 3 else []
            for dropped in [*halves, *([name] for name in reversed(names))]:
                with suppress(RadarCodecError):
                    content = self._edited(path, partial(_drop, dropped))
                    if len(content) < len(self.content):
                        yield self.reduced_to(content)


def _put(part: str, name: str, new: Any, node: Any) -> None:
    entries = getattr(node, part)
    if new is None:
        del entries[name]
    else:
        entries[name] = new() if callable(new) else new


def _drop(names: list[str], group: Group) -> None:
    for name in names:
        del group.members[name]


def _sizes(size: int) -> dict[str, int]:
    return {"zero": 0, "one": 1, "one less": max(size - 1, 0), "one more": size + 1}


def _resized(axis: int, size: int, array: Any) -> Any:
    return np.resize(array, (*array.shape[:axis], size, *array.shape[axis + 1 :]))


def _resize_dimension(name: str, size: int, group: Group) -> None:
    group.dimensions[name] = Dimension(size, group.dimensions[name].unlimited or not size)
    for _, member in walk(group):
        if isinstance(member, Variable) and name in member.axes:
            member.data = _resized(member.axes.index(name), size, member.data)
            member.storage = None


def _special_numbers(dtype: np.dtype[Any]) -> Iterator[tuple[str, str, float]]:
    is_float = dtype.kind == "f"
    for how, value in (awkward.floats(dtype) if is_float else awkward.extremes(dtype)).items():
        if value != -1 or dtype.kind != "u":
            yield "float" if is_float else "number", how, value


def _attribute_ways(attribute: Attribute) -> Iterator[Way]:
    def holding(data: Any) -> Attribute:
        return Attribute(type_of(data), data)

    yield "missing", "missing", "removed", None
    old = attribute.data
    if old is None or not old.size:
        return
    yield "shape", "empty", "left without a value", Attribute(attribute.type, None)
    longer = Attribute(attribute.type, np.resize(old, old.size + 1))
    yield "shape", "one more", "given one more value", longer
    if old.size > 1:
        yield (
            "shape",
            "one less",
            "given one value less",
            Attribute(attribute.type, old.ravel()[1:]),
        )
    if attribute.type.is_number:
        yield "type", "as text", "stored as text", holding(text_array(str(old.flat[0]), spare=1))
        for kind, how, value in _special_numbers(old.dtype):
            yield kind, how, f"set to {value:.7g}", holding(np.full_like(old, value))
        if old.dtype.kind == "i" and old.size == 1 and abs(int(old.flat[0])) < 100**old.itemsize:
            yield "relation", "plus one", f"raised to {old.flat[0] + 1}", holding(np.array(old + 1))
    elif attribute.type.is_text:
        yield "type", "as number", "stored as a number", holding(np.array(1.0))
        if old.size == 1 and attribute.type != STRING:
            unbounded = Attribute(STRING, text_array(attribute.value, STRING.dtype))
            yield "type", "as string", "stored as a string of variable length", unbounded
        for how, content in (awkward.texts(12) | {"made very long": b"A" * 20_000}).items():
            data = np.array(content, f"S{len(content)}")
            yield "text", how, how, Attribute(DataType(data.dtype, "nullpad"), data)
