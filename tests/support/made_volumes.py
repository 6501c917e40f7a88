"""Volumes made from arrays, and what two volumes must share to say the same."""

import numpy as np

import radarcodec as rc

START = np.datetime64("2024-06-01T23:59:50", "us")
SPECIAL = {"below_threshold": (0,), "not_scanned": (255,)}
TEXTS = ("title", "institution", "references", "source", "comment")
COMPLETE = {
    **dict.fromkeys(("cfradial1", "cfradial2"), dict.fromkeys(TEXTS, "given")),
    "odim": {
        "NOD": "xxtst",
        "simulated": "true",
        **dict.fromkeys(["RXlossH", "RXlossV", "antgainH", "antgainV", "beamwH", "beamwV"], "1.5"),
        "radconstH": 68,
        "radconstV": 68,
        "frequency": 5.6e9,
        "pulsewidth": 1e-6,
        "NI": 20,
    },
    "wsr98d": {
        "polarization_mode": "hv_sim",
        **{f"wsr98d_{name}": 1 for name in ("process_mode", "wave_form", "dealiasing_mode")},
    },
    "uf": {"polarization_mode": "horizontal"},
}


class ArrayField(rc.Field):
    def __init__(self, codes, quantity="DBZH", *, gain=0.5, offset=-32.0, special=SPECIAL, **more):
        self.name = self.quantity = quantity
        self.units = more.get("units")
        self._codes, self._packing = codes, rc.Packing(gain=gain, offset=offset, special=special)
        gates = np.arange(codes.shape[1]) + 0.5
        self._range = np.asarray(
            more.get("range", more.get("start", 0) + gates * more.get("step", 250))
        )

    raw = property(lambda self: self._codes)
    range = property(lambda self: self._range)
    packing = property(lambda self: self._packing)

    def missing(self):
        return {why: np.isin(self.raw, codes) for why, codes in self.packing.special.items()}

    def values(self):
        values = self.raw.astype(np.float64) * self.packing.gain + self.packing.offset
        for mask in self.missing().values():
            values[mask] = np.nan
        return values.astype(np.float64 if self.raw.dtype == np.float64 else np.float32)


def codes(rays=12, gates=6, seed=0):
    """Both special codes, and values that differ from ray to ray."""
    made = np.random.default_rng(seed).integers(1, 255, (rays, gates)).astype(np.uint8)
    made[0, 0], made[-1, -1] = 0, 255
    return made


def sweep(fields=None, *, azimuth=None, angle=0.5, mode="azimuth_surveillance", after=0, **more):
    fields = {"DBZH": ArrayField(codes(12 if azimuth is None else len(azimuth)))} | (fields or {})
    rays = len(fields["DBZH"].raw)
    return rc.Sweep(
        mode=mode,
        fixed_angle=angle,
        azimuth=(np.arange(rays) + 0.5) * 360 / rays
        if azimuth is None
        else np.array(azimuth, float),
        elevation=np.array(more.get("elevation", np.full(rays, angle)), float),
        time=more.get("time", START + (after + np.arange(rays)) * np.timedelta64(1, "s")),
        fields=fields,
        metadata=more.get("metadata", {}),
    )


def volume(*sweeps, **metadata):
    return rc.Volume(
        latitude=-33.5,
        longitude=-70.25,
        altitude=520.0,
        sweeps=sweeps or [sweep()],
        metadata={"instrument_name": "TEST"} | metadata,
    )


def placed(volume, reason=None):
    """For each quantity, sorted rows of time, azimuth, elevation, range and value.

    They are those of the gates with a value, or of those that lack one for `reason`.
    """
    rows = {}
    for one in volume.sweeps:
        seconds = (one.time - START) / np.timedelta64(1, "s")
        for name, field in one.fields.items():
            values = field.values()
            rays = (seconds, one.azimuth % 360, one.elevation)
            columns = np.broadcast_arrays(
                *(column[:, None] for column in rays), field.range, values
            )
            chosen = field.missing().get(reason, False) if reason else ~np.isnan(values)
            found = np.stack(columns, -1)[np.broadcast_to(chosen, values.shape)]
            rows.setdefault(field.quantity or name, []).append(found)
    joined = {key: np.concatenate(parts) for key, parts in rows.items()}
    return {k: r[np.lexsort(r.round(2).T[::-1])] for k, r in joined.items() if len(r)}


def assert_same_gates(found, wanted, reason=None, tolerance=0):
    found, wanted = placed(found, reason), placed(wanted, reason)
    assert found.keys() == wanted.keys()
    for key, rows in wanted.items():
        np.testing.assert_allclose(
            found[key][:, :4], rows[:, :4], atol=1e-4, rtol=1e-6, err_msg=key
        )
        np.testing.assert_allclose(
            found[key][:, 4], rows[:, 4], atol=tolerance, rtol=0, err_msg=key
        )


def through(volume, folder, format, **options):
    """The document that is written, and the report."""
    findings = rc.write(volume, folder / "written", format, **options)
    return rc.open((folder / "written").read_bytes()), findings


def rules(findings, severity="warning"):
    """What is reported, apart from missing metadata."""
    return {(f.rule, f.path) for f in findings if f.severity == severity and f.rule != "missing"}


def errors(document):
    return [finding for finding in document.validate() if finding.severity == "error"]
