# Generated from the rainbow spec by `radarcodec generate`. Do not edit.
"""The functions that the layout's expressions share."""
