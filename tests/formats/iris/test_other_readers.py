"""Every field, angle, range and time of the real IRIS files, beside Py-ART's and xradar's."""

import numpy as np
import pytest
import xradar
from corpus import corpus_file, corpus_names
from xradar.io.backends.iris import iris_mapping

import radarcodec as rc

pytestmark = [
    pytest.mark.filterwarnings("ignore"),
    pytest.mark.parametrize("name", corpus_names("iris")),
]


def assert_same_angles(found, wanted):
    assert np.abs((found - wanted + 180) % 360 - 180).max() < 1e-3


def test_pyart(name):
    pyart = pytest.importorskip("pyart")
    path = corpus_file(name)
    radar = pyart.io.read_sigmet(str(path), file_field_names=True, ignore_sweep_start_ms=False)
    volume = rc.open(path).volume()
    start = np.datetime64(radar.time["units"].split()[-1].rstrip("Z"), "us")
    assert len(volume.sweeps) == radar.nsweeps
    assert_same_angles(
        np.array([volume.latitude, volume.longitude]),
        [radar.latitude["data"][0], radar.longitude["data"][0]],
    )
    assert volume.altitude == radar.altitude["data"][0] + volume.metadata["altitude_agl"]
    for index, sweep in enumerate(volume.sweeps):
        assert_same_angles(sweep.azimuth, radar.get_azimuth(index))
        assert_same_angles(sweep.elevation, radar.get_elevation(index))
        assert sweep.fixed_angle == pytest.approx(radar.fixed_angle["data"][index])
        assert sweep.metadata["nyquist_velocity"] == pytest.approx(radar.get_nyquist_vel(index))
        seconds = (sweep.time - start) / np.timedelta64(1, "s")
        np.testing.assert_allclose(seconds, radar.time["data"][radar.get_slice(index)], atol=1e-4)
        assert list(sweep.fields) == list(radar.fields)
        for key, field in sweep.fields.items():
            theirs = radar.get_field(index, key)
            theirs = np.ma.masked_equal(theirs, 0) if key == "HCLASS2" else theirs
            # Rays end at a height, so those of steep sweeps are shorter than the task allows.
            theirs, beyond = np.hsplit(theirs.filled(np.nan), [field.shape[1]])
            assert np.isnan(beyond).all()
            np.testing.assert_allclose(field.values(), theirs, atol=1e-4, err_msg=key)
    # The shortened sample states a last range that does not fit its gates.
    if "example" not in name:
        np.testing.assert_allclose(field.range, radar.range["data"][: field.shape[1]])


def test_xradar(name):
    path = corpus_file(name)
    if "example" in name:
        pytest.skip("xradar refuses a file that is shorter than it states")
    sweeps = rc.open(path).volume().sweeps
    for index, sweep in enumerate(sweeps):
        tree = xradar.io.open_iris_datatree(str(path), sweep=index, first_dim="time")
        theirs = tree["sweep_0"].ds
        angle = "elevation" if sweep.mode == "rhi" else "azimuth"
        rows = np.argsort(theirs[angle].values % 360, kind="stable")
        rays = np.argsort(getattr(sweep, angle) % 360, kind="stable")
        assert_same_angles(sweep.azimuth[rays], theirs.azimuth.values[rows])
        assert_same_angles(sweep.elevation[rays], theirs.elevation.values[rows])
        assert np.abs(sweep.time[rays] - theirs.time.values[rows]).max() < np.timedelta64(1, "ms")
        for key, field in sweep.fields.items():
            if key == "HCLASS":
                continue  # xradar takes each two of its gates for one.
            values = field.values()[rays]
            other = theirs[iris_mapping.get(f"DB_{key}", f"DB_{key}")].values[rows]
            # xradar has every data type but the first one ray away from its angles.
            agrees = [
                np.isclose(values, np.roll(other, shift, 0)[:, : field.shape[1]], 0, 1e-4)
                for shift in (0, -1)
            ]
            assert any(own[~np.isnan(values)].all() for own in agrees), key
        shift = 0 if field.range[0] else field.range[1] / 2
        np.testing.assert_allclose(field.range + shift, theirs.range[: field.shape[1]])
