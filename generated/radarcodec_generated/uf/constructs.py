# Generated from the uf spec by `radarcodec generate`. Do not edit.
"""The construct parser and builder. `ROOT` is a whole file. A block's parameters and the reader's
options are keywords of `parse` and `build`.
"""

from __future__ import annotations

from typing import Any

from construct import Int16sb, Int16ub, Int16ul, Int32ub, Int32ul

from radarcodec.runtime.for_binary import (
    REST,
    Area,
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
)

from . import functions, functions_swapped, records

_CHARSET_1 = Charset(("utf-8",), b" ")
_CHARSET_2 = Charset(("utf-8",), b"\x00")

MANDATORY_HEADER = ConstructBlock(
    records.MandatoryHeader,
    "record_number" / Int16sb,
    "volume_number" / Int16sb,
    "ray_number" / Int16sb,
    "record_in_ray" / Int16sb,
    "sweep_number" / Int16sb,
    "radar_name" / ConstructText(8, _CHARSET_1),
    "site_name" / ConstructText(8, _CHARSET_1),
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
    "time_zone" / ConstructText(2, _CHARSET_1),
    "azimuth" / Int16sb,
    "elevation" / Int16sb,
    "sweep_mode" / Int16sb,
    "fixed_angle" / Int16sb,
    "sweep_rate" / Int16sb,
    "written_year" / Int16sb,
    "written_month" / Int16sb,
    "written_day" / Int16sb,
    "written_by" / ConstructText(8, _CHARSET_1),
    "missing_value" / Int16sb,
)

OPTIONAL_HEADER = ConstructBlock(
    records.OptionalHeader,
    "project_name" / IfRoom(ConstructText(8, _CHARSET_1), 8),
    "baseline_azimuth" / IfRoom(Int16sb, 2, after="project_name"),
    "baseline_elevation" / IfRoom(Int16sb, 2, after="baseline_azimuth"),
    "volume_hour" / IfRoom(Int16sb, 2, after="baseline_elevation"),
    "volume_minute" / IfRoom(Int16sb, 2, after="volume_hour"),
    "volume_second" / IfRoom(Int16sb, 2, after="volume_minute"),
    "tape_name" / IfRoom(ConstructText(8, _CHARSET_1), 8, after="volume_second"),
    "gate_geometry" / IfRoom(Int16sb, 2, after="tape_name"),
    "extra" / Sized(REST, ConstructBytes()),
)

VELOCITY_WORDS = ConstructBlock(
    records.VelocityWords,
    "nyquist" / IfRoom(Int16sb, 2),
    "flag" / IfRoom(ConstructText(2, _CHARSET_1), 2, after="nyquist"),
    "extra" / Sized(REST, ConstructBytes()),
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
)

OTHER_WORDS = ConstructBlock(records.OtherWords, "extra" / Sized(REST, ConstructBytes()))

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
    "threshold_field" / ConstructText(2, _CHARSET_1),
    "threshold_value" / Int16sb,
    "threshold_scale" / Int16sb,
    "edit_code" / ConstructText(2, _CHARSET_1),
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
)

FIELD = ConstructBlock(
    records.Field,
    "name" / ConstructText(2, _CHARSET_1),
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
)

UF_RECORD = ConstructBlock(
    records.UfRecord,
    "code" / ConstructText(2, _CHARSET_2),
    "words" / Recomputed("words", Int16ub, ">u2"),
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
)

BARE_TAPE = ConstructBlock(
    records.BareTape,
    Endian("big"),
    "records" / Sized(
        REST,
        Repeat(
            Switch(
                Pick("record type", lambda s: s.peek("S2", 0), {"UF": UF_RECORD}, looks_ahead=True)
            ),
            least_size=96,
            padded=True,
            tail="trailing",
        ),
    ),
)

FORTRAN_BLOCK = ConstructBlock(
    records.FortranBlock,
    "length" / Recomputed("length", Int32ub, ">u4", limit=lambda s: 0x1FFFE),
    "records" / Sized(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured}),
        Repeat(
            Switch(
                Pick("record type", lambda s: s.peek("S2", 0), {"UF": UF_RECORD}, looks_ahead=True)
            ),
            least_size=96,
            padded=True,
            tail="padding",
        ),
    ),
    "length_again" / Equals(Measure("length", lambda s: s.this.length), Int32ub, "length_again"),
)

FORTRAN_TAPE = ConstructBlock(
    records.FortranTape,
    Endian("big"),
    "blocks" / Sized(REST, Repeat(FORTRAN_BLOCK, least_size=8, padded=True, tail="trailing")),
)

TAPE_MARK = ConstructBlock(records.TapeMark, "mark" / Int32ul)

SIMH_BLOCK = ConstructBlock(
    records.SimhBlock,
    "length" / Recomputed(
        "length",
        Int32ul,
        "<u4",
        limit=lambda s: 0x1FFFE + (s.this.length & 0xFF000000),
    ),
    "records" / Sized(
        Measure(
            "length & 0xFFFFFF",
            lambda s: s.this.length & 0xFFFFFF,
            sets={"length": lambda s, measured: (s.this.length & 0xFF000000) | measured},
        ),
        Repeat(
            Switch(
                Pick("record type", lambda s: s.peek("S2", 0), {"UF": UF_RECORD}, looks_ahead=True)
            ),
            least_size=96,
            padded=True,
            tail="padding",
        ),
    ),
    "filler" / Sized(Measure("length % 2", lambda s: s.this.length % 2), ConstructBytes(align=2)),
    "length_again" / Equals(Measure("length", lambda s: s.this.length), Int32ul, "length_again"),
)

SIMH_TAPE = ConstructBlock(
    records.SimhTape,
    Endian("big"),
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
)

SHORT_BLOCK = ConstructBlock(
    records.ShortBlock,
    "length" / Recomputed("length", Int16ub, ">u2", limit=lambda s: 0x1FFFE),
    "records" / Sized(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured}),
        Repeat(
            Switch(
                Pick("record type", lambda s: s.peek("S2", 0), {"UF": UF_RECORD}, looks_ahead=True)
            ),
            least_size=96,
            padded=True,
            tail="padding",
        ),
    ),
    "length_again" / Equals(Measure("length", lambda s: s.this.length), Int16ub, "length_again"),
)

SHORT_TAPE = ConstructBlock(
    records.ShortTape,
    Endian("big"),
    "blocks" / Sized(REST, Repeat(SHORT_BLOCK, least_size=4, padded=True, tail="trailing")),
)

SHORT_LITTLE_BLOCK = ConstructBlock(
    records.ShortLittleBlock,
    "length" / Recomputed("length", Int16ul, "<u2", limit=lambda s: 0x1FFFE),
    "records" / Sized(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured}),
        Repeat(
            Switch(
                Pick("record type", lambda s: s.peek("S2", 0), {"UF": UF_RECORD}, looks_ahead=True)
            ),
            least_size=96,
            padded=True,
            tail="padding",
        ),
    ),
    "length_again" / Equals(Measure("length", lambda s: s.this.length), Int16ul, "length_again"),
)

SHORT_LITTLE_TAPE = ConstructBlock(
    records.ShortLittleTape,
    Endian("big"),
    "blocks" / Sized(REST, Repeat(SHORT_LITTLE_BLOCK, least_size=4, padded=True, tail="trailing")),
)


def _swapped() -> Any:
    from .constructs_swapped import ROOT

    return ROOT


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
    orders=ByteOrders(
        "big",
        "little",
        lambda s: functions.starts_tape(s),
        lambda s: functions_swapped.starts_tape(s),
        _swapped,
    ),
)
