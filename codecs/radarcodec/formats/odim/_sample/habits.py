"""What real files do against the standard."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from radarcodec.formats.odim._sample.plan import Plan
from radarcodec.runtime.containers.datatypes import STRING, DataType, text_array
from radarcodec.runtime.containers.nodes import Attribute, Group, Node, walk

Change = Callable[[Attribute], Attribute]


def _numbers(**types: str) -> Change:
    """`types` has the new type for each kind of number."""

    def change(old: Attribute) -> Attribute:
        if old.data is None or old.data.shape or old.type.dtype.kind not in types:
            return old
        with np.errstate(all="ignore"):
            data = old.data.astype(types[old.type.dtype.kind])
        is_kept = data.dtype.kind != "i" or data == old.data
        return Attribute(DataType(data.dtype), data) if is_kept else old

    return change


def _of_variable_length(old: Attribute) -> Attribute:
    return Attribute(STRING, text_array(old.value, STRING.dtype)) if old.type.is_text else old


def _unterminated(old: Attribute) -> Attribute:
    if not old.type.is_text:
        return old
    data = text_array(old.value)
    return Attribute(replace(old.type, dtype=data.dtype, padding="nullpad"), data)


def _as_array(old: Attribute) -> Attribute:
    return old if old.data is None else Attribute(old.type, np.atleast_1d(old.data))


_ATTRIBUTES: dict[str, Change] = {
    "of 32 bits": _numbers(f="f4", i="i4"),
    "with whole numbers as integers": _numbers(f="i8"),
    "with integers as reals": _numbers(i="f8"),
    "with text of variable length": _of_variable_length,
    "with unterminated text": _unterminated,
    "as arrays of one": _as_array,
}
_LEFT_OUT = {
    "Conventions": ("Conventions",),
    "gain and offset": ("gain", "offset"),
    "undetect": ("undetect",),
    "a1gate": ("a1gate",),
    "a sweep's end": ("enddate", "endtime"),
    "an image's marks": ("CLASS", "IMAGE_VERSION"),
}


def depart(plan: Plan, root: Group) -> None:
    scene = plan.scene
    usual: dict[str, Change | None] = {"as the standard says": None}
    if change := scene.choose("storage of attributes", usual, _ATTRIBUTES):
        for node in _nodes(root):
            node.attributes.update({name: change(own) for name, own in node.attributes.items()})
    nothing: dict[str, tuple[str, ...]] = {"none": ()}
    for name in scene.choose("missing attribute", nothing, _LEFT_OUT):
        for node in _nodes(root):
            node.attributes.pop(name, None)
    if scene.has("numbering-gap", "the datasets' numbers have a gap", irregular=True):
        last = len(plan.sweeps)
        moved = root.members[f"dataset{last}"]
        # A palette is pointed at by its path.
        if isinstance(moved, Group) and not any("PALETTE" in n.attributes for n in _nodes(moved)):
            root.members[f"dataset{last + 2}"] = root.members.pop(f"dataset{last}")


def _nodes(root: Group) -> Iterator[Node]:
    return (member for _, member in walk(root) if isinstance(member, Node))
