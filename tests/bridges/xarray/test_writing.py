"""`rc.write` on trees."""

import numpy as np
import pytest
import xarray as xr
import xradar
from corpus import corpus_file
from numpy.testing import assert_allclose, assert_array_equal
from storms import sample_path

import radarcodec as rc
from radarcodec import geometry

SCAN = "odim/T_PAZA63_C_LFPW_20230420065041.h5"
AIRCRAFT = "cfradial/cfrad.20220907_125306.750_to_20220907_125310.729_N42RF-TS_AIR.nc"


@pytest.fixture
def written(tmp_path):
    def write(tree, format, **options):
        rc.write(tree, tmp_path / "out", format, **options)
        return rc.open((tmp_path / "out").read_bytes()).volume()

    return write


def storm(**options):
    return xr.open_dataset(sample_path("wsr98d"), engine="radarcodec", fields="DBZH", **options)


@pytest.mark.parametrize("format", ["odim", "cfradial1", "cfradial2"])
def test_xradars_odim_tree_keeps_its_codes_and_reasons(written, format):
    source = rc.open(corpus_file(SCAN)).volume()
    copy = written(xradar.io.open_odim_datatree(corpus_file(SCAN)), format)
    assert (copy.latitude, copy.longitude) == pytest.approx((source.latitude, source.longitude))
    before, after = source.sweeps[0], copy.sweeps[0]
    rays = np.argsort(after.azimuth.round(3) % 360)
    assert abs(after.time[rays] - before.time).max() < np.timedelta64(1, "ms")
    # By quantity, because xradar calls TH DBTH from 0.13 on.
    by_quantity = {field.quantity: field for field in after.fields.values()}
    for field in before.fields.values():
        found = by_quantity[field.quantity]
        assert found.packing.gain == field.packing.gain
        assert_array_equal(found.values()[rays], field.values())
        for reason, mask in field.missing().items():
            assert_array_equal(found.missing().get(reason, mask & False)[rays], mask)


def test_xradars_aircraft_tree_keeps_its_track_and_calibration(written):
    source = rc.open(corpus_file(AIRCRAFT)).volume()
    tree = xradar.io.open_cfradial1_datatree(corpus_file(AIRCRAFT), optional_groups=True)
    copy = written(tree, "cfradial1", fields=["DBZ"])
    before, after = source.sweeps[0], copy.sweeps[0]
    rays = np.argsort(after.time)
    assert_array_equal(after.fields["DBZ"].raw[rays], before.fields["DBZ"].raw)
    assert copy.metadata["r_calib_noise_hc"] == source.metadata["r_calib_noise_hc"]
    gates = [geometry.gate_positions(v, v.sweeps[0], [5000]) for v in (source, copy)]
    assert_allclose(gates[1].latitude[rays], gates[0].latitude, rtol=0, atol=1e-6)


@pytest.mark.parametrize("format", ["odim", "wsr98d"])
def test_an_undecoded_tree_keeps_why_gates_are_empty(written, format):
    document = rc.open(sample_path("wsr98d"))
    field = document.volume().sweeps[1].fields["DBZH"]
    field.raw[0, :3] = 0, 2, 0
    tree = xr.open_datatree(
        document.to_bytes(), engine="radarcodec", decode_cf=False, fields="DBZH"
    )
    copy = written(tree, format).sweeps[1]
    assert_array_equal(copy.fields["DBZH"].raw, field.raw)
    assert copy.fields["DBZH"].missing()["below_threshold"][0, :3].tolist() == [True, False, True]
    assert abs(copy.time - document.volume().sweeps[1].time).max() < np.timedelta64(1, "ms")


@pytest.mark.parametrize("value", [12.5, 12.34, 500, -32])
def test_an_edit_is_never_rounded_wrapped_or_taken_for_fill(written, value):
    sweep = storm().load()
    sweep["DBZH"][0, 0] = value
    field = written(sweep, "cfradial2").sweeps[0].fields["DBZH"]
    assert_array_equal(field.values(), sweep["DBZH"])
    assert (field.raw.dtype.kind != "f") == (value == 12.5)


def test_undetect_survives_an_edit_but_masks_nothing_in_a_derived_field(written):
    sweep = (
        xradar.io.open_odim_datatree(corpus_file(SCAN))["sweep_0"].to_dataset("all_coords").load()
    )
    empty = sweep["DBZH"].values == sweep["DBZH"].encoding["add_offset"]
    sweep["zero"] = (sweep["DBZH"].fillna(0) * 0).assign_attrs(_Undetect=0)
    sweep["DBZH"].values[~empty] += 0.01
    fields = written(sweep.transpose("range", ...), "odim").sweeps[0].fields
    assert empty.any()
    assert_array_equal(fields["DBZH"].missing()["below_threshold"], empty)
    assert (fields["zero"].values() == 0).all()


def test_each_axis_of_range_keeps_its_gates(written):
    sweep = storm()
    sweep["VRADH"] = (("azimuth", "range_2"), np.ones((360, 2)), {"units": "m/s"})
    sweep.coords["range_2"] = ("range_2", [0.5, 1.5], {"units": "km"})
    found = [field for s in written(sweep, "odim").sweeps for field in s.fields.values()]
    assert {field.name: field.range[1] for field in found} == {"DBZH": 375, "VRADH": 1500}


def test_stand_in_times_are_not_written_as_measured(tmp_path):
    document = rc.open(sample_path("wsr98d"))
    for radial in document.root.radials[:360]:
        radial.seconds = -1
    tree = xr.open_datatree(document.to_bytes(), engine="radarcodec", sweep=0, fields="DBZH")
    assert (tree["sweep_0/time"] == np.datetime64("2024-06-01T08:00")).all()
    assert "no ray times" in tree["sweep_0/time"].comment
    assert any("no times" in finding.message for finding in rc.write(tree, tmp_path / "a.h5"))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda sweep: sweep.drop_vars("azimuth"), "has no azimuth"),
        (lambda sweep: sweep.drop_vars("range"), "has no range"),
        (lambda sweep: sweep.drop_vars("sweep_mode"), "has no sweep_mode"),
        (lambda sweep: sweep.assign_coords(time=("azimuth", np.arange(360))), "datetime64"),
    ],
)
def test_a_tree_that_is_no_volume_is_refused(written, change, message):
    with pytest.raises(rc.RadarCodecError, match=message):
        written(change(storm()), "odim")
