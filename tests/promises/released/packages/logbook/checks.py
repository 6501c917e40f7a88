# Generated from the logbook spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""Ranges, enums and rules, by record class. Breaking one is a finding, not an error."""

from __future__ import annotations

from radarcodec.runtime.binary.checks import BlockRules, FieldRules, Rule, Rules

from . import enums, formulas, records

RULES: Rules = {
    records.Site: BlockRules(
        "site",
        "",
        {
            "flags": FieldRules("int", bits=enums.Feature),
            "latitude": FieldRules("float", unit="degree", valid=(-90, 90)),
            "height": FieldRules("float", unit="m"),
            "name": FieldRules("text"),
            "serial": FieldRules("int"),
            "again": FieldRules("int"),
            "step": FieldRules("int"),
            "spare": FieldRules("bytes"),
            "padding": FieldRules("bytes"),
            "power": FieldRules("float"),
        },
    ),
    records.Note: BlockRules(
        "note",
        "",
        {
            "values_at": FieldRules("int"),
            "count": FieldRules("int"),
            "values": FieldRules("array"),
            "after_values": FieldRules("bytes"),
        },
    ),
    records.Status: BlockRules(
        "status",
        "",
        {
            "state": FieldRules("int", enum=enums.State, severity="warning"),
            "level": FieldRules("int", valid=(0, 100), unset=(255,)),
            "extra": FieldRules("bytes"),
        },
    ),
    records.Moment: BlockRules("moment", "", {"codes": FieldRules("array")}),
    records.Ray: BlockRules(
        "ray",
        "",
        {
            "azimuth": FieldRules("int", unit="degree", meaning=formulas.ray_azimuth),
            "width": FieldRules("int", one_of=(1, 2)),
            "gates": FieldRules("int"),
            "moment": FieldRules("block"),
        },
    ),
    records.Unknown: BlockRules("unknown", "", {"content": FieldRules("bytes")}),
    records.Message: BlockRules(
        "message",
        "",
        {
            "sync": FieldRules("int"),
            "length": FieldRules("int"),
            "type": FieldRules("int"),
            "body": FieldRules("block"),
        },
    ),
    records.File: BlockRules(
        "file",
        "",
        {
            "magic": FieldRules("text"),
            "site_size": FieldRules("int", limit=lambda s: 200),
            "site": FieldRules("block"),
            "total": FieldRules("int"),
            "notes": FieldRules("list"),
            "heap_size": FieldRules("int"),
            "heap": FieldRules("bytes"),
            "messages": FieldRules("list"),
            "trailing": FieldRules("bytes"),
        },
        rules=[
            Rule("few", lambda s: len(s.this.notes) <= 50, "too many notes", severity="warning")
        ],
    ),
}
