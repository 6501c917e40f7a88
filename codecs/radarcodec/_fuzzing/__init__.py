"""Conforming and broken files, behind `radarcodec.strategies` and `radarcodec fuzz`."""
