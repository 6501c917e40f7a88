from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from radarcodec._fuzzing import storm
from radarcodec._volume.settings import SPEED_OF_LIGHT
from radarcodec.formats import chill
from radarcodec_generated.chill.formulas import housekeeping_azimuth
from radarcodec_tools.samples.uf import header_values

_GATE_SPACING = round(2e9 * storm.GATE_LENGTH / SPEED_OF_LIGHT)
_COUNTS_PER_DEGREE = 1 / housekeeping_azimuth(1)


def sample() -> chill.Root:
    return chill.tape_of(_records())


def _records() -> Iterator[chill.Ray | chill.SweepHeader | chill.Comment]:
    yield chill.Comment(text="A synthetic storm from radarcodec")
    for sweep, elevation in enumerate(storm.ELEVATIONS):
        yield chill.SweepHeader(mandatory=chill.MandatoryHeader(**header_values(sweep, 0)))
        values = {name: np.nan_to_num(field) for name, field in storm.sweep(elevation).items()}
        power = _codes(values["DBZH"] / 0.375 + 30, np.uint8)
        zdr = _codes(values["ZDR"] * 64 / 3 - 64, np.int8)
        velocity = _codes(values["VRADH"] / storm.NYQUIST * 128 + 128, np.uint8)
        width = _codes(values["WRADH"] * 4 + 128, np.uint8)
        for ray in range(storm.RAYS):
            yield chill.Ray(
                housekeeping=_housekeeping(sweep, ray),
                fields=[
                    chill.Power(gates=power[ray]),
                    chill.Zdr(gates=zdr[ray]),
                    chill.Velocity(gates=velocity[ray]),
                    chill.Width(gates=width[ray]),
                ],
            )


def _codes(values: Any, dtype: type[np.integer[Any]]) -> Any:
    return np.clip(np.round(values), np.iinfo(dtype).min, np.iinfo(dtype).max).astype(dtype)


def _housekeeping(sweep: int, ray: int) -> chill.Housekeeping:
    time = storm.ray_time(sweep, ray)
    elevation = round(storm.ELEVATIONS[sweep] * _COUNTS_PER_DEGREE)
    state = chill.Housekeeping(
        azimuth=round(storm.azimuths()[ray] * _COUNTS_PER_DEGREE),
        elevation=elevation,
        ray_number=sweep * storm.RAYS + ray + 1,
        tenths=time.microsecond // 100_000,
        antenna_status=1 << chill.AntennaStatus.CLOCKWISE | 1 << chill.AntennaStatus.RECORDING,
        sweep_number=sweep + 1,
        **{
            name: getattr(time, name)
            for name in ("year", "month", "day", "hour", "minute", "second")
        },
    )
    if ray == 0:
        # Only the first ray of a sweep has the long form.
        long_form = {
            "programmed_elevation": elevation,
            "prt": 1040,
            "sweep_rate": 36000 // storm.SECONDS_PER_SWEEP,
            "hits": 54,
            "pulse_length": 1000,
            "gate_spacing": _GATE_SPACING,
            "nyquist_velocity": round(storm.NYQUIST * 256),
            "segment_name": "SAMPLE",
            "program_name": "SAMPLE",
            "polarization_sequence": "HV",
        }
        for name in state.__slots__:
            if getattr(state, name) is None:
                setattr(state, name, long_form.get(name, 0))
    return state
