"""Keeping what a user holds of a document in touch with it, when it takes on other bytes."""

from __future__ import annotations

import numpy as np

from radarcodec.runtime.binary.records import Record, fields_of


def overwritten(data: memoryview, old: bytes, new: bytes) -> bool:
    """Write the bytes that differ, if `data` is writable and holds `old`."""
    if data.readonly or not len(data) == len(old) == len(new) or not old.startswith(data):
        return False
    after = np.frombuffer(new, np.uint8)
    changed = np.frombuffer(old, np.uint8) != after
    np.asarray(data)[changed] = after[changed]
    return True


def refill(held: Record, fresh: Record) -> None:
    """`held`, and the single records in it, take the values of `fresh`."""
    for name, value in fields_of(fresh):
        if isinstance(value, Record) and type(inner := getattr(held, name)) is type(value):
            refill(inner, value)
        else:
            setattr(held, name, value)
