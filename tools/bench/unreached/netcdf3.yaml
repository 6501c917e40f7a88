# The whole reader is generated, so this judges its values, and no branch of it is written by hand.
formats: [netcdf3]
readers: [formats/netcdf3/_format.py]
left:
  These describe, validate or mend a file, and play no part in reading it.:
    - "netcdf3/_format.py: Netcdf3Document._summary"
    - "netcdf3/_format.py: Netcdf3Document._mends"
    - "netcdf3/_format.py: Netcdf3Document._further_findings"
    - "netcdf3/_format.py: Netcdf3Document._further_findings.grows"
  A plain netCDF file has no sweeps, so this only refuses.:
    - "netcdf3/_format.py: _read_volume"
