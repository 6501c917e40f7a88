"""Whether other readers find the right reflectivity in the conforming file of each single feature.

Run: cd tools && python -m bench.peer_acceptance. They get conforming files only.
"""

from __future__ import annotations

import tempfile
import warnings
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from radarcodec._fuzzing.originals import from_scene, repertoire_of

# Some readers go by the name.
_NAME = "Z_RADR_I_Z9200_20240601080000_O_DOR_SAD_CAP_FMT.bin"

Reader = Callable[[str], Any]
"""Reads a whole file, and returns the reflectivity of its first sweep."""


def _readers() -> dict[tuple[str, str], Reader]:
    import cinrad
    import netCDF4
    import pyart
    import xradar
    from pycwr.io import read_auto

    def with_cinrad(file: str) -> Any:
        data = cinrad.io.StandardData(file)
        reach = data.scan_config[0].max_range1 / 1000
        return data.get_raw(0, max(reach, 1000), "REF")

    def with_xradar(opener: Any, **options: Any) -> Reader:
        return lambda file: opener(file, **options).load()["sweep_0"]["DBZH"].values

    def with_pyart(opener: Any, name: str) -> Reader:
        return lambda file: opener(file, file_field_names=True).get_field(0, name)

    def with_netcdf(file: str) -> Any:
        with netCDF4.Dataset(file) as dataset:
            return dataset["DBZH"][:]

    return {
        ("wsr98d", "PyCINRAD"): with_cinrad,
        ("wsr98d", "pycwr"): lambda file: read_auto(file).fields[0]["dBZ"].values,
        ("uf", "Py-ART"): with_pyart(pyart.io.read_uf, "DZ"),
        ("uf", "xradar"): lambda file: _first_field(xradar.io.open_uf_datatree(file)),
        ("odim", "Py-ART"): with_pyart(pyart.aux_io.read_odim_h5, "DBZH"),
        ("odim", "xradar"): with_xradar(xradar.io.open_odim_datatree),
        ("cfradial1", "Py-ART"): with_pyart(pyart.io.read_cfradial, "DBZH"),
        ("cfradial1", "xradar"): with_xradar(xradar.io.open_cfradial1_datatree),
        ("cfradial2", "xradar"): with_xradar(xradar.io.open_cfradial2_datatree),
        ("netcdf3", "netCDF4"): with_netcdf,
    }


def _first_field(tree: Any) -> Any:
    sweep = tree.load()["sweep_0"].dataset
    return next(array.values for array in sweep.data_vars.values() if array.ndim == 2)


def _agrees(found: Any, expected: Any) -> bool:
    """At every gate with an echo. Readers may sort rays by azimuth, which is a rotation."""
    found = np.ma.filled(np.ma.asarray(found, float), np.nan)[:, : expected.shape[1]]
    echo = ~np.isnan(expected)
    return found.shape == expected.shape and any(
        np.allclose(np.roll(found, turn, 0)[echo], expected[echo], atol=1e-3)
        for turn in range(len(found))
    )


def _files(format: str) -> Iterator[tuple[str, bytes, Any]]:
    """By feature, with the reflectivity of the first sweep if that has any."""
    repertoire = repertoire_of(format)
    for feature in (own for own in repertoire.departures if not own.is_doubtful):
        original = from_scene(format, repertoire.plain.with_only(repertoire.alone(feature)))
        values = original.values or {}
        if keys := [key for key in ("sweep_0/DBZH", "sweep_0/DZ", "DBZH") if key in values]:
            yield feature.name, original.content, values[keys[0]]


def main() -> None:
    print("| Format | Reader | Files | Refused | Misread |\n|---|---|---|---|---|")
    files = cache(lambda format: list(_files(format)))
    for (format, reader), read in _readers().items():
        refused, misread = [], []
        for name, content, expected in files(format):
            with tempfile.TemporaryDirectory() as folder:
                (file := Path(folder) / _NAME).write_bytes(content)
                try:
                    misread += [] if _agrees(read(str(file)), expected) else [name]
                except Exception:
                    refused.append(name)
        cells = " | ".join(f"{len(names)}: {', '.join(names)}" for names in (refused, misread))
        print(f"| {format} | {reader} | {len(files(format))} | {cells} |", flush=True)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    main()
