"""`to_xarray`, and `update` with a DataTree."""

import numpy as np
import pytest
import xarray as xr
import xradar
from numpy.testing import assert_allclose, assert_array_equal
from small_volumes import FORMATS, made_document, made_sweep, made_volume, real_path

import radarcodec as rc
from radarcodec import geometry


@pytest.mark.parametrize("format", FORMATS)
def test_it_is_the_engines_tree_and_xradar_places_and_exports_it(format, tmp_path):
    document = rc.open(real_path(format))
    volume, content = document.volume(), document.to_bytes()
    sweep = volume.sweeps[0]
    field = sweep.fields["VRADH"]
    options = {"sweep": 0, "fields": field.name}
    tree = volume.to_xarray(**options)
    engines = xr.open_datatree(real_path(format), engine="radarcodec", **options)
    xr.testing.assert_identical(tree, engines)
    assert document.update(tree) == document.update(engines) == []
    assert document.to_bytes() == content

    turning = "elevation" if sweep.mode == "rhi" else "azimuth"
    rays = np.argsort(getattr(sweep, turning), kind="stable")
    gates = geometry.gate_positions(volume, sweep, field.range)
    placed = tree.copy().xradar.georeference()["sweep_0"]
    assert_allclose(placed["x"], gates.x[rays], rtol=0.01, atol=1)
    assert_allclose(placed["z"], gates.altitude[rays], rtol=1e-3, atol=2)
    for target in ("cfradial1", "cfradial2", "odim"):
        more = {"source": "NOD:xxsyn"} if target == "odim" else {}
        getattr(xradar.io, f"to_{target}")(tree.copy(), tmp_path / target, **more)
        (exported,) = rc.open(tmp_path / target).volume().sweeps[0].fields.values()
        assert_allclose(*(np.sort(own.values(), axis=None) for own in (exported, field)), atol=1e-4)


def test_a_volume_of_arrays_gives_a_tree_of_its_own():
    volume = made_volume(made_sweep(turned=180)).replace(altitude=123)
    tree = volume.to_xarray(first_dim="time")
    assert (tree["sweep_0/DBZH"].dims, tree["altitude"]) == (("time", "range"), 123)
    assert_array_equal(tree["sweep_0/DBZH"], volume.sweeps[0].fields["DBZH"].values())
    tree["sweep_0/DBZH"][:] = 99
    assert np.nanmax(volume.sweeps[0].fields["DBZH"].values()) == 35 / 2
    with pytest.raises(TypeError, match="to_xarray has no option 'volume'"):
        volume.to_xarray(volume=0)


def test_only_what_the_tree_held_can_leave_the_file(tmp_path):
    document = made_document(tmp_path, *(made_sweep(seconds=40 * n) for n in range(3)))
    velocities = document.volume().sweeps[1].fields["VRADH"].values()
    tree = document.volume().to_xarray(sweep=[1, 2], fields="DBZH")
    tree["sweep_0"] = tree["sweep_0"].to_dataset().sortby("azimuth", ascending=False)
    tree["sweep_0/RATE"] = (tree["sweep_0/DBZH"] * 2).assign_attrs(units="mm/h")
    del tree["sweep_0"]["DBZH"], tree["sweep_1"]
    document.update(tree)
    sweeps = rc.open(document.to_bytes()).volume().sweeps
    assert [set(sweep.fields) for sweep in sweeps] == [{"DBZH", "VRADH"}, {"VRADH", "RATE"}]
    assert sweeps[1].fields["RATE"].missing()["below_threshold"][:, 0].all()
    assert_array_equal(sweeps[1].fields["RATE"].values(), velocities * 2)
    assert_array_equal(sweeps[1].fields["VRADH"].values(), velocities)


def test_a_tree_of_xradar_changes_nothing_and_removes_nothing():
    document = rc.open(real_path("cfradial1"))
    content = document.to_bytes()
    tree = xradar.io.open_cfradial1_datatree(real_path("cfradial1"))
    del tree["sweep_0"]["velocity"]
    assert document.update(tree) == []
    assert document.to_bytes() == content


def test_one_error_lists_all_that_the_sweeps_lack(tmp_path):
    bare = xr.Dataset({"DBZH": (("azimuth", "range"), np.zeros((3, 2)))})
    message = "no azimuth, elevation, time, range, sweep_mode or sweep_fixed_angle; .* no latitude"
    with pytest.raises(rc.RadarCodecError, match=message):
        rc.write(bare, tmp_path / "out.h5")
    tree = made_volume(made_sweep(), made_sweep(seconds=40)).to_xarray()
    tree["sweep_0"] = tree["sweep_0"].to_dataset().drop_vars(["time", "sweep_mode"])
    tree["sweep_1"] = tree["sweep_1"].to_dataset().drop_vars("azimuth")
    message = "sweep_0: this sweep has no time or sweep_mode; there is no azimuth in /sweep_1"
    with pytest.raises(rc.RadarCodecError, match=message):
        rc.write(tree, tmp_path / "out.h5")
