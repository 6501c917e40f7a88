# Generated from the cinrad spec by `radarcodec generate`. Do not edit.
"""CINRAD SA, SB and CB base data. What China's WSR-98D radars wrote before the standard format: a
run of radials of one size, with no header for the file. So it names neither the radar nor its
position. A radial is laid out like message 1 of NEXRAD Level II, but little-endian.
"""
