# Generated from the nexrad spec by `radarcodec generate`. Do not edit.
"""NEXRAD Level II. Base data of the WSR-88D and TDWR radars of the United States, also called
Archive II. A volume header is followed by messages, which lie either in the file itself or in
records of bzip2.
"""
