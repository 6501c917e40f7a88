import struct
import tempfile
from pathlib import Path

import netCDF4
import numpy as np
import pytest
from corpus import corpus_file
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra import numpy as arrays

import radarcodec as rc
from radarcodec.formats import netcdf3
from radarcodec_generated.netcdf3 import constructs, strategies

CONTAINERS = {1: "NETCDF3_CLASSIC", 2: "NETCDF3_64BIT_OFFSET", 5: "NETCDF3_64BIT_DATA"}
TYPES = ["i1", "S1", "i2", "i4", "f4", "f8", "u1", "u2", "u4", "i8", "u8"]


def read(content):
    document = rc.open(content, "netcdf3")
    assert document.to_bytes(rebuild=True) == content
    assert constructs.ROOT.build(constructs.ROOT.parse(content)) == content
    return document


def native(array):
    array = np.asarray(array)
    return array.dtype.str[1:], array.shape, array.astype(array.dtype.newbyteorder("=")).tobytes()


def assert_same_attributes(ours, theirs):
    assert [item.name for item in ours.attributes] == theirs.ncattrs()
    for item in ours.attributes:
        if item.data_type == netcdf3.DataType.CHAR:
            value = theirs.getncattr(item.name, encoding="latin-1")
            text = value.decode("latin-1") if isinstance(value, bytes) else value
            assert text.replace("\0", "") == item.values.tobytes().decode("latin-1").replace(
                "\0", ""
            )
        else:
            assert native(np.ravel(theirs.getncattr(item.name))) == native(item.values)


def assert_library_agrees(content):
    root = read(content).root
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "file.nc").write_bytes(content)
        with netCDF4.Dataset(Path(folder, "file.nc")) as dataset:
            dataset.set_auto_maskandscale(False)
            dataset.set_auto_chartostring(False)
            assert dataset.file_format == CONTAINERS[root.version]
            lengths = {d.name: d.length or root.record_count for d in root.dimensions}
            assert lengths == {name: len(d) for name, d in dataset.dimensions.items()}
            assert [variable.name for variable in root.variables] == list(dataset.variables)
            assert_same_attributes(root, dataset)
            for variable in root.variables:
                assert native(variable.data) == native(dataset[variable.name][...])
                assert_same_attributes(variable, dataset[variable.name])


@given(strategies.files())
def test_the_library_reads_what_we_write(content):
    assert_library_agrees(content)


@given(st.sampled_from([1, 2, 5]), st.integers(0, 3), st.data())
def test_we_read_what_the_library_writes(version, records, data):
    kinds = st.sampled_from(TYPES if version == 5 else TYPES[:6])
    lengths = {"time": records, "x": 3, "y": 2}
    shapes = st.sampled_from([(), ("x",), ("x", "y"), ("time",), ("time", "x"), ("time", "y", "x")])
    with tempfile.TemporaryDirectory() as folder:
        with netCDF4.Dataset(Path(folder, "file.nc"), "w", format=CONTAINERS[version]) as dataset:
            for name, length in lengths.items():
                dataset.createDimension(name, None if name == "time" else length)
            dataset.title = data.draw(st.text("abc é", max_size=7))
            for index in range(data.draw(st.integers(0, 4))):
                kind, shape = data.draw(kinds), data.draw(shapes)
                variable = dataset.createVariable(f"v{index}", kind, shape)
                variable.set_auto_maskandscale(False)
                variable.limits = np.arange(index + 1, dtype="i2")
                values = data.draw(arrays.arrays(kind, [lengths[name] for name in shape]))
                if values.size:
                    variable[...] = values
        assert_library_agrees(Path(folder, "file.nc").read_bytes())


@pytest.mark.parametrize(
    "name",
    [
        "cfradial/cfrad.20211011_223602_DOW8_RHI.trim3.nc",
        "cfradial/cfrad.xsapr_sgp_ppi_20110520.classic.nc",
        "foreign/edge_netcdf.nc",
    ],
)
def test_real_files_before_and_after_an_edit(name):
    content = corpus_file(name).read_bytes()
    assert_library_agrees(content)
    document = read(content)
    document.root.attributes.append(netcdf3.attribute("remark", "edited"))
    del document.root.variables[0]
    netcdf3.add_variable(document.root, "added", [], np.int16(7))
    assert_library_agrees(document.to_bytes())
    kept = read(document.to_bytes()).root.variables[:-1]
    assert [native(v.data) for v in kept] == [
        native(v.data) for v in read(content).root.variables[1:]
    ]


def by_hand(count, data, variables=1, free=b"", padding=b"\0\0\0"):
    """CDF-1 from its grammar: record variables of three shorts."""

    def name(letter):
        return struct.pack(">i", 1) + letter + padding

    head = b"CDF\1" + struct.pack(">iii", count, 10, 2)
    head += name(b"t") + struct.pack(">i", 0) + name(b"x") + struct.pack(">i", 3)
    head += bytes(8) + struct.pack(">ii", 11, variables)
    begin = len(head) + 40 * variables + len(free)
    for index in range(variables):
        head += name(b"ab"[index : index + 1]) + struct.pack(
            ">3i8x3i", 2, 0, 1, 3, 8, begin + 8 * index
        )
    return head + free + struct.pack(f">{len(data)}h", *data)


@pytest.mark.parametrize("count", [2, -1])
def test_a_single_record_variable_is_not_padded(count):
    document = read(by_hand(count, range(6), free=b"free", padding=b"\0xy"))
    assert document.root.variables[0].data.tolist() == [[0, 1, 2], [3, 4, 5]]
    assert document.root.header_padding == b"free"


@pytest.mark.parametrize("count", [2, -1])
def test_several_record_variables_are_padded_views(count, tmp_path):
    content = by_hand(count, range(16), variables=2)
    (tmp_path / "file.nc").write_bytes(content)
    document = rc.open(tmp_path / "file.nc")
    second = document.root.variables[1].data
    assert second.tolist() == [[4, 5, 6], [12, 13, 14]]
    assert np.shares_memory(second, np.asarray(document._source.data))
    second[1, 2] = 99
    assert document.to_bytes() == by_hand(count, [*range(14), 99, 15], variables=2)


def test_records_can_be_added_but_only_to_all_variables():
    document = read(by_hand(1, [1, 2, 3, 0, 4, 5, 6, 0], variables=2))
    first, second = document.root.variables
    first.data = [[1, 2, 3], [7, 8, 9]]
    with pytest.raises(rc.RadarCodecError, match=r"variables\[1\].data.*2 records"):
        document.to_bytes()
    document.root.variables.remove(second)
    assert document.to_bytes() == by_hand(2, [1, 2, 3, 7, 8, 9])
    first.data = [[1, 2]]
    with pytest.raises(rc.RadarCodecError, match=r"shaped \[any, 3\]"):
        document.to_bytes()


def test_a_cut_off_file_is_refused_or_salvaged():
    content = by_hand(3, range(8))
    with pytest.raises(rc.RadarCodecError, match=r"records at byte \d+: expected 3 items"):
        rc.open(content)
    document = rc.open(content, salvage=True)
    assert document.validate()[0].rule == "salvage.cut_off"
    assert document.root.variables[0].data.shape == (2, 3)


def test_a_file_from_nothing():
    root = netcdf3.File(dimensions=[netcdf3.Dimension(name="x", length=3)])
    netcdf3.add_variable(root, "flags", ["x"], np.array([1, 2, 3], "i1"), {"units": "°", "n": 2})
    netcdf3.add_variable(root, "height", ["x"], [0.5, 1.5, 2.5])
    assert_library_agrees(rc.new(root).to_bytes())
    assert netcdf3.attribute_values(root.variables[0]) == {"units": "°", "n": [2]}
    with pytest.raises(rc.RadarCodecError, match="no sweeps"):
        rc.new(root).volume()


def test_the_unlimited_dimension_in_second_place_is_a_finding():
    content = by_hand(2, []).replace(struct.pack(">3i", 2, 0, 1), struct.pack(">3i", 2, 0, 0))
    assert [finding.rule for finding in read(content).validate()] == ["variable.unlimited_first"]


def test_add_variable_writes_nothing_that_readers_would_misread():
    root = netcdf3.File(version=1)
    variable = netcdf3.add_variable(root, "a", [], np.float32(1), {"_FillValue": -999.9})
    assert variable.attributes[0].data_type == netcdf3.DataType.FLOAT
    with pytest.raises(rc.RadarCodecError, match="version=5"):
        netcdf3.add_variable(root, "b", [], np.uint8(1))
    variable.attributes[0] = netcdf3.attribute("_FillValue", -999.9)
    assert [finding.rule for finding in rc.new(root).validate()] == ["variable.fill_type"]
