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
  listed_angles: '[in_unit(sweep.fixed_angle, "degrees") for word in sweep_group_name for sweep in sweeps if name(sweep) == word]'

layouts:
  file:
    use: [coverage]
    rules:
      - name: fixed_angle_list
        at: sweep_fixed_angle
        check: close(turn(in_unit(sweep_fixed_angle, "degrees") - listed_angles), 0, 0.05) if len(listed_angles) == len(sweep_fixed_angle) else true
        message: it is {listed} degrees for {sweep}, but that group's own fixed angle is {own}
        shows: {listed: 'in_unit(sweep_fixed_angle, "degrees")', sweep: sweep_group_name, own: listed_angles}
        severity: warning
        source: CfRadial 2, root group
        broken_by: {sweep_fixed_angle: sweep_fixed_angle + 1}

  sweep:
    use: [sweep_rays, pulses]
