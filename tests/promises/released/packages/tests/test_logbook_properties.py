# Generated from the logbook spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""Properties of the logbook codecs."""

from __future__ import annotations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from radarcodec.runtime.binary.checks import check_tree
from radarcodec.runtime.binary.properties import (
    assert_block_round_trips,
    assert_paths_agree,
    assert_same_tree,
    damaged,
)
from logbook import checks, constructs, layout, strategies


@given(strategies.roots())
def test_build_then_parse(root):
    content = layout.CODEC.build(root)
    assert_same_tree(layout.CODEC.parse(content).root, root, recomputed=False)
    assert_same_tree(constructs.ROOT.parse(content), root, recomputed=False)


@given(strategies.files())
def test_parse_then_build(content):
    assert layout.CODEC.build(layout.CODEC.parse(content).root) == content
    assert constructs.ROOT.build(constructs.ROOT.parse(content)) == content


@given(strategies.files())
def test_drawn_files_conform(content):
    root = layout.CODEC.parse(content).root
    assert list(check_tree(layout.CODEC.root, root, checks.RULES, layout.CODEC.settings({}))) == []


@given(strategies.files(), st.data())
def test_fast_path_equals_construct(content, data):
    assert_paths_agree(layout.CODEC, constructs.ROOT, content)
    for _ in range(8):
        assert_paths_agree(layout.CODEC, constructs.ROOT, data.draw(damaged(content)))


@given(strategies.files())
def test_drawn_files_are_recognised(content):
    assert layout.CODEC.recognises(memoryview(content))


@given(data=st.data())
def test_site_round_trips(data):
    drawn = data.draw(strategies.site())
    assert_block_round_trips(layout.CODEC, layout.SITE, constructs.SITE, drawn)


@given(data=st.data())
def test_status_round_trips(data):
    drawn = data.draw(strategies.status())
    assert_block_round_trips(layout.CODEC, layout.STATUS, constructs.STATUS, drawn)


@pytest.mark.parametrize("gate_count", [0])
@pytest.mark.parametrize("width", [1, 2])
@given(data=st.data())
def test_moment_round_trips(gate_count, width, data):
    drawn = data.draw(strategies.moment(gate_count=gate_count, width=width))
    assert_block_round_trips(
        layout.CODEC,
        layout.MOMENT,
        constructs.MOMENT,
        drawn,
        gate_count=gate_count,
        width=width,
    )


@given(data=st.data())
def test_ray_round_trips(data):
    drawn = data.draw(strategies.ray())
    assert_block_round_trips(layout.CODEC, layout.RAY, constructs.RAY, drawn)


@given(data=st.data())
def test_unknown_round_trips(data):
    drawn = data.draw(strategies.unknown())
    assert_block_round_trips(layout.CODEC, layout.UNKNOWN, constructs.UNKNOWN, drawn)


@given(data=st.data())
def test_message_round_trips(data):
    drawn = data.draw(strategies.message())
    assert_block_round_trips(layout.CODEC, layout.MESSAGE, constructs.MESSAGE, drawn)


@given(data=st.data())
def test_file_round_trips(data):
    drawn = data.draw(strategies.file())
    assert_block_round_trips(layout.CODEC, layout.FILE, constructs.FILE, drawn)
