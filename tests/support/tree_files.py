"""Small HDF5 and netCDF files written with h5py and netCDF4 alone, and ways to judge files."""

import io
import os
import re
import shutil
import subprocess

import h5py
import netCDF4
import numpy as np
import pytest
from click.testing import CliRunner

from radarcodec_tools.cli import radarcodec

CODES = np.arange(12, dtype=np.uint8).reshape(4, 3)
SCAN = {
    "Conventions": "ODIM_H5/V2_2",
    "what/object": "SCAN",
    "what/version": "H5rad 2.2",
    "what/date": "20240601",
    "what/time": "080000",
    "what/source": "NOD:sekrn,PLC:Kiruna",
    "where/lon": 20.6,
    "where/lat": 67.7,
    "where/height": 646.0,
    "dataset1/what/product": "SCAN",
    "dataset1/what/startdate": "20240601",
    "dataset1/what/starttime": "080000",
    "dataset1/what/enddate": "20240601",
    "dataset1/what/endtime": "080040",
    "dataset1/where/elangle": 0.5,
    "dataset1/where/nbins": 3,
    "dataset1/where/nrays": 4,
    "dataset1/where/rstart": 0.0,
    "dataset1/where/rscale": 500.0,
    "dataset1/where/a1gate": 0,
    "dataset1/data1/data": CODES,
    "dataset1/data1/data/CLASS": "IMAGE",
    "dataset1/data1/data/IMAGE_VERSION": "1.2",
    "dataset1/data1/what/quantity": "DBZH",
    "dataset1/data1/what/gain": 0.5,
    "dataset1/data1/what/offset": -32.0,
    "dataset1/data1/what/nodata": 11.0,
    "dataset1/data1/what/undetect": 0.0,
}


def odim_scan(changes=None, finish=None):
    """A valid scan with some paths changed; None leaves one out."""
    stream = io.BytesIO()
    with h5py.File(stream, "w") as file:
        for path, value in (SCAN | (changes or {})).items():
            parent, _, name = path.rpartition("/")
            if value is None:
                continue
            if name in ("data", "legend"):
                file.create_dataset(path, data=value, compression="gzip")
                continue
            owner = file[parent or "/"] if (parent or "/") in file else file.create_group(parent)
            if isinstance(value, str | bytes):
                _write_terminated(owner, name, value)
            else:
                owner.attrs[name] = value
        if finish:
            finish(file)
    return stream.getvalue()


def _write_terminated(owner, name, text):
    content = text.encode() if isinstance(text, str) else text
    kind = h5py.h5t.C_S1.copy()
    kind.set_size(len(content) + 1)
    stored = h5py.h5a.create(owner.id, name.encode(), kind, h5py.h5s.create(h5py.h5s.SCALAR))
    stored.write(np.array(content, f"S{len(content) + 1}"), mtype=kind)


def cfradial(path, finish=None, container="NETCDF4", rays=6, starts=(0, 3), ends=(2, 5), **dims):
    """Two sweeps of three rays and four gates, with a packed field DBZ whose codes count up."""
    with netCDF4.Dataset(path, "w", format=container) as file:
        file.set_auto_maskandscale(False)
        file.setncatts({"Conventions": "CF/Radial", "version": "1.4", "instrument_name": "test"})
        for name, size in (
            {"time": rays, "range": 4, "sweep": len(starts), "n": 32} | dims
        ).items():
            file.createDimension(name, size)
        put(
            file,
            "time",
            "f8",
            ["time"],
            np.arange(rays),
            units="seconds since 2024-06-01T08:00:00Z",
        )
        put(file, "range", "f4", ["range"], [100, 300, 500, 700], units="meters")
        put(file, "azimuth", "f4", ["time"], np.arange(rays) * 10)
        put(file, "elevation", "f4", ["time"], np.full(rays, 0.5))
        put(file, "latitude", "f8", [], 30.0)
        put(file, "fixed_angle", "f4", ["sweep"], np.arange(len(starts)) + 0.5)
        put(file, "sweep_start_ray_index", "i4", ["sweep"], starts)
        put(file, "sweep_end_ray_index", "i4", ["sweep"], ends)
        put(file, "sweep_mode", "S1", ["sweep", "n"], characters([b"sector"] * len(starts)))
        codes = np.arange(rays * 4).reshape(rays, 4)
        put(
            file,
            "DBZ",
            "i2",
            ["time", "range"],
            codes,
            fill=0,
            scale_factor=0.5,
            add_offset=10.0,
            units="dBZ",
        )
        if finish:
            finish(file)
    return path


def put(file, name, kind, dimensions, values, fill=None, **attributes):
    variable = file.createVariable(name, kind, dimensions, fill_value=fill)
    variable.set_auto_maskandscale(False)
    variable.setncatts(attributes)
    variable[...] = np.asarray(values)
    return variable


def characters(texts, length=32):
    return np.array(texts, f"S{length}").view("S1").reshape(len(texts), length)


def rules(document, **choice):
    return {(finding.rule, finding.path) for finding in document.validate(**choice)}


def command(*arguments):
    return CliRunner().invoke(radarcodec, list(map(str, arguments)), catch_exceptions=False)


def tool(name, *arguments):
    """Run one of HDF5's or netCDF's own tools. Its absence skips the test, or fails it in CI."""
    if shutil.which(name) is None:
        reason = f"{name} is not installed; it is in Debian's hdf5-tools or netcdf-bin"
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)
    return subprocess.run([name, *map(str, arguments)], capture_output=True, encoding="latin-1")


def listing(name, *arguments):
    """A tool's output without the file's name, and without where and how large its parts are."""
    result = tool(name, *arguments)
    assert result.returncode == 0, result.stderr
    lines = result.stdout.splitlines()[1:]
    return [line for line in lines if not re.match(r"\s*(OFFSET|SIZE) \d", line)]


def assert_same_content(original, rebuilt):
    compared = tool("h5diff", original, rebuilt)
    assert compared.returncode == 0, compared.stdout
    assert listing("h5dump", "-H", "-p", rebuilt) == listing("h5dump", "-H", "-p", original)
