# Units and standard names. `aliases` are the short names that sections 6.1 and 6.2 suggest.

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
      equivalent_reflectivity_factor: {unit: dBZ, aliases: [DBZ], doc: Reflectivity factor. CF has it.}
      linear_equivalent_reflectivity_factor: {unit: Z, aliases: [Z], doc: The same as a plain ratio.}
      radial_velocity_of_scatterers_away_from_instrument: {unit: m/s, aliases: [VEL], doc: Radial velocity. CF has it.}
      doppler_spectrum_width: {unit: m/s, aliases: [WIDTH], doc: Spectrum width.}
      log_differential_reflectivity_hv: {unit: dB, aliases: [ZDR], doc: Differential reflectivity.}
      log_linear_depolarization_ratio_hv: {unit: dB, aliases: [LDR], doc: Linear depolarisation ratio.}
      log_linear_depolarization_ratio_h: {unit: dB, aliases: [LDRH], doc: The same when transmitting H.}
      log_linear_depolarization_ratio_v: {unit: dB, aliases: [LDRV], doc: The same when transmitting V.}
      differential_phase_hv: {unit: degrees, aliases: [PHIDP], doc: Differential phase.}
      specific_differential_phase_hv: {unit: degrees/km, aliases: [KDP], doc: Specific differential phase.}
      cross_polar_differential_phase: {unit: degrees, aliases: [PHIHX], doc: Phase between the co-polar and cross-polar signals.}
      cross_correlation_ratio_hv: {aliases: [RHOHV], doc: Correlation between H and V.}
      co_to_cross_polar_correlation_ratio_h: {aliases: [RHOHX], doc: "Correlation between co-polar and cross-polar, H."}
      co_to_cross_polar_correlation_ratio_v: {aliases: [RHOXV], doc: "The same, V."}
      log_power: {unit: dBm, aliases: [DBM], doc: Received power.}
      log_power_co_polar_h: {unit: dBm, aliases: [DBMHC], doc: "Received power, co-polar H."}
      log_power_cross_polar_h: {unit: dBm, aliases: [DBMHX], doc: "Received power, cross-polar H."}
      log_power_co_polar_v: {unit: dBm, aliases: [DBMVC], doc: "Received power, co-polar V."}
      log_power_cross_polar_v: {unit: dBm, aliases: [DBMVX], doc: "Received power, cross-polar V."}
      linear_power: {unit: mW, aliases: [PWR], doc: Received power.}
      linear_power_co_polar_h: {unit: mW, aliases: [PWRHC], doc: "Received power, co-polar H."}
      linear_power_cross_polar_h: {unit: mW, aliases: [PWRHX], doc: "Received power, cross-polar H."}
      linear_power_co_polar_v: {unit: mW, aliases: [PWRVC], doc: "Received power, co-polar V."}
      linear_power_cross_polar_v: {unit: mW, aliases: [PWRVX], doc: "Received power, cross-polar V."}
      signal_to_noise_ratio: {unit: dB, aliases: [SNR], doc: Signal-to-noise ratio.}
      signal_to_noise_ratio_co_polar_h: {unit: dB, aliases: [SNRHC], doc: "The same, co-polar H."}
      signal_to_noise_ratio_cross_polar_h: {unit: dB, aliases: [SNRHX], doc: "The same, cross-polar H."}
      signal_to_noise_ratio_co_polar_v: {unit: dB, aliases: [SNRVC], doc: "The same, co-polar V."}
      signal_to_noise_ratio_cross_polar_v: {unit: dB, aliases: [SNRVX], doc: "The same, cross-polar V."}
      normalized_coherent_power: {aliases: [NCP, SQI], doc: Signal quality index.}
      corrected_equivalent_reflectivity_factor: {unit: dBZ, aliases: [DBZc], doc: Reflectivity factor after correction.}
      corrected_radial_velocity_of_scatterers_away_from_instrument: {unit: m/s, aliases: [VELc], doc: Radial velocity after correction.}
      corrected_log_differential_reflectivity_hv: {unit: dB, aliases: [ZDRc], doc: Differential reflectivity after correction.}
      radar_estimated_rain_rate: {unit: mm/hr, aliases: [RRR], doc: Rain rate as the radar estimates it.}
      rain_rate: {unit: kg/m2/s, aliases: [RR], doc: Rain rate as a flux of mass. CF has it.}
      radar_echo_classification: {unit: legend, aliases: [REC], doc: The kind of scatterer.}
      spectrum_of_copolar_horizontal_to_copolar_horizontal: {aliases: ["SPEC_HH_HH*"], doc: Spectrum of S_HH S_HH*.}
      spectrum_of_copolar_horizontal_to_crosspolar_vertical: {aliases: ["SPEC_HH_VH*"], doc: Spectrum of S_HH S_VH*.}
      spectrum_of_copolar_horizontal_to_copolar_vertical: {aliases: ["SPEC_HH_VV*"], doc: Spectrum of S_HH S_VV*.}
      spectrum_of_crosspolar_vertical_to_crosspolar_vertical: {aliases: ["SPEC_VH_VH*"], doc: Spectrum of S_VH S_VH*.}
      spectrum_of_crosspolar_vertical_to_copolar_vertical: {aliases: ["SPEC_VH_VV*"], doc: Spectrum of S_VH S_VV*.}
      spectrum_of_copolar_vertical_to_copolar_vertical: {aliases: ["SPEC_VV_VV*"], doc: Spectrum of S_VV S_VV*.}

  # Flag meanings that say why a gate has no value, whatever kind of field has them.
  absence:
    unlisted: allowed
    values:
      below_threshold: {aliases: [low_snr, undetect], doc: The signal was too weak.}
      not_scanned: {aliases: [no_coverage, nodata], doc: The radar did not look.}
      range_folded: The echo is overlaid by one from a later trip.
