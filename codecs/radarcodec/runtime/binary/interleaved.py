"""The item of an array whose columns differ in type. numpy calls such an array structured."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np

from radarcodec.runtime.binary.scope import Expression, Scope

MOST_COLUMNS = 4096


@dataclass(frozen=True)
class Interleaved:
    """Either the `named` columns, or one for each of the `keys`, of the type of its case."""

    named: Mapping[str, str] = field(default_factory=dict)
    keys: Expression | None = None
    cases: Mapping[int, str] = field(default_factory=dict)

    def choose(self, scope: Scope) -> np.dtype[np.void]:
        if self.keys is None:
            return _structured(tuple(self.named.items()))
        keys = self.keys(scope)
        if len(keys) > MOST_COLUMNS:
            raise scope.io.fault(f"at most {MOST_COLUMNS} columns", str(len(keys)))
        try:
            return numbered(tuple(map(self.cases.__getitem__, keys)))
        except KeyError as error:
            known = ", ".join(map(str, self.cases))
            expected = f"a column's type to be one of {known}"
            raise scope.io.fault(expected, str(error.args[0])) from None


@lru_cache(maxsize=64)
def numbered(codes: tuple[str, ...]) -> np.dtype[Any]:
    return np.dtype([(f"c{at}", code) for at, code in enumerate(codes)])


@lru_cache(maxsize=64)
def _structured(columns: tuple[tuple[str, str], ...]) -> np.dtype[Any]:
    return np.dtype(list(columns))
