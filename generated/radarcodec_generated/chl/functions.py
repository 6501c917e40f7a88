# Generated from the chl spec by `radarcodec generate`. Do not edit.
"""The functions that the layout's expressions share."""
