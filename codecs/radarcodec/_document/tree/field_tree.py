"""The groups, variables and attributes of a tree, each with its bytes in the container."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice, product
from typing import Any

import numpy as np

from radarcodec._document.field_tree import Buffer, Node, enclosing_paths, fault_node, gap
from radarcodec.runtime.containers.differences import describe, shown
from radarcodec.runtime.containers.nodes import Link, Spot, Variable
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.schema import Item
from radarcodec.runtime.tree.views import GroupView, VariableView, View

_ITEMS_OF_A_FILE = 2400
"""A group shows no further member once it has this many items. One inside it gets a share."""
_SHARE_OF_A_MEMBER = 2
_LEAST_ITEMS = 200
_PIECES, _VALUES = 8, 12


class FieldTree:
    """The members on the `wanted` paths are shown, however many their groups have."""

    def __init__(
        self,
        root: GroupView,
        locate: Callable[[Spot], range | None],
        buffer: Buffer,
        wanted: Iterable[str],
        everything: bool,
    ) -> None:
        self._locate, self._buffer, self._everything = locate, buffer, everything
        self._wanted = {own for path in wanted for own in enclosing_paths(path)}
        self._seen: dict[int, str] = {}
        self._count = 0
        self.faults: list[tuple[RadarCodecError, Node]] = []
        """They are not yet in the tree."""
        self.root = Node("/", "/", buffer, meaning=root._layout.doc)
        self._attempt("/", partial(self._fill, self.root, root, _ITEMS_OF_A_FILE))

    def _attempt(self, path: str, step: Callable[[], object]) -> None:
        """Damage in one place leaves the others to be seen."""
        try:
            step()
        except RadarCodecError as error:
            error.path = error.path if error.path.startswith("/") else path
            self.faults.append((error, fault_node(error, self._buffer, error.offset)))

    def _extents(self, spot: Spot) -> list[range]:
        return list(filter(None, [self._locate(spot)]))

    def _child(self, parent: Node, name: str, path: str, item: Item | None) -> Node:
        self._count += 1
        words = [item.doc or item.label, item.source and f"({item.source})"] if item else []
        meaning = " ".join(filter(None, words)) if item else "The spec does not list it."
        parent.children.append(node := Node(name, path, self._buffer, meaning=meaning))
        return node

    def _fill(self, node: Node, view: View, allowance: int) -> None:
        self._seen[id(view._node)] = view._path
        node.extents = self._extents(Spot(view._path))
        for name in view.attributes:
            self._attempt(view._attribute_path(name), partial(self._attribute, node, view, name))
        if isinstance(view, GroupView):
            self._members(node, view, allowance)
        elif isinstance(view, VariableView):
            self._values(node, view)

    def _attribute(self, parent: Node, view: View, name: str) -> None:
        declared = view._layout.attributes.get(name)
        item = declared and view._current(declared)
        node = self._child(parent, name, view._attribute_path(name), item)
        attribute = view._node.attributes[name]
        value, schema = attribute.value, view._context.schema
        node.value = repr(str(value)) if isinstance(value, str) else shown(value, _VALUES)
        term = schema.term(item.enum, value, view.spec_version) if item and item.enum else None
        shape = f"{attribute.type.name} {value.shape}" if np.ndim(value) else ""
        node.note = " ".join(
            filter(None, [item.unit if item else "", term.doc if term else "", shape])
        )
        node.extents = self._extents(Spot(view._path, name))

    def _members(self, node: Node, group: GroupView, allowance: int) -> None:
        for name, dimension in group._node.dimensions.items():
            note = "dimension" + ", unlimited" * dimension.unlimited
            node.children.append(Node(name, "", self._buffer, value=str(dimension.size), note=note))
        numbered = {name: item for item in group._layout.families for name in group._names_of(item)}
        most, left_out = self._count + allowance, []
        for name in [*(own for own in group.members if own not in numbered), *numbered]:
            path = f"{group._path.rstrip('/')}/{name}"
            if self._count >= most and path not in self._wanted and not self._everything:
                left_out.append(path)
                continue
            child = self._child(
                node, name, path, group._layout.members.get(name) or numbered.get(name)
            )
            share = max(allowance // _SHARE_OF_A_MEMBER, _LEAST_ITEMS)
            self._attempt(path, partial(self._member, child, group, share))
        if left_out:
            node.children.append(gap(len(left_out), left_out[0], self._buffer, []))

    def _member(self, node: Node, group: GroupView, allowance: int) -> None:
        stored, view = group._node.members[node.name], group._child(node.name)
        if isinstance(stored, Link) or not isinstance(view, View):
            node.value = describe(stored)
        elif id(stored) in self._seen:
            node.value = f"the same object as {self._seen[id(stored)]}"
        else:
            self._fill(node, view, allowance)

    def _values(self, parent: Node, view: VariableView) -> None:
        variable: Variable = view._node
        axes = f" along ({', '.join(view.dimensions)})" if view.dimensions else ""
        parent.note = describe(variable) + axes
        node = Node("values", view._path, self._buffer, meaning=parent.meaning, note="as stored")
        parent.children.insert(0, node)
        if variable.elsewhere:
            node.value = f"({variable.elsewhere})"
            return
        node.extents, is_whole = self._pieces(view._path, variable)
        node.note += "" if is_whole else f"; the first {_PIECES} of its pieces are marked"
        try:
            data: Any = view.values() if variable.type.is_text else variable.read()
        except RadarCodecError as error:
            error.path, at = view._path, error.offset
            at = self._first_damaged(view._path, variable) if at is None else at
            self.faults.append((error, fault_node(error, self._buffer, at)))
            return
        parent.value = node.value = shown(data if data.ndim else data[()], _VALUES)

    def _first_damaged(self, path: str, variable: Variable) -> int | None:
        """Where the first row of chunks starts that cannot be read. Its error does not say."""
        shape, chunks = variable.shape, variable.storage and variable.storage.chunks
        for row in range(0, shape[0], chunks[0]) if chunks else ():
            try:
                variable.read(slice(row, min(row + (chunks or shape)[0], shape[0])))
            except RadarCodecError:
                extent = self._locate(Spot(path, None, (row, *[0] * len(shape[1:]))))
                return extent.start if extent else None
        return None

    def _pieces(self, path: str, variable: Variable) -> tuple[list[range], bool]:
        """Its chunks, its one stretch, or rows that others lie between; and if that is all."""
        shape, chunks = variable.shape, variable.storage and variable.storage.chunks
        if not math.prod(shape):
            return [], True
        if not chunks and len(shape) > 0 and shape[0] > 1:
            rows = list(islice(self._tiles(path, shape, (1, *shape[1:])), 2))
            is_interleaved = len(rows) == 2 and rows[0].stop != rows[1].start
            chunks = (1, *shape[1:]) if is_interleaved else None
        tiles = self._tiles(path, shape, chunks or shape)
        found = list(tiles if self._everything or path in self._wanted else islice(tiles, _PIECES))
        return found, next(tiles, None) is None

    def _tiles(self, path: str, shape: Sequence[int], tile: Sequence[int]) -> Iterator[range]:
        for corner in product(
            *(range(0, size, step) for size, step in zip(shape, tile, strict=True))
        ):
            far = tuple(
                min(at + step, size) - 1 for at, step, size in zip(corner, tile, shape, strict=True)
            )
            first, last = (self._locate(Spot(path, None, own)) for own in (corner, far))
            if first and last:
                yield range(first.start, last.stop)
            elif not self._everything:
                return  # Most of a sparse array's chunks may never have been written.
