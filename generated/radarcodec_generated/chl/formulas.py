# Generated from the chl spec by `radarcodec generate`. Do not edit.
"""From stored codes to physical values, for single numbers and arrays alike."""

from __future__ import annotations

from typing import Any

import numpy as np

RADAR_INFO_MEANS = {
    "radar_name": "instrument_name",
    "beam_width": "radar_beam_width_h",
    "antenna_gain_h": "radar_antenna_gain_h",
    "antenna_gain_v": "radar_antenna_gain_v",
    "zdr_base": "chl_zdr_base",
    "phidp_rotation": "chl_phidp_rotation",
    "base_radar_constant": "chl_base_radar_constant",
    "power_meter_loss_h": "r_calib_power_measure_loss_h",
    "power_meter_loss_v": "r_calib_power_measure_loss_v",
    "zdr_base_simultaneous": "chl_zdr_base_simultaneous",
    "test_power_h": "r_calib_test_power_h",
    "test_power_v": "r_calib_test_power_v",
    "coupler_loss_h": "r_calib_coupler_forward_loss_h",
    "coupler_loss_v": "r_calib_coupler_forward_loss_v",
}


SCAN_SEGMENT_MEANS = {
    "scan_rate": "target_scan_rate",
    "name": "scan_name",
    "volume_number": "volume_number",
    "left_limit": "chl_left_limit",
    "right_limit": "chl_right_limit",
    "upper_limit": "chl_upper_limit",
    "lower_limit": "chl_lower_limit",
    "project": "chl_project",
}


PROCESSOR_INFO_MEANS = {
    "processing_mode": "chl_processing_mode",
    "pulse_type": "chl_pulse_type",
    "test_type": "chl_test_type",
    "cycle_pulses": "chl_cycle_pulses",
    "clutter_filter": "chl_clutter_filter",
    "indexed_beam_width": "chl_indexed_beam_width",
    "range_start": "chl_range_start",
    "range_stop": "chl_range_stop",
    "test_pulse_range": "chl_test_pulse_range",
    "test_pulse_length": "chl_test_pulse_length",
}


POWER_UPDATE_MEANS = {
    "power_h": "radar_measured_transmit_power_h",
    "power_v": "radar_measured_transmit_power_v",
}


CALIBRATION_MEANS = {
    "noise_v_1": "chl_noise_v_1",
    "noise_h_2": "chl_noise_h_2",
    "noise_v_2": "chl_noise_v_2",
    "noise_h_1": "chl_noise_h_1",
    "z_constant_h": "chl_z_constant_h",
    "z_constant_v": "chl_z_constant_v",
    "zdr_bias": "r_calib_zdr_correction",
    "ldr_bias_h": "r_calib_ldr_correction_h",
    "ldr_bias_v": "r_calib_ldr_correction_v",
    "noise_source_h": "chl_noise_source_h",
    "noise_source_v": "chl_noise_source_v",
    "gain_v_1": "chl_gain_v_1",
    "gain_h_2": "chl_gain_h_2",
    "gain_v_2": "chl_gain_v_2",
    "gain_h_1": "chl_gain_h_1",
    "sun_power_v_1": "chl_sun_power_v_1",
    "sun_power_h_2": "chl_sun_power_h_2",
    "sun_power_v_2": "chl_sun_power_v_2",
    "sun_power_h_1": "chl_sun_power_h_1",
}


def antenna_correction_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def antenna_correction_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


TRANSMITTER_SAMPLE_SAMPLES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<i2")}


TRANSMITTER_SAMPLE_MEANS = {
    "power_h": "radar_measured_transmit_power_h",
    "power_v": "radar_measured_transmit_power_v",
}


SWEEP_TABLE_OFFSETS_TYPES: dict[Any, np.dtype[Any]] = {8: np.dtype("<u8")}


_FACTS: dict[tuple[str, str], dict[str, Any]] = {}
_FACTS["RadarInfo", "extra"] = {"is_compound": True}
_FACTS["ScanSegment", "extra"] = {"is_compound": True}
_FACTS["ProcessorInfo", "extra"] = {"is_compound": True}
_FACTS["PowerUpdate", "extra"] = {"is_compound": True}
_FACTS["EventNotice", "extra"] = {"is_compound": True}
_FACTS["Calibration", "extra"] = {"is_compound": True}
_FACTS["StreamVersion", "extra"] = {"is_compound": True}
_FACTS["TransmitterInfo", "extra"] = {"is_compound": True}
_FACTS["TrackInfo", "extra"] = {"is_compound": True}
_FACTS["AntennaCorrection", "azimuth"] = {"formula": antenna_correction_azimuth}
_FACTS["AntennaCorrection", "elevation"] = {"formula": antenna_correction_elevation}
_FACTS["AntennaCorrection", "extra"] = {"is_compound": True}
_FACTS["TransmitterSample", "samples"] = {"types": {"little": ["<i2"]}, "is_compound": True}
_FACTS["PhaseCode", "phases"] = {"is_compound": True}
_FACTS["ClutterFilter", "extra"] = {"is_compound": True}
_FACTS["ArchiverControl", "extra"] = {"is_compound": True}
_FACTS["FieldScale", "extra"] = {"is_compound": True}
_FACTS["Ray", "edges"] = {"is_compound": True}
_FACTS["Ray", "extra"] = {"is_compound": True}
_FACTS["Ray", "gates"] = {"is_compound": True}
_FACTS["FileHeader", "extra"] = {"is_compound": True}
_FACTS["SweepTable", "offsets"] = {
    "types": {"little": ["<u8"]},
    "unit": "byte",
    "is_compound": True,
}
_FACTS["SweepTable", "extra"] = {"is_compound": True}
_FACTS["IwrfEvent", "extra"] = {"is_compound": True}
_FACTS["OtherBlock", "content"] = {"is_compound": True}
_FACTS["File", "blocks"] = {"is_compound": True}
_OUTSIDE_BULK = (
    "File",
    "RadarInfo",
    "ScanSegment",
    "ProcessorInfo",
    "PowerUpdate",
    "EventNotice",
    "Calibration",
    "StreamVersion",
    "TransmitterInfo",
    "TrackInfo",
    "AntennaCorrection",
    "TransmitterSample",
    "PhaseCode",
    "ClutterFilter",
    "ArchiverControl",
    "FieldScale",
    "Ray",
    "FileHeader",
    "SweepTable",
    "IwrfEvent",
    "OtherBlock",
    "RayEdges",
)
