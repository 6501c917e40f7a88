import bz2
import gzip
import io
import struct
import zipfile

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from wsr98d_bytes import START, base_data, cut, moment, phased_array, radial

import radarcodec as rc
from radarcodec.formats import wsr98d
from radarcodec_generated.wsr98d import constructs

NAN = np.nan


def read(content):
    """Every input here must also rebuild, on both paths."""
    document = rc.open(content)
    assert document.to_bytes(rebuild=True) == content
    assert constructs.ROOT.build(constructs.ROOT.parse(content)) == content
    return document


def fields(content, sweep=0):
    return read(content).volume().sweeps[sweep].fields


def rules(content):
    return {finding.rule for finding in rc.open(content).validate()}


def test_header_fields_are_where_the_tables_put_them():
    root = read(base_data()).root
    assert (root.site.code, root.site.latitude, root.site.ground_height) == ("Z9200", 23.5, 150)
    assert (root.task.pulse_width, root.task.start_time) == (1570, START)
    block = root.cuts[0]
    assert (block.prf_1, block.prf_2, block.nyquist_speed) == (1000, 750, 26.5)
    assert (block.filter_mask, block.sqi_threshold, block.direction) == (63, 0.25, 2)
    assert block.clutter_filter == wsr98d.ClutterFilter.IIR
    assert block.clutter_window == wsr98d.ClutterWindow.NONE


def test_volume():
    volume = read(base_data(cuts=[cut(start=1000)])).volume()
    assert (volume.latitude, volume.longitude, volume.altitude) == (23.5, 113.25, 180)
    (sweep,) = volume.sweeps
    assert (sweep.mode, sweep.fixed_angle) == ("azimuth_surveillance", 0.5)
    assert_array_equal(sweep.azimuth, [0, 10, 20, 30])
    assert sweep.time[0] == np.datetime64("2023-11-14T22:13:21.25")
    assert sweep.metadata["nyquist_velocity"] == 26.5
    field = sweep.fields["DBZH"]
    assert (field.quantity, field.units, field.values().dtype) == ("DBZH", "dBZ", np.float32)
    assert_array_equal(field.range, [1125, 1375, 1625])
    assert_array_equal(field.values(), [[NAN, 0, 10]] * 4)


@pytest.mark.parametrize("size", [1, 2])
def test_special_codes_keep_their_reason(size):
    field = fields(base_data([radial([moment(gates=range(6), size=size)])]))["DBZH"]
    assert_array_equal(field.values(), [[NAN] * 5 + [-30.5]])
    reasons = {reason: np.flatnonzero(mask).tolist() for reason, mask in field.missing().items()}
    assert reasons == {
        "below_threshold": [0],
        "range_folded": [1],
        "not_scanned": [2],
        "unknown": [3],
        "reserved": [4],
    }


def test_regular_sweeps_are_views_of_the_source():
    rays = [radial([moment(), moment(10, (500, 600), size=2)], cut=1 + n % 2) for n in range(6)]
    content = base_data(rays, [cut(), cut(1.5)])
    for sweep in rc.open(content).volume().sweeps:
        for field in sweep.fields.values():
            assert np.shares_memory(field.raw, np.frombuffer(content, np.uint8))
        assert_array_equal(sweep.fields["PHIDP"].raw, [[500, 600]] * 3)


@pytest.mark.parametrize(
    ("scan_type", "mode", "angle"),
    [
        (0, "azimuth_surveillance", 0.5),
        (1, "azimuth_surveillance", 0.5),
        (2, "rhi", 135),
        (3, "sector", 0.5),
        (4, "sector", 0.5),
        (5, "rhi", 135),
        (6, "manual_ppi", 0.5),
    ],
)
def test_scan_types(scan_type, mode, angle):
    (sweep,) = read(base_data(cuts=[cut(azimuth=135)], scan_type=scan_type)).volume().sweeps
    assert (sweep.mode, sweep.fixed_angle) == (mode, angle)


@pytest.mark.parametrize("cuts", [[cut(0.5), cut(1.5), cut(2.5)], [cut(2.5)]])
def test_one_cut_of_many(cuts):
    (sweep,) = read(base_data([radial(cut=3)] * 2, cuts)).volume().sweeps
    assert sweep.fixed_angle == 2.5


def test_doppler_moments_have_their_own_gate_length_and_count():
    found = fields(base_data([radial([moment(), moment(3, [129] * 5)])], [cut(log=1000)]))
    assert_array_equal(found["DBZH"].range, [500, 1500, 2500])
    assert_array_equal(found["VRADH"].range, [125, 375, 625, 875, 1125])


def test_gate_count_size_and_scale_may_change_within_a_cut():
    rays = [
        radial([moment(gates=[76])]),
        radial([moment(gates=[1100, 1200], scale=100, offset=1000, size=2)]),
        radial([moment(3)]),
    ]
    field = fields(base_data(rays))["DBZH"]
    assert_array_equal(field.values(), [[5, NAN], [1, 2], [NAN, NAN]])
    assert_array_equal(field.raw, [[76, 2], [1100, 1200], [2, 2]])
    assert_array_equal(field.missing()["not_scanned"], [[0, 1], [0, 0], [1, 1]])


def test_radials_of_one_length_may_divide_differently():
    first, second = (
        [moment(2, [70] * 2), moment(3, [80] * 4)],
        [moment(2, [90] * 4), moment(3, [99] * 2)],
    )
    found = fields(base_data([radial(first)] * 9 + [radial(second)]))
    assert_array_equal(found["DBZH"].raw[-2:], [[70, 70, 2, 2], [90] * 4])


def test_empty_unknown_and_repeated_moments():
    moments = [
        moment(2),
        moment(3, [], scale=0, size=0),
        moment(55, [68]),
        moment(32),
        moment(2, [70]),
    ]
    found = fields(base_data([radial(moments)] * 2))
    assert set(found) == {"DBZH", "DBZH_2", "VRADH", "MOMENT_55", "ZC"}
    assert found["VRADH"].values().shape == (2, 0)
    assert (found["MOMENT_55"].quantity, found["ZC"].quantity) == (None, "DBZH")
    assert_array_equal(found["MOMENT_55"].values(), [[1], [1]])
    assert_array_equal(found["DBZH_2"].values(), [[2], [2]])


def test_moment_headers_overrule_the_masks():
    content = base_data([radial([moment(16)]), radial([moment(3)], cut=2)], [cut(mask=6), cut()])
    assert [list(sweep.fields) for sweep in read(content).volume().sweeps] == [["SNRHC"], ["VRADH"]]
    assert "cut.moments_mask.agrees" in rules(content)


@pytest.mark.parametrize("first", [0, 2])
def test_radial_numbers_and_states_do_not_define_sweeps(first):
    rays = [radial(number=first + n, state=state) for n, state in enumerate([3, 1, 2])]
    assert [len(sweep.azimuth) for sweep in read(base_data(rays)).volume().sweeps] == [3]
    assert rules(base_data(rays)) == {"volume.no_end"}


@pytest.mark.parametrize("encoding", ["gbk", "utf-8"])
@pytest.mark.parametrize("name", ["广州", "太原", "石家庄", "Z9 南海"])
def test_names_with_junk_after_the_nul(name, encoding):
    assert read(base_data(name=name.encode(encoding) + b"\0\xffjunk")).root.site.name == name


@pytest.mark.parametrize("name", ["Zürich", "Москва", "5°N"])
def test_other_utf8_names_are_not_taken_for_gbk(name):
    assert read(base_data(name=name.encode())).root.site.name == name


def test_unset_markers_are_neither_values_nor_findings():
    content = base_data(cuts=[cut(elevation=-999999, azimuth=-999999)])
    assert read(content).volume().sweeps[0].fixed_angle == 0.5
    assert rules(content) == {"volume.no_end"}


def test_gate_length_with_bit_15_counts_centimetres():
    field = fields(base_data(cuts=[cut(log=32768 + 3750)]))["DBZH"]
    assert_array_equal(field.range, [18.75, 56.25, 93.75])


def test_values_out_of_range_are_findings():
    content = base_data([radial(azimuth=400, state=9)] * 3)
    found = {finding.rule: finding for finding in read(content).validate()}
    azimuth = found["radial.azimuth.range"]
    assert (azimuth.severity, azimuth.path, azimuth.count) == ("error", "radials[0].azimuth", 3)
    assert "radial.state.enum" in found


@pytest.mark.parametrize(("size", "used"), [(384, 2), (640, 2), (640, 4), (1408, 3), (256, 1)])
@pytest.mark.parametrize("radials", [0, 4])
def test_phased_array_beam_sizes(size, used, radials):
    document = read(phased_array(size, used, radials))
    assert [block.elevation for block in document.root.cuts] == [1.5, 2.5]
    assert document.root.beams[2].sub_pulses[0].width == 20000
    if radials:
        field = document.volume().sweeps[1].fields["DBZH"]
        assert_array_equal(field.values(), [[2.5, NAN], [3.5, NAN]])
        assert_array_equal(field.range, [215, 245])


def test_lzo_radials_round_trip_and_say_why_they_have_no_values():
    packed = radial([b"\x11compressed"], cut=2, zip_type=1)
    volume = read(base_data([radial(), packed], [cut(), cut()])).volume()
    assert volume.sweeps[0].fields["DBZH"].values()[0, 2] == 10
    with pytest.raises(rc.RadarCodecError, match=r"radials\[1\].*LZO"):
        volume.sweeps[1].fields["DBZH"].values()


def test_signalling_nan_keeps_its_bits():
    content = bytearray(base_data())
    content[72:76] = struct.pack("<I", 0x7F800001)
    assert read(bytes(content)).volume().latitude is None


@pytest.mark.parametrize(
    ("state", "tail"), [(4, b"\x01junk" * 20), (1, bytes(100)), (1, bytes(128))]
)
def test_trailing_bytes_are_kept_and_reported(state, tail):
    content = base_data([radial(), radial(state=state)]) + tail
    assert len(read(content).root.radials) == 2
    assert read(content).root.trailing == tail
    assert "base_data.trailing" in rules(content)


def zipped(content):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("folder/", b"")
        archive.writestr("folder/volume", content)
    return buffer.getvalue()


@pytest.mark.parametrize(
    "wrap",
    [
        bz2.compress,
        gzip.compress,
        zipped,
        lambda content: bz2.compress(content[:100]) + bz2.compress(content[100:]),
        lambda content: gzip.compress(content[:100]) + gzip.compress(content[100:]),
        lambda content: zipped(bz2.compress(content)),
    ],
)
def test_wrappers_under_any_name(wrap, tmp_path):
    path = tmp_path / "雷达 données.txt"
    path.write_bytes(wrap(base_data()))
    with path.open("rb") as stream:
        for source in (path, str(path), stream, path.read_bytes()):
            assert rc.open(source).to_bytes(rebuild=True) == base_data()
