# Generated from the rainbow spec by `radarcodec generate`. Do not edit.
"""The construct parser and builder. `ROOT` is a whole file. A block's parameters and the reader's
options are keywords of `parse` and `build`.
"""

from __future__ import annotations

from construct import Int32ub

from radarcodec.runtime.for_binary import (
    REST,
    Array,
    Charset,
    Compression,
    ConstructBlock,
    ConstructText,
    Delimited,
    Equals,
    File,
    Measure,
    Numbers,
    Packed,
    Pick,
    Recomputed,
    Repeat,
    Shared,
    Sized,
    Switch,
    Written,
)

from . import records

_CHARSET_1 = Charset(("utf-8",), b"\x00")

COMPRESSED = ConstructBlock(
    records.Compressed,
    "unpacked_size" / Recomputed("unpacked_size", Int32ub, ">u4"),
    "content" / Sized(
        REST,
        Shared(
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
            )
        ),
    ),
)

PLAIN = ConstructBlock(records.Plain, "content" / Sized(REST, Numbers(Array(">u1"))))

BLOB = ConstructBlock(
    records.Blob,
    "lead" / Shared(Delimited(b"<", _CHARSET_1)),
    "opening" / Equals(Measure("", lambda s: "BLOB blobid=\""), ConstructText(13, _CHARSET_1)),
    "number" / Shared(Written(">u4", delimiter=b"\"")),
    "size_key" / Equals(Measure("", lambda s: " size=\""), ConstructText(7, _CHARSET_1)),
    "stored_size" / Recomputed(
        "stored_size",
        Shared(Written(">u4", delimiter=b"\"", recomputed=True)),
        "",
    ),
    "compression_key" / Equals(
        Measure("", lambda s: " compression=\""),
        ConstructText(14, _CHARSET_1),
    ),
    "compression" / Shared(Delimited(b"\"", _CHARSET_1)),
    "tag_end" / Shared(Delimited(b"\n", _CHARSET_1)),
    "body" / Sized(
        Measure(
            "stored_size",
            lambda s: s.this.stored_size,
            sets={"stored_size": lambda s, measured: measured},
        ),
        Switch(
            Pick("compression", lambda s: s.this.compression, {"qt": COMPRESSED}, default=PLAIN)
        ),
    ),
    "line_end" / Shared(Delimited(b"<", _CHARSET_1)),
    "closing" / Equals(Measure("", lambda s: "/BLOB>"), ConstructText(6, _CHARSET_1)),
)

FILE = ConstructBlock(
    records.File,
    "xml" / Shared(Delimited(b"<!-- END XML -->", _CHARSET_1)),
    "blobs" / Sized(
        REST,
        Repeat(
            BLOB,
            least_size=46,
            padded=True,
            tail="trailing",
            proceeds=lambda s: s.remaining > 8,
        ),
    ),
)

ROOT = File(FILE)
