"""What the writers of HDF5 and netCDF formats share."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from radarcodec._convert.draft import numbers, truth
from radarcodec.runtime.containers.nodes import SHUFFLE, deflated
from radarcodec.runtime.tree.schema import TEXT_TYPES, Item
from radarcodec.runtime.tree.views import VariableView

V = TypeVar("V", bound=VariableView)


def compressed(variable: V, level: int, shuffle: bool = False) -> V:
    node = variable._node
    storage = deflated(node.shape, level)
    if shuffle and storage.filters:
        filters = ((SHUFFLE, 1, (node.data.itemsize,)), *storage.filters)
        storage = replace(storage, filters=filters)
    node.storage = storage
    return variable


def typed(key: str, value: Any, item: Item) -> Any:
    """Metadata as the kind of value that an item holds. What the user gives may be text."""
    if "bool" in item.types:
        return truth(key, value)
    if {"sequence", "words"} & set(item.types) and not isinstance(value, str):
        return [str(word) for word in np.ravel(value)]
    if item.types[0] in TEXT_TYPES:
        if isinstance(value, bool):
            return str(value).lower()
        return np.asarray(value, str) if np.ndim(value) else str(value)
    found = numbers(key, value)
    return found if found.ndim else found.item()


def storable(value: Any, most_dimensions: int = 1) -> Any:
    """Metadata as an attribute that even classic netCDF holds; None if it cannot be one."""
    array = np.asarray(value)
    if array.ndim > most_dimensions or array.dtype.kind not in "biufUM":
        return None
    if array.dtype.kind in "UM":
        return ",".join(map(str, array.ravel())) if array.ndim < 2 else None
    if array.dtype.kind == "b" and not array.ndim:
        return str(value).lower()
    if array.dtype.kind in "biu":
        fits = np.abs(array.astype(np.float64)).max(initial=0) < 2**31
        return array.astype(np.int32 if fits else np.float64)
    return array
