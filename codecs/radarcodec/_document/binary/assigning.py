"""Setting the fields at a path to a value as a user types it."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from enum import IntEnum
from typing import Any

import numpy as np

from radarcodec._document.binary.outline import rules_of
from radarcodec._document.binary.paths import Place, columns_of, resolve
from radarcodec._document.edits import Edit, Outcome, shifted, split_sign
from radarcodec.runtime.binary.checks import FieldRules, Rules
from radarcodec.runtime.binary.numbers import pack_number, unpack_number
from radarcodec.runtime.binary.records import Record, identical
from radarcodec.runtime.errors import RadarCodecError, suggest, within


def assign(
    root: Record, edits: Sequence[Edit], rules: Rules, build: Callable[[], object]
) -> list[Outcome]:
    """`build` recomputes lengths and counts, which shows whether an edit of one would last."""
    doubtful, outcomes = [], []
    for signed, typed in edits:
        path, sign = split_sign(signed)
        outcomes.append(outcome := Outcome())
        for place in resolve(root, path, rules):
            _refuse_what_is_no_value(place)
            own, old = rules_of(rules, place.record, place.field), place.value
            try:
                value = _sum(old, own, sign, typed) if sign else _value(place, own, typed)
            except RadarCodecError as error:
                raise within(error, place.path) from None
            outcome.add(place.path, old, value)
            place.put(value)
            if place.field in place.record._recomputed:
                doubtful.append((place, value))
    if doubtful:
        build()
    for place, value in doubtful:
        if not identical(place.value, value):
            problem = f"it follows from the content, which makes it {place.value}; it cannot be set"
            raise RadarCodecError(problem, path=place.path)
    return outcomes


def _refuse_what_is_no_value(place: Place) -> None:
    for packed, companion in place.record._companions.items():
        if place.field == companion:
            problem = f"it only keeps how {packed} is stored, so it cannot be set; set {packed}"
            raise RadarCodecError(f"{problem} or a part of it", path=place.path)
    if columns := columns_of(place.value):
        problem = f"name one of its columns, such as {place.path}.{columns[0]}"
        raise RadarCodecError(problem, path=place.path)


def _sum(old: Any, rules: FieldRules, sign: int, typed: str) -> Any:
    if isinstance(old, np.ndarray | np.generic) or old is None:
        return shifted(old, sign, typed)
    if rules.kind == "int":
        return old + sign * _integer(typed)
    if rules.kind not in ("float", "text"):
        raise RadarCodecError("only numbers and times can be added to")
    return shifted(float(old) if rules.kind == "float" else old, sign, typed)


def _value(place: Place, rules: FieldRules, typed: str) -> Any:
    if isinstance(place.holder, np.void):
        return _element(place.value.dtype, typed)
    if (
        isinstance(place.holder, np.ndarray)
        and place.holder.ndim == 1
        and not columns_of(place.holder)
    ):
        return _element(place.holder.dtype, typed)
    if isinstance(place.holder, np.ndarray) or rules.kind == "array":
        return _array(place, typed)
    if rules.kind == "text":
        return typed
    if rules.kind == "bytes":
        try:
            return bytes.fromhex(typed.removeprefix("0x"))
        except ValueError:
            raise RadarCodecError(
                expected="bytes in hex, such as 00ff", found=repr(typed)
            ) from None
    if rules.kind == "float":
        return _float(typed)
    if rules.kind != "int":
        raise RadarCodecError(f"a whole {rules.kind} cannot be set; name a field inside it")
    if typed.strip()[:1].isalpha() and rules.enum is not None:
        return _member(rules.enum, typed)
    if typed.strip()[:1].isalpha() and rules.bits is not None:
        return sum({1 << _member(rules.bits, name) for name in re.split("[|,]", typed)})
    return _integer(typed)


def _member(enum: type[IntEnum], typed: str) -> int:
    names = {member.name.lower(): member.value for member in enum}
    if typed.strip().lower() not in names:
        raise RadarCodecError(f"unknown name {typed!r}; {suggest(typed, names)}")
    return names[typed.strip().lower()]


def _integer(typed: str) -> int:
    try:
        return int(typed, 16 if "0x" in typed.lower() else 10)
    except ValueError:
        raise RadarCodecError(
            expected="a whole number, as it is stored", found=repr(typed)
        ) from None


def _float(typed: str) -> float:
    try:
        value = float(typed)
    except ValueError:
        raise RadarCodecError(expected="a number such as 0.5", found=repr(typed)) from None
    if np.isinf(value) and "inf" not in typed.lower():
        raise RadarCodecError(expected="a number that fits a float", found=typed)
    return value


def _element(dtype: np.dtype[Any], typed: str) -> Any:
    if dtype.kind == "S":
        if len(typed.encode()) > 1:
            raise RadarCodecError(expected="one character", found=repr(typed))
        return typed.encode()
    code = "<" + dtype.str[1:]
    return unpack_number(
        code, pack_number(code, _float(typed) if dtype.kind == "f" else _integer(typed))
    )


def _array(place: Place, typed: str) -> Any:
    old = place.value
    is_row = isinstance(place.holder, np.ndarray)
    if old is None:
        raise RadarCodecError("this array is absent; add it in Python, or in a JSON dump")
    if not isinstance(old, np.ndarray) or old.ndim > 1:
        raise RadarCodecError("pick one row of this array with [0], or each with [*]")
    if old.dtype.kind == "S":
        content = typed.encode("utf-8", "surrogateescape")
        new = np.frombuffer(bytearray(content.ljust(old.size if is_row else 0, b"\0")), "S1")
    else:
        items = [item for item in re.split(r"[\s,]+", typed.strip("[] ")) if item]
        new = np.array([_element(old.dtype, item) for item in items], old.dtype)
    if (is_row or old.ndim == 0) and new.size != old.size:
        raise RadarCodecError(expected=f"{old.size} values", found=str(new.size))
    return new.reshape(()) if old.ndim == 0 else new
