"""Reading DORADE, judged by files that were written without radarcodec and by real ones."""

import struct

import numpy as np
import pytest
from corpus import corpus_file, corpus_names
from dorade_bytes import EMPTY, sweep_file, walk

import radarcodec as rc
from radarcodec import geometry

NAN = np.nan
VALUES = [10, NAN, NAN, NAN, -2.5]
# Flying east at 3 km and banked by 10 degrees, with the beam starting straight up from the wings.
PLATFORM = (115.5, 30.5, 3, 2.5, 120, 0, 0, 90, 10, 0, 0, 0, 0, 5, 5, 0, 0, 0)


def sweep_of(content, **options):
    return rc.open(content, **options).volume().sweeps[0]


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize(
    "variant",
    [
        {},
        {"compressed": False},
        {"long": True, "sswb": 200},
        {"sswb": 36},
        {"qdat": True},
        {"qdat": True, "long": True, "data_offset": 64, "compressed": False},
        {"form": 1, "codes": (30, -128, -128, -128, 5), "scale": 2, "bias": 10, "empty": 128},
        {"form": 3},
        {"form": 4, "codes": (10, -999, -999, NAN, -2.5), "empty": -999, "scale": 1},
        {"codes": (1000, -999, -999, -999, -250), "empty": -999},
        {"empty": 32768, "compressed": False},
        {"lidar": True},
        {"between": [(b"XSTF", 24), (b"ODDS", 4), (b"COMM", 500)]},
    ],
    ids=str,
)
def test_every_form_gives_the_same_sweep_and_is_rebuilt(order, variant):
    document = rc.open(content := sweep_file(order, **variant))
    volume = document.volume()
    (sweep,) = volume.sweeps
    field = sweep.fields["DBZ"]
    np.testing.assert_allclose(field.values(), [VALUES] * 4)
    assert np.array_equal(field.missing()["missing"], np.isnan(field.values()))
    assert (field.quantity, field.range.tolist()) == ("DBZH", [100, 300, 500, 700, 900])
    assert (volume.latitude, volume.longitude, volume.altitude) == (30, 115, 125)
    assert sweep.azimuth.tolist() == [0, 90, 180, 270]
    assert sweep.time[3] == np.datetime64("2024-06-01T08:00:03.250")
    assert (sweep.metadata["nyquist_velocity"], sweep.metadata["unambiguous_range"]) == (16, 150e3)
    assert document.validate() == []
    assert document.to_bytes(rebuild=True) == content


def test_the_blocks_that_the_description_names_have_its_sizes():
    sizes = {b"FRAD": 52, b"FRIB": 264, b"FLIB": 748, b"SITU": 4108, b"ISIT": 16, b"INDF": 8}
    sizes |= {b"MINI": 4112, b"NDDS": 16, b"TIME": 8, b"WAVE": 364, b"XSTF": 24}
    root = rc.open(sweep_file(between=[(name, size - 8) for name, size in sizes.items()])).root
    blocks = [block for block in root.blocks if block.id.encode() in sizes]
    assert len({type(block) for block in blocks}) == len(sizes)
    assert not any(getattr(block, "more", b"") for block in blocks)


def test_gates_may_differ_in_length():
    assert sweep_of(sweep_file(ranges="CSFD")).fields["DBZ"].range.tolist() == [
        100,
        300,
        500,
        900,
        1300,
    ]
    centres = [50, 100, 200, 400, 800]
    assert sweep_of(sweep_file(centres=centres)).fields["DBZ"].range.tolist() == centres


def test_an_empty_code_that_one_byte_cannot_hold_hides_no_gate():
    content = sweep_file(form=1, codes=(0, 1, 2, 3, -128), scale=1, empty=-256)
    assert sweep_of(content).fields["DBZ"].values()[0].tolist() == [0, 1, 2, 3, -128]


@pytest.mark.parametrize("days", [(366, 366, 1, 1), (0, 0, 0, 0)])
def test_a_sweep_runs_into_the_new_year(days):
    clocks = [(23, 59, 58, 0), (23, 59, 59, 0), (0, 0, 0, 0), (0, 0, 1, 0)]
    clocks = [(day, *clock) for day, clock in zip(days, clocks, strict=True)]
    sweep = sweep_of(sweep_file(date=(2024, 12, 31, 23, 59, 0), clocks=clocks))
    assert np.array_equal(sweep.time, np.datetime64("2024-12-31T23:59:58") + np.arange(4))


def test_a_tail_radar_is_a_moving_platform_with_its_corrections():
    corrections = [0, 0, -40, 0, 0, 0.02, 0, 0, 0, 0, 0, 0, 0, 0, 5, 0]
    content = sweep_file(radar_type=3, scan_mode=9, platform=PLATFORM, corrections=corrections)
    volume = rc.open(content).volume()
    sweep = volume.sweeps[0]
    assert (volume.latitude, volume.altitude, sweep.mode) == (30.5, 3000, "elevation_surveillance")
    azimuth, elevation = geometry.ray_angles(volume, sweep)
    # Roll and correction lean the first beam 15 degrees to the right, which is south.
    np.testing.assert_allclose(elevation, [75, -15, -75, 15], atol=1e-4)
    np.testing.assert_allclose(azimuth[:2], [180, 180], atol=1e-4)
    altitude = geometry.gate_positions(volume, sweep, [1040]).altitude
    np.testing.assert_allclose(altitude[0], 3020 + 1000 * np.sin(np.radians(75)))


def test_the_platform_of_a_ground_radar_does_not_turn_its_rays():
    volume = rc.open(sweep_file(platform=PLATFORM)).volume()
    assert geometry.ray_angles(volume, volume.sweeps[0])[0].tolist() == [0, 90, 180, 270]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (sweep_file(ranges=None), "no CELV or CSFD"),
        (sweep_file(centres=(100, 300, 0, 0, 0)), "ranges that increase"),
        (sweep_file() + sweep_file(scale=10), "second set of descriptors"),
        (sweep_file(scale=0), "scale is 0"),
    ],
    ids=lambda own: own if isinstance(own, str) else "",
)
def test_what_cannot_be_read_is_refused_and_found(content, words):
    with pytest.raises(rc.RadarCodecError, match=words):
        sweep_of(content).fields["DBZ"].values()
    assert any(finding.affects_reading for finding in rc.open(content).validate())


def test_gates_of_an_unknown_type_are_kept_and_reported():
    document = rc.open(content := sweep_file(form=5))
    assert not document.volume().sweeps[0].fields
    assert any("4 blocks of the field 'DBZ'" in own.message for own in document.validate())
    assert document.to_bytes(rebuild=True) == content


def test_a_conversion_reports_other_blocks(tmp_path):
    volume = rc.open(sweep_file(between=[(b"ODDS", 4)])).volume()
    report = str(rc.write(volume, tmp_path / "out.nc"))
    assert "ODDS blocks (4)" in report and "history of edits" in report


def test_a_file_that_is_cut_between_blocks_is_found_out():
    content = sweep_file()
    last_ray = [at for name, at, _ in walk(content)[1] if name == b"RYIB"][-1]
    found = {own.rule for own in rc.open(content[:last_ray]).validate() if own.affects_reading}
    assert found == {"index.num_rays", "index.sizeof_file"}


def test_salvage_steps_over_a_damaged_ray():
    content = bytearray(sweep_file())
    second = [at for name, at, _ in walk(content)[1] if name == b"RYIB"][1]
    content[second : second + 8] = b"\xff" * 8
    with pytest.raises(rc.RadarCodecError):
        rc.open(bytes(content))
    sweep = sweep_of(bytes(content), salvage=True)
    assert sweep.azimuth.tolist() == [0, 180, 270]
    np.testing.assert_allclose(sweep.fields["DBZ"].values(), [VALUES] * 3)


def plainly_read(content):
    """A compressed file's azimuths and values, a word at a time."""
    order, blocks = walk(content)
    scales, rows, azimuths = {}, {}, []
    for name, at, size in blocks:
        key = content[at + 8 : at + 16].rstrip(b"\0 ").decode("latin-1")
        if name == b"PARM":
            scales[key] = struct.unpack_from(order + "f", content, at + 92)[0]
        elif name == b"RYIB":
            azimuths += struct.unpack_from(order + "f", content, at + 24)
        elif name == b"RDAT":
            words = np.frombuffer(content, order + "i2", (size - 16) // 2, at + 16).tolist()
            row, place = [], 0
            while (code := words[place]) != 1:
                count = code + 32768 if code < 0 else 0
                row += words[place + 1 : place + 1 + count] if count else [EMPTY] * code
                place += 1 + count
            rows.setdefault(key, []).append(struct.pack(f"{len(row)}h", *row))
    codes = {key: np.array([np.frombuffer(row, "h") for row in own]) for key, own in rows.items()}
    return azimuths, {k: np.where(own == EMPTY, NAN, own / scales[k]) for k, own in codes.items()}


@pytest.mark.parametrize("name", corpus_names("dorade"))
def test_real_files(name):
    document = rc.open(content := corpus_file(name).read_bytes())
    (sweep,) = document.volume().sweeps
    azimuths, fields = plainly_read(content)
    assert sweep.azimuth.tolist() == azimuths and list(sweep.fields) == list(fields)
    for key, values in fields.items():
        assert np.array_equal(sweep.fields[key].values(), values.astype("f4"), equal_nan=True)
    # Whether the writer meant seconds or milliseconds, the period must give the stated range.
    assert sweep.metadata["prt"] * 1.499e8 == pytest.approx(
        sweep.metadata["unambiguous_range"], 0.01
    )
    assert document.validate() == []
    assert document.to_bytes(rebuild=True) == content


def test_a_broken_stream_among_many_is_named():
    content = bytearray(sweep_file(sweeps=40))
    at = [at for name, at, _ in walk(content)[1] if name == b"RDAT"][120]
    content[at + 16 : at + 18] = b"\x80\x40"
    with pytest.raises(rc.RadarCodecError, match="64 words after the code") as caught:
        rc.open(bytes(content)).volume()
    assert caught.value.offset == at + 16


def test_the_real_tail_radar_sees_the_sea_at_sea_level():
    volume = rc.open(corpus_file("dorade/unfold_test.0_AIR_v3532")).volume()
    sweep = volume.sweeps[0]
    field, down = sweep.fields["DBZ_TOT"], geometry.ray_angles(volume, sweep)[1] < -45
    altitude = geometry.gate_positions(volume, sweep, field.range).altitude[down]
    strongest = np.nanargmax(field.values()[down, :60], axis=1)
    assert abs(np.median(altitude[np.arange(len(altitude)), strongest])) < 100
