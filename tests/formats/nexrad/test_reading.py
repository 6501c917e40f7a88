import bz2
import struct
from functools import partial

import nexrad_bytes as made
import numpy as np
import pytest

import radarcodec as rc
from radarcodec.runtime.binary.compression import Compression

NAN = np.nan


def fields_of(content):
    document = rc.open(content)
    assert document.to_bytes(rebuild=True) == content
    return document.volume().sweeps[0].fields


@pytest.mark.parametrize("make", [made.archive, made.plain_archive])
def test_a_volume_has_its_site_rays_and_settings(make):
    volume = rc.open(make(cuts=2)).volume()
    assert (volume.latitude, volume.longitude, volume.altitude) == (37.25, -122.5, 120)
    assert volume.metadata["instrument_name"] == "KOAK"
    assert volume.metadata["time_coverage_start"] == "2024-06-01T12:00:00Z"
    sweep = volume.sweeps[1]
    assert sweep.fixed_angle == 273 * 180 / 32768
    assert sweep.azimuth.tolist() == [0.5, 1.5, 2.5, 3.5]
    assert sweep.time[1] == np.datetime64("2024-06-01T12:00:20.050")
    wanted = {"nyquist_velocity": 26.5, "unambiguous_range": 150e3, "n_samples": 64}
    assert (wanted | {"target_scan_rate": 11.25}).items() <= sweep.metadata.items()
    field = sweep.fields["DBZH"]
    np.testing.assert_array_equal(field.values()[0], [NAN, 10, NAN, 20])
    assert field.range.tolist() == [2125, 2375, 2625, 2875]
    assert field.missing()["range_folded"][0].tolist() == [False, False, True, False]


@pytest.mark.parametrize(("step", "speed"), [(2, 5), (4, 10)])
def test_message_1_has_two_kinds_of_gates_and_no_position(step, speed):
    content = made.legacy_archive(make=partial(made.legacy_radial, velocity=(139, 1), step=step))
    fields = fields_of(content)
    assert (fields["VEL"].values()[0, 0], fields["SW"].values()[0, 0]) == (speed, 5)
    assert (fields["VEL"].range[0], fields["REF"].range[1]) == (-375, 1000)
    assert rc.open(content).volume().latitude is None


@pytest.mark.parametrize("size", [20, 28, 36])
def test_blocks_may_be_absent_unknown_longer_and_in_any_order(size):
    phase = made.moment(b"PHI", (0, 722, 2), 2, 2, "H")
    blocks = [*made.constants(size), None, b"RNEW\0\x08ab", made.moment(codes=(86, 88, 90)), phase]
    fields = fields_of(made.radial(blocks, order=[6, 0, 5, 4, 2, 1]))
    assert fields["PHI"].values()[0, 1:].tolist() == [360, 0]
    assert fields["REF"].values().tolist() == [[10, 11, 12]]


def test_clutter_codes_floats_and_unknown_moments():
    clutter = made.moment(b"CFP", (0, 1, 2, 7, 18), 1, 8)
    others = [made.moment(b"KDP", (1.5, 0), 0, 0, "f"), made.moment(b"XYZ")]
    fields = fields_of(made.radial([*made.constants(), clutter, *others]))
    np.testing.assert_array_equal(fields["CFP"].values()[0], [NAN] * 4 + [10])
    assert fields["CFP"].missing()["dual_pol_filtered"][0, 2]
    assert fields["KDP"].values().tolist() == [[1.5, 0]]
    assert fields["XYZ"].quantity is None


def test_a_moment_that_cannot_be_decoded_is_reported():
    content = made.radial([*made.constants(), made.moment(), made.moment(b"VEL", scale=0)])
    assert "other_block.moment" in [own.rule for own in rc.open(content).validate()]


def test_an_absurd_scale_gives_no_warning():
    fields = fields_of(made.radial([*made.constants(), made.moment(scale=1e-44)]))
    assert np.isinf(fields["REF"].values()[0, 1])


@pytest.mark.parametrize("factor", [1, 1000])
def test_tdwr_gives_one_height_twice_and_may_count_thousandths(factor):
    site = made.constants(latitude=41.75 * factor, longitude=-87.5 * factor, heights=(226, 226))
    document = rc.open(made.radial([*site, made.moment(step=150)], station=b"TORD"))
    volume = document.volume()
    assert (volume.latitude, volume.longitude, volume.altitude) == (41.75, -87.5, 226)
    assert document.update(volume.replace(latitude=42, altitude=230)) == []
    block = document.root.messages[0].slots[0].block
    assert (block.latitude, block.site_height, block.tower_height) == (42 * factor, 230, 230)


def test_chunks_open_without_a_header_and_the_first_has_no_rays():
    volume = rc.open(made.record(made.radials(cuts=3)[9:11])).volume()
    assert (volume.sweeps[0].fixed_angle, volume.metadata["instrument_name"]) == (2.5, "KOAK")
    with pytest.raises(rc.RadarCodecError, match="no rays"):
        rc.open(made.header() + made.record(made.metadata())).volume()


def test_other_messages_are_kept_and_a_conversion_names_them(tmp_path):
    model = struct.pack(">12xHBBHHII", 65535, 8, 29, 0, 0, 0, 21) + b"model"
    note, old = made.message(4, b"\0\4note"), made.status(halfwords=40)
    messages = [note, old, made.message(202, b"??"), *made.radials(), model]
    document = rc.open(content := made.header() + made.records(messages))
    assert document.to_bytes(rebuild=True) == content
    first, second, *_ = document.root.records[0].content.messages
    assert (first.words, second.build, second.status_version) == ("note", 2210, None)
    report = " ".join(own.message for own in rc.write(document.volume(), tmp_path / "out.h5"))
    assert "model data" in report and "type 202" in report and "console" in report


def test_radials_that_make_no_volume_are_not_passed_over():
    with pytest.raises(rc.RadarCodecError, match="both message 1 and"):
        rc.open(made.header() + b"".join([made.legacy_radial(), *made.radials()])).volume()


@pytest.mark.parametrize("compression", [1, 2])
@pytest.mark.parametrize("in_records", [False, True])
def test_radials_that_are_compressed_one_by_one(compression, in_records, tmp_path):
    def file(method):
        radials = b"".join(made.generic_radial(ray=ray, compression=method) for ray in range(3))
        stream = bz2.compress(radials)
        return made.header() + (len(stream).to_bytes(4) + stream if in_records else radials)

    (path := tmp_path / "file").write_bytes(file(compression))
    document, plain = rc.open(path), rc.open(file(0))
    right = plain.volume().sweeps[0].fields["REF"].values()
    field = (volume := document.volume()).sweeps[0].fields["REF"]
    np.testing.assert_array_equal(field.values(), right)
    assert not field.raw.flags.writeable
    assert document.to_bytes(rebuild=True) == path.read_bytes()
    assert [own.rule for own in document.validate()] == [own.rule for own in plain.validate()]
    field.set_values(right + 1)
    findings = document.update(volume.replace(altitude=500))
    assert any("no longer compressed" in own.message for own in findings)
    edited = rc.open(document.to_bytes()).volume()
    np.testing.assert_array_equal(edited.sweeps[0].fields["REF"].values(), right + 1)
    assert edited.altitude == 500


def test_a_cut_that_starts_again_is_another_sweep():
    volume = rc.open(b"".join(made.radials()[:2] + made.radials())).volume()
    assert [len(sweep.azimuth) for sweep in volume.sweeps] == [2, 4]


@pytest.fixture
def unpacked(monkeypatch):
    """How many streams each call unpacked together."""
    counts, unpack_each = [], Compression.unpack_each

    def counting(self, streams, budget):
        counts.extend([len(streams)] * bool(streams))
        return unpack_each(self, streams, budget)

    monkeypatch.setattr(Compression, "unpack_each", counting)
    return counts


def test_one_sweep_unpacks_its_own_records_and_all_unpack_the_rest_together(unpacked):
    sweeps = rc.open(made.archive(cuts=4, rays=360)).volume().sweeps
    third = sweeps[2]
    assert (third.elevation[0], len(third.azimuth), unpacked) == (2.5, 360, [3, 3])
    assert (len(sweeps), unpacked) == (4, [3, 3, 1])
    assert [own is third for own in sweeps] == [False, False, True, False]
    assert unpacked == [3, 3, 1, 6]


@pytest.mark.parametrize(("rays", "size", "lost"), [(360, 100, 0), (240, 120, 0), (360, 120, 360)])
def test_a_sweep_is_found_where_the_records_are_not_as_planned(rays, size, lost):
    content = made.header() + made.record(made.metadata(3))
    content += made.records(made.radials(3, rays)[lost:], size)
    sweep = rc.open(content).volume().sweeps[1]
    assert (sweep.elevation[0], len(sweep.azimuth)) == (2.5 if lost else 1.5, rays)
    assert len(rc.open(content).volume().sweeps) == (2 if lost else 3)


def test_a_sweep_that_was_given_under_the_wrong_index_is_an_error():
    radials = made.radials(2, 360)
    radials[200] = made.generic_radial(cut=9)
    volume = rc.open(made.header() + made.record(made.metadata(2)) + made.records(radials)).volume()
    volume.sweeps[1]
    with pytest.raises(rc.RadarCodecError, match="another index"):
        list(volume.sweeps)


def in_records():
    return made.header() + made.record(made.metadata(3)) + made.records(made.radials(3), 4)


@pytest.mark.parametrize(
    ("content", "rays"),
    [(in_records(), 8), (made.plain_archive(3), 11), (made.legacy_archive(3), 11)],
    ids=["records", "plain", "message_1"],
)
def test_a_file_that_is_cut_off_needs_salvage(content, rays):
    with pytest.raises(rc.RadarCodecError):
        rc.open(content[:-20])
    document = rc.open(content[:-20], salvage=True)
    assert sum(len(sweep.azimuth) for sweep in document.volume().sweeps) == rays
    assert document.to_bytes() == content[:-20]


def test_salvage_steps_over_a_damaged_record():
    content = bytearray(in_records())
    content[content.rindex(b"BZh9") - 60] ^= 255
    with pytest.raises(rc.RadarCodecError, match="bzip2"):
        list(rc.open(bytes(content)).volume().sweeps)
    document = rc.open(bytes(content), salvage=True)
    assert [sweep.elevation[0] for sweep in document.volume().sweeps] == [0.5, 2.5]
    volume = document.volume()
    document.update(volume.replace(sweeps=volume.sweeps[1:], altitude=99))
    assert [own.elevation[0] for own in document.volume().sweeps] == [2.5]


def test_salvage_steps_over_junk_between_radials():
    radials = made.radials()
    content = made.header() + b"".join([*radials[:2], b"junk" * 9, *radials[2:]])
    assert len(rc.open(content, salvage=True).volume().sweeps[0].azimuth) == 4


def test_runs_of_radials_of_one_size_may_end_anywhere_in_a_record():
    counts = [
        count for count, run in ((2, 1), (4, 40), (6, 2), (2, 19), (8, 70)) for _ in range(run)
    ]
    messages = [
        made.radial([*made.constants(), made.moment(codes=[86] * count)], ray=ray)
        for ray, count in enumerate(counts)
    ]
    messages.insert(30, made.status())
    values = fields_of(made.records(messages, 50))["REF"].values()
    assert (values == 10).sum(axis=1).tolist() == counts
