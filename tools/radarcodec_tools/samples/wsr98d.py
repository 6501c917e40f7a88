from __future__ import annotations

import numpy as np

from radarcodec._fuzzing import storm
from radarcodec.formats import wsr98d

# Type, scale, offset and bytes in a gate, as operational radars set them.
_PACKING = {
    "DBZH": (wsr98d.MomentType.DBZ, 2, 66, 1),
    "VRADH": (wsr98d.MomentType.V, 2, 129, 1),
    "WRADH": (wsr98d.MomentType.W, 2, 129, 1),
    "ZDR": (wsr98d.MomentType.ZDR, 16, 130, 1),
    "RHOHV": (wsr98d.MomentType.CC, 200, 5, 1),
    "PHIDP": (wsr98d.MomentType.PHIDP, 100, 50, 2),
    "KDP": (wsr98d.MomentType.KDP, 10, 50, 1),
}


def sample() -> wsr98d.BaseData:
    root = wsr98d.BaseData(
        site=wsr98d.Site(
            code="Z0000",
            name="Synthetic",
            latitude=storm.LATITUDE,
            longitude=storm.LONGITUDE,
            antenna_height=storm.ALTITUDE,
            frequency=2800,
            beam_width_h=0.95,
            beam_width_v=0.95,
            radar_type=wsr98d.RadarType.SAD,
        ),
        task=wsr98d.Task(
            name="SAMPLE",
            description="A synthetic storm from radarcodec",
            polarization=wsr98d.Polarization.SIMULTANEOUS,
            pulse_width=1570,
            start_time=int(storm.START.timestamp()),
        ),
    )
    for elevation in storm.ELEVATIONS:
        root.cuts.append(_cut(elevation))
        _add_radials(root, elevation)
    root.radials[0].state = wsr98d.RadialState.VOLUME_START
    root.radials[-1].state = wsr98d.RadialState.VOLUME_END
    return root


def _cut(elevation: float) -> wsr98d.Cut:
    return wsr98d.Cut(
        wave_form=wsr98d.WaveForm.CD,
        prf_1=986,
        prf_2=986,
        elevation=elevation,
        angular_resolution=360 / storm.RAYS,
        scan_speed=360 / storm.SECONDS_PER_SWEEP,
        log_resolution=storm.GATE_LENGTH,
        doppler_resolution=storm.GATE_LENGTH,
        maximum_range_1=storm.GATES * storm.GATE_LENGTH,
        maximum_range_2=storm.GATES * storm.GATE_LENGTH,
        samples_1=54,
        samples_2=54,
        nyquist_speed=storm.NYQUIST,
        moments_mask=sum(1 << kind for kind, *_ in _PACKING.values()),
        moments_size_mask=sum(1 << kind for kind, *_, size in _PACKING.values() if size == 2),
        direction=wsr98d.Direction.CLOCKWISE,
    )


def _add_radials(root: wsr98d.BaseData, elevation: float) -> None:
    values, codes = storm.sweep(elevation), {}
    for name, (_, scale, offset, size) in _PACKING.items():
        packed = np.clip(np.round(values[name] * scale + offset), 5, 256**size - 1)
        codes[name] = np.nan_to_num(packed).astype(f"u{size}")
    states = {0: wsr98d.RadialState.CUT_START, storm.RAYS - 1: wsr98d.RadialState.CUT_END}
    for ray, azimuth in enumerate(storm.azimuths().tolist()):
        elapsed = len(root.radials) * storm.SECONDS_PER_SWEEP * 1_000_000 // storm.RAYS
        moments = [
            wsr98d.Moment(
                data_type=kind, scale=scale, offset=offset, bin_length=size, gates=codes[name][ray]
            )
            for name, (kind, scale, offset, size) in _PACKING.items()
        ]
        root.radials.append(
            wsr98d.Radial(
                state=states.get(ray, wsr98d.RadialState.INTERMEDIATE),
                sequence_number=len(root.radials) + 1,
                radial_number=ray + 1,
                cut_number=len(root.cuts),
                azimuth=azimuth,
                elevation=elevation,
                seconds=root.task.start_time + elapsed // 1_000_000,
                microseconds=elapsed % 1_000_000,
                moments=moments,
            )
        )
