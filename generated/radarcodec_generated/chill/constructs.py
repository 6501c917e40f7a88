# Generated from the chill spec by `radarcodec generate`. Do not edit.
"""The construct parser and builder. `ROOT` is a whole file. A block's parameters and the reader's
options are keywords of `parse` and `build`.
"""

from __future__ import annotations

from construct import Int8ul, Int16sb, Int16sl, Int16ub, Int16ul, Int32ub, Int32ul

from radarcodec.runtime.for_binary import (
    REST,
    Area,
    Array,
    Charset,
    ConstructBlock,
    ConstructBytes,
    ConstructText,
    Equals,
    Extent,
    File,
    IfRoom,
    Let,
    Measure,
    Numbers,
    Pick,
    Placed,
    Placement,
    Recomputed,
    Repeat,
    Sized,
    Switch,
    When,
    With,
    among,
    choose,
    exactly,
    quotient,
    smaller,
)

from . import functions, records

_CHARSET_1 = Charset(("utf-8",), b"\x00")
_CHARSET_2 = Charset(("utf-8",), b" ")
_OPTIONS = {"variant": "auto"}

HOUSEKEEPING = ConstructBlock(
    records.Housekeeping,
    "azimuth" / Int16sl,
    "elevation" / Int16sl,
    "ray_number" / Int16ul,
    "hour" / Int16sl,
    "minute" / Int16sl,
    "second" / Int16sl,
    "tenths" / Int16sl,
    "antenna_status" / Int16ul,
    "year" / Int16sl,
    "month" / Int16sl,
    "day" / Int16sl,
    "volume_number" / Int16sl,
    "sweep_number" / Int16sl,
    "programmed_azimuth" / IfRoom(Int16sl, 2),
    "programmed_elevation" / IfRoom(Int16sl, 2, after="programmed_azimuth"),
    "clockwise_limit" / IfRoom(Int16sl, 2, after="programmed_elevation"),
    "anticlockwise_limit" / IfRoom(Int16sl, 2, after="clockwise_limit"),
    "prt" / IfRoom(Int16sl, 2, after="anticlockwise_limit"),
    "sweep_rate" / IfRoom(Int16sl, 2, after="prt"),
    "hits" / IfRoom(Int16sl, 2, after="sweep_rate"),
    "scan_mode" / IfRoom(Int16sl, 2, after="hits"),
    "pulse_length" / IfRoom(Int16sl, 2, after="scan_mode"),
    "gate_spacing" / IfRoom(Int16sl, 2, after="pulse_length"),
    "transmit_gate" / IfRoom(Int16sl, 2, after="gate_spacing"),
    "maximum_top" / IfRoom(Int16sl, 2, after="transmit_gate"),
    "elevation_up" / IfRoom(Int16sl, 2, after="maximum_top"),
    "elevation_down" / IfRoom(Int16sl, 2, after="elevation_up"),
    "bypass" / IfRoom(Int8ul, 1, after="elevation_down"),
    "step_optimizer" / IfRoom(Int8ul, 1, after="bypass"),
    "optimizer_range" / IfRoom(Int16sl, 2, after="step_optimizer"),
    "optimizer_height" / IfRoom(Int16sl, 2, after="optimizer_range"),
    "optimizer_resolution" / IfRoom(Int16sl, 2, after="optimizer_height"),
    "filtered_gates" / IfRoom(Int16sl, 2, after="optimizer_resolution"),
    "filter_number" / IfRoom(Int16sl, 2, after="filtered_gates"),
    "nyquist_velocity" / IfRoom(Int16sl, 2, after="filter_number"),
    "quality" / IfRoom(Int16sl, 2, after="nyquist_velocity"),
    "spare" / IfRoom(Int16sl, 2, after="quality"),
    "segment_name" / IfRoom(ConstructText(8, _CHARSET_1), 8, after="spare"),
    "program_name" / IfRoom(ConstructText(8, _CHARSET_1), 8, after="segment_name"),
    "polarization_sequence" / IfRoom(ConstructText(8, _CHARSET_1), 8, after="program_name"),
    "extra" / Sized(REST, ConstructBytes()),
    options=_OPTIONS,
)

HOUSEKEEPING_1992 = ConstructBlock(
    records.Housekeeping1992,
    "azimuth" / Int16sl,
    "elevation" / Int16sl,
    "ray_number" / Int16ul,
    "hour" / Int16sl,
    "minute" / Int16sl,
    "second" / Int16sl,
    "tenths" / Int16sl,
    "antenna_status" / Int16ul,
    "year" / Int16sl,
    "month" / Int16sl,
    "day" / Int16sl,
    "volume_number" / Int16sl,
    "sweep_number" / Int16sl,
    "programmed_azimuth" / IfRoom(Int16sl, 2),
    "programmed_elevation" / IfRoom(Int16sl, 2, after="programmed_azimuth"),
    "clockwise_limit" / IfRoom(Int16sl, 2, after="programmed_elevation"),
    "anticlockwise_limit" / IfRoom(Int16sl, 2, after="clockwise_limit"),
    "prt" / IfRoom(Int16sl, 2, after="anticlockwise_limit"),
    "sweep_rate" / IfRoom(Int16sl, 2, after="prt"),
    "hits" / IfRoom(Int16sl, 2, after="sweep_rate"),
    "scan_mode" / IfRoom(Int16sl, 2, after="hits"),
    "pulse_length" / IfRoom(Int16sl, 2, after="scan_mode"),
    "gate_spacing" / IfRoom(Int16sl, 2, after="pulse_length"),
    "transmit_gate" / IfRoom(Int16sl, 2, after="gate_spacing"),
    "transmit_power" / IfRoom(Int16sl, 2, after="transmit_gate"),
    "maximum_top" / IfRoom(Int16sl, 2, after="transmit_power"),
    "elevation_down" / IfRoom(Int16sl, 2, after="maximum_top"),
    "elevation_up" / IfRoom(Int16sl, 2, after="elevation_down"),
    "step_optimizer" / IfRoom(Int8ul, 1, after="elevation_up"),
    "bypass" / IfRoom(Int8ul, 1, after="step_optimizer"),
    "optimizer_range" / IfRoom(Int16sl, 2, after="bypass"),
    "optimizer_height" / IfRoom(Int16sl, 2, after="optimizer_range"),
    "optimizer_resolution" / IfRoom(Int16sl, 2, after="optimizer_height"),
    "filtered_gates" / IfRoom(Int16sl, 2, after="optimizer_resolution"),
    "filter_number" / IfRoom(Int16sl, 2, after="filtered_gates"),
    "nyquist_velocity" / IfRoom(Int16sl, 2, after="filter_number"),
    "quality" / IfRoom(Int16sl, 2, after="nyquist_velocity"),
    "spare" / IfRoom(Int16sl, 2, after="quality"),
    "segment_name" / IfRoom(ConstructText(8, _CHARSET_1), 8, after="spare"),
    "program_name" / IfRoom(ConstructText(8, _CHARSET_1), 8, after="segment_name"),
    "polarization_sequence" / IfRoom(ConstructText(8, _CHARSET_1), 8, after="program_name"),
    "extra" / Sized(REST, ConstructBytes()),
    options=_OPTIONS,
)

POWER_1986 = ConstructBlock(
    records.Power1986,
    "code" / ConstructText(2, _CHARSET_1),
    "words" / Recomputed("words", Int16ul, "<u2"),
    "threshold" / Int16sl,
    "map_number" / Int16sl,
    "maps" / ConstructBytes(8),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    "gates" / Numbers(
        Array("<u1", count=Measure("min(remaining, 512)", lambda s: smaller(s.remaining, 512)))
    ),
    "padding" / Sized(REST, ConstructBytes(align=2)),
    options=_OPTIONS,
)

POWER_HEADER = ConstructBlock(
    records.PowerHeader,
    "format" / Int16sl,
    "threshold" / Int16sl,
    "first_gate" / Int16sl,
    "token" / IfRoom(Int16sl, 2),
    "maximum_gates" / IfRoom(Int16sl, 2, after="token"),
    "transmit_gate" / IfRoom(Int16sl, 2, after="maximum_gates"),
    "range_averaging" / IfRoom(Int8ul, 1, after="transmit_gate"),
    "processor_mode" / IfRoom(Int8ul, 1, after="range_averaging"),
    "resolution" / IfRoom(Int16sl, 2, after="processor_mode"),
    "extra" / Sized(REST, ConstructBytes()),
    options=_OPTIONS,
)

POWER = ConstructBlock(
    records.Power,
    "code" / ConstructText(2, _CHARSET_1),
    "words" / Recomputed("words", Int16ul, "<u2"),
    "gate_count" / Recomputed("gate_count", Int16sl, "<i2"),
    "header_words" / Recomputed("header_words", Int16sl, "<i2"),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    "header" / Sized(
        Measure(
            "header_words * 2 - here",
            lambda s: s.this.header_words * 2 - s.here,
            sets={"header_words": lambda s, measured: exactly(s.here, 2)},
        ),
        POWER_HEADER,
    ),
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "gate_count - header.first_gate",
                lambda s: s.this.gate_count - s.this.header.first_gate,
                sets={"gate_count": lambda s, measured: s.this.header.first_gate + measured},
            ),
        )
    ),
    "padding" / Sized(REST, ConstructBytes(align=2)),
    options=_OPTIONS,
)

ZDR_HEADER = ConstructBlock(
    records.ZdrHeader,
    "format" / Int16sl,
    "first_gate" / Int16sl,
    "offset" / IfRoom(Int16sl, 2),
    "scale" / IfRoom(Int16sl, 2, after="offset"),
    "extra" / Sized(REST, ConstructBytes()),
    options=_OPTIONS,
)

ZDR = ConstructBlock(
    records.Zdr,
    "code" / ConstructText(2, _CHARSET_1),
    "words" / Recomputed("words", Int16ul, "<u2"),
    "gate_count" / Recomputed("gate_count", Int16sl, "<i2"),
    "header_words" / Recomputed("header_words", Int16sl, "<i2"),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    "header" / Sized(
        Measure(
            "header_words * 2 - here",
            lambda s: s.this.header_words * 2 - s.here,
            sets={"header_words": lambda s, measured: exactly(s.here, 2)},
        ),
        ZDR_HEADER,
    ),
    "gates" / Numbers(
        Array(
            "<i1",
            count=Measure(
                "gate_count - header.first_gate",
                lambda s: s.this.gate_count - s.this.header.first_gate,
                sets={"gate_count": lambda s, measured: s.this.header.first_gate + measured},
            ),
        )
    ),
    "padding" / Sized(REST, ConstructBytes(align=2)),
    options=_OPTIONS,
)

CORRELATION_HEADER = ConstructBlock(
    records.CorrelationHeader,
    "format" / Int16sl,
    "first_gate" / Int16sl,
    "extra" / Sized(REST, ConstructBytes()),
    options=_OPTIONS,
)

CORRELATION = ConstructBlock(
    records.Correlation,
    "code" / ConstructText(2, _CHARSET_1),
    "words" / Recomputed("words", Int16ul, "<u2"),
    "gate_count" / Recomputed("gate_count", Int16sl, "<i2"),
    "header_words" / Recomputed("header_words", Int16sl, "<i2"),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    "header" / Sized(
        Measure(
            "header_words * 2 - here",
            lambda s: s.this.header_words * 2 - s.here,
            sets={"header_words": lambda s, measured: exactly(s.here, 2)},
        ),
        CORRELATION_HEADER,
    ),
    Let(
        "per_gate",
        lambda s: choose(
            (s.remaining >= 8 * (s.this.gate_count - s.this.header.first_gate))
            & (8 * (s.this.gate_count - s.this.header.first_gate) > 0),
            4,
            2,
        ),
    ),
    "gates" / Numbers(
        Array(
            "<u2",
            count=Measure(
                "gate_count - header.first_gate",
                lambda s: s.this.gate_count - s.this.header.first_gate,
                sets={"gate_count": lambda s, measured: s.this.header.first_gate + measured},
            ),
            shape=lambda s: [s.args["per_gate"]],
        )
    ),
    "padding" / Sized(REST, ConstructBytes()),
    options=_OPTIONS,
)

DOPPLER_HEADER = ConstructBlock(
    records.DopplerHeader,
    "format" / Int16sl,
    "first_gate" / Int16sl,
    "prt" / IfRoom(Int16sl, 2),
    "extra" / Sized(REST, ConstructBytes()),
    options=_OPTIONS,
)

VELOCITY = ConstructBlock(
    records.Velocity,
    "code" / ConstructText(2, _CHARSET_1),
    "words" / Recomputed("words", Int16ul, "<u2"),
    "gate_count" / Recomputed("gate_count", Int16sl, "<i2"),
    "header_words" / Recomputed("header_words", Int16sl, "<i2"),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    "header" / Sized(
        Measure(
            "header_words * 2 - here",
            lambda s: s.this.header_words * 2 - s.here,
            sets={"header_words": lambda s, measured: exactly(s.here, 2)},
        ),
        DOPPLER_HEADER,
    ),
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "gate_count - header.first_gate",
                lambda s: s.this.gate_count - s.this.header.first_gate,
                sets={"gate_count": lambda s, measured: s.this.header.first_gate + measured},
            ),
        )
    ),
    "padding" / Sized(REST, ConstructBytes(align=2)),
    options=_OPTIONS,
)

WIDTH = ConstructBlock(
    records.Width,
    "code" / ConstructText(2, _CHARSET_1),
    "words" / Recomputed("words", Int16ul, "<u2"),
    "gate_count" / Recomputed("gate_count", Int16sl, "<i2"),
    "header_words" / Recomputed("header_words", Int16sl, "<i2"),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    "header" / Sized(
        Measure(
            "header_words * 2 - here",
            lambda s: s.this.header_words * 2 - s.here,
            sets={"header_words": lambda s, measured: exactly(s.here, 2)},
        ),
        DOPPLER_HEADER,
    ),
    "gates" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "gate_count - header.first_gate",
                lambda s: s.this.gate_count - s.this.header.first_gate,
                sets={"gate_count": lambda s, measured: s.this.header.first_gate + measured},
            ),
        )
    ),
    "padding" / Sized(REST, ConstructBytes(align=2)),
    options=_OPTIONS,
)

AIRCRAFT = ConstructBlock(
    records.Aircraft,
    "name" / ConstructText(8, _CHARSET_2),
    "x" / Int16sl,
    "y" / Int16sl,
    "altitude" / Int16sl,
    "transponder" / When(lambda s: s.args["has_code"] == 1, Int16sl),
    options=_OPTIONS,
)

AIRCRAFT_POSITIONS = ConstructBlock(
    records.AircraftPositions,
    "code" / ConstructText(2, _CHARSET_1),
    "words" / Recomputed("words", Int16ul, "<u2"),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    Let("has_code", lambda s: choose(s.this.words == 26, 1, 0)),
    "aircraft" / Repeat(
        With(AIRCRAFT, {"has_code": lambda s: s.args["has_code"]}),
        least_size=14,
        count=Measure(
            "min(remaining // (14 + 2 * has_code), 3)",
            lambda s: smaller(quotient(s.remaining, 14 + 2 * s.args["has_code"]), 3),
        ),
    ),
    "extra" / Sized(REST, ConstructBytes()),
    options=_OPTIONS,
)

TIME_SERIES = ConstructBlock(
    records.TimeSeries,
    "code" / ConstructText(2, _CHARSET_1),
    "words" / Recomputed("words", Int16ul, "<u2"),
    "first_delay" / Int16sl,
    "spacing" / Int16sl,
    "gate_count" / Int16sl,
    "sample_count" / Recomputed("sample_count", Int16sl, "<i2"),
    "sample_size" / Int16sl,
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    "samples" / Numbers(
        Array(
            Pick("sample_size", lambda s: s.this.sample_size, {4: "<u2", 8: "<f4"}),
            count=Measure(
                "sample_count",
                lambda s: s.this.sample_count,
                sets={"sample_count": lambda s, measured: measured},
            ),
            shape=lambda s: [2],
        )
    ),
    "padding" / Sized(REST, ConstructBytes(align=2)),
    options=_OPTIONS,
)

UNKNOWN_FIELD = ConstructBlock(
    records.UnknownField,
    "code" / ConstructText(2, _CHARSET_1),
    "words" / Recomputed("words", Int16ul, "<u2"),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    "content" / Sized(REST, ConstructBytes()),
    options=_OPTIONS,
)

RAY = ConstructBlock(
    records.Ray,
    "code" / ConstructText(2, _CHARSET_1),
    "words" / Recomputed("words", Int16ul, "<u2"),
    "housekeeping_words" / Recomputed("housekeeping_words", Int16sl, "<i2"),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    "housekeeping" / Sized(
        Measure(
            "housekeeping_words * 2",
            lambda s: s.this.housekeeping_words * 2,
            sets={"housekeeping_words": lambda s, measured: exactly(measured, 2)},
        ),
        Switch(
            Pick(
                (
                    "variant == '1992' or variant == 'auto' and remaining >= 70 and peek(i16, 66) "
                    "< 256 and (peek(i16, 68) >= 256 or remaining == 98 and peek(i16, 68) != 0)"
                ),
                lambda s: (s.option("variant") == "1992")
                | (
                    (s.option("variant") == "auto")
                    & (s.remaining >= 70)
                    & (s.peek("<i2", 66) < 256)
                    & (
                        (s.peek("<i2", 68) >= 256)
                        | ((s.remaining == 98) & (s.peek("<i2", 68) != 0))
                    )
                ),
                {False: HOUSEKEEPING, True: HOUSEKEEPING_1992},
                looks_ahead=True,
            )
        ),
    ),
    "fields" / Sized(
        REST,
        Repeat(
            Switch(
                Pick(
                    "peek(char2, 0)",
                    lambda s: s.peek("S2", 0),
                    {
                        "DM": POWER_1986,
                        "IP": POWER,
                        "DR": ZDR,
                        "R1": CORRELATION,
                        "R2": CORRELATION,
                        "VE": VELOCITY,
                        "W1": WIDTH,
                        "W2": WIDTH,
                        "AP": AIRCRAFT_POSITIONS,
                        "TS": TIME_SERIES,
                    },
                    default=UNKNOWN_FIELD,
                    looks_ahead=True,
                )
            ),
            least_size=4,
            padded=True,
            tail="padding",
        ),
    ),
    options=_OPTIONS,
)

MANDATORY_HEADER = ConstructBlock(
    records.MandatoryHeader,
    "record_number" / Int16sb,
    "volume_number" / Int16sb,
    "ray_number" / Int16sb,
    "record_in_ray" / Int16sb,
    "sweep_number" / Int16sb,
    "radar_name" / ConstructText(8, _CHARSET_2),
    "site_name" / ConstructText(8, _CHARSET_2),
    "latitude_degrees" / Int16sb,
    "latitude_minutes" / Int16sb,
    "latitude_seconds" / Int16sb,
    "longitude_degrees" / Int16sb,
    "longitude_minutes" / Int16sb,
    "longitude_seconds" / Int16sb,
    "altitude" / Int16sb,
    "year" / Int16sb,
    "month" / Int16sb,
    "day" / Int16sb,
    "hour" / Int16sb,
    "minute" / Int16sb,
    "second" / Int16sb,
    "time_zone" / ConstructText(2, _CHARSET_2),
    "azimuth" / Int16sb,
    "elevation" / Int16sb,
    "sweep_mode" / Int16sb,
    "fixed_angle" / Int16sb,
    "sweep_rate" / Int16sb,
    "written_year" / Int16sb,
    "written_month" / Int16sb,
    "written_day" / Int16sb,
    "written_by" / ConstructText(8, _CHARSET_2),
    "missing_value" / Int16sb,
    options=_OPTIONS,
)

OPTIONAL_HEADER = ConstructBlock(
    records.OptionalHeader,
    "project_name" / IfRoom(ConstructText(8, _CHARSET_2), 8),
    "baseline_azimuth" / IfRoom(Int16sb, 2, after="project_name"),
    "baseline_elevation" / IfRoom(Int16sb, 2, after="baseline_azimuth"),
    "volume_hour" / IfRoom(Int16sb, 2, after="baseline_elevation"),
    "volume_minute" / IfRoom(Int16sb, 2, after="volume_hour"),
    "volume_second" / IfRoom(Int16sb, 2, after="volume_minute"),
    "tape_name" / IfRoom(ConstructText(8, _CHARSET_2), 8, after="volume_second"),
    "gate_geometry" / IfRoom(Int16sb, 2, after="tape_name"),
    "extra" / Sized(REST, ConstructBytes()),
    options=_OPTIONS,
)

VELOCITY_WORDS = ConstructBlock(
    records.VelocityWords,
    "nyquist" / IfRoom(Int16sb, 2),
    "flag" / IfRoom(ConstructText(2, _CHARSET_2), 2, after="nyquist"),
    "extra" / Sized(REST, ConstructBytes()),
    options=_OPTIONS,
)

POWER_WORDS = ConstructBlock(
    records.PowerWords,
    "radar_constant" / IfRoom(Int16sb, 2),
    "noise_power" / IfRoom(Int16sb, 2, after="radar_constant"),
    "receiver_gain" / IfRoom(Int16sb, 2, after="noise_power"),
    "peak_power" / IfRoom(Int16sb, 2, after="receiver_gain"),
    "antenna_gain" / IfRoom(Int16sb, 2, after="peak_power"),
    "pulse_length" / IfRoom(Int16sb, 2, after="antenna_gain"),
    "extra" / Sized(REST, ConstructBytes()),
    options=_OPTIONS,
)

OTHER_WORDS = ConstructBlock(
    records.OtherWords,
    "extra" / Sized(REST, ConstructBytes()),
    options=_OPTIONS,
)

FIELD_BODY = ConstructBlock(
    records.FieldBody,
    "data_pointer" / Recomputed("data_pointer", Int16ub, ">u2"),
    "scale" / Int16sb,
    "start_range" / Int16sb,
    "centre_offset" / Int16sb,
    "gate_spacing" / Int16sb,
    "gate_count" / Recomputed("gate_count", Int16sb, ">i2"),
    "gates" / When(
        lambda s: s.this.data_pointer != 0,
        Placed(
            "gates",
            Placement(
                Measure(
                    "(data_pointer - 1) * 2",
                    lambda s: (s.this.data_pointer - 1) * 2,
                    sets={"data_pointer": lambda s, measured: 1 + exactly(measured, 2)},
                ),
                lambda s: "gap",
                gap="after_gates",
            ),
            Numbers(
                Array(
                    ">i2",
                    count=Measure(
                        "gate_count",
                        lambda s: s.this.gate_count,
                        sets={"gate_count": lambda s, measured: measured},
                    ),
                )
            ),
        ),
        companion="after_gates",
    ),
    "sample_depth" / Int16sb,
    "beam_width_h" / Int16sb,
    "beam_width_v" / Int16sb,
    "bandwidth" / Int16sb,
    "polarization" / Int16sb,
    "wavelength" / Int16sb,
    "sample_count" / Int16sb,
    "threshold_field" / ConstructText(2, _CHARSET_2),
    "threshold_value" / Int16sb,
    "threshold_scale" / Int16sb,
    "edit_code" / ConstructText(2, _CHARSET_2),
    "prt" / Int16sb,
    "bits_per_gate" / Int16sb,
    "specific" / Sized(
        REST,
        Switch(
            Pick(
                "flavour",
                lambda s: s.args["flavour"],
                {1: VELOCITY_WORDS, 2: POWER_WORDS},
                default=OTHER_WORDS,
            )
        ),
    ),
    options=_OPTIONS,
)

FIELD = ConstructBlock(
    records.Field,
    "name" / ConstructText(2, _CHARSET_2),
    "pointer" / Recomputed("pointer", Int16ub, ">u2"),
    Let(
        "flavour",
        lambda s: choose(
            among(s.this.name, ("VE", "VR", "VF", "VT", "VP", "VD", "VL", "VS")),
            1,
            choose(s.this.name == "DM", 2, 0),
        ),
    ),
    "body" / Placed(
        "body",
        Placement(
            Measure(
                "(pointer - 1) * 2",
                lambda s: (s.this.pointer - 1) * 2,
                sets={"pointer": lambda s, measured: 1 + exactly(measured, 2)},
            ),
            lambda s: "gap",
        ),
        With(
            FIELD_BODY,
            {"flavour": lambda s: s.args["flavour"], "has_data": lambda s: s.args["has_data"]},
        ),
    ),
    options=_OPTIONS,
)

SWEEP_HEADER = ConstructBlock(
    records.SweepHeader,
    "code" / ConstructText(2, _CHARSET_1),
    "words" / Recomputed("words", Int16ul, "<u2"),
    "optional_pointer" / Recomputed("optional_pointer", Int16ub, ">u2"),
    "local_pointer" / Recomputed("local_pointer", Int16ub, ">u2"),
    "data_pointer" / Recomputed("data_pointer", Int16ub, ">u2"),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    "mandatory" / MANDATORY_HEADER,
    "mandatory_extra" / Sized(
        Measure(
            "(optional_pointer - 1) * 2 - here",
            lambda s: (s.this.optional_pointer - 1) * 2 - s.here,
            sets={"optional_pointer": lambda s, measured: 1 + exactly(s.here, 2)},
        ),
        ConstructBytes(),
    ),
    "optional" / When(
        lambda s: s.this.local_pointer != s.this.optional_pointer,
        Sized(
            Measure(
                "(local_pointer - 1) * 2 - here",
                lambda s: (s.this.local_pointer - 1) * 2 - s.here,
                sets={"local_pointer": lambda s, measured: 1 + exactly(s.here, 2)},
            ),
            OPTIONAL_HEADER,
        ),
    ),
    "local_use" / Sized(
        Measure(
            "(data_pointer - 1) * 2 - here",
            lambda s: (s.this.data_pointer - 1) * 2 - s.here,
            sets={"data_pointer": lambda s, measured: 1 + exactly(s.here, 2)},
        ),
        ConstructBytes(),
    ),
    "fields_in_ray" / Recomputed("fields_in_ray", Int16sb, ">i2"),
    "records_in_ray" / Int16sb,
    "field_count" / Recomputed("field_count", Int16sb, ">i2"),
    Let("has_data", lambda s: choose(s.this.code == "UF", 1, 0)),
    "fields" / Repeat(
        With(FIELD, {"has_data": lambda s: s.args["has_data"]}),
        least_size=4,
        count=Measure(
            "field_count",
            lambda s: s.this.field_count,
            sets={
                "fields_in_ray": lambda s, measured: measured
                if s.this.fields_in_ray == s.this.field_count else s.this.fields_in_ray,
                "field_count": lambda s, measured: measured,
            },
        ),
    ),
    Area("gap", REST),
    options=_OPTIONS,
)

COMMENT = ConstructBlock(
    records.Comment,
    "code" / ConstructText(2, _CHARSET_1),
    "words" / Recomputed("words", Int16ul, "<u2"),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    "text" / Sized(REST, ConstructText(None, _CHARSET_1)),
    "padding" / Sized(REST, ConstructBytes(align=2)),
    options=_OPTIONS,
)

UNKNOWN_RECORD = ConstructBlock(
    records.UnknownRecord,
    "code" / ConstructText(2, _CHARSET_1),
    "words" / Recomputed("words", Int16ul, "<u2"),
    Extent(
        Measure(
            "words * 2",
            lambda s: s.this.words * 2,
            sets={"words": lambda s, measured: exactly(measured, 2)},
        )
    ),
    "content" / Sized(REST, ConstructBytes()),
    options=_OPTIONS,
)

BARE_TAPE = ConstructBlock(
    records.BareTape,
    "records" / Sized(
        REST,
        Repeat(
            Switch(
                Pick(
                    "peek(char2, 0)",
                    lambda s: s.peek("S2", 0),
                    {"CD": RAY, "CU": SWEEP_HEADER, "Cc": COMMENT},
                    default=UNKNOWN_RECORD,
                    looks_ahead=True,
                )
            ),
            least_size=4,
            padded=True,
            tail="trailing",
        ),
    ),
    options=_OPTIONS,
)

FORTRAN_BLOCK = ConstructBlock(
    records.FortranBlock,
    "length" / Recomputed("length", Int32ub, ">u4", limit=lambda s: 16896),
    "records" / Sized(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured}),
        Repeat(
            Switch(
                Pick(
                    "peek(char2, 0)",
                    lambda s: s.peek("S2", 0),
                    {"CD": RAY, "CU": SWEEP_HEADER, "Cc": COMMENT},
                    default=UNKNOWN_RECORD,
                    looks_ahead=True,
                )
            ),
            least_size=4,
            padded=True,
            tail="padding",
        ),
    ),
    "length_again" / Equals(Measure("length", lambda s: s.this.length), Int32ub, "length_again"),
    options=_OPTIONS,
)

FORTRAN_TAPE = ConstructBlock(
    records.FortranTape,
    "blocks" / Sized(REST, Repeat(FORTRAN_BLOCK, least_size=8, padded=True, tail="trailing")),
    options=_OPTIONS,
)

TAPE_MARK = ConstructBlock(records.TapeMark, "mark" / Int32ul, options=_OPTIONS)

SIMH_BLOCK = ConstructBlock(
    records.SimhBlock,
    "length" / Recomputed(
        "length",
        Int32ul,
        "<u4",
        limit=lambda s: 16896 + (s.this.length & 0xFF000000),
    ),
    "records" / Sized(
        Measure(
            "length & 0xFFFFFF",
            lambda s: s.this.length & 0xFFFFFF,
            sets={"length": lambda s, measured: (s.this.length & 0xFF000000) | measured},
        ),
        Repeat(
            Switch(
                Pick(
                    "peek(char2, 0)",
                    lambda s: s.peek("S2", 0),
                    {"CD": RAY, "CU": SWEEP_HEADER, "Cc": COMMENT},
                    default=UNKNOWN_RECORD,
                    looks_ahead=True,
                )
            ),
            least_size=4,
            padded=True,
            tail="padding",
        ),
    ),
    "filler" / Sized(Measure("length % 2", lambda s: s.this.length % 2), ConstructBytes(align=2)),
    "length_again" / Equals(Measure("length", lambda s: s.this.length), Int32ul, "length_again"),
    options=_OPTIONS,
)

SIMH_TAPE = ConstructBlock(
    records.SimhTape,
    "blocks" / Sized(
        REST,
        Repeat(
            Switch(
                Pick(
                    "peek(u32le, 0)",
                    lambda s: s.peek("<u4", 0),
                    {0: TAPE_MARK, 0xFFFFFFFE: TAPE_MARK, 0xFFFFFFFF: TAPE_MARK},
                    default=SIMH_BLOCK,
                    looks_ahead=True,
                )
            ),
            least_size=4,
            tail="trailing",
        ),
    ),
    options=_OPTIONS,
)

SHORT_BLOCK = ConstructBlock(
    records.ShortBlock,
    "length" / Recomputed("length", Int16ub, ">u2", limit=lambda s: 16896),
    "records" / Sized(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured}),
        Repeat(
            Switch(
                Pick(
                    "peek(char2, 0)",
                    lambda s: s.peek("S2", 0),
                    {"CD": RAY, "CU": SWEEP_HEADER, "Cc": COMMENT},
                    default=UNKNOWN_RECORD,
                    looks_ahead=True,
                )
            ),
            least_size=4,
            padded=True,
            tail="padding",
        ),
    ),
    "length_again" / Equals(Measure("length", lambda s: s.this.length), Int16ub, "length_again"),
    options=_OPTIONS,
)

SHORT_TAPE = ConstructBlock(
    records.ShortTape,
    "blocks" / Sized(REST, Repeat(SHORT_BLOCK, least_size=4, padded=True, tail="trailing")),
    options=_OPTIONS,
)

SHORT_LITTLE_BLOCK = ConstructBlock(
    records.ShortLittleBlock,
    "length" / Recomputed("length", Int16ul, "<u2", limit=lambda s: 16896),
    "records" / Sized(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured}),
        Repeat(
            Switch(
                Pick(
                    "peek(char2, 0)",
                    lambda s: s.peek("S2", 0),
                    {"CD": RAY, "CU": SWEEP_HEADER, "Cc": COMMENT},
                    default=UNKNOWN_RECORD,
                    looks_ahead=True,
                )
            ),
            least_size=4,
            padded=True,
            tail="padding",
        ),
    ),
    "length_again" / Equals(Measure("length", lambda s: s.this.length), Int16ul, "length_again"),
    options=_OPTIONS,
)

SHORT_LITTLE_TAPE = ConstructBlock(
    records.ShortLittleTape,
    "blocks" / Sized(REST, Repeat(SHORT_LITTLE_BLOCK, least_size=4, padded=True, tail="trailing")),
    options=_OPTIONS,
)

ROOT = File(
    Switch(
        Pick(
            "framing",
            lambda s: "bare"
            if functions.starts_record(s, 0)
            and not functions.starts_record(s, 2)
            and not functions.starts_record(s, 4)
            else "fortran"
            if functions.counts_match(s, s.peek(">u4", 0), s.peek(">u4", 4 + s.peek(">u4", 0)))
            else "simh"
            if functions.counts_match(
                s,
                s.peek("<u4", 0),
                s.peek("<u4", 4 + functions.even(s, s.peek("<u4", 0) & 0xFFFFFF)),
            )
            else "short"
            if functions.starts_record(s, 2)
            and functions.counts_match(s, s.peek(">u2", 0), s.peek(">u2", 2 + s.peek(">u2", 0)))
            else "short_little"
            if functions.starts_record(s, 2)
            and functions.counts_match(s, s.peek("<u2", 0), s.peek("<u2", 2 + s.peek("<u2", 0)))
            else "bare"
            if functions.starts_record(s, 0) else "short"
            if functions.starts_record(s, 2) else "fortran"
            if functions.starts_record(s, 4) and s.peek(">u4", 0) < s.peek("<u4", 0) else "simh"
            if functions.starts_record(s, 4) or s.peek("<u4", 0) in (0, 0xFFFFFFFE, 0xFFFFFFFF)
            else "bare",
            {
                "bare": BARE_TAPE,
                "fortran": FORTRAN_TAPE,
                "simh": SIMH_TAPE,
                "short": SHORT_TAPE,
                "short_little": SHORT_LITTLE_TAPE,
            },
            looks_ahead=True,
        )
    ),
    options=_OPTIONS,
)
