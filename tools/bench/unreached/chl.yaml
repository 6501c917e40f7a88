formats: [chl]
readers: [formats/chl/_volume.py, formats/chl/_stretches.py]
left:
  No two fields of a valid file have the same name.:
    - 'chl/_volume.py: named_scales: while name in named: -> name += "_2"'
  A factor of 0 is an error.:
    - 'chl/_volume.py: packing_of: if not scale.field_factor or not scale.data_factor: -> return None'
  The source lists no other type of pulse.:
    - 'chl/_volume.py: _pulses: if processor and processor.pulse_type in PULSE_WIDTHS: -> if not processor or not 0 < processor.prt < math.inf:'
  A valid file gives a radar with a wavelength, a processor with a PRT and a scan segment of a known type before its first ray.:
    - 'chl/_stretches.py: ranges_of: if (processor := settings.get(records.ProcessorInfo)) is None: -> return math.nan, math.nan'
    - 'chl/_volume.py: read_volume: if radar and 0 < radar.wavelength < math.inf: -> scan = _stated(first.get(records.ScanSegment), formulas.SCAN_SEGMENT_MEANS)'
    - 'chl/_volume.py: mode_of: if segment is None or segment.scan_type not in enums.SCAN_TYPE_MEANS: -> turned = np.nansum(np.abs((np.diff(azimuth) + 180) % 360 - 180))'
    - 'chl/_volume.py: _metadata: if segment := settings.get(records.ScanSegment): -> if processor := settings.get(records.ProcessorInfo):'
    - 'chl/_volume.py: _metadata: if processor := settings.get(records.ProcessorInfo): -> each, lengths = [_pulses(own.settings) for own in stretches], [len(s.rays) for s in stretches]'
    - 'chl/_volume.py: _pulses: if not processor or not 0 < processor.prt < math.inf: -> return found'
    - 'chl/_volume.py: _pulses: if radar and 0 < radar.wavelength < math.inf: -> return found'
