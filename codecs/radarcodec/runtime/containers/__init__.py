"""HDF5 and netCDF files as groups, arrays and attributes, whatever their standard."""
