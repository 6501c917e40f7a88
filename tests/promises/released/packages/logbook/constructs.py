# Generated from the logbook spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""The construct parser and builder. `ROOT` is a whole file. A block's parameters and the reader's
options are keywords of `parse` and `build`.
"""

from __future__ import annotations

from construct import Float64b, Int8ub, Int16ub, Int32ub, Int32ul

from radarcodec.runtime.binary.areas import Area, Placement
from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.constructs import (
    Block,
    Bytes,
    Equals,
    File,
    Float32b,
    Float32l,
    IfRoom,
    Numbers,
    Placed,
    Recomputed,
    Repeat,
    Sized,
    Switch,
    Text,
    Usual,
    When,
    With,
)
from radarcodec.runtime.binary.scope import REST, Measure, Pick
from radarcodec.runtime.binary.steps import Extent, Let
from radarcodec.runtime.binary.text import Charset

from . import functions, records

_CHARSET_1 = Charset(("ascii", "latin-1"), b" ")
_CHARSET_2 = Charset(("ascii", "latin-1"), b"\x00")
_OPTIONS = {"scaling": "plain"}

SITE = Block(
    records.Site,
    "flags" / Int8ub,
    "latitude" / Float32b,
    "height" / When(lambda s: (s.this.flags & 1) != 0, Float64b),
    "name" / Text(6, _CHARSET_1),
    "serial" / Int16ub,
    "again" / Equals(Measure("serial", lambda s: s.this.serial), Int16ub, "again"),
    "step" / Usual(lambda s: 5, Int8ub),
    Let("width", lambda s: 2 if s.option("scaling") == "doubled" else 1),
    "spare" / Sized(Measure("width", lambda s: s.args["width"]), Bytes()),
    "padding" / Sized(Measure("-here % 4", lambda s: -s.here % 4), Bytes(align=4)),
    "power" / IfRoom(Float32l, 4),
    options=_OPTIONS,
)

NOTE = Block(
    records.Note,
    "values_at" / Recomputed("values_at", Int32ub, ">u4"),
    "count" / Recomputed("count", Int8ub, ">u1"),
    "values" / Placed(
        "values",
        Placement(
            Measure(
                "values_at",
                lambda s: s.this.values_at,
                sets={"values_at": lambda s, measured: measured},
            ),
            lambda s: "heap",
            gap="after_values",
        ),
        Numbers(
            Array(
                ">f4",
                count=Measure(
                    "count",
                    lambda s: s.this.count,
                    sets={"count": lambda s, measured: measured},
                ),
            )
        ),
    ),
    options=_OPTIONS,
)

STATUS = Block(
    records.Status,
    "state" / Int8ub,
    "level" / Int8ub,
    "extra" / Sized(Measure("twice(1)", lambda s: functions.twice(s, 1)), Bytes()),
    options=_OPTIONS,
)

MOMENT = Block(
    records.Moment,
    "codes" / Numbers(
        Array(
            Pick("width", lambda s: s.args["width"], {1: ">u1", 2: ">u2"}),
            count=Measure("gate_count", lambda s: s.args["gate_count"]),
        )
    ),
    options=_OPTIONS,
)

RAY = Block(
    records.Ray,
    "azimuth" / Int16ub,
    "width" / Int8ub,
    "gates" / Int16ub,
    "moment" / With(
        MOMENT,
        {"gate_count": lambda s: s.this.gates, "width": lambda s: s.this.width},
    ),
    options=_OPTIONS,
)

UNKNOWN = Block(records.Unknown, "content" / Sized(REST, Bytes()), options=_OPTIONS)

MESSAGE = Block(
    records.Message,
    "sync" / Equals(Measure("", lambda s: 42330), Int16ub),
    "length" / Recomputed("length", Int16ub, ">u2"),
    "type" / Int16ub,
    Extent(
        Measure(
            "6 + length",
            lambda s: 6 + s.this.length,
            sets={"length": lambda s, measured: measured - 6},
        )
    ),
    "body" / Switch(Pick("type", lambda s: s.this.type, {1: STATUS, 2: RAY}, default=UNKNOWN)),
    options=_OPTIONS,
)

FILE = Block(
    records.File,
    "magic" / Equals(Measure("", lambda s: "LOGB"), Text(4, _CHARSET_2)),
    "site_size" / Recomputed("site_size", Int8ub, ">u1", limit=lambda s: 200),
    "site" / Sized(
        Measure(
            "site_size",
            lambda s: s.this.site_size,
            sets={"site_size": lambda s, measured: measured},
        ),
        SITE,
    ),
    "total" / Recomputed("total", Int16ub, ">u2"),
    "notes" / Repeat(
        NOTE,
        least_size=5,
        count=Measure(
            "total",
            lambda s: s.this.total,
            sets={"total": lambda s, measured: measured},
        ),
    ),
    "heap_size" / Recomputed("heap_size", Int32ul, "<u4"),
    Area(
        "heap",
        Measure(
            "heap_size",
            lambda s: s.this.heap_size,
            sets={"heap_size": lambda s, measured: measured},
        ),
        align=2,
    ),
    "messages" / Sized(REST, Repeat(MESSAGE, least_size=6, tail="trailing")),
    options=_OPTIONS,
)

ROOT = File(FILE, options=_OPTIONS)
