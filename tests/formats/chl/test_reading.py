"""Reading CSU-CHILL archive files: against Py-ART, and made files for what the real one lacks."""

import struct

import chl_bytes as made
import numpy as np
import pyart
import pytest
from corpus import corpus_file
from storms import small_sample_path

import radarcodec as rc
from radarcodec.formats import chl

REAL = "chl/example_chl_rhi.chl"
HEAD = made.radar(), made.processor(), made.segment()


@pytest.mark.parametrize("name", [REAL, "sample"])
def test_a_file_is_rebuilt_and_reads_as_in_pyart(name):
    path = small_sample_path("chl") if name == "sample" else corpus_file(name)
    document, radar = rc.open(path), pyart.io.read_chl(str(path), file_field_names=True)
    assert rc.new(document.root).to_bytes() == document.to_bytes(rebuild=True) == path.read_bytes()
    volume, start = document.volume(), np.datetime64(radar.time["units"][14:-1])
    assert (volume.latitude, volume.altitude) == (radar.latitude["data"], radar.altitude["data"])
    assert [sweep.fixed_angle for sweep in volume.sweeps] == radar.fixed_angle["data"].tolist()
    for sweep, rays in zip(volume.sweeps, radar.iter_slice(), strict=True):
        np.testing.assert_array_equal(sweep.azimuth, radar.azimuth["data"][rays])
        np.testing.assert_array_equal(sweep.elevation, radar.elevation["data"][rays])
        seconds = (sweep.time - start) / np.timedelta64(1, "s")
        np.testing.assert_allclose(seconds, radar.time["data"][rays], atol=1e-6)
        assert list(sweep.fields) == list(radar.fields)
        for key, field in sweep.fields.items():
            # Py-ART also masks a float of 0, which is a value.
            theirs = radar.fields[key]["data"][rays].astype(float)
            theirs = theirs.filled(0 if field.raw.dtype.kind == "f" else np.nan)
            np.testing.assert_allclose(field.values(), theirs, rtol=1e-6, atol=1e-6)
            np.testing.assert_array_equal(field.range, radar.range["data"])


def test_the_real_file_has_its_meaning_and_the_offsets_of_a_longer_one():
    document = rc.open(corpus_file(REAL))
    assert [own.rule for own in document.validate()] == ["sweep_table.found", "sweep_table.offsets"]
    sweep = document.volume().sweeps[0]
    assert (sweep.mode, sweep.fields["RHOHV"].name[1:]) == ("rhi", " HV")
    assert 0 < sweep.metadata["nyquist_velocity"] - np.abs(sweep.fields["V"].values()).max() < 0.3
    events = [own for own in document.root.blocks if isinstance(own, chl.IwrfEvent)]
    assert [(own.sweep_number, own.fixed_angle) for own in events] == [(1, 259), (2, 261)]


def test_rays_differ_in_their_fields_their_gates_and_their_headers():
    scales = made.scale(40, "V", 2), made.scale(3, "W", 1), made.scale(0, "Z", 0)
    rays = (
        made.ray(gates=[(84, 100_000, 0.0), (0, 0, np.nan)], layout="BIf", mask=9 + (1 << 40)),
        made.block(0x12345678, "3s", b"odd"),
        made.ray(gates=[(-1.5,)], layout="f", mask=1 << 40, edges=(1, 2, 3, 4)),
        made.ray(gates=[(), ()], layout="", mask=0),
    )
    content = made.archive(*scales, *HEAD, *rays)
    document = rc.open(content)
    assert document.validate() == [] and document.to_bytes(rebuild=True) == content
    fields, nan = document.volume().sweeps[0].fields, np.nan
    np.testing.assert_array_equal(fields["Z"].values(), [[10, nan], [nan, nan], [nan, nan]])
    np.testing.assert_array_equal(fields["V"].values(), [[0, nan], [-1.5, nan], [nan, nan]])
    assert fields["W"].values()[0, 0] == 49_968
    assert fields["Z"].missing()["not_scanned"].tolist() == [[False] * 2, [True] * 2, [True] * 2]
    assert document.root.blocks[-3].edges.elevation_end == 4


def test_a_setting_holds_until_the_next():
    blocks = [made.scale(), *HEAD, made.power(80, 79), made.ray(), made.scale()]
    blocks += [made.power(81, 79), made.processor(prt=1000, mode=4, prt_2=1500), made.ray()]
    blocks += [made.scale(form=0, factors=(1, 1, 0)), made.ray(layout="B")]
    blocks += [made.processor(averaged=2, polarization=0, short=True), made.ray(layout="B")]
    first, second, third = rc.open(made.archive(*blocks)).volume().sweeps
    assert first.metadata["radar_measured_transmit_power_h"].tolist() == [80, 81]
    np.testing.assert_allclose(first.metadata["nyquist_velocity"], [27.5, 55])
    assert [sweep.fields["Z"].values()[0, 1] for sweep in (first, second, third)] == [10, 84, 84]
    assert (third.fields["Z"].range.tolist(), third.fields["Z"].quantity) == ([0, 300], "DBZV")


@pytest.mark.parametrize(
    ("kind", "flags", "mode"), [(0, 2, "sector"), (2, 0, "pointing"), (9, 0, "manual_ppi")]
)
def test_modes(kind, flags, mode):
    content = made.archive(made.scale(), *HEAD[:2], made.segment(1, kind, flags), made.ray())
    assert rc.open(content).volume().sweeps[0].mode == mode


@pytest.mark.parametrize(
    ("blocks", "words"),
    [
        ((made.scale(), *HEAD, made.ray(mask=3)), "column's type"),
        ((made.scale(form=7), *HEAD, made.ray()), "found 7"),
        ((made.scale(factors=(0, 1, 0)), *HEAD, made.ray()), "factor"),
        ((made.scale(), made.ray()), "no usable range"),
        ((struct.pack("<Ii", 0x5AA50004, 0),), "size of 16 or more"),
    ],
)
def test_what_cannot_be_read_is_named(blocks, words):
    with pytest.raises(rc.RadarCodecError, match=words):
        field = rc.open(made.archive(*blocks)).volume().sweeps[0].fields["Z"]
        field.values(), field.range


def test_salvage_steps_over_damage_and_keeps_whole_rays():
    content = made.archive().replace(made.ray(90), b"\xff" * 8 + made.ray(90)[8:])[:-30]
    with pytest.raises(rc.RadarCodecError):
        rc.open(content)
    document = rc.open(content, salvage=True)
    assert document.volume().sweeps[0].azimuth.tolist() == [0, 180]
    assert document.to_bytes(rebuild=True) == content
    document.update(document.volume().replace(altitude=5))
    assert document.volume().altitude == 5 and b"\xff" * 8 in document.to_bytes()


def test_a_conversion_names_what_it_leaves(tmp_path):
    findings = rc.write(rc.open(corpus_file(REAL)).volume(), tmp_path / "out.nc")
    said = " ".join(finding.message for finding in findings)
    assert "samples of the transmitted pulse (1)" in said and "event notices" in said
