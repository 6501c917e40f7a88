# Generated from the wsr98d spec by `radarcodec generate`. Do not edit.
"""Properties of the wsr98d codecs."""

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
from radarcodec_generated.wsr98d import checks, constructs, layout, strategies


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
def test_generic_header_round_trips(data):
    drawn = data.draw(strategies.generic_header())
    assert_block_round_trips(layout.CODEC, layout.GENERIC_HEADER, constructs.GENERIC_HEADER, drawn)


@given(data=st.data())
def test_site_round_trips(data):
    drawn = data.draw(strategies.site())
    assert_block_round_trips(layout.CODEC, layout.SITE, constructs.SITE, drawn)


@given(data=st.data())
def test_task_round_trips(data):
    drawn = data.draw(strategies.task())
    assert_block_round_trips(layout.CODEC, layout.TASK, constructs.TASK, drawn)


@given(data=st.data())
def test_cut_round_trips(data):
    drawn = data.draw(strategies.cut())
    assert_block_round_trips(layout.CODEC, layout.CUT, constructs.CUT, drawn)


@given(data=st.data())
def test_moment_round_trips(data):
    drawn = data.draw(strategies.moment())
    assert_block_round_trips(layout.CODEC, layout.MOMENT, constructs.MOMENT, drawn)


@pytest.mark.parametrize("cut_count", [3])
@given(data=st.data())
def test_radial_round_trips(cut_count, data):
    drawn = data.draw(strategies.radial(cut_count=cut_count))
    assert_block_round_trips(
        layout.CODEC,
        layout.RADIAL,
        constructs.RADIAL,
        drawn,
        cut_count=cut_count,
    )


@given(data=st.data())
def test_base_data_round_trips(data):
    drawn = data.draw(strategies.base_data())
    assert_block_round_trips(layout.CODEC, layout.BASE_DATA, constructs.BASE_DATA, drawn)


@given(data=st.data())
def test_product_header_round_trips(data):
    drawn = data.draw(strategies.product_header())
    assert_block_round_trips(layout.CODEC, layout.PRODUCT_HEADER, constructs.PRODUCT_HEADER, drawn)


@given(data=st.data())
def test_product_round_trips(data):
    drawn = data.draw(strategies.product())
    assert_block_round_trips(layout.CODEC, layout.PRODUCT, constructs.PRODUCT, drawn)


@given(data=st.data())
def test_array_site_round_trips(data):
    drawn = data.draw(strategies.array_site())
    assert_block_round_trips(layout.CODEC, layout.ARRAY_SITE, constructs.ARRAY_SITE, drawn)


@given(data=st.data())
def test_array_task_round_trips(data):
    drawn = data.draw(strategies.array_task())
    assert_block_round_trips(layout.CODEC, layout.ARRAY_TASK, constructs.ARRAY_TASK, drawn)


@given(data=st.data())
def test_sub_pulse_round_trips(data):
    drawn = data.draw(strategies.sub_pulse())
    assert_block_round_trips(layout.CODEC, layout.SUB_PULSE, constructs.SUB_PULSE, drawn)


@pytest.mark.parametrize("slots", [2, 4])
@given(data=st.data())
def test_beam_round_trips(slots, data):
    drawn = data.draw(strategies.beam(slots=slots))
    assert_block_round_trips(layout.CODEC, layout.BEAM, constructs.BEAM, drawn, slots=slots)


@given(data=st.data())
def test_array_cut_round_trips(data):
    drawn = data.draw(strategies.array_cut())
    assert_block_round_trips(layout.CODEC, layout.ARRAY_CUT, constructs.ARRAY_CUT, drawn)


@pytest.mark.parametrize("cut_count", [3])
@given(data=st.data())
def test_array_radial_round_trips(cut_count, data):
    drawn = data.draw(strategies.array_radial(cut_count=cut_count))
    assert_block_round_trips(
        layout.CODEC,
        layout.ARRAY_RADIAL,
        constructs.ARRAY_RADIAL,
        drawn,
        cut_count=cut_count,
    )


@given(data=st.data())
def test_phased_array_round_trips(data):
    drawn = data.draw(strategies.phased_array())
    assert_block_round_trips(layout.CODEC, layout.PHASED_ARRAY, constructs.PHASED_ARRAY, drawn)
