# Generated from the chl spec by `radarcodec generate`. Do not edit.
"""CSU-CHILL archive files. The moment files that the CSU-CHILL radar has written since about 2006.
A file is a run of blocks, each with an identifier and a length. A block of settings holds until the
next of its kind.
"""
