# Generated from the cfradial2 spec by `radarcodec generate`. Do not edit.
"""CfRadial 2. CfRadial with one netCDF-4 group for each sweep; the WMO publishes version 2.1 as FM
301. This spec rests on real files, on what xradar reads and writes, and on CfRadial 1.5, whose
sections it cites for all that the two share. It has not been checked against the text of either
standard.
"""
