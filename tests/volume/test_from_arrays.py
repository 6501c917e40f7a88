"""Fields and volumes from numpy arrays, and values written into a file's own packing."""

import warnings

import numpy as np
import pytest
from made_volumes import through
from storms import sample_path

import radarcodec as rc
from radarcodec._catalogue.encoding import targets

TARGETS = [target.name for target in targets()]
SOURCES = ["wsr98d", "uf", "chill", "odim", "cfradial1", "cfradial2"]
METRES = 125 + 250 * np.arange(4)
GRID = np.arange(48).reshape(12, 4)


def volume_of(*fields):
    sweep = rc.Sweep(
        mode="azimuth_surveillance",
        fixed_angle=0.5,
        azimuth=np.arange(12) * 30 + 15,
        elevation=0.5,
        time=np.datetime64("2024-06-01T08:00:00") + np.arange(12),
        fields=list(fields),
    )
    return rc.Volume(latitude=50, longitude=10, altitude=100, sweeps=[sweep])


@pytest.mark.parametrize("format", TARGETS)
def test_a_volume_from_arrays_is_written_in_any_format(format, tmp_path):
    dbz = np.ma.masked_greater(GRID / 2, 20)
    kinds = np.ma.masked_equal(GRID % 3, 2)
    volume = volume_of(
        rc.Field.from_values("DBZH", dbz, range=METRES, missing={"below_threshold": GRID < 2}),
        rc.Field.from_values("CLASS", kinds, range=METRES, classes={0: "light rain", 1: "hail"}),
        rc.Field.from_values("wet", GRID > 5, range=METRES),
    )
    fields = through(volume, tmp_path, format)[0].volume().sweeps[0].fields
    wanted = np.where(GRID < 2, np.nan, dbz.filled(np.nan))
    np.testing.assert_array_equal(fields["DBZH"].values(), wanted)
    np.testing.assert_array_equal(fields["DBZH"].range, METRES)
    np.testing.assert_array_equal(fields["CLASS"].values(), kinds.astype(float).filled(np.nan))
    if format != "uf":
        np.testing.assert_array_equal(fields["DBZH"].missing()["below_threshold"], GRID < 2)
    if format not in ("uf", "wsr98d"):
        np.testing.assert_array_equal(fields["wet"].values(), GRID > 5)
        assert fields["CLASS"]._details()["flag_meanings"].split()[:2] == ["light_rain", "hail"]


def test_the_name_and_units_settle_the_quantity():
    def made(name, values=GRID, **more):
        field = rc.Field.from_values(name, values, range=METRES, **more)
        return field.quantity, field.units

    assert made("DBZH") == ("DBZH", "dBZ")
    assert made("rain", quantity="RATE") == ("RATE", "mm/h")
    assert made("DBZH", units="mm6 m-3") == (None, "mm6 m-3")
    assert made("DBZH", GRID > 1) == (None, "1")


@pytest.mark.parametrize(
    ("values", "more", "advice"),
    [
        (GRID.T, {}, "transpose"),
        (GRID[0], {}, r"give \[values\]"),
        (GRID.astype(str), {}, "real numbers"),
        (GRID, {"range": METRES[::-1]}, "increase"),
        (GRID, {"quantity": "VRADHH"}, "did you mean 'VRADH'"),
        (GRID, {"quantity": "DBZH", "units": "m/s"}, "dBZ"),
        (GRID / 2, {"classes": {0: "none"}}, "whole numbers"),
    ],
)
def test_a_wrong_array_is_told_what_to_do(values, more, advice):
    with pytest.raises(rc.RadarCodecError, match=advice):
        rc.Field.from_values("x", values, **{"range": METRES} | more)


@pytest.mark.parametrize("format", SOURCES)
def test_a_sweep_refuses_a_bare_array_and_other_rays(format):
    fields = rc.open(sample_path(format)).volume().sweeps[0].fields
    with pytest.raises(TypeError, match="from_values"):
        fields["RATE"] = GRID
    with pytest.raises(rc.RadarCodecError, match="a row for each of the sweep's"):
        fields["RATE"] = rc.Field.from_values("RATE", GRID, range=METRES)


@pytest.mark.parametrize("format", SOURCES)
def test_set_values_takes_the_nearest_codes_and_keeps_the_reasons(format):
    document = rc.open(sample_path(format))
    field = document.volume().sweeps[0].fields["VRADH"]
    before, reasons, step = field.values(), field.missing(), abs(field.packing.gain)
    field.set_values(before)
    assert document.to_bytes() == sample_path(format).read_bytes()
    # CHILL has no code for an empty gate.
    lowest = -2 if field.packing.special else -np.inf
    field.set_values(np.ma.masked_less(before / 3, lowest))
    after = rc.open(document.to_bytes()).volume().sweeps[0].fields["VRADH"]
    wanted = np.where(before / 3 < lowest, np.nan, before / 3)
    np.testing.assert_allclose(after.values(), wanted, atol=0.501 * step)
    assert all((after.missing()[why] >= mask).all() for why, mask in reasons.items())
    with pytest.raises(rc.RadarCodecError, match=r"it holds .* to .*from_values"):
        field.set_values(before + 1e6)


def test_a_quantity_finds_its_field_by_the_rule_of_conversion():
    fields = (
        volume_of(
            rc.Field.from_values("DBZ", np.full((12, 4), np.nan), range=METRES),
            rc.Field.from_values("DZ", GRID, range=METRES, quantity="DBZH"),
            rc.Field.from_values("CZ", GRID, range=METRES, quantity="DBZH"),
        )
        .sweeps[0]
        .fields
    )
    assert fields["DBZH"].name == "CZ" and "DBZH" not in fields
    with pytest.raises(KeyError, match="no field 'ZDR'"):
        fields["ZDR"]


@pytest.mark.parametrize("format", SOURCES)
def test_replace_leaves_the_original_alone(format):
    volume = rc.open(sample_path(format)).volume()
    sweep = volume.sweeps[0].replace(elevation=3)
    sweep.fields.clear()
    copy = volume.replace(altitude=123)
    copy.metadata["title"], copy.sweeps[0] = "other", sweep
    assert (copy.altitude, copy.sweeps[0].elevation[-1]) == (123, 3)
    assert volume.sweeps[0].fields and volume.metadata.get("title") != "other"
    with pytest.raises(TypeError, match="altitude"):
        volume.replace(altitud=1)
    with pytest.raises(rc.RadarCodecError, match="one for each"):
        volume.sweeps[0].replace(azimuth=[1, 2])


@pytest.mark.parametrize("format", SOURCES)
@pytest.mark.parametrize(
    "change",
    [
        lambda volume: volume.replace(altitude=1),
        lambda volume: volume.sweeps[0].fields.popitem(),
        lambda volume: volume.sweeps[0].metadata.update(prt=1),
        lambda volume: volume.metadata.update(title="new"),
        lambda volume: volume.sweeps.pop(),
    ],
)
def test_saving_warns_of_a_change_that_is_not_in_the_file(format, change, tmp_path):
    document = rc.open(sample_path(format))
    document.volume().sweeps[0].fields["VRADH"].set_values(1)
    with warnings.catch_warnings(action="error"):
        document.save(tmp_path / "saved")
    change(document.volume())
    with pytest.warns(UserWarning, match="doc.update"):
        document.save(tmp_path / "saved")
