formats: [rainbow]
readers: [formats/rainbow/_volume.py, formats/rainbow/_scan.py, formats/rainbow/_rays.py, formats/rainbow/_xml.py]
left:
  These serve damaged files, and refuse a DTD.:
    - 'rainbow/_scan.py: Scan.readable: if "startangle" in own.ray_info and own.rays and has_gates == bool(own.raw_data): -> for own in self.slices:'
    - 'rainbow/_scan.py: Slice.faults: except RadarCodecError as error:'
    - 'rainbow/_xml.py: _refuse_dtd'
  These serve writing and editing.:
    - 'rainbow/_xml.py: Element.walk'
    - 'rainbow/_xml.py: escaped'
    - 'rainbow/_xml.py: written'
    - 'rainbow/_xml.py: Xml.commit'
    - 'rainbow/_xml.py: Xml._start_tag'
    - 'rainbow/_xml.py: Xml._end'
    - 'rainbow/_xml.py: Xml._lead'
    - 'rainbow/_xml.py: Xml.source'
    - 'rainbow/_xml.py: Xml.set_attribute'
    - 'rainbow/_xml.py: Xml.set_text'
    - 'rainbow/_xml.py: Xml.replace'
    - 'rainbow/_xml.py: Xml.remove'
    - 'rainbow/_xml.py: Xml.insert'
