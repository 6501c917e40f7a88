"""Files that are trees of groups, arrays and attributes: HDF5 and netCDF."""
