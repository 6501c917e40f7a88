"""Walking the structures of an HDF5 file. Every layout is in the hdf5 spec, and none is here."""
