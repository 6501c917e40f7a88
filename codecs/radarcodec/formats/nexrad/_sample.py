"""A scene as NEXRAD Level II, in message 31."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._scenes.scene import SECONDS_PER_SWEEP, Sample, Scene
from radarcodec.formats.nexrad._update.moments import USUAL
from radarcodec.formats.nexrad._volume.records import RADIALS_IN_RECORD
from radarcodec.formats.nexrad._volume.settings import DAY
from radarcodec.formats.nexrad._volume.sweeps import MOMENTS
from radarcodec_generated.nexrad import records
from radarcodec_generated.nexrad.enums import RadialState, Waveform

_STATION, _PATTERN, _TOWER = "KXMP", 215, 20
_METADATA_FRAMES, _POINTERS, _FEWEST_COMPRESSED = 134, 10, 90
_NAMES = {quantity: name for name, (quantity, _) in MOMENTS.items()}


def make(scene: Scene) -> Sample:
    values, radials = scene.expected_geometry(), []
    first = (scene.gate_length + 1) // 2
    for sweep in range(scene.sweeps):
        moments = []
        for quantity in (own for own in scene.quantities if own in _NAMES):
            name = _NAMES[quantity]
            scale, offset, bits = USUAL[name]
            if name == "ZDR":
                scale, offset, bits = scene.choose("ZDR", [USUAL[name], (16, 128, 8)])
            packing = (1 / scale, -offset / scale, f"u{bits // 8}")
            codes, meant = scene.packed(sweep, quantity, *packing, 0)
            if (too_low := (codes < 2) & (meant == meant)).any():
                codes[too_low], meant[too_low] = 2, (2 - offset) / scale
            head = {"name": name, "scale": scale, "offset": offset, "word_size": bits}
            moments.append(
                (head | {"first_range": first, "gate_spacing": scene.gate_length}, codes)
            )
            values |= scene.expected_field(sweep, name, meant)
            values[f"sweep_{sweep}/{name}/range"] = scene.ranges() + first - scene.gate_length / 2
        radials += [_radial(scene, sweep, ray, moments) for ray in range(scene.rays)]
    radials[-1].state, radials[0].state = RadialState.VOLUME_END, RadialState.VOLUME_START
    header = records.VolumeHeader(day=radials[0].day, time=radials[0].time, station=_STATION)
    # Small files are left plain, where a fuzzer reaches every field.
    is_compressed = scene.rays >= _FEWEST_COMPRESSED and scene.choose("compressed", [True, False])
    metadata = _metadata(scene, _METADATA_FRAMES if is_compressed else 2)
    if not is_compressed:
        return Sample(records.PlainArchive(header=header, messages=metadata + radials), values)
    starts = range(0, len(radials), RADIALS_IN_RECORD)
    parts = [metadata, *(radials[start : start + RADIALS_IN_RECORD] for start in starts)]
    packed = [
        records.CompressedRecord(content=records.RecordContent(messages=own)) for own in parts
    ]
    packed[-1].control = -1
    return Sample(records.Archive(header=header, records=packed), values)


def _metadata(scene: Scene, frames: int) -> list[Any]:
    """Some readers count on the places of the pattern and the status among the frames."""
    cuts = [
        records.Cut(
            elevation=round(scene.elevation(sweep) * 32768 / 180) % 65536,
            waveform=Waveform.DOPPLER_ALONE,
            super_resolution=int(scene.rays == 720),
            azimuth_rate=round(360 / SECONDS_PER_SWEEP * 32768 / 45),
            doppler_prf_1=5,
            doppler_pulses_1=54,
        )
        for sweep in range(scene.sweeps)
    ]
    size = 11 + 23 * len(cuts)
    pattern = records.Pattern(
        halfwords=8 + size, pattern_halfwords=size, pattern_number=_PATTERN, cuts=cuts
    )
    status = records.Status(
        halfwords=68,
        processing_options=0,
        downloaded_pattern=0,
        status_version=0,
        activity=16,
        operability=2,
        pattern_number=_PATTERN,
        alarms=np.zeros(14, np.uint16),
    )
    unused: dict[str, Any] = {"halfwords": 0, "channel": 0, "segment_count": 0, "segment_number": 0}
    return [*(records.OtherMessage(**unused) for _ in range(frames - 2)), pattern, status]


def _radial(scene: Scene, sweep: int, ray: int, moments: list[tuple[Any, Any]]) -> records.Radial:
    latitude, longitude, altitude = scene.site()
    day, time = divmod(round(scene.time(sweep, ray).timestamp() * 1000), DAY)
    blocks: list[Any] = [
        records.VolumeBlock(
            latitude=latitude,
            longitude=longitude,
            site_height=altitude - _TOWER,
            tower_height=_TOWER,
            pattern_number=_PATTERN,
            zdr_bias=0,
            spare=bytes(6),
        ),
        records.ElevationBlock(attenuation=-12),
        records.RadialBlock(
            unambiguous_range=1480,
            nyquist=round(scene.nyquist_velocity * 100),
            calibration_h=0,
            calibration_v=0,
        ),
    ]
    slots: list[Any] = [records.Slot(block=block) for block in blocks]
    for head, codes in moments:
        moment = records.Moment(**head, gates=codes[ray])
        slots.append(records.Slot(block=moment, after_block=bytes(codes[ray].nbytes % 2)))
    ends = {scene.rays - 1: RadialState.CUT_END, 0: RadialState.CUT_START}
    return records.Radial(
        sequence_number=(sweep * scene.rays + ray) % 65536,
        sent_day=day + 1,
        sent_time=time,
        station=_STATION,
        day=day + 1,
        time=time,
        radial_number=ray + 1,
        azimuth=float(scene.azimuths(sweep)[ray]),
        azimuth_spacing=1 if scene.rays > 540 else 2,
        state=ends.get(ray, RadialState.INTERMEDIATE),
        cut_number=sweep + 1,
        sector=1,
        elevation=scene.elevation(sweep),
        slots=slots,
        gap=bytes(4 * (_POINTERS - len(slots))),
    )
