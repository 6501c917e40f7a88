# What ODIM_H5 states twice, and what physics rules out. Each layout adds to the one of its name.
# A rule of `how` or `where` is tried only in a group that holds one of its attributes itself.

define:
  ray_azimuths: how.startazA
  ray_elevations: first(how.startelA, how.elangles)
  scan_sweeps: >-
    sweeps_in(first(ray_azimuths, 0), ray_elevations) if rhi else sweeps_in(first(ray_elevations, 0), ray_azimuths)
  start_text: >-
    what.startdate[:4] + "-" + what.startdate[4:6] + "-" + what.startdate[6:] + "T"
    + what.starttime[:2] + ":" + what.starttime[2:4] + ":" + what.starttime[4:] + "Z"
  end_text: >-
    what.enddate[:4] + "-" + what.enddate[4:6] + "-" + what.enddate[6:] + "T"
    + what.endtime[:2] + ":" + what.endtime[2:4] + ":" + what.endtime[4:] + "Z"
  stated_ray_starts: first(how.startT, how.startazT, how.startelT)
  # Times that are a day off are placeholders, which have a finding of their own.
  ray_starts: without(stated_ray_starts, abs(stated_ray_starts - seconds(start_text)) > 86400)
  wavelength_cm: >-
    29979245800 / how.frequency if first(how.frequency >= 1e6, false)
    else how.wavelength if how.wavelength >= 0.25 else anything()
  plain_nyquist: wavelength_cm / 400 * how.highprf
  has_one_prf: first(how.lowprf == how.highprf and first(how.midprf, 0) in [0, how.highprf], false)
  corner_places: projected(projdef, [LL_lon, UL_lon, LR_lon, UR_lon], [LL_lat, UL_lat, LR_lat, UR_lat])
  pixel_widths: (corner_places[0][2:] - corner_places[0][:2]) / xsize
  pixel_heights: (corner_places[1][1::2] - corner_places[1][::2]) / ysize

in_words:
  'how.platform_type[:8] != "aircraft"': the radar is not on an aircraft
  has(stated_ray_starts): the rays have times
  "start_text <= end_text": the dataset does not end before it starts

layouts:
  radar_how:
    attributes:
      - {name: frequency, possible: frequency, example: 5.6e+9}
      - {name: wavelength, example: 5.35}
      - {name: antspeed, possible: scan_rate, example: 18.0}
      - {name: lowprf, example: "pick([750, 1000])"}
      - {name: midprf, example: 1000}
      - {name: highprf, example: 1000}
      - {name: antgainH, possible: radar_antenna_gain_h}
      - {name: antgainV, possible: radar_antenna_gain_v}
      - {name: beamwH, possible: radar_beam_width_h, example: 1.0}
      - {name: beamwV, possible: radar_beam_width_v, example: 1.0}
      - {name: beamwidth, possible: radar_beam_width_h, example: 1.0}
      - {name: NI, possible: nyquist_velocity, example: 13.375}
      - {name: Vsamples, possible: n_samples}

  general_how:
    attributes:
      - {name: polmode, example: 'pick(["single-H", "single-V"]) if first(poltype, "") == "single" else anything()'}

  ray_how:
    attributes:
      - {name: startT, example: "1717228800.0 + (count(where.nrays) - first(where.a1gate, 0)) % where.nrays"}
      - {name: stopT, example: "1717228801.0 + (count(where.nrays) - first(where.a1gate, 0)) % where.nrays"}
      - {name: prt, possible: prt}
      - {name: prt_ratio, possible: prt_ratio}

  quality_how:
    attributes:
      - {name: anglesyncRes, possible: ray_angle_res}
      - {name: altitude_agl, possible: altitude_agl}

  earlier_how:
    attributes:
      - {name: rpm, possible: scan_rate, example: 3.0}
      - {name: elevspeed, possible: scan_rate}
      - {name: elangles, example: "full(per_ray, first(where.elangle, 0.5))"}
      - {name: antgain, possible: radar_antenna_gain_h}

  how:
    rules:
      - name: wavelength_frequency
        at: wavelength
        when: has(attribute(this, "wavelength")) or has(attribute(this, "frequency"))
        # A whole number of centimetres only names the band.
        check: wavelength < 0.25 or frequency < 1e6 or close(wavelength, 29979245800 / frequency, wavelength * (0.03 if wavelength % 1 else 0.12))
        in_words: >-
          `wavelength` is within 3% of what `frequency` gives, or 12% if it is a whole number. A wavelength below
          0.25 cm or a frequency below 1 MHz is not compared
        message: it is {stated} cm, but the frequency of {frequency} GHz means {given} cm
        shows: {stated: wavelength, frequency: frequency / 1e9, given: 29979245800 / frequency}
        severity: warning
        source: Table 8
        broken_by: {wavelength: 10.0, frequency: 5.6e+9}
      - name: antspeed_rpm
        at: rpm
        when: (has(attribute(this, "rpm")) or has(attribute(this, "antspeed"))) and not rhi
        check: close(abs(antspeed), abs(6 * rpm), 0.3 + 0.05 * abs(antspeed))
        in_words: "`antspeed` is six times `rpm` in size, to within 0.3 degree/s and 5%"
        message: "{rpm} turns in a minute are {given} degrees in a second, but antspeed is {antspeed}"
        shows: {rpm: rpm, given: 6 * rpm, antspeed: antspeed}
        severity: warning
        source: Table 8
        broken_by: {rpm: 3.0, antspeed: 3.0}
      - name: beam_widths
        at: beamwidth
        when: has(attribute(this, "beamwidth")) and beamwidth > 0
        check: 0.85 * min([beamwH, first(beamwV, beamwH)]) <= beamwidth <= 1.15 * max([beamwH, first(beamwV, beamwH)])
        in_words: "`beamwidth` lies between `beamwH` and `beamwV`, to within 15%"
        message: it is {stated} degrees, but beamwH is {other}
        shows: {stated: beamwidth, other: beamwH}
        severity: warning
        source: Table 8
        broken_by: {beamwH: 3.0, beamwV: 3.0}
      - name: prf_order
        at: lowprf
        when: (has(attribute(this, "lowprf")) or has(attribute(this, "highprf"))) and highprf > 0
        check: lowprf <= highprf
        message: it is {low} Hz, which is above the highprf of {high} Hz
        shows: {low: lowprf, high: highprf}
        severity: warning
        source: Table 8
        broken_by: {lowprf: 2 * highprf}
      - name: polarization_modes
        at: polmode
        when: (has(attribute(this, "polmode")) or has(attribute(this, "poltype"))) and poltype == "single"
        check: polmode[-4:] != "dual"
        message: it is {mode}, but poltype says that the radar has a single polarisation
        shows: {mode: polmode}
        severity: warning
        source: Table 8
        broken_by: {polmode: '"switched-dual"'}

  where:
    rules:
      - name: pixel_size
        at: xscale
        when: mapped and (has(attribute(this, "xscale")) or has(attribute(this, "LL_lon")))
        # Some writers give the centres of the corner pixels, and some round the scale.
        check: >-
          close(pixel_widths, xscale, abs(xscale) * (0.01 + 1.1 / xsize))
          & close(pixel_heights, yscale, abs(yscale) * (0.01 + 1.1 / ysize))
        in_words: >-
          `xscale` and `yscale` agree with the size of a pixel that the corners give, to within 1% and about one
          pixel over the whole image
        message: xscale and yscale make a pixel {x} by {y} m, but the corners make it {width} by {height} m
        shows: {x: xscale, y: yscale, width: pixel_widths, height: pixel_heights}
        severity: warning
        affects_reading: true
        source: Table 5
        broken_by: {xscale: "pixel_widths[0] / 1000"}

  dataset:
    rules:
      - name: several_sweeps
        when: what.object in ["PVOL", "SCAN", "AZIM", "ELEV"] and how.platform_type[:8] != "aircraft"
        check: scan_sweeps == 1
        in_words: the rays cover their angles once, and so make one sweep
        message: its rays make {count} sweeps, but a dataset holds one
        shows: {count: scan_sweeps}
        severity: warning
        affects_reading: true
        source: section 5.1
        broken_by:
          how.startazA: count(6) % 3 * 10.0 if where.nrays == 6 and not rhi else anything()
          how.startelA: count(6) // 3 * 1.0
      - name: elangle_rays
        at: where.elangle
        when: polar and not rhi and how.platform_type[:8] != "aircraft"
        check: close(turn(where.elangle - held_angle(ray_elevations)), 0, 1)
        in_words: "`where/elangle` is within 1 degree of the elevation that the rays hold"
        message: it is {stated} degrees, but the elevation of the rays is {held}
        shows: {stated: where.elangle, held: held_angle(ray_elevations)}
        severity: warning
        source: Table 4
        broken_by: {how.startelA: "full(per_ray, where.elangle + 5) if where.nrays >= 4 else anything()"}
      - name: az_angle_rays
        at: where.az_angle
        when: polar and rhi
        check: close(turn(where.az_angle - held_angle(ray_azimuths)), 0, 1)
        in_words: "`where/az_angle` is within 1 degree of the azimuth that the rays hold"
        message: it is {stated} degrees, but the azimuth of the rays is {held}
        shows: {stated: where.az_angle, held: held_angle(ray_azimuths)}
        severity: warning
        source: Table 6
        broken_by: {how.startazA: "full(per_ray, where.az_angle + 5)"}
      - name: ray_times
        at: what.starttime
        when: has(stated_ray_starts) and start_text <= end_text
        check: min(ray_starts) >= seconds(start_text) - 5 and max(ray_starts) <= seconds(end_text) + 5
        in_words: each ray starts between the dataset's start and end, to within 5 s
        message: the dataset is said to last from {start} to {end}, but its rays start from {first} to {last}
        shows: {start: start_text, end: end_text, first: timestamp(min(ray_starts)), last: timestamp(max(ray_starts))}
        severity: warning
        source: Table 13
        broken_by: {how.startT: how.startT + 600}
      - name: first_ray
        at: where.a1gate
        when: has(stated_ray_starts) and not rhi and 0 <= where.a1gate < where.nrays
        # Writers differ by a row or so about which ray is the first.
        check: >-
          min(ray_starts[(where.a1gate + count(3) - 1) % where.nrays]) - min(ray_starts)
          <= 0.05 * (max(ray_starts) - min(ray_starts))
        in_words: the row `where/a1gate`, or one beside it, was measured in the first twentieth of the sweep's time
        message: it says that row {row} was measured first, but by the times of the rays that row is {late} s after the first
        shows: {row: where.a1gate, late: "ray_starts[where.a1gate] - min(ray_starts)"}
        severity: warning
        source: Table 4
        broken_by: {where.a1gate: (where.a1gate + 2) % where.nrays if where.nrays >= 4 else anything(), how.startT: how.startT}
      # Those that a dataset inherits are the times of the whole file.
      - name: start_epochs
        at: how.startepochs
        check: attribute(how, "startepochs") < 86400 or close(how.startepochs, seconds(start_text), 5)
        in_words: >-
          `how/startepochs` is within 5 s of `what/startdate` and `what/starttime`, unless it is less than a day
          after 1970
        message: it means {epochs}, but startdate and starttime say {stated}
        shows: {epochs: timestamp(how.startepochs), stated: start_text}
        severity: warning
        source: Table 8
        broken_by: {how.startepochs: seconds(start_text) + 600}
      - name: end_epochs
        at: how.endepochs
        check: attribute(how, "endepochs") < 86400 or close(how.endepochs, seconds(end_text), 5)
        in_words: >-
          `how/endepochs` is within 5 s of `what/enddate` and `what/endtime`, unless it is less than a day after
          1970
        message: it means {epochs}, but enddate and endtime say {stated}
        shows: {epochs: timestamp(how.endepochs), stated: end_text}
        severity: warning
        source: Table 8
        broken_by: {how.endepochs: seconds(end_text) + 600}
      - name: nyquist_prf
        at: how.NI
        when: polar and how.NI > 0 and how.highprf > 0
        # Alternating polarisations halve it. Three PRFs extend it, at most, about sixteenfold.
        check: >-
          close(how.NI / plain_nyquist, 1, 0.12) or close(how.NI / plain_nyquist, 0.5, 0.06) if has_one_prf
          else 0.4 <= how.NI / plain_nyquist <= 16
        in_words: >-
          with one PRF, `how/NI` is within 12% of a quarter of the wavelength times `how/highprf`, or of half that.
          With several PRFs it is 0.4 to 16 times that speed
        message: it is {stated} m/s, but a PRF of {prf} Hz at a wavelength of {wavelength} cm gives {given} m/s
        shows: {stated: how.NI, prf: how.highprf, wavelength: wavelength_cm, given: plain_nyquist}
        severity: warning
        source: Table 8
        broken_by: {how.NI: plain_nyquist / 10}
      - name: profile_levels
        at: where.interval
        when: profile and where.interval > 0 and where.minheight <= where.maxheight
        check: close(where.levels * where.interval, where.maxheight - where.minheight, 1.01 * where.interval)
        in_words: >-
          `where/levels` times `where/interval` is the depth from `where/minheight` to `where/maxheight`, to within
          one interval
        message: "{levels} levels of {interval} m make {given} m, but minheight and maxheight are {stated} m apart"
        shows: {levels: where.levels, interval: where.interval, given: where.levels * where.interval, stated: where.maxheight - where.minheight}
        severity: warning
        source: Table 7
        broken_by: {where.interval: where.interval / 10}
