"""Our own reading of HDF5 and netCDF-4, judged by h5py and netCDF4."""

import io
import json
import os
import subprocess
import sys

import h5py
import netCDF4
import numpy as np
import pytest
from corpus import corpus_file, corpus_names
from h5py import h5d, h5s, h5t
from hdf5_variants import GRID, NUMBERS, VARIANTS, by_h5py
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from tree_files import CODES, cfradial, command, odim_scan

import radarcodec as rc
from radarcodec._bytes.source import load_source
from radarcodec._document.tree import json_dump
from radarcodec.runtime.containers.datatypes import Reference
from radarcodec.runtime.containers.files import Hdf5File, Netcdf4File, hdf5_start
from radarcodec.runtime.containers.hdf5 import read_ahead
from radarcodec.runtime.containers.hdf5.read_ahead import ReadAhead
from radarcodec.runtime.containers.nodes import Group, Link, Variable, walk

DATA = "dataset1/data1/data"
UNSUPPORTED = ("regions", "time")


def plain(value, file=None):
    """As nested lists, in which both libraries' texts and references look alike."""
    if isinstance(value, np.ndarray | np.void):
        if value.dtype.kind in "iufc":
            return value.astype(value.dtype.newbyteorder("=")).tobytes()
        return plain(value.tolist(), file)
    if isinstance(value, list | tuple):
        return [plain(item, file) for item in value]
    if isinstance(value, Reference | h5py.Reference):
        return value.path if isinstance(value, Reference) else file[value].name if value else ""
    if isinstance(value, str):
        value = value.encode("utf-8", "surrogateescape")
    return value.partition(b"\0")[0].rstrip() if isinstance(value, bytes) else value


def assert_same(ours, theirs, dtype, file):
    if isinstance(theirs, h5py.Empty):
        assert ours is None or ours.shape == (0,)
        return
    theirs = np.asarray(theirs, None if dtype.kind == "O" and np.ndim(theirs) else dtype.base)
    assert (ours.dtype, ours.shape) == (dtype.base, theirs.shape)
    assert plain(ours) == plain(theirs, file)


def assert_read_as_by_h5py(content):
    with h5py.File(io.BytesIO(content)) as file:
        for path, ours in walk(Hdf5File(memoryview(content)).root):
            if isinstance(ours, Link):
                link = file.get(path, getlink=True)
                assert (ours.target, ours.file) == (link.path, getattr(link, "filename", ""))
                continue
            theirs = file[path]
            assert sorted(ours.attributes) == sorted(theirs.attrs)
            for name in ours.attributes.keys() - UNSUPPORTED:
                dtype = theirs.attrs.get_id(name).dtype
                assert_same(ours.attributes[name].data, theirs.attrs[name], dtype, file)
            if isinstance(ours, Group):
                assert list(ours.members) == list(theirs)
            elif isinstance(ours, Variable) and not (ours.elsewhere or path[1:] in UNSUPPORTED):
                assert_same(ours.read(), theirs[()], theirs.dtype, file)
                assert ours.storage.chunks == theirs.chunks
                assert ours.storage.most == (theirs.maxshape or ())


@pytest.mark.parametrize("variant", [name for name in VARIANTS if name != "paged"])
def test_every_kind_of_structure(variant):
    assert_read_as_by_h5py(VARIANTS[variant]())


@pytest.mark.parametrize("name", [*corpus_names("odim"), *corpus_names("cfradial")])
def test_real_files(name):
    data = load_source(corpus_file(name)).data
    if hdf5_start(data) is None:
        pytest.skip("it is netCDF classic")
    assert_read_as_by_h5py(bytes(data))


@st.composite
def arrays(draw):
    """Values, how to store them, and the part of them to write."""
    shape = tuple(draw(st.lists(st.integers(1, 12), min_size=1, max_size=3)))
    dtype = draw(st.sampled_from([*NUMBERS, "S3"]))
    values = np.random.default_rng(draw(st.integers(0, 9))).integers(1, 99, shape).astype(dtype)
    layout = {}
    if draw(st.integers(0, 4)):
        layout = {
            "chunks": tuple(draw(st.integers(1, size)) for size in shape),
            "maxshape": tuple(draw(st.sampled_from([size, size + 7, None])) for size in shape),
            "compression": draw(st.sampled_from([None, "gzip", "gzip", "lzf"])),
            "shuffle": draw(st.booleans()),
            "fletcher32": draw(st.booleans()),
        }
    if dtype != "S3":
        layout["fillvalue"] = draw(st.sampled_from([None, 7]))
    parts = (st.just(slice(None)) | st.builds(slice, st.integers(0, size)) for size in shape)
    return values, layout, tuple(map(draw, parts))


@settings(max_examples=120)
@given(
    arrays(),
    st.sampled_from(["earliest", "v108", "v110", "latest"]),
    st.sampled_from([{}, {"userblock_size": 512}, {"sizes": (4, 8)}, {"track_order": True}]),
    st.tuples(st.integers(0, 12), st.integers(0, 12)),
)
def test_arrays_that_h5py_stores_in_any_way(array, libver, options, rows):
    values, layout, written = array

    def fill(file):
        file.create_dataset("a", values.shape, values.dtype, **layout)[written] = values[written]

    content = by_h5py(fill, libver, **options)
    assert_read_as_by_h5py(content)
    with h5py.File(io.BytesIO(content)) as file:
        expected = file["a"][...][slice(*rows)]
    found = Hdf5File(memoryview(content)).root.members["a"].origin.read(slice(*rows))
    np.testing.assert_array_equal(found, expected, strict=True)


@settings(max_examples=30, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(arrays(), min_size=1, max_size=3), st.booleans())
def test_variables_that_netcdf_stores_in_any_way(tmp_path, listed, grows):
    with netCDF4.Dataset(path := tmp_path / "made.nc", "w") as file:
        file.createDimension("time", None if grows else 12)
        for number, (values, layout, _) in enumerate(listed):
            axes = [f"axis_{number}_{axis}" for axis in range(1, values.ndim)]
            for name, size in zip(axes, values.shape[1:], strict=True):
                file.createDimension(name, size)
            dtype = np.dtype("i2" if values.dtype.kind == "S" else values.dtype.str[1:])
            variable = file.createVariable(
                f"v{number}",
                dtype,
                ["time", *axes],
                zlib=bool(layout.get("compression")),
                chunksizes=layout.get("chunks"),
                fill_value=layout.get("fillvalue"),
                **{name: layout.get(name, False) for name in ("shuffle", "fletcher32")},
            )
            variable[: len(values)] = values.astype(dtype)
    root = Netcdf4File(memoryview(path.read_bytes())).root
    with netCDF4.Dataset(path) as file:
        file.set_auto_maskandscale(False)
        sizes = {name: (own.size, own.isunlimited()) for name, own in file.dimensions.items()}
        assert {name: (own.size, own.unlimited) for name, own in root.dimensions.items()} == sizes
        assert list(root.members) == list(file.variables)
        for name, theirs in file.variables.items():
            assert root.members[name].axes == theirs.dimensions
            np.testing.assert_array_equal(root.members[name].read(), theirs[...], strict=True)


def test_numbers_whose_bits_lie_elsewhere():
    twelve, narrow = h5t.STD_I16BE.copy(), h5t.IEEE_F32LE.copy()
    twelve.set_precision(12)
    twelve.set_offset(3)
    narrow.set_fields(30, 23, 7, 3, 20)
    narrow.set_ebias(63)

    def fill(file):
        for name, type in ((b"twelve", twelve), (b"narrow", narrow)):
            h5d.create(file.id, name, type, h5s.create_simple((4,)))
            file[name][...] = [-2000, -1.5, 0, 77]
        file["extended"] = np.array([-0.1, np.inf, 1e300], np.longdouble)

    content = by_h5py(fill)
    with h5py.File(io.BytesIO(content)) as file:
        for name, ours in Hdf5File(memoryview(content)).root.members.items():
            np.testing.assert_array_equal(ours.read(), file[name][...], strict=True)


@pytest.mark.parametrize("variant", ["datatypes-earliest", "datatypes-v108", "short_addresses"])
def test_a_type_is_described_as_the_library_does_whatever_the_size_of_an_address(variant):
    content = VARIANTS[variant]()
    members = Hdf5File(memoryview(content)).root.members
    with h5py.File(io.BytesIO(content)) as file:
        for name in ("lists", "rows", "regions", "enum", "arrays"):
            assert members[name].type.encoded == file[name].id.get_type().encode()


@pytest.mark.parametrize("layout", [{}, {"chunks": (2, 3)}])
def test_plain_arrays_are_views_and_the_source_never_changes(tmp_path, layout):
    def store(file):
        del file[DATA]
        file.create_dataset(DATA, data=CODES, **layout)

    content = odim_scan(finish=store)
    (path := tmp_path / "scan.h5").write_bytes(content)
    for source in (path, given := bytearray(content)):
        document = rc.open(source)
        stored, array = np.asarray(document._source.data), document.root.datasets[0].layers[0].data
        assert np.shares_memory(array._node.read(), stored)
        assert np.shares_memory(array.raw, stored) == (source is path)
        array.raw[0, 0] = 9
        with h5py.File(io.BytesIO(document.to_bytes())) as file:
            assert file[DATA][0].tolist() == [9, 1, 2]
    assert path.read_bytes() == given == content


def test_arrays_are_read_ahead_only_for_a_caller_who_goes_through_them(monkeypatch):
    values = np.random.default_rng(0).integers(0, 9, (20, 400, 400), np.uint8)

    def fill(file):
        for index, own in enumerate(values):
            file.create_dataset(f"{index:02}/data", data=own, chunks=own.shape, compression=1)
        file["07/data"].id.write_direct_chunk((0, 0), b"no stream")

    content, starts, start = by_h5py(fill), [], ReadAhead._start
    monkeypatch.setattr(read_ahead, "thread_count", lambda: 2)
    monkeypatch.setattr(ReadAhead, "_start", lambda self: starts.append(start(self)))
    groups = Hdf5File(memoryview(content)).root.members.values()
    arrays = [group.members["data"] for group in groups]
    for step in (3, 1):
        assert not starts
        for index in range(0, len(arrays), step):
            if index == 7:
                with pytest.raises(rc.RadarCodecError, match="/07/data: damaged"):
                    arrays[index].read()
            else:
                np.testing.assert_array_equal(arrays[index].read(), values[index], strict=True)
    assert starts


def test_an_error_of_any_kind_in_the_thread_is_left_to_the_caller(monkeypatch):
    monkeypatch.setattr(read_ahead, "thread_count", lambda: 2)
    ahead = ReadAhead()
    ahead.expect(range(5))
    found = [ahead.take(n, lambda address: lambda: 12 // (address - 3)) for n in range(5)]
    assert found == [None, None, -12, None, 12]


@pytest.mark.parametrize("libver", ["earliest", "latest"])
def test_the_bit_for_vax_order_counts_only_where_the_library_heeds_it(libver):
    def fill(file):
        type = h5t.IEEE_F32LE.copy()
        type.set_order(h5t.ORDER_VAX)
        h5d.create(file.id, b"a", type, h5s.create_simple((2,))).write(
            h5s.ALL, h5s.ALL, np.array([1.5, -2], ">f4"), type
        )

    content = by_h5py(fill, libver)
    array = Hdf5File(memoryview(content)).root.members["a"]
    with h5py.File(io.BytesIO(content)) as file:
        if file["a"].id.get_type().get_order() != h5t.ORDER_VAX:
            assert array.read().tolist() == file["a"][:].tolist() == [1.5, -2]
            return
    with pytest.raises(rc.RadarCodecError, match="VAX order"):
        array.read()


def test_a_dump_with_the_newest_datatypes_builds_and_takes_edits():
    def fill(file):
        file["named"] = np.dtype([("a", "i2", 3), ("b", "f8")])
        file.create_dataset("arrays", (2,), np.dtype(("f4", (2, 3))))[...] = np.ones((2, 2, 3))
        file["truths"] = file.attrs["truths"] = np.array([True, False])

    content = by_h5py(fill, "latest")
    dump = json.loads(json.dumps(json_dump.dump_of(content)))
    edited = Hdf5File(memoryview(content))
    edited.root.attributes["again"] = edited.root.attributes["truths"]
    for made in (json_dump.build_from(dump), edited.to_bytes()):
        with h5py.File(io.BytesIO(made)) as file, h5py.File(io.BytesIO(content)) as first:
            assert [file[name].dtype for name in file] == [first[name].dtype for name in first]
            assert (file["arrays"][:] == 1).all() and file["truths"][:].tolist() == [True, False]
            assert all(value.tolist() == [True, False] for value in file.attrs.values())


FOREIGN = {
    "lzf": {"compression": "lzf", "shuffle": True},
    "szip": {"compression": "szip"},
    "scale-offset": {"scaleoffset": 0, "fillvalue": 5},
}


def filtered_scan(name):
    def store(file):
        del file[DATA]
        file.create_dataset(DATA, data=GRID[:4] // 8, chunks=(3, 30), **FOREIGN[name])

    return odim_scan({"dataset1/where/nbins": 30}, store)


@pytest.mark.parametrize("name", FOREIGN)
def test_h5py_undoes_other_filters_without_seeing_the_file(tmp_path, monkeypatch, name):
    (path := tmp_path / "scan.h5").write_bytes(filtered_scan(name))
    modes, opener = [], h5py.File
    monkeypatch.setattr(h5py, "File", lambda file, mode: modes.append(mode) or opener(file, mode))
    field = rc.open(path).volume().sweeps[0].fields["DBZH"]
    np.testing.assert_array_equal(field.raw, GRID[:4] // 8, strict=True)
    assert modes == ["w"]
    assert f"h5py, for 1 array with {name}" in command("info", path).output


WITHOUT_LIBRARIES = """
import sys
sys.modules.update(h5py=None, netCDF4=None, deflate=None)
import radarcodec as rc, xarray
from click.testing import CliRunner
from radarcodec_tools.cli import radarcodec
*paths, foreign = sys.argv[1:]
for path in paths:
    document = rc.open(path)
    document.validate()
    for options in (["info"], ["dump"], ["dump", "--json"]):
        result = CliRunner().invoke(radarcodec, [*options, path], catch_exceptions=False)
        assert result.exit_code == 0 and "h5py" not in result.output, result.output
    name, field = next(iter(document.volume().sweeps[0].fields.items()))
    tree = xarray.open_datatree(path, engine="radarcodec")
    print(document.format, field.raw.sum(), tree["sweep_0"].ds.sizes["range"])
try:
    rc.open(foreign).volume().sweeps[0].fields["DBZH"].values()
except rc.RadarCodecError as error:
    print(error)
"""


def test_reading_needs_no_library(tmp_path):
    paths = [tmp_path / name for name in ("scan.h5", "one.nc", "two.nc", "lzf.h5")]
    paths[0].write_bytes(odim_scan())
    rc.write(rc.open(cfradial(paths[1])).volume(), paths[2], format="cfradial2")
    paths[3].write_bytes(filtered_scan("lzf"))
    result = subprocess.run(
        [sys.executable, "-c", WITHOUT_LIBRARIES, *paths],
        capture_output=True,
        text=True,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
    )
    assert result.returncode == 0, result.stderr
    *read, refusal = result.stdout.splitlines()
    assert read == ["odim 66 3", "cfradial1 66 4", "cfradial2 66 4"]
    assert "compressed with lzf needs h5py" in refusal
