"""Why gates are empty, through the engine and back."""

import pickle

import numpy as np
import pytest
import xarray as xr
from numpy.testing import assert_array_equal

import radarcodec as rc
from radarcodec.formats import wsr98d

RAYS, GATES = 36, 12
ROWS = np.random.default_rng(3).permutation(RAYS)
CODES = np.random.default_rng(4).choice([0, 0, 1, 2, 70, 90, 110, 130], (RAYS, GATES)).astype("u1")
REASONS = {"below_threshold": 0, "range_folded": 1, "not_scanned": 2}


def base_data(scale=lambda ray: 2):
    """Row r of CODES is at 10 r + 5 degrees, and the file has the rows out of order."""
    root = wsr98d.BaseData(site=wsr98d.Site(code="Z0001"), cuts=[wsr98d.Cut(elevation=0.5)])
    for ray, row in enumerate(ROWS):
        moment = wsr98d.Moment(data_type=wsr98d.MomentType.DBZ, scale=scale(ray), gates=CODES[row])
        root.radials.append(
            wsr98d.Radial(azimuth=10 * row + 5, seconds=1_700_000_000 + ray, moments=[moment])
        )
    return rc.new(root).to_bytes()


@pytest.fixture(scope="module", params=["wsr98d", "unpacked", "odim", "cfradial1", "cfradial2"])
def source(request, tmp_path_factory):
    """The file, and the codes that stand for each reason in it."""
    path, format = tmp_path_factory.mktemp("source") / "file", request.param
    path.write_bytes(base_data(lambda ray: 2 + ray % 2) if format == "unpacked" else base_data())
    if format not in ("wsr98d", "unpacked"):
        rc.write(rc.open(path).volume(), path, format)
    return path, {"below_threshold": 0} if format == "odim" else REASONS


def opened(path, **options):
    return xr.open_dataset(path, engine="radarcodec", **options)


def written(sweep, tmp_path, name="DBZH"):
    """The reasons that come back, the code that each gate had, and whether any were given up."""
    findings = rc.write(sweep, tmp_path / "out.nc", "cfradial2", fields=[name])
    copy = rc.open((tmp_path / "out.nc").read_bytes()).volume().sweeps[0]
    field = copy.fields[name]
    codes = CODES[np.ix_((copy.azimuth // 10).astype(int), (field.range // 250).astype(int))]
    masks = {why: field.missing().get(why, np.zeros(field.shape, bool)) for why in REASONS}
    return masks, codes, any("no longer says why" in finding.message for finding in findings)


def edited(sweep):
    sweep["DBZH"].values[CODES == 70] = np.nan
    sweep["DBZH"].values[CODES == 90] = 1.234
    return sweep


def with_plain_nans(sweep):
    values = np.where(np.isnan(sweep.DBZH), np.nan, sweep.DBZH + 0.1)
    return sweep.assign(DBZH=sweep.DBZH.copy(data=values))


KEEPING = {
    "nothing": lambda sweep: sweep,
    "sortby": lambda sweep: sweep.sortby("time", ascending=False),
    "isel": lambda sweep: sweep.isel(azimuth=[7, 2, 30], range=slice(3, None, 2)),
    "sel": lambda sweep: sweep.load().sel(azimuth=slice(50, 200), range=slice(600, 2000)),
    "transpose": lambda sweep: sweep.transpose("range", ...),
    "where": lambda sweep: sweep.assign(DBZH=sweep.DBZH.where(sweep.DBZH > 15)),
    "dataset where": lambda sweep: sweep.sortby("time").where(sweep.sortby("time").DBZH > 15),
    "where drop": lambda sweep: sweep.where(sweep.range > 1000, drop=True),
    "copy": lambda sweep: sweep.copy(deep=True).load().copy(deep=True),
    "chunks": lambda sweep: (own := sweep.chunk(azimuth=7, range=5)).where(own.DBZH > 15),
    "pickle": lambda sweep: (own := pickle.loads(pickle.dumps(sweep))).where(own.DBZH > 15),
    "pickle loaded": lambda sweep: pickle.loads(pickle.dumps(sweep.where(sweep.DBZH > 15))),
    "edit": lambda sweep: edited(sweep.load()),
    "replace": with_plain_nans,
    "offset": lambda sweep: sweep.assign(DBZH=sweep.DBZH + 1.1),
    "turn": lambda sweep: sweep.assign_coords(azimuth=sweep.azimuth + 1.5),
}


@pytest.mark.parametrize("change", KEEPING)
def test_each_gate_keeps_its_reason(source, change, tmp_path):
    path, reasons = source
    masks, codes, is_reported = written(KEEPING[change](opened(path)), tmp_path)
    for reason, code in reasons.items():
        assert_array_equal(masks[reason], codes == code, reason)
    assert not is_reported or change == "turn"


def test_a_loaded_sweep_needs_its_file_no_more(tmp_path):
    (path := tmp_path / "cut.bin").write_bytes(base_data())
    with opened(path) as sweep:
        sweep.load()
    path.unlink()
    masks, codes, _ = written(sweep.where(sweep.DBZH > 15), tmp_path)
    assert_array_equal(masks["range_folded"], codes == 1)


def test_a_derived_field_has_no_echo_where_its_source_has_none(source, tmp_path):
    sweep = opened(source[0])
    sweep["RATE"] = ((10 ** (sweep.DBZH / 10) / 200) ** 0.625).assign_attrs(units="mm/h")
    masks, codes, _ = written(sweep, tmp_path, "RATE")
    assert_array_equal(masks["below_threshold"], codes == 0)


@pytest.mark.parametrize(
    "change",
    [
        lambda field: field + field.shift(range=1),
        lambda field: field.where(field > 15).roll(azimuth=1),
        lambda field: field.copy(data=(field.values + np.roll(field.values, 1, 1)) / 3),
    ],
)
def test_no_gate_gets_a_neighbours_reason_and_the_loss_is_reported(source, change, tmp_path):
    path, reasons = source
    sweep = opened(path)
    masks, codes, is_reported = written(sweep.assign(DBZH=change(sweep.DBZH)), tmp_path)
    for reason, code in reasons.items():
        assert not (masks[reason] & (codes != code)).any()
    assert is_reported


def test_reasons_move_with_values_that_are_rolled(tmp_path):
    sweep = opened(base_data()).load()
    sweep["DBZH"].values = np.roll(sweep["DBZH"].values, 1, 1)
    masks, codes, _ = written(sweep, tmp_path)
    assert_array_equal(masks["below_threshold"], np.roll(codes, 1, 1) == 0)


def test_codes_come_back_and_an_encoding_can_be_handed_to_netcdf(tmp_path):
    sweep = opened(base_data())
    rc.write(sweep, tmp_path / "out.bin")
    assert_array_equal(rc.open(tmp_path / "out.bin").volume().sweeps[0].fields["DBZH"].raw, CODES)
    sweep.to_netcdf(tmp_path / "out.nc", encoding={"DBZH": sweep.DBZH.encoding | {"zlib": True}})
    assert_array_equal(xr.load_dataset(tmp_path / "out.nc").DBZH.isnull(), CODES < 5)
