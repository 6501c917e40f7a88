"""What `update` does to a CfRadial file, as the netCDF library sees it."""

import made_volumes as made
import netCDF4
import numpy as np
import pytest
from tree_files import cfradial, characters, put

import radarcodec as rc


def contents(content):
    found = {}

    def note(group, path):
        found.update({f"{path}:{n}": np.asarray(v).tolist() for n, v in vars(group).items()})
        for name, variable in group.variables.items():
            values = np.asarray(variable[...])
            is_text = values.dtype == "S1"
            found[path + name] = (
                values.tobytes().replace(b"\0", b"") if is_text else values.tolist()
            )
            found.update(
                {
                    f"{path}{name}:{n}": np.asarray(variable.getncattr(n)).tolist()
                    for n in variable.ncattrs()
                }
            )
        for name, inner in group.groups.items():
            note(inner, f"{path}{name}/")

    with netCDF4.Dataset("file", memory=content) as file:
        file.set_auto_maskandscale(False)
        note(file, "")
    return found


def differences(path, change, strict=True):
    """The new value at each path that differs."""
    document = rc.open(path)
    volume = document.volume()
    document.update(change(volume) or volume, strict=strict)
    before, after = contents(path.read_bytes()), contents(document.to_bytes())
    return {k: after.get(k) for k in before | after if str(before.get(k)) != str(after.get(k))}


def moved(name, amount):
    return lambda v: v.replace(
        sweeps=[s.replace(**{name: getattr(s, name) + amount}) for s in v.sweeps]
    )


def written(folder, format, widths=(6, 4, 5), **options):
    fields = ({"DBZH": made.ArrayField(made.codes(12, gates, gates))} for gates in widths)
    sweeps = (made.sweep(own, angle=1.0 + i, after=20 * i) for i, own in enumerate(fields))
    rc.write(made.volume(*sweeps), folder / "written.nc", format, **options)
    return folder / "written.nc"


@pytest.mark.parametrize(
    "container", ["NETCDF4", "NETCDF4_CLASSIC", "NETCDF3_CLASSIC", "NETCDF3_64BIT_DATA"]
)
def test_transition_rays_and_a_track_move_along(container, tmp_path):
    def finish(file):
        put(file, "antenna_transition", "i1", ["time"], [0, 0, 1, 0, 0, 0])
        put(file, "altitude", "f8", ["time"], np.arange(1, 7) / 4, units="km")

    path = cfradial(tmp_path / "a.nc", finish, container, ends=(1, 5))
    assert differences(path, lambda v: moved("azimuth", 1.5)(v).replace(altitude=750)) == {
        "azimuth": [1.5, 11.5, 21.5, 31.5, 41.5, 51.5],
        "altitude": [0.75, 1, 1.25, 1.5, 1.75, 2],
    }


def test_the_coverage_and_the_origin_follow_the_clock(tmp_path):
    def finish(file):
        for name, second in (("start", 0), ("end", 5)):
            put(
                file,
                f"time_coverage_{name}",
                "S1",
                ["n"],
                characters([b"2024-06-01T08:00:0%dZ" % second])[0],
            )
        file.start_time = "2024-06-01 08:00:00.000"

    assert differences(
        cfradial(tmp_path / "a.nc", finish), moved("time", np.timedelta64(1, "D"))
    ) == {
        "time:units": "seconds since 2024-06-02T08:00:00Z",
        "time_coverage_start": b"2024-06-02T08:00:00Z",
        "time_coverage_end": b"2024-06-02T08:00:05Z",
        ":start_time": "2024-06-02 08:00:00.000",
    }


def test_a_setting_keeps_its_unit_and_the_other_sweep_its_own(tmp_path):
    path = cfradial(
        tmp_path / "a.nc", lambda f: put(f, "pulse_width", "f4", ["time"], [1] * 6, units="us")
    )
    found = differences(path, lambda v: v.sweeps[1].metadata.update(pulse_width=2e-6))
    assert found == {"pulse_width": [1, 1, 1, 2, 2, 2]}


def test_the_valid_range_takes_in_new_values(tmp_path):
    path = cfradial(
        tmp_path / "a.nc", lambda file: file["DBZ"].setncattr("valid_max", np.int16(30))
    )

    def change(volume):
        old = volume.sweeps[0].fields["DBZ"]
        volume.sweeps[0].fields["DBZ"] = rc.Field.from_values(
            "DBZ", old.values() + 20, range=old.range
        )

    found = differences(path, change)
    assert (found.keys(), found["DBZ:valid_max"]) == ({"DBZ", "DBZ:valid_max"}, 51)


def test_links_and_lists_forget_a_dropped_field(tmp_path):
    def finish(file):
        put(file, "Q", "i1", ["time", "range"], np.ones((6, 4)), qualified_variables="DBZ")
        file["DBZ"].ancillary_variables, file.field_names = "Q", "DBZ,Q"

    def change(volume):
        for sweep in volume.sweeps:
            del sweep.fields["Q"]

    assert differences(cfradial(tmp_path / "a.nc", finish), change) == {
        **dict.fromkeys(["Q", "Q:qualified_variables", "DBZ:ancillary_variables"]),
        ":field_names": "DBZ",
    }


def test_points_and_indexes_follow_a_dropped_sweep(tmp_path):
    path = written(tmp_path, "cfradial1", container="classic")
    before = contents(path.read_bytes())
    found = differences(path, lambda v: v.replace(sweeps=[v.sweeps[0], v.sweeps[2]]))
    assert found["DBZH"] == before["DBZH"][:72] + before["DBZH"][120:]
    assert found["ray_start_index"] == [*range(0, 72, 6), *range(72, 132, 5)]
    assert (found["sweep_end_ray_index"], found["sweep_number"]) == ([11, 23], [0, 1])


@pytest.mark.parametrize("widths", [(6, 6), (6, 4)])
@pytest.mark.parametrize("format", ["cfradial1", "ncas", "cfradial2"])
def test_a_longer_sweep_is_added_in_front(format, widths, tmp_path):
    document = rc.open(written(tmp_path, format, widths))
    volume = document.volume()
    first = made.sweep({"DBZH": made.ArrayField(made.codes(12, 9))}, after=-30)
    wanted = made.placed(volume := volume.replace(sweeps=[first, *volume.sweeps]))["DBZH"]
    document.update(volume, strict=True)
    np.testing.assert_allclose(made.placed(rc.open(document.to_bytes()).volume())["DBZH"], wanted)


def test_a_sweep_gets_its_own_row_of_ranges(tmp_path):
    sweeps = [
        made.sweep({"DBZH": made.ArrayField(made.codes(), step=step)}, after=step)
        for step in (100, 200, 300)
    ]
    rc.write(made.volume(*sweeps[:2]), path := tmp_path / "a.nc", "cfradial1")
    found = differences(path, lambda v: v.replace(sweeps=[*v.sweeps, sweeps[2]]))
    assert [row[0] for row in found["range"]] == [50, 100, 150]
    rc.write(made.volume(sweeps[0]), path, "cfradial1")
    with pytest.raises(rc.RadarCodecError, match="resample it"):
        differences(path, lambda v: v.replace(sweeps=[*v.sweeps, sweeps[2]]))


def test_groups_are_numbered_and_listed_anew(tmp_path):
    found = differences(written(tmp_path, "cfradial2"), lambda v: v.replace(sweeps=v.sweeps[1:]))
    assert found["sweep_group_name"] == ["sweep_0", "sweep_1"]
    assert (found["sweep_fixed_angle"], found["sweep_2/DBZH"]) == ([2, 3], None)


def test_the_bounds_of_ncas_move_with_the_site(tmp_path):
    path = written(tmp_path, "ncas", version="draft")
    found = differences(path, lambda v: v.replace(latitude=-33.25, altitude=530))
    assert (found[":geospatial_bounds"], found[":platform_altitude"]) == (
        "-33.2500N -70.2500E",
        "530 m",
    )


def test_ragged_rays_take_values_and_reasons(tmp_path):
    document = rc.open(written(tmp_path, "cfradial1"))
    document.root.ray_n_gates.raw[1] = 3
    field = document.volume().sweeps[0].fields["DBZH"]
    values = field.values()
    values[0, 0], values[1, 0], values[2, 0] = 7, 8, np.nan
    field.set_values(values)
    found = contents(document.to_bytes())
    assert [found["DBZH"][at] for at in (0, 6, 12)] == [78, 80, found["DBZH:_FillValue"]]
    assert found["DBZH_why_empty"][0] == 0
    values[1, 5] = 1
    with pytest.raises(rc.RadarCodecError, match="beyond the ends"):
        field.set_values(values)
