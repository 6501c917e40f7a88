"""A scene's first sweep as a netCDF classic file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from radarcodec._scenes.expected import Sample
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SPANS, SceneSweep
from radarcodec.formats.netcdf3._editing import add_variable, attribute
from radarcodec_generated.netcdf3.enums import DataType, Version
from radarcodec_generated.netcdf3.formulas import ATTRIBUTE_VALUES_CASES
from radarcodec_generated.netcdf3.records import Attribute, Dimension, File
from radarcodec_generated.quantities import QUANTITIES

_NUMBERS = {
    DataType(code): dtype.newbyteorder("=")
    for code, dtype in ATTRIBUTE_VALUES_CASES.items()
    if dtype.kind != "S"
}
_GRID = ("azimuth", "distance")


class _Planned(NamedTuple):
    name: str
    dimensions: Sequence[str]
    data: NDArray[Any]
    attributes: dict[str, Any]


def make(scene: Scene) -> Sample:
    """The values are each variable's, as stored."""
    versions = sorted(Version, key=lambda own: own != Version.OFFSET_64)
    version = scene.choose("version", versions)
    sweep = scene.scan()[0]
    planned = [*_coordinates(sweep), *_fields(scene, sweep, version), *_others(scene, sweep)]
    is_unlimited = not scene.has("no-unlimited", "no dimension is unlimited")
    if is_unlimited:
        planned = _recorded(scene, planned)
    if scene.has("reversed-variables", "the fields are listed before the other variables"):
        planned.reverse()
    lengths = dict.fromkeys(_GRID, 1)
    for own in planned:
        lengths |= zip(own.dimensions, own.data.shape, strict=True)
    if is_unlimited:
        lengths["azimuth"] = 0
    if scene.has(
        "reversed-dimensions", "the dimensions are listed in reverse, after an unused one"
    ):
        lengths = {"unused": 70_000} | dict(reversed(lengths.items()))
    dimensions = [Dimension(name=name, length=length) for name, length in lengths.items()]
    root = File(version=version, dimensions=dimensions, attributes=_attributes(scene, version))
    for own in planned:
        add_variable(root, *own)
    _space_out(scene, root)
    return Sample(root, {own.name: own.data for own in planned if own.data.dtype.kind != "S"})


def _types_of(version: int) -> list[DataType]:
    return [own for own in _NUMBERS if own <= DataType.DOUBLE or version == Version.DATA_64]


def _coordinates(sweep: SceneSweep) -> Iterator[_Planned]:
    yield _Planned("distance", ["distance"], sweep.ranges(), {"units": "m"})
    yield _Planned("azimuth", ["azimuth"], sweep.azimuth, {"units": "degree"})


def _fields(scene: Scene, sweep: SceneSweep, version: int) -> Iterator[_Planned]:
    types = sorted(_types_of(version), key=lambda own: own != DataType.FLOAT)
    chosen = scene.choose("type of a field", [own for own in types if own <= DataType.DOUBLE])
    if wide := {own.name: own for own in types if own > DataType.DOUBLE}:
        chosen = scene.choose("type that CDF-5 adds", {"unused": chosen} | wide)
    is_whole = scene.has("several-fields", "there are several fields, each of another type")
    for index, quantity in enumerate(sweep.quantities if is_whole else sweep.quantities[:1]):
        dtype = _NUMBERS[types[(types.index(chosen) + index) % len(types)]]
        attributes: dict[str, Any] = {"units": QUANTITIES[quantity].units}
        if dtype.kind == "f":
            data = sweep.echoes(quantity).astype(dtype)
        else:
            # So that 64-bit codes are exact as floats.
            limits = max(np.iinfo(dtype).min, -(2**52)), min(np.iinfo(dtype).max, 2**52)
            low, high = SPANS[quantity]
            gain, offset = (high - low) / (limits[1] - limits[0]), (low + high) / 2
            offset = offset if limits[0] else low
            data = sweep.coded(quantity, gain, offset, dtype, {"missing": 99}, limits).codes
        if scene.has("packing-attributes", "a field has scale_factor, add_offset and _FillValue"):
            attributes |= {"scale_factor": 0.5, "add_offset": -32.0, "_FillValue": data.flat[0]}
        if scene.has("bare-fields", "a field has no attributes"):
            attributes = {}
        names = {"short": quantity, "in UTF-8": f"{quantity}_é°", "long": quantity.ljust(200, "_")}
        yield _Planned(scene.choose("name of a field", names), _GRID, data, attributes)


def _others(scene: Scene, sweep: SceneSweep) -> Iterator[_Planned]:
    def counting(dtype: str, *shape: int) -> NDArray[Any]:
        return np.resize(np.arange(-120, 127, dtype=dtype), shape)

    if scene.has("scalars", "some variables have no dimensions"):
        yield _Planned("volume", [], np.array(-scene.sweeps, "i2"), {})
        yield _Planned("start", [], np.array(scene.start.timestamp()), {})
    if scene.has("odd-sizes", "fixed variables do not fill a whole number of words"):
        yield _Planned("bytes", ["five"], counting("i1", 5), {})
        yield _Planned("shorts", ["five"], counting("i2", 5), {})
    if scene.has("repeated-dimension", "a variable has one dimension twice"):
        yield _Planned("covariance", ["three", "three"], counting("f4", 3, 3), {})
    if scene.has("three-dimensions", "a variable has three dimensions"):
        yield _Planned("spectra", [*_GRID, "three"], counting("i2", sweep.rays, sweep.gates, 3), {})
    if scene.has("characters", "some variables hold characters"):
        letters = np.frombuffer(b"storm", "S1")
        yield _Planned("name", ["five"], letters, {})
        yield _Planned("mode", ["azimuth", "five"], np.tile(letters, (sweep.rays, 1)), {})
    # The last along the rays, so that it is the one whose records are not padded.
    if scene.has("byte-per-ray", "a variable has one byte for each ray"):
        yield _Planned("transition", ["azimuth"], counting("i1", sweep.rays), {})
    many = 260 * scene.has("many-variables", "there are more than 255 variables and dimensions")
    yield from (_Planned(f"v{n}", [f"d{n}"], np.array([n], "i4"), {}) for n in range(many))


def _recorded(scene: Scene, planned: list[_Planned]) -> list[_Planned]:
    """With as many of the variables along the unlimited dimension, and records, as are chosen."""
    growing = [own.name for own in planned if "azimuth" in own.dimensions]
    kept = scene.choose(
        "count of record variables", {"several": growing, "one": growing[-1:], "none": []}
    )
    if kept and scene.has("only-records", "there are no fixed variables"):
        planned = [own for own in planned if own.name in growing]
    count = scene.choose("count of records", {"several": None, "one": 1, "none": 0}) if kept else 0
    return [
        own._replace(data=own.data[:count]) if own.name in kept else own
        for own in planned
        if own.name in kept or own.name not in growing
    ]


def _attributes(scene: Scene, version: int) -> list[Attribute]:
    title = {"title": "A synthetic storm from radarcodec"}
    typed = {
        f"{own.name.lower()}s": np.arange(3, dtype=_NUMBERS[own]) for own in _types_of(version)
    }
    sets: dict[str, dict[str, Any]] = {
        "one text": title,
        "empty": {},
        "numbers of every type": typed | title,
        "texts of every length": {"n" * n: "x" * n for n in range(1, 5)} | {"unit": "°C"},
        "ones without values": {"comment": "", "flags": np.empty(0, "i2")} | title,
        "one longer than 65535 bytes": {"history": "Made again. " * 5500},
    }
    chosen = scene.choose("set of global attributes", sets)
    return [attribute(name, value) for name, value in chosen.items()]


def _space_out(scene: Scene, root: File) -> None:
    def grows(variable: Any) -> bool:
        return any(not root.dimensions[index].length for index in variable.dimension_ids[:1])

    if scene.has("header-space", "there is free space after the header"):
        root.header_padding = bytes(36)
    fixed = [own for own in root.variables if not grows(own)]
    if fixed and scene.has("gaps", "there is free space after each fixed variable"):
        for variable in fixed:
            variable.data_padding = b"\x81" * (8 + -variable.data.nbytes % 4)
    is_counted = not any(map(grows, root.variables))
    if not is_counted and scene.has("streaming", "the header leaves the count of records open"):
        root.record_count = -1 if root.version == Version.DATA_64 else 0xFFFFFFFF
