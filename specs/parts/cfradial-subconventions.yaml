# The sub-conventions of CfRadial 1.5, section 5. Aliases are the spellings of section 6.3 and those
# that LROSE writes.

layouts:
  ray_parameters:
    source: section 5.1
    each: {type: f32, dims: [time], tags: {meta_group: instrument_parameters}}
    dimensions:
      - {name: frequency, source: section 4.2, doc: Frequencies in use.}
      - {name: n_prts, since: "1.4", source: section 4.2, doc: Pulse repetition times in the pulsing scheme.}
    variables:
      - {name: frequency, dims: [frequency], unit: s-1, label: radiation_frequency, doc: The transmitted frequencies.}
      - {name: pulse_width, unit: seconds, label: transmitter_pulse_width, doc: Length of the pulse.}
      - {name: rx_range_resolution, unit: meters, since: "1.4", doc: Spacing of the receiver's samples before any resampling.}
      - {name: prt, unit: seconds, label: pulse_repetition_time, doc: Time from one pulse to the next.}
      - {name: prt_ratio, label: multiple_pulse_repetition_frequency_ratio, doc: prt over the second pulse repetition time.}
      - {name: prt_sequence, dims: [time, n_prts], unit: seconds, since: "1.4", doc: The times of a scheme that prt and prt_ratio cannot describe.}
      - {name: nyquist_velocity, unit: meters per second, label: unambiguous_doppler_velocity, doc: The Nyquist velocity after any unfolding.}
      - {name: unambiguous_range, unit: meters, label: unambiguous_range, doc: The range of the first trip.}
      - {name: n_samples, type: i32, label: number_of_samples_used_to_compute_moments, doc: The most pulses in any field's estimate.}
      - {name: radar_measured_sky_noise, unit: dBm, doc: Noise with the antenna connected.}
      - {name: radar_measured_cold_noise, unit: dBm, doc: Noise with the noise source connected but off.}
      - {name: radar_measured_hot_noise, unit: dBm, doc: Noise with the noise source on.}

  sweep_parameters:
    source: section 5.1
    each: {type: char, dims: [sweep], tags: {meta_group: instrument_parameters}}
    variables:
      - {name: follow_mode, assumed: none, one_of: [none, sun, vehicle, aircraft, target, manual], label: follow_mode_for_scan_strategy, doc: What the antenna follows.}
      - {name: prt_mode, assumed: fixed, enum: prt_mode, label: transmit_pulse_mode, doc: The pulsing scheme., erratum: LROSE files it under radar_parameters.}
      - {name: polarization_mode, assumed: horizontal, one_of: [horizontal, vertical, hv_alt, hv_sim, circular], label: transmit_receive_polarization_mode,
         doc: The polarisations in use., erratum: LROSE files it under radar_parameters.}
      - {name: polarization_sequence, since: "1.4", example: 'full(shape(fixed_angle), "HHVV")', doc: H or V for each pulse of a hybrid scheme.}

  radar_parameters:
    source: section 5.2
    each: {type: f32, dims: [], tags: {meta_group: radar_parameters}}
    variables:
      - {name: radar_antenna_gain_h, unit: dB, label: nominal_radar_antenna_gain_h_channel, doc: "Nominal gain, H."}
      - {name: radar_antenna_gain_v, unit: dB, label: nominal_radar_antenna_gain_v_channel, doc: "Nominal gain, V."}
      - {name: radar_beam_width_h, unit: degrees, label: half_power_radar_beam_width_h_channel, doc: "Half-power width of the beam, H."}
      - {name: radar_beam_width_v, unit: degrees, label: half_power_radar_beam_width_v_channel, doc: "Half-power width of the beam, V."}
      - {name: radar_receiver_bandwidth, aliases: [radar_rx_bandwidth], unit: s-1, since: "1.2", label: radar_receiver_bandwidth, doc: Bandwidth of the receiver.}

  transmit_power:
    source: section 5.2
    each: {type: f32, dims: [time], unit: dBm, tags: {meta_group: radar_parameters}}
    variables:
      - {name: radar_measured_transmit_power_h, aliases: [measured_transmit_power_h], label: radar_measured_transmit_power_h_channel, doc: "Transmitted power, H."}
      - {name: radar_measured_transmit_power_v, aliases: [measured_transmit_power_v], label: radar_measured_transmit_power_v_channel, doc: "Transmitted power, V."}

  # Section 5.5 names a lidar_calibration sub-convention, but gives it no variable.
  lidar_parameters:
    source: section 5.3
    each: {type: f32, dims: [], tags: {meta_group: lidar_parameters}}
    variables:
      - {name: lidar_beam_divergence, unit: milliradians, label: lidar_beam_divergence, doc: Spread of the transmitted beam., erratum: Section 6.3 says radians.}
      - {name: lidar_field_of_view, unit: milliradians, label: lidar_field_of_view, doc: Angle that the receiver sees., erratum: Section 6.3 says radians.}
      - {name: lidar_aperture_diameter, unit: cm, label: lidar_aperture_diameter, doc: Width of the aperture., erratum: Section 6.3 says meters.}
      - {name: lidar_aperture_efficiency, unit: percent, label: lidar_aperture_efficiency, doc: Efficiency of the aperture.}
      - {name: lidar_peak_power, unit: watts, label: lidar_peak_power, doc: Peak power of a pulse.}
      - {name: lidar_pulse_energy, unit: joules, label: lidar_pulse_energy, doc: Energy of a pulse.}
      - {name: lidar_constant, label: lidar_calibration_constant, source: section 6.3, doc: The calibration constant., erratum: Section 5 lacks it.}

  # In a name, h and v are channels; hc and vc are co-polar signals, hx and vx cross-polar ones.
  radar_calibration:
    source: section 5.4.2
    each: {type: f32, dims: [r_calib], tags: {meta_group: radar_calibration}}
    dimensions:
      - {name: r_calib, source: section 5.4.1, doc: "Calibrations, usually one for each pulse width."}
    variables:
      - {name: r_calib_time, type: char, format: utc, severity: warning, label: radar_calibration_time_utc, doc: When it was made.}
      - {name: r_calib_pulse_width, unit: seconds, label: radar_calibration_pulse_width, doc: "The pulse width for which it holds."}
      - {name: r_calib_antenna_gain_h, unit: dB, label: calibrated_radar_antenna_gain_h_channel, doc: "Gain of the antenna, H."}
      - {name: r_calib_antenna_gain_v, unit: dB, label: calibrated_radar_antenna_gain_v_channel, doc: "Gain of the antenna, V."}
      - {name: r_calib_xmit_power_h, unit: dBm, label: calibrated_radar_xmit_power_h_channel, doc: "Transmitted power, H."}
      - {name: r_calib_xmit_power_v, unit: dBm, label: calibrated_radar_xmit_power_v_channel, doc: "Transmitted power, V."}
      - {name: r_calib_two_way_waveguide_loss_h, unit: dB, label: radar_calibration_two_way_waveguide_loss_h_channel, doc: "Loss to the feed horn and back, H."}
      - {name: r_calib_two_way_waveguide_loss_v, unit: dB, label: radar_calibration_two_way_waveguide_loss_v_channel, doc: "Loss to the feed horn and back, V."}
      - {name: r_calib_two_way_radome_loss_h, unit: dB, label: radar_calibration_two_way_radome_loss_h_channel, doc: "Loss through the radome and back, H."}
      - {name: r_calib_two_way_radome_loss_v, unit: dB, label: radar_calibration_two_way_radome_loss_v_channel, doc: "Loss through the radome and back, V."}
      - {name: r_calib_receiver_mismatch_loss, unit: dB, label: radar_calibration_receiver_mismatch_loss, doc: "Loss in the receiver's filter."}
      - {name: r_calib_receiver_mismatch_loss_h, unit: dB, doc: "Loss in the receiver's filter, H."}
      - {name: r_calib_receiver_mismatch_loss_v, unit: dB, doc: "Loss in the receiver's filter, V."}
      - {name: r_calib_radar_constant_h, label: calibrated_radar_constant_h_channel, doc: "The radar constant in dB, for metres and milliwatts, H."}
      - {name: r_calib_radar_constant_v, label: calibrated_radar_constant_v_channel, doc: "The radar constant in dB, for metres and milliwatts, V."}
      - {name: r_calib_probert_jones_correction, unit: dB, doc: "Allows for the beam's shape."}
      - {name: r_calib_dielectric_factor_used, aliases: [r_calib_k_squared_water], doc: "|K|^2 in the radar equation."}
      - {name: r_calib_noise_hc, unit: dBm, label: calibrated_radar_receiver_noise_h_co_polar_channel, doc: "Noise, co-polar H."}
      - {name: r_calib_noise_vc, unit: dBm, label: calibrated_radar_receiver_noise_v_co_polar_channel, doc: "Noise, co-polar V."}
      - {name: r_calib_noise_hx, unit: dBm, label: calibrated_radar_receiver_noise_h_cross_polar_channel, doc: "Noise, cross-polar H."}
      - {name: r_calib_noise_vx, unit: dBm, label: calibrated_radar_receiver_noise_v_cross_polar_channel, doc: "Noise, cross-polar V."}
      - {name: r_calib_receiver_gain_hc, unit: dB, label: calibrated_radar_receiver_gain_h_co_polar_channel, doc: "Gain of the receiver, co-polar H."}
      - {name: r_calib_receiver_gain_vc, unit: dB, label: calibrated_radar_receiver_gain_v_co_polar_channel, doc: "Gain of the receiver, co-polar V."}
      - {name: r_calib_receiver_gain_hx, unit: dB, label: calibrated_radar_receiver_gain_h_cross_polar_channel, doc: "Gain of the receiver, cross-polar H."}
      - {name: r_calib_receiver_gain_vx, unit: dB, label: calibrated_radar_receiver_gain_v_cross_polar_channel, doc: "Gain of the receiver, cross-polar V."}
      - {name: r_calib_base_1km_hc, aliases: [r_calib_base_dbz_1km_hc], unit: dBZ, label: radar_reflectivity_at_1km_at_zero_snr_h_co_polar_channel, doc: "Reflectivity at 1 km that equals the noise, co-polar H."}
      - {name: r_calib_base_1km_vc, aliases: [r_calib_base_dbz_1km_vc], unit: dBZ, label: radar_reflectivity_at_1km_at_zero_snr_v_co_polar_channel, doc: "Reflectivity at 1 km that equals the noise, co-polar V."}
      - {name: r_calib_base_1km_hx, aliases: [r_calib_base_dbz_1km_hx], unit: dBZ, label: radar_reflectivity_at_1km_at_zero_snr_h_cross_polar_channel, doc: "Reflectivity at 1 km that equals the noise, cross-polar H."}
      - {name: r_calib_base_1km_vx, aliases: [r_calib_base_dbz_1km_vx], unit: dBZ, label: radar_reflectivity_at_1km_at_zero_snr_v_cross_polar_channel, doc: "Reflectivity at 1 km that equals the noise, cross-polar V."}
      - {name: r_calib_sun_power_hc, unit: dBm, label: calibrated_radar_sun_power_h_co_polar_channel, doc: "Power from the sun, co-polar H."}
      - {name: r_calib_sun_power_vc, unit: dBm, label: calibrated_radar_sun_power_v_co_polar_channel, doc: "Power from the sun, co-polar V."}
      - {name: r_calib_sun_power_hx, unit: dBm, label: calibrated_radar_sun_power_h_cross_polar_channel, doc: "Power from the sun, cross-polar H."}
      - {name: r_calib_sun_power_vx, unit: dBm, label: calibrated_radar_sun_power_v_cross_polar_channel, doc: "Power from the sun, cross-polar V."}
      - {name: r_calib_noise_source_power_h, unit: dBm, label: radar_calibration_noise_source_power_h_channel, doc: "Power of the noise source, H."}
      - {name: r_calib_noise_source_power_v, unit: dBm, label: radar_calibration_noise_source_power_v_channel, doc: "Power of the noise source, V."}
      - {name: r_calib_power_measure_loss_h, unit: dB, label: radar_calibration_power_measurement_loss_h_channel, doc: "Loss in the cables to the power meter, H."}
      - {name: r_calib_power_measure_loss_v, unit: dB, label: radar_calibration_power_measurement_loss_v_channel, doc: "Loss in the cables to the power meter, V."}
      - {name: r_calib_coupler_forward_loss_h, unit: dB, label: radar_calibration_coupler_forward_loss_h_channel, doc: "Loss in the coupler, H."}
      - {name: r_calib_coupler_forward_loss_v, unit: dB, label: radar_calibration_coupler_forward_loss_v_channel, doc: "Loss in the coupler, V."}
      - {name: r_calib_zdr_correction, unit: dB, label: calibrated_radar_zdr_correction, doc: "Added to the measured ZDR."}
      - {name: r_calib_ldr_correction_h, unit: dB, label: calibrated_radar_ldr_correction_h_channel, doc: "Added to the measured LDR, H."}
      - {name: r_calib_ldr_correction_v, unit: dB, label: calibrated_radar_ldr_correction_v_channel, doc: "Added to the measured LDR, V."}
      - {name: r_calib_system_phidp, unit: degrees, label: calibrated_radar_system_phidp, doc: "The radar's own differential phase."}
      - {name: r_calib_test_power_h, unit: dBm, label: radar_calibration_test_power_h_channel, doc: "Power of the test signal, H."}
      - {name: r_calib_test_power_v, unit: dBm, label: radar_calibration_test_power_v_channel, doc: "Power of the test signal, V."}
      - {name: r_calib_receiver_slope_hc, label: calibrated_radar_receiver_slope_h_co_polar_channel, doc: "Slope of the receiver's response, ideally 1, co-polar H."}
      - {name: r_calib_receiver_slope_vc, label: calibrated_radar_receiver_slope_v_co_polar_channel, doc: "Slope of the receiver's response, ideally 1, co-polar V."}
      - {name: r_calib_receiver_slope_hx, label: calibrated_radar_receiver_slope_h_cross_polar_channel, doc: "Slope of the receiver's response, ideally 1, cross-polar H."}
      - {name: r_calib_receiver_slope_vx, label: calibrated_radar_receiver_slope_v_cross_polar_channel, doc: "Slope of the receiver's response, ideally 1, cross-polar V."}
      - {name: r_calib_dbz_correction, unit: dB, label: calibrated_radar_dbz_correction, source: LROSE, doc: "Added to the measured reflectivity."}
      - {name: r_calib_i0_dbm_hc, unit: dBm, source: LROSE, doc: "Noise at the input of the receiver, co-polar H."}
      - {name: r_calib_i0_dbm_vc, unit: dBm, source: LROSE, doc: "Noise at the input of the receiver, co-polar V."}
      - {name: r_calib_i0_dbm_hx, unit: dBm, source: LROSE, doc: "Noise at the input of the receiver, cross-polar H."}
      - {name: r_calib_i0_dbm_vx, unit: dBm, source: LROSE, doc: "Noise at the input of the receiver, cross-polar V."}
      - {name: r_calib_dynamic_range_db_hc, unit: dB, source: LROSE, doc: "Dynamic range, co-polar H."}
      - {name: r_calib_dynamic_range_db_vc, unit: dB, source: LROSE, doc: "Dynamic range, co-polar V."}
      - {name: r_calib_dynamic_range_db_hx, unit: dB, source: LROSE, doc: "Dynamic range, cross-polar H."}
      - {name: r_calib_dynamic_range_db_vx, unit: dB, source: LROSE, doc: "Dynamic range, cross-polar V."}

  calibration_index:
    variables:
      - name: r_calib_index
        type: [i8, i32]
        dims: [time]
        valid: [0, 'first(size("r_calib") - 1, 126)']
        example: full([size("time")], 0)
        tags: {meta_group: radar_calibration}
        label: calibration_data_array_index_per_ray
        source: section 5.4.2
        doc: The calibration that applies to each ray.
        erratum: The table says byte; LROSE writes int.

  platform_velocity:
    source: section 5.6
    each: {type: f32, dims: [time], unit: meters per second, only_when: platform_is_mobile, tags: {meta_group: platform_velocity}}
    variables:
      - {name: eastward_velocity, label: platform_eastward_velocity, doc: Of the platform.}
      - {name: northward_velocity, label: platform_northward_velocity, doc: Of the platform.}
      - {name: vertical_velocity, label: platform_vertical_velocity, doc: "Of the platform, positive upwards."}
      - {name: eastward_wind, label: eastward_wind, doc: At the platform.}
      - {name: northward_wind, label: northward_wind, doc: At the platform.}
      - {name: vertical_wind, label: upward_air_velocity, doc: "At the platform, positive upwards."}
      - {name: heading_rate, aliases: [heading_change_rate], unit: degrees per second, label: platform_heading_angle_rate_of_change, doc: Change of heading.}
      - {name: roll_rate, aliases: [roll_change_rate], unit: degrees per second, doc: Change of roll.}
      - {name: pitch_rate, aliases: [pitch_change_rate], unit: degrees per second, label: platform_pitch_angle_rate_of_change, doc: Change of pitch.}

  geometry_correction:
    source: section 5.7
    each: {type: f32, dims: [], unit: degrees, assumed: 0.0, tags: {meta_group: geometry_correction}}
    variables:
      - {name: azimuth_correction, label: azimuth_angle_correction, doc: Added to the azimuth.}
      - {name: elevation_correction, label: ray_elevation_angle_correction, doc: Added to the elevation.}
      - {name: range_correction, unit: meters, label: range_to_center_of_measurement_volume_correction, doc: Added to the range.}
      - {name: longitude_correction, label: longitude_correction, doc: Added to the longitude.}
      - {name: latitude_correction, label: latitude_correction, doc: Added to the latitude.}
      - {name: pressure_altitude_correction, unit: meters, label: pressure_altitude_correction, doc: Added to the pressure altitude.}
      - {name: radar_altitude_correction, aliases: [altitude_correction], unit: meters, label: altitude_correction, doc: Added to the radar altitude.}
      - {name: eastward_ground_speed_correction, aliases: [eastward_velocity_correction], unit: meters per second, label: platform_eastward_velocity_correction, doc: Added to the eastward ground speed.}
      - {name: northward_ground_speed_correction, aliases: [northward_velocity_correction], unit: meters per second, label: platform_northward_velocity_correction, doc: Added to the northward ground speed.}
      - {name: vertical_velocity_correction, unit: meters per second, label: platform_vertical_velocity_correction, doc: Added to the vertical velocity.}
      - {name: heading_correction, label: platform_heading_angle_correction, doc: Added to the heading.}
      - {name: roll_correction, label: platform_roll_angle_correction, doc: Added to the roll.}
      - {name: pitch_correction, label: platform_pitch_angle_correction, doc: Added to the pitch.}
      - {name: drift_correction, label: platform_drift_angle_correction, doc: Added to the drift.}
      - {name: rotation_correction, label: ray_rotation_angle_relative_to_platform_correction, doc: Added to the rotation.}
      - {name: tilt_correction, label: ray_tilt_angle_relative_to_platform_correction, doc: Added to the tilt.}

enums:
  prt_mode:
    source: section 5.1
    unlisted: allowed
    values:
      fixed: One pulse repetition time.
      staggered: Two that alternate from pulse to pulse.
      dual: Two that alternate from ray to ray.
      hybrid: As prt_sequence and polarization_sequence say.
