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
            lines={"netcdf3.yaml": ":79 name_length:127 name:128 name_padding:129 length:84"},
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
                    ":86 name_length:127 name:128 name_padding:129 data_type:132 value_count:92 "
                    "values:93 value_padding:94"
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
                    "fill_type:122 unlimited_first:123 :96 name_length:127 name:128 "
                    "name_padding:129 rank:101 dimension_ids:102 attribute_tag:135 "
                    "attribute_count:136 attributes:137 data_type:132 size:109 begin:113 data:114"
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
                    "one_unlimited:76 trailing:74 :44 magic:47 version:48 record_count:49 "
                    "dimension_tag:50 dimension_count:51 dimensions:52 attribute_tag:135 "
                    "attribute_count:136 attributes:137 variable_tag:54 variable_count:55 "
                    "variables:56 slabs:57 record_size:58 streaming:61 header_padding:62 records:69"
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
