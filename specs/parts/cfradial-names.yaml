# Units and standard names. The table of quantities says what each name is in other formats.

units:
  degrees: [degrees, degree, deg]
  degrees_north: [degrees_north, degree_north, degrees_N, degree_N, degreesN]
  degrees_east: [degrees_east, degree_east, degrees_E, degree_E, degreesE]
  degrees per second: [degrees per second, degrees/s, degree/s, deg/s, degrees_per_second, degree s-1, degrees s-1]
  meters: [meters, metres, meter, metre, m]
  meters per second: [meters per second, m/s, m s-1, meters_per_second, metres per second]
  seconds: [seconds, second, s, sec]
  s-1: [s-1, Hz, 1/s, hertz]
  dB: [dB, db]
  dBm: [dBm, dbm]
  dBZ: [dBZ, dbz]
  milliradians: [milliradians, mrad]
  cm: [cm, centimeters]
  percent: [percent, "%"]
  watts: [watts, W]
  joules: [joules, J]

enums:
  standard_name:
    source: sections 6.1 and 6.2
    unlisted: info
    values:
      equivalent_reflectivity_factor: {unit: dBZ, doc: Reflectivity factor. CF has it.}
      linear_equivalent_reflectivity_factor: {unit: Z, doc: The same as a plain ratio.}
      radial_velocity_of_scatterers_away_from_instrument: {unit: m/s, doc: Radial velocity. CF has it.}
      doppler_spectrum_width: {unit: m/s, doc: Spectrum width.}
      log_differential_reflectivity_hv: {unit: dB, doc: Differential reflectivity.}
      log_linear_depolarization_ratio_hv: {unit: dB, doc: Linear depolarisation ratio.}
      log_linear_depolarization_ratio_h: {unit: dB, doc: The same when transmitting H.}
      log_linear_depolarization_ratio_v: {unit: dB, doc: The same when transmitting V.}
      differential_phase_hv: {unit: degrees, doc: Differential phase.}
      specific_differential_phase_hv: {unit: degrees/km, doc: Specific differential phase.}
      cross_polar_differential_phase: {unit: degrees, doc: Phase between the co-polar and cross-polar signals.}
      cross_correlation_ratio_hv: {doc: Correlation between H and V.}
      co_to_cross_polar_correlation_ratio_h: {doc: "Correlation between co-polar and cross-polar, H."}
      co_to_cross_polar_correlation_ratio_v: {doc: "The same, V."}
      log_power: {unit: dBm, doc: Received power.}
      log_power_co_polar_h: {unit: dBm, doc: "Received power, co-polar H."}
      log_power_cross_polar_h: {unit: dBm, doc: "Received power, cross-polar H."}
      log_power_co_polar_v: {unit: dBm, doc: "Received power, co-polar V."}
      log_power_cross_polar_v: {unit: dBm, doc: "Received power, cross-polar V."}
      linear_power: {unit: mW, doc: Received power.}
      linear_power_co_polar_h: {unit: mW, doc: "Received power, co-polar H."}
      linear_power_cross_polar_h: {unit: mW, doc: "Received power, cross-polar H."}
      linear_power_co_polar_v: {unit: mW, doc: "Received power, co-polar V."}
      linear_power_cross_polar_v: {unit: mW, doc: "Received power, cross-polar V."}
      signal_to_noise_ratio: {unit: dB, doc: Signal-to-noise ratio.}
      signal_to_noise_ratio_co_polar_h: {unit: dB, doc: "The same, co-polar H."}
      signal_to_noise_ratio_cross_polar_h: {unit: dB, doc: "The same, cross-polar H."}
      signal_to_noise_ratio_co_polar_v: {unit: dB, doc: "The same, co-polar V."}
      signal_to_noise_ratio_cross_polar_v: {unit: dB, doc: "The same, cross-polar V."}
      normalized_coherent_power: {doc: Signal quality index.}
      corrected_equivalent_reflectivity_factor: {unit: dBZ, doc: Reflectivity factor after correction.}
      corrected_radial_velocity_of_scatterers_away_from_instrument: {unit: m/s, doc: Radial velocity after correction.}
      corrected_log_differential_reflectivity_hv: {unit: dB, doc: Differential reflectivity after correction.}
      radar_estimated_rain_rate: {unit: mm/hr, doc: Rain rate as the radar estimates it.}
      rain_rate: {unit: kg/m2/s, doc: Rain rate as a flux of mass. CF has it.}
      radar_echo_classification: {unit: legend, doc: The kind of scatterer.}
      status_flag: {unit: "1", doc: "Flags that describe another variable. CF has it, though sections 6.1 and 6.2 do not."}
      spectrum_of_copolar_horizontal_to_copolar_horizontal: {doc: Spectrum of S_HH S_HH*.}
      spectrum_of_copolar_horizontal_to_crosspolar_vertical: {doc: Spectrum of S_HH S_VH*.}
      spectrum_of_copolar_horizontal_to_copolar_vertical: {doc: Spectrum of S_HH S_VV*.}
      spectrum_of_crosspolar_vertical_to_crosspolar_vertical: {doc: Spectrum of S_VH S_VH*.}
      spectrum_of_crosspolar_vertical_to_copolar_vertical: {doc: Spectrum of S_VH S_VV*.}
      spectrum_of_copolar_vertical_to_copolar_vertical: {doc: Spectrum of S_VV S_VV*.}

  # Flag meanings that say why a gate has no value, whatever kind of field has them.
  absence:
    unlisted: allowed
    values:
      below_threshold: {aliases: [low_snr, undetect], doc: The signal was too weak.}
      not_scanned: {aliases: [no_coverage, nodata], doc: The radar did not look.}
      range_folded: The echo is overlaid by one from a later trip.
