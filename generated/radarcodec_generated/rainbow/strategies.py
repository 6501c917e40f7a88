# Generated from the rainbow spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import Recipe, Recipes

from . import layout, records

RECIPES = Recipes(
    {
        records.Compressed: Recipe(),
        records.Plain: Recipe(),
        records.Blob: Recipe(
            values={
                "lead": lambda s: st.sampled_from(["\n"]),
                "compression": lambda s: st.sampled_from(["qt", "none"]),
                "tag_end": lambda s: st.sampled_from([">"]),
                "line_end": lambda s: st.sampled_from(["\n"]),
            }
        ),
        records.File: Recipe(
            values={
                "xml": lambda s: st.sampled_from(
                    ["<volume version=\"5.43.11\" type=\"vol\"><scan/></volume>\n"]
                )
            },
            lengths={"blobs": [0, 1, 3]},
            distinct={"blobs": ["number"]},
        ),
    },
    options={},
)


def compressed() -> st.SearchStrategy[records.Compressed]:
    return RECIPES.of(layout.COMPRESSED)


def plain() -> st.SearchStrategy[records.Plain]:
    return RECIPES.of(layout.PLAIN)


def blob() -> st.SearchStrategy[records.Blob]:
    return RECIPES.of(layout.BLOB)


def file() -> st.SearchStrategy[records.File]:
    return RECIPES.of(layout.FILE)


def roots() -> st.SearchStrategy[records.Root]:
    """Root records of whole files. Building one recomputes its lengths and pointers."""
    return RECIPES.of(layout.CODEC.root)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
