"""The engine: what its trees hold, and when it reads."""

import io
import pickle
import subprocess
import sys

import numpy as np
import pytest
import xarray as xr
from corpus import corpus_file
from format_names import READABLE
from numpy.testing import assert_array_equal
from storms import sample_path, small_sample_path

import radarcodec as rc
from radarcodec._bridges.xarray.grids import grids_of
from radarcodec.formats import odim, wsr98d
from radarcodec.formats._binary.gate_field import GateField
from radarcodec.formats._tree_volumes import PackedField

FORMATS = ["wsr98d", "chill", "uf", "odim", "cfradial1", "cfradial2"]


def tree_of(source, **options):
    return xr.open_datatree(source, engine="radarcodec", **options)


def sweep_of(source, **options):
    return xr.open_dataset(source, engine="radarcodec", **options)


def split_cut(doppler_length):
    """Rays out of order, whose codes are their azimuths, with fewer gates of velocity."""
    cut = wsr98d.Cut(elevation=0.5, log_resolution=1000, doppler_resolution=doppler_length)
    root = wsr98d.BaseData(site=wsr98d.Site(code="Z0001"), cuts=[cut])
    root.radials = [
        wsr98d.Radial(
            azimuth=azimuth,
            seconds=1_700_000_000 + ray,
            moments=[
                wsr98d.Moment(
                    data_type=kind, scale=1, offset=0, gates=np.full(n, azimuth, np.uint8)
                )
                for kind, n in ((wsr98d.MomentType.DBZ, 5), (wsr98d.MomentType.V, 3))
            ],
        )
        for ray, azimuth in enumerate([200, 10, 100])
    ]
    return rc.new(root).to_bytes()


@pytest.mark.parametrize("format", FORMATS)
def test_a_tree_has_the_volumes_values(format):
    with rc.open(sample_path(format)) as document, tree_of(sample_path(format)) as tree:
        volume = document.volume()
        assert tree["sweep_fixed_angle"].values.tolist() == [s.fixed_angle for s in volume.sweeps]
        assert tree["latitude"].item() == volume.latitude
        found, sweep = tree["sweep_1"], volume.sweeps[1]
        assert_array_equal(found["time"], sweep.time)
        for name, field in sweep.fields.items():
            assert found[name].dims == ("azimuth", "range")
            assert found[name].attrs.get("units") == field.units
            assert_array_equal(found[name].values, field.values(), strict=True)
            assert_array_equal(found["range"], field.range)


@pytest.mark.parametrize(("format", "kind"), [("wsr98d", GateField), ("odim", PackedField)])
def test_a_field_is_decoded_only_when_used_and_once_for_all_its_chunks(format, kind, monkeypatch):
    decoded, values = [], kind.values
    monkeypatch.setattr(kind, "values", lambda self: decoded.append(self.name) or values(self))
    with tree_of(sample_path(format), chunks={"azimuth": 90}) as tree:
        lazy = tree["sweep_2"]["ZDR"]
        assert (lazy.chunks, decoded) == (((90,) * 4, (400,)), [])
        computed = lazy.values
    assert decoded == ["ZDR"]
    with rc.open(sample_path(format)) as document:
        assert_array_equal(computed, document.volume().sweeps[2].fields["ZDR"].values())


@pytest.mark.parametrize(
    "key", [(1, 2), (1,), (slice(None), 4), (slice(None, None, -1), [4, 0]), ([2, 0], slice(1, 1))]
)
def test_lazy_indexing_agrees_with_loaded(key):
    lazy, loaded = sweep_of(split_cut(1000))["VRADH"], sweep_of(split_cut(1000))["VRADH"].load()
    xr.testing.assert_identical(lazy[key], loaded[key])


def test_rays_are_sorted_and_short_fields_padded():
    found = sweep_of(split_cut(1000))
    assert found["DBZH"][:, 0].values.tolist() == found["azimuth"].values.tolist() == [10, 100, 200]
    assert_array_equal(found["VRADH"][0], [10, 10, 10, np.nan, np.nan])
    by_time = sweep_of(split_cut(1000), first_dim="time")
    assert by_time["DBZH"].isel(range=0).to_series().tolist() == [200, 10, 100]


def test_other_gate_lengths_get_their_own_axis():
    found = sweep_of(split_cut(250))
    assert found["DBZH"]["range"].values.tolist() == [500, 1500, 2500, 3500, 4500]
    assert found["VRADH"]["range_2"].values.tolist() == [125, 375, 625]
    for options in ({"fields": "VRADH"}, {"drop_variables": ["DBZH"]}):
        assert sweep_of(split_cut(250), **options)["range"].values.tolist() == [125, 375, 625]


def test_only_coinciding_gates_share_an_axis():
    ranges = {
        "a": [30, 40],
        "b": [10, 20, 30, 40, 50],
        "c": [40, 50, 60],
        "d": [60, 90],
        "e": [15, 25],
    }
    grids = grids_of({name: np.array(own, float) for name, own in ranges.items()})
    assert [grid.first for grid in grids] == [{"a": 2, "b": 0, "c": 3}, {"d": 0}, {"e": 0}]
    assert grids[0].range.tolist() == [10, 20, 30, 40, 50, 60]


def test_ranges_that_differ_by_ray_stay_so():
    path = corpus_file("cfradial/WLS200S-218_2021-07-01_13-03-28_dbs_452_100m.nc")
    with sweep_of(path, first_dim="time") as found, rc.open(path) as document:
        assert found["cnr"].dims == found["range"].dims == ("time", "gate")
        assert_array_equal(found["range"], document.volume().sweeps[0].fields["cnr"].range)
        assert np.isnan(found["altitude"])


def test_undecoded_fields_are_codes_that_say_why_a_gate_is_empty():
    path = sample_path("wsr98d")
    codes = sweep_of(path, decode_cf=False)
    assert_array_equal(
        codes["DBZH"], rc.open(path).volume().sweeps[0].fields["DBZH"].raw, strict=True
    )
    attrs = codes["DBZH"].attrs
    reasons = dict(zip(attrs["missing_meanings"].split(), attrs["missing_value"], strict=True))
    assert (reasons["below_threshold"], reasons["range_folded"], attrs["_FillValue"]) == (0, 1, 2)
    with pytest.warns(xr.SerializationWarning, match="multiple fill values"):
        decoded = xr.decode_cf(codes)
    assert_array_equal(decoded["DBZH"], sweep_of(path)["DBZH"])
    assert abs(decoded["time"].values - sweep_of(path)["time"].values).max() < np.timedelta64(
        1, "us"
    )


@pytest.mark.parametrize("format", ["wsr98d", "odim"])
def test_a_closed_or_pickled_dataset_opens_its_file_again(format):
    with sweep_of(sample_path(format), chunks={}) as found:
        sent = pickle.dumps(found)
    assert len(sent) < 100_000
    assert_array_equal(pickle.loads(sent)["DBZH"], sweep_of(sample_path(format))["DBZH"])


def test_a_file_that_was_replaced_is_not_mixed_with_the_old(tmp_path):
    (path := tmp_path / "cut.bin").write_bytes(split_cut(1000))
    found = sweep_of(path)
    found.close()
    path.write_bytes(sample_path("wsr98d").read_bytes())
    with pytest.raises(rc.RadarCodecError, match="has changed since"):
        found.load()


def test_groups_streams_and_selections():
    stream = io.BytesIO(sample_path("wsr98d").read_bytes())
    assert sweep_of(stream, group="/sweep_2")["sweep_number"] == 2
    assert sweep_of(stream, group="/").attrs["instrument_name"] == "Z0000"
    assert sweep_of(stream, group="radar_parameters")["radar_beam_width_h"].units == "degrees"
    tree = tree_of(stream, sweep=[2, "sweep_0"], optional_groups=False, altitude=7)
    assert list(tree.children) == tree["sweep_group_name"].values.tolist() == ["sweep_0", "sweep_1"]
    assert tree["sweep_0/sweep_fixed_angle"].item() == pytest.approx(3.4)
    assert tree["altitude"] == 7


def test_a_tape_needs_its_volume_named_and_takes_its_options():
    first = sample_path("chill").read_bytes()
    later = rc.open(first)
    for block in later.root.blocks:
        for record in getattr(block, "records", []):
            if hasattr(record, "housekeeping"):
                record.housekeeping.volume_number += 1
    tape = first + later.to_bytes()
    with pytest.raises(rc.RadarCodecError, match="volume=0"):
        tree_of(tape)
    assert tree_of(tape, volume=1)["volume_number"] == tree_of(first)["volume_number"] + 1
    calibrated = sweep_of(first, volume_options={"calibration": np.arange(256) - 120.0})
    assert_array_equal(calibrated["IP"], sweep_of(first)["IP"] - 120)


def test_awkward_field_names_clash_with_nothing():
    with rc.open(sample_path("odim").read_bytes()) as document:
        layers = document.root.datasets[0].layers
        for layer, name in zip(layers, ["range", "a/b", "a_b"], strict=False):
            layer.what = odim.What(quantity=name, gain=1, offset=0, nodata=255, undetect=0)
        found = tree_of(document.to_bytes())["sweep_0"]
        for layer, key in zip(layers, ["range_", "a_b_", "a_b"], strict=False):
            assert found[key].max() == layer.data.raw[layer.data.raw != 255].max()


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"group": "sweep_3"}, rc.RadarCodecError, "sweep_0 to sweep_2, radar_parameters"),
        ({"fields": ["DBZ"]}, rc.RadarCodecError, "did you mean 'DBZH'"),
        ({"volume": 1}, rc.RadarCodecError, "no volume 1"),
        ({"first_dim": "range"}, ValueError, "'auto' or 'time'"),
        ({"feilds": []}, TypeError, "did you mean 'fields'"),
    ],
)
def test_mistakes_are_named(options, error, message):
    with pytest.raises(error, match=message):
        sweep_of(sample_path("wsr98d"), **options)


def test_importing_the_library_loads_none_of_this():
    heavy = "{'xarray', 'matplotlib', 'radarcodec.geometry', 'radarcodec._bridges.xarray'}"
    code = f"import sys, radarcodec; print({heavy} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


@pytest.mark.parametrize("format", [name for name in READABLE if name not in ("netcdf3", "hdf5")])
def test_a_quantity_chooses_its_field_under_the_files_own_key(format):
    path = small_sample_path(format)
    fields = rc.open(path).volume().sweeps[0].fields
    key, quantity = next((key, own.quantity) for key, own in fields.items() if own.quantity)
    for sweep in (sweep_of(path, fields=quantity), tree_of(path, fields=quantity)["sweep_0"]):
        assert [name for name, own in sweep.data_vars.items() if own.ndim == 2] == [key]
