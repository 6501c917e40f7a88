formats: [nexrad]
readers: [formats/nexrad/_volume/*.py]
left:
  Valid, but not made. The sweeps are counted before any is found out of place, and the records do not fit the pattern:
    - "nexrad/_volume/records.py: sweeps_in_records.count: if not 0 < number <= len(sizes): -> return None"
  A file of metadata alone has no sweeps.:
    - "nexrad/_volume/__init__.py: _volumes: if not len(radials_in(first)): -> return []"
  It serves editing.:
    - "nexrad/_volume/compressed_radials.py: uncompress"
  A real-time chunk has no volume header, and is no whole file.:
    - "nexrad/_volume/compressed_radials.py: plain_copy: if hasattr(root, \"header\"): -> source = replace("
  The standard requires a position, a pattern number from 1, and a header with a date and a time.:
    - "nexrad/_volume/settings.py: site_of: if not np.isfinite(latitude + longitude): -> return None, None, altitude"
    - "nexrad/_volume/settings.py: volume_metadata: if number > 0: -> if header and 0 < header.day < 1 << 16 and header.time < DAY:"
    - "nexrad/_volume/settings.py: volume_metadata: if header and 0 < header.day < 1 << 16 and header.time < DAY: -> return metadata"
