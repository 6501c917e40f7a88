"""What CEDA asks of an NCAS-Radar file: our output has it, and our validator misses none of it."""

import re
import shutil
from dataclasses import replace

import netCDF4
import numpy as np
import pytest
from commands import run
from filled_templates import filled
from format_names import READABLE
from storms import sample_path
from tree_files import put

import radarcodec as rc

UNITS = {
    "nyquist_velocity": "m s-1",
    "r_calib_radar_constant_h": "dB",
    "r_calib_radar_constant_v": "dB",
    "r_calib_time": "UTC",
    "frequency": "s-1",
    "pulse_width": "seconds",
    "radar_beam_width_h": "degrees",
}
SETTINGS = [
    "nyquist_velocity=16",
    "r_calib_radar_constant_h=70",
    "r_calib_radar_constant_v=71",
    "r_calib_time=2024-05-01T00:00:00Z",
    "frequency=5.6e9",
    "pulse_width=1e-6",
    "radar_beam_width_h=1",
    "polarization_sequence=HHVV",
    "creator_url=https://orcid.org/0000-0000-0000-0000",
]


def converted(format, folder):
    flags = [sample_path(format), "--to", "ncas", "--sweeps", 0]
    flags += [f"--set={setting}" for setting in SETTINGS]
    (metadata := folder / "metadata.yaml").write_text(
        filled(run("convert", *flags, "--template=-"))
    )
    run("convert", *flags, "--metadata", metadata, "-o", f"{folder}/")
    return next(folder.glob("*.nc"))


@pytest.mark.parametrize("format", [name for name in READABLE if name not in ("netcdf3", "hdf5")])
def test_what_is_written_from_any_format(format, tmp_path):
    with netCDF4.Dataset(path := converted(format, tmp_path)) as file:
        assert {name: file[name].units for name in UNITS} == UNITS
        assert file["polarization_sequence"].dimensions == ("sweep", "n_prts")
        assert re.fullmatch(r"string_length\w*", file["sweep_mode"].dimensions[1])
        assert file.processing_level == "1"
        fields = file.get_variables_by_attributes(coordinates="elevation azimuth range")
        assert fields
        for field in fields:
            assert len({"standard_name", "proposed_standard_name"} & set(field.ncattrs())) == 1
    volume = rc.open(path).volume()
    assert (volume.metadata | volume.sweeps[0].metadata)["polarization_sequence"] == "HHVV"


@pytest.fixture(scope="module")
def valid(tmp_path_factory):
    return converted("odim", tmp_path_factory.mktemp("ncas"))


def found_in(path):
    return {(finding.severity, finding.path) for finding in rc.open(path).validate()}


@pytest.mark.parametrize(
    ("variable", "attribute", "value", "severity"),
    [
        ("nyquist_velocity", "units", "meters per second", "warning"),
        ("frequency", "units", "Hz", "warning"),
        ("radar_beam_width_h", "units", "degree", "warning"),
        ("r_calib_radar_constant_h", "units", None, "error"),
        ("r_calib_time", "units", None, "error"),
        ("pulse_width", "units", None, "error"),
        ("azimuth", "units", "degree", "error"),
        ("azimuth", "long_name", "azimuth", "error"),
        ("range", "long_name", "r", "error"),
        ("time", "units", "seconds since 2024-06-01 08:00:00Z", "error"),
        ("DBZH", "coordinates", "time range", "error"),
        ("DBZH", "proposed_standard_name", "reflectivity", "error"),
        ("", "title", " ", "error"),
        ("", "licence", "", "error"),
        ("", "source", "radar", "error"),
        ("", "processing_level", np.int32(1), "error"),
        ("", "creator_url", "ask me", "error"),
        ("", "creator_url", "https://example.org/me", "warning"),
        ("", "instrument_pid", "http://nowhere", "error"),
        ("", "last_revised_date", "2024-06-01T08:00:00+02:00", "error"),
    ],
)
def test_a_fault_is_found(valid, variable, attribute, value, severity, tmp_path):
    path = shutil.copy(valid, tmp_path)
    with netCDF4.Dataset(path, "a") as file:
        owner = file[variable] if variable else file
        owner.delncattr(attribute) if value is None else owner.setncattr(attribute, value)
    new = found_in(path) - found_in(valid)
    assert new & {(severity, f"/{variable}:{attribute}"), (severity, f"/{variable}")}


def test_the_standards_own_forms_are_accepted(valid, tmp_path):
    path = shutil.copy(valid, tmp_path)
    with netCDF4.Dataset(path, "a") as file:
        file.last_revised_date = "2024-06-01T08:00:00+00:00"
        file["fixed_angle"].units = "degree"
        flags = {"flag_values": np.uint8([0, 1]), "flag_meanings": "not_used good_data"}
        put(file, "qc_flag", "u1", ["time", "range"], 1, long_name="Quality", **flags)
    assert found_in(path) == found_in(valid)


@pytest.mark.parametrize(("count", "type"), [(2, "int8"), (200, "int32")])
def test_calibrations_are_indexed_by_bytes_where_they_fit(count, type, tmp_path):
    volume = rc.open(sample_path("odim")).volume()
    sweep = volume.sweeps[0]
    rays = len(sweep.azimuth)
    noise = -100 - np.arange((count // rays + 1) * rays).reshape(-1, rays) % count / 10
    sweeps = [replace(sweep, metadata={"r_calib_noise_hc": own}) for own in noise]
    rc.write(replace(volume, sweeps=sweeps), tmp_path / "a.nc", "ncas", fields=["DBZH"])
    with netCDF4.Dataset(tmp_path / "a.nc") as file:
        assert (file["r_calib_index"].dtype, len(file["r_calib_noise_hc"])) == (type, count)
