# Generated from the iris spec by `radarcodec generate`. Do not edit.
"""From stored codes to physical values, for single numbers and arrays alike."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec.runtime.for_binary import fpow_, larger, lshift_, rshift_, smaller, sqrt_

RECORD_SIZE = 6144


def recording_last_range(raw: Any) -> Any:
    """Unit: m."""
    return raw / 100


COLOUR_SCALE_SEAMS_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


PRODUCT_CONFIGURATION_PIXEL_SCALE_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype("<i4")}


PRODUCT_CONFIGURATION_PIXEL_COUNT_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype("<i4")}


PRODUCT_CONFIGURATION_RADAR_PLACE_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype("<i4")}


def product_configuration_maximum_range(raw: Any) -> Any:
    """Unit: m."""
    return raw / 100


def product_configuration_radial_smoothing(raw: Any) -> Any:
    """Unit: km."""
    return raw / 100


def product_configuration_zr_constant(raw: Any) -> Any:
    return raw / 1000


def product_configuration_zr_exponent(raw: Any) -> Any:
    return raw / 1000


def product_configuration_x_smoothing(raw: Any) -> Any:
    """Unit: km."""
    return raw / 100


def product_configuration_y_smoothing(raw: Any) -> Any:
    """Unit: km."""
    return raw / 100


def product_end_latitude(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 0x100000000


def product_end_longitude(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 0x100000000


def product_end_pulse_width(raw: Any) -> Any:
    """Unit: us."""
    return raw / 100


def product_end_wavelength(raw: Any) -> Any:
    """Unit: cm."""
    return raw / 100


def product_end_truncation_height(raw: Any) -> Any:
    """Unit: m."""
    return raw / 100


def product_end_first_range(raw: Any) -> Any:
    """Unit: m."""
    return raw / 100


def product_end_last_range(raw: Any) -> Any:
    """Unit: m."""
    return raw / 100


def product_end_i0_h(raw: Any) -> Any:
    """Unit: dBm."""
    return raw / 100


def product_end_calibration_noise_h(raw: Any) -> Any:
    """Unit: dBm."""
    return raw / 100


def product_end_radar_constant_h(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def product_end_noise_h(raw: Any) -> Any:
    """Unit: dBm."""
    return raw / 100


def product_end_noise_v(raw: Any) -> Any:
    """Unit: dBm."""
    return raw / 100


def product_end_ldr_offset(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def product_end_standard_parallel_1(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 0x100000000


def product_end_standard_parallel_2(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 0x100000000


def product_end_earth_radius(raw: Any) -> Any:
    """Unit: m."""
    return raw / 100


def product_end_inverse_flattening(raw: Any) -> Any:
    return raw / 1000000


def product_end_reference_latitude(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 0x100000000


def product_end_reference_longitude(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 0x100000000


PRODUCT_END_COLOUR_NUMBERS_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


def product_end_melting_level(raw: Any) -> Any:
    """Unit: m."""
    return raw - 32768


def product_end_wind_speed(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 2


def product_end_wind_direction(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 256


def ingest_configuration_latitude(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 0x100000000


def ingest_configuration_longitude(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 0x100000000


def ingest_configuration_altitude(raw: Any) -> Any:
    """Unit: m."""
    return raw / 100


INGEST_CONFIGURATION_PLATFORM_VELOCITY_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype("<i4")}


def ingest_configuration_platform_velocity(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 100


def ingest_configuration_platform_velocity_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw /= 100
    return raw


INGEST_CONFIGURATION_ANTENNA_OFFSET_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype("<i4")}


def ingest_configuration_antenna_offset(raw: Any) -> Any:
    """Unit: m."""
    return raw / 100


def ingest_configuration_antenna_offset_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw /= 100
    return raw


def ingest_configuration_melting_level(raw: Any) -> Any:
    """Unit: m."""
    return raw - 32768


INGEST_CONFIGURATION_MEANS = {
    "iris_version": "iris_version",
    "hardware_name": "instrument_name",
    "site_name": "site_name",
    "tower_height": "altitude_agl",
    "faults": "iris_faults",
    "melting_level": "iris_melting_level",
}


def processor_low_prf_fraction(raw: Any) -> Any:
    """Unit: Hz."""
    return raw / 65536


def processor_reflectivity_unfolding(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def processor_velocity_unfolding(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def processor_width_unfolding(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def processor_pulse_width(raw: Any) -> Any:
    """Unit: s."""
    return raw / 100000000


def processor_fixed_gain(raw: Any) -> Any:
    return raw / 1000


def processor_gas_attenuation(raw: Any) -> Any:
    """Unit: dB/km."""
    return (smaller(raw, 10000) + 10 * larger(raw - 10000, 0)) / 100000


PROCESSOR_MEANS = {
    "major_mode": "iris_major_mode",
    "pulse_width": "pulse_width",
    "sample_count": "n_samples",
    "doppler_filter": "iris_doppler_filter",
}


def calibration_slope(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 4096


def calibration_log_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 16


def calibration_clutter_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 16


def calibration_sqi_threshold(raw: Any) -> Any:
    return raw / 256


def calibration_signal_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 16


def calibration_reflectivity_at_1km(raw: Any) -> Any:
    """Unit: dBZ."""
    return raw / 16


def calibration_ldr_bias(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def calibration_zdr_bias(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 16


def calibration_point_clutter_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def calibration_i0_h(raw: Any) -> Any:
    """Unit: dBm."""
    return raw / 100


def calibration_i0_v(raw: Any) -> Any:
    """Unit: dBm."""
    return raw / 100


def calibration_noise_h(raw: Any) -> Any:
    """Unit: dBm."""
    return raw / 100


def calibration_noise_v(raw: Any) -> Any:
    """Unit: dBm."""
    return raw / 100


def calibration_radar_constant_h(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def calibration_radar_constant_v(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def calibration_bandwidth(raw: Any) -> Any:
    """Unit: Hz."""
    return raw * 1000


CALIBRATION_MEANS = {
    "log_threshold": "iris_log_threshold",
    "clutter_threshold": "iris_clutter_threshold",
    "sqi_threshold": "iris_sqi_threshold",
    "signal_threshold": "iris_signal_threshold",
    "reflectivity_at_1km": "r_calib_base_dbz_1km_hc",
    "flags": "iris_processing_flags",
    "ldr_bias": "iris_ldr_bias",
    "zdr_bias": "iris_zdr_bias",
    "noise_h": "r_calib_noise_hc",
    "noise_v": "r_calib_noise_vc",
    "radar_constant_h": "r_calib_radar_constant_h",
    "radar_constant_v": "r_calib_radar_constant_v",
    "bandwidth": "radar_receiver_bandwidth",
}


def ranges_first_range(raw: Any) -> Any:
    """Unit: m."""
    return raw / 100


def ranges_last_range(raw: Any) -> Any:
    """Unit: m."""
    return raw / 100


def ranges_input_step(raw: Any) -> Any:
    """Unit: m."""
    return raw / 100


def ranges_gate_length(raw: Any) -> Any:
    """Unit: m."""
    return raw / 100


def manual_plan_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 0x100000000


def manual_plan_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 0x100000000


def file_plan_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def file_plan_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def angle_plan_first_limit(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def angle_plan_second_limit(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


ANGLE_PLAN_FIXED_ANGLES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


def angle_plan_fixed_angles(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def angle_plan_fixed_angles_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw *= 360
    raw /= 65536
    return raw


def scan_resolution(raw: Any) -> Any:
    """Unit: degree."""
    return raw / 1000


def scan_speed(raw: Any) -> Any:
    """Unit: degree/s."""
    return raw * 360 / 65536


def radar_wavelength(raw: Any) -> Any:
    """Unit: cm."""
    return raw / 100


def radar_truncation_height(raw: Any) -> Any:
    """Unit: m."""
    return raw / 100


def radar_beam_width_h(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 0x100000000


def radar_beam_width_v(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 0x100000000


RADAR_CUSTOMER_WORDS_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype("<u4")}


RADAR_MEANS = {"beam_width_h": "radar_beam_width_h", "beam_width_v": "radar_beam_width_v"}


IDENTITY_CLASSIFIERS_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


IDENTITY_MEANS = {"name": "scan_name", "description": "iris_description"}


PROCESSOR_STATUS_TAGS_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


PROCESSOR_STATUS_DIAGNOSTICS_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


PROCESSOR_STATUS_TRIGGER_COUNT_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


PROCESSOR_STATUS_SHORTEST_PERIODS_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


PROCESSOR_STATUS_MORE_DIAGNOSTICS_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


PROCESSOR_STATUS_I_NOISE_SQUARED_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


PROCESSOR_STATUS_Q_NOISE_SQUARED_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


def processor_status_noise_ratio(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


PROCESSOR_STATUS_INTERFERENCE_LIMITS_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<i2")}


def processor_status_burst_slew(raw: Any) -> Any:
    """Unit: us."""
    return raw / 100


PROCESSOR_STATUS_SPARE_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


def data_header_fixed_angle(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def ray_header_first_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def ray_header_first_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def ray_header_last_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def ray_header_last_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def platform_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def platform_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def platform_train_order(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def platform_elevation_order(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def platform_pitch(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def platform_roll(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def platform_heading(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 65536


def platform_azimuth_rate(raw: Any) -> Any:
    """Unit: degree/s."""
    return raw * 360 / 65536


def platform_elevation_rate(raw: Any) -> Any:
    """Unit: degree/s."""
    return raw * 360 / 65536


def platform_pitch_rate(raw: Any) -> Any:
    """Unit: degree/s."""
    return raw * 360 / 65536


def platform_roll_rate(raw: Any) -> Any:
    """Unit: degree/s."""
    return raw * 360 / 65536


def platform_latitude(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 0x100000000


def platform_longitude(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 360 / 0x100000000


def platform_heading_rate(raw: Any) -> Any:
    """Unit: degree/s."""
    return raw * 360 / 65536


def platform_velocity_east(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 100


def platform_velocity_north(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 100


def platform_velocity_up(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 100


PLATFORM_MEANS = {
    "pitch": "pitch",
    "roll": "roll",
    "heading": "heading",
    "pitch_rate": "pitch_rate",
    "roll_rate": "roll_rate",
    "latitude": "latitude",
    "longitude": "longitude",
    "heading_rate": "heading_rate",
    "altitude": "altitude",
    "velocity_east": "eastward_velocity",
    "velocity_north": "northward_velocity",
    "velocity_up": "vertical_velocity",
}


DECIBELS_8_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


DECIBELS_8_GATES_SPECIAL = {0: "below_threshold"}


def decibels_8_gates(raw: Any) -> Any:
    """Unit: dB."""
    return (raw - 64) / 2


def decibels_8_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 64
    raw /= 2
    return raw


VELOCITY_8_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


VELOCITY_8_GATES_SPECIAL = {0: "below_threshold"}


def velocity_8_gates(raw: Any, nyquist: Any) -> Any:
    """Unit: m/s."""
    return (raw - 128) * nyquist / 127


def velocity_8_gates_in_place(raw: Any, nyquist: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 128
    raw *= nyquist
    raw /= 127
    return raw


WIDTH_8_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


WIDTH_8_GATES_SPECIAL = {0: "below_threshold"}


def width_8_gates(raw: Any, single_nyquist: Any) -> Any:
    """Unit: m/s."""
    return raw * single_nyquist / 256


def width_8_gates_in_place(raw: Any, single_nyquist: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw *= single_nyquist
    raw /= 256
    return raw


ZDR_8_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


ZDR_8_GATES_SPECIAL = {0: "below_threshold"}


def zdr_8_gates(raw: Any) -> Any:
    """Unit: dB."""
    return (raw - 128) / 16


def zdr_8_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 128
    raw /= 16
    return raw


HUNDREDTHS_16_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


HUNDREDTHS_16_GATES_SPECIAL = {0: "below_threshold", 65535: "reserved"}


def hundredths_16_gates(raw: Any) -> Any:
    return (raw - 32768) / 100


def hundredths_16_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 32768
    raw /= 100
    return raw


WIDTH_16_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


WIDTH_16_GATES_SPECIAL = {0: "below_threshold", 65535: "reserved"}


def width_16_gates(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 100


def width_16_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw /= 100
    return raw


RAIN_RATE_16_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


RAIN_RATE_16_GATES_SPECIAL = {0: "below_threshold", 65535: "reserved"}


def rain_rate_16_gates(raw: Any) -> Any:
    """Unit: mm/h."""
    return (
        (
            lshift_(
                (raw & 4095) + 4096 * smaller(rshift_(raw, 12), 1),
                larger(rshift_(raw, 12) - 1, 0),
            )
            - 1
        ) / 10000
    )


KDP_8_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


KDP_8_GATES_SPECIAL = {0: "below_threshold", 255: "not_scanned"}


def kdp_8_gates(raw: Any, wavelength: Any) -> Any:
    """Unit: degree/km."""
    return (
        larger(-1, smaller(raw - 128, 1)) * 0.25 * fpow_(
            600,
            (abs(raw - 128) - 1) / 126,
        ) / wavelength
    )


PHASE_8_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


PHASE_8_GATES_SPECIAL = {0: "below_threshold", 255: "not_scanned"}


def phase_8_gates(raw: Any) -> Any:
    """Unit: degree."""
    return (raw - 1) * 180 / 254


def phase_8_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 1
    raw *= 180
    raw /= 254
    return raw


UNFOLDED_VELOCITY_8_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


UNFOLDED_VELOCITY_8_GATES_SPECIAL = {0: "below_threshold", 255: "not_scanned"}


def unfolded_velocity_8_gates(raw: Any) -> Any:
    """Unit: m/s."""
    return (raw - 128) * 75 / 127


def unfolded_velocity_8_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 128
    raw *= 75
    raw /= 127
    return raw


CORRELATION_8_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


CORRELATION_8_GATES_SPECIAL = {0: "below_threshold", 255: "not_scanned"}


def correlation_8_gates(raw: Any) -> Any:
    """Unit: 1."""
    return sqrt_(larger(raw - 1, 0) / 253)


CORRELATION_16_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


CORRELATION_16_GATES_SPECIAL = {0: "below_threshold", 65535: "reserved"}


def correlation_16_gates(raw: Any) -> Any:
    """Unit: 1."""
    return (raw - 1) / 65533


def correlation_16_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 1
    raw /= 65533
    return raw


PHASE_16_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


PHASE_16_GATES_SPECIAL = {0: "below_threshold", 65535: "reserved"}


def phase_16_gates(raw: Any) -> Any:
    """Unit: degree."""
    return (raw - 1) * 360 / 65534


def phase_16_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 1
    raw *= 360
    raw /= 65534
    return raw


LDR_8_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


LDR_8_GATES_SPECIAL = {0: "below_threshold", 255: "not_scanned"}


def ldr_8_gates(raw: Any) -> Any:
    """Unit: dB."""
    return (raw - 226) / 5


def ldr_8_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 226
    raw /= 5
    return raw


HEIGHT_8_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


HEIGHT_8_GATES_SPECIAL = {0: "below_threshold", 254: "missing", 255: "not_scanned"}


def height_8_gates(raw: Any) -> Any:
    """Unit: km."""
    return (raw - 1) / 10


def height_8_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 1
    raw /= 10
    return raw


LIQUID_16_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


LIQUID_16_GATES_SPECIAL = {0: "below_threshold", 65535: "reserved"}


def liquid_16_gates(raw: Any) -> Any:
    """Unit: kg/m2."""
    return (raw - 1) / 1000


def liquid_16_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 1
    raw /= 1000
    return raw


SHEAR_8_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


SHEAR_8_GATES_SPECIAL = {0: "below_threshold", 255: "not_scanned"}


def shear_8_gates(raw: Any) -> Any:
    """Unit: m/s/km."""
    return (raw - 128) / 5


def shear_8_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 128
    raw /= 5
    return raw


GRADIENT_16_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<i2")}


GRADIENT_16_GATES_SPECIAL = {32767: "not_scanned"}


def gradient_16_gates(raw: Any) -> Any:
    """Unit: 1/s."""
    return raw / 10000000


def gradient_16_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw /= 10000000
    return raw


ACCUMULATION_16_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


ACCUMULATION_16_GATES_SPECIAL = {65535: "not_scanned"}


def accumulation_16_gates(raw: Any) -> Any:
    """Unit: mm."""
    return (
        lshift_(
            (raw & 4095) + 4096 * smaller(rshift_(raw, 12), 1),
            larger(rshift_(raw, 12) - 1, 0),
        ) / 1000
    )


WIND_16_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<i2")}


WIND_16_GATES_SPECIAL = {32767: "not_scanned"}


def wind_16_gates(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 100


def wind_16_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw /= 100
    return raw


DIRECTION_16_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<i2")}


def direction_16_gates(raw: Any) -> Any:
    """Unit: degree."""
    return raw / 10


def direction_16_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw /= 10
    return raw


TIME_16_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


TIME_16_GATES_SPECIAL = {0: "below_threshold", 65535: "reserved"}


def time_16_gates(raw: Any) -> Any:
    """Unit: s."""
    return raw - 32768


def time_16_gates_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 32768
    return raw


CLASSES_8_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype("<u1")}


CLASSES_8_GATES_SPECIAL = {0: "below_threshold", 255: "not_scanned"}


CLASSES_16_GATES_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2")}


CLASSES_16_GATES_SPECIAL = {0: "below_threshold", 65535: "reserved"}


PLAIN_CODES_GATES_TYPES: dict[Any, np.dtype[Any]] = {
    2: np.dtype("<u2"),
    4: np.dtype("<u4"),
    1: np.dtype("<u1"),
}


PLAIN_CODES_GATES_SPECIAL = {0: "below_threshold"}


_FACTS: dict[tuple[str, str], dict[str, Any]] = {}
_FACTS["Time", "month"] = {"unset": (0,)}
_FACTS["Time", "day"] = {"unset": (0,)}
_FACTS["Recording", "last_range"] = {"formula": recording_last_range}
_FACTS["ColourScale", "seams"] = {"types": {"little": ["<u2"], "big": [">u2"]}, "is_compound": True}
_FACTS["ProductConfiguration", "made"] = {"is_compound": True}
_FACTS["ProductConfiguration", "sweep_start"] = {"is_compound": True}
_FACTS["ProductConfiguration", "volume_start"] = {"is_compound": True}
_FACTS["ProductConfiguration", "pixel_scale"] = {
    "types": {"little": ["<i4"], "big": [">i4"]},
    "unit": "cm",
    "is_compound": True,
}
_FACTS["ProductConfiguration", "pixel_count"] = {
    "types": {"little": ["<i4"], "big": [">i4"]},
    "is_compound": True,
}
_FACTS["ProductConfiguration", "radar_place"] = {
    "types": {"little": ["<i4"], "big": [">i4"]},
    "is_compound": True,
}
_FACTS["ProductConfiguration", "maximum_range"] = {"formula": product_configuration_maximum_range}
_FACTS["ProductConfiguration", "radial_smoothing"] = {
    "formula": product_configuration_radial_smoothing
}
_FACTS["ProductConfiguration", "zr_constant"] = {"formula": product_configuration_zr_constant}
_FACTS["ProductConfiguration", "zr_exponent"] = {"formula": product_configuration_zr_exponent}
_FACTS["ProductConfiguration", "x_smoothing"] = {"formula": product_configuration_x_smoothing}
_FACTS["ProductConfiguration", "y_smoothing"] = {"formula": product_configuration_y_smoothing}
_FACTS["ProductConfiguration", "recording"] = {"is_compound": True}
_FACTS["ProductConfiguration", "colours"] = {"is_compound": True}
_FACTS["ProductEnd", "oldest_data"] = {"is_compound": True}
_FACTS["ProductEnd", "latitude"] = {"formula": product_end_latitude}
_FACTS["ProductEnd", "longitude"] = {"formula": product_end_longitude}
_FACTS["ProductEnd", "pulse_width"] = {"formula": product_end_pulse_width}
_FACTS["ProductEnd", "wavelength"] = {"formula": product_end_wavelength}
_FACTS["ProductEnd", "truncation_height"] = {"formula": product_end_truncation_height}
_FACTS["ProductEnd", "first_range"] = {"formula": product_end_first_range}
_FACTS["ProductEnd", "last_range"] = {"formula": product_end_last_range}
_FACTS["ProductEnd", "i0_h"] = {"formula": product_end_i0_h}
_FACTS["ProductEnd", "calibration_noise_h"] = {"formula": product_end_calibration_noise_h}
_FACTS["ProductEnd", "radar_constant_h"] = {"formula": product_end_radar_constant_h}
_FACTS["ProductEnd", "noise_h"] = {"formula": product_end_noise_h}
_FACTS["ProductEnd", "noise_v"] = {"formula": product_end_noise_v}
_FACTS["ProductEnd", "ldr_offset"] = {"formula": product_end_ldr_offset}
_FACTS["ProductEnd", "standard_parallel_1"] = {"formula": product_end_standard_parallel_1}
_FACTS["ProductEnd", "standard_parallel_2"] = {"formula": product_end_standard_parallel_2}
_FACTS["ProductEnd", "earth_radius"] = {"formula": product_end_earth_radius}
_FACTS["ProductEnd", "inverse_flattening"] = {"formula": product_end_inverse_flattening}
_FACTS["ProductEnd", "reference_latitude"] = {"formula": product_end_reference_latitude}
_FACTS["ProductEnd", "reference_longitude"] = {"formula": product_end_reference_longitude}
_FACTS["ProductEnd", "colour_numbers"] = {
    "types": {"little": ["<u2"], "big": [">u2"]},
    "is_compound": True,
}
_FACTS["ProductEnd", "melting_level"] = {"unset": (0,), "formula": product_end_melting_level}
_FACTS["ProductEnd", "wind_speed"] = {"formula": product_end_wind_speed}
_FACTS["ProductEnd", "wind_direction"] = {"formula": product_end_wind_direction}
_FACTS["ProductHeader", "structure"] = {"is_compound": True}
_FACTS["ProductHeader", "configuration"] = {"is_compound": True}
_FACTS["ProductHeader", "end"] = {"is_compound": True}
_FACTS["ProductHeader", "padding"] = {"is_compound": True}
_FACTS["IngestConfiguration", "start"] = {"is_compound": True}
_FACTS["IngestConfiguration", "latitude"] = {"formula": ingest_configuration_latitude}
_FACTS["IngestConfiguration", "longitude"] = {"formula": ingest_configuration_longitude}
_FACTS["IngestConfiguration", "altitude"] = {"formula": ingest_configuration_altitude}
_FACTS["IngestConfiguration", "platform_velocity"] = {
    "types": {"little": ["<i4"], "big": [">i4"]},
    "unit": "m/s",
    "is_compound": True,
    "formula": ingest_configuration_platform_velocity_in_place,
}
_FACTS["IngestConfiguration", "antenna_offset"] = {
    "types": {"little": ["<i4"], "big": [">i4"]},
    "unit": "m",
    "is_compound": True,
    "formula": ingest_configuration_antenna_offset_in_place,
}
_FACTS["IngestConfiguration", "melting_level"] = {
    "unset": (0,),
    "formula": ingest_configuration_melting_level,
}
_FACTS["Processor", "data_types"] = {"is_compound": True}
_FACTS["Processor", "original_types"] = {"is_compound": True}
_FACTS["Processor", "low_prf_fraction"] = {"formula": processor_low_prf_fraction}
_FACTS["Processor", "reflectivity_unfolding"] = {"formula": processor_reflectivity_unfolding}
_FACTS["Processor", "velocity_unfolding"] = {"formula": processor_velocity_unfolding}
_FACTS["Processor", "width_unfolding"] = {"formula": processor_width_unfolding}
_FACTS["Processor", "pulse_width"] = {"formula": processor_pulse_width}
_FACTS["Processor", "fixed_gain"] = {"formula": processor_fixed_gain}
_FACTS["Processor", "gas_attenuation"] = {"formula": processor_gas_attenuation}
_FACTS["Calibration", "slope"] = {"formula": calibration_slope}
_FACTS["Calibration", "log_threshold"] = {"formula": calibration_log_threshold}
_FACTS["Calibration", "clutter_threshold"] = {"formula": calibration_clutter_threshold}
_FACTS["Calibration", "sqi_threshold"] = {"formula": calibration_sqi_threshold}
_FACTS["Calibration", "signal_threshold"] = {"formula": calibration_signal_threshold}
_FACTS["Calibration", "reflectivity_at_1km"] = {"formula": calibration_reflectivity_at_1km}
_FACTS["Calibration", "ldr_bias"] = {"formula": calibration_ldr_bias}
_FACTS["Calibration", "zdr_bias"] = {"formula": calibration_zdr_bias}
_FACTS["Calibration", "point_clutter_threshold"] = {"formula": calibration_point_clutter_threshold}
_FACTS["Calibration", "i0_h"] = {"formula": calibration_i0_h}
_FACTS["Calibration", "i0_v"] = {"formula": calibration_i0_v}
_FACTS["Calibration", "noise_h"] = {"formula": calibration_noise_h}
_FACTS["Calibration", "noise_v"] = {"formula": calibration_noise_v}
_FACTS["Calibration", "radar_constant_h"] = {"formula": calibration_radar_constant_h}
_FACTS["Calibration", "radar_constant_v"] = {"formula": calibration_radar_constant_v}
_FACTS["Calibration", "bandwidth"] = {"formula": calibration_bandwidth}
_FACTS["Ranges", "first_range"] = {"formula": ranges_first_range}
_FACTS["Ranges", "last_range"] = {"formula": ranges_last_range}
_FACTS["Ranges", "input_step"] = {"formula": ranges_input_step}
_FACTS["Ranges", "gate_length"] = {"formula": ranges_gate_length}
_FACTS["ManualPlan", "azimuth"] = {"formula": manual_plan_azimuth}
_FACTS["ManualPlan", "elevation"] = {"formula": manual_plan_elevation}
_FACTS["FilePlan", "azimuth"] = {"formula": file_plan_azimuth}
_FACTS["FilePlan", "elevation"] = {"formula": file_plan_elevation}
_FACTS["AnglePlan", "first_limit"] = {"formula": angle_plan_first_limit}
_FACTS["AnglePlan", "second_limit"] = {"formula": angle_plan_second_limit}
_FACTS["AnglePlan", "fixed_angles"] = {
    "types": {"little": ["<u2"], "big": [">u2"]},
    "unit": "degree",
    "is_compound": True,
    "formula": angle_plan_fixed_angles_in_place,
}
_FACTS["Scan", "resolution"] = {"formula": scan_resolution}
_FACTS["Scan", "speed"] = {"formula": scan_speed}
_FACTS["Scan", "plan"] = {"is_compound": True}
_FACTS["Scan", "spare"] = {"is_compound": True}
_FACTS["Radar", "wavelength"] = {"formula": radar_wavelength}
_FACTS["Radar", "truncation_height"] = {"formula": radar_truncation_height}
_FACTS["Radar", "beam_width_h"] = {"formula": radar_beam_width_h}
_FACTS["Radar", "beam_width_v"] = {"formula": radar_beam_width_v}
_FACTS["Radar", "customer_words"] = {
    "types": {"little": ["<u4"], "big": [">u4"]},
    "is_compound": True,
}
_FACTS["Identity", "start"] = {"is_compound": True}
_FACTS["Identity", "classifiers"] = {
    "types": {"little": ["<u1"], "big": [">u1"]},
    "is_compound": True,
}
_FACTS["Task", "structure"] = {"is_compound": True}
_FACTS["Task", "schedule"] = {"is_compound": True}
_FACTS["Task", "processor"] = {"is_compound": True}
_FACTS["Task", "calibration"] = {"is_compound": True}
_FACTS["Task", "ranges"] = {"is_compound": True}
_FACTS["Task", "scan"] = {"is_compound": True}
_FACTS["Task", "radar"] = {"is_compound": True}
_FACTS["Task", "identity"] = {"is_compound": True}
_FACTS["ProcessorStatus", "tags"] = {
    "types": {"little": ["<u2"], "big": [">u2"]},
    "is_compound": True,
}
_FACTS["ProcessorStatus", "diagnostics"] = {
    "types": {"little": ["<u2"], "big": [">u2"]},
    "is_compound": True,
}
_FACTS["ProcessorStatus", "trigger_count"] = {
    "types": {"little": ["<u2"], "big": [">u2"]},
    "is_compound": True,
}
_FACTS["ProcessorStatus", "shortest_periods"] = {
    "types": {"little": ["<u2"], "big": [">u2"]},
    "is_compound": True,
}
_FACTS["ProcessorStatus", "more_diagnostics"] = {
    "types": {"little": ["<u2"], "big": [">u2"]},
    "is_compound": True,
}
_FACTS["ProcessorStatus", "i_noise_squared"] = {
    "types": {"little": ["<u2"], "big": [">u2"]},
    "is_compound": True,
}
_FACTS["ProcessorStatus", "q_noise_squared"] = {
    "types": {"little": ["<u2"], "big": [">u2"]},
    "is_compound": True,
}
_FACTS["ProcessorStatus", "noise_ratio"] = {"formula": processor_status_noise_ratio}
_FACTS["ProcessorStatus", "interference_limits"] = {
    "types": {"little": ["<i2"], "big": [">i2"]},
    "is_compound": True,
}
_FACTS["ProcessorStatus", "burst_slew"] = {"formula": processor_status_burst_slew}
_FACTS["ProcessorStatus", "spare"] = {
    "types": {"little": ["<u2"], "big": [">u2"]},
    "is_compound": True,
}
_FACTS["IngestHeader", "configuration"] = {"is_compound": True}
_FACTS["IngestHeader", "task"] = {"is_compound": True}
_FACTS["IngestHeader", "status"] = {"is_compound": True}
_FACTS["IngestHeader", "padding"] = {"is_compound": True}
_FACTS["DataHeader", "start"] = {"is_compound": True}
_FACTS["DataHeader", "fixed_angle"] = {"formula": data_header_fixed_angle}
_FACTS["RayHeader", "first_azimuth"] = {"formula": ray_header_first_azimuth}
_FACTS["RayHeader", "first_elevation"] = {"formula": ray_header_first_elevation}
_FACTS["RayHeader", "last_azimuth"] = {"formula": ray_header_last_azimuth}
_FACTS["RayHeader", "last_elevation"] = {"formula": ray_header_last_elevation}
_FACTS["Platform", "azimuth"] = {"formula": platform_azimuth}
_FACTS["Platform", "elevation"] = {"formula": platform_elevation}
_FACTS["Platform", "train_order"] = {"formula": platform_train_order}
_FACTS["Platform", "elevation_order"] = {"formula": platform_elevation_order}
_FACTS["Platform", "pitch"] = {"formula": platform_pitch}
_FACTS["Platform", "roll"] = {"formula": platform_roll}
_FACTS["Platform", "heading"] = {"formula": platform_heading}
_FACTS["Platform", "azimuth_rate"] = {"formula": platform_azimuth_rate}
_FACTS["Platform", "elevation_rate"] = {"formula": platform_elevation_rate}
_FACTS["Platform", "pitch_rate"] = {"formula": platform_pitch_rate}
_FACTS["Platform", "roll_rate"] = {"formula": platform_roll_rate}
_FACTS["Platform", "latitude"] = {"formula": platform_latitude}
_FACTS["Platform", "longitude"] = {"formula": platform_longitude}
_FACTS["Platform", "heading_rate"] = {"formula": platform_heading_rate}
_FACTS["Platform", "velocity_east"] = {"formula": platform_velocity_east}
_FACTS["Platform", "velocity_north"] = {"formula": platform_velocity_north}
_FACTS["Platform", "velocity_up"] = {"formula": platform_velocity_up}
_FACTS["ExtendedHeader", "header"] = {"is_compound": True}
_FACTS["ExtendedHeader", "platform"] = {"is_compound": True}
_FACTS["ExtendedHeader", "further"] = {"is_compound": True}
_FACTS["Decibels8", "header"] = {"is_compound": True}
_FACTS["Decibels8", "gates"] = {
    "special": {0: "below_threshold"},
    "types": {"little": ["<u1"], "big": [">u1"]},
    "unit": "dB",
    "is_compound": True,
    "formula": decibels_8_gates_in_place,
}
_FACTS["Decibels8", "surplus"] = {"is_compound": True}
_FACTS["Velocity8", "header"] = {"is_compound": True}
_FACTS["Velocity8", "gates"] = {
    "special": {0: "below_threshold"},
    "types": {"little": ["<u1"], "big": [">u1"]},
    "unit": "m/s",
    "is_compound": True,
    "inputs": ("nyquist",),
    "formula": velocity_8_gates_in_place,
}
_FACTS["Velocity8", "surplus"] = {"is_compound": True}
_FACTS["Width8", "header"] = {"is_compound": True}
_FACTS["Width8", "gates"] = {
    "special": {0: "below_threshold"},
    "types": {"little": ["<u1"], "big": [">u1"]},
    "unit": "m/s",
    "is_compound": True,
    "inputs": ("single_nyquist",),
    "formula": width_8_gates_in_place,
}
_FACTS["Width8", "surplus"] = {"is_compound": True}
_FACTS["Zdr8", "header"] = {"is_compound": True}
_FACTS["Zdr8", "gates"] = {
    "special": {0: "below_threshold"},
    "types": {"little": ["<u1"], "big": [">u1"]},
    "unit": "dB",
    "is_compound": True,
    "formula": zdr_8_gates_in_place,
}
_FACTS["Zdr8", "surplus"] = {"is_compound": True}
_FACTS["Hundredths16", "header"] = {"is_compound": True}
_FACTS["Hundredths16", "gates"] = {
    "special": {0: "below_threshold", 65535: "reserved"},
    "types": {"little": ["<u2"], "big": [">u2"]},
    "is_compound": True,
    "formula": hundredths_16_gates_in_place,
}
_FACTS["Hundredths16", "surplus"] = {"is_compound": True}
_FACTS["Width16", "header"] = {"is_compound": True}
_FACTS["Width16", "gates"] = {
    "special": {0: "below_threshold", 65535: "reserved"},
    "types": {"little": ["<u2"], "big": [">u2"]},
    "unit": "m/s",
    "is_compound": True,
    "formula": width_16_gates_in_place,
}
_FACTS["Width16", "surplus"] = {"is_compound": True}
_FACTS["RainRate16", "header"] = {"is_compound": True}
_FACTS["RainRate16", "gates"] = {
    "special": {0: "below_threshold", 65535: "reserved"},
    "types": {"little": ["<u2"], "big": [">u2"]},
    "unit": "mm/h",
    "is_nonlinear": True,
    "needs_integers": True,
    "is_compound": True,
    "formula": rain_rate_16_gates,
}
_FACTS["RainRate16", "surplus"] = {"is_compound": True}
_FACTS["Kdp8", "header"] = {"is_compound": True}
_FACTS["Kdp8", "gates"] = {
    "special": {0: "below_threshold", 255: "not_scanned"},
    "types": {"little": ["<u1"], "big": [">u1"]},
    "unit": "degree/km",
    "divisors": ("wavelength",),
    "is_nonlinear": True,
    "needs_integers": True,
    "is_compound": True,
    "inputs": ("wavelength",),
    "formula": kdp_8_gates,
}
_FACTS["Kdp8", "surplus"] = {"is_compound": True}
_FACTS["Phase8", "header"] = {"is_compound": True}
_FACTS["Phase8", "gates"] = {
    "special": {0: "below_threshold", 255: "not_scanned"},
    "types": {"little": ["<u1"], "big": [">u1"]},
    "unit": "degree",
    "is_compound": True,
    "formula": phase_8_gates_in_place,
}
_FACTS["Phase8", "surplus"] = {"is_compound": True}
_FACTS["UnfoldedVelocity8", "header"] = {"is_compound": True}
_FACTS["UnfoldedVelocity8", "gates"] = {
    "special": {0: "below_threshold", 255: "not_scanned"},
    "types": {"little": ["<u1"], "big": [">u1"]},
    "unit": "m/s",
    "is_compound": True,
    "formula": unfolded_velocity_8_gates_in_place,
}
_FACTS["UnfoldedVelocity8", "surplus"] = {"is_compound": True}
_FACTS["Correlation8", "header"] = {"is_compound": True}
_FACTS["Correlation8", "gates"] = {
    "special": {0: "below_threshold", 255: "not_scanned"},
    "types": {"little": ["<u1"], "big": [">u1"]},
    "unit": "1",
    "is_nonlinear": True,
    "needs_integers": True,
    "is_compound": True,
    "formula": correlation_8_gates,
}
_FACTS["Correlation8", "surplus"] = {"is_compound": True}
_FACTS["Correlation16", "header"] = {"is_compound": True}
_FACTS["Correlation16", "gates"] = {
    "special": {0: "below_threshold", 65535: "reserved"},
    "types": {"little": ["<u2"], "big": [">u2"]},
    "unit": "1",
    "is_compound": True,
    "formula": correlation_16_gates_in_place,
}
_FACTS["Correlation16", "surplus"] = {"is_compound": True}
_FACTS["Phase16", "header"] = {"is_compound": True}
_FACTS["Phase16", "gates"] = {
    "special": {0: "below_threshold", 65535: "reserved"},
    "types": {"little": ["<u2"], "big": [">u2"]},
    "unit": "degree",
    "is_compound": True,
    "formula": phase_16_gates_in_place,
}
_FACTS["Phase16", "surplus"] = {"is_compound": True}
_FACTS["Ldr8", "header"] = {"is_compound": True}
_FACTS["Ldr8", "gates"] = {
    "special": {0: "below_threshold", 255: "not_scanned"},
    "types": {"little": ["<u1"], "big": [">u1"]},
    "unit": "dB",
    "is_compound": True,
    "formula": ldr_8_gates_in_place,
}
_FACTS["Ldr8", "surplus"] = {"is_compound": True}
_FACTS["Height8", "header"] = {"is_compound": True}
_FACTS["Height8", "gates"] = {
    "special": {0: "below_threshold", 254: "missing", 255: "not_scanned"},
    "types": {"little": ["<u1"], "big": [">u1"]},
    "unit": "km",
    "is_compound": True,
    "formula": height_8_gates_in_place,
}
_FACTS["Height8", "surplus"] = {"is_compound": True}
_FACTS["Liquid16", "header"] = {"is_compound": True}
_FACTS["Liquid16", "gates"] = {
    "special": {0: "below_threshold", 65535: "reserved"},
    "types": {"little": ["<u2"], "big": [">u2"]},
    "unit": "kg/m2",
    "is_compound": True,
    "formula": liquid_16_gates_in_place,
}
_FACTS["Liquid16", "surplus"] = {"is_compound": True}
_FACTS["Shear8", "header"] = {"is_compound": True}
_FACTS["Shear8", "gates"] = {
    "special": {0: "below_threshold", 255: "not_scanned"},
    "types": {"little": ["<u1"], "big": [">u1"]},
    "unit": "m/s/km",
    "is_compound": True,
    "formula": shear_8_gates_in_place,
}
_FACTS["Shear8", "surplus"] = {"is_compound": True}
_FACTS["Gradient16", "header"] = {"is_compound": True}
_FACTS["Gradient16", "gates"] = {
    "special": {32767: "not_scanned"},
    "types": {"little": ["<i2"], "big": [">i2"]},
    "unit": "1/s",
    "is_compound": True,
    "formula": gradient_16_gates_in_place,
}
_FACTS["Gradient16", "surplus"] = {"is_compound": True}
_FACTS["Accumulation16", "header"] = {"is_compound": True}
_FACTS["Accumulation16", "gates"] = {
    "special": {65535: "not_scanned"},
    "types": {"little": ["<u2"], "big": [">u2"]},
    "unit": "mm",
    "is_nonlinear": True,
    "needs_integers": True,
    "is_compound": True,
    "formula": accumulation_16_gates,
}
_FACTS["Accumulation16", "surplus"] = {"is_compound": True}
_FACTS["Wind16", "header"] = {"is_compound": True}
_FACTS["Wind16", "gates"] = {
    "special": {32767: "not_scanned"},
    "types": {"little": ["<i2"], "big": [">i2"]},
    "unit": "m/s",
    "is_compound": True,
    "formula": wind_16_gates_in_place,
}
_FACTS["Wind16", "surplus"] = {"is_compound": True}
_FACTS["Direction16", "header"] = {"is_compound": True}
_FACTS["Direction16", "gates"] = {
    "types": {"little": ["<i2"], "big": [">i2"]},
    "unit": "degree",
    "is_compound": True,
    "formula": direction_16_gates_in_place,
}
_FACTS["Direction16", "surplus"] = {"is_compound": True}
_FACTS["Time16", "header"] = {"is_compound": True}
_FACTS["Time16", "gates"] = {
    "special": {0: "below_threshold", 65535: "reserved"},
    "types": {"little": ["<u2"], "big": [">u2"]},
    "unit": "s",
    "is_compound": True,
    "formula": time_16_gates_in_place,
}
_FACTS["Time16", "surplus"] = {"is_compound": True}
_FACTS["Classes8", "header"] = {"is_compound": True}
_FACTS["Classes8", "gates"] = {
    "special": {0: "below_threshold", 255: "not_scanned"},
    "types": {"little": ["<u1"], "big": [">u1"]},
    "is_compound": True,
}
_FACTS["Classes8", "surplus"] = {"is_compound": True}
_FACTS["Classes16", "header"] = {"is_compound": True}
_FACTS["Classes16", "gates"] = {
    "special": {0: "below_threshold", 65535: "reserved"},
    "types": {"little": ["<u2"], "big": [">u2"]},
    "is_compound": True,
}
_FACTS["Classes16", "surplus"] = {"is_compound": True}
_FACTS["PlainCodes", "header"] = {"is_compound": True}
_FACTS["PlainCodes", "gates"] = {
    "special": {0: "below_threshold"},
    "types": {"little": ["<u2", "<u4", "<u1"], "big": [">u2", ">u4", ">u1"]},
    "is_compound": True,
}
_FACTS["PlainCodes", "surplus"] = {"is_compound": True}
_FACTS["UnpackedRay", "data"] = {"is_compound": True}
_FACTS["Ray", "content"] = {"is_packed": True, "is_compound": True}
_FACTS["SweepData", "headers"] = {"is_compound": True}
_FACTS["SweepData", "rays"] = {"is_compound": True}
_FACTS["Sweep", "content"] = {"is_packed": True, "is_compound": True}
_FACTS["RawProduct", "product"] = {"is_compound": True}
_FACTS["RawProduct", "ingest"] = {"is_compound": True}
_FACTS["RawProduct", "sweeps"] = {"is_compound": True}
_FACTS["ResizedProduct", "product"] = {"is_compound": True}
_FACTS["ResizedProduct", "ingest"] = {"is_compound": True}
_FACTS["ResizedProduct", "sweeps"] = {"is_compound": True}
_OUTSIDE_BULK = (
    "RawProduct",
    "ResizedProduct",
    "ProductHeader",
    "IngestHeader",
    "Sweep",
    "StructureHeader",
    "ProductConfiguration",
    "ProductEnd",
    "IngestConfiguration",
    "Task",
    "ProcessorStatus",
    "SweepData",
    "Time",
    "Recording",
    "ColourScale",
    "Schedule",
    "Processor",
    "Calibration",
    "Ranges",
    "Scan",
    "Radar",
    "Identity",
    "DataHeader",
    "TypeMask",
    "ManualPlan",
    "FilePlan",
    "CommandPlan",
    "AnglePlan",
)
_PACKED = (
    "SweepData",
    "DataHeader",
    "Ray",
    "UnpackedRay",
    "ExtendedHeader",
    "Decibels8",
    "Velocity8",
    "Width8",
    "Zdr8",
    "Hundredths16",
    "Width16",
    "RainRate16",
    "Kdp8",
    "Phase8",
    "UnfoldedVelocity8",
    "Correlation8",
    "Correlation16",
    "Phase16",
    "Ldr8",
    "Height8",
    "Liquid16",
    "Shear8",
    "Gradient16",
    "Accumulation16",
    "Wind16",
    "Direction16",
    "Time16",
    "Classes8",
    "Classes16",
    "PlainCodes",
    "RayHeader",
    "Platform",
)
