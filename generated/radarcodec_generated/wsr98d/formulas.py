# Generated from the wsr98d spec by `radarcodec generate`. Do not edit.
"""From stored codes to physical values, for single numbers and arrays alike."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec.runtime.for_binary import choose

UNSET = -999999


def site_antenna_gain(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def site_transmit_loss(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def site_receive_loss(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def site_other_loss(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


SITE_MEANS = {
    "ground_height": "wsr98d_ground_height",
    "rda_version": "wsr98d_rda_version",
    "radar_type": "wsr98d_radar_type",
    "transmit_loss": "wsr98d_transmit_loss",
    "receive_loss": "wsr98d_receive_loss",
    "other_loss": "wsr98d_other_loss",
}


TASK_MEANS = {
    "description": "wsr98d_description",
    "noise_h": "r_calib_noise_hc",
    "noise_v": "r_calib_noise_vc",
    "calibration_h": "wsr98d_calibration_h",
    "calibration_v": "wsr98d_calibration_v",
    "noise_temperature_h": "wsr98d_noise_temperature_h",
    "noise_temperature_v": "wsr98d_noise_temperature_v",
    "zdr_calibration": "r_calib_zdr_correction",
    "phidp_calibration": "r_calib_system_phidp",
    "ldr_calibration": "r_calib_ldr_correction_h",
}


def cut_log_resolution(raw: Any) -> Any:
    """Unit: m."""
    return choose((raw & 32768) != 0, (raw - 32768) / 100, raw)


def cut_doppler_resolution(raw: Any) -> Any:
    """Unit: m."""
    return choose((raw & 32768) != 0, (raw - 32768) / 100, raw)


def cut_clutter_notch_width(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 10


CUT_MEANS = {
    "process_mode": "wsr98d_process_mode",
    "wave_form": "wsr98d_wave_form",
    "prf_2": "wsr98d_prf_2",
    "dealiasing_mode": "wsr98d_dealiasing_mode",
    "start_angle": "wsr98d_start_angle",
    "end_angle": "wsr98d_end_angle",
    "maximum_range_1": "wsr98d_maximum_range_1",
    "maximum_range_2": "wsr98d_maximum_range_2",
    "samples_2": "wsr98d_samples_2",
    "phase_mode": "wsr98d_phase_mode",
    "atmospheric_loss": "wsr98d_atmospheric_loss",
    "filter_mask": "wsr98d_filter_mask",
    "sqi_threshold": "wsr98d_sqi_threshold",
    "sig_threshold": "wsr98d_sig_threshold",
    "csr_threshold": "wsr98d_csr_threshold",
    "log_threshold": "wsr98d_log_threshold",
    "cpa_threshold": "wsr98d_cpa_threshold",
    "pmi_threshold": "wsr98d_pmi_threshold",
    "dplog_threshold": "wsr98d_dplog_threshold",
    "dbt_mask": "wsr98d_dbt_mask",
    "dbz_mask": "wsr98d_dbz_mask",
    "velocity_mask": "wsr98d_velocity_mask",
    "width_mask": "wsr98d_width_mask",
    "dual_pol_mask": "wsr98d_dual_pol_mask",
    "scan_sync": "wsr98d_scan_sync",
    "direction": "wsr98d_direction",
    "clutter_classifier": "wsr98d_clutter_classifier",
    "clutter_filter": "wsr98d_clutter_filter",
    "clutter_notch_width": "wsr98d_clutter_notch_width",
    "clutter_window": "wsr98d_clutter_window",
}


MOMENT_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1"), 2: np.dtype("<u2")}


MOMENT_GATES_SPECIAL = {
    0: "below_threshold",
    1: "range_folded",
    2: "not_scanned",
    3: "unknown",
    4: "reserved",
}


def moment_gates(raw: Any, offset: Any, scale: Any) -> Any:
    return (raw - offset) / scale


def moment_gates_in_place(raw: Any, offset: Any, scale: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= offset
    raw /= scale
    return raw


def radial_noise_h(raw: Any) -> Any:
    """Unit: dB."""
    return raw / -100


def radial_noise_v(raw: Any) -> Any:
    """Unit: dB."""
    return raw / -100


ARRAY_SITE_MEANS = {
    "ground_height": "wsr98d_ground_height",
    "rda_version": "wsr98d_rda_version",
    "radar_type": "wsr98d_radar_type",
}


ARRAY_TASK_MEANS = {"description": "wsr98d_description"}


SUB_PULSE_MEANS = {
    "noise_h": "r_calib_noise_hc",
    "noise_v": "r_calib_noise_vc",
    "calibration_h": "wsr98d_calibration_h",
    "calibration_v": "wsr98d_calibration_v",
    "noise_temperature_h": "wsr98d_noise_temperature_h",
    "noise_temperature_v": "wsr98d_noise_temperature_v",
    "zdr_calibration": "r_calib_zdr_correction",
    "phidp_calibration": "r_calib_system_phidp",
    "ldr_calibration": "r_calib_ldr_correction_h",
}


def array_cut_clutter_notch_width(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 10


ARRAY_CUT_MEANS = {
    "process_mode": "wsr98d_process_mode",
    "wave_form": "wsr98d_wave_form",
    "prf_2": "wsr98d_prf_2",
    "dealiasing_mode": "wsr98d_dealiasing_mode",
    "start_angle": "wsr98d_start_angle",
    "end_angle": "wsr98d_end_angle",
    "maximum_range_1": "wsr98d_maximum_range_1",
    "maximum_range_2": "wsr98d_maximum_range_2",
    "samples_2": "wsr98d_samples_2",
    "phase_mode": "wsr98d_phase_mode",
    "atmospheric_loss": "wsr98d_atmospheric_loss",
    "filter_mask": "wsr98d_filter_mask",
    "sqi_threshold": "wsr98d_sqi_threshold",
    "sig_threshold": "wsr98d_sig_threshold",
    "csr_threshold": "wsr98d_csr_threshold",
    "log_threshold": "wsr98d_log_threshold",
    "cpa_threshold": "wsr98d_cpa_threshold",
    "pmi_threshold": "wsr98d_pmi_threshold",
    "dplog_threshold": "wsr98d_dplog_threshold",
    "dbt_mask": "wsr98d_dbt_mask",
    "dbz_mask": "wsr98d_dbz_mask",
    "velocity_mask": "wsr98d_velocity_mask",
    "width_mask": "wsr98d_width_mask",
    "dual_pol_mask": "wsr98d_dual_pol_mask",
    "scan_sync": "wsr98d_scan_sync",
    "direction": "wsr98d_direction",
    "clutter_classifier": "wsr98d_clutter_classifier",
    "clutter_filter": "wsr98d_clutter_filter",
    "clutter_notch_width": "wsr98d_clutter_notch_width",
    "clutter_window": "wsr98d_clutter_window",
}


def array_radial_noise_h(raw: Any) -> Any:
    """Unit: dB."""
    return raw / -100


def array_radial_noise_v(raw: Any) -> Any:
    """Unit: dB."""
    return raw / -100


_FACTS: dict[tuple[str, str], dict[str, Any]] = {}
_FACTS["Site", "latitude"] = {"unset": (-999999,)}
_FACTS["Site", "longitude"] = {"unset": (-999999,)}
_FACTS["Site", "antenna_height"] = {"unset": (-999999,)}
_FACTS["Site", "ground_height"] = {"unset": (-999999,)}
_FACTS["Site", "frequency"] = {"unset": (0, -999999)}
_FACTS["Site", "beam_width_h"] = {"unset": (0, -999999)}
_FACTS["Site", "beam_width_v"] = {"unset": (0, -999999)}
_FACTS["Site", "radar_type"] = {"unset": (0,)}
_FACTS["Site", "antenna_gain"] = {"unset": (0, -32768), "formula": site_antenna_gain}
_FACTS["Site", "transmit_loss"] = {"unset": (-32768,), "formula": site_transmit_loss}
_FACTS["Site", "receive_loss"] = {"unset": (-32768,), "formula": site_receive_loss}
_FACTS["Site", "other_loss"] = {"unset": (-32768,), "formula": site_other_loss}
_FACTS["Task", "pulse_width"] = {"unset": (0,)}
_FACTS["Task", "noise_h"] = {"unset": (-999999,)}
_FACTS["Task", "noise_v"] = {"unset": (-999999,)}
_FACTS["Task", "calibration_h"] = {"unset": (-999999,)}
_FACTS["Task", "calibration_v"] = {"unset": (-999999,)}
_FACTS["Task", "noise_temperature_h"] = {"unset": (-999999,)}
_FACTS["Task", "noise_temperature_v"] = {"unset": (-999999,)}
_FACTS["Task", "zdr_calibration"] = {"unset": (-999999,)}
_FACTS["Task", "phidp_calibration"] = {"unset": (-999999,)}
_FACTS["Task", "ldr_calibration"] = {"unset": (-999999,)}
_FACTS["Cut", "prf_1"] = {"unset": (0, -999999)}
_FACTS["Cut", "prf_2"] = {"unset": (0, -999999)}
_FACTS["Cut", "azimuth"] = {"unset": (-999999,)}
_FACTS["Cut", "elevation"] = {"unset": (-999999,)}
_FACTS["Cut", "start_angle"] = {"unset": (-999999,)}
_FACTS["Cut", "end_angle"] = {"unset": (-999999,)}
_FACTS["Cut", "angular_resolution"] = {"unset": (-999999,)}
_FACTS["Cut", "scan_speed"] = {"unset": (-999999,)}
_FACTS["Cut", "log_resolution"] = {"formula": cut_log_resolution}
_FACTS["Cut", "doppler_resolution"] = {"formula": cut_doppler_resolution}
_FACTS["Cut", "maximum_range_1"] = {"unset": (0,)}
_FACTS["Cut", "maximum_range_2"] = {"unset": (0,)}
_FACTS["Cut", "start_range"] = {"unset": (-999999,)}
_FACTS["Cut", "samples_1"] = {"unset": (0,)}
_FACTS["Cut", "samples_2"] = {"unset": (0,)}
_FACTS["Cut", "phase_mode"] = {"unset": (0,)}
_FACTS["Cut", "atmospheric_loss"] = {"unset": (-999999,)}
_FACTS["Cut", "nyquist_speed"] = {"unset": (-999999,)}
_FACTS["Cut", "sqi_threshold"] = {"unset": (-999999,)}
_FACTS["Cut", "sig_threshold"] = {"unset": (-999999,)}
_FACTS["Cut", "csr_threshold"] = {"unset": (-999999,)}
_FACTS["Cut", "log_threshold"] = {"unset": (-999999,)}
_FACTS["Cut", "cpa_threshold"] = {"unset": (-999999,)}
_FACTS["Cut", "pmi_threshold"] = {"unset": (-999999,)}
_FACTS["Cut", "dplog_threshold"] = {"unset": (-999999,)}
_FACTS["Cut", "direction"] = {"unset": (0, -1)}
_FACTS["Cut", "clutter_classifier"] = {"unset": (0,)}
_FACTS["Cut", "clutter_notch_width"] = {"unset": (0,), "formula": cut_clutter_notch_width}
_FACTS["Moment", "gates"] = {
    "special": {
        0: "below_threshold",
        1: "range_folded",
        2: "not_scanned",
        3: "unknown",
        4: "reserved",
    },
    "types": {"little": ["<u1", "<u2"]},
    "divisors": ("scale",),
    "is_compound": True,
    "inputs": ("offset", "scale"),
    "formula": moment_gates_in_place,
}
_FACTS["Radial", "azimuth"] = {"unset": (-999999,)}
_FACTS["Radial", "elevation"] = {"unset": (-999999,)}
_FACTS["Radial", "noise_h"] = {"unset": (-32768,), "formula": radial_noise_h}
_FACTS["Radial", "noise_v"] = {"unset": (-32768,), "formula": radial_noise_v}
_FACTS["Radial", "moments"] = {"is_compound": True}
_FACTS["Radial", "compressed"] = {"is_compound": True}
_FACTS["Radial", "padding"] = {"is_compound": True}
_FACTS["BaseData", "header"] = {"is_compound": True}
_FACTS["BaseData", "site"] = {"is_compound": True}
_FACTS["BaseData", "task"] = {"is_compound": True}
_FACTS["BaseData", "cuts"] = {"is_compound": True}
_FACTS["BaseData", "radials"] = {"is_compound": True}
_FACTS["ProductHeader", "data_type_1"] = {"unset": (0,)}
_FACTS["ProductHeader", "data_type_2"] = {"unset": (0,)}
_FACTS["Product", "header"] = {"is_compound": True}
_FACTS["Product", "site"] = {"is_compound": True}
_FACTS["Product", "task"] = {"is_compound": True}
_FACTS["Product", "cuts"] = {"is_compound": True}
_FACTS["Product", "product_header"] = {"is_compound": True}
_FACTS["Product", "body"] = {"is_compound": True}
_FACTS["ArraySite", "latitude"] = {"unset": (-999999,)}
_FACTS["ArraySite", "longitude"] = {"unset": (-999999,)}
_FACTS["ArraySite", "antenna_height"] = {"unset": (-999999,)}
_FACTS["ArraySite", "ground_height"] = {"unset": (-999999,)}
_FACTS["ArraySite", "frequency"] = {"unset": (0, -999999)}
_FACTS["ArraySite", "radar_type"] = {"unset": (0,)}
_FACTS["SubPulse", "noise_h"] = {"unset": (-999999,)}
_FACTS["SubPulse", "noise_v"] = {"unset": (-999999,)}
_FACTS["SubPulse", "calibration_h"] = {"unset": (-999999,)}
_FACTS["SubPulse", "calibration_v"] = {"unset": (-999999,)}
_FACTS["SubPulse", "noise_temperature_h"] = {"unset": (-999999,)}
_FACTS["SubPulse", "noise_temperature_v"] = {"unset": (-999999,)}
_FACTS["SubPulse", "zdr_calibration"] = {"unset": (-999999,)}
_FACTS["SubPulse", "phidp_calibration"] = {"unset": (-999999,)}
_FACTS["SubPulse", "ldr_calibration"] = {"unset": (-999999,)}
_FACTS["Beam", "sub_pulses"] = {"is_compound": True}
_FACTS["ArrayCut", "elevation"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "beam_width_h"] = {"unset": (0, -999999)}
_FACTS["ArrayCut", "beam_width_v"] = {"unset": (0, -999999)}
_FACTS["ArrayCut", "azimuth"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "start_angle"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "end_angle"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "angular_resolution"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "scan_speed"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "maximum_range_1"] = {"unset": (0,)}
_FACTS["ArrayCut", "maximum_range_2"] = {"unset": (0,)}
_FACTS["ArrayCut", "start_range"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "samples_1"] = {"unset": (0,)}
_FACTS["ArrayCut", "samples_2"] = {"unset": (0,)}
_FACTS["ArrayCut", "phase_mode"] = {"unset": (0,)}
_FACTS["ArrayCut", "atmospheric_loss"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "nyquist_speed"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "sqi_threshold"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "sig_threshold"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "csr_threshold"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "log_threshold"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "cpa_threshold"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "pmi_threshold"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "dplog_threshold"] = {"unset": (-999999,)}
_FACTS["ArrayCut", "direction"] = {"unset": (0, -1)}
_FACTS["ArrayCut", "clutter_classifier"] = {"unset": (0,)}
_FACTS["ArrayCut", "clutter_notch_width"] = {
    "unset": (0,),
    "formula": array_cut_clutter_notch_width,
}
_FACTS["ArrayRadial", "azimuth"] = {"unset": (-999999,)}
_FACTS["ArrayRadial", "elevation"] = {"unset": (-999999,)}
_FACTS["ArrayRadial", "noise_h"] = {"unset": (-32768,), "formula": array_radial_noise_h}
_FACTS["ArrayRadial", "noise_v"] = {"unset": (-32768,), "formula": array_radial_noise_v}
_FACTS["ArrayRadial", "moments"] = {"is_compound": True}
_FACTS["ArrayRadial", "padding"] = {"is_compound": True}
_FACTS["PhasedArray", "header"] = {"is_compound": True}
_FACTS["PhasedArray", "site"] = {"is_compound": True}
_FACTS["PhasedArray", "task"] = {"is_compound": True}
_FACTS["PhasedArray", "beams"] = {"is_compound": True}
_FACTS["PhasedArray", "cuts"] = {"is_compound": True}
_FACTS["PhasedArray", "radials"] = {"is_compound": True}
_OUTSIDE_BULK = (
    "BaseData",
    "Product",
    "PhasedArray",
    "GenericHeader",
    "Site",
    "Task",
    "Cut",
    "ProductHeader",
    "ArraySite",
    "ArrayTask",
    "Beam",
    "ArrayCut",
    "SubPulse",
)
