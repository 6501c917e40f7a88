# Generated from the odim spec by `radarcodec generate`. Do not edit.
"""ODIM_H5. The OPERA data information model for HDF5. Each row follows the text of each version.
Sections and tables are numbered as in version 2.4.1.
"""
