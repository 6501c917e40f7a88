"""The steps that every tree spec's generated tests share."""

from __future__ import annotations

from collections.abc import Iterator
from random import Random
from typing import Any

import numpy as np

from radarcodec.runtime.containers.files import Hdf5File, Netcdf4File
from radarcodec.runtime.testing.tree_breakages import Breakage, breakages, demands
from radarcodec.runtime.testing.tree_examples import Example, conforming, view_at
from radarcodec.runtime.tree.schema import Schema
from radarcodec.runtime.tree.views import GroupView, root_view

_SMALL_TREES = 60
_MOST_TREES = 1500


def written_and_read(root: GroupView) -> Any:
    schema = root._context.schema
    container = Hdf5File if schema.container == "hdf5" else Netcdf4File
    content = container(root._node).to_bytes()
    return root_view(schema, container(memoryview(content)).root, root.spec_version)


def misread_items(example: Example, root: GroupView) -> list[str]:
    """The items of `root` that lack the value which the example gave them."""
    wrong = []
    for (path, accessor), given in example.expected.items():
        view = view_at(root, path)
        if accessor:
            found = getattr(view, accessor)
        else:
            found = view.values() if given.dtype.kind == "U" else view.raw
        if isinstance(found, float | np.ndarray) and np.asarray(found).dtype.kind == "f":
            # The spec may store a number more narrowly than the example wrote it.
            found, given = np.float32(found), np.float32(given)
        if not np.array_equal(np.ravel(found), np.ravel(given)):
            wrong.append(f"{path} {accessor}: gave {given!r}, read {found!r}")
    return wrong


def one_breakage_of_each(schema: Schema) -> Iterator[Breakage]:
    """A breakage for each demand of the spec, from as many conforming trees as that takes."""
    untried = demands(schema)
    for seed in range(_MOST_TREES):
        if not untried:
            return
        version = schema.versions[-1 - seed % len(schema.versions)]
        # Small trees are quick to check, and full ones reach what needs several items at once.
        share = 0.1 if seed < _SMALL_TREES else 0.7
        root = conforming(schema, Random(seed), version, share).root
        for breakage in breakages(root, untried):
            if breakage.demand in untried:
                untried.remove(breakage.demand)
                yield breakage
