"""`rc.write` and `update` with Radars: ours, those of Py-ART's readers, and its wrapper."""

import copy
import pickle

import numpy as np
import pyart
import pytest
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal
from small_volumes import FORMATS, WRITTEN, made_document, made_sweep, made_volume, real_path

import radarcodec as rc

READERS = {
    "uf": pyart.io.read_uf,
    "cfradial1": pyart.io.read_cfradial,
    "odim": pyart.aux_io.read_odim_h5,
}


def contents(document):
    return {
        (index, key): field.raw.tobytes()
        for index, sweep in enumerate(document.volume().sweeps)
        for key, field in sweep.fields.items()
    }


def reopened(document):
    return rc.open(document.to_bytes())


@pytest.mark.parametrize("format", FORMATS)
def test_one_changed_gate_changes_one_code(format):
    document = rc.open(real_path(format))
    content, before = document.to_bytes(), contents(document)
    radar = document.volume().to_pyart(sweeps=[-1], fields="velocity")
    assert document.update(radar) == []
    assert document.to_bytes() == content

    data = radar.fields["velocity"]["data"]
    gate = np.unravel_index(data.argmax(), data.shape)
    data[gate] = data.min()
    assert document.update(radar) == []
    after = contents(reopened(document))
    assert after.keys() == before.keys()
    assert sum(after[key] != before[key] for key in before) == 1
    stored = reopened(document).volume().sweeps[-1].fields["VRADH"]
    assert_array_equal(stored.values(), data.filled(np.nan))


@pytest.mark.parametrize("format", WRITTEN)
def test_a_dealiased_field_is_added_where_there_are_velocities(format, tmp_path):
    cuts = made_sweep(["DBZH"]), made_sweep(seconds=40)
    document = made_document(tmp_path, *cuts, format=format)
    before, radar = contents(document), document.volume().to_pyart()
    radar.add_field("corrected_velocity", pyart.correct.dealias_region_based(radar))
    document.update(radar)
    after, sweep = contents(reopened(document)), reopened(document).volume().sweeps[1]
    assert {key: after[key] for key in before} == before
    (added,) = {key for _, key in after.keys() - before.keys()}
    assert_allclose(sweep.fields[added].values(), sweep.fields["VRADH"].values(), atol=0.02)
    if format != "uf":  # It has one code for all empty gates.
        assert sweep.fields[added].missing()["below_threshold"][:, 0].all()
    document.update(radar)
    assert contents(reopened(document)) == after


@pytest.mark.parametrize("through", [copy.deepcopy, lambda own: pickle.loads(pickle.dumps(own))])
def test_no_echo_stays_apart_from_not_observed(through, tmp_path):
    radar = made_volume(made_sweep(["DBZH"]), made_sweep(seconds=40)).to_pyart()
    radar = through(radar).extract_sweeps([1])
    radar.fields["reflectivity"]["data"][:, 3] = np.ma.masked
    radar.add_field("corrected_velocity", pyart.correct.dealias_region_based(radar))
    rc.write(radar, tmp_path / "out.h5")
    (sweep,) = rc.open(tmp_path / "out.h5").volume().sweeps
    assert set(sweep.fields) == {"DBZH", "VRADH", "VRADDH"}
    for key, field in sweep.fields.items():
        masks = field.missing()
        assert np.flatnonzero(masks["below_threshold"].all(0)).tolist() == [0]
        assert np.flatnonzero(masks["not_scanned"].all(0)).tolist() == [3] * (key == "DBZH") + [7]


def test_only_what_the_radar_held_can_leave_the_file(tmp_path):
    sweeps = made_sweep(), made_sweep(seconds=40, step=500), made_sweep(seconds=80)
    document = made_document(tmp_path, *sweeps)
    before = contents(document)
    with pytest.warns(UserWarning, match="one set of gates"):
        radar = document.volume().to_pyart()
    assert document.update(radar) == []
    assert contents(document) == before
    del radar.fields["velocity"]
    document.update(radar.extract_sweeps([0]))
    kept = [(0, "DBZH"), (1, "DBZH"), (1, "VRADH")]
    assert contents(reopened(document)) == {key: before[key] for key in kept}


def test_the_site_angles_and_settings_come_back(tmp_path):
    document = made_document(tmp_path, made_sweep())
    radar = document.volume().to_pyart()
    radar.altitude["data"] += 3
    radar.azimuth["data"] += 1.5
    radar.instrument_parameters["nyquist_velocity"]["data"][:] = 25
    radar.metadata["comment"] = "Realigned"
    document.update(radar)
    volume = reopened(document).volume()
    (sweep,) = volume.sweeps
    assert (volume.altitude, sweep.metadata["nyquist_velocity"]) == (123, 25)
    assert_allclose(sweep.azimuth, made_sweep().azimuth + 1.5)
    assert (volume.metadata | sweep.metadata)["comment"] == "Realigned"


def test_a_subset_is_written_with_its_reasons(tmp_path):
    radar = made_volume(made_sweep()).to_pyart()
    part = pyart.util.subset_radar(radar, ["velocity"], rng_max=1000, azi_min=0, azi_max=100)
    rc.write(part, tmp_path / "out.h5")
    field = rc.open(tmp_path / "out.h5").volume().sweeps[0].fields["VRADH"]
    assert_array_equal(field.values(), made_sweep().fields["VRADH"].values()[:10, :4])
    assert field.missing()["below_threshold"][:, 0].all()


@pytest.mark.parametrize("format", READERS)
def test_a_radar_of_pyarts_own_reader_is_written_and_put_back(format, tmp_path):
    radar, document = READERS[format](str(real_path(format))), rc.open(real_path(format))
    name = next(name for name in radar.fields if name.startswith("velocity"))
    data = radar.fields[name]["data"]
    rc.write(radar, tmp_path / "out.nc", "cfradial1", fields=[name])
    written = rc.open(tmp_path / "out.nc").volume().sweeps[0]
    assert_allclose(written.fields["VRADH"].values(), data.filled(np.nan), atol=1e-4)
    assert_allclose(written.azimuth, radar.azimuth["data"] % 360, atol=1e-4)

    content, before = document.to_bytes(), contents(document)
    assert document.update(radar) == []
    assert document.to_bytes() == content
    data[np.unravel_index(data.argmax(), data.shape)] = data.min()
    document.update(radar)
    after = contents(reopened(document))
    assert after.keys() == before.keys()
    assert sum(after[key] != before[key] for key in before) == 1


@pytest.mark.parametrize("make", ["make_target_radar", "make_velocity_aliased_rhi_radar"])
def test_a_radar_from_no_file_is_written(make, tmp_path):
    radar = getattr(pyart.testing, make)()
    name = "velocity" if "velocity" in radar.fields else "reflectivity"
    stated = radar.fields[name]
    classes = (stated["data"] > 5).astype("u1")
    radar.add_field("radar_echo_classification", {"data": classes, "units": "legend"})
    rc.write(radar, tmp_path / "out.nc", "cfradial1")
    again = pyart.io.read_cfradial(str(tmp_path / "out.nc"))
    assert again.scan_type == radar.scan_type
    sweep = rc.open(tmp_path / "out.nc").volume().sweeps[0]
    quantity = {"reflectivity": "DBZH", "velocity": "VRADH"}[name]
    assert_array_equal(sweep.fields[quantity].values(), stated["data"])
    assert_array_equal(sweep.fields["CLASS"].raw, classes)


@pytest.mark.parametrize("format", FORMATS)
def test_the_wrapper_dealiases_and_its_result_is_written(format, tmp_path):
    document = rc.open(real_path(format))
    sweep = document.volume().sweeps[0]
    key, is_rhi = sweep.fields["VRADH"].name, sweep.mode == "rhi"
    options = {"sweep": 0, "fields": key, "first_dim": "time" if is_rhi else "auto"}
    tree = xr.open_datatree(real_path(format), engine="radarcodec", **options)
    radar = pyart.xradar.Xradar(tree, scan_type="rhi" if is_rhi else None)
    content = document.to_bytes()
    assert document.update(radar) == []
    assert document.to_bytes() == content

    nyquist = [float(tree[name]["nyquist_velocity"].max()) for name in radar.sweep_group_names]
    dealiased = pyart.correct.dealias_region_based(radar, vel_field=key, nyquist_vel=nyquist)
    radar.add_field("corrected_velocity", dealiased)
    rc.write(radar, tmp_path / "out.nc", "cfradial2")
    fields = rc.open(tmp_path / "out.nc").volume().sweeps[0].fields
    folds = (fields["VRADDH"].values() - fields["VRADH"].values()) / (2 * nyquist[0])
    assert np.isfinite(folds).sum() == np.ma.count(dealiased["data"]) > 0
    assert_allclose(folds, folds.round(), atol=1e-3)
    no_echo = [fields[own].missing().get("below_threshold") for own in ("VRADH", "VRADDH")]
    assert_array_equal(*no_echo)


def test_a_ray_that_the_wrapper_leaves_out_stays_in_the_file(tmp_path):
    azimuth = np.append(np.arange(35) * 10.0, 0)
    document = made_document(tmp_path, made_sweep(azimuth=azimuth), format="cfradial1")
    before = contents(document)
    radar = pyart.xradar.Xradar(document.volume().to_xarray())
    radar.add_field("RATE", {"data": radar.fields["DBZH"]["data"] * 2, "units": "mm/h"})
    document.update(radar)
    assert before.items() <= contents(reopened(document)).items()
    fields = reopened(document).volume().sweeps[0].fields
    assert_array_equal(fields["RATE"].values()[:35], fields["DBZH"].values()[:35] * 2)
    assert np.isnan(fields["RATE"].values()[35]).all()


def test_one_error_lists_all_that_a_radar_lacks(tmp_path):
    radar = pyart.testing.make_target_radar()
    radar.elevation = radar.fixed_angle = radar.altitude = None
    radar.time["units"] = "seconds"
    radar.fields["reflectivity"]["data"] = np.zeros(3)
    message = "no elevation, fixed_angle, time units.* in the field 'reflectivity'.*no altitude"
    with pytest.raises(rc.RadarCodecError, match=message):
        rc.write(radar, tmp_path / "out.h5")
