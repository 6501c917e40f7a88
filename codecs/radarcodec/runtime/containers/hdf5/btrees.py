"""Walking B-trees of both versions, in the order of their keys."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.hdf5.structures import NO_SCOPE, Structures, Visits, damaged
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import check_limit
from radarcodec_generated.hdf5 import functions, readers
from radarcodec_generated.hdf5.records import SymbolEntry


def _check_level(level: int, above: int | None) -> None:
    if above is not None and level != above - 1:
        raise damaged(f"a B-tree has a node of level {level} under one of level {above}")


def symbols(file: Structures, root: int, owner: int) -> Iterator[SymbolEntry]:
    """The links of a group of the older kind, whose header is at `owner`."""
    visits = Visits()
    waiting: list[tuple[int, int | None]] = [(root, None)]
    while waiting:
        address, above = waiting.pop()
        try:
            if above == 0:
                leaf = file.sized(readers.SYMBOL_NODE, visits.enter(address), *file.words)[0]
                yield from leaf.entries
                continue
            node = file.sized(readers.GROUP_NODE, visits.enter(address), *file.words)[0]
            _check_level(node.level, above)
            waiting += [(entry.address, node.level) for entry in reversed(node.entries)]
        except RadarCodecError as error:
            file.pass_over(error, owner)


def chunk_leaves(file: Structures, root: int, rank: int) -> Iterator[NDArray[np.void]]:
    """The entries in each leaf of a version 1 tree of chunks. `rank` is the layout's."""
    visits = Visits()
    waiting: list[tuple[int, int | None]] = [(root, None)]
    while waiting:
        address, above = waiting.pop()
        node = file.read(readers.CHUNK_NODE, visits.enter(address), file.offset_size, rank)
        _check_level(node.level, above)
        if node.level:
            waiting += [(entry[-1], node.level) for entry in reversed(node.entries.tolist())]
        else:
            yield node.entries


def _count_sizes(file: Structures, tree: Any) -> tuple[int, list[int]]:
    """The width of a child's count of records, and for each depth that of its total."""
    room = functions.node_room(NO_SCOPE, tree.node_size)
    if not 0 < tree.record_size <= room:
        raise damaged("a B-tree's nodes have no room for its records")
    most = room // tree.record_size
    count_size, total_sizes = functions.width_of(NO_SCOPE, most), [0]
    for _ in range(tree.depth):
        child = file.offset_size + count_size + total_sizes[-1]
        own = max(room - child, 0) // (tree.record_size + child)
        most = (own + 1) * most + own
        total_sizes.append(functions.width_of(NO_SCOPE, most))
    return count_size, total_sizes


def tree_records(
    file: Structures,
    address: int,
    types: tuple[int, ...],
    rank: int = 0,
    id_sizes: tuple[int, int] = (1, 1),
    owner: int | None = None,
) -> list[Any]:
    """Those of a version 2 tree of one of these types. `id_sizes` are of the heap it indexes.

    With the `owner`'s header, nodes that a cut has taken are passed over.
    """
    words = file.offset_size, file.length_size
    tree = file.read(readers.TREE_HEADER, address, *words)
    if tree.record_type not in types:
        raise damaged(f"a B-tree has records of type {tree.record_type}, which do not belong here")
    check_limit("tree_depth", tree.depth)
    count_size, total_sizes = _count_sizes(file, tree)
    visits = Visits()
    found: list[Any] = []
    # A branch's records wait between its children, as lists.
    waiting: list[Any] = [(tree.root_address, tree.root_count, tree.depth)]
    while waiting and tree.root_address != file.unset:
        if isinstance(step := waiting.pop(), list):
            found += step
            continue
        address, count, depth = step
        given = (visits.enter(address), *words, tree.record_size, count, rank, *id_sizes)
        try:
            node = (
                file.read(readers.TREE_BRANCH, *given, count_size, total_sizes[depth - 1])
                if depth
                else file.read(readers.TREE_LEAF, *given)
            )
        except RadarCodecError as error:
            if owner is None:
                raise
            file.pass_over(error, owner)
            continue
        if node.record_type != tree.record_type:
            raise damaged("a B-tree has a node of another type")
        if not depth:
            found += node.entries
            continue
        for index, child in reversed(list(enumerate(node.children))):
            waiting.append(node.entries[index : index + 1])
            waiting.append((child.address, child.record_count, depth - 1))
    if len(found) != tree.total_count and owner not in file.incomplete:
        raise damaged(f"a B-tree counts {tree.total_count} records, but has {len(found)}")
    return found
