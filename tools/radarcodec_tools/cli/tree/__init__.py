"""The commands' view of the HDF5 and netCDF formats."""
