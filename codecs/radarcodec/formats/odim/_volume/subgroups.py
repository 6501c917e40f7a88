"""The subgroups that producers add to `how`, such as how/rsp."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from radarcodec.runtime.tree.views import GroupView

JOINT = "/"


def _below(how: GroupView) -> Iterator[tuple[str, Any]]:
    """Each member by its path. A group that links reach again is not entered again."""
    waiting, seen = [("", how)], {id(how._node)}
    for prefix, group in waiting:
        for name in group.members:
            member = group._child(name)
            if isinstance(member, GroupView) and id(member._node) not in seen:
                seen.add(id(member._node))
                waiting.append((prefix + name + JOINT, member))
                yield prefix + name, member
            else:
                yield prefix + name, None


def attributes_below(how: GroupView) -> Iterator[tuple[str, Any]]:
    """By their paths, such as rsp/sigproc."""
    for path, group in _below(how):
        if group is not None:
            yield from ((path + JOINT + name, value) for name, value in group.attributes.items())


def others_below(how: GroupView) -> Iterator[str]:
    """The paths of arrays, links and empty groups, which no attribute stands for."""
    for path, group in _below(how):
        if group is None or not (group.attributes or group.members):
            yield path


def put_below(how: GroupView, path: str, value: Any) -> None:
    *names, last = path.split(JOINT)
    group = how
    for name in names:
        if name not in group.members:
            group.members[name] = {}
        group = group.members[name]
    group.attributes[last] = value
