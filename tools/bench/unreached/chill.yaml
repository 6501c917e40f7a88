formats: [chill]
readers: [formats/chill/_volume.py, formats/chill/_housekeeping.py]
left:
  They serve the caller's options.:
    - "chill/_volume.py: Options.__post_init__: if (value := getattr(self, name)) is not None: -> check_option(name, value, low, high)"
    - "chill/_volume.py: _power_decoder: if calibration is None: -> table = np.array(calibration, np.float32)"
  The rays of one valid volume have times that lie within a day.:
    - 'chill/_housekeeping.py: Housekeeping.__init__: if self.time.size and not np.ptp(self.time) < np.timedelta64(1, "D"): -> self._drop_placeholders()'
    - "chill/_housekeeping.py: Housekeeping._drop_placeholders"
  The guide puts a CU record at the start of every sweep.:
    - "chill/_volume.py: Tape.volumes: if header is not None: -> general = Settings(metadata)"
