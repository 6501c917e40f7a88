"""A scene as a CHILL tape."""

from __future__ import annotations

from typing import Any

from radarcodec._scenes.expected import Expected, Sample
from radarcodec._scenes.scanning import PPI, RHI, SECTOR, VARIATIONS, VERTICAL
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec.formats.chill._sample.fields import fields_of
from radarcodec.formats.chill._sample.housekeeping import Settings, housekeeping_of, settings_of
from radarcodec.formats.chill._tape_blocks import tape_of
from radarcodec.formats.uf._sample.headers import mandatory_header
from radarcodec_generated.chill import records as chill

_FRAMINGS: dict[str, tuple[Any, Any]] = {
    "a SIMH image": (chill.SimhTape, chill.SimhBlock),
    "4-byte counts": (chill.FortranTape, chill.FortranBlock),
    "none": (chill.BareTape, None),
    "2-byte counts": (chill.ShortTape, chill.ShortBlock),
    "little-endian 2-byte counts": (chill.ShortLittleTape, chill.ShortLittleBlock),
}


def make(scene: Scene) -> Sample:
    site = scene.site()
    has_headers = not scene.has("no-sweep-headers", "the CU records are left out", irregular=True)
    expected = Expected(site) if has_headers else Expected()
    comment = scene.choose("comment", ("first", "absent", "between rays"))
    records: list[Any] = []
    if comment == "first":
        records.append(chill.Comment(text="A synthetic storm from radarcodec"))
    rays_before, last = 0, None
    for sweep in scene.scan(
        *VARIATIONS, modes=(PPI, SECTOR, RHI, VERTICAL), gate_lengths=(250, 150, 75)
    ):
        settings = settings_of(scene, sweep, has_headers)
        header = _sweep_header(
            scene, sweep, settings, mandatory_header(sweep, 0, site, rays_before)
        )
        states, stored = housekeeping_of(scene, sweep, settings, rays_before, last)
        if not has_headers or header.mandatory.time_zone != "UT":
            stored["time"] = None
        expected.sweep(sweep, **stored)
        fields = fields_of(scene, sweep, settings, expected)
        rays: list[Any] = [
            chill.Ray(housekeeping=state, fields=own)
            for state, own in zip(states, fields, strict=True)
        ]
        if comment == "between rays":
            rays.insert(1, chill.Comment(text="CD CU Cc: hail at the site"))
        if scene.has("unknown-record", "a record is of an unknown type", irregular=True):
            rays.insert(1, chill.UnknownRecord(content=bytes(10)))
        records += [header] * has_headers + rays
        rays_before, last = rays_before + sweep.rays, settings
    return expected.sample(_framed(scene, records))


def _sweep_header(
    scene: Scene, sweep: SceneSweep, settings: Settings, words: dict[str, Any]
) -> chill.SweepHeader:
    if scene.has("local-time", "the CU records name a local time zone"):
        words["time_zone"] = "CS"
    header = chill.SweepHeader(mandatory=chill.MandatoryHeader(**words))
    is_full = scene.has("full-sweep-headers", "the CU records have field headers")
    if is_full or settings.is_early:
        speed = chill.VelocityWords(nyquist=round(settings.nyquist[0] * 256), flag="")
        for name, specific in (("DM", chill.PowerWords()), ("VE", speed)):
            body = chill.FieldBody(
                scale=256,
                centre_offset=round(settings.origin),
                gate_spacing=round(settings.gate_length),
                gate_count=sweep.gates,
                prt=1040,
                specific=specific,
            )
            header.fields.append(chill.Field(name=name, body=body))
        header.fields_in_ray = len(header.fields)
    return header


def _framed(scene: Scene, records: list[Any]) -> Any:
    tape, block = scene.choose("framing", _FRAMINGS)
    if block is None:
        return tape(records=records)
    if scene.has("one-record-blocks", "each block holds one record"):
        blocks = [block(records=[record]) for record in records]
    else:
        full: Any = tape_of(records, "fortran")
        blocks = [block(records=own.records) for own in full.blocks]
    if tape is chill.SimhTape:
        if scene.has("leading-tape-mark", "a tape mark comes before the first block"):
            blocks.insert(0, chill.TapeMark())
        blocks += [chill.TapeMark(), chill.TapeMark()]
    return tape(blocks=blocks)
