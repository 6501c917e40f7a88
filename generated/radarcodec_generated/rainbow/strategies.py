# Generated from the rainbow spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import Examples, Recipe, Recipes

from . import checks, layout, records

RECIPES = Recipes(
    {
        records.Compressed: Recipe(lines={"rainbow.yaml": ":58 unpacked_size:61 content:62"}),
        records.Plain: Recipe(lines={"rainbow.yaml": ":64 content:68"}),
        records.Blob: Recipe(
            values={
                "lead": lambda s: Examples(["\n"]),
                "compression": lambda s: Examples(["qt", "none"]),
                "tag_end": lambda s: Examples([">"]),
                "line_end": lambda s: Examples(["\n"]),
            },
            lines={
                "rainbow.yaml": (
                    ":40 lead:43 opening:44 number:45 size_key:46 stored_size:47 "
                    "compression_key:48 compression:49 tag_end:50 body:51 line_end:55 closing:56"
                )
            },
        ),
        records.File: Recipe(
            values={
                "xml": lambda s: Examples(
                    ["<volume version=\"5.43.11\" type=\"vol\"><scan/></volume>\n"]
                )
            },
            lengths={"blobs": [0, 1, 3]},
            distinct={"blobs": ["number"]},
            lines={"rainbow.yaml": "trailing:38 :18 xml:21 blobs:28"},
        ),
    },
    options={},
    rules=checks.RULES,
    literals=[0, 2, 7, 8, 9, 10, 13, 32, "\n<BLOB ", "<volume"],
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
    """Root records of whole files."""
    return RECIPES.roots(layout.CODEC)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
