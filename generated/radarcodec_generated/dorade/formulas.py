# Generated from the dorade spec by `radarcodec generate`. Do not edit.
"""From stored codes to physical values, for single numbers and arrays alike."""

from __future__ import annotations

from typing import Any

import numpy as np

SUPER_SWEEP_EXTENSION_PLACE_HOLDER_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">i4")}


VOLUME_DESCRIPTOR_MEANS = {
    "volume_num": "volume_number",
    "proj_name": "title",
    "flight_number": "dorade_flight_number",
    "gen_facility": "source",
}


CORRECTIONS_MEANS = {
    "azimuth_corr": "azimuth_correction",
    "elevation_corr": "elevation_correction",
    "range_delay_corr": "range_correction",
    "longitude_corr": "longitude_correction",
    "latitude_corr": "latitude_correction",
    "pressure_alt_corr": "pressure_altitude_correction",
    "radar_alt_corr": "radar_altitude_correction",
    "ew_gndspd_corr": "eastward_ground_speed_correction",
    "ns_gndspd_corr": "northward_ground_speed_correction",
    "vert_vel_corr": "vertical_velocity_correction",
    "heading_corr": "heading_correction",
    "roll_corr": "roll_correction",
    "pitch_corr": "pitch_correction",
    "drift_corr": "drift_correction",
    "rot_angle_corr": "rotation_correction",
    "tilt_corr": "tilt_correction",
}


CELL_VECTOR_DIST_CELLS_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


CELL_SPACING_SPACING_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


CELL_SPACING_NUM_CELLS_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">i2")}


RADAR_FREQUENCIES_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


RADAR_INTERPULSE_PERIODS_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


RADAR_MEANS = {
    "radar_name": "instrument_name",
    "radar_const": "r_calib_radar_constant_h",
    "noise_power": "r_calib_noise_hc",
    "receiver_gain": "r_calib_receiver_gain_hc",
    "antenna_gain": "radar_antenna_gain_h",
    "horz_beam_width": "radar_beam_width_h",
    "vert_beam_width": "radar_beam_width_v",
    "req_rotat_vel": "target_scan_rate",
    "site_name": "site_name",
}


LIDAR_WAVELENGTHS_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


LIDAR_MEANS = {
    "lidar_name": "instrument_name",
    "lidar_const": "lidar_constant",
    "pulse_energy": "lidar_pulse_energy",
    "peak_power": "lidar_peak_power",
    "aperture_size": "lidar_aperture_diameter",
    "field_of_view": "lidar_field_of_view",
    "aperture_eff": "lidar_aperture_efficiency",
    "beam_divergence": "lidar_beam_divergence",
    "req_rotat_vel": "target_scan_rate",
}


QUALIFIERS_FIRST_CELL_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">i2")}


QUALIFIERS_NUM_CELLS_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">i2")}


QUALIFIERS_CRITERIA_VALUE_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


FIELD_DATA_CODED_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">i2")}


def field_data_coded_gates(raw: Any, bias: Any, scale: Any) -> Any:
    return (raw - bias) / scale


def field_data_coded_gates_in_place(raw: Any, bias: Any, scale: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= bias
    raw /= scale
    return raw


FIELD_DATA_GATES_TYPES: dict[Any, np.dtype[Any]] = {
    1: np.dtype(">i1"),
    4: np.dtype(">i4"),
    2: np.dtype(">i2"),
}


def field_data_gates(raw: Any, bias: Any, scale: Any) -> Any:
    return (raw - bias) / scale


def field_data_gates_in_place(raw: Any, bias: Any, scale: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= bias
    raw /= scale
    return raw


FIELD_DATA_FLOAT_GATES_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


def field_data_float_gates(raw: Any, bias: Any, scale: Any) -> Any:
    return (raw - bias) / scale


def field_data_float_gates_in_place(raw: Any, bias: Any, scale: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= bias
    raw /= scale
    return raw


PLATFORM_MEANS = {
    "longitude": "longitude",
    "latitude": "latitude",
    "altitude_msl": "altitude",
    "altitude_agl": "altitude_agl",
    "ew_velocity": "eastward_velocity",
    "ns_velocity": "northward_velocity",
    "vert_velocity": "vertical_velocity",
    "heading": "heading",
    "roll": "roll",
    "pitch": "pitch",
    "drift_angle": "drift",
    "rotation_angle": "rotation",
    "tilt": "tilt",
    "ew_horiz_wind": "eastward_wind",
    "ns_horiz_wind": "northward_wind",
    "vert_wind": "vertical_wind",
    "heading_change": "heading_rate",
    "pitch_change": "pitch_rate",
}


ROTATION_TABLE_RAY_AT_ANGLE_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">i4")}


FIELD_RADAR_XMIT_POWER_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


FIELD_RADAR_RECEIVER_GAIN_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


FIELD_RADAR_IF_GAIN_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


FIELD_RADAR_SCALE_FACTOR_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


FIELD_LIDAR_TRANSMIT_BEAM_DIV_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


FIELD_LIDAR_XMIT_POWER_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


FIELD_LIDAR_RECEIVER_FOV_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


FIELD_LIDAR_RECEIVER_TYPE_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">i4")}


FIELD_LIDAR_R_NOISE_FLOOR_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


FIELD_LIDAR_RECEIVER_SPEC_BW_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


FIELD_LIDAR_RECEIVER_ELEC_BW_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


FIELD_LIDAR_CALIBRATION_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


FIELD_LIDAR_PEAK_POWER_MULTI_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


MINI_RIMS_X_AXIS_GYRO_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


MINI_RIMS_Y_AXIS_GYRO_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


MINI_RIMS_Z_AXIS_GYRO_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


MINI_RIMS_XR_AXIS_GYRO_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


MINI_RIMS_X_AXIS_VEL_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


MINI_RIMS_Y_AXIS_VEL_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


MINI_RIMS_Z_AXIS_VEL_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


MINI_RIMS_X_AXIS_POS_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


WAVEFORM_NUM_CHIPS_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">i2")}


WAVEFORM_BLANK_CHIP_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype(">u1")}


WAVEFORM_CHIP_OFFSET_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">i2")}


WAVEFORM_CHIP_WIDTH_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">i2")}


WAVEFORM_NUM_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">i2")}


WAVEFORM_GATE_DIST1_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">i2")}


WAVEFORM_GATE_DIST2_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">i2")}


WAVEFORM_GATE_DIST3_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">i2")}


WAVEFORM_GATE_DIST4_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">i2")}


WAVEFORM_GATE_DIST5_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">i2")}


_FACTS: dict[tuple[str, str], dict[str, Any]] = {}
_FACTS["Comment", "comment"] = {"is_compound": True}
_FACTS["KeyTable", "table_type"] = {"unset": (0,)}
_FACTS["SuperSweepExtension", "alignment"] = {"is_compound": True}
_FACTS["SuperSweepExtension", "place_holder"] = {
    "types": {"big": [">i4"], "little": ["<i4"]},
    "is_compound": True,
}
_FACTS["SuperSweepExtension", "key_tables"] = {"is_compound": True}
_FACTS["SuperSweep", "extension"] = {"is_compound": True}
_FACTS["SuperSweep", "more"] = {"is_compound": True}
_FACTS["VolumeDescriptor", "volume_num"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["VolumeDescriptor", "more"] = {"is_compound": True}
_FACTS["Corrections", "azimuth_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "elevation_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "range_delay_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "longitude_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "latitude_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "pressure_alt_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "radar_alt_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "ew_gndspd_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "ns_gndspd_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "vert_vel_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "heading_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "roll_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "pitch_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "drift_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "rot_angle_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "tilt_corr"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Corrections", "more"] = {"is_compound": True}
_FACTS["CellVector", "dist_cells"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "unit": "m",
    "is_compound": True,
}
_FACTS["CellVector", "unused"] = {"is_compound": True}
_FACTS["CellSpacing", "spacing"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "unit": "m",
    "is_compound": True,
}
_FACTS["CellSpacing", "num_cells"] = {
    "types": {"big": [">i2"], "little": ["<i2"]},
    "is_compound": True,
}
_FACTS["CellSpacing", "more"] = {"is_compound": True}
_FACTS["UnknownBlock", "content"] = {"is_compound": True}
_FACTS["Radar", "radar_const"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "peak_power"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "noise_power"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "receiver_gain"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "antenna_gain"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "system_gain"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "horz_beam_width"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "vert_beam_width"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "req_rotat_vel"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "scan_mode_pram0"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "scan_mode_pram1"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "data_red_parm0"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "data_red_parm1"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "longitude"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "latitude"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "altitude"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "eff_unamb_vel"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "eff_unamb_range"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "frequencies"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "unit": "GHz",
    "is_compound": True,
}
_FACTS["Radar", "interpulse_periods"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "unit": "ms",
    "is_compound": True,
}
_FACTS["Radar", "aperture_size"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "field_of_view"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "aperture_eff"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "frequency_6"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "frequency_7"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "frequency_8"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "frequency_9"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "frequency_10"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "frequency_11"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "frequency_12"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "frequency_13"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "frequency_14"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "frequency_15"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "frequency_16"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "interpulse_period_6"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "interpulse_period_7"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "interpulse_period_8"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "interpulse_period_9"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "interpulse_period_10"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "interpulse_period_11"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "interpulse_period_12"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "interpulse_period_13"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "interpulse_period_14"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "interpulse_period_15"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "interpulse_period_16"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "pulse_width"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "primary_cop_baseln"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "secondary_cop_baseln"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "pc_xmtr_bandwidth"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Radar", "more"] = {"is_compound": True}
_FACTS["Lidar", "lidar_const"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "pulse_energy"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "peak_power"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "pulse_width"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "aperture_size"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "field_of_view"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "aperture_eff"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "beam_divergence"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "req_rotat_vel"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "scan_mode_pram0"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "scan_mode_pram1"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "data_red_parm0"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "data_red_parm1"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "longitude"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "latitude"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "altitude"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "eff_unamb_vel"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "eff_unamb_range"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "prf"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Lidar", "wavelengths"] = {"types": {"big": [">f4"], "little": ["<f4"]}, "is_compound": True}
_FACTS["Lidar", "more"] = {"is_compound": True}
_FACTS["ParameterExtension", "eff_unamb_vel"] = {
    "unset": (-999, -9999, -32768, -327.67999267578125)
}
_FACTS["Parameter", "recvr_bandwidth"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Parameter", "pulse_width"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Parameter", "polarization"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Parameter", "num_samples"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Parameter", "threshold_value"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Parameter", "extensions"] = {"is_compound": True}
_FACTS["Parameter", "more"] = {"is_compound": True}
_FACTS["Qualifiers", "first_cell"] = {
    "types": {"big": [">i2"], "little": ["<i2"]},
    "is_compound": True,
}
_FACTS["Qualifiers", "num_cells"] = {
    "types": {"big": [">i2"], "little": ["<i2"]},
    "is_compound": True,
}
_FACTS["Qualifiers", "criteria_value"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["FieldData", "qualifiers"] = {"is_compound": True}
_FACTS["FieldData", "gap"] = {"is_compound": True}
_FACTS["FieldData", "coded_gates"] = {
    "types": {"big": [">i2"], "little": ["<i2"]},
    "divisors": ("scale",),
    "is_packed": True,
    "is_compound": True,
    "inputs": ("bias", "scale"),
    "formula": field_data_coded_gates_in_place,
}
_FACTS["FieldData", "gates"] = {
    "types": {"big": [">i1", ">i4", ">i2"], "little": ["<i1", "<i4", "<i2"]},
    "divisors": ("scale",),
    "is_compound": True,
    "inputs": ("bias", "scale"),
    "formula": field_data_gates_in_place,
}
_FACTS["FieldData", "float_gates"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "divisors": ("scale",),
    "is_compound": True,
    "inputs": ("bias", "scale"),
    "formula": field_data_float_gates_in_place,
}
_FACTS["FieldData", "unread"] = {"is_compound": True}
_FACTS["Ray", "julian_day"] = {"unset": (0, -999)}
_FACTS["Ray", "azimuth"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Ray", "elevation"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Ray", "peak_power"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Ray", "true_scan_rate"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Ray", "more"] = {"is_compound": True}
_FACTS["Platform", "longitude"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "latitude"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "altitude_msl"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "altitude_agl"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "ew_velocity"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "ns_velocity"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "vert_velocity"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "heading"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "roll"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "pitch"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "drift_angle"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "rotation_angle"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "tilt"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "ew_horiz_wind"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "ns_horiz_wind"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "vert_wind"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "heading_change"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "pitch_change"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["Platform", "more"] = {"is_compound": True}
_FACTS["SweepInfo", "sweep_num"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["SweepInfo", "start_angle"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["SweepInfo", "stop_angle"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["SweepInfo", "fixed_angle"] = {"unset": (-999, -9999, -32768, -327.67999267578125)}
_FACTS["SweepInfo", "more"] = {"is_compound": True}
_FACTS["ExtraStuff", "more"] = {"is_compound": True}
_FACTS["EndOfRays", "more"] = {"is_compound": True}
_FACTS["RotationTable", "gap_1"] = {"is_compound": True}
_FACTS["RotationTable", "ray_at_angle"] = {
    "types": {"big": [">i4"], "little": ["<i4"]},
    "is_compound": True,
}
_FACTS["RotationTable", "gap_2"] = {"is_compound": True}
_FACTS["RotationTable", "entries"] = {"is_compound": True}
_FACTS["RotationTable", "unused"] = {"is_compound": True}
_FACTS["EditHistory", "history"] = {"is_compound": True}
_FACTS["RadarStatus", "more"] = {"is_compound": True}
_FACTS["FieldRadar", "xmit_power"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "unit": "dBm",
    "is_compound": True,
}
_FACTS["FieldRadar", "receiver_gain"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "unit": "dB",
    "is_compound": True,
}
_FACTS["FieldRadar", "if_gain"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "unit": "dB",
    "is_compound": True,
}
_FACTS["FieldRadar", "scale_factor"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["FieldRadar", "more"] = {"is_compound": True}
_FACTS["FieldLidar", "transmit_beam_div"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["FieldLidar", "xmit_power"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["FieldLidar", "receiver_fov"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["FieldLidar", "receiver_type"] = {
    "types": {"big": [">i4"], "little": ["<i4"]},
    "is_compound": True,
}
_FACTS["FieldLidar", "r_noise_floor"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["FieldLidar", "receiver_spec_bw"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["FieldLidar", "receiver_elec_bw"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["FieldLidar", "calibration"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["FieldLidar", "peak_power_multi"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["FieldLidar", "more"] = {"is_compound": True}
_FACTS["InSituDescriptor", "parameters"] = {"is_compound": True}
_FACTS["InSituData", "more"] = {"is_compound": True}
_FACTS["SeparateFrequencies", "more"] = {"is_compound": True}
_FACTS["MiniRims", "x_axis_gyro"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["MiniRims", "y_axis_gyro"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["MiniRims", "z_axis_gyro"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["MiniRims", "xr_axis_gyro"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["MiniRims", "x_axis_vel"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["MiniRims", "y_axis_vel"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["MiniRims", "z_axis_vel"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["MiniRims", "x_axis_pos"] = {
    "types": {"big": [">f4"], "little": ["<f4"]},
    "is_compound": True,
}
_FACTS["MiniRims", "more"] = {"is_compound": True}
_FACTS["NavigationDescriptor", "more"] = {"is_compound": True}
_FACTS["TimeSeries", "more"] = {"is_compound": True}
_FACTS["Waveform", "num_chips"] = {
    "types": {"big": [">i2"], "little": ["<i2"]},
    "is_compound": True,
}
_FACTS["Waveform", "blank_chip"] = {
    "types": {"big": [">u1"], "little": ["<u1"]},
    "is_compound": True,
}
_FACTS["Waveform", "chip_offset"] = {
    "types": {"big": [">i2"], "little": ["<i2"]},
    "is_compound": True,
}
_FACTS["Waveform", "chip_width"] = {
    "types": {"big": [">i2"], "little": ["<i2"]},
    "is_compound": True,
}
_FACTS["Waveform", "num_gates"] = {
    "types": {"big": [">i2"], "little": ["<i2"]},
    "is_compound": True,
}
_FACTS["Waveform", "gate_dist1"] = {
    "types": {"big": [">i2"], "little": ["<i2"]},
    "is_compound": True,
}
_FACTS["Waveform", "gate_dist2"] = {
    "types": {"big": [">i2"], "little": ["<i2"]},
    "is_compound": True,
}
_FACTS["Waveform", "gate_dist3"] = {
    "types": {"big": [">i2"], "little": ["<i2"]},
    "is_compound": True,
}
_FACTS["Waveform", "gate_dist4"] = {
    "types": {"big": [">i2"], "little": ["<i2"]},
    "is_compound": True,
}
_FACTS["Waveform", "gate_dist5"] = {
    "types": {"big": [">i2"], "little": ["<i2"]},
    "is_compound": True,
}
_FACTS["Waveform", "more"] = {"is_compound": True}
_FACTS["LaterDescriptor", "content"] = {"is_compound": True}
_FACTS["File", "opening"] = {"is_compound": True}
_FACTS["File", "radars"] = {"is_compound": True}
_FACTS["File", "lidars"] = {"is_compound": True}
_FACTS["File", "before_parameters"] = {"is_compound": True}
_FACTS["File", "parameters"] = {"is_compound": True}
_FACTS["File", "blocks"] = {"is_compound": True}
_OUTSIDE_BULK = (
    "File",
    "Comment",
    "SuperSweep",
    "VolumeDescriptor",
    "Corrections",
    "CellVector",
    "CellSpacing",
    "UnknownBlock",
    "Radar",
    "Lidar",
    "Parameter",
    "SuperSweepExtension",
    "ParameterExtension",
    "KeyTable",
)
