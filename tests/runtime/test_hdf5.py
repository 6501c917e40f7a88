"""What holds for any HDF5 file, whatever its standard."""

import gc
import io
import os
import subprocess
import sys
import weakref
from copy import deepcopy

import h5py
import numpy as np
import pytest
from corpus import corpus_file
from tree_files import CODES, assert_same_content, cfradial, command, odim_scan, rules

import radarcodec as rc
from radarcodec.formats import cfradial1
from radarcodec.runtime.containers import hdf5_read
from radarcodec.runtime.containers.files import Hdf5File
from radarcodec.runtime.limits import LIMITS

DATA = "dataset1/data1/data"


def everything_else(file):
    extra = file.create_group("vendor", track_order=True)
    extra.attrs["z"], extra.attrs["a"] = np.dtype(">i2").type(1), np.array([1.5, np.nan], ">f4")
    extra.attrs["empty"], extra.attrs["none"] = h5py.Empty("f4"), np.zeros(0)
    extra.attrs["texts"], extra.attrs["true"] = ["å", "bc"], np.True_
    extra.attrs["payload"] = np.array([0x7FC00123], np.uint32).view(np.float32)
    extra.attrs["after_nul"] = np.bytes_(b"a\0\xffb")
    extra["kind"] = np.dtype([("x", "<i4"), ("name", "S3"), ("pair", "<f4", 2)])
    extra.create_dataset("records", (2,), extra["kind"])[0] = (1, b"abc", (2, 3))
    extra.create_dataset(
        "grows",
        data=CODES,
        maxshape=(None, 3),
        chunks=(2, 2),
        shuffle=True,
        fletcher32=True,
        compression=3,
        fillvalue=7,
    )
    extra.create_dataset("unwritten", (10, 10), "f4", fillvalue=-1)
    extra.create_dataset("words", data=["a", "雷达"], dtype=h5py.string_dtype())
    extra.create_dataset("lists", (2,), h5py.vlen_dtype("i2"))[0] = [1, 2]
    extra["null"], extra["scalar"], extra["half"] = h5py.Empty("i4"), 2.5, np.float16([1, 2])
    extra["references"] = np.array([file["what"].ref, h5py.Reference()], h5py.ref_dtype)
    extra["soft"], extra["dangling"] = h5py.SoftLink("/what"), h5py.SoftLink("/nowhere")
    extra["twin"] = file[DATA]
    extra.id.set_comment(b"grows", b"a comment")


def test_everything_that_no_spec_knows_survives(tmp_path):
    original, rebuilt, built = (tmp_path / name for name in ("original", "rebuilt", "built"))
    original.write_bytes(odim_scan(finish=everything_else))
    rebuilt.write_bytes(rc.open(original)._container.to_bytes(rebuild=True))
    (tmp_path / "dump").write_text(command("dump", "--json", original).output)
    assert command("build", tmp_path / "dump", "-o", built).exit_code == 0
    for copy in (rebuilt, built):
        assert_same_content(original, copy)
        assert command("diff", original, copy).output == "no differences\n"
        with h5py.File(copy) as file:
            assert list(file["vendor"].attrs)[:2] == ["z", "a"]
            assert file["vendor"].attrs["payload"].view(np.uint32) == 0x7FC00123
            assert file["vendor/twin"] == file[DATA]
    assert "link to /nowhere" in command("dump", original).output


def test_the_round_trip_check_can_fail(tmp_path, monkeypatch):
    (tmp_path / "scan.h5").write_bytes(odim_scan())
    monkeypatch.setattr("radarcodec.runtime.binary.arrays.Array.stored", lambda _, own: own[::-1])
    result = command("roundtrip", tmp_path / "scan.h5")
    assert result.exit_code == 1 and "differs from byte" in result.output


def test_a_user_block_is_kept(tmp_path):
    path = tmp_path / "scan.h5"
    with (
        h5py.File(path, "w", userblock_size=512) as file,
        h5py.File(io.BytesIO(odim_scan())) as scan,
    ):
        for name in scan:
            scan.copy(name, file)
    path.write_bytes(b"a bulletin header" + path.read_bytes()[17:])
    document = rc.open(path)
    document.root.where.height = 1.0
    for rebuild in (False, True):
        content = document.to_bytes(rebuild)
        assert content.startswith(b"a bulletin header")
        assert rc.open(content).volume().altitude == 1


def test_cycles_end():
    def loops(file):
        file["how/up"] = file["/"]
        file["dataset2"], file["a"], file["b"] = map(h5py.SoftLink, ("/a/a/a/a", "/b/b/b", "/a/a"))

    document = rc.open(odim_scan({"how/task": "x"}, loops))
    assert ("type", "/dataset2") in rules(document)
    with h5py.File(io.BytesIO(document._container.to_bytes(rebuild=True))) as file:
        assert file["how/up"] == file["/"]


def test_a_soft_link_inside_the_file_is_followed():
    def moved(file):
        file.move(DATA, "codes")
        file[DATA] = h5py.SoftLink("/codes")

    field = rc.open(odim_scan(finish=moved)).volume().sweeps[0].fields["DBZH"]
    np.testing.assert_array_equal(field.raw, CODES)


@pytest.mark.parametrize("pointer", ["link", "soft link to a link", "storage", "virtual"])
def test_other_files_are_never_read(tmp_path, pointer):
    other, raw = tmp_path / "other.h5", tmp_path / "other.raw"
    other.write_bytes(odim_scan())
    raw.write_bytes(CODES.tobytes())

    def point(file):
        del file[DATA]
        if pointer == "storage":
            file.create_dataset(DATA, (4, 3), "u1", external=[(raw, 0, 12)])
        elif pointer == "virtual":
            layout = h5py.VirtualLayout((4, 3), "u1")
            layout[:] = h5py.VirtualSource(other, DATA, (4, 3))
            file.create_virtual_dataset(DATA, layout)
        elif pointer == "link":
            file[DATA] = h5py.ExternalLink(other, DATA)
        else:
            file["out"], file[DATA] = h5py.ExternalLink(other, "/"), h5py.SoftLink(f"/out/{DATA}")

    path = tmp_path / "scan.h5"
    path.write_bytes(odim_scan(finish=point))
    document = rc.open(path)
    with pytest.raises(rc.RadarCodecError, match=r"never opened|not followed"):
        document.volume().sweeps[0].fields["DBZH"].values()
    assert "external" in {finding.rule for finding in document.validate()}
    if "link" in pointer:
        (tmp_path / "rebuilt.h5").write_bytes(document._container.to_bytes(rebuild=True))
        assert command("diff", path, tmp_path / "rebuilt.h5").exit_code == 0
    else:
        with pytest.raises(rc.RadarCodecError, match="never opened"):
            document._container.to_bytes(rebuild=True)
    document.root.where.height = 1.0
    document.save(path)
    with h5py.File(path) as file:
        # h5py does follow it, so the pointer is real and the edit kept it.
        np.testing.assert_array_equal(file[DATA][...], CODES)


def test_the_netcdf_library_is_not_given_a_file_with_links(tmp_path):
    path = cfradial(tmp_path / "radar.nc")
    with h5py.File(path, "r+") as file:
        file["out"] = h5py.ExternalLink(tmp_path / "other.h5", "/")
    document = rc.open(path)
    document.root.fields["VEL"] = cfradial1.Field(np.ones((6, 4)))
    with pytest.raises(rc.RadarCodecError, match="/out: cannot add"):
        document.to_bytes()


def test_only_what_is_asked_for_is_read(monkeypatch):
    read = []
    for name in ("read", "attribute"):
        original = getattr(hdf5_read.Hdf5Object, name)

        def noting(self, *arguments, original=original, name=name):
            read.append((name, self.path))
            return original(self, *arguments)

        monkeypatch.setattr(hdf5_read.Hdf5Object, name, noting)
    volume = rc.open(corpus_file("odim/40_20181220_060630.pvol.h5")).volume()
    assert len(read) < 6
    volume.sweeps[3].fields["VRADH"].values()
    assert [path for what, path in read if what == "read"] == ["/dataset4/data2/data"]
    assert len(read) < 25


def test_a_file_is_let_go_promptly_and_what_was_handed_out_still_reads():
    gc.disable()
    try:
        with rc.open(odim_scan()) as document:
            field = document.volume().sweeps[0].fields["DBZH"]
            image = weakref.ref(document._container._image)
        assert field.values()[0, 1] == -31.5
        del document, field
        assert image() is None
    finally:
        gc.enable()


def test_saving_onto_the_open_file(tmp_path):
    path = tmp_path / "scan.h5.gz"
    rc.open(odim_scan()).save(path)
    with rc.open(path) as document:
        document.root.where.height = 5.0
        document.save(path)
        assert document.volume().sweeps[0].fields["DBZH"].raw.sum() == 66
    assert rc.open(path).volume().altitude == 5


def test_damage_is_named():
    content = odim_scan()
    with pytest.raises(rc.RadarCodecError, match=r"superblock states, found the end of the file"):
        rc.open(content[:-100])
    with h5py.File(io.BytesIO(content)) as file:
        chunk = file[DATA].id.get_chunk_info(0).byte_offset
    field = (
        rc.open(content[:chunk] + b"\xff" * 8 + content[chunk + 8 :])
        .volume()
        .sweeps[0]
        .fields["DBZH"]
    )
    with pytest.raises(rc.RadarCodecError, match="/dataset1/data1/data: damaged HDF5"):
        field.values()
    with pytest.raises(
        rc.RadarCodecError, match=r"expected a file in the format odim, found .*GIF"
    ):
        rc.open(b"GIF89a", "odim")


def test_declared_sizes_and_depths_are_limited():
    def huge(file):
        del file[DATA]
        file.create_dataset(DATA, (4, 1 << 40), "u1", chunks=(1, 1024))
        file.create_group("/".join("a" * (LIMITS.tree_depth + 1)))

    document = rc.open(odim_scan(finish=huge))
    with pytest.raises(rc.RadarCodecError, match="array_bytes"):
        document.volume().sweeps[0].fields["DBZH"].values()
    with pytest.raises(rc.RadarCodecError, match="tree_depth"):
        document._container.to_bytes(rebuild=True)


def run_python(code, *arguments):
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    result = subprocess.run(
        [sys.executable, "-c", code, *map(str, arguments)],
        capture_output=True,
        text=True,
        env=environment,
    )
    assert result.returncode == 0, result.stderr
    return result.stdout.strip()


MANY_OPENS = """
import {}, {}, sys, radarcodec as rc
kept = []
for round in range(40):
    for path in sys.argv[1:]:
        document = rc.open(path)
        (sweep,) = document.volume().sweeps
        kept = [*kept[-3:], (document, sweep.fields["cnr"].values(), sweep.time)]
        if round % 20 == 0:
            document.root.volume_number = round
            assert rc.open(document.to_bytes()).volume().metadata["volume_number"] == round
print("done")
"""


@pytest.mark.parametrize("order", [("h5py", "netCDF4"), ("netCDF4", "h5py")])
def test_many_opens_with_both_libraries_in_either_order(order):
    names = [
        "WLS200S-218_2021-07-01_13-03-28_dbs_452_100m.nc",
        "WLS200s-218_2021-03-31_13-20-58_ppi_274_100m.nc",
    ]
    paths = [corpus_file(f"cfradial/{name}") for name in names]
    assert run_python(MANY_OPENS.format(*order), *paths) == "done"


WITHOUT = """
import sys
sys.modules[sys.argv[1]] = None
import radarcodec as rc
try:
    document = rc.open(sys.argv[2])
    rebuilt = rc.open(document._container.to_bytes(rebuild=True))
    print(len(rebuilt.volume().sweeps), "yaml" in sys.modules)
except rc.RadarCodecError as error:
    print(error)
"""


@pytest.mark.parametrize(
    ("absent", "container", "outcome"),
    [
        ("h5py", "NETCDF4", "pip install 'radarcodec[hdf5]'"),
        ("h5py", "NETCDF3_CLASSIC", "2 False"),
        ("netCDF4", "NETCDF4", "2 False"),
    ],
)
def test_extras_are_needed_only_for_their_containers(tmp_path, absent, container, outcome):
    assert run_python(
        WITHOUT, absent, cfradial(tmp_path / "radar.nc", container=container)
    ).endswith(outcome)


@pytest.mark.parametrize("shape", [(), (1,), (1, 1), (2,), (0,)])
@pytest.mark.parametrize("dtype", ["u1", ">i4", "<f8", "S3"])
def test_an_attribute_has_its_value_and_rank(shape, dtype):
    given, buffer = np.full(shape, 42).astype(dtype), io.BytesIO()
    with h5py.File(buffer, "w") as file:
        file.create_group("a/b").attrs["c"] = given
    container = Hdf5File(buffer.getbuffer())
    attribute = container.root.members["a"].members["b"].attributes["c"]
    if given.size == 1:
        assert attribute.value == ("42" if dtype == "S3" else 42)
    np.testing.assert_array_equal(attribute.data, given, strict=True)
    assert not attribute.data.flags.writeable
    np.testing.assert_array_equal(deepcopy(attribute).data, given, strict=True)
