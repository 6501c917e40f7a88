"""What --fix mends, what it leaves, and where it writes."""

import gzip
import json
from pathlib import Path

import h5py
import netCDF4
import numpy as np
import pytest
from commands import run
from every_file import CLASSIC, CONTAINERS, FRAMINGS, KINDS, uf_tape
from outside_view import hdf5_items, netcdf_items
from tree_files import cfradial, characters, command, odim_scan, put

import radarcodec as rc

OWN_SPECS = Path(__file__).parents[1] / "support" / "own_specs"
NARROW = {"dataset1/where/nbins": np.int32(3)}


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def fix(content=None, *flags):
    if content is not None:
        Path("in").write_bytes(content)
    (report,) = json.loads(command("validate", "in", "--fix", "-o", "out", "--json", *flags).stdout)
    return {change["path"] for change in report["changes"]}


@pytest.mark.parametrize(
    ("path", "given", "right"),
    [
        ("dataset1/where/nbins", np.int16(3), np.int64(3)),
        ("dataset1/where/nbins", 3.0, np.int64(3)),
        ("dataset1/where/rscale", "500", np.float64(500)),
        ("dataset1/data1/what/gain", np.float32(0.5), np.float64(0.5)),
        ("what/date", 20240601, np.bytes_("20240601")),
        ("what/source", np.array("NOD:sekrn", h5py.string_dtype()), np.bytes_("NOD:sekrn")),
        ("how/simulated", 1, np.bytes_("True")),
        ("how/simulated", "false", np.bytes_("False")),
        ("dataset1/data1/data/CLASS", None, np.bytes_("IMAGE")),
        ("dataset1/data1/data/IMAGE_VERSION", "1.1", np.bytes_("1.2")),
    ],
)
def test_an_attribute_gets_its_one_right_form(path, given, right):
    assert fix(odim_scan({path: given})) == {f"/{path}"}
    group, _, name = path.rpartition("/")
    with h5py.File("out") as file:
        found = file[group].attrs[name]
    assert (type(found), found) == (type(right), right)
    assert rc.open("out").validate() == []


@pytest.mark.parametrize(
    ("path", "given"),
    [
        ("dataset1/where/nbins", 3.5),
        ("dataset1/where/rscale", 2**53 + 1),
        ("dataset1/where/rscale", "500,5"),
        ("how/count", np.uint64(2**63)),
        ("what/time", 80000),
        ("what/version", "H5rad 2.3"),
        ("what/source", None),
        ("dataset1/data1/what/gain", None),
        ("dataset1/data1/what/quantity", "W"),
        ("where/lat", 95.0),
    ],
)
def test_what_is_in_doubt_is_left_while_the_rest_is_mended(path, given):
    assert fix(odim_scan({path: given, "where/height": 646})) == {"/where/height"}
    assert hdf5_items("out").get(f"/{path}") == hdf5_items("in").get(f"/{path}")
    assert f"/{path}" in {finding.path for finding in rc.open("out").validate()}


def test_a_mend_that_would_change_the_volume_is_left():
    misspelt = {"dataset1/data1/what/gain": None, "dataset1/data1/what/Gain": 0.5}
    assert fix(odim_scan(misspelt | NARROW)) == {"/dataset1/where/nbins"}


@pytest.mark.parametrize("container", CONTAINERS.values())
def test_variables_are_mended_in_every_container(container):
    def finish(file):
        put(file, "longitude", "f4", [], 115.5, fill=-9999, units="DegreesEast")
        put(file, "prt", "f8", ["time"], np.full(6, 0.001), units="seconds")
        put(file, "altitude", "i4", [], netCDF4.default_fillvals["i4"])
        put(file, "nyquist_velocity", "f4", ["time"], np.ones(6), units="M/S")
        put(file, "radar_rx_bandwidth", "f4", [], 1e6)
        words = characters([b"Horizontl", b"hv"])
        put(file, "polarization_mode", "S1", ["sweep", "n"], words)
        file["sweep_mode"][:] = characters([b"Sector", b"ppi"])
        file["time"].units = "seconds since 2024-06-01 10:00:00 +02:00"

    cfradial("in", finish, container)
    fix()
    before, after = netcdf_items("in"), netcdf_items("out")
    for path in ("/prt", "/altitude", "/nyquist_velocity:units", "/DBZ", "container"):
        assert before[path] == after[path]
    assert before["/radar_rx_bandwidth"] == after["/radar_receiver_bandwidth"]
    with netCDF4.Dataset("out") as file:
        longitude = file["longitude"]
        assert (longitude.dtype, longitude[...], longitude.units) == ("f8", 115.5, "degrees_east")
        assert longitude._FillValue.dtype == "f8"
        assert list(netCDF4.chartostring(file["sweep_mode"][:])) == ["sector", "ppi"]
        assert list(netCDF4.chartostring(file["polarization_mode"][:])) == ["horizontal", "hv"]
        assert file["time"].units == "seconds since 2024-06-01T08:00:00Z"
        assert "title" not in file.ncattrs()


def test_strings_become_characters_where_the_standard_has_those():
    def finish(file):
        file.createVariable("platform_type", str)[...] = "ship"

    cfradial("in", finish)
    assert {"/platform_type", "/string_length_32"} <= fix()
    with netCDF4.Dataset("out") as file:
        assert netCDF4.chartostring(file["platform_type"][:]) == "ship"


@pytest.mark.parametrize("framing", FRAMINGS.values())
def test_a_binary_file_gets_its_fixed_values_back(framing):
    whole = uf_tape(framing)
    document = rc.open(whole)
    record = (document.root.blocks[1] if framing else document.root).records[0]
    record.fields[0].body.bits_per_gate = 0
    (path,) = fix(document.to_bytes())
    assert path.endswith("bits_per_gate")
    assert Path("out").read_bytes() == whole


@pytest.mark.parametrize("container", CLASSIC.values())
def test_a_fill_value_of_plain_netcdf_gets_its_variables_type(container):
    with netCDF4.Dataset("in", "w", format=container) as file:
        file.createDimension("time", 2)
        for name, fill in (("rain", -1.0), ("snow", 0.1)):
            put(file, name, "f4", ["time"], [-1, 2.5], XFillValue=fill)
    assert len(fix(Path("in").read_bytes().replace(b"XFillValue", b"_FillValue"))) == 1
    with netCDF4.Dataset("out") as file:
        assert [file[name]._FillValue.dtype for name in ("rain", "snow")] == ["f4", "f8"]
        assert file["rain"][:].tolist() == [None, 2.5]


def test_a_users_specs_are_mended_too():
    with netCDF4.Dataset("in", "w") as file:
        file.setncatts({"station": "Kestrel", "height": np.int16(120)})
        file.createDimension("time", 2)
        put(file, "pressure", "f8", ["time"], [1000.5, 999.25])
        put(file, "humidity", "i4", ["time"], [50, 60])
    assert fix(None, "--spec", OWN_SPECS / "station.yaml") == {"/:height", "/pressure"}

    Path("log.yaml").write_text(
        "{language: 1, kind: binary, name: log, title: Log, endian: little, root: log, blocks: "
        "{log: {fields: [{name: edition, type: u8, one_of: [3]}, "
        "{name: mode, type: text, size: 3, one_of: [ppi, rhi]}, "
        "{name: count, type: u8, one_of: [2]}, {name: codes, array: u8, count: count}]}}}"
    )
    assert fix(b"\0RHI\1a", "--spec", "log.yaml", "--overwrite") == {"edition", "mode"}
    assert Path("out").read_bytes() == b"\3rhi\1a"


@pytest.mark.parametrize("kind", KINDS, ids=str)
def test_every_kind_of_file_is_mended_once_and_for_all(kind):
    changed = fix(kind.make())
    assert bool(changed) == (Path("out").read_bytes() != kind.make())
    assert bool(changed) == kind.format.startswith("cfradial")
    assert fix(Path("out").read_bytes(), "--overwrite") == set()


def test_what_salvage_changes_is_listed():
    cut = cfradial(Path("whole"), container="NETCDF3_CLASSIC", time=None).read_bytes()[:-5]
    assert "" in fix(cut, "--salvage")


def test_nothing_is_replaced_unasked():
    content = odim_scan(NARROW)
    Path("a.h5").write_bytes(content)
    Path("taken.h5").write_text("mine")
    for output in ("a.h5", "taken.h5", "."):
        assert "give --overwrite" in run("validate", "a.h5", "--fix", "-o", output, status=2)
    assert (Path("a.h5").read_bytes(), Path("taken.h5").read_text()) == (content, "mine")
    shown = run("validate", "a.h5", "--fix", "-o", "a.h5", "--overwrite")
    assert "/dataset1/where/nbins: 3 as a 32-bit integer -> 3 as a 64-bit integer" in shown
    assert rc.open("a.h5").validate() == []


def test_a_folder_keeps_its_names_and_wrappers():
    Path("raw/june").mkdir(parents=True)
    Path("raw/june/a.h5.gz").write_bytes(gzip.compress(odim_scan(NARROW)))
    Path("raw/b.h5").write_bytes(odim_scan())
    assert "2 files: 2 pass now" in run("validate", "raw", "--fix", "-o", "fixed", "--jobs", "2")
    assert Path("fixed/b.h5").read_bytes() == Path("raw/b.h5").read_bytes()
    assert rc.open(gzip.decompress(Path("fixed/june/a.h5.gz").read_bytes())).validate() == []


def test_no_output_replaces_another_input():
    for folder, height in (("one", 1.0), ("two", 2.0)):
        Path(folder).mkdir()
        Path(folder, "a.h5").write_bytes(odim_scan({"where/height": height}))
    run("validate", "one/a.h5", "two/a.h5", "--fix", "-o", "two", "--overwrite", status=2)
    assert rc.open("two/a.h5").root.where.height == 2


def test_the_file_can_go_to_standard_output():
    Path("in").write_bytes(odim_scan(NARROW))
    result = command("validate", "in", "--fix", "-o", "-")
    assert rc.open(result.stdout_bytes).validate() == [] and "1 change" in result.stderr


@pytest.mark.parametrize(
    "flags", ["--fix", "-o out", "--summary --all", "--fix -o out --journal log", "--overwrite"]
)
def test_flags_that_do_not_go_together_are_refused(flags):
    Path("in").write_bytes(odim_scan())
    assert "Usage:" in run("validate", "in", *flags.split(), status=2)
