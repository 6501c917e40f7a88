# Generated from the odim spec by `radarcodec generate`. Do not edit.
"""ODIM_H5. The OPERA data information model for HDF5. Sections and tables are those of version
2.4.1. What differs in 2.0 to 2.3 rests on its release notes, on the text of 2.2 and on real files.
"""
