# Generated from the cfradial2 spec by `radarcodec generate`. Do not edit.
"""What CfRadial 2 demands, as data."""

from __future__ import annotations

from radarcodec.runtime.for_tree import (
    ALWAYS,
    Enum,
    Format,
    Formula,
    Item,
    Layout,
    Rule,
    Schema,
    Term,
)

# ruff: noqa: B023, C419, E501, E713, PIE807, RUF005, RUF060, RUF100, SIM201
SCHEMA = Schema(
    name="cfradial2",
    title="CfRadial 2",
    container="netcdf",
    versions=("2.0", "2.1", "FM301"),
    default_version="2.1",
    root="file",
    layouts={
        "file": Layout(
            name="file",
            items=(
                Item(
                    "attribute",
                    "Conventions",
                    "Conventions",
                    doc="The conventions in use.",
                    source="section 4.1; Table 301-2",
                    erratum=(
                        "Table 301-2 fixes its whole text, but Table WMO-CF-2 lets it list others "
                        "too. Any list that has those two is accepted."
                    ),
                    required=ALWAYS,
                    types=("text",),
                    default=Formula("'Cf/Radial'", lambda s: "Cf/Radial"),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "Conventions",
                                "Conventions",
                                doc="The conventions in use.",
                                source="section 4.1; Table 301-2",
                                erratum=(
                                    "Table 301-2 fixes its whole text, but Table WMO-CF-2 lets it "
                                    "list others too. Any list that has those two is accepted."
                                ),
                                required=ALWAYS,
                                types=("text",),
                                default=Formula(
                                    "'CF-1.8, WMO CF-1.0'",
                                    lambda s: "CF-1.8, WMO CF-1.0",
                                ),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "version",
                    "version",
                    doc="The version of CfRadial.",
                    source="section 4.1",
                    erratum=(
                        "The text of 2.1 still gives \"2.0\". A file that says so is taken for 2.1 "
                        "if its time_coverage_start is a number."
                    ),
                    required=ALWAYS,
                    types=("text",),
                    default=Formula("spec_version", lambda s: s.spec_version()),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "version",
                                "version",
                                doc="The version of CfRadial.",
                                source="section 4.1",
                                erratum=(
                                    "The text of 2.1 still gives \"2.0\". A file that says so is "
                                    "taken for 2.1 if its time_coverage_start is a number."
                                ),
                                types=("text",),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "wmo__cf_profile",
                    "wmo_cf_profile",
                    doc="The WMO's profile of CF.",
                    source="Table 301-2",
                    required=ALWAYS,
                    versions=("FM301",),
                    types=("text",),
                    equals=Formula("'FM 301-2022'", lambda s: "FM 301-2022"),
                ),
                Item(
                    "attribute",
                    "title",
                    "title",
                    doc="What the file holds.",
                    source="section 4.1; Table WMO-CF-2",
                    required=ALWAYS,
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "institution",
                    "institution",
                    doc="Where the data were produced.",
                    source="section 4.1; Tables 301-1 and 301-3",
                    required=ALWAYS,
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "references",
                    "references",
                    doc="Publications on the data or their methods.",
                    source="section 4.1; Tables 301-1 and 301-3",
                    required=ALWAYS,
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "source",
                    "source",
                    doc="How the data were produced.",
                    source="section 4.1; Tables 301-1 and 301-3",
                    required=ALWAYS,
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "history",
                    "history",
                    doc="What has been done to them since.",
                    source="section 4.1; Tables 301-1 and 301-3",
                    required=ALWAYS,
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "comment",
                    "comment",
                    doc="Anything else.",
                    source="section 4.1; Tables 301-1 and 301-3",
                    required=ALWAYS,
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "instrument_name",
                    "instrument_name",
                    doc="The name of the radar or lidar.",
                    source="section 4.1; Tables 301-1 and 301-3",
                    required=ALWAYS,
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "site_name",
                    "site_name",
                    doc="The name of the site.",
                    source="section 4.1; Tables 301-1 and 301-3",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "scan_name",
                    "scan_name",
                    doc="The name of the scan strategy.",
                    source="section 4.1; Tables 301-1 and 301-3",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "scan_id",
                    "scan_id",
                    doc="The number of the scan strategy.",
                    source="section 4.1; Tables 301-1 and 301-3",
                    types=("i32",),
                    assumed=0,
                ),
                Item(
                    "attribute",
                    "platform_is_mobile",
                    "platform_is_mobile",
                    doc="Whether the instrument moves.",
                    source="section 4.1; Tables 301-1 and 301-3",
                    erratum=(
                        "Table 301-1 excludes moving platforms, yet Table 301-4a gives their "
                        "position and Table 301-15 lists their kinds."
                    ),
                    types=("bool",),
                    assumed=False,
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "platform_is_mobile",
                                "platform_is_mobile",
                                doc="Whether the instrument moves.",
                                source="section 4.1; Tables 301-1 and 301-3",
                                erratum=(
                                    "Table 301-1 excludes moving platforms, yet Table 301-4a gives "
                                    "their position and Table 301-15 lists their kinds."
                                ),
                                required=ALWAYS,
                                types=("bool",),
                                assumed=False,
                                default=Formula("false", lambda s: False),
                                affects_reading=True,
                            ),
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "ray_times_increase",
                    "ray_times_increase",
                    doc="Whether the rays are in order of time.",
                    source="section 4.1; Tables 301-1 and 301-3",
                    types=("bool",),
                    assumed=True,
                ),
                Item(
                    "attribute",
                    "simulated",
                    "simulated",
                    doc="Whether the data are modelled.",
                    source="section 4.1; Tables 301-1 and 301-3",
                    erratum=(
                        "Section 4.1 calls it \"simulated data\", with a space. ODIM, from which "
                        "it comes, and Table 301-3 do not."
                    ),
                    aliases=("simulated data", "simulated_data"),
                    types=("bool",),
                    assumed=False,
                ),
                Item(
                    "attribute",
                    "field_names",
                    "field_names",
                    doc="The fields in the file.",
                    source="section 4.1",
                    types=("sequence",),
                    shapes=(Formula("[]", lambda s: []), Formula("[any_length]", lambda s: [-1])),
                    example=Formula("['field_1']", lambda s: ["field_1"]),
                ),
                Item(
                    "attribute",
                    "time_coverage_start",
                    "time_coverage_start_text",
                    doc="A copy of the variable of this name.",
                    source="section 4.1",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "time_coverage_end",
                    "time_coverage_end_text",
                    doc="A copy of the variable of this name.",
                    source="section 4.1",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "wmo__data_category",
                    "wmo__data_category",
                    doc="The kind of data, by the WMO's Common Code Table C-13.",
                    source="Table WMO-CF-2",
                    types=("text", "i32", "i64", "i16", "i8", "u8", "u16"),
                    example=Formula("6", lambda s: 6),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "wmo__data_category",
                                "wmo__data_category",
                                doc="The kind of data, by the WMO's Common Code Table C-13.",
                                source="Table WMO-CF-2",
                                required=ALWAYS,
                                types=("text", "i32", "i64", "i16", "i8", "u8", "u16"),
                                example=Formula("6", lambda s: 6),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "wmo__data_policy",
                    "wmo__data_policy",
                    doc="How the WMO's data policy classes the data.",
                    source="Table WMO-CF-2",
                    erratum=(
                        "Table WMO-CF-2 makes it mandatory, but the list of attributes in "
                        "WMO-CF.6.10 lacks it."
                    ),
                    types=("text",),
                    one_of=("core", "recommended"),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "wmo__data_policy",
                                "wmo__data_policy",
                                doc="How the WMO's data policy classes the data.",
                                source="Table WMO-CF-2",
                                erratum=(
                                    "Table WMO-CF-2 makes it mandatory, but the list of attributes "
                                    "in WMO-CF.6.10 lacks it."
                                ),
                                required=ALWAYS,
                                types=("text",),
                                one_of=("core", "recommended"),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "wmo__originating_centre",
                    "wmo__originating_centre",
                    doc=(
                        "Who made the file, by Common Code Table C-11. Those outside the WMO may "
                        "leave it out."
                    ),
                    source="Table WMO-CF-2",
                    types=("text", "i32", "i64", "i16", "i8", "u8", "u16"),
                    example=Formula("98", lambda s: 98),
                ),
                Item(
                    "attribute",
                    "wmo__originating_sub_centre",
                    "wmo__originating_sub_centre",
                    doc="The same, by Common Code Table C-12.",
                    source="Table WMO-CF-2",
                    types=("text", "i32", "i64", "i16", "i8", "u8", "u16"),
                    example=Formula("0", lambda s: 0),
                ),
                Item(
                    "attribute",
                    "wmo__update_sequence_number",
                    "wmo__update_sequence_number",
                    doc="0 for the first issue of the data, and one more for each update.",
                    source="Table WMO-CF-2",
                    erratum=(
                        "WMO-CF.6.10.5 asks for it without a condition, but Table WMO-CF-2 calls "
                        "it conditional. It is taken for optional."
                    ),
                    types=("text", "i32", "i64", "i16", "i8", "u8", "u16"),
                    example=Formula("0", lambda s: 0),
                ),
                Item(
                    "attribute",
                    "wmo__id",
                    "wmo__id",
                    doc="The station's WMO number, if it has one.",
                    source="Table WMO-CF-2",
                    types=("text", "i32", "i64", "i16", "i8", "u8", "u16"),
                    example=Formula("'06260'", lambda s: "06260"),
                ),
                Item(
                    "attribute",
                    "wmo__wsi",
                    "wmo__wsi",
                    doc="Its WIGOS identifier, if it has one.",
                    source="Table WMO-CF-2",
                    types=("text",),
                    format="wigos",
                ),
                Item(
                    "variable",
                    "volume_number",
                    "volume_number",
                    doc="Counts volumes from any start.",
                    source="section 4.3; Table 301-4a",
                    layout="variable",
                    required=ALWAYS,
                    types=("i32",),
                    dims=((),),
                    label="data_volume_index_number",
                    default=Formula("0", lambda s: 0),
                ),
                Item(
                    "variable",
                    "platform_type",
                    "platform_type",
                    doc="What carries the instrument.",
                    source="section 4.3; Table 301-4a",
                    layout="variable",
                    types=("string", "char"),
                    dims=((),),
                    label="platform_type",
                    one_of=(
                        "fixed",
                        "vehicle",
                        "ship",
                        "aircraft",
                        "aircraft_fore",
                        "aircraft_aft",
                        "aircraft_tail",
                        "aircraft_belly",
                        "aircraft_roof",
                        "aircraft_nose",
                        "satellite_orbit",
                        "satellite_geostat",
                    ),
                    assumed="fixed",
                    example=Formula(
                        (
                            "pick(['vehicle', 'ship', 'aircraft', 'aircraft_belly', "
                            "'satellite_orbit'] if platform_is_mobile else ['fixed', 'vehicle', "
                            "'ship'])"
                        ),
                        lambda s: s.pick(
                            ["vehicle", "ship", "aircraft", "aircraft_belly", "satellite_orbit"]
                            if s.find("platform_is_mobile") else ["fixed", "vehicle", "ship"]
                        ),
                    ),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "platform_type",
                                "platform_type",
                                doc="What carries the instrument.",
                                source="section 4.3; Table 301-4a",
                                layout="variable",
                                required=ALWAYS,
                                types=("string",),
                                dims=((),),
                                label="platform_type",
                                one_of=(
                                    "fixed",
                                    "vehicle",
                                    "ship",
                                    "aircraft",
                                    "aircraft_fore",
                                    "aircraft_aft",
                                    "aircraft_tail",
                                    "aircraft_belly",
                                    "aircraft_roof",
                                    "aircraft_nose",
                                    "satellite_orbit",
                                    "satellite_geostat",
                                ),
                                assumed="fixed",
                                example=Formula("'fixed'", lambda s: "fixed"),
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "platform_type",
                                "platform_type",
                                doc="What carries the instrument.",
                                source="section 4.3; Table 301-4a",
                                layout="variable",
                                types=("string",),
                                dims=((),),
                                label="platform_type",
                                one_of=(
                                    "fixed",
                                    "vehicle",
                                    "ship",
                                    "aircraft",
                                    "aircraft_fore",
                                    "aircraft_aft",
                                    "aircraft_tail",
                                    "aircraft_belly",
                                    "aircraft_roof",
                                    "aircraft_nose",
                                    "satellite_orbit",
                                    "satellite_geostat",
                                ),
                                assumed="fixed",
                                example=Formula(
                                    (
                                        "pick(['vehicle', 'ship', 'aircraft', 'aircraft_belly', "
                                        "'satellite_orbit'] if platform_is_mobile else ['fixed', "
                                        "'vehicle', 'ship'])"
                                    ),
                                    lambda s: s.pick(
                                        [
                                            "vehicle",
                                            "ship",
                                            "aircraft",
                                            "aircraft_belly",
                                            "satellite_orbit",
                                        ]
                                        if s.find("platform_is_mobile")
                                        else ["fixed", "vehicle", "ship"]
                                    ),
                                ),
                            ),
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "instrument_type",
                    "instrument_type",
                    doc="The kind of instrument.",
                    source="section 4.3; Table 301-4a",
                    layout="variable",
                    types=("string", "char"),
                    dims=((),),
                    label="type_of_instrument",
                    one_of=("radar", "lidar"),
                    assumed="radar",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "instrument_type",
                                "instrument_type",
                                doc="The kind of instrument.",
                                source="section 4.3; Table 301-4a",
                                layout="variable",
                                required=ALWAYS,
                                types=("string",),
                                dims=((),),
                                label="type_of_instrument",
                                one_of=("radar", "lidar"),
                                assumed="radar",
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "instrument_type",
                                "instrument_type",
                                doc="The kind of instrument.",
                                source="section 4.3; Table 301-4a",
                                layout="variable",
                                types=("string",),
                                dims=((),),
                                label="type_of_instrument",
                                one_of=("radar", "lidar"),
                                assumed="radar",
                            ),
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "primary_axis",
                    "primary_axis",
                    doc="The axis about which the antenna turns.",
                    source="section 4.3; Table 301-5a",
                    layout="variable",
                    types=("string", "char"),
                    dims=((),),
                    label="primary_axis_of_rotation",
                    one_of=(
                        "axis_z",
                        "axis_y",
                        "axis_x",
                        "axis_z_prime",
                        "axis_y_prime",
                        "axis_x_prime",
                    ),
                    assumed="axis_z",
                    example=Formula(
                        "'axis_z' if platform_type == 'fixed' else anything()",
                        lambda s: "axis_z"
                        if (s.value(s.find("platform_type")) == "fixed") else s.anything(),
                    ),
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "primary_axis",
                                "primary_axis",
                                doc="The axis about which the antenna turns.",
                                source="section 4.3; Table 301-5a",
                                layout="variable",
                                types=("string",),
                                dims=((),),
                                label="primary_axis_of_rotation",
                                one_of=(
                                    "axis_z",
                                    "axis_y",
                                    "axis_x",
                                    "axis_z_prime",
                                    "axis_y_prime",
                                    "axis_x_prime",
                                ),
                                assumed="axis_z",
                                example=Formula(
                                    "'axis_z' if platform_type == 'fixed' else anything()",
                                    lambda s: "axis_z"
                                    if (s.value(s.find("platform_type")) == "fixed")
                                    else s.anything(),
                                ),
                                affects_reading=True,
                            ),
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "time_coverage_start",
                    "time_coverage_start",
                    doc="The time of the first ray.",
                    source="section 4.3; Table 301-4a",
                    erratum=(
                        "In 2.1 it is a number, but its copy in section 4.1 is text. In Table "
                        "301-4a it is text, but Table 301-4b gives it the units of a number, and "
                        "xarray opens no file that has both. Either form is accepted in both "
                        "versions."
                    ),
                    layout="instant",
                    required=ALWAYS,
                    types=("string", "char"),
                    dims=((),),
                    label="data_volume_start_time_utc",
                    format="utc",
                    default=Formula(
                        "timestamp(min(ray_times))",
                        lambda s: s.timestamp(
                            s.min(
                                [
                                    s.seconds(s.inside(each_sweep, "time", "units")) + each_limit
                                    for each_sweep in s.value(s.find("sweeps"))
                                    for each_limit in [
                                        s.min(s.value(s.inside(each_sweep, "time"))),
                                        s.max(s.value(s.inside(each_sweep, "time"))),
                                    ]
                                ]
                            )
                        ),
                    ),
                    example=Formula("'2024-06-01T08:00:00Z'", lambda s: "2024-06-01T08:00:00Z"),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "time_coverage_start",
                                "time_coverage_start",
                                doc="The time of the first ray.",
                                source="section 4.3; Table 301-4a",
                                erratum=(
                                    "In 2.1 it is a number, but its copy in section 4.1 is text. "
                                    "In Table 301-4a it is text, but Table 301-4b gives it the "
                                    "units of a number, and xarray opens no file that has both. "
                                    "Either form is accepted in both versions."
                                ),
                                layout="instant",
                                required=ALWAYS,
                                types=("string", "f64"),
                                dims=((),),
                                label="data_volume_start_time_utc",
                                format="utc",
                                default=Formula(
                                    "timestamp(min(ray_times))",
                                    lambda s: s.timestamp(
                                        s.min(
                                            [
                                                s.seconds(s.inside(each_sweep, "time", "units"))
                                                + each_limit
                                                for each_sweep in s.value(s.find("sweeps"))
                                                for each_limit in [
                                                    s.min(s.value(s.inside(each_sweep, "time"))),
                                                    s.max(s.value(s.inside(each_sweep, "time"))),
                                                ]
                                            ]
                                        )
                                    ),
                                ),
                                example=Formula(
                                    "'2024-06-01T08:00:00Z'",
                                    lambda s: "2024-06-01T08:00:00Z",
                                ),
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "time_coverage_start",
                                "time_coverage_start",
                                doc="The time of the first ray.",
                                source="section 4.3; Table 301-4a",
                                erratum=(
                                    "In 2.1 it is a number, but its copy in section 4.1 is text. "
                                    "In Table 301-4a it is text, but Table 301-4b gives it the "
                                    "units of a number, and xarray opens no file that has both. "
                                    "Either form is accepted in both versions."
                                ),
                                layout="instant",
                                required=ALWAYS,
                                types=("string", "f64"),
                                dims=((),),
                                label="data_volume_start_time_utc",
                                format="utc",
                                default=Formula(
                                    "first_second",
                                    lambda s: s.seconds(
                                        s.timestamp(
                                            s.min(
                                                [
                                                    s.seconds(s.inside(each_sweep, "time", "units"))
                                                    + each_limit
                                                    for each_sweep in s.value(s.find("sweeps"))
                                                    for each_limit in [
                                                        s.min(
                                                            s.value(s.inside(each_sweep, "time"))
                                                        ),
                                                        s.max(
                                                            s.value(s.inside(each_sweep, "time"))
                                                        ),
                                                    ]
                                                ]
                                            )
                                        )
                                    ),
                                ),
                                example=Formula(
                                    "'2024-06-01T08:00:00Z'",
                                    lambda s: "2024-06-01T08:00:00Z",
                                ),
                            ),
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "time_coverage_end",
                    "time_coverage_end",
                    doc="The time of the last ray.",
                    source="section 4.3; Table 301-4a",
                    erratum=(
                        "In 2.1 it is a number, but its copy in section 4.1 is text. In Table "
                        "301-4a it is text, but Table 301-4b gives it the units of a number, and "
                        "xarray opens no file that has both. Either form is accepted in both "
                        "versions."
                    ),
                    layout="instant",
                    required=ALWAYS,
                    types=("string", "char"),
                    dims=((),),
                    label="data_volume_end_time_utc",
                    format="utc",
                    default=Formula(
                        "timestamp(max(ray_times))",
                        lambda s: s.timestamp(
                            s.max(
                                [
                                    s.seconds(s.inside(each_sweep, "time", "units")) + each_limit
                                    for each_sweep in s.value(s.find("sweeps"))
                                    for each_limit in [
                                        s.min(s.value(s.inside(each_sweep, "time"))),
                                        s.max(s.value(s.inside(each_sweep, "time"))),
                                    ]
                                ]
                            )
                        ),
                    ),
                    example=Formula("'2024-06-01T08:00:05Z'", lambda s: "2024-06-01T08:00:05Z"),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "time_coverage_end",
                                "time_coverage_end",
                                doc="The time of the last ray.",
                                source="section 4.3; Table 301-4a",
                                erratum=(
                                    "In 2.1 it is a number, but its copy in section 4.1 is text. "
                                    "In Table 301-4a it is text, but Table 301-4b gives it the "
                                    "units of a number, and xarray opens no file that has both. "
                                    "Either form is accepted in both versions."
                                ),
                                layout="instant",
                                required=ALWAYS,
                                types=("string", "f64"),
                                dims=((),),
                                label="data_volume_end_time_utc",
                                format="utc",
                                default=Formula(
                                    "timestamp(max(ray_times))",
                                    lambda s: s.timestamp(
                                        s.max(
                                            [
                                                s.seconds(s.inside(each_sweep, "time", "units"))
                                                + each_limit
                                                for each_sweep in s.value(s.find("sweeps"))
                                                for each_limit in [
                                                    s.min(s.value(s.inside(each_sweep, "time"))),
                                                    s.max(s.value(s.inside(each_sweep, "time"))),
                                                ]
                                            ]
                                        )
                                    ),
                                ),
                                example=Formula(
                                    "'2024-06-01T08:00:05Z'",
                                    lambda s: "2024-06-01T08:00:05Z",
                                ),
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "time_coverage_end",
                                "time_coverage_end",
                                doc="The time of the last ray.",
                                source="section 4.3; Table 301-4a",
                                erratum=(
                                    "In 2.1 it is a number, but its copy in section 4.1 is text. "
                                    "In Table 301-4a it is text, but Table 301-4b gives it the "
                                    "units of a number, and xarray opens no file that has both. "
                                    "Either form is accepted in both versions."
                                ),
                                layout="instant",
                                required=ALWAYS,
                                types=("string", "f64"),
                                dims=((),),
                                label="data_volume_end_time_utc",
                                format="utc",
                                default=Formula(
                                    "last_second",
                                    lambda s: s.seconds(
                                        s.timestamp(
                                            s.max(
                                                [
                                                    s.seconds(s.inside(each_sweep, "time", "units"))
                                                    + each_limit
                                                    for each_sweep in s.value(s.find("sweeps"))
                                                    for each_limit in [
                                                        s.min(
                                                            s.value(s.inside(each_sweep, "time"))
                                                        ),
                                                        s.max(
                                                            s.value(s.inside(each_sweep, "time"))
                                                        ),
                                                    ]
                                                ]
                                            )
                                        )
                                    ),
                                ),
                                example=Formula(
                                    "'2024-06-01T08:00:05Z'",
                                    lambda s: "2024-06-01T08:00:05Z",
                                ),
                            ),
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "latitude",
                    "latitude",
                    doc="Of the instrument.",
                    source="section 4.3; Table 301-4a",
                    layout="variable",
                    required=ALWAYS,
                    types=("f64",),
                    dims=((),),
                    unit="degrees_north",
                    label="latitude",
                    low=Formula("-90", lambda s: -90),
                    high=Formula("90", lambda s: 90),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "longitude",
                    "longitude",
                    doc="Of the instrument.",
                    source="section 4.3; Table 301-4a",
                    layout="variable",
                    required=ALWAYS,
                    types=("f64",),
                    dims=((),),
                    unit="degrees_east",
                    label="longitude",
                    low=Formula("-180", lambda s: -180),
                    high=Formula("360", lambda s: 360),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "altitude",
                    "altitude",
                    doc="Of the antenna's pivot above sea level.",
                    source="section 4.3; Table 301-4a",
                    layout="variable",
                    required=ALWAYS,
                    types=("f64",),
                    dims=((),),
                    unit="meters",
                    label="altitude",
                    affects_reading=True,
                    possible=(-500.0, 40000000.0),
                ),
                Item(
                    "variable",
                    "altitude_agl",
                    "altitude_agl",
                    doc="The same above the ground.",
                    source="section 4.3; Table 301-5a",
                    layout="variable",
                    types=("f64",),
                    dims=((),),
                    unit="meters",
                    label="altitude_above_ground_level",
                    possible=(-500.0, 40000000.0),
                ),
                Item(
                    "variable",
                    "status_str",
                    "status_str",
                    doc="The instrument's status.",
                    source="section 4.3; Table 301-5a",
                    aliases=("status_xml",),
                    layout="variable",
                    types=("string", "char"),
                    dims=((),),
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "status_str",
                                "status_str",
                                doc="The instrument's status.",
                                source="section 4.3; Table 301-5a",
                                aliases=("status_xml",),
                                layout="variable",
                                types=("string",),
                                dims=((),),
                                other_names=("status_xml",),
                            ),
                        ),
                        (
                            ("2.0", "2.1", "FM301"),
                            Item(
                                "variable",
                                "status_xml",
                                "status_str",
                                doc="The instrument's status.",
                                source="section 4.3; Table 301-5a",
                                aliases=("status_str",),
                                layout="variable",
                                types=("string", "char"),
                                dims=((),),
                                other_names=("status_str",),
                            ),
                        ),
                    ),
                    other_names=("status_xml",),
                ),
                Item(
                    "variable",
                    "frequency",
                    "frequency",
                    doc="The transmitted frequencies.",
                    source="section 4.3",
                    layout="variable",
                    versions=("2.0",),
                    replaced_by="the frequency of each sweep",
                    types=("f32",),
                    dims=(("frequency",),),
                    unit="s-1",
                    label="radiation_frequency",
                    example=Formula(
                        "full([first(size('frequency'), 1)], 5600000000.0)",
                        lambda s: s.full(
                            [s.first(lambda: s.size("frequency"), lambda: 1)],
                            5600000000.0,
                        ),
                    ),
                    possible=(1000000.0, 3000000000000000.0),
                ),
                Item(
                    "group",
                    "sweep_{n}",
                    "sweeps",
                    doc="The sweeps. Only FM 301 prescribes their names.",
                    source="section 5; FM 301, sweep groups",
                    layout="sweep",
                    match=Formula(
                        "has(azimuth) or has(elevation) or has(range)",
                        lambda s: s.has(lambda s: s.find("azimuth"))
                        or s.has(lambda s: s.find("elevation"))
                        or s.has(lambda s: s.find("range")),
                    ),
                    first=0,
                    required=ALWAYS,
                ),
                Item(
                    "group",
                    "radar_parameters",
                    "radar_parameters",
                    doc="What holds for the radar.",
                    source="section 7.1; Table 301-12",
                    layout="radar_group",
                ),
                Item(
                    "group",
                    "lidar_parameters",
                    "lidar_parameters",
                    doc="What holds for the lidar.",
                    source="section 7.2; Table 301-13",
                    layout="lidar_group",
                ),
                Item(
                    "group",
                    "radar_calibration",
                    "radar_calibration",
                    doc="The calibrations.",
                    source="section 7.3; Table 301-14",
                    layout="calibration_group",
                ),
                Item(
                    "group",
                    "lidar_calibration",
                    "lidar_calibration",
                    doc="The calibrations of a lidar.",
                    source="section 7.4; FM 301, lidar calibration group",
                    layout="open_group",
                ),
                Item(
                    "group",
                    "georeference_correction",
                    "georeference_correction",
                    doc="Corrections to position and attitude.",
                    source="section 7.5",
                    aliases=("georeferencing_correction",),
                    layout="correction_group",
                    versions=("2.0", "2.1"),
                ),
                Item(
                    "variable",
                    "sweep_group_name",
                    "sweep_group_name",
                    doc="The names of the sweeps' groups, in order.",
                    source="section 4.3",
                    layout="variable",
                    required=ALWAYS,
                    types=("string", "char"),
                    dims=(("sweep",),),
                    default=Formula(
                        "[name(sweep) for sweep in sweeps]",
                        lambda s: [s.name(each_sweep) for each_sweep in s.value(s.find("sweeps"))],
                    ),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "sweep_group_name",
                                "sweep_group_name",
                                doc="The names of the sweeps' groups, in order.",
                                source="section 4.3",
                                layout="variable",
                                types=("string",),
                                dims=(("sweep",),),
                                default=Formula(
                                    "[name(sweep) for sweep in sweeps]",
                                    lambda s: [
                                        s.name(each_sweep)
                                        for each_sweep in s.value(s.find("sweeps"))
                                    ],
                                ),
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "sweep_group_name",
                                "sweep_group_name",
                                doc="The names of the sweeps' groups, in order.",
                                source="section 4.3",
                                layout="variable",
                                required=ALWAYS,
                                types=("string",),
                                dims=(("sweep",),),
                                default=Formula(
                                    "[name(sweep) for sweep in sweeps]",
                                    lambda s: [
                                        s.name(each_sweep)
                                        for each_sweep in s.value(s.find("sweeps"))
                                    ],
                                ),
                            ),
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "sweep_fixed_angle",
                    "sweep_fixed_angle",
                    doc="The fixed angle of each sweep.",
                    source="section 4.3",
                    erratum=(
                        "It is to be copied from an attribute of each sweep, which section 5.3 "
                        "makes a variable."
                    ),
                    layout="variable",
                    required=ALWAYS,
                    types=("f32",),
                    dims=(("sweep",),),
                    unit="degrees",
                    default=Formula(
                        "[sweep.fixed_angle for sweep in sweeps]",
                        lambda s: [
                            s.value(s.inside(each_sweep, "fixed_angle"))
                            for each_sweep in s.value(s.find("sweeps"))
                        ],
                    ),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "sweep_fixed_angle",
                                "sweep_fixed_angle",
                                doc="The fixed angle of each sweep.",
                                source="section 4.3",
                                erratum=(
                                    "It is to be copied from an attribute of each sweep, which "
                                    "section 5.3 makes a variable."
                                ),
                                layout="variable",
                                types=("f32",),
                                dims=(("sweep",),),
                                unit="degrees",
                                default=Formula(
                                    "[sweep.fixed_angle for sweep in sweeps]",
                                    lambda s: [
                                        s.value(s.inside(each_sweep, "fixed_angle"))
                                        for each_sweep in s.value(s.find("sweeps"))
                                    ],
                                ),
                            ),
                        ),
                    ),
                ),
                Item(
                    "dimension",
                    "sweep",
                    "sweep",
                    doc="Sweeps. It is required by the two variables along it.",
                    source="section 4.2",
                    example=Formula("len(sweeps)", lambda s: s.len(s.value(s.find("sweeps")))),
                ),
            ),
            rules=(
                Rule(
                    name="coverage_start_rays",
                    check=Formula(
                        "-5 <= first_ray_time - stated_start <= 3600",
                        lambda s: (-5) <= (
                            s.min(
                                [
                                    s.seconds(s.inside(each_sweep, "time", "units")) + each_limit
                                    for each_sweep in s.value(s.find("sweeps"))
                                    if (s.lower(s.inside(each_sweep, "time", "units"))[:3] == "sec")
                                    for each_times in [
                                        s.without(
                                            s.value(s.inside(each_sweep, "time")),
                                            s.abs(
                                                s.value(s.inside(each_sweep, "time"))
                                                - s.median(s.value(s.inside(each_sweep, "time")))
                                            ) > 86400,
                                        )
                                    ]
                                    for each_limit in [s.min(each_times), s.max(each_times)]
                                ]
                            )
                            - s.first(
                                lambda: s.seconds(s.find("time_coverage_start", "units"))
                                + s.value(s.find("time_coverage_start")),
                                lambda: s.seconds(s.value(s.find("time_coverage_start"))),
                            )
                        ) <= 3600,
                    ),
                    message="it is {stated}, but the first ray is at {ray}",
                    broken_by=(
                        (
                            "time_coverage_start",
                            Formula(
                                "timestamp(first_ray_time - 7200)",
                                lambda s: s.timestamp(
                                    s.min(
                                        [
                                            s.seconds(s.inside(each_sweep, "time", "units"))
                                            + each_limit
                                            for each_sweep in s.value(s.find("sweeps"))
                                            if (
                                                s.lower(
                                                    s.inside(each_sweep, "time", "units")
                                                )[:3] == "sec"
                                            )
                                            for each_times in [
                                                s.without(
                                                    s.value(s.inside(each_sweep, "time")),
                                                    s.abs(
                                                        s.value(s.inside(each_sweep, "time"))
                                                        - s.median(
                                                            s.value(s.inside(each_sweep, "time"))
                                                        )
                                                    ) > 86400,
                                                )
                                            ]
                                            for each_limit in [s.min(each_times), s.max(each_times)]
                                        ]
                                    )
                                    - 7200
                                ),
                            ),
                        ),
                    ),
                    when=Formula(
                        "coverage_in_order",
                        lambda s: s.first(
                            lambda: s.seconds(s.find("time_coverage_start", "units"))
                            + s.value(s.find("time_coverage_start")),
                            lambda: s.seconds(s.value(s.find("time_coverage_start"))),
                        ) <= s.first(lambda: s.seconds(s.find("time_coverage_end", "units")) + s.value(s.find("time_coverage_end")), lambda: s.seconds(s.value(s.find("time_coverage_end")))),
                    ),
                    at="time_coverage_start",
                    severity="warning",
                    source="section 4.3",
                    shows=(
                        (
                            "stated",
                            Formula(
                                "timestamp(stated_start)",
                                lambda s: s.timestamp(
                                    s.first(
                                        lambda: s.seconds(s.find("time_coverage_start", "units"))
                                        + s.value(s.find("time_coverage_start")),
                                        lambda: s.seconds(s.value(s.find("time_coverage_start"))),
                                    )
                                ),
                            ),
                        ),
                        (
                            "ray",
                            Formula(
                                "timestamp(first_ray_time)",
                                lambda s: s.timestamp(
                                    s.min(
                                        [
                                            s.seconds(s.inside(each_sweep, "time", "units"))
                                            + each_limit
                                            for each_sweep in s.value(s.find("sweeps"))
                                            if (
                                                s.lower(
                                                    s.inside(each_sweep, "time", "units")
                                                )[:3] == "sec"
                                            )
                                            for each_times in [
                                                s.without(
                                                    s.value(s.inside(each_sweep, "time")),
                                                    s.abs(
                                                        s.value(s.inside(each_sweep, "time"))
                                                        - s.median(
                                                            s.value(s.inside(each_sweep, "time"))
                                                        )
                                                    ) > 86400,
                                                )
                                            ]
                                            for each_limit in [s.min(each_times), s.max(each_times)]
                                        ]
                                    )
                                ),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="coverage_end_rays",
                    check=Formula(
                        "-5 <= stated_end - last_ray_time <= 3600",
                        lambda s: (-5) <= (
                            s.first(
                                lambda: s.seconds(s.find("time_coverage_end", "units"))
                                + s.value(s.find("time_coverage_end")),
                                lambda: s.seconds(s.value(s.find("time_coverage_end"))),
                            )
                            - s.max(
                                [
                                    s.seconds(s.inside(each_sweep, "time", "units")) + each_limit
                                    for each_sweep in s.value(s.find("sweeps"))
                                    if (s.lower(s.inside(each_sweep, "time", "units"))[:3] == "sec")
                                    for each_times in [
                                        s.without(
                                            s.value(s.inside(each_sweep, "time")),
                                            s.abs(
                                                s.value(s.inside(each_sweep, "time"))
                                                - s.median(s.value(s.inside(each_sweep, "time")))
                                            ) > 86400,
                                        )
                                    ]
                                    for each_limit in [s.min(each_times), s.max(each_times)]
                                ]
                            )
                        ) <= 3600,
                    ),
                    message="it is {stated}, but the last ray is at {ray}",
                    broken_by=(
                        (
                            "time_coverage_end",
                            Formula(
                                "timestamp(last_ray_time + 7200)",
                                lambda s: s.timestamp(
                                    s.max(
                                        [
                                            s.seconds(s.inside(each_sweep, "time", "units"))
                                            + each_limit
                                            for each_sweep in s.value(s.find("sweeps"))
                                            if (
                                                s.lower(
                                                    s.inside(each_sweep, "time", "units")
                                                )[:3] == "sec"
                                            )
                                            for each_times in [
                                                s.without(
                                                    s.value(s.inside(each_sweep, "time")),
                                                    s.abs(
                                                        s.value(s.inside(each_sweep, "time"))
                                                        - s.median(
                                                            s.value(s.inside(each_sweep, "time"))
                                                        )
                                                    ) > 86400,
                                                )
                                            ]
                                            for each_limit in [s.min(each_times), s.max(each_times)]
                                        ]
                                    )
                                    + 7200
                                ),
                            ),
                        ),
                    ),
                    when=Formula(
                        "coverage_in_order",
                        lambda s: s.first(
                            lambda: s.seconds(s.find("time_coverage_start", "units"))
                            + s.value(s.find("time_coverage_start")),
                            lambda: s.seconds(s.value(s.find("time_coverage_start"))),
                        ) <= s.first(lambda: s.seconds(s.find("time_coverage_end", "units")) + s.value(s.find("time_coverage_end")), lambda: s.seconds(s.value(s.find("time_coverage_end")))),
                    ),
                    at="time_coverage_end",
                    severity="warning",
                    source="section 4.3",
                    shows=(
                        (
                            "stated",
                            Formula(
                                "timestamp(stated_end)",
                                lambda s: s.timestamp(
                                    s.first(
                                        lambda: s.seconds(s.find("time_coverage_end", "units"))
                                        + s.value(s.find("time_coverage_end")),
                                        lambda: s.seconds(s.value(s.find("time_coverage_end"))),
                                    )
                                ),
                            ),
                        ),
                        (
                            "ray",
                            Formula(
                                "timestamp(last_ray_time)",
                                lambda s: s.timestamp(
                                    s.max(
                                        [
                                            s.seconds(s.inside(each_sweep, "time", "units"))
                                            + each_limit
                                            for each_sweep in s.value(s.find("sweeps"))
                                            if (
                                                s.lower(
                                                    s.inside(each_sweep, "time", "units")
                                                )[:3] == "sec"
                                            )
                                            for each_times in [
                                                s.without(
                                                    s.value(s.inside(each_sweep, "time")),
                                                    s.abs(
                                                        s.value(s.inside(each_sweep, "time"))
                                                        - s.median(
                                                            s.value(s.inside(each_sweep, "time"))
                                                        )
                                                    ) > 86400,
                                                )
                                            ]
                                            for each_limit in [s.min(each_times), s.max(each_times)]
                                        ]
                                    )
                                ),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="fixed_angle_list",
                    check=Formula(
                        (
                            "close(turn(in_unit(sweep_fixed_angle, 'degrees') - listed_angles), 0, "
                            "0.05) if len(listed_angles) == len(sweep_fixed_angle) else true"
                        ),
                        lambda s: s.close(
                            s.turn(
                                s.in_unit(s.find("sweep_fixed_angle"), "degrees")
                                - [
                                    s.in_unit(s.inside(each_sweep, "fixed_angle"), "degrees")
                                    for each_word in s.value(s.find("sweep_group_name"))
                                    for each_sweep in s.value(s.find("sweeps"))
                                    if (s.name(each_sweep) == s.value(each_word))
                                ]
                            ),
                            0,
                            0.05,
                        )
                        if (
                            s.len(
                                [
                                    s.in_unit(s.inside(each_sweep, "fixed_angle"), "degrees")
                                    for each_word in s.value(s.find("sweep_group_name"))
                                    for each_sweep in s.value(s.find("sweeps"))
                                    if (s.name(each_sweep) == s.value(each_word))
                                ]
                            ) == s.len(s.value(s.find("sweep_fixed_angle")))
                        )
                        else True,
                    ),
                    message=(
                        "it is {listed} degrees for {sweep}, but that group's own fixed angle is "
                        "{own}"
                    ),
                    broken_by=(
                        (
                            "sweep_fixed_angle",
                            Formula(
                                "sweep_fixed_angle + 1",
                                lambda s: s.value(s.find("sweep_fixed_angle")) + 1,
                            ),
                        ),
                    ),
                    at="sweep_fixed_angle",
                    severity="warning",
                    source="section 4.3",
                    shows=(
                        (
                            "listed",
                            Formula(
                                "in_unit(sweep_fixed_angle, 'degrees')",
                                lambda s: s.in_unit(s.find("sweep_fixed_angle"), "degrees"),
                            ),
                        ),
                        (
                            "sweep",
                            Formula(
                                "sweep_group_name",
                                lambda s: s.value(s.find("sweep_group_name")),
                            ),
                        ),
                        (
                            "own",
                            Formula(
                                "listed_angles",
                                lambda s: [
                                    s.in_unit(s.inside(each_sweep, "fixed_angle"), "degrees")
                                    for each_word in s.value(s.find("sweep_group_name"))
                                    for each_sweep in s.value(s.find("sweeps"))
                                    if (s.name(each_sweep) == s.value(each_word))
                                ],
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="cfradial_convention",
                    check=Formula(
                        "'cf/radial' in lower(Conventions)",
                        lambda s: "cf/radial" in s.lower(s.find("Conventions")),
                    ),
                    message="it must name Cf/Radial",
                    broken_by=(("Conventions", Formula("'CF-1.7'", lambda s: "CF-1.7")),),
                    at="Conventions",
                    source="section 4.1; Table 301-2",
                    versions=("2.0", "2.1"),
                ),
                Rule(
                    name="wmo_convention",
                    check=Formula(
                        (
                            "'WMO CF-1.0' in convention_words and any([matches(word, 'cf_version') "
                            "for word in convention_words])"
                        ),
                        lambda s: ("WMO CF-1.0" in s.split(s.find("Conventions"), ","))
                        and s.any(
                            [
                                s.matches(each_word, "cf_version")
                                for each_word in s.split(s.find("Conventions"), ",")
                            ]
                        ),
                    ),
                    message=(
                        "it must list WMO CF-1.0, and CF-1.8 or a later CF, with commas between "
                        "them"
                    ),
                    broken_by=(("Conventions", Formula("'CF-1.8'", lambda s: "CF-1.8")),),
                    at="Conventions",
                    source="section 4.1; Table 301-2",
                    versions=("FM301",),
                ),
                Rule(
                    name="mobile_platform",
                    check=Formula(
                        "not platform_is_mobile",
                        lambda s: not s.find("platform_is_mobile"),
                    ),
                    message="FM 301 is not for platforms that move; CfRadial 2.1 is",
                    broken_by=(("platform_is_mobile", ALWAYS),),
                    at="platform_is_mobile",
                    source="Table 301-1",
                    versions=("FM301",),
                ),
                Rule(
                    name="platform_motion",
                    check=Formula(
                        (
                            "platform_type != 'fixed' if platform_is_mobile else platform_type[:8] "
                            "!= 'aircraft' and platform_type != 'satellite_orbit'"
                        ),
                        lambda s: (s.value(s.find("platform_type")) != "fixed")
                        if s.find("platform_is_mobile")
                        else (s.value(s.find("platform_type"))[:8] != "aircraft")
                        and (s.value(s.find("platform_type")) != "satellite_orbit"),
                    ),
                    message="the platform is {platform}, but platform_is_mobile {mobile}",
                    broken_by=(
                        (
                            "platform_type",
                            Formula(
                                "'fixed' if platform_is_mobile else 'aircraft'",
                                lambda s: "fixed" if s.find("platform_is_mobile") else "aircraft",
                            ),
                        ),
                    ),
                    when=Formula(
                        "has(platform_type)",
                        lambda s: s.has(lambda s: s.find("platform_type")),
                    ),
                    at="platform_type",
                    severity="warning",
                    source="section 4.3; Table 301-1",
                    shows=(
                        (
                            "platform",
                            Formula("platform_type", lambda s: s.value(s.find("platform_type"))),
                        ),
                        (
                            "mobile",
                            Formula(
                                (
                                    "'is true' if platform_is_mobile else 'is false' if "
                                    "has(platform_is_mobile) else 'is absent, which means false'"
                                ),
                                lambda s: "is true"
                                if s.find("platform_is_mobile") else "is false"
                                if s.has(lambda s: s.find("platform_is_mobile"))
                                else "is absent, which means false",
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="platform_axis",
                    check=Formula(
                        (
                            "primary_axis[:6] == 'axis_y' if platform_type == 'aircraft_tail' else "
                            "primary_axis[:6] == 'axis_z'"
                        ),
                        lambda s: (s.value(s.find("primary_axis"))[:6] == "axis_y")
                        if (s.value(s.find("platform_type")) == "aircraft_tail")
                        else s.value(s.find("primary_axis"))[:6] == "axis_z",
                    ),
                    message=(
                        "the antenna of the platform {platform} turns about {usual}, but the "
                        "primary axis is {axis}"
                    ),
                    broken_by=(("primary_axis", Formula("'axis_x'", lambda s: "axis_x")),),
                    when=Formula(
                        (
                            "platform_type in ['aircraft_tail', 'aircraft_nose'] or (platform_type "
                            "== 'fixed' and (not platform_is_mobile))"
                        ),
                        lambda s: (
                            s.value(s.find("platform_type")) in ["aircraft_tail", "aircraft_nose"]
                        )
                        or (
                            (s.value(s.find("platform_type")) == "fixed")
                            and (not s.find("platform_is_mobile"))
                        ),
                    ),
                    at="primary_axis",
                    severity="warning",
                    source="Table 9.1",
                    shows=(
                        (
                            "platform",
                            Formula("platform_type", lambda s: s.value(s.find("platform_type"))),
                        ),
                        (
                            "axis",
                            Formula("primary_axis", lambda s: s.value(s.find("primary_axis"))),
                        ),
                        (
                            "usual",
                            Formula(
                                (
                                    "'axis_y or axis_y_prime' if platform_type == 'aircraft_tail' "
                                    "else 'axis_z'"
                                ),
                                lambda s: "axis_y or axis_y_prime"
                                if (s.value(s.find("platform_type")) == "aircraft_tail")
                                else "axis_z",
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="sweep_names",
                    check=Formula(
                        (
                            "all([matches(name(sweep), 'sweep_name') and number(name(sweep)[6:]) < "
                            "total and first(all(sweep.sweep_number == number(name(sweep)[6:])), "
                            "true) for total in [len(sweeps)] for sweep in sweeps])"
                        ),
                        lambda s: s.all(
                            [
                                s.matches(s.name(each_sweep), "sweep_name")
                                and (s.number(s.name(each_sweep)[6:]) < each_total)
                                and s.first(
                                    lambda: s.all(
                                        s.value(
                                            s.inside(each_sweep, "sweep_number")
                                        ) == s.number(s.name(each_sweep)[6:])
                                    ),
                                    lambda: True,
                                )
                                for each_total in [s.len(s.value(s.find("sweeps")))]
                                for each_sweep in s.value(s.find("sweeps"))
                            ]
                        ),
                    ),
                    message=(
                        "the sweeps' groups must be named sweep_0, sweep_1 and so on, each by its "
                        "sweep_number"
                    ),
                    broken_by=(("sweeps.sweep_number", Formula("99", lambda s: 99)),),
                    source="FM 301, sweep groups",
                    versions=("FM301",),
                ),
                Rule(
                    name="sweep_list",
                    check=Formula(
                        (
                            "len(sweep_group_name) == len(sweeps) and all([name(sweep) in "
                            "sweep_group_name for sweep in sweeps])"
                        ),
                        lambda s: (
                            s.len(
                                s.value(s.find("sweep_group_name"))
                            ) == s.len(s.value(s.find("sweeps")))
                        )
                        and s.all(
                            [
                                s.name(each_sweep) in s.value(s.find("sweep_group_name"))
                                for each_sweep in s.value(s.find("sweeps"))
                            ]
                        ),
                    ),
                    message="it must name each group that holds a sweep, and no other",
                    broken_by=(
                        (
                            "sweep_group_name",
                            Formula(
                                "[word + '_' for word in sweep_group_name]",
                                lambda s: [
                                    s.value(each_word) + "_"
                                    for each_word in s.value(s.find("sweep_group_name"))
                                ],
                            ),
                        ),
                    ),
                    at="sweep_group_name",
                    source="section 4.3",
                ),
            ),
            doc="A CfRadial 2 file.",
            source="section 4; FM 301, root group",
        ),
        "variable": Layout(
            name="variable",
            items=(
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="CF; Tables 301-4b to 301-7b",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="Its units, which the builder takes from the variable's row.",
                    source="CF; Tables 301-4b to 301-7b",
                    when=Formula(
                        "name(this) == 'volume_number'",
                        lambda s: s.name(s.view) == "volume_number",
                    ),
                    types=("text",),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "units",
                                "units",
                                doc="Its units, which the builder takes from the variable's row.",
                                source="CF; Tables 301-4b to 301-7b",
                                required=Formula(
                                    "needs_units",
                                    lambda s: (
                                        s.name(s.view) in [
                                            "latitude",
                                            "longitude",
                                            "altitude",
                                            "altitude_agl",
                                        ]
                                    )
                                    or (s.name(s.view) in ["frequency", "fixed_angle"]),
                                ),
                                when=Formula(
                                    "name(this) == 'volume_number' or needs_units",
                                    lambda s: (s.name(s.view) == "volume_number")
                                    or (
                                        (
                                            s.name(s.view) in [
                                                "latitude",
                                                "longitude",
                                                "altitude",
                                                "altitude_agl",
                                            ]
                                        )
                                        or (s.name(s.view) in ["frequency", "fixed_angle"])
                                    ),
                                ),
                                types=("text",),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "_FillValue",
                    "fill_value",
                    doc="The code for no value.",
                    source="CF; Tables 301-4b to 301-7b",
                    when=Formula("type(this) == 'f64'", lambda s: s.type(s.view) == "f64"),
                    types=("same",),
                    example=Formula("-9999", lambda s: -9999),
                ),
                Item(
                    "attribute",
                    "standard_name",
                    "standard_name",
                    doc="Its CF name.",
                    source="CF; Tables 301-4b to 301-7b",
                    erratum=(
                        "Table 301-4b misspells the altitude's as "
                        "height_above_reference_elliposid, and either spelling is accepted. Table "
                        "301-4a measures that altitude from sea level, not from the ellipsoid."
                    ),
                    when=Formula(
                        "name(this) == 'volume_number'",
                        lambda s: s.name(s.view) == "volume_number",
                    ),
                    types=("text",),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "standard_name",
                                "standard_name",
                                doc="Its CF name.",
                                source="CF; Tables 301-4b to 301-7b",
                                erratum=(
                                    "Table 301-4b misspells the altitude's as "
                                    "height_above_reference_elliposid, and either spelling is "
                                    "accepted. Table 301-4a measures that altitude from sea level, "
                                    "not from the ellipsoid."
                                ),
                                required=ALWAYS,
                                when=Formula(
                                    "is_position",
                                    lambda s: s.name(s.view) in [
                                        "latitude",
                                        "longitude",
                                        "altitude",
                                        "altitude_agl",
                                    ],
                                ),
                                types=("text",),
                                equals=Formula(
                                    (
                                        "anything() if not is_position or first(standard_name == "
                                        "'height_above_reference_elliposid', false) else "
                                        "'height_above_reference_ellipsoid' if name(this) == "
                                        "'altitude' else 'height' if name(this) == 'altitude_agl' "
                                        "else name(this)"
                                    ),
                                    lambda s: s.anything()
                                    if (
                                        (
                                            not (
                                                s.name(s.view) in [
                                                    "latitude",
                                                    "longitude",
                                                    "altitude",
                                                    "altitude_agl",
                                                ]
                                            )
                                        )
                                        or s.first(
                                            lambda: s.find(
                                                "standard_name"
                                            ) == "height_above_reference_elliposid",
                                            lambda: False,
                                        )
                                    )
                                    else "height_above_reference_ellipsoid"
                                    if (s.name(s.view) == "altitude") else "height"
                                    if (s.name(s.view) == "altitude_agl") else s.name(s.view),
                                ),
                            ),
                        ),
                    ),
                ),
            ),
            doc="A variable of metadata.",
            source="CF; Tables 301-4b to 301-7b",
            of_variable=True,
        ),
        "instant": Layout(
            name="instant",
            items=(
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="CF; Tables 301-4b to 301-7b",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="The time from which a number counts.",
                    source="section 4.3; Tables 301-4b and 301-14b",
                    required=ALWAYS,
                    when=Formula("is_number", lambda s: s.type(s.view)[0] in ["f", "i", "u"]),
                    types=("text",),
                    default=Formula(
                        "'seconds since 1970-01-01T00:00:00Z'",
                        lambda s: "seconds since 1970-01-01T00:00:00Z",
                    ),
                ),
                Item(
                    "attribute",
                    "_FillValue",
                    "fill_value",
                    doc="The code for no value.",
                    source="CF; Tables 301-4b to 301-7b",
                    when=Formula("type(this) == 'f64'", lambda s: s.type(s.view) == "f64"),
                    types=("same",),
                    example=Formula("-9999", lambda s: -9999),
                ),
                Item(
                    "attribute",
                    "standard_name",
                    "standard_name",
                    doc="Its CF name.",
                    source="section 4.3; Tables 301-4b and 301-14b",
                    when=Formula(
                        "name(this) == 'volume_number'",
                        lambda s: s.name(s.view) == "volume_number",
                    ),
                    types=("text",),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "standard_name",
                                "standard_name",
                                doc="Its CF name.",
                                source="section 4.3; Tables 301-4b and 301-14b",
                                required=ALWAYS,
                                when=Formula(
                                    "name(this) != 'time'",
                                    lambda s: s.name(s.view) != "time",
                                ),
                                types=("text",),
                                equals=Formula("'time'", lambda s: "time"),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "calendar",
                    "calendar",
                    doc="The calendar.",
                    source="section 4.3; Tables 301-4b and 301-14b",
                    types=("text",),
                    example=Formula("'standard'", lambda s: "standard"),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "calendar",
                                "calendar",
                                doc="The calendar.",
                                source="section 4.3; Tables 301-4b and 301-14b",
                                required=ALWAYS,
                                when=Formula(
                                    "name(this) != 'time'",
                                    lambda s: s.name(s.view) != "time",
                                ),
                                types=("text",),
                                default=Formula("'standard'", lambda s: "standard"),
                                example=Formula("'standard'", lambda s: "standard"),
                            ),
                        ),
                    ),
                ),
            ),
            rules=(
                Rule(
                    name="time_origin",
                    check=Formula(
                        "matches(units, 'seconds_since_utc')",
                        lambda s: s.matches(s.find("units"), "seconds_since_utc"),
                    ),
                    message="it must be seconds since a time as yyyy-mm-ddThh:mm:ssZ",
                    broken_by=(("units", Formula("'seconds'", lambda s: "seconds")),),
                    when=Formula(
                        "is_number and has(units)",
                        lambda s: (s.type(s.view)[0] in ["f", "i", "u"])
                        and s.has(lambda s: s.find("units")),
                    ),
                    at="units",
                    source="section 4.3; Tables 301-4b and 301-14b",
                ),
            ),
            doc="A time, as text or as a number.",
            source="section 4.3; Tables 301-4b and 301-14b",
            of_variable=True,
        ),
        "sweep": Layout(
            name="sweep",
            items=(
                Item(
                    "dimension",
                    "time",
                    "time",
                    doc="Rays.",
                    source="section 5.1; FM 301, sweep groups",
                    required=ALWAYS,
                    example=Formula("pick([2, 4, 6])", lambda s: s.pick([2, 4, 6])),
                ),
                Item(
                    "dimension",
                    "range",
                    "range",
                    doc="Gates.",
                    source="section 5.1; FM 301, sweep groups",
                    required=ALWAYS,
                ),
                Item(
                    "variable",
                    "time",
                    "time",
                    doc="The middle of each ray.",
                    source="section 5.2; Table 301-6a",
                    layout="time",
                    required=ALWAYS,
                    types=("f64",),
                    dims=(("time",),),
                    example=Formula(
                        "count(size('time')) + 0.5",
                        lambda s: s.count(s.size("time")) + 0.5,
                    ),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "range",
                    "range",
                    doc="The centre of each gate.",
                    source="section 5.2; Table 301-6a",
                    erratum=(
                        "In beam swinging, WindCube lidars give each ray its own ranges. Such "
                        "files are read, but no version allows them."
                    ),
                    layout="range",
                    required=ALWAYS,
                    types=("f32",),
                    dims=(("range",), ("time", "range*")),
                    example=Formula(
                        "125 + 250 * count(size('range'))",
                        lambda s: 125 + (250 * s.count(s.size("range"))),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "azimuth",
                    "azimuth",
                    doc="From true north, at the middle of the ray.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    aliases=("azimut", "Azimuth", "Azimut", "azimuth_angle", "azimuth_deg"),
                    layout="azimuth",
                    required=ALWAYS,
                    types=("f32",),
                    dims=(("time",),),
                    low=Formula("-360", lambda s: -360),
                    high=Formula("360", lambda s: 360),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "elevation",
                    "elevation",
                    doc="From the horizontal, at the middle of the ray.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    erratum="Table 301-7a measures it from true north.",
                    aliases=("Elevation", "elevation_angle", "elevation_deg"),
                    layout="elevation",
                    required=ALWAYS,
                    types=("f32",),
                    dims=(("time",),),
                    low=Formula("-180", lambda s: -180),
                    high=Formula("360", lambda s: 360),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "scan_rate",
                    "scan_rate",
                    doc="Positive clockwise or upwards.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees per second",
                    label="antenna_angle_scan_rate",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "scan_rate",
                                "scan_rate",
                                doc="Positive clockwise or upwards.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                layout="variable",
                                types=("f32",),
                                dims=(("time",),),
                                unit="degrees/s",
                                label="antenna_angle_scan_rate",
                                possible=(-3600.0, 3600.0),
                            ),
                        ),
                    ),
                    possible=(-3600.0, 3600.0),
                ),
                Item(
                    "variable",
                    "antenna_transition",
                    "antenna_transition",
                    doc="1 while the antenna moves between sweeps.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    layout="variable",
                    types=("i8",),
                    dims=(("time",),),
                    label="antenna_is_in_transition_between_sweeps",
                    one_of=(0, 1),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "georefs_applied",
                    "georefs_applied",
                    doc="1 if azimuth and elevation allow for the platform's attitude.",
                    source="CfRadial 1.5",
                    layout="variable",
                    types=("i8",),
                    dims=(("time",),),
                    one_of=(0, 1),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "sweep_number",
                    "sweep_number",
                    doc="Its place in the volume.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    erratum=(
                        "Table 301-7a puts this one number along range. Either is accepted there."
                    ),
                    aliases=("sweep_index",),
                    layout="variable",
                    required=ALWAYS,
                    types=("i32",),
                    dims=((),),
                    label="sweep_index_number_0_based",
                    low=Formula("0", lambda s: 0),
                    default=Formula(
                        "number(split(name(this), '_')[-1])",
                        lambda s: s.number(s.split(s.name(s.view), "_")[-1]),
                    ),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "sweep_number",
                                "sweep_number",
                                doc="Its place in the volume.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                erratum=(
                                    "Table 301-7a puts this one number along range. Either is "
                                    "accepted there."
                                ),
                                aliases=("sweep_index",),
                                layout="variable",
                                required=ALWAYS,
                                types=("i32",),
                                dims=((), ("range",)),
                                label="sweep_index_number_0_based",
                                low=Formula("0", lambda s: 0),
                                default=Formula(
                                    "number(split(name(this), '_')[-1])",
                                    lambda s: s.number(s.split(s.name(s.view), "_")[-1]),
                                ),
                            ),
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "sweep_mode",
                    "sweep_mode",
                    doc="How the antenna moves.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    layout="variable",
                    required=ALWAYS,
                    types=("string", "char"),
                    dims=((),),
                    label="scan_mode_for_sweep",
                    enum="sweep_mode",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "sweep_mode",
                                "sweep_mode",
                                doc="How the antenna moves.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                layout="variable",
                                required=ALWAYS,
                                types=("string",),
                                dims=((),),
                                label="scan_mode_for_sweep",
                                one_of=(
                                    "sector",
                                    "coplane",
                                    "rhi",
                                    "vertical_pointing",
                                    "idle",
                                    "azimuth_surveillance",
                                    "elevation_surveillance",
                                    "sunscan",
                                    "pointing",
                                    "manual_ppi",
                                    "manual_rhi",
                                    "doppler_beam_swinging",
                                    "complex_trajectory",
                                    "electronic_steering",
                                ),
                                affects_reading=True,
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "sweep_mode",
                                "sweep_mode",
                                doc="How the antenna moves.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                layout="variable",
                                required=ALWAYS,
                                types=("string",),
                                dims=((),),
                                label="scan_mode_for_sweep",
                                enum="sweep_mode",
                                affects_reading=True,
                            ),
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "fixed_angle",
                    "fixed_angle",
                    doc="The intended elevation, or azimuth for an RHI.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    erratum=(
                        "Editions of 2.0 before 2019 call it fixed_angle, and ray_angle_resolution "
                        "ray_angle_res."
                    ),
                    aliases=("sweep_fixed_angle",),
                    layout="variable",
                    required=ALWAYS,
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="target_fixed_angle",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "fixed_angle",
                                "fixed_angle",
                                doc="The intended elevation, or azimuth for an RHI.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                erratum=(
                                    "Editions of 2.0 before 2019 call it fixed_angle, and "
                                    "ray_angle_resolution ray_angle_res."
                                ),
                                aliases=("sweep_fixed_angle",),
                                layout="variable",
                                required=ALWAYS,
                                types=("f32",),
                                dims=((),),
                                unit="degrees",
                                label="target_fixed_angle",
                                other_names=("sweep_fixed_angle",),
                                affects_reading=True,
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "sweep_fixed_angle",
                                "fixed_angle",
                                doc="The intended elevation, or azimuth for an RHI.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                erratum=(
                                    "Editions of 2.0 before 2019 call it fixed_angle, and "
                                    "ray_angle_resolution ray_angle_res."
                                ),
                                aliases=("fixed_angle",),
                                layout="variable",
                                required=ALWAYS,
                                types=("f32",),
                                dims=((),),
                                unit="degrees",
                                label="target_fixed_angle",
                                other_names=("fixed_angle",),
                                affects_reading=True,
                            ),
                        ),
                        (
                            ("2.0", "2.1", "FM301"),
                            Item(
                                "variable",
                                "sweep_fixed_angle",
                                "fixed_angle",
                                doc="The intended elevation, or azimuth for an RHI.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                erratum=(
                                    "Editions of 2.0 before 2019 call it fixed_angle, and "
                                    "ray_angle_resolution ray_angle_res."
                                ),
                                aliases=("fixed_angle",),
                                layout="variable",
                                required=ALWAYS,
                                types=("f32",),
                                dims=((),),
                                unit="degrees",
                                label="target_fixed_angle",
                                affects_reading=True,
                            ),
                        ),
                    ),
                    other_names=("sweep_fixed_angle",),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "target_scan_rate",
                    "target_scan_rate",
                    doc="The intended speed of the antenna.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    erratum="Section 5.3 refers to a section 4.8, which does not exist.",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees per second",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "target_scan_rate",
                                "target_scan_rate",
                                doc="The intended speed of the antenna.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                erratum=(
                                    "Section 5.3 refers to a section 4.8, which does not exist."
                                ),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="degrees/s",
                                possible=(-3600.0, 3600.0),
                            ),
                        ),
                    ),
                    possible=(-3600.0, 3600.0),
                ),
                Item(
                    "variable",
                    "rays_are_indexed",
                    "rays_are_indexed",
                    doc="Whether the angles lie on a regular grid.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    layout="variable",
                    types=("string", "char"),
                    dims=((),),
                    one_of=("true", "false"),
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "rays_are_indexed",
                                "rays_are_indexed",
                                doc="Whether the angles lie on a regular grid.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                layout="variable",
                                types=("string",),
                                dims=((),),
                                one_of=("true", "false"),
                            ),
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "ray_angle_res",
                    "ray_angle_res",
                    doc="The step of that grid.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    aliases=("rays_angle_resolution", "ray_angle_resolution"),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "rays_angle_resolution",
                                "ray_angle_res",
                                doc="The step of that grid.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                aliases=("ray_angle_res", "ray_angle_resolution"),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="degrees",
                                other_names=("ray_angle_res", "ray_angle_resolution"),
                                possible=(0.0, 360.0),
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "ray_angle_resolution",
                                "ray_angle_res",
                                doc="The step of that grid.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                aliases=("ray_angle_res", "rays_angle_resolution"),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="degrees",
                                other_names=("ray_angle_res", "rays_angle_resolution"),
                                possible=(0.0, 360.0),
                            ),
                        ),
                        (
                            ("2.0", "2.1", "FM301"),
                            Item(
                                "variable",
                                "ray_angle_resolution",
                                "ray_angle_res",
                                doc="The step of that grid.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                aliases=("ray_angle_res", "rays_angle_resolution"),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="degrees",
                                other_names=("rays_angle_resolution",),
                                possible=(0.0, 360.0),
                            ),
                        ),
                    ),
                    other_names=("rays_angle_resolution", "ray_angle_resolution"),
                    possible=(0.0, 360.0),
                ),
                Item(
                    "variable",
                    "qc_procedures",
                    "qc_procedures",
                    doc="The quality control applied.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    layout="variable",
                    types=("string", "char"),
                    dims=((),),
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "qc_procedures",
                                "qc_procedures",
                                doc="The quality control applied.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                layout="variable",
                                types=("string",),
                                dims=((),),
                            ),
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "follow_mode",
                    "follow_mode",
                    doc="What the antenna follows.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    erratum=(
                        "Section 5.3 shades it as required, and also says what to assume without "
                        "it. It is taken for required."
                    ),
                    layout="variable",
                    required=ALWAYS,
                    types=("string", "char"),
                    dims=((),),
                    label="follow_mode_for_scan_strategy",
                    one_of=("none", "sun", "vehicle", "aircraft", "target", "manual"),
                    assumed="none",
                    default=Formula("'none'", lambda s: "none"),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "follow_mode",
                                "follow_mode",
                                doc="What the antenna follows.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                erratum=(
                                    "Section 5.3 shades it as required, and also says what to "
                                    "assume without it. It is taken for required."
                                ),
                                layout="variable",
                                required=ALWAYS,
                                types=("string",),
                                dims=((),),
                                label="follow_mode_for_scan_strategy",
                                one_of=("none", "sun", "vehicle", "aircraft", "target", "manual"),
                                assumed="none",
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "follow_mode",
                                "follow_mode",
                                doc="What the antenna follows.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                erratum=(
                                    "Section 5.3 shades it as required, and also says what to "
                                    "assume without it. It is taken for required."
                                ),
                                layout="variable",
                                required=ALWAYS,
                                types=("string",),
                                dims=((),),
                                label="follow_mode_for_scan_strategy",
                                one_of=("none", "sun", "vehicle", "aircraft", "target", "manual"),
                                assumed="none",
                                default=Formula("'none'", lambda s: "none"),
                            ),
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "prt_mode",
                    "prt_mode",
                    doc="The pulsing scheme.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    erratum=(
                        "Section 5.3 shades it as required, and also says what to assume without "
                        "it. It is taken for required."
                    ),
                    layout="variable",
                    required=ALWAYS,
                    types=("string", "char"),
                    dims=((),),
                    label="transmit_pulse_mode",
                    enum="prt_mode",
                    assumed="fixed",
                    default=Formula("'fixed'", lambda s: "fixed"),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "prt_mode",
                                "prt_mode",
                                doc="The pulsing scheme.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                erratum=(
                                    "Section 5.3 shades it as required, and also says what to "
                                    "assume without it. It is taken for required."
                                ),
                                layout="variable",
                                required=ALWAYS,
                                types=("string",),
                                dims=((),),
                                label="transmit_pulse_mode",
                                enum="prt_mode",
                                format="pulsing",
                                assumed="fixed",
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "prt_mode",
                                "prt_mode",
                                doc="The pulsing scheme.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                erratum=(
                                    "Section 5.3 shades it as required, and also says what to "
                                    "assume without it. It is taken for required."
                                ),
                                layout="variable",
                                required=ALWAYS,
                                types=("string",),
                                dims=((),),
                                label="transmit_pulse_mode",
                                enum="prt_mode",
                                assumed="fixed",
                                default=Formula("'fixed'", lambda s: "fixed"),
                            ),
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "polarization_mode",
                    "polarization_mode",
                    doc="The polarisations in use.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    layout="variable",
                    types=("string", "char"),
                    dims=((),),
                    label="transmit_receive_polarization_mode",
                    one_of=("horizontal", "vertical", "hv_alt", "hv_sim", "circular"),
                    assumed="horizontal",
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "polarization_mode",
                                "polarization_mode",
                                doc="The polarisations in use.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                layout="variable",
                                types=("string",),
                                dims=((),),
                                label="transmit_receive_polarization_mode",
                                one_of=("horizontal", "vertical", "hv_alt", "hv_sim", "circular"),
                                assumed="horizontal",
                            ),
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "polarization_sequence",
                    "polarization_sequence",
                    doc=(
                        "H or V for each pulse of a hybrid scheme. The texts have a letter for "
                        "each prt; CfRadial 1's single text is accepted too."
                    ),
                    source="section 5.3; Tables 301-7a and 301-8a",
                    layout="variable",
                    types=("string", "char"),
                    dims=((), ("prt*",)),
                    example=Formula("'HHVV'", lambda s: "HHVV"),
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "polarization_sequence",
                                "polarization_sequence",
                                doc=(
                                    "H or V for each pulse of a hybrid scheme. The texts have a "
                                    "letter for each prt; CfRadial 1's single text is accepted too."
                                ),
                                source="section 5.3; Tables 301-7a and 301-8a",
                                layout="variable",
                                types=("string",),
                                dims=((), ("prt*",)),
                                example=Formula("'HHVV'", lambda s: "HHVV"),
                            ),
                        ),
                    ),
                ),
                Item(
                    "dimension",
                    "frequency",
                    "frequency",
                    doc="Frequencies in use.",
                    source="section 5.1; FM 301, sweep groups",
                ),
                Item(
                    "dimension",
                    "n_prts",
                    "n_prts",
                    doc="Pulse repetition times in the pulsing scheme.",
                    source="CfRadial 1.5",
                ),
                Item(
                    "variable",
                    "frequency",
                    "frequency",
                    doc="The transmitted frequencies.",
                    source="section 5.3; Table 301-6a",
                    erratum=(
                        "Table 301-6b spells its unit \"s -1\", and demands a standard_name but "
                        "gives none."
                    ),
                    layout="variable",
                    versions=("2.1", "FM301"),
                    replaced_by="the frequency of the root",
                    types=("f32",),
                    dims=(("frequency",),),
                    unit="s-1",
                    label="radiation_frequency",
                    example=Formula(
                        "full([first(size('frequency'), 1)], 5600000000.0)",
                        lambda s: s.full(
                            [s.first(lambda: s.size("frequency"), lambda: 1)],
                            5600000000.0,
                        ),
                    ),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "frequency",
                                "frequency",
                                doc="The transmitted frequencies.",
                                source="section 5.3; Table 301-6a",
                                erratum=(
                                    "Table 301-6b spells its unit \"s -1\", and demands a "
                                    "standard_name but gives none."
                                ),
                                layout="variable",
                                required=ALWAYS,
                                versions=("2.1", "FM301"),
                                replaced_by="the frequency of the root",
                                types=("f32",),
                                dims=(("frequency",),),
                                unit="s-1",
                                label="radiation_frequency",
                                example=Formula(
                                    "full([first(size('frequency'), 1)], 5600000000.0)",
                                    lambda s: s.full(
                                        [s.first(lambda: s.size("frequency"), lambda: 1)],
                                        5600000000.0,
                                    ),
                                ),
                                possible=(1000000.0, 3000000000000000.0),
                            ),
                        ),
                    ),
                    possible=(1000000.0, 3000000000000000.0),
                ),
                Item(
                    "variable",
                    "pulse_width",
                    "pulse_width",
                    doc="Length of the pulse.",
                    source="section 5.3; Table 301-8a",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="seconds",
                    label="transmitter_pulse_width",
                    example=Formula(
                        "full([size('time')], 1e-06)",
                        lambda s: s.full([s.size("time")], 1e-06),
                    ),
                    possible=(1e-10, 0.01),
                ),
                Item(
                    "variable",
                    "rx_range_resolution",
                    "rx_range_resolution",
                    doc="Spacing of the receiver's samples before any resampling.",
                    source="section 5.3; Table 301-8a",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters",
                ),
                Item(
                    "variable",
                    "prt",
                    "prt",
                    doc="Time from one pulse to the next.",
                    source="section 5.3; Table 301-8a",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="seconds",
                    label="pulse_repetition_time",
                    example=Formula(
                        "full([size('time')], 0.001)",
                        lambda s: s.full([s.size("time")], 0.001),
                    ),
                    possible=(1e-07, 0.5),
                ),
                Item(
                    "variable",
                    "prt_ratio",
                    "prt_ratio",
                    doc="prt over the second pulse repetition time.",
                    source="section 5.3; Table 301-8a",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    label="multiple_pulse_repetition_frequency_ratio",
                    example=Formula(
                        "full([size('time')], 1)",
                        lambda s: s.full([s.size("time")], 1),
                    ),
                    possible=(0.01, 100.0),
                ),
                Item(
                    "variable",
                    "prt_sequence",
                    "prt_sequence",
                    doc="The times of a scheme that prt and prt_ratio cannot describe.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    layout="variable",
                    types=("f32",),
                    dims=(("time", "prt*"),),
                    unit="seconds",
                ),
                Item(
                    "variable",
                    "nyquist_velocity",
                    "nyquist_velocity",
                    doc="The Nyquist velocity after any unfolding.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters per second",
                    label="unambiguous_doppler_velocity",
                    example=Formula(
                        "full([size('time')], 13.375)",
                        lambda s: s.full([s.size("time")], 13.375),
                    ),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "nyquist_velocity",
                                "nyquist_velocity",
                                doc="The Nyquist velocity after any unfolding.",
                                source="section 5.3; Tables 301-7a and 301-8a",
                                layout="variable",
                                types=("f32",),
                                dims=(("time",),),
                                unit="meters/s",
                                label="unambiguous_doppler_velocity",
                                example=Formula(
                                    "full([size('time')], 13.375)",
                                    lambda s: s.full([s.size("time")], 13.375),
                                ),
                                possible=(0.01, 1000.0),
                            ),
                        ),
                    ),
                    possible=(0.01, 1000.0),
                ),
                Item(
                    "variable",
                    "unambiguous_range",
                    "unambiguous_range",
                    doc="The range of the first trip.",
                    source="section 5.3; Table 301-8a",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters",
                    label="unambiguous_range",
                    example=Formula(
                        "full([size('time')], 150000)",
                        lambda s: s.full([s.size("time")], 150000),
                    ),
                    possible=(1.0, 100000000.0),
                ),
                Item(
                    "variable",
                    "n_samples",
                    "n_samples",
                    doc="The most pulses in any field's estimate.",
                    source="section 5.3; Table 301-8a",
                    layout="variable",
                    types=("i32",),
                    dims=(("time",),),
                    label="number_of_samples_used_to_compute_moments",
                    possible=(1.0, 1000000000.0),
                ),
                Item(
                    "variable",
                    "radar_measured_sky_noise",
                    "radar_measured_sky_noise",
                    doc="Noise with the antenna connected.",
                    source="CfRadial 1.5",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dBm",
                ),
                Item(
                    "variable",
                    "radar_measured_cold_noise",
                    "radar_measured_cold_noise",
                    doc="Noise with the noise source connected but off.",
                    source="CfRadial 1.5",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dBm",
                ),
                Item(
                    "variable",
                    "radar_measured_hot_noise",
                    "radar_measured_hot_noise",
                    doc="Noise with the noise source on.",
                    source="CfRadial 1.5",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dBm",
                ),
                Item(
                    "variable",
                    "calib_index",
                    "r_calib_index",
                    doc="The calibration that applies to each ray.",
                    source="section 5.3; Tables 301-7a and 301-8a",
                    aliases=("r_calib_index",),
                    layout="variable",
                    types=("i32",),
                    dims=(("time",),),
                    label="calibration_data_array_index_per_ray",
                    low=Formula("0", lambda s: 0),
                    example=Formula(
                        "full([size('time')], 0)",
                        lambda s: s.full([s.size("time")], 0),
                    ),
                ),
                Item(
                    "variable",
                    "field_{n}",
                    "fields",
                    doc="The fields, under any names.",
                    source="section 5.6; FM 301, dataset variables",
                    erratum="Table 2.1 lists \"signed long\" twice; the second is unsigned.",
                    layout="field",
                    match=Formula(
                        "dims(this) == ['time', first(dims(range)[-1], 'range')]",
                        lambda s: s.dims(s.view) == [
                            "time",
                            s.first(lambda: s.dims(s.find("range"))[-1], lambda: "range"),
                        ],
                    ),
                    required=ALWAYS,
                    types=("i16", "i8", "i32", "f32", "f64", "u8", "u16", "u32", "i64", "u64"),
                    dims=(("time", "range"),),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "spectrum_{n}",
                    "spectra",
                    doc="Spectra, one to a row.",
                    source="CfRadial 1.5",
                    layout="spectrum",
                    match=Formula(
                        (
                            "first(is_spectrum, false) or dims(this) == ['n_spectra', "
                            "'spectrum_n_samples']"
                        ),
                        lambda s: s.first(lambda: s.find("is_spectrum"), lambda: False)
                        or (s.dims(s.view) == ["n_spectra", "spectrum_n_samples"]),
                    ),
                    types=("i16", "i8", "i32", "f32", "f64"),
                    dims=(("n_spectra*", "spectrum_n_samples*"),),
                    example=Formula("full([101, 4], 7)", lambda s: s.full([101, 4], 7)),
                ),
                Item(
                    "dimension",
                    "prt",
                    "prt",
                    doc="Pulse repetition times in the pulsing scheme.",
                    source="section 5.1; FM 301, sweep groups",
                    erratum=(
                        "A variable along time has the same name, which CF keeps for the "
                        "dimension's coordinate."
                    ),
                    when=Formula("false", lambda s: False),
                ),
                Item(
                    "dimension",
                    "spectrum_group",
                    "spectrum_group",
                    doc="Groups of spectra.",
                    source="section 6.1",
                    erratum="Section 5.1 calls it spectrum_groups. Any name is accepted.",
                    when=Formula("false", lambda s: False),
                ),
                Item(
                    "variable",
                    "time_reference",
                    "time_reference",
                    doc="The time from which ray times count.",
                    source="CfRadial 1.5",
                    layout="variable",
                    types=("string", "char"),
                    dims=((),),
                    format="utc",
                    example=Formula("'2024-06-01T08:00:00Z'", lambda s: "2024-06-01T08:00:00Z"),
                ),
                Item(
                    "variable",
                    "spectrum_group_names",
                    "spectrum_group_names",
                    doc="The names of the groups of spectra.",
                    source="section 6.1",
                    layout="variable",
                    required=ALWAYS,
                    when=Formula(
                        "has(spectrum_groups)",
                        lambda s: s.has(lambda s: s.find("spectrum_groups")),
                    ),
                    versions=("2.0", "2.1"),
                    types=("string", "char"),
                    dims=(("spectrum_group*",),),
                    default=Formula(
                        "[name(group) for group in spectrum_groups]",
                        lambda s: [
                            s.name(each_group) for each_group in s.value(s.find("spectrum_groups"))
                        ],
                    ),
                    example=Formula("['spectra_0']", lambda s: ["spectra_0"]),
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "spectrum_group_names",
                                "spectrum_group_names",
                                doc="The names of the groups of spectra.",
                                source="section 6.1",
                                layout="variable",
                                required=ALWAYS,
                                when=Formula(
                                    "has(spectrum_groups)",
                                    lambda s: s.has(lambda s: s.find("spectrum_groups")),
                                ),
                                versions=("2.0", "2.1"),
                                types=("string",),
                                dims=(("spectrum_group*",),),
                                default=Formula(
                                    "[name(group) for group in spectrum_groups]",
                                    lambda s: [
                                        s.name(each_group)
                                        for each_group in s.value(s.find("spectrum_groups"))
                                    ],
                                ),
                                example=Formula("['spectra_0']", lambda s: ["spectra_0"]),
                            ),
                        ),
                    ),
                ),
                Item(
                    "group",
                    "georeference",
                    "georeference",
                    doc="Position and attitude at each ray.",
                    source="section 5.4",
                    layout="georeference",
                    required=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    versions=("2.0", "2.1"),
                ),
                Item(
                    "group",
                    "monitoring",
                    "monitoring",
                    doc="What the radar measured of itself at each ray.",
                    source="section 5.5; Table 301-11",
                    aliases=("radar_monitoring",),
                    layout="monitoring",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "group",
                                "monitoring",
                                "monitoring",
                                doc="What the radar measured of itself at each ray.",
                                source="section 5.5; Table 301-11",
                                aliases=("radar_monitoring",),
                                layout="monitoring",
                                other_names=("radar_monitoring",),
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "group",
                                "radar_monitoring",
                                "monitoring",
                                doc="What the radar measured of itself at each ray.",
                                source="section 5.5; Table 301-11",
                                aliases=("monitoring",),
                                layout="monitoring",
                                other_names=("monitoring",),
                            ),
                        ),
                    ),
                    other_names=("radar_monitoring",),
                ),
                Item(
                    "group",
                    "lidar_monitoring",
                    "lidar_monitoring",
                    doc="What a lidar measured of itself at each ray.",
                    source="section 5.5",
                    layout="open_group",
                    versions=("2.1",),
                ),
                Item(
                    "group",
                    "spectra_{n}",
                    "spectrum_groups",
                    doc="The groups of spectra, under any names.",
                    source="section 6",
                    layout="spectrum_group",
                    match=Formula(
                        "has(spectrum_index) or name(this) in spectrum_group_names",
                        lambda s: s.has(lambda s: s.find("spectrum_index"))
                        or (s.name(s.view) in s.value(s.find("spectrum_group_names"))),
                    ),
                    first=0,
                    versions=("2.0", "2.1"),
                ),
            ),
            rules=(
                Rule(
                    name="several_sweeps",
                    check=Formula(
                        "is_irregular | (sweeps_in(held_angles, scanned_angles) == 1)",
                        lambda s: s.among(
                            s.among(
                                s.value(s.find("sweep_mode")),
                                ["rhi", "azimuth_surveillance", "ppi", "sector"],
                            ),
                            [False],
                        )
                        | (
                            s.sweeps_in(
                                s.choose(
                                    s.among(s.value(s.find("sweep_mode")), ["rhi"]),
                                    s.without(
                                        s.in_unit(s.find("azimuth"), "degrees"),
                                        s.first(
                                            lambda: s.value(s.find("antenna_transition")) == 1,
                                            lambda: False,
                                        ),
                                    ),
                                    s.without(
                                        s.in_unit(s.find("elevation"), "degrees"),
                                        s.first(
                                            lambda: s.value(s.find("antenna_transition")) == 1,
                                            lambda: False,
                                        ),
                                    ),
                                ),
                                s.choose(
                                    s.among(s.value(s.find("sweep_mode")), ["rhi"]),
                                    s.without(
                                        s.in_unit(s.find("elevation"), "degrees"),
                                        s.first(
                                            lambda: s.value(s.find("antenna_transition")) == 1,
                                            lambda: False,
                                        ),
                                    ),
                                    s.without(
                                        s.in_unit(s.find("azimuth"), "degrees"),
                                        s.first(
                                            lambda: s.value(s.find("antenna_transition")) == 1,
                                            lambda: False,
                                        ),
                                    ),
                                ),
                            ) == 1
                        ),
                    ),
                    message=(
                        "the rays of the sweep at {angle} degrees make {count} sweeps, but are "
                        "stated as one"
                    ),
                    broken_by=(
                        (
                            "sweep_mode",
                            Formula(
                                "full(shape(fixed_angle), 'sector')",
                                lambda s: s.full(s.shape(s.find("fixed_angle")), "sector"),
                            ),
                        ),
                        (
                            "azimuth",
                            Formula(
                                (
                                    "count(size('time')) % 3 * 10 if size('time') == 6 and "
                                    "len(fixed_angle) == 1 else anything()"
                                ),
                                lambda s: ((s.count(s.size("time")) % 3) * 10)
                                if (
                                    (s.size("time") == 6)
                                    and (s.len(s.value(s.find("fixed_angle"))) == 1)
                                )
                                else s.anything(),
                            ),
                        ),
                        (
                            "elevation",
                            Formula(
                                "count(size('time')) // 3",
                                lambda s: s.count(s.size("time")) // 3,
                            ),
                        ),
                        ("antenna_transition", None),
                    ),
                    when=Formula(
                        "stands_still",
                        lambda s: (not s.find("platform_is_mobile"))
                        and (
                            not s.first(
                                lambda: s.value(s.find("platform_type"))[:8] == "aircraft",
                                lambda: False,
                            )
                        ),
                    ),
                    at="sweep_mode",
                    severity="warning",
                    source="section 2.1",
                    affects_reading=True,
                    shows=(
                        ("angle", Formula("fixed_angle", lambda s: s.value(s.find("fixed_angle")))),
                        (
                            "count",
                            Formula(
                                "sweeps_in(held_angles, scanned_angles)",
                                lambda s: s.sweeps_in(
                                    s.choose(
                                        s.among(s.value(s.find("sweep_mode")), ["rhi"]),
                                        s.without(
                                            s.in_unit(s.find("azimuth"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                        s.without(
                                            s.in_unit(s.find("elevation"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                    ),
                                    s.choose(
                                        s.among(s.value(s.find("sweep_mode")), ["rhi"]),
                                        s.without(
                                            s.in_unit(s.find("elevation"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                        s.without(
                                            s.in_unit(s.find("azimuth"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                    ),
                                ),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="fixed_angle_rays",
                    check=Formula(
                        (
                            "is_irregular | close(turn(in_unit(fixed_angle, 'degrees') - "
                            "held_angle(held_angles)), 0, 1)"
                        ),
                        lambda s: s.among(
                            s.among(
                                s.value(s.find("sweep_mode")),
                                ["rhi", "azimuth_surveillance", "ppi", "sector"],
                            ),
                            [False],
                        )
                        | s.close(
                            s.turn(
                                s.in_unit(s.find("fixed_angle"), "degrees")
                                - s.held_angle(
                                    s.choose(
                                        s.among(s.value(s.find("sweep_mode")), ["rhi"]),
                                        s.without(
                                            s.in_unit(s.find("azimuth"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                        s.without(
                                            s.in_unit(s.find("elevation"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                    )
                                )
                            ),
                            0,
                            1,
                        ),
                    ),
                    message="it is {stated} degrees, but the {angle} of the sweep's rays is {held}",
                    broken_by=(
                        (
                            "sweep_mode",
                            Formula(
                                "full(shape(fixed_angle), 'sector')",
                                lambda s: s.full(s.shape(s.find("fixed_angle")), "sector"),
                            ),
                        ),
                        (
                            "elevation",
                            Formula(
                                (
                                    "full([size('time')], -5) if size('time') >= 4 * "
                                    "len(fixed_angle) else anything()"
                                ),
                                lambda s: s.full([s.size("time")], -5)
                                if (s.size("time") >= (4 * s.len(s.value(s.find("fixed_angle")))))
                                else s.anything(),
                            ),
                        ),
                        ("antenna_transition", None),
                    ),
                    when=Formula(
                        "stands_still",
                        lambda s: (not s.find("platform_is_mobile"))
                        and (
                            not s.first(
                                lambda: s.value(s.find("platform_type"))[:8] == "aircraft",
                                lambda: False,
                            )
                        ),
                    ),
                    at="fixed_angle",
                    severity="warning",
                    source="section 5.3",
                    affects_reading=True,
                    shows=(
                        (
                            "stated",
                            Formula(
                                "in_unit(fixed_angle, 'degrees')",
                                lambda s: s.in_unit(s.find("fixed_angle"), "degrees"),
                            ),
                        ),
                        (
                            "angle",
                            Formula(
                                "held_name",
                                lambda s: s.choose(
                                    s.among(s.value(s.find("sweep_mode")), ["rhi"]),
                                    "azimuth",
                                    "elevation",
                                ),
                            ),
                        ),
                        (
                            "held",
                            Formula(
                                "held_angle(held_angles)",
                                lambda s: s.held_angle(
                                    s.choose(
                                        s.among(s.value(s.find("sweep_mode")), ["rhi"]),
                                        s.without(
                                            s.in_unit(s.find("azimuth"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                        s.without(
                                            s.in_unit(s.find("elevation"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                    )
                                ),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="mode_rays",
                    check=Formula(
                        (
                            "is_irregular | close(spread(held_angles), 0, 10) | "
                            "among(spread(scanned_angles) < 1, [false])"
                        ),
                        lambda s: (
                            s.among(
                                s.among(
                                    s.value(s.find("sweep_mode")),
                                    ["rhi", "azimuth_surveillance", "ppi", "sector"],
                                ),
                                [False],
                            )
                            | s.close(
                                s.spread(
                                    s.choose(
                                        s.among(s.value(s.find("sweep_mode")), ["rhi"]),
                                        s.without(
                                            s.in_unit(s.find("azimuth"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                        s.without(
                                            s.in_unit(s.find("elevation"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                    )
                                ),
                                0,
                                10,
                            )
                        )
                        | s.among(
                            s.spread(
                                s.choose(
                                    s.among(s.value(s.find("sweep_mode")), ["rhi"]),
                                    s.without(
                                        s.in_unit(s.find("elevation"), "degrees"),
                                        s.first(
                                            lambda: s.value(s.find("antenna_transition")) == 1,
                                            lambda: False,
                                        ),
                                    ),
                                    s.without(
                                        s.in_unit(s.find("azimuth"), "degrees"),
                                        s.first(
                                            lambda: s.value(s.find("antenna_transition")) == 1,
                                            lambda: False,
                                        ),
                                    ),
                                )
                            ) < 1,
                            [False],
                        ),
                    ),
                    message=(
                        "the mode {mode} holds the {angle}, but that moves through {moved} degrees "
                        "while the other angle stands still"
                    ),
                    broken_by=(
                        (
                            "sweep_mode",
                            Formula(
                                "full(shape(fixed_angle), 'rhi')",
                                lambda s: s.full(s.shape(s.find("fixed_angle")), "rhi"),
                            ),
                        ),
                        (
                            "azimuth",
                            Formula(
                                "count(size('time')) * 10",
                                lambda s: s.count(s.size("time")) * 10,
                            ),
                        ),
                        (
                            "elevation",
                            Formula(
                                (
                                    "full([size('time')], -5) if size('time') >= 4 * "
                                    "len(fixed_angle) else anything()"
                                ),
                                lambda s: s.full([s.size("time")], -5)
                                if (s.size("time") >= (4 * s.len(s.value(s.find("fixed_angle")))))
                                else s.anything(),
                            ),
                        ),
                        ("antenna_transition", None),
                    ),
                    when=Formula(
                        "stands_still",
                        lambda s: (not s.find("platform_is_mobile"))
                        and (
                            not s.first(
                                lambda: s.value(s.find("platform_type"))[:8] == "aircraft",
                                lambda: False,
                            )
                        ),
                    ),
                    at="sweep_mode",
                    severity="warning",
                    source="section 5.3",
                    affects_reading=True,
                    shows=(
                        ("mode", Formula("sweep_mode", lambda s: s.value(s.find("sweep_mode")))),
                        (
                            "angle",
                            Formula(
                                "held_name",
                                lambda s: s.choose(
                                    s.among(s.value(s.find("sweep_mode")), ["rhi"]),
                                    "azimuth",
                                    "elevation",
                                ),
                            ),
                        ),
                        (
                            "moved",
                            Formula(
                                "spread(held_angles)",
                                lambda s: s.spread(
                                    s.choose(
                                        s.among(s.value(s.find("sweep_mode")), ["rhi"]),
                                        s.without(
                                            s.in_unit(s.find("azimuth"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                        s.without(
                                            s.in_unit(s.find("elevation"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                    )
                                ),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="vertical_rays",
                    check=Formula(
                        (
                            "among(among(sweep_mode, ['vertical_pointing']), [false]) | "
                            "close(abs(held_angle(sweep_elevations)), 90, 10)"
                        ),
                        lambda s: s.among(
                            s.among(s.value(s.find("sweep_mode")), ["vertical_pointing"]),
                            [False],
                        )
                        | s.close(
                            s.abs(
                                s.held_angle(
                                    s.without(
                                        s.in_unit(s.find("elevation"), "degrees"),
                                        s.first(
                                            lambda: s.value(s.find("antenna_transition")) == 1,
                                            lambda: False,
                                        ),
                                    )
                                )
                            ),
                            90,
                            10,
                        ),
                    ),
                    message=(
                        "the mode is vertical_pointing, but the elevation of the sweep's rays is "
                        "{held} degrees"
                    ),
                    broken_by=(
                        (
                            "elevation",
                            Formula(
                                (
                                    "full([size('time')], -5) if size('time') >= 4 * "
                                    "len(fixed_angle) else anything()"
                                ),
                                lambda s: s.full([s.size("time")], -5)
                                if (s.size("time") >= (4 * s.len(s.value(s.find("fixed_angle")))))
                                else s.anything(),
                            ),
                        ),
                        ("antenna_transition", None),
                    ),
                    when=Formula(
                        "stands_still and any(among(sweep_mode, ['vertical_pointing']))",
                        lambda s: (
                            (not s.find("platform_is_mobile"))
                            and (
                                not s.first(
                                    lambda: s.value(s.find("platform_type"))[:8] == "aircraft",
                                    lambda: False,
                                )
                            )
                        )
                        and s.any(s.among(s.value(s.find("sweep_mode")), ["vertical_pointing"])),
                    ),
                    at="sweep_mode",
                    severity="warning",
                    source="section 5.3",
                    affects_reading=True,
                    shows=(
                        (
                            "held",
                            Formula(
                                "held_angle(sweep_elevations)",
                                lambda s: s.held_angle(
                                    s.without(
                                        s.in_unit(s.find("elevation"), "degrees"),
                                        s.first(
                                            lambda: s.value(s.find("antenna_transition")) == 1,
                                            lambda: False,
                                        ),
                                    )
                                ),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="nyquist_prt",
                    check=Formula(
                        (
                            "close(ray_nyquist / plain_nyquist, 1, 0.1) | close(ray_nyquist / "
                            "plain_nyquist, 0.5, 0.05) if has_one_prt else close(ray_nyquist / "
                            "plain_nyquist, 8.2, 7.8)"
                        ),
                        lambda s: (
                            s.close(
                                s.without(s.in_unit(s.find("nyquist_velocity"), "m/s"), s.value(s.find("nyquist_velocity")) <= 0) / (
                                    (
                                        (
                                            299792458 / s.median(
                                                s.first(
                                                    lambda: s.in_unit(s.find("frequency"), "Hz"),
                                                    lambda: s.in_unit(s.member("/frequency"), "Hz"),
                                                )
                                            )
                                        ) / 4
                                    ) / s.without(s.in_unit(s.find("prt"), "s"), s.value(s.find("prt")) <= 0)
                                ),
                                1,
                                0.1,
                            )
                            | s.close(
                                s.without(s.in_unit(s.find("nyquist_velocity"), "m/s"), s.value(s.find("nyquist_velocity")) <= 0) / (
                                    (
                                        (
                                            299792458 / s.median(
                                                s.first(
                                                    lambda: s.in_unit(s.find("frequency"), "Hz"),
                                                    lambda: s.in_unit(s.member("/frequency"), "Hz"),
                                                )
                                            )
                                        ) / 4
                                    ) / s.without(s.in_unit(s.find("prt"), "s"), s.value(s.find("prt")) <= 0)
                                ),
                                0.5,
                                0.05,
                            )
                        )
                        if (
                            s.all(s.among(s.value(s.find("prt_mode")), ["fixed"]))
                            and s.has(lambda s: s.find("prt_mode"))
                            and s.all(
                                s.close(
                                    s.first(lambda: s.value(s.find("prt_ratio")), lambda: 1),
                                    1,
                                    0.01,
                                )
                            )
                        )
                        else s.close(
                            s.without(s.in_unit(s.find("nyquist_velocity"), "m/s"), s.value(s.find("nyquist_velocity")) <= 0) / (
                                (
                                    (
                                        299792458 / s.median(
                                            s.first(
                                                lambda: s.in_unit(s.find("frequency"), "Hz"),
                                                lambda: s.in_unit(s.member("/frequency"), "Hz"),
                                            )
                                        )
                                    ) / 4
                                ) / s.without(s.in_unit(s.find("prt"), "s"), s.value(s.find("prt")) <= 0)
                            ),
                            8.2,
                            7.8,
                        ),
                    ),
                    message=(
                        "it is {stated} m/s, but a PRT of {prt} s at a wavelength of {wavelength} "
                        "m gives {given} m/s"
                    ),
                    broken_by=(
                        (
                            "nyquist_velocity",
                            Formula(
                                "0 * prt + nyquist_velocity / 10",
                                lambda s: (0 * s.value(s.find("prt")))
                                + (s.value(s.find("nyquist_velocity")) / 10),
                            ),
                        ),
                    ),
                    when=Formula(
                        (
                            "min(frequencies) >= 1000000.0 and max(frequencies) < 1.05 * "
                            "min(frequencies)"
                        ),
                        lambda s: (
                            s.min(
                                s.first(
                                    lambda: s.in_unit(s.find("frequency"), "Hz"),
                                    lambda: s.in_unit(s.member("/frequency"), "Hz"),
                                )
                            ) >= 1000000.0
                        )
                        and (
                            s.max(s.first(lambda: s.in_unit(s.find("frequency"), "Hz"), lambda: s.in_unit(s.member("/frequency"), "Hz"))) < (
                                1.05 * s.min(
                                    s.first(
                                        lambda: s.in_unit(s.find("frequency"), "Hz"),
                                        lambda: s.in_unit(s.member("/frequency"), "Hz"),
                                    )
                                )
                            )
                        ),
                    ),
                    at="nyquist_velocity",
                    severity="warning",
                    source="section 5.3",
                    shows=(
                        (
                            "stated",
                            Formula(
                                "ray_nyquist",
                                lambda s: s.without(
                                    s.in_unit(s.find("nyquist_velocity"), "m/s"),
                                    s.value(s.find("nyquist_velocity")) <= 0,
                                ),
                            ),
                        ),
                        (
                            "prt",
                            Formula(
                                "ray_prt",
                                lambda s: s.without(
                                    s.in_unit(s.find("prt"), "s"),
                                    s.value(s.find("prt")) <= 0,
                                ),
                            ),
                        ),
                        (
                            "wavelength",
                            Formula(
                                "wavelength_m",
                                lambda s: 299792458 / s.median(
                                    s.first(
                                        lambda: s.in_unit(s.find("frequency"), "Hz"),
                                        lambda: s.in_unit(s.member("/frequency"), "Hz"),
                                    )
                                ),
                            ),
                        ),
                        (
                            "given",
                            Formula(
                                "plain_nyquist",
                                lambda s: (
                                    (
                                        299792458 / s.median(
                                            s.first(
                                                lambda: s.in_unit(s.find("frequency"), "Hz"),
                                                lambda: s.in_unit(s.member("/frequency"), "Hz"),
                                            )
                                        )
                                    ) / 4
                                ) / s.without(s.in_unit(s.find("prt"), "s"), s.value(s.find("prt")) <= 0),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="range_prt",
                    check=Formula(
                        "close(ray_trip / first_trip, 5.05, 4.95)",
                        lambda s: s.close(
                            s.without(s.in_unit(s.find("unambiguous_range"), "m"), s.value(s.find("unambiguous_range")) <= 0) / (
                                (299792458 / 2) * s.without(
                                    s.in_unit(s.find("prt"), "s"),
                                    s.value(s.find("prt")) <= 0,
                                )
                            ),
                            5.05,
                            4.95,
                        ),
                    ),
                    message="it is {stated} m, but a PRT of {prt} s gives {given} m",
                    broken_by=(
                        (
                            "unambiguous_range",
                            Formula(
                                "0 * prt + unambiguous_range / 1000",
                                lambda s: (0 * s.value(s.find("prt")))
                                + (s.value(s.find("unambiguous_range")) / 1000),
                            ),
                        ),
                    ),
                    at="unambiguous_range",
                    severity="warning",
                    source="section 5.3",
                    shows=(
                        (
                            "stated",
                            Formula(
                                "ray_trip",
                                lambda s: s.without(
                                    s.in_unit(s.find("unambiguous_range"), "m"),
                                    s.value(s.find("unambiguous_range")) <= 0,
                                ),
                            ),
                        ),
                        (
                            "prt",
                            Formula(
                                "ray_prt",
                                lambda s: s.without(
                                    s.in_unit(s.find("prt"), "s"),
                                    s.value(s.find("prt")) <= 0,
                                ),
                            ),
                        ),
                        (
                            "given",
                            Formula(
                                "first_trip",
                                lambda s: (299792458 / 2) * s.without(
                                    s.in_unit(s.find("prt"), "s"),
                                    s.value(s.find("prt")) <= 0,
                                ),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="pulse_prt",
                    check=Formula(
                        "among(in_unit(pulse_width, 's') > 1.01 * ray_prt, [false])",
                        lambda s: s.among(
                            s.in_unit(s.find("pulse_width"), "s") > (
                                1.01 * s.without(
                                    s.in_unit(s.find("prt"), "s"),
                                    s.value(s.find("prt")) <= 0,
                                )
                            ),
                            [False],
                        ),
                    ),
                    message="a pulse lasts {width} s, but the next starts after {prt} s",
                    broken_by=(
                        (
                            "pulse_width",
                            Formula(
                                "0 * pulse_width + 2 * prt",
                                lambda s: (0 * s.value(s.find("pulse_width")))
                                + (2 * s.value(s.find("prt"))),
                            ),
                        ),
                    ),
                    at="pulse_width",
                    severity="warning",
                    source="section 5.3",
                    shows=(
                        (
                            "width",
                            Formula(
                                "in_unit(pulse_width, 's')",
                                lambda s: s.in_unit(s.find("pulse_width"), "s"),
                            ),
                        ),
                        (
                            "prt",
                            Formula(
                                "ray_prt",
                                lambda s: s.without(
                                    s.in_unit(s.find("prt"), "s"),
                                    s.value(s.find("prt")) <= 0,
                                ),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="prt_mode_ratio",
                    check=Formula(
                        "close(without(prt_ratio, prt_ratio <= 0), 1, 0.01)",
                        lambda s: s.close(
                            s.without(
                                s.value(s.find("prt_ratio")),
                                s.value(s.find("prt_ratio")) <= 0,
                            ),
                            1,
                            0.01,
                        ),
                    ),
                    message="it is {ratio}, which means two PRTs, but prt_mode is fixed",
                    broken_by=(
                        (
                            "prt_ratio",
                            Formula(
                                "prt_ratio * 0.75",
                                lambda s: s.value(s.find("prt_ratio")) * 0.75,
                            ),
                        ),
                    ),
                    when=Formula(
                        "has(prt_mode) and all(among(prt_mode, ['fixed']))",
                        lambda s: s.has(lambda s: s.find("prt_mode"))
                        and s.all(s.among(s.value(s.find("prt_mode")), ["fixed"])),
                    ),
                    at="prt_ratio",
                    severity="warning",
                    source="section 5.3",
                    shows=(
                        ("ratio", Formula("prt_ratio", lambda s: s.value(s.find("prt_ratio")))),
                    ),
                ),
                Rule(
                    name="time_order",
                    check=Formula(
                        "steps(time) >= 0",
                        lambda s: s.steps(s.value(s.find("time"))) >= 0,
                    ),
                    message="ray times go back, but ray_times_increase is not false",
                    broken_by=(
                        ("time", Formula("time[::-1]", lambda s: s.value(s.find("time"))[::(-1)])),
                    ),
                    when=Formula("ray_times_increase", lambda s: s.find("ray_times_increase")),
                    at="time",
                    severity="warning",
                    source="section 4.1; Table 301-3",
                    affects_reading=False,
                ),
                Rule(
                    name="range_order",
                    check=Formula(
                        "steps(range) > 0",
                        lambda s: s.steps(s.value(s.find("range"))) > 0,
                    ),
                    message="ranges must increase along a ray",
                    broken_by=(
                        ("range", Formula("0 * range", lambda s: 0 * s.value(s.find("range")))),
                    ),
                    at="range",
                    source="section 2.1",
                ),
                Rule(
                    name="one_range",
                    check=Formula(
                        "len(shape(range)) != 2",
                        lambda s: s.len(s.shape(s.find("range"))) != 2,
                    ),
                    message="all rays of a sweep must have the same ranges",
                    broken_by=(
                        (
                            "range",
                            Formula(
                                "full([size('time'), size('range')], 0) + range",
                                lambda s: s.full([s.size("time"), s.size("range")], 0)
                                + s.value(s.find("range")),
                            ),
                        ),
                    ),
                    at="range",
                    source="section 3.2; Table 301-6a",
                    affects_reading=False,
                ),
                Rule(
                    name="calibration_row",
                    check=Formula(
                        (
                            "all(among(known(r_calib_index), radar_calibration.calib_index)) if "
                            "spec_version >= 'FM301' and has(radar_calibration.calib_index) else "
                            "all(known(r_calib_index) < "
                            "len(first(radar_calibration.r_calib_pulse_width, "
                            "radar_calibration.r_calib_time)))"
                        ),
                        lambda s: s.all(
                            s.among(
                                s.known(s.value(s.find("r_calib_index"))),
                                s.value(s.find("radar_calibration", "calib_index")),
                            )
                        )
                        if (
                            (s.spec_version() in ["FM301"])
                            and s.has(lambda s: s.find("radar_calibration", "calib_index"))
                        )
                        else s.all(
                            s.known(s.value(s.find("r_calib_index"))) < s.len(
                                s.first(
                                    lambda: s.value(
                                        s.find("radar_calibration", "r_calib_pulse_width")
                                    ),
                                    lambda: s.value(s.find("radar_calibration", "r_calib_time")),
                                )
                            )
                        ),
                    ),
                    message="it points at a calibration that the file lacks",
                    broken_by=(
                        (
                            "r_calib_index",
                            Formula(
                                "r_calib_index + 120",
                                lambda s: s.value(s.find("r_calib_index")) + 120,
                            ),
                        ),
                    ),
                    when=Formula(
                        "has(radar_calibration.r_calib_pulse_width) and has(r_calib_index)",
                        lambda s: s.has(
                            lambda s: s.find("radar_calibration", "r_calib_pulse_width")
                        )
                        and s.has(lambda s: s.find("r_calib_index")),
                    ),
                    at="r_calib_index",
                    source="section 5.3; Tables 301-7a and 301-8a",
                ),
                Rule(
                    name="spectrum_list",
                    check=Formula(
                        (
                            "len(spectrum_group_names) == len(spectrum_groups) and "
                            "all([name(group) in spectrum_group_names for group in "
                            "spectrum_groups])"
                        ),
                        lambda s: (
                            s.len(
                                s.value(s.find("spectrum_group_names"))
                            ) == s.len(s.value(s.find("spectrum_groups")))
                        )
                        and s.all(
                            [
                                s.name(each_group) in s.value(s.find("spectrum_group_names"))
                                for each_group in s.value(s.find("spectrum_groups"))
                            ]
                        ),
                    ),
                    message="it must name each group that holds spectra, and no other",
                    broken_by=(
                        (
                            "spectrum_group_names",
                            Formula(
                                "[word + '_' for word in spectrum_group_names]",
                                lambda s: [
                                    s.value(each_word) + "_"
                                    for each_word in s.value(s.find("spectrum_group_names"))
                                ],
                            ),
                        ),
                    ),
                    when=Formula(
                        "has(spectrum_group_names)",
                        lambda s: s.has(lambda s: s.find("spectrum_group_names")),
                    ),
                    at="spectrum_group_names",
                    source="section 6.1",
                    versions=("2.0", "2.1"),
                ),
            ),
            doc="One sweep.",
            source="section 5.3; Tables 301-7a and 301-8a",
        ),
        "time": Layout(
            name="time",
            items=(
                Item(
                    "attribute",
                    "standard_name",
                    "standard_name",
                    doc="Its CF name.",
                    source="section 5.2.1; Table 301-6b",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula("'time'", lambda s: "time"),
                ),
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="CF",
                    types=("text",),
                    severity="warning",
                    default=Formula(
                        "'time_in_seconds_since_volume_start'",
                        lambda s: "time_in_seconds_since_volume_start",
                    ),
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="The time from which it counts.",
                    source="section 5.2.1; Table 301-6b",
                    erratum=(
                        "In 2.1, section 5.2 ends the time without a Z and section 5.2.1 with one. "
                        "Either is accepted."
                    ),
                    required=ALWAYS,
                    types=("text",),
                    format="seconds_since",
                    default=Formula(
                        "'seconds since ' + time_coverage_start",
                        lambda s: "seconds since " + s.value(s.find("time_coverage_start")),
                    ),
                    example=Formula("anything()", lambda s: s.anything()),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "units",
                                "units",
                                doc="The time from which it counts.",
                                source="section 5.2.1; Table 301-6b",
                                erratum=(
                                    "In 2.1, section 5.2 ends the time without a Z and section "
                                    "5.2.1 with one. Either is accepted."
                                ),
                                required=ALWAYS,
                                types=("text",),
                                format="seconds_since",
                                default=Formula(
                                    "'seconds since ' + time_coverage_start",
                                    lambda s: "seconds since "
                                    + s.value(s.find("time_coverage_start")),
                                ),
                                example=Formula("anything()", lambda s: s.anything()),
                                affects_reading=True,
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "attribute",
                                "units",
                                "units",
                                doc="The time from which it counts.",
                                source="section 5.2.1; Table 301-6b",
                                erratum=(
                                    "In 2.1, section 5.2 ends the time without a Z and section "
                                    "5.2.1 with one. Either is accepted."
                                ),
                                required=ALWAYS,
                                types=("text",),
                                format="seconds_since_utc",
                                default=Formula(
                                    "'seconds since ' + time_coverage_start",
                                    lambda s: "seconds since "
                                    + s.value(s.find("time_coverage_start")),
                                ),
                                example=Formula("anything()", lambda s: s.anything()),
                                affects_reading=True,
                            ),
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "calendar",
                    "calendar",
                    doc="The calendar.",
                    source="section 5.2.1; Table 301-6b",
                    types=("text",),
                    one_of=(
                        "gregorian",
                        "standard",
                        "proleptic_gregorian",
                        "noleap",
                        "365_day",
                        "all_leap",
                        "366_day",
                        "360_day",
                        "julian",
                    ),
                    assumed="gregorian",
                    example=Formula(
                        "pick(['gregorian', 'standard'])",
                        lambda s: s.pick(["gregorian", "standard"]),
                    ),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "calendar",
                                "calendar",
                                doc="The calendar.",
                                source="section 5.2.1; Table 301-6b",
                                required=ALWAYS,
                                types=("text",),
                                one_of=(
                                    "gregorian",
                                    "standard",
                                    "proleptic_gregorian",
                                    "noleap",
                                    "365_day",
                                    "all_leap",
                                    "366_day",
                                    "360_day",
                                    "julian",
                                ),
                                assumed="gregorian",
                                default=Formula("'gregorian'", lambda s: "gregorian"),
                                example=Formula(
                                    "pick(['gregorian', 'standard'])",
                                    lambda s: s.pick(["gregorian", "standard"]),
                                ),
                                affects_reading=True,
                            ),
                        ),
                    ),
                    affects_reading=True,
                ),
            ),
            doc="The time of each ray.",
            source="section 5.2.1; Table 301-6b",
            of_variable=True,
        ),
        "range": Layout(
            name="range",
            items=(
                Item(
                    "attribute",
                    "standard_name",
                    "standard_name",
                    doc="Its CF name.",
                    source="section 5.2.2; Table 301-6b",
                    erratum=(
                        "Section 3.5 gives line_of_sight_distance_from_instrument, and section "
                        "5.2.2 projection_range_coordinate."
                    ),
                    required=ALWAYS,
                    types=("text",),
                    one_of=(
                        "projection_range_coordinate",
                        "line_of_sight_distance_from_instrument",
                    ),
                    default=Formula(
                        "'projection_range_coordinate'",
                        lambda s: "projection_range_coordinate",
                    ),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "standard_name",
                                "standard_name",
                                doc="Its CF name.",
                                source="section 5.2.2; Table 301-6b",
                                erratum=(
                                    "Section 3.5 gives line_of_sight_distance_from_instrument, and "
                                    "section 5.2.2 projection_range_coordinate."
                                ),
                                required=ALWAYS,
                                types=("text",),
                                one_of=("projection_range_coordinate",),
                                default=Formula(
                                    "'projection_range_coordinate'",
                                    lambda s: "projection_range_coordinate",
                                ),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="section 5.2.2; Table 301-6b",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "'range_to_measurement_volume'",
                        lambda s: "range_to_measurement_volume",
                    ),
                    severity="warning",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "long_name",
                                "long_name",
                                doc="A name for people.",
                                source="section 5.2.2; Table 301-6b",
                                required=ALWAYS,
                                types=("text",),
                                equals=Formula(
                                    "'range_to_measurement_volume'",
                                    lambda s: "range_to_measurement_volume",
                                ),
                                severity="warning",
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "attribute",
                                "long_name",
                                "long_name",
                                doc="A name for people.",
                                source="section 5.2.2; Table 301-6b",
                                required=ALWAYS,
                                types=("text",),
                                equals=Formula(
                                    "'range to measurement volume'",
                                    lambda s: "range to measurement volume",
                                ),
                                severity="warning",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="Its units.",
                    source="section 5.2.2; Table 301-6b",
                    required=ALWAYS,
                    types=("text",),
                    one_of=("meters", "metres", "m"),
                    default=Formula("'meters'", lambda s: "meters"),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "spacing_is_constant",
                    "spacing_is_constant",
                    doc="Whether the gates are evenly spaced.",
                    source="section 5.2.2; Table 301-6b",
                    required=ALWAYS,
                    types=("bool",),
                    default=Formula(
                        (
                            "shape(this)[-1] > 1 and all(abs(steps(steps(this))) < 0.05) if "
                            "len(shape(this)) == 1 else all([all(abs(steps(steps(row))) < 0.05) "
                            "for row in this]) and shape(this)[-1] > 1"
                        ),
                        lambda s: (
                            (s.shape(s.view)[-1] > 1)
                            and s.all(s.abs(s.steps(s.steps(s.value(s.view)))) < 0.05)
                        )
                        if (s.len(s.shape(s.view)) == 1)
                        else s.all(
                            [
                                s.all(s.abs(s.steps(s.steps(s.value(each_row)))) < 0.05)
                                for each_row in s.value(s.view)
                            ]
                        )
                        and (s.shape(s.view)[-1] > 1),
                    ),
                ),
                Item(
                    "attribute",
                    "meters_to_center_of_first_gate",
                    "meters_to_center_of_first_gate",
                    doc="The first range.",
                    source="section 5.2.2; Table 301-6b",
                    erratum=(
                        "Table 301-6b describes it as the start of the first gate, against its "
                        "name."
                    ),
                    required=ALWAYS,
                    types=("f32",),
                    shapes=(
                        Formula("[]", lambda s: []),
                        Formula("shape(this)[:-1]", lambda s: s.shape(s.view)[:(-1)]),
                    ),
                    default=Formula("column(this, 0)", lambda s: s.column(s.value(s.view), 0)),
                ),
                Item(
                    "attribute",
                    "meters_between_gates",
                    "meters_between_gates",
                    doc="The step in range.",
                    source="section 5.2.2; Table 301-6b",
                    required=ALWAYS,
                    when=Formula("spacing_is_constant", lambda s: s.find("spacing_is_constant")),
                    types=("f32",),
                    shapes=(
                        Formula("[]", lambda s: []),
                        Formula("shape(this)[:-1]", lambda s: s.shape(s.view)[:(-1)]),
                    ),
                    default=Formula(
                        "column(this, 1) - column(this, 0)",
                        lambda s: s.column(s.value(s.view), 1) - s.column(s.value(s.view), 0),
                    ),
                ),
                Item(
                    "attribute",
                    "axis",
                    "axis",
                    doc="Its role.",
                    source="section 5.2.2; Table 301-6b",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "'radial_range_coordinate'",
                        lambda s: "radial_range_coordinate",
                    ),
                ),
            ),
            rules=(
                Rule(
                    name="first_gate",
                    check=Formula(
                        "known(abs(meters_to_center_of_first_gate - column(this, 0))) < 0.5",
                        lambda s: s.known(
                            s.abs(
                                s.find("meters_to_center_of_first_gate")
                                - s.column(s.value(s.view), 0)
                            )
                        ) < 0.5,
                    ),
                    message="it disagrees with the first range",
                    broken_by=(
                        (
                            "meters_to_center_of_first_gate",
                            Formula(
                                "meters_to_center_of_first_gate + 10",
                                lambda s: s.find("meters_to_center_of_first_gate") + 10,
                            ),
                        ),
                    ),
                    at="meters_to_center_of_first_gate",
                    severity="warning",
                    source="section 5.2.2; Table 301-6b",
                ),
                Rule(
                    name="gate_spacing",
                    check=Formula(
                        (
                            "known(abs(column(this, 1) - column(this, 0) - meters_between_gates)) "
                            "< 0.5"
                        ),
                        lambda s: s.known(
                            s.abs(
                                (s.column(s.value(s.view), 1) - s.column(s.value(s.view), 0))
                                - s.find("meters_between_gates")
                            )
                        ) < 0.5,
                    ),
                    message="it disagrees with the step in range",
                    broken_by=(
                        (
                            "meters_between_gates",
                            Formula(
                                "meters_between_gates + 10",
                                lambda s: s.find("meters_between_gates") + 10,
                            ),
                        ),
                    ),
                    when=Formula("spacing_is_constant", lambda s: s.find("spacing_is_constant")),
                    at="meters_between_gates",
                    severity="warning",
                    source="section 5.2.2; Table 301-6b",
                ),
                Rule(
                    name="even_spacing",
                    check=Formula(
                        "close(steps(this), steps(this)[0], 0.5 + 0.01 * abs(steps(this)[0]))",
                        lambda s: s.close(
                            s.steps(s.value(s.view)),
                            s.steps(s.value(s.view))[0],
                            0.5 + (0.01 * s.abs(s.steps(s.value(s.view))[0])),
                        ),
                    ),
                    message=(
                        "it is true, but the step in range is {first} in one place and {other} in "
                        "another"
                    ),
                    broken_by=(
                        (
                            "this",
                            Formula(
                                "this * this if len(this) > 2 else anything()",
                                lambda s: (s.value(s.view) * s.value(s.view))
                                if (s.len(s.value(s.view)) > 2) else s.anything(),
                            ),
                        ),
                    ),
                    when=Formula(
                        "spacing_is_constant and len(shape(this)) == 1",
                        lambda s: s.find("spacing_is_constant") and (s.len(s.shape(s.view)) == 1),
                    ),
                    at="spacing_is_constant",
                    severity="warning",
                    source="section 5.2.2",
                    shows=(
                        ("first", Formula("steps(this)[0]", lambda s: s.steps(s.value(s.view))[0])),
                        ("other", Formula("steps(this)", lambda s: s.steps(s.value(s.view)))),
                    ),
                ),
            ),
            doc="The range of each gate.",
            source="section 5.2.2; Table 301-6b",
            of_variable=True,
        ),
        "azimuth": Layout(
            name="azimuth",
            items=(
                Item(
                    "attribute",
                    "standard_name",
                    "standard_name",
                    doc="Its CF name.",
                    source="section 5.3.1; Table 301-7b",
                    erratum=(
                        "Section 3.5 gives sensor_to_target_azimuth_angle, and section 5.3.1 "
                        "ray_azimuth_angle."
                    ),
                    required=ALWAYS,
                    types=("text",),
                    one_of=("ray_azimuth_angle", "sensor_to_target_azimuth_angle"),
                    severity="warning",
                    default=Formula("'ray_azimuth_angle'", lambda s: "ray_azimuth_angle"),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "standard_name",
                                "standard_name",
                                doc="Its CF name.",
                                source="section 5.3.1; Table 301-7b",
                                erratum=(
                                    "Section 3.5 gives sensor_to_target_azimuth_angle, and section "
                                    "5.3.1 ray_azimuth_angle."
                                ),
                                required=ALWAYS,
                                types=("text",),
                                equals=Formula(
                                    "'sensor_to_target_azimuth_angle'",
                                    lambda s: "sensor_to_target_azimuth_angle",
                                ),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="section 5.3.1; Table 301-7b",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "'azimuth_angle_from_true_north'",
                        lambda s: "azimuth_angle_from_true_north",
                    ),
                    severity="warning",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "long_name",
                                "long_name",
                                doc="A name for people.",
                                source="section 5.3.1; Table 301-7b",
                                required=ALWAYS,
                                types=("text",),
                                equals=Formula(
                                    "'Azimuth angle from true north'",
                                    lambda s: "Azimuth angle from true north",
                                ),
                                severity="warning",
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "attribute",
                                "long_name",
                                "long_name",
                                doc="A name for people.",
                                source="section 5.3.1; Table 301-7b",
                                required=ALWAYS,
                                types=("text",),
                                equals=Formula(
                                    "'azimuth angle from true north'",
                                    lambda s: "azimuth angle from true north",
                                ),
                                severity="warning",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="Its units.",
                    source="section 5.3.1; Table 301-7b",
                    required=ALWAYS,
                    types=("text",),
                    one_of=("degrees", "degree"),
                    default=Formula("'degrees'", lambda s: "degrees"),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "axis",
                    "axis",
                    doc="Its role.",
                    source="section 5.3.1; Table 301-7b",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "'radial_azimuth_coordinate'",
                        lambda s: "radial_azimuth_coordinate",
                    ),
                ),
            ),
            doc="The azimuth of each ray.",
            source="section 5.3.1; Table 301-7b",
            of_variable=True,
        ),
        "elevation": Layout(
            name="elevation",
            items=(
                Item(
                    "attribute",
                    "standard_name",
                    "standard_name",
                    doc="Its CF name.",
                    source="section 5.3.2; Table 301-7b",
                    erratum=(
                        "Section 3.5 gives sensor_to_target_elevation_angle, and section 5.3.2 "
                        "ray_elevation_angle."
                    ),
                    required=ALWAYS,
                    types=("text",),
                    one_of=("ray_elevation_angle", "sensor_to_target_elevation_angle"),
                    severity="warning",
                    default=Formula("'ray_elevation_angle'", lambda s: "ray_elevation_angle"),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "standard_name",
                                "standard_name",
                                doc="Its CF name.",
                                source="section 5.3.2; Table 301-7b",
                                erratum=(
                                    "Section 3.5 gives sensor_to_target_elevation_angle, and "
                                    "section 5.3.2 ray_elevation_angle."
                                ),
                                required=ALWAYS,
                                types=("text",),
                                equals=Formula(
                                    "'sensor_to_target_elevation_angle'",
                                    lambda s: "sensor_to_target_elevation_angle",
                                ),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="section 5.3.2; Table 301-7b",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "'elevation_angle_from_horizontal_plane'",
                        lambda s: "elevation_angle_from_horizontal_plane",
                    ),
                    severity="warning",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "long_name",
                                "long_name",
                                doc="A name for people.",
                                source="section 5.3.2; Table 301-7b",
                                required=ALWAYS,
                                types=("text",),
                                equals=Formula(
                                    "'Elevation angle from horizontal plane'",
                                    lambda s: "Elevation angle from horizontal plane",
                                ),
                                severity="warning",
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "attribute",
                                "long_name",
                                "long_name",
                                doc="A name for people.",
                                source="section 5.3.2; Table 301-7b",
                                required=ALWAYS,
                                types=("text",),
                                equals=Formula(
                                    "'elevation angle from horizontal plane'",
                                    lambda s: "elevation angle from horizontal plane",
                                ),
                                severity="warning",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="Its units.",
                    source="section 5.3.2; Table 301-7b",
                    required=ALWAYS,
                    types=("text",),
                    one_of=("degrees", "degree"),
                    default=Formula("'degrees'", lambda s: "degrees"),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "axis",
                    "axis",
                    doc="Its role.",
                    source="section 5.3.2; Table 301-7b",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "'radial_elevation_coordinate'",
                        lambda s: "radial_elevation_coordinate",
                    ),
                ),
            ),
            doc="The elevation of each ray.",
            source="section 5.3.2; Table 301-7b",
            of_variable=True,
        ),
        "field": Layout(
            name="field",
            items=(
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="sections 5.6 and 6.5; Table WMO-CF-1",
                    erratum=(
                        "It is shaded as required, but its row calls it optional. Its absence is a "
                        "warning."
                    ),
                    types=("text",),
                    default=Formula("name(this)", lambda s: s.name(s.view)),
                ),
                Item(
                    "attribute",
                    "standard_name",
                    "standard_name",
                    doc="What it measures.",
                    source="section 5.6; Table 301-9",
                    erratum="Section 8 leaves the list of names to another document.",
                    required=ALWAYS,
                    types=("text",),
                    enum="standard_name",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "standard_name",
                                "standard_name",
                                doc="What it measures.",
                                source="section 5.6; Table 301-9",
                                erratum="Section 8 leaves the list of names to another document.",
                                required=Formula(
                                    "is_moment",
                                    lambda s: s.listed(s.name(s.view), "moment"),
                                ),
                                types=("text",),
                                enum="standard_name",
                                default=Formula(
                                    "alias(name(this), 'moment')",
                                    lambda s: s.alias(s.name(s.view), "moment"),
                                ),
                                example=Formula(
                                    "first(alias(name(this), 'moment'), 'rain_rate')",
                                    lambda s: s.first(
                                        lambda: s.alias(s.name(s.view), "moment"),
                                        lambda: "rain_rate",
                                    ),
                                ),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="Its units.",
                    source="section 5.6; WMO-CF.5.2.11",
                    erratum="Section 5.6 spells it Units, and in 2.0 long_name Long_name.",
                    required=ALWAYS,
                    types=("text",),
                    default=Formula(
                        "unit(standard_name, 'standard_name')",
                        lambda s: s.unit(s.find("standard_name"), "standard_name"),
                    ),
                    example=Formula("anything()", lambda s: s.anything()),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "units",
                                "units",
                                doc="Its units.",
                                source="section 5.6; WMO-CF.5.2.11",
                                erratum=(
                                    "Section 5.6 spells it Units, and in 2.0 long_name Long_name."
                                ),
                                required=Formula(
                                    (
                                        "unit(first(standard_name, alias(name(this), 'moment')), "
                                        "'standard_name') not in ['', '1', 'legend']"
                                    ),
                                    lambda s: s.unit(
                                        s.first(
                                            lambda: s.find("standard_name"),
                                            lambda: s.alias(s.name(s.view), "moment"),
                                        ),
                                        "standard_name",
                                    ) not in ["", "1", "legend"],
                                ),
                                types=("text",),
                                default=Formula(
                                    "unit(standard_name, 'standard_name')",
                                    lambda s: s.unit(s.find("standard_name"), "standard_name"),
                                ),
                                example=Formula("anything()", lambda s: s.anything()),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "missing_value",
                    "missing_value",
                    doc="The older name of _FillValue. By CF 2.5.1 it may list several codes.",
                    source="section 3.3",
                    only_when=Formula(
                        "not has(fill_value)",
                        lambda s: not s.has(lambda s: s.find("fill_value")),
                    ),
                    types=("same",),
                    shapes=(Formula("[]", lambda s: []), Formula("[any_length]", lambda s: [-1])),
                    example=Formula("120", lambda s: 120),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "missing_value",
                                "missing_value",
                                doc=(
                                    "The older name of _FillValue. By CF 2.5.1 it may list several "
                                    "codes."
                                ),
                                source="section 3.3",
                                only_when=Formula(
                                    "not has(fill_value)",
                                    lambda s: not s.has(lambda s: s.find("fill_value")),
                                ),
                                deprecated=("FM301",),
                                replaced_by="_FillValue",
                                types=("same",),
                                shapes=(
                                    Formula("[]", lambda s: []),
                                    Formula("[any_length]", lambda s: [-1]),
                                ),
                                example=Formula("120", lambda s: 120),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "_FillValue",
                    "fill_value",
                    doc="The code for no value.",
                    source="sections 5.6 and 6.5; Table WMO-CF-1",
                    required=ALWAYS,
                    when=Formula(
                        "not has(missing_value)",
                        lambda s: not s.has(lambda s: s.find("missing_value")),
                    ),
                    types=("same",),
                    example=Formula("120", lambda s: 120),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "_FillValue",
                                "fill_value",
                                doc="The code for no value.",
                                source="sections 5.6 and 6.5; Table WMO-CF-1",
                                when=Formula(
                                    "not has(missing_value)",
                                    lambda s: not s.has(lambda s: s.find("missing_value")),
                                ),
                                types=("same",),
                                example=Formula("120", lambda s: 120),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "scale_factor",
                    "scale_factor",
                    doc="value = code * scale_factor + add_offset.",
                    source="section 5.6.1; Table WMO-CF-1",
                    erratum=(
                        "The table leaves it and add_offset unshaded, but section 5.6.1 requires "
                        "both of integers. CF allows double as well as float."
                    ),
                    required=ALWAYS,
                    only_when=Formula("is_integer", lambda s: s.type(s.view)[0] in ["i", "u"]),
                    types=("f32", "f64"),
                    assumed=1.0,
                    default=Formula("1.0", lambda s: 1.0),
                    example=Formula("pick([0.5, 1.0])", lambda s: s.pick([0.5, 1.0])),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "scale_factor",
                                "scale_factor",
                                doc="value = code * scale_factor + add_offset.",
                                source="section 5.6.1; Table WMO-CF-1",
                                erratum=(
                                    "The table leaves it and add_offset unshaded, but section "
                                    "5.6.1 requires both of integers. CF allows double as well as "
                                    "float."
                                ),
                                only_when=Formula(
                                    "is_integer",
                                    lambda s: s.type(s.view)[0] in ["i", "u"],
                                ),
                                types=("f32", "f64"),
                                assumed=1.0,
                                default=Formula("1.0", lambda s: 1.0),
                                example=Formula("pick([0.5, 1.0])", lambda s: s.pick([0.5, 1.0])),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "add_offset",
                    "add_offset",
                    doc="The value of code 0.",
                    source="section 5.6.1; Table WMO-CF-1",
                    required=ALWAYS,
                    only_when=Formula("is_integer", lambda s: s.type(s.view)[0] in ["i", "u"]),
                    types=("f32", "f64"),
                    assumed=0.0,
                    default=Formula("0.0", lambda s: 0.0),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "add_offset",
                                "add_offset",
                                doc="The value of code 0.",
                                source="section 5.6.1; Table WMO-CF-1",
                                only_when=Formula(
                                    "is_integer",
                                    lambda s: s.type(s.view)[0] in ["i", "u"],
                                ),
                                types=("f32", "f64"),
                                assumed=0.0,
                                default=Formula("0.0", lambda s: 0.0),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "valid_min",
                    "valid_min",
                    doc="The least valid code. It masks only on request.",
                    source="CF 2.5.1",
                    types=("same",),
                    example=Formula("1", lambda s: 1),
                ),
                Item(
                    "attribute",
                    "valid_max",
                    "valid_max",
                    doc="The greatest valid code.",
                    source="CF 2.5.1",
                    types=("same",),
                    example=Formula("90", lambda s: 90),
                ),
                Item(
                    "attribute",
                    "coordinates",
                    "coordinates",
                    doc="The variables that place a gate.",
                    source="section 5.6.2; FM 301, dataset variables",
                    erratum="LROSE writes \"time range\".",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "located_by",
                        lambda s: "elevation azimuth range heading roll pitch rotation tilt"
                        if s.find("platform_is_mobile") else "elevation azimuth range",
                    ),
                    severity="warning",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "coordinates",
                                "coordinates",
                                doc="The variables that place a gate.",
                                source="section 5.6.2; FM 301, dataset variables",
                                erratum="LROSE writes \"time range\".",
                                required=ALWAYS,
                                types=("text",),
                                equals=Formula(
                                    "located_by",
                                    lambda s: (
                                        "elevation azimuth range heading roll pitch rotation tilt"
                                    )
                                    if s.find("platform_is_mobile") else "elevation azimuth range",
                                ),
                                affects_reading=False,
                            ),
                        ),
                    ),
                    affects_reading=False,
                ),
                Item(
                    "attribute",
                    "is_discrete",
                    "is_discrete",
                    doc="Whether the values are classes.",
                    source="section 5.6; Table 301-10",
                    types=("bool",),
                    assumed=False,
                ),
                Item(
                    "attribute",
                    "flag_values",
                    "flag_values",
                    doc="Codes with a meaning of their own.",
                    source="section 5.6; Table 301-10",
                    types=("same",),
                    shapes=(Formula("[any_length]", lambda s: [-1]),),
                    example=Formula("[101, 102]", lambda s: [101, 102]),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "flag_masks",
                    "flag_masks",
                    doc="Bits with a meaning of their own.",
                    source="section 5.6; Table 301-10",
                    erratum="Section 5.6.4 once calls it flag_mask.",
                    only_when=Formula("is_integer", lambda s: s.type(s.view)[0] in ["i", "u"]),
                    types=("same",),
                    shapes=(Formula("[any_length]", lambda s: [-1]),),
                    example=Formula("[1, 2]", lambda s: [1, 2]),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "flag_meanings",
                    "flag_meanings",
                    doc="One word for each flag.",
                    source="section 5.6; Table 301-10",
                    erratum=(
                        "Section 5.6 makes it an array of texts; CF and Table 301-10 have one text "
                        "with spaces. Either is accepted."
                    ),
                    required=ALWAYS,
                    only_when=Formula(
                        "has_flags",
                        lambda s: s.has(lambda s: s.find("flag_values"))
                        or s.has(lambda s: s.find("flag_masks")),
                    ),
                    types=("words",),
                    shapes=(Formula("[]", lambda s: []), Formula("[any_length]", lambda s: [-1])),
                    example=Formula(
                        "['low_snr', 'no_coverage']",
                        lambda s: ["low_snr", "no_coverage"],
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "_Undetect",
                    "undetect",
                    doc="The code for a gate that was observed and had no echo.",
                    source="section 5.6; Table 301-10",
                    types=("same",),
                    example=Formula("110", lambda s: 110),
                ),
                Item(
                    "attribute",
                    "why_empty_variable",
                    "why_empty_variable",
                    doc=(
                        "The variable whose flags say why each gate that holds the fill value is "
                        "empty."
                    ),
                    source="radarcodec",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "sampling_ratio",
                    "sampling_ratio",
                    doc="Its samples as a share of n_samples.",
                    source="section 5.6; Table 301-10",
                    types=("f32",),
                    assumed=1.0,
                ),
                Item(
                    "attribute",
                    "field_folds",
                    "field_folds",
                    doc="Whether values wrap between two limits.",
                    source="section 5.6; Table 301-10",
                    types=("bool",),
                    assumed=False,
                ),
                Item(
                    "attribute",
                    "fold_limit_lower",
                    "fold_limit_lower",
                    doc="The lower limit.",
                    source="section 5.6; Table 301-10",
                    when=Formula("field_folds", lambda s: s.find("field_folds")),
                    types=("f32",),
                    example=Formula("-20.0", lambda s: -20.0),
                ),
                Item(
                    "attribute",
                    "fold_limit_upper",
                    "fold_limit_upper",
                    doc="The upper limit.",
                    source="section 5.6; Table 301-10",
                    when=Formula("field_folds", lambda s: s.find("field_folds")),
                    types=("f32",),
                    example=Formula("20.0", lambda s: 20.0),
                ),
                Item(
                    "attribute",
                    "is_quality_field",
                    "is_quality_field",
                    doc="Whether it qualifies other fields.",
                    source="section 5.6; Table 301-10",
                    erratum="Section 5.6.5 calls it is_quality.",
                    aliases=("is_quality",),
                    types=("bool",),
                    assumed=False,
                    example=Formula(
                        "name(this) == 'field_2'",
                        lambda s: s.name(s.view) == "field_2",
                    ),
                ),
                Item(
                    "attribute",
                    "qualified_variables",
                    "qualified_variables",
                    doc="The fields that it qualifies.",
                    source="section 5.6; Table 301-10",
                    erratum=(
                        "Section 5.6 makes it an array of texts; CF and Table 301-10 have one text "
                        "with spaces. Either is accepted."
                    ),
                    required=ALWAYS,
                    only_when=Formula("is_quality_field", lambda s: s.find("is_quality_field")),
                    types=("words",),
                    shapes=(Formula("[]", lambda s: []), Formula("[any_length]", lambda s: [-1])),
                    example=Formula("['field_1']", lambda s: ["field_1"]),
                ),
                Item(
                    "attribute",
                    "ancillary_variables",
                    "ancillary_variables",
                    doc="The fields that qualify it.",
                    source="section 5.6; Table 301-10",
                    erratum=(
                        "Section 5.6 makes it an array of texts; CF and Table 301-10 have one text "
                        "with spaces. Either is accepted."
                    ),
                    types=("words",),
                    shapes=(Formula("[]", lambda s: []), Formula("[any_length]", lambda s: [-1])),
                    default=Formula(
                        (
                            "[name(other) for other in fields if name(this) in "
                            "first(other.qualified_variables, [])] or anything()"
                        ),
                        lambda s: [
                            s.name(each_other)
                            for each_other in s.value(s.find("fields"))
                            if (
                                s.name(s.view) in s.first(
                                    lambda: s.inside(each_other, "qualified_variables"),
                                    lambda: [],
                                )
                            )
                        ]
                        or s.anything(),
                    ),
                ),
                Item(
                    "attribute",
                    "thresholding_xml",
                    "thresholding_xml",
                    doc="The thresholds applied.",
                    source="section 5.6; Table 301-10",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "legend_xml",
                    "legend_xml",
                    doc="What each class means.",
                    source="section 5.6.7",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "valid_range",
                    "valid_range",
                    doc="The least and greatest valid code.",
                    source="Table WMO-CF-1",
                    erratum=(
                        "Table WMO-CF-1 makes it mandatory, but WMO-CF.5.2.15 asks it only of "
                        "variables that have missing data."
                    ),
                    types=("same",),
                    shapes=(Formula("[2]", lambda s: [2]),),
                    example=Formula("[0, 100]", lambda s: [0, 100]),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "valid_range",
                                "valid_range",
                                doc="The least and greatest valid code.",
                                source="Table WMO-CF-1",
                                erratum=(
                                    "Table WMO-CF-1 makes it mandatory, but WMO-CF.5.2.15 asks it "
                                    "only of variables that have missing data."
                                ),
                                required=Formula(
                                    "has(fill_value) and (not is_ancillary)",
                                    lambda s: s.has(lambda s: s.find("fill_value"))
                                    and (
                                        not (
                                            s.find("is_quality_field")
                                            or s.first(
                                                lambda: s.find("standard_name") == "status_flag",
                                                lambda: False,
                                            )
                                        )
                                    ),
                                ),
                                types=("same",),
                                shapes=(Formula("[2]", lambda s: [2]),),
                                example=Formula("[0, 100]", lambda s: [0, 100]),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "wmo__parameter_uri",
                    "wmo__parameter_uri",
                    doc="The entry for its quantity in a registry of codes.",
                    source="Table WMO-CF-1",
                    erratum=(
                        "Table WMO-CF-1 asks it and the name of every variable, but WMO-CF.5.3 "
                        "spares flags. FM 301 gives no entry for any of its moments."
                    ),
                    types=("text",),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "wmo__parameter_uri",
                                "wmo__parameter_uri",
                                doc="The entry for its quantity in a registry of codes.",
                                source="Table WMO-CF-1",
                                erratum=(
                                    "Table WMO-CF-1 asks it and the name of every variable, but "
                                    "WMO-CF.5.3 spares flags. FM 301 gives no entry for any of its "
                                    "moments."
                                ),
                                required=Formula(
                                    "not is_ancillary",
                                    lambda s: not (
                                        s.find("is_quality_field")
                                        or s.first(
                                            lambda: s.find("standard_name") == "status_flag",
                                            lambda: False,
                                        )
                                    ),
                                ),
                                types=("text",),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "wmo__parameter_name",
                    "wmo__parameter_name",
                    doc="The name of that entry.",
                    source="Table WMO-CF-1",
                    types=("text",),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "wmo__parameter_name",
                                "wmo__parameter_name",
                                doc="The name of that entry.",
                                source="Table WMO-CF-1",
                                required=Formula(
                                    "not is_ancillary",
                                    lambda s: not (
                                        s.find("is_quality_field")
                                        or s.first(
                                            lambda: s.find("standard_name") == "status_flag",
                                            lambda: False,
                                        )
                                    ),
                                ),
                                types=("text",),
                            ),
                        ),
                    ),
                ),
            ),
            rules=(
                Rule(
                    name="described",
                    check=Formula("has(long_name)", lambda s: s.has(lambda s: s.find("long_name"))),
                    message="a long_name is strongly encouraged",
                    broken_by=(("long_name", None),),
                    at="long_name",
                    severity="warning",
                    source="sections 5.6 and 6.5; Table WMO-CF-1",
                    versions=("2.0", "2.1"),
                ),
                Rule(
                    name="flag_count",
                    check=Formula(
                        "len(flag_meanings) == len(first(flag_values, flag_masks))",
                        lambda s: s.len(s.find("flag_meanings")) == s.len(
                            s.first(lambda: s.find("flag_values"), lambda: s.find("flag_masks"))
                        ),
                    ),
                    message="there must be one meaning for each flag",
                    broken_by=(
                        (
                            "flag_meanings",
                            Formula(
                                "flag_meanings + ['extra']",
                                lambda s: s.find("flag_meanings") + ["extra"],
                            ),
                        ),
                    ),
                    at="flag_meanings",
                    source="section 5.6.3; Table 301-10",
                ),
                Rule(
                    name="fold_order",
                    check=Formula(
                        "fold_limit_lower < fold_limit_upper",
                        lambda s: s.find("fold_limit_lower") < s.find("fold_limit_upper"),
                    ),
                    message="the upper limit is not above the lower",
                    broken_by=(
                        (
                            "fold_limit_upper",
                            Formula("fold_limit_lower", lambda s: s.find("fold_limit_lower")),
                        ),
                    ),
                    when=Formula("field_folds", lambda s: s.find("field_folds")),
                    at="fold_limit_upper",
                    severity="warning",
                    source="section 5.6; Table 301-10",
                ),
                Rule(
                    name="quality_link",
                    check=Formula(
                        (
                            "all([name(this) in split(first(attribute(member(other), "
                            "'ancillary_variables'), ''), ' ,') for other in qualified_variables])"
                        ),
                        lambda s: s.all(
                            [
                                s.name(s.view) in s.split(
                                    s.first(
                                        lambda: s.attribute(
                                            s.member(each_other),
                                            "ancillary_variables",
                                        ),
                                        lambda: "",
                                    ),
                                    " ,",
                                )
                                for each_other in s.find("qualified_variables")
                            ]
                        ),
                    ),
                    message=(
                        "each field that it qualifies must exist and name it in ancillary_variables"
                    ),
                    broken_by=(
                        (
                            "qualified_variables",
                            Formula(
                                "qualified_variables + ['azimuth']",
                                lambda s: s.find("qualified_variables") + ["azimuth"],
                            ),
                        ),
                    ),
                    at="qualified_variables",
                    severity="warning",
                    source="section 5.6.5; Table 301-10",
                ),
                Rule(
                    name="ancillary_link",
                    check=Formula(
                        "all([has(member(other)) for other in ancillary_variables])",
                        lambda s: s.all(
                            [
                                s.has(lambda s: s.member(each_other))
                                for each_other in s.find("ancillary_variables")
                            ]
                        ),
                    ),
                    message="it names a variable that the file lacks",
                    broken_by=(
                        ("ancillary_variables", Formula("['nothing']", lambda s: ["nothing"])),
                    ),
                    at="ancillary_variables",
                    severity="warning",
                    source="section 5.6.5; Table 301-10",
                ),
                Rule(
                    name="moment_name",
                    check=Formula(
                        (
                            "standard_name == alias(name(this), 'moment') if is_moment else "
                            "standard_name not in moment_standard_names or "
                            "any([first(alias(name(other), 'moment'), '') == standard_name for "
                            "other in fields])"
                        ),
                        lambda s: (s.find("standard_name") == s.alias(s.name(s.view), "moment"))
                        if s.listed(s.name(s.view), "moment")
                        else (
                            s.find("standard_name") not in [
                                "radar_equivalent_reflectivity_factor_h",
                                "radar_equivalent_reflectivity_factor_v",
                                "radar_linear_equivalent_reflectivity_factor_h",
                                "radar_linear_equivalent_reflectivity_factor_v",
                                "radial_velocity_of_scatterers_away_from_instrument_h",
                                "radial_velocity_of_scatterers_away_from_instrument_v",
                                "radar_doppler_spectrum_width_h",
                                "radar_doppler_spectrum_width_v",
                                "radar_differential_reflectivity_hv",
                                "radar_linear_depolarization_ratio",
                                "radar_linear_depolarization_ratio_h",
                                "radar_linear_depolarization_ratio_v",
                                "radar_differential_phase_hv",
                                "radar_specific_differential_phase_hv",
                                "radar_differential_phase_copolar_h_crosspolar_v",
                                "radar_correlation_coefficient_hv",
                                "radar_correlation_coefficient_copolar_h_crosspolar_v",
                                "radar_correlation_coefficient_copolar_v_crosspolar_h",
                                "radar_received_signal_power",
                                "radar_received_signal_power_copolar_h",
                                "radar_received_signal_power_crosspolar_h",
                                "radar_received_signal_power_copolar_v",
                                "radar_received_signal_power_crosspolar_v",
                                "radar_signal_to_noise_ratio",
                                "radar_signal_to_noise_ratio_copolar_h",
                                "radar_signal_to_noise_ratio_crosspolar_h",
                                "radar_signal_to_noise_ratio_copolar_v",
                                "radar_signal_to_noise_ratio_crosspolar_v",
                                "radar_normalized_coherent_power",
                                "radar_normalized_coherent_power_h",
                                "radar_normalized_coherent_power_v",
                                "radar_estimated_precipitation_rate",
                                "radar_scatterer_classification",
                            ]
                        )
                        or s.any(
                            [
                                s.first(
                                    lambda: s.alias(s.name(each_other), "moment"),
                                    lambda: "",
                                ) == s.find("standard_name")
                                for each_other in s.value(s.find("fields"))
                            ]
                        ),
                    ),
                    message=(
                        "its name and its standard_name must be a pair of FM 301's, if either is "
                        "one of theirs"
                    ),
                    broken_by=(
                        (
                            "standard_name",
                            Formula(
                                "'radar_differential_reflectivity_hv'",
                                lambda s: "radar_differential_reflectivity_hv",
                            ),
                        ),
                    ),
                    at="standard_name",
                    source="Table 301-9",
                    versions=("FM301",),
                ),
            ),
            doc="A moment, or anything else that each gate has.",
            source="section 5.6; Table 301-10",
            of_variable=True,
        ),
        "spectrum": Layout(
            name="spectrum",
            items=(
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="sections 5.6 and 6.5; Table WMO-CF-1",
                    erratum=(
                        "It is shaded as required, but its row calls it optional. Its absence is a "
                        "warning."
                    ),
                    types=("text",),
                    default=Formula("name(this)", lambda s: s.name(s.view)),
                ),
                Item(
                    "attribute",
                    "standard_name",
                    "standard_name",
                    doc="What it measures.",
                    source="sections 5.6 and 6.5; Table WMO-CF-1",
                    erratum="Section 8 leaves the list of names to another document.",
                    required=ALWAYS,
                    types=("text",),
                    enum="standard_name",
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="Its units.",
                    source="sections 5.6 and 6.5; Table WMO-CF-1",
                    erratum="Section 5.6 spells it Units, and in 2.0 long_name Long_name.",
                    required=ALWAYS,
                    types=("text",),
                    default=Formula(
                        "unit(standard_name, 'standard_name')",
                        lambda s: s.unit(s.find("standard_name"), "standard_name"),
                    ),
                    example=Formula("anything()", lambda s: s.anything()),
                ),
                Item(
                    "attribute",
                    "missing_value",
                    "missing_value",
                    doc="The older name of _FillValue. By CF 2.5.1 it may list several codes.",
                    source="section 3.3",
                    only_when=Formula(
                        "not has(fill_value)",
                        lambda s: not s.has(lambda s: s.find("fill_value")),
                    ),
                    types=("same",),
                    shapes=(Formula("[]", lambda s: []), Formula("[any_length]", lambda s: [-1])),
                    example=Formula("120", lambda s: 120),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "missing_value",
                                "missing_value",
                                doc=(
                                    "The older name of _FillValue. By CF 2.5.1 it may list several "
                                    "codes."
                                ),
                                source="section 3.3",
                                only_when=Formula(
                                    "not has(fill_value)",
                                    lambda s: not s.has(lambda s: s.find("fill_value")),
                                ),
                                deprecated=("FM301",),
                                replaced_by="_FillValue",
                                types=("same",),
                                shapes=(
                                    Formula("[]", lambda s: []),
                                    Formula("[any_length]", lambda s: [-1]),
                                ),
                                example=Formula("120", lambda s: 120),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "_FillValue",
                    "fill_value",
                    doc="The code for no value.",
                    source="sections 5.6 and 6.5; Table WMO-CF-1",
                    required=ALWAYS,
                    when=Formula(
                        "not has(missing_value)",
                        lambda s: not s.has(lambda s: s.find("missing_value")),
                    ),
                    types=("same",),
                    example=Formula("120", lambda s: 120),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "_FillValue",
                                "fill_value",
                                doc="The code for no value.",
                                source="sections 5.6 and 6.5; Table WMO-CF-1",
                                when=Formula(
                                    "not has(missing_value)",
                                    lambda s: not s.has(lambda s: s.find("missing_value")),
                                ),
                                types=("same",),
                                example=Formula("120", lambda s: 120),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "scale_factor",
                    "scale_factor",
                    doc="value = code * scale_factor + add_offset.",
                    source="section 5.6.1; Table WMO-CF-1",
                    erratum=(
                        "The table leaves it and add_offset unshaded, but section 5.6.1 requires "
                        "both of integers. CF allows double as well as float."
                    ),
                    required=ALWAYS,
                    only_when=Formula("is_integer", lambda s: s.type(s.view)[0] in ["i", "u"]),
                    types=("f32", "f64"),
                    assumed=1.0,
                    default=Formula("1.0", lambda s: 1.0),
                    example=Formula("pick([0.5, 1.0])", lambda s: s.pick([0.5, 1.0])),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "scale_factor",
                                "scale_factor",
                                doc="value = code * scale_factor + add_offset.",
                                source="section 5.6.1; Table WMO-CF-1",
                                erratum=(
                                    "The table leaves it and add_offset unshaded, but section "
                                    "5.6.1 requires both of integers. CF allows double as well as "
                                    "float."
                                ),
                                only_when=Formula(
                                    "is_integer",
                                    lambda s: s.type(s.view)[0] in ["i", "u"],
                                ),
                                types=("f32", "f64"),
                                assumed=1.0,
                                default=Formula("1.0", lambda s: 1.0),
                                example=Formula("pick([0.5, 1.0])", lambda s: s.pick([0.5, 1.0])),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "add_offset",
                    "add_offset",
                    doc="The value of code 0.",
                    source="section 5.6.1; Table WMO-CF-1",
                    required=ALWAYS,
                    only_when=Formula("is_integer", lambda s: s.type(s.view)[0] in ["i", "u"]),
                    types=("f32", "f64"),
                    assumed=0.0,
                    default=Formula("0.0", lambda s: 0.0),
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "add_offset",
                                "add_offset",
                                doc="The value of code 0.",
                                source="section 5.6.1; Table WMO-CF-1",
                                only_when=Formula(
                                    "is_integer",
                                    lambda s: s.type(s.view)[0] in ["i", "u"],
                                ),
                                types=("f32", "f64"),
                                assumed=0.0,
                                default=Formula("0.0", lambda s: 0.0),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "valid_min",
                    "valid_min",
                    doc="The least valid code. It masks only on request.",
                    source="CF 2.5.1",
                    types=("same",),
                    example=Formula("1", lambda s: 1),
                ),
                Item(
                    "attribute",
                    "valid_max",
                    "valid_max",
                    doc="The greatest valid code.",
                    source="CF 2.5.1",
                    types=("same",),
                    example=Formula("90", lambda s: 90),
                ),
                Item(
                    "attribute",
                    "coordinates",
                    "coordinates",
                    doc="The variables that place a gate.",
                    source="section 5.6.2; FM 301, dataset variables",
                    erratum="LROSE writes \"time range\".",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "located_by",
                        lambda s: "elevation azimuth range heading roll pitch rotation tilt"
                        if s.find("platform_is_mobile") else "elevation azimuth range",
                    ),
                    severity="warning",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "attribute",
                                "coordinates",
                                "coordinates",
                                doc="The variables that place a gate.",
                                source="section 5.6.2; FM 301, dataset variables",
                                erratum="LROSE writes \"time range\".",
                                required=ALWAYS,
                                types=("text",),
                                equals=Formula(
                                    "located_by",
                                    lambda s: (
                                        "elevation azimuth range heading roll pitch rotation tilt"
                                    )
                                    if s.find("platform_is_mobile") else "elevation azimuth range",
                                ),
                                affects_reading=False,
                            ),
                        ),
                    ),
                    affects_reading=False,
                ),
                Item(
                    "attribute",
                    "is_spectrum",
                    "is_spectrum",
                    doc="Marks it as spectra.",
                    source="CfRadial 1.5",
                    types=("bool",),
                    default=ALWAYS,
                ),
                Item(
                    "attribute",
                    "index_var_name",
                    "index_var_name",
                    doc="The field that holds each gate's row; -1 where it has none.",
                    source="CfRadial 1.5",
                    types=("text",),
                    example=Formula(
                        "'spectrum_index' if has(spectrum_index) else 'field_1'",
                        lambda s: "spectrum_index"
                        if s.has(lambda s: s.find("spectrum_index")) else "field_1",
                    ),
                ),
                Item(
                    "attribute",
                    "fft_length",
                    "fft_length",
                    doc="Length of the transform.",
                    source="section 6.5",
                    types=("i32",),
                ),
                Item(
                    "attribute",
                    "block_avg_length",
                    "block_avg_length",
                    doc="Spectra averaged into each.",
                    source="section 6.5",
                    types=("i32",),
                ),
            ),
            rules=(
                Rule(
                    name="described",
                    check=Formula("has(long_name)", lambda s: s.has(lambda s: s.find("long_name"))),
                    message="a long_name is strongly encouraged",
                    broken_by=(("long_name", None),),
                    at="long_name",
                    severity="warning",
                    source="sections 5.6 and 6.5; Table WMO-CF-1",
                    versions=("2.0", "2.1"),
                ),
                Rule(
                    name="spectrum_index",
                    check=Formula(
                        (
                            "has(member(index_var_name)) and all(known(member(index_var_name)) < "
                            "shape(this)[-2])"
                        ),
                        lambda s: s.has(lambda s: s.member(s.find("index_var_name")))
                        and s.all(
                            s.known(
                                s.value(s.member(s.find("index_var_name")))
                            ) < s.shape(s.view)[-2]
                        ),
                    ),
                    message="it must name a field whose values are rows of this variable",
                    broken_by=(
                        (
                            "index_var_name",
                            Formula(
                                "index_var_name + '_'",
                                lambda s: s.find("index_var_name") + "_",
                            ),
                        ),
                    ),
                    when=Formula(
                        "has(index_var_name)",
                        lambda s: s.has(lambda s: s.find("index_var_name")),
                    ),
                    at="index_var_name",
                    source="CfRadial 1.5",
                    affects_reading=True,
                ),
            ),
            doc="Spectra, stored only for the gates whose index points at one.",
            source="section 6.5",
            of_variable=True,
        ),
        "georeference": Layout(
            name="georeference",
            items=(
                Item(
                    "variable",
                    "latitude",
                    "latitude",
                    doc="Of the instrument.",
                    source="section 5.4",
                    layout="variable",
                    required=ALWAYS,
                    types=("f64",),
                    dims=(("time",),),
                    unit="degrees_north",
                    label="latitude",
                    low=Formula("-90", lambda s: -90),
                    high=Formula("90", lambda s: 90),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "longitude",
                    "longitude",
                    doc="Of the instrument.",
                    source="section 5.4",
                    layout="variable",
                    required=ALWAYS,
                    types=("f64",),
                    dims=(("time",),),
                    unit="degrees_east",
                    label="longitude",
                    low=Formula("-180", lambda s: -180),
                    high=Formula("360", lambda s: 360),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "altitude",
                    "altitude",
                    doc="Of the antenna's pivot above sea level.",
                    source="section 5.4",
                    layout="variable",
                    required=ALWAYS,
                    types=("f64",),
                    dims=(("time",),),
                    unit="meters",
                    label="altitude",
                    affects_reading=True,
                    possible=(-500.0, 40000000.0),
                ),
                Item(
                    "variable",
                    "altitude_agl",
                    "altitude_agl",
                    doc="The same above the ground.",
                    source="CfRadial 1.5",
                    layout="variable",
                    types=("f64",),
                    dims=(("time",),),
                    unit="meters",
                    label="altitude_above_ground_level",
                    possible=(-500.0, 40000000.0),
                ),
                Item(
                    "variable",
                    "heading",
                    "heading",
                    doc="From true north.",
                    source="section 5.4",
                    layout="variable",
                    required=ALWAYS,
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees",
                    label="platform_heading_angle",
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "roll",
                    "roll",
                    doc="Positive with the left side up.",
                    source="section 5.4",
                    layout="variable",
                    required=ALWAYS,
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees",
                    label="platform_roll_angle",
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "pitch",
                    "pitch",
                    doc="Positive with the front up.",
                    source="section 5.4",
                    layout="variable",
                    required=ALWAYS,
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees",
                    label="platform_pitch_angle",
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "drift",
                    "drift",
                    doc="Clockwise from heading to track.",
                    source="section 5.4",
                    erratum=(
                        "It is shaded as required, but said not to apply on land. A vehicle needs "
                        "none."
                    ),
                    layout="variable",
                    required=Formula(
                        "platform_type != 'vehicle'",
                        lambda s: s.value(s.find("platform_type")) != "vehicle",
                    ),
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees",
                    label="platform_drift_angle",
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "rotation",
                    "rotation",
                    doc="Of the beam about the primary axis.",
                    source="section 5.4",
                    layout="variable",
                    required=ALWAYS,
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees",
                    label="ray_rotation_angle_relative_to_platform",
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "tilt",
                    "tilt",
                    doc="Of the beam from the plane of rotation.",
                    source="section 5.4",
                    layout="variable",
                    required=ALWAYS,
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees",
                    label="ray_tilt_angle_relative_to_platform",
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "eastward_velocity",
                    "eastward_velocity",
                    doc="Of the platform.",
                    source="section 5.4",
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters per second",
                    label="platform_eastward_velocity",
                ),
                Item(
                    "variable",
                    "northward_velocity",
                    "northward_velocity",
                    doc="Of the platform.",
                    source="section 5.4",
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters per second",
                    label="platform_northward_velocity",
                ),
                Item(
                    "variable",
                    "vertical_velocity",
                    "vertical_velocity",
                    doc="Of the platform, positive upwards.",
                    source="section 5.4",
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters per second",
                    label="platform_vertical_velocity",
                ),
                Item(
                    "variable",
                    "eastward_wind",
                    "eastward_wind",
                    doc="At the platform.",
                    source="section 5.4",
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters per second",
                    label="eastward_wind",
                ),
                Item(
                    "variable",
                    "northward_wind",
                    "northward_wind",
                    doc="At the platform.",
                    source="section 5.4",
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters per second",
                    label="northward_wind",
                ),
                Item(
                    "variable",
                    "vertical_wind",
                    "vertical_wind",
                    doc="At the platform, positive upwards.",
                    source="section 5.4",
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters per second",
                    label="upward_air_velocity",
                ),
                Item(
                    "variable",
                    "heading_rate",
                    "heading_rate",
                    doc="Change of heading.",
                    source="section 5.4",
                    aliases=("heading_change_rate",),
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees per second",
                    label="platform_heading_angle_rate_of_change",
                ),
                Item(
                    "variable",
                    "roll_rate",
                    "roll_rate",
                    doc="Change of roll.",
                    source="section 5.4",
                    aliases=("roll_change_rate",),
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees per second",
                ),
                Item(
                    "variable",
                    "pitch_rate",
                    "pitch_rate",
                    doc="Change of pitch.",
                    source="section 5.4",
                    aliases=("pitch_change_rate",),
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees per second",
                    label="platform_pitch_angle_rate_of_change",
                ),
                Item(
                    "variable",
                    "georefs_applied",
                    "georefs_applied",
                    doc="1 if azimuth and elevation allow for the platform's attitude.",
                    source="section 5.4",
                    layout="variable",
                    types=("i8",),
                    dims=(("time",),),
                    one_of=(0, 1),
                    affects_reading=True,
                ),
            ),
            doc="Where a moving platform was, and how it lay, at each ray.",
            source="section 5.4",
        ),
        "monitoring": Layout(
            name="monitoring",
            items=(
                Item(
                    "variable",
                    "radar_measured_transmit_power_h",
                    "radar_measured_transmit_power_h",
                    doc="Transmitted power, H.",
                    source="section 5.5; Table 301-11",
                    aliases=("measured_transmit_power_h",),
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dBm",
                    label="radar_measured_transmit_power_h_channel",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "radar_measured_transmit_power_h",
                                "radar_measured_transmit_power_h",
                                doc="Transmitted power, H.",
                                source="section 5.5; Table 301-11",
                                aliases=("measured_transmit_power_h",),
                                layout="variable",
                                types=("f32",),
                                dims=(("time",),),
                                unit="dBm",
                                label="radar_measured_transmit_power_h_channel",
                                other_names=("measured_transmit_power_h",),
                                possible=(-100.0, 110.0),
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "measured_transmit_power_h",
                                "radar_measured_transmit_power_h",
                                doc="Transmitted power, H.",
                                source="section 5.5; Table 301-11",
                                aliases=("radar_measured_transmit_power_h",),
                                layout="variable",
                                types=("f32",),
                                dims=(("time",),),
                                unit="dBm",
                                label="radar_measured_transmit_power_h_channel",
                                other_names=("radar_measured_transmit_power_h",),
                                possible=(-100.0, 110.0),
                            ),
                        ),
                    ),
                    other_names=("measured_transmit_power_h",),
                    possible=(-100.0, 110.0),
                ),
                Item(
                    "variable",
                    "radar_measured_transmit_power_v",
                    "radar_measured_transmit_power_v",
                    doc="Transmitted power, V.",
                    source="section 5.5; Table 301-11",
                    aliases=("measured_transmit_power_v",),
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dBm",
                    label="radar_measured_transmit_power_v_channel",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "radar_measured_transmit_power_v",
                                "radar_measured_transmit_power_v",
                                doc="Transmitted power, V.",
                                source="section 5.5; Table 301-11",
                                aliases=("measured_transmit_power_v",),
                                layout="variable",
                                types=("f32",),
                                dims=(("time",),),
                                unit="dBm",
                                label="radar_measured_transmit_power_v_channel",
                                other_names=("measured_transmit_power_v",),
                                possible=(-100.0, 110.0),
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "measured_transmit_power_v",
                                "radar_measured_transmit_power_v",
                                doc="Transmitted power, V.",
                                source="section 5.5; Table 301-11",
                                aliases=("radar_measured_transmit_power_v",),
                                layout="variable",
                                types=("f32",),
                                dims=(("time",),),
                                unit="dBm",
                                label="radar_measured_transmit_power_v_channel",
                                other_names=("radar_measured_transmit_power_v",),
                                possible=(-100.0, 110.0),
                            ),
                        ),
                    ),
                    other_names=("measured_transmit_power_v",),
                    possible=(-100.0, 110.0),
                ),
                Item(
                    "variable",
                    "radar_measured_sky_noise",
                    "radar_measured_sky_noise",
                    doc="Noise with the antenna connected.",
                    source="section 5.5; Table 301-11",
                    aliases=("measured_sky_noise",),
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dBm",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "radar_measured_sky_noise",
                                "radar_measured_sky_noise",
                                doc="Noise with the antenna connected.",
                                source="section 5.5; Table 301-11",
                                aliases=("measured_sky_noise",),
                                layout="variable",
                                types=("f32",),
                                dims=(("time",),),
                                unit="dBm",
                                other_names=("measured_sky_noise",),
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "measured_sky_noise",
                                "radar_measured_sky_noise",
                                doc="Noise with the antenna connected.",
                                source="section 5.5; Table 301-11",
                                aliases=("radar_measured_sky_noise",),
                                layout="variable",
                                types=("f32",),
                                dims=(("time",),),
                                unit="dBm",
                                other_names=("radar_measured_sky_noise",),
                            ),
                        ),
                    ),
                    other_names=("measured_sky_noise",),
                ),
                Item(
                    "variable",
                    "radar_measured_cold_noise",
                    "radar_measured_cold_noise",
                    doc="Noise with the noise source connected but off.",
                    source="section 5.5; Table 301-11",
                    aliases=("measured_cold_noise",),
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dBm",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "radar_measured_cold_noise",
                                "radar_measured_cold_noise",
                                doc="Noise with the noise source connected but off.",
                                source="section 5.5; Table 301-11",
                                aliases=("measured_cold_noise",),
                                layout="variable",
                                types=("f32",),
                                dims=(("time",),),
                                unit="dBm",
                                other_names=("measured_cold_noise",),
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "measured_cold_noise",
                                "radar_measured_cold_noise",
                                doc="Noise with the noise source connected but off.",
                                source="section 5.5; Table 301-11",
                                aliases=("radar_measured_cold_noise",),
                                layout="variable",
                                types=("f32",),
                                dims=(("time",),),
                                unit="dBm",
                                other_names=("radar_measured_cold_noise",),
                            ),
                        ),
                    ),
                    other_names=("measured_cold_noise",),
                ),
                Item(
                    "variable",
                    "radar_measured_hot_noise",
                    "radar_measured_hot_noise",
                    doc="Noise with the noise source on.",
                    source="section 5.5; Table 301-11",
                    aliases=("measured_hot_noise",),
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dBm",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "radar_measured_hot_noise",
                                "radar_measured_hot_noise",
                                doc="Noise with the noise source on.",
                                source="section 5.5; Table 301-11",
                                aliases=("measured_hot_noise",),
                                layout="variable",
                                types=("f32",),
                                dims=(("time",),),
                                unit="dBm",
                                other_names=("measured_hot_noise",),
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "measured_hot_noise",
                                "radar_measured_hot_noise",
                                doc="Noise with the noise source on.",
                                source="section 5.5; Table 301-11",
                                aliases=("radar_measured_hot_noise",),
                                layout="variable",
                                types=("f32",),
                                dims=(("time",),),
                                unit="dBm",
                                other_names=("radar_measured_hot_noise",),
                            ),
                        ),
                    ),
                    other_names=("measured_hot_noise",),
                ),
                Item(
                    "variable",
                    "phase_difference_transmit_hv",
                    "phase_difference_transmit_hv",
                    doc="Between the transmitted H and V.",
                    source="section 5.5; Table 301-11",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees",
                ),
                Item(
                    "variable",
                    "antenna_pointing_accuracy_elev",
                    "antenna_pointing_accuracy_elev",
                    doc="How well the elevation is known.",
                    source="section 5.5; Table 301-11",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees",
                ),
                Item(
                    "variable",
                    "antenna_pointing_accuracy_az",
                    "antenna_pointing_accuracy_az",
                    doc="How well the azimuth is known.",
                    source="section 5.5; Table 301-11",
                    erratum="Table 301-11a repeats the next row's description for it.",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees",
                ),
                Item(
                    "variable",
                    "calibration_offset_h",
                    "calibration_offset_h",
                    doc="Offset of the calibration, H.",
                    source="section 5.5; Table 301-11",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dB",
                ),
                Item(
                    "variable",
                    "calibration_offset_v",
                    "calibration_offset_v",
                    doc="Offset of the calibration, V.",
                    source="section 5.5; Table 301-11",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dB",
                ),
                Item(
                    "variable",
                    "zdr_offset",
                    "zdr_offset",
                    doc="Bias of ZDR.",
                    source="section 5.5; Table 301-11",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dB",
                ),
            ),
            doc="What the radar measured of itself at each ray.",
            source="section 5.5; Table 301-11",
        ),
        "open_group": Layout(
            name="open_group",
            doc="A group that the texts name, but give no variable.",
            source="sections 5.5 and 7.4",
        ),
        "spectrum_group": Layout(
            name="spectrum_group",
            items=(
                Item(
                    "dimension",
                    "index",
                    "index",
                    doc="Spectra.",
                    source="section 6.3",
                    example=Formula("101", lambda s: 101),
                ),
                Item("dimension", "sample", "sample", doc="Samples in each.", source="section 6.3"),
                Item(
                    "variable",
                    "spectrum_index",
                    "spectrum_index",
                    doc="Each gate's row of the spectra; -1 where it has none.",
                    source="section 6.2",
                    layout="spectrum_index",
                    required=ALWAYS,
                    types=("i32", "i16", "i8", "i64"),
                    dims=(("time", "range"),),
                    low=Formula("-1", lambda s: -1),
                    high=Formula("size('index') - 1", lambda s: s.size("index") - 1),
                    example=Formula(
                        "full([size('time'), size('range')], 1)",
                        lambda s: s.full([s.size("time"), s.size("range")], 1),
                    ),
                ),
                Item(
                    "variable",
                    "spectrum_{n}",
                    "spectra",
                    doc="Spectra, one to a row, under any names.",
                    source="section 6.4",
                    layout="spectrum",
                    match=Formula(
                        "len(dims(this)) == 2 and dims(this) != ['time', 'range']",
                        lambda s: (s.len(s.dims(s.view)) == 2)
                        and (s.dims(s.view) != ["time", "range"]),
                    ),
                    required=ALWAYS,
                    types=("i16", "i8", "i32", "f32", "f64"),
                    dims=(("index", "sample"),),
                    example=Formula(
                        "full([first(size('index'), 101), first(size('sample'), 4)], 7)",
                        lambda s: s.full(
                            [
                                s.first(lambda: s.size("index"), lambda: 101),
                                s.first(lambda: s.size("sample"), lambda: 4),
                            ],
                            7,
                        ),
                    ),
                ),
            ),
            doc="Spectra, stored only for the gates whose index points at one.",
            source="section 6",
        ),
        "spectrum_index": Layout(
            name="spectrum_index",
            items=(
                Item(
                    "attribute",
                    "_FillValue",
                    "fill_value",
                    doc="The code for a gate without a spectrum.",
                    source="section 6.2",
                    required=ALWAYS,
                    types=("same",),
                    equals=Formula("-1", lambda s: -1),
                ),
            ),
            doc="Each gate's row of the spectra.",
            source="section 6.2",
            of_variable=True,
        ),
        "radar_group": Layout(
            name="radar_group",
            items=(
                Item(
                    "variable",
                    "radar_antenna_gain_h",
                    "radar_antenna_gain_h",
                    doc="Nominal gain, H.",
                    source="section 7.1; Table 301-12",
                    aliases=("antenna_gain_h",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="dBi",
                    label="nominal_radar_antenna_gain_h_channel",
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "antenna_gain_h",
                                "radar_antenna_gain_h",
                                doc="Nominal gain, H.",
                                source="section 7.1; Table 301-12",
                                aliases=("radar_antenna_gain_h",),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="dBi",
                                label="nominal_radar_antenna_gain_h_channel",
                                other_names=("radar_antenna_gain_h",),
                                possible=(-10.0, 100.0),
                            ),
                        ),
                    ),
                    other_names=("antenna_gain_h",),
                    possible=(-10.0, 100.0),
                ),
                Item(
                    "variable",
                    "radar_antenna_gain_v",
                    "radar_antenna_gain_v",
                    doc="Nominal gain, V.",
                    source="section 7.1; Table 301-12",
                    aliases=("antenna_gain_v",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="dBi",
                    label="nominal_radar_antenna_gain_v_channel",
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "antenna_gain_v",
                                "radar_antenna_gain_v",
                                doc="Nominal gain, V.",
                                source="section 7.1; Table 301-12",
                                aliases=("radar_antenna_gain_v",),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="dBi",
                                label="nominal_radar_antenna_gain_v_channel",
                                other_names=("radar_antenna_gain_v",),
                                possible=(-10.0, 100.0),
                            ),
                        ),
                    ),
                    other_names=("antenna_gain_v",),
                    possible=(-10.0, 100.0),
                ),
                Item(
                    "variable",
                    "radar_beam_width_h",
                    "radar_beam_width_h",
                    doc="Half-power width of the beam, H.",
                    source="section 7.1; Table 301-12",
                    aliases=("beam_width_h",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="half_power_radar_beam_width_h_channel",
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "beam_width_h",
                                "radar_beam_width_h",
                                doc="Half-power width of the beam, H.",
                                source="section 7.1; Table 301-12",
                                aliases=("radar_beam_width_h",),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="degrees",
                                label="half_power_radar_beam_width_h_channel",
                                other_names=("radar_beam_width_h",),
                                possible=(0.0001, 180.0),
                            ),
                        ),
                    ),
                    other_names=("beam_width_h",),
                    possible=(0.0001, 180.0),
                ),
                Item(
                    "variable",
                    "radar_beam_width_v",
                    "radar_beam_width_v",
                    doc="Half-power width of the beam, V.",
                    source="section 7.1; Table 301-12",
                    aliases=("beam_width_v",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="half_power_radar_beam_width_v_channel",
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "beam_width_v",
                                "radar_beam_width_v",
                                doc="Half-power width of the beam, V.",
                                source="section 7.1; Table 301-12",
                                aliases=("radar_beam_width_v",),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="degrees",
                                label="half_power_radar_beam_width_v_channel",
                                other_names=("radar_beam_width_v",),
                                possible=(0.0001, 180.0),
                            ),
                        ),
                    ),
                    other_names=("beam_width_v",),
                    possible=(0.0001, 180.0),
                ),
                Item(
                    "variable",
                    "radar_receiver_bandwidth",
                    "radar_receiver_bandwidth",
                    doc="Bandwidth of the receiver.",
                    source="section 7.1; Table 301-12",
                    aliases=("radar_rx_bandwidth", "receiver_bandwidth"),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="s-1",
                    label="radar_receiver_bandwidth",
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "receiver_bandwidth",
                                "radar_receiver_bandwidth",
                                doc="Bandwidth of the receiver.",
                                source="section 7.1; Table 301-12",
                                aliases=("radar_receiver_bandwidth", "radar_rx_bandwidth"),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="s-1",
                                label="radar_receiver_bandwidth",
                                other_names=("radar_receiver_bandwidth",),
                                possible=(1000.0, 100000000000.0),
                            ),
                        ),
                    ),
                    other_names=("receiver_bandwidth",),
                    possible=(1000.0, 100000000000.0),
                ),
            ),
            doc="What holds for the radar.",
            source="section 7.1; Table 301-12",
        ),
        "lidar_group": Layout(
            name="lidar_group",
            items=(
                Item(
                    "variable",
                    "lidar_beam_divergence",
                    "lidar_beam_divergence",
                    doc="Spread of the transmitted beam.",
                    source="section 7.2; Table 301-13",
                    aliases=("beam_divergence",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="milliradians",
                    label="lidar_beam_divergence",
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "beam_divergence",
                                "lidar_beam_divergence",
                                doc="Spread of the transmitted beam.",
                                source="section 7.2; Table 301-13",
                                aliases=("lidar_beam_divergence",),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="milliradians",
                                label="lidar_beam_divergence",
                                other_names=("lidar_beam_divergence",),
                            ),
                        ),
                    ),
                    other_names=("beam_divergence",),
                ),
                Item(
                    "variable",
                    "lidar_field_of_view",
                    "lidar_field_of_view",
                    doc="Angle that the receiver sees.",
                    source="section 7.2; Table 301-13",
                    aliases=("field_of_view",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="milliradians",
                    label="lidar_field_of_view",
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "field_of_view",
                                "lidar_field_of_view",
                                doc="Angle that the receiver sees.",
                                source="section 7.2; Table 301-13",
                                aliases=("lidar_field_of_view",),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="milliradians",
                                label="lidar_field_of_view",
                                other_names=("lidar_field_of_view",),
                            ),
                        ),
                    ),
                    other_names=("field_of_view",),
                ),
                Item(
                    "variable",
                    "lidar_aperture_diameter",
                    "lidar_aperture_diameter",
                    doc="Width of the aperture.",
                    source="section 7.2; Table 301-13",
                    aliases=("aperture_diameter",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="cm",
                    label="lidar_aperture_diameter",
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "aperture_diameter",
                                "lidar_aperture_diameter",
                                doc="Width of the aperture.",
                                source="section 7.2; Table 301-13",
                                aliases=("lidar_aperture_diameter",),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="cm",
                                label="lidar_aperture_diameter",
                                other_names=("lidar_aperture_diameter",),
                            ),
                        ),
                    ),
                    other_names=("aperture_diameter",),
                ),
                Item(
                    "variable",
                    "lidar_aperture_efficiency",
                    "lidar_aperture_efficiency",
                    doc="Efficiency of the aperture.",
                    source="section 7.2; Table 301-13",
                    erratum="Table 301-13 misspells it aperture_efficency. Either is accepted.",
                    aliases=("aperture_efficiency", "aperture_efficency"),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="percent",
                    label="lidar_aperture_efficiency",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "aperture_efficiency",
                                "lidar_aperture_efficiency",
                                doc="Efficiency of the aperture.",
                                source="section 7.2; Table 301-13",
                                erratum=(
                                    "Table 301-13 misspells it aperture_efficency. Either is "
                                    "accepted."
                                ),
                                aliases=("lidar_aperture_efficiency", "aperture_efficency"),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="percent",
                                label="lidar_aperture_efficiency",
                                other_names=("lidar_aperture_efficiency",),
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "aperture_efficiency",
                                "lidar_aperture_efficiency",
                                doc="Efficiency of the aperture.",
                                source="section 7.2; Table 301-13",
                                erratum=(
                                    "Table 301-13 misspells it aperture_efficency. Either is "
                                    "accepted."
                                ),
                                aliases=("lidar_aperture_efficiency", "aperture_efficency"),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="percent",
                                label="lidar_aperture_efficiency",
                                other_names=("lidar_aperture_efficiency",),
                            ),
                        ),
                    ),
                    other_names=("aperture_efficiency",),
                ),
                Item(
                    "variable",
                    "lidar_peak_power",
                    "lidar_peak_power",
                    doc="Peak power of a pulse.",
                    source="section 7.2; Table 301-13",
                    aliases=("peak_power",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="watts",
                    label="lidar_peak_power",
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "peak_power",
                                "lidar_peak_power",
                                doc="Peak power of a pulse.",
                                source="section 7.2; Table 301-13",
                                aliases=("lidar_peak_power",),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="watts",
                                label="lidar_peak_power",
                                other_names=("lidar_peak_power",),
                            ),
                        ),
                    ),
                    other_names=("peak_power",),
                ),
                Item(
                    "variable",
                    "lidar_pulse_energy",
                    "lidar_pulse_energy",
                    doc="Energy of a pulse.",
                    source="section 7.2; Table 301-13",
                    aliases=("pulse_energy",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="joules",
                    label="lidar_pulse_energy",
                    before=(
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "pulse_energy",
                                "lidar_pulse_energy",
                                doc="Energy of a pulse.",
                                source="section 7.2; Table 301-13",
                                aliases=("lidar_pulse_energy",),
                                layout="variable",
                                types=("f32",),
                                dims=((),),
                                unit="joules",
                                label="lidar_pulse_energy",
                                other_names=("lidar_pulse_energy",),
                            ),
                        ),
                    ),
                    other_names=("pulse_energy",),
                ),
                Item(
                    "variable",
                    "lidar_constant",
                    "lidar_constant",
                    doc="The calibration constant.",
                    source="CfRadial 1.5",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    label="lidar_calibration_constant",
                ),
            ),
            doc="What holds for the lidar.",
            source="section 7.2; Table 301-13",
        ),
        "calibration_group": Layout(
            name="calibration_group",
            items=(
                Item(
                    "dimension",
                    "calib",
                    "calib",
                    doc="Calibrations. It is required by each variable along it.",
                    source="section 7.3.1; FM 301, radar calibration group",
                ),
                Item(
                    "variable",
                    "time",
                    "r_calib_time",
                    doc="When it was made.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_time",),
                    layout="instant",
                    types=("string", "char"),
                    dims=(("calib",),),
                    label="radar_calibration_time_utc",
                    format="utc",
                    severity="warning",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "time",
                                "r_calib_time",
                                doc="When it was made.",
                                source="section 7.3.2; Table 301-14",
                                aliases=("r_calib_time",),
                                layout="instant",
                                types=("f32", "f64"),
                                dims=(("calib",),),
                                label="radar_calibration_time_utc",
                                severity="warning",
                            ),
                        ),
                        (
                            ("2.1", "FM301"),
                            Item(
                                "variable",
                                "time",
                                "r_calib_time",
                                doc="When it was made.",
                                source="section 7.3.2; Table 301-14",
                                aliases=("r_calib_time",),
                                layout="instant",
                                types=("string",),
                                dims=(("calib",),),
                                label="radar_calibration_time_utc",
                                format="utc",
                                severity="warning",
                            ),
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "pulse_width",
                    "r_calib_pulse_width",
                    doc="The pulse width for which it holds.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_pulse_width",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="seconds",
                    label="radar_calibration_pulse_width",
                    possible=(1e-10, 0.01),
                ),
                Item(
                    "variable",
                    "antenna_gain_h",
                    "r_calib_antenna_gain_h",
                    doc="Gain of the antenna, H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_antenna_gain_h",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="calibrated_radar_antenna_gain_h_channel",
                    possible=(-10.0, 100.0),
                ),
                Item(
                    "variable",
                    "antenna_gain_v",
                    "r_calib_antenna_gain_v",
                    doc="Gain of the antenna, V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_antenna_gain_v",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="calibrated_radar_antenna_gain_v_channel",
                    possible=(-10.0, 100.0),
                ),
                Item(
                    "variable",
                    "xmit_power_h",
                    "r_calib_xmit_power_h",
                    doc="Transmitted power, H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_xmit_power_h",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                    label="calibrated_radar_xmit_power_h_channel",
                    possible=(-100.0, 110.0),
                ),
                Item(
                    "variable",
                    "xmit_power_v",
                    "r_calib_xmit_power_v",
                    doc="Transmitted power, V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_xmit_power_v",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                    label="calibrated_radar_xmit_power_v_channel",
                    possible=(-100.0, 110.0),
                ),
                Item(
                    "variable",
                    "two_way_waveguide_loss_h",
                    "r_calib_two_way_waveguide_loss_h",
                    doc="Loss to the feed horn and back, H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_two_way_waveguide_loss_h",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="radar_calibration_two_way_waveguide_loss_h_channel",
                ),
                Item(
                    "variable",
                    "two_way_waveguide_loss_v",
                    "r_calib_two_way_waveguide_loss_v",
                    doc="Loss to the feed horn and back, V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_two_way_waveguide_loss_v",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="radar_calibration_two_way_waveguide_loss_v_channel",
                ),
                Item(
                    "variable",
                    "two_way_radome_loss_h",
                    "r_calib_two_way_radome_loss_h",
                    doc="Loss through the radome and back, H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_two_way_radome_loss_h",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="radar_calibration_two_way_radome_loss_h_channel",
                ),
                Item(
                    "variable",
                    "two_way_radome_loss_v",
                    "r_calib_two_way_radome_loss_v",
                    doc="Loss through the radome and back, V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_two_way_radome_loss_v",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="radar_calibration_two_way_radome_loss_v_channel",
                ),
                Item(
                    "variable",
                    "receiver_mismatch_loss",
                    "r_calib_receiver_mismatch_loss",
                    doc="Loss in the receiver's filter.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_receiver_mismatch_loss",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="radar_calibration_receiver_mismatch_loss",
                ),
                Item(
                    "variable",
                    "receiver_mismatch_loss_h",
                    "r_calib_receiver_mismatch_loss_h",
                    doc="Loss in the receiver's filter, H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_receiver_mismatch_loss_h",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                ),
                Item(
                    "variable",
                    "receiver_mismatch_loss_v",
                    "r_calib_receiver_mismatch_loss_v",
                    doc="Loss in the receiver's filter, V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_receiver_mismatch_loss_v",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                ),
                Item(
                    "variable",
                    "radar_constant_h",
                    "r_calib_radar_constant_h",
                    doc="The radar constant in dB, for metres and milliwatts, H.",
                    source="section 7.3.2; Table 301-14",
                    erratum=(
                        "The unit of Table 301-14b is not one that UDUNITS knows, as WMO-CF.5.2.12 "
                        "demands."
                    ),
                    aliases=("r_calib_radar_constant_h",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    label="calibrated_radar_constant_h_channel",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "radar_constant_h",
                                "r_calib_radar_constant_h",
                                doc="The radar constant in dB, for metres and milliwatts, H.",
                                source="section 7.3.2; Table 301-14",
                                erratum=(
                                    "The unit of Table 301-14b is not one that UDUNITS knows, as "
                                    "WMO-CF.5.2.12 demands."
                                ),
                                aliases=("r_calib_radar_constant_h",),
                                layout="variable",
                                types=("f32",),
                                dims=(("calib",),),
                                unit="m/mW dB units",
                                label="calibrated_radar_constant_h_channel",
                            ),
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "radar_constant_v",
                    "r_calib_radar_constant_v",
                    doc="The radar constant in dB, for metres and milliwatts, V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_radar_constant_v",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    label="calibrated_radar_constant_v_channel",
                    before=(
                        (
                            ("FM301",),
                            Item(
                                "variable",
                                "radar_constant_v",
                                "r_calib_radar_constant_v",
                                doc="The radar constant in dB, for metres and milliwatts, V.",
                                source="section 7.3.2; Table 301-14",
                                aliases=("r_calib_radar_constant_v",),
                                layout="variable",
                                types=("f32",),
                                dims=(("calib",),),
                                unit="m/mW dB units",
                                label="calibrated_radar_constant_v_channel",
                            ),
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "probert_jones_correction",
                    "r_calib_probert_jones_correction",
                    doc="Allows for the beam's shape.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_probert_jones_correction",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                ),
                Item(
                    "variable",
                    "dielectric_factor_used",
                    "r_calib_dielectric_factor_used",
                    doc="|K|^2 in the radar equation.",
                    source="section 7.3.2; Table 301-14",
                    aliases=(
                        "r_calib_dielectric_factor_used",
                        "k_squared_water",
                        "r_calib_k_squared_water",
                    ),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                ),
                Item(
                    "variable",
                    "noise_hc",
                    "r_calib_noise_hc",
                    doc="Noise, co-polar H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_noise_hc",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                    label="calibrated_radar_receiver_noise_h_co_polar_channel",
                ),
                Item(
                    "variable",
                    "noise_vc",
                    "r_calib_noise_vc",
                    doc="Noise, co-polar V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_noise_vc",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                    label="calibrated_radar_receiver_noise_v_co_polar_channel",
                ),
                Item(
                    "variable",
                    "noise_hx",
                    "r_calib_noise_hx",
                    doc="Noise, cross-polar H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_noise_hx",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                    label="calibrated_radar_receiver_noise_h_cross_polar_channel",
                ),
                Item(
                    "variable",
                    "noise_vx",
                    "r_calib_noise_vx",
                    doc="Noise, cross-polar V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_noise_vx",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                    label="calibrated_radar_receiver_noise_v_cross_polar_channel",
                ),
                Item(
                    "variable",
                    "receiver_gain_hc",
                    "r_calib_receiver_gain_hc",
                    doc="Gain of the receiver, co-polar H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_receiver_gain_hc",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="calibrated_radar_receiver_gain_h_co_polar_channel",
                ),
                Item(
                    "variable",
                    "receiver_gain_vc",
                    "r_calib_receiver_gain_vc",
                    doc="Gain of the receiver, co-polar V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_receiver_gain_vc",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="calibrated_radar_receiver_gain_v_co_polar_channel",
                ),
                Item(
                    "variable",
                    "receiver_gain_hx",
                    "r_calib_receiver_gain_hx",
                    doc="Gain of the receiver, cross-polar H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_receiver_gain_hx",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="calibrated_radar_receiver_gain_h_cross_polar_channel",
                ),
                Item(
                    "variable",
                    "receiver_gain_vx",
                    "r_calib_receiver_gain_vx",
                    doc="Gain of the receiver, cross-polar V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_receiver_gain_vx",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="calibrated_radar_receiver_gain_v_cross_polar_channel",
                ),
                Item(
                    "variable",
                    "base_1km_hc",
                    "r_calib_base_1km_hc",
                    doc="Reflectivity at 1 km that equals the noise, co-polar H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_base_1km_hc", "base_dbz_1km_hc", "r_calib_base_dbz_1km_hc"),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBZ",
                    label="radar_reflectivity_at_1km_at_zero_snr_h_co_polar_channel",
                ),
                Item(
                    "variable",
                    "base_1km_vc",
                    "r_calib_base_1km_vc",
                    doc="Reflectivity at 1 km that equals the noise, co-polar V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_base_1km_vc", "base_dbz_1km_vc", "r_calib_base_dbz_1km_vc"),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBZ",
                    label="radar_reflectivity_at_1km_at_zero_snr_v_co_polar_channel",
                ),
                Item(
                    "variable",
                    "base_1km_hx",
                    "r_calib_base_1km_hx",
                    doc="Reflectivity at 1 km that equals the noise, cross-polar H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_base_1km_hx", "base_dbz_1km_hx", "r_calib_base_dbz_1km_hx"),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBZ",
                    label="radar_reflectivity_at_1km_at_zero_snr_h_cross_polar_channel",
                ),
                Item(
                    "variable",
                    "base_1km_vx",
                    "r_calib_base_1km_vx",
                    doc="Reflectivity at 1 km that equals the noise, cross-polar V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_base_1km_vx", "base_dbz_1km_vx", "r_calib_base_dbz_1km_vx"),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBZ",
                    label="radar_reflectivity_at_1km_at_zero_snr_v_cross_polar_channel",
                ),
                Item(
                    "variable",
                    "sun_power_hc",
                    "r_calib_sun_power_hc",
                    doc="Power from the sun, co-polar H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_sun_power_hc",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                    label="calibrated_radar_sun_power_h_co_polar_channel",
                ),
                Item(
                    "variable",
                    "sun_power_vc",
                    "r_calib_sun_power_vc",
                    doc="Power from the sun, co-polar V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_sun_power_vc",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                    label="calibrated_radar_sun_power_v_co_polar_channel",
                ),
                Item(
                    "variable",
                    "sun_power_hx",
                    "r_calib_sun_power_hx",
                    doc="Power from the sun, cross-polar H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_sun_power_hx",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                    label="calibrated_radar_sun_power_h_cross_polar_channel",
                ),
                Item(
                    "variable",
                    "sun_power_vx",
                    "r_calib_sun_power_vx",
                    doc="Power from the sun, cross-polar V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_sun_power_vx",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                    label="calibrated_radar_sun_power_v_cross_polar_channel",
                ),
                Item(
                    "variable",
                    "noise_source_power_h",
                    "r_calib_noise_source_power_h",
                    doc="Power of the noise source, H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_noise_source_power_h",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                    label="radar_calibration_noise_source_power_h_channel",
                ),
                Item(
                    "variable",
                    "noise_source_power_v",
                    "r_calib_noise_source_power_v",
                    doc="Power of the noise source, V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_noise_source_power_v",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                    label="radar_calibration_noise_source_power_v_channel",
                ),
                Item(
                    "variable",
                    "power_measure_loss_h",
                    "r_calib_power_measure_loss_h",
                    doc="Loss in the cables to the power meter, H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_power_measure_loss_h",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="radar_calibration_power_measurement_loss_h_channel",
                ),
                Item(
                    "variable",
                    "power_measure_loss_v",
                    "r_calib_power_measure_loss_v",
                    doc="Loss in the cables to the power meter, V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_power_measure_loss_v",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="radar_calibration_power_measurement_loss_v_channel",
                ),
                Item(
                    "variable",
                    "coupler_forward_loss_h",
                    "r_calib_coupler_forward_loss_h",
                    doc="Loss in the coupler, H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_coupler_forward_loss_h",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="radar_calibration_coupler_forward_loss_h_channel",
                ),
                Item(
                    "variable",
                    "coupler_forward_loss_v",
                    "r_calib_coupler_forward_loss_v",
                    doc="Loss in the coupler, V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_coupler_forward_loss_v",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="radar_calibration_coupler_forward_loss_v_channel",
                ),
                Item(
                    "variable",
                    "zdr_correction",
                    "r_calib_zdr_correction",
                    doc="Added to the measured ZDR.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_zdr_correction",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="calibrated_radar_zdr_correction",
                ),
                Item(
                    "variable",
                    "ldr_correction_h",
                    "r_calib_ldr_correction_h",
                    doc="Added to the measured LDR, H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_ldr_correction_h",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="calibrated_radar_ldr_correction_h_channel",
                ),
                Item(
                    "variable",
                    "ldr_correction_v",
                    "r_calib_ldr_correction_v",
                    doc="Added to the measured LDR, V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_ldr_correction_v",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="calibrated_radar_ldr_correction_v_channel",
                ),
                Item(
                    "variable",
                    "system_phidp",
                    "r_calib_system_phidp",
                    doc="The radar's own differential phase.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_system_phidp",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="degrees",
                    label="calibrated_radar_system_phidp",
                ),
                Item(
                    "variable",
                    "test_power_h",
                    "r_calib_test_power_h",
                    doc="Power of the test signal, H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_test_power_h",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                    label="radar_calibration_test_power_h_channel",
                ),
                Item(
                    "variable",
                    "test_power_v",
                    "r_calib_test_power_v",
                    doc="Power of the test signal, V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_test_power_v",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                    label="radar_calibration_test_power_v_channel",
                ),
                Item(
                    "variable",
                    "receiver_slope_hc",
                    "r_calib_receiver_slope_hc",
                    doc="Slope of the receiver's response, ideally 1, co-polar H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_receiver_slope_hc",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    label="calibrated_radar_receiver_slope_h_co_polar_channel",
                ),
                Item(
                    "variable",
                    "receiver_slope_vc",
                    "r_calib_receiver_slope_vc",
                    doc="Slope of the receiver's response, ideally 1, co-polar V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_receiver_slope_vc",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    label="calibrated_radar_receiver_slope_v_co_polar_channel",
                ),
                Item(
                    "variable",
                    "receiver_slope_hx",
                    "r_calib_receiver_slope_hx",
                    doc="Slope of the receiver's response, ideally 1, cross-polar H.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_receiver_slope_hx",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    label="calibrated_radar_receiver_slope_h_cross_polar_channel",
                ),
                Item(
                    "variable",
                    "receiver_slope_vx",
                    "r_calib_receiver_slope_vx",
                    doc="Slope of the receiver's response, ideally 1, cross-polar V.",
                    source="section 7.3.2; Table 301-14",
                    aliases=("r_calib_receiver_slope_vx",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    label="calibrated_radar_receiver_slope_v_cross_polar_channel",
                ),
                Item(
                    "variable",
                    "dbz_correction",
                    "r_calib_dbz_correction",
                    doc="Added to the measured reflectivity.",
                    source="LROSE",
                    aliases=("r_calib_dbz_correction",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                    label="calibrated_radar_dbz_correction",
                ),
                Item(
                    "variable",
                    "i0_dbm_hc",
                    "r_calib_i0_dbm_hc",
                    doc="Noise at the input of the receiver, co-polar H.",
                    source="LROSE",
                    aliases=("r_calib_i0_dbm_hc",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                ),
                Item(
                    "variable",
                    "i0_dbm_vc",
                    "r_calib_i0_dbm_vc",
                    doc="Noise at the input of the receiver, co-polar V.",
                    source="LROSE",
                    aliases=("r_calib_i0_dbm_vc",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                ),
                Item(
                    "variable",
                    "i0_dbm_hx",
                    "r_calib_i0_dbm_hx",
                    doc="Noise at the input of the receiver, cross-polar H.",
                    source="LROSE",
                    aliases=("r_calib_i0_dbm_hx",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                ),
                Item(
                    "variable",
                    "i0_dbm_vx",
                    "r_calib_i0_dbm_vx",
                    doc="Noise at the input of the receiver, cross-polar V.",
                    source="LROSE",
                    aliases=("r_calib_i0_dbm_vx",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dBm",
                ),
                Item(
                    "variable",
                    "dynamic_range_db_hc",
                    "r_calib_dynamic_range_db_hc",
                    doc="Dynamic range, co-polar H.",
                    source="LROSE",
                    aliases=("r_calib_dynamic_range_db_hc",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                ),
                Item(
                    "variable",
                    "dynamic_range_db_vc",
                    "r_calib_dynamic_range_db_vc",
                    doc="Dynamic range, co-polar V.",
                    source="LROSE",
                    aliases=("r_calib_dynamic_range_db_vc",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                ),
                Item(
                    "variable",
                    "dynamic_range_db_hx",
                    "r_calib_dynamic_range_db_hx",
                    doc="Dynamic range, cross-polar H.",
                    source="LROSE",
                    aliases=("r_calib_dynamic_range_db_hx",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                ),
                Item(
                    "variable",
                    "dynamic_range_db_vx",
                    "r_calib_dynamic_range_db_vx",
                    doc="Dynamic range, cross-polar V.",
                    source="LROSE",
                    aliases=("r_calib_dynamic_range_db_vx",),
                    layout="variable",
                    types=("f32",),
                    dims=(("calib",),),
                    unit="dB",
                ),
                Item(
                    "variable",
                    "calib_index",
                    "calib_index",
                    doc="The number by which rays point at each calibration.",
                    source="section 7.3.2; Table 301-14",
                    erratum=(
                        "All three texts describe it as the index of each ray. 2.0 puts it along "
                        "time, which this group does not have."
                    ),
                    layout="variable",
                    types=("i8",),
                    dims=(("calib",),),
                    example=Formula(
                        "count(first(size('calib'), 2))",
                        lambda s: s.count(s.first(lambda: s.size("calib"), lambda: 2)),
                    ),
                ),
            ),
            doc="The calibrations. In the file, names lack the r_calib_ that their accessors keep.",
            source="section 7.3.2; Table 301-14",
        ),
        "correction_group": Layout(
            name="correction_group",
            items=(
                Item(
                    "variable",
                    "azimuth_correction",
                    "azimuth_correction",
                    doc="Added to the azimuth.",
                    source="section 7.5",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="azimuth_angle_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "elevation_correction",
                    "elevation_correction",
                    doc="Added to the elevation.",
                    source="section 7.5",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="ray_elevation_angle_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "range_correction",
                    "range_correction",
                    doc="Added to the range.",
                    source="section 7.5",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="meters",
                    label="range_to_center_of_measurement_volume_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "longitude_correction",
                    "longitude_correction",
                    doc="Added to the longitude.",
                    source="section 7.5",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="longitude_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "latitude_correction",
                    "latitude_correction",
                    doc="Added to the latitude.",
                    source="section 7.5",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="latitude_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "pressure_altitude_correction",
                    "pressure_altitude_correction",
                    doc="Added to the pressure altitude.",
                    source="section 7.5",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="meters",
                    label="pressure_altitude_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "radar_altitude_correction",
                    "radar_altitude_correction",
                    doc="Added to the radar altitude.",
                    source="section 7.5",
                    aliases=("altitude_correction",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="meters",
                    label="altitude_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "eastward_ground_speed_correction",
                    "eastward_ground_speed_correction",
                    doc="Added to the eastward ground speed.",
                    source="section 7.5",
                    aliases=("eastward_velocity_correction",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="meters per second",
                    label="platform_eastward_velocity_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "northward_ground_speed_correction",
                    "northward_ground_speed_correction",
                    doc="Added to the northward ground speed.",
                    source="section 7.5",
                    aliases=("northward_velocity_correction",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="meters per second",
                    label="platform_northward_velocity_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "vertical_velocity_correction",
                    "vertical_velocity_correction",
                    doc="Added to the vertical velocity.",
                    source="section 7.5",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="meters per second",
                    label="platform_vertical_velocity_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "heading_correction",
                    "heading_correction",
                    doc="Added to the heading.",
                    source="section 7.5",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="platform_heading_angle_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "roll_correction",
                    "roll_correction",
                    doc="Added to the roll.",
                    source="section 7.5",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="platform_roll_angle_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "pitch_correction",
                    "pitch_correction",
                    doc="Added to the pitch.",
                    source="section 7.5",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="platform_pitch_angle_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "drift_correction",
                    "drift_correction",
                    doc="Added to the drift.",
                    source="section 7.5",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="platform_drift_angle_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "rotation_correction",
                    "rotation_correction",
                    doc="Added to the rotation.",
                    source="section 7.5",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="ray_rotation_angle_relative_to_platform_correction",
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "tilt_correction",
                    "tilt_correction",
                    doc="Added to the tilt.",
                    source="section 7.5",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="ray_tilt_angle_relative_to_platform_correction",
                    assumed=0.0,
                ),
            ),
            doc="Corrections to position and attitude.",
            source="section 7.5",
        ),
    },
    recognised_by=Formula(
        "len(sweeps) > 0 or has(sweep_group_name)",
        lambda s: (s.len(s.value(s.find("sweeps"))) > 0)
        or s.has(lambda s: s.find("sweep_group_name")),
    ),
    version_of=Formula(
        (
            "'FM301' if has(wmo_cf_profile) or 'WMO CF' in first(Conventions, '') else '2.1' if "
            "'2.1' in first(version, '') + first(Conventions, '') or not (has(Conventions) or "
            "has(version)) or first(type(time_coverage_start) == 'f64', false) else '2.0'"
        ),
        lambda s: "FM301"
        if (
            s.has(lambda s: s.find("wmo_cf_profile"))
            or ("WMO CF" in s.first(lambda: s.find("Conventions"), lambda: ""))
        )
        else "2.1"
        if (
            (
                "2.1" in (
                    s.first(lambda: s.find("version"), lambda: "")
                    + s.first(lambda: s.find("Conventions"), lambda: "")
                )
            )
            or (not (s.has(lambda s: s.find("Conventions")) or s.has(lambda s: s.find("version"))))
            or s.first(lambda: s.type(s.find("time_coverage_start")) == "f64", lambda: False)
        )
        else "2.0",
    ),
    doc=(
        "CfRadial with one netCDF-4 group for each sweep. It has three versions, none of which is "
        "compatible with another: NCAR's 2.0 (2019-02-03) and 2.1 (2019-09-01), whose sections "
        "agree, and the WMO's profile FM 301-2022, here FM301. The texts of 2.1 and FM 301 that "
        "this spec follows are drafts. A section is one of 2.0 and 2.1; a table 301-n, and "
        "whatever is named WMO-CF, is of FM 301."
    ),
    enums={
        "prt_mode": Enum(
            terms={
                "fixed": Term("One pulse repetition time."),
                "staggered": Term("Two that alternate from pulse to pulse."),
                "dual": Term("Two that alternate from ray to ray."),
                "hybrid": Term("As prt_sequence and polarization_sequence say."),
            },
            source="section 5.1",
            unlisted=None,
        ),
        "standard_name": Enum(
            terms={
                "equivalent_reflectivity_factor": Term(
                    "Reflectivity factor. CF has it.",
                    unit="dBZ",
                ),
                "linear_equivalent_reflectivity_factor": Term(
                    "The same as a plain ratio.",
                    unit="Z",
                ),
                "radial_velocity_of_scatterers_away_from_instrument": Term(
                    "Radial velocity. CF has it.",
                    unit="m/s",
                ),
                "doppler_spectrum_width": Term("Spectrum width.", unit="m/s"),
                "log_differential_reflectivity_hv": Term("Differential reflectivity.", unit="dB"),
                "log_linear_depolarization_ratio_hv": Term(
                    "Linear depolarisation ratio.",
                    unit="dB",
                ),
                "log_linear_depolarization_ratio_h": Term(
                    "The same when transmitting H.",
                    unit="dB",
                ),
                "log_linear_depolarization_ratio_v": Term(
                    "The same when transmitting V.",
                    unit="dB",
                ),
                "differential_phase_hv": Term("Differential phase.", unit="degrees"),
                "specific_differential_phase_hv": Term(
                    "Specific differential phase.",
                    unit="degrees/km",
                ),
                "cross_polar_differential_phase": Term(
                    "Phase between the co-polar and cross-polar signals.",
                    unit="degrees",
                ),
                "cross_correlation_ratio_hv": Term("Correlation between H and V."),
                "co_to_cross_polar_correlation_ratio_h": Term(
                    "Correlation between co-polar and cross-polar, H."
                ),
                "co_to_cross_polar_correlation_ratio_v": Term("The same, V."),
                "log_power": Term("Received power.", unit="dBm"),
                "log_power_co_polar_h": Term("Received power, co-polar H.", unit="dBm"),
                "log_power_cross_polar_h": Term("Received power, cross-polar H.", unit="dBm"),
                "log_power_co_polar_v": Term("Received power, co-polar V.", unit="dBm"),
                "log_power_cross_polar_v": Term("Received power, cross-polar V.", unit="dBm"),
                "linear_power": Term("Received power.", unit="mW"),
                "linear_power_co_polar_h": Term("Received power, co-polar H.", unit="mW"),
                "linear_power_cross_polar_h": Term("Received power, cross-polar H.", unit="mW"),
                "linear_power_co_polar_v": Term("Received power, co-polar V.", unit="mW"),
                "linear_power_cross_polar_v": Term("Received power, cross-polar V.", unit="mW"),
                "signal_to_noise_ratio": Term("Signal-to-noise ratio.", unit="dB"),
                "signal_to_noise_ratio_co_polar_h": Term("The same, co-polar H.", unit="dB"),
                "signal_to_noise_ratio_cross_polar_h": Term("The same, cross-polar H.", unit="dB"),
                "signal_to_noise_ratio_co_polar_v": Term("The same, co-polar V.", unit="dB"),
                "signal_to_noise_ratio_cross_polar_v": Term("The same, cross-polar V.", unit="dB"),
                "normalized_coherent_power": Term("Signal quality index."),
                "corrected_equivalent_reflectivity_factor": Term(
                    "Reflectivity factor after correction.",
                    unit="dBZ",
                ),
                "corrected_radial_velocity_of_scatterers_away_from_instrument": Term(
                    "Radial velocity after correction.",
                    unit="m/s",
                ),
                "corrected_log_differential_reflectivity_hv": Term(
                    "Differential reflectivity after correction.",
                    unit="dB",
                ),
                "radar_estimated_rain_rate": Term(
                    "Rain rate as the radar estimates it.",
                    unit="mm/hr",
                ),
                "rain_rate": Term("Rain rate as a flux of mass. CF has it.", unit="kg/m2/s"),
                "radar_echo_classification": Term("The kind of scatterer.", unit="legend"),
                "status_flag": Term(
                    (
                        "Flags that describe another variable. CF has it, though sections 6.1 and "
                        "6.2 do not."
                    ),
                    unit="1",
                ),
                "spectrum_of_copolar_horizontal_to_copolar_horizontal": Term(
                    "Spectrum of S_HH S_HH*."
                ),
                "spectrum_of_copolar_horizontal_to_crosspolar_vertical": Term(
                    "Spectrum of S_HH S_VH*."
                ),
                "spectrum_of_copolar_horizontal_to_copolar_vertical": Term(
                    "Spectrum of S_HH S_VV*."
                ),
                "spectrum_of_crosspolar_vertical_to_crosspolar_vertical": Term(
                    "Spectrum of S_VH S_VH*."
                ),
                "spectrum_of_crosspolar_vertical_to_copolar_vertical": Term(
                    "Spectrum of S_VH S_VV*."
                ),
                "spectrum_of_copolar_vertical_to_copolar_vertical": Term("Spectrum of S_VV S_VV*."),
                "radar_equivalent_reflectivity_factor_h": Term(
                    "That of DBZH and DBTH.",
                    unit="dBZ",
                ),
                "radar_equivalent_reflectivity_factor_v": Term(
                    "That of DBZV and DBTV.",
                    unit="dBZ",
                ),
                "radar_linear_equivalent_reflectivity_factor_h": Term(
                    "That of ZH and TH.",
                    unit="mm6 m-3",
                ),
                "radar_linear_equivalent_reflectivity_factor_v": Term(
                    "That of ZV and TV.",
                    unit="mm6 m-3",
                ),
                "radial_velocity_of_scatterers_away_from_instrument_h": Term(
                    "That of VRADH.",
                    unit="m/s",
                ),
                "radial_velocity_of_scatterers_away_from_instrument_v": Term(
                    "That of VRADV.",
                    unit="m/s",
                ),
                "radar_doppler_spectrum_width_h": Term("That of WRADH.", unit="m/s"),
                "radar_doppler_spectrum_width_v": Term("That of WRADV.", unit="m/s"),
                "radar_differential_reflectivity_hv": Term("That of ZDR.", unit="dB"),
                "radar_linear_depolarization_ratio": Term("That of LDR.", unit="dB"),
                "radar_linear_depolarization_ratio_h": Term("That of LDRH.", unit="dB"),
                "radar_linear_depolarization_ratio_v": Term("That of LDRV.", unit="dB"),
                "radar_differential_phase_hv": Term("That of PHIDP.", unit="degrees"),
                "radar_specific_differential_phase_hv": Term("That of KDP.", unit="degrees/km"),
                "radar_differential_phase_copolar_h_crosspolar_v": Term(
                    "That of PHIHX.",
                    unit="degrees",
                ),
                "radar_correlation_coefficient_hv": Term("That of RHOHV.", unit="1"),
                "radar_correlation_coefficient_copolar_h_crosspolar_v": Term(
                    "That of RHOHX.",
                    unit="1",
                ),
                "radar_correlation_coefficient_copolar_v_crosspolar_h": Term(
                    "That of RHOVX.",
                    unit="1",
                ),
                "radar_received_signal_power": Term("That of DBM.", unit="dBm"),
                "radar_received_signal_power_copolar_h": Term("That of DBMHC.", unit="dBm"),
                "radar_received_signal_power_crosspolar_h": Term("That of DBMHX.", unit="dBm"),
                "radar_received_signal_power_copolar_v": Term("That of DBMVC.", unit="dBm"),
                "radar_received_signal_power_crosspolar_v": Term("That of DBMVX.", unit="dBm"),
                "radar_signal_to_noise_ratio": Term("That of SNR.", unit="dB"),
                "radar_signal_to_noise_ratio_copolar_h": Term("That of SNRHC.", unit="dB"),
                "radar_signal_to_noise_ratio_crosspolar_h": Term("That of SNRHX.", unit="dB"),
                "radar_signal_to_noise_ratio_copolar_v": Term("That of SNRVC.", unit="dB"),
                "radar_signal_to_noise_ratio_crosspolar_v": Term("That of SNRVX.", unit="dB"),
                "radar_normalized_coherent_power": Term("That of NCP.", unit="1"),
                "radar_normalized_coherent_power_h": Term("That of NCPH.", unit="1"),
                "radar_normalized_coherent_power_v": Term("That of NCPV.", unit="1"),
                "radar_estimated_precipitation_rate": Term("That of RR.", unit="mm/h"),
                "radar_scatterer_classification": Term("That of REC.", unit="1"),
            },
            source="CfRadial 1.5 or Table 301-9",
            unlisted="info",
        ),
        "absence": Enum(
            terms={
                "below_threshold": Term(
                    "The signal was too weak.",
                    aliases=("low_snr", "undetect"),
                ),
                "not_scanned": Term("The radar did not look.", aliases=("no_coverage", "nodata")),
                "range_folded": Term("The echo is overlaid by one from a later trip."),
            },
            unlisted=None,
        ),
        "sweep_mode": Enum(
            terms={
                "sector": Term("Part of a turn in azimuth."),
                "coplane": Term("In a plane that two radars share."),
                "rhi": Term("In elevation, at one azimuth."),
                "vertical_pointing": Term("Straight up."),
                "idle": Term("Not scanning."),
                "azimuth_surveillance": Term("Whole turns in azimuth.", aliases=("ppi",)),
                "elevation_surveillance": Term("Whole turns in elevation."),
                "sunscan": Term("Across the sun."),
                "pointing": Term("In one direction.", aliases=("fixed",)),
                "manual_ppi": Term("In azimuth, steered by hand."),
                "manual_rhi": Term("In elevation, steered by hand."),
                "calibration": Term("A calibration. Only the example of section 9 lists it."),
                "sunscan_rhi": Term(
                    "Across the sun in elevation. Only the example of section 9 lists it."
                ),
                "doppler_beam_swinging": Term(
                    "A few fixed beams in turn. CfRadial 2 added it.",
                    aliases=("dbs",),
                ),
                "complex_trajectory": Term("Any other path. CfRadial 2 added it."),
                "electronic_steering": Term("Steered by a phased array. CfRadial 2 added it."),
            },
            source="section 4.7",
            unlisted="warning",
        ),
        "moment": Enum(
            terms={
                "DBZH": Term(
                    "Equivalent reflectivity factor H",
                    unit="dBZ",
                    aliases=("radar_equivalent_reflectivity_factor_h",),
                ),
                "DBZV": Term(
                    "Equivalent reflectivity factor V",
                    unit="dBZ",
                    aliases=("radar_equivalent_reflectivity_factor_v",),
                ),
                "ZH": Term(
                    "Linear equivalent reflectivity factor H",
                    unit="mm6 m-3",
                    aliases=("radar_linear_equivalent_reflectivity_factor_h",),
                ),
                "ZV": Term(
                    "Linear equivalent reflectivity factor V",
                    unit="mm6 m-3",
                    aliases=("radar_linear_equivalent_reflectivity_factor_v",),
                ),
                "DBTH": Term(
                    "Total power H (uncorrected reflectivity)",
                    unit="dBZ",
                    aliases=("radar_equivalent_reflectivity_factor_h",),
                ),
                "DBTV": Term(
                    "Total power V (uncorrected reflectivity)",
                    unit="dBZ",
                    aliases=("radar_equivalent_reflectivity_factor_v",),
                ),
                "TH": Term(
                    "Linear total power H (uncorrected reflectivity)",
                    unit="mm6 m-3",
                    aliases=("radar_linear_equivalent_reflectivity_factor_h",),
                ),
                "TV": Term(
                    "Linear total power V (uncorrected reflectivity)",
                    unit="mm6 m-3",
                    aliases=("radar_linear_equivalent_reflectivity_factor_v",),
                ),
                "VRADH": Term(
                    "Radial velocity of scatterers away from instrument H",
                    unit="m/s",
                    aliases=("radial_velocity_of_scatterers_away_from_instrument_h",),
                ),
                "VRADV": Term(
                    "Radial velocity of scatterers away from instrument V",
                    unit="m/s",
                    aliases=("radial_velocity_of_scatterers_away_from_instrument_v",),
                ),
                "WRADH": Term(
                    "Doppler spectrum width H",
                    unit="m/s",
                    aliases=("radar_doppler_spectrum_width_h",),
                ),
                "WRADV": Term(
                    "Doppler spectrum width V",
                    unit="m/s",
                    aliases=("radar_doppler_spectrum_width_v",),
                ),
                "ZDR": Term(
                    "Log differential reflectivity H/V",
                    unit="dB",
                    aliases=("radar_differential_reflectivity_hv",),
                ),
                "LDR": Term(
                    "Log-linear depolarization ratio HV",
                    unit="dB",
                    aliases=("radar_linear_depolarization_ratio",),
                ),
                "LDRH": Term(
                    "Log-linear depolarization ratio H",
                    unit="dB",
                    aliases=("radar_linear_depolarization_ratio_h",),
                ),
                "LDRV": Term(
                    "Log-linear depolarization ratio V",
                    unit="dB",
                    aliases=("radar_linear_depolarization_ratio_v",),
                ),
                "PHIDP": Term(
                    "Differential phase HV",
                    unit="degrees",
                    aliases=("radar_differential_phase_hv",),
                ),
                "KDP": Term(
                    "Specific differential phase HV",
                    unit="degrees/km",
                    aliases=("radar_specific_differential_phase_hv",),
                ),
                "PHIHX": Term(
                    "Cross-polar differential phase",
                    unit="degrees",
                    aliases=("radar_differential_phase_copolar_h_crosspolar_v",),
                ),
                "RHOHV": Term(
                    "Correlation coefficient HV",
                    unit="1",
                    aliases=("radar_correlation_coefficient_hv",),
                ),
                "RHOHX": Term(
                    "Co-to-cross polar correlation coefficient H",
                    unit="1",
                    aliases=("radar_correlation_coefficient_copolar_h_crosspolar_v",),
                ),
                "RHOVX": Term(
                    "Co-to-cross polar correlation coefficient V",
                    unit="1",
                    aliases=("radar_correlation_coefficient_copolar_v_crosspolar_h",),
                ),
                "DBM": Term("Log power", unit="dBm", aliases=("radar_received_signal_power",)),
                "DBMHC": Term(
                    "Log power co-polar H",
                    unit="dBm",
                    aliases=("radar_received_signal_power_copolar_h",),
                ),
                "DBMHX": Term(
                    "Log power cross-polar H",
                    unit="dBm",
                    aliases=("radar_received_signal_power_crosspolar_h",),
                ),
                "DBMVC": Term(
                    "Log power co-polar V",
                    unit="dBm",
                    aliases=("radar_received_signal_power_copolar_v",),
                ),
                "DBMVX": Term(
                    "Log power cross-polar V",
                    unit="dBm",
                    aliases=("radar_received_signal_power_crosspolar_v",),
                ),
                "SNR": Term(
                    "Signal-to-noise ratio",
                    unit="dB",
                    aliases=("radar_signal_to_noise_ratio",),
                ),
                "SNRHC": Term(
                    "Signal-to-noise ratio co-polar H",
                    unit="dB",
                    aliases=("radar_signal_to_noise_ratio_copolar_h",),
                ),
                "SNRHX": Term(
                    "Signal-to-noise ratio cross-polar H",
                    unit="dB",
                    aliases=("radar_signal_to_noise_ratio_crosspolar_h",),
                ),
                "SNRVC": Term(
                    "Signal-to-noise ratio co-polar V",
                    unit="dB",
                    aliases=("radar_signal_to_noise_ratio_copolar_v",),
                ),
                "SNRVX": Term(
                    "Signal to noise ratio cross polar V",
                    unit="dB",
                    aliases=("radar_signal_to_noise_ratio_crosspolar_v",),
                ),
                "NCP": Term(
                    "Normalized coherent power",
                    unit="1",
                    aliases=("radar_normalized_coherent_power",),
                ),
                "NCPH": Term(
                    "Normalized coherent power co-polar H",
                    unit="1",
                    aliases=("radar_normalized_coherent_power_h",),
                ),
                "NCPV": Term(
                    "Normalized coherent power co-polar V",
                    unit="1",
                    aliases=("radar_normalized_coherent_power_v",),
                ),
                "RR": Term(
                    "Rain rate",
                    unit="mm/h",
                    aliases=("radar_estimated_precipitation_rate",),
                ),
                "REC": Term(
                    "Radar echo classification",
                    unit="1",
                    aliases=("radar_scatterer_classification",),
                ),
            },
            source="Table 301-9",
            unlisted=None,
        ),
    },
    formats={
        "utc": Format(
            pattern="(\\d{4}-\\d\\d-\\d\\d).(\\d\\d:\\d\\d:\\d\\d)Z",
            example="2024-06-01T08:00:00Z",
            doc="a time as yyyy-mm-ddThh:mm:ssZ",
            calendar="%Y-%m-%d%H:%M:%S",
        ),
        "seconds_since": Format(
            pattern="seconds since (\\d{4}-\\d\\d-\\d\\d).(\\d\\d:\\d\\d:\\d\\d)Z",
            example="seconds since 2024-06-01T08:00:00Z",
            doc="seconds since a time as yyyy-mm-ddThh:mm:ssZ",
            calendar="%Y-%m-%d%H:%M:%S",
        ),
        "seconds_since_utc": Format(
            pattern="seconds since (\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d:\\d\\d)Z?",
            example="seconds since 2024-06-01T08:00:00Z",
            doc="seconds since a time as yyyy-mm-ddThh:mm:ss, with or without a Z",
            calendar="%Y-%m-%d%H:%M:%S",
        ),
        "cf_version": Format(
            pattern="CF-(1\\.([89]|[1-9]\\d)|[2-9]\\.\\d+)",
            example="CF-1.8",
            doc="CF-1.8 or a later version",
        ),
        "sweep_name": Format(
            pattern="sweep_(0|[1-9]\\d*)",
            example="sweep_0",
            doc="sweep_ and a number",
        ),
        "pulsing": Format(
            pattern="fixed|staggered|dual|hybrid|[HV]+",
            example="HHVVH",
            doc="fixed, staggered, dual, hybrid or a row of H and V",
        ),
        "wigos": Format(
            pattern="\\d+-\\d+-\\d+-\\w+",
            example="0-20000-0-06260",
            doc="a WIGOS station identifier",
        ),
    },
    units={
        "degrees": ("degrees", "degree", "deg"),
        "degrees_north": ("degrees_north", "degree_north", "degrees_N", "degree_N", "degreesN"),
        "degrees_east": ("degrees_east", "degree_east", "degrees_E", "degree_E", "degreesE"),
        "degrees per second": (
            "degrees per second",
            "degrees/s",
            "degree/s",
            "deg/s",
            "degrees_per_second",
            "degree s-1",
            "degrees s-1",
        ),
        "meters": ("meters", "metres", "meter", "metre", "m"),
        "meters per second": (
            "meters per second",
            "m/s",
            "m s-1",
            "meters_per_second",
            "metres per second",
        ),
        "seconds": ("seconds", "second", "s", "sec"),
        "s-1": ("s-1", "Hz", "1/s", "hertz", "s -1"),
        "dB": ("dB", "db"),
        "dBm": ("dBm", "dbm"),
        "dBZ": ("dBZ", "dbz"),
        "milliradians": ("milliradians", "mrad"),
        "cm": ("cm", "centimeters"),
        "percent": ("percent", "%"),
        "watts": ("watts", "W"),
        "joules": ("joules", "J"),
        "dBi": ("dBi", "dB", "db"),
        "degrees/s": (
            "degrees/s",
            "degrees per second",
            "degree/s",
            "deg/s",
            "degrees_per_second",
            "degree s-1",
            "degrees s-1",
        ),
        "meters/s": (
            "meters/s",
            "meters per second",
            "m/s",
            "m s-1",
            "meters_per_second",
            "metres per second",
        ),
        "m/mW dB units": ("m/mW dB units", "dB"),
    },
)
