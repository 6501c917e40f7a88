formats: [wsr98d]
readers: [formats/wsr98d/_volume.py, formats/wsr98d/_prfs.py]
left:
  It runs once, when the module is imported.:
    - "wsr98d/_volume.py: _moment_names"
  The layout of LZO radials is not documented, so none can be made, and their fields are refused.:
    - "wsr98d/_volume.py: read_volume: if compressed is not None and compressed[rays].any(): -> first = int(rays[compressed[rays]][0])"
    - "wsr98d/_volume.py: _Compressed.__init__"
    - "wsr98d/_volume.py: _Compressed._refusal"
    - "wsr98d/_volume.py: _Compressed.__getitem__"
    - "wsr98d/_volume.py: _Compressed.__iter__"
    - "wsr98d/_volume.py: _Compressed.__len__"
  A radial's cut number that names no cut block is an error.:
    - "wsr98d/_volume.py: read_volume: if cut is None: -> continue"
    - "wsr98d/_volume.py: _cut_of: if 1 <= number <= len(cuts): -> if len(cuts) == sweeps == 1:"
    - "wsr98d/_volume.py: _fields: if cut is None: -> continue"
  A valid file states the times of its task and radials, and they lie within a day.:
    - "wsr98d/_volume.py: read_volume: if start is not None: -> elif root.task.start_time:"
    - "wsr98d/_volume.py: known_times: if unknown == len(times): -> return times, start, unknown"
    - "wsr98d/_volume.py: known_times: if max(ends) - min(ends) < _DAY: -> moment = sweep_moment(times, start)"
  A polarisation that the standard does not list is an error.:
    - "wsr98d/_volume.py: _sweep_metadata: if root.task.polarization in POLARIZATION_MEANS: -> modes = {NATIVE + name: getattr(cut, name) for name in CUT_MODES}"
