# Generated from the rainbow spec by `radarcodec generate`. Do not edit.
"""Rainbow 5 raw data. The volume, azimuth and elevation scans of Gematronik, Selex and Leonardo
radars. An XML header describes the scan. Numbered blobs follow, and the header says what each of
them holds.
"""
