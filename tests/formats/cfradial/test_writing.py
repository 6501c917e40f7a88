"""What we write as CfRadial means the same to us and to netCDF4, Py-ART, xarray and xradar."""

from dataclasses import replace

import made_volumes as made
import netCDF4
import numpy as np
import pytest
import xarray as xr
import xradar
from made_volumes import START, ArrayField, codes, rules
from tree_files import cfradial, characters, put

import radarcodec as rc

pytestmark = pytest.mark.filterwarnings("ignore")

TARGETS = {
    "cfradial1": {"format": "cfradial1"},
    "classic": {"format": "cfradial1", "container": "classic"},
    "ncas": {"format": "ncas"},
    "cfradial2": {"format": "cfradial2"},
}
NO_TIME = np.datetime64("NaT", "us")


class Written:
    def __init__(self, folder, options):
        self.path, self.options = folder / "written.nc", options
        self.is_grouped = options["format"] == "cfradial2"

    def __call__(self, volume, **more):
        findings = rc.write(volume, self.path, **self.options, **more)
        self.findings = [found for found in findings if "file's name" not in found.message]
        return rc.open(self.path.read_bytes())

    def stored(self, name, sweep=0):
        """The attributes and values that the netCDF library finds."""
        with netCDF4.Dataset(self.path) as file:
            group = file[f"sweep_{sweep}"] if self.is_grouped else file
            variable = group[name] if name in group.variables else file[name]
            return vars(variable), variable[...]

    def tree(self):
        # xradar cannot save any tree of its own reader of CfRadial 2.
        opener = xr.open_datatree if self.is_grouped else xradar.io.open_cfradial1_datatree
        with opener(self.path) as tree:
            return tree.load()


@pytest.fixture(params=TARGETS)
def written(request, tmp_path):
    return Written(tmp_path, TARGETS[request.param])


def with_three_reasons(dtype=np.uint8, **packing):
    stored = codes().clip(2, 254).astype(dtype)
    stored[0, :3], stored[5, 1] = (0, 1, 255), 0
    special = made.SPECIAL | {"range_folded": (1,)}
    fields = [
        {"DBZH": ArrayField(own, special=special, **packing)} for own in (stored, stored[::-1])
    ]
    return made.volume(made.sweep(fields[0]), made.sweep(fields[1], angle=1.5, after=20))


def assert_same_empty_gates(found, wanted):
    assert [list(sweep.fields) for sweep in found.sweeps] == [["DBZH"], ["DBZH"]]
    for reason in (None, "below_threshold", "range_folded", "not_scanned", "missing"):
        made.assert_same_gates(found, wanted, reason)


@pytest.mark.parametrize("packing", [{}, {"dtype": np.float32, "gain": 1, "offset": 0}])
def test_no_reader_takes_an_empty_gate_for_a_value(written, packing):
    source = with_three_reasons(**packing)
    assert_same_empty_gates(written(source).volume(), source)
    wanted = source.sweeps[0].fields["DBZH"].values()
    found = [written.stored("DBZH")[1].filled(np.nan), written.tree()["sweep_0"]["DBZH"].values]
    if not written.is_grouped:
        import pyart

        found.append(pyart.io.read(str(written.path)).fields["DBZH"]["data"].filled(np.nan))
    for values in found:
        np.testing.assert_array_equal(values[:12], wanted)


@pytest.mark.parametrize(
    "save", [xr.DataTree.to_netcdf, xradar.io.to_cfradial1, xradar.io.to_cfradial2]
)
def test_others_save_it_again_with_its_reasons(written, save, tmp_path):
    source = with_three_reasons()
    written(source)
    save(written.tree(), tmp_path / "again.nc")
    assert_same_empty_gates(rc.open(tmp_path / "again.nc").volume(), source)


def test_codes_for_no_value_do_not_outlive_arithmetic(written, tmp_path):
    source = with_three_reasons()
    written(source)
    tree = written.tree()
    for sweep in ("sweep_0", "sweep_1"):
        field = tree[sweep]["DBZH"]
        tree[sweep]["DBZH"] = (field * 0).assign_attrs(field.attrs)
    tree.to_netcdf(tmp_path / "again.nc")
    found = rc.open(tmp_path / "again.nc").volume().sweeps[0].fields["DBZH"]
    wanted = source.sweeps[0].fields["DBZH"]
    np.testing.assert_array_equal(found.values(), wanted.values() * 0)
    assert np.array_equal(found.missing()["below_threshold"], wanted.raw == 0)


def test_editing_codes_edits_the_reasons(written):
    document = written(with_three_reasons())
    field = document.volume().sweeps[1].fields["DBZH"]
    field.raw[-1, :4] = 100, 0, 1, 255
    assert field.values()[-1, 0] == 18
    document.save(written.path)
    masks = rc.open(written.path).volume().sweeps[1].fields["DBZH"].missing()
    found = {why: np.flatnonzero(mask[-1]).tolist() for why, mask in masks.items()}
    assert found == {"missing": [], "below_threshold": [1], "range_folded": [2], "not_scanned": [3]}
    assert written.stored("DBZH", 1)[1].mask[-1, :4].tolist() == [False, True, True, True]


def test_several_missing_values_are_still_told_apart(tmp_path):
    def change(file):
        flags = {"flag_values": np.int16([1, 2]), "flag_meanings": "below_threshold not_scanned"}
        put(file, "VEL", "i2", ["time", "range"], np.arange(24).reshape(6, 4), **flags)
        file["VEL"].missing_value = np.int16([1, 2])

    masks = rc.open(cfradial(tmp_path / "in.nc", change)).volume().sweeps[0].fields["VEL"].missing()
    found = {why: np.flatnonzero(mask).tolist() for why, mask in masks.items()}
    assert found == {"missing": [], "below_threshold": [1], "not_scanned": [2]}


@pytest.mark.parametrize(
    ("details", "kept"),
    [
        ({"valid_min": -32.0, "valid_max": 95.5}, {"valid_min", "valid_max"}),
        ({"valid_min": -32.0, "valid_max": 10.0}, {"valid_min"}),
        ({"valid_range": np.uint8([100, 254])}, set()),
        ({"valid_max": "high"}, set()),
        ({"field_folds": "true", "fold_limit_lower": -8.0, "fold_limit_upper": 8.0}, set()),
    ],
)
@pytest.mark.parametrize("second_gain", [0.5, 0.25])
def test_limits_stay_only_while_they_are_true(written, details, kept, second_gain):
    fields = [ArrayField(codes(), gain=gain) for gain in (0.5, second_gain)]
    for field in fields:
        field._details = lambda: details
    written(made.volume(*(made.sweep({"DBZH": f}, after=20 * i) for i, f in enumerate(fields))))
    attributes, values = written.stored("DBZH")
    assert attributes.keys() & details.keys() == kept
    assert values[:12].count() == 70
    assert bool(rules(written.findings)) == (kept != details.keys())


def test_rays_without_a_time_stay_without(written):
    some = made.sweep().time.copy()
    some[[0, 5, 11]] = NO_TIME
    times = [np.full(12, NO_TIME), some, np.full(12, NO_TIME)]
    sweeps = [made.sweep(time=time, angle=index) for index, time in enumerate(times)]
    back = written(made.volume(*sweeps)).volume()
    np.testing.assert_array_equal([sweep.time for sweep in back.sweeps], times)
    assert not rules(written.findings)
    tree = written.tree()
    assert [set(tree[f"sweep_{i}"].elevation.values) for i in range(3)] == [{0}, {1}, {2}]
    if not written.is_grouped:
        import pyart

        found = pyart.util.datetimes_from_radar(pyart.io.read(str(written.path)))
        assert np.datetime64(found[17].isoformat()) == START + np.timedelta64(5, "s")


def test_a_volume_without_times_is_estimated_only_from_a_stated_start(written):
    source = made.volume(made.sweep(time=np.full(12, NO_TIME)))
    assert np.isnat(written(source).volume().sweeps[0].time).all()
    assert written.tree()["sweep_0"].time.size == 12
    given = {"time_coverage_start": f"{START}Z"}
    (sweep,) = written(source, metadata=given).volume().sweeps
    assert sweep.time[0] == START and sweep.metadata["time_is_estimated"] == "true"


@pytest.mark.parametrize("between", ["cfradial1", "cfradial2"])
def test_what_no_standard_has_keeps_its_unit_and_description(written, between, tmp_path):
    shapes = {"cabin": ["time"], "dome": ["sweep"], "mast": [], "noise": ["range"]}

    def change(file):
        for name, axes in shapes.items():
            values = 280 + np.arange(len(file.dimensions[axes[0]])) if axes else 280
            put(file, name, "f4", axes, values, units="K", long_name=f"heat of the {name}")
        put(file, "crew", "S1", ["n"], characters([b"two"])[0], long_name="who was there")
        put(file, "lag", "f4", [], 3, units="s since the launch")

    rc.write(rc.open(cfradial(tmp_path / "in.nc", change)).volume(), tmp_path / "between", between)
    written(rc.open(tmp_path / "between").volume())
    for name in shapes:
        attributes, values = written.stored(name)
        assert (attributes["units"], attributes["long_name"]) == ("K", f"heat of the {name}")
        assert np.ravel(values)[0] == 280
    assert written.stored("crew")[0]["long_name"] == "who was there"
    assert written.stored("lag")[0] == {"units": "s", "long_name": "(since the launch)"}
    assert not rules(written.findings)


@pytest.mark.parametrize("step", [250, 500])
def test_a_field_keeps_its_own_settings_under_a_new_name(written, step):
    fields = {
        "VRADH": ArrayField(codes(), "VRADH"),
        "total z": ArrayField(codes(), "TH", step=step),
    }
    own = {"prt": 1e-3, "prt_ratio": 0.75, "total z_prt": 4e-3, "total z_nyquist_velocity": 6.0}
    source = made.volume(made.sweep(fields, metadata=own), nyquist_velocity=30.0)
    found = {}
    for sweep in written(source).volume().sweeps:
        for name in (key for key, own in sweep.fields.items() if np.isfinite(own.values()).any()):
            owner = f"{name}_" if f"{name}_prt" in sweep.metadata else ""
            keys = (owner + key for key in ("prt", "prt_ratio", "nyquist_velocity"))
            found[name] = [np.ravel(sweep.metadata.get(key, 1))[0] for key in keys]
    assert found["VRADH"] == found["DBZH"] == pytest.approx([1e-3, 0.75, 30])
    assert found["total_z"] == pytest.approx([4e-3, 1, 6])


def test_a_sweep_does_not_get_the_settings_of_another(written):
    own = {"prt": 1e-3, "prt_ratio": 0.75, "radar_beam_width_h": 0.9, "frequency": 5.6e9}
    back = written(made.volume(made.sweep(metadata=own), made.sweep(after=20))).volume()
    mode = written.stored("prt_mode")[1]
    assert (mode if written.is_grouped else netCDF4.chartostring(mode)[0]) == "dual"
    assert written.stored("prt_ratio")[1][0] == 0.75
    stated = [" ".join({**back.metadata, **sweep.metadata}) for sweep in back.sweeps]
    # CfRadial 2 requires a mode of every sweep.
    stated[1] = stated[1].replace("prt_mode", "") if written.is_grouped else stated[1]
    assert all(key in stated[0] and key not in stated[1] for key in own)


def test_one_name_for_two_quantities_does_not_make_them_one(written):
    sweeps = [
        made.sweep({"Z": ArrayField(codes(), q)}, after=20 * i)
        for i, q in enumerate(["TH", "DBZV"])
    ]
    source = made.volume(*sweeps)
    made.assert_same_gates(written(source).volume(), source)


def test_a_standard_name_goes_when_the_field_is_something_else(written, tmp_path):
    def change(file):
        file["DBZ"].standard_name = "equivalent_reflectivity_factor"

    source = rc.open(cfradial(tmp_path / "in.nc", change)).volume()
    written(source, metadata={"DBZ:quantity": "ZDR", "DBZ:units": "dB"})
    assert "equivalent_reflectivity_factor" not in map(str, written.stored("DBZ")[0].values())


@pytest.mark.parametrize("gates", [6, 3])
@pytest.mark.parametrize("after", [-20, 0, 5, 11, 20])
def test_the_report_warns_just_when_xradar_mixes_up_sweeps(tmp_path, after, gates):
    second = made.sweep({"DBZH": ArrayField(codes(12, gates, seed=1))}, after=after, angle=2)
    source = made.volume(made.sweep(), second)
    findings = rc.write(source, tmp_path / "out.nc")
    wanted = {sweep.fixed_angle: sweep.fields["DBZH"].values() for sweep in source.sweeps}
    try:
        with xradar.io.open_cfradial1_datatree(tmp_path / "out.nc") as tree:
            is_right = all(
                np.array_equal(node["DBZH"], wanted[float(node["sweep_fixed_angle"])], True)
                and (node["elevation"] == node["sweep_fixed_angle"]).all()
                for node in tree.children.values()
            )
    except ValueError:
        is_right = False
    assert is_right != any(f.rule == "misread" and "xradar" in f.message for f in findings)


def test_the_report_warns_of_what_py_art_misreads(tmp_path):
    import pyart

    rhi = replace(made.sweep({"DBZH": ArrayField(codes(), step=100)}, after=20), mode="rhi")
    findings = rc.write(made.volume(made.sweep(), rhi), tmp_path / "out.nc")
    radar = pyart.io.read(str(tmp_path / "out.nc"))
    assert (radar.scan_type, radar.ngates) == ("ppi", 2)
    warned = {f.path for f in findings if f.rule == "misread" and "Py-ART" in f.message}
    assert warned == {"range", "sweep_mode"}
