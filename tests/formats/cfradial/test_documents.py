from random import Random

import netCDF4
import numpy as np
import pytest
import xradar
from tree_files import assert_same_content, cfradial, characters, listing, put, rules

import radarcodec as rc
from radarcodec._scenes.storm import Storm
from radarcodec.formats import cfradial1, cfradial2
from radarcodec.runtime.testing.tree_examples import conforming
from radarcodec.runtime.testing.tree_properties import misread_items
from radarcodec_generated.cfradial1.schema import SCHEMA
from radarcodec_tools.cli.sample import sample_bytes

CONTAINERS = {
    "classic": "NETCDF3_CLASSIC",
    "offset_64": "NETCDF3_64BIT_OFFSET",
    "data_64": "NETCDF3_64BIT_DATA",
    "netcdf4_classic": "NETCDF4_CLASSIC",
    "netcdf4": "NETCDF4",
}
BOTH_KINDS = pytest.mark.parametrize("container", ["NETCDF3_CLASSIC", "NETCDF4"])
NAN = np.nan


@pytest.fixture
def path(tmp_path):
    return tmp_path / "radar.nc"


def rays_of(volume):
    return [(sweep.azimuth / 10).astype(int).tolist() for sweep in volume.sweeps]


@pytest.mark.parametrize("container", CONTAINERS.values())
def test_every_container_reads_alike(path, container):
    document = rc.open(cfradial(path, container=container, time=None))
    volume = document.volume()
    first, second = volume.sweeps
    field = second.fields["DBZ"]
    assert (document.format, volume.latitude, volume.longitude) == ("cfradial1", 30, None)
    assert (second.mode, second.fixed_angle, second.azimuth.tolist()) == (
        "sector",
        1.5,
        [30, 40, 50],
    )
    assert second.time[0] == np.datetime64("2024-06-01T08:00:03")
    assert (field.quantity, field.units, field.range.tolist()) == (
        "DBZH",
        "dBZ",
        [100, 300, 500, 700],
    )
    assert field.values()[0].tolist() == [16, 16.5, 17, 17.5]
    assert np.flatnonzero(first.fields["DBZ"].missing()["missing"]).tolist() == [0]
    assert document.to_bytes() == path.read_bytes()


@pytest.mark.parametrize("container", CONTAINERS)
def test_every_container_is_written(path, container):
    example = conforming(SCHEMA, Random(1), "1.5", share=0.5)
    rc.new(example.root, container=container).save(path)
    document = rc.open(path)
    assert document.validate() == []
    assert misread_items(example, document.root) == []
    with netCDF4.Dataset(path) as file:
        file.set_auto_maskandscale(False)
        assert file.data_model == CONTAINERS[container]
        np.testing.assert_array_equal(file["field_1"][...], example.root.fields["field_1"].raw)
        assert file.instrument_name == example.root.instrument_name


def ragged(file, starts=(0, 4, 5, 8, 10, 12), counts=(4, 1, 2, 2, 2, 2)):
    file.n_gates_vary = "true"
    put(file, "ray_start_index", "i4", ["time"], starts)
    put(file, "ray_n_gates", "i4", ["time"], counts)
    put(file, "VEL", "i2", ["n_points"], np.arange(14), fill=3)


@BOTH_KINDS
def test_rays_along_n_points_are_indexed_and_never_reshaped(path, container):
    document = rc.open(cfradial(path, ragged, container, n_points=14))
    uneven, even = (sweep.fields["VEL"] for sweep in document.volume().sweeps)
    np.testing.assert_array_equal(
        uneven.values(), [[0, 1, 2, NAN], [4, NAN, NAN, NAN], [5, 6, NAN, NAN]]
    )
    assert {why: int(mask.sum()) for why, mask in uneven.missing().items()} == {
        "missing": 1,
        "not_scanned": 5,
    }
    assert not uneven.raw.flags.writeable
    assert (even.raw.tolist(), even.range.tolist()) == ([[8, 9], [10, 11], [12, 13]], [100, 300])
    even.raw[0, 0] = 77
    assert rc.open(document.to_bytes()).root.fields["VEL"].raw[8] == 77
    assert ("point_count", "/ray_n_gates") in rules(document)


def test_a_ray_past_the_end_of_n_points_is_an_error(path):
    document = rc.open(cfradial(path, lambda f: ragged(f, counts=(4, 1, 2, 2, 2, 3)), n_points=14))
    with pytest.raises(rc.RadarCodecError, match=r"ray_start_index\[5\].*3 gates from 12"):
        document.volume().sweeps[1].fields["VEL"]


def test_each_sweep_can_have_its_own_ranges(path):
    document = rc.open(cfradial(path))
    document.root.range = [[1, 2, 3, 4], [10, 20, 30, 40]]
    document.save(path)
    with netCDF4.Dataset(path) as file:
        assert (file["range"].dimensions, file["range"].units) == (("sweep", "range"), "meters")
    ranges = [sweep.fields["DBZ"].range.tolist() for sweep in rc.open(path).volume().sweeps]
    assert ranges == [[1, 2, 3, 4], [10, 20, 30, 40]]


def test_lroses_geometry_for_each_ray_wins_where_it_varies(path):
    def vary(file):
        put(file, "ray_start_range", "f4", ["time"], [100] * 3 + [50] * 3)
        put(file, "ray_gate_spacing", "f4", ["time"], [200] * 3 + [100, 100, 10])

    first, second = (s.fields["DBZ"].range for s in rc.open(cfradial(path, vary)).volume().sweeps)
    assert (first.tolist(), second[:, 1].tolist()) == ([100, 300, 500, 700], [150, 150, 60])


@BOTH_KINDS
def test_unknown_variables_survive_edits_and_reach_the_volume(path, container):
    def vendor(file):
        put(file, "r_calib_mystery", "f4", [], 2.5, note="kept")
        put(file, "site_temperature", "i2", ["time"], np.arange(6), scale_factor=0.5)
        put(file, "radar_rx_bandwidth", "f4", [], 1e6)

    document = rc.open(cfradial(path, vendor, container))
    document.root.title = "edited"
    volume = rc.open(document.to_bytes(rebuild=True)).volume()
    assert (volume.metadata["r_calib_mystery"], volume.metadata["title"]) == (2.5, "edited")
    assert volume.metadata["radar_receiver_bandwidth"] == 1e6
    assert volume.sweeps[1].metadata["site_temperature"].tolist() == [1.5, 2, 2.5]


@pytest.mark.parametrize(
    "stored", [b"rhi" + b" " * 29, b"rhi\0junk", b"rhi" + b"#" * 29, b" RHI", "rhi"]
)
def test_sweep_mode_in_any_padding_or_as_a_string(path, stored):
    def replace(file):
        file.renameVariable("sweep_mode", "old")
        if isinstance(stored, str):
            file.createVariable("sweep_mode", str, ["sweep"])[:] = np.array([stored] * 2, object)
        else:
            put(file, "sweep_mode", "S1", ["sweep", "n"], characters([stored] * 2), fill=b"#")

    assert [sweep.mode for sweep in rc.open(cfradial(path, replace)).volume().sweeps] == ["rhi"] * 2


@pytest.mark.parametrize("limit", [np.int16(20), np.float32(20)])
def test_valid_ranges_mask_only_on_request(path, limit):
    document = rc.open(cfradial(path, lambda file: file["DBZ"].setncattr("valid_max", limit)))
    assert document.volume().sweeps[1].fields["DBZ"].values().max() == 21.5
    field = document.volume(valid_range=True).sweeps[1].fields["DBZ"]
    assert (np.nanmax(field.values()), field.missing()["out_of_range"].sum()) == (20, 3)
    assert np.nanmax(cfradial1.valid_values(document.root.fields["DBZ"])) == 20


@pytest.mark.parametrize(
    ("starts", "ends", "expected", "rule"),
    [
        ((0, 3), (2, 399), [[0, 1, 2], [3, 4, 5]], "range"),
        ((1, 4), (2, 4), [[0, 1, 2, 3], [4, 5]], "stray_rays"),
        ((0, 3), (0, 0), [[0, 1, 2], [3, 4, 5]], "sweep_order"),
        ((0, 2), (3, 5), [[0, 1, 2, 3], [2, 3, 4, 5]], "sweep_order"),
        ((0, 9), (2, 12), [[0, 1, 2, 3, 4, 5], []], "range"),
        ((3, 0), (5, 1), [[3, 4, 5], [0, 1, 2]], "sweep_order"),
    ],
)
def test_sweep_indexes_that_contradict_the_rays_lose_none(path, starts, ends, expected, rule):
    document = rc.open(cfradial(path, starts=starts, ends=ends))
    assert rays_of(document.volume()) == expected
    assert rule in {finding.rule for finding in document.validate()}


def test_transition_rays_are_left_out_unless_asked_for(path):
    def flag(file):
        put(file, "antenna_transition", "i1", ["time"], [1, 0, 0, 1, 0, 1])

    document = rc.open(cfradial(path, flag, starts=(1, 4), ends=(2, 4)))
    assert rays_of(document.volume()) == [[1, 2], [4]]
    everything = document.volume(transitions=True)
    assert rays_of(everything) == [[0, 1, 2], [3, 4, 5]]
    assert everything.sweeps[1].metadata["antenna_transition"].tolist() == [1, 0, 1]
    assert "stray_rays" not in {finding.rule for finding in document.validate()}


@pytest.mark.parametrize(
    ("units", "second_ray"),
    [
        ("seconds since time_reference", "2020-02-03T04:05:07"),
        ("seconds since 2021-09-22 15:00:06 0:00", "2021-09-22T15:00:07"),
        ("minutes since 2021-9-2T1:00:00+02:00", "2021-09-01T23:01:00"),
        ("milliseconds since 1970-01-01", "1970-01-01T00:00:00.001"),
    ],
)
def test_a_flat_file_is_read_by_its_structure_and_its_time_resolved(path, units, second_ray):
    def relabel(file):
        file.version, file["time"].units = "2.0", units
        put(file, "time_reference", "S1", ["n"], characters([b"2020-02-03T04:05:06Z"])[0])

    document = rc.open(cfradial(path, relabel))
    assert document.format == "cfradial1"
    assert document.volume().sweeps[0].time[1] == np.datetime64(second_ray)


def test_attributes_keep_their_kind_of_text(path, tmp_path):
    document = rc.open(cfradial(path, lambda file: file.setncattr_string("history", "old")))
    document.root.instrument_name, document.root.history = "Luleå", "new"
    document.root.comment, document.root.title = "", "雷达"
    document.save(path)
    header = "\n".join(listing("ncdump", "-h", path)).encode("latin-1").decode()
    for line in (
        '\t:instrument_name = "Luleå"',
        'string :history = "new"',
        '\t:comment = ""',
        '\t:title = "雷达"',
    ):
        assert line in header


def test_flag_values_are_reasons_on_a_moment_and_values_on_a_class(path):
    def flagged(file):
        file["DBZ"].setncatts({"flag_values": np.int16([1, 2]), "flag_meanings": "low_snr blocked"})
        codes = np.arange(24).reshape(6, 4) % 4
        put(
            file,
            "PID",
            "i1",
            ["time", "range"],
            codes,
            flag_values=np.int8([1, 2]),
            flag_meanings="rain hail",
        )
        put(
            file,
            "QC",
            "i1",
            ["time", "range"],
            codes,
            flag_masks=np.int8([1, 2]),
            flag_meanings="sun clutter",
        )
        file["DBZ"].ancillary_variables = "QC"

    fields = rc.open(cfradial(path, flagged)).volume().sweeps[0].fields
    np.testing.assert_array_equal(fields["DBZ"].values()[0], [NAN, NAN, NAN, 11.5])
    reasons = {why: np.flatnonzero(mask).tolist() for why, mask in fields["DBZ"].missing().items()}
    assert reasons == {"missing": [0], "below_threshold": [1], "blocked": [2]}
    assert fields["PID"].values()[0].tolist() == [0, 1, 2, 3]
    assert fields["PID"].flags()["hail"][0].tolist() == [0, 0, 1, 0]
    assert fields["QC"].flags()["clutter"][0].tolist() == [0, 0, 1, 1]
    assert fields["DBZ"].quality == ("QC",)


def test_the_other_ways_of_having_no_value(path):
    def more(file):
        put(
            file,
            "A",
            "i1",
            ["time", "range"],
            np.full((6, 4), [-1, -2, 1, 2]),
            fill=-1,
            _Unsigned="true",
        )
        put(
            file,
            "B",
            "f4",
            ["time", "range"],
            np.full((6, 4), [-9999, 1, 2, 3]),
            missing_value=-9999.0,
        )
        file.createVariable("C", "f4", ["time", "range"])[0] = [1, 2, 3, 4]

    first, second = rc.open(cfradial(path, more, time=None)).volume().sweeps
    np.testing.assert_array_equal(first.fields["A"].values()[0], [NAN, 254, 1, 2])
    np.testing.assert_array_equal(first.fields["B"].values()[0], [NAN, 1, 2, 3])
    assert np.isfinite(first.fields["C"].values()).sum(axis=1).tolist() == [4, 0, 0]
    assert np.isnan(second.fields["C"].values()).all()


def test_sparse_spectra(path):
    def sparse(file):
        index = np.full((6, 4), -1)
        index[2, [1, 3]] = [1, 0]
        put(file, "where", "i4", ["time", "range"], index, fill=-1)
        attributes = {"is_spectrum": "true", "index_var_name": "where", "scale_factor": 2.0}
        put(file, "SPEC", "i2", ["rows", "bins"], [[1, 2, 3], [4, 5, 6]], **attributes)

    variable = rc.open(cfradial(path, sparse, rows=2, bins=3)).root.spectra["SPEC"]
    np.testing.assert_array_equal(
        cfradial1.spectra(variable, 2), [[NAN] * 3, [8, 10, 12], [NAN] * 3, [2, 4, 6]]
    )
    assert np.isnan(cfradial1.spectra(variable, 0)).all()


def test_an_edit_to_a_classic_file_changes_only_its_bytes(path):
    original = cfradial(path, container="NETCDF3_CLASSIC").read_bytes()
    document = rc.open(original)
    document.root.instrument_name = "best"
    document.root.fixed_angle.raw[1] = 1.75
    document.volume().sweeps[1].fields["DBZ"].raw[0, 0] = 13
    assert sum(a != b for a, b in zip(document.to_bytes(), original, strict=True)) == 3


@pytest.mark.parametrize("container", ["NETCDF3_CLASSIC", "NETCDF4_CLASSIC", "NETCDF4"])
@pytest.mark.parametrize("remove", [False, True])
def test_variables_come_and_go(path, container, remove):
    document = rc.open(cfradial(path, container=container, time=None))
    root = document.root
    root.fields["VEL"] = cfradial1.Field(np.ones((6, 4), np.int16), units="m/s", fill_value=-1)
    root.frequency = [9.4e9]
    root.sweep_mode = ["rhi", "idle"]
    root.azimuth.raw[0] = 7
    del root.instrument_name
    if remove:
        del root.fields["DBZ"]
    document.save(path)
    with netCDF4.Dataset(path) as file:
        assert (file.data_model, file.dimensions["time"].isunlimited()) == (container, True)
        assert ("DBZ" in file.variables, "instrument_name" in file.ncattrs()) == (not remove, False)
        assert (file["VEL"][...].sum(), file["VEL"]._FillValue, file["VEL"].coordinates) == (
            24,
            -1,
            "elevation azimuth range",
        )
        assert (file["frequency"].units, file["frequency"].meta_group) == (
            "s-1",
            "instrument_parameters",
        )
        assert netCDF4.chartostring(file["sweep_mode"][:].data).tolist() == ["rhi", "idle"]
        assert file["azimuth"][:2].tolist() == [7, 10]


def test_pythons_integers_fit_a_classic_file(path):
    document = rc.open(cfradial(path, container="NETCDF3_CLASSIC"))
    document.root.attributes["counts"] = [1, 2]
    document.root.r_calib_index = [0] * 6
    document.save(path)
    with netCDF4.Dataset(path) as file:
        assert (file.counts.dtype, file["r_calib_index"].dtype) == (np.int32, np.int8)


def test_what_a_container_cannot_hold_is_refused(path):
    root = rc.open(cfradial(path)).root
    root.fields["wide"] = cfradial1.Field(np.ones((6, 4), np.uint16))
    for container in ("classic", "netcdf4_classic"):
        with pytest.raises(rc.RadarCodecError, match=r"/wide: the classic .* cannot hold u16"):
            rc.new(root, container=container).to_bytes()
    root.fields["wide"] = cfradial1.Field(np.ones((5, 4), np.int16))
    with pytest.raises(rc.RadarCodecError, match=r"/wide: expected the shape \(time=6, range=4\)"):
        rc.new(root)


def test_user_defined_types_survive_a_rebuild(path, tmp_path):
    def typed(file):
        kind = file.createEnumType(np.uint8, "sky", {"clear": 0, "rain": 1})
        file.createVariable("weather", kind, ["sweep"], fill_value=0)[:] = np.uint8([0, 1])
        lists = file.createVariable("lists", file.createVLType(np.int32, "ints"), ["sweep"])
        lists[0], lists[1] = np.int32([1]), np.int32([2, 3])

    (tmp_path / "rebuilt.nc").write_bytes(rc.open(cfradial(path, typed)).to_bytes(rebuild=True))
    assert listing("ncdump", "-s", tmp_path / "rebuilt.nc") == listing("ncdump", "-s", path)
    assert_same_content(path, tmp_path / "rebuilt.nc")


def test_a_cut_off_classic_file_is_named_as_such(path):
    content = cfradial(path, container="NETCDF3_CLASSIC", time=None).read_bytes()[:-10]
    with pytest.raises(rc.RadarCodecError, match="expected"):
        rc.open(content)


@pytest.mark.parametrize(
    ("format", "opener"),
    [
        ("cfradial1", xradar.io.open_cfradial1_datatree),
        ("cfradial2", xradar.io.open_cfradial2_datatree),
    ],
)
def test_xradar_reads_the_samples(path, format, opener):
    storm = Storm()
    path.write_bytes(sample_bytes(format))
    assert rc.open(path).validate() == []
    with opener(path) as tree:
        theirs = tree["sweep_2"].ds.load()
        assert float(tree.ds.latitude) == storm.site()[0]
    np.testing.assert_allclose(theirs.DBZH, storm.scan()[2].echoes("DBZH"), atol=0.0051)
    ours = rc.open(path).volume().sweeps[2]
    np.testing.assert_allclose(ours.fields["DBZH"].values(), theirs.DBZH, atol=1e-4)
    assert abs(ours.time - theirs.time.values).max() < np.timedelta64(1, "ms")
    assert ours.fixed_angle == theirs.sweep_fixed_angle
    assert ours.metadata["nyquist_velocity"][0] == pytest.approx(storm.scan()[0].nyquist_velocity)


def test_we_read_the_cfradial_2_that_xradar_writes(path, tmp_path):
    path.write_bytes(sample_bytes("cfradial1"))
    with xradar.io.open_cfradial1_datatree(path) as tree:
        xradar.io.to_cfradial2(tree.load(), tmp_path / "grouped.nc")
    document = rc.open(tmp_path / "grouped.nc")
    assert isinstance(document.root, cfradial2.File)
    for theirs, ours in zip(document.volume().sweeps, rc.open(path).volume().sweeps, strict=True):
        assert (theirs.mode, theirs.fixed_angle) == (ours.mode, ours.fixed_angle)
        assert abs(theirs.time - ours.time).max() < np.timedelta64(1, "ms")
        np.testing.assert_array_equal(theirs.fields["ZDR"].values(), ours.fields["ZDR"].values())
