"""A volume as a Radar of Py-ART, and any Radar as a volume."""
