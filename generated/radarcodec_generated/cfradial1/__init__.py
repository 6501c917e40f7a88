# Generated from the cfradial1 spec by `radarcodec generate`. Do not edit.
"""CfRadial 1. Radar and lidar moments in netCDF, with the rays of all sweeps along one dimension.
Sections are those of version 1.5.
"""
