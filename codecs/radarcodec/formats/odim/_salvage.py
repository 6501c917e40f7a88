"""Naming the groups of a file that was cut off before the heap of its root's names."""

from __future__ import annotations

from radarcodec.runtime.containers.nodes import UNNAMED, Group

# Section 4 requires these, and allows them in no other group of the root.
_MARKS = {"what": {"object"}, "where": {"lat", "lon"}}


def restore_names(root: Group) -> None:
    """Datasets are numbered in the order in which they were written. What is unsure stays so."""
    unnamed = {
        name: member
        for name, member in root.members.items()
        if name.startswith(UNNAMED) and isinstance(member, Group)
    }
    datasets = [name for name, group in unnamed.items() if "data1" in group.members]
    names = {old: f"dataset{number}" for number, old in enumerate(datasets, 1)}
    for new, marks in _MARKS.items():
        found = [name for name, group in unnamed.items() if marks <= group.attributes.keys()]
        names |= {old: new for old in found if len(found) == 1 and old not in names}
    others = [name for name in unnamed if name not in names]
    if len(others) == 1 and _MARKS.keys() <= {*names.values()}:
        names[others[0]] = "how"
    for old, new in names.items():
        if new not in root.members:
            root.members[new] = root.members.pop(old)
