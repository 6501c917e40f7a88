# Generated from the rainbow spec by `radarcodec generate`. Do not edit.
"""The fast path. `CODEC` parses and builds whole files."""

from __future__ import annotations

from radarcodec.runtime.for_binary import (
    REST,
    Array,
    Block,
    Charset,
    Choice,
    Codec,
    Compression,
    Delimited,
    Fixed,
    Measure,
    Member,
    Nested,
    Number,
    Packed,
    Pick,
    Stepwise,
    Text,
    Written,
)

from . import records

_CHARSET_1 = Charset(("utf-8",), b"\x00")

COMPRESSED = Block(
    records.Compressed,
    Fixed(unpacked_size=Number(">u4", recomputed=True)),
    Member(
        "content",
        Packed(
            "content",
            Array(">u1"),
            Compression("zlib"),
            "content_stream",
            is_sized=True,
            unpacked_size=Measure(
                "unpacked_size",
                lambda s: s.this.unpacked_size,
                sets={"unpacked_size": lambda s, measured: measured},
            ),
        ),
        size=REST,
    ),
)

PLAIN = Block(records.Plain, Member("content", Array(">u1"), size=REST))

BLOB = Block(
    records.Blob,
    Member("lead", Delimited(b"<", _CHARSET_1)),
    Member("opening", Text(13, _CHARSET_1), const="BLOB blobid=\""),
    Member("number", Written(">u4", delimiter=b"\"")),
    Member("size_key", Text(7, _CHARSET_1), const=" size=\""),
    Member("stored_size", Written(">u4", delimiter=b"\"", recomputed=True)),
    Member("compression_key", Text(14, _CHARSET_1), const=" compression=\""),
    Member("compression", Delimited(b"\"", _CHARSET_1)),
    Member("tag_end", Delimited(b"\n", _CHARSET_1)),
    Member(
        "body",
        Choice(
            Pick(
                "compression",
                lambda s: s.this.compression,
                {"qt": Nested(COMPRESSED)},
                default=Nested(PLAIN),
            )
        ),
        size=Measure(
            "stored_size",
            lambda s: s.this.stored_size,
            sets={"stored_size": lambda s, measured: measured},
        ),
    ),
    Member("line_end", Delimited(b"<", _CHARSET_1)),
    Member("closing", Text(6, _CHARSET_1), const="/BLOB>"),
)

FILE = Block(
    records.File,
    Member("xml", Delimited(b"<!-- END XML -->", _CHARSET_1)),
    Member(
        "blobs",
        Stepwise(
            Nested(BLOB),
            least_size=46,
            padded=True,
            tail="trailing",
            resync=lambda s: s.peek("S7", 0) == "\n<BLOB ",
            salvages=True,
            proceeds=lambda s: s.remaining > 8,
        ),
        size=REST,
    ),
)

CODEC: Codec[records.Root] = Codec(
    "rainbow",
    Nested(FILE),
    recognised_by=lambda s: s.peek("S7", 0) == "<volume" and s.peek(">u1", 7) in (9, 10, 13, 32),
)
