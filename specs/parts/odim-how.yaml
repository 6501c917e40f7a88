# Table 8 of ODIM_H5. The mandatory attributes are those that it shades. `metadata` gives the name
# under which a Volume offers the value. Its prt and prt_ratio also come from the three PRFs together.

define:
  mandatory: spec_version >= "2.4" and what.object in ["PVOL", "SCAN"]
  horizontal: first(how.polmode, "") not in ["single-V", "LDR-V"]
  needing_vertical: [TV, DBZV, ZDR, UZDR, RHOHV, URHOHV, PHIDP, UPHIDP, KDP, UKDP, VRADV, WRADV]
  velocities: [VRADH, UVRADH, VRADV, UVRADV, VRADDH, VRADDV, VRAD]
  vertical: >-
    any([first(layer.what.quantity, "") in needing_vertical for scan in datasets for layer in scan.layers])
  per_ray: "[where.nrays]"
  per_gate: "[where.nrays, where.nbins]"
  ray_edges: count(where.nrays) * 360 / where.nrays

in_words:
  mandatory: the file is a PVOL or SCAN of version 2.4 or later
  horizontal: the radar transmits horizontally
  vertical: some quantity needs the vertical channel
  needing_vertical: the quantities that need the vertical channel
  velocities: the radial velocities
  'any([first(layer.what.quantity, "") in velocities and not has(attribute(layer.how, "NI")) for layer in layers])': >-
    the dataset holds a radial velocity that has no `NI` of its own
  per_ray: one for each ray
  per_gate: one for each gate

layouts:
  how:
    doc: >-
      How the data were made. A group shows what those above it hold, unless it has its own.
      Producers may add attributes and subgroups.
    source: Table 8
    use: [general_how, radar_how, polar_how, ray_how, image_how, profile_how, quality_how, earlier_how]

  general_how:
    source: Table 8
    each: {type: text, home: file}
    attributes:
      - {name: extensions, since: "2.3", doc: Names of extensions to this version.}
      - {name: task, metadata: scan_name, doc: The acquisition task or the product's generator.}
      - {name: task_args, since: "2.2", doc: The task's arguments.}
      - {name: data_origin, since: "2.3", type: sequence, doc: The quantities and quality fields from which this one was made.}
      - {name: startepochs, type: f64, unit: s, before: {"2.1": {type: i64}}, example: 1717228800, doc: "The start, in seconds since 1970."}
      - {name: endepochs, type: f64, unit: s, before: {"2.1": {type: i64}}, example: 1717228820, doc: "The end, in seconds since 1970."}
      - {name: system, enum: system, doc: The make and model of the radar.}
      - {name: TXtype, since: "2.2", one_of: [magnetron, klystron, solid state], severity: warning, doc: The kind of transmitter.}
      - {name: poltype, since: "2.2", one_of: [single, simultaneous-dual, switched-dual], severity: warning, doc: The polarisations of which the radar is capable.}
      - name: polmode
        since: "2.2"
        one_of: [LDR-H, single-H, LDR-V, single-V, simultaneous-dual, switched-dual]
        severity: warning
        metadata:
          name: polarization_mode
          value: >-
            "hv_sim" if polmode == "simultaneous-dual" else "hv_alt" if polmode == "switched-dual"
            else "horizontal" if polmode[-2:] == "-H" else "vertical" if polmode[-2:] == "-V" else anything()
        doc: The polarisations in use.
      - {name: software, enum: software, doc: The processing software.}
      - {name: sw_version, doc: Its version.}
      - {name: zr_a, type: f64, doc: "a in Z = a R^b."}
      - {name: zr_b, type: f64, doc: "b in Z = a R^b."}
      - {name: kr_a, type: f64, doc: "a in R = a KDP^b."}
      - {name: kr_b, type: f64, doc: "b in R = a KDP^b."}
      - {name: simulated, type: bool, required: mandatory, metadata: simulated, doc: Whether the data are modelled or forecast.}
      - name: platform_type
        since: "2.4"
        assumed: fixed
        metadata: platform_type
        one_of: [fixed, vehicle, ship, aircraft, aircraft_fore, aircraft_aft, aircraft_tail, aircraft_belly,
                 aircraft_roof, aircraft_nose, satellite_orbit, satellite_geostat]
        doc: What carries the radar.

  radar_how:
    source: Table 8
    each: {type: f64, home: file}
    attributes:
      - {name: frequency, since: "2.4", unit: Hz, valid: [1.0e+6, null], required: mandatory, metadata: frequency, doc: The transmitted frequency.}
      - name: wavelength
        unit: cm
        valid: [0.25, null]
        severity: warning
        deprecated: "2.4"
        replaced_by: frequency
        metadata: {name: frequency, value: 29979245800 / wavelength}
        doc: The transmitted wavelength.
        erratum: >-
          Table 8 shades it as mandatory together with frequency, but Table 19 asks for frequency alone.
          A real file of version 2.1 holds metres. A Volume leaves such a value out.
      - {name: antspeed, since: "2.3", unit: degree/s, metadata: scan_rate, doc: Speed of the antenna; positive clockwise and upwards.}
      - {name: pulsewidth, unit: s, valid: [0, 0.01], severity: warning, required: mandatory, metadata: pulse_width,
         before: {"2.4": {unit: us, valid: [0.001, 10000]}}, doc: Length of the pulse.}
      - {name: RXbandwidth, since: "2.1", unit: Hz, valid: [1000, null], severity: warning, before: {"2.4": {unit: MHz, valid: [0.001, 10000]}},
         metadata: radar_receiver_bandwidth, doc: Bandwidth of the receiver for that pulse.,
         erratum: "Table 19 of version 2.4 lists it as mandatory, but Table 8 does not, nor does version 2.4.1."}
      - {name: lowprf, unit: Hz, valid: [0, 1.0e+6], severity: warning, doc: The lowest pulse repetition frequency.}
      - {name: midprf, since: "2.2", unit: Hz, valid: [0, 1.0e+6], severity: warning, doc: The middle one.}
      - {name: highprf, unit: Hz, valid: [0, 1.0e+6], severity: warning, doc: The highest one.}
      - {name: TXlossH, unit: dB, since: "2.2", doc: "Loss from the calibration plane to the feed horn, horizontal."}
      - {name: TXlossV, unit: dB, since: "2.2", doc: "The same, vertical."}
      - {name: injectlossH, since: "2.2", unit: dB, doc: "Loss from the test generator to the calibration plane, horizontal."}
      - {name: injectlossV, since: "2.2", unit: dB, doc: "The same, vertical."}
      - {name: RXlossH, unit: dB, since: "2.2", required: mandatory and horizontal, doc: "Loss from the antenna to the receiver, horizontal."}
      - {name: RXlossV, unit: dB, since: "2.2", required: mandatory and vertical, doc: "Loss from the antenna to the receiver, vertical."}
      - {name: radomelossH, since: "2.2", unit: dB, metadata: {name: r_calib_two_way_radome_loss_h, value: 2 * radomelossH}, doc: "One-way loss in a dry radome, horizontal."}
      - {name: radomelossV, since: "2.2", unit: dB, metadata: {name: r_calib_two_way_radome_loss_v, value: 2 * radomelossV}, doc: "The same, vertical."}
      - {name: antgainH, since: "2.2", unit: dB, required: mandatory and horizontal, metadata: radar_antenna_gain_h, doc: "Gain of the antenna, horizontal."}
      - {name: antgainV, since: "2.2", unit: dB, required: mandatory and vertical, metadata: radar_antenna_gain_v, doc: "Gain of the antenna, vertical."}
      - {name: beamwH, since: "2.1", unit: degree, required: mandatory, metadata: radar_beam_width_h, doc: Half-power width of the beam in the horizontal plane.}
      - {name: beamwV, since: "2.1", unit: degree, required: mandatory, metadata: radar_beam_width_v, doc: Half-power width of the beam in the vertical plane.}
      - {name: beamwidth, unit: degree, deprecated: "2.4", replaced_by: beamwH and beamwV, metadata: radar_beam_width_h, doc: Half-power width of the beam.}
      - {name: gasattn, since: "2.1", unit: dB/m, valid: [-0.003, 0.003], severity: warning, before: {"2.4": {unit: dB/km, valid: [-3, 3]}},
         doc: Attenuation by gases that the processor assumes.}
      - {name: radconstH, since: "2.1", unit: dB, required: mandatory and horizontal, metadata: r_calib_radar_constant_h, doc: "The radar constant of ODIM's Appendix A, horizontal."}
      - {name: radconstV, since: "2.1", unit: dB, required: mandatory and vertical, metadata: r_calib_radar_constant_v, doc: "The radar constant of ODIM's Appendix A, vertical."}
      - {name: nomTXpower, since: "2.1", unit: dBm, valid: [null, 100], severity: warning, before: {"2.4": {unit: kW, valid: [0, 10000]}},
         doc: Nominal peak power at the transmitter's output.}
      - {name: powerdiff, since: "2.2", unit: dB, doc: Horizontal less vertical power at the feed horn.}
      - {name: phasediff, since: "2.2", unit: degree, metadata: r_calib_system_phidp, doc: Phase between the polarisations at the first valid bins.}
      - name: NI
        unit: m/s
        home: dataset
        required: >-
          mandatory and any([first(layer.what.quantity, "") in velocities and not has(attribute(layer.how, "NI")) for layer in layers])
        metadata: nyquist_velocity
        doc: The Nyquist velocity.
      - {name: Vsamples, since: "2.1", type: i64, metadata: n_samples, doc: Pulses in a velocity estimate.}
      - {name: scan_count, since: "2.2", type: i64, valid: [1, null], required: mandatory, when: polar, example: 100, doc: Scans in the volume.}

  polar_how:
    source: Table 8
    each: {type: text, home: dataset, when: polar}
    attributes:
      - {name: scan_index, since: "2.2", type: i64, valid: [1, null], required: mandatory, example: 1, doc: "This scan's place in time, from 1."}
      - {name: scan_optimized, since: "2.3", doc: The quantity for which the scan is tuned.}
      - {name: astart, since: "2.2", type: f64, unit: degree, example: -0.5, affects_reading: true, doc: Azimuth of the first row's leading edge.}
      - {name: azmethod, enum: method, doc: How samples were combined in azimuth.}
      - {name: elmethod, since: "2.2", enum: method, doc: How they were combined in elevation.}
      - {name: binmethod, enum: method, doc: How they were combined in range.}
      - {name: binmethod_avg, since: "2.3", type: i64, doc: Samples in range that make one bin.}

  ray_how:
    source: Table 8
    each: {type: f64, home: dataset, when: polar, shape: per_ray, since: "2.1"}
    attributes:
      - {name: startazA, unit: degree, required: mandatory, example: ray_edges, affects_reading: true, doc: Azimuth at which each ray starts.}
      - {name: stopazA, unit: degree, required: mandatory, example: (ray_edges + 360 / where.nrays) % 360, affects_reading: true, doc: Azimuth at which each ray ends.}
      - {name: startelA, since: "2.2", unit: degree, affects_reading: true, doc: Elevation at which each ray starts.}
      - {name: stopelA, since: "2.2", unit: degree, affects_reading: true, doc: Elevation at which each ray ends.}
      - {name: startT, since: "2.3", unit: s, example: 1717228800.0 + count(where.nrays), affects_reading: true, doc: "Start of each ray, in seconds since 1970."}
      - {name: stopT, since: "2.3", unit: s, example: 1717228801.0 + count(where.nrays), affects_reading: true, doc: "End of each ray, in seconds since 1970."}
      - {name: prt, unit: s, since: "2.4", metadata: prt, doc: Pulse repetition time of each ray.}
      - {name: prt_ratio, since: "2.4", metadata: prt_ratio, doc: Ratio of the two pulse repetition times of each ray.}
      - {name: TXpower, unit: dBm, valid: [null, 100], severity: warning, before: {"2.4": {unit: kW, valid: [null, 10000]}},
         metadata: radar_measured_transmit_power_h, doc: Peak power at the calibration plane for each ray.}
      - {name: NEZH_A, since: "2.4", unit: dBZ, doc: NEZH for each ray.}
      - {name: NEZV_A, since: "2.4", unit: dBZ, doc: NEZV for each ray.}
      - {name: nsampleH_A, since: "2.4", unit: dBm, doc: nsampleH for each ray.}
      - {name: nsampleV_A, since: "2.4", unit: dBm, doc: nsampleV for each ray.}
      - {name: zr_a_A, shape: per_gate, since: "2.3", before: {"2.4": {shape: [any_length]}}, doc: zr_a for each bin.}
      - {name: zr_b_A, shape: per_gate, since: "2.3", before: {"2.4": {shape: [any_length]}}, doc: zr_b for each bin.}
      - {name: kr_a_A, shape: per_gate, since: "2.3", before: {"2.4": {shape: [any_length]}}, doc: kr_a for each bin.}
      - {name: kr_b_A, shape: per_gate, since: "2.3", before: {"2.4": {shape: [any_length]}}, doc: kr_b for each bin.}
      - {name: melting_layer_top_A, unit: m, shape: per_gate, since: "2.4", doc: melting_layer_top for each bin.}
      - {name: melting_layer_bottom_A, unit: m, shape: per_gate, since: "2.4", doc: melting_layer_bottom for each bin.}

  image_how:
    source: Table 8
    each: {type: f64, home: file, when: gridded}
    attributes:
      - {name: top_heights, since: "2.3", unit: m, shape: [any_length], deprecated: "2.4", replaced_by: where/ztop, doc: Top of each layer.}
      - {name: bottom_heights, since: "2.3", unit: m, shape: [any_length], deprecated: "2.4", replaced_by: where/zbottom, doc: Bottom of each layer.}
      - {name: angles, unit: degree, shape: [any_length], before: {"2.1": {type: sequence, shape: null}}, example: "[0.5, 1.5]",
         doc: "The elevations used, in the order measured."}
      - {name: arotation, unit: degree/s, shape: ["first(len(angles), any_length)"], before: {"2.1": {type: sequence, shape: null}}, example: "[12.0, 18.0]",
         doc: Speed of the antenna at each of them.}
      - {name: camethod, type: text, enum: method, doc: How values were put on the grid.}
      - {name: nodes, type: sequence, doc: The radars in a composite.}
      - {name: missing_nodes, type: sequence, since: "2.4", doc: The radars expected but absent. Version 2.4.1 added it; files call that 2.4.}
      - {name: ACCnum, type: i64, doc: Images in an accumulation.}

  profile_how:
    source: Table 8
    each: {home: file, when: profile}
    attributes:
      - {name: minrange, type: f64, unit: m, before: {"2.4": {unit: km}}, doc: The nearest range used.}
      - {name: maxrange, type: f64, unit: m, before: {"2.4": {unit: km}}, doc: The farthest range used.}
      - {name: sample_size, since: "2.3", type: i64, shape: [where.levels], before: {"2.4": {type: f64}}, doc: Samples in each level.}
      - {name: dealiased, type: bool, doc: Whether velocities were dealiased.}
      - {name: vpmethod, type: text, since: "2.4", doc: "How the profile was derived, such as VAD or VVP."}

  quality_how:
    source: Table 8
    each: {type: f64, home: file}
    attributes:
      - {name: pointaccEL, unit: degree, valid: [-90, 90], before: {"2.4": {valid: null}}, doc: Pointing error in elevation.}
      - {name: pointaccAZ, unit: degree, valid: [-180, 180], before: {"2.4": {valid: null}}, doc: Pointing error in azimuth.}
      - {name: anglesync, since: "2.2", type: text, one_of: [azimuth, elevation], severity: warning, doc: The angle to which rays are locked.}
      - {name: anglesyncRes, since: "2.2", unit: degree, metadata: ray_angle_res, doc: The step of that lock.}
      - {name: malfunc, type: bool, doc: Whether a failure makes the data unusable.}
      - {name: radar_msg, type: text, doc: What failed.}
      - {name: radhoriz, unit: m, before: {"2.4": {unit: km}}, doc: The radar's greatest range.}
      - {name: NEZH, since: "2.2", unit: dBZ, doc: "System noise as reflectivity at 1 km, horizontal."}
      - {name: NEZV, since: "2.2", unit: dBZ, doc: "The same, vertical."}
      - {name: OUR, unit: percent, deprecated: "2.4", doc: Share of the time in which the radar works.}
      - {name: Dclutter, type: sequence, doc: The Doppler clutter filters used.}
      - {name: clutterType, since: "2.2", type: text, doc: The kind of clutter filter.}
      - {name: clutterMap, since: "2.2", type: text, doc: The file of the clutter map.}
      - {name: zcalH, since: "2.2", unit: dB, doc: "Calibration offset, horizontal."}
      - {name: zcalV, since: "2.2", unit: dB, doc: "The same, vertical."}
      - {name: zdrcal, since: "2.3", unit: dB, metadata: r_calib_zdr_correction, doc: Calibration offset of ZDR.}
      - {name: nsampleH, since: "2.2", unit: dBm, metadata: r_calib_noise_hc, doc: "Sampled noise, horizontal.", erratum: Versions 2.2 and 2.3 label it dB.}
      - {name: nsampleV, since: "2.2", unit: dBm, metadata: r_calib_noise_vc, doc: "The same, vertical.", erratum: Versions 2.2 and 2.3 label it dB.}
      - {name: comment, type: text, metadata: comment, doc: Free text.}
      - {name: SQI, doc: Threshold on the signal quality index.}
      - {name: CSR, doc: Threshold on the ratio of clutter to signal.}
      - {name: LOG, unit: dB, deprecated: "2.4", replaced_by: LOG_threshold, doc: Threshold above the noise.}
      - {name: LOG_threshold, since: "2.4", unit: dB, doc: Threshold above the noise.}
      - {name: VPRCorr, type: bool, doc: Whether the vertical profile of reflectivity was corrected for.}
      - {name: melting_layer_top, since: "2.3", unit: m, shapes: [[]], severity: warning, doc: Top of the melting layer above sea level.,
         before: &levels_in_km {"2.4": {unit: km, shapes: [[any_length]], valid: [-20, 20]}}}
      - {name: melting_layer_bottom, since: "2.3", unit: m, shapes: [[]], severity: warning, before: *levels_in_km, doc: Its bottom.}
      - {name: min, doc: The least value of a continuous quality measure.}
      - {name: max, doc: Its greatest value.}
      - {name: step, doc: Its step.}
      - {name: levels, type: i64, doc: Classes in a legend.}
      - {name: peakpwr, unit: dBm, valid: [null, 100], severity: warning, before: {"2.4": {unit: kW, valid: [0, 10000]}}, doc: Peak power.}
      - {name: avgpwr, unit: dBm, valid: [null, 100], severity: warning, before: {"2.4": {unit: W, valid: [0, 1.0e+7]}}, doc: Mean power.}
      - {name: dynrange, unit: dB, doc: Dynamic range.}
      - {name: RAC, unit: dB, doc: Correction for attenuation with range., erratum: Versions before 2.4 label it dBm.}
      - {name: BBC, type: bool, doc: Whether the bright band was corrected for.}
      - {name: PAC, unit: dB, doc: Correction for attenuation by precipitation., erratum: Versions before 2.4 label it dBm.}
      - {name: SNRT, since: "2.3", unit: dB, deprecated: "2.4", replaced_by: SNR_threshold, doc: Threshold on SNR.}
      - {name: SNR_threshold, since: "2.4", unit: dB, doc: Threshold on SNR.}
      - {name: SNRHCT, since: "2.3", unit: dB, deprecated: "2.4", replaced_by: SNRHC_threshold, doc: Threshold on SNRHC.}
      - {name: SNRHC_threshold, since: "2.4", unit: dB, doc: Threshold on SNRHC.}
      - {name: SNRHXT, since: "2.3", unit: dB, deprecated: "2.4", replaced_by: SNRHX_threshold, doc: Threshold on SNRHX.}
      - {name: SNRHX_threshold, since: "2.4", unit: dB, doc: Threshold on SNRHX.}
      - {name: SNRVCT, since: "2.3", unit: dB, deprecated: "2.4", replaced_by: SNRVC_threshold, doc: Threshold on SNRVC.}
      - {name: SNRVC_threshold, since: "2.4", unit: dB, doc: Threshold on SNRVC.}
      - {name: SNRVXT, since: "2.3", unit: dB, deprecated: "2.4", replaced_by: SNRVX_threshold, doc: Threshold on SNRVX.}
      - {name: SNRVX_threshold, since: "2.4", unit: dB, doc: Threshold on SNRVX.}
      - {name: polarization, type: text, one_of: [H, V], severity: warning, doc: The transmitted polarisation.}
      - name: MDS
        unit: dBm
        before: {"2.4": {unit: dBZ}, "2.3": {unit: dBm, until: "2.0"}}
        doc: The weakest signal detectable.
        erratum: It is a power at 10 km in version 2.0, a reflectivity at 1 km in 2.3, and a power at the feed since 2.4.
      - {name: base_1km_hc, since: "2.4", unit: dBZ, metadata: r_calib_base_1km_hc, doc: "Reflectivity at 1 km that equals the noise, co-polar H."}
      - {name: base_1km_vc, since: "2.4", unit: dBZ, metadata: r_calib_base_1km_vc, doc: "The same, co-polar V."}
      - {name: smoothed_PHIDP, since: "2.3", type: bool, doc: Whether PHIDP or UPHIDP was smoothed.}
      - {name: altitude_agl, since: "2.4", unit: m, metadata: altitude_agl, doc: Height of the antenna's pivot above the ground.}
      - {name: metadata_changed, since: "2.4", type: sequence, doc: The attributes that were changed afterwards.}

  # Names that later versions replaced. Files mix them with the new ones, so each reads in any version.
  earlier_how:
    source: Table 8 of versions 2.0 to 2.2
    each: {type: f64, home: dataset, until: "2.3"}
    attributes:
      - {name: rpm, deprecated: "2.3", unit: rpm, replaced_by: antspeed, metadata: {name: scan_rate, value: 6 * rpm}, doc: Turns of the antenna in a minute.}
      - {name: elevspeed, deprecated: "2.3", since: "2.2", unit: degree/s, replaced_by: antspeed, doc: Speed of the antenna in elevation.}
      - {name: startazT, deprecated: "2.3", since: "2.1", unit: s, when: polar, shape: per_ray, replaced_by: startT, affects_reading: true, doc: Start of each ray of a scan.}
      - {name: stopazT, deprecated: "2.3", since: "2.1", unit: s, when: polar, shape: per_ray, replaced_by: stopT, affects_reading: true, doc: End of each ray of a scan.}
      - {name: startelT, deprecated: "2.3", since: "2.2", unit: s, when: polar, shape: per_ray, replaced_by: startT, doc: Start of each ray of an RHI.}
      - {name: stopelT, deprecated: "2.3", since: "2.2", unit: s, when: polar, shape: per_ray, replaced_by: stopT, doc: End of each ray of an RHI.}
      - {name: elangles, deprecated: "2.3", unit: degree, when: polar, shape: per_ray, replaced_by: startelA and stopelA, affects_reading: true,
         before: {"2.1": {type: sequence, shape: null}}, example: "full(per_ray, 0.5)", doc: Elevation of each ray.}
      - {name: S2N, deprecated: "2.3", unit: dB, replaced_by: SNR_threshold, doc: Threshold on SNR.}
      - {name: freeze, deprecated: "2.3", unit: km, replaced_by: melting_layer_top, doc: The freezing level above sea level.}
      - {name: azangles, type: [sequence, f64], shapes: [[], per_ray], when: polar, until: "2.0", replaced_by: startazA and stopazA, affects_reading: true,
         example: '"0:90,90:180"', doc: "start:stop azimuths of each ray.", erratum: Later files hold an array of centres under this name.}
      - {name: aztimes, type: sequence, when: polar, until: "2.0", replaced_by: startT and stopT, affects_reading: true, doc: "start:stop times of each ray, as HHMMSS.sss."}
      - {name: TXloss, since: "2.1", unit: dB, until: "2.1", replaced_by: TXlossH, doc: Loss in transmission.}
      - {name: RXloss, since: "2.1", unit: dB, until: "2.1", replaced_by: RXlossH, doc: Loss in reception.}
      - {name: antgain, since: "2.1", unit: dB, until: "2.1", replaced_by: antgainH, metadata: radar_antenna_gain_h, doc: Gain of the antenna.}
      - {name: radomeloss, since: "2.1", unit: dB, until: "2.1", replaced_by: radomelossH, doc: One-way loss in the radome.}
      - {name: NEZ, since: "2.1", unit: dBZ, until: "2.1", replaced_by: NEZH, doc: System noise as reflectivity at 1 km.}
