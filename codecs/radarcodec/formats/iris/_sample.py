"""A scene as an IRIS RAW product."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._scenes.scene import BEAM_WIDTH, SECONDS_PER_SWEEP, Sample, Scene
from radarcodec.formats.iris import _making, _types
from radarcodec.formats.iris._settings import time_record
from radarcodec_generated.iris import records
from radarcodec_generated.iris.enums import DataType, Polarization

_WAVELENGTH_CM = 10.6
_HUNDREDTHS = 0.01, -327.68
_PHASE, _CORRELATION = 360 / 65534, 1 / 65533


def _codings(nyquist: float) -> dict[str, list[tuple[DataType, float, float]]]:
    """The choices of data type, each with its gain and offset."""
    share = nyquist / 127
    return {
        "DBZH": [(DataType.DBZ2, *_HUNDREDTHS), (DataType.DBZ, 0.5, -32)],
        "VRADH": [(DataType.VEL2, *_HUNDREDTHS), (DataType.VEL, share, -128 * share)],
        "WRADH": [(DataType.WIDTH2, 0.01, 0), (DataType.WIDTH, nyquist / 256, 0)],
        "ZDR": [(DataType.ZDR2, *_HUNDREDTHS), (DataType.ZDR, 1 / 16, -8)],
        "RHOHV": [(DataType.RHOHV2, _CORRELATION, -_CORRELATION)],
        "PHIDP": [(DataType.PHIDP2, _PHASE, -_PHASE)],
        "KDP": [(DataType.KDP2, *_HUNDREDTHS)],
    }


def make(scene: Scene) -> Sample:
    prf = round(scene.nyquist_velocity * 400 / _WAVELENGTH_CM)
    root, values = _headers(scene, prf), scene.expected_geometry()
    codings = _codings(prf * _WAVELENGTH_CM / 400)
    chosen = sorted(
        (*scene.choose(f"type of {own}", codings[own]), own) for own in scene.quantities
    )
    is_timed = scene.choose("extended headers", [True, False])
    bits: dict[int, int] = {DataType.XHDR: 160} if is_timed else {}
    bits |= {kind: _types.bits_of(kind) for kind, *_ in chosen}
    for sweep in range(scene.sweeps):
        fields = {}
        for kind, gain, offset, quantity in chosen:
            codes, meant = scene.packed(sweep, quantity, gain, offset, f"u{bits[kind] // 8}", 0)
            # A width of zero has no code.
            values |= scene.expected_field(sweep, kind.name, np.where(codes, meant, np.nan))
            fields[kind] = codes
        places = [_place(scene, sweep, ray, bits, fields) for ray in range(scene.rays)]
        start = np.datetime64(scene.time(sweep).replace(tzinfo=None))
        root.sweeps.append(_making.sweep_record(bits, start, scene.elevation(sweep), places))
        for name in (f"sweep_{sweep}/azimuth", f"sweep_{sweep}/elevation"):
            values[name] = np.array([*map(_making.steps, values[name])]) * 360 / _making.CIRCLE
    root.ingest.configuration.extended_header_size = 32 * (DataType.XHDR in bits)
    _making.set_types(root, [*bits])
    _making.number_sweeps(root, root.sweeps)
    _making.plan_sweeps(root, root.sweeps)
    return Sample(root, values)


def _place(scene: Scene, sweep: int, ray: int, kinds: Any, fields: Any) -> list[records.Ray]:
    elapsed = round((scene.time(sweep, ray) - scene.time(sweep)).total_seconds() * 1000)
    header = _making.ray_header(scene.azimuths(sweep)[ray], scene.elevation(sweep), elapsed)
    timing = [_making.timing_ray(header, elapsed)] if DataType.XHDR in kinds else []
    return timing + [_making.gate_ray(kind, header, codes[ray]) for kind, codes in fields.items()]


def _headers(scene: Scene, prf: int) -> records.RawProduct:
    root = records.RawProduct()
    site, task, end = root.ingest.configuration, root.ingest.task, root.product.end
    product = root.product.configuration
    site.site_name = site.hardware_name = end.site_name = end.hardware_name = "Synthetic"
    site.iris_version = end.ingest_version = end.maker_version = "8.13"
    task.identity.name = product.task_name = product.name = "SAMPLE"
    task.identity.description = "A synthetic storm from radarcodec"
    start = np.datetime64(scene.start.replace(tzinfo=None))
    site.start, task.identity.start, end.oldest_data = map(time_record, [start] * 3)
    product.made, product.sweep_start, product.volume_start = map(time_record, [start] * 3)
    site.rays_in_circle = site.ray_count = scene.rays
    task.processor.prf = end.prf = prf
    task.processor.pulse_width = end.pulse_width = 157
    task.processor.sample_count = end.sample_count = 54
    task.radar.wavelength = end.wavelength = round(_WAVELENGTH_CM * 100)
    task.radar.polarization = end.polarization = Polarization.SIMULTANEOUS
    task.radar.beam_width_h = task.radar.beam_width_v = round(BEAM_WIDTH / 360 * 2**32)
    task.scan.resolution = min(360_000 // scene.rays, 10_000)
    task.scan.speed = _making.steps(360 / SECONDS_PER_SWEEP)
    _making.set_site(
        root, dict(zip(("latitude", "longitude", "altitude"), scene.site(), strict=True))
    )
    _making.set_ranges(root, scene.gate_length / 2, scene.gate_length, scene.gates)
    task.ranges.input_count, task.ranges.input_step = scene.gates, task.ranges.gate_length
    return root
