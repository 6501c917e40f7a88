"""Putting a group under another parent without changing what it means."""

from __future__ import annotations

from collections.abc import Iterator

from radarcodec.runtime.containers.nodes import Attribute, Group, clone
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.views import GroupView


def is_moving(value: object, owner: GroupView) -> bool:
    """Whether it is a group that already has another parent, from which it may inherit."""
    if not isinstance(value, GroupView) or value._parent is None or value._node is None:
        return False
    inherits = any(item.inherits for item in value._layout.members.values())
    return inherits and value._parent._node is not owner._node


def self_contained(group: GroupView, owner: GroupView) -> Group:
    """A copy that holds what the group inherited, apart from what belongs to a whole file."""
    if group.spec_version != owner.spec_version:
        raise RadarCodecError(
            "units differ between versions, so change the version of one file first",
            expected=f"a group of version {owner.spec_version}",
            found=f"one of {group.spec_version}",
        )
    copy = clone(group._node)
    for member, name, attribute in _inherited(group):
        holder = copy.members.setdefault(member, Group())
        if isinstance(holder, Group):
            holder.attributes[name] = attribute
    return copy


def _inherited(group: GroupView) -> Iterator[tuple[str, str, Attribute]]:
    root = group._context.schema.root
    for member in group._layout.members.values():
        view = group._read(member) if member.inherits else None
        for item in view._layout.attributes.values() if view else ():
            found = view._holder(item) if view else None
            if found is None or found[0] is view:
                continue
            holder, name = found
            if item.home != (root,) or holder._parent is not group._top():
                yield member.name, name, holder._node.attributes[name]
