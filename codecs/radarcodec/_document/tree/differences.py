"""Where two trees differ."""

from __future__ import annotations

from collections.abc import Iterator

from radarcodec._document.rows import Difference
from radarcodec.runtime.containers.differences import differences
from radarcodec.runtime.containers.files import Container
from radarcodec.runtime.containers.nodes import child_path


def compare(left: Container, right: Container, is_netcdf: bool) -> Iterator[Difference]:
    if left.name != right.name:
        yield Difference("container", left.name, right.name)
    attribute_path = (lambda path, name: f"{path}:{name}") if is_netcdf else child_path
    for change in differences(left.root, right.root, attribute_path):
        yield Difference(*change)
