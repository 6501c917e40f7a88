"""The ways of storing one and the same content in netCDF."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._scenes.expected import Sample
from radarcodec._scenes.scene import Scene
from radarcodec.formats._cfradial.sample.extras import add_extras
from radarcodec.formats._cfradial.sample.irregular import depart
from radarcodec.formats._cfradial.sample.making import Making
from radarcodec.formats._cfradial.sample.times import separator
from radarcodec.runtime.containers.datatypes import STRING, DataType, text_array, type_of
from radarcodec.runtime.containers.netcdf_model import texts_of
from radarcodec.runtime.containers.nodes import (
    DEFLATE,
    FLETCHER32,
    SHUFFLE,
    Attribute,
    Dimension,
    Group,
    Storage,
    Variable,
    walk,
)
from radarcodec.runtime.tree.building import complete

_INSTANTS = ("time_coverage_start", "time_coverage_end", "time_reference")
_PADDINGS = {"NULs": b"\0", "spaces": b" ", "none": b""}


def finished(
    making: Making, root: Any, container: str = "netcdf4", without: Sequence[str] = ()
) -> Sample:
    """`without` names optional items that the builder would add."""
    scene, has = making.scene, making.scene.has
    add_extras(making, root)
    complete(root)
    for name in without:
        setattr(root, name, None)
    _separate(root, separator(making))
    depart(making, root)
    groups = [own for _, own in walk(root._node) if isinstance(own, Group)]
    if making.spec != "cfradial2" or making.version == "2.0":
        _store_texts(scene, groups, is_usual_as_strings=making.spec == "cfradial2")
    if has("metadata-fill-values", "the variables of metadata have a _FillValue"):
        _give_fill_values(groups)
    if "n_points" not in root.dimensions and has("unlimited-time", "time is unlimited"):
        for group in (own for own in groups if "time" in own.dimensions):
            group.dimensions["time"] = replace(group.dimensions["time"], unlimited=True)
    if container.startswith("netcdf4"):
        _store_arrays(scene, groups)
    if container == "netcdf4" and has("string-attributes", "attributes are of the type string"):
        _make_attributes_strings(root._node)
    if has("reversed-members", "dimensions, variables and groups are stored in reverse order"):
        for group in groups:
            _reverse(group.members)
            _reverse(group.dimensions)
    # Or the builder would put back what has been left out.
    root._context.in_document = True
    return making.expected.sample(root, container=container)


def _variables(groups: list[Group]) -> Iterator[tuple[Group, str, Variable]]:
    for group in groups:
        members = group.members.items()
        yield from ((group, name, own) for name, own in members if isinstance(own, Variable))


def _separate(root: Any, character: str) -> None:
    for name in (own for own in _INSTANTS if character != "T" and own in root.members):
        root.members[name] = root.members[name].values().item().replace("T", character)


def _store_texts(scene: Scene, groups: list[Group], is_usual_as_strings: bool) -> None:
    if is_usual_as_strings and not scene.has("characters", "texts are arrays of characters"):
        return
    padding = scene.choose("padding of texts", _PADDINGS)
    if padding == b"\0" and not is_usual_as_strings:
        return
    for group in groups:
        for name in [own for own in group.dimensions if own.startswith("string_length")]:
            del group.dimensions[name]
    for _, _, variable in _variables(groups):
        if not variable.type.is_text:
            continue
        texts = np.char.encode(texts_of(variable))
        length = max(texts.itemsize, 1) + 5 * len(padding)
        padded = b"".join(text.ljust(length, padding or b"\0") for text in texts.flat)
        axis = f"string_length_{length}"
        groups[0].dimensions[axis] = Dimension(length)
        variable.axes = (*variable.axes[: texts.ndim], axis)
        variable.data = np.frombuffer(padded, "S1").reshape(*texts.shape, length)
        variable.type = type_of(variable.data)


def _give_fill_values(groups: list[Group]) -> None:
    """As in the example of section 9."""
    for _, name, variable in _variables(groups):
        is_marked = {"_FillValue", "missing_value"} & {*variable.attributes}
        if variable.type.is_number and not is_marked and name not in ("time", "range"):
            fill = np.array([-128 if variable.data.itemsize == 1 else -9999], variable.data.dtype)
            variable.attributes["_FillValue"] = Attribute(DataType(fill.dtype), fill)


def _store_arrays(scene: Scene, groups: list[Group]) -> None:
    filters = ((FLETCHER32, 0, ()), (SHUFFLE, 1, ()), (DEFLATE, 1, (9,)))
    is_chunked = scene.has("small-chunks", "fields are compressed in several shuffled chunks")
    is_big = scene.has("big-endian", "netCDF-4 variables are big-endian")
    for _, _, variable in _variables(groups):
        if variable.type.is_number and is_big:
            variable.data = variable.data.astype(variable.data.dtype.newbyteorder(">"))
            variable.type = type_of(variable.data)
        if is_chunked and "coordinates" in variable.attributes:
            chunks = tuple(size * 2 // 5 + 1 for size in variable.shape)
            variable.storage = Storage(chunks=chunks, filters=filters)


def _make_attributes_strings(root: Group) -> None:
    for _, node in walk(root):
        assert isinstance(node, Group | Variable)
        for name, attribute in list(node.attributes.items()):
            if attribute.type.is_text:
                texts = np.array(attribute.value, object).ravel()
                node.attributes[name] = Attribute(STRING, text_array(texts, STRING.dtype))


def _reverse(entries: Any) -> None:
    for name in reversed(list(entries)):
        entries[name] = entries.pop(name)
