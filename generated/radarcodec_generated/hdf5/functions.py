# Generated from the hdf5 spec by `radarcodec generate`. Do not edit.
"""The functions that the layout's expressions share."""

from __future__ import annotations

from typing import Any

from radarcodec.runtime.for_binary import Scope, among, choose, item, lshift_, rshift_


def superblock_start(s: Scope, first: Any) -> Any:
    """The first place that has the signature, of those where it may stand."""
    return (
        choose(
            s.peek("<u8", first) == 0xA1A0A0D46444889,
            first,
            sum(
                [
                    lshift_(512, i)
                    for i in [
                        0,
                        1,
                        2,
                        3,
                        4,
                        5,
                        6,
                        7,
                        8,
                        9,
                        10,
                        11,
                        12,
                        13,
                        14,
                        15,
                        16,
                        17,
                        18,
                        19,
                        20,
                        21,
                    ]
                    if s.peek("<u8", lshift_(512, i)) == 0xA1A0A0D46444889
                ][:1]
            ),
        )
    )


def is_set(s: Scope, place: Any, width: Any) -> Any:
    """Whether an address leads anywhere. One of all ones does not."""
    return place != lshift_(1, 8 * width) - 1


def width_of(s: Scope, number: Any) -> Any:
    """The fewest bytes that hold a number."""
    return 1 + len([bits for bits in [8, 16, 24, 32, 40, 48, 56] if rshift_(number, bits) > 0])


def node_room(s: Scope, node_size: Any) -> Any:
    """What a node of a version 2 B-tree has left beside its signature, version, type and checksum.
    """
    return node_size - 10


def page_span(s: Scope, entry_count: Any, entry_size: Any) -> Any:
    """The size of a full page of a fixed or an extensible array, with its checksum."""
    return entry_count * entry_size + 4


def element_of(s: Scope, type_class: Any, class_bits: Any, size: Any) -> Any:
    """The case of `element` for a datatype, or 0 if its values are neither plain numbers nor text.
    """
    return (
        choose(
            type_class == 3,
            128,
            choose(
                (type_class == 1) & among(size, (4, 8)),
                64 + (class_bits & 1) * 32 + size,
                choose(
                    among(type_class, (0, 4)) & among(size, (1, 2, 4, 8)),
                    (class_bits & 1) * 32 + (class_bits & 8) * 2 + size,
                    0,
                ),
            ),
        )
    )


def outer_filter(s: Scope, steps: Any, code: Any) -> Any:
    """The filter to undo first. With none left it is 0, or -1 if the values are no plain numbers or
    text.
    """
    return item(steps, 0, "steps") if len(steps) > 0 else 0 if code != 0 else -1


def chunk_columns(s: Scope, rank: Any, width: Any) -> Any:
    """The width of each column in a node of a version 1 chunk tree."""
    return (
        [
            choose(i < 2, 4, choose(i < rank + 2, 8, width))
            for i in [
                0,
                1,
                2,
                3,
                4,
                5,
                6,
                7,
                8,
                9,
                10,
                11,
                12,
                13,
                14,
                15,
                16,
                17,
                18,
                19,
                20,
                21,
                22,
                23,
                24,
                25,
                26,
                27,
                28,
                29,
                30,
                31,
                32,
                33,
                34,
                35,
            ][:(rank + 3)]
        ]
    )
