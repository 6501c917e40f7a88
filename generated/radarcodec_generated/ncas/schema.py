# Generated from the ncas spec by `radarcodec generate`. Do not edit.
"""What NCAS-Radar-1.0 demands, as data."""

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
    name="ncas",
    title="NCAS-Radar-1.0",
    container="netcdf",
    versions=("draft", "1.0.0"),
    default_version="1.0.0",
    root="file",
    layouts={
        "file": Layout(
            name="file",
            items=(
                Item(
                    "attribute",
                    "Conventions",
                    "Conventions",
                    doc="The base convention and the sub-conventions in use.",
                    source="Attributes required by CfRadial-1.4",
                    erratum="LROSE writes only CF-1.x here, and the rest in Sub_conventions.",
                    required=ALWAYS,
                    types=("text",),
                    format="conventions",
                    default=Formula(
                        (
                            "join(['NCAS-Radar-1.0', 'CfRadial-1.4'] + [word for word in "
                            "sub_conventions if uses(word) or word in obligatory], ' ')"
                        ),
                        lambda s: s.join(
                            ["NCAS-Radar-1.0", "CfRadial-1.4"]
                            + [
                                each_word
                                for each_word in [
                                    "instrument_parameters",
                                    "radar_parameters",
                                    "lidar_parameters",
                                    "radar_calibration",
                                    "platform_velocity",
                                    "geometry_correction",
                                ]
                                if (
                                    s.uses(each_word)
                                    or (
                                        each_word in [
                                            "instrument_parameters",
                                            "radar_parameters",
                                            "radar_calibration",
                                        ]
                                    )
                                )
                            ],
                            " ",
                        ),
                    ),
                    example=Formula(
                        "join(['NCAS-Radar-1.0', 'CfRadial-1.4'] + sub_conventions, ' ')",
                        lambda s: s.join(
                            ["NCAS-Radar-1.0", "CfRadial-1.4"]
                            + [
                                "instrument_parameters",
                                "radar_parameters",
                                "lidar_parameters",
                                "radar_calibration",
                                "platform_velocity",
                                "geometry_correction",
                            ],
                            " ",
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "version",
                    "version",
                    doc="The version of CfRadial.",
                    source="section 4.1",
                    types=("text",),
                    default=Formula("'1.4'", lambda s: "1.4"),
                ),
                Item(
                    "attribute",
                    "n_gates_vary",
                    "n_gates_vary",
                    doc="Whether the rays differ in length and fields are stored along n_points.",
                    source="section 4.1",
                    types=("bool",),
                    assumed=False,
                    default=Formula(
                        "has(ray_n_gates)",
                        lambda s: s.has(lambda s: s.find("ray_n_gates")),
                    ),
                    example=Formula("pick([false, true])", lambda s: s.pick([False, True])),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "title",
                    "title",
                    doc="What the file holds.",
                    source="section 4.1",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "title",
                                "title",
                                doc="What the file holds.",
                                source="section 4.1",
                                required=ALWAYS,
                                types=("text",),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "institution",
                    "institution",
                    doc="Where the data were produced.",
                    source="section 4.1",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "institution",
                                "institution",
                                doc="Where the data were produced.",
                                source="section 4.1",
                                required=ALWAYS,
                                types=("text",),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "references",
                    "references",
                    doc="Publications on the data or their methods.",
                    source="section 4.1",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "references",
                                "references",
                                doc="Publications on the data or their methods.",
                                source="section 4.1",
                                required=ALWAYS,
                                types=("text",),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "source",
                    "source",
                    doc=(
                        "The instrument that made the data, as NCAS's list of instruments "
                        "describes it."
                    ),
                    source="section 4.1",
                    required=ALWAYS,
                    types=("text",),
                    format="description",
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "source",
                                "source",
                                doc=(
                                    "The instrument that made the data, as NCAS's list of "
                                    "instruments describes it."
                                ),
                                source="section 4.1",
                                required=ALWAYS,
                                types=("text",),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "history",
                    "history",
                    doc="What has been done to them since.",
                    source="section 4.1",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "history",
                                "history",
                                doc="What has been done to them since.",
                                source="section 4.1",
                                required=ALWAYS,
                                types=("text",),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "comment",
                    "comment",
                    doc="Anything else.",
                    source="section 4.1",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "comment",
                                "comment",
                                doc="Anything else.",
                                source="section 4.1",
                                required=ALWAYS,
                                types=("text",),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "instrument_name",
                    "instrument_name",
                    doc="The instrument's name in NCAS's list. It starts the file's name.",
                    source="section 4.1",
                    required=ALWAYS,
                    types=("text",),
                    format="name_part",
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "instrument_name",
                                "instrument_name",
                                doc=(
                                    "The instrument's name in NCAS's list. It starts the file's "
                                    "name."
                                ),
                                source="section 4.1",
                                required=ALWAYS,
                                types=("text",),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "site_name",
                    "site_name",
                    doc="The name of the site.",
                    source="section 4.1",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "scan_name",
                    "scan_name",
                    doc="The name of the scan strategy.",
                    source="section 4.1",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "scan_id",
                    "scan_id",
                    doc="The number of the scan strategy.",
                    source="section 4.1",
                    types=("i32",),
                    assumed=0,
                ),
                Item(
                    "attribute",
                    "platform_is_mobile",
                    "platform_is_mobile",
                    doc="Whether the instrument moves.",
                    source="Attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("bool",),
                    assumed=False,
                    default=Formula("false", lambda s: False),
                    example=Formula("pick([false, true])", lambda s: s.pick([False, True])),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "ray_times_increase",
                    "ray_times_increase",
                    doc="Whether the rays are in order of time.",
                    source="section 4.1",
                    types=("bool",),
                    assumed=True,
                ),
                Item(
                    "dimension",
                    "time",
                    "time",
                    doc="Rays. It may be unlimited.",
                    source="section 4.2",
                    required=ALWAYS,
                    example=Formula("pick([4, 6])", lambda s: s.pick([4, 6])),
                ),
                Item(
                    "dimension",
                    "range",
                    "range",
                    doc="Gates in the longest ray.",
                    source="section 4.2",
                    required=ALWAYS,
                ),
                Item(
                    "dimension",
                    "sweep",
                    "sweep",
                    doc="Sweeps.",
                    source="section 4.2",
                    required=ALWAYS,
                    example=Formula("pick([1, 2])", lambda s: s.pick([1, 2])),
                ),
                Item(
                    "variable",
                    "volume_number",
                    "volume_number",
                    doc="Counts volumes from any start.",
                    source="section 4.3",
                    layout="variable",
                    required=Formula("not released", lambda s: not (s.spec_version() in ["1.0.0"])),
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
                    source="section 4.3",
                    layout="variable",
                    types=("char",),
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
                ),
                Item(
                    "variable",
                    "instrument_type",
                    "instrument_type",
                    doc="The kind of instrument.",
                    source="section 4.3",
                    layout="variable",
                    types=("char",),
                    dims=((),),
                    label="type_of_instrument",
                    one_of=("radar", "lidar"),
                    assumed="radar",
                ),
                Item(
                    "variable",
                    "primary_axis",
                    "primary_axis",
                    doc="The axis about which the antenna turns.",
                    source="section 4.3",
                    layout="variable",
                    types=("char",),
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
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "time_coverage_start",
                    "time_coverage_start",
                    doc="The time of the first ray.",
                    source="section 4.3",
                    layout="variable",
                    required=ALWAYS,
                    types=("char",),
                    dims=((),),
                    label="data_volume_start_time_utc",
                    format="utc",
                    default=Formula(
                        "timestamp(time_origin + min(time))",
                        lambda s: s.timestamp(
                            s.seconds(s.find("time", "units")) + s.min(s.value(s.find("time")))
                        ),
                    ),
                    example=Formula("anything()", lambda s: s.anything()),
                ),
                Item(
                    "variable",
                    "time_coverage_end",
                    "time_coverage_end",
                    doc="The time of the last ray.",
                    source="section 4.3",
                    layout="variable",
                    required=ALWAYS,
                    types=("char",),
                    dims=((),),
                    label="data_volume_end_time_utc",
                    format="utc",
                    default=Formula(
                        "timestamp(time_origin + max(time))",
                        lambda s: s.timestamp(
                            s.seconds(s.find("time", "units")) + s.max(s.value(s.find("time")))
                        ),
                    ),
                    example=Formula("'2024-06-01T08:00:05Z'", lambda s: "2024-06-01T08:00:05Z"),
                ),
                Item(
                    "variable",
                    "latitude",
                    "latitude",
                    doc="Of the instrument.",
                    source="section 4.6",
                    erratum="Section 6.3 gives it the unit degrees_east.",
                    layout="variable",
                    required=ALWAYS,
                    types=("f64",),
                    dims=((), ("time",)),
                    unit="degrees_north",
                    label="latitude",
                    low=Formula("-90", lambda s: -90),
                    high=Formula("90", lambda s: 90),
                    example=Formula(
                        "full([size('time')] if platform_is_mobile else [], 30.5)",
                        lambda s: s.full(
                            [s.size("time")] if s.find("platform_is_mobile") else [],
                            30.5,
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "longitude",
                    "longitude",
                    doc="Of the instrument.",
                    source="section 4.6",
                    layout="variable",
                    required=ALWAYS,
                    types=("f64",),
                    dims=((), ("time",)),
                    unit="degrees_east",
                    label="longitude",
                    low=Formula("-180", lambda s: -180),
                    high=Formula("360", lambda s: 360),
                    example=Formula(
                        "full([size('time')] if platform_is_mobile else [], 30.5)",
                        lambda s: s.full(
                            [s.size("time")] if s.find("platform_is_mobile") else [],
                            30.5,
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "altitude",
                    "altitude",
                    doc="Of the antenna's pivot above sea level.",
                    source="section 4.6",
                    layout="variable",
                    required=ALWAYS,
                    types=("f64",),
                    dims=((), ("time",)),
                    unit="meters",
                    label="altitude",
                    example=Formula(
                        "full([size('time')] if platform_is_mobile else [], 30.5)",
                        lambda s: s.full(
                            [s.size("time")] if s.find("platform_is_mobile") else [],
                            30.5,
                        ),
                    ),
                    affects_reading=True,
                    possible=(-500.0, 40000000.0),
                ),
                Item(
                    "variable",
                    "altitude_agl",
                    "altitude_agl",
                    doc="The same above the ground.",
                    source="section 4.6",
                    layout="variable",
                    types=("f64",),
                    dims=((), ("time",)),
                    unit="meters",
                    label="altitude_above_ground_level",
                    example=Formula(
                        "full([size('time')] if platform_is_mobile else [], 30.5)",
                        lambda s: s.full(
                            [s.size("time")] if s.find("platform_is_mobile") else [],
                            30.5,
                        ),
                    ),
                    possible=(-500.0, 40000000.0),
                ),
                Item(
                    "variable",
                    "time",
                    "time",
                    doc="The middle of each ray.",
                    source="section 4.4",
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
                    source="section 4.4",
                    layout="range",
                    required=ALWAYS,
                    types=("f32",),
                    dims=(("range",), ("sweep", "range")),
                    example=Formula(
                        (
                            "[(125 + 250 * count(size('range'))) * (1 + index) for index in "
                            "count(size('sweep'))] if spec_version >= '1.4' and pick([false, "
                            "true]) else 125 + 250 * count(size('range'))"
                        ),
                        lambda s: [
                            (125 + (250 * s.count(s.size("range")))) * (1 + each_index)
                            for each_index in s.count(s.size("sweep"))
                        ]
                        if ((s.spec_version() in ["draft", "1.0.0"]) and s.pick([False, True]))
                        else 125 + (250 * s.count(s.size("range"))),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "sweep_number",
                    "sweep_number",
                    doc="Its place in the volume.",
                    source="section 4.7",
                    layout="variable",
                    required=ALWAYS,
                    types=("i32",),
                    dims=(("sweep",),),
                    label="sweep_index_number_0_based",
                    low=Formula("0", lambda s: 0),
                    default=Formula("count(size('sweep'))", lambda s: s.count(s.size("sweep"))),
                ),
                Item(
                    "variable",
                    "sweep_mode",
                    "sweep_mode",
                    doc="How the antenna moves.",
                    source="section 4.7",
                    layout="variable",
                    required=ALWAYS,
                    types=("char",),
                    dims=(("sweep",),),
                    label="scan_mode_for_sweep",
                    enum="sweep_mode",
                    example=Formula(
                        (
                            "full([size('sweep')], pick(['vertical_pointing', 'rhi', "
                            "'azimuth_surveillance']))"
                        ),
                        lambda s: s.full(
                            [s.size("sweep")],
                            s.pick(["vertical_pointing", "rhi", "azimuth_surveillance"]),
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "fixed_angle",
                    "fixed_angle",
                    doc="The intended elevation, or azimuth for an RHI.",
                    source="section 4.7",
                    aliases=("sweep_fixed_angle",),
                    layout="variable",
                    required=ALWAYS,
                    types=("f32",),
                    dims=(("sweep",),),
                    unit="degree",
                    label="target_fixed_angle",
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "target_scan_rate",
                    "target_scan_rate",
                    doc="The intended speed of the antenna.",
                    source="section 4.7",
                    layout="variable",
                    types=("f32",),
                    dims=(("sweep",),),
                    unit="degrees per second",
                    possible=(-3600.0, 3600.0),
                ),
                Item(
                    "variable",
                    "rays_are_indexed",
                    "rays_are_indexed",
                    doc="Whether the angles lie on a regular grid.",
                    source="section 4.7",
                    erratum=(
                        "The table says string, which classic netCDF lacks. LROSE writes "
                        "characters."
                    ),
                    layout="variable",
                    types=("char", "string"),
                    dims=(("sweep",),),
                    one_of=("true", "false"),
                ),
                Item(
                    "variable",
                    "ray_angle_res",
                    "ray_angle_res",
                    doc="The step of that grid.",
                    source="section 4.7",
                    layout="variable",
                    types=("f32",),
                    dims=(("sweep",),),
                    unit="degrees",
                    possible=(0.0, 360.0),
                ),
                Item(
                    "variable",
                    "qc_procedures",
                    "qc_procedures",
                    doc="The quality control applied.",
                    source="section 4.7",
                    layout="variable",
                    types=("char",),
                    dims=(("sweep",),),
                ),
                Item(
                    "variable",
                    "time_reference",
                    "time_reference",
                    doc="The time from which ray times count, if not time_coverage_start.",
                    source="section 4.3",
                    layout="variable",
                    types=("char",),
                    dims=((),),
                    format="utc",
                    default=Formula(
                        (
                            "timestamp(time_origin) if time_origin != seconds(time_coverage_start) "
                            "else anything()"
                        ),
                        lambda s: s.timestamp(s.seconds(s.find("time", "units")))
                        if (
                            s.seconds(s.find("time", "units")) != s.seconds(
                                s.value(s.find("time_coverage_start"))
                            )
                        )
                        else s.anything(),
                    ),
                    example=Formula(
                        "time_coverage_start",
                        lambda s: s.value(s.find("time_coverage_start")),
                    ),
                ),
                Item(
                    "variable",
                    "sweep_start_ray_index",
                    "sweep_start_ray_index",
                    doc="The first ray of each sweep.",
                    source="section 4.7",
                    layout="variable",
                    required=ALWAYS,
                    types=("i32",),
                    dims=(("sweep",),),
                    label="index_of_first_ray_in_sweep",
                    low=Formula("0", lambda s: 0),
                    high=Formula("size('time') - 1", lambda s: s.size("time") - 1),
                    default=Formula(
                        "[0] if size('sweep') == 1 else anything()",
                        lambda s: [0] if (s.size("sweep") == 1) else s.anything(),
                    ),
                    example=Formula(
                        "count(size('sweep')) * rays_per_sweep",
                        lambda s: s.count(s.size("sweep")) * (s.size("time") // s.size("sweep")),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "sweep_end_ray_index",
                    "sweep_end_ray_index",
                    doc="The last ray of each sweep.",
                    source="section 4.7",
                    layout="variable",
                    required=ALWAYS,
                    types=("i32",),
                    dims=(("sweep",),),
                    label="index_of_last_ray_in_sweep",
                    low=Formula("0", lambda s: 0),
                    high=Formula("size('time') - 1", lambda s: s.size("time") - 1),
                    default=Formula(
                        "[size('time') - 1] if size('sweep') == 1 else anything()",
                        lambda s: [s.size("time") - 1] if (s.size("sweep") == 1) else s.anything(),
                    ),
                    example=Formula(
                        "sweep_start_ray_index + rays_per_sweep - 1",
                        lambda s: (
                            s.value(s.find("sweep_start_ray_index"))
                            + (s.size("time") // s.size("sweep"))
                        )
                        - 1,
                    ),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "azimuth",
                    "azimuth",
                    doc="From true north, at the middle of the ray.",
                    source="section 4.8",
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
                    source="section 4.8",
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
                    source="section 4.8",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees per second",
                    label="antenna_angle_scan_rate",
                    possible=(-3600.0, 3600.0),
                ),
                Item(
                    "variable",
                    "antenna_transition",
                    "antenna_transition",
                    doc="1 while the antenna moves between sweeps.",
                    source="section 4.8",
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
                    source="section 4.8",
                    layout="variable",
                    types=("i8",),
                    dims=(("time",),),
                    one_of=(0, 1),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "heading",
                    "heading",
                    doc="From true north.",
                    source="section 4.9",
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
                    source="section 4.9",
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
                    source="section 4.9",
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
                    source="section 4.9",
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
                    source="section 4.9",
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
                    source="section 4.9",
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
                    "ray_n_gates",
                    "ray_n_gates",
                    doc="Gates in each ray.",
                    source="section 4.5",
                    layout="variable",
                    required=ALWAYS,
                    only_when=Formula("n_gates_vary", lambda s: s.find("n_gates_vary")),
                    types=("i32",),
                    dims=(("time",),),
                    label="number_of_gates",
                    low=Formula("0", lambda s: 0),
                    high=Formula("size('range')", lambda s: s.size("range")),
                    example=Formula(
                        "1 + count(size('time')) % size('range')",
                        lambda s: 1 + (s.count(s.size("time")) % s.size("range")),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "ray_start_index",
                    "ray_start_index",
                    doc="Where each ray starts along n_points.",
                    source="section 4.5",
                    layout="variable",
                    required=ALWAYS,
                    only_when=Formula("n_gates_vary", lambda s: s.find("n_gates_vary")),
                    types=("i32",),
                    dims=(("time",),),
                    label="array_index_to_start_of_ray",
                    low=Formula("0", lambda s: 0),
                    default=Formula(
                        "sums(ray_n_gates) - ray_n_gates",
                        lambda s: s.sums(s.value(s.find("ray_n_gates")))
                        - s.value(s.find("ray_n_gates")),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "dimension",
                    "n_points",
                    "n_points",
                    doc="Gates in all rays together.",
                    source="section 4.2",
                    required=ALWAYS,
                    only_when=Formula("n_gates_vary", lambda s: s.find("n_gates_vary")),
                    example=Formula(
                        "sum(ray_n_gates)",
                        lambda s: s.sum(s.value(s.find("ray_n_gates"))),
                    ),
                ),
                Item(
                    "dimension",
                    "frequency",
                    "frequency",
                    doc="Frequencies in use.",
                    source="section 4.2",
                ),
                Item(
                    "dimension",
                    "n_prts",
                    "n_prts",
                    doc="Pulse repetition times in the pulsing scheme.",
                    source="section 4.2",
                ),
                Item(
                    "variable",
                    "frequency",
                    "frequency",
                    doc="The transmitted frequencies.",
                    source="section 5.1",
                    layout="variable",
                    types=("f32",),
                    dims=(("frequency",),),
                    unit="s-1",
                    label="radiation_frequency",
                    tags=(("meta_group", "instrument_parameters"),),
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
                    "variable",
                    "pulse_width",
                    "pulse_width",
                    doc="Length of the pulse.",
                    source="section 5.1",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="seconds",
                    label="transmitter_pulse_width",
                    tags=(("meta_group", "instrument_parameters"),),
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
                    source="section 5.1",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters",
                    tags=(("meta_group", "instrument_parameters"),),
                ),
                Item(
                    "variable",
                    "prt",
                    "prt",
                    doc="Time from one pulse to the next.",
                    source="section 5.1",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="seconds",
                    label="pulse_repetition_time",
                    tags=(("meta_group", "instrument_parameters"),),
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
                    source="section 5.1",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    label="multiple_pulse_repetition_frequency_ratio",
                    tags=(("meta_group", "instrument_parameters"),),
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
                    source="section 5.1",
                    layout="variable",
                    types=("f32",),
                    dims=(("time", "n_prts"),),
                    unit="seconds",
                    tags=(("meta_group", "instrument_parameters"),),
                ),
                Item(
                    "variable",
                    "nyquist_velocity",
                    "nyquist_velocity",
                    doc="The Nyquist velocity after any unfolding.",
                    source="section 5.1",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters per second",
                    label="unambiguous_doppler_velocity",
                    tags=(("meta_group", "instrument_parameters"),),
                    example=Formula(
                        "full([size('time')], 13.375)",
                        lambda s: s.full([s.size("time")], 13.375),
                    ),
                    possible=(0.01, 1000.0),
                ),
                Item(
                    "variable",
                    "unambiguous_range",
                    "unambiguous_range",
                    doc="The range of the first trip.",
                    source="section 5.1",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters",
                    label="unambiguous_range",
                    tags=(("meta_group", "instrument_parameters"),),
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
                    source="section 5.1",
                    layout="variable",
                    types=("i32",),
                    dims=(("time",),),
                    label="number_of_samples_used_to_compute_moments",
                    tags=(("meta_group", "instrument_parameters"),),
                    possible=(1.0, 1000000000.0),
                ),
                Item(
                    "variable",
                    "radar_measured_sky_noise",
                    "radar_measured_sky_noise",
                    doc="Noise with the antenna connected.",
                    source="section 5.1",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dBm",
                    tags=(("meta_group", "instrument_parameters"),),
                ),
                Item(
                    "variable",
                    "radar_measured_cold_noise",
                    "radar_measured_cold_noise",
                    doc="Noise with the noise source connected but off.",
                    source="section 5.1",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dBm",
                    tags=(("meta_group", "instrument_parameters"),),
                ),
                Item(
                    "variable",
                    "radar_measured_hot_noise",
                    "radar_measured_hot_noise",
                    doc="Noise with the noise source on.",
                    source="section 5.1",
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dBm",
                    tags=(("meta_group", "instrument_parameters"),),
                ),
                Item(
                    "variable",
                    "follow_mode",
                    "follow_mode",
                    doc="What the antenna follows.",
                    source="section 5.1",
                    layout="variable",
                    types=("char",),
                    dims=(("sweep",),),
                    label="follow_mode_for_scan_strategy",
                    tags=(("meta_group", "instrument_parameters"),),
                    one_of=("none", "sun", "vehicle", "aircraft", "target", "manual"),
                    assumed="none",
                ),
                Item(
                    "variable",
                    "prt_mode",
                    "prt_mode",
                    doc="The pulsing scheme.",
                    source="section 5.1",
                    erratum="LROSE files it under radar_parameters.",
                    layout="variable",
                    types=("char",),
                    dims=(("sweep",),),
                    label="transmit_pulse_mode",
                    tags=(("meta_group", "instrument_parameters"),),
                    enum="prt_mode",
                    assumed="fixed",
                ),
                Item(
                    "variable",
                    "polarization_mode",
                    "polarization_mode",
                    doc="The polarisations in use.",
                    source="section 5.1",
                    erratum="LROSE files it under radar_parameters.",
                    layout="variable",
                    types=("char",),
                    dims=(("sweep",),),
                    label="transmit_receive_polarization_mode",
                    tags=(("meta_group", "instrument_parameters"),),
                    one_of=("horizontal", "vertical", "hv_alt", "hv_sim", "circular"),
                    assumed="horizontal",
                ),
                Item(
                    "variable",
                    "polarization_sequence",
                    "polarization_sequence",
                    doc="H or V for each pulse of a hybrid scheme.",
                    source="section 5.1",
                    layout="variable",
                    types=("char",),
                    dims=(("sweep",),),
                    tags=(("meta_group", "instrument_parameters"),),
                    example=Formula(
                        "full(shape(fixed_angle), 'HHVV')",
                        lambda s: s.full(s.shape(s.find("fixed_angle")), "HHVV"),
                    ),
                ),
                Item(
                    "variable",
                    "radar_antenna_gain_h",
                    "radar_antenna_gain_h",
                    doc="Nominal gain, H.",
                    source="section 5.2",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="dB",
                    label="nominal_radar_antenna_gain_h_channel",
                    tags=(("meta_group", "radar_parameters"),),
                    possible=(-10.0, 100.0),
                ),
                Item(
                    "variable",
                    "radar_antenna_gain_v",
                    "radar_antenna_gain_v",
                    doc="Nominal gain, V.",
                    source="section 5.2",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="dB",
                    label="nominal_radar_antenna_gain_v_channel",
                    tags=(("meta_group", "radar_parameters"),),
                    possible=(-10.0, 100.0),
                ),
                Item(
                    "variable",
                    "radar_beam_width_h",
                    "radar_beam_width_h",
                    doc="Half-power width of the beam, H.",
                    source="section 5.2",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="half_power_radar_beam_width_h_channel",
                    tags=(("meta_group", "radar_parameters"),),
                    possible=(0.0001, 180.0),
                ),
                Item(
                    "variable",
                    "radar_beam_width_v",
                    "radar_beam_width_v",
                    doc="Half-power width of the beam, V.",
                    source="section 5.2",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="half_power_radar_beam_width_v_channel",
                    tags=(("meta_group", "radar_parameters"),),
                    possible=(0.0001, 180.0),
                ),
                Item(
                    "variable",
                    "radar_receiver_bandwidth",
                    "radar_receiver_bandwidth",
                    doc="Bandwidth of the receiver.",
                    source="section 5.2",
                    aliases=("radar_rx_bandwidth",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="s-1",
                    label="radar_receiver_bandwidth",
                    tags=(("meta_group", "radar_parameters"),),
                    possible=(1000.0, 100000000000.0),
                ),
                Item(
                    "variable",
                    "radar_measured_transmit_power_h",
                    "radar_measured_transmit_power_h",
                    doc="Transmitted power, H.",
                    source="section 5.2",
                    aliases=("measured_transmit_power_h",),
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dBm",
                    label="radar_measured_transmit_power_h_channel",
                    tags=(("meta_group", "radar_parameters"),),
                    possible=(-100.0, 110.0),
                ),
                Item(
                    "variable",
                    "radar_measured_transmit_power_v",
                    "radar_measured_transmit_power_v",
                    doc="Transmitted power, V.",
                    source="section 5.2",
                    aliases=("measured_transmit_power_v",),
                    layout="variable",
                    types=("f32",),
                    dims=(("time",),),
                    unit="dBm",
                    label="radar_measured_transmit_power_v_channel",
                    tags=(("meta_group", "radar_parameters"),),
                    possible=(-100.0, 110.0),
                ),
                Item(
                    "variable",
                    "lidar_beam_divergence",
                    "lidar_beam_divergence",
                    doc="Spread of the transmitted beam.",
                    source="section 5.3",
                    erratum="Section 6.3 says radians.",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="milliradians",
                    label="lidar_beam_divergence",
                    tags=(("meta_group", "lidar_parameters"),),
                ),
                Item(
                    "variable",
                    "lidar_field_of_view",
                    "lidar_field_of_view",
                    doc="Angle that the receiver sees.",
                    source="section 5.3",
                    erratum="Section 6.3 says radians.",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="milliradians",
                    label="lidar_field_of_view",
                    tags=(("meta_group", "lidar_parameters"),),
                ),
                Item(
                    "variable",
                    "lidar_aperture_diameter",
                    "lidar_aperture_diameter",
                    doc="Width of the aperture.",
                    source="section 5.3",
                    erratum="Section 6.3 says meters.",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="cm",
                    label="lidar_aperture_diameter",
                    tags=(("meta_group", "lidar_parameters"),),
                ),
                Item(
                    "variable",
                    "lidar_aperture_efficiency",
                    "lidar_aperture_efficiency",
                    doc="Efficiency of the aperture.",
                    source="section 5.3",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="percent",
                    label="lidar_aperture_efficiency",
                    tags=(("meta_group", "lidar_parameters"),),
                ),
                Item(
                    "variable",
                    "lidar_peak_power",
                    "lidar_peak_power",
                    doc="Peak power of a pulse.",
                    source="section 5.3",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="watts",
                    label="lidar_peak_power",
                    tags=(("meta_group", "lidar_parameters"),),
                ),
                Item(
                    "variable",
                    "lidar_pulse_energy",
                    "lidar_pulse_energy",
                    doc="Energy of a pulse.",
                    source="section 5.3",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="joules",
                    label="lidar_pulse_energy",
                    tags=(("meta_group", "lidar_parameters"),),
                ),
                Item(
                    "variable",
                    "lidar_constant",
                    "lidar_constant",
                    doc="The calibration constant.",
                    source="section 6.3",
                    erratum="Section 5 lacks it.",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    label="lidar_calibration_constant",
                    tags=(("meta_group", "lidar_parameters"),),
                ),
                Item(
                    "dimension",
                    "r_calib",
                    "r_calib",
                    doc="Calibrations, usually one for each pulse width.",
                    source="section 5.4.1",
                ),
                Item(
                    "variable",
                    "r_calib_time",
                    "r_calib_time",
                    doc="When it was made.",
                    source="section 5.4.2",
                    erratum=(
                        "The standard's table gives it no unit, but checksit requires this one."
                    ),
                    layout="variable",
                    types=("char",),
                    dims=(("r_calib",),),
                    unit="UTC",
                    label="radar_calibration_time_utc",
                    tags=(("meta_group", "radar_calibration"),),
                    format="utc",
                    severity="warning",
                ),
                Item(
                    "variable",
                    "r_calib_pulse_width",
                    "r_calib_pulse_width",
                    doc="The pulse width for which it holds.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="seconds",
                    label="radar_calibration_pulse_width",
                    tags=(("meta_group", "radar_calibration"),),
                    possible=(1e-10, 0.01),
                ),
                Item(
                    "variable",
                    "r_calib_antenna_gain_h",
                    "r_calib_antenna_gain_h",
                    doc="Gain of the antenna, H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="calibrated_radar_antenna_gain_h_channel",
                    tags=(("meta_group", "radar_calibration"),),
                    possible=(-10.0, 100.0),
                ),
                Item(
                    "variable",
                    "r_calib_antenna_gain_v",
                    "r_calib_antenna_gain_v",
                    doc="Gain of the antenna, V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="calibrated_radar_antenna_gain_v_channel",
                    tags=(("meta_group", "radar_calibration"),),
                    possible=(-10.0, 100.0),
                ),
                Item(
                    "variable",
                    "r_calib_xmit_power_h",
                    "r_calib_xmit_power_h",
                    doc="Transmitted power, H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    label="calibrated_radar_xmit_power_h_channel",
                    tags=(("meta_group", "radar_calibration"),),
                    possible=(-100.0, 110.0),
                ),
                Item(
                    "variable",
                    "r_calib_xmit_power_v",
                    "r_calib_xmit_power_v",
                    doc="Transmitted power, V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    label="calibrated_radar_xmit_power_v_channel",
                    tags=(("meta_group", "radar_calibration"),),
                    possible=(-100.0, 110.0),
                ),
                Item(
                    "variable",
                    "r_calib_two_way_waveguide_loss_h",
                    "r_calib_two_way_waveguide_loss_h",
                    doc="Loss to the feed horn and back, H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="radar_calibration_two_way_waveguide_loss_h_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_two_way_waveguide_loss_v",
                    "r_calib_two_way_waveguide_loss_v",
                    doc="Loss to the feed horn and back, V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="radar_calibration_two_way_waveguide_loss_v_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_two_way_radome_loss_h",
                    "r_calib_two_way_radome_loss_h",
                    doc="Loss through the radome and back, H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="radar_calibration_two_way_radome_loss_h_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_two_way_radome_loss_v",
                    "r_calib_two_way_radome_loss_v",
                    doc="Loss through the radome and back, V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="radar_calibration_two_way_radome_loss_v_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_receiver_mismatch_loss",
                    "r_calib_receiver_mismatch_loss",
                    doc="Loss in the receiver's filter.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="radar_calibration_receiver_mismatch_loss",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_receiver_mismatch_loss_h",
                    "r_calib_receiver_mismatch_loss_h",
                    doc="Loss in the receiver's filter, H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_receiver_mismatch_loss_v",
                    "r_calib_receiver_mismatch_loss_v",
                    doc="Loss in the receiver's filter, V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_radar_constant_h",
                    "r_calib_radar_constant_h",
                    doc="The radar constant in dB, for metres and milliwatts, H.",
                    source="section 5.4.2",
                    erratum="The standard's table has (m mW-1)dB, which checksit refuses.",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="calibrated_radar_constant_h_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_radar_constant_v",
                    "r_calib_radar_constant_v",
                    doc="The radar constant in dB, for metres and milliwatts, V.",
                    source="section 5.4.2",
                    erratum="The standard's table has (m mW-1)dB, which checksit refuses.",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="calibrated_radar_constant_v_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_probert_jones_correction",
                    "r_calib_probert_jones_correction",
                    doc="Allows for the beam's shape.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_dielectric_factor_used",
                    "r_calib_dielectric_factor_used",
                    doc="|K|^2 in the radar equation.",
                    source="section 5.4.2",
                    aliases=("r_calib_k_squared_water",),
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_noise_hc",
                    "r_calib_noise_hc",
                    doc="Noise, co-polar H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    label="calibrated_radar_receiver_noise_h_co_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_noise_vc",
                    "r_calib_noise_vc",
                    doc="Noise, co-polar V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    label="calibrated_radar_receiver_noise_v_co_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_noise_hx",
                    "r_calib_noise_hx",
                    doc="Noise, cross-polar H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    label="calibrated_radar_receiver_noise_h_cross_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_noise_vx",
                    "r_calib_noise_vx",
                    doc="Noise, cross-polar V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    label="calibrated_radar_receiver_noise_v_cross_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_receiver_gain_hc",
                    "r_calib_receiver_gain_hc",
                    doc="Gain of the receiver, co-polar H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="calibrated_radar_receiver_gain_h_co_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_receiver_gain_vc",
                    "r_calib_receiver_gain_vc",
                    doc="Gain of the receiver, co-polar V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="calibrated_radar_receiver_gain_v_co_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_receiver_gain_hx",
                    "r_calib_receiver_gain_hx",
                    doc="Gain of the receiver, cross-polar H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="calibrated_radar_receiver_gain_h_cross_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_receiver_gain_vx",
                    "r_calib_receiver_gain_vx",
                    doc="Gain of the receiver, cross-polar V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="calibrated_radar_receiver_gain_v_cross_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_base_1km_hc",
                    "r_calib_base_1km_hc",
                    doc="Reflectivity at 1 km that equals the noise, co-polar H.",
                    source="section 5.4.2",
                    aliases=("r_calib_base_dbz_1km_hc",),
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBZ",
                    label="radar_reflectivity_at_1km_at_zero_snr_h_co_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_base_1km_vc",
                    "r_calib_base_1km_vc",
                    doc="Reflectivity at 1 km that equals the noise, co-polar V.",
                    source="section 5.4.2",
                    aliases=("r_calib_base_dbz_1km_vc",),
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBZ",
                    label="radar_reflectivity_at_1km_at_zero_snr_v_co_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_base_1km_hx",
                    "r_calib_base_1km_hx",
                    doc="Reflectivity at 1 km that equals the noise, cross-polar H.",
                    source="section 5.4.2",
                    aliases=("r_calib_base_dbz_1km_hx",),
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBZ",
                    label="radar_reflectivity_at_1km_at_zero_snr_h_cross_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_base_1km_vx",
                    "r_calib_base_1km_vx",
                    doc="Reflectivity at 1 km that equals the noise, cross-polar V.",
                    source="section 5.4.2",
                    aliases=("r_calib_base_dbz_1km_vx",),
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBZ",
                    label="radar_reflectivity_at_1km_at_zero_snr_v_cross_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_sun_power_hc",
                    "r_calib_sun_power_hc",
                    doc="Power from the sun, co-polar H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    label="calibrated_radar_sun_power_h_co_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_sun_power_vc",
                    "r_calib_sun_power_vc",
                    doc="Power from the sun, co-polar V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    label="calibrated_radar_sun_power_v_co_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_sun_power_hx",
                    "r_calib_sun_power_hx",
                    doc="Power from the sun, cross-polar H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    label="calibrated_radar_sun_power_h_cross_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_sun_power_vx",
                    "r_calib_sun_power_vx",
                    doc="Power from the sun, cross-polar V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    label="calibrated_radar_sun_power_v_cross_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_noise_source_power_h",
                    "r_calib_noise_source_power_h",
                    doc="Power of the noise source, H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    label="radar_calibration_noise_source_power_h_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_noise_source_power_v",
                    "r_calib_noise_source_power_v",
                    doc="Power of the noise source, V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    label="radar_calibration_noise_source_power_v_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_power_measure_loss_h",
                    "r_calib_power_measure_loss_h",
                    doc="Loss in the cables to the power meter, H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="radar_calibration_power_measurement_loss_h_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_power_measure_loss_v",
                    "r_calib_power_measure_loss_v",
                    doc="Loss in the cables to the power meter, V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="radar_calibration_power_measurement_loss_v_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_coupler_forward_loss_h",
                    "r_calib_coupler_forward_loss_h",
                    doc="Loss in the coupler, H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="radar_calibration_coupler_forward_loss_h_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_coupler_forward_loss_v",
                    "r_calib_coupler_forward_loss_v",
                    doc="Loss in the coupler, V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="radar_calibration_coupler_forward_loss_v_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_zdr_correction",
                    "r_calib_zdr_correction",
                    doc="Added to the measured ZDR.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="calibrated_radar_zdr_correction",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_ldr_correction_h",
                    "r_calib_ldr_correction_h",
                    doc="Added to the measured LDR, H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="calibrated_radar_ldr_correction_h_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_ldr_correction_v",
                    "r_calib_ldr_correction_v",
                    doc="Added to the measured LDR, V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="calibrated_radar_ldr_correction_v_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_system_phidp",
                    "r_calib_system_phidp",
                    doc="The radar's own differential phase.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="degrees",
                    label="calibrated_radar_system_phidp",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_test_power_h",
                    "r_calib_test_power_h",
                    doc="Power of the test signal, H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    label="radar_calibration_test_power_h_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_test_power_v",
                    "r_calib_test_power_v",
                    doc="Power of the test signal, V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    label="radar_calibration_test_power_v_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_receiver_slope_hc",
                    "r_calib_receiver_slope_hc",
                    doc="Slope of the receiver's response, ideally 1, co-polar H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    label="calibrated_radar_receiver_slope_h_co_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_receiver_slope_vc",
                    "r_calib_receiver_slope_vc",
                    doc="Slope of the receiver's response, ideally 1, co-polar V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    label="calibrated_radar_receiver_slope_v_co_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_receiver_slope_hx",
                    "r_calib_receiver_slope_hx",
                    doc="Slope of the receiver's response, ideally 1, cross-polar H.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    label="calibrated_radar_receiver_slope_h_cross_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_receiver_slope_vx",
                    "r_calib_receiver_slope_vx",
                    doc="Slope of the receiver's response, ideally 1, cross-polar V.",
                    source="section 5.4.2",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    label="calibrated_radar_receiver_slope_v_cross_polar_channel",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_dbz_correction",
                    "r_calib_dbz_correction",
                    doc="Added to the measured reflectivity.",
                    source="LROSE",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    label="calibrated_radar_dbz_correction",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_i0_dbm_hc",
                    "r_calib_i0_dbm_hc",
                    doc="Noise at the input of the receiver, co-polar H.",
                    source="LROSE",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_i0_dbm_vc",
                    "r_calib_i0_dbm_vc",
                    doc="Noise at the input of the receiver, co-polar V.",
                    source="LROSE",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_i0_dbm_hx",
                    "r_calib_i0_dbm_hx",
                    doc="Noise at the input of the receiver, cross-polar H.",
                    source="LROSE",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_i0_dbm_vx",
                    "r_calib_i0_dbm_vx",
                    doc="Noise at the input of the receiver, cross-polar V.",
                    source="LROSE",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dBm",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_dynamic_range_db_hc",
                    "r_calib_dynamic_range_db_hc",
                    doc="Dynamic range, co-polar H.",
                    source="LROSE",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_dynamic_range_db_vc",
                    "r_calib_dynamic_range_db_vc",
                    doc="Dynamic range, co-polar V.",
                    source="LROSE",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_dynamic_range_db_hx",
                    "r_calib_dynamic_range_db_hx",
                    doc="Dynamic range, cross-polar H.",
                    source="LROSE",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_dynamic_range_db_vx",
                    "r_calib_dynamic_range_db_vx",
                    doc="Dynamic range, cross-polar V.",
                    source="LROSE",
                    layout="variable",
                    types=("f32",),
                    dims=(("r_calib",),),
                    unit="dB",
                    tags=(("meta_group", "radar_calibration"),),
                ),
                Item(
                    "variable",
                    "r_calib_index",
                    "r_calib_index",
                    doc="The calibration that applies to each ray.",
                    source="section 5.4.2",
                    erratum="The table says byte; LROSE writes int.",
                    layout="variable",
                    types=("i8",),
                    dims=(("time",),),
                    label="calibration_data_array_index_per_ray",
                    tags=(("meta_group", "radar_calibration"),),
                    low=Formula("0", lambda s: 0),
                    high=Formula(
                        "first(size('r_calib') - 1, 126)",
                        lambda s: s.first(lambda: s.size("r_calib") - 1, lambda: 126),
                    ),
                    example=Formula(
                        "full([size('time')], 0)",
                        lambda s: s.full([s.size("time")], 0),
                    ),
                ),
                Item(
                    "variable",
                    "eastward_velocity",
                    "eastward_velocity",
                    doc="Of the platform.",
                    source="section 5.6",
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters per second",
                    label="platform_eastward_velocity",
                    tags=(("meta_group", "platform_velocity"),),
                ),
                Item(
                    "variable",
                    "northward_velocity",
                    "northward_velocity",
                    doc="Of the platform.",
                    source="section 5.6",
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters per second",
                    label="platform_northward_velocity",
                    tags=(("meta_group", "platform_velocity"),),
                ),
                Item(
                    "variable",
                    "vertical_velocity",
                    "vertical_velocity",
                    doc="Of the platform, positive upwards.",
                    source="section 5.6",
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters per second",
                    label="platform_vertical_velocity",
                    tags=(("meta_group", "platform_velocity"),),
                ),
                Item(
                    "variable",
                    "eastward_wind",
                    "eastward_wind",
                    doc="At the platform.",
                    source="section 5.6",
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters per second",
                    label="eastward_wind",
                    tags=(("meta_group", "platform_velocity"),),
                ),
                Item(
                    "variable",
                    "northward_wind",
                    "northward_wind",
                    doc="At the platform.",
                    source="section 5.6",
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters per second",
                    label="northward_wind",
                    tags=(("meta_group", "platform_velocity"),),
                ),
                Item(
                    "variable",
                    "vertical_wind",
                    "vertical_wind",
                    doc="At the platform, positive upwards.",
                    source="section 5.6",
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters per second",
                    label="upward_air_velocity",
                    tags=(("meta_group", "platform_velocity"),),
                ),
                Item(
                    "variable",
                    "heading_rate",
                    "heading_rate",
                    doc="Change of heading.",
                    source="section 5.6",
                    aliases=("heading_change_rate",),
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees per second",
                    label="platform_heading_angle_rate_of_change",
                    tags=(("meta_group", "platform_velocity"),),
                ),
                Item(
                    "variable",
                    "roll_rate",
                    "roll_rate",
                    doc="Change of roll.",
                    source="section 5.6",
                    aliases=("roll_change_rate",),
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees per second",
                    tags=(("meta_group", "platform_velocity"),),
                ),
                Item(
                    "variable",
                    "pitch_rate",
                    "pitch_rate",
                    doc="Change of pitch.",
                    source="section 5.6",
                    aliases=("pitch_change_rate",),
                    layout="variable",
                    only_when=Formula("platform_is_mobile", lambda s: s.find("platform_is_mobile")),
                    types=("f32",),
                    dims=(("time",),),
                    unit="degrees per second",
                    label="platform_pitch_angle_rate_of_change",
                    tags=(("meta_group", "platform_velocity"),),
                ),
                Item(
                    "variable",
                    "azimuth_correction",
                    "azimuth_correction",
                    doc="Added to the azimuth.",
                    source="section 5.7",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="azimuth_angle_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "elevation_correction",
                    "elevation_correction",
                    doc="Added to the elevation.",
                    source="section 5.7",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="ray_elevation_angle_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "range_correction",
                    "range_correction",
                    doc="Added to the range.",
                    source="section 5.7",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="meters",
                    label="range_to_center_of_measurement_volume_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "longitude_correction",
                    "longitude_correction",
                    doc="Added to the longitude.",
                    source="section 5.7",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="longitude_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "latitude_correction",
                    "latitude_correction",
                    doc="Added to the latitude.",
                    source="section 5.7",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="latitude_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "pressure_altitude_correction",
                    "pressure_altitude_correction",
                    doc="Added to the pressure altitude.",
                    source="section 5.7",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="meters",
                    label="pressure_altitude_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "radar_altitude_correction",
                    "radar_altitude_correction",
                    doc="Added to the radar altitude.",
                    source="section 5.7",
                    aliases=("altitude_correction",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="meters",
                    label="altitude_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "eastward_ground_speed_correction",
                    "eastward_ground_speed_correction",
                    doc="Added to the eastward ground speed.",
                    source="section 5.7",
                    aliases=("eastward_velocity_correction",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="meters per second",
                    label="platform_eastward_velocity_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "northward_ground_speed_correction",
                    "northward_ground_speed_correction",
                    doc="Added to the northward ground speed.",
                    source="section 5.7",
                    aliases=("northward_velocity_correction",),
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="meters per second",
                    label="platform_northward_velocity_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "vertical_velocity_correction",
                    "vertical_velocity_correction",
                    doc="Added to the vertical velocity.",
                    source="section 5.7",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="meters per second",
                    label="platform_vertical_velocity_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "heading_correction",
                    "heading_correction",
                    doc="Added to the heading.",
                    source="section 5.7",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="platform_heading_angle_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "roll_correction",
                    "roll_correction",
                    doc="Added to the roll.",
                    source="section 5.7",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="platform_roll_angle_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "pitch_correction",
                    "pitch_correction",
                    doc="Added to the pitch.",
                    source="section 5.7",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="platform_pitch_angle_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "drift_correction",
                    "drift_correction",
                    doc="Added to the drift.",
                    source="section 5.7",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="platform_drift_angle_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "rotation_correction",
                    "rotation_correction",
                    doc="Added to the rotation.",
                    source="section 5.7",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="ray_rotation_angle_relative_to_platform_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "variable",
                    "tilt_correction",
                    "tilt_correction",
                    doc="Added to the tilt.",
                    source="section 5.7",
                    layout="variable",
                    types=("f32",),
                    dims=((),),
                    unit="degrees",
                    label="ray_tilt_angle_relative_to_platform_correction",
                    tags=(("meta_group", "geometry_correction"),),
                    assumed=0.0,
                ),
                Item(
                    "attribute",
                    "Sub_conventions",
                    "Sub_conventions",
                    doc="What the standard puts in Conventions.",
                    source="section 9",
                    types=("text",),
                    example=Formula("'CF-Radial'", lambda s: "CF-Radial"),
                ),
                Item(
                    "variable",
                    "status_xml",
                    "status_xml",
                    doc="The instrument's status.",
                    source="section 9",
                    layout="variable",
                    types=("char",),
                    dims=((),),
                    label="status_of_instrument",
                ),
                Item(
                    "variable",
                    "grid_mapping",
                    "grid_mapping",
                    doc="Holds CF's description of the projection in its attributes.",
                    source="section 9",
                    layout="variable",
                    types=("i32",),
                    dims=((),),
                ),
                Item(
                    "variable",
                    "ray_start_range",
                    "ray_start_range",
                    doc="Range to each ray's first gate.",
                    source="section 9",
                    layout="variable",
                    when=Formula(
                        "len(shape(range)) == 1",
                        lambda s: s.len(s.shape(s.find("range"))) == 1,
                    ),
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters",
                    label="start_range_for_ray",
                    example=Formula(
                        "full([size('time')], 125)",
                        lambda s: s.full([s.size("time")], 125),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "ray_gate_spacing",
                    "ray_gate_spacing",
                    doc="Each ray's step in range.",
                    source="section 9",
                    layout="variable",
                    when=Formula(
                        "len(shape(range)) == 1",
                        lambda s: s.len(s.shape(s.find("range"))) == 1,
                    ),
                    types=("f32",),
                    dims=(("time",),),
                    unit="meters",
                    label="gate_spacing_for_ray",
                    example=Formula(
                        "full([size('time')], 250)",
                        lambda s: s.full([s.size("time")], 250),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "sweep_unambiguous_range",
                    "sweep_unambiguous_range",
                    doc="The range of the first trip.",
                    source="section 6.3",
                    layout="variable",
                    types=("f32",),
                    dims=(("sweep",),),
                    unit="meters",
                    label="unambiguous_range_for_sweep",
                ),
                Item(
                    "variable",
                    "georef_time",
                    "georef_time",
                    doc="When each ray's position was measured.",
                    source="LROSE",
                    layout="variable",
                    types=("f64",),
                    dims=(("time",),),
                    unit="seconds",
                ),
                Item(
                    "variable",
                    "georef_unit_num",
                    "georef_unit_num",
                    doc="Which navigation unit measured it.",
                    source="LROSE",
                    layout="variable",
                    types=("i32",),
                    dims=(("time",),),
                ),
                Item(
                    "variable",
                    "georef_unit_id",
                    "georef_unit_id",
                    doc="That unit's serial number.",
                    source="LROSE",
                    layout="variable",
                    types=("i32",),
                    dims=(("time",),),
                ),
                Item(
                    "variable",
                    "field_{n}",
                    "fields",
                    doc="The fields, under any names.",
                    source="section 4.10",
                    layout="field",
                    match=Formula(
                        "dims(this) in [['time', 'range'], ['n_points']] and (not is_flag)",
                        lambda s: (s.dims(s.view) in [["time", "range"], ["n_points"]])
                        and (
                            not (
                                (s.name(s.view) == "qc_flag") or (s.name(s.view)[:8] == "qc_flag_")
                            )
                        ),
                    ),
                    required=Formula(
                        "not has(time_series)",
                        lambda s: not s.has(lambda s: s.find("time_series")),
                    ),
                    types=("i16", "i8", "u8", "i32", "f32", "f64"),
                    dims=(("n_points",), ("time", "range")),
                    affects_reading=True,
                ),
                Item(
                    "variable",
                    "spectrum_{n}",
                    "spectra",
                    doc="Spectra, one to a row.",
                    source="section 4.12.2",
                    erratum=(
                        "A real file has (time, n_spectra, spectrum_n_samples), with an index that "
                        "counts within each ray."
                    ),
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
                    "variable",
                    "qualifier_{n}",
                    "ray_qualifiers",
                    doc="Any other number that each ray has.",
                    source="section 4.11",
                    layout="ray_qualifier",
                    match=Formula(
                        (
                            "spec_version >= '1.5' and dims(this) == ['time'] and (type(this) not "
                            "in ['char', 'string'])"
                        ),
                        lambda s: (s.spec_version() in [])
                        and (s.dims(s.view) == ["time"])
                        and (s.type(s.view) not in ["char", "string"]),
                    ),
                    versions=(),
                    types=("f32", "f64", "i8", "i16", "i32"),
                    dims=(("time",),),
                ),
                Item(
                    "attribute",
                    "field_names",
                    "field_names",
                    doc="The names of the fields.",
                    source="section 4.1",
                    types=("sequence",),
                    default=Formula(
                        "[name(field) for field in fields]",
                        lambda s: [s.name(each_field) for each_field in s.value(s.find("fields"))],
                    ),
                ),
                Item(
                    "attribute",
                    "instrument_manufacturer",
                    "instrument_manufacturer",
                    doc="Who made the instrument.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                ),
                Item(
                    "attribute",
                    "instrument_model",
                    "instrument_model",
                    doc="The instrument's model.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                ),
                Item(
                    "attribute",
                    "instrument_serial_number",
                    "instrument_serial_number",
                    doc="The instrument's serial number.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                ),
                Item(
                    "attribute",
                    "instrument_software",
                    "instrument_software",
                    doc="The software that runs the instrument.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                ),
                Item(
                    "attribute",
                    "instrument_software_version",
                    "instrument_software_version",
                    doc="The version of the instrument's software.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                ),
                Item(
                    "attribute",
                    "instrument_pid",
                    "instrument_pid",
                    doc="The instrument's persistent identifier.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=Formula("released", lambda s: s.spec_version() in ["1.0.0"]),
                    types=("text",),
                    format="url_or_none",
                ),
                Item(
                    "attribute",
                    "creator_name",
                    "creator_name",
                    doc="Who made the file.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                ),
                Item(
                    "attribute",
                    "creator_email",
                    "creator_email",
                    doc="The e-mail address of whoever made the file.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="email",
                ),
                Item(
                    "attribute",
                    "creator_url",
                    "creator_url",
                    doc="The ORCID or other persistent identifier of whoever made the file.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="url",
                    example=Formula(
                        "'https://orcid.org/0000-0000-0000-0000'",
                        lambda s: "https://orcid.org/0000-0000-0000-0000",
                    ),
                ),
                Item(
                    "attribute",
                    "processing_software_url",
                    "processing_software_url",
                    doc="Where the processing code is kept.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="url",
                    severity="warning",
                ),
                Item(
                    "attribute",
                    "processing_software_version",
                    "processing_software_version",
                    doc="The version of the processing code.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                ),
                Item(
                    "attribute",
                    "product_version",
                    "product_version",
                    doc="The version of the data, as in the file's name.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="three_numbers",
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "product_version",
                                "product_version",
                                doc="The version of the data, as in the file's name.",
                                source="Additional attributes required by NCAS-Radar-1.0",
                                required=ALWAYS,
                                types=("text",),
                                format="two_numbers",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "processing_level",
                    "processing_level",
                    doc="How much quality control the data have had.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text", "i32"),
                    one_of=("1", "2", "3"),
                    example=Formula("'1'", lambda s: "1"),
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "processing_level",
                                "processing_level",
                                doc="How much quality control the data have had.",
                                source="Additional attributes required by NCAS-Radar-1.0",
                                required=ALWAYS,
                                types=("text", "i32"),
                                one_of=("1", "2", "3", 1, 2, 3),
                                example=Formula("'1'", lambda s: "1"),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "last_revised_date",
                    "last_revised_date",
                    doc="When the file was made.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="iso_time",
                ),
                Item(
                    "attribute",
                    "project",
                    "project",
                    doc="The project's full name and acronym.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                ),
                Item(
                    "attribute",
                    "project_principal_investigator",
                    "project_principal_investigator",
                    doc="Who leads the project.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                ),
                Item(
                    "attribute",
                    "project_principal_investigator_email",
                    "project_principal_investigator_email",
                    doc="The e-mail address of whoever leads the project.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="email",
                ),
                Item(
                    "attribute",
                    "project_principal_investigator_url",
                    "project_principal_investigator_url",
                    doc="The ORCID or other persistent identifier of whoever leads the project.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="url",
                    example=Formula(
                        "'https://orcid.org/0000-0000-0000-0000'",
                        lambda s: "https://orcid.org/0000-0000-0000-0000",
                    ),
                ),
                Item(
                    "attribute",
                    "licence",
                    "licence",
                    doc="The terms of use.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                ),
                Item(
                    "attribute",
                    "acknowledgement",
                    "acknowledgement",
                    doc="How users are to credit the data.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                ),
                Item(
                    "attribute",
                    "platform",
                    "platform",
                    doc=(
                        "The site or vehicle, by its name in CEDA's catalogue. It is part of the "
                        "file's name."
                    ),
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                ),
                Item(
                    "attribute",
                    "deployment_mode",
                    "deployment_mode",
                    doc="Where the platform is.",
                    source="release 1.0.0",
                    required=ALWAYS,
                    versions=("1.0.0",),
                    types=("text",),
                    one_of=("land", "sea", "air"),
                ),
                Item(
                    "attribute",
                    "time_coverage_start",
                    "coverage_start",
                    doc="The time of the first ray.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="iso_time",
                    default=Formula(
                        "time_coverage_start",
                        lambda s: s.value(s.find("time_coverage_start")),
                    ),
                ),
                Item(
                    "attribute",
                    "time_coverage_end",
                    "coverage_end",
                    doc="The time of the last ray.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    erratum=(
                        "The draft's table of variables swaps the descriptions of "
                        "time_coverage_end and time_reference."
                    ),
                    required=ALWAYS,
                    types=("text",),
                    format="iso_time",
                    default=Formula(
                        "time_coverage_end",
                        lambda s: s.value(s.find("time_coverage_end")),
                    ),
                ),
                Item(
                    "attribute",
                    "geospatial_bounds",
                    "geospatial_bounds",
                    doc="Where the data are, which is worked out once the position is known.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="filled",
                    example=Formula(
                        (
                            "'54.52N -3.61E' if at_a_point else 'Bounding box: 53.5N -4.6E, 55.5N "
                            "-2.6E'"
                        ),
                        lambda s: "54.52N -3.61E"
                        if (
                            (
                                (not s.find("platform_is_mobile"))
                                and s.all(
                                    [
                                        s.value(each_mode) == "vertical_pointing"
                                        for each_mode in s.value(s.find("sweep_mode"))
                                    ]
                                )
                            )
                            if (s.spec_version() in ["1.0.0"]) else not s.find("platform_is_mobile")
                        )
                        else "Bounding box: 53.5N -4.6E, 55.5N -2.6E",
                    ),
                ),
                Item(
                    "attribute",
                    "platform_altitude",
                    "platform_altitude",
                    doc=(
                        "Height of the ground above the geoid. Unless given, it is the antenna's "
                        "altitude."
                    ),
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("text",),
                    format="height",
                    severity="warning",
                ),
                Item(
                    "attribute",
                    "location_keywords",
                    "location_keywords",
                    doc="Place names by which to find the data, with commas between them.",
                    source="Additional attributes required by NCAS-Radar-1.0",
                    required=ALWAYS,
                    types=("sequence",),
                ),
                Item(
                    "attribute",
                    "featureType",
                    "featureType",
                    doc="Marks a fixed radar that points up.",
                    source="release 1.0.0",
                    required=ALWAYS,
                    only_when=Formula(
                        "profiling",
                        lambda s: (not s.find("platform_is_mobile"))
                        and s.all(
                            [
                                s.value(each_mode) == "vertical_pointing"
                                for each_mode in s.value(s.find("sweep_mode"))
                            ]
                        ),
                    ),
                    versions=("1.0.0",),
                    types=("text",),
                    equals=Formula("'timeSeriesProfile'", lambda s: "timeSeriesProfile"),
                ),
                Item(
                    "variable",
                    "qc_flag_{n}",
                    "quality_flags",
                    doc=(
                        "The provider's opinion of each value, in variables named qc_flag or "
                        "qc_flag_NAME."
                    ),
                    source="Data Quality Flags",
                    layout="quality_flag",
                    match=Formula(
                        "is_flag",
                        lambda s: (s.name(s.view) == "qc_flag")
                        or (s.name(s.view)[:8] == "qc_flag_"),
                    ),
                    types=("i8", "u8"),
                    dims=(("n_points",), ("time", "range"), ("time",)),
                    example=Formula(
                        "full(shape(member('field_1')), 1)",
                        lambda s: s.full(s.shape(s.member("field_1")), 1),
                    ),
                ),
                Item(
                    "variable",
                    "series_{n}",
                    "time_series",
                    doc="A value for each pulse and gate: ZLO, ZHI, ZCX, ITX, QTX, IRX and QRX.",
                    source="Field Variables",
                    layout="time_series",
                    match=Formula(
                        "dims(this) == ['time', 'pulses', 'range']",
                        lambda s: s.dims(s.view) == ["time", "pulses", "range"],
                    ),
                    types=("i16",),
                    dims=(("time", "pulses", "range"),),
                ),
            ),
            rules=(
                Rule(
                    name="sub_convention",
                    check=Formula(
                        "all([word in conventions for word in sub_conventions if uses(word)])",
                        lambda s: s.all(
                            [
                                each_word in (
                                    (s.first(lambda: s.find("Conventions"), lambda: "") + " ")
                                    + s.first(lambda: s.find("Sub_conventions"), lambda: "")
                                )
                                for each_word in [
                                    "instrument_parameters",
                                    "radar_parameters",
                                    "lidar_parameters",
                                    "radar_calibration",
                                    "platform_velocity",
                                    "geometry_correction",
                                ]
                                if s.uses(each_word)
                            ]
                        ),
                    ),
                    message="the file has variables of a sub-convention that it does not name",
                    broken_by=(
                        (
                            "Conventions",
                            Formula(
                                (
                                    "'CF/Radial' if any([uses(word) for word in sub_conventions]) "
                                    "else anything()"
                                ),
                                lambda s: "CF/Radial"
                                if s.any(
                                    [
                                        s.uses(each_word)
                                        for each_word in [
                                            "instrument_parameters",
                                            "radar_parameters",
                                            "lidar_parameters",
                                            "radar_calibration",
                                            "platform_velocity",
                                            "geometry_correction",
                                        ]
                                    ]
                                )
                                else s.anything(),
                            ),
                        ),
                        ("Sub_conventions", None),
                    ),
                    at="Conventions",
                    severity="warning",
                    source="section 3",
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
                    source="section 4.3",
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
                    source="Table 7.1",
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
                    source="section 4.1",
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
                    source="section 2.3",
                ),
                Rule(
                    name="time_origin",
                    check=Formula(
                        "time_origin == seconds(first(time_reference, time_coverage_start))",
                        lambda s: s.seconds(s.find("time", "units")) == s.seconds(
                            s.first(
                                lambda: s.value(s.find("time_reference")),
                                lambda: s.value(s.find("time_coverage_start")),
                            )
                        ),
                    ),
                    message="times count from neither time_reference nor time_coverage_start",
                    broken_by=(
                        (
                            "time.units",
                            Formula(
                                "'seconds since 1999-01-01T00:00:00Z'",
                                lambda s: "seconds since 1999-01-01T00:00:00Z",
                            ),
                        ),
                    ),
                    at="time.units",
                    severity="warning",
                    source="section 4.4.1",
                ),
                Rule(
                    name="coverage_order",
                    check=Formula(
                        "seconds(time_coverage_start) <= seconds(time_coverage_end)",
                        lambda s: s.seconds(
                            s.value(s.find("time_coverage_start"))
                        ) <= s.seconds(s.value(s.find("time_coverage_end"))),
                    ),
                    message="the volume ends before it starts",
                    broken_by=(
                        (
                            "time_coverage_end",
                            Formula("'1999-01-01T00:00:00Z'", lambda s: "1999-01-01T00:00:00Z"),
                        ),
                    ),
                    at="time_coverage_end",
                    source="section 4.3",
                ),
                Rule(
                    name="position_shape",
                    check=Formula(
                        "(len(shape(latitude)) == 1) == platform_is_mobile",
                        lambda s: (
                            s.len(s.shape(s.find("latitude"))) == 1
                        ) == s.find("platform_is_mobile"),
                    ),
                    message=(
                        "a position is one value for a fixed platform, and one for each ray of a "
                        "moving one"
                    ),
                    broken_by=(
                        (
                            "platform_is_mobile",
                            Formula(
                                "not platform_is_mobile",
                                lambda s: not s.find("platform_is_mobile"),
                            ),
                        ),
                    ),
                    at="latitude",
                    severity="warning",
                    source="section 4.6",
                    affects_reading=False,
                ),
                Rule(
                    name="sweep_order",
                    check=Formula(
                        (
                            "all(sweep_start_ray_index <= sweep_end_ray_index) and "
                            "all(sweep_end_ray_index[:-1] < sweep_start_ray_index[1:])"
                        ),
                        lambda s: s.all(
                            s.value(
                                s.find("sweep_start_ray_index")
                            ) <= s.value(s.find("sweep_end_ray_index"))
                        )
                        and s.all(
                            s.value(s.find("sweep_end_ray_index"))[:(-1)] < s.value(
                                s.find("sweep_start_ray_index")
                            )[1:]
                        ),
                    ),
                    message="a sweep ends before it starts, or after the next has started",
                    broken_by=(
                        (
                            "sweep_start_ray_index",
                            Formula(
                                "sweep_end_ray_index",
                                lambda s: s.value(s.find("sweep_end_ray_index")),
                            ),
                        ),
                        (
                            "sweep_end_ray_index",
                            Formula(
                                "sweep_start_ray_index",
                                lambda s: s.value(s.find("sweep_start_ray_index")),
                            ),
                        ),
                    ),
                    at="sweep_end_ray_index",
                    source="section 2.4",
                ),
                Rule(
                    name="stray_rays",
                    check=Formula(
                        (
                            "covered(size('time'), sweep_start_ray_index, sweep_end_ray_index) | "
                            "first(antenna_transition == 1, false)"
                        ),
                        lambda s: s.covered(
                            s.size("time"),
                            s.value(s.find("sweep_start_ray_index")),
                            s.value(s.find("sweep_end_ray_index")),
                        )
                        | s.first(
                            lambda: s.value(s.find("antenna_transition")) == 1,
                            lambda: False,
                        ),
                    ),
                    message="some rays are in no sweep, yet not marked by antenna_transition",
                    broken_by=(
                        (
                            "sweep_end_ray_index",
                            Formula(
                                "sweep_start_ray_index",
                                lambda s: s.value(s.find("sweep_start_ray_index")),
                            ),
                        ),
                        ("antenna_transition", None),
                    ),
                    at="sweep_end_ray_index",
                    severity="warning",
                    source="section 2.4",
                ),
                Rule(
                    name="point_count",
                    check=Formula(
                        "sum(ray_n_gates) == size('n_points')",
                        lambda s: s.sum(s.value(s.find("ray_n_gates"))) == s.size("n_points"),
                    ),
                    message="the rays' gates do not add up to n_points",
                    broken_by=(
                        (
                            "ray_n_gates",
                            Formula(
                                "0 * ray_n_gates",
                                lambda s: 0 * s.value(s.find("ray_n_gates")),
                            ),
                        ),
                    ),
                    at="ray_n_gates",
                    source="section 2.3",
                ),
                Rule(
                    name="ray_extent",
                    check=Formula(
                        "known(ray_start_index + ray_n_gates) <= size('n_points')",
                        lambda s: s.known(
                            s.value(s.find("ray_start_index")) + s.value(s.find("ray_n_gates"))
                        ) <= s.size("n_points"),
                    ),
                    message="a ray runs past the end of n_points",
                    broken_by=(
                        (
                            "ray_start_index",
                            Formula(
                                "ray_start_index + 1",
                                lambda s: s.value(s.find("ray_start_index")) + 1,
                            ),
                        ),
                    ),
                    at="ray_start_index",
                    source="section 2.3",
                ),
                Rule(
                    name="ray_first_gate",
                    check=Formula(
                        "close(max(in_unit(ray_start_range, 'm')), first_ranges, 0.5)",
                        lambda s: s.close(
                            s.max(s.in_unit(s.find("ray_start_range"), "m")),
                            s.column(s.in_unit(s.find("range"), "m"), 0),
                            0.5,
                        ),
                    ),
                    message="it is {stated} m for every ray, but the first range is {range} m",
                    broken_by=(
                        (
                            "ray_start_range",
                            Formula(
                                "ray_start_range + 10",
                                lambda s: s.value(s.find("ray_start_range")) + 10,
                            ),
                        ),
                    ),
                    when=Formula(
                        "len(shape(range)) == 1 and max(ray_start_range) == min(ray_start_range)",
                        lambda s: (s.len(s.shape(s.find("range"))) == 1)
                        and (
                            s.max(
                                s.value(s.find("ray_start_range"))
                            ) == s.min(s.value(s.find("ray_start_range")))
                        ),
                    ),
                    at="ray_start_range",
                    severity="warning",
                    source="section 9",
                    affects_reading=True,
                    shows=(
                        (
                            "stated",
                            Formula(
                                "max(in_unit(ray_start_range, 'm'))",
                                lambda s: s.max(s.in_unit(s.find("ray_start_range"), "m")),
                            ),
                        ),
                        (
                            "range",
                            Formula(
                                "first_ranges",
                                lambda s: s.column(s.in_unit(s.find("range"), "m"), 0),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="ray_spacing",
                    check=Formula(
                        "close(max(in_unit(ray_gate_spacing, 'm')), range_steps, 0.5)",
                        lambda s: s.close(
                            s.max(s.in_unit(s.find("ray_gate_spacing"), "m")),
                            s.column(s.in_unit(s.find("range"), "m"), 1)
                            - s.column(s.in_unit(s.find("range"), "m"), 0),
                            0.5,
                        ),
                    ),
                    message="it is {stated} m for every ray, but the step in range is {step} m",
                    broken_by=(
                        (
                            "ray_gate_spacing",
                            Formula(
                                "ray_gate_spacing + 10",
                                lambda s: s.value(s.find("ray_gate_spacing")) + 10,
                            ),
                        ),
                    ),
                    when=Formula(
                        "len(shape(range)) == 1 and max(ray_gate_spacing) == min(ray_gate_spacing)",
                        lambda s: (s.len(s.shape(s.find("range"))) == 1)
                        and (
                            s.max(
                                s.value(s.find("ray_gate_spacing"))
                            ) == s.min(s.value(s.find("ray_gate_spacing")))
                        ),
                    ),
                    at="ray_gate_spacing",
                    severity="warning",
                    source="section 9",
                    affects_reading=True,
                    shows=(
                        (
                            "stated",
                            Formula(
                                "max(in_unit(ray_gate_spacing, 'm'))",
                                lambda s: s.max(s.in_unit(s.find("ray_gate_spacing"), "m")),
                            ),
                        ),
                        (
                            "step",
                            Formula(
                                "range_steps",
                                lambda s: s.column(s.in_unit(s.find("range"), "m"), 1)
                                - s.column(s.in_unit(s.find("range"), "m"), 0),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="field_storage",
                    check=Formula(
                        "all([(dims(field) == ['n_points']) == n_gates_vary for field in fields])",
                        lambda s: s.all(
                            [
                                (s.dims(each_field) == ["n_points"]) == s.find("n_gates_vary")
                                for each_field in s.value(s.find("fields"))
                            ]
                        ),
                    ),
                    message=(
                        "fields lie along n_points if n_gates_vary is true, and along (time, "
                        "range) if not"
                    ),
                    broken_by=(
                        (
                            "n_gates_vary",
                            Formula("not n_gates_vary", lambda s: not s.find("n_gates_vary")),
                        ),
                    ),
                    at="n_gates_vary",
                    source="section 4.10",
                ),
                Rule(
                    name="field_list",
                    check=Formula(
                        "all([has(member(word)) for word in field_names])",
                        lambda s: s.all(
                            [
                                s.has(lambda s: s.member(each_word))
                                for each_word in s.find("field_names")
                            ]
                        ),
                    ),
                    message="it names a field that the file lacks",
                    broken_by=(
                        (
                            "field_names",
                            Formula(
                                "field_names + ['nothing']",
                                lambda s: s.find("field_names") + ["nothing"],
                            ),
                        ),
                    ),
                    at="field_names",
                    severity="warning",
                    source="section 4.1",
                ),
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
                                    s.spans(
                                        s.without(
                                            s.in_unit(s.find("azimuth"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                        s.value(s.find("sweep_start_ray_index")),
                                        s.value(s.find("sweep_end_ray_index")),
                                    ),
                                    s.spans(
                                        s.without(
                                            s.in_unit(s.find("elevation"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                        s.value(s.find("sweep_start_ray_index")),
                                        s.value(s.find("sweep_end_ray_index")),
                                    ),
                                ),
                                s.choose(
                                    s.among(s.value(s.find("sweep_mode")), ["rhi"]),
                                    s.spans(
                                        s.without(
                                            s.in_unit(s.find("elevation"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                        s.value(s.find("sweep_start_ray_index")),
                                        s.value(s.find("sweep_end_ray_index")),
                                    ),
                                    s.spans(
                                        s.without(
                                            s.in_unit(s.find("azimuth"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                        s.value(s.find("sweep_start_ray_index")),
                                        s.value(s.find("sweep_end_ray_index")),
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
                    source="section 2.4",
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
                                        s.spans(
                                            s.without(
                                                s.in_unit(s.find("azimuth"), "degrees"),
                                                s.first(
                                                    lambda: s.value(
                                                        s.find("antenna_transition")
                                                    ) == 1,
                                                    lambda: False,
                                                ),
                                            ),
                                            s.value(s.find("sweep_start_ray_index")),
                                            s.value(s.find("sweep_end_ray_index")),
                                        ),
                                        s.spans(
                                            s.without(
                                                s.in_unit(s.find("elevation"), "degrees"),
                                                s.first(
                                                    lambda: s.value(
                                                        s.find("antenna_transition")
                                                    ) == 1,
                                                    lambda: False,
                                                ),
                                            ),
                                            s.value(s.find("sweep_start_ray_index")),
                                            s.value(s.find("sweep_end_ray_index")),
                                        ),
                                    ),
                                    s.choose(
                                        s.among(s.value(s.find("sweep_mode")), ["rhi"]),
                                        s.spans(
                                            s.without(
                                                s.in_unit(s.find("elevation"), "degrees"),
                                                s.first(
                                                    lambda: s.value(
                                                        s.find("antenna_transition")
                                                    ) == 1,
                                                    lambda: False,
                                                ),
                                            ),
                                            s.value(s.find("sweep_start_ray_index")),
                                            s.value(s.find("sweep_end_ray_index")),
                                        ),
                                        s.spans(
                                            s.without(
                                                s.in_unit(s.find("azimuth"), "degrees"),
                                                s.first(
                                                    lambda: s.value(
                                                        s.find("antenna_transition")
                                                    ) == 1,
                                                    lambda: False,
                                                ),
                                            ),
                                            s.value(s.find("sweep_start_ray_index")),
                                            s.value(s.find("sweep_end_ray_index")),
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
                                        s.spans(
                                            s.without(
                                                s.in_unit(s.find("azimuth"), "degrees"),
                                                s.first(
                                                    lambda: s.value(
                                                        s.find("antenna_transition")
                                                    ) == 1,
                                                    lambda: False,
                                                ),
                                            ),
                                            s.value(s.find("sweep_start_ray_index")),
                                            s.value(s.find("sweep_end_ray_index")),
                                        ),
                                        s.spans(
                                            s.without(
                                                s.in_unit(s.find("elevation"), "degrees"),
                                                s.first(
                                                    lambda: s.value(
                                                        s.find("antenna_transition")
                                                    ) == 1,
                                                    lambda: False,
                                                ),
                                            ),
                                            s.value(s.find("sweep_start_ray_index")),
                                            s.value(s.find("sweep_end_ray_index")),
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
                    source="section 4.7",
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
                                        s.spans(
                                            s.without(
                                                s.in_unit(s.find("azimuth"), "degrees"),
                                                s.first(
                                                    lambda: s.value(
                                                        s.find("antenna_transition")
                                                    ) == 1,
                                                    lambda: False,
                                                ),
                                            ),
                                            s.value(s.find("sweep_start_ray_index")),
                                            s.value(s.find("sweep_end_ray_index")),
                                        ),
                                        s.spans(
                                            s.without(
                                                s.in_unit(s.find("elevation"), "degrees"),
                                                s.first(
                                                    lambda: s.value(
                                                        s.find("antenna_transition")
                                                    ) == 1,
                                                    lambda: False,
                                                ),
                                            ),
                                            s.value(s.find("sweep_start_ray_index")),
                                            s.value(s.find("sweep_end_ray_index")),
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
                                        s.spans(
                                            s.without(
                                                s.in_unit(s.find("azimuth"), "degrees"),
                                                s.first(
                                                    lambda: s.value(
                                                        s.find("antenna_transition")
                                                    ) == 1,
                                                    lambda: False,
                                                ),
                                            ),
                                            s.value(s.find("sweep_start_ray_index")),
                                            s.value(s.find("sweep_end_ray_index")),
                                        ),
                                        s.spans(
                                            s.without(
                                                s.in_unit(s.find("elevation"), "degrees"),
                                                s.first(
                                                    lambda: s.value(
                                                        s.find("antenna_transition")
                                                    ) == 1,
                                                    lambda: False,
                                                ),
                                            ),
                                            s.value(s.find("sweep_start_ray_index")),
                                            s.value(s.find("sweep_end_ray_index")),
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
                                    s.spans(
                                        s.without(
                                            s.in_unit(s.find("elevation"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                        s.value(s.find("sweep_start_ray_index")),
                                        s.value(s.find("sweep_end_ray_index")),
                                    ),
                                    s.spans(
                                        s.without(
                                            s.in_unit(s.find("azimuth"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                        s.value(s.find("sweep_start_ray_index")),
                                        s.value(s.find("sweep_end_ray_index")),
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
                    source="section 4.7",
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
                                        s.spans(
                                            s.without(
                                                s.in_unit(s.find("azimuth"), "degrees"),
                                                s.first(
                                                    lambda: s.value(
                                                        s.find("antenna_transition")
                                                    ) == 1,
                                                    lambda: False,
                                                ),
                                            ),
                                            s.value(s.find("sweep_start_ray_index")),
                                            s.value(s.find("sweep_end_ray_index")),
                                        ),
                                        s.spans(
                                            s.without(
                                                s.in_unit(s.find("elevation"), "degrees"),
                                                s.first(
                                                    lambda: s.value(
                                                        s.find("antenna_transition")
                                                    ) == 1,
                                                    lambda: False,
                                                ),
                                            ),
                                            s.value(s.find("sweep_start_ray_index")),
                                            s.value(s.find("sweep_end_ray_index")),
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
                                    s.spans(
                                        s.without(
                                            s.in_unit(s.find("elevation"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                        s.value(s.find("sweep_start_ray_index")),
                                        s.value(s.find("sweep_end_ray_index")),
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
                    source="section 4.7",
                    affects_reading=True,
                    shows=(
                        (
                            "held",
                            Formula(
                                "held_angle(sweep_elevations)",
                                lambda s: s.held_angle(
                                    s.spans(
                                        s.without(
                                            s.in_unit(s.find("elevation"), "degrees"),
                                            s.first(
                                                lambda: s.value(s.find("antenna_transition")) == 1,
                                                lambda: False,
                                            ),
                                        ),
                                        s.value(s.find("sweep_start_ray_index")),
                                        s.value(s.find("sweep_end_ray_index")),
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
                    source="section 5.1",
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
                    source="section 5.1",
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
                    source="section 5.1",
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
                    source="section 5.1",
                    shows=(
                        ("ratio", Formula("prt_ratio", lambda s: s.value(s.find("prt_ratio")))),
                    ),
                ),
                Rule(
                    name="coverage_start_rays",
                    check=Formula(
                        "-5 <= first_ray_time - seconds(time_coverage_start) <= 3600",
                        lambda s: (-5) <= (
                            s.min(
                                (
                                    s.seconds(s.find("time", "units"))
                                    + s.without(
                                        s.value(s.find("time")),
                                        s.abs(
                                            s.value(s.find("time"))
                                            - s.median(s.value(s.find("time")))
                                        ) > 86400,
                                    )
                                )
                                if (s.lower(s.find("time", "units"))[:3] == "sec") else s.anything()
                            )
                            - s.seconds(s.value(s.find("time_coverage_start")))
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
                                        (
                                            s.seconds(s.find("time", "units"))
                                            + s.without(
                                                s.value(s.find("time")),
                                                s.abs(
                                                    s.value(s.find("time"))
                                                    - s.median(s.value(s.find("time")))
                                                ) > 86400,
                                            )
                                        )
                                        if (s.lower(s.find("time", "units"))[:3] == "sec")
                                        else s.anything()
                                    )
                                    - 7200
                                ),
                            ),
                        ),
                    ),
                    when=Formula(
                        "coverage_in_order",
                        lambda s: s.seconds(
                            s.value(s.find("time_coverage_start"))
                        ) <= s.seconds(s.value(s.find("time_coverage_end"))),
                    ),
                    at="time_coverage_start",
                    severity="warning",
                    source="section 4.3",
                    shows=(
                        (
                            "stated",
                            Formula(
                                "time_coverage_start",
                                lambda s: s.value(s.find("time_coverage_start")),
                            ),
                        ),
                        (
                            "ray",
                            Formula(
                                "timestamp(first_ray_time)",
                                lambda s: s.timestamp(
                                    s.min(
                                        (
                                            s.seconds(s.find("time", "units"))
                                            + s.without(
                                                s.value(s.find("time")),
                                                s.abs(
                                                    s.value(s.find("time"))
                                                    - s.median(s.value(s.find("time")))
                                                ) > 86400,
                                            )
                                        )
                                        if (s.lower(s.find("time", "units"))[:3] == "sec")
                                        else s.anything()
                                    )
                                ),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="coverage_end_rays",
                    check=Formula(
                        "-5 <= seconds(time_coverage_end) - last_ray_time <= 3600",
                        lambda s: (-5) <= (
                            s.seconds(s.value(s.find("time_coverage_end")))
                            - s.max(
                                (
                                    s.seconds(s.find("time", "units"))
                                    + s.without(
                                        s.value(s.find("time")),
                                        s.abs(
                                            s.value(s.find("time"))
                                            - s.median(s.value(s.find("time")))
                                        ) > 86400,
                                    )
                                )
                                if (s.lower(s.find("time", "units"))[:3] == "sec") else s.anything()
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
                                        (
                                            s.seconds(s.find("time", "units"))
                                            + s.without(
                                                s.value(s.find("time")),
                                                s.abs(
                                                    s.value(s.find("time"))
                                                    - s.median(s.value(s.find("time")))
                                                ) > 86400,
                                            )
                                        )
                                        if (s.lower(s.find("time", "units"))[:3] == "sec")
                                        else s.anything()
                                    )
                                    + 7200
                                ),
                            ),
                        ),
                    ),
                    when=Formula(
                        "coverage_in_order",
                        lambda s: s.seconds(
                            s.value(s.find("time_coverage_start"))
                        ) <= s.seconds(s.value(s.find("time_coverage_end"))),
                    ),
                    at="time_coverage_end",
                    severity="warning",
                    source="section 4.3",
                    shows=(
                        (
                            "stated",
                            Formula(
                                "time_coverage_end",
                                lambda s: s.value(s.find("time_coverage_end")),
                            ),
                        ),
                        (
                            "ray",
                            Formula(
                                "timestamp(last_ray_time)",
                                lambda s: s.timestamp(
                                    s.max(
                                        (
                                            s.seconds(s.find("time", "units"))
                                            + s.without(
                                                s.value(s.find("time")),
                                                s.abs(
                                                    s.value(s.find("time"))
                                                    - s.median(s.value(s.find("time")))
                                                ) > 86400,
                                            )
                                        )
                                        if (s.lower(s.find("time", "units"))[:3] == "sec")
                                        else s.anything()
                                    )
                                ),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="creator_orcid",
                    check=Formula(
                        "matches(creator_url, 'orcid')",
                        lambda s: s.matches(s.find("creator_url"), "orcid"),
                    ),
                    message="an ORCID is preferred, such as https://orcid.org/0000-0000-0000-0000",
                    broken_by=(
                        (
                            "creator_url",
                            Formula(
                                "'https://example.org/someone'",
                                lambda s: "https://example.org/someone",
                            ),
                        ),
                    ),
                    when=Formula(
                        "matches(creator_url, 'url')",
                        lambda s: s.matches(s.find("creator_url"), "url"),
                    ),
                    at="creator_url",
                    severity="warning",
                    source="Additional attributes required by NCAS-Radar-1.0",
                ),
                Rule(
                    name="investigator_orcid",
                    check=Formula(
                        "matches(project_principal_investigator_url, 'orcid')",
                        lambda s: s.matches(s.find("project_principal_investigator_url"), "orcid"),
                    ),
                    message="an ORCID is preferred, such as https://orcid.org/0000-0000-0000-0000",
                    broken_by=(
                        (
                            "project_principal_investigator_url",
                            Formula(
                                "'https://example.org/someone'",
                                lambda s: "https://example.org/someone",
                            ),
                        ),
                    ),
                    when=Formula(
                        "matches(project_principal_investigator_url, 'url')",
                        lambda s: s.matches(s.find("project_principal_investigator_url"), "url"),
                    ),
                    at="project_principal_investigator_url",
                    severity="warning",
                    source="Additional attributes required by NCAS-Radar-1.0",
                ),
                Rule(
                    name="bounds",
                    check=Formula(
                        (
                            "matches(geospatial_bounds, 'point') if at_a_point else "
                            "matches(geospatial_bounds, 'box')"
                        ),
                        lambda s: s.matches(s.find("geospatial_bounds"), "point")
                        if (
                            (
                                (not s.find("platform_is_mobile"))
                                and s.all(
                                    [
                                        s.value(each_mode) == "vertical_pointing"
                                        for each_mode in s.value(s.find("sweep_mode"))
                                    ]
                                )
                            )
                            if (s.spec_version() in ["1.0.0"]) else not s.find("platform_is_mobile")
                        )
                        else s.matches(s.find("geospatial_bounds"), "box"),
                    ),
                    message=(
                        "expected a point for a fixed platform (since release 1.0.0, only if it "
                        "points up), and otherwise a box"
                    ),
                    broken_by=(("geospatial_bounds", Formula("'Cumbria'", lambda s: "Cumbria")),),
                    at="geospatial_bounds",
                    severity="warning",
                    source="Additional attributes required by NCAS-Radar-1.0",
                ),
                Rule(
                    name="keywords",
                    check=Formula(
                        "len(location_keywords) > 0",
                        lambda s: s.len(s.find("location_keywords")) > 0,
                    ),
                    message="it must name at least one place",
                    broken_by=(("location_keywords", Formula("''", lambda s: "")),),
                    at="location_keywords",
                    source="Additional attributes required by NCAS-Radar-1.0",
                ),
                Rule(
                    name="feature_type",
                    check=Formula(
                        "has(featureType)",
                        lambda s: s.has(lambda s: s.find("featureType")),
                    ),
                    message=(
                        "a fixed radar that points up should have the featureType timeSeriesProfile"
                    ),
                    broken_by=(("featureType", None),),
                    when=Formula(
                        "profiling",
                        lambda s: (not s.find("platform_is_mobile"))
                        and s.all(
                            [
                                s.value(each_mode) == "vertical_pointing"
                                for each_mode in s.value(s.find("sweep_mode"))
                            ]
                        ),
                    ),
                    at="featureType",
                    severity="warning",
                    source="release 1.0.0",
                    versions=("1.0.0",),
                ),
                Rule(
                    name="coverage_agrees",
                    check=Formula(
                        (
                            "abs(seconds(coverage_start) - seconds(time_coverage_start)) < 1 and "
                            "abs(seconds(coverage_end) - seconds(time_coverage_end)) < 1"
                        ),
                        lambda s: (
                            s.abs(
                                s.seconds(s.find("coverage_start"))
                                - s.seconds(s.value(s.find("time_coverage_start")))
                            ) < 1
                        )
                        and (
                            s.abs(
                                s.seconds(s.find("coverage_end"))
                                - s.seconds(s.value(s.find("time_coverage_end")))
                            ) < 1
                        ),
                    ),
                    message="the attributes and the variables give different times of coverage",
                    broken_by=(
                        (
                            "coverage_start",
                            Formula("'1999-01-01T00:00:00Z'", lambda s: "1999-01-01T00:00:00Z"),
                        ),
                    ),
                    at="coverage_start",
                    severity="warning",
                    source="Additional attributes required by NCAS-Radar-1.0",
                ),
                Rule(
                    name="obligatory_sub_conventions",
                    check=Formula(
                        "all([word in conventions for word in obligatory])",
                        lambda s: s.all(
                            [
                                each_word in (
                                    (s.first(lambda: s.find("Conventions"), lambda: "") + " ")
                                    + s.first(lambda: s.find("Sub_conventions"), lambda: "")
                                )
                                for each_word in [
                                    "instrument_parameters",
                                    "radar_parameters",
                                    "radar_calibration",
                                ]
                            ]
                        ),
                    ),
                    message=(
                        "instrument_parameters, radar_parameters and radar_calibration are "
                        "obligatory"
                    ),
                    broken_by=(
                        (
                            "Conventions",
                            Formula(
                                "'NCAS-Radar-1.0 CfRadial-1.4'",
                                lambda s: "NCAS-Radar-1.0 CfRadial-1.4",
                            ),
                        ),
                        ("Sub_conventions", None),
                    ),
                    at="Conventions",
                    severity="warning",
                    source="release 1.0.0",
                    versions=("1.0.0",),
                ),
                Rule(
                    name="file_name",
                    check=Formula(
                        "matches(file_name, 'file_name')",
                        lambda s: s.matches(s.file_name(), "file_name"),
                    ),
                    message=(
                        "the file's name is not instrument_platform_date[-time]_scan[_options]_vVE"
                        "RSION.nc"
                    ),
                    broken_by=(("file_name", Formula("'radar.nc'", lambda s: "radar.nc")),),
                    source="Filename conventions",
                ),
                Rule(
                    name="file_name_version",
                    check=Formula(
                        "'v' + part(file_name, 'file_name', 'version') == product_version",
                        lambda s: (
                            "v" + s.part(s.file_name(), "file_name", "version")
                        ) == s.find("product_version"),
                    ),
                    message="it differs from the version in the file's name",
                    broken_by=(
                        (
                            "file_name",
                            Formula(
                                "'a_b_20240601_ppi_v9.9.nc'",
                                lambda s: "a_b_20240601_ppi_v9.9.nc",
                            ),
                        ),
                    ),
                    at="product_version",
                    source="Filename conventions",
                ),
                Rule(
                    name="file_name_instrument",
                    check=Formula(
                        "part(file_name, 'file_name', 'instrument') == instrument_name",
                        lambda s: s.part(
                            s.file_name(),
                            "file_name",
                            "instrument",
                        ) == s.find("instrument_name"),
                    ),
                    message="it differs from the instrument in the file's name",
                    broken_by=(
                        (
                            "file_name",
                            Formula(
                                "'other_b_20240601_ppi_v1.0.nc'",
                                lambda s: "other_b_20240601_ppi_v1.0.nc",
                            ),
                        ),
                    ),
                    at="instrument_name",
                    source="Filename conventions",
                ),
                Rule(
                    name="file_name_date",
                    check=Formula(
                        (
                            "part(file_name, 'file_name', 'date') == "
                            "join(split(time_coverage_start[:10], '-'), '')[:len(part(file_name, "
                            "'file_name', 'date'))]"
                        ),
                        lambda s: s.part(s.file_name(), "file_name", "date") == s.join(
                            s.split(s.value(s.find("time_coverage_start"))[:10], "-"),
                            "",
                        )[:s.len(s.part(s.file_name(), "file_name", "date"))],
                    ),
                    message="it is not on the date in the file's name",
                    broken_by=(
                        (
                            "file_name",
                            Formula(
                                "'a_b_19990101_ppi_v1.0.nc'",
                                lambda s: "a_b_19990101_ppi_v1.0.nc",
                            ),
                        ),
                    ),
                    at="time_coverage_start",
                    severity="warning",
                    source="Filename conventions",
                ),
            ),
            doc="An NCAS-Radar file.",
            source="section 4",
        ),
        "variable": Layout(
            name="variable",
            items=(
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="section 1.6",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="Its units, which the builder takes from the variable's row.",
                    source="section 1.6",
                    when=Formula(
                        "name(this) == 'volume_number'",
                        lambda s: s.name(s.view) == "volume_number",
                    ),
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "_FillValue",
                    "fill_value",
                    doc="The code for no value.",
                    source="section 1.6",
                    when=Formula("type(this) == 'f64'", lambda s: s.type(s.view) == "f64"),
                    types=("same",),
                    example=Formula("-9999", lambda s: -9999),
                ),
            ),
            rules=(
                Rule(
                    name="stated_units",
                    check=Formula("has(units)", lambda s: s.has(lambda s: s.find("units"))),
                    message="it must state its units",
                    broken_by=(("units", None),),
                    when=Formula(
                        (
                            "name(this) in measured or (name(this)[:6] in ['radar_', 'r_cali'] and "
                            "name(this) not in ratios)"
                        ),
                        lambda s: (
                            s.name(s.view) in [
                                "frequency",
                                "pulse_width",
                                "rx_range_resolution",
                                "prt",
                                "prt_sequence",
                                "nyquist_velocity",
                                "unambiguous_range",
                            ]
                        )
                        or (
                            (s.name(s.view)[:6] in ["radar_", "r_cali"])
                            and (
                                s.name(s.view) not in [
                                    "r_calib_index",
                                    "r_calib_dielectric_factor_used",
                                    "r_calib_k_squared_water",
                                    "r_calib_receiver_slope_hc",
                                    "r_calib_receiver_slope_vc",
                                    "r_calib_receiver_slope_hx",
                                    "r_calib_receiver_slope_vx",
                                ]
                            )
                        ),
                    ),
                    source="checksit",
                    versions=("1.0.0",),
                ),
            ),
            doc="A variable of metadata.",
            source="section 1.6",
            of_variable=True,
        ),
        "time": Layout(
            name="time",
            items=(
                Item(
                    "attribute",
                    "standard_name",
                    "standard_name",
                    doc="Its CF name.",
                    source="section 4.4.1",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula("'time'", lambda s: "time"),
                ),
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="Attributes for the time coordinate variable",
                    erratum="LROSE writes it with spaces.",
                    required=ALWAYS,
                    types=("text",),
                    one_of=("time_in_seconds_since_volume_start", "time_since_time_reference"),
                    default=Formula(
                        "'time_in_seconds_since_volume_start'",
                        lambda s: "time_in_seconds_since_volume_start",
                    ),
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "long_name",
                                "long_name",
                                doc="A name for people.",
                                source="Attributes for the time coordinate variable",
                                erratum="LROSE writes it with spaces.",
                                required=ALWAYS,
                                types=("text",),
                                one_of=(
                                    "time_in_seconds_since_volume_start",
                                    "time_since_time_reference",
                                ),
                                severity="warning",
                                default=Formula(
                                    "'time_in_seconds_since_volume_start'",
                                    lambda s: "time_in_seconds_since_volume_start",
                                ),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="The time from which it counts.",
                    source="Attributes for the time coordinate variable",
                    required=ALWAYS,
                    types=("text",),
                    format="strict_since",
                    default=Formula(
                        "'seconds since ' + first(time_reference, time_coverage_start)",
                        lambda s: "seconds since "
                        + s.first(
                            lambda: s.value(s.find("time_reference")),
                            lambda: s.value(s.find("time_coverage_start")),
                        ),
                    ),
                    example=Formula("anything()", lambda s: s.anything()),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "calendar",
                    "calendar",
                    doc="The calendar.",
                    source="section 4.4.1",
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
                    affects_reading=True,
                ),
            ),
            doc="The time of each ray.",
            source="Attributes for the time coordinate variable",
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
                    source="section 4.4.2",
                    erratum="LROSE leaves it out, and so does the example of section 9.",
                    required=Formula(
                        "not has(proposed_standard_name)",
                        lambda s: not s.has(lambda s: s.find("proposed_standard_name")),
                    ),
                    types=("text",),
                    equals=Formula(
                        "'projection_range_coordinate'",
                        lambda s: "projection_range_coordinate",
                    ),
                ),
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="Attributes for the range coordinate variable",
                    required=ALWAYS,
                    types=("text",),
                    format="long_name",
                    default=Formula(
                        "'range_to_measurement_volume'",
                        lambda s: "range_to_measurement_volume",
                    ),
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="Its units.",
                    source="Attributes for the range coordinate variable",
                    required=ALWAYS,
                    types=("text",),
                    one_of=("metres", "meters"),
                    default=Formula("'meters'", lambda s: "meters"),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "spacing_is_constant",
                    "spacing_is_constant",
                    doc="Whether the gates are evenly spaced.",
                    source="section 4.4.2",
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
                    source="section 4.4.2",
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
                    source="section 4.4.2",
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
                    source="section 4.4.2",
                    erratum="LROSE leaves it out, and so does the example of section 9.",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "'radial_range_coordinate'",
                        lambda s: "radial_range_coordinate",
                    ),
                ),
                Item(
                    "attribute",
                    "proposed_standard_name",
                    "proposed_standard_name",
                    doc="A standard name that CF has not accepted.",
                    source="release 1.0.0",
                    versions=("1.0.0",),
                    types=("text",),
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
                    source="section 4.4.2",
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
                    source="section 4.4.2",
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
                    source="section 4.4.2",
                    shows=(
                        ("first", Formula("steps(this)[0]", lambda s: s.steps(s.value(s.view))[0])),
                        ("other", Formula("steps(this)", lambda s: s.steps(s.value(s.view)))),
                    ),
                ),
            ),
            doc="The range of each gate.",
            source="Attributes for the range coordinate variable",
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
                    source="section 4.8.1",
                    erratum="LROSE writes this as the long name.",
                    required=Formula(
                        "not has(proposed_standard_name)",
                        lambda s: not s.has(lambda s: s.find("proposed_standard_name")),
                    ),
                    types=("text",),
                    equals=Formula("'ray_azimuth_angle'", lambda s: "ray_azimuth_angle"),
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "standard_name",
                                "standard_name",
                                doc="Its CF name.",
                                source="section 4.8.1",
                                erratum="LROSE writes this as the long name.",
                                required=Formula(
                                    "not has(proposed_standard_name)",
                                    lambda s: not s.has(lambda s: s.find("proposed_standard_name")),
                                ),
                                types=("text",),
                                equals=Formula(
                                    "'ray_azimuth_angle'",
                                    lambda s: "ray_azimuth_angle",
                                ),
                                severity="warning",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="section 4.8.1",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "'azimuth_angle_from_true_north'",
                        lambda s: "azimuth_angle_from_true_north",
                    ),
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "long_name",
                                "long_name",
                                doc="A name for people.",
                                source="section 4.8.1",
                                required=ALWAYS,
                                types=("text",),
                                equals=Formula(
                                    "'azimuth_angle_from_true_north'",
                                    lambda s: "azimuth_angle_from_true_north",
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
                    source="section 4.8.1",
                    required=ALWAYS,
                    types=("text",),
                    one_of=("degrees",),
                    default=Formula("'degrees'", lambda s: "degrees"),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "axis",
                    "axis",
                    doc="Its role.",
                    source="section 4.8.1",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "'radial_azimuth_coordinate'",
                        lambda s: "radial_azimuth_coordinate",
                    ),
                ),
                Item(
                    "attribute",
                    "proposed_standard_name",
                    "proposed_standard_name",
                    doc="A standard name that CF has not accepted.",
                    source="release 1.0.0",
                    versions=("1.0.0",),
                    types=("text",),
                ),
            ),
            doc="The azimuth of each ray.",
            source="section 4.8.1",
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
                    source="section 4.8.2",
                    erratum="LROSE writes this as the long name.",
                    required=Formula(
                        "not has(proposed_standard_name)",
                        lambda s: not s.has(lambda s: s.find("proposed_standard_name")),
                    ),
                    types=("text",),
                    equals=Formula("'ray_elevation_angle'", lambda s: "ray_elevation_angle"),
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "standard_name",
                                "standard_name",
                                doc="Its CF name.",
                                source="section 4.8.2",
                                erratum="LROSE writes this as the long name.",
                                required=Formula(
                                    "not has(proposed_standard_name)",
                                    lambda s: not s.has(lambda s: s.find("proposed_standard_name")),
                                ),
                                types=("text",),
                                equals=Formula(
                                    "'ray_elevation_angle'",
                                    lambda s: "ray_elevation_angle",
                                ),
                                severity="warning",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="section 4.8.2",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "'elevation_angle_from_horizontal_plane'",
                        lambda s: "elevation_angle_from_horizontal_plane",
                    ),
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "long_name",
                                "long_name",
                                doc="A name for people.",
                                source="section 4.8.2",
                                required=ALWAYS,
                                types=("text",),
                                equals=Formula(
                                    "'elevation_angle_from_horizontal_plane'",
                                    lambda s: "elevation_angle_from_horizontal_plane",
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
                    source="section 4.8.2",
                    required=ALWAYS,
                    types=("text",),
                    one_of=("degrees",),
                    default=Formula("'degrees'", lambda s: "degrees"),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "axis",
                    "axis",
                    doc="Its role.",
                    source="section 4.8.2",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "'radial_elevation_coordinate'",
                        lambda s: "radial_elevation_coordinate",
                    ),
                ),
                Item(
                    "attribute",
                    "proposed_standard_name",
                    "proposed_standard_name",
                    doc="A standard name that CF has not accepted.",
                    source="release 1.0.0",
                    versions=("1.0.0",),
                    types=("text",),
                ),
            ),
            doc="The elevation of each ray.",
            source="section 4.8.2",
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
                    source="section 4.10",
                    required=Formula("released", lambda s: s.spec_version() in ["1.0.0"]),
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="Its units.",
                    source="section 4.10",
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
                    source="section 1.6",
                    only_when=Formula(
                        "not has(fill_value)",
                        lambda s: not s.has(lambda s: s.find("fill_value")),
                    ),
                    types=("same",),
                    shapes=(Formula("[]", lambda s: []), Formula("[any_length]", lambda s: [-1])),
                    example=Formula("120", lambda s: 120),
                ),
                Item(
                    "attribute",
                    "_FillValue",
                    "fill_value",
                    doc="The code for no value.",
                    source="section 4.10",
                    required=ALWAYS,
                    when=Formula(
                        "not has(missing_value)",
                        lambda s: not s.has(lambda s: s.find("missing_value")),
                    ),
                    types=("same",),
                    example=Formula("120", lambda s: 120),
                ),
                Item(
                    "attribute",
                    "scale_factor",
                    "scale_factor",
                    doc="value = code * scale_factor + add_offset.",
                    source="section 4.10.1",
                    erratum="The table says float; CF allows double, which exact packing can need.",
                    required=ALWAYS,
                    only_when=Formula("is_integer", lambda s: s.type(s.view)[0] in ["i", "u"]),
                    types=("f32", "f64"),
                    assumed=1.0,
                    default=Formula("1.0", lambda s: 1.0),
                    example=Formula("pick([0.5, 1.0])", lambda s: s.pick([0.5, 1.0])),
                ),
                Item(
                    "attribute",
                    "add_offset",
                    "add_offset",
                    doc="The value of code 0.",
                    source="section 4.10.1",
                    required=ALWAYS,
                    only_when=Formula("is_integer", lambda s: s.type(s.view)[0] in ["i", "u"]),
                    types=("f32", "f64"),
                    assumed=0.0,
                    default=Formula("0.0", lambda s: 0.0),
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
                    source="section 4.10.2",
                    erratum="LROSE writes \"time range\".",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "located_by",
                        lambda s: "elevation azimuth range heading roll pitch rotation tilt"
                        if s.find("platform_is_mobile") else "elevation azimuth range",
                    ),
                    before=(
                        (
                            ("draft",),
                            Item(
                                "attribute",
                                "coordinates",
                                "coordinates",
                                doc="The variables that place a gate.",
                                source="section 4.10.2",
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
                                severity="warning",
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
                    source="section 4.10",
                    types=("bool",),
                    assumed=False,
                ),
                Item(
                    "attribute",
                    "flag_values",
                    "flag_values",
                    doc="Codes with a meaning of their own.",
                    source="section 4.10.3",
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
                    source="section 4.10.4",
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
                    source="section 4.10.3",
                    required=ALWAYS,
                    only_when=Formula(
                        "has_flags",
                        lambda s: s.has(lambda s: s.find("flag_values"))
                        or s.has(lambda s: s.find("flag_masks")),
                    ),
                    types=("words",),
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
                    source="FM 301",
                    erratum="CfRadial 1 lacks it, but xradar writes it there too.",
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
                    source="section 4.10",
                    types=("f32",),
                    assumed=1.0,
                ),
                Item(
                    "attribute",
                    "field_folds",
                    "field_folds",
                    doc="Whether values wrap between two limits.",
                    source="section 4.10",
                    types=("bool",),
                    assumed=False,
                ),
                Item(
                    "attribute",
                    "fold_limit_lower",
                    "fold_limit_lower",
                    doc="The lower limit.",
                    source="section 4.10",
                    when=Formula("field_folds", lambda s: s.find("field_folds")),
                    types=("f32",),
                    example=Formula("-20.0", lambda s: -20.0),
                ),
                Item(
                    "attribute",
                    "fold_limit_upper",
                    "fold_limit_upper",
                    doc="The upper limit.",
                    source="section 4.10",
                    when=Formula("field_folds", lambda s: s.find("field_folds")),
                    types=("f32",),
                    example=Formula("20.0", lambda s: 20.0),
                ),
                Item(
                    "attribute",
                    "is_quality_field",
                    "is_quality_field",
                    doc="Whether it qualifies other fields.",
                    source="section 4.10.5",
                    erratum="Section 4.10.5 calls it is_quality.",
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
                    source="section 4.10.5",
                    required=ALWAYS,
                    only_when=Formula("is_quality_field", lambda s: s.find("is_quality_field")),
                    types=("words",),
                    example=Formula("['field_1']", lambda s: ["field_1"]),
                ),
                Item(
                    "attribute",
                    "ancillary_variables",
                    "ancillary_variables",
                    doc="The fields that qualify it.",
                    source="section 4.10.5",
                    types=("words",),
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
                    source="section 4.10.6",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "legend_xml",
                    "legend_xml",
                    doc="What each class means.",
                    source="section 4.10.6",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "proposed_standard_name",
                    "proposed_standard_name",
                    doc="A standard name that CF has not accepted.",
                    source="release 1.0.0",
                    when=Formula("name(this) == 'field_2'", lambda s: s.name(s.view) == "field_2"),
                    versions=("1.0.0",),
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "standard_name",
                    "standard_name",
                    doc="What it measures.",
                    source="section 4.10",
                    required=ALWAYS,
                    when=Formula(
                        "not has(proposed_standard_name)",
                        lambda s: not s.has(lambda s: s.find("proposed_standard_name")),
                    ),
                    types=("text",),
                    enum="standard_name",
                ),
            ),
            rules=(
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
                    source="section 4.10.3",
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
                    source="section 4.10",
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
                    source="section 4.10.5",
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
                    source="section 4.10.5",
                ),
                Rule(
                    name="two_standard_names",
                    check=Formula(
                        "not (has(standard_name) and has(proposed_standard_name))",
                        lambda s: not (
                            s.has(lambda s: s.find("standard_name"))
                            and s.has(lambda s: s.find("proposed_standard_name"))
                        ),
                    ),
                    message="a field has either a standard_name or a proposed_standard_name",
                    broken_by=(
                        ("standard_name", Formula("'rain_rate'", lambda s: "rain_rate")),
                        ("proposed_standard_name", Formula("'rain_rate'", lambda s: "rain_rate")),
                    ),
                    at="proposed_standard_name",
                    source="checksit",
                    versions=("1.0.0",),
                ),
            ),
            doc="A moment, or anything else that each gate has.",
            source="section 4.10",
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
                    source="section 4.10",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "standard_name",
                    "standard_name",
                    doc="What it measures.",
                    source="section 4.10",
                    required=ALWAYS,
                    types=("text",),
                    enum="standard_name",
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="Its units.",
                    source="section 4.10",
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
                    source="section 1.6",
                    only_when=Formula(
                        "not has(fill_value)",
                        lambda s: not s.has(lambda s: s.find("fill_value")),
                    ),
                    types=("same",),
                    shapes=(Formula("[]", lambda s: []), Formula("[any_length]", lambda s: [-1])),
                    example=Formula("120", lambda s: 120),
                ),
                Item(
                    "attribute",
                    "_FillValue",
                    "fill_value",
                    doc="The code for no value.",
                    source="section 4.10",
                    required=ALWAYS,
                    when=Formula(
                        "not has(missing_value)",
                        lambda s: not s.has(lambda s: s.find("missing_value")),
                    ),
                    types=("same",),
                    example=Formula("120", lambda s: 120),
                ),
                Item(
                    "attribute",
                    "scale_factor",
                    "scale_factor",
                    doc="value = code * scale_factor + add_offset.",
                    source="section 4.10.1",
                    erratum="The table says float; CF allows double, which exact packing can need.",
                    required=ALWAYS,
                    only_when=Formula("is_integer", lambda s: s.type(s.view)[0] in ["i", "u"]),
                    types=("f32", "f64"),
                    assumed=1.0,
                    default=Formula("1.0", lambda s: 1.0),
                    example=Formula("pick([0.5, 1.0])", lambda s: s.pick([0.5, 1.0])),
                ),
                Item(
                    "attribute",
                    "add_offset",
                    "add_offset",
                    doc="The value of code 0.",
                    source="section 4.10.1",
                    required=ALWAYS,
                    only_when=Formula("is_integer", lambda s: s.type(s.view)[0] in ["i", "u"]),
                    types=("f32", "f64"),
                    assumed=0.0,
                    default=Formula("0.0", lambda s: 0.0),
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
                    source="section 4.10.2",
                    erratum="LROSE writes \"time range\".",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "located_by",
                        lambda s: "elevation azimuth range heading roll pitch rotation tilt"
                        if s.find("platform_is_mobile") else "elevation azimuth range",
                    ),
                    severity="warning",
                    affects_reading=False,
                ),
                Item(
                    "attribute",
                    "is_spectrum",
                    "is_spectrum",
                    doc="Marks it as spectra.",
                    source="section 4.12.3",
                    types=("bool",),
                    default=ALWAYS,
                ),
                Item(
                    "attribute",
                    "index_var_name",
                    "index_var_name",
                    doc="The field that holds each gate's row; -1 where it has none.",
                    source="section 4.12.3",
                    types=("text",),
                    example=Formula("'field_1'", lambda s: "field_1"),
                ),
                Item(
                    "attribute",
                    "fft_length",
                    "fft_length",
                    doc="Length of the transform.",
                    source="section 4.12.3",
                    types=("i32",),
                ),
                Item(
                    "attribute",
                    "block_avg_length",
                    "block_avg_length",
                    doc="Spectra averaged into each.",
                    source="section 4.12.3",
                    types=("i32",),
                ),
            ),
            rules=(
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
                    source="section 4.12.1",
                    affects_reading=True,
                ),
            ),
            doc="Spectra, stored only for the gates whose index points at one.",
            source="section 4.12.3",
            of_variable=True,
        ),
        "ray_qualifier": Layout(
            name="ray_qualifier",
            items=(
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="section 4.10",
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "standard_name",
                    "standard_name",
                    doc="What it measures.",
                    source="section 4.11",
                    required=ALWAYS,
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="Its units.",
                    source="section 4.10",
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
                    source="section 1.6",
                    only_when=Formula(
                        "not has(fill_value)",
                        lambda s: not s.has(lambda s: s.find("fill_value")),
                    ),
                    types=("same",),
                    shapes=(Formula("[]", lambda s: []), Formula("[any_length]", lambda s: [-1])),
                    example=Formula("120", lambda s: 120),
                ),
                Item(
                    "attribute",
                    "_FillValue",
                    "fill_value",
                    doc="The code for no value.",
                    source="section 4.10",
                    required=ALWAYS,
                    when=Formula(
                        "not has(missing_value)",
                        lambda s: not s.has(lambda s: s.find("missing_value")),
                    ),
                    types=("same",),
                    example=Formula("120", lambda s: 120),
                ),
                Item(
                    "attribute",
                    "scale_factor",
                    "scale_factor",
                    doc="value = code * scale_factor + add_offset.",
                    source="section 4.10.1",
                    erratum="The table says float; CF allows double, which exact packing can need.",
                    required=ALWAYS,
                    only_when=Formula("is_integer", lambda s: s.type(s.view)[0] in ["i", "u"]),
                    types=("f32", "f64"),
                    assumed=1.0,
                    default=Formula("1.0", lambda s: 1.0),
                    example=Formula("pick([0.5, 1.0])", lambda s: s.pick([0.5, 1.0])),
                ),
                Item(
                    "attribute",
                    "add_offset",
                    "add_offset",
                    doc="The value of code 0.",
                    source="section 4.10.1",
                    required=ALWAYS,
                    only_when=Formula("is_integer", lambda s: s.type(s.view)[0] in ["i", "u"]),
                    types=("f32", "f64"),
                    assumed=0.0,
                    default=Formula("0.0", lambda s: 0.0),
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
                    "is_discrete",
                    "is_discrete",
                    doc="Whether the values are classes.",
                    source="section 4.10",
                    types=("bool",),
                    assumed=False,
                ),
                Item(
                    "attribute",
                    "flag_values",
                    "flag_values",
                    doc="Codes with a meaning of their own.",
                    source="section 4.10.3",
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
                    source="section 4.10.4",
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
                    source="section 4.10.3",
                    required=ALWAYS,
                    only_when=Formula(
                        "has_flags",
                        lambda s: s.has(lambda s: s.find("flag_values"))
                        or s.has(lambda s: s.find("flag_masks")),
                    ),
                    types=("words",),
                    example=Formula(
                        "['low_snr', 'no_coverage']",
                        lambda s: ["low_snr", "no_coverage"],
                    ),
                    affects_reading=True,
                ),
            ),
            rules=(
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
                    source="section 4.10.3",
                ),
            ),
            doc="A measurement that each ray has, such as the temperature at the site.",
            source="section 4.11",
            of_variable=True,
        ),
        "quality_flag": Layout(
            name="quality_flag",
            items=(
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="Data Quality Flags",
                    required=ALWAYS,
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="Flags have no unit.",
                    source="Data Quality Flags",
                    required=Formula("not released", lambda s: not (s.spec_version() in ["1.0.0"])),
                    types=("text",),
                    equals=Formula("'1'", lambda s: "1"),
                ),
                Item(
                    "attribute",
                    "_FillValue",
                    "fill_value",
                    doc="The code for no flag.",
                    source="Data Quality Flags",
                    types=("same",),
                    example=Formula("120", lambda s: 120),
                ),
                Item(
                    "attribute",
                    "is_quality_field",
                    "is_quality_field",
                    doc="Marks it as a quality field.",
                    source="release 1.0.0",
                    versions=("1.0.0",),
                    types=("bool",),
                    default=ALWAYS,
                ),
                Item(
                    "attribute",
                    "qualified_variables",
                    "qualified_variables",
                    doc="The fields that it qualifies.",
                    source="release 1.0.0",
                    versions=("1.0.0",),
                    types=("words",),
                    example=Formula("['field_1']", lambda s: ["field_1"]),
                ),
                Item(
                    "attribute",
                    "flag_values",
                    "flag_values",
                    doc="The codes that it can hold.",
                    source="Data Quality Flags",
                    required=Formula(
                        "not has(flag_masks)",
                        lambda s: not s.has(lambda s: s.find("flag_masks")),
                    ),
                    types=("same",),
                    shapes=(Formula("[any_length]", lambda s: [-1]),),
                    example=Formula("[0, 1, 2]", lambda s: [0, 1, 2]),
                ),
                Item(
                    "attribute",
                    "flag_masks",
                    "flag_masks",
                    doc="The bits that it can hold.",
                    source="release 1.0.0",
                    when=Formula(
                        "name(this) == 'qc_flag_2'",
                        lambda s: s.name(s.view) == "qc_flag_2",
                    ),
                    versions=("1.0.0",),
                    types=("same",),
                    shapes=(Formula("[any_length]", lambda s: [-1]),),
                    example=Formula("[1, 2, 4]", lambda s: [1, 2, 4]),
                ),
                Item(
                    "attribute",
                    "flag_meanings",
                    "flag_meanings",
                    doc="One word for each.",
                    source="Data Quality Flags",
                    required=ALWAYS,
                    types=("words",),
                    example=Formula(
                        "['not_used', 'good_data', 'suspect_data']",
                        lambda s: ["not_used", "good_data", "suspect_data"],
                    ),
                ),
            ),
            rules=(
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
                    source="Data Quality Flags",
                ),
                Rule(
                    name="flag_reserved",
                    check=Formula(
                        (
                            "flag_values[0] == 0 and flag_values[1] == 1 and (flag_meanings[:2] == "
                            "['not_used', 'good_data'])"
                        ),
                        lambda s: (s.find("flag_values")[0] == 0)
                        and (s.find("flag_values")[1] == 1)
                        and (s.find("flag_meanings")[:2] == ["not_used", "good_data"]),
                    ),
                    message="0 is not_used and 1 is good_data",
                    broken_by=(
                        (
                            "flag_meanings",
                            Formula(
                                "flag_meanings[::-1]",
                                lambda s: s.find("flag_meanings")[::(-1)],
                            ),
                        ),
                    ),
                    at="flag_meanings",
                    source="Data Quality Flags",
                    versions=("draft",),
                ),
                Rule(
                    name="flag_listed",
                    check=Formula(
                        "among(known(this), flag_values)",
                        lambda s: s.among(s.known(s.value(s.view)), s.find("flag_values")),
                    ),
                    message="it holds a code that flag_values lacks",
                    broken_by=(
                        ("this", Formula("raw(this) + 9", lambda s: s.raw(s.view) + 9)),
                        ("flag_masks", None),
                    ),
                    when=Formula(
                        "not has(flag_masks)",
                        lambda s: not s.has(lambda s: s.find("flag_masks")),
                    ),
                    source="Data Quality Flags",
                ),
            ),
            doc="A flag for each value of the variables that it qualifies.",
            source="Data Quality Flags",
            of_variable=True,
        ),
        "time_series": Layout(
            name="time_series",
            items=(
                Item(
                    "attribute",
                    "long_name",
                    "long_name",
                    doc="A name for people.",
                    source="Field Variables",
                    required=ALWAYS,
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "standard_name",
                    "standard_name",
                    doc="What it measures.",
                    source="Field Variables",
                    types=("text",),
                    enum="standard_name",
                ),
                Item(
                    "attribute",
                    "units",
                    "units",
                    doc="Its units.",
                    source="section 4.10",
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
                    source="section 1.6",
                    only_when=Formula(
                        "not has(fill_value)",
                        lambda s: not s.has(lambda s: s.find("fill_value")),
                    ),
                    types=("same",),
                    shapes=(Formula("[]", lambda s: []), Formula("[any_length]", lambda s: [-1])),
                    example=Formula("120", lambda s: 120),
                ),
                Item(
                    "attribute",
                    "_FillValue",
                    "fill_value",
                    doc="The code for no value.",
                    source="section 4.10",
                    required=ALWAYS,
                    when=Formula(
                        "not has(missing_value)",
                        lambda s: not s.has(lambda s: s.find("missing_value")),
                    ),
                    types=("same",),
                    example=Formula("120", lambda s: 120),
                ),
                Item(
                    "attribute",
                    "scale_factor",
                    "scale_factor",
                    doc="value = code * scale_factor + add_offset.",
                    source="Field Variables",
                    erratum="The table says float; CF allows double, which exact packing can need.",
                    required=ALWAYS,
                    types=("f32", "f64"),
                    assumed=1.0,
                    default=Formula("1.0", lambda s: 1.0),
                    example=Formula("pick([0.5, 1.0])", lambda s: s.pick([0.5, 1.0])),
                ),
                Item(
                    "attribute",
                    "add_offset",
                    "add_offset",
                    doc="The value of code 0.",
                    source="Field Variables",
                    required=ALWAYS,
                    types=("f32", "f64"),
                    assumed=0.0,
                    default=Formula("0.0", lambda s: 0.0),
                ),
                Item(
                    "attribute",
                    "valid_min",
                    "valid_min",
                    doc="The least valid code. It masks only on request.",
                    source="Field Variables",
                    required=ALWAYS,
                    types=("same",),
                    example=Formula("1", lambda s: 1),
                ),
                Item(
                    "attribute",
                    "valid_max",
                    "valid_max",
                    doc="The greatest valid code.",
                    source="Field Variables",
                    required=ALWAYS,
                    types=("same",),
                    example=Formula("90", lambda s: 90),
                ),
            ),
            rules=(
                Rule(
                    name="valid_order",
                    check=Formula(
                        "valid_min <= valid_max",
                        lambda s: s.find("valid_min") <= s.find("valid_max"),
                    ),
                    message="no code can be valid",
                    broken_by=(
                        ("valid_max", Formula("valid_min - 1", lambda s: s.find("valid_min") - 1)),
                    ),
                    at="valid_max",
                    source="Field Variables",
                ),
            ),
            doc="Packed values for each pulse and gate.",
            source="Field Variables",
            of_variable=True,
        ),
    },
    recognised_by=Formula(
        "'NCAS-Radar' in conventions",
        lambda s: "NCAS-Radar" in (
            (s.first(lambda: s.find("Conventions"), lambda: "") + " ")
            + s.first(lambda: s.find("Sub_conventions"), lambda: "")
        ),
    ),
    version_of=Formula(
        (
            "'draft' if not has(deployment_mode) and first(matches(product_version, "
            "'two_numbers'), false) else '1.0.0'"
        ),
        lambda s: "draft"
        if (
            (not s.has(lambda s: s.find("deployment_mode")))
            and s.first(lambda: s.matches(s.find("product_version"), "two_numbers"), lambda: False)
        )
        else "1.0.0",
    ),
    doc=(
        "The profile of CfRadial 1.4 for the radars of the UK's National Centre for Atmospheric "
        "Science. The version \"draft\" is the text of December 2022. Version 1.0.0 follows the "
        "released text and, where that is stricter, CEDA's checker checksit. No real file was "
        "available."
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
            },
            source="sections 6.1 and 6.2",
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
        "any_version": Format(
            pattern="\\D*(?P<number>1\\.[1-5]).*",
            example="CF-Radial-1.4",
            doc="a version as files spell it",
        ),
        "any_conventions": Format(
            pattern="(?i).*cf.?radial.?(?P<number>1\\.[1-5]).*",
            example="ARM-1.3 CF/Radial-1.4",
            doc="conventions with a version",
        ),
        "conventions": Format(
            pattern=(
                "(NCAS-Radar-1\\.0 CfRadial-1\\.4|CfRadial-1\\.4 NCAS-Radar-1\\.0)( "
                "(instrument_parameters|(radar|lidar)_(parameters|c"
                "alibration)|platform_velocity|geometry_correction))*"
            ),
            example=(
                "NCAS-Radar-1.0 CfRadial-1.4 instrument_parameters radar_parameters "
                "radar_calibration"
            ),
            doc="NCAS-Radar-1.0 and CfRadial-1.4, then sub-conventions",
        ),
        "filled": Format(pattern=".*\\S.*", example="Some words", doc="some text"),
        "name_part": Format(
            pattern="[A-Za-z0-9][A-Za-z0-9.-]*",
            example="ncas-radar-1",
            doc="a name of letters, digits and hyphens",
        ),
        "description": Format(
            pattern=".{10,}",
            example="NCAS Mobile X-band Radar unit 1",
            doc="a description of at least ten characters",
        ),
        "long_name": Format(
            pattern=".{5,}",
            example="range_to_measurement_volume",
            doc="a name of at least five characters",
        ),
        "strict_since": Format(
            pattern="seconds since (\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d)Z",
            example="seconds since 2024-06-01T08:00:00Z",
            doc="seconds since a time as yyyy-mm-ddThh:mm:ssZ",
            calendar="%Y-%m-%dT%H:%M:%S",
        ),
        "file_name": Format(
            pattern=(
                "(?P<instrument>[^_/]+)_(?P<platform>[^_/]+)_(?P<da"
                "te>\\d{4}(?:\\d\\d){0,2})(?:-(?P<time>(?:\\d\\d){1,3}))"
                "?_(?P<scan>[^_/]+)(?P<options>(?:_[^_/]+){0,3})_v("
                "?P<version>\\d+\\.\\d+(?:\\.\\d+)?)\\.nc"
            ),
            example="ncas-mobile-x-band-radar-1_sandwith_20240601-080000_ppi_v1.0.0.nc",
            doc="instrument_platform_date[-time]_scan[_options]_vVERSION.nc",
            template="{instrument}_{platform}_{date}[-{time}]_{scan}[_{options}]_v{version}.nc",
        ),
        "two_numbers": Format(pattern="v\\d+\\.\\d+", example="v1.0", doc="v and two numbers"),
        "three_numbers": Format(
            pattern="v\\d+\\.\\d+\\.\\d+",
            example="v1.0.0",
            doc="v and three numbers",
        ),
        "email": Format(
            pattern="[^@\\s]+@[^@\\s]+\\.[^@\\s]+",
            example="someone@example.org",
            doc="an e-mail address",
        ),
        "url": Format(
            pattern="https?://\\S+\\.\\S*[^\\s.]",
            example="https://example.org/radar",
            doc="a URL",
        ),
        "url_or_none": Format(
            pattern=(
                "https?://\\S+\\.\\S*[^\\s.]|N[/ ]?A|n[/ ]?a|(Not [Aa]|not a)(pplicable|vailable)"
            ),
            example="https://example.org/pid",
            doc="a URL or N/A",
        ),
        "orcid": Format(
            pattern="https://orcid\\.org/(\\d{4}-){3}\\d{3}[\\dX]",
            example="https://orcid.org/0000-0000-0000-0000",
            doc="an ORCID URL",
        ),
        "iso_time": Format(
            pattern="(\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d)(?:\\.\\d+)?(?:Z|\\+00:?00)?",
            example="2024-06-01T08:00:00Z",
            doc="a time as yyyy-mm-ddThh:mm:ss",
            calendar="%Y-%m-%dT%H:%M:%S",
        ),
        "height": Format(pattern="-?\\d+(\\.\\d+)? ?m", example="263m", doc="a height in metres"),
        "point": Format(
            pattern="-?[\\d.]+ ?[NS],? +-?[\\d.]+ ?[EW]",
            example="54.52N -3.61E",
            doc="a latitude and a longitude",
        ),
        "box": Format(
            pattern=(
                "(Bounding box: *)?-?[\\d.]+ ?[NS] +-?[\\d.]+ ?[EW], *-?[\\d.]+ ?[NS] +-?[\\d.]+ "
                "?[EW]"
            ),
            example="Bounding box: 53.5N -4.6E, 55.5N -2.6E",
            doc="two corners",
        ),
    },
    units={
        "degrees": ("degrees",),
        "degrees_north": ("degrees_north", "degree_north", "degrees_N", "degree_N", "degreesN"),
        "degrees_east": ("degrees_east", "degree_east", "degrees_E", "degree_E", "degreesE"),
        "degrees per second": ("degree s-1", "degrees per second"),
        "meters": ("meters", "metres"),
        "meters per second": ("m s-1", "m/s"),
        "seconds": ("seconds",),
        "s-1": ("s-1",),
        "dB": ("dB",),
        "dBm": ("dBm",),
        "dBZ": ("dBZ",),
        "milliradians": ("milliradians", "mrad"),
        "cm": ("cm", "centimeters"),
        "percent": ("percent", "%"),
        "watts": ("watts", "W"),
        "joules": ("joules", "J"),
        "degree": ("degrees", "degree"),
        "UTC": ("UTC",),
    },
)
