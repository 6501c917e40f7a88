"""Real files of each format, and small files made from the sample, for other libraries."""

from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from corpus import corpus_file
from storms import sample_path

import radarcodec as rc

REAL = {
    "wsr98d": "wsr98d/Z_RADR_I_ZG170_20260329064800_O_DOR_YTD2_CAP_FMT.bin.bz2",
    "uf": "more/mc3e_npol_20110427_114155.uf",
    "odim": "odim/T_PAZA63_C_LFPW_20230420065041.h5",
    "cfradial1": "cfradial/MLL2217907250U.003.nc",
}
WRITTEN = ("wsr98d", "uf", "odim", "cfradial1", "cfradial2", "ncas")
FORMATS = (*WRITTEN, "chill")
START = np.datetime64("2024-06-01T08:00:00", "us")


@cache
def real_path(format):
    """The corpus has no CHILL tape, and radars write neither CfRadial 2 nor NCAS-Radar there."""
    if format in REAL:
        return corpus_file(REAL[format])
    if format == "chill":
        return sample_path(format)
    path = Path(_FOLDER.name, f"real_{format}.nc")
    rc.write(rc.open(real_path("odim")).volume(), path, format)
    return path


_FOLDER = TemporaryDirectory()


def made_sweep(names=("DBZH", "VRADH"), *, rays=36, turned=0.0, seconds=0, step=250, **parts):
    """Each value is the number of its ray. Gate 0 has no echo, and the last was not scanned."""
    gates = np.arange(8)
    values = np.repeat(np.arange(rays, dtype="f4")[:, None] / 2, len(gates), axis=1)
    reasons = {"below_threshold": gates == 0, "not_scanned": gates == 7}
    missing = {why: np.broadcast_to(mask, values.shape) for why, mask in reasons.items()}
    centres = (gates + 0.5) * step
    usual = {
        "mode": "azimuth_surveillance",
        "fixed_angle": 0.5,
        "azimuth": ((np.arange(rays) + 0.5) * 10 + turned) % 360,
        "elevation": 0.5,
        "time": START + (seconds + np.arange(rays)) * np.timedelta64(1, "s"),
        "fields": [rc.Field.from_values(n, values, range=centres, missing=missing) for n in names],
        "metadata": {"nyquist_velocity": 20.0} if "VRADH" in names else {},
    }
    return rc.Sweep(**usual | parts)


def made_volume(*sweeps, **metadata):
    return rc.Volume(
        latitude=30.0, longitude=115.0, altitude=120.0, sweeps=list(sweeps), metadata=metadata
    )


def made_document(folder, *sweeps, format="odim"):
    rc.write(made_volume(*sweeps), folder / "made.nc", format)
    return rc.open(folder / "made.nc")
