# Where the rules of cfradial-contradictions.yaml apply in CfRadial 2, and those that it alone needs.

define:
  sweep_azimuths: steady_azimuth
  sweep_elevations: steady_elevation
  # Placeholders among the times have a finding of their own.
  sweep_limits: >-
    [seconds(sweep.time.units) + limit for sweep in sweeps if lower(sweep.time.units)[:3] == "sec"
     for times in [without(sweep.time, abs(sweep.time - median(sweep.time)) > 86400)] for limit in [min(times), max(times)]]
  first_ray_time: min(sweep_limits)
  last_ray_time: max(sweep_limits)
  # 2.1 has these as numbers.
  stated_start: first(seconds(time_coverage_start.units) + time_coverage_start, seconds(time_coverage_start))
  stated_end: first(seconds(time_coverage_end.units) + time_coverage_end, seconds(time_coverage_end))
  coverage_in_order: stated_start <= stated_end
  listed_angles: '[in_unit(sweep.fixed_angle, "degrees") for word in sweep_group_name for sweep in sweeps if name(sweep) == word]'

in_words:
  stated_start <= stated_end: the coverage does not end before it starts

layouts:
  file:
    use: [coverage]
    rules:
      - name: coverage_start_rays
        check: -5 <= first_ray_time - stated_start <= 3600
        in_words: the first ray is at most 5 s before `time_coverage_start`, and at most an hour after it
        shows: {stated: timestamp(stated_start), ray: timestamp(first_ray_time)}
      - name: coverage_end_rays
        check: -5 <= stated_end - last_ray_time <= 3600
        in_words: the last ray is at most 5 s after `time_coverage_end`, and at most an hour before it
        shows: {stated: timestamp(stated_end), ray: timestamp(last_ray_time)}
      - name: fixed_angle_list
        at: sweep_fixed_angle
        check: close(turn(in_unit(sweep_fixed_angle, "degrees") - listed_angles), 0, 0.05) if len(listed_angles) == len(sweep_fixed_angle) else true
        in_words: each of `sweep_fixed_angle` is within 0.05 degrees of its group's own fixed angle
        message: it is {listed} degrees for {sweep}, but that group's own fixed angle is {own}
        shows: {listed: 'in_unit(sweep_fixed_angle, "degrees")', sweep: sweep_group_name, own: listed_angles}
        severity: warning
        source: section 4.3
        broken_by: {sweep_fixed_angle: sweep_fixed_angle + 1}

  sweep:
    use: [sweep_rays, pulses]
    rules:
      - {name: several_sweeps, source: section 2.1}
      - {name: fixed_angle_rays, source: section 5.3}
      - {name: mode_rays, source: section 5.3}
      - {name: vertical_rays, source: section 5.3}
      - {name: nyquist_prt, source: section 5.3}
      - {name: range_prt, source: section 5.3}
      - {name: pulse_prt, source: section 5.3}
      - {name: prt_mode_ratio, source: section 5.3}

  range:
    rules: [{name: even_spacing, source: section 5.2.2}]
