"""What Universal Format's headers mean, read from bytes that share nothing with the spec."""

import pickle

import numpy as np
import pytest
from corpus import corpus_file
from numpy.testing import assert_allclose, assert_array_equal
from tape_bytes import uf_record, words

import radarcodec as rc
from radarcodec.formats import uf

NAN = np.nan
FIELDS = {b"DZ": [1050, -200], b"VR": [-100, 2600]}
LIGHT = 299_792_458


def rays(count=4, fields=FIELDS, **header):
    return rc.open(b"".join(uf_record(fields, ray=ray, **header) for ray in range(count)))


def bodies(document, name):
    return [f.body for record in document.root.records for f in record.fields if f.name == name]


def report(document, tmp_path, suffix=".nc", **options):
    findings = rc.write(document.volume(**options), tmp_path / f"out{suffix}")
    return [finding for finding in findings if finding.rule != "missing"]


@pytest.mark.parametrize("order", [[b"DZ", b"VR", b"VE"], [b"VE", b"VR", b"DZ"]])
def test_each_field_has_its_settings_and_the_sweep_a_velocitys(order):
    document = rays(fields=dict.fromkeys(order, (1,)))
    for body in bodies(document, "DZ"):
        body.prt, body.sample_count, body.sample_depth = 3100, 16, 600
    for body in bodies(document, "VE"):
        body.specific = uf.VelocityWords(nyquist=800, flag="")
    metadata = document.volume().sweeps[0].metadata

    def of(name, key):
        return metadata.get(f"{name}_{key}", metadata[key]).tolist()

    assert metadata["prt"].tolist() == of("VR", "prt") == [0.00104] * 4
    assert (of("DZ", "prt"), of("DZ", "n_samples")) == ([0.0031] * 4, [16] * 4)
    assert_allclose(of("DZ", "pulse_width"), 1200 / LIGHT)
    assert_allclose(metadata["pulse_width"], 300 / LIGHT)
    assert (of("VR", "nyquist_velocity"), of("VE", "nyquist_velocity")) == ([26.5] * 4, [8] * 4)


def test_fields_that_agree_have_no_settings_of_their_own():
    document = rays()
    for name in ("DZ", "VR"):
        bodies(document, name)[1].prt, bodies(document, name)[2].prt = 800, -32768
    metadata = document.volume().sweeps[0].metadata
    assert_array_equal(metadata["prt"], [0.00104, 0.0008, NAN, 0.00104])
    assert not [key for key in metadata if key.startswith(("DZ", "VR"))]


def test_the_pulse_width_of_a_real_file_is_py_arts():
    pyart = pytest.importorskip("pyart")
    path = corpus_file("uf/MC3E_NPOL_2011_0524_2356_hid.uf.gz")
    theirs = pyart.io.read_uf(str(path)).instrument_parameters["pulse_width"]["data"][0]
    assert_allclose(rc.open(path).volume().sweeps[0].metadata["pulse_width"], theirs, rtol=1e-6)


@pytest.mark.parametrize("order", "><")
@pytest.mark.parametrize("length", [4, 300])
def test_the_fl_mark_blanks_even_codes_in_its_own_rays(order, length):
    gates = [101, 100, -32768, -201] + [1] * (length - 4)
    flags = {b"FL": gates, b"  ": gates[:-1]}
    content = b"".join(
        uf_record({b"DZ": own, b"VR": own}, flag=flag, order=order) for flag, own in flags.items()
    )
    fields = rc.open(content).volume().sweeps[0].fields
    for field in (fields["VR"], pickle.loads(pickle.dumps(fields["VR"]))):
        assert_allclose(field.values()[:, :3], [[1.01, NAN, NAN], [1.01, 1, NAN]])
        assert np.argwhere(field.missing()["flagged_bad"]).tolist() == [[0, 1]]
        assert field.packing is None and field.raw[0, 1] == 100
    assert fields["DZ"].values()[0, 1] == 1 and "flagged_bad" not in fields["DZ"].missing()


@pytest.mark.parametrize("suffix", [".nc", ".h5", ".uf", ".bin"])
def test_flagged_gates_stay_empty_in_every_target(suffix, tmp_path):
    report(rays(1, {b"VR": [101, 100]}, flag=b"FL"), tmp_path, suffix)
    (field,) = rc.open(tmp_path / f"out{suffix}").volume().sweeps[0].fields.values()
    assert_allclose(field.values()[0], [1.01, NAN], rtol=1e-6)


@pytest.mark.parametrize("suffix", [".nc", ".h5", ".uf", ".bin"])
def test_a_local_clock_is_reported_until_its_offset_is_given(suffix, tmp_path):
    def warns(zone, **options):
        found = report(rays(zone=zone), tmp_path, suffix, **options)
        return ("uncertain", "time") in {(finding.rule, finding.path) for finding in found}

    assert not warns(b"UT") and not warns(b"CS", utc_offset=0) and warns(b"CS")


@pytest.mark.parametrize(("options", "kept"), [({}, ("CS", 13)), ({"utc_offset": -6}, ("UT", 19))])
def test_the_zone_goes_from_uf_to_uf(options, kept, tmp_path):
    report(rays(zone=b"CS"), tmp_path, ".uf", **options)
    header = rc.open(tmp_path / "out.uf").root.blocks[0].records[0].mandatory
    assert (header.time_zone, header.hour) == kept


@pytest.mark.parametrize(
    "placeholder",
    [{"year": 0}, {"month": 0}, {"year": 70, "month": 1, "day": 1, "hour": 0, "minute": 0}],
)
def test_a_placeholder_is_an_unknown_time_and_a_finding(placeholder, tmp_path):
    document = rays()
    for name, value in (placeholder | {"second": 0}).items():
        setattr(document.root.records[0].mandatory, name, value)
    assert np.isnat(document.volume().sweeps[0].time).tolist() == [True, False, False, False]
    rule = "month.range" if placeholder == {"month": 0} else "time.placeholder"
    assert [f.rule for f in document.validate()] == [f"mandatory_header.{rule}"]
    assert "unknown" in {finding.rule for finding in report(document, tmp_path)}


def test_an_elevation_just_below_a_full_turn_is_below_the_horizon():
    document = rays(1)
    header = document.root.records[0].mandatory
    header.elevation = header.fixed_angle = 359 * 64
    (sweep,) = document.volume().sweeps
    assert (sweep.elevation[0], sweep.fixed_angle) == (-1, -1)
    header.sweep_mode = 3
    assert document.volume().sweeps[0].fixed_angle == 359


def test_a_radar_that_moves_between_sweeps_keeps_both_places():
    document = rc.open(uf_record(FIELDS, sweep=1) + uf_record(FIELDS, sweep=2))
    document.root.records[1].mandatory.altitude = 2000
    volume = document.volume()
    assert (volume.altitude, volume.sweeps[1].metadata["altitude"].tolist()) == (1432, [2000])


@pytest.mark.parametrize(
    ("name", "value", "words_of_report"),
    [
        ("threshold_field", "SQ", "thresholds"),
        ("threshold_value", 30, "thresholds"),
        ("edit_code", "DA", "edit codes"),
        ("wavelength", 200, "wavelengths"),
        ("beam_width_v", 200, "beam widths"),
        ("polarization", 1, "polarisations"),
        ("polarization", 4, "elliptical"),
        ("specific", uf.OtherWords(extra=words(7)), "added"),
    ],
)
def test_header_words_that_no_volume_holds_are_reported(name, value, words_of_report, tmp_path):
    document = rays()
    assert not [finding for finding in report(document, tmp_path) if finding.rule == "dropped"]
    setattr(bodies(document, "DZ")[2], name, value)
    (dropped,) = (finding for finding in report(document, tmp_path) if finding.rule == "dropped")
    assert words_of_report in dropped.message


def test_the_bandwidth_is_carried_as_it_is_stored(tmp_path):
    document = rays()
    for body in bodies(document, "DZ") + bodies(document, "VR"):
        body.bandwidth = 180
    for suffix in (".nc", ".uf"):
        report(document, tmp_path, suffix)
        assert rc.open(tmp_path / f"out{suffix}").volume().metadata["uf_bandwidth"] == 180


@pytest.mark.parametrize(
    ("codes", "is_open"), [("DZ CZ", True), ("ZT DZ CZ", False), ("DZ", False)]
)
def test_dz_beside_cz_may_be_the_total_reflectivity(codes, is_open, tmp_path):
    found = report(rays(fields={code.encode(): [1] for code in codes.split()}), tmp_path)
    assert any("DZ:quantity=TH" in finding.message for finding in found) == is_open
