"""A scene as a CSU-CHILL archive file."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._scenes.scene import BEAM_WIDTH, SECONDS_PER_SWEEP, Sample, Scene
from radarcodec.formats.chl._sweep_table import point_to_sweeps
from radarcodec.formats.chl._volume import NAMES
from radarcodec_generated.chl import enums, records
from radarcodec_generated.chl.enums import GateFormat, TypeHint

_WAVELENGTH = 11.0
_FIELDS = {
    "DBZH": (TypeHint.REFLECTIVITY, "dBZ", -32, 96),
    "VRADH": (TypeHint.VELOCITY, "m/s", -28, 28),
    "WRADH": (TypeHint.WIDTH, "m/s", 0, 14),
    "ZDR": (TypeHint.ZDR, "dB", -4, 9),
    "RHOHV": (TypeHint.CORRELATION, "-", 0, 2),
    "PHIDP": (TypeHint.PHIDP, "deg", -180, 360),
    "KDP": (TypeHint.KDP, "-", -3, 9),
}
_TYPES = {GateFormat.UNSIGNED_16: "<u2", GateFormat.UNSIGNED_8: "u1", GateFormat.FLOAT_32: "<f4"}


def make(scene: Scene) -> Sample:
    scales = [_scale(scene, bit, quantity) for bit, quantity in enumerate(scene.quantities)]
    blocks: list[Any] = [records.FileHeader(creator="radarcodec", sweep_table_offset=0), *scales]
    blocks += [_radar(scene), _processor(scene)]
    values = scene.expected_geometry()
    dtype = [(f"c{bit}", _TYPES[GateFormat(scale.format)]) for bit, scale in enumerate(scales)]
    for sweep in range(scene.sweeps):
        gates = np.zeros((scene.rays, scene.gates), dtype)
        for (column, kind), scale, quantity in zip(dtype, scales, scene.quantities, strict=True):
            if scale.format == GateFormat.FLOAT_32:
                gates[column] = meant = scene.echoes(sweep, quantity)
            else:
                rule = scale.data_factor / scale.field_factor, scale.data_bias / scale.field_factor
                gates[column], meant = scene.packed(sweep, quantity, *rule, kind, 0)
                meant[gates[column] == 0] = np.nan
            values |= scene.expected_field(sweep, scale.name, meant)
        blocks.append(_segment(scene, sweep))
        blocks += [
            records.Ray(
                azimuth=azimuth,
                elevation=scene.elevation(sweep),
                azimuth_width=360 / scene.rays,
                seconds=int(scene.time(sweep, ray).timestamp()),
                nanoseconds=scene.time(sweep, ray).microsecond * 1000,
                field_mask=(1 << len(scales)) - 1,
                ray_number=sweep * scene.rays + ray + 1,
                pulse_count=54,
                gates=gates[ray],
            )
            for ray, azimuth in enumerate(scene.azimuths(sweep).tolist())
        ]
        blocks.append(records.EventNotice(flags=1 << enums.EventFlag.ENDS_SWEEP, cause=0))
    root = records.File(blocks=[*blocks, records.SweepTable()])
    point_to_sweeps(root)
    return Sample(root, values)


def _scale(scene: Scene, bit: int, quantity: str) -> records.FieldScale:
    (hint, units, low, high), form = _FIELDS[quantity], scene.choose(quantity, list(_TYPES))
    steps = 254 if form == GateFormat.UNSIGNED_8 else 65534
    return records.FieldScale(
        format=form,
        minimum=low,
        maximum=high,
        bit_position=bit,
        type_hint=hint,
        field_factor=steps,
        data_factor=high - low,
        data_bias=low * steps - (high - low),
        name=next(name for name, own in NAMES.items() if own == quantity),
        units=units,
        description=hint.name.capitalize(),
    )


def _whole(kind: Any, **given: Any) -> Any:
    """A block in its full length, with zero for what is not given."""
    blank = kind()
    return kind(**{name: 0 for name in blank.__slots__ if getattr(blank, name) is None} | given)


def _radar(scene: Scene) -> Any:
    place = dict(zip(("latitude", "longitude", "altitude"), scene.site(), strict=True))
    beam = {"beam_width": BEAM_WIDTH, "antenna_gain_h": 43, "antenna_gain_v": 43}
    return _whole(
        records.RadarInfo, radar_name="Synthetic", wavelength=_WAVELENGTH, **place, **beam
    )


def _processor(scene: Scene) -> Any:
    return _whole(
        records.ProcessorInfo,
        polarization=enums.Polarization.SIMULTANEOUS,
        cycle_pulses=54,
        gate_spacing=scene.gate_length,
        first_range=scene.gate_length / 2,
        prt=_WAVELENGTH * 1e4 / (4 * scene.nyquist_velocity),
        digitised_gates=scene.gates,
    )


def _segment(scene: Scene, sweep: int) -> Any:
    return _whole(
        records.ScanSegment,
        name="SAMPLE",
        project="",
        scan_rate=360 / SECONDS_PER_SWEEP,
        volume_number=1,
        sweep_number=sweep + 1,
        fixed_angle=scene.elevation(sweep),
    )
