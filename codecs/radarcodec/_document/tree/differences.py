"""Where two trees differ."""

from __future__ import annotations

from collections.abc import Iterator

from radarcodec._document.rows import Difference
from radarcodec.runtime.containers.differences import differences
from radarcodec.runtime.containers.files import Container, Hdf5File
from radarcodec.runtime.containers.nodes import child_path


def compare(left: Container, right: Container, is_netcdf: bool) -> Iterator[Difference]:
    if left.name != right.name:
        yield Difference("container", left.name, right.name)
    attribute_path = (lambda path, name: f"{path}:{name}") if is_netcdf else child_path
    for change in differences(left.root, right.root, attribute_path):
        yield Difference(*change)


def judge_rebuild(original: memoryview, rebuilt: bytes) -> tuple[bool, str]:
    first, second = Hdf5File(original), Hdf5File(memoryview(rebuilt))
    for path, before, after in differences(first.root, second.root):
        return False, f"differs at {path}: {before} became {after}"
    return True, f"the same content, rebuilt from values into {len(rebuilt)} bytes"
