# Generated from the netcdf3 spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from collections.abc import Sequence

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import Examples, Listed, Recipe, Recipes, item, members_between

from . import checks, enums, layout, records

RECIPES = Recipes(
    {
        records.Dimension: Recipe(
            values={
                "name": lambda s: Examples(
                    ["a", "time", "range", "DBZH", "long_name", "temp\xe9rature"]
                ),
                "length": lambda s: Examples([0, 1, 2, 3, 5]),
            },
            lines={"netcdf3.yaml": ":82 name_length:130 name:131 name_padding:132 length:87"},
        ),
        records.Attribute: Recipe(
            values={
                "name": lambda s: Examples(
                    ["a", "time", "range", "DBZH", "long_name", "temp\xe9rature"]
                ),
                "data_type": lambda s: members_between(
                    enums.DataType,
                    1,
                    11 if s.args["version"] == 5 else 6,
                ),
            },
            lines={
                "netcdf3.yaml": (
                    ":89 name_length:130 name:131 name_padding:132 data_type:135 value_count:95 "
                    "values:96 value_padding:97"
                )
            },
        ),
        records.Variable: Recipe(
            values={
                "name": lambda s: Examples(
                    ["a", "time", "range", "DBZH", "long_name", "temp\xe9rature"]
                ),
                "attribute_tag": lambda s: Listed([0, 12]),
                "data_type": lambda s: members_between(
                    enums.DataType,
                    1,
                    11 if s.args["version"] == 5 else 6,
                ),
            },
            lengths={"attributes": [0, 1, 2]},
            distinct={"attributes": ["name"]},
            elements={
                "dimension_ids": (
                    lambda s: list(range(len(s.args["dimensions"]))),
                    lambda s: [
                        i
                        for i in list(range(len(s.args["dimensions"])))
                        if item(s.args["dimensions"], i, "dimensions").length > 0
                    ],
                )
            },
            lines={
                "netcdf3.yaml": (
                    "fill_type:125 unlimited_first:126 :99 name_length:130 name:131 "
                    "name_padding:132 rank:104 dimension_ids:105 attribute_tag:138 "
                    "attribute_count:139 attributes:140 data_type:135 size:112 begin:116 data:117"
                )
            },
        ),
        records.File: Recipe(
            values={
                "version": lambda s: members_between(enums.Version),
                "record_count": lambda s: Examples([0, 1, 3]),
                "dimension_tag": lambda s: Listed([0, 10]),
                "attribute_tag": lambda s: Listed([0, 12]),
                "variable_tag": lambda s: Listed([0, 11]),
            },
            lengths={
                "dimensions": [0, 1, 3],
                "attributes": [0, 1, 2],
                "variables": [0, 1, 2, 4],
                "header_padding": [0, 4, 12],
                "trailing": [0],
            },
            distinct={
                "dimensions": ["name", "length"],
                "attributes": ["name"],
                "variables": ["name"],
            },
            lines={
                "netcdf3.yaml": (
                    "one_unlimited:79 trailing:77 :47 magic:50 version:51 record_count:52 "
                    "dimension_tag:53 dimension_count:54 dimensions:55 attribute_tag:138 "
                    "attribute_count:139 attributes:140 variable_tag:57 variable_count:58 "
                    "variables:59 slabs:60 record_size:61 streaming:64 header_padding:65 records:72"
                )
            },
        ),
    },
    options={},
    rules=checks.RULES,
    literals=[
        -1,
        0,
        1,
        2,
        3,
        4,
        5,
        7,
        8,
        9,
        10,
        11,
        12,
        0xFFFFFFFF,
        0x7FFFFFFFFFFFFFFF,
        "CDF",
        "_FillValue",
        "header_padding",
        "records",
    ],
)


def dimension(version: int = 1) -> st.SearchStrategy[records.Dimension]:
    return RECIPES.of(layout.DIMENSION, version=version)


def attribute(version: int = 1) -> st.SearchStrategy[records.Attribute]:
    return RECIPES.of(layout.ATTRIBUTE, version=version)


def variable(
    version: int = 1,
    dimensions: Sequence[records.Dimension] = (),
) -> st.SearchStrategy[records.Variable]:
    return RECIPES.of(layout.VARIABLE, version=version, dimensions=dimensions)


def file() -> st.SearchStrategy[records.File]:
    return RECIPES.of(layout.FILE)


def roots() -> st.SearchStrategy[records.Root]:
    """Root records of whole files."""
    return RECIPES.roots(layout.CODEC)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
