# Generated from the netcdf3 spec by `radarcodec generate`. Do not edit.
"""netCDF classic. CDF-1, CDF-2 and CDF-5. A header lists dimensions, attributes and variables. The
data of the fixed variables follow, and then records, each with one slab of every record variable.
"""
