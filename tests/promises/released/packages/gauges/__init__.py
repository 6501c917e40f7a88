# Generated from the gauges spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""Rain gauges."""

from radarcodec.runtime import require_version as _require_version

_require_version(1, __name__)

_SPEC_NAME = "gauges"
_SPEC_KIND = "tree"
