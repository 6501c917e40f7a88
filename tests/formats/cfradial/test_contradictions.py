"""Each rule on a file that breaks it, and on one that nearly does. netCDF4 writes them."""
# ruff: noqa: E501  A case is a line.

import netCDF4
import numpy as np
import pytest
from tree_files import characters, put

import radarcodec as rc

TURN = np.arange(36) * 10.0
OF_FILE = {
    "platform_type": "fixed",
    "primary_axis": "axis_z",
    "time_coverage_start": "2024-06-01T08:00:00Z",
    "time_coverage_end": "2024-06-01T08:00:35Z",
    "altitude": 100.0,
    "frequency": 5.6e9,
}
OF_SWEEP = {"sweep_mode": "azimuth_surveillance", "fixed_angle": 0.5, "prt_mode": "fixed"}
OF_RAYS = {"time": TURN / 10, "azimuth": TURN, "elevation": 0.5, "prt": 0.001}
RHI = {"sweep_mode": "rhi", "fixed_angle": 359.8, "azimuth": 0.1, "elevation": TURN / 4}
TAIL = {":platform_is_mobile": "true", "platform_type": "aircraft_tail"}


def written(path, standard, changes):
    """A value may come with its units. A name with a colon is an attribute. None leaves one out."""
    with netCDF4.Dataset(path, "w") as file:
        is_flat = standard != "cfradial2"
        file.Conventions = "CF/Radial"
        file.platform_is_mobile = "false"
        rays = file if is_flat else file.createGroup("sweep_0")
        for group, name, size in (
            (file, "sweep", 1),
            (file, "n", 32),
            (file, "frequency", 1),
            (rays, "time", 36),
            (rays, "range", 3),
        ):
            group.createDimension(name, size)
        listed = {"sweep_start_ray_index": 0, "sweep_end_ray_index": 35}
        listed = listed if is_flat else {"sweep_group_name": "sweep_0", "sweep_fixed_angle": 0.5}
        for name, value in (
            OF_FILE | OF_SWEEP | OF_RAYS | listed | {"range": [100, 300, 500]} | changes
        ).items():
            owner, _, attribute = name.partition(":")
            if value is None:
                continue
            if attribute:
                (rays[owner] if owner else file).setncattr(attribute, value)
            elif name in listed or (name in OF_SWEEP and is_flat):
                store(file, name, ["sweep"], value)
            elif name in ("frequency", "range"):
                store(rays, name, [name], value)
            else:
                store(
                    file if name in OF_FILE else rays,
                    name,
                    [] if name in OF_FILE | OF_SWEEP else ["time"],
                    value,
                )
        rays["time"].units = "seconds since 2024-06-01T08:00:00Z"
    return path


def store(group, name, dimensions, value):
    if isinstance(value, str):
        put(group, name, "S1", [*dimensions, "n"], characters([value])[0])
    elif isinstance(value, tuple):
        put(group, name, "f8", dimensions, value[0], units=value[1])
    else:
        put(group, name, "i4" if name.endswith("index") else "f8", dimensions, value)


# The rule, the rest of the file, the item, a wrong value and one nearly so, and what is said.
SHARED = [
    ("several_sweeps", {}, "azimuth", TURN * 3 % 360, TURN * 1.1 % 360, "make 3 sweeps"),
    ("several_sweeps", RHI, "elevation", TURN % 180 / 2, TURN / 2, "make 2 sweeps"),
    ("several_sweeps", {"azimuth": TURN * 2 % 360}, "antenna_transition", 0, TURN >= 180, "make 2 sweeps"),
    ("several_sweeps", {"azimuth": TURN * 2 % 360}, "sweep_mode", "sector", "vertical_pointing", "make 2 sweeps"),
    ("fixed_angle_rays", {}, "elevation", 2.0, 1.4, "0.5 degrees, but the elevation of the sweep's rays is 2"),
    ("fixed_angle_rays", RHI, "azimuth", 5.0, 0.3, "359.8 degrees, but the azimuth of the sweep's rays is 5"),
    ("fixed_angle_rays", {"fixed_angle": 30.0}, "elevation", (0.52, "degrees"), (0.52, "radians"), "is 0.52"),
    ("mode_rays", RHI, "sweep_mode", "sector", "rhi", "sector holds the elevation, but that moves through 82.5"),
    ("vertical_rays", {"sweep_mode": "vertical_pointing"}, "elevation", 45.0, 88.0, "is 45 degrees"),
    ("platform_motion", {}, "platform_type", "aircraft", "vehicle", "aircraft, but platform_is_mobile is false"),
    ("platform_motion", {}, ":platform_is_mobile", "true", "false", "fixed, but platform_is_mobile is true"),
    ("platform_axis", TAIL, "primary_axis", "axis_z", "axis_y_prime", "the primary axis is axis_z"),
    ("platform_axis", {}, "primary_axis", "axis_y", "axis_z_prime", "the primary axis is axis_y"),
    ("coverage_start_rays", {}, "time_coverage_start", "2024-06-01T08:00:20Z", "2024-06-01T07:55:00Z", "08:00:20Z, but the first ray is at 2024-06-01T08:00:00Z"),
    ("coverage_end_rays", {}, "time_coverage_end", "2024-06-01T08:00:10Z", "2024-06-01T08:00:34Z", "08:00:10Z, but the last ray is at 2024-06-01T08:00:35Z"),
    ("even_spacing", {"range:spacing_is_constant": "true"}, "range", [100, 300, 900], [100, 300, 500.4], "200 in one place and 600"),
    ("nyquist_prt", {}, "nyquist_velocity", 26.8, 13.0, "26.8 m/s, but a PRT of 0.001 s at a wavelength of 0.05353 m gives 13.38"),
    ("nyquist_prt", {"prt_mode": "dual", "frequency": (5.6, "GHz")}, "nyquist_velocity", 3.0, 53.5, "gives 13.38"),
    ("range_prt", {}, "unambiguous_range", (150.0, "m"), (150.0, "km"), "150 m, but a PRT of 0.001 s gives 149896 m"),
    ("pulse_prt", {}, "pulse_width", 0.002, 0.001, "lasts 0.002 s, but the next starts after 0.001 s"),
    ("prt_mode_ratio", {}, "prt_ratio", 0.75, 1.0, "0.75, which means two PRTs"),
    ("impossible", {}, "pulse_width", (0.8, "seconds"), (0.8, "microseconds"), "0.8 seconds is physically impossible"),
    ("impossible", {}, "frequency", (5.6, "s-1"), (5.6, "GHz"), "5.6 s-1"),
    ("impossible", {}, "altitude", -9999.0, -400.0, "-9999 meters"),
]  # fmt: skip
FLAT = [
    ("ray_first_gate", {}, "ray_start_range", 0.0, 100.4, "0 m for every ray, but the first range is 100 m"),
    ("ray_spacing", {}, "ray_gate_spacing", 250.0, 200.4, "250 m for every ray, but the step in range is 200 m"),
]  # fmt: skip
GROUPED = [
    ("fixed_angle_list", {}, "sweep_fixed_angle", 1.5, 0.52, "1.5 degrees for sweep_0, but that group's own fixed angle is 0.5"),
]  # fmt: skip
CASES = [(name, *case) for name in ("cfradial1", "ncas") for case in SHARED + FLAT]
CASES += [("cfradial2", *case) for case in SHARED + GROUPED]


@pytest.mark.parametrize(("standard", "rule", "rest", "item", "wrong", "nearly", "words"), CASES)
def test_a_contradiction_is_a_warning_with_both_values(
    standard, rule, rest, item, wrong, nearly, words, tmp_path
):
    def said(name, value):
        with rc.open(written(tmp_path / name, standard, rest | {item: value})) as document:
            return [found for found in document.validate(profile=standard) if found.rule == rule]

    (finding,) = said("wrong.nc", wrong)
    assert finding.severity == "warning" and words in finding.message
    assert said("nearly.nc", nearly) == []


def test_a_sweep_without_a_frequency_goes_by_that_of_the_root(tmp_path):
    path = written(tmp_path / "root.nc", "cfradial2", {"nyquist_velocity": 26.8, "frequency": None})
    with netCDF4.Dataset(path, "a") as file:
        store(file, "frequency", ["frequency"], 5.6e9)
    (finding,) = (found for found in rc.open(path).validate() if found.rule == "nyquist_prt")
    assert "gives 13.38 m/s" in finding.message
