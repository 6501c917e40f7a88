"""A scene as a Universal Format file."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._scenes.expected import Expected, Sample
from radarcodec._scenes.scanning import PPI, RHI, SECTOR, VARIATIONS, VERTICAL
from radarcodec._scenes.scene import Scene
from radarcodec.formats.uf._sample.fields import fields_of
from radarcodec.formats.uf._sample.headers import varied_headers
from radarcodec_generated.uf import records as uf
from radarcodec_generated.uf.enums import GateGeometry

_FRAMINGS: dict[str, tuple[Any, Any]] = {
    "4-byte counts": (uf.FortranTape, uf.FortranBlock),
    "none": (uf.BareTape, None),
    "2-byte counts": (uf.ShortTape, uf.ShortBlock),
    "little-endian 4-byte counts": (uf.SimhTape, uf.SimhBlock),
    "little-endian 2-byte counts": (uf.ShortLittleTape, uf.ShortLittleBlock),
}
_MISSING = {"-32768": -32768, "-32767": -32767, "-9999": -9999, "32767": 32767}


def make(scene: Scene) -> Sample:
    site = scene.site()
    expected, records = Expected(site), list[uf.UfRecord]()
    sweeps = scene.scan(
        *VARIATIONS, modes=(PPI, SECTOR, RHI, VERTICAL), gate_lengths=(250, 75, 1000)
    )
    rays_before = 0
    for sweep in sweeps:
        if scene.has("before-1971", "the year is before 1971, and so has four digits"):
            years = np.timedelta64((scene.start.year - 1965) * 365, "D")
            sweep = replace(sweep, time=sweep.time - years)
        missing = scene.choose("missing value", _MISSING)
        if sweep.index % 2 and scene.has("missing-by-sweep", "the sweeps differ in missing value"):
            missing = -32000
        headers, stored = varied_headers(scene, sweep, site, rays_before, missing, expected)
        fields, nyquist = fields_of(scene, sweep, missing, expected)
        expected.sweep(sweep, **stored, nyquist_velocity=nyquist)
        for header, own in zip(headers, fields, strict=True):
            records += _records(scene, header, own, len(records))
        rays_before += sweep.rays
    return expected.sample(_framed(scene, records))


def _records(
    scene: Scene, header: dict[str, Any], fields: list[uf.Field], before: int
) -> list[uf.UfRecord]:
    """Those of one ray."""
    is_split = scene.has("split-rays", "the fields of a ray are spread over two records")
    parts = [fields[:1], fields[1:]] if is_split and len(fields) > 1 else [fields]
    for part in parts:
        _lay_out(scene, part)
    where = {"none": 0, "in the first record": 1, "in every record": 1 << 15}
    with_optional = scene.choose("optional header", where)
    has_local = scene.has("local-use-header", "records have a local-use header")
    is_long = scene.has("long-mandatory-header", "the mandatory header has extra words", True)
    mandatory = uf.MandatoryHeader(**header)
    return [
        uf.UfRecord(
            mandatory=replace(mandatory, record_number=before + number, record_in_ray=number),
            mandatory_extra=bytes(4 * is_long),
            optional=_optional_header(scene) if before + number <= with_optional else None,
            # Its length changes, so the data header moves from record to record.
            local_use=b"AZ\x01\x40" * (1 + before % 3) * has_local,
            fields_in_ray=len(fields),
            records_in_ray=len(parts),
            fields=part,
        )
        for number, part in enumerate(parts, 1)
    ]


def _lay_out(scene: Scene, fields: list[uf.Field]) -> None:
    """The pointers set here give only the order. Writing works out the true ones."""
    order = scene.choose("order in a record", ("field by field", "headers first", "backward"))
    has_gaps = scene.has("gaps", "unused words follow the gates of each field")
    for place, field in enumerate(fields[::-1] if order == "backward" else fields):
        field.pointer = 1000 + 100 * place
        if field.body.gates is not None:
            field.body.data_pointer = field.pointer + (5000 if order == "headers first" else 50)
            field.body.after_gates = b"\x7f" * 6 * has_gaps


def _optional_header(scene: Scene) -> uf.OptionalHeader:
    return uf.OptionalHeader(
        project_name="SAMPLE",
        baseline_azimuth=100 * 64,
        baseline_elevation=64,
        volume_hour=scene.start.hour,
        volume_minute=scene.start.minute,
        volume_second=scene.start.second,
        tape_name="TAPE1",
        gate_geometry=GateGeometry.CONSTANT_IN_RAY,
    )


def _framed(scene: Scene, records: list[uf.UfRecord]) -> Any:
    tape, block = scene.choose("framing", _FRAMINGS)
    is_swapped = scene.has("little-endian", "the words are little-endian", irregular=True)
    endian = "little" if is_swapped else "big"
    if block is None:
        return tape(records=records, endian=endian)
    blocks = [block(records=[record]) for record in records]
    if tape is uf.SimhTape and scene.has("tape-marks", "a tape image ends with two tape marks"):
        blocks += [uf.TapeMark(), uf.TapeMark()]
    return tape(blocks=blocks, endian=endian)
