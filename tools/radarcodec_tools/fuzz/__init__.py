"""Conforming and broken files from the specs, and running decoders on them. Private."""
