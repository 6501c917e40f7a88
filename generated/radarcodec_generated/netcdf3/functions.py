# Generated from the netcdf3 spec by `radarcodec generate`. Do not edit.
"""The functions that the layout's expressions share."""

from __future__ import annotations

from typing import Any

from radarcodec.runtime.for_binary import Scope, choose, item, prod


def is_record(s: Scope, ids: Any, dimensions: Any) -> Any:
    """Whether a variable with these dimensions grows along the unlimited one."""
    return len(ids) > 0 and item(dimensions, item(ids, 0, "ids"), "dimensions").length == 0


def slab_shape(s: Scope, ids: Any, dimensions: Any) -> Any:
    """The shape of a fixed variable, or of one record of a record variable."""
    return (
        [
            item(dimensions, i, "dimensions").length
            for i in (ids[1:] if is_record(s, ids, dimensions) else ids)
        ]
    )


def slab_size(s: Scope, data_type: Any, ids: Any, dimensions: Any) -> Any:
    return (
        (
            1
            if data_type in (1, 2, 7) else 2
            if data_type in (3, 8) else 4
            if data_type in (4, 5, 9) else 8
        ) * prod(slab_shape(s, ids, dimensions))
    )


def list_tag(s: Scope, tag: Any, stored: Any, count: Any, items: Any) -> Any:
    """The tag of a list that had `count` items and now has `items`."""
    return choose(items == count, stored, choose(items > 0, tag, 0))


def padded_size(s: Scope, size: Any) -> Any:
    return size + -size % 4
