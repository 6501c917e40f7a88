# Generated from the gauges spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""Hypothesis strategies for Rain gauges files."""

from __future__ import annotations

from typing import cast

from hypothesis import strategies as st

from radarcodec.runtime.tree.breakages import Breakage, breakages
from radarcodec.runtime.tree.examples import Example, conforming

from .schema import SCHEMA
from .views import File


def examples(version: str | None = None) -> st.SearchStrategy[Example]:
    """Conforming trees, each with the values that went into it."""
    randoms = st.randoms(use_true_random=False)
    return randoms.map(lambda random: conforming(SCHEMA, random, version))


def roots(version: str | None = None) -> st.SearchStrategy[File]:
    """Conforming trees, ready for `radarcodec.new`."""
    return examples(version).map(lambda example: cast(File, example.root))


def broken(version: str | None = None) -> st.SearchStrategy[Breakage]:
    """Ways to break one rule in a conforming tree."""
    return roots(version).flatmap(lambda root: st.sampled_from(list(breakages(root))))
