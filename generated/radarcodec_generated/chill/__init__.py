# Generated from the chill spec by `radarcodec generate`. Do not edit.
"""CHILL radar tapes. Field tapes of the CHILL radar from 1986 on. A block holds one or more
records, each of which starts with two letters and its size in little-endian 16-bit words.
"""
