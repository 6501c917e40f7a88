"""The vocabulary for HDF5 and netCDF layouts: from YAML to a `Schema`."""
