"""xradar and Py-ART on the engine's trees."""

import numpy as np
import pyart
import pytest
import xarray as xr
import xradar
from corpus import corpus_file
from numpy.testing import assert_allclose, assert_array_equal
from storms import sample_path

import radarcodec as rc
from radarcodec import geometry

DISH = "wsr98d/Z_RADR_I_ZG170_20260329064800_O_DOR_YTD2_CAP_FMT.bin.bz2"
PHASED_ARRAY = "wsr98d/Z_RADR_I_ZGZ01_20200820220246_O_DOR_DXK_CAR.bin.bz2"
SOURCES = [("chill", "VE"), (DISH, "DBZH"), (PHASED_ARRAY, "DBZH")]


def path_of(source):
    return corpus_file(source) if "/" in source else sample_path(source)


@pytest.mark.parametrize(("source", "name"), SOURCES)
def test_xradar_georeferences_and_pyart_wraps(source, name):
    tree = xr.open_datatree(path_of(source), engine="radarcodec", sweep=[0, 1], fields=name)
    volume = rc.open(path_of(source)).volume()
    sweep = volume.sweeps[1]
    field, rays = sweep.fields[name], np.argsort(sweep.azimuth, kind="stable")
    gates = geometry.gate_positions(volume, sweep, field.range)

    placed = tree.copy().xradar.georeference()["sweep_1"]
    assert_allclose(placed["x"], gates.x[rays], rtol=1e-3, atol=0.1)
    assert_allclose(placed["y"], gates.y[rays], rtol=1e-3, atol=0.1)
    assert_allclose(placed["z"], gates.altitude[rays], atol=2)

    radar = pyart.xradar.Xradar(tree)
    # Py-ART keeps the first ray at each azimuth.
    rays, width = np.unique(sweep.azimuth, return_index=True)[1], field.shape[1]
    found = np.ma.filled(radar.get_field(1, name), np.nan)
    assert_array_equal(found[:, :width], field.values()[rays])
    assert_allclose(radar.get_gate_lat_lon_alt(1)[0][:, :width], gates.latitude[rays], atol=2e-3)


def test_pyart_wraps_an_rhi_whose_rays_lie_along_time():
    path = corpus_file("cfradial/MXPol-polar-20120929-064418-RHI-166_6.nc")
    with xr.open_datatree(path, engine="radarcodec") as tree:
        expected = tree["sweep_0/reflectivity"].load().drop_duplicates("elevation")
    with xr.open_datatree(path, engine="radarcodec", first_dim="time") as tree:
        radar = pyart.xradar.Xradar(tree, scan_type="rhi")
        found = np.ma.filled(radar.get_field(0, "reflectivity"), np.nan)
    assert_array_equal(found[np.argsort(radar.elevation["data"])], expected)


def test_the_shape_is_that_of_xradars_own_tree():
    path = corpus_file("odim/T_PAZA63_C_LFPW_20230420065041.h5")
    theirs = xradar.io.open_odim_datatree(path)
    if "DBTH" in theirs["sweep_0"]:  # xradar renames it from 0.13 on.
        theirs["sweep_0"] = theirs["sweep_0"].to_dataset().rename(DBTH="TH")
    with xr.open_datatree(path, engine="radarcodec") as ours:
        assert set(theirs.variables) - set(ours.variables) == {"volume_number"}
        for name, variable in theirs["sweep_0"].variables.items():
            assert ours["sweep_0"].variables[name].dims == variable.dims
        for name in ("azimuth", "elevation", "range"):
            assert_allclose(ours["sweep_0"][name], theirs["sweep_0"][name])
            assert ours["sweep_0"][name].attrs == theirs["sweep_0"][name].attrs
        echo = ours["sweep_0/TH"].notnull().values
        assert echo.any()
        assert_array_equal(ours["sweep_0/TH"].values[echo], theirs["sweep_0/TH"].values[echo])


@pytest.mark.parametrize("format", ["odim", "cfradial1", "cfradial2"])
def test_xradar_exports_our_tree(format, tmp_path):
    tree = xr.open_datatree(sample_path("wsr98d"), engine="radarcodec", fields="DBZH")
    expected = tree["sweep_1/DBZH"].values
    options = {"source": "NOD:xxsyn"} if format == "odim" else {}
    getattr(xradar.io, f"to_{format}")(tree, tmp_path / "out", **options)
    with rc.open(tmp_path / "out") as document:
        assert_array_equal(document.volume().sweeps[1].fields["DBZH"].values(), expected)


@pytest.mark.parametrize("source", [DISH, PHASED_ARRAY])
def test_xradar_exports_sweeps_that_differ_in_metadata_or_have_no_times(source, tmp_path):
    tree = xr.open_datatree(corpus_file(source), engine="radarcodec", sweep=[0, 1, 2], fields="TH")
    xradar.io.to_cfradial1(tree, tmp_path / "out.nc")
    xradar.io.to_odim(tree, tmp_path / "out.h5", source="NOD:xxsyn")
    for name in ("out.nc", "out.h5"):
        with rc.open(tmp_path / name) as document:
            sweep = document.volume().sweeps[2]
            found = sweep.fields["TH"].values()[np.argsort(sweep.azimuth, kind="stable")]
        assert_array_equal(found, tree["sweep_2/TH"])
