"""CINRAD SA, SB and CB, judged by files that were written without radarcodec and by a real one."""

import bz2
import struct

import numpy as np
import pytest
from cinrad_bytes import radial, volume
from commands import run
from corpus import corpus_file, corpus_names

import radarcodec as rc
from radarcodec._catalogue.listing import format_named

NAN = np.nan
DOPPLER = {"velocity": (139, 1, 119, 0), "width": (133, 1, 129, 0)}


@pytest.mark.parametrize("size", [2432, 4132, 3132])
@pytest.mark.parametrize("step", [2, 4])
def test_each_model_gives_its_sweeps(size, step):
    document = rc.open(content := volume(2, size=size, step=step, **DOPPLER))
    read = document.volume()
    assert (read.latitude, read.longitude, read.altitude) == (None, None, None)
    assert [own.fixed_angle for own in read.sweeps] == pytest.approx([0.5, 1.5], abs=0.003)
    sweep = read.sweeps[1]
    assert sweep.azimuth.tolist() == [0, 90, 180, 270]
    assert sweep.time[0] == np.datetime64("2024-06-01T08:00:00")
    assert (sweep.metadata["nyquist_velocity"][0], sweep.metadata["unambiguous_range"][0]) == (
        27,
        460e3,
    )
    values = {name: own.values()[0] for name, own in sweep.fields.items()}
    speed = 2.5 * step
    np.testing.assert_equal(
        values,
        {"DBZH": [NAN, 10, NAN], "VRADH": [speed, NAN, -speed, NAN], "WRADH": [2, NAN, 0, NAN]},
    )
    assert sweep.fields["VRADH"].missing()["range_folded"][0].tolist() == [0, 1, 0, 0]
    assert document.validate() == [] and document.to_bytes(rebuild=True) == content


def test_a_length_that_suits_two_models_is_settled_by_the_radials():
    assert len(content := radial(size=4132) * 608) % 2432 == 0
    assert len(rc.open(content).volume().sweeps[0].azimuth) == 608


@pytest.mark.parametrize(
    ("starts", "centres"), [((500, 125), (500, 125)), ((0, 0), (500, 125)), ((0, -375), (0, -375))]
)
def test_ranges_are_of_centres(starts, centres):
    fields = rc.open(volume(starts=starts, **DOPPLER)).volume().sweeps[0].fields
    assert (fields["DBZH"].range[0], fields["VRADH"].range[0]) == centres


def test_pointers_are_followed_and_an_elevation_may_be_negative():
    sweep = rc.open(radial(0, -0.5, reflectivity=(), room=460, **DOPPLER)).volume().sweeps[0]
    assert list(sweep.fields) == ["VRADH", "WRADH"] and sweep.fields["VRADH"].values()[0, 0] == 5
    assert sweep.elevation[0] == pytest.approx(-0.5, abs=0.003)


def test_joined_files_are_volumes_of_their_own():
    assert [len(own.sweeps) for own in rc.open(volume(1) + volume(2)).volumes()] == [1, 2]


def test_nexrad_messages_are_not_claimed():
    swapped = np.frombuffer(volume(), "<u2").byteswap().tobytes()
    for content in (swapped, b"ARCHIVE2.001" + bytes(12) + swapped):
        assert not format_named("cinrad")._module("layout").CODEC.recognises(memoryview(content))


@pytest.mark.parametrize("name", corpus_names("nexrad"))
def test_real_nexrad_files_are_not_claimed(name):
    with pytest.raises(rc.RadarCodecError, match="not a cinrad file"):
        rc.open(corpus_file(name), "cinrad")


def test_a_conversion_asks_for_the_site(tmp_path):
    findings = rc.write(rc.open(volume()).volume(), tmp_path / "out.nc")
    assert {"latitude", "longitude", "altitude"} <= {
        f.path for f in findings if f.rule == "missing"
    }


def test_salvage_steps_over_junk_and_stops_at_a_cut():
    content = volume(2)
    damaged = content[: 2 * 2432] + b"\xff" * 100 + content[2 * 2432 : -100]
    with pytest.raises(rc.RadarCodecError):
        rc.open(damaged)
    assert [len(own.azimuth) for own in rc.open(damaged, salvage=True).volume().sweeps] == [4, 3]


def test_an_update_keeps_what_other_readers_go_by():
    document = rc.open(volume(3, **DOPPLER))
    read = document.volume()
    fast = rc.Field.from_values("VEL", np.full((4, 6), 100.0), range=125 + 250 * np.arange(6))
    del read.sweeps[1].fields["DBZH"], read.sweeps[1].fields["VRADH"]
    read.sweeps[1].fields["VEL"] = fast
    read.sweeps[1].fields["ZDR"] = rc.Field.from_values("ZDR", np.ones((4, 2)), range=[1, 2])
    findings = document.update(read.replace(sweeps=read.sweeps[1:], latitude=30))
    assert {own.path for own in findings if own.rule == "dropped"} == {"ZDR", "metadata"}
    content = document.to_bytes()
    heads = [struct.unpack_from("<HxxH", content, at + 40) for at in range(0, len(content), 2432)]
    assert heads == [(3, 1), (1, 1), (1, 1), (2, 1), (0, 2), (1, 2), (1, 2), (4, 2)]
    assert struct.unpack_from("<4H", content, 64) == (100, 100, 106, 4)
    assert content[128:140] == bytes([229] * 6 + [133, 1, 129, 0, 0, 0])


def test_a_sweep_is_added():
    document = rc.open(volume())
    other = rc.open(volume(2, **DOPPLER)).volume().sweeps[1]
    assert (
        document.update(document.volume().replace(sweeps=[*document.volume().sweeps, other])) == []
    )
    now = rc.open(document.to_bytes()).volume().sweeps[1]
    for name, field in other.fields.items():
        assert np.array_equal(now.fields[name].raw, field.raw)
        assert np.array_equal(now.fields[name].range, field.range)


def test_a_number_is_set_compared_and_built(tmp_path):
    (old := tmp_path / "old").write_bytes(volume())
    run("set", old, "radials[*].scan_pattern=31", "-o", new := tmp_path / "new")
    assert new.read_bytes() == volume().replace(
        struct.pack("<2H", 2, 21), struct.pack("<2H", 2, 31)
    )
    assert "radials[3].scan_pattern" in run("diff", old, new, status=1)
    dump = run("dump", "--json", old).replace('"scan_pattern": 21', '"scan_pattern": 31')
    (tmp_path / "dump.json").write_text(dump)
    run("build", tmp_path / "dump.json", "-o", tmp_path / "built")
    assert (tmp_path / "built").read_bytes() == new.read_bytes()


def test_the_real_file():
    path = corpus_file("cinrad/Z9396_BASE_SB_20180724_055400.bin.bz2")
    document = rc.open(content := bz2.decompress(path.read_bytes()))
    cuts = np.frombuffer(content, np.uint8).reshape(11, 360, 2432)
    places = {"DBZH": (128, 588, 66), "VRADH": (588, 1508, 129), "WRADH": (1508, 2428, 129)}
    for sweep, cut in zip(document.volume().sweeps, cuts, strict=True):
        for name, field in sweep.fields.items():
            start, stop, zero = places[name]
            codes = cut[:, start:stop].astype(float)
            assert np.array_equal(field.values(), np.where(codes > 1, codes - zero, NAN) / 2, True)
    assert document.validate() == [] and document.to_bytes(rebuild=True) == content
