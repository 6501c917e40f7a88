"""What a decoder made of the conforming files that had each feature."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from radarcodec._scenes.features import Feature
from radarcodec_tools.fuzz.outcomes import ACCEPTED, REFUSED, WRONG_REFUSAL, WRONG_VALUES

RIGHT, MISREAD, CRASHED = "right", "misread", "crashed"
COLUMNS = (RIGHT, REFUSED, MISREAD, CRASHED)
_COLUMN_OF = {ACCEPTED: RIGHT, REFUSED: REFUSED, WRONG_REFUSAL: REFUSED, WRONG_VALUES: MISREAD}


class FeatureTable:
    """A file that passes counts for all its features, and one that fails only for its cause."""

    def __init__(self, features: Sequence[Feature]) -> None:
        self._features = features
        self._counts: dict[Feature, Counter[str]] = defaultdict(Counter)

    def count(self, features: Iterable[Feature], result: str) -> None:
        for feature in features:
            self._counts[feature][_COLUMN_OF.get(result, CRASHED)] += 1

    def rows(self) -> list[dict[str, Any]]:
        """Those with failures come last, where a terminal leaves them in sight."""
        rows: list[dict[str, Any]] = [
            {"feature": own.name, "when": own.words} | {c: self._counts[own][c] for c in COLUMNS}
            for own in self._features
        ]
        return sorted(rows, key=lambda row: any(row[column] for column in COLUMNS[1:]))
