"""What a tree's fields and metadata mean after xarray has worked on them."""

import cftime
import netCDF4
import numpy as np
import pytest
import xarray as xr
import xradar
from corpus import corpus_file
from numpy.testing import assert_allclose, assert_array_equal
from storms import sample_path

import radarcodec as rc
from radarcodec.formats import chill

FORMATS = ["wsr98d", "chill", "uf", "odim", "cfradial1", "cfradial2"]
SCAN = "odim/T_PAZA63_C_LFPW_20230420065041.h5"


def small(format="wsr98d", **options):
    sweep = xr.open_dataset(sample_path(format), engine="radarcodec", **options)
    return sweep.isel(range=slice(0, None, 20))


def storm(**options):
    return small(fields="DBZH", **options)


def xradars():
    tree = xradar.io.open_odim_datatree(corpus_file(SCAN))
    return tree["sweep_0"].to_dataset("all_coords").drop_vars(["TH", "DBTH"], errors="ignore")


@pytest.fixture
def write(tmp_path):
    def write(tree, format="cfradial2", **options):
        findings = rc.write(tree, tmp_path / "out", format, **options)
        warnings = [f"{f.rule} {f.path}: {f.message}" for f in findings if f.severity != "info"]
        return rc.open((tmp_path / "out").read_bytes()).volume(), "\n".join(warnings)

    return write


@pytest.mark.parametrize("opened", [storm, xradars])
def test_an_inherited_label_gives_way_to_a_new_name_or_unit(opened, write):
    sweep = opened()
    rate = ((10 ** (sweep.DBZH / 10) / 200) ** 0.625).assign_attrs(sweep.DBZH.attrs)
    copy, _ = write(sweep.assign(RATE=rate.assign_attrs(units="mm/h"), rain=rate))
    found = {name: field.quantity for name, field in copy.sweeps[0].fields.items()}
    assert (found["DBZH"], found["RATE"], found["rain"]) == ("DBZH", "RATE", None)


def test_a_field_that_is_only_renamed_keeps_its_quantity(write):
    assert list(write(storm().rename(DBZH="mine"), "odim")[0].sweeps[0].fields) == ["DBZH"]


def test_attributes_that_the_values_have_outgrown_are_dropped(write, tmp_path):
    sweep = storm()
    limits = {"valid_min": np.float32(-8), "valid_max": np.float32(8)}
    flags = {"flag_values": [1, 2], "flag_meanings": "rain hail"}
    ones = xr.ones_like(sweep.DBZH).drop_attrs().drop_encoding()
    sweep = sweep.assign(
        unfolded=(ones + 20).assign_attrs(limits),
        folded=ones.assign_attrs(limits),
        halved=(ones / 2).assign_attrs(flags),
        classes=ones.assign_attrs(flags),
    )
    _, report = write(sweep, "cfradial1")
    with netCDF4.Dataset(tmp_path / "out") as file:
        assert file["unfolded"][:].count() == ones.size
        assert (file["folded"].valid_max, file["classes"].flag_meanings) == (8, "rain hail")
        assert "flag_meanings" not in file["halved"].ncattrs()
    assert "dropped unfolded" in report
    assert "dropped halved" in report


def test_codes_that_were_decoded_by_hand_are_not_decoded_again(write):
    sweep = storm(mask_and_scale=False)
    values = (sweep.DBZH.where(sweep.DBZH > 4) / 2 - 33).assign_attrs(sweep.DBZH.attrs)
    copy, report = write(sweep.assign(DBZH=values))
    assert_array_equal(copy.sweeps[0].fields["DBZH"].values(), storm().DBZH)
    assert "no longer codes" in report


def test_an_undetect_that_has_lost_its_encoding_is_reported(write):
    sweep = xradars()
    assert "_Undetect" not in write(sweep)[1]
    masked = sweep.DBZH.where(sweep.range < 5e4).drop_encoding()
    assert "changed DBZH: without the encoding" in write(sweep.assign(DBZH=masked))[1]


CONDITIONS = {
    "gates": lambda sweep: (sweep.range > 9000) & (sweep.azimuth > 100),
    "range": lambda sweep: sweep.range > 9000,
    "rays": lambda sweep: sweep.azimuth > 100,
    "nothing": lambda sweep: sweep.range + sweep.azimuth < 0,
}


@pytest.mark.parametrize("condition", CONDITIONS)
@pytest.mark.parametrize("format", FORMATS)
def test_what_where_has_spread_is_gathered_again(format, condition, write):
    sweep = small(format).isel(azimuth=slice(None, None, 10))
    before = write(sweep)[0].sweeps[0]
    after = write(sweep.where(CONDITIONS[condition](sweep)))[0].sweeps[0]
    assert (after.mode, after.fixed_angle) == (before.mode, before.fixed_angle)
    assert list(after.fields) == list(before.fields)
    np.testing.assert_equal(after.metadata, before.metadata)


@pytest.mark.parametrize("other", [np.nan, -40])
def test_where_is_undone_in_xradars_sweeps_too(write, other):
    sweep = xradars().assign(prt=("azimuth", np.linspace(1e-3, 2e-3, 360)))
    copy = write(sweep.where(sweep.DBZH > 0, other))[0].sweeps[0]
    assert (copy.mode, copy.fixed_angle) == ("azimuth_surveillance", sweep.sweep_fixed_angle)
    assert set(copy.fields) == {"DBZH", "VRADH"}
    assert np.nanmin(copy.metadata["prt"]) >= np.float32(0.99e-3)


def test_one_odd_variable_is_dropped_and_reported(write):
    sweep = storm()
    odd = {
        "cube": sweep.DBZH.expand_dims(lag=2),
        "profile": sweep.DBZH.max("azimuth"),
        "words": sweep.DBZH.astype(str),
        "thing": ((), np.array({"a": 1})),
    }
    copy, report = write(sweep.assign(odd))
    assert list(copy.sweeps[0].fields) == ["DBZH"]
    for name in odd:
        assert f"dropped {name}:" in report


def test_metadata_is_read_in_its_stated_unit(write):
    sweep = storm().assign(
        pulse_width=((), 2.0, {"units": "microseconds"}),
        DBZH_prt=((), 3.0, {"units": "ms"}),
        sweep_fixed_angle=((), np.pi / 180, {"units": "radians"}),
    )
    copy, _ = write(sweep.assign_coords(altitude=((), 1.5, {"units": "km"})))
    own = copy.sweeps[0]
    assert (copy.altitude, own.fixed_angle) == pytest.approx((1500, 1))
    assert_allclose(own.metadata["pulse_width"], 2e-6, rtol=1e-6)
    assert_allclose(own.metadata["prt"], 3e-3, rtol=1e-6)


def test_times_may_be_in_any_unit_or_cftime_objects(write):
    sweep = storm()
    hours = (sweep.time.values - np.datetime64("2024-06-01T06:00")) / np.timedelta64(1, "h")
    counted = sweep.assign_coords(time=("azimuth", hours, {"units": "hours since 2024-6-1 6:00"}))
    for given in (counted, storm(use_cftime=True)):
        assert abs(write(given)[0].sweeps[0].time - sweep.time.values).max() < np.timedelta64(
            1, "ms"
        )


def test_xarrays_decoder_arguments_have_their_effect():
    usual, coder = storm(), xr.coders.CFDatetimeCoder
    for options in ({"use_cftime": True}, {"decode_times": coder(use_cftime=True)}):
        last = storm(**options).time.values[-1]
        assert isinstance(last, cftime.datetime)
        assert np.datetime64(last.isoformat()) == usual.time.values[-1]
    assert storm(use_cftime=False).time.dtype == usual.time.dtype == "M8[ns]"
    assert storm(decode_times=coder(time_unit="us")).time.dtype == "M8[us]"
    assert storm(decode_times={"time": False}).time.units.startswith("seconds since")
    seconds = storm(decode_timedelta=True).prt / np.timedelta64(1, "s")
    assert_allclose(seconds, usual.prt, atol=1e-9)
    assert "elevation" in storm(decode_coords=False).data_vars


def test_the_report_has_what_the_file_held_beyond_its_volume(write):
    document = rc.open(sample_path("chill").read_bytes())
    document.root.blocks[0].records.insert(0, chill.Comment(text="hail"))
    tree = xr.open_datatree(document.to_bytes(), engine="radarcodec", sweep=0, fields="VE")
    assert "comments (" in write(tree)[1]


def test_labels_settings_of_fields_and_a_local_clock_pass_through(write, tmp_path):
    tree = xr.open_datatree(sample_path("wsr98d"), engine="radarcodec", sweep=0)
    tree = tree.map_over_datasets(lambda own: own.isel(range=[0, 1], missing_dims="ignore"))
    label = {"units": "degC", "long_name": "air at the radome"}
    tree["shelter"], tree.attrs["local_time_zone"] = xr.Variable((), 21.5, label), "CS"
    tree["sweep_0/radome"] = xr.Variable("azimuth", np.arange(360.0), label)
    tree["sweep_0/DBZH_prt"] = xr.Variable((), 3.0, {"units": "ms"})
    for _ in range(2):
        assert "uncertain time" in write(tree)[1]
        content = (tmp_path / "out").read_bytes()
        tree = xr.open_datatree(content, engine="radarcodec")
        assert tree["shelter"].attrs == tree["sweep_0/radome"].attrs == label
        assert_allclose(tree["sweep_0/DBZH_prt"], 3e-3, rtol=1e-6)
    assert "uncertain time" in write(xr.open_dataset(content, engine="radarcodec"))[1]
