# Generated from the dorade spec by `radarcodec generate`. Do not edit.
"""The construct parser and builder. `ROOT` is a whole file. A block's parameters and the reader's
options are keywords of `parse` and `build`.
"""

from __future__ import annotations

from typing import Any

from construct import Float64b, Int16sb, Int32sb

from radarcodec.runtime.for_binary import (
    REST,
    Array,
    ByteOrders,
    Charset,
    ConstructBlock,
    ConstructBytes,
    ConstructText,
    Endian,
    Equals,
    Extent,
    File,
    Float32b,
    IfRoom,
    Let,
    Measure,
    Numbers,
    Packed,
    Pick,
    Recomputed,
    Repeat,
    RunLengths,
    Shared,
    Sized,
    Switch,
    When,
    With,
    among,
    larger,
    lookup_,
)

from . import functions, records

_CHARSET_1 = Charset(("latin-1",), b"\x00")
_CHARSET_2 = Charset(("latin-1",), b" ")

COMMENT = ConstructBlock(
    records.Comment,
    "id" / Equals(Measure("", lambda s: "COMM"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "comment" / Sized(REST, ConstructText(None, _CHARSET_1)),
)

KEY_TABLE = ConstructBlock(
    records.KeyTable,
    "offset" / Int32sb,
    "size" / Int32sb,
    "table_type" / Int32sb,
)

SUPER_SWEEP_EXTENSION = ConstructBlock(
    records.SuperSweepExtension,
    "radar_name" / ConstructText(8, _CHARSET_1),
    "alignment" / Sized(
        Measure("padding_size", lambda s: s.args["padding_size"]),
        ConstructBytes(),
    ),
    "d_start_time" / Float64b,
    "d_stop_time" / Float64b,
    "version_num" / Int32sb,
    "num_key_tables" / Int32sb,
    "status" / Int32sb,
    "place_holder" / Numbers(Array(">i4", count=Measure("7", lambda s: 7))),
    "key_tables" / Repeat(KEY_TABLE, least_size=12, count=Measure("8", lambda s: 8)),
)

SUPER_SWEEP = ConstructBlock(
    records.SuperSweep,
    "id" / Equals(Measure("", lambda s: "SSWB"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "last_used" / Int32sb,
    "start_time" / Int32sb,
    "stop_time" / Int32sb,
    "sizeof_file" / Int32sb,
    "compression_flag" / Int32sb,
    "volume_time_stamp" / Int32sb,
    "num_params" / Int32sb,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "extension" / When(
        lambda s: s.this.nbytes >= 196,
        With(SUPER_SWEEP_EXTENSION, {"padding_size": lambda s: 4 if s.this.nbytes >= 200 else 0}),
    ),
    "more" / Sized(REST, ConstructBytes()),
)

VOLUME_DESCRIPTOR = ConstructBlock(
    records.VolumeDescriptor,
    "id" / Equals(Measure("", lambda s: "VOLD"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "format_version" / Int16sb,
    "volume_num" / Int16sb,
    "maximum_bytes" / Int32sb,
    "proj_name" / ConstructText(20, _CHARSET_1),
    "year" / Int16sb,
    "month" / Int16sb,
    "day" / Int16sb,
    "data_set_hour" / Int16sb,
    "data_set_minute" / Int16sb,
    "data_set_second" / Int16sb,
    "flight_number" / ConstructText(8, _CHARSET_1),
    "gen_facility" / ConstructText(8, _CHARSET_1),
    "gen_year" / Int16sb,
    "gen_month" / Int16sb,
    "gen_day" / Int16sb,
    "number_sensor_des" / Int16sb,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "more" / Sized(REST, ConstructBytes()),
)

CORRECTIONS = ConstructBlock(
    records.Corrections,
    "id" / Equals(Measure("", lambda s: "CFAC"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "azimuth_corr" / Float32b,
    "elevation_corr" / Float32b,
    "range_delay_corr" / Float32b,
    "longitude_corr" / Float32b,
    "latitude_corr" / Float32b,
    "pressure_alt_corr" / Float32b,
    "radar_alt_corr" / Float32b,
    "ew_gndspd_corr" / Float32b,
    "ns_gndspd_corr" / Float32b,
    "vert_vel_corr" / Float32b,
    "heading_corr" / Float32b,
    "roll_corr" / Float32b,
    "pitch_corr" / Float32b,
    "drift_corr" / Float32b,
    "rot_angle_corr" / Float32b,
    "tilt_corr" / Float32b,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "more" / Sized(REST, ConstructBytes()),
)

CELL_VECTOR = ConstructBlock(
    records.CellVector,
    "id" / Equals(Measure("", lambda s: "CELV"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "number_cells" / Recomputed("number_cells", Int32sb, ">i4"),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "dist_cells" / Numbers(
        Array(
            ">f4",
            count=Measure(
                "number_cells",
                lambda s: s.this.number_cells,
                sets={"number_cells": lambda s, measured: measured},
            ),
        )
    ),
    "unused" / Sized(REST, ConstructBytes()),
)

CELL_SPACING = ConstructBlock(
    records.CellSpacing,
    "id" / Equals(Measure("", lambda s: "CSFD"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "num_segments" / Int32sb,
    "dist_to_first" / Float32b,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "spacing" / Numbers(Array(">f4", count=Measure("8", lambda s: 8))),
    "num_cells" / Numbers(Array(">i2", count=Measure("8", lambda s: 8))),
    "more" / Sized(REST, ConstructBytes()),
)

UNKNOWN_BLOCK = ConstructBlock(
    records.UnknownBlock,
    "id" / ConstructText(4, _CHARSET_1),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "content" / Sized(REST, ConstructBytes()),
)

RADAR = ConstructBlock(
    records.Radar,
    "id" / Equals(Measure("", lambda s: "RADD"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "radar_name" / ConstructText(8, _CHARSET_1),
    "radar_const" / Float32b,
    "peak_power" / Float32b,
    "noise_power" / Float32b,
    "receiver_gain" / Float32b,
    "antenna_gain" / Float32b,
    "system_gain" / Float32b,
    "horz_beam_width" / Float32b,
    "vert_beam_width" / Float32b,
    "radar_type" / Int16sb,
    "scan_mode" / Int16sb,
    "req_rotat_vel" / Float32b,
    "scan_mode_pram0" / Float32b,
    "scan_mode_pram1" / Float32b,
    "num_parameter_des" / Int16sb,
    "total_num_des" / Int16sb,
    "data_compress" / Int16sb,
    "data_reduction" / Int16sb,
    "data_red_parm0" / Float32b,
    "data_red_parm1" / Float32b,
    "longitude" / Float32b,
    "latitude" / Float32b,
    "altitude" / Float32b,
    "eff_unamb_vel" / Float32b,
    "eff_unamb_range" / Float32b,
    "num_freq_trans" / Int16sb,
    "num_ipps_trans" / Int16sb,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "frequencies" / Numbers(Array(">f4", count=Measure("5", lambda s: 5))),
    "interpulse_periods" / Numbers(Array(">f4", count=Measure("5", lambda s: 5))),
    "extension_num" / IfRoom(Int32sb, 4),
    "config_name" / IfRoom(ConstructText(8, _CHARSET_1), 8, after="extension_num"),
    "config_num" / IfRoom(Int32sb, 4, after="config_name"),
    "aperture_size" / IfRoom(Float32b, 4, after="config_num"),
    "field_of_view" / IfRoom(Float32b, 4, after="aperture_size"),
    "aperture_eff" / IfRoom(Float32b, 4, after="field_of_view"),
    "frequency_6" / IfRoom(Float32b, 4, after="aperture_eff"),
    "frequency_7" / IfRoom(Float32b, 4, after="frequency_6"),
    "frequency_8" / IfRoom(Float32b, 4, after="frequency_7"),
    "frequency_9" / IfRoom(Float32b, 4, after="frequency_8"),
    "frequency_10" / IfRoom(Float32b, 4, after="frequency_9"),
    "frequency_11" / IfRoom(Float32b, 4, after="frequency_10"),
    "frequency_12" / IfRoom(Float32b, 4, after="frequency_11"),
    "frequency_13" / IfRoom(Float32b, 4, after="frequency_12"),
    "frequency_14" / IfRoom(Float32b, 4, after="frequency_13"),
    "frequency_15" / IfRoom(Float32b, 4, after="frequency_14"),
    "frequency_16" / IfRoom(Float32b, 4, after="frequency_15"),
    "interpulse_period_6" / IfRoom(Float32b, 4, after="frequency_16"),
    "interpulse_period_7" / IfRoom(Float32b, 4, after="interpulse_period_6"),
    "interpulse_period_8" / IfRoom(Float32b, 4, after="interpulse_period_7"),
    "interpulse_period_9" / IfRoom(Float32b, 4, after="interpulse_period_8"),
    "interpulse_period_10" / IfRoom(Float32b, 4, after="interpulse_period_9"),
    "interpulse_period_11" / IfRoom(Float32b, 4, after="interpulse_period_10"),
    "interpulse_period_12" / IfRoom(Float32b, 4, after="interpulse_period_11"),
    "interpulse_period_13" / IfRoom(Float32b, 4, after="interpulse_period_12"),
    "interpulse_period_14" / IfRoom(Float32b, 4, after="interpulse_period_13"),
    "interpulse_period_15" / IfRoom(Float32b, 4, after="interpulse_period_14"),
    "interpulse_period_16" / IfRoom(Float32b, 4, after="interpulse_period_15"),
    "pulse_width" / IfRoom(Float32b, 4, after="interpulse_period_16"),
    "primary_cop_baseln" / IfRoom(Float32b, 4, after="pulse_width"),
    "secondary_cop_baseln" / IfRoom(Float32b, 4, after="primary_cop_baseln"),
    "pc_xmtr_bandwidth" / IfRoom(Float32b, 4, after="secondary_cop_baseln"),
    "pc_waveform_type" / IfRoom(Int32sb, 4, after="pc_xmtr_bandwidth"),
    "site_name" / IfRoom(ConstructText(20, _CHARSET_1), 20, after="pc_waveform_type"),
    "more" / Sized(REST, ConstructBytes()),
)

LIDAR = ConstructBlock(
    records.Lidar,
    "id" / Equals(Measure("", lambda s: "LIDR"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "lidar_name" / ConstructText(8, _CHARSET_1),
    "lidar_const" / Float32b,
    "pulse_energy" / Float32b,
    "peak_power" / Float32b,
    "pulse_width" / Float32b,
    "aperture_size" / Float32b,
    "field_of_view" / Float32b,
    "aperture_eff" / Float32b,
    "beam_divergence" / Float32b,
    "lidar_type" / Int16sb,
    "scan_mode" / Int16sb,
    "req_rotat_vel" / Float32b,
    "scan_mode_pram0" / Float32b,
    "scan_mode_pram1" / Float32b,
    "num_parameter_des" / Int16sb,
    "total_num_des" / Int16sb,
    "data_compress" / Int16sb,
    "data_reduction" / Int16sb,
    "data_red_parm0" / Float32b,
    "data_red_parm1" / Float32b,
    "longitude" / Float32b,
    "latitude" / Float32b,
    "altitude" / Float32b,
    "eff_unamb_vel" / Float32b,
    "eff_unamb_range" / Float32b,
    "num_wvlen_trans" / Int32sb,
    "prf" / Float32b,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "wavelengths" / Numbers(Array(">f4", count=Measure("10", lambda s: 10))),
    "more" / Sized(REST, ConstructBytes()),
)

PARAMETER_EXTENSION = ConstructBlock(
    records.ParameterExtension,
    "extension_num" / Int32sb,
    "config_name" / ConstructText(8, _CHARSET_1),
    "config_num" / Int32sb,
    "offset_to_data" / Int32sb,
    "mks_conversion" / Float32b,
    "num_qnames" / Int32sb,
    "qdata_names" / ConstructText(32, _CHARSET_1),
    "num_criteria" / Int32sb,
    "criteria_names" / ConstructText(32, _CHARSET_1),
    "number_cells" / Int32sb,
    "meters_to_first_cell" / Float32b,
    "meters_between_cells" / Float32b,
    "eff_unamb_vel" / Float32b,
)

PARAMETER = ConstructBlock(
    records.Parameter,
    "id" / Equals(Measure("", lambda s: "PARM"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "parameter_name" / ConstructText(8, _CHARSET_2),
    "param_description" / ConstructText(40, _CHARSET_1),
    "param_units" / ConstructText(8, _CHARSET_1),
    "interpulse_time" / Int16sb,
    "xmitted_freq" / Int16sb,
    "recvr_bandwidth" / Float32b,
    "pulse_width" / Int16sb,
    "polarization" / Int16sb,
    "num_samples" / Int16sb,
    "binary_format" / Int16sb,
    "threshold_field" / ConstructText(8, _CHARSET_1),
    "threshold_value" / Float32b,
    "parameter_scale" / Float32b,
    "parameter_bias" / Float32b,
    "bad_data" / Int32sb,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "extensions" / When(
        lambda s: s.this.nbytes >= 216,
        Repeat(PARAMETER_EXTENSION, least_size=112, count=Measure("1", lambda s: 1)),
        absent=list,
    ),
    "more" / Sized(REST, ConstructBytes()),
)

QUALIFIERS = ConstructBlock(
    records.Qualifiers,
    "extension_num" / Int32sb,
    "config_num" / Int32sb,
    "first_cell" / Numbers(Array(">i2", count=Measure("4", lambda s: 4))),
    "num_cells" / Numbers(Array(">i2", count=Measure("4", lambda s: 4))),
    "criteria_value" / Numbers(Array(">f4", count=Measure("4", lambda s: 4))),
)

FIELD_DATA = ConstructBlock(
    records.FieldData,
    "id" / ConstructText(4, _CHARSET_1),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "pdata_name" / ConstructText(8, _CHARSET_2),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "qualifiers" / When(lambda s: s.this.id == "QDAT", QUALIFIERS),
    Let(
        "offset",
        lambda s: lookup_(
            s.this.pdata_name,
            [own.parameter_name for own in s.args["parameters"]],
            s.args["offsets"],
            0,
        ),
    ),
    Let(
        "form",
        lambda s: lookup_(
            s.this.pdata_name,
            [own.parameter_name for own in s.args["parameters"]],
            [own.binary_format for own in s.args["parameters"]],
            0,
        ),
    ),
    Let(
        "empty",
        lambda s: lookup_(
            s.this.pdata_name,
            [own.parameter_name for own in s.args["parameters"]],
            [own.bad_data for own in s.args["parameters"]],
            0,
        ),
    ),
    "gap" / When(
        lambda s: s.args["offset"] <= 1024,
        Sized(
            Measure("max(offset - here, 0)", lambda s: larger(s.args["offset"] - s.here, 0)),
            ConstructBytes(),
        ),
        absent=bytes,
    ),
    "coded_gates" / When(
        lambda s: (s.args["form"] == 2) & (s.args["compression"] == 1),
        Sized(
            REST,
            Shared(
                Packed(
                    "coded_gates",
                    Array(">i2"),
                    RunLengths(
                        ">u2",
                        copies=lambda raw: raw - 32768,
                        repeats=lambda raw: raw,
                        ends=lambda raw: raw == 1,
                        fill=lambda s: s.args["empty"],
                    ),
                    "coded_gates_codes",
                    is_sized=True,
                )
            ),
        ),
    ),
    "gates" / When(
        lambda s: among(s.args["form"], (1, 3))
        | ((s.args["form"] == 2) & (s.args["compression"] == 0)),
        Sized(
            REST,
            Numbers(
                Array(Pick("form", lambda s: s.args["form"], {1: ">i1", 3: ">i4"}, default=">i2"))
            ),
        ),
    ),
    "float_gates" / When(lambda s: s.args["form"] == 4, Sized(REST, Numbers(Array(">f4")))),
    "unread" / Sized(REST, ConstructBytes()),
)

RAY = ConstructBlock(
    records.Ray,
    "id" / Equals(Measure("", lambda s: "RYIB"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "sweep_num" / Int32sb,
    "julian_day" / Int32sb,
    "hour" / Int16sb,
    "minute" / Int16sb,
    "second" / Int16sb,
    "millisecond" / Int16sb,
    "azimuth" / Float32b,
    "elevation" / Float32b,
    "peak_power" / Float32b,
    "true_scan_rate" / Float32b,
    "ray_status" / Int32sb,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "more" / Sized(REST, ConstructBytes()),
)

PLATFORM = ConstructBlock(
    records.Platform,
    "id" / Equals(Measure("", lambda s: "ASIB"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "longitude" / Float32b,
    "latitude" / Float32b,
    "altitude_msl" / Float32b,
    "altitude_agl" / Float32b,
    "ew_velocity" / Float32b,
    "ns_velocity" / Float32b,
    "vert_velocity" / Float32b,
    "heading" / Float32b,
    "roll" / Float32b,
    "pitch" / Float32b,
    "drift_angle" / Float32b,
    "rotation_angle" / Float32b,
    "tilt" / Float32b,
    "ew_horiz_wind" / Float32b,
    "ns_horiz_wind" / Float32b,
    "vert_wind" / Float32b,
    "heading_change" / Float32b,
    "pitch_change" / Float32b,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "more" / Sized(REST, ConstructBytes()),
)

SWEEP_INFO = ConstructBlock(
    records.SweepInfo,
    "id" / Equals(Measure("", lambda s: "SWIB"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "radar_name" / ConstructText(8, _CHARSET_1),
    "sweep_num" / Int32sb,
    "num_rays" / Int32sb,
    "start_angle" / Float32b,
    "stop_angle" / Float32b,
    "fixed_angle" / Float32b,
    "filter_flag" / Int32sb,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "more" / Sized(REST, ConstructBytes()),
)

EXTRA_STUFF = ConstructBlock(
    records.ExtraStuff,
    "id" / Equals(Measure("", lambda s: "XSTF"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "one" / Int32sb,
    "source_format" / Int32sb,
    "offset_to_first_item" / Int32sb,
    "transition_flag" / Int32sb,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "more" / Sized(REST, ConstructBytes()),
)

END_OF_RAYS = ConstructBlock(
    records.EndOfRays,
    "id" / Equals(Measure("", lambda s: "NULL"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "more" / Sized(REST, ConstructBytes()),
)

ROTATION_ENTRY = ConstructBlock(
    records.RotationEntry,
    "rotation_angle" / Float32b,
    "offset" / Int32sb,
    "size" / Int32sb,
)

ROTATION_TABLE = ConstructBlock(
    records.RotationTable,
    "id" / Equals(Measure("", lambda s: "RKTB"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "angle2ndx" / Float32b,
    "ndx_que_size" / Recomputed("ndx_que_size", Int32sb, ">i4"),
    "first_key_offset" / Recomputed("first_key_offset", Int32sb, ">i4"),
    "angle_table_offset" / Recomputed("angle_table_offset", Int32sb, ">i4"),
    "num_rays" / Recomputed("num_rays", Int32sb, ">i4"),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "gap_1" / Sized(
        Measure(
            "angle_table_offset - here",
            lambda s: s.this.angle_table_offset - s.here,
            sets={"angle_table_offset": lambda s, measured: s.here},
        ),
        ConstructBytes(),
    ),
    "ray_at_angle" / Numbers(
        Array(
            ">i4",
            count=Measure(
                "ndx_que_size",
                lambda s: s.this.ndx_que_size,
                sets={"ndx_que_size": lambda s, measured: measured},
            ),
        )
    ),
    "gap_2" / Sized(
        Measure(
            "first_key_offset - here",
            lambda s: s.this.first_key_offset - s.here,
            sets={"first_key_offset": lambda s, measured: s.here},
        ),
        ConstructBytes(),
    ),
    "entries" / Repeat(
        ROTATION_ENTRY,
        least_size=12,
        count=Measure(
            "num_rays",
            lambda s: s.this.num_rays,
            sets={"num_rays": lambda s, measured: measured},
        ),
    ),
    "unused" / Sized(REST, ConstructBytes()),
)

EDIT_HISTORY = ConstructBlock(
    records.EditHistory,
    "id" / Equals(Measure("", lambda s: "SEDS"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "history" / Sized(REST, ConstructText(None, _CHARSET_1)),
)

RADAR_STATUS = ConstructBlock(
    records.RadarStatus,
    "id" / Equals(Measure("", lambda s: "FRAD"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "data_sys_status" / Int32sb,
    "radar_name" / ConstructText(8, _CHARSET_1),
    "test_pulse_level" / Float32b,
    "test_pulse_dist" / Float32b,
    "test_pulse_width" / Float32b,
    "test_pulse_freq" / Float32b,
    "test_pulse_atten" / Int16sb,
    "test_pulse_fnum" / Int16sb,
    "noise_power" / Float32b,
    "ray_count" / Int32sb,
    "first_rec_gate" / Int16sb,
    "last_rec_gate" / Int16sb,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "more" / Sized(REST, ConstructBytes()),
)

FIELD_RADAR = ConstructBlock(
    records.FieldRadar,
    "id" / Equals(Measure("", lambda s: "FRIB"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "data_sys_id" / Int32sb,
    "loss_out" / Float32b,
    "loss_in" / Float32b,
    "loss_rjoint" / Float32b,
    "ant_v_dim" / Float32b,
    "ant_h_dim" / Float32b,
    "ant_noise_temp" / Float32b,
    "r_noise_figure" / Float32b,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "xmit_power" / Numbers(Array(">f4", count=Measure("5", lambda s: 5))),
    "x_band_gain" / Float32b,
    "receiver_gain" / Numbers(Array(">f4", count=Measure("5", lambda s: 5))),
    "if_gain" / Numbers(Array(">f4", count=Measure("5", lambda s: 5))),
    "conversion_gain" / Float32b,
    "scale_factor" / Numbers(Array(">f4", count=Measure("5", lambda s: 5))),
    "processor_const" / Float32b,
    "dly_tube_antenna" / Int32sb,
    "dly_rndtrip_chip_atod" / Int32sb,
    "dly_timmod_testpulse" / Int32sb,
    "dly_modulator_on" / Int32sb,
    "dly_modulator_off" / Int32sb,
    "peak_power_offset" / Float32b,
    "test_pulse_offset" / Float32b,
    "e_plane_angle" / Float32b,
    "h_plane_angle" / Float32b,
    "encoder_antenna_up" / Float32b,
    "pitch_antenna_up" / Float32b,
    "indepf_times_flg" / Int16sb,
    "indep_freq_gate" / Int16sb,
    "time_series_gate" / Int16sb,
    "num_base_params" / Int16sb,
    "file_name" / ConstructText(80, _CHARSET_1),
    "more" / Sized(REST, ConstructBytes()),
)

FIELD_LIDAR = ConstructBlock(
    records.FieldLidar,
    "id" / Equals(Measure("", lambda s: "FLIB"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "data_sys_id" / Int32sb,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "transmit_beam_div" / Numbers(Array(">f4", count=Measure("10", lambda s: 10))),
    "xmit_power" / Numbers(Array(">f4", count=Measure("10", lambda s: 10))),
    "receiver_fov" / Numbers(Array(">f4", count=Measure("10", lambda s: 10))),
    "receiver_type" / Numbers(Array(">i4", count=Measure("10", lambda s: 10))),
    "r_noise_floor" / Numbers(Array(">f4", count=Measure("10", lambda s: 10))),
    "receiver_spec_bw" / Numbers(Array(">f4", count=Measure("10", lambda s: 10))),
    "receiver_elec_bw" / Numbers(Array(">f4", count=Measure("10", lambda s: 10))),
    "calibration" / Numbers(Array(">f4", count=Measure("10", lambda s: 10))),
    "range_delay" / Int32sb,
    "peak_power_multi" / Numbers(Array(">f4", count=Measure("10", lambda s: 10))),
    "encoder_mirror_up" / Float32b,
    "pitch_mirror_up" / Float32b,
    "max_digitizer_count" / Int32sb,
    "max_digitizer_volt" / Float32b,
    "digitizer_rate" / Float32b,
    "total_num_samples" / Int32sb,
    "samples_per_cell" / Int32sb,
    "cells_per_ray" / Int32sb,
    "pmt_temp" / Float32b,
    "pmt_gain" / Float32b,
    "apd_temp" / Float32b,
    "apd_gain" / Float32b,
    "transect" / Int32sb,
    "derived_names" / ConstructText(120, _CHARSET_1),
    "derived_units" / ConstructText(80, _CHARSET_1),
    "temp_names" / ConstructText(120, _CHARSET_1),
    "more" / Sized(REST, ConstructBytes()),
)

IN_SITU_PARAMETER = ConstructBlock(
    records.InSituParameter,
    "name" / ConstructText(8, _CHARSET_1),
    "units" / ConstructText(8, _CHARSET_1),
)

IN_SITU_DESCRIPTOR = ConstructBlock(
    records.InSituDescriptor,
    "id" / Equals(Measure("", lambda s: "SITU"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "number_params" / Int32sb,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "parameters" / Sized(REST, Repeat(IN_SITU_PARAMETER, least_size=16)),
)

IN_SITU_DATA = ConstructBlock(
    records.InSituData,
    "id" / Equals(Measure("", lambda s: "ISIT"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "julian_day" / Int16sb,
    "hours" / Int16sb,
    "minutes" / Int16sb,
    "seconds" / Int16sb,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "more" / Sized(REST, ConstructBytes()),
)

SEPARATE_FREQUENCIES = ConstructBlock(
    records.SeparateFrequencies,
    "id" / Equals(Measure("", lambda s: "INDF"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "more" / Sized(REST, ConstructBytes()),
)

MINI_RIMS = ConstructBlock(
    records.MiniRims,
    "id" / Equals(Measure("", lambda s: "MINI"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "command" / Int16sb,
    "status" / Int16sb,
    "temperature" / Float32b,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "x_axis_gyro" / Numbers(Array(">f4", count=Measure("128", lambda s: 128))),
    "y_axis_gyro" / Numbers(Array(">f4", count=Measure("128", lambda s: 128))),
    "z_axis_gyro" / Numbers(Array(">f4", count=Measure("128", lambda s: 128))),
    "xr_axis_gyro" / Numbers(Array(">f4", count=Measure("128", lambda s: 128))),
    "x_axis_vel" / Numbers(Array(">f4", count=Measure("128", lambda s: 128))),
    "y_axis_vel" / Numbers(Array(">f4", count=Measure("128", lambda s: 128))),
    "z_axis_vel" / Numbers(Array(">f4", count=Measure("128", lambda s: 128))),
    "x_axis_pos" / Numbers(Array(">f4", count=Measure("128", lambda s: 128))),
    "more" / Sized(REST, ConstructBytes()),
)

NAVIGATION_DESCRIPTOR = ConstructBlock(
    records.NavigationDescriptor,
    "id" / Equals(Measure("", lambda s: "NDDS"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "ins_flag" / Int16sb,
    "gps_flag" / Int16sb,
    "minirims_flag" / Int16sb,
    "kalman_flag" / Int16sb,
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "more" / Sized(REST, ConstructBytes()),
)

TIME_SERIES = ConstructBlock(
    records.TimeSeries,
    "id" / Equals(Measure("", lambda s: "TIME"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "more" / Sized(REST, ConstructBytes()),
)

WAVEFORM = ConstructBlock(
    records.Waveform,
    "id" / Equals(Measure("", lambda s: "WAVE"), ConstructText(4, _CHARSET_1)),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    "ps_file_name" / ConstructText(16, _CHARSET_1),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "num_chips" / Numbers(Array(">i2", count=Measure("6", lambda s: 6))),
    "blank_chip" / Numbers(Array(">u1", count=Measure("256", lambda s: 256))),
    "repeat_seq" / Float32b,
    "repeat_seq_dwel" / Int16sb,
    "total_pcp" / Int16sb,
    "chip_offset" / Numbers(Array(">i2", count=Measure("6", lambda s: 6))),
    "chip_width" / Numbers(Array(">i2", count=Measure("6", lambda s: 6))),
    "ur_pcp" / Float32b,
    "uv_pcp" / Float32b,
    "num_gates" / Numbers(Array(">i2", count=Measure("6", lambda s: 6))),
    "gate_dist1" / Numbers(Array(">i2", count=Measure("2", lambda s: 2))),
    "gate_dist2" / Numbers(Array(">i2", count=Measure("2", lambda s: 2))),
    "gate_dist3" / Numbers(Array(">i2", count=Measure("2", lambda s: 2))),
    "gate_dist4" / Numbers(Array(">i2", count=Measure("2", lambda s: 2))),
    "gate_dist5" / Numbers(Array(">i2", count=Measure("2", lambda s: 2))),
    "more" / Sized(REST, ConstructBytes()),
)

LATER_DESCRIPTOR = ConstructBlock(
    records.LaterDescriptor,
    "id" / ConstructText(4, _CHARSET_1),
    "nbytes" / Recomputed("nbytes", Int32sb, ">i4"),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    "content" / Sized(REST, ConstructBytes()),
)

FILE = ConstructBlock(
    records.File,
    Endian("big"),
    "opening" / Repeat(
        Switch(
            Pick(
                "block",
                lambda s: s.peek("S4", 0),
                {
                    "COMM": COMMENT,
                    "SSWB": SUPER_SWEEP,
                    "VOLD": VOLUME_DESCRIPTOR,
                    "CFAC": CORRECTIONS,
                    "CELV": CELL_VECTOR,
                    "CSFD": CELL_SPACING,
                },
                default=UNKNOWN_BLOCK,
                looks_ahead=True,
            )
        ),
        least_size=8,
        proceeds=lambda s: s.remaining > 0
        and s.peek("S4", 0) not in ("RADD", "LIDR", "PARM", "SWIB", "RYIB"),
    ),
    "radars" / Repeat(RADAR, least_size=144, proceeds=lambda s: s.peek("S4", 0) == "RADD"),
    "lidars" / Repeat(LIDAR, least_size=148, proceeds=lambda s: s.peek("S4", 0) == "LIDR"),
    "before_parameters" / Repeat(
        Switch(
            Pick(
                "block",
                lambda s: s.peek("S4", 0),
                {
                    "COMM": COMMENT,
                    "SSWB": SUPER_SWEEP,
                    "VOLD": VOLUME_DESCRIPTOR,
                    "CFAC": CORRECTIONS,
                    "CELV": CELL_VECTOR,
                    "CSFD": CELL_SPACING,
                },
                default=UNKNOWN_BLOCK,
                looks_ahead=True,
            )
        ),
        least_size=8,
        proceeds=lambda s: s.remaining > 0 and s.peek("S4", 0) not in ("PARM", "SWIB", "RYIB"),
    ),
    "parameters" / Repeat(PARAMETER, least_size=104, proceeds=lambda s: s.peek("S4", 0) == "PARM"),
    "blocks" / Sized(
        REST,
        Repeat(
            Switch(
                Pick(
                    "block",
                    lambda s: s.peek("S4", 0),
                    {
                        "RDAT": With(
                            FIELD_DATA,
                            {
                                "parameters": lambda s: s.this.parameters,
                                "offsets": lambda s: [
                                    functions.stated_offset(s, own.extensions)
                                    for own in s.this.parameters
                                ],
                                "compression": lambda s: max(
                                    sum([own.data_compress for own in s.this.radars]),
                                    sum([own.data_compress for own in s.this.lidars]),
                                ),
                            },
                        ),
                        "QDAT": With(
                            FIELD_DATA,
                            {
                                "parameters": lambda s: s.this.parameters,
                                "offsets": lambda s: [
                                    functions.stated_offset(s, own.extensions)
                                    for own in s.this.parameters
                                ],
                                "compression": lambda s: max(
                                    sum([own.data_compress for own in s.this.radars]),
                                    sum([own.data_compress for own in s.this.lidars]),
                                ),
                            },
                        ),
                        "RYIB": RAY,
                        "ASIB": PLATFORM,
                        "SWIB": SWEEP_INFO,
                        "COMM": COMMENT,
                        "CFAC": CORRECTIONS,
                        "CELV": CELL_VECTOR,
                        "CSFD": CELL_SPACING,
                        "XSTF": EXTRA_STUFF,
                        "NULL": END_OF_RAYS,
                        "RKTB": ROTATION_TABLE,
                        "SEDS": EDIT_HISTORY,
                        "FRAD": RADAR_STATUS,
                        "FRIB": FIELD_RADAR,
                        "FLIB": FIELD_LIDAR,
                        "SITU": IN_SITU_DESCRIPTOR,
                        "ISIT": IN_SITU_DATA,
                        "INDF": SEPARATE_FREQUENCIES,
                        "MINI": MINI_RIMS,
                        "NDDS": NAVIGATION_DESCRIPTOR,
                        "TIME": TIME_SERIES,
                        "WAVE": WAVEFORM,
                        "RADD": LATER_DESCRIPTOR,
                        "LIDR": LATER_DESCRIPTOR,
                        "PARM": LATER_DESCRIPTOR,
                    },
                    default=UNKNOWN_BLOCK,
                    looks_ahead=True,
                )
            ),
            least_size=8,
            padded=True,
            tail="trailing",
            last=lambda s: s.peek("S4", 0) in ("NULL", "RKTB", "SEDS"),
        ),
    ),
)


def _swapped() -> Any:
    from .constructs_swapped import ROOT

    return ROOT


ROOT = File(
    FILE,
    orders=ByteOrders(
        "big",
        "little",
        lambda s: s.peek("S4", 0) in ("SSWB", "COMM", "VOLD")
        and (s.peek(">i4", 4) >= 8 and s.peek(">i4", 4) < 65536)
        and (s.peek(">i4", 4) % 256 != 0 or s.peek(">u1", s.peek(">i4", 4)) >= 65),
        lambda s: s.peek("S4", 0) in ("SSWB", "COMM", "VOLD")
        and (s.peek("<i4", 4) >= 8 and s.peek("<i4", 4) < 65536)
        and (s.peek("<i4", 4) % 256 != 0 or s.peek("<u1", s.peek("<i4", 4)) >= 65),
        _swapped,
    ),
)
