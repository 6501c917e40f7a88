"""What CfRadial files of other writers mean: their times, units, spellings and empty gates."""

import netCDF4
import numpy as np
import pytest
import xarray as xr
import xradar
from tree_files import cfradial, characters, put

import radarcodec as rc

pytestmark = pytest.mark.filterwarnings("ignore")
START = np.datetime64("2024-06-01T08:00:00")
CODES = np.arange(24).reshape(6, 4)


@pytest.fixture(params=["classic", "netcdf4", "cfradial2"])
def opened(request, tmp_path):
    """Opens the usual small file after a change, in each container and generation."""

    def open_after(change, **sizes):
        container = "NETCDF3_CLASSIC" if request.param == "classic" else "NETCDF4"
        path = cfradial(tmp_path / "flat.nc", change, container, starts=[0], ends=[5], **sizes)
        if request.param != "cfradial2":
            return rc.open(path)
        with xr.open_dataset(path, decode_cf=False) as flat:
            flat = flat.drop_vars(["sweep_start_ray_index", "sweep_end_ray_index"]).isel(sweep=0)
            root = flat[[name for name in flat if name.endswith(("tude", "_start"))]]
            write_grouped(tmp_path / "grouped.nc", root, flat.drop_vars(root.data_vars))
        return rc.open(tmp_path / "grouped.nc")

    return open_after


def write_grouped(path, root, sweep):
    with netCDF4.Dataset(path, "w") as file:
        for group, own in ((file, root), (file.createGroup("sweep_0"), sweep)):
            for name, size in own.sizes.items():
                group.createDimension(name, size)
            for name, variable in own.variables.items():
                attributes = dict(variable.attrs)
                fill = attributes.pop("_FillValue", None)
                put(group, name, variable.dtype, variable.dims, variable.values, fill, **attributes)


def report_of(document, folder):
    return rc.write(document.volume(), folder / "written.nc")


def timed(seconds, **attributes):
    def change(file):
        put(file, "time_coverage_start", "S1", ["n"], characters([b"2024-06-01T08:00:00Z"])[0])
        file["time"][:] = seconds
        file["time"].setncatts(attributes)

    return change


@pytest.mark.parametrize(
    ("first", "units"),
    [(1717228800, "s since 1970-1-1  0:0:0 utc"), (0, "seconds"), (3600, "s since 2024-06-01 07")],
)
def test_times_count_from_the_stated_origin(opened, first, units):
    document = opened(timed(first + np.arange(6), units=units))
    assert document.volume().sweeps[0].time[5] == START + 5
    assert "unknown_time" not in {finding.rule for finding in document.validate()}


@pytest.mark.parametrize(
    ("seconds", "attributes", "lost"),
    [
        (range(6), {"units": "seconds since the launch"}, range(6)),
        (range(6), {"units": "seconds since time_reference"}, range(6)),
        (range(6), {"calendar": "lunar"}, range(6)),
        ([0, 1, -1717228800, 3, 4, 2**31], {}, [2, 5]),
        (np.zeros(6), {"units": "seconds since 1970-01-01"}, range(6)),
        (1717228800 + np.arange(6), {"units": "seconds"}, range(6)),
    ],
)
def test_a_time_that_cannot_be_is_unknown(opened, seconds, attributes, lost, tmp_path):
    document = opened(timed(list(seconds), **attributes))
    assert np.flatnonzero(np.isnat(document.volume().sweeps[0].time)).tolist() == list(lost)
    assert "unknown_time" in {finding.rule for finding in document.validate()}
    assert ("unknown", "time") in {(f.rule, f.path) for f in report_of(document, tmp_path)}


def test_every_variable_is_read_in_its_unit(opened, tmp_path):
    def change(file):
        file["range"].units, file["azimuth"].units = "Kilometers", "mrad"
        file["elevation"].units = "steps"
        file.radar_beam_width_h = "20 mrad"
        put(file, "altitude", "f8", [], 1000, units="feet above sea level")
        put(file, "pulse_width", "f8", ["time"], np.full(6, 2), units="microseconds")
        put(file, "time_stop", "f8", ["time"], np.full(6, 500), units="ms since 2024-06-01 08:00")
        put(file, "DBZ_prt", "f8", ["time"], np.full(6, 4), units="ms")
        put(file, "nyquist_velocity", "f8", ["time"], np.full(6, 9), units="K")

    document = opened(change)
    volume = document.volume()
    (sweep,) = volume.sweeps
    assert (volume.altitude, sweep.fields["DBZ"].range[0]) == pytest.approx((304.8, 1e5))
    assert sweep.azimuth[1] == pytest.approx(0.572958)
    assert sweep.metadata["pulse_width"][0] == pytest.approx(2e-6)
    assert sweep.metadata["DBZ_prt"][0] == pytest.approx(4e-3)
    assert sweep.metadata["time_stop"][0] == 1717228800.5
    assert "nyquist_velocity" not in sweep.metadata
    if document.format == "cfradial1":
        assert volume.metadata["radar_beam_width_h"] == pytest.approx(1.145916)
    doubts = {f.path for f in report_of(document, tmp_path) if f.rule == "uncertain"}
    assert doubts == {"elevation", "nyquist_velocity"}


@pytest.mark.parametrize(("undetect", "below"), [(5, [5]), (0, [])])
def test_undetect_is_no_echo_unless_it_is_the_fill_too(opened, undetect, below):
    document = opened(lambda file: file["DBZ"].setncattr("_Undetect", np.int16(undetect)))
    field = document.volume().sweeps[0].fields["DBZ"]
    assert np.flatnonzero(np.isnan(field.values())).tolist() == [0, *below]
    assert np.flatnonzero(field.missing().get("below_threshold", [])).tolist() == below


@pytest.mark.parametrize(
    ("stated", "mode"),
    [
        (b"azimut_surveillance", "azimuth_surveillance"),
        (b"Azimuth Surveilance", "azimuth_surveillance"),
        (b"elevation-surveillance", "elevation_surveillance"),
        (b"vertical_pointin", "vertical_pointing"),
        (b"sunscan_ppi", "sunscan_ppi"),
    ],
)
def test_misspellings_are_understood(opened, stated, mode):
    def change(file):
        file.renameVariable("azimuth", "azimut")
        file["sweep_mode"][:] = characters([stated])

    (sweep,) = opened(change).volume().sweeps
    assert (sweep.mode, sweep.azimuth[2]) == (mode, 20)


def test_transition_rays_do_not_decide_a_mode(opened):
    def change(file):
        file["sweep_mode"][:] = characters([b""])
        file["elevation"][:2] = [80, 40]
        put(file, "antenna_transition", "i1", ["time"], [1, 1, 0, 0, 0, 0])

    assert opened(change).volume().sweeps[0].mode == "sector"


@pytest.mark.parametrize(
    ("axes", "codes"), [(["range", "time"], CODES.T), (["one", "time", "range"], CODES[None])]
)
def test_a_field_may_have_its_axes_in_any_order(opened, axes, codes):
    document = opened(lambda file: put(file, "VEL", "i2", axes, codes), one=1)
    sweep = document.volume().sweeps[0]
    field = sweep.fields["VEL"]
    assert field.shape == (6, 4) and np.array_equal(field.values(), CODES)
    field.raw[1, 2] = 99
    assert rc.open(document.to_bytes()).volume().sweeps[0].fields["VEL"].values()[1, 2] == 99


def test_fields_that_cannot_be_placed_are_named(tmp_path):
    def change(file):
        put(file, "VEL", "i2", ["time", "bins"], CODES)

    with xr.open_dataset(cfradial(tmp_path / "in.nc", change, bins=4)) as flat:
        flat.drop_vars("DBZ").to_netcdf(tmp_path / "out.nc")
    with pytest.raises(rc.RadarCodecError, match=r"VEL\(time, bins\)"):
        list(rc.open(tmp_path / "out.nc").volume().sweeps[0].fields)


@pytest.mark.parametrize("along", ["azimuth", "elevation"])
@pytest.mark.parametrize("whole", [True, False])
def test_what_xarray_saves_is_read_with_its_fields(tmp_path, along, whole):
    def change(file):
        file["elevation"][:] = np.arange(6)
        put(file, "sweep_number", "i4", ["sweep"], [0, 1])
        put(file, "prt", "f8", ["time"], np.arange(1, 7) / 1000)
        for name in ("longitude", "altitude"):
            put(file, name, "f8", [], 1)

    path = cfradial(tmp_path / "in.nc", change)
    with xradar.io.open_cfradial1_datatree(path, first_dim="time") as tree:
        sweep = tree["sweep_1"].to_dataset().swap_dims(time=along)
        saved = xr.DataTree.from_dict({"sweep_0": sweep}) if whole else sweep
        saved.to_netcdf(tmp_path / "out.nc")
    (found,) = rc.open(tmp_path / "out.nc").volume().sweeps
    assert np.array_equal(found.fields["DBZ"].values(), CODES[3:] / 2 + 10)
    assert (found.fixed_angle, found.time[0], found.metadata["prt"][2]) == (1.5, START + 3, 0.006)


@pytest.mark.parametrize("format", ["cfradial1", "cfradial2", "odim", "uf", "wsr98d"])
def test_odd_variables_are_reported_and_stop_nothing(opened, format, tmp_path):
    def change(file):
        put(file, "cabin", "f4", ["time"], np.ones(6), scale_factor="none")
        put(file, "antenna_transition", "S1", ["n"], characters([b"never"])[0])
        put(file, "prt", "S1", ["n"], characters([b"varies"])[0])
        put(file, "longitude", "S1", ["n"], characters([b"far east"])[0])
        put(file, "VEL", "i2", ["time", "range"], CODES, scale_factor="none")
        put(file, "door", "i1", ["time"], np.ones(6), flag_values=np.int8(1), flag_meanings="open")
        put(file, "cube", "i2", ["time", "range", "two"], np.ones((6, 4, 2)))

    findings = rc.write(opened(change, two=2).volume(), tmp_path / "out", format)
    assert len(rc.open(tmp_path / "out").volume().sweeps[0].fields) == 1
    said = " ".join(f"{f.path} {f.message}" for f in findings if f.rule in ("dropped", "uncertain"))
    for name in ("cabin", "antenna_transition", "prt", "longitude", "VEL", "cube", "door:flag"):
        assert name in said


@pytest.mark.parametrize("name", ["RHOHV", "SQIH"])
def test_a_flag_is_no_value_of_a_measurement_without_a_unit(opened, name):
    def change(file):
        flags = {"flag_values": np.float32(-8888), "flag_meanings": "blocked"}
        put(file, name, "f4", ["time", "range"], np.where(CODES, 0.5, -8888), units="1", **flags)

    field = opened(change).volume().sweeps[0].fields[name]
    np.testing.assert_array_equal(field.values(), np.where(CODES, 0.5, np.nan))
    np.testing.assert_array_equal(field.missing()["blocked"], CODES == 0)
