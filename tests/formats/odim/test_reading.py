"""Ordinary files that other readers got wrong."""

import io

import h5py
import numpy as np
import pytest
from tree_files import CODES, odim_scan, rules

import radarcodec as rc
from radarcodec.formats import odim

V24 = {"Conventions": "ODIM_H5/V2_4", "what/version": "H5rad 2.4"}
WHAT = "dataset1/data1/what/"


def sweep_of(changes=None):
    return rc.open(odim_scan(changes)).volume().sweeps[0]


def seconds(sweep):
    return ((sweep.time - np.datetime64("2024-06-01T08:00:00")) / np.timedelta64(1, "s")).tolist()


def test_the_plain_scan_has_no_findings():
    document = rc.open(odim_scan())
    volume = document.volume()
    field = volume.sweeps[0].fields["DBZH"]
    assert document.validate() == []
    assert (volume.latitude, volume.longitude, volume.altitude) == (67.7, 20.6, 646)
    assert (volume.metadata["instrument_name"], volume.metadata["site_name"]) == ("sekrn", "Kiruna")
    assert (field.quantity, field.units, field.values().dtype) == ("DBZH", "dBZ", np.float32)
    np.testing.assert_array_equal(
        field.values().ravel(), [np.nan, *(np.arange(1, 11) / 2 - 32), np.nan]
    )
    assert {reason: np.flatnonzero(mask).tolist() for reason, mask in field.missing().items()} == {
        "below_threshold": [0],
        "not_scanned": [11],
    }


@pytest.mark.parametrize(("changes", "rstart", "pulse"), [({}, 2.0, 0.8), (V24, 2000.0, 8e-7)])
def test_units_follow_the_version(changes, rstart, pulse):
    sweep = sweep_of(changes | {"dataset1/where/rstart": rstart, "how/pulsewidth": pulse})
    assert sweep.fields["DBZH"].range.tolist() == [2250, 2750, 3250]
    assert sweep.metadata["pulse_width"] == pytest.approx(8e-7)


def test_a_value_in_the_wrong_unit_is_reported_and_kept_out_of_the_volume():
    document = rc.open(odim_scan({"how/wavelength": 0.05}))
    assert "frequency" not in document.volume().metadata
    assert ("range", "/how/wavelength") in rules(document)
    assert sweep_of({"how/wavelength": 5.3}).metadata["frequency"] == pytest.approx(
        5.656e9, rel=1e-3
    )


@pytest.mark.parametrize(
    ("conventions", "rule"), [(None, "missing"), ("ODIM_H5/2_4,RACK", "value")]
)
def test_odd_conventions_fall_back_and_are_reported(conventions, rule):
    document = rc.open(
        odim_scan(V24 | {"Conventions": conventions, "dataset1/where/rstart": 100.0})
    )
    assert document.root.spec_version == "2.4"
    assert document.volume().sweeps[0].fields["DBZH"].range[0] == 350
    assert (rule, "/Conventions") in rules(document)


def test_odd_types_are_read_reported_and_kept():
    changes = {
        "dataset1/where/elangle": np.array([0.5], np.float32),
        "dataset1/where/nbins": 3.0,
        "dataset1/where/nrays": np.int32(4),
        WHAT + "quantity": np.array("DBZH", h5py.string_dtype()),
    }
    document = rc.open(odim_scan(changes))
    where = document.root.datasets[0].where
    assert (where.elangle, where.nbins, where.nrays) == (0.5, 3, 4)
    assert type(where.nbins) is int
    assert list(document.volume().sweeps[0].fields) == ["DBZH"]
    assert rules(document) == {
        ("type", "/dataset1/where/nbins"),
        ("storage", "/dataset1/where/elangle"),
        ("storage", "/dataset1/where/nrays"),
        ("storage", "/dataset1/data1/what/quantity"),
    }
    with h5py.File(io.BytesIO(document.to_bytes(rebuild=True))) as file:
        for path, value in changes.items():
            group, _, name = path.rpartition("/")
            stored = file[group].attrs.get_id(name)
            assert (stored.dtype, stored.shape) == (np.asarray(value).dtype, np.shape(value))


@pytest.mark.parametrize(
    ("source", "site"),
    [
        (None, None),
        (b"RAD:NL51;PLC:Kiruna", "Kiruna"),
        ("PLC:Luleå".encode(), "Luleå"),
        ("PLC:Luleå".encode("latin-1"), "Luleå"),
    ],
)
def test_any_source_is_read_and_its_bytes_kept(source, site):
    document = rc.open(odim_scan({"what/source": source}))
    assert document.volume().metadata.get("site_name") == site
    stored = rc.open(document.to_bytes(rebuild=True)).root.what._node.attributes.get("source")
    assert (stored and stored.data.item()) == source


def test_times_without_an_end_are_estimated_and_marked():
    no_end = {"dataset1/what/enddate": None, "dataset1/what/endtime": None}
    assert seconds(sweep_of(no_end)) == [0, 0, 0, 0]
    assert seconds(sweep_of(no_end | {"how/rpm": 3.0})) == [2.5, 7.5, 12.5, 17.5]
    assert sweep_of(no_end).metadata["time_is_estimated"] is True


@pytest.mark.parametrize("names", [("startT", "stopT"), ("startazT", "stopazT")])
def test_stated_ray_times_are_used_under_either_name(names):
    starts = 1717228800.0 + np.array([2, 3, 0, 1])
    sweep = sweep_of({f"dataset1/how/{name}": starts + i for i, name in enumerate(names)})
    assert seconds(sweep) == [2.5, 3.5, 0.5, 1.5]
    assert sweep.metadata["time_is_estimated"] is False


def test_version_2_0_lists_its_rays_as_text():
    sweep = sweep_of(
        {
            "dataset1/how/azangles": "350:10,80:100,170:190,260:280",
            "dataset1/how/aztimes": "080000.0:080001.0,080001:080002,080059:080101,075958:080000",
        }
    )
    assert sweep.azimuth.tolist() == [0, 90, 180, 270]
    assert seconds(sweep) == [0.5, 1.5, 60, -1]


def test_each_field_has_its_own_shape_and_range():
    fields = sweep_of(
        {
            "dataset1/data2/data": np.ones((4, 5), np.uint16),
            "dataset1/data2/what/quantity": "VRAD",
            "dataset1/data2/where/rscale": 250.0,
            "dataset1/data3/data": CODES,
            "dataset1/data3/what/quantity": "DBZH",
        }
    ).fields
    assert list(fields) == ["DBZH", "VRAD", "DBZH_2"]
    assert fields["VRAD"].quantity == "VRADH"
    assert fields["VRAD"].range.tolist() == [125, 375, 625, 875, 1125]
    assert fields["DBZH"].range.tolist() == [250, 750, 1250]


def test_astart_is_a_leading_edge():
    assert sweep_of().azimuth.tolist() == [45, 135, 225, 315]
    assert sweep_of({"dataset1/how/astart": -45.0}).azimuth.tolist() == [0, 90, 180, 270]


def test_a1gate_orders_time_only():
    sweep = sweep_of({"dataset1/where/a1gate": 2})
    assert sweep.azimuth.tolist() == [45, 135, 225, 315]
    assert seconds(sweep) == [25, 35, 5, 15]
    np.testing.assert_array_equal(sweep.fields["DBZH"].raw, CODES)
    assert seconds(sweep_of({"dataset1/where/a1gate": 2, "how/antspeed": -9.0})) == [25, 15, 5, 35]


def test_a_ray_across_north_is_centred_on_it_and_keeps_its_edges():
    starts, stops = np.array([359.5, 89.5, 179.5, 269.5]), np.array([0.5, 90.5, 180.5, 270.5])
    sweep = sweep_of({"dataset1/how/startazA": starts, "dataset1/how/stopazA": stops})
    assert sweep.azimuth.tolist() == [0, 90, 180, 270]
    assert (sweep.metadata["azimuth_start"][0], sweep.metadata["azimuth_stop"][0]) == (359.5, 0.5)


def test_both_special_codes_always_hold():
    data = np.array([[np.nan, -9999.9, 1]] * 4, np.float32)
    plain = {"dataset1/data1/data": data, WHAT + "gain": 1.0, WHAT + "offset": 0.0}
    field = sweep_of(plain | {WHAT + "nodata": np.nan, WHAT + "undetect": -9999.9}).fields["DBZH"]
    np.testing.assert_array_equal(field.values()[0], [np.nan, np.nan, 1])
    assert [mask[0].tolist() for mask in field.missing().values()] == [[1, 0, 0], [0, 1, 0]]
    same = sweep_of({WHAT + "nodata": 0.0}).fields["DBZH"]
    assert [np.flatnonzero(mask).tolist() for mask in same.missing().values()] == [[0], [0]]


def test_the_most_local_packing_wins_but_quality_has_its_own():
    sweep = sweep_of(
        {
            WHAT + "gain": None,
            "dataset1/what/gain": 2.0,
            "dataset1/what/offset": 100.0,
            "dataset1/data1/quality1/data": CODES,
            "dataset1/quality1/data": CODES,
            "dataset1/quality1/what/gain": 0.25,
        }
    )
    assert sweep.fields["DBZH"].values()[0, 1] == -30
    assert sweep.fields["DBZH"].quality == ("DBZH_quality1", "quality1")
    np.testing.assert_array_equal(sweep.fields["DBZH_quality1"].values(), CODES)
    np.testing.assert_array_equal(sweep.fields["quality1"].values(), CODES / 4)


def test_a_gain_that_is_no_number_is_an_error_and_never_taken_for_one():
    field = sweep_of({WHAT + "gain": "half"}).fields["DBZH"]
    with pytest.raises(rc.RadarCodecError, match="/dataset1/data1/what/gain: expected a number"):
        field.values()


def test_a_legend_is_a_table_and_not_ray_data():
    legend = np.array([(b"RAIN", b"9")], [("key", "S64"), ("value", "S32")])
    sweep = sweep_of({"dataset1/quality1/data": CODES, "dataset1/quality1/legend": legend})
    assert list(sweep.fields) == ["DBZH", "quality1"]
    assert sweep.fields["quality1"].legend == [("RAIN", "9")]


def test_a_square_sweep_has_rays_as_rows():
    square = np.arange(16, dtype=np.uint8).reshape(4, 4)
    sweep = sweep_of({"dataset1/data1/data": square, "dataset1/where/nbins": 4})
    assert sweep.fields["DBZH"].raw[1].tolist() == [4, 5, 6, 7]
    assert sweep.fields["DBZH"].range.tolist() == [250, 750, 1250, 1750]


def test_datasets_are_in_the_order_of_their_numbers():
    def more(file):
        for number in range(2, 12):
            file.copy("dataset1", f"dataset{number}")
            file[f"dataset{number}/where"].attrs["elangle"] = float(number)

    sweeps = rc.open(odim_scan(finish=more)).volume().sweeps
    assert [sweep.fixed_angle for sweep in sweeps] == [0.5, *range(2, 12)]


def test_a_cartesian_product_says_which_object_it_is():
    with pytest.raises(rc.RadarCodecError, match=r"the object is COMP .* has no sweeps"):
        rc.open(odim_scan({"what/object": "COMP"})).volume()
    with pytest.raises(rc.RadarCodecError, match="polar"):
        odim.products(rc.open(odim_scan()).root)


@pytest.mark.parametrize(
    ("speed", "expected"), [(10.0, [355, 5, 15, 25]), (-10.0, [310, 230, 150, 70])]
)
def test_a_sector_runs_between_its_edges(speed, expected):
    edges = {"dataset1/where/startaz": 350.0, "dataset1/where/stopaz": 30.0}
    sweep = sweep_of(edges | {"what/object": "AZIM", "how/antspeed": speed})
    assert (sweep.mode, sweep.azimuth.tolist()) == ("sector", expected)


@pytest.mark.parametrize(("first", "order"), [(0, [0, 1, 2, 3]), (3, [3, 2, 1, 0])])
def test_a_sector_is_timed_from_the_end_at_which_it_began(first, order):
    sweep = sweep_of({"what/object": "AZIM", "how/antspeed": -4.0, "dataset1/where/a1gate": first})
    assert np.argsort(sweep.time).tolist() == order


def test_a_ray_of_half_a_turn_goes_clockwise():
    edges = {"startazA": np.array([0.0, 180, 240, 300]), "stopazA": np.array([180.0, 240, 300, 0])}
    sweep = sweep_of({f"dataset1/how/{name}": own for name, own in edges.items()})
    assert sweep.azimuth.tolist() == [90, 210, 270, 330]


def test_an_rhi_runs_in_elevation():
    where = {"az_angle": 120.0, "startel": 0.0, "stopel": 40.0, "elangle": None}
    changes = {f"dataset1/where/{name}": value for name, value in where.items()}
    sweep = sweep_of(changes | {"what/object": "ELEV", "dataset1/what/product": "RHI"})
    assert (sweep.mode, sweep.fixed_angle) == ("rhi", 120)
    assert (sweep.azimuth.tolist(), sweep.elevation.tolist()) == ([120] * 4, [5, 15, 25, 35])


@pytest.mark.parametrize(("layer", "is_demanded"), [("data1", False), ("data2", True)])
def test_the_nyquist_velocity_may_stand_with_the_velocity_alone(layer, is_demanded):
    other = {"dataset1/data2/data": CODES, "dataset1/data2/what/quantity": "DBZH"}
    stated = {"dataset1/data1/what/quantity": "VRADH", f"dataset1/{layer}/how/NI": 13.0}
    found = rules(rc.open(odim_scan(other | stated | {"dataset1/how/task": "a"})), version="2.4")
    assert (("missing", "/dataset1/how/NI") in found) == is_demanded


def test_version_2_4_demands_its_how_attributes_by_what_is_measured():
    document = rc.open(odim_scan({"how/task": "scan", "dataset1/how/task": "scan"}))
    demanded = {path for rule, path in rules(document, version="2.4") if rule == "missing"}
    assert {"/how/antgainH", "/how/frequency", "/dataset1/how/startazA"} <= demanded
    assert not {"/how/antgainV", "/dataset1/how/NI"} & demanded
    document.root.datasets[0].layers[0].what.quantity = "VRADV"
    assert {("missing", "/how/antgainV"), ("missing", "/dataset1/how/NI")} <= rules(
        document, version="2.4"
    )
