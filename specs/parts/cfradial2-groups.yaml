# The groups of CfRadial 2 other than the root and the sweeps. A row's own name is its accessor and
# its key in a volume, whatever a version calls it.

layouts:
  georeference:
    doc: Where a moving platform was, and how it lay, at each ray.
    source: section 5.4
    use:
      - {layout: location, with: {dims: [time], source: section 5.4, erratum: null}}
      - {layout: attitude, with: {source: section 5.4}}
      - {layout: platform_velocity, with: {tags: null, source: section 5.4}}
    variables:
      - {name: altitude_agl, source: CfRadial 1.5}
      - {name: drift, erratum: "It is shaded as required, but said not to apply on land. A vehicle needs none."}
      - {name: georefs_applied, type: i8, dims: [time], one_of: [0, 1], affects_reading: true,
         doc: 1 if azimuth and elevation allow for the platform's attitude.}

  monitoring:
    doc: What the radar measured of itself at each ray.
    source: section 5.5; Table 301-11
    use: [{layout: transmit_power, with: {tags: null}}]
    each: {type: f32, dims: [time]}
    variables:
      - {name: radar_measured_transmit_power_h, changed: {"2.1": {name: measured_transmit_power_h}, FM301: {name: radar_measured_transmit_power_h}}, aliases: null}
      - {name: radar_measured_transmit_power_v, changed: {"2.1": {name: measured_transmit_power_v}, FM301: {name: radar_measured_transmit_power_v}}, aliases: null}
      - {name: radar_measured_sky_noise, unit: dBm, doc: Noise with the antenna connected.,
         changed: {"2.1": {name: measured_sky_noise}, FM301: {name: radar_measured_sky_noise}}}
      - {name: radar_measured_cold_noise, unit: dBm, doc: Noise with the noise source connected but off.,
         changed: {"2.1": {name: measured_cold_noise}, FM301: {name: radar_measured_cold_noise}}}
      - {name: radar_measured_hot_noise, unit: dBm, doc: Noise with the noise source on.,
         changed: {"2.1": {name: measured_hot_noise}, FM301: {name: radar_measured_hot_noise}}}
      - {name: phase_difference_transmit_hv, unit: degrees, doc: Between the transmitted H and V.}
      - {name: antenna_pointing_accuracy_elev, unit: degrees, doc: How well the elevation is known.}
      - {name: antenna_pointing_accuracy_az, unit: degrees, doc: How well the azimuth is known.,
         erratum: Table 301-11a repeats the next row's description for it.}
      - {name: calibration_offset_h, unit: dB, doc: "Offset of the calibration, H."}
      - {name: calibration_offset_v, unit: dB, doc: "Offset of the calibration, V."}
      - {name: zdr_offset, unit: dB, doc: Bias of ZDR.}

  open_group:
    doc: A group that the texts name, but give no variable.
    source: sections 5.5 and 7.4

  spectrum_group:
    doc: Spectra, stored only for the gates whose index points at one.
    source: section 6
    dimensions:
      - {name: index, example: 101, source: section 6.3, doc: Spectra.}
      - {name: sample, source: section 6.3, doc: Samples in each.}
    variables:
      - {name: spectrum_index, layout: spectrum_index, type: [i32, i16, i8, i64], dims: [time, range], required: true,
         valid: [-1, 'size("index") - 1'], example: 'full([size("time"), size("range")], 1)', source: section 6.2,
         doc: Each gate's row of the spectra; -1 where it has none.}
      - {name: "spectrum_{n}", as: spectra, layout: spectrum, type: [i16, i8, i32, f32, f64], dims: [index, sample], required: true,
         match: 'len(dims(this)) == 2 and dims(this) != ["time", "range"]', example: 'full([first(size("index"), 101), first(size("sample"), 4)], 7)',
         source: section 6.4, doc: "Spectra, one to a row, under any names."}

  radar_group:
    doc: What holds for the radar.
    source: section 7.1; Table 301-12
    use: [{layout: radar_parameters, with: {tags: null}}]
    variables:
      - {name: radar_antenna_gain_h, changed: {"2.1": {name: antenna_gain_h}}, unit: dBi}
      - {name: radar_antenna_gain_v, changed: {"2.1": {name: antenna_gain_v}}, unit: dBi}
      - {name: radar_beam_width_h, changed: {"2.1": {name: beam_width_h}}}
      - {name: radar_beam_width_v, changed: {"2.1": {name: beam_width_v}}}
      - {name: radar_receiver_bandwidth, changed: {"2.1": {name: receiver_bandwidth}}}

  lidar_group:
    doc: What holds for the lidar.
    source: section 7.2; Table 301-13
    use: [{layout: lidar_parameters, with: {tags: null, erratum: null}}]
    variables:
      - {name: lidar_beam_divergence, changed: {"2.1": {name: beam_divergence}}}
      - {name: lidar_field_of_view, changed: {"2.1": {name: field_of_view}}}
      - {name: lidar_aperture_diameter, changed: {"2.1": {name: aperture_diameter}}}
      - {name: lidar_peak_power, changed: {"2.1": {name: peak_power}}}
      - {name: lidar_pulse_energy, changed: {"2.1": {name: pulse_energy}}}
      - {name: lidar_aperture_efficiency, changed: {"2.1": {name: aperture_efficiency}, FM301: {aliases: [aperture_efficency]}},
         erratum: Table 301-13 misspells it aperture_efficency. Either is accepted.}
      - {name: lidar_constant, source: CfRadial 1.5}

  calibration_group:
    doc: The calibrations. In the file, names lack the r_calib_ that their accessors keep.
    source: section 7.3.2; Table 301-14
    dimensions:
      - {name: calib, source: "section 7.3.1; FM 301, radar calibration group", doc: Calibrations. It is required by each variable along it.}
    use: [{layout: radar_calibration, strip: r_calib_, with: {dims: [calib], tags: null, source: section 7.3.2; Table 301-14}}]
    drop: [r_calib]
    variables:
      - {name: calib_index, type: i8, dims: [calib], example: 'count(first(size("calib"), 2))', doc: The number by which rays point at each calibration.,
         erratum: "All three texts describe it as the index of each ray. 2.0 puts it along time, which this group does not have."}
      - {name: time, layout: instant, type: [string, char], changed: {"2.1": {type: string}, FM301: {type: [f32, f64], format: null}}}
      - {name: radar_constant_h, changed: &constant {FM301: {unit: m/mW dB units}},
         erratum: "The unit of Table 301-14b is not one that UDUNITS knows, as WMO-CF.5.2.12 demands."}
      - {name: radar_constant_v, changed: *constant}
      - {name: dbz_correction, source: LROSE}
      - {name: i0_dbm_hc, source: LROSE}
      - {name: i0_dbm_vc, source: LROSE}
      - {name: i0_dbm_hx, source: LROSE}
      - {name: i0_dbm_vx, source: LROSE}
      - {name: dynamic_range_db_hc, source: LROSE}
      - {name: dynamic_range_db_vc, source: LROSE}
      - {name: dynamic_range_db_hx, source: LROSE}
      - {name: dynamic_range_db_vx, source: LROSE}

  correction_group:
    doc: Corrections to position and attitude.
    source: section 7.5
    use: [{layout: geometry_correction, with: {tags: null, source: section 7.5}}]
