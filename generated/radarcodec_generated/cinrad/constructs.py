# Generated from the cinrad spec by `radarcodec generate`. Do not edit.
"""The construct parser and builder. `ROOT` is a whole file. A block's parameters and the reader's
options are keywords of `parse` and `build`.
"""

from __future__ import annotations

from construct import Int16sl, Int16ul, Int32ul

from radarcodec.runtime.for_binary import (
    REST,
    Array,
    ConstructBlock,
    ConstructBytes,
    Equals,
    Extent,
    File,
    Measure,
    Numbers,
    Pick,
    Recomputed,
    Repeat,
    Sized,
    Switch,
    When,
    choose,
)

from . import functions, records

SAB_RADIAL = ConstructBlock(
    records.SabRadial,
    "spare_1" / ConstructBytes(14),
    Extent(Measure("2432", lambda s: 2432)),
    "message_type" / Equals(Measure("", lambda s: 1), Int16ul),
    "spare_2" / ConstructBytes(12),
    "time" / Int32ul,
    "day" / Int16ul,
    "unambiguous_range" / Int16ul,
    "azimuth" / Int16ul,
    "radial_number" / Int16ul,
    "state" / Int16ul,
    "elevation" / Int16sl,
    "cut_number" / Int16ul,
    "reflectivity_start" / Int16sl,
    "doppler_start" / Int16sl,
    "reflectivity_spacing" / Int16ul,
    "doppler_spacing" / Int16ul,
    "reflectivity_count" / Recomputed("reflectivity_count", Int16ul, "<u2"),
    "doppler_count" / Recomputed("doppler_count", Int16ul, "<u2"),
    "sector" / Int16ul,
    "calibration" / Int32ul,
    "reflectivity_pointer" / Recomputed("reflectivity_pointer", Int16ul, "<u2"),
    "velocity_pointer" / Recomputed("velocity_pointer", Int16ul, "<u2"),
    "width_pointer" / Recomputed("width_pointer", Int16ul, "<u2"),
    "velocity_step" / Int16ul,
    "scan_pattern" / Int16ul,
    "spare_3" / ConstructBytes(8),
    "playback_reflectivity_pointer" / Int16ul,
    "playback_velocity_pointer" / Int16ul,
    "playback_width_pointer" / Int16ul,
    "nyquist" / Int16ul,
    "spare_4" / ConstructBytes(38),
    "gap_1" / When(
        lambda s: s.this.reflectivity_count > 0,
        Sized(
            Measure(
                "reflectivity_pointer + 28 - here",
                lambda s: s.this.reflectivity_pointer + 28 - s.here,
                sets={"reflectivity_pointer": lambda s, measured: s.here - 28},
            ),
            ConstructBytes(),
        ),
        absent=bytes,
    ),
    "reflectivity" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "reflectivity_count",
                lambda s: s.this.reflectivity_count,
                sets={"reflectivity_count": lambda s, measured: measured},
            ),
        )
    ),
    "gap_2" / When(
        lambda s: s.this.doppler_count > 0,
        Sized(
            Measure(
                "velocity_pointer + 28 - here",
                lambda s: s.this.velocity_pointer + 28 - s.here,
                sets={"velocity_pointer": lambda s, measured: s.here - 28},
            ),
            ConstructBytes(),
        ),
        absent=bytes,
    ),
    "velocity" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "doppler_count",
                lambda s: s.this.doppler_count,
                sets={"doppler_count": lambda s, measured: measured},
            ),
        )
    ),
    "gap_3" / When(
        lambda s: (s.this.doppler_count > 0) & (s.this.width_pointer > 0),
        Sized(
            Measure(
                "width_pointer + 28 - here",
                lambda s: s.this.width_pointer + 28 - s.here,
                sets={"width_pointer": lambda s, measured: s.here - 28},
            ),
            ConstructBytes(),
        ),
        absent=bytes,
    ),
    "width" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "doppler_count if width_pointer > 0 else 0",
                lambda s: choose(s.this.width_pointer > 0, s.this.doppler_count, 0),
            ),
        )
    ),
    "padding" / Sized(REST, ConstructBytes(align=2432)),
)

SAB_FILE = ConstructBlock(
    records.SabFile,
    "radials" / Sized(REST, Repeat(SAB_RADIAL, least_size=2432, padded=True, tail="trailing")),
)

CB_RADIAL = ConstructBlock(
    records.CbRadial,
    "spare_1" / ConstructBytes(14),
    Extent(Measure("4132", lambda s: 4132)),
    "message_type" / Equals(Measure("", lambda s: 1), Int16ul),
    "spare_2" / ConstructBytes(12),
    "time" / Int32ul,
    "day" / Int16ul,
    "unambiguous_range" / Int16ul,
    "azimuth" / Int16ul,
    "radial_number" / Int16ul,
    "state" / Int16ul,
    "elevation" / Int16sl,
    "cut_number" / Int16ul,
    "reflectivity_start" / Int16sl,
    "doppler_start" / Int16sl,
    "reflectivity_spacing" / Int16ul,
    "doppler_spacing" / Int16ul,
    "reflectivity_count" / Recomputed("reflectivity_count", Int16ul, "<u2"),
    "doppler_count" / Recomputed("doppler_count", Int16ul, "<u2"),
    "sector" / Int16ul,
    "calibration" / Int32ul,
    "reflectivity_pointer" / Recomputed("reflectivity_pointer", Int16ul, "<u2"),
    "velocity_pointer" / Recomputed("velocity_pointer", Int16ul, "<u2"),
    "width_pointer" / Recomputed("width_pointer", Int16ul, "<u2"),
    "velocity_step" / Int16ul,
    "scan_pattern" / Int16ul,
    "spare_3" / ConstructBytes(8),
    "playback_reflectivity_pointer" / Int16ul,
    "playback_velocity_pointer" / Int16ul,
    "playback_width_pointer" / Int16ul,
    "nyquist" / Int16ul,
    "spare_4" / ConstructBytes(38),
    "gap_1" / When(
        lambda s: s.this.reflectivity_count > 0,
        Sized(
            Measure(
                "reflectivity_pointer + 28 - here",
                lambda s: s.this.reflectivity_pointer + 28 - s.here,
                sets={"reflectivity_pointer": lambda s, measured: s.here - 28},
            ),
            ConstructBytes(),
        ),
        absent=bytes,
    ),
    "reflectivity" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "reflectivity_count",
                lambda s: s.this.reflectivity_count,
                sets={"reflectivity_count": lambda s, measured: measured},
            ),
        )
    ),
    "gap_2" / When(
        lambda s: s.this.doppler_count > 0,
        Sized(
            Measure(
                "velocity_pointer + 28 - here",
                lambda s: s.this.velocity_pointer + 28 - s.here,
                sets={"velocity_pointer": lambda s, measured: s.here - 28},
            ),
            ConstructBytes(),
        ),
        absent=bytes,
    ),
    "velocity" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "doppler_count",
                lambda s: s.this.doppler_count,
                sets={"doppler_count": lambda s, measured: measured},
            ),
        )
    ),
    "gap_3" / When(
        lambda s: (s.this.doppler_count > 0) & (s.this.width_pointer > 0),
        Sized(
            Measure(
                "width_pointer + 28 - here",
                lambda s: s.this.width_pointer + 28 - s.here,
                sets={"width_pointer": lambda s, measured: s.here - 28},
            ),
            ConstructBytes(),
        ),
        absent=bytes,
    ),
    "width" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "doppler_count if width_pointer > 0 else 0",
                lambda s: choose(s.this.width_pointer > 0, s.this.doppler_count, 0),
            ),
        )
    ),
    "padding" / Sized(REST, ConstructBytes(align=4132)),
)

CB_FILE = ConstructBlock(
    records.CbFile,
    "radials" / Sized(REST, Repeat(CB_RADIAL, least_size=4132, padded=True, tail="trailing")),
)

SC_RADIAL = ConstructBlock(
    records.ScRadial,
    "spare_1" / ConstructBytes(14),
    Extent(Measure("3132", lambda s: 3132)),
    "message_type" / Equals(Measure("", lambda s: 1), Int16ul),
    "spare_2" / ConstructBytes(12),
    "time" / Int32ul,
    "day" / Int16ul,
    "unambiguous_range" / Int16ul,
    "azimuth" / Int16ul,
    "radial_number" / Int16ul,
    "state" / Int16ul,
    "elevation" / Int16sl,
    "cut_number" / Int16ul,
    "reflectivity_start" / Int16sl,
    "doppler_start" / Int16sl,
    "reflectivity_spacing" / Int16ul,
    "doppler_spacing" / Int16ul,
    "reflectivity_count" / Recomputed("reflectivity_count", Int16ul, "<u2"),
    "doppler_count" / Recomputed("doppler_count", Int16ul, "<u2"),
    "sector" / Int16ul,
    "calibration" / Int32ul,
    "reflectivity_pointer" / Recomputed("reflectivity_pointer", Int16ul, "<u2"),
    "velocity_pointer" / Recomputed("velocity_pointer", Int16ul, "<u2"),
    "width_pointer" / Recomputed("width_pointer", Int16ul, "<u2"),
    "velocity_step" / Int16ul,
    "scan_pattern" / Int16ul,
    "spare_3" / ConstructBytes(8),
    "playback_reflectivity_pointer" / Int16ul,
    "playback_velocity_pointer" / Int16ul,
    "playback_width_pointer" / Int16ul,
    "nyquist" / Int16ul,
    "spare_4" / ConstructBytes(38),
    "gap_1" / When(
        lambda s: s.this.reflectivity_count > 0,
        Sized(
            Measure(
                "reflectivity_pointer + 28 - here",
                lambda s: s.this.reflectivity_pointer + 28 - s.here,
                sets={"reflectivity_pointer": lambda s, measured: s.here - 28},
            ),
            ConstructBytes(),
        ),
        absent=bytes,
    ),
    "reflectivity" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "reflectivity_count",
                lambda s: s.this.reflectivity_count,
                sets={"reflectivity_count": lambda s, measured: measured},
            ),
        )
    ),
    "gap_2" / When(
        lambda s: s.this.doppler_count > 0,
        Sized(
            Measure(
                "velocity_pointer + 28 - here",
                lambda s: s.this.velocity_pointer + 28 - s.here,
                sets={"velocity_pointer": lambda s, measured: s.here - 28},
            ),
            ConstructBytes(),
        ),
        absent=bytes,
    ),
    "velocity" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "doppler_count",
                lambda s: s.this.doppler_count,
                sets={"doppler_count": lambda s, measured: measured},
            ),
        )
    ),
    "gap_3" / When(
        lambda s: (s.this.doppler_count > 0) & (s.this.width_pointer > 0),
        Sized(
            Measure(
                "width_pointer + 28 - here",
                lambda s: s.this.width_pointer + 28 - s.here,
                sets={"width_pointer": lambda s, measured: s.here - 28},
            ),
            ConstructBytes(),
        ),
        absent=bytes,
    ),
    "width" / Numbers(
        Array(
            "<u1",
            count=Measure(
                "doppler_count if width_pointer > 0 else 0",
                lambda s: choose(s.this.width_pointer > 0, s.this.doppler_count, 0),
            ),
        )
    ),
    "padding" / Sized(REST, ConstructBytes(align=3132)),
)

SC_FILE = ConstructBlock(
    records.ScFile,
    "radials" / Sized(REST, Repeat(SC_RADIAL, least_size=3132, padded=True, tail="trailing")),
)

ROOT = File(
    Switch(
        Pick(
            "size of a radial",
            lambda s: 2432
            if functions.votes(s, 2432) >= max(functions.votes(s, 4132), functions.votes(s, 3132))
            else 4132
            if functions.votes(s, 4132) >= functions.votes(s, 3132) else 3132,
            {2432: SAB_FILE, 4132: CB_FILE, 3132: SC_FILE},
            looks_ahead=True,
        )
    )
)
