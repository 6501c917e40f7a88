# What CfRadial states twice, and what physics rules out. Each layout adds to the one of its name in
# cfradial.yaml. A spec that uses `sweep_rays` defines `sweep_azimuths` and `sweep_elevations`.

define:
  in_transition: first(antenna_transition == 1, false)
  steady_azimuth: without(in_unit(azimuth, "degrees"), in_transition)
  steady_elevation: without(in_unit(elevation, "degrees"), in_transition)
  is_rhi: among(sweep_mode, ["rhi"])
  # Other modes may move in any way.
  is_irregular: among(among(sweep_mode, ["rhi", "azimuth_surveillance", "ppi", "sector"]), [false])
  held_angles: choose(is_rhi, sweep_azimuths, sweep_elevations)
  scanned_angles: choose(is_rhi, sweep_elevations, sweep_azimuths)
  held_name: choose(is_rhi, "azimuth", "elevation")
  stands_still: not platform_is_mobile and not first(platform_type[:8] == "aircraft", false)
  # Placeholders among the times have a finding of their own.
  ray_seconds: >-
    seconds(time.units) + without(time, abs(time - median(time)) > 86400)
    if lower(time.units)[:3] == "sec" else anything()
  coverage_in_order: seconds(time_coverage_start) <= seconds(time_coverage_end)
  has_one_prt: all(among(prt_mode, ["fixed"])) and has(prt_mode) and all(close(first(prt_ratio, 1), 1, 0.01))
  ray_prt: without(in_unit(prt, "s"), prt <= 0)
  ray_nyquist: without(in_unit(nyquist_velocity, "m/s"), nyquist_velocity <= 0)
  frequencies: first(in_unit(frequency, "Hz"), in_unit(member("/frequency"), "Hz"))
  wavelength_m: 299792458 / median(frequencies)
  plain_nyquist: wavelength_m / 4 / ray_prt
  ray_trip: without(in_unit(unambiguous_range, "m"), unambiguous_range <= 0)
  first_trip: 299792458 / 2 * ray_prt

in_words:
  stands_still: the platform stands still
  'any(among(sweep_mode, ["vertical_pointing"]))': some sweep is `vertical_pointing`
  "min(frequencies) >= 1e6 and max(frequencies) < 1.05 * min(frequencies)": >-
    the frequencies are at least 1 MHz, and within 5% of one another

layouts:
  volume_variables:
    variables:
      - name: platform_type
        example: 'pick(["vehicle", "ship", "aircraft", "aircraft_belly", "satellite_orbit"] if platform_is_mobile else ["fixed", "vehicle", "ship"])'
      - {name: primary_axis, example: '"axis_z" if platform_type == "fixed" else anything()'}
    rules:
      - name: platform_motion
        at: platform_type
        when: has(platform_type)
        # A vehicle or a ship may be parked.
        check: platform_type != "fixed" if platform_is_mobile else platform_type[:8] != "aircraft" and platform_type != "satellite_orbit"
        in_words: a platform that is mobile is not of the type `fixed`, and an aircraft or a satellite is mobile
        message: the platform is {platform}, but platform_is_mobile {mobile}
        shows: {platform: platform_type, mobile: '"is true" if platform_is_mobile else "is false" if has(platform_is_mobile) else "is absent, which means false"'}
        severity: warning
        source: section 4.3
        broken_by: {platform_type: '"fixed" if platform_is_mobile else "aircraft"'}
      - name: platform_axis
        at: primary_axis
        check: primary_axis[:6] == "axis_y" if platform_type == "aircraft_tail" else primary_axis[:6] == "axis_z"
        when: platform_type in ["aircraft_tail", "aircraft_nose"] or (platform_type == "fixed" and not platform_is_mobile)
        message: the antenna of the platform {platform} turns about {usual}, but the primary axis is {axis}
        shows: {platform: platform_type, axis: primary_axis, usual: '"axis_y or axis_y_prime" if platform_type == "aircraft_tail" else "axis_z"'}
        severity: warning
        source: Table 7.1
        broken_by: {primary_axis: '"axis_x"'}

  location:
    variables:
      - {name: altitude, possible: altitude}
      - {name: altitude_agl, possible: altitude_agl}

  pointing:
    variables:
      - {name: scan_rate, possible: scan_rate}

  sweep_variables:
    variables:
      - {name: target_scan_rate, possible: target_scan_rate}
      - {name: ray_angle_res, possible: ray_angle_res}

  range:
    rules:
      - name: even_spacing
        at: spacing_is_constant
        when: spacing_is_constant and len(shape(this)) == 1
        check: close(steps(this), steps(this)[0], 0.5 + 0.01 * abs(steps(this)[0]))
        in_words: each step in range equals the first, to within 0.5 m and 1%
        message: it is true, but the step in range is {first} in one place and {other} in another
        shows: {first: "steps(this)[0]", other: steps(this)}
        severity: warning
        source: section 4.4.2
        broken_by: {this: "this * this if len(this) > 2 else anything()"}

  ray_parameters:
    variables:
      - {name: frequency, possible: frequency, example: 'full([first(size("frequency"), 1)], 5.6e9)'}
      - {name: pulse_width, possible: pulse_width, example: 'full([size("time")], 1e-6)'}
      - {name: prt, possible: prt, example: 'full([size("time")], 0.001)'}
      - {name: prt_ratio, possible: prt_ratio, example: 'full([size("time")], 1)'}
      - {name: nyquist_velocity, possible: nyquist_velocity, example: 'full([size("time")], 13.375)'}
      - {name: unambiguous_range, possible: unambiguous_range, example: 'full([size("time")], 150000)'}
      - {name: n_samples, possible: n_samples}

  radar_parameters:
    variables:
      - {name: radar_antenna_gain_h, possible: radar_antenna_gain_h}
      - {name: radar_antenna_gain_v, possible: radar_antenna_gain_v}
      - {name: radar_beam_width_h, possible: radar_beam_width_h}
      - {name: radar_beam_width_v, possible: radar_beam_width_v}
      - {name: radar_receiver_bandwidth, possible: radar_receiver_bandwidth}

  transmit_power:
    variables:
      - {name: radar_measured_transmit_power_h, possible: radar_measured_transmit_power_h}
      - {name: radar_measured_transmit_power_v, possible: radar_measured_transmit_power_v}

  radar_calibration:
    variables:
      - {name: r_calib_pulse_width, possible: r_calib_pulse_width}
      - {name: r_calib_antenna_gain_h, possible: r_calib_antenna_gain_h}
      - {name: r_calib_antenna_gain_v, possible: r_calib_antenna_gain_v}
      - {name: r_calib_xmit_power_h, possible: r_calib_xmit_power_h}
      - {name: r_calib_xmit_power_v, possible: r_calib_xmit_power_v}

  sweep_rays:
    rules:
      - name: several_sweeps
        at: sweep_mode
        when: stands_still
        check: is_irregular | (sweeps_in(held_angles, scanned_angles) == 1)
        in_words: the rays of each PPI, sector or RHI cover their angles once, and so make one sweep
        message: the rays of the sweep at {angle} degrees make {count} sweeps, but are stated as one
        shows: {angle: fixed_angle, count: "sweeps_in(held_angles, scanned_angles)"}
        severity: warning
        affects_reading: true
        source: section 2.4
        broken_by:
          sweep_mode: &all_ppi 'full(shape(fixed_angle), "sector")'
          azimuth: count(size("time")) % 3 * 10 if size("time") == 6 and len(fixed_angle) == 1 else anything()
          elevation: count(size("time")) // 3
          antenna_transition: null
      - name: fixed_angle_rays
        at: fixed_angle
        when: stands_still
        check: is_irregular | close(turn(in_unit(fixed_angle, "degrees") - held_angle(held_angles)), 0, 1)
        in_words: the fixed angle of each PPI, sector or RHI is within 1 degree of the angle that its rays hold
        message: it is {stated} degrees, but the {angle} of the sweep's rays is {held}
        shows: {stated: 'in_unit(fixed_angle, "degrees")', angle: held_name, held: held_angle(held_angles)}
        severity: warning
        affects_reading: true
        source: section 4.7
        broken_by:
          sweep_mode: *all_ppi
          elevation: &all_at_minus_5 'full([size("time")], -5) if size("time") >= 4 * len(fixed_angle) else anything()'
          antenna_transition: null
      - name: mode_rays
        at: sweep_mode
        when: stands_still
        check: is_irregular | close(spread(held_angles), 0, 10) | among(spread(scanned_angles) < 1, [false])
        in_words: >-
          in a PPI, sector or RHI, the angle that should be held does not move through more than 10 degrees while
          the other stands still
        message: the mode {mode} holds the {angle}, but that moves through {moved} degrees while the other angle stands still
        shows: {mode: sweep_mode, angle: held_name, moved: spread(held_angles)}
        severity: warning
        affects_reading: true
        source: section 4.7
        broken_by:
          sweep_mode: 'full(shape(fixed_angle), "rhi")'
          azimuth: count(size("time")) * 10
          elevation: *all_at_minus_5
          antenna_transition: null
      - name: vertical_rays
        at: sweep_mode
        when: stands_still and any(among(sweep_mode, ["vertical_pointing"]))
        check: among(among(sweep_mode, ["vertical_pointing"]), [false]) | close(abs(held_angle(sweep_elevations)), 90, 10)
        in_words: the rays of each `vertical_pointing` sweep are within 10 degrees of the vertical
        message: the mode is vertical_pointing, but the elevation of the sweep's rays is {held} degrees
        shows: {held: held_angle(sweep_elevations)}
        severity: warning
        affects_reading: true
        source: section 4.7
        broken_by: {elevation: *all_at_minus_5, antenna_transition: null}

  pulses:
    rules:
      - name: nyquist_prt
        at: nyquist_velocity
        when: min(frequencies) >= 1e6 and max(frequencies) < 1.05 * min(frequencies)
        # Alternating polarisations halve it. Three PRTs extend it, at most, about sixteenfold.
        check: >-
          close(ray_nyquist / plain_nyquist, 1, 0.1) | close(ray_nyquist / plain_nyquist, 0.5, 0.05) if has_one_prt
          else close(ray_nyquist / plain_nyquist, 8.2, 7.8)
        in_words: >-
          with one PRT, `nyquist_velocity` is within 10% of the wavelength divided by four times `prt`, or of half
          that. With several PRTs it is 0.4 to 16 times that speed
        message: it is {stated} m/s, but a PRT of {prt} s at a wavelength of {wavelength} m gives {given} m/s
        shows: {stated: ray_nyquist, prt: ray_prt, wavelength: wavelength_m, given: plain_nyquist}
        severity: warning
        source: section 5.1
        broken_by: {nyquist_velocity: 0 * prt + nyquist_velocity / 10}
      - name: range_prt
        at: unambiguous_range
        # From a tenth to ten times: merged split cuts, phase codes and several PRTs each tell of another trip.
        check: close(ray_trip / first_trip, 5.05, 4.95)
        in_words: "`unambiguous_range` is 0.1 to 10 times the range that `prt` gives"
        message: it is {stated} m, but a PRT of {prt} s gives {given} m
        shows: {stated: ray_trip, prt: ray_prt, given: first_trip}
        severity: warning
        source: section 5.1
        broken_by: {unambiguous_range: 0 * prt + unambiguous_range / 1000}
      - name: pulse_prt
        at: pulse_width
        check: among(in_unit(pulse_width, "s") > 1.01 * ray_prt, [false])
        in_words: "`pulse_width` is no longer than `prt`, to within 1%"
        message: a pulse lasts {width} s, but the next starts after {prt} s
        shows: {width: 'in_unit(pulse_width, "s")', prt: ray_prt}
        severity: warning
        source: section 5.1
        broken_by: {pulse_width: 0 * pulse_width + 2 * prt}
      - name: prt_mode_ratio
        at: prt_ratio
        when: has(prt_mode) and all(among(prt_mode, ["fixed"]))
        check: close(without(prt_ratio, prt_ratio <= 0), 1, 0.01)
        in_words: "`prt_ratio` is within 0.01 of 1 wherever it is above 0"
        message: it is {ratio}, which means two PRTs, but prt_mode is fixed
        shows: {ratio: prt_ratio}
        severity: warning
        source: section 5.1
        broken_by: {prt_ratio: prt_ratio * 0.75}

  # A spec that uses this defines `first_ray_time` and `last_ray_time`. Coverage may be that of the
  # whole volume from which a sweep was taken, and is often rounded.
  coverage:
    rules:
      - name: coverage_start_rays
        at: time_coverage_start
        when: coverage_in_order
        check: -5 <= first_ray_time - seconds(time_coverage_start) <= 3600
        in_words: the first ray is at most 5 s before `time_coverage_start`, and at most an hour after it
        message: it is {stated}, but the first ray is at {ray}
        shows: {stated: time_coverage_start, ray: timestamp(first_ray_time)}
        severity: warning
        source: section 4.3
        broken_by: {time_coverage_start: timestamp(first_ray_time - 7200)}
      - name: coverage_end_rays
        at: time_coverage_end
        when: coverage_in_order
        check: -5 <= seconds(time_coverage_end) - last_ray_time <= 3600
        in_words: the last ray is at most 5 s after `time_coverage_end`, and at most an hour before it
        message: it is {stated}, but the last ray is at {ray}
        shows: {stated: time_coverage_end, ray: timestamp(last_ray_time)}
        severity: warning
        source: section 4.3
        broken_by: {time_coverage_end: timestamp(last_ray_time + 7200)}
