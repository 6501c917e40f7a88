# Generated from the dorade spec by `radarcodec generate`. Do not edit.
"""Properties of the dorade codecs."""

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
from radarcodec_generated.dorade import checks, constructs, layout, strategies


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
def test_comment_round_trips(data):
    drawn = data.draw(strategies.comment())
    assert_block_round_trips(layout.CODEC, layout.COMMENT, constructs.COMMENT, drawn)


@given(data=st.data())
def test_key_table_round_trips(data):
    drawn = data.draw(strategies.key_table())
    assert_block_round_trips(layout.CODEC, layout.KEY_TABLE, constructs.KEY_TABLE, drawn)


@pytest.mark.parametrize("padding_size", [0, 4])
@given(data=st.data())
def test_super_sweep_extension_round_trips(padding_size, data):
    drawn = data.draw(strategies.super_sweep_extension(padding_size=padding_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.SUPER_SWEEP_EXTENSION,
        constructs.SUPER_SWEEP_EXTENSION,
        drawn,
        padding_size=padding_size,
    )


@given(data=st.data())
def test_super_sweep_round_trips(data):
    drawn = data.draw(strategies.super_sweep())
    assert_block_round_trips(layout.CODEC, layout.SUPER_SWEEP, constructs.SUPER_SWEEP, drawn)


@given(data=st.data())
def test_volume_descriptor_round_trips(data):
    drawn = data.draw(strategies.volume_descriptor())
    assert_block_round_trips(
        layout.CODEC,
        layout.VOLUME_DESCRIPTOR,
        constructs.VOLUME_DESCRIPTOR,
        drawn,
    )


@given(data=st.data())
def test_corrections_round_trips(data):
    drawn = data.draw(strategies.corrections())
    assert_block_round_trips(layout.CODEC, layout.CORRECTIONS, constructs.CORRECTIONS, drawn)


@given(data=st.data())
def test_cell_vector_round_trips(data):
    drawn = data.draw(strategies.cell_vector())
    assert_block_round_trips(layout.CODEC, layout.CELL_VECTOR, constructs.CELL_VECTOR, drawn)


@given(data=st.data())
def test_cell_spacing_round_trips(data):
    drawn = data.draw(strategies.cell_spacing())
    assert_block_round_trips(layout.CODEC, layout.CELL_SPACING, constructs.CELL_SPACING, drawn)


@given(data=st.data())
def test_unknown_block_round_trips(data):
    drawn = data.draw(strategies.unknown_block())
    assert_block_round_trips(layout.CODEC, layout.UNKNOWN_BLOCK, constructs.UNKNOWN_BLOCK, drawn)


@given(data=st.data())
def test_radar_round_trips(data):
    drawn = data.draw(strategies.radar())
    assert_block_round_trips(layout.CODEC, layout.RADAR, constructs.RADAR, drawn)


@given(data=st.data())
def test_lidar_round_trips(data):
    drawn = data.draw(strategies.lidar())
    assert_block_round_trips(layout.CODEC, layout.LIDAR, constructs.LIDAR, drawn)


@given(data=st.data())
def test_parameter_extension_round_trips(data):
    drawn = data.draw(strategies.parameter_extension())
    assert_block_round_trips(
        layout.CODEC,
        layout.PARAMETER_EXTENSION,
        constructs.PARAMETER_EXTENSION,
        drawn,
    )


@given(data=st.data())
def test_parameter_round_trips(data):
    drawn = data.draw(strategies.parameter())
    assert_block_round_trips(layout.CODEC, layout.PARAMETER, constructs.PARAMETER, drawn)


@given(data=st.data())
def test_qualifiers_round_trips(data):
    drawn = data.draw(strategies.qualifiers())
    assert_block_round_trips(layout.CODEC, layout.QUALIFIERS, constructs.QUALIFIERS, drawn)


@given(data=st.data())
def test_ray_round_trips(data):
    drawn = data.draw(strategies.ray())
    assert_block_round_trips(layout.CODEC, layout.RAY, constructs.RAY, drawn)


@given(data=st.data())
def test_platform_round_trips(data):
    drawn = data.draw(strategies.platform())
    assert_block_round_trips(layout.CODEC, layout.PLATFORM, constructs.PLATFORM, drawn)


@given(data=st.data())
def test_sweep_info_round_trips(data):
    drawn = data.draw(strategies.sweep_info())
    assert_block_round_trips(layout.CODEC, layout.SWEEP_INFO, constructs.SWEEP_INFO, drawn)


@given(data=st.data())
def test_extra_stuff_round_trips(data):
    drawn = data.draw(strategies.extra_stuff())
    assert_block_round_trips(layout.CODEC, layout.EXTRA_STUFF, constructs.EXTRA_STUFF, drawn)


@given(data=st.data())
def test_end_of_rays_round_trips(data):
    drawn = data.draw(strategies.end_of_rays())
    assert_block_round_trips(layout.CODEC, layout.END_OF_RAYS, constructs.END_OF_RAYS, drawn)


@given(data=st.data())
def test_rotation_entry_round_trips(data):
    drawn = data.draw(strategies.rotation_entry())
    assert_block_round_trips(layout.CODEC, layout.ROTATION_ENTRY, constructs.ROTATION_ENTRY, drawn)


@given(data=st.data())
def test_rotation_table_round_trips(data):
    drawn = data.draw(strategies.rotation_table())
    assert_block_round_trips(layout.CODEC, layout.ROTATION_TABLE, constructs.ROTATION_TABLE, drawn)


@given(data=st.data())
def test_edit_history_round_trips(data):
    drawn = data.draw(strategies.edit_history())
    assert_block_round_trips(layout.CODEC, layout.EDIT_HISTORY, constructs.EDIT_HISTORY, drawn)


@given(data=st.data())
def test_radar_status_round_trips(data):
    drawn = data.draw(strategies.radar_status())
    assert_block_round_trips(layout.CODEC, layout.RADAR_STATUS, constructs.RADAR_STATUS, drawn)


@given(data=st.data())
def test_field_radar_round_trips(data):
    drawn = data.draw(strategies.field_radar())
    assert_block_round_trips(layout.CODEC, layout.FIELD_RADAR, constructs.FIELD_RADAR, drawn)


@given(data=st.data())
def test_field_lidar_round_trips(data):
    drawn = data.draw(strategies.field_lidar())
    assert_block_round_trips(layout.CODEC, layout.FIELD_LIDAR, constructs.FIELD_LIDAR, drawn)


@given(data=st.data())
def test_in_situ_parameter_round_trips(data):
    drawn = data.draw(strategies.in_situ_parameter())
    assert_block_round_trips(
        layout.CODEC,
        layout.IN_SITU_PARAMETER,
        constructs.IN_SITU_PARAMETER,
        drawn,
    )


@given(data=st.data())
def test_in_situ_descriptor_round_trips(data):
    drawn = data.draw(strategies.in_situ_descriptor())
    assert_block_round_trips(
        layout.CODEC,
        layout.IN_SITU_DESCRIPTOR,
        constructs.IN_SITU_DESCRIPTOR,
        drawn,
    )


@given(data=st.data())
def test_in_situ_data_round_trips(data):
    drawn = data.draw(strategies.in_situ_data())
    assert_block_round_trips(layout.CODEC, layout.IN_SITU_DATA, constructs.IN_SITU_DATA, drawn)


@given(data=st.data())
def test_separate_frequencies_round_trips(data):
    drawn = data.draw(strategies.separate_frequencies())
    assert_block_round_trips(
        layout.CODEC,
        layout.SEPARATE_FREQUENCIES,
        constructs.SEPARATE_FREQUENCIES,
        drawn,
    )


@given(data=st.data())
def test_mini_rims_round_trips(data):
    drawn = data.draw(strategies.mini_rims())
    assert_block_round_trips(layout.CODEC, layout.MINI_RIMS, constructs.MINI_RIMS, drawn)


@given(data=st.data())
def test_navigation_descriptor_round_trips(data):
    drawn = data.draw(strategies.navigation_descriptor())
    assert_block_round_trips(
        layout.CODEC,
        layout.NAVIGATION_DESCRIPTOR,
        constructs.NAVIGATION_DESCRIPTOR,
        drawn,
    )


@given(data=st.data())
def test_time_series_round_trips(data):
    drawn = data.draw(strategies.time_series())
    assert_block_round_trips(layout.CODEC, layout.TIME_SERIES, constructs.TIME_SERIES, drawn)


@given(data=st.data())
def test_waveform_round_trips(data):
    drawn = data.draw(strategies.waveform())
    assert_block_round_trips(layout.CODEC, layout.WAVEFORM, constructs.WAVEFORM, drawn)


@given(data=st.data())
def test_later_descriptor_round_trips(data):
    drawn = data.draw(strategies.later_descriptor())
    assert_block_round_trips(
        layout.CODEC,
        layout.LATER_DESCRIPTOR,
        constructs.LATER_DESCRIPTOR,
        drawn,
    )


@given(data=st.data())
def test_file_round_trips(data):
    drawn = data.draw(strategies.file())
    assert_block_round_trips(layout.CODEC, layout.FILE, constructs.FILE, drawn)
