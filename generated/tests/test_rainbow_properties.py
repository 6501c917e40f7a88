# Generated from the rainbow spec by `radarcodec generate`. Do not edit.
"""Properties of the rainbow codecs."""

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
from radarcodec_generated.rainbow import checks, constructs, layout, strategies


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
def test_compressed_round_trips(data):
    drawn = data.draw(strategies.compressed())
    assert_block_round_trips(layout.CODEC, layout.COMPRESSED, constructs.COMPRESSED, drawn)


@given(data=st.data())
def test_plain_round_trips(data):
    drawn = data.draw(strategies.plain())
    assert_block_round_trips(layout.CODEC, layout.PLAIN, constructs.PLAIN, drawn)


@given(data=st.data())
def test_blob_round_trips(data):
    drawn = data.draw(strategies.blob())
    assert_block_round_trips(layout.CODEC, layout.BLOB, constructs.BLOB, drawn)


@given(data=st.data())
def test_file_round_trips(data):
    drawn = data.draw(strategies.file())
    assert_block_round_trips(layout.CODEC, layout.FILE, constructs.FILE, drawn)
