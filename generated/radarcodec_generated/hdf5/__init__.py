# Generated from the hdf5 spec by `radarcodec generate`. Do not edit.
"""HDF5. The container of ODIM_H5 and netCDF-4. A superblock leads to the header of the root group,
and all else is a structure at an address. Each group, array and named type has an object header,
which is a list of messages. B-trees index links, attributes and chunks, and heaps hold what varies
in size.
"""
