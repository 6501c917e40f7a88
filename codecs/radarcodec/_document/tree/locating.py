"""Finding the bytes of what a path names."""

from __future__ import annotations

from radarcodec._document.tree.paths import resolve
from radarcodec.runtime.containers.files import Container
from radarcodec.runtime.containers.nodes import Spot, Variable
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.views import GroupView


def bytes_of(root: GroupView, container: Container, path: str) -> range:
    """An attribute's values, a group's header, or the first of the values that an index selects."""
    place, *others = resolve(root, path)
    if others:
        raise RadarCodecError(expected="the path of one item", found=f"{1 + len(others)} of them")
    if not place.exists:
        raise place.unknown()
    spot = Spot(place.owner._path, place.name) if place.attribute else Spot(place.path)
    node = None if place.attribute else getattr(place.owner.members[place.name], "_node", None)
    if isinstance(node, Variable):
        steps = (*place.index, *[0] * (len(node.shape) - len(place.index)))
        try:
            chosen = [range(size)[step] for size, step in zip(node.shape, steps, strict=True)]
            first = tuple(own if isinstance(own, int) else own[0] for own in chosen)
        except (IndexError, ValueError):
            problem = f"this selects nothing in an array shaped {node.shape}"
            raise RadarCodecError(problem, path=place.path) from None
        spot = Spot(place.path, None, first)
    if not (extent := container.locator()(spot)):
        raise RadarCodecError("the file has no bytes of its own for this", path=place.path)
    return extent
