"""The versions of the spec that code must tell apart."""

FIRST = "2.0"
NCAR = "2.1"
FM301 = "FM301"
WMO_PREFIX = "wmo__"
"""FM 301 keeps the attributes that begin so for itself."""
