"""What all kinds of path share in an edit: `+=` and `-=`, and the record of old and new values."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.errors import RadarCodecError

Edit = tuple[str, str]
"""What a user typed before and after the equals sign."""

_SECONDS = {"": 1, "ms": 1e-3, "s": 1, "min": 60, "h": 3600, "d": 86400}
_DURATION = re.compile(r"([-+]?(?:\d{1,10}\.?\d*|\.\d+)) *([a-z]*)")
_TIME = re.compile(r"\d{4}-\d\d-\d\d([T ])\d\d:\d\d:\d\d")
_MOST_PLACES = 20
_MOST_VALUES = 4


@dataclass
class Outcome:
    """The first places that one edit reached, each with its old and new value as text."""

    places: list[tuple[str, str, str]] = field(default_factory=list)
    more: int = 0

    def add(self, path: str, old: object, new: object) -> None:
        if len(self.places) == _MOST_PLACES:
            self.more += 1
            return
        start = _first_difference(old, new)
        self.places.append((path, _shown(old, start), _shown(new, start)))


def _first_difference(old: object, new: object) -> int:
    if not isinstance(old, np.ndarray) or not isinstance(new, np.ndarray):
        return 0
    if old.shape != new.shape or old.dtype.kind != new.dtype.kind or old.size <= _MOST_VALUES:
        return 0
    return int(np.argmax((old != new) & ((old == old) | (new == new))))


def _shown(value: Any, start: int = 0) -> str:
    if isinstance(value, np.ndarray) and value.dtype == "S1":
        value = value.tobytes().rstrip(b"\0").decode(errors="replace")
    if isinstance(value, np.ndarray) and value.ndim:
        end = start + _MOST_VALUES
        items = ["..."] * (start > 0) + [_shown(item) for item in value.flat[start:end]]
        return f"[{', '.join(items + ['...'] * (end < value.size))}]"
    value = value[()] if isinstance(value, np.ndarray) else value
    if isinstance(value, np.datetime64):
        return str(np.datetime_as_string(value, "ms", "UTC")).replace(".000", "")
    if isinstance(value, float | np.floating):
        is_short = isinstance(value, np.float32) or float(value) == _as_float32(value)
        return f"{value:.7g}" if is_short and abs(float(value)) < 1e7 else f"{value:.12g}"
    if isinstance(value, str):
        return repr(str(value))
    return "none" if value is None else value.hex() if isinstance(value, bytes) else str(value)


def _as_float32(value: Any) -> float:
    with np.errstate(over="ignore"):
        return float(np.float32(value))


def split_sign(path: str) -> tuple[str, int]:
    """The path itself; and 1 for `+=`, -1 for `-=` and 0 for `=`."""
    sign = {"+": 1, "-": -1}.get(path[-1:], 0)
    return path[:-1].rstrip() if sign else path, sign


def words_of(typed: str) -> list[str]:
    return typed.strip().removeprefix("[").removesuffix("]").replace(",", " ").split()


def numbers_for(shape: tuple[int, ...], typed: str) -> NDArray[Any]:
    """One number, or one for each item of an array of this shape."""
    try:
        words = words_of(typed)
        given = np.array([int(w) if re.fullmatch(r"[-+]?\d{1,18}", w) else float(w) for w in words])
    except ValueError:
        raise RadarCodecError(expected="a number such as 0.5", found=repr(typed)) from None
    count = int(np.prod(shape))
    if given.size not in (1, count):
        expected = "one number" + f", or {count}" * (count != 1)
        raise RadarCodecError(expected=expected, found=repr(typed))
    return given.reshape(() if given.size == 1 else shape)


def shifted(old: Any, sign: int, typed: str) -> Any:
    """Numbers, times or a time in text, plus or minus what was typed, and in their own type."""
    if old is None:
        raise RadarCodecError("it has no value to add to; give it one with =")
    if isinstance(old, str):
        return _shifted_text(old, sign, typed)
    array = np.asarray(old)
    if array.dtype.kind == "M":
        return array + sign * _duration(typed)
    if array.dtype.kind not in "iuf":
        raise RadarCodecError("only numbers and times can be added to")
    offset = sign * numbers_for(array.shape, typed)
    if not np.isfinite(offset).all():
        raise RadarCodecError(expected="a finite number to add", found=repr(typed))
    if array.dtype.kind == "f":
        with np.errstate(over="ignore"):
            new = np.asarray(array.astype(np.float64) + offset).astype(array.dtype)
        if (np.isinf(new) & ~np.isinf(array)).any():
            raise RadarCodecError(f"the result does not fit {array.dtype.name}")
    else:
        new = _whole_sum(array, offset, typed)
    return new if isinstance(old, np.ndarray | np.generic) else new.tolist()


def _whole_sum(array: NDArray[Any], offset: NDArray[Any], typed: str) -> NDArray[Any]:
    if (offset % 1 != 0).any() or (np.abs(offset) > 2**62).any():
        raise RadarCodecError(expected="a whole number, as it is stored", found=repr(typed))
    # numpy's own integers would wrap round.
    wide = np.int64 if array.itemsize < 8 else object
    new = np.asarray(array.astype(wide) + np.asarray(offset).astype(np.int64).astype(wide))
    limits = np.iinfo(array.dtype)
    if (outside := (new < limits.min) | (new > limits.max)).any():
        expected = f"a result that fits {array.dtype.name}"
        raise RadarCodecError(expected=expected, found=str(new[outside].flat[0]))
    return new.astype(array.dtype)


def _duration(typed: str) -> np.timedelta64:
    found = _DURATION.fullmatch(typed.strip())
    seconds = float(found[1]) * _SECONDS[found[2]] if found and found[2] in _SECONDS else np.inf
    if abs(seconds) > 1e10:
        expected = "seconds, or a duration such as 500ms, 90s, 5min, 8h or 1d"
        raise RadarCodecError(expected=expected, found=repr(typed))
    return np.timedelta64(round(seconds * 1e6), "us")


def _shifted_text(old: str, sign: int, typed: str) -> str:
    """The text keeps its form, and whatever stands around the time."""
    found = _TIME.search(old)
    if found is None:
        problem = f"{old!r} is neither a number nor a date with a time, so nothing can be added"
        raise RadarCodecError(f"{problem}; to move a file's times, use volume.time")
    shift: Any = _duration(typed).item()
    try:
        moment = datetime.fromisoformat(found[0]) + sign * shift
    except (ValueError, OverflowError) as error:
        raise RadarCodecError(f"{found[0]} cannot be moved: {error}") from None
    if moment.microsecond:
        raise RadarCodecError(expected="whole seconds", found=repr(typed))
    return f"{old[: found.start()]}{moment.isoformat(found[1])}{old[found.end() :]}"
