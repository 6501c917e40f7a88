# Generated from the netcdf3 spec by `radarcodec generate`. Do not edit.
"""Properties of the netcdf3 codecs."""

from __future__ import annotations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from radarcodec.runtime.for_binary import (
    assert_block_round_trips,
    assert_paths_agree,
    assert_same_records,
    check_records,
    damaged,
)
from radarcodec_generated.netcdf3 import checks, constructs, layout, strategies


@given(strategies.roots())
def test_build_then_parse(root):
    content = layout.CODEC.build(root)
    assert_same_records(layout.CODEC.parse(content).root, root, recomputed=False)
    assert_same_records(constructs.ROOT.parse(content), root, recomputed=False)


@given(strategies.files())
def test_parse_then_build(content):
    assert layout.CODEC.build(layout.CODEC.parse(content).root) == content
    assert constructs.ROOT.build(constructs.ROOT.parse(content)) == content


@given(strategies.files())
def test_drawn_files_conform(content):
    strategies.RECIPES.require_conforming(layout.CODEC)
    root = layout.CODEC.parse(content).root
    options = layout.CODEC.settings({})
    assert list(check_records(layout.CODEC.root, root, checks.RULES, options)) == []


@given(strategies.files(), st.data())
def test_fast_path_equals_construct(content, data):
    assert_paths_agree(layout.CODEC, constructs.ROOT, content)
    for _ in range(8):
        assert_paths_agree(layout.CODEC, constructs.ROOT, data.draw(damaged(content)))


@given(strategies.files())
def test_drawn_files_are_recognised(content):
    strategies.RECIPES.require_conforming(layout.CODEC)
    assert layout.CODEC.recognises(memoryview(content))


@pytest.mark.parametrize("version", [1, 2, 5])
@given(data=st.data())
def test_dimension_round_trips(version, data):
    drawn = data.draw(strategies.dimension(version=version))
    assert_block_round_trips(
        layout.CODEC,
        layout.DIMENSION,
        constructs.DIMENSION,
        drawn,
        version=version,
    )


@pytest.mark.parametrize("version", [1, 2, 5])
@given(data=st.data())
def test_attribute_round_trips(version, data):
    drawn = data.draw(strategies.attribute(version=version))
    assert_block_round_trips(
        layout.CODEC,
        layout.ATTRIBUTE,
        constructs.ATTRIBUTE,
        drawn,
        version=version,
    )


@given(data=st.data())
def test_file_round_trips(data):
    drawn = data.draw(strategies.file())
    assert_block_round_trips(layout.CODEC, layout.FILE, constructs.FILE, drawn)
