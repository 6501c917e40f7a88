# Generated from the netcdf3 spec by `radarcodec generate`. Do not edit.
"""Ranges, enums and rules, by record class. Breaking one is a finding, not an error."""

from __future__ import annotations

from radarcodec.runtime.for_binary import BlockRules, FieldRules, Rule, Rules, numbers, prod

from . import enums, functions, records

RULES: Rules = {
    records.Dimension: BlockRules(
        "dimension",
        "",
        {
            "name_length": FieldRules("int", unit="byte"),
            "name": FieldRules("text"),
            "name_padding": FieldRules("bytes"),
            "length": FieldRules("int"),
        },
    ),
    records.Attribute: BlockRules(
        "attribute",
        "",
        {
            "name_length": FieldRules("int", unit="byte"),
            "name": FieldRules("text"),
            "name_padding": FieldRules("bytes"),
            "data_type": FieldRules(
                "int",
                valid=lambda s: (1, 11 if s.args["version"] == 5 else 6),
                enum=enums.DataType,
            ),
            "value_count": FieldRules("int"),
            "values": FieldRules("array"),
            "value_padding": FieldRules("bytes"),
        },
    ),
    records.Variable: BlockRules(
        "variable",
        "",
        {
            "name_length": FieldRules("int", unit="byte"),
            "name": FieldRules("text"),
            "name_padding": FieldRules("bytes"),
            "rank": FieldRules("int"),
            "dimension_ids": FieldRules("array"),
            "attribute_tag": FieldRules("int", one_of=(0, 12)),
            "attribute_count": FieldRules("int"),
            "attributes": FieldRules("list", unique="name"),
            "data_type": FieldRules(
                "int",
                valid=lambda s: (1, 11 if s.args["version"] == 5 else 6),
                enum=enums.DataType,
            ),
            "size": FieldRules("int"),
            "begin": FieldRules("int", unit="byte"),
            "data": FieldRules("array"),
            "data_padding": FieldRules("bytes"),
        },
        rules=[
            Rule(
                "fill_type",
                lambda s: len(
                    [
                        a
                        for a in s.this.attributes
                        if a.name == "_FillValue" and a.data_type != s.this.data_type
                    ]
                ) == 0,
                "readers ignore a _FillValue of another type than the variable's",
                at="attributes",
                affects_reading=True,
            ),
            Rule(
                "unlimited_first",
                lambda s: prod(
                    functions.slab_shape(s, numbers(s.this.dimension_ids), s.args["dimensions"])
                ) > 0,
                "only the first dimension may be unlimited",
                at="dimension_ids",
                affects_reading=True,
            ),
        ],
    ),
    records.File: BlockRules(
        "file",
        "",
        {
            "magic": FieldRules("text"),
            "version": FieldRules("int", enum=enums.Version, affects_reading=True),
            "record_count": FieldRules("int"),
            "dimension_tag": FieldRules("int", one_of=(0, 10)),
            "dimension_count": FieldRules("int"),
            "dimensions": FieldRules("list", unique="name", affects_reading=True),
            "attribute_tag": FieldRules("int", one_of=(0, 12)),
            "attribute_count": FieldRules("int"),
            "attributes": FieldRules("list", unique="name"),
            "variable_tag": FieldRules("int", one_of=(0, 11)),
            "variable_count": FieldRules("int"),
            "variables": FieldRules("list", unique="name", affects_reading=True),
            "header_padding": FieldRules("bytes"),
            "trailing": FieldRules("bytes"),
        },
        rules=[
            Rule(
                "one_unlimited",
                lambda s: len([d for d in s.this.dimensions if d.length == 0]) <= 1,
                "only one dimension may be unlimited",
                at="dimensions",
                affects_reading=True,
            ),
            Rule(
                "trailing",
                lambda s: len(s.this.trailing) == 0,
                "bytes follow the last record",
                at="trailing",
                severity="warning",
            ),
        ],
    ),
}
