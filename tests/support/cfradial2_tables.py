"""The tables of CfRadial 2.0, 2.1 and FM 301, for netCDF4 alone. Nothing here uses the spec."""

import re
from typing import NamedTuple

import netCDF4
import numpy as np

START = "2024-06-01T08:00:00Z"
SINCE = f"seconds since {START}"
VERSIONS = ["2.0", "2.1", "FM301"]
TEXTS = ["title", "institution", "references", "source", "history", "comment", "instrument_name"]
MOMENTS = {
    "DBZH": "radar_equivalent_reflectivity_factor_h",
    "DBTH": "radar_equivalent_reflectivity_factor_h",
    "TH": "radar_linear_equivalent_reflectivity_factor_h",
    "VRADH": "radial_velocity_of_scatterers_away_from_instrument_h",
    "WRADH": "radar_doppler_spectrum_width_h",
    "ZDR": "radar_differential_reflectivity_hv",
    "PHIDP": "radar_differential_phase_hv",
    "KDP": "radar_specific_differential_phase_hv",
    "RHOHV": "radar_correlation_coefficient_hv",
    "NCPH": "radar_normalized_coherent_power_h",
}


class Free(NamedTuple):
    """An attribute whose value the tables leave to the writer."""

    example: object


class Row(NamedTuple):
    type: object
    dims: tuple
    example: object
    attributes: dict


def row(type, dims, example, **attributes):
    return Row(type, dims, example, attributes)


def root_attributes(version):
    found = dict.fromkeys(TEXTS, Free("text"))
    if version != "FM301":
        return found | {"Conventions": "Cf/Radial", "version": version}
    return found | {
        "Conventions": "CF-1.8, WMO CF-1.0",
        "wmo__cf_profile": "FM 301-2022",
        "wmo__data_category": Free(6),
        "wmo__data_policy": Free("core"),
        "platform_is_mobile": "false",
    }


def root_variables(version):
    place = {"latitude": "degrees_north", "longitude": "degrees_east", "altitude": "meters"}
    found = {name: row("f8", (), 50, units=unit) for name, unit in place.items()}
    found["volume_number"] = row("i4", (), 1)
    instant = {
        "2.0": row(str, (), START),
        "2.1": row("f8", (), 0, units=Free(SINCE)),
        # Without the units of Table 301-4b, which text cannot have.
        "FM301": row(str, (), START, standard_name="time", calendar=Free("standard")),
    }[version]
    found |= {"time_coverage_start": instant, "time_coverage_end": instant}
    if version != "FM301":
        found["sweep_group_name"] = row(str, ("sweep",), ["sweep_0"])
        return found | {"sweep_fixed_angle": row("f4", ("sweep",), [0.5])}
    for name in place:
        standard = "height_above_reference_ellipsoid" if name == "altitude" else name
        found[name].attributes["standard_name"] = standard
    return found | {
        "platform_type": row(str, (), "fixed"),
        "instrument_type": row(str, (), "radar"),
    }


def sweep_variables(version):
    is_wmo = version == "FM301"

    def angle(name, words, example):
        return row(
            "f4",
            ("time",),
            example,
            units="degrees",
            axis=f"radial_{name}_coordinate",
            standard_name=f"{'sensor_to_target' if is_wmo else 'ray'}_{name}_angle",
            long_name={"2.0": words.replace(" ", "_"), "2.1": words}.get(
                version, words.capitalize()
            ),
        )

    found = {
        "time": row("f8", ("time",), np.arange(4) / 4, standard_name="time", units=Free(SINCE)),
        "range": row(
            "f4",
            ("range",),
            [125, 375, 625],
            standard_name="projection_range_coordinate",
            long_name=("_", " ")[version == "2.1"].join(["range", "to", "measurement", "volume"]),
            units="meters",
            axis="radial_range_coordinate",
            spacing_is_constant=Free("true"),
            meters_to_center_of_first_gate=Free(np.float32(125)),
            meters_between_gates=Free(np.float32(250)),
        ),
        "azimuth": angle("azimuth", "azimuth angle from true north", [45, 135, 225, 315]),
        "elevation": angle("elevation", "elevation angle from horizontal plane", [0.5] * 4),
        "sweep_number": row("i4", (), 0),
        "sweep_mode": row(str, (), "azimuth_surveillance"),
        "follow_mode": row(str, (), "none"),
        "prt_mode": row(str, (), "fixed"),
    }
    if not is_wmo:
        return found | {"sweep_fixed_angle": row("f4", (), 0.5)}
    found["time"].attributes["calendar"] = Free("standard")
    return found | {
        "fixed_angle": row("f4", (), 0.5, units="degrees"),
        "frequency": row("f4", ("frequency",), [5.6e9], units=Free("s -1")),
    }


def field_attributes(version):
    found = {"standard_name": Free(MOMENTS["DBZH"]), "units": Free("dBZ")}
    found["coordinates"] = "elevation azimuth range"
    if version != "FM301":
        return found | {"long_name": Free("reflectivity")}
    return found | {
        "wmo__parameter_uri": Free("https://example.org/reflectivity"),
        "wmo__parameter_name": Free("reflectivity"),
        "valid_range": Free(np.float32([-50, 100])),
    }


def add(group, name, type, dims, values, fill=None, **attributes):
    variable = group.createVariable(name, type, dims, fill_value=fill)
    variable.set_auto_maskandscale(False)
    variable.setncatts(attributes)
    variable[...] = np.array(values, object) if type is str and dims else values


def required(version):
    """The path of each required item."""
    paths = [f"/:{name}" for name in root_attributes(version)]
    for group, rows in (("", root_variables(version)), ("/sweep_0", sweep_variables(version))):
        for name, own in rows.items():
            paths += [f"{group}/{name}", *(f"{group}/{name}:{key}" for key in own.attributes)]
    return paths + [f"/sweep_0/DBZH:{key}" for key in field_attributes(version)]


def write(path, version, without="", finish=lambda file: None):
    """A file that has all that is required, but for one path."""

    def examples(owner, attributes):
        kept = {key: value for key, value in attributes.items() if f"{owner}:{key}" != without}
        return {key: getattr(value, "example", value) for key, value in kept.items()}

    with netCDF4.Dataset(path, "w") as file:
        file.setncatts(examples("/", root_attributes(version)))
        file.createDimension("sweep", 1)
        sweep = file.createGroup("sweep_0")
        for name, size in {"time": 4, "range": 3, "frequency": 1}.items():
            sweep.createDimension(name, size)
        for group, rows in ((file, root_variables(version)), (sweep, sweep_variables(version))):
            for name, own in rows.items():
                if (place := f"{group.path.rstrip('/')}/{name}") != without:
                    add(group, name, *own[:3], **examples(place, own.attributes))
        attributes = examples("/sweep_0/DBZH", field_attributes(version))
        add(sweep, "DBZH", "f4", ("time", "range"), 20, -999, **attributes)
        finish(file)
    return path


def claim(file):
    return "FM301" if "wmo__cf_profile" in file.ncattrs() else file.version


def faults(path):
    """The version that a file claims, and where it departs from that version's tables."""
    with netCDF4.Dataset(path) as file:
        version = claim(file)
        found = [*_attribute_faults(file, root_attributes(version))]
        found += _variable_faults(file, root_variables(version))
        if "radar_parameters" in file.groups:
            names = file["radar_parameters"].variables
            found += [name for name in names if name.startswith("radar_") != (version == "2.0")]
        if "radar_calibration" in file.groups:
            variables = file["radar_calibration"].variables.values()
            found += [own.name for own in variables if own.dimensions != ("calib",)]
        count = sum(bool(re.fullmatch(r"sweep_\d+", name)) for name in file.groups)
        for sweep in (file[f"sweep_{index}"] for index in range(count)):
            found += _variable_faults(sweep, sweep_variables(version))
            unknown = "monitoring" if version == "2.1" else "radar_monitoring"
            found += [name for name in sweep.groups if name == unknown]
            for field in sweep.variables.values():
                if field.dimensions == ("time", "range") and not field.name.endswith("_why_empty"):
                    found += _field_faults(field, version, "georeference" in sweep.groups)
        return version, found


def _field_faults(field, version, is_moving):
    wanted = field_attributes(version)
    if is_moving and version != "FM301":
        wanted["coordinates"] += " heading roll pitch rotation tilt"
    if version == "FM301":
        wanted["standard_name"] = MOMENTS.get(field.name, wanted["standard_name"])
    return _attribute_faults(field, wanted)


def _attribute_faults(owner, wanted):
    for key, value in wanted.items():
        found = getattr(owner, key, None)
        if found is None or not (isinstance(value, Free) or found == value):
            yield f"{owner.name}:{key} is {found!r}"


def _variable_faults(group, rows):
    for name, own in rows.items():
        variable = group.variables.get(name)
        if variable is None or (variable.dtype, variable.dimensions) != own[:2]:
            yield f"{group.path} {name} is {variable}"
        else:
            yield from _attribute_faults(variable, own.attributes)
