# Generated from the logbook spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from hypothesis import strategies as st

from radarcodec.runtime.binary.drawing import (
    Recipe,
    Recipes,
    floats_between,
    masks_of,
    members_between,
)

from . import enums, layout, records

RECIPES = Recipes(
    {
        records.Site: Recipe(
            values={
                "flags": lambda s: masks_of(enums.Feature),
                "latitude": lambda s: floats_between(-90, 90, 32),
            }
        ),
        records.Note: Recipe(),
        records.Status: Recipe(
            values={
                "state": lambda s: members_between(enums.State),
                "level": lambda s: st.integers(0, 100),
            }
        ),
        records.Moment: Recipe(),
        records.Ray: Recipe(
            values={
                "width": lambda s: st.sampled_from([1, 2]),
                "gates": lambda s: st.sampled_from([1, 2, 3, 0]),
            }
        ),
        records.Unknown: Recipe(),
        records.Message: Recipe(values={"type": lambda s: st.sampled_from([1, 2, 3])}),
        records.File: Recipe(),
    },
    options={"scaling": "plain"},
)


def site() -> st.SearchStrategy[records.Site]:
    return RECIPES.of(layout.SITE)


def note() -> st.SearchStrategy[records.Note]:
    return RECIPES.of(layout.NOTE)


def status() -> st.SearchStrategy[records.Status]:
    return RECIPES.of(layout.STATUS)


def moment(gate_count: int = 0, width: int = 1) -> st.SearchStrategy[records.Moment]:
    return RECIPES.of(layout.MOMENT, gate_count=gate_count, width=width)


def ray() -> st.SearchStrategy[records.Ray]:
    return RECIPES.of(layout.RAY)


def unknown() -> st.SearchStrategy[records.Unknown]:
    return RECIPES.of(layout.UNKNOWN)


def message() -> st.SearchStrategy[records.Message]:
    return RECIPES.of(layout.MESSAGE)


def file() -> st.SearchStrategy[records.File]:
    return RECIPES.of(layout.FILE)


def roots() -> st.SearchStrategy[records.Root]:
    """Trees of whole files. Building one recomputes its lengths and pointers."""
    return RECIPES.of(layout.CODEC.root)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
