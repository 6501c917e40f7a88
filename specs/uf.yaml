language: 1
kind: binary
name: uf
title: Universal Format
doc: >-
  The common Doppler radar exchange format of 1980. A record holds one ray, or part of one, in
  16-bit words. Pointers count words from 1 at the start of the record.
source: Barnes (1980), as the readers LROSE, RSL and Py-ART implement it
evidence: Two real files were available, and the text of the standard was not.
erratum: >-
  The words should be big-endian. LROSE can write them in its machine's order instead, and leaves
  text as it is.
endian: [big, little]
uses: [parts/tape.yaml]
root: tape
recognised_by: starts_tape()

constants:
  block_limit: 131070

functions:
  starts_record:
    params: {ahead: int}
    value: peek(char2, ahead) == 'UF' and 46 <= peek(u16, ahead + 4) <= min(peek(u16, ahead + 2), 2000)
  signs_agree:
    params: {degrees: int, minutes: int, seconds: int, missing: int}
    value: >-
      degrees * minutes >= 0 and degrees * seconds >= 0 and minutes * seconds >= 0
      or missing != 0 and (degrees == missing or minutes == missing or seconds == missing)

in_words:
  starts_record: ["a UF record starts at +{ahead}", "no UF record starts at +{ahead}"]
  counts_match: "{before} is above 0 and equals {after}"
  starts_record(0): a UF record starts here
  starts_tape: a record comes first, in any of the framings

choices:
  record:
    about: record type
    switch: peek(char2, 0)
    cases: {UF: uf_record}

blocks:
  uf_record:
    doc: The headers and fields of one ray, or of its next few fields.
    evidence: >-
      Confirmed on one file with 4-byte big-endian counts. No real file with another framing,
      a local-use header or rays of several records was available.
    size: words * 2
    fields:
      - {name: code,  type: text, size: 2, one_of: [UF], doc: Type of record.}
      - {name: words, type: u16, unit: word, doc: Size of the record.}
      - include: uf_body

  mandatory_header:
    doc: Words 6 to 45 of a record.
    size: 80
    fields:
      - {name: record_number,     type: i16, doc: Number within the file.}
      - {name: volume_number,     type: i16, gives: volume_number, doc: Number within the tape.}
      - {name: ray_number,        type: i16, doc: Number within the volume.}
      - {name: record_in_ray,     type: i16, valid: [1, 32767], unset: [0], default: 1, example: [1], doc: "Number within the ray, from 1."}
      - {name: sweep_number,      type: i16, doc: Number within the volume.}
      - {name: radar_name,        type: text, size: 8, pad: space, gives: instrument_name, doc: Name of the radar.}
      - {name: site_name,         type: text, size: 8, pad: space, gives: site_name, doc: Name of the site.}
      - {name: latitude_degrees,  type: i16, valid: [-90, 90], unset: [-32768], affects_reading: true, gives: latitude, doc: North is positive. All three parts carry the sign.}
      - {name: latitude_minutes,  type: i16, valid: [-60, 60], unset: [-32768], affects_reading: true, example: [0, "-30 if latitude_degrees < 0 else 30"], doc: Minutes of latitude.}
      - {name: latitude_seconds,  type: i16, valid: [-3840, 3840], unset: [-32768], value: raw / 64, example: [0, "-900 if latitude_degrees < 0 else 900"], doc: Seconds of latitude.}
      - {name: longitude_degrees, type: i16, valid: [-180, 360], unset: [-32768], affects_reading: true, gives: longitude, doc: East is positive. All three parts carry the sign.}
      - {name: longitude_minutes, type: i16, valid: [-60, 60], unset: [-32768], affects_reading: true, example: [0, "-30 if longitude_degrees < 0 else 30"], doc: Minutes of longitude.}
      - {name: longitude_seconds, type: i16, valid: [-3840, 3840], unset: [-32768], value: raw / 64, example: [0, "-900 if longitude_degrees < 0 else 900"], doc: Seconds of longitude.}
      - {name: altitude,          type: i16, unit: m, possible: altitude, unset: &unknown [0, -32768, -32767, -9999, -999], example: [0, 100, 1432], doc: Antenna above sea level.}
      - {name: year,              type: i16, valid: [0, 2200], value: &century "raw if raw >= 1000 else raw + 1900 if raw >= 70 else raw + 2000", example: [87, 11, 1999], doc: Usually two digits; 70 to 99 are the 1900s.}
      - {name: month,             type: i16, valid: [1, 12], default: 1, affects_reading: true, doc: Month of the ray.}
      - {name: day,               type: i16, valid: [1, 31], default: 1, affects_reading: true, doc: Day of the ray.}
      - {name: hour,              type: i16, valid: [0, 23], affects_reading: true, doc: Hour of the ray.}
      - {name: minute,            type: i16, valid: [0, 59], affects_reading: true, doc: Minute of the ray.}
      - {name: second,            type: i16, valid: [0, 60], affects_reading: true, doc: Second of the ray.}
      - {name: time_zone,         type: text, size: 2, pad: space, default: UT, example: [UT], doc: Zone of the clock.}
      - {name: azimuth,           type: i16, unit: degree, value: raw / 64, valid: [-11520, 23040], doc: Clockwise from north.}
      - {name: elevation,         type: i16, unit: degree, value: raw / 64, valid: [-11520, 23040], doc: Above the horizon.}
      - {name: sweep_mode,        type: i16, enum: sweep_mode, default: 1, affects_reading: true, gives: sweep_mode, doc: How the antenna moves.}
      - {name: fixed_angle,       type: i16, unit: degree, value: raw / 64, doc: The angle that the sweep holds.}
      - {name: sweep_rate,        type: i16, unit: degree/s, value: raw / 64, gives: scan_rate, doc: Speed of the antenna.}
      - {name: written_year,      type: i16, value: *century, doc: Year in which the file was written.}
      - {name: written_month,     type: i16, doc: Month in which it was written.}
      - {name: written_day,       type: i16, doc: Day on which it was written.}
      - {name: written_by,        type: text, size: 8, pad: space, doc: Facility that wrote it.}
      - {name: missing_value,     type: i16, default: -32768, example: [-32768, -32767], doc: "Marks a gate, or a header word, that has no value."}
    rules:
      - name: latitude_signs
        at: latitude_minutes
        check: signs_agree(latitude_degrees, latitude_minutes, latitude_seconds, missing_value)
        in_words: the degrees, minutes and seconds of latitude have the same sign, unless one is missing
        message: "its parts have opposite signs ({degrees} degrees, {minutes} minutes, {seconds} seconds), and are added as they stand"
        shows: {degrees: latitude_degrees, minutes: latitude_minutes, seconds: latitude_seconds / 64}
        severity: warning
      - name: longitude_signs
        at: longitude_minutes
        check: signs_agree(longitude_degrees, longitude_minutes, longitude_seconds, missing_value)
        in_words: the degrees, minutes and seconds of longitude have the same sign, unless one is missing
        message: "its parts have opposite signs ({degrees} degrees, {minutes} minutes, {seconds} seconds), and are added as they stand"
        shows: {degrees: longitude_degrees, minutes: longitude_minutes, seconds: longitude_seconds / 64}
        severity: warning

  optional_header:
    doc: Facts about the project, often in the first record only.
    may_end_before: project_name
    fields:
      - {name: project_name,       type: text, size: 8, pad: space, example: [MC3E], doc: Name of the project.}
      - {name: baseline_azimuth,   type: i16, unit: degree, value: raw / 64, doc: Of a coplane scan.}
      - {name: baseline_elevation, type: i16, unit: degree, value: raw / 64, doc: Of a coplane scan.}
      - {name: volume_hour,        type: i16, doc: Start of the volume.}
      - {name: volume_minute,      type: i16, doc: Start of the volume.}
      - {name: volume_second,      type: i16, doc: Start of the volume.}
      - {name: tape_name,          type: text, size: 8, pad: space, doc: Name of the field tape.}
      - {name: gate_geometry,      type: i16, enum: gate_geometry, unset: [-32768], doc: How long the gates stay the same.}
      - {name: extra,              type: bytes, size: rest, doc: Words that a writer added.}

  field:
    doc: An entry of the data header, and the field that it points to.
    head: 4
    params: {has_data: {type: int, example: [1]}}
    fields:
      - {name: name,    type: text, size: 2, pad: space, default: DZ, example: [DZ, VR, DM, SW, ZT], doc: Two letters for the quantity.}
      - {name: pointer, type: u16, unit: word, doc: Where the field header starts.}
      - name: flavour
        doc: Which words follow the standard nineteen.
        let: 1 if name in ['VE', 'VR', 'VF', 'VT', 'VP', 'VD', 'VL', 'VS'] else 2 if name == 'DM' else 0
      - {name: body,    type: field_body, at: (pointer - 1) * 2, in: gap}

  field_body:
    doc: A field header and the gates that it points to.
    params: {flavour: {type: int, example: [0]}, has_data: {type: int, example: [1]}}
    fields:
      - {name: data_pointer,     type: u16, unit: word, example: [has_data], doc: Where the gates start; 0 if there are none.}
      - {name: scale,            type: i16, valid: [1, 32767], default: 100, affects_reading: true, doc: Codes per unit.}
      - {name: start_range,      type: i16, unit: m, value: raw * 1000, doc: "Range of the first gate, stored in kilometres."}
      - {name: centre_offset,    type: i16, unit: m, doc: From that range to the centre of the first gate.,
         erratum: "Py-ART and xradar take it to reach the gate's near edge, and so place every gate half a gate further out. Py-ART writes it that way too."}
      - {name: gate_spacing,     type: i16, unit: m, valid: [1, 32767], default: 250, affects_reading: true, doc: Between gate centres.}
      - {name: gate_count,       type: i16, valid: [0, 32767], doc: Number of gates.}
      - name: gates
        doc: Codes from the nearest gate outward.
        array: i16
        count: gate_count
        if: data_pointer != 0
        at: (data_pointer - 1) * 2
        in: gap
        gap: after_gates
        value: raw / scale
      - {name: sample_depth,     type: i16, unit: m, gives: pulse_width, doc: Length of the sample volume.}
      - {name: beam_width_h,     type: i16, unit: degree, value: raw / 64, possible: radar_beam_width_h, unset: *unknown, example: [64, 0, 90], doc: Horizontal beam width.}
      - {name: beam_width_v,     type: i16, unit: degree, value: raw / 64, possible: radar_beam_width_v, unset: *unknown, example: [64, 0, 90], doc: Vertical beam width.}
      - {name: bandwidth,        type: i16, doc: Receiver bandwidth., erratum: "Writers store MHz, MHz times 16, or the radar's frequency."}
      - {name: polarization,     type: i16, enum: polarization, unset: [-32768], gives: polarization_mode, doc: Transmitted polarisation; above 2 is elliptical.}
      - {name: wavelength,       type: i16, unit: cm, value: raw / 64, possible: frequency, unset: *unknown, example: [682, 0, 342], doc: Transmitted wavelength.}
      - {name: sample_count,     type: i16, possible: n_samples, unset: *unknown, example: [60, 0, 1], doc: Pulses in the estimate.}
      - {name: threshold_field,  type: text, size: 2, pad: space, doc: The field that censored this one.}
      - {name: threshold_value,  type: i16, doc: Level at which it did.}
      - {name: threshold_scale,  type: i16, doc: Codes per unit of that level.}
      - {name: edit_code,        type: text, size: 2, pad: space, doc: How the field was edited., erratum: RSL stores a calibration constant here.}
      - {name: prt,              type: i16, unit: us, possible: prt, unset: *unknown, example: [1001, 0, 450], doc: Time between pulses.}
      - {name: bits_per_gate,    type: i16, one_of: [16], severity: warning, doc: Size of a gate.}
      - name: specific
        doc: The words that only some kinds of field have.
        type: {switch: flavour, cases: {1: velocity_words, 2: power_words}, default: other_words}
        size: rest

  velocity_words:
    doc: What follows the header of a velocity field.
    may_end_before: nyquist
    fields:
      - {name: nyquist, type: i16, unit: m/s, value: raw / scale, given: [scale], gives: nyquist_velocity, doc: "Largest unambiguous speed, scaled like the gates."}
      - {name: flag,    type: text, size: 2, pad: space, doc: FL if the lowest bit of a gate is 1 where it is good.}
      - {name: extra,   type: bytes, size: rest, doc: Words that a writer added.}

  power_words:
    doc: What follows the header of a power field. All but the last are scaled like the gates.
    evidence: Known only from other readers.
    may_end_before: radar_constant
    fields:
      - {name: radar_constant, type: i16, doc: Turns power into reflectivity.}
      - {name: noise_power,    type: i16, doc: Noise of the receiver.}
      - {name: receiver_gain,  type: i16, doc: Gain of the receiver.}
      - {name: peak_power,     type: i16, doc: Transmitted power.}
      - {name: antenna_gain,   type: i16, doc: Gain of the antenna.}
      - {name: pulse_length,   type: i16, unit: us, value: raw / 64, doc: Length of the pulse.}
      - {name: extra,          type: bytes, size: rest, doc: Words that a writer added.}

  other_words:
    doc: What follows the header of any other field.
    fields:
      - {name: extra, type: bytes, size: rest, doc: Words that a writer added.}

parts:
  uf_body:
    - {name: optional_pointer, type: u16, unit: word, example: [46], doc: Where the optional header starts.}
    - {name: local_pointer,    type: u16, unit: word, example: [46, 60], doc: Where the local-use header starts.}
    - {name: data_pointer,     type: u16, unit: word, doc: Where the data header starts.}
    - {name: mandatory,        type: mandatory_header}
    - {name: mandatory_extra,  type: bytes, size: (optional_pointer - 1) * 2 - here, example: [0], doc: Words that a writer added.}
    - {name: optional,         type: optional_header, size: (local_pointer - 1) * 2 - here, if: local_pointer != optional_pointer}
    - {name: local_use,        type: bytes, size: (data_pointer - 1) * 2 - here, doc: Whatever the writer chose.}
    - {name: fields_in_ray,    type: i16, valid: [0, 32767], doc: Fields in all of this ray's records.}
    - {name: records_in_ray,   type: i16, valid: [0, 32767], default: 1, example: [1], doc: Records that make up this ray.}
    - {name: field_count,      type: i16, doc: Fields in this record.}
    - {name: has_data,         let: 1 if code == 'UF' else 0}
    - name: fields
      list: field
      count: field_count
      # A ray of one record has no fields but these.
      sets: {fields_in_ray: measured if fields_in_ray == field_count else fields_in_ray, field_count: measured}
      unique: name
      example: [0, 1, 3]
    - {name: gap,              area: {}, size: rest, example: [0, 0, 2], doc: "Holds the field headers and gates, in any order. Its value is the bytes before the first."}

enums:
  sweep_mode:
    erratum: Mode 8 is a later extension.
    values:
      0: {name: calibration, means: calibration}
      1: ppi
      2: {name: coplane, means: coplane}
      3: {name: rhi, means: rhi}
      4: {name: vertical, means: vertical_pointing}
      5: {name: target, means: pointing}
      6: {name: manual, means: manual_ppi}
      7: {name: idle, means: idle}
      8: {name: surveillance, means: azimuth_surveillance}
  gate_geometry:
    values: {0: constant_in_volume, 1: constant_in_sweep, 2: constant_in_ray}
  polarization:
    erratum: >-
      IRIS is reported to number these from 1, so that its horizontal reads as vertical. Py-ART does
      so when it writes a radar that states no polarisation; otherwise it numbers them as here.
    open: true
    values:
      0: {name: horizontal, means: horizontal}
      1: {name: vertical, means: vertical}
      2: {name: circular, means: circular}
      3: elliptical
