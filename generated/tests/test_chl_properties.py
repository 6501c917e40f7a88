# Generated from the chl spec by `radarcodec generate`. Do not edit.
"""Properties of the chl codecs."""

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
from radarcodec_generated.chl import checks, constructs, layout, strategies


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
def test_radar_info_round_trips(data):
    drawn = data.draw(strategies.radar_info())
    assert_block_round_trips(layout.CODEC, layout.RADAR_INFO, constructs.RADAR_INFO, drawn)


@given(data=st.data())
def test_scan_segment_round_trips(data):
    drawn = data.draw(strategies.scan_segment())
    assert_block_round_trips(layout.CODEC, layout.SCAN_SEGMENT, constructs.SCAN_SEGMENT, drawn)


@given(data=st.data())
def test_processor_info_round_trips(data):
    drawn = data.draw(strategies.processor_info())
    assert_block_round_trips(layout.CODEC, layout.PROCESSOR_INFO, constructs.PROCESSOR_INFO, drawn)


@given(data=st.data())
def test_power_update_round_trips(data):
    drawn = data.draw(strategies.power_update())
    assert_block_round_trips(layout.CODEC, layout.POWER_UPDATE, constructs.POWER_UPDATE, drawn)


@given(data=st.data())
def test_event_notice_round_trips(data):
    drawn = data.draw(strategies.event_notice())
    assert_block_round_trips(layout.CODEC, layout.EVENT_NOTICE, constructs.EVENT_NOTICE, drawn)


@given(data=st.data())
def test_calibration_round_trips(data):
    drawn = data.draw(strategies.calibration())
    assert_block_round_trips(layout.CODEC, layout.CALIBRATION, constructs.CALIBRATION, drawn)


@given(data=st.data())
def test_stream_version_round_trips(data):
    drawn = data.draw(strategies.stream_version())
    assert_block_round_trips(layout.CODEC, layout.STREAM_VERSION, constructs.STREAM_VERSION, drawn)


@given(data=st.data())
def test_transmitter_info_round_trips(data):
    drawn = data.draw(strategies.transmitter_info())
    assert_block_round_trips(
        layout.CODEC,
        layout.TRANSMITTER_INFO,
        constructs.TRANSMITTER_INFO,
        drawn,
    )


@given(data=st.data())
def test_track_info_round_trips(data):
    drawn = data.draw(strategies.track_info())
    assert_block_round_trips(layout.CODEC, layout.TRACK_INFO, constructs.TRACK_INFO, drawn)


@given(data=st.data())
def test_antenna_correction_round_trips(data):
    drawn = data.draw(strategies.antenna_correction())
    assert_block_round_trips(
        layout.CODEC,
        layout.ANTENNA_CORRECTION,
        constructs.ANTENNA_CORRECTION,
        drawn,
    )


@given(data=st.data())
def test_transmitter_sample_round_trips(data):
    drawn = data.draw(strategies.transmitter_sample())
    assert_block_round_trips(
        layout.CODEC,
        layout.TRANSMITTER_SAMPLE,
        constructs.TRANSMITTER_SAMPLE,
        drawn,
    )


@given(data=st.data())
def test_phase_code_round_trips(data):
    drawn = data.draw(strategies.phase_code())
    assert_block_round_trips(layout.CODEC, layout.PHASE_CODE, constructs.PHASE_CODE, drawn)


@given(data=st.data())
def test_clutter_filter_round_trips(data):
    drawn = data.draw(strategies.clutter_filter())
    assert_block_round_trips(layout.CODEC, layout.CLUTTER_FILTER, constructs.CLUTTER_FILTER, drawn)


@given(data=st.data())
def test_archiver_control_round_trips(data):
    drawn = data.draw(strategies.archiver_control())
    assert_block_round_trips(
        layout.CODEC,
        layout.ARCHIVER_CONTROL,
        constructs.ARCHIVER_CONTROL,
        drawn,
    )


@given(data=st.data())
def test_field_scale_round_trips(data):
    drawn = data.draw(strategies.field_scale())
    assert_block_round_trips(layout.CODEC, layout.FIELD_SCALE, constructs.FIELD_SCALE, drawn)


@given(data=st.data())
def test_ray_edges_round_trips(data):
    drawn = data.draw(strategies.ray_edges())
    assert_block_round_trips(layout.CODEC, layout.RAY_EDGES, constructs.RAY_EDGES, drawn)


@given(data=st.data())
def test_file_header_round_trips(data):
    drawn = data.draw(strategies.file_header())
    assert_block_round_trips(layout.CODEC, layout.FILE_HEADER, constructs.FILE_HEADER, drawn)


@given(data=st.data())
def test_sweep_table_round_trips(data):
    drawn = data.draw(strategies.sweep_table())
    assert_block_round_trips(layout.CODEC, layout.SWEEP_TABLE, constructs.SWEEP_TABLE, drawn)


@given(data=st.data())
def test_iwrf_event_round_trips(data):
    drawn = data.draw(strategies.iwrf_event())
    assert_block_round_trips(layout.CODEC, layout.IWRF_EVENT, constructs.IWRF_EVENT, drawn)


@given(data=st.data())
def test_other_block_round_trips(data):
    drawn = data.draw(strategies.other_block())
    assert_block_round_trips(layout.CODEC, layout.OTHER_BLOCK, constructs.OTHER_BLOCK, drawn)


@given(data=st.data())
def test_file_round_trips(data):
    drawn = data.draw(strategies.file())
    assert_block_round_trips(layout.CODEC, layout.FILE, constructs.FILE, drawn)
