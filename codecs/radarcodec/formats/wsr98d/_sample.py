"""A scene as WSR-98D base data."""

from __future__ import annotations

from typing import Any

from radarcodec._scenes.scene import BEAM_WIDTH, SECONDS_PER_SWEEP, Sample, Scene, unmeasured_gates
from radarcodec_generated.wsr98d import enums, records
from radarcodec_generated.wsr98d.enums import MomentType, RadialState

# The type, and the choices of scale, offset and bytes in a gate. Radars use the first.
_MOMENTS = {
    "DBZH": (MomentType.DBZ, [(2, 66, 1), (100, 5000, 2)]),
    "VRADH": (MomentType.V, [(2, 129, 1), (100, 32768, 2)]),
    "WRADH": (MomentType.W, [(2, 129, 1), (16, 5, 1)]),
    "ZDR": (MomentType.ZDR, [(16, 130, 1), (1000, 20000, 2)]),
    "RHOHV": (MomentType.CC, [(200, 5, 1), (10000, 5, 2)]),
    "PHIDP": (MomentType.PHIDP, [(100, 50, 2), (300, 5, 2)]),
    "KDP": (MomentType.KDP, [(10, 50, 1)]),
}


def make(scene: Scene) -> Sample:
    latitude, longitude, altitude = scene.site()
    root = records.BaseData(
        site=records.Site(
            code=scene.choose("site code", ["Z0000", "Z9200"]),
            name=scene.choose("site name", ["Synthetic", "Nanhai", "Guangzhou_Z9200", "北京"]),
            latitude=latitude,
            longitude=longitude,
            antenna_height=altitude,
            ground_height=scene.choose("ground height", [0, altitude]),
            frequency=2800,
            beam_width_h=BEAM_WIDTH,
            beam_width_v=BEAM_WIDTH,
            radar_type=enums.RadarType.SAD,
        ),
        task=records.Task(
            name=scene.choose("task name", ["SAMPLE", "VCP21D"]),
            description="A synthetic storm from radarcodec",
            polarization=enums.Polarization.SIMULTANEOUS,
            pulse_width=1570,
            start_time=int(scene.start.timestamp()),
        ),
    )
    values = scene.expected_geometry()
    # Code 0 is below the threshold, and 1 is folded in range.
    empty = unmeasured_gates(scene)
    for sweep in range(scene.sweeps):
        moments = []
        for quantity in scene.quantities:
            kind, packings = _MOMENTS[quantity]
            scale, offset, size = scene.choose(f"packing of {quantity}", packings)
            codes, meant = scene.packed(
                sweep, quantity, 1 / scale, -offset / scale, f"u{size}", empty
            )
            head = {"data_type": kind, "scale": scale, "offset": offset, "bin_length": size}
            moments.append((head, codes))
            values |= scene.expected_field(sweep, quantity, meant)
        root.cuts.append(_cut(scene, sweep, [head for head, _ in moments]))
        root.radials += _radials(scene, sweep, moments)
    root.radials[0].state, root.radials[-1].state = RadialState.VOLUME_START, RadialState.VOLUME_END
    return Sample(root, values)


def _cut(scene: Scene, sweep: int, heads: list[dict[str, int]]) -> records.Cut:
    reach = min(scene.gates * scene.gate_length, 500_000)
    return records.Cut(
        elevation=scene.elevation(sweep),
        wave_form=enums.WaveForm.CD,
        prf_1=986,
        prf_2=986,
        nyquist_speed=scene.nyquist_velocity,
        angular_resolution=min(360 / scene.rays, 10),
        scan_speed=360 / SECONDS_PER_SWEEP,
        log_resolution=scene.gate_length,
        doppler_resolution=scene.gate_length,
        maximum_range_1=reach,
        maximum_range_2=reach,
        samples_1=54,
        samples_2=54,
        moments_mask=sum(1 << head["data_type"] for head in heads),
        moments_size_mask=sum((head["bin_length"] - 1) << head["data_type"] for head in heads),
        direction=enums.Direction.CLOCKWISE,
    )


def _radials(scene: Scene, sweep: int, moments: list[tuple[Any, Any]]) -> list[records.Radial]:
    ends = {0: RadialState.CUT_START, scene.rays - 1: RadialState.CUT_END}
    elevation = scene.elevation(sweep)
    return [
        records.Radial(
            state=ends.get(ray, RadialState.INTERMEDIATE),
            sequence_number=sweep * scene.rays + ray + 1,
            radial_number=ray + 1,
            cut_number=sweep + 1,
            azimuth=azimuth,
            elevation=elevation,
            seconds=int(scene.time(sweep, ray).timestamp()),
            microseconds=scene.time(sweep, ray).microsecond,
            moments=[records.Moment(**head, gates=codes[ray]) for head, codes in moments],
        )
        for ray, azimuth in enumerate(scene.azimuths(sweep).tolist())
    ]
