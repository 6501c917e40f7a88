"""The groups in which a sweep's attributes may stand, and the numbering of groups."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from radarcodec._updating.changes import SweepChanges
from radarcodec.formats.odim._volume.data_groups import qualities_of
from radarcodec.formats.odim._volume.nearest_how import nearest, own
from radarcodec.formats.odim._volume.rays import Rays
from radarcodec.formats.odim._volume.sweep_splitting import Part
from radarcodec.runtime.containers.nodes import Group
from radarcodec.runtime.tree.views import GroupView
from radarcodec_generated.odim.views import File


class Levels:
    """Edits what holds for one sweep, and for no other. `kind` is what, where or how."""

    def __init__(self, root: File, part: Part, parts: Sequence[Part]) -> None:
        self.root, self.part, self.count = root, part, part.count
        self.is_split = sum(other.dataset is part.dataset for other in parts) > 1
        self.is_alone = len(parts) == 1

    @property
    def rays(self) -> Rays:
        """As the file has them now."""
        part = self.part
        owner = part.leader if part.leader in part.layers else None
        return Rays(owner or self.owners[0], self.count, part.other_starts)

    @property
    def owners(self) -> list[Any]:
        """The highest groups that are this sweep's alone."""
        return list(self.part.layers) if self.is_split else [self.part.dataset]

    @property
    def arrayed(self) -> list[Any]:
        layers = self.part.layers
        own = (quality for layer in layers for quality in qualities_of(layer))
        return [*layers, *own, *self.part.qualities]

    def groups(self, kind: str) -> Iterator[Any]:
        above = [self.root] * self.is_alone + [self.part.dataset] * (not self.is_split)
        return (getattr(owner, kind) for owner in (*above, *self.arrayed))

    def edit(self, kind: str, name: str, change: Callable[[Any], Any]) -> None:
        """Wherever the attribute is. `change` may give None to leave it."""
        found = {id(g._node): (g, own(g, name)) for g in self.groups(kind) if name in g.attributes}
        edits = list(found.values())
        for view in (getattr(owner, kind) for owner in self.owners):
            holder = nearest(view, (name,))
            if holder is not None and id(holder._node) not in found:
                edits.append((view, own(holder, name)))
        for group, value in edits:
            if value is not None and (new := change(value)) is not None:
                group.attributes[name] = new

    def put(self, kind: str, name: str, value: Any) -> None:
        """Wherever the attribute is, or else for the whole sweep."""
        self.edit(kind, name, lambda _: value)
        for view in (getattr(owner, kind) for owner in self.owners):
            if own(nearest(view, (name,)), name) is None:
                view.attributes[name] = value

    def replace(self, names: Sequence[str], stated: dict[str, Any]) -> None:
        """Attributes of `how` that are read together, from one group."""
        for how in self.groups("how"):
            for name in names:
                how.attributes.pop(name, None)
        for owner in self.owners:
            owner.how.attributes.update(stated)


Kept = Sequence[tuple[SweepChanges, Levels]]


def renumber(parent: GroupView, accessor: str, old: Sequence[str], nodes: Sequence[Group]) -> None:
    """These groups take the place of those named `old`, numbered from 1 without a gap."""
    item, members = parent._item_named(accessor), parent._node.members
    named = {item.numbered(index): node for index, node in enumerate(nodes)}
    for name in old:
        if name not in named:
            del members[name]
    members.update(named)
