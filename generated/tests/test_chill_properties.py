# Generated from the chill spec by `radarcodec generate`. Do not edit.
"""Properties of the chill codecs."""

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
from radarcodec_generated.chill import checks, constructs, layout, strategies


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
def test_housekeeping_round_trips(data):
    drawn = data.draw(strategies.housekeeping())
    assert_block_round_trips(layout.CODEC, layout.HOUSEKEEPING, constructs.HOUSEKEEPING, drawn)


@given(data=st.data())
def test_housekeeping_1992_round_trips(data):
    drawn = data.draw(strategies.housekeeping_1992())
    assert_block_round_trips(
        layout.CODEC,
        layout.HOUSEKEEPING_1992,
        constructs.HOUSEKEEPING_1992,
        drawn,
    )


@given(data=st.data())
def test_power_1986_round_trips(data):
    drawn = data.draw(strategies.power_1986())
    assert_block_round_trips(layout.CODEC, layout.POWER_1986, constructs.POWER_1986, drawn)


@given(data=st.data())
def test_power_header_round_trips(data):
    drawn = data.draw(strategies.power_header())
    assert_block_round_trips(layout.CODEC, layout.POWER_HEADER, constructs.POWER_HEADER, drawn)


@given(data=st.data())
def test_power_round_trips(data):
    drawn = data.draw(strategies.power())
    assert_block_round_trips(layout.CODEC, layout.POWER, constructs.POWER, drawn)


@given(data=st.data())
def test_zdr_header_round_trips(data):
    drawn = data.draw(strategies.zdr_header())
    assert_block_round_trips(layout.CODEC, layout.ZDR_HEADER, constructs.ZDR_HEADER, drawn)


@given(data=st.data())
def test_zdr_round_trips(data):
    drawn = data.draw(strategies.zdr())
    assert_block_round_trips(layout.CODEC, layout.ZDR, constructs.ZDR, drawn)


@given(data=st.data())
def test_correlation_header_round_trips(data):
    drawn = data.draw(strategies.correlation_header())
    assert_block_round_trips(
        layout.CODEC,
        layout.CORRELATION_HEADER,
        constructs.CORRELATION_HEADER,
        drawn,
    )


@given(data=st.data())
def test_correlation_round_trips(data):
    drawn = data.draw(strategies.correlation())
    assert_block_round_trips(layout.CODEC, layout.CORRELATION, constructs.CORRELATION, drawn)


@given(data=st.data())
def test_doppler_header_round_trips(data):
    drawn = data.draw(strategies.doppler_header())
    assert_block_round_trips(layout.CODEC, layout.DOPPLER_HEADER, constructs.DOPPLER_HEADER, drawn)


@given(data=st.data())
def test_velocity_round_trips(data):
    drawn = data.draw(strategies.velocity())
    assert_block_round_trips(layout.CODEC, layout.VELOCITY, constructs.VELOCITY, drawn)


@given(data=st.data())
def test_width_round_trips(data):
    drawn = data.draw(strategies.width())
    assert_block_round_trips(layout.CODEC, layout.WIDTH, constructs.WIDTH, drawn)


@pytest.mark.parametrize("has_code", [0, 1])
@given(data=st.data())
def test_aircraft_round_trips(has_code, data):
    drawn = data.draw(strategies.aircraft(has_code=has_code))
    assert_block_round_trips(
        layout.CODEC,
        layout.AIRCRAFT,
        constructs.AIRCRAFT,
        drawn,
        has_code=has_code,
    )


@given(data=st.data())
def test_aircraft_positions_round_trips(data):
    drawn = data.draw(strategies.aircraft_positions())
    assert_block_round_trips(
        layout.CODEC,
        layout.AIRCRAFT_POSITIONS,
        constructs.AIRCRAFT_POSITIONS,
        drawn,
    )


@given(data=st.data())
def test_time_series_round_trips(data):
    drawn = data.draw(strategies.time_series())
    assert_block_round_trips(layout.CODEC, layout.TIME_SERIES, constructs.TIME_SERIES, drawn)


@given(data=st.data())
def test_unknown_field_round_trips(data):
    drawn = data.draw(strategies.unknown_field())
    assert_block_round_trips(layout.CODEC, layout.UNKNOWN_FIELD, constructs.UNKNOWN_FIELD, drawn)


@given(data=st.data())
def test_ray_round_trips(data):
    drawn = data.draw(strategies.ray())
    assert_block_round_trips(layout.CODEC, layout.RAY, constructs.RAY, drawn)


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
def test_sweep_header_round_trips(data):
    drawn = data.draw(strategies.sweep_header())
    assert_block_round_trips(layout.CODEC, layout.SWEEP_HEADER, constructs.SWEEP_HEADER, drawn)


@given(data=st.data())
def test_comment_round_trips(data):
    drawn = data.draw(strategies.comment())
    assert_block_round_trips(layout.CODEC, layout.COMMENT, constructs.COMMENT, drawn)


@given(data=st.data())
def test_unknown_record_round_trips(data):
    drawn = data.draw(strategies.unknown_record())
    assert_block_round_trips(layout.CODEC, layout.UNKNOWN_RECORD, constructs.UNKNOWN_RECORD, drawn)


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
