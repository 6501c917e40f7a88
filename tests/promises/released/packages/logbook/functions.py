# Generated from the logbook spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""The functions that the layout's expressions share."""

from __future__ import annotations

from typing import Any

from radarcodec.runtime.binary.scope import Scope


def twice(s: Scope, x: Any) -> Any:
    return 2 * x
