"""A field whose reasons for having no value are in a variable beside it.

Other readers mask one code only, and xarray cannot save a variable that names several. So all
empty gates are written as the fill value, and the flags of FIELD_why_empty say why each is empty.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec import _volume
from radarcodec._volume.field import fitted_codes
from radarcodec._volume.quantities import REASONS_ATTRIBUTE
from radarcodec.formats._cfradial.variables import flag_table, words_of
from radarcodec.formats._cfradial.volume.fields import CfField, Meaning
from radarcodec.runtime.caching import cached_property

WHY_EMPTY = "_why_empty"


def explanations(meanings: Mapping[str, Meaning]) -> dict[str, str]:
    """For each field that has one, the name of the variable that explains its empty gates."""
    # By their names first, so that listing the fields of other files reads no attributes.
    flagged = {name: meanings[name].variable for name in meanings if name.endswith(WHY_EMPTY)}
    return {
        name: other
        for name, meaning in (meanings.items() if flagged else ())
        for other in words_of(meaning.variable, REASONS_ATTRIBUTE)
        if other in flagged
        and other != name
        and flagged[other].dimensions == meaning.variable.dimensions
    }


class Loans(list["ExplainedField"]):
    """A document's fields whose `raw` is a copy that may have been edited."""

    def settle(self) -> None:
        for field in self:
            field._store_edits()


class ExplainedField(CfField):
    """Its `raw` has each reason's own code, as the field had before it was written."""

    def __init__(self, *arguments: Any, why: CfField, loans: Loans) -> None:
        super().__init__(*arguments)
        self._why, self._loans = why, loans
        self._lent: tuple[NDArray[Any], NDArray[Any]] | None = None

    @cached_property
    def _flags(self) -> dict[str, float | None]:
        return {reason: flag for reason, _, flag in flag_table(self._why._variable)}

    @cached_property
    def _has_codes(self) -> bool:
        return all(self._packing.special.get(reason) for reason in ("missing", *self._flags))

    @property
    def packing(self) -> _volume.Packing | None:
        return super().packing if self._has_codes else None

    def _codes(self) -> NDArray[Any]:
        self._loans.settle()
        return super()._codes()

    def missing(self) -> dict[str, NDArray[np.bool_]]:
        masks = super().missing()
        for reason, flagged in self._why.flags().items():
            explained = masks["missing"] & flagged
            masks["missing"] = masks["missing"] & ~explained
            masks[reason] = masks.get(reason, False) | explained
        return masks

    def flags(self) -> dict[str, NDArray[np.bool_]]:
        found, masks = super().flags(), self.missing()
        return {name: masks[name] if name in self._flags else found[name] for name in found}

    def _stored(self) -> NDArray[Any]:
        codes = np.array(self._codes())
        if self._has_codes:
            is_fill, why = self._packing.missing(codes)["missing"], self._why._codes()
            for reason, flag in self._flags.items():
                codes[is_fill & (why == flag)] = self._packing.special[reason][0]
        return codes

    @property
    def raw(self) -> NDArray[Any]:
        if not self._has_codes:
            return super().raw
        codes = self._stored()
        if not super().raw.flags.writeable:
            codes.flags.writeable = False
            return codes
        if self._lent is None:
            self._lent = (codes, codes.copy())
            self._loans.append(self)
        for array in self._lent:
            array[...] = codes
        return self._lent[0]

    def _store_edits(self) -> None:
        assert self._lent is not None
        codes, before = self._lent
        edited = (codes != before) & ((codes == codes) | (before == before))
        if not edited.any():
            return
        before[...] = codes
        self._store(codes, edited)

    def set_raw(self, codes: ArrayLike) -> None:
        given, before = fitted_codes(self, codes), self._stored()
        self._store(given, (given != before) & ((given == given) | (before == before)))
        for array in self._lent or ():
            array[...] = given

    def _store(self, codes: NDArray[Any], edited: NDArray[np.bool_]) -> None:
        stored, why = np.array(super()._codes()), np.array(self._why._codes())
        special = self._packing.special
        stored[edited], why[edited] = codes[edited], 0
        for reason, flag in self._flags.items() if self._has_codes else ():
            empty = edited & np.isin(codes, special[reason])
            stored[empty], why[empty] = special["missing"][0], flag
        self._put(stored)
        self._why._put(why)
