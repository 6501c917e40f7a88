# Generated from the cfradial2 spec by `radarcodec generate`. Do not edit.
"""CfRadial 2. CfRadial with one netCDF-4 group for each sweep. It has three versions, none of which
is compatible with another: NCAR's 2.0 (2019-02-03) and 2.1 (2019-09-01), whose sections agree, and
the WMO's profile FM 301-2022, here FM301. The texts of 2.1 and FM 301 that this spec follows are
drafts. A section is one of 2.0 and 2.1; a table 301-n, and whatever is named WMO-CF, is of FM 301.
"""
