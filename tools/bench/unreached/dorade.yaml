formats: [dorade]
readers: [formats/dorade/_volume.py, formats/dorade/_settings.py, formats/dorade/_headers.py, formats/dorade/_rays.py]
left:
  These serve writing and editing.:
    - 'dorade/_settings.py: numbers'
    - 'dorade/_settings.py: stored'
    - 'dorade/_settings.py: _one'
    - 'dorade/_settings.py: write'
    - 'dorade/_settings.py: _write_parameters'
    - 'dorade/_settings.py: _write_radar'
    - 'dorade/_settings.py: _write_radar.five'
  The description gives a scale of 0 no meaning, so such a file is only read with forgiveness.:
    - 'dorade/_volume.py: _scaling: if parameter.binary_format == enums.BinaryFormat.FLOAT32 and not parameter.parameter_scale: -> return {"scale": 1.0, "bias": 0.0}'
  A tape of several sensors is no sweep file, and is refused.:
    - 'dorade/_volume.py: why_unreadable: if ( -> problem = "the file has a second set of descriptors, as tapes and joined files do"'
  A file without rays has no sweeps.:
    - 'dorade/_volume.py: volumes: if not rays.sweeps: -> return'
  A valid file has a dated VOLD, a sensor, ranges that increase and a SWIB before its first ray.:
    - 'dorade/_headers.py: Headers.start: if (own := self.volume) is not None: -> seconds = self.super_sweep.start_time if self.super_sweep else 0'
    - 'dorade/_headers.py: Headers.start: except ValueError:'
    - 'dorade/_headers.py: Headers.centres: if table is not None: -> problem = "the file has no CELV or CSFD block with ranges that increase"'
    - 'dorade/_headers.py: Headers.centres: if _increase(centres := known(table.dist_to_first) + steps.cumsum() - steps): -> problem = "the file has no CELV or CSFD block with ranges that increase"'
    - 'dorade/_rays.py: Rays.times: if (start := headers.start) is None: -> return none'
    - 'dorade/_volume.py: volumes: if (info := rays.info_of[own.start]) >= 0: -> held = azimuth if mode.endswith("rhi") else elevation'
    - 'dorade/_volume.py: why_unreadable: if headers.sensor is None: -> return "the file has no RADD or LIDR block to describe its rays"'
