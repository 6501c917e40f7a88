# Generated from the rainbow spec by `radarcodec generate`. Do not edit.
"""Ranges, enums and rules, by record class. Breaking one is a finding, not an error."""

from __future__ import annotations

from radarcodec.runtime.for_binary import BlockRules, FieldRules, Rule, Rules

from . import records

RULES: Rules = {
    records.Compressed: BlockRules(
        "compressed",
        "",
        {
            "unpacked_size": FieldRules("int", unit="byte"),
            "content": FieldRules("array"),
            "content_stream": FieldRules("bytes"),
        },
    ),
    records.Plain: BlockRules("plain", "", {"content": FieldRules("array")}),
    records.Blob: BlockRules(
        "blob",
        "",
        {
            "lead": FieldRules("text"),
            "opening": FieldRules("text"),
            "number": FieldRules("int"),
            "size_key": FieldRules("text"),
            "stored_size": FieldRules("int", unit="byte"),
            "compression_key": FieldRules("text"),
            "compression": FieldRules("text"),
            "tag_end": FieldRules("text"),
            "body": FieldRules("block"),
            "line_end": FieldRules("text"),
            "closing": FieldRules("text"),
        },
    ),
    records.File: BlockRules(
        "file",
        "",
        {
            "xml": FieldRules("text"),
            "blobs": FieldRules("list", unique="number"),
            "trailing": FieldRules("bytes"),
        },
        rules=[
            Rule(
                "trailing",
                lambda s: len(s.this.trailing) <= 2,
                "bytes follow the last blob",
                at="trailing",
                severity="warning",
            )
        ],
    ),
}
