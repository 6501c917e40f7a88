"""Walking the B-trees and the arrays that index chunks, links and attributes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from radarcodec.formats.hdf5._claims import Claims
from radarcodec.runtime.limits import check_limit
from radarcodec_generated.hdf5 import layout

Chunk = tuple[int, int | None, int]
"""Its address, its size if it is filtered, and a bit for each filter that it skipped."""

# A node's signature, version, type and checksum.
_NODE_OVERHEAD = 10


def width_of(number: int) -> int:
    return max(number.bit_length() + 7, 8) // 8


def log2(number: int) -> int:
    return max(number.bit_length() - 1, 0)


def old_tree_chunks(claims: Claims, address: int, rank: int) -> Iterator[Chunk]:
    waiting = [address]
    while waiting:
        node = claims.new(layout.CHUNK_NODE, waiting.pop(), rank=rank)
        for size, skipped, *_, child in node.entries.tolist() if node else ():
            if node.level:
                waiting.append(child)
            else:
                yield child, size, skipped


def tree_records(claims: Claims, tree: Any, **known: int) -> Iterator[Any]:
    """Of a version 2 B-tree, in no order. `known` has the parameters that its records need."""
    if tree is None or not tree.record_size:
        return
    check_limit("tree_depth", tree.depth)
    given = {"rank": 0, "block_offset_size": 0, "object_length_size": 0, **known}
    given["record_size"], room = tree.record_size, tree.node_size - _NODE_OVERHEAD
    most = room // tree.record_size
    count_size, total_sizes = width_of(most), [0]
    for _ in range(tree.depth):
        child = claims.offset_size + count_size + total_sizes[-1]
        own = (room - child) // (tree.record_size + child)
        most = (own + 1) * most + own
        total_sizes.append(width_of(most))
    waiting = [(tree.root_address, tree.root_count, tree.depth)]
    while waiting:
        address, count, depth = waiting.pop()
        block = layout.TREE_BRANCH if depth else layout.TREE_LEAF
        widths = {"count_size": count_size, "total_size": total_sizes[depth - 1]}
        if node := claims.new(block, address, record_count=count, **given, **widths):
            yield from node.entries
            children = node.children if depth else ()
            waiting += [(child.address, child.record_count, depth - 1) for child in children]


def fixed_array_entries(claims: Claims, array: Any) -> Iterator[Any]:
    count, page = array.entry_count, 1 << array.page_bits
    pages = -(-count // page) if count > page else 0
    sizes = {"entry_size": array.entry_size, "entry_count": count, "page_count": pages}
    if block := claims.new(layout.FIXED_ARRAY_BLOCK, array.block_address, **sizes):
        yield from block.entries
        yield from _pages(claims, array, block.page_flags, range(pages), count)


def extensible_array_entries(claims: Claims, array: Any) -> Iterator[Any]:
    rows = 1 + array.count_bits - log2(array.min_entries)
    first_rows = 2 * log2(array.min_blocks)
    given = {"entry_size": array.entry_size, "block_offset_size": (array.count_bits + 7) // 8}
    index = claims.new(
        layout.EXTENSIBLE_INDEX_BLOCK,
        array.index_address,
        entry_count=array.index_entries,
        block_count=2 * (array.min_blocks - 1),
        secondary_count=rows - first_rows,
        **given,
    )
    if index is None:
        return
    yield from index.entries
    listed = index.block_addresses.tolist()
    for row in range(rows):
        blocks, count = 1 << row // 2, array.min_entries << (row + 1) // 2
        pages = count >> array.page_bits if count > 1 << array.page_bits else 0
        if row < first_rows:
            addresses, listed, flags = listed[:blocks], listed[blocks:], b""
        else:
            address = index.secondary_addresses[row - first_rows]
            sizes = {"block_count": blocks, "page_count": pages, **given}
            if not (secondary := claims.new(layout.EXTENSIBLE_SECONDARY_BLOCK, address, **sizes)):
                continue
            addresses, flags = secondary.block_addresses.tolist(), secondary.page_flags
        for number, address in enumerate(addresses):
            own = 0 if pages else count
            if block := claims.new(layout.EXTENSIBLE_DATA_BLOCK, address, entry_count=own, **given):
                yield from block.entries
                bits = range(number * pages, min((number + 1) * pages, 8 * len(flags)))
                yield from _pages(claims, array, flags, bits, count)


def _pages(claims: Claims, array: Any, flags: Any, bits: range, count: int) -> Iterator[Any]:
    """The entries of the pages that follow the block that was claimed last."""
    block, page = claims.finder.found[-1], 1 << array.page_bits
    first, stride = block.address + block.size - claims.origin, page * array.entry_size + 4
    for number, bit in enumerate(bits):
        if int(flags[bit // 8]) >> 7 - bit % 8 & 1:
            sizes = {
                "entry_size": array.entry_size,
                "entry_count": min(page, count - number * page),
            }
            if found := claims.new(layout.ARRAY_PAGE, first + number * stride, **sizes):
                yield from found.entries
