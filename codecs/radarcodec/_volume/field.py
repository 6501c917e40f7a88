"""One quantity of one sweep: as a file holds it, or as made from an array."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec._volume.encoding import UNEXPLAINED, DoesNotFitError, Masks, encoded, gate_array
from radarcodec._volume.showing import field_table
from radarcodec.runtime.display import as_html
from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec.runtime.packing import Packing as StoredPacking

if TYPE_CHECKING:
    from radarcodec._volume.quantities import Identity

READ_ONLY = (
    "its codes are read-only, as when the file was opened from bytes or its records were changed; "
    "use set_values and then doc.update, or edit the arrays in doc.root"
)


@dataclass(frozen=True, kw_only=True)
class Packing:
    """How a field's `raw` gives its values: code * gain + offset, unless the code is special."""

    gain: float = 1.0
    offset: float = 0.0
    special: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    """The codes that stand for no value, by reason."""
    unsigned: bool = False
    """Signed codes stand for the unsigned ones with the same bits, as with netCDF's _Unsigned."""


class Field(ABC):
    """One quantity of one sweep. Arrays are shaped (rays, gates) and read when first asked for."""

    name: str
    """The field's key: the file's own name for it."""
    quantity: str | None
    """The ODIM name of what it measures."""
    units: str | None
    _identity: Identity | None = None
    """The evidence for `quantity`, in formats that leave it to be worked out."""
    _is_unsaved = False
    """Its values were set, but only in memory."""

    @staticmethod
    def from_values(
        name: str,
        values: ArrayLike,
        *,
        range: ArrayLike,
        quantity: str | None = None,
        units: str | None = None,
        missing: Mapping[str, ArrayLike] | None = None,
        classes: Mapping[int, str] | None = None,
    ) -> Field:
        """A field from a copy of an array (rays, gates), which is empty where NaN or masked.

        `range` is metres to the gate centres. Without `quantity`, the name and units decide it.
        `missing` has a mask for each reason why gates are empty, as `missing()` gives them.
        `classes` names the codes of a classification.
        """
        if not isinstance(name, str) or not name:
            raise TypeError(f"the first argument is the field's name, not {type(name).__name__}")
        array = gate_array(name, values)
        is_whole = np.ma.asarray(values).dtype.kind in "biu" or classes is not None
        reasons = {
            reason: gate_array(f"{name}: missing[{reason!r}]", mask, array.shape) > 0
            for reason, mask in (missing or {}).items()
        }
        if reasons:
            array = gate_array(name, np.ma.array(array, mask=np.any([*reasons.values()], axis=0)))
        details: dict[str, Any] = {}
        if classes:
            words = ("_".join(str(word).split()) or "_" for word in classes.values())
            details = {"flag_values": np.array([*classes]), "flag_meanings": " ".join(words)}
        is_mask = np.ma.asarray(values).dtype.kind == "b"
        if not (is_mask or classes) or quantity or name in ("CLASS", "QIND"):
            quantity, units = _identified(name, quantity, units)
        made = MemoryField(
            name,
            array,
            _centres_for(name, range, array.shape),
            quantity=quantity,
            units="1" if is_mask and units is None else units,
            reasons=reasons,
            details=details,
        )
        if is_whole and (is_mask or classes or array.dtype.kind == "f" or array.itemsize > 4):
            made._codes = _whole(array, made)
        return made

    @property
    @abstractmethod
    def range(self) -> NDArray[np.float64]:
        """Metres to the gate centres: (gates,), or (rays, gates) if the rays differ in them."""

    @property
    @abstractmethod
    def raw(self) -> NDArray[Any]:
        """The stored codes. Writable only when writing to it edits the document."""

    @property
    def shape(self) -> tuple[int, ...]:
        """(rays, gates)."""
        return self.raw.shape[:2]

    @property
    def packing(self) -> Packing | None:
        """None unless one linear rule turns all of `raw` into `values()`: it may vary by ray."""
        return None

    @property
    def _dtypes(self) -> tuple[np.dtype[Any], np.dtype[Any]]:
        """The types of `raw`, in native order, and of `values()`. Formats know them unread."""
        return self.raw.dtype.newbyteorder("="), self.values().dtype

    @abstractmethod
    def values(self) -> NDArray[Any]:
        """A new array of physical values, NaN where there is none."""

    @abstractmethod
    def missing(self) -> dict[str, NDArray[np.bool_]]:
        """Why gates have no value: one mask for each reason that the format can give.

        `below_threshold`, `range_folded` and `not_scanned` mean the same in every format.
        """

    @cached_property
    def quality(self) -> tuple[str, ...]:
        """The keys of the sweep's fields that qualify this one."""
        return ()

    def flags(self) -> dict[str, NDArray[np.bool_]]:
        """A mask for each flag value or bit that the file declares, by its meaning."""
        return {}

    @property
    def legend(self) -> list[tuple[Any, ...]] | None:
        """The rows of the file's table of classes, if it has one."""
        return None

    def set_raw(self, codes: ArrayLike) -> None:
        """Write codes into the document, also where `raw` is a padded copy."""
        if not self.raw.flags.writeable:
            raise RadarCodecError(READ_ONLY, path=self.name)
        self.raw[...] = fitted_codes(self, codes)

    def set_values(self, values: ArrayLike) -> None:
        """Write values into the document, each as the nearest code of the field's own packing.

        A gate that is NaN or masked becomes empty, and keeps its reason if it was empty already.
        """
        array = gate_array(self.name, values, self.shape)
        if not np.ndim(values) and (padding := self._padding()) is not None:
            array = np.where(padding, np.nan, array)
        try:
            self._take_codes(self._codes_for(array, {}))
        except DoesNotFitError as error:
            advice = "to store it in another packing, put a Field.from_values in its place"
            raise RadarCodecError(f"{error.problem}; {advice}", path=self.name) from None

    def _take_codes(self, codes: NDArray[Any]) -> None:
        self.set_raw(codes)

    def _values_of(self, codes: NDArray[Any]) -> NDArray[Any]:
        """What it would hold with these codes."""
        return codes if (rule := self.packing) is None else _as_stored(rule).values(codes)

    def _shows_the_same_bytes(self, other: Field) -> bool:
        """True only if that is certain without reading either."""
        return self is other

    def _codes_for(self, values: NDArray[Any], reasons: Masks) -> NDArray[Any]:
        """A gate keeps its very code unless its value changes, or `reasons` gives it another."""
        own, codes = self.values(), np.array(self._stored())
        kept = (own == values) | (np.isnan(own) & np.isnan(values))
        if reasons:
            before = self.missing()
            for reason in reasons.keys() & before.keys() - {UNEXPLAINED}:
                kept &= ~reasons[reason] | before[reason]
        if not kept.all():
            wanted = {reason: mask[~kept] for reason, mask in reasons.items()}
            codes[~kept] = self._encoded(values[~kept], wanted, ~kept)
        return codes

    def _encoded(
        self, values: NDArray[Any], reasons: Masks, gates: NDArray[np.bool_]
    ) -> NDArray[Any]:
        """The codes for the values of these gates. One without a `packing` has its own way."""
        if (packing := self.packing) is None:
            raise DoesNotFitError("it has no one rule from values to codes", path=self.name)
        return encoded(self.name, values, reasons, _as_stored(packing), self._dtypes[0])

    def __setattr__(self, name: str, value: object) -> None:
        # `field.raw += 1` assigns the array that it has just changed.
        if name == "range" or (name == "raw" and value is not self.raw):
            raise AttributeError(
                f"{name} cannot be replaced; use set_values, set_raw or Field.from_values"
            )
        if name != "raw":
            super().__setattr__(name, value)

    def _stored(self) -> NDArray[Any]:
        """`raw` to look at, which the document need not keep in memory."""
        return self.raw

    def _padding(self) -> NDArray[np.bool_] | None:
        """The gates that only fill `raw` out, where their code does not tell them from others."""
        return None

    def _details(self) -> dict[str, Any]:
        """What else the file says of it, as CfRadial's attributes, for a conversion to carry."""
        return {}

    def __repr__(self) -> str:
        return f"<Field {self.name} {self.shape} {self.units or ''}".rstrip() + ">"

    def _repr_html_(self) -> str:
        return as_html(f"Field {self.name}", [field_table({self.name: self})])


def fitted_codes(field: Field, codes: ArrayLike) -> NDArray[Any]:
    """The codes in the shape and type of the field's own, if that changes none of them."""
    given, raw = np.asarray(codes), field.raw
    if given.dtype.kind not in "iuf" or given.shape not in (raw.shape, ()):
        found = f"{given.dtype.name}{list(given.shape)}"
        raise RadarCodecError(
            path=field.name, expected=f"codes shaped {list(raw.shape)}", found=found
        )
    with np.errstate(all="ignore"):
        fitted = given.astype(raw.dtype)
    if raw.dtype.kind != "f" and (lost := fitted != given).any():
        expected = f"codes that fit {raw.dtype.name}"
        raise RadarCodecError(path=field.name, expected=expected, found=str(given[lost].flat[0]))
    return np.broadcast_to(fitted, raw.shape)


class MemoryField(Field):
    """A field that belongs to no file. Without `rule`, its codes are its values."""

    def __init__(
        self,
        name: str,
        codes: NDArray[Any],
        centres: NDArray[np.float64],
        *,
        quantity: str | None,
        units: str | None,
        rule: Packing | None = None,
        reasons: Masks | None = None,
        details: Mapping[str, Any] | None = None,
    ) -> None:
        self.name, self.quantity, self.units = name, quantity, units
        self._codes, self._centres, self._rule = codes, centres, rule
        self._reasons, self._described = dict(reasons or {}), dict(details or {})

    @classmethod
    def copy_of(
        cls, source: Field, rays: Any = slice(None), gates: Any = slice(None)
    ) -> MemoryField:
        """These rays and gates of any field, which then no longer depend on its file."""

        def part(array: NDArray[Any]) -> NDArray[Any]:
            return np.array(array[rays][:, gates], array.dtype.newbyteorder("="))

        rule, centres = source.packing, np.asarray(source.range, np.float64)
        rule = None if source._padding() is not None else rule
        made = cls(
            source.name,
            part(source.values() if rule is None else source._stored()),
            part(centres) if centres.ndim == 2 else centres[gates],
            quantity=source.quantity,
            units=source.units,
            rule=rule,
            reasons={} if rule else {why: part(own) for why, own in source.missing().items()},
            details=source._details(),
        )
        made._identity, made.quality = source._identity, source.quality
        return made

    @property
    def range(self) -> NDArray[np.float64]:
        return self._centres

    @property
    def raw(self) -> NDArray[Any]:
        return self._codes

    @property
    def packing(self) -> Packing | None:
        is_whole = self._codes.dtype.kind in "iu"
        return self._rule or (Packing() if is_whole else None)

    def values(self) -> NDArray[Any]:
        rule = self.packing
        return self._codes.copy() if rule is None else _as_stored(rule).values(self._codes)

    def missing(self) -> dict[str, NDArray[np.bool_]]:
        if (rule := self.packing) is not None:
            return _as_stored(rule).missing(self._codes)
        rest, found = np.isnan(self._codes), {}
        for reason, mask in self._reasons.items():
            found[reason], rest = mask & rest, rest & ~mask
        return found | {UNEXPLAINED: found.get(UNEXPLAINED, False) | rest}

    def set_values(self, values: ArrayLike) -> None:
        if self._rule is not None:
            super().set_values(values)
        else:
            self._codes = gate_array(self.name, values, self.shape)
        self._is_unsaved = True

    @property
    def legend(self) -> list[tuple[Any, ...]] | None:
        meanings = str(self._described.get("flag_meanings", "")).split()
        codes = np.ravel(self._described.get("flag_values", ())).tolist()
        return list(zip(meanings, codes, strict=False)) or None

    def flags(self) -> dict[str, NDArray[np.bool_]]:
        return {meaning: self._codes == code for meaning, code in self.legend or ()}

    def _details(self) -> dict[str, Any]:
        return self._described


def _as_stored(packing: Packing) -> StoredPacking:
    return StoredPacking(packing.gain, packing.offset, packing.special, packing.unsigned)


def _whole(values: NDArray[Any], made: MemoryField) -> NDArray[Any]:
    """Class codes in the smallest type that has a spare one, which `made` learns of."""
    known = values[~np.isnan(values)]
    if (known % 1 != 0).any() or np.abs(known).max(initial=0) >= 2**31 - 1:
        raise RadarCodecError(path=made.name, expected="whole numbers as classes", found="others")
    listed = np.append(known, made._described.get("flag_values", 0))
    reasons = [*made._reasons, *[UNEXPLAINED] * (UNEXPLAINED not in made._reasons)]
    dtype = next(
        np.dtype(kind)
        for kind in ("u1", "i2", "i4", "i8")
        if np.iinfo(kind).min <= listed.min() and listed.max() <= np.iinfo(kind).max - len(reasons)
    )
    special = {why: (np.iinfo(dtype).max - place,) for place, why in enumerate(reversed(reasons))}
    made._rule = Packing(special=special)
    return encoded(made.name, values, made._reasons, _as_stored(made._rule), dtype)


def _centres_for(name: str, given: ArrayLike, shape: tuple[int, ...]) -> NDArray[np.float64]:
    centres = np.array(given, np.float64)
    if centres.shape not in (shape, shape[1:]):
        advice = "transpose the values with .T" if centres.shape == shape[:1] else ""
        expected = f"a range in metres for each of the {shape[1]} gates"
        found = f"the shape {centres.shape}"
        raise RadarCodecError(advice, path=name, expected=expected, found=found)
    if not np.isfinite(centres).all() or (np.diff(centres) <= 0).any():
        raise RadarCodecError("its ranges must be finite, and increase", path=name)
    return centres


def _identified(name: str, quantity: str | None, units: str | None) -> tuple[Any, Any]:
    """The quantity and units, each from the other or from the name where it is not given."""
    # Loaded late, because reading a binary format needs neither table.
    from radarcodec._volume.quantities import identify, unit_factor
    from radarcodec_generated.quantities import QUANTITIES

    if quantity is not None and quantity not in QUANTITIES:
        problem = f"ODIM has no quantity {quantity!r}, so leave it out or correct it"
        raise RadarCodecError(f"{problem}; {suggest(quantity, QUANTITIES)}", path=name)
    row = QUANTITIES[quantity] if quantity else identify(name, {"units": units}).row
    if unit_factor(units, row) is None:
        expected = f"{row.units} or the like for {quantity}"
        raise RadarCodecError(path=name, expected=expected, found=repr(units))
    return row.odim, row.units if units is None else units
