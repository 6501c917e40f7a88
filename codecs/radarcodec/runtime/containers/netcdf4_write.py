"""Writing netCDF-4. The netCDF library defines the structure; values go in as edits to that."""

from __future__ import annotations

import tempfile
import threading
from pathlib import Path
from typing import Any

import numpy as np

from radarcodec.runtime.containers.edited import is_reshaped, kept_members
from radarcodec.runtime.containers.hdf5_read import Image, read_root
from radarcodec.runtime.containers.hdf5_write import (
    apply_edits,
    compacted,
    fill_in,
    storage_for,
)
from radarcodec.runtime.containers.libraries import reporting, require
from radarcodec.runtime.containers.netcdf4_read import NetcdfObject
from radarcodec.runtime.containers.netcdf_model import check_model, dimension_in
from radarcodec.runtime.containers.nodes import (
    DEFLATE,
    FLETCHER32,
    SHUFFLE,
    Dimension,
    Group,
    Link,
    Node,
    Variable,
    child_path,
    walk,
)
from radarcodec.runtime.errors import RadarCodecError

_REFUSED = "netCDF cannot write this"
_BYTE_ORDERS = {">": "big", "<": "little"}
# The library keeps global state without a lock of its own.
_LIBRARY = threading.Lock()


def write_file(root: Group, classic_model: bool = False) -> bytes:
    check_model(root, "the classic model" if classic_model else "")
    return _define_and_fill(None, root, classic_model)


def edited_file(original: memoryview, root: Group, classic_model: bool) -> bytes:
    """In place, unless a variable or dimension goes or changes shape: netCDF cannot do that."""
    added = False
    for _, node in kept_members(root):
        assert node.origin is not None
        if isinstance(node, Variable):
            redefined = is_reshaped(node) or (
                node.has_loaded("axes") and node.axes != node.origin.axes()
            )
        elif isinstance(node, Group):
            changed = node.members.changed if node.has_loaded("members") else set()
            before = node.origin.dimensions() if node.has_loaded("dimensions") else {}
            after = node.dimensions if node.has_loaded("dimensions") else {}
            redefined = not changed.isdisjoint(node.origin.member_names()) or any(
                after.get(name) != dimension for name, dimension in before.items()
            )
            added |= any(name in node.members for name in changed) or len(after) > len(before)
        else:
            continue
        if redefined:
            written = write_file(root, classic_model)
            # The library leaves spare room, which can outweigh a small variable that is gone.
            is_smaller = len(written) < len(original)
            return written if is_smaller else min(written, compacted(memoryview(written)), key=len)
    edited = apply_edits(original, root, add_members=False)
    if not added:
        return edited
    for path, member in walk(root):
        if isinstance(member, Link) or (isinstance(member, Variable) and member.elsewhere):
            raise RadarCodecError(
                "cannot add to a netCDF file that holds links, which the library would follow",
                path=path,
            )
    check_model(root, "the classic model" if classic_model else "", only_new=True)
    try:
        return _define_and_fill(edited, root, classic_model)
    except _NotExtensibleError:
        return write_file(root, classic_model)


class _NotExtensibleError(Exception):
    """The library adds only to files that keep the order in which their members were made."""


def _define_and_fill(start: bytes | None, root: Group, classic_model: bool) -> bytes:
    library = require("netCDF4", "netcdf", "adding variables to a netCDF-4 file")
    # The library's files in memory lack the creation order, so no program could add to them.
    with _LIBRARY, tempfile.TemporaryDirectory(prefix="radarcodec-") as folder:
        path = Path(folder, "draft.nc")
        if start is None:
            dataset = library.Dataset(path, "w", format="NETCDF4" + "_CLASSIC" * classic_model)
        else:
            path.write_bytes(start)
            try:
                dataset = library.Dataset(path, "r+")
            except OSError as error:
                raise _NotExtensibleError from error
        defined: dict[str, Node] = {"/": root} if start is None else {}
        with reporting(_REFUSED, "/"), dataset:
            _define(dataset, "/", [root], defined)
        skeleton = memoryview(path.read_bytes())
    pairs = [
        (target, defined[name])
        for name, target in walk(read_root(Image(skeleton), NetcdfObject))
        if name in defined and isinstance(target, Node)
    ]
    return fill_in(skeleton, root, pairs)


def _define(into: Any, path: str, groups: list[Group], defined: dict[str, Node]) -> None:
    group = groups[-1]
    for name, dimension in group.dimensions.items():
        if name not in into.dimensions:
            with reporting(_REFUSED, child_path(path, name)):
                into.createDimension(name, None if dimension.unlimited else dimension.size)
    for name, member in group.members.items():
        inner = child_path(path, name)
        with reporting(_REFUSED, inner):
            if isinstance(member, Group):
                if name not in into.groups:
                    into.createGroup(name)
                    defined[inner] = member
                _define(into.groups[name], inner, [*groups, member], defined)
            elif isinstance(member, Variable) and name not in into.variables:
                axes = [dimension_in(groups, axis) for axis in member.axes]
                into.createVariable(name, **_definition(member, axes, inner))
                defined[inner] = member


def _definition(variable: Variable, axes: list[Dimension | None], path: str) -> dict[str, Any]:
    type, storage = variable.type, storage_for(variable)
    definition: dict[str, Any] = {"datatype": str, "dimensions": variable.axes}
    if type.name == "string":
        return definition
    filters = {number: values for number, _, values in storage.filters}
    if unknown := filters.keys() - {DEFLATE, SHUFFLE, FLETCHER32}:
        raise RadarCodecError(f"cannot define a variable with filter {min(unknown)}", path=path)
    chunks = None
    if storage.chunks and len(storage.chunks) == len(axes):
        chunks = [
            size if axis is None or axis.unlimited else max(min(size, axis.size), 1)
            for size, axis in zip(storage.chunks, axes, strict=True)
        ]
    fill = variable.attributes.get("_FillValue")
    usable = fill and fill.type.is_number and fill.type.name == type.name and fill.data is not None
    return definition | {
        "datatype": type.dtype,
        "endian": _BYTE_ORDERS.get(type.dtype.byteorder, "native"),
        "chunksizes": chunks,
        "compression": "zlib" if DEFLATE in filters else None,
        "complevel": filters.get(DEFLATE, (0,))[0],
        "shuffle": SHUFFLE in filters,
        "fletcher32": FLETCHER32 in filters,
        "fill_value": fill.value if fill and usable and np.size(fill.value) == 1 else None,
    }
