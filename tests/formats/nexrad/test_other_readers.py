import numpy as np
import pytest
import xradar
from corpus import corpus_file, corpus_names
from pyart.io.common import prepare_for_read
from pyart.io.nexrad_level2 import NEXRADLevel2File
from storms import sample_path

import radarcodec as rc


def assert_agrees_with_pyart(path):
    """Its low-level reader, because the usual one resamples gates."""
    volume, theirs = rc.open(path).volume(), NEXRADLevel2File(prepare_for_read(str(path)))
    theirs.close()
    assert len(volume.sweeps) == theirs.nscans
    if volume.latitude is not None:
        assert (volume.latitude, volume.longitude, volume.altitude) == theirs.location()
    for index, sweep in enumerate(volume.sweeps):
        scan, (start, seconds) = [index], theirs.get_times([index])
        assert sorted(sweep.fields) == sorted(theirs.scan_info(scan)[0]["moments"])
        times = np.datetime64(start) + (seconds * 1000).round().astype("m8[ms]")
        np.testing.assert_array_equal(sweep.time, times)
        np.testing.assert_allclose(sweep.azimuth, theirs.get_azimuth_angles(scan), atol=1e-4)
        np.testing.assert_allclose(sweep.elevation, theirs.get_elevation_angles(scan), atol=1e-4)
        nyquist = sweep.metadata.get("nyquist_velocity", 0)
        np.testing.assert_allclose(theirs.get_nyquist_vel(scan), nyquist, atol=1e-4)
        if volume.latitude is not None:
            assert sweep.fixed_angle == pytest.approx(theirs.get_target_angles(scan)[0])
        for name, field in sweep.fields.items():
            np.testing.assert_array_equal(field.range, theirs.get_range(index, name))
            wanted = theirs.get_data(name, field.shape[1], scan).filled(np.nan)
            if name == "CFP":  # Py-ART decodes the flags 2 to 7 as negative powers.
                wanted[wanted < 0] = np.nan
            values = field.values()
            assert np.array_equal(np.isnan(values), np.isnan(wanted))
            assert not (np.abs(values - wanted) > 1e-4).any()


@pytest.mark.parametrize("name", corpus_names("nexrad"))
def test_every_gate_of_a_real_file_agrees_with_pyart(name):
    assert_agrees_with_pyart(corpus_file(name))


@pytest.mark.parametrize(
    "name", ["example_nexrad_archive_msg31_compressed.ar2v", "KLIX20050828_180149.gz"]
)
def test_a_real_file_is_valid_and_is_rebuilt(name):
    document = rc.open(corpus_file(f"nexrad/{name}"))
    assert [own for own in document.validate() if own.severity != "info"] == []
    assert document.to_bytes(rebuild=True) == document.to_bytes()


def test_other_readers_open_the_sample():
    assert_agrees_with_pyart(path := sample_path("nexrad"))
    theirs = xradar.io.open_nexradlevel2_datatree(str(path))["sweep_1"].ds.sortby("time")
    values = rc.open(path).volume().sweeps[1].fields["REF"].values()
    np.testing.assert_array_equal(np.nan_to_num(values, nan=-33), theirs["DBZH"].values)
