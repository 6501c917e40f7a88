"""Salvage of ODIM and CfRadial files that were cut off."""

import io

import h5py
import netCDF4
import numpy as np
import pytest
from corpus import corpus_file
from tree_files import cfradial, put, rules

import radarcodec as rc


def assert_salvaged(content, size, sweeps, fields):
    """Exactly these sweeps with these fields are left, as in the whole file, and can be saved."""
    whole = rc.open(content)
    with pytest.raises(rc.RadarCodecError, match=r"--salvage .* reads the part that is whole"):
        rc.open(content[:size])
    document = rc.open(content[:size], salvage=True)
    assert document.format == whole.format
    assert ("salvage.cut_off", "/") in rules(document)
    for left in (document, rc.open(document.to_bytes())):
        for ours, index in zip(left.volume().sweeps, sweeps, strict=True):
            theirs = whole.volume().sweeps[index]
            assert len(ours.fields) == fields
            for part in ("azimuth", "elevation", "time", "fixed_angle"):
                np.testing.assert_array_equal(getattr(ours, part), getattr(theirs, part))
            for name, field in ours.fields.items():
                np.testing.assert_array_equal(field.values(), theirs.fields[name].values())


@pytest.mark.parametrize(
    ("name", "share", "sweeps", "fields"),
    [
        ("odim/fixture_ODIM_H5_pvol_ang_*", 0.6, 2, 2),
        ("odim/T_PAGZ60_C_OKPR_*", 0.3, 2, 1),  # The names of the root's members are lost.
        ("cfradial/cfrad.20210630_152022_WLS*", 0.6, 1, 4),
    ],
)
def test_real_files(name, share, sweeps, fields):
    folder, pattern = name.split("/")
    content = next(corpus_file(folder).glob(pattern)).read_bytes()
    assert_salvaged(content, int(share * len(content)), range(sweeps), fields)


def end_of_chunk(content, path, index):
    with h5py.File(io.BytesIO(content)) as file:
        chunk = file[path].id.get_chunk_info(index)
    return chunk.byte_offset + chunk.size


def three_sweeps(path, in_turn):
    cfradial(path, rays=9, starts=(0, 3, 6), ends=(2, 5, 8))
    with netCDF4.Dataset(path, "a") as file:
        for name in ("VEL", "ZDR"):
            file.createVariable(name, "f4", ("time", "range"), zlib=True, chunksizes=(3, 4))
        put(file, "longitude", "f8", [], 10.0)
    steps = [(name, rows) for name in ("VEL", "ZDR") for rows in (0, 3, 6)]
    for name, first in sorted(steps, key=lambda step: step[1]) if in_turn else steps:
        with netCDF4.Dataset(path, "a") as file:
            file[name][first : first + 3] = np.random.default_rng(first).random((3, 4))
    return path.read_bytes()


def test_cfradial1_that_was_written_sweep_by_sweep(tmp_path):
    content = three_sweeps(tmp_path / "radar.nc", in_turn=True)
    assert_salvaged(content, end_of_chunk(content, "ZDR", 1), [0, 1], 3)
    assert_salvaged(content, end_of_chunk(content, "ZDR", 1) - 1, [0], 3)


def test_cfradial1_that_was_written_field_by_field(tmp_path):
    content = three_sweeps(tmp_path / "radar.nc", in_turn=False)
    assert_salvaged(content, end_of_chunk(content, "VEL", 2), [0, 1, 2], 2)


@pytest.mark.parametrize(("format", "last"), [("odim", "dataset3"), ("cfradial2", "sweep_2")])
def test_a_sweep_that_lacks_one_byte_is_left_out(tmp_path, format, last):
    volume = rc.open(three_sweeps(tmp_path / "radar.nc", in_turn=True)).volume()
    rc.write(volume.replace(altitude=5.0), path := tmp_path / "other", format=format)
    with h5py.File(path, "r+") as file:
        file[last]["written_last"] = np.ones(9000)
    content = path.read_bytes()
    assert_salvaged(content, len(content) - 1, [0, 1], 3)


def test_the_advice_when_no_sweep_is_whole():
    content = corpus_file("odim/40_20181220_060630.pvol.h5").read_bytes()[:2_000_000]
    for salvage in (False, True):
        with pytest.raises(rc.RadarCodecError, match=r"cut off.*salvage cannot help"):
            rc.open(content, "odim", salvage=salvage)
