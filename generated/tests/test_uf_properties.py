# Generated from the uf spec by `radarcodec generate`. Do not edit.
"""Properties of the uf codecs."""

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
from radarcodec_generated.uf import checks, constructs, layout, strategies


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
def test_mandatory_header_round_trips(data):
    drawn = data.draw(strategies.mandatory_header())
    assert_block_round_trips(
        layout.CODEC,
        layout.MANDATORY_HEADER,
        constructs.MANDATORY_HEADER,
        drawn,
    )


@given(data=st.data())
def test_optional_header_round_trips(data):
    drawn = data.draw(strategies.optional_header())
    assert_block_round_trips(
        layout.CODEC,
        layout.OPTIONAL_HEADER,
        constructs.OPTIONAL_HEADER,
        drawn,
    )


@given(data=st.data())
def test_velocity_words_round_trips(data):
    drawn = data.draw(strategies.velocity_words())
    assert_block_round_trips(layout.CODEC, layout.VELOCITY_WORDS, constructs.VELOCITY_WORDS, drawn)


@given(data=st.data())
def test_power_words_round_trips(data):
    drawn = data.draw(strategies.power_words())
    assert_block_round_trips(layout.CODEC, layout.POWER_WORDS, constructs.POWER_WORDS, drawn)


@given(data=st.data())
def test_other_words_round_trips(data):
    drawn = data.draw(strategies.other_words())
    assert_block_round_trips(layout.CODEC, layout.OTHER_WORDS, constructs.OTHER_WORDS, drawn)


@given(data=st.data())
def test_uf_record_round_trips(data):
    drawn = data.draw(strategies.uf_record())
    assert_block_round_trips(layout.CODEC, layout.UF_RECORD, constructs.UF_RECORD, drawn)


@given(data=st.data())
def test_bare_tape_round_trips(data):
    drawn = data.draw(strategies.bare_tape())
    assert_block_round_trips(layout.CODEC, layout.BARE_TAPE, constructs.BARE_TAPE, drawn)


@given(data=st.data())
def test_fortran_block_round_trips(data):
    drawn = data.draw(strategies.fortran_block())
    assert_block_round_trips(layout.CODEC, layout.FORTRAN_BLOCK, constructs.FORTRAN_BLOCK, drawn)


@given(data=st.data())
def test_fortran_tape_round_trips(data):
    drawn = data.draw(strategies.fortran_tape())
    assert_block_round_trips(layout.CODEC, layout.FORTRAN_TAPE, constructs.FORTRAN_TAPE, drawn)


@given(data=st.data())
def test_tape_mark_round_trips(data):
    drawn = data.draw(strategies.tape_mark())
    assert_block_round_trips(layout.CODEC, layout.TAPE_MARK, constructs.TAPE_MARK, drawn)


@given(data=st.data())
def test_simh_block_round_trips(data):
    drawn = data.draw(strategies.simh_block())
    assert_block_round_trips(layout.CODEC, layout.SIMH_BLOCK, constructs.SIMH_BLOCK, drawn)


@given(data=st.data())
def test_simh_tape_round_trips(data):
    drawn = data.draw(strategies.simh_tape())
    assert_block_round_trips(layout.CODEC, layout.SIMH_TAPE, constructs.SIMH_TAPE, drawn)


@given(data=st.data())
def test_short_block_round_trips(data):
    drawn = data.draw(strategies.short_block())
    assert_block_round_trips(layout.CODEC, layout.SHORT_BLOCK, constructs.SHORT_BLOCK, drawn)


@given(data=st.data())
def test_short_tape_round_trips(data):
    drawn = data.draw(strategies.short_tape())
    assert_block_round_trips(layout.CODEC, layout.SHORT_TAPE, constructs.SHORT_TAPE, drawn)


@given(data=st.data())
def test_short_little_block_round_trips(data):
    drawn = data.draw(strategies.short_little_block())
    assert_block_round_trips(
        layout.CODEC,
        layout.SHORT_LITTLE_BLOCK,
        constructs.SHORT_LITTLE_BLOCK,
        drawn,
    )


@given(data=st.data())
def test_short_little_tape_round_trips(data):
    drawn = data.draw(strategies.short_little_tape())
    assert_block_round_trips(
        layout.CODEC,
        layout.SHORT_LITTLE_TAPE,
        constructs.SHORT_LITTLE_TAPE,
        drawn,
    )
