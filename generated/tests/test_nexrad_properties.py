# Generated from the nexrad spec by `radarcodec generate`. Do not edit.
"""Properties of the nexrad codecs."""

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
from radarcodec_generated.nexrad import checks, constructs, layout, strategies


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
def test_volume_header_round_trips(data):
    drawn = data.draw(strategies.volume_header())
    assert_block_round_trips(layout.CODEC, layout.VOLUME_HEADER, constructs.VOLUME_HEADER, drawn)


@given(data=st.data())
def test_legacy_radial_round_trips(data):
    drawn = data.draw(strategies.legacy_radial())
    assert_block_round_trips(layout.CODEC, layout.LEGACY_RADIAL, constructs.LEGACY_RADIAL, drawn)


@given(data=st.data())
def test_status_round_trips(data):
    drawn = data.draw(strategies.status())
    assert_block_round_trips(layout.CODEC, layout.STATUS, constructs.STATUS, drawn)


@given(data=st.data())
def test_console_message_round_trips(data):
    drawn = data.draw(strategies.console_message())
    assert_block_round_trips(
        layout.CODEC,
        layout.CONSOLE_MESSAGE,
        constructs.CONSOLE_MESSAGE,
        drawn,
    )


@given(data=st.data())
def test_cut_round_trips(data):
    drawn = data.draw(strategies.cut())
    assert_block_round_trips(layout.CODEC, layout.CUT, constructs.CUT, drawn)


@given(data=st.data())
def test_pattern_round_trips(data):
    drawn = data.draw(strategies.pattern())
    assert_block_round_trips(layout.CODEC, layout.PATTERN, constructs.PATTERN, drawn)


@given(data=st.data())
def test_adaptation_round_trips(data):
    drawn = data.draw(strategies.adaptation())
    assert_block_round_trips(layout.CODEC, layout.ADAPTATION, constructs.ADAPTATION, drawn)


@given(data=st.data())
def test_sized_message_round_trips(data):
    drawn = data.draw(strategies.sized_message())
    assert_block_round_trips(layout.CODEC, layout.SIZED_MESSAGE, constructs.SIZED_MESSAGE, drawn)


@given(data=st.data())
def test_no_block_round_trips(data):
    drawn = data.draw(strategies.no_block())
    assert_block_round_trips(layout.CODEC, layout.NO_BLOCK, constructs.NO_BLOCK, drawn)


@given(data=st.data())
def test_volume_block_round_trips(data):
    drawn = data.draw(strategies.volume_block())
    assert_block_round_trips(layout.CODEC, layout.VOLUME_BLOCK, constructs.VOLUME_BLOCK, drawn)


@given(data=st.data())
def test_elevation_block_round_trips(data):
    drawn = data.draw(strategies.elevation_block())
    assert_block_round_trips(
        layout.CODEC,
        layout.ELEVATION_BLOCK,
        constructs.ELEVATION_BLOCK,
        drawn,
    )


@given(data=st.data())
def test_radial_block_round_trips(data):
    drawn = data.draw(strategies.radial_block())
    assert_block_round_trips(layout.CODEC, layout.RADIAL_BLOCK, constructs.RADIAL_BLOCK, drawn)


@given(data=st.data())
def test_moment_round_trips(data):
    drawn = data.draw(strategies.moment())
    assert_block_round_trips(layout.CODEC, layout.MOMENT, constructs.MOMENT, drawn)


@given(data=st.data())
def test_clutter_moment_round_trips(data):
    drawn = data.draw(strategies.clutter_moment())
    assert_block_round_trips(layout.CODEC, layout.CLUTTER_MOMENT, constructs.CLUTTER_MOMENT, drawn)


@given(data=st.data())
def test_float_moment_round_trips(data):
    drawn = data.draw(strategies.float_moment())
    assert_block_round_trips(layout.CODEC, layout.FLOAT_MOMENT, constructs.FLOAT_MOMENT, drawn)


@given(data=st.data())
def test_other_block_round_trips(data):
    drawn = data.draw(strategies.other_block())
    assert_block_round_trips(layout.CODEC, layout.OTHER_BLOCK, constructs.OTHER_BLOCK, drawn)


@given(data=st.data())
def test_radial_round_trips(data):
    drawn = data.draw(strategies.radial())
    assert_block_round_trips(layout.CODEC, layout.RADIAL, constructs.RADIAL, drawn)


@given(data=st.data())
def test_bzip2_blocks_round_trips(data):
    drawn = data.draw(strategies.bzip2_blocks())
    assert_block_round_trips(layout.CODEC, layout.BZIP2_BLOCKS, constructs.BZIP2_BLOCKS, drawn)


@given(data=st.data())
def test_zlib_blocks_round_trips(data):
    drawn = data.draw(strategies.zlib_blocks())
    assert_block_round_trips(layout.CODEC, layout.ZLIB_BLOCKS, constructs.ZLIB_BLOCKS, drawn)


@given(data=st.data())
def test_unpacked_blocks_round_trips(data):
    drawn = data.draw(strategies.unpacked_blocks())
    assert_block_round_trips(
        layout.CODEC,
        layout.UNPACKED_BLOCKS,
        constructs.UNPACKED_BLOCKS,
        drawn,
    )


@given(data=st.data())
def test_compressed_radial_round_trips(data):
    drawn = data.draw(strategies.compressed_radial())
    assert_block_round_trips(
        layout.CODEC,
        layout.COMPRESSED_RADIAL,
        constructs.COMPRESSED_RADIAL,
        drawn,
    )


@given(data=st.data())
def test_long_message_round_trips(data):
    drawn = data.draw(strategies.long_message())
    assert_block_round_trips(layout.CODEC, layout.LONG_MESSAGE, constructs.LONG_MESSAGE, drawn)


@given(data=st.data())
def test_other_message_round_trips(data):
    drawn = data.draw(strategies.other_message())
    assert_block_round_trips(layout.CODEC, layout.OTHER_MESSAGE, constructs.OTHER_MESSAGE, drawn)


@given(data=st.data())
def test_record_content_round_trips(data):
    drawn = data.draw(strategies.record_content())
    assert_block_round_trips(layout.CODEC, layout.RECORD_CONTENT, constructs.RECORD_CONTENT, drawn)


@given(data=st.data())
def test_compressed_record_round_trips(data):
    drawn = data.draw(strategies.compressed_record())
    assert_block_round_trips(
        layout.CODEC,
        layout.COMPRESSED_RECORD,
        constructs.COMPRESSED_RECORD,
        drawn,
    )


@given(data=st.data())
def test_archive_round_trips(data):
    drawn = data.draw(strategies.archive())
    assert_block_round_trips(layout.CODEC, layout.ARCHIVE, constructs.ARCHIVE, drawn)


@given(data=st.data())
def test_plain_archive_round_trips(data):
    drawn = data.draw(strategies.plain_archive())
    assert_block_round_trips(layout.CODEC, layout.PLAIN_ARCHIVE, constructs.PLAIN_ARCHIVE, drawn)


@given(data=st.data())
def test_chunk_round_trips(data):
    drawn = data.draw(strategies.chunk())
    assert_block_round_trips(layout.CODEC, layout.CHUNK, constructs.CHUNK, drawn)


@given(data=st.data())
def test_plain_chunk_round_trips(data):
    drawn = data.draw(strategies.plain_chunk())
    assert_block_round_trips(layout.CODEC, layout.PLAIN_CHUNK, constructs.PLAIN_CHUNK, drawn)
