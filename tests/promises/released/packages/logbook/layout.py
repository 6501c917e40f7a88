# Generated from the logbook spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""The fast path. `CODEC` parses and builds whole files."""

from __future__ import annotations

from radarcodec.runtime.binary.areas import Area, Placement
from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.bulk import Bulk
from radarcodec.runtime.binary.codec import Codec
from radarcodec.runtime.binary.kinds import Bytes, Choice, Items, Nested, Number, Text
from radarcodec.runtime.binary.scope import REST, Measure, Pick
from radarcodec.runtime.binary.steps import Block, Extent, Fixed, Let, Member, Partial
from radarcodec.runtime.binary.text import Charset

from . import functions, records

_CHARSET_1 = Charset(("ascii", "latin-1"), b" ")
_CHARSET_2 = Charset(("ascii", "latin-1"), b"\x00")

SITE = Block(
    records.Site,
    Fixed(flags=Number(">u1"), latitude=Number(">f4")),
    Member("height", Number(">f8"), when=lambda s: (s.this.flags & 1) != 0),
    Fixed(name=Text(6, _CHARSET_1), serial=Number(">u2")),
    Member("again", Number(">u2"), equals=Measure("serial", lambda s: s.this.serial)),
    Member("step", Number(">u1"), usual=lambda s: 5),
    Let("width", lambda s: 2 if s.option("scaling") == "doubled" else 1),
    Member("spare", Bytes(), size=Measure("width", lambda s: s.args["width"])),
    Member("padding", Bytes(align=4), size=Measure("-here % 4", lambda s: -s.here % 4)),
    Partial(power=Number("<f4")),
)

NOTE = Block(
    records.Note,
    Fixed(values_at=Number(">u4", recomputed=True), count=Number(">u1", recomputed=True)),
    Member(
        "values",
        Array(
            ">f4",
            count=Measure(
                "count",
                lambda s: s.this.count,
                sets={"count": lambda s, measured: measured},
            ),
        ),
        placement=Placement(
            Measure(
                "values_at",
                lambda s: s.this.values_at,
                sets={"values_at": lambda s, measured: measured},
            ),
            lambda s: "heap",
            gap="after_values",
        ),
    ),
)

STATUS = Block(
    records.Status,
    Fixed(state=Number(">u1"), level=Number(">u1")),
    Member("extra", Bytes(), size=Measure("twice(1)", lambda s: functions.twice(s, 1))),
)

MOMENT = Block(
    records.Moment,
    Member(
        "codes",
        Array(
            Pick("width", lambda s: s.args["width"], {1: ">u1", 2: ">u2"}),
            count=Measure("gate_count", lambda s: s.args["gate_count"]),
        ),
    ),
)

RAY = Block(
    records.Ray,
    Fixed(azimuth=Number(">u2"), width=Number(">u1"), gates=Number(">u2")),
    Member(
        "moment",
        Nested(
            MOMENT,
            args={"gate_count": lambda s: s.this.gates, "width": lambda s: s.this.width},
        ),
    ),
)

UNKNOWN = Block(records.Unknown, Member("content", Bytes(), size=REST))

MESSAGE = Block(
    records.Message,
    Member("sync", Number(">u2"), const=42330),
    Fixed(length=Number(">u2", recomputed=True), type=Number(">u2")),
    Extent(
        Measure(
            "6 + length",
            lambda s: 6 + s.this.length,
            sets={"length": lambda s, measured: measured - 6},
        )
    ),
    Member(
        "body",
        Choice(
            Pick(
                "type",
                lambda s: s.this.type,
                {1: Nested(STATUS), 2: Nested(RAY)},
                default=Nested(UNKNOWN),
            )
        ),
    ),
)

FILE = Block(
    records.File,
    Member("magic", Text(4, _CHARSET_2), const="LOGB"),
    Fixed(site_size=Number(">u1", recomputed=True, limit=lambda s: 200)),
    Member(
        "site",
        Nested(SITE),
        size=Measure(
            "site_size",
            lambda s: s.this.site_size,
            sets={"site_size": lambda s, measured: measured},
        ),
    ),
    Fixed(total=Number(">u2", recomputed=True)),
    Member(
        "notes",
        Items(
            Nested(NOTE),
            least_size=5,
            count=Measure(
                "total",
                lambda s: s.this.total,
                sets={"total": lambda s, measured: measured},
            ),
        ),
    ),
    Fixed(heap_size=Number("<u4", recomputed=True)),
    Area(
        "heap",
        Measure(
            "heap_size",
            lambda s: s.this.heap_size,
            sets={"heap_size": lambda s, measured: measured},
        ),
        align=2,
    ),
    Member(
        "messages",
        Bulk(
            Nested(MESSAGE),
            least_size=6,
            extent=lambda s: 6 + s.peek(">u2", 2),
            tail="trailing",
            resync=lambda s: s.peek(">u2", 0) == 42330,
        ),
        size=REST,
    ),
)

CODEC: Codec[records.Root] = Codec(
    "logbook",
    Nested(FILE),
    recognised_by=lambda s: s.peek("S4", 0) == "LOGB",
    options={"scaling": ("plain", "doubled")},
)
