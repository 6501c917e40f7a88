# Generated from the iris spec by `radarcodec generate`. Do not edit.
"""Properties of the iris codecs."""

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
from radarcodec_generated.iris import checks, constructs, layout, strategies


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
def test_structure_header_round_trips(data):
    drawn = data.draw(strategies.structure_header())
    assert_block_round_trips(
        layout.CODEC,
        layout.STRUCTURE_HEADER,
        constructs.STRUCTURE_HEADER,
        drawn,
    )


@given(data=st.data())
def test_time_round_trips(data):
    drawn = data.draw(strategies.time())
    assert_block_round_trips(layout.CODEC, layout.TIME, constructs.TIME, drawn)


@given(data=st.data())
def test_recording_round_trips(data):
    drawn = data.draw(strategies.recording())
    assert_block_round_trips(layout.CODEC, layout.RECORDING, constructs.RECORDING, drawn)


@given(data=st.data())
def test_colour_scale_round_trips(data):
    drawn = data.draw(strategies.colour_scale())
    assert_block_round_trips(layout.CODEC, layout.COLOUR_SCALE, constructs.COLOUR_SCALE, drawn)


@given(data=st.data())
def test_product_configuration_round_trips(data):
    drawn = data.draw(strategies.product_configuration())
    assert_block_round_trips(
        layout.CODEC,
        layout.PRODUCT_CONFIGURATION,
        constructs.PRODUCT_CONFIGURATION,
        drawn,
    )


@given(data=st.data())
def test_product_end_round_trips(data):
    drawn = data.draw(strategies.product_end())
    assert_block_round_trips(layout.CODEC, layout.PRODUCT_END, constructs.PRODUCT_END, drawn)


@given(data=st.data())
def test_product_header_round_trips(data):
    drawn = data.draw(strategies.product_header())
    assert_block_round_trips(layout.CODEC, layout.PRODUCT_HEADER, constructs.PRODUCT_HEADER, drawn)


@given(data=st.data())
def test_ingest_configuration_round_trips(data):
    drawn = data.draw(strategies.ingest_configuration())
    assert_block_round_trips(
        layout.CODEC,
        layout.INGEST_CONFIGURATION,
        constructs.INGEST_CONFIGURATION,
        drawn,
    )


@given(data=st.data())
def test_schedule_round_trips(data):
    drawn = data.draw(strategies.schedule())
    assert_block_round_trips(layout.CODEC, layout.SCHEDULE, constructs.SCHEDULE, drawn)


@given(data=st.data())
def test_type_mask_round_trips(data):
    drawn = data.draw(strategies.type_mask())
    assert_block_round_trips(layout.CODEC, layout.TYPE_MASK, constructs.TYPE_MASK, drawn)


@given(data=st.data())
def test_processor_round_trips(data):
    drawn = data.draw(strategies.processor())
    assert_block_round_trips(layout.CODEC, layout.PROCESSOR, constructs.PROCESSOR, drawn)


@given(data=st.data())
def test_calibration_round_trips(data):
    drawn = data.draw(strategies.calibration())
    assert_block_round_trips(layout.CODEC, layout.CALIBRATION, constructs.CALIBRATION, drawn)


@given(data=st.data())
def test_ranges_round_trips(data):
    drawn = data.draw(strategies.ranges())
    assert_block_round_trips(layout.CODEC, layout.RANGES, constructs.RANGES, drawn)


@given(data=st.data())
def test_manual_plan_round_trips(data):
    drawn = data.draw(strategies.manual_plan())
    assert_block_round_trips(layout.CODEC, layout.MANUAL_PLAN, constructs.MANUAL_PLAN, drawn)


@given(data=st.data())
def test_file_plan_round_trips(data):
    drawn = data.draw(strategies.file_plan())
    assert_block_round_trips(layout.CODEC, layout.FILE_PLAN, constructs.FILE_PLAN, drawn)


@given(data=st.data())
def test_command_plan_round_trips(data):
    drawn = data.draw(strategies.command_plan())
    assert_block_round_trips(layout.CODEC, layout.COMMAND_PLAN, constructs.COMMAND_PLAN, drawn)


@given(data=st.data())
def test_angle_plan_round_trips(data):
    drawn = data.draw(strategies.angle_plan())
    assert_block_round_trips(layout.CODEC, layout.ANGLE_PLAN, constructs.ANGLE_PLAN, drawn)


@given(data=st.data())
def test_scan_round_trips(data):
    drawn = data.draw(strategies.scan())
    assert_block_round_trips(layout.CODEC, layout.SCAN, constructs.SCAN, drawn)


@given(data=st.data())
def test_radar_round_trips(data):
    drawn = data.draw(strategies.radar())
    assert_block_round_trips(layout.CODEC, layout.RADAR, constructs.RADAR, drawn)


@given(data=st.data())
def test_identity_round_trips(data):
    drawn = data.draw(strategies.identity())
    assert_block_round_trips(layout.CODEC, layout.IDENTITY, constructs.IDENTITY, drawn)


@given(data=st.data())
def test_task_round_trips(data):
    drawn = data.draw(strategies.task())
    assert_block_round_trips(layout.CODEC, layout.TASK, constructs.TASK, drawn)


@given(data=st.data())
def test_processor_status_round_trips(data):
    drawn = data.draw(strategies.processor_status())
    assert_block_round_trips(
        layout.CODEC,
        layout.PROCESSOR_STATUS,
        constructs.PROCESSOR_STATUS,
        drawn,
    )


@given(data=st.data())
def test_ingest_header_round_trips(data):
    drawn = data.draw(strategies.ingest_header())
    assert_block_round_trips(layout.CODEC, layout.INGEST_HEADER, constructs.INGEST_HEADER, drawn)


@given(data=st.data())
def test_data_header_round_trips(data):
    drawn = data.draw(strategies.data_header())
    assert_block_round_trips(layout.CODEC, layout.DATA_HEADER, constructs.DATA_HEADER, drawn)


@given(data=st.data())
def test_ray_header_round_trips(data):
    drawn = data.draw(strategies.ray_header())
    assert_block_round_trips(layout.CODEC, layout.RAY_HEADER, constructs.RAY_HEADER, drawn)


@given(data=st.data())
def test_platform_round_trips(data):
    drawn = data.draw(strategies.platform())
    assert_block_round_trips(layout.CODEC, layout.PLATFORM, constructs.PLATFORM, drawn)


@pytest.mark.parametrize("extension", [0, 1, 2])
@given(data=st.data())
def test_extended_header_round_trips(extension, data):
    drawn = data.draw(strategies.extended_header(extension=extension))
    assert_block_round_trips(
        layout.CODEC,
        layout.EXTENDED_HEADER,
        constructs.EXTENDED_HEADER,
        drawn,
        extension=extension,
    )


@given(data=st.data())
def test_decibels_8_round_trips(data):
    drawn = data.draw(strategies.decibels_8())
    assert_block_round_trips(layout.CODEC, layout.DECIBELS_8, constructs.DECIBELS_8, drawn)


@given(data=st.data())
def test_velocity_8_round_trips(data):
    drawn = data.draw(strategies.velocity_8())
    assert_block_round_trips(layout.CODEC, layout.VELOCITY_8, constructs.VELOCITY_8, drawn)


@given(data=st.data())
def test_width_8_round_trips(data):
    drawn = data.draw(strategies.width_8())
    assert_block_round_trips(layout.CODEC, layout.WIDTH_8, constructs.WIDTH_8, drawn)


@given(data=st.data())
def test_zdr_8_round_trips(data):
    drawn = data.draw(strategies.zdr_8())
    assert_block_round_trips(layout.CODEC, layout.ZDR_8, constructs.ZDR_8, drawn)


@given(data=st.data())
def test_hundredths_16_round_trips(data):
    drawn = data.draw(strategies.hundredths_16())
    assert_block_round_trips(layout.CODEC, layout.HUNDREDTHS_16, constructs.HUNDREDTHS_16, drawn)


@given(data=st.data())
def test_width_16_round_trips(data):
    drawn = data.draw(strategies.width_16())
    assert_block_round_trips(layout.CODEC, layout.WIDTH_16, constructs.WIDTH_16, drawn)


@given(data=st.data())
def test_rain_rate_16_round_trips(data):
    drawn = data.draw(strategies.rain_rate_16())
    assert_block_round_trips(layout.CODEC, layout.RAIN_RATE_16, constructs.RAIN_RATE_16, drawn)


@given(data=st.data())
def test_kdp_8_round_trips(data):
    drawn = data.draw(strategies.kdp_8())
    assert_block_round_trips(layout.CODEC, layout.KDP_8, constructs.KDP_8, drawn)


@given(data=st.data())
def test_phase_8_round_trips(data):
    drawn = data.draw(strategies.phase_8())
    assert_block_round_trips(layout.CODEC, layout.PHASE_8, constructs.PHASE_8, drawn)


@given(data=st.data())
def test_unfolded_velocity_8_round_trips(data):
    drawn = data.draw(strategies.unfolded_velocity_8())
    assert_block_round_trips(
        layout.CODEC,
        layout.UNFOLDED_VELOCITY_8,
        constructs.UNFOLDED_VELOCITY_8,
        drawn,
    )


@given(data=st.data())
def test_correlation_8_round_trips(data):
    drawn = data.draw(strategies.correlation_8())
    assert_block_round_trips(layout.CODEC, layout.CORRELATION_8, constructs.CORRELATION_8, drawn)


@given(data=st.data())
def test_correlation_16_round_trips(data):
    drawn = data.draw(strategies.correlation_16())
    assert_block_round_trips(layout.CODEC, layout.CORRELATION_16, constructs.CORRELATION_16, drawn)


@given(data=st.data())
def test_phase_16_round_trips(data):
    drawn = data.draw(strategies.phase_16())
    assert_block_round_trips(layout.CODEC, layout.PHASE_16, constructs.PHASE_16, drawn)


@given(data=st.data())
def test_ldr_8_round_trips(data):
    drawn = data.draw(strategies.ldr_8())
    assert_block_round_trips(layout.CODEC, layout.LDR_8, constructs.LDR_8, drawn)


@given(data=st.data())
def test_height_8_round_trips(data):
    drawn = data.draw(strategies.height_8())
    assert_block_round_trips(layout.CODEC, layout.HEIGHT_8, constructs.HEIGHT_8, drawn)


@given(data=st.data())
def test_liquid_16_round_trips(data):
    drawn = data.draw(strategies.liquid_16())
    assert_block_round_trips(layout.CODEC, layout.LIQUID_16, constructs.LIQUID_16, drawn)


@given(data=st.data())
def test_shear_8_round_trips(data):
    drawn = data.draw(strategies.shear_8())
    assert_block_round_trips(layout.CODEC, layout.SHEAR_8, constructs.SHEAR_8, drawn)


@given(data=st.data())
def test_gradient_16_round_trips(data):
    drawn = data.draw(strategies.gradient_16())
    assert_block_round_trips(layout.CODEC, layout.GRADIENT_16, constructs.GRADIENT_16, drawn)


@given(data=st.data())
def test_accumulation_16_round_trips(data):
    drawn = data.draw(strategies.accumulation_16())
    assert_block_round_trips(
        layout.CODEC,
        layout.ACCUMULATION_16,
        constructs.ACCUMULATION_16,
        drawn,
    )


@given(data=st.data())
def test_wind_16_round_trips(data):
    drawn = data.draw(strategies.wind_16())
    assert_block_round_trips(layout.CODEC, layout.WIND_16, constructs.WIND_16, drawn)


@given(data=st.data())
def test_direction_16_round_trips(data):
    drawn = data.draw(strategies.direction_16())
    assert_block_round_trips(layout.CODEC, layout.DIRECTION_16, constructs.DIRECTION_16, drawn)


@given(data=st.data())
def test_time_16_round_trips(data):
    drawn = data.draw(strategies.time_16())
    assert_block_round_trips(layout.CODEC, layout.TIME_16, constructs.TIME_16, drawn)


@given(data=st.data())
def test_classes_8_round_trips(data):
    drawn = data.draw(strategies.classes_8())
    assert_block_round_trips(layout.CODEC, layout.CLASSES_8, constructs.CLASSES_8, drawn)


@given(data=st.data())
def test_classes_16_round_trips(data):
    drawn = data.draw(strategies.classes_16())
    assert_block_round_trips(layout.CODEC, layout.CLASSES_16, constructs.CLASSES_16, drawn)


@pytest.mark.parametrize("width", [8, 16])
@given(data=st.data())
def test_plain_codes_round_trips(width, data):
    drawn = data.draw(strategies.plain_codes(width=width))
    assert_block_round_trips(
        layout.CODEC,
        layout.PLAIN_CODES,
        constructs.PLAIN_CODES,
        drawn,
        width=width,
    )


@given(data=st.data())
def test_unpacked_ray_round_trips(data):
    kind = data.draw(st.sampled_from([0, 2, 9, 14, 100]))
    width = data.draw(st.sampled_from([8, 16]))
    extension = data.draw(st.sampled_from([0, 1, 2]))
    drawn = data.draw(strategies.unpacked_ray(kind=kind, width=width, extension=extension))
    assert_block_round_trips(
        layout.CODEC,
        layout.UNPACKED_RAY,
        constructs.UNPACKED_RAY,
        drawn,
        kind=kind,
        width=width,
        extension=extension,
    )


@pytest.mark.parametrize("extension", [0, 1, 2])
@given(data=st.data())
def test_sweep_data_round_trips(extension, data):
    drawn = data.draw(strategies.sweep_data(extension=extension))
    assert_block_round_trips(
        layout.CODEC,
        layout.SWEEP_DATA,
        constructs.SWEEP_DATA,
        drawn,
        extension=extension,
    )


@given(data=st.data())
def test_record_head_round_trips(data):
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.RECORD_HEAD,
            "index",
            "record_start",
            "first_item",
            "first_item_start",
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.RECORD_HEAD,
        constructs.RECORD_HEAD,
        drawn.record,
        **drawn.args,
    )


@pytest.mark.parametrize("extension", [0, 1, 2])
@given(data=st.data())
def test_sweep_round_trips(extension, data):
    drawn = data.draw(strategies.sweep(extension=extension))
    assert_block_round_trips(
        layout.CODEC,
        layout.SWEEP,
        constructs.SWEEP,
        drawn,
        extension=extension,
    )


@given(data=st.data())
def test_raw_product_round_trips(data):
    drawn = data.draw(strategies.raw_product())
    assert_block_round_trips(layout.CODEC, layout.RAW_PRODUCT, constructs.RAW_PRODUCT, drawn)


@given(data=st.data())
def test_resized_product_round_trips(data):
    drawn = data.draw(strategies.resized_product())
    assert_block_round_trips(
        layout.CODEC,
        layout.RESIZED_PRODUCT,
        constructs.RESIZED_PRODUCT,
        drawn,
    )
