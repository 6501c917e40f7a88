"""`to_pyart`, judged by Py-ART's own readers and functions."""

import numpy as np
import pyart
import pytest
from corpus import corpus_file
from numpy.testing import assert_allclose, assert_array_equal
from small_volumes import FORMATS, made_sweep, made_volume, real_path

import radarcodec as rc
from radarcodec import geometry

READERS = {"uf": pyart.io.read_uf, "cfradial1": pyart.io.read_cfradial}


def filled(data):
    return np.ma.filled(data.astype(float), np.nan)


def gridded(radar, name):
    limits = ((0, 6000), (-60e3, 60e3), (-60e3, 60e3))
    grid = pyart.map.grid_from_radars(
        radar, (3, 21, 21), limits, fields=[name], roi_func="constant", constant_roi=4000
    )
    return filled(grid.fields[name]["data"])


@pytest.mark.parametrize("format", FORMATS)
def test_pyart_dealiases_what_was_folded_and_grids_it(format):
    volume = rc.open(real_path(format)).volume()
    radar = volume.to_pyart(sweeps=[0], fields=["velocity"])
    sweep = volume.sweeps[0]
    measured = sweep.fields["VRADH"].values()
    assert type(radar) is pyart.core.Radar
    assert_array_equal(filled(radar.fields["velocity"]["data"]), measured)
    nyquist = radar.get_nyquist_vel(0)
    assert nyquist == np.ravel(sweep.metadata["nyquist_velocity"])[0]
    found = gridded(radar, "velocity")
    assert np.nanmin(measured) <= np.nanmin(found) < np.nanmax(found) <= np.nanmax(measured)

    wind = np.broadcast_to(np.linspace(-1.5, 1.5, radar.ngates) * nyquist, measured.shape)
    radar.fields["velocity"]["data"] = np.ma.array((wind + nyquist) % (2 * nyquist) - nyquist)
    assert_allclose(pyart.correct.dealias_region_based(radar)["data"], wind, atol=1e-3)


@pytest.mark.parametrize("format", READERS)
def test_the_radar_is_that_of_pyarts_own_reader(format):
    theirs = READERS[format](str(real_path(format)))
    ours = rc.open(real_path(format)).volume().to_pyart()
    assert ours.scan_type == theirs.scan_type
    for name in ("azimuth", "elevation", "fixed_angle", "latitude", "longitude", "altitude"):
        assert_allclose(getattr(ours, name)["data"], getattr(theirs, name)["data"], atol=1e-4)
    times = [pyart.util.datetimes_from_radar(own).astype("M8[ms]") for own in (ours, theirs)]
    assert np.abs(times[0] - times[1]).max() <= np.timedelta64(1, "ms")
    # Py-ART puts the gates of a UF file half a gate too far out.
    assert_allclose(ours.range["data"], theirs.range["data"] - 75 * (format == "uf"), atol=0.1)
    assert ours.get_nyquist_vel(0) == pytest.approx(theirs.get_nyquist_vel(0))
    for name in ("reflectivity", "velocity", "spectrum_width"):
        assert_allclose(*(filled(own.fields[name]["data"]) for own in (ours, theirs)), atol=1e-4)
    theirs.range["data"] = ours.range["data"]
    theirs.init_gate_x_y_z()
    assert_allclose(gridded(ours, "reflectivity"), gridded(theirs, "reflectivity"), atol=0.01)
    results = (pyart.correct.dealias_region_based(own)["data"] for own in (ours, theirs))
    assert_allclose(*map(filled, results), atol=1e-3)


def test_an_odim_scan_has_the_values_of_pyarts_own_reader():
    theirs = pyart.aux_io.read_odim_h5(str(real_path("odim")), file_field_names=True)
    ours = rc.open(real_path("odim")).volume().to_pyart()
    for name, key in {"reflectivity": "DBZH", "total_power": "TH", "velocity": "VRADH"}.items():
        assert_allclose(filled(ours.fields[name]["data"]), filled(theirs.fields[key]["data"]))
    assert_allclose(ours.range["data"], theirs.range["data"])


@pytest.mark.filterwarnings("error::UserWarning")
def test_split_cuts_keep_their_angles_and_their_own_nyquist_velocities():
    upper = made_sweep(seconds=80, fixed_angle=1.5, elevation=1.5)
    upper.metadata.update(nyquist_velocity=9.0, VRADH_nyquist_velocity=30.0)
    cuts = made_sweep(["DBZH"]), made_sweep(["VRADH"], seconds=40), upper
    radar = made_volume(*cuts).to_pyart()
    assert radar.fixed_angle["data"].tolist() == [0.5, 0.5, 1.5]
    assert [radar.get_nyquist_vel(index) for index in range(3)] == [0, 20, 30]
    assert radar.get_field(0, "velocity").mask.all()
    assert radar.get_field(1, "reflectivity").mask.all()
    dealiased = pyart.correct.dealias_region_based(radar)
    assert_array_equal(filled(dealiased["data"]), filled(radar.fields["velocity"]["data"]))
    assert np.isfinite(dealiased["valid_max"])


@pytest.mark.parametrize(
    ("mode", "scan_type"), [("sector", "sector"), ("rhi", "rhi"), ("vertical_pointing", "vpt")]
)
def test_the_scan_type_is_what_pyart_reads_from_the_mode(mode, scan_type, tmp_path):
    radar = made_volume(made_sweep(mode=mode), frequency=5.6e9, title="Storm").to_pyart()
    pyart.io.write_cfradial(str(tmp_path / "out.nc"), radar)
    again = pyart.io.read_cfradial(str(tmp_path / "out.nc"))
    assert radar.scan_type == again.scan_type == scan_type
    assert again.instrument_parameters["frequency"]["data"] == 5.6e9
    assert again.metadata["title"] == "Storm"
    assert_array_equal(*(filled(own.fields["velocity"]["data"]) for own in (radar, again)))


def test_an_aircraft_has_its_track_and_attitude():
    path = corpus_file("cfradial/cfrad.20220907_125306.750_to_20220907_125310.729_N42RF-TS_AIR.nc")
    volume, theirs = rc.open(path).volume(), pyart.io.read_cfradial(str(path))
    ours = volume.to_pyart(fields="DBZ")
    for name in ("latitude", "longitude", "altitude", "heading", "roll", "rotation", "tilt"):
        assert_allclose(getattr(ours, name)["data"], getattr(theirs, name)["data"])
    azimuth, elevation = geometry.ray_angles(volume, volume.sweeps[0])
    assert_allclose(ours.azimuth["data"] % 360, azimuth, atol=0.011)
    assert_allclose(ours.elevation["data"], elevation, atol=0.011)


@pytest.mark.parametrize(
    ("second", "message"),
    [
        ({"step": 500}, r"DBZH, VRADH in sweeps \[1\].*to_pyart\(sweeps=\[1\], fields="),
        ({"mode": "rhi"}, r"one scan type.*to_pyart\(sweeps=\[1\]\)"),
        ({"metadata": {}}, r"sweeps \[1\] have velocities without a Nyquist.*nyquist_vel="),
        ({"time": np.datetime64("NaT", "us")}, r"36 rays without one.*replace\(time="),
    ],
)
def test_a_warning_names_what_a_radar_cannot_hold_and_the_cure(second, message):
    with pytest.warns(UserWarning, match=message) as caught:
        made_volume(made_sweep(), made_sweep(seconds=40, **second)).to_pyart()
    assert caught[0].filename == __file__


def test_a_wrong_choice_is_refused():
    volume = made_volume(made_sweep())
    with pytest.raises(rc.RadarCodecError, match="no field 'DBHZ'"):
        volume.to_pyart(fields=["DBHZ"])
    with pytest.raises(rc.RadarCodecError, match="one of 1 sweeps"):
        volume.to_pyart(sweeps=[1])
