# Generated from the logbook spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""A logbook of rays."""

from radarcodec.runtime import require_version as _require_version

_require_version(1, __name__)

_SPEC_NAME = "logbook"
_SPEC_KIND = "binary"
