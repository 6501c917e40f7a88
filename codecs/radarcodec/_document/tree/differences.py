"""Where two trees differ."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress

from radarcodec._document.rows import Difference
from radarcodec.runtime.containers.differences import differences
from radarcodec.runtime.containers.files import Container
from radarcodec.runtime.containers.nodes import Spot, child_path
from radarcodec.runtime.errors import RadarCodecError


def compare(left: Container, right: Container, is_netcdf: bool) -> Iterator[Difference]:
    if left.name != right.name:
        yield Difference("container", left.name, right.name)
    attribute_path = (lambda path, name: f"{path}:{name}") if is_netcdf else child_path
    sides: list[Callable[[Spot], int | None]] = []
    for path, before, after, spot in differences(left.root, right.root, attribute_path):
        sides = sides or [_offsets_in(left), _offsets_in(right)]
        yield Difference(path, before, after, sides[0](spot), sides[1](spot))


def _offsets_in(container: Container) -> Callable[[Spot], int | None]:
    """A tree that cannot be saved, or is damaged there, still differs, but at no offset."""
    try:
        locate = container.locator()
    except RadarCodecError:
        return lambda _: None

    def offset(spot: Spot) -> int | None:
        with suppress(RadarCodecError):
            extent = locate(spot)
            return None if extent is None else extent.start
        return None

    return offset
