"""Reading Rainbow 5: real files against other readers, and made ones for what they lack."""

import gzip
import pickle
import re

import h5py
import numpy as np
import pytest
import rainbow_bytes as made
import xradar
from corpus import corpus_file, corpus_names
from storms import small_sample_path

import radarcodec as rc

REAL = [*corpus_names("rainbow"), "foreign/2013051000000600dBZ.vol"]
SECOND = np.timedelta64(1, "s")


def apart(left, right):
    return np.abs((left - right + 180) % 360 - 180)


def only_sweep(*sweeps, **options):
    return rc.open(made.volume(*sweeps, **options)).volume().sweeps[0]


@pytest.mark.parametrize("name", [*REAL, "sample"])
def test_a_file_is_rebuilt_is_valid_and_reads_as_in_xradar(name, tmp_path):
    path = small_sample_path("rainbow") if name == "sample" else corpus_file(name)
    content = gzip.decompress(path.read_bytes()) if name.endswith(".gz") else path.read_bytes()
    document = rc.open(path)
    assert document.to_bytes(rebuild=True) == content and document.validate() == []
    # xradar fails on a second group of parameters, which here is a weather station's.
    plain = re.sub(rb'(?s)<pargroup refid="ecws">.*?</pargroup>', b"", content)
    (tmp_path / "file").write_bytes(plain)
    tree = xradar.io.open_rainbow_datatree(str(tmp_path / "file"), first_dim="time")
    volume = document.volume()
    assert (volume.latitude, volume.altitude) == (tree["latitude"], tree["altitude"])
    for sweep, theirs in zip(volume.sweeps, tree.children.values(), strict=True):
        (field,) = sweep.fields.values()
        values, other = field.values(), theirs[field.quantity].values
        empty = field.missing()["below_threshold"]
        np.testing.assert_allclose(values[~empty], other[~empty], atol=1e-5)
        np.testing.assert_allclose(other[empty], field.packing.offset)
        assert np.isnan(values[empty]).all() and sweep.fixed_angle == theirs["sweep_fixed_angle"]
        np.testing.assert_allclose(field.range, theirs["range"])
        assert apart(sweep.azimuth, theirs["azimuth"].values).max() < 1e-9
        # For a ray that crosses the horizon, xradar gives the opposite direction.
        off = apart(sweep.elevation, theirs["elevation"].values)
        assert np.minimum(off, 180 - off).max() < 0.11 and np.abs(sweep.elevation).max() < 90
        assert np.abs(sweep.time - theirs["time"].values).max() < 3 * SECOND


def test_codes_angles_and_times_are_those_of_rb52odim():
    volume = rc.open(corpus_file("rainbow/2016092614304000dBZ.vol")).volume()
    with h5py.File(corpus_file("odim/2016092614304000dBZ.vol.ref.h5")) as reference:
        for number, sweep in enumerate(volume.sweeps, 1):
            theirs, field = reference[f"dataset{number}"], sweep.fields["DBZH"]
            how, order = (
                theirs["how"].attrs,
                np.roll(np.arange(720), theirs["where"].attrs["a1gate"]),
            )
            np.testing.assert_array_equal(field.raw[order], theirs["data1/data"])
            assert field.packing.gain == theirs["data1/what"].attrs["gain"]
            assert apart(sweep.azimuth[order], how["azangles"]).max() < 1e-3
            # rb52odim turns all else to start at north, but not the elevations.
            assert apart(sweep.elevation, (how["startelA"] + how["stopelA"]) / 2).max() < 6e-3
            seconds = (sweep.time[order] - np.datetime64(0, "s")) / SECOND
            np.testing.assert_allclose(seconds, how["startT"], rtol=0, atol=2e-3)
            metadata = sweep.metadata
            np.testing.assert_array_equal(metadata["n_samples"][order], how["numpulses"])
            found = metadata["nyquist_velocity"], 1 / metadata["prt"], metadata["prt_ratio"]
            assert found == pytest.approx(
                (how["NI"], how["highprf"], how["lowprf"] / how["highprf"])
            )


def test_one_sweep_unpacks_only_its_own_blobs():
    document = rc.open(corpus_file("rainbow/sample_rainbow_5_59.vol"))
    field = document.volume().sweeps[3].fields["dBZ"]
    assert len(document._streams.contents) == 6
    values = field.values()
    assert len(document._streams.contents) == 7
    np.testing.assert_array_equal(pickle.loads(pickle.dumps(field)).values(), values)


def test_a_slice_inherits_from_the_first_and_then_from_the_group():
    first, second = made.sweep(settings={"highprf": 500}), made.sweep(settings={"rangestep": 1})
    sweeps = rc.open(made.volume(first, second, made.sweep())).volume().sweeps
    assert [sweep.metadata["prt"] for sweep in sweeps] == [0.002] * 3
    assert [sweep.fields["dBZ"].range[0] for sweep in sweeps] == [125, 500, 125]


def test_sixteen_bits_a_later_start_and_the_older_site_element():
    site = '<radarinfo alt="9" lon="1" lat="2" id="OLD"><name>Jülich</name></radarinfo>'
    own = made.sweep(codes=[[0, 1, 65535]] * 4, dtype=">u2", settings={"start_range": 2})
    volume = rc.open(made.volume(own, site=site, encoding="latin-1") + b"\n").volume()
    field = volume.sweeps[0].fields["DBZH"]
    np.testing.assert_array_equal(field.values()[0], [np.nan, -31.5, 95.5])
    assert field.range.tolist() == [2125, 2375, 2625]
    assert (volume.latitude, volume.altitude, volume.metadata["site_name"]) == (2, 9, "Jülich")


def test_rays_without_stop_angles_are_centred_in_the_direction_of_the_scan():
    assert only_sweep().azimuth.tolist() == [45, 135, 225, 315]
    backwards = made.sweep(startangle=made.angles(0, 270, 180, 90))
    assert only_sweep(backwards).azimuth.tolist() == [315, 225, 135, 45]
    down = made.sweep(70, settings={"anglestep": 1}, startangle=made.angles(2, 1, 0, -1))
    rhi = only_sweep(down, kind="ele")
    assert (rhi.mode, rhi.azimuth.tolist()) == ("rhi", [70] * 4)
    np.testing.assert_allclose(rhi.elevation, [1.5, 0.5, -0.5, -1.5], atol=0.01)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (b"<volume ", b'<!DOCTYPE volume [<!ENTITY a "b">]><volume ', "DTD"),
        (b"Kestrel", b"&kestrel;", "undefined entity"),
        (b"</scan>", b"</scam>", "not well-formed"),
        (b'bins="2"', b'bins="99999999999"', "bytes in blob 1"),
        (b'bins="2"', b'bins="-2"', "whole number as the bins"),
        (b'depth="8"', b'depth="7"', "depth of 8, 16 or 32"),
        (b'max="95.5"', b'max="nan"', "usable min or max"),
        (b'<BLOB blobid="1"', b'<BLOB blobid="0"', "lacks its blob 0, or has two"),
        (b'refid="startangle"', b'refid="other"', "no startangle"),
    ],
)
def test_a_bad_header_is_named_and_is_invalid(old, new, words):
    document = rc.open(made.volume().replace(old, new), "rainbow")
    with pytest.raises(rc.RadarCodecError, match=words):
        document.volume()
    assert any(words in own.message for own in document.validate() if own.severity == "error")


@pytest.mark.parametrize("damage", ["cut", "cut between blobs", "stream", "tag"])
def test_salvage_gives_the_slices_that_are_whole(damage):
    content = made.volume(*map(made.sweep, (1, 2, 3)))
    place = content.index(b'\n<BLOB blobid="3"')
    content, left = {
        "cut": (content[: place + 55], [1]),
        "cut between blobs": (content[:place], [1]),
        "stream": (content[: place + 52] + b"\xff\xff" + content[place + 54 :], [1, 3]),
        "tag": (content[: place + 20] + b"?" + content[place + 21 :], [1, 3]),
    }[damage]
    with pytest.raises(rc.RadarCodecError):
        [sweep.fields["dBZ"].values() for sweep in rc.open(content).volume().sweeps]
    document = rc.open(content, salvage=True)
    assert [sweep.fixed_angle for sweep in document.volume().sweeps] == left
    assert document.to_bytes(rebuild=True) == content
    assert "slice.array" in {finding.rule for finding in document.validate()}
    document.update(document.volume().replace(sweeps=document.volume().sweeps[::-1]))
    assert [sweep.fixed_angle for sweep in document.volume().sweeps] == left[::-1]


@pytest.mark.parametrize("target", ["odim", "cfradial1", "uf", "wsr98d"])
def test_a_conversion_names_what_it_leaves_and_copes_with_an_empty_span(target, tmp_path):
    content = made.volume(made.sweep(settings={"csr": 30})) + made.blob(9, [1])
    content = content.replace(b'max="95.5"', b'max="-31.5"')
    findings = rc.write(rc.open(content).volume(), tmp_path / "out", target)
    said = " ".join(finding.message for finding in findings)
    assert "no part of a sweep (1)" in said and "such as csr" in said
    values = rc.open(tmp_path / "out").volume().sweeps[0].fields["DBZH"].values()
    np.testing.assert_array_equal(values[0], [np.nan, -31.5])
