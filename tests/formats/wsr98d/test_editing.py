import bz2
import copy
import gzip
import io
import os
import pickle
import struct
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from wsr98d_bytes import base_data, cut, moment, radial

import radarcodec as rc
from radarcodec._bytes import source as _source
from radarcodec.formats import wsr98d

FIRST_GATE = 32 + 128 + 256 + 256 + 64 + 32
RADIAL_SIZE = 64 + 32 + 3


@pytest.fixture(params=["read", "mapped"])
def path(request, tmp_path, monkeypatch):
    if request.param == "mapped":
        monkeypatch.setattr(_source, "_MAP_FROM", 1)
    (tmp_path / "volume.bin").write_bytes(base_data())
    return tmp_path / "volume.bin"


def changes(content):
    pairs = enumerate(zip(base_data(), content, strict=True))
    return {offset: new for offset, (old, new) in pairs if old != new}


def test_a_header_edit_changes_only_its_bytes():
    content = base_data(name=b"Nanhai\0junk")
    document = rc.open(content)
    document.root.site.latitude = 31.125
    assert document.to_bytes() == content[:72] + struct.pack("<f", 31.125) + content[76:]


def test_gate_edits_reach_the_saved_file_but_not_the_source(path):
    document = rc.open(path)
    raw = document.volume().sweeps[0].fields["DBZH"].raw
    raw[0, 1] = 200
    document.root.radials[2].moments[0].gates[0] = 99
    assert raw[2, 0] == 99
    assert path.read_bytes() == base_data()
    document.save(path)
    assert changes(path.read_bytes()) == {FIRST_GATE + 1: 200, FIRST_GATE + 2 * RADIAL_SIZE: 99}
    assert document.to_bytes(rebuild=True) == path.read_bytes()


def test_a_volume_made_after_an_edit_shows_it_and_still_writes_through(path):
    document = rc.open(path)
    document.root.radials[1].moments[0].offset = 76
    field = document.volume().sweeps[0].fields["DBZH"]
    assert field.values()[:2, 2].tolist() == [10, 5]
    field.raw[3, 0] = 7
    assert rc.open(document.to_bytes()).root.radials[3].moments[0].gates[0] == 7


def test_an_array_whose_edits_would_be_lost_is_read_only(path):
    reordered = rc.open(path)
    reordered.root.radials.reverse()
    ragged = rc.open(base_data([radial(), radial([moment(gates=[9])])]))
    for document in (reordered, ragged, rc.open(base_data())):
        with pytest.raises(ValueError, match="read-only"):
            document.volume().sweeps[0].fields["DBZH"].raw[0, 0] = 9


def test_a_callers_buffer_is_never_written():
    buffer = bytearray(base_data())
    document = rc.open(buffer)
    document.root.radials[0].moments[0].gates[0] = 9
    assert changes(document.to_bytes()) == {FIRST_GATE: 9}
    assert buffer == base_data()


def test_adding_and_dropping_recomputes_lengths_and_counts():
    document = rc.open(base_data([radial([moment(2), moment(3)]), radial(), radial()]))
    root = document.root
    del root.radials[0].moments[0]
    root.radials[1].moments.append(wsr98d.Moment(data_type=10, bin_length=2, gates=[300, 5]))
    del root.radials[2]
    root.radials.append(copy.deepcopy(root.radials[0]))
    root.radials[-1].moments[0].gates = np.array([7])
    root.cuts.append(copy.deepcopy(root.cuts[0]))
    expected = [
        radial([moment(3)]),
        radial([moment(), moment(10, [300, 5], size=2)]),
        radial([moment(3, [7])]),
    ]
    assert document.to_bytes() == base_data(expected, [cut(), cut()])


def test_drop_cut_renumbers_the_later_radials():
    document = rc.open(
        base_data([radial(cut=n, azimuth=n) for n in (1, 2, 3)], [cut(1), cut(2), cut(3)])
    )
    wsr98d.drop_cut(document.root, 1)
    expected = base_data([radial(cut=1, azimuth=1), radial(cut=2, azimuth=3)], [cut(1), cut(3)])
    assert document.to_bytes() == expected


@pytest.mark.parametrize(
    ("owner", "name", "value", "place"),
    [
        (lambda root: root.site, "antenna_height", 2**31, "site.antenna_height"),
        (lambda root: root.site, "antenna_height", 1.5, "site.antenna_height"),
        (lambda root: root.site, "latitude", 1e40, "site.latitude"),
        (lambda root: root.site, "latitude", "north", "site.latitude"),
        (lambda root: root.site, "code", "too long a code", "site.code"),
        (lambda root: root.site, "name", "a\0b", "site.name"),
        (lambda root: root.site, "reserved", b"short", "site.reserved"),
        (lambda root: root, "site", wsr98d.Task(), "site"),
        (
            lambda root: root.radials[1].moments[0],
            "gates",
            [1, 256],
            "radials[1].moments[0].gates[1]",
        ),
        (lambda root: root.radials[1].moments[0], "gates", [0.5], "radials[1].moments[0].gates[0]"),
        (lambda root: root.radials[1].moments[0], "gates", [[1]], "radials[1].moments[0].gates"),
        (lambda root: root.radials[1], "zip_type", 1, "radials[1].moments"),
    ],
)
def test_a_value_that_does_not_fit_names_its_field(path, owner, name, value, place):
    document = rc.open(path)
    setattr(owner(document.root), name, value)
    with pytest.raises(rc.RadarCodecError) as caught:
        document.save(path)
    assert caught.value.path == place
    assert path.read_bytes() == base_data()


def test_a_misspelt_field_cannot_be_assigned():
    with pytest.raises(AttributeError):
        rc.open(base_data()).root.site.lattitude = 1


def test_a_file_from_nothing():
    root = wsr98d.BaseData(site=wsr98d.Site(code="Z0001"), cuts=[wsr98d.Cut(elevation=0.5)])
    root.radials = [
        wsr98d.Radial(azimuth=n, moments=[wsr98d.Moment(gates=[66 + n])]) for n in range(3)
    ]
    content = rc.new(root).to_bytes()
    assert len(content) == 672 + 3 * 97
    assert struct.unpack_from("<4s4xi", content) == (b"RSTM", 1)
    assert rc.open(content).volume().sweeps[0].fields["DBZH"].values().tolist() == [[0], [0.5], [1]]


def test_save_wraps_by_suffix(tmp_path):
    for name in ("a.bz2", "a.gz", "a.bin.zip"):
        rc.open(base_data()).save(tmp_path / name)
    assert bz2.decompress((tmp_path / "a.bz2").read_bytes()) == base_data()
    assert gzip.decompress((tmp_path / "a.gz").read_bytes()) == base_data()
    with zipfile.ZipFile(tmp_path / "a.bin.zip") as archive:
        assert archive.read("a.bin") == base_data()


def test_a_failed_save_leaves_the_old_file_and_no_draft(path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    document = rc.open(path)
    document.root.site.name = "Changed"
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(OSError, match=r"No space.*volume\.bin"):
        document.save(path)
    assert path.read_bytes() == base_data()
    assert list(path.parent.iterdir()) == [path]


def test_save_keeps_the_mode_and_follows_a_link(path):
    path.chmod(0o640)
    link = path.with_name("link")
    link.symlink_to(path)
    document = rc.open(link)
    document.root.site.name = "Changed"
    document.save(link)
    assert link.is_symlink()
    assert (path.stat().st_mode & 0o777, rc.open(path).root.site.name) == (0o640, "Changed")


def test_a_mapped_file_that_is_overwritten_gives_an_error(tmp_path, monkeypatch):
    monkeypatch.setattr(_source, "_MAP_FROM", 1)
    path = tmp_path / "volume.bin"
    path.write_bytes(base_data())
    document = rc.open(path)
    path.write_bytes(b"")
    with pytest.raises(rc.RadarCodecError, match="changed in place"):
        document.to_bytes()


def test_reading_loads_no_compiler_and_no_heavy_library(path):
    script = (
        "import sys, radarcodec; radarcodec.open(sys.argv[1]).volume();"
        "print(*{name.split('.')[0] for name in sys.modules})"
    )
    loaded = set(subprocess.check_output([sys.executable, "-c", script, path], text=True).split())
    assert "numpy" in loaded
    assert not loaded & {"yaml", "radarcodec_tools", "hypothesis", "h5py", "netCDF4", "rich"}


def test_set_raw_edits_a_padded_field_and_refuses_what_it_cannot_store():
    def ragged(first, second):
        return base_data([radial([moment(gates=first)]), radial([moment(gates=second, size=2)])])

    document = rc.open(io.BytesIO(ragged([9], [7, 8])))
    field = document.volume().sweeps[0].fields["DBZH"]
    for codes, words in [([[9, 9], [7, 8]], "padding"), ([[300, 2], [1, 1]], "ray 0"), (-1, "fit")]:
        with pytest.raises(rc.RadarCodecError, match=words):
            field.set_raw(codes)
    assert document.to_bytes() == ragged([9], [7, 8])
    field.set_raw([[10, 2], [300, 11]])
    assert document.to_bytes() == ragged([10], [300, 11])
    assert field.raw.tolist() == [[10, 2], [300, 11]]


def test_raw_can_be_changed_but_not_replaced(path):
    document = rc.open(path)
    field = document.volume().sweeps[0].fields["DBZH"]
    field.raw += 1
    assert document.root.radials[0].moments[0].gates.tolist() == [1, 67, 87]
    with pytest.raises(AttributeError, match="set_raw"):
        field.raw = field.raw * 0


def test_a_cut_block_that_no_longer_fits_its_radials_is_a_finding():
    document = rc.open(base_data(cuts=[cut(0.5), cut(3.5)]))
    del document.root.cuts[0]
    assert "cut.elevation.agrees" in {finding.rule for finding in document.validate()}


def test_a_volume_can_be_pickled():
    content = base_data([radial(), radial([moment(gates=[70], scale=4)])])
    field = pickle.loads(pickle.dumps(rc.open(content).volume())).sweeps[0].fields["DBZH"]
    np.testing.assert_array_equal(field.values(), [[np.nan, 0, 10], [1, np.nan, np.nan]])


def test_a_volume_refuses_edits_that_would_not_be_saved():
    volume = rc.open(base_data()).volume()
    with pytest.raises(AttributeError):
        volume.latitude = 3
    with pytest.raises(ValueError, match="read-only"):
        volume.sweeps[0].azimuth[:] += 5
