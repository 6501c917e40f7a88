from __future__ import annotations

from typing import Any

from radarcodec._fuzzing.case import Values
from radarcodec._fuzzing.scan import NYQUIST, SECONDS_PER_SWEEP, Scan
from radarcodec.formats import uf
from radarcodec_generated.uf.layout import CODEC

# The name, and the choices of scale.
_FIELDS = {
    "DBZH": ("DZ", [100, 10]),
    "VRADH": ("VR", [100, 64]),
    "WRADH": ("SW", [100, 10]),
    "ZDR": ("DR", [100, 1000]),
    "RHOHV": ("RH", [100, 10000]),
    "PHIDP": ("PH", [10, 100]),
}
_CLOCK = ("month", "day", "hour", "minute", "second")


def write(scan: Scan) -> tuple[bytes, Values]:
    values, records = scan.geometry(), []
    missing = scan.random("missing").choice([-32768, -32768, -32767])
    for sweep in range(scan.sweeps):
        fields = []
        for quantity in scan.quantities:
            name, scales = _FIELDS[quantity]
            scale = scan.random("scale", quantity).choice(scales)
            codes, decoded = scan.packed(sweep, quantity, 1 / scale, 0, ">i2", missing)
            fields.append((name, scale, codes))
            values |= scan.field(sweep, name, decoded)
        for ray, azimuth in enumerate(scan.azimuths(sweep)):
            header = mandatory_header(scan, sweep, ray)
            records.append(
                uf.UfRecord(
                    mandatory=uf.MandatoryHeader(
                        **header, azimuth=round(azimuth * 64), missing_value=missing
                    ),
                    fields_in_ray=len(fields),
                    fields=[_field(scan, name, scale, codes[ray]) for name, scale, codes in fields],
                )
            )
    framing = scan.random("framing").choice(["fortran"] * 4 + ["bare", "short", "little"])
    root: uf.Root = uf.BareTape(records=[*records])
    if framing == "fortran":
        root = uf.FortranTape(blocks=[uf.FortranBlock(records=[record]) for record in records])
    elif framing == "short":
        root = uf.ShortTape(blocks=[uf.ShortBlock(records=[record]) for record in records])
    elif framing == "little":
        blocks = [uf.SimhBlock(records=[record]) for record in records]
        root = uf.SimhTape(blocks=[*blocks], endian="little")
    return CODEC.build(root), values


def mandatory_header(scan: Scan, sweep: int, ray: int) -> dict[str, Any]:
    """The values of one, which CHILL's sweep headers hold too."""
    time, (latitude, longitude, altitude) = scan.time(sweep, ray), scan.site
    header = {name: getattr(time, name) for name in _CLOCK}
    for name, angle in (("latitude", latitude), ("longitude", longitude)):
        header |= {f"{name}_degrees": int(angle), f"{name}_minutes": int((angle - int(angle)) * 60)}
    header |= dict.fromkeys(("record_number", "ray_number"), sweep * scan.rays + ray + 1)
    header |= dict.fromkeys(("elevation", "fixed_angle"), round(scan.elevation(sweep) * 64))
    return header | {
        "year": time.year % 100,
        "altitude": altitude,
        "volume_number": 1,
        "sweep_number": sweep + 1,
        "sweep_rate": 360 * 64 // SECONDS_PER_SWEEP,
        "radar_name": "RADAR",
        "site_name": "SITE",
    }


def _field(scan: Scan, name: str, scale: int, gates: Any) -> uf.Field:
    body = uf.FieldBody(
        scale=scale,
        gates=gates,
        gate_spacing=scan.gate_length,
        centre_offset=scan.gate_length // 2,
        sample_depth=scan.gate_length,
        beam_width_h=64,
        beam_width_v=64,
        wavelength=685,
        prt=1000,
        specific=uf.OtherWords(),
    )
    if name == "VR":
        body.specific = uf.VelocityWords(nyquist=round(NYQUIST * scale), flag="")
    return uf.Field(name=name, body=body)
