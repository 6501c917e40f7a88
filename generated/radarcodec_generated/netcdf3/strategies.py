# Generated from the netcdf3 spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from collections.abc import Sequence

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import Recipe, Recipes, item, members_between

from . import enums, layout, records

RECIPES = Recipes(
    {
        records.Dimension: Recipe(
            values={
                "name": lambda s: st.sampled_from(
                    ["a", "time", "range", "DBZH", "long_name", "temp\xe9rature"]
                ),
                "length": lambda s: st.sampled_from([0, 1, 2, 3, 5]),
            }
        ),
        records.Attribute: Recipe(
            values={
                "name": lambda s: st.sampled_from(
                    ["a", "time", "range", "DBZH", "long_name", "temp\xe9rature"]
                ),
                "data_type": lambda s: members_between(
                    enums.DataType,
                    1,
                    11 if s.args["version"] == 5 else 6,
                ),
            }
        ),
        records.Variable: Recipe(
            values={
                "name": lambda s: st.sampled_from(
                    ["a", "time", "range", "DBZH", "long_name", "temp\xe9rature"]
                ),
                "attribute_tag": lambda s: st.sampled_from([0, 12]),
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
        ),
        records.File: Recipe(
            values={
                "version": lambda s: members_between(enums.Version),
                "record_count": lambda s: st.sampled_from([0, 1, 3]),
                "dimension_tag": lambda s: st.sampled_from([0, 10]),
                "attribute_tag": lambda s: st.sampled_from([0, 12]),
                "variable_tag": lambda s: st.sampled_from([0, 11]),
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
        ),
    },
    options={},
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
    """Root records of whole files. Building one recomputes its lengths and pointers."""
    return RECIPES.of(layout.CODEC.root)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
