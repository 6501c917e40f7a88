"""The share of conforming files that other readers accept, and read to the right reflectivity.

Run: cd tools && python -m bench.peer_acceptance [FILES]. They get conforming files only.
"""

from __future__ import annotations

import sys
import tempfile
import warnings
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from random import Random
from typing import Any

import numpy as np

from radarcodec._fuzzing.originals import from_scene
from radarcodec._scenes.drawn import DrawnScene, at_random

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


def main(count: int) -> None:
    print("| Format | Reader | Accepts | Right values | Refusals |\n|---|---|---|---|---|")
    for (format, name), read in _readers().items():
        random, right, refusals = Random(0), 0, Counter[str]()
        for _ in range(count):
            original = from_scene(format, DrawnScene(chooser=at_random(random)))
            assert original.values is not None
            expected = next(v for k, v in original.values.items() if k.endswith(("DBZH", "DZ")))
            with tempfile.TemporaryDirectory() as folder:
                (file := Path(folder) / _NAME).write_bytes(original.content)
                try:
                    found = read(str(file))
                except Exception as error:
                    refusals[repr(error)[:70]] += 1
                else:
                    right += _agrees(found, expected)
        accepted = count - refusals.total()
        print(
            f"| {format} | {name} | {accepted}/{count} | {right} | {dict(refusals)} |", flush=True
        )


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    main(int(sys.argv[1]) if sys.argv[1:] else 50)
