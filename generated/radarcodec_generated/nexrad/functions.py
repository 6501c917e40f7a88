# Generated from the nexrad spec by `radarcodec generate`. Do not edit.
"""The functions that the layout's expressions share."""
