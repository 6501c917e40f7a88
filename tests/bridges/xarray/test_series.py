"""`reindex_angle` and `volume_time`."""

import numpy as np
import pytest
import tape_bytes as tape
import xarray as xr
import xradar
from numpy.testing import assert_allclose, assert_array_equal
from small_volumes import START, WRITTEN, made_document, made_sweep, made_volume, real_path

import radarcodec as rc

TENS = {"start_angle": 0, "stop_angle": 360, "angle_res": 10, "direction": 1}


@pytest.mark.parametrize(
    "more", [{"angle_res": 1.0}, {"angle_res": 0.5}, {"angle_res": 2.0, "tolerance": 0.5}]
)
def test_rays_are_chosen_as_by_xradar(more):
    path, angles = real_path("cfradial1"), TENS | more
    ours = xr.open_dataset(path, engine="radarcodec", reindex_angle=angles)
    plain = xr.open_dataset(path, engine="radarcodec")
    theirs = xradar.util.reindex_angle(xradar.util.remove_duplicate_rays(plain), **angles)
    assert_array_equal(ours.azimuth, theirs.azimuth)
    assert_array_equal(ours.reflectivity, theirs.reflectivity)
    assert_allclose(ours.elevation, theirs.elevation, atol=1e-4)
    assert not np.isnat(ours.time).any()


def test_a_missing_ray_is_not_scanned_and_has_the_time_of_its_place(tmp_path):
    azimuth = np.delete(np.arange(36) * 10 + 5.0, 3)
    time = np.delete(START + np.arange(36).astype("m8[s]"), 3)
    volume = made_volume(made_sweep(rays=35, azimuth=azimuth, time=time))
    tree = volume.to_xarray(reindex_angle=TENS, volume_time=True)
    assert tree["sweep_0/time"].values[0, 3] == START + np.timedelta64(3, "s")
    rc.write(tree, tmp_path / "out.h5")
    masks = rc.open(tmp_path / "out.h5").volume().sweeps[0].fields["DBZH"].missing()
    assert np.flatnonzero(masks["not_scanned"].all(1)).tolist() == [3]
    assert masks["below_threshold"][:, 0].sum() == 35


def test_north_is_no_edge_and_an_rhi_turns_in_elevation():
    about_north = TENS | {"start_angle": -5, "stop_angle": 355}
    tree = made_volume(made_sweep(turned=4)).to_xarray(reindex_angle=about_north)
    assert tree["sweep_0/DBZH"].sel(azimuth=0)[1] == 35 / 2
    rhi = made_sweep(rays=9, mode="rhi", azimuth=40.0, elevation=np.arange(9) * 10 + 4.0)
    tree = made_volume(rhi).to_xarray(reindex_angle=TENS | {"stop_angle": 100})
    assert_array_equal(tree["sweep_0/DBZH"][:, 1], [*np.arange(9) / 2, np.nan])
    assert_allclose(tree["sweep_0/azimuth"], 40)


@pytest.mark.parametrize("combine_anew", [False, True])
@pytest.mark.parametrize("format", WRITTEN)
def test_a_day_of_files_is_one_lazy_array(format, combine_anew, tmp_path):
    scans = {"c": (0, 36, 0.0), "a": (300, 35, 1.0), "b": (600, 37, -2.0)}
    for name, (seconds, rays, turned) in scans.items():
        sweep = made_sweep(["DBZH"], rays=rays, turned=turned, seconds=seconds)
        rc.write(made_volume(sweep), tmp_path / f"{name}.nc", format)
    with xr.set_options(use_new_combine_kwarg_defaults=combine_anew):
        day = xr.open_mfdataset(
            str(tmp_path / "*.nc"), engine="radarcodec", reindex_angle=TENS, volume_time=True
        )
    field = day["DZ" if format == "uf" else "DBZH"]
    assert field.dims == ("volume_time", "azimuth", "range")
    assert field.chunks[0] == (1, 1, 1)
    starts = START + np.array([0, 300, 600], "m8[s]")
    assert_array_equal(day.volume_time, starts)
    assert np.abs(day.time.values[:, 5] - starts).max() <= np.timedelta64(6, "s")
    assert_allclose(field[:, 1:35, 1], np.tile(np.arange(1, 35) / 2, (3, 1)), atol=0.01)
    assert field[1, 35].isnull().all()
    rc.write(day.isel(volume_time=1), tmp_path / "one.h5")
    with pytest.raises(rc.RadarCodecError, match=r"3 volumes.*isel"):
        rc.write(day, tmp_path / "all.h5")


def test_chill_tapes_make_a_series_too(tmp_path):
    rays = [tape.ray(tape.gate_field(b"IP", [10, 200], first=5), azimuth=100 * n) for n in range(3)]
    (tmp_path / "tape").write_bytes(tape.framed(rays, ""))
    sweep = rc.open(tmp_path / "tape").volume().sweeps[0]
    day = xr.open_mfdataset(
        [tmp_path / "tape"], engine="radarcodec", reindex_angle=TENS, volume_time=True
    )
    assert day.IP.shape == (1, 36, 2)
    assert day.volume_time == sweep.time.min().astype("M8[s]")
    assert day.IP[0, 0].values.tolist() == [10, 200]


@pytest.mark.parametrize("angles", [True, {"angle_res": 1}, TENS | {"angle_res": 0}])
def test_wrong_angles_are_refused(angles):
    with pytest.raises((TypeError, ValueError), match=r"reindex_angle.*start_angle"):
        made_volume(made_sweep()).to_xarray(reindex_angle=angles)


def test_reindexed_rays_are_not_put_into_the_file(tmp_path):
    document = made_document(tmp_path, made_sweep(turned=2))
    with pytest.raises(rc.RadarCodecError, match="reindex_angle"):
        document.update(document.volume().to_xarray(reindex_angle=TENS))
