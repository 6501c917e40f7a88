formats: [iris]
readers: [formats/iris/_volume.py, formats/iris/_settings.py, formats/iris/_types.py]
left:
  These serve editing and validation.:
    - 'iris/_settings.py: time_record'
    - 'iris/_types.py: bits_of'
    - 'iris/_types.py: types_in'
    - 'iris/_types.py: set_types'
  These salvage a damaged sweep.:
    - 'iris/_volume.py: _Rays.__init__: if len(self._coded) != stated: -> self.tables = self._coded.inside("content", slice(self._in_step()))'
    - 'iris/_volume.py: _Rays._in_step'
  A valid file has a date and a time that can be.:
    - 'iris/_settings.py: volume_settings: if not np.isnat(start): -> mask = root.ingest.task.processor.data_types'
    - 'iris/_settings.py: utc: if time.year not in _YEARS or not 0 <= time.seconds <= 86_400: -> return np.datetime64("NaT", "us")'
    - 'iris/_settings.py: utc: except ValueError:'
