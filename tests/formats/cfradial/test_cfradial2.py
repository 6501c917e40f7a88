"""CfRadial 2.0, 2.1 and FM 301, judged by their tables, netCDF4 and xradar."""

import cfradial2_tables as tables
import made_volumes as made
import netCDF4
import numpy as np
import pytest
import xarray as xr
import xradar
from cfradial2_tables import SINCE, START, VERSIONS, add
from commands import run
from made_volumes import ArrayField, codes

import radarcodec as rc
from radarcodec.formats import cfradial2

pytestmark = pytest.mark.filterwarnings("ignore")
every_version = pytest.mark.parametrize("version", VERSIONS)

QUANTITIES = {"DBZH": "DBZH", "TH": "TH", "VEL": "VRADH", "SQI": "SQIH"}
FOR_WMO = {
    **made.COMPLETE["cfradial2"],
    "wmo__data_category": 6,
    "wmo__data_policy": "core",
    **{f"{name}:wmo__parameter_uri": f"https://example.org/{name}" for name in QUANTITIES},
    **{f"{name}:wmo__parameter_name": name for name in QUANTITIES},
}
SETTINGS = {
    "frequency": 5.6e9,
    "prt": 1e-3,
    "radar_beam_width_h": 0.9,
    "radar_antenna_gain_h": 45,
    "radar_measured_transmit_power_h": 80,
    "radar_measured_sky_noise": -110,
    "ray_angle_res": 30,
    "r_calib_noise_hc": -112,
    "r_calib_time": START,
    "polarization_sequence": "HHV",
}


@pytest.fixture
def path(tmp_path):
    return tmp_path / "file.nc"


def storm(after=20, **metadata):
    def fields(seed):
        return {
            name: ArrayField(codes(seed=seed + index), quantity)
            for index, (name, quantity) in enumerate(QUANTITIES.items())
        }

    sweeps = made.sweep(fields(0)), made.sweep(fields(9), angle=1.5, after=after)
    return made.volume(*sweeps, **SETTINGS | metadata)


def assert_same_settings(volume):
    found = volume.metadata | volume.sweeps[0].metadata
    for key, value in SETTINGS.items():
        assert np.ravel(found[key])[0] == (
            value if isinstance(value, str) else pytest.approx(value)
        )


@every_version
def test_a_file_from_the_tables_is_of_its_version_and_passes(path, version):
    document = rc.open(tables.write(path, version))
    assert (document.root.spec_version, document.validate()) == (version, [])
    assert document.volume().metadata["time_coverage_start"] == START
    for other in set(VERSIONS) - {version}:
        assert any(found.severity != "info" for found in document.validate(version=other))


@every_version
def test_each_required_item_is_missed(path, version):
    for item in tables.required(version):
        with rc.open(tables.write(path, version, without=item).read_bytes()) as document:
            found = [f for f in document.validate(version=version) if f.path == item]
        # The texts call it both required and optional.
        severity = "warning" if item.endswith("DBZH:long_name") else "error"
        # Only FM 301 makes these attributes mandatory.
        if version == "FM301" or not item.endswith(("itude:units", "itude:standard_name")):
            assert [finding.severity for finding in found] == [severity], item


def test_a_file_of_2_1_may_say_2_0_as_its_text_does(path):
    tables.write(path, "2.1", finish=lambda file: file.setncattr("version", "2.0"))
    assert rc.open(path).root.spec_version == "2.1"


@pytest.mark.parametrize(
    ("edit", "rule"),
    [
        (lambda file: file.setncattr("platform_is_mobile", "true"), "mobile_platform"),
        (lambda file: file.setncattr("wmo__colour", "red"), "unknown"),
        (lambda file: file.renameGroup("sweep_0", "sweep_1"), "sweep_names"),
        (lambda file: file["sweep_0"].renameVariable("DBZH", "TH"), "moment_name"),
        (lambda file: file["sweep_0"].renameVariable("DBZH", "DBZ"), "moment_name"),
        (lambda f: f["sweep_0"].renameVariable("fixed_angle", "sweep_fixed_angle"), "spelling"),
    ],
)
def test_what_fm_301_forbids_is_an_error(path, edit, rule):
    with netCDF4.Dataset(tables.write(path, "FM301"), "a") as file:
        edit(file)
    assert rule in {finding.rule for finding in made.errors(rc.open(path))}


@every_version
def test_each_version_s_names_give_the_same_keys(path, version):
    def finish(file):
        sweep, prefix = file["sweep_0"], "radar_" * (version == "2.0")
        file.setncattr("simulated" if version == "FM301" else "simulated data", "true")
        radar = file.createGroup("radar_parameters")
        add(radar, prefix + "beam_width_h", "f4", (), 0.9, units="degrees")
        add(radar, prefix + "antenna_gain_h", "f4", (), 45, units="dBi")
        watch = sweep.createGroup("radar_monitoring" if version == "2.1" else "monitoring")
        prefix = "radar_" * (version != "2.1")
        add(watch, prefix + "measured_transmit_power_h", "f4", ("time",), 80, units="dBm")
        add(watch, prefix + "measured_sky_noise", "f4", ("time",), -110, units="dBm")
        add(watch, "zdr_offset", "f4", ("time",), 0.25, units="dB")
        name = "rays_angle_resolution" if version == "FM301" else "ray_angle_resolution"
        add(sweep, name, "f4", (), 30, units="degrees")
        add(sweep, "prt", "f4", ("time",), 1e-3, units="seconds")
        sweep.createDimension("pulses", 3)
        add(sweep, "polarization_sequence", str, ("pulses",), list("HHV"))
        calibration = file.createGroup("radar_calibration")
        calibration.createDimension("calib", 1)
        add(calibration, "noise_hc", "f4", ("calib",), -112, units="dBm")
        if version == "FM301":
            add(calibration, "time", "f4", ("calib",), 0, units=SINCE)
            return
        add(calibration, "time", str, ("calib",), [START])
        if version == "2.0":
            file.createDimension("frequency", 1)
        add(file if version == "2.0" else sweep, "frequency", "f4", ("frequency",), 5.6e9)

    document = rc.open(tables.write(path, version, finish=finish))
    assert [found for found in document.validate() if found.severity != "info"] == []
    assert_same_settings(document.volume())
    assert document.volume().metadata["simulated"] == "true"
    rc.write(document.volume(), path.with_name("again.nc"), "cfradial2", version="2.1")
    with netCDF4.Dataset(path.with_name("again.nc")) as file:
        assert file["sweep_0/radar_monitoring/zdr_offset"][:].tolist() == [0.25] * 4


def test_rays_of_fm_301_point_at_calibrations_by_their_numbers(path):
    def finish(file):
        calibration = file.createGroup("radar_calibration")
        calibration.createDimension("calib", 2)
        add(calibration, "calib_index", "i1", ("calib",), [7, 3])
        add(calibration, "pulse_width", "f4", ("calib",), [1e-6, 2e-6])
        add(file["sweep_0"], "calib_index", "i4", ("time",), [3, 3, 7, 3])

    document = rc.open(tables.write(path, "FM301", finish=finish))
    assert document.validate() == []
    assert document.volume().sweeps[0].metadata["r_calib_index"].tolist() == [1, 1, 0, 1]


def test_lists_of_names_may_be_arrays(path):
    def finish(file):
        sweep, described = file["sweep_0"], {"standard_name": "status_flag", "units": "1"}
        described |= {"coordinates": "elevation azimuth range", "is_quality_field": "true"}
        for name in "AB":
            add(sweep, name, "f4", ("time", "range"), 1, -9, long_name=name, **described)
            sweep[name].setncattr_string("qualified_variables", ["DBZH"])
        sweep["DBZH"].setncattr_string("ancillary_variables", ["A", "B"])
        file.setncattr_string("field_names", ["DBZH", "A", "B"])

    document = rc.open(tables.write(path, "2.1", finish=finish))
    assert document.validate() == []
    again, _ = made.through(document.volume(), path.parent, "cfradial2")
    assert again.volume().sweeps[0].fields["DBZH"].quality == ("A", "B")


def test_spectrum_groups_are_read_checked_built_and_reported(path):
    index = np.full((4, 3), -1)
    index[1, 2], index[3, 0] = 1, 0
    described = {"standard_name": "log_power", "units": "dBm"}

    def finish(file):
        sweep = file["sweep_0"]
        sweep.createDimension("spectrum_group", 1)
        add(sweep, "spectrum_group_names", str, ("spectrum_group",), ["copolar"])
        group = sweep.createGroup("copolar")
        group.createDimension("index", 2)
        group.createDimension("sample", 2)
        add(group, "spectrum_index", "i4", ("time", "range"), index, -1)
        more = {"long_name": "power", "coordinates": "elevation azimuth range"}
        add(group, "hco", "f4", ("index", "sample"), [[1, 2], [3, 4]], -9, **described, **more)

    document = rc.open(tables.write(path, "2.1", finish=finish))
    sweep = document.root.sweeps["sweep_0"]
    assert document.validate() == []
    expected = [[np.nan] * 2, [np.nan] * 2, [3, 4]]
    np.testing.assert_equal(
        cfradial2.spectra(sweep.spectrum_groups["copolar"].spectra["hco"], 1), expected
    )
    assert "spectrum_index" not in document.volume().sweeps[0].metadata
    _, findings = made.through(document.volume(), path.parent, "cfradial2")
    assert any(found.rule == "dropped" and "hco" in found.message for found in findings)

    spectrum = cfradial2.Spectrum(np.float32([[5, 6]]), fill_value=-9, **described)
    sweep.spectrum_groups["cross"] = cfradial2.SpectrumGroup(
        spectrum_index=index.astype("i4"), spectra={"hcx": spectrum}
    )
    assert {finding.rule for finding in document.validate()} == {"range", "spectrum_list"}
    document.save(path.with_name("edited.nc"))
    with netCDF4.Dataset(path.with_name("edited.nc")) as file:
        assert file["sweep_0/cross/hcx"].dimensions == ("index", "sample")
        assert file["sweep_0/cross/spectrum_index"]._FillValue == -1


@pytest.mark.parametrize(("dtype", "fill"), [("i8", -(2**63) + 2), ("u8", 2**64 - 2)])
def test_64_bit_fields_keep_every_bit_or_are_reported(path, dtype, fill):
    stored = np.arange(12, dtype=dtype).reshape(4, 3) + np.array(2**60 + 1, dtype)
    stored[0, 0] = fill

    def finish(file):
        described = {"standard_name": "status_flag", "units": "1", "long_name": "count"}
        described |= {"scale_factor": 1.0, "add_offset": 0.0}
        described["coordinates"] = "elevation azimuth range"
        add(file["sweep_0"], "N", dtype, ("time", "range"), stored, fill, **described)

    document = rc.open(tables.write(path, "2.1", finish=finish))
    assert document.validate() == []
    assert np.isnan(document.volume().sweeps[0].fields["N"].values()).sum() == 1
    for format in ("cfradial2", "cfradial1", "odim"):
        again, findings = made.through(document.volume(), path.parent, format)
        field = next(f for key, f in again.volume().sweeps[0].fields.items() if key != "DBZH")
        is_kept = field.raw.ravel()[1:].tolist() == stored.ravel()[1:].tolist()
        assert np.isnan(field.values()).sum() == 1
        assert is_kept or (format != "cfradial2" and ("requantised", "N") in made.rules(findings))


@every_version
def test_what_is_written_meets_its_tables_and_xradar_reads_it(path, version):
    volume = storm()
    rc.write(volume, path, "cfradial2", version=version, metadata=FOR_WMO, strict=True)
    assert tables.faults(path) == (version, [])
    document = rc.open(path)
    assert [found for found in document.validate() if found.severity != "info"] == []
    made.assert_same_gates(document.volume(), volume)
    assert_same_settings(document.volume())
    names = ["DBZH", "DBTH", "VRADH", "NCPH"] if version == "FM301" else list(QUANTITIES)
    with xradar.io.open_cfradial2_datatree(path, optional_groups=True) as tree:
        for index, ours in enumerate(volume.sweeps):
            theirs = tree[f"sweep_{index}"].ds
            assert theirs.sweep_fixed_angle == ours.fixed_angle
            np.testing.assert_allclose(theirs.azimuth, ours.azimuth)
            np.testing.assert_allclose(theirs.elevation, ours.elevation)
            for name, field in zip(names, ours.fields.values(), strict=True):
                np.testing.assert_allclose(theirs[name], field.values())
    with xr.open_datatree(path) as tree:
        again, _ = made.through(tree, path.parent, "cfradial1")
    assert again.volume().metadata["radar_beam_width_h"] == pytest.approx(0.9)
    assert again.volume().sweeps[0].metadata["radar_measured_sky_noise"][0] == -110


def test_fm_301_is_claimed_by_default_where_it_is_met_and_then_kept(path):
    findings = rc.write(storm(after=-50), path, "cfradial2", metadata=FOR_WMO)
    assert tables.faults(path) == ("FM301", [])
    assert made.rules(findings) == {("reordered", "sweeps")}
    volume = rc.open(path.read_bytes()).volume()
    assert [sweep.fixed_angle for sweep in volume.sweeps] == [1.5, 0.5]
    rc.write(volume, path, "cfradial2", strict=True)
    assert tables.faults(path) == ("FM301", [])


@pytest.mark.parametrize("version", [None, "FM301"])
@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"wmo__data_policy": None}, "wmo__data_policy"),
        ({"wmo__data_policy": "secret"}, "secret"),
        ({"wmo__colour": "red"}, "wmo__colour"),
        ({"TH:wmo__parameter_uri": None}, "TH:wmo__parameter_uri"),
        ({"title": None}, "title"),
        ({"frequency": None}, "frequency"),
        ({"prt": None}, "prt_mode"),
        ({"platform_type": "aircraft_tail"}, "move"),
        ({"platform_is_mobile": "true"}, "move"),
    ],
)
def test_a_file_that_falls_short_claims_2_1_and_says_why(path, version, change, reason):
    given = {key: value for key, value in (FOR_WMO | change).items() if value is not None}
    findings = rc.write(storm(**change), path, "cfradial2", version=version, metadata=given)
    with netCDF4.Dataset(path) as file:
        assert (tables.claim(file), file.Conventions) == ("2.1", "Cf/Radial")
        assert ("DBTH" if version else "TH") in file["sweep_0"].variables
    (said,) = (finding for finding in findings if finding.path == "version")
    assert reason in said.message
    assert said.severity == ("warning" if version else "info")


def test_the_sample_meets_its_tables(path):
    run("sample", "cfradial2", path)
    assert tables.faults(path) == ("2.1", [])


@every_version
def test_the_builder_gives_each_version_its_names(path, version):
    field = cfradial2.Field(np.full((2, 2), 2**40), fill_value=-1)
    sweep = cfradial2.Sweep(
        time=cfradial2.Time([0, 1], units=SINCE),
        range=[125, 375],
        azimuth=[0, 1],
        fixed_angle=0.5,
        fields={"N": field},
        monitoring=cfradial2.Monitoring(radar_measured_transmit_power_h=[80, 80]),
    )
    radar = cfradial2.RadarGroup(radar_beam_width_h=0.9)
    root = cfradial2.File(spec_version=version, sweeps=[sweep], radar_parameters=radar)
    rc.new(root).save(path)
    watched = "radar_monitoring/" if version == "2.1" else "monitoring/radar_"
    with netCDF4.Dataset(path) as file:
        assert tables.claim(file) == version
        assert file["radar_parameters/" + "radar_" * (version == "2.0") + "beam_width_h"].size
        assert file["sweep_0/" + "sweep_" * (version != "FM301") + "fixed_angle"][...] == 0.5
        assert file[f"sweep_0/{watched}measured_transmit_power_h"][0] == 80
        assert file["sweep_0/N"].dtype == np.int64


@pytest.mark.parametrize("base", ["cfradial2", '{spec: cfradial2, version: "2.1"}'])
def test_a_spec_may_amend_rows_by_their_accessors_names(path, base):
    spec = path.with_name("national.yaml")
    spec.write_text(f"""
language: 1
kind: tree
name: national
title: National
extends: {base}
layouts:
  file:
    attributes: [{{name: wmo__id, type: text, required: true}}]
  radar_group:
    variables:
      - {{name: radar_beam_width_h, valid: [0, 0.5], before: {{"2.1": {{valid: [0, 2]}}}}}}
""")

    def finish(file):
        add(file.createGroup("radar_parameters"), "beam_width_h", "f4", (), 0.9)

    document = rc.open(tables.write(path, "2.1", finish=finish), spec=spec)
    found = {(finding.rule, finding.path) for finding in document.validate()}
    assert found == {("missing", "/:wmo__id"), ("range", "/radar_parameters/beam_width_h")}
    if base == "cfradial2":
        assert "range" not in {finding.rule for finding in document.validate(version="2.0")}
