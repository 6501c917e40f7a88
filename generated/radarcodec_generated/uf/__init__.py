# Generated from the uf spec by `radarcodec generate`. Do not edit.
"""Universal Format. The common Doppler radar exchange format of 1980. A record holds one ray, or
part of one, in 16-bit words. Pointers count words from 1 at the start of the record.
"""
