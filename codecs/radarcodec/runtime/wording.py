"""Putting a file's values into the message of a finding."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

PLACEHOLDER = re.compile(r"\{(\w+)\}")


def filled(message: str, values: Mapping[str, Any], check: Any = False) -> str:
    """Where `check` is many conditions, of as many values the first that fails is shown."""
    failing = int(np.argmin(np.ravel(check)))

    def shown(found: re.Match[str]) -> str:
        if found[1] not in values:
            return found[0]
        many = np.ravel(values[found[1]])
        place = failing if many.size == np.size(check) else 0
        return _text(many[place]) if many.size else _text(None)

    return PLACEHOLDER.sub(shown, message)


def _text(value: Any) -> str:
    if not isinstance(value, float | np.floating):
        return "unknown" if value is None else str(value)
    return f"{value:.0f}" if 1e4 <= abs(value) < 1e7 else f"{value + 0:.4g}"


def impossible(value: float, unit: str, low: float, high: float) -> str:
    stated, most = (f"{number:.4g} {unit}".strip() for number in (value, high))
    return f"{stated} is physically impossible; it can only be from {low:.4g} to {most}"
