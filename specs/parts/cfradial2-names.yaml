# The words, units and forms of text that CfRadial 2 adds to CfRadial 1's.

units:
  s-1: [s-1, Hz, 1/s, hertz, s -1]
  dBi: [dBi, dB, db]
  degrees/s: [degrees/s, degrees per second, degree/s, deg/s, degrees_per_second, degree s-1, degrees s-1]
  meters/s: [meters/s, meters per second, m/s, m s-1, meters_per_second, metres per second]
  m/mW dB units: [m/mW dB units, dB]

formats:
  seconds_since_utc:
    doc: seconds since a time as yyyy-mm-ddThh:mm:ss, with or without a Z
    pattern: 'seconds since (\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)Z?'
    calendar: "%Y-%m-%d%H:%M:%S"
    example: seconds since 2024-06-01T08:00:00Z
  cf_version: {doc: CF-1.8 or a later version, pattern: 'CF-(1\.([89]|[1-9]\d)|[2-9]\.\d+)', example: CF-1.8}
  sweep_name: {doc: sweep_ and a number, pattern: 'sweep_(0|[1-9]\d*)', example: sweep_0}
  pulsing: {doc: "fixed, staggered, dual, hybrid or a row of H and V", pattern: 'fixed|staggered|dual|hybrid|[HV]+', example: HHVVH}
  wigos: {doc: a WIGOS station identifier, pattern: '\d+-\d+-\d+-\w+', example: 0-20000-0-06260}

enums:
  # The name of each variable, with its standard_name as the alias and its long_name as the doc.
  # The table has no units. DBTH is what ODIM calls TH, and TH is linear.
  moment:
    source: Table 301-9
    unlisted: allowed
    values:
      DBZH: {aliases: [radar_equivalent_reflectivity_factor_h], unit: dBZ, doc: Equivalent reflectivity factor H}
      DBZV: {aliases: [radar_equivalent_reflectivity_factor_v], unit: dBZ, doc: Equivalent reflectivity factor V}
      ZH: {aliases: [radar_linear_equivalent_reflectivity_factor_h], unit: mm6 m-3, doc: Linear equivalent reflectivity factor H}
      ZV: {aliases: [radar_linear_equivalent_reflectivity_factor_v], unit: mm6 m-3, doc: Linear equivalent reflectivity factor V}
      DBTH: {aliases: [radar_equivalent_reflectivity_factor_h], unit: dBZ, doc: Total power H (uncorrected reflectivity)}
      DBTV: {aliases: [radar_equivalent_reflectivity_factor_v], unit: dBZ, doc: Total power V (uncorrected reflectivity)}
      TH: {aliases: [radar_linear_equivalent_reflectivity_factor_h], unit: mm6 m-3, doc: Linear total power H (uncorrected reflectivity)}
      TV: {aliases: [radar_linear_equivalent_reflectivity_factor_v], unit: mm6 m-3, doc: Linear total power V (uncorrected reflectivity)}
      VRADH: {aliases: [radial_velocity_of_scatterers_away_from_instrument_h], unit: m/s, doc: Radial velocity of scatterers away from instrument H}
      VRADV: {aliases: [radial_velocity_of_scatterers_away_from_instrument_v], unit: m/s, doc: Radial velocity of scatterers away from instrument V}
      WRADH: {aliases: [radar_doppler_spectrum_width_h], unit: m/s, doc: Doppler spectrum width H}
      WRADV: {aliases: [radar_doppler_spectrum_width_v], unit: m/s, doc: Doppler spectrum width V}
      ZDR: {aliases: [radar_differential_reflectivity_hv], unit: dB, doc: Log differential reflectivity H/V}
      LDR: {aliases: [radar_linear_depolarization_ratio], unit: dB, doc: Log-linear depolarization ratio HV}
      LDRH: {aliases: [radar_linear_depolarization_ratio_h], unit: dB, doc: Log-linear depolarization ratio H}
      LDRV: {aliases: [radar_linear_depolarization_ratio_v], unit: dB, doc: Log-linear depolarization ratio V}
      PHIDP: {aliases: [radar_differential_phase_hv], unit: degrees, doc: Differential phase HV}
      KDP: {aliases: [radar_specific_differential_phase_hv], unit: degrees/km, doc: Specific differential phase HV}
      PHIHX: {aliases: [radar_differential_phase_copolar_h_crosspolar_v], unit: degrees, doc: Cross-polar differential phase}
      RHOHV: {aliases: [radar_correlation_coefficient_hv], unit: "1", doc: Correlation coefficient HV}
      RHOHX: {aliases: [radar_correlation_coefficient_copolar_h_crosspolar_v], unit: "1", doc: Co-to-cross polar correlation coefficient H}
      RHOVX: {aliases: [radar_correlation_coefficient_copolar_v_crosspolar_h], unit: "1", doc: Co-to-cross polar correlation coefficient V}
      DBM: {aliases: [radar_received_signal_power], unit: dBm, doc: Log power}
      DBMHC: {aliases: [radar_received_signal_power_copolar_h], unit: dBm, doc: Log power co-polar H}
      DBMHX: {aliases: [radar_received_signal_power_crosspolar_h], unit: dBm, doc: Log power cross-polar H}
      DBMVC: {aliases: [radar_received_signal_power_copolar_v], unit: dBm, doc: Log power co-polar V}
      DBMVX: {aliases: [radar_received_signal_power_crosspolar_v], unit: dBm, doc: Log power cross-polar V}
      SNR: {aliases: [radar_signal_to_noise_ratio], unit: dB, doc: Signal-to-noise ratio}
      SNRHC: {aliases: [radar_signal_to_noise_ratio_copolar_h], unit: dB, doc: Signal-to-noise ratio co-polar H}
      SNRHX: {aliases: [radar_signal_to_noise_ratio_crosspolar_h], unit: dB, doc: Signal-to-noise ratio cross-polar H}
      SNRVC: {aliases: [radar_signal_to_noise_ratio_copolar_v], unit: dB, doc: Signal-to-noise ratio co-polar V}
      SNRVX: {aliases: [radar_signal_to_noise_ratio_crosspolar_v], unit: dB, doc: Signal to noise ratio cross polar V}
      NCP: {aliases: [radar_normalized_coherent_power], unit: "1", doc: Normalized coherent power}
      NCPH: {aliases: [radar_normalized_coherent_power_h], unit: "1", doc: Normalized coherent power co-polar H}
      NCPV: {aliases: [radar_normalized_coherent_power_v], unit: "1", doc: Normalized coherent power co-polar V}
      RR: {aliases: [radar_estimated_precipitation_rate], unit: mm/h, doc: Rain rate}
      REC: {aliases: [radar_scatterer_classification], unit: "1", doc: Radar echo classification}

  standard_name:
    source: CfRadial 1.5 or Table 301-9
    values:
      radar_equivalent_reflectivity_factor_h: {unit: dBZ, doc: That of DBZH and DBTH.}
      radar_equivalent_reflectivity_factor_v: {unit: dBZ, doc: That of DBZV and DBTV.}
      radar_linear_equivalent_reflectivity_factor_h: {unit: mm6 m-3, doc: That of ZH and TH.}
      radar_linear_equivalent_reflectivity_factor_v: {unit: mm6 m-3, doc: That of ZV and TV.}
      radial_velocity_of_scatterers_away_from_instrument_h: {unit: m/s, doc: That of VRADH.}
      radial_velocity_of_scatterers_away_from_instrument_v: {unit: m/s, doc: That of VRADV.}
      radar_doppler_spectrum_width_h: {unit: m/s, doc: That of WRADH.}
      radar_doppler_spectrum_width_v: {unit: m/s, doc: That of WRADV.}
      radar_differential_reflectivity_hv: {unit: dB, doc: That of ZDR.}
      radar_linear_depolarization_ratio: {unit: dB, doc: That of LDR.}
      radar_linear_depolarization_ratio_h: {unit: dB, doc: That of LDRH.}
      radar_linear_depolarization_ratio_v: {unit: dB, doc: That of LDRV.}
      radar_differential_phase_hv: {unit: degrees, doc: That of PHIDP.}
      radar_specific_differential_phase_hv: {unit: degrees/km, doc: That of KDP.}
      radar_differential_phase_copolar_h_crosspolar_v: {unit: degrees, doc: That of PHIHX.}
      radar_correlation_coefficient_hv: {unit: "1", doc: That of RHOHV.}
      radar_correlation_coefficient_copolar_h_crosspolar_v: {unit: "1", doc: That of RHOHX.}
      radar_correlation_coefficient_copolar_v_crosspolar_h: {unit: "1", doc: That of RHOVX.}
      radar_received_signal_power: {unit: dBm, doc: That of DBM.}
      radar_received_signal_power_copolar_h: {unit: dBm, doc: That of DBMHC.}
      radar_received_signal_power_crosspolar_h: {unit: dBm, doc: That of DBMHX.}
      radar_received_signal_power_copolar_v: {unit: dBm, doc: That of DBMVC.}
      radar_received_signal_power_crosspolar_v: {unit: dBm, doc: That of DBMVX.}
      radar_signal_to_noise_ratio: {unit: dB, doc: That of SNR.}
      radar_signal_to_noise_ratio_copolar_h: {unit: dB, doc: That of SNRHC.}
      radar_signal_to_noise_ratio_crosspolar_h: {unit: dB, doc: That of SNRHX.}
      radar_signal_to_noise_ratio_copolar_v: {unit: dB, doc: That of SNRVC.}
      radar_signal_to_noise_ratio_crosspolar_v: {unit: dB, doc: That of SNRVX.}
      radar_normalized_coherent_power: {unit: "1", doc: That of NCP.}
      radar_normalized_coherent_power_h: {unit: "1", doc: That of NCPH.}
      radar_normalized_coherent_power_v: {unit: "1", doc: That of NCPV.}
      radar_estimated_precipitation_rate: {unit: mm/h, doc: That of RR.}
      radar_scatterer_classification: {unit: "1", doc: That of REC.}

define:
  moment_standard_names:
    - radar_equivalent_reflectivity_factor_h
    - radar_equivalent_reflectivity_factor_v
    - radar_linear_equivalent_reflectivity_factor_h
    - radar_linear_equivalent_reflectivity_factor_v
    - radial_velocity_of_scatterers_away_from_instrument_h
    - radial_velocity_of_scatterers_away_from_instrument_v
    - radar_doppler_spectrum_width_h
    - radar_doppler_spectrum_width_v
    - radar_differential_reflectivity_hv
    - radar_linear_depolarization_ratio
    - radar_linear_depolarization_ratio_h
    - radar_linear_depolarization_ratio_v
    - radar_differential_phase_hv
    - radar_specific_differential_phase_hv
    - radar_differential_phase_copolar_h_crosspolar_v
    - radar_correlation_coefficient_hv
    - radar_correlation_coefficient_copolar_h_crosspolar_v
    - radar_correlation_coefficient_copolar_v_crosspolar_h
    - radar_received_signal_power
    - radar_received_signal_power_copolar_h
    - radar_received_signal_power_crosspolar_h
    - radar_received_signal_power_copolar_v
    - radar_received_signal_power_crosspolar_v
    - radar_signal_to_noise_ratio
    - radar_signal_to_noise_ratio_copolar_h
    - radar_signal_to_noise_ratio_crosspolar_h
    - radar_signal_to_noise_ratio_copolar_v
    - radar_signal_to_noise_ratio_crosspolar_v
    - radar_normalized_coherent_power
    - radar_normalized_coherent_power_h
    - radar_normalized_coherent_power_v
    - radar_estimated_precipitation_rate
    - radar_scatterer_classification
