"""Which groups of a polar object hold its sweeps and fields, whatever they are named."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

from radarcodec.formats.odim._arrays import lenient
from radarcodec.runtime.containers.nodes import Group, Variable
from radarcodec.runtime.tree.views import GroupView
from radarcodec_generated.odim.views import Dataset, File, Layer, Quality


def datasets_of(root: File) -> list[Dataset]:
    """The numbered groups, and then any other that holds a layer."""

    def holds_layer(name: str) -> bool:
        group = root._child(name)
        return isinstance(group, GroupView) and any(_holds_array(group, n) for n in group.members)

    return [*root.datasets, *_views(root, "datasets", _undeclared(root, holds_layer))]


def layers_of(dataset: Dataset) -> list[Layer]:
    """Also those that have no array. Bare arrays count only where there is nothing else."""
    names = dataset._names_of(dataset._item_named("layers"))
    names += _undeclared(dataset, lambda n: not _names_quality(n) and _holds_array(dataset, n))
    names = names or _undeclared(dataset, lambda name: not _names_quality(name))
    return _views(dataset, "layers", names)


def qualities_of(owner: Dataset | Layer) -> list[Quality]:
    names = owner._names_of(owner._item_named("qualities"))
    if owner._node is not None:
        names += _undeclared(owner, lambda n: _names_quality(n) and _holds_array(owner, n))
    return _views(owner, "qualities", names)


def has_array(group: GroupView) -> bool:
    return group._node is not None and "data" in group._node.members


def rows_of(group: GroupView) -> int | None:
    """The number of rays in its array, if that has the form of rays."""
    array = group._member("data")
    if not isinstance(array, Variable) or len(array.shape) not in (1, 2):
        return None
    return int((1, *array.shape)[-2])


def ray_count(owner: Dataset | Layer | Quality, layers: Iterable[Layer | Quality]) -> int:
    """The arrays are the truth. `nrays` decides only where they disagree, or there are none."""
    counts = Counter(rows for layer in layers if (rows := rows_of(layer)) is not None)
    if len(counts) == 1:
        return next(iter(counts))
    stated = max(int(lenient(owner.where, "nrays") or 0), 0)
    return stated if stated in counts or not counts else counts.most_common(1)[0][0]


def _names_quality(name: str) -> bool:
    return name.lower().startswith("quality")


def _holds_array(parent: GroupView, name: str) -> bool:
    member = parent._member(name)
    return isinstance(member, Group) and "data" in member.members


def _undeclared(parent: GroupView, wanted: Callable[[str], bool]) -> list[str]:
    names = (name for name in parent._node.members if parent._item_of(name, None) is None)
    return sorted(
        filter(wanted, names), key=lambda name: (re.sub(r"\d", "", name), len(name), name)
    )


def _views(parent: GroupView, accessor: str, names: list[str]) -> list[Any]:
    """What is not a group is seen as an empty one."""
    item = parent._item_named(accessor)
    members = ((name, parent._member(name)) for name in names)
    return [parent._view(n, m if isinstance(m, Group) else None, item) for n, m in members]
