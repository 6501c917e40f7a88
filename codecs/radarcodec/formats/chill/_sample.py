"""A scene as a CHILL tape."""

from __future__ import annotations

from typing import Any, Literal

import numpy as np

from radarcodec._scenes.scene import SECONDS_PER_SWEEP, Sample, Scene
from radarcodec._volume.settings import SPEED_OF_LIGHT
from radarcodec.formats.chill._tape_blocks import tape_of
from radarcodec.formats.uf._sample import mandatory_headers
from radarcodec_generated.chill import records as chill
from radarcodec_generated.chill.enums import AntennaStatus
from radarcodec_generated.chill.formulas import housekeeping_azimuth

_COUNTS_PER_DEGREE = 1 / housekeeping_azimuth(1)
_CLOCK = ("year", "month", "day", "hour", "minute", "second")
_FRAMINGS: list[Literal["simh", "fortran", "bare"]] = ["simh", "fortran", "bare"]


def make(scene: Scene) -> Sample:
    values = scene.expected_geometry()
    records: list[Any] = [chill.Comment(text="A synthetic storm from radarcodec")]
    all_long = scene.choose("long housekeeping in every ray", [False, False, True])
    for sweep in range(scene.sweeps):
        header = chill.MandatoryHeader(**next(mandatory_headers(scene, sweep)))
        records.append(chill.SweepHeader(mandatory=header))
        fields = _fields(scene, sweep, values)
        counts = {}
        for name in ("azimuth", "elevation"):
            counts[name] = np.round(values[f"sweep_{sweep}/{name}"] * _COUNTS_PER_DEGREE)
            values[f"sweep_{sweep}/{name}"] = counts[name] / _COUNTS_PER_DEGREE
        for ray in range(scene.rays):
            time = scene.time(sweep, ray)
            words = {name: getattr(time, name) for name in _CLOCK}
            words |= {name: int(angles[ray]) for name, angles in counts.items()}
            state = chill.Housekeeping(
                **words,
                tenths=time.microsecond // 100_000,
                antenna_status=1 << AntennaStatus.CLOCKWISE | 1 << AntennaStatus.RECORDING,
                ray_number=sweep * scene.rays + ray + 1,
                sweep_number=sweep + 1,
            )
            if ray == 0 or all_long:
                _lengthen(state, scene)
            stored = [record(gates=codes[ray]) for record, codes in fields]
            records.append(chill.Ray(housekeeping=state, fields=stored))
    return Sample(tape_of(records, scene.choose("framing", _FRAMINGS)), values)


def _fields(scene: Scene, sweep: int, values: dict[str, Any]) -> list[tuple[Any, Any]]:
    """The class and the codes of each field. It adds to the `values`."""
    nyquist = scene.nyquist_velocity
    # The name and class; the gain, offset and type of the codes.
    packings = {
        "DBZH": ("IP", chill.Power, 0.375, -11.25, "u1"),
        "ZDR": ("DR", chill.Zdr, 3 / 64, 3, "i1"),
        "VRADH": ("VE", chill.Velocity, nyquist / 128, -nyquist, "u1"),
        "WRADH": ("W1", chill.Width, 1 / 4, -32, "u1"),
    }
    ranges = np.arange(scene.gates) * _gate_spacing(scene) * SPEED_OF_LIGHT / 2e9
    fields = []
    for quantity in filter(scene.quantities.__contains__, packings):
        name, record, gain, offset, dtype = packings[quantity]
        # No code means "no echo", so those gates hold the code of zero.
        codes, _ = scene.packed(sweep, quantity, gain, offset, dtype, round(-offset / gain))
        fields.append((record, codes))
        # Power is read in counts, and velocity by the Nyquist velocity as it is stored.
        meant = codes.astype(float) if name == "IP" else codes * gain + offset
        if name == "VE":
            meant *= round(nyquist * 256) / 256 / nyquist
        values |= {f"sweep_{sweep}/{name}": meant, f"sweep_{sweep}/{name}/range": ranges}
    return fields


def _gate_spacing(scene: Scene) -> int:
    """In nanoseconds."""
    return round(2e9 * scene.gate_length / SPEED_OF_LIGHT)


def _lengthen(state: chill.Housekeeping, scene: Scene) -> None:
    words = {
        "programmed_elevation": state.elevation,
        "prt": 1040,
        "sweep_rate": 36000 // SECONDS_PER_SWEEP,
        "hits": 54,
        "pulse_length": 1000,
        "gate_spacing": _gate_spacing(scene),
        "nyquist_velocity": round(scene.nyquist_velocity * 256),
        "segment_name": "SAMPLE",
        "program_name": "SAMPLE",
        "polarization_sequence": "HV",
    }
    for name in state.__slots__:
        if getattr(state, name) is None:
            setattr(state, name, words.get(name, 0))
