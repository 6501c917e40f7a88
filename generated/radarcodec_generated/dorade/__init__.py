# Generated from the dorade spec by `radarcodec generate`. Do not edit.
"""DORADE sweep files. NCAR's Doppler Radar Exchange format, as Solo and Radx write it. A file is a
run of blocks, each of which starts with four letters and its length. Descriptors come first, then
the rays, and last a table of where each ray lies.
"""
