"""The paths and operators of `set`, judged by h5py, netCDF4 and the bytes."""

import json
import struct

import h5py
import made_volumes
import netCDF4
import numpy as np
import pytest
import tape_bytes as tape
from commands import run
from every_file import cfradial1, odim_object
from tree_files import CODES, odim_scan
from wsr98d_bytes import base_data

import radarcodec as rc

MADE = {
    "odim": lambda: odim_object("PVOL"),
    "cfradial": lambda: cfradial1("netcdf4"),
    "wsr98d": base_data,
}


@pytest.fixture
def made(tmp_path):
    def make(name):
        (path := tmp_path / name).write_bytes(MADE[name]())
        return path

    return make


def test_a_star_stands_for_part_of_a_name(made):
    edits = ["dataset*/where/elangle+=0.25", "/dataset*/data*/what/gain=2", "dataset*.how.NI=8"]
    run("set", path := made("odim"), *edits, "dataset*/*/data[*,1]=9", "-i")
    with h5py.File(path) as file:
        for name, angle in {"dataset1": 0.75, "dataset2": 1.75}.items():
            assert file[name]["where"].attrs["elangle"] == angle
            assert file[name]["data1/what"].attrs["gain"] == 2
            assert file[name]["how"].attrs["NI"] == 8
            assert file[name]["data1/data"][:, 1].tolist() == [9] * 4
    assert len(run("dump", path, "dataset*/where/elangle").splitlines()) == 2


def test_a_group_with_two_names_gets_an_offset_once(tmp_path):
    def finish(file):
        file["dataset2"] = file["dataset1"]

    (path := tmp_path / "linked").write_bytes(odim_scan(finish=finish))
    run("set", path, "dataset*/where/elangle+=1", "-i")
    with h5py.File(path) as file:
        assert file["dataset1/where"].attrs["elangle"] == 1.5


def test_adding_to_stored_codes_leaves_empty_gates_empty(made):
    run("set", path := made("odim"), "dataset1/data1/data+=30", "-i")
    with h5py.File(path) as file:
        what = file["dataset1/data1/what"].attrs
        is_empty = np.isin(CODES, [what["nodata"], what["undetect"]])
        assert is_empty.any()
        assert (file["dataset1/data1/data"][...] == np.where(is_empty, CODES, CODES + 30)).all()


def test_adding_in_netcdf(made):
    with netCDF4.Dataset(path := made("cfradial")) as file:
        azimuth, units = file["azimuth"][:], file["time"].units
    run("set", path, "azimuth[1:3]+=1,2", "altitude-=0.5", "time:units+=1h", "-i")
    with netCDF4.Dataset(path) as file:
        assert (file["azimuth"][:] - azimuth).tolist() == [0, 1, 2, 0, 0, 0]
        assert file["altitude"][...] == 119.5
        old, new = (netCDF4.num2date(0, own) for own in (units, file["time"].units))
        assert (new - old).total_seconds() == 3600


def test_adding_in_records(made):
    before = rc.open((path := made("wsr98d")).read_bytes()).root
    edits = ["site.latitude-=0.5", "radials.*.seconds+=60", "radials[0].moments[0].gates+=1"]
    run("set", path, *edits, "-i")
    assert struct.unpack_from("<f", path.read_bytes(), 72)[0] == before.site.latitude - 0.5
    after = rc.open(path).root
    assert [own.seconds - 60 for own in after.radials] == [own.seconds for own in before.radials]
    assert (after.radials[0].moments[0].gates == before.radials[0].moments[0].gates + 1).all()


def test_a_star_passes_over_records_that_lack_the_name(tmp_path):
    first = tape.uf_record({b"DZ": [1]})
    (path := tmp_path / "tape").write_bytes(first + tape.uf_record({b"VR": [3]}))
    run("set", path, "records[*].fields[VR].body.gates+=2", "-i")
    assert path.read_bytes() == first + tape.uf_record({b"VR": [5]})


def test_a_name_may_end_in_a_sign(made):
    run("set", path := made("odim"), "+how/H+=1", "how/H+=5", "-i")
    with h5py.File(path) as file:
        assert file["how"].attrs["H+"] == 5


@pytest.mark.parametrize(
    ("name", "edit", "words"),
    [
        ("wsr98d", "radials[0].moments[0].gates+=250", "fits uint8"),
        ("wsr98d", "site.antenna_height+=0.5", "a whole number"),
        ("wsr98d", "site.name+=1", "neither a number nor a date"),
        ("wsr98d", "site.latitude+=nan", "finite"),
        ("wsr98d", "radials[*].nothing+=1", "no field 'nothing'"),
        ("odim", "dataset*/where/elangel+=1", "did you mean 'elangle'"),
        ("odim", "sweep*/where/elangle=1", "no such item"),
        ("odim", "dataset1/data1/data-=1", "no value at all"),
        ("odim", "volume.altitud=1", "did you mean 'altitude'"),
        ("odim", "volume.altitude=1,5", "one number"),
        ("odim", "volume.altitude=high", "a number"),
        ("odim", "volume.latitude=95", "impossible"),
        ("odim", "volume.sweeps[2].azimuth+=1", "an index below 2"),
        ("odim", "volume.sweeps[0,1].azimuth+=1", "cannot read the path"),
        ("odim", "volume.azimuth[9]+=1", "out of bounds"),
        ("odim", "volume.azimuth+=1,2", "one number, or 4"),
        ("odim", "volume.time+=1week", "a duration"),
        ("odim", "volume.time=noon", "a time such as"),
        ("odim", "volume.fields[DBZX].values+=1", "did you mean 'DBZH'"),
        ("odim", "volume.pulse_width+=1", "no value to add to"),
    ],
)
def test_a_bad_edit_changes_nothing_and_leaves_nothing(made, name, edit, words):
    content = (path := made(name)).read_bytes()
    good = "what/source=NOD:x" if name == "odim" else "site.code=X"
    assert words in run("set", path, good, edit, "-i", status=2)
    assert path.read_bytes() == content and list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize(
    ("name", "edit"),
    [("wsr98d", "site.latitude=95"), ("odim", "what/date=soon"), ("cfradial", "latitude=95")],
)
def test_it_warns_of_new_findings_only(made, name, edit):
    path, place = made(name), edit.partition("=")[0]
    lines = run("set", path, edit, "-i").splitlines()
    assert any(line.startswith("warning: ") and place in line for line in lines)
    assert run("set", path, edit, "-i") == ""


@pytest.mark.parametrize("format", ["uf", "wsr98d", "odim", "cfradial1", "cfradial2"])
def test_settings_and_single_sweeps(tmp_path, format):
    rc.write(made_volumes.volume(), path := tmp_path / "radar", format)
    old = rc.open(path.read_bytes()).volume()
    edits = ["volume.sweeps[-1].elevation+=0.25", "volume.sweeps[0].fields[DBZH].values[:,*]-=1"]
    run("set", path, *edits, "volume.pulse_width=2e-6", "volume.latitude-=1", "-i")
    new = rc.open(path).volume()
    assert new.latitude == pytest.approx(old.latitude - 1, abs=1e-4)
    moved = [b.fixed_angle - a.fixed_angle for a, b in zip(old.sweeps, new.sweeps, strict=True)]
    assert moved == pytest.approx([0] * (len(moved) - 1) + [0.25], abs=0.01)
    before, after = (own.sweeps[0].fields["DBZH"].values() for own in (old, new))
    np.testing.assert_allclose(after, before - 1, atol=0.01)
    for sweep in new.sweeps:
        np.testing.assert_allclose((new.metadata | sweep.metadata)["pulse_width"], 2e-6, rtol=0.01)


def test_each_volume_of_a_tape_moves_once(tmp_path):
    """The first moves to just where the second was."""
    first, path = made_volumes.volume(), tmp_path / "tape"
    later = [own.replace(time=own.time + np.timedelta64(1, "h")) for own in first.sweeps]
    for number, volume in enumerate([first, first.replace(sweeps=later)], 1):
        rc.write(volume, tmp_path / f"{number}", "uf", metadata={"volume_number": number})
    path.write_bytes((tmp_path / "1").read_bytes() + (tmp_path / "2").read_bytes())
    olds = list(rc.open(path.read_bytes()).volumes())
    run("set", path, "volume.time+=1h", "volume.altitude+=10", "-i")
    for old, new in zip(olds, rc.open(path).volumes(), strict=True):
        assert new.altitude == old.altitude + 10
        assert (new.sweeps[0].time - old.sweeps[0].time == np.timedelta64(1, "h")).all()
    assert len(olds) == 2


def test_what_the_format_cannot_hold_stops_the_whole_edit(made):
    content = (path := made("wsr98d")).read_bytes()
    shown = run("set", path, "volume.altitude=5", "volume.institution=Ours", "-i", status=2)
    assert "no place for institution" in shown and path.read_bytes() == content


def test_a_dry_run_is_short(tmp_path):
    (path := tmp_path / "tape").write_bytes(tape.uf_record({b"DZ": range(9)}) * 50)
    edit = "records[*].fields[DZ].body.gates+=1"
    lines = run("set", path, edit, "--dry-run").splitlines()
    assert lines[1].endswith("gates: [0, 1, 2, 3, ...] -> [1, 2, 3, 4, ...]")
    assert lines[21:] == [f"  and 30 more for {edit}"]
    (report,) = json.loads(run("set", path, edit, "--dry-run", "--json"))
    assert report["changes"][0]["more"] == 30
