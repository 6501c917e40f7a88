# Generated from the cinrad spec by `radarcodec generate`. Do not edit.
"""Properties of the cinrad codecs."""

from __future__ import annotations

from hypothesis import given
from hypothesis import strategies as st

from radarcodec.runtime.for_binary import (
    assert_block_round_trips,
    assert_paths_agree,
    assert_same_records,
    check_records,
    damaged,
)
from radarcodec_generated.cinrad import checks, constructs, layout, strategies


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


@given(data=st.data())
def test_sab_radial_round_trips(data):
    drawn = data.draw(strategies.sab_radial())
    assert_block_round_trips(layout.CODEC, layout.SAB_RADIAL, constructs.SAB_RADIAL, drawn)


@given(data=st.data())
def test_sab_file_round_trips(data):
    drawn = data.draw(strategies.sab_file())
    assert_block_round_trips(layout.CODEC, layout.SAB_FILE, constructs.SAB_FILE, drawn)


@given(data=st.data())
def test_cb_radial_round_trips(data):
    drawn = data.draw(strategies.cb_radial())
    assert_block_round_trips(layout.CODEC, layout.CB_RADIAL, constructs.CB_RADIAL, drawn)


@given(data=st.data())
def test_cb_file_round_trips(data):
    drawn = data.draw(strategies.cb_file())
    assert_block_round_trips(layout.CODEC, layout.CB_FILE, constructs.CB_FILE, drawn)


@given(data=st.data())
def test_sc_radial_round_trips(data):
    drawn = data.draw(strategies.sc_radial())
    assert_block_round_trips(layout.CODEC, layout.SC_RADIAL, constructs.SC_RADIAL, drawn)


@given(data=st.data())
def test_sc_file_round_trips(data):
    drawn = data.draw(strategies.sc_file())
    assert_block_round_trips(layout.CODEC, layout.SC_FILE, constructs.SC_FILE, drawn)
