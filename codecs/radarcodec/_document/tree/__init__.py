"""Documents of tree specs: the groups and arrays of HDF5 and netCDF."""
