"""An array that is dropped, replaced or rewritten leaves nothing of itself in the file."""

import io
import zlib

import h5py
import netCDF4
import numpy as np
import pytest
from tree_files import cfradial, odim_scan

import radarcodec as rc

SECRET = np.random.default_rng(1).integers(20, 120, (6, 4000)).astype(np.int8)
OTHER = np.random.default_rng(2).integers(1, 3, SECRET.shape).astype(np.int8)
KINDS = ["odim", "odim gzip", "odim gzip block", "NETCDF4", "NETCDF4 gzip", "NETCDF3_CLASSIC"]


def file_with_secret(kind, folder):
    compression = "gzip" if "gzip" in kind else None
    if kind.startswith("odim"):
        stream = io.BytesIO()
        size = {"dataset1/where/nrays": 6, "dataset1/where/nbins": 4000}
        with (
            h5py.File(io.BytesIO(odim_scan(size))) as plain,
            h5py.File(stream, "w", userblock_size=512 * ("block" in kind)) as file,
        ):
            file.attrs.update(plain.attrs)
            for name in plain:
                plain.copy(name, file)
            del file["dataset1/data1/data"]
            file.copy("dataset1/data1", "dataset1/data2")
            file["dataset1/data1/what"].attrs["quantity"] = "SECRET"
            for name, codes in (("data1", SECRET), ("data2", OTHER)):
                chunks = codes.shape if compression else None
                file[f"dataset1/{name}"].create_dataset(
                    "data", data=codes, compression=compression, chunks=chunks
                )
        return stream.getvalue()

    def finish(file):
        file.renameDimension("range", "few")
        file.renameVariable("range", "few")
        file.renameVariable("DBZ", "unused")
        file.createDimension("range", 4000)
        file.createVariable("range", "f4", ["range"])[:] = np.arange(4000) * 50 + 25
        for name, codes in (("SECRET", SECRET), ("DBZH", OTHER)):
            packed = {"zlib": True, "chunksizes": codes.shape} if compression else {}
            file.createVariable(name, "i1", ["time", "range"], fill_value=-128, **packed)[:] = codes

    path = cfradial(folder / "a.nc", finish, kind.split()[0], starts=(0,), ends=(5,))
    return path.read_bytes()


def traces(content):
    """Pieces from all along the array, as it is and as each level of deflate stores it."""
    forms = [SECRET.tobytes(), zlib.compress(SECRET.tobytes(), 4)]
    return sum(
        form[at : at + 24] in content for form in forms for at in range(0, len(form) - 24, 500)
    )


def drop(document):
    volume = document.volume()
    del volume.sweeps[0].fields["SECRET"]
    document.update(volume)


def drop_through_root(document):
    if document.format == "odim":
        del document.root.datasets[0].layers[0]
    else:
        del document.root.members["SECRET"]


def replace(document):
    volume = document.volume()
    fields = volume.sweeps[0].fields
    values = np.full(SECRET.shape, 1e6)
    fields["SECRET"] = rc.Field.from_values("SECRET", values, range=fields["SECRET"].range)
    document.update(volume)


def rewrite(document):
    document.volume().sweeps[0].fields["SECRET"].set_raw(1)


@pytest.mark.parametrize("edit", [drop, drop_through_root, replace, rewrite])
@pytest.mark.parametrize("kind", KINDS)
def test_nothing_is_left(kind, edit, tmp_path):
    content = file_with_secret(kind, tmp_path)
    assert traces(content) > 30
    document = rc.open(content)
    edit(document)
    edited = document.to_bytes()
    assert traces(edited) == 0
    if edit in (drop, drop_through_root):
        assert len(edited) < len(content) - 15_000
    if kind.startswith("odim"):
        with h5py.File(io.BytesIO(edited)) as file:
            kept = file[f"dataset1/data{1 if edit in (drop, drop_through_root) else 2}/data"][:]
    else:
        with netCDF4.Dataset("edited", memory=edited) as file:
            kept = file["DBZH"][:]
    np.testing.assert_array_equal(kept, OTHER)


def test_a_file_that_cannot_be_compacted_is_wiped(tmp_path):
    stream = io.BytesIO(file_with_secret("odim gzip", tmp_path))
    with h5py.File(stream, "r+") as file:
        file.create_dataset("outside", (4,), "u1", external=[(tmp_path / "other.raw", 0, 4)])
    document = rc.open(stream.getvalue())
    drop_through_root(document)
    edited = document.to_bytes()
    assert traces(edited) == 0
    with h5py.File(io.BytesIO(edited)) as file:
        np.testing.assert_array_equal(file["dataset1/data1/data"], OTHER)
        assert file["outside"].external
