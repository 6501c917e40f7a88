"""What ODIM's attributes mean: which level wins, and what is only a placeholder."""

import io

import h5py
import made_volumes as made
import numpy as np
import pytest
from tree_files import CODES, odim_scan, rules

import radarcodec as rc
from radarcodec.formats import odim

V24 = {"Conventions": "ODIM_H5/V2_4", "what/version": "H5rad 2.4"}
VERSIONS = ("2.0", "2.1", "2.2", "2.3", "2.4")
SCAN, FIRST, SECOND = "dataset1/", "dataset1/data1/", "dataset1/data2/"
VELOCITY = {SECOND + "data": CODES, SECOND + "what/quantity": "VRADH", SECOND + "what/gain": 0.25}
EDGES = np.arange(4) * 90.0
START = 1717228800.0
SECONDS = START + 10 * np.arange(4)


def volume_of(changes=None, finish=None):
    return rc.open(odim_scan(changes, finish)).volume()


def sweep_of(changes=None):
    return volume_of(changes).sweeps[0]


def seconds(sweep):
    return (sweep.time - np.datetime64("2024-06-01T08:00:00")) / np.timedelta64(1, "s")


def rewritten(volume, folder, format="odim", **options):
    """The file as h5py sees it, its volume, and the report."""
    findings = rc.write(volume, folder / "out", format, **options)
    content = (folder / "out").read_bytes()
    return h5py.File(io.BytesIO(content)), rc.open(content).volume(), findings


def in_force(file, layer, name):
    """By the standard's rule, which is all that other readers have."""
    for group in (layer, layer.rpartition("/")[0], ""):
        if f"{group}/how" in file and name in file[f"{group}/how"].attrs:
            return file[f"{group}/how"].attrs[name]
    return None


def said(findings, rule):
    return " ".join(f"{f.path} {f.message}" for f in findings if f.rule == rule)


def second_dataset(file):
    file.copy("dataset1", "dataset2")
    file["dataset2"].pop("how", None)


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize("between", [None, "cfradial1", "cfradial2"])
def test_each_layer_keeps_its_own_instrument_settings(version, between, tmp_path):
    stated = {"how/NI": 8.0, "how/highprf": 1200.0, "how/lowprf": 900.0, "how/pulsewidth": 0.5}
    stated |= {SECOND + "how/NI": 32.0, FIRST + "how/highprf": 300.0, FIRST + "how/pulsewidth": 2.0}
    volume = volume_of(VELOCITY | stated)
    found = volume.sweeps[0].metadata
    assert (found["nyquist_velocity"], found["DBZH_nyquist_velocity"]) == (32, 8)
    assert (found["prt_ratio"], found["DBZH_prt"]) == (0.75, 1 / 300)
    assert "DBZH_prt_ratio" not in found
    if between:
        volume = rewritten(volume, tmp_path, between)[1]
    file = rewritten(volume, tmp_path, version=version)[0]
    micro = 1e-6 if version == "2.4" else 1
    for layer, wanted in (
        ("data1", (8, 300, None, 2 * micro)),
        ("data2", (32, 1200, 900, micro / 2)),
    ):
        names = ("NI", "highprf", "lowprf", "pulsewidth")
        assert [in_force(file, SCAN + layer, name) for name in names] == pytest.approx(wanted)


def test_a_sweep_with_its_own_prf_inherits_no_other(tmp_path):
    stated = {"how/highprf": 550.0, "how/midprf": 489.0, "how/lowprf": 440.0}
    volume = volume_of(stated | {SCAN + "how/highprf": 1000.0}, second_dataset)
    own, inheriting = (volume.metadata | sweep.metadata for sweep in volume.sweeps)
    assert own["prt"] == 1e-3 and not {"prt_ratio", "prt_mode", "odim_midprf"} & own.keys()
    assert (inheriting["prt_ratio"], inheriting["odim_midprf"]) == (0.8, 489)
    file = rewritten(volume, tmp_path)[0]
    for layer, wanted in (
        ("dataset1/data1", [1000, None, None]),
        ("dataset2/data1", [550, 489, 440]),
    ):
        assert [in_force(file, layer, f"{name}prf") for name in ("high", "mid", "low")] == wanted


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(("prt", "ratio"), [(1 / 1200, 0.75), (1 / 900, 4 / 3)])
def test_dual_prf_goes_both_ways(prt, ratio, version, tmp_path):
    source = made.volume(
        made.sweep(metadata={"prt": prt, "prt_ratio": ratio, "prt_mode": "staggered"})
    )
    file, back, _ = rewritten(source, tmp_path, version=version)
    assert [in_force(file, "dataset1/data1", name) for name in ("highprf", "lowprf")] == [1200, 900]
    found = back.sweeps[0].metadata
    assert np.allclose(found["prt"], prt) and np.allclose(found["prt_ratio"], ratio)
    assert found["prt_mode"] == "staggered"


def test_given_prfs_replace_the_sources(tmp_path):
    volume = volume_of({SCAN + "how/highprf": 600.0, SCAN + "how/lowprf": 600.0})
    file = rewritten(volume, tmp_path, metadata={"prt": 1e-3})[0]
    assert [in_force(file, "dataset1/data1", name) for name in ("highprf", "lowprf")] == [
        1000,
        None,
    ]
    back = rewritten(volume, tmp_path, "cfradial1", metadata={"highprf": 800, "lowprf": 600})[1]
    assert np.allclose((back.metadata | back.sweeps[0].metadata)["prt_ratio"], 0.75)


def test_the_most_local_name_for_a_setting_wins():
    found = sweep_of(
        {"how/antspeed": 9.0, SCAN + "how/rpm": 3.0, "how/frequency": 3e9}
        | {FIRST + "how/wavelength": 5.0}
    ).metadata
    assert (found["scan_rate"], found["frequency"]) == (18, pytest.approx(5.996e9, rel=1e-3))


def test_a_value_that_odim_cannot_spell_hides_the_volumes(tmp_path):
    sweeps = made.sweep(metadata={"polarization_mode": "circular"}), made.sweep(after=20)
    file = rewritten(made.volume(*sweeps, polarization_mode="hv_sim"), tmp_path)[0]
    modes = [in_force(file, f"dataset{n}/data1", "polmode") for n in (1, 2)]
    assert modes == [None, b"simultaneous-dual"]


def test_edges_come_from_one_level():
    above = {"how/startazA": EDGES, "how/stopazA": EDGES + 2}
    above |= {"how/startT": SECONDS, "how/stopT": SECONDS + 2}
    sweep = sweep_of(
        above | {SCAN + "how/startazA": EDGES + 5, FIRST + "how/startazT": SECONDS + 4}
    )
    assert sweep.azimuth.tolist() == [50, 140, 230, 320]
    assert seconds(sweep).tolist() == [4, 14, 24, 34]


@pytest.mark.parametrize(
    ("own", "angle", "wanted"),
    [
        ({"how/startazA": EDGES + 100, "how/stopazA": EDGES + 190}, "azimuth", [145, 235, 325, 55]),
        ({"where/elangle": 1.5}, "elevation", [1.5] * 4),
        ({"where/nrays": 2, "data": CODES[:2]}, "azimuth", [90, 270]),
    ],
)
def test_a_layer_with_other_rays_is_a_sweep_of_its_own(own, angle, wanted):
    document = rc.open(odim_scan(VELOCITY | {SECOND + name: own[name] for name in own}))
    first, second = document.volume().sweeps
    assert (list(first.fields), list(second.fields)) == (["DBZH"], ["VRADH"])
    assert (first.azimuth[0], first.elevation[0]) == (45, 0.5)
    assert getattr(second, angle).tolist() == wanted
    assert len(second.fields["VRADH"].values()) == len(wanted)
    assert ("layer_rays", "/dataset1/data2") in rules(document)


def test_sweeps_are_counted_alike_however_they_are_reached():
    def angles(reach):
        sweeps = volume_of(VELOCITY | {SECOND + "where/elangle": 1.5}, second_dataset).sweeps
        return [sweep.fixed_angle for sweep in reach(sweeps)]

    assert angles(list) == angles(lambda sweeps: [sweeps[i] for i in range(4)]) == [0.5, 1.5] * 2
    assert angles(lambda sweeps: [sweeps[-1], *sweeps[:1]]) == [1.5, 0.5]
    with pytest.raises(IndexError):
        angles(lambda sweeps: [sweeps[4]])


def test_layers_with_nearly_the_same_rays_stay_together(tmp_path):
    stated = {SECOND + "how/startazA": EDGES + 1, SECOND + "how/stopazA": EDGES + 91}
    (sweep,) = volume_of(VELOCITY | stated).sweeps
    assert sweep.azimuth[0] == 46
    volume = volume_of(VELOCITY | stated | {FIRST + "how/azangles": EDGES + 46.02})
    assert len(volume.sweeps) == 1 and "one set" in said(rewritten(volume, tmp_path)[2], "rounded")


def test_a_dataset_may_have_its_own_position(tmp_path):
    volume = volume_of({SCAN + "where/lat": 60.0}, second_dataset)
    assert rewritten(volume, tmp_path)[0]["dataset1/where"].attrs["lat"] == 60


@pytest.mark.parametrize(
    ("version", "name", "value"),
    [
        (V24, "pulsewidth", 2.0),
        ({}, "pulsewidth", 1e-6),
        ({}, "wavelength", 0.107),
        (V24, "RXbandwidth", 1.2),
        (V24, "nomTXpower", 250.0),
        (V24, "gasattn", 0.016),
        ({}, "highprf", -9999.0),
    ],
)
@pytest.mark.parametrize("level", ["", SCAN, FIRST])
def test_an_impossible_value_is_reported_and_not_converted(version, name, value, level, tmp_path):
    document = rc.open(odim_scan(version | {f"{level}how/{name}": value}))
    assert ("range", f"/{level}how/{name}") in rules(document)
    file, _, findings = rewritten(document.volume(), tmp_path, version="2.2" if version else "2.4")
    assert f"how/{name} is {value:g}" in said(findings, "impossible")
    assert in_force(file, "dataset1/data1", name) is None


def test_changing_the_version_leaves_an_impossible_value_as_it_is():
    root = rc.open(odim_scan(V24 | {"how/pulsewidth": 2.0, "how/RXbandwidth": 1e6})).root
    odim.change_version(root, "2.2")
    assert (root.how.pulsewidth, root.how.RXbandwidth) == (2, 1)


def test_units_and_descriptions_pass_through_odim(tmp_path):
    source = made.volume(made.sweep(metadata={"cabin": np.arange(12.0) + 280}))
    source.sweeps[0]._settings.add("cabin", None, "K", "Cabin temperature")
    through_odim = rewritten(source, tmp_path)[1]
    cabin = rewritten(through_odim, tmp_path, "cfradial1")[0]["cabin"].attrs
    assert (cabin["units"], cabin["long_name"]) == (b"K", b"Cabin temperature")
    file = rewritten(volume_of({SCAN + "how/radhoriz": 240.0}), tmp_path, "cfradial2")[0]
    assert file["sweep_0/odim_radhoriz"].attrs["units"] == b"m"
    assert file["sweep_0/odim_radhoriz"][()] == 240_000


@pytest.mark.parametrize(
    "names", [("startT", "stopT"), ("startazT", "stopazT"), ("startelT", "stopelT")]
)
@pytest.mark.parametrize("placeholder", [0, -1, 2**32 - 1, 3.4e9, np.nan])
def test_a_placeholder_for_a_ray_is_no_time(names, placeholder, tmp_path):
    start, stop = (f"{SCAN}how/{name}" for name in names)
    one = np.where(np.arange(4) == 2, placeholder, SECONDS + 10)
    document = rc.open(odim_scan({start: SECONDS, stop: one}))
    np.testing.assert_array_equal(seconds(document.volume().sweeps[0]), [5, 15, np.nan, 35])
    assert ("placeholder", f"/{stop}") in rules(document)
    file, back, findings = rewritten(document.volume(), tmp_path)
    assert names[1] in said(findings, "unknown")
    assert file["dataset1/what"].attrs["starttime"] == b"080000"
    np.testing.assert_array_equal(seconds(back.sweeps[0]), [5, 15, np.nan, 35])
    every = np.full(4, float(placeholder))
    assert seconds(sweep_of({start: SECONDS, stop: every})).tolist() == [0, 10, 20, 30]
    estimated = sweep_of({start: every, stop: every})
    assert (
        seconds(estimated).tolist() == [5, 15, 25, 35] and estimated.metadata["time_is_estimated"]
    )


@pytest.mark.parametrize(
    ("changes", "wanted"),
    [
        ({SCAN + "what/startdate": "19700101"}, [40] * 4),
        ({SCAN + "what/startdate": "00000000", "how/rpm": 3.0}, [22.5, 27.5, 32.5, 37.5]),
        ({SCAN + "what/starttime": "000000"}, [40] * 4),
        ({SCAN + "what/enddate": "20780101"}, [0] * 4),
        ({SCAN + "what/endtime": "235959"}, [0] * 4),
        ({SCAN + "how/startepochs": 0.0}, [5, 15, 25, 35]),
        ({"how/endepochs": 4e9}, [5, 15, 25, 35]),
        ({"what/date": "19700101"}, [5, 15, 25, 35]),
        ({"what/date": "20000101"}, [5, 15, 25, 35]),
        (
            {SCAN + "how/aztimes": "080000:080002,0:0,080004:080006,080006:080008"},
            [1, np.nan, 5, 7],
        ),
    ],
)
def test_a_placeholder_in_any_other_attribute_dates_nothing(changes, wanted, tmp_path):
    document, path = rc.open(odim_scan(changes)), next(iter(changes))
    np.testing.assert_array_equal(seconds(document.volume().sweeps[0]), wanted)
    # What is no date at all has that as its one finding.
    rule = "format" if changes[path] == "00000000" else "placeholder"
    assert (rule, f"/{path}") in rules(document)
    file, back, findings = rewritten(document.volume(), tmp_path)
    assert path.rpartition("/")[2] in said(findings, "unknown")
    dates = (
        file["what"].attrs["date"],
        *(file["dataset1/what"].attrs[f"{n}date"] for n in ("start", "end")),
    )
    assert set(dates) == {b"20240601"}
    assert not any("epochs" in key for key in back.metadata | back.sweeps[0].metadata)


def test_a_sweep_over_midnight_has_no_placeholder():
    stated = {"what/time": "235500", SCAN + "what/starttime": "235959"}
    stated |= {SCAN + "what/enddate": "20240602", SCAN + "what/endtime": "000000"}
    assert rc.open(odim_scan(stated)).validate() == []


def test_other_sweeps_outvote_one_that_is_dated_wrongly():
    def misdated(file):
        for name in ("dataset2", "dataset3"):
            file.copy("dataset1", name)
        for name in ("startdate", "enddate"):
            file["dataset1/what"].attrs[name] = np.bytes_("20000101")

    assert seconds(volume_of(finish=misdated).sweeps[0]).tolist() == [0] * 4


@pytest.mark.parametrize("conventions", [None, "CF-1.7", ""])
def test_structure_makes_a_file_odim(conventions):
    for lacking in ({}, {"what/object": None, "what/version": None}):
        document = rc.open(odim_scan({"Conventions": conventions} | lacking))
        assert list(document.volume().sweeps[0].fields) == ["DBZH"]


def test_groups_with_odd_names_are_read():
    def renamed(file):
        file.move("dataset1/data1", "dataset1/Data_1")
        file.move("dataset1", "scan1")

    np.testing.assert_array_equal(volume_of(finish=renamed).sweeps[0].fields["DBZH"].raw, CODES)


def test_a_layer_without_an_array_is_never_passed_over_in_silence(tmp_path):
    def emptied(file):
        file.move(FIRST + "data", FIRST + "values")

    with pytest.raises(rc.RadarCodecError, match="data1: this group has no array"):
        volume_of(finish=emptied).sweeps[0].fields["DBZH"].values()
    _, back, findings = rewritten(volume_of(VELOCITY, emptied), tmp_path)
    assert list(back.sweeps[0].fields) == ["VRADH"] and "/dataset1/data1" in said(
        findings, "dropped"
    )


@pytest.mark.parametrize(
    "odd",
    [
        {"data": np.full((4, 3), b"text")},
        {"data": np.zeros((4, 3), [("a", "u1"), ("b", "f4")])},
        {"data": CODES.T},
        {"data": CODES[0]},
        {"data": CODES[0, :0]},
        {"data": np.zeros((2, 4, 3), "u1")},
        {"what/gain": "half"},
    ],
)
@pytest.mark.parametrize("format", ["odim", "cfradial1", "uf"])
def test_one_odd_layer_stops_nothing_else(odd, format, tmp_path):
    volume = volume_of(VELOCITY | {FIRST + name: value for name, value in odd.items()})
    with pytest.raises(rc.RadarCodecError, match="/dataset1/data1/"):
        volume.sweeps[0].fields["DBZH"].values()
    back, findings = made.through(volume, tmp_path, format)
    (field,) = back.volume().sweeps[0].fields.values()
    np.testing.assert_array_equal(field.values(), CODES / 4)
    assert "DBZH" in said(findings, "dropped")


def test_codes_without_a_gain_are_read_and_doubted(tmp_path):
    volume = volume_of({FIRST + "what/gain": None})
    assert volume.sweeps[0].fields["DBZH"].packing.gain == 1
    assert "no gain" in said(made.through(volume, tmp_path, "cfradial1")[1], "uncertain")


@pytest.mark.parametrize("format", ["odim", "cfradial1", "cfradial2"])
def test_booleans_are_0_and_1(format, tmp_path):
    stated = {
        SECOND + "data": CODES > 5,
        SECOND + "what/quantity": "MASK",
        SECOND + "what/undetect": 0.0,
    }
    volume = volume_of(stated | {SCAN + "quality1/data": CODES > 5})
    for found in (volume, rewritten(volume, tmp_path, format)[1]):
        for name in ("MASK", "quality1"):
            np.testing.assert_array_equal(found.sweeps[0].fields[name].values(), CODES > 5)


def test_one_code_for_no_echo_and_not_observed_is_reported(tmp_path):
    findings = rewritten(volume_of({FIRST + "what/nodata": 0.0}), tmp_path, "cfradial1")[2]
    assert "nodata equals undetect in DBZH" in said(findings, "uncertain")


def test_all_that_the_volume_lacks_is_reported(tmp_path):
    extras = {
        "what/shift": "night",
        SCAN + "where/mast": 3.0,
        "where/rsp/gain": 1.0,
        "vendor/size": 1.0,
    }
    extras |= {"how/beamwH": 0.6, "how/beamwidth": 1.0, SCAN + "how/startazA": EDGES[:3]}
    dropped = said(rewritten(volume_of(extras), tmp_path)[2], "dropped")
    for name in (
        "what/shift",
        "where/mast",
        "where/rsp",
        "/vendor",
        "how/beamwidth",
        "how/startazA",
    ):
        assert name in dropped
    assert not said(rewritten(volume_of(), tmp_path)[2], "dropped")


@pytest.mark.parametrize("name", ["DBZH", " DBZH", "VRAD", "DBTH", "DBZ"])
@pytest.mark.parametrize("details", [{}, {"is_quality_field": "true"}])
def test_a_field_without_a_quantity_never_has_the_name_of_one(name, details, tmp_path):
    nameless = made.ArrayField(made.codes(), None)
    nameless._details = lambda: details
    source = made.volume(made.sweep({"DBZH": made.ArrayField(made.codes(), "ZDR"), name: nameless}))
    fields = rewritten(source, tmp_path)[1].sweeps[0].fields
    assert fields[f"{name.strip()}_2"].quantity is None


def test_a_quality_field_is_reported_under_its_new_key(tmp_path):
    quality = made.ArrayField(made.codes(), None)
    quality._details = lambda: {"is_quality_field": "true", "qualified_variables": "speed"}
    fields = {"speed": made.ArrayField(made.codes(), "VRADH"), "speed_error": quality}
    _, back, findings = rewritten(made.volume(made.sweep(fields)), tmp_path)
    assert back.sweeps[0].fields["VRADH"].quality == ("VRADH_error",)
    assert "speed_error it becomes VRADH_error" in said(findings, "renamed")


def test_real_rays_win_over_those_in_transition(tmp_path):
    azimuth = np.r_[130, 165, 200, np.delete(15 + 30 * np.arange(12), 5)]
    moving = np.arange(14) < 3
    sweep = made.sweep(
        azimuth=azimuth,
        angle=np.nan,
        elevation=np.where(moving, 9, 0.5),
        metadata={"antenna_transition": moving.astype(int)},
    )
    file, back, findings = rewritten(made.volume(sweep), tmp_path)
    assert back.sweeps[0].azimuth.tolist() == list(range(15, 360, 30))
    assert np.flatnonzero(back.sweeps[0].elevation == 9).tolist() == [5]
    assert [file["dataset1/where"].attrs[name] for name in ("elangle", "a1gate")] == [0.5, 0]
    assert "2 rays in transition" in said(findings, "dropped")


def test_the_fixed_angle_of_an_rhi_to_the_north_is_north(tmp_path):
    sweep = made.sweep(azimuth=[359.8, 0.2] * 2, elevation=[1, 2, 3, 4], angle=np.nan, mode="rhi")
    angle = rewritten(made.volume(sweep), tmp_path)[1].sweeps[0].fixed_angle
    assert abs((angle + 180) % 360 - 180) < 1e-6


@pytest.mark.parametrize("mode", ["pointing", "idle", "sunscan", "ppi?"])
def test_a_full_turn_is_never_a_fixed_beam(mode, tmp_path):
    file, _, findings = rewritten(made.volume(made.sweep(mode=mode)), tmp_path)
    assert file["what"].attrs["object"] == b"SCAN"
    assert "mode" in said(findings, "changed") and not said(findings, "dropped")
