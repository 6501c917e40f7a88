from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._fuzzing.case import Values
from radarcodec._fuzzing.realistic.uf import mandatory_header
from radarcodec._fuzzing.scan import NYQUIST, SPANS, Scan
from radarcodec._volume.settings import SPEED_OF_LIGHT
from radarcodec.formats import chill
from radarcodec_generated.chill.formulas import housekeeping_azimuth
from radarcodec_generated.chill.layout import CODEC

# The name and class, the step and zero of the codes, and their type. Power is in counts.
_FIELDS: dict[str, tuple[str, Any, float, float, str]] = {
    "DBZH": ("IP", chill.Power, 1, -20, "u1"),
    "VRADH": ("VE", chill.Velocity, NYQUIST / 128, -NYQUIST, "u1"),
    "WRADH": ("W1", chill.Width, 1 / 4, -32, "u1"),
    "ZDR": ("DR", chill.Zdr, 3 / 64, 3, "i1"),
}
_COUNTS = 1 / housekeeping_azimuth(1)
_CLOCK = ("year", "month", "day", "hour", "minute", "second")


def write(scan: Scan) -> tuple[bytes, Values]:
    values = scan.geometry()
    records: list[Any] = [chill.Comment(text="Start of the tape")]
    spacing = round(2e9 * scan.gate_length / SPEED_OF_LIGHT)
    for sweep in range(scan.sweeps):
        header = chill.MandatoryHeader(**mandatory_header(scan, sweep, 0))
        records.append(chill.SweepHeader(mandatory=header))
        fields = []
        for quantity in filter(_FIELDS.__contains__, scan.quantities):
            name, record, step, zero, dtype = _FIELDS[quantity]
            # No code means "no echo", so those gates hold the weakest value.
            weakest = round((SPANS[quantity][0] - zero) / step)
            codes, _ = scan.packed(sweep, quantity, step, zero, dtype, weakest)
            fields.append((record, codes))
            values[f"sweep_{sweep}/{name}"] = codes * float(step) + (0 if name == "IP" else zero)
            values[f"sweep_{sweep}/{name}/range"] = (
                np.arange(scan.gates) * spacing * SPEED_OF_LIGHT / 2e9
            )
        counts = {}
        for name in ("azimuth", "elevation"):
            counts[name] = np.round(values[f"sweep_{sweep}/{name}"] * _COUNTS).astype(int)
            values[f"sweep_{sweep}/{name}"] = counts[name] / _COUNTS
        for ray in range(scan.rays):
            time = scan.time(sweep, ray)
            words = {name: getattr(time, name) for name in _CLOCK}
            words |= {name: int(angles[ray]) for name, angles in counts.items()}
            state = chill.Housekeeping(
                **words,
                ray_number=sweep * scan.rays + ray + 1,
                sweep_number=sweep + 1,
            )
            if ray == 0 or scan.random("long form").random() < 0.3:
                _lengthen(state, spacing)
            stored = [record(gates=codes[ray]) for record, codes in fields]
            records.append(chill.Ray(housekeeping=state, fields=stored))
    framing = scan.random("framing").choice(["simh", "fortran", "bare"])
    return CODEC.build(chill.tape_of(records, framing)), values  # type: ignore[arg-type]


def _lengthen(state: chill.Housekeeping, gate_spacing: int) -> None:
    words = {
        **{"prt": 1000, "hits": 50, "pulse_length": 1000, "gate_spacing": gate_spacing},
        **{"programmed_elevation": state.elevation, "nyquist_velocity": round(NYQUIST * 256)},
        **{"segment_name": "SURVEY", "program_name": "PPI", "polarization_sequence": "HV"},
    }
    for name in state.__slots__:
        if getattr(state, name) is None:
            setattr(state, name, words.get(name, 0))
