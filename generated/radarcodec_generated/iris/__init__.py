# Generated from the iris spec by `radarcodec generate`. Do not edit.
"""Sigmet IRIS RAW products. One volume scan as Vaisala's IRIS software archives it, in records of
6144 bytes. Two records of headers come first. Each sweep then fills records of its own with run-
length coded rays.
"""
