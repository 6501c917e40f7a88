"""The fields of a sample: its moments, and fields of classes and flags (section 4.10)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._scenes.expected import shortened
from radarcodec._scenes.sweeps import SPANS, Coded, SceneSweep
from radarcodec.formats._cfradial.sample.codes import coded, coding_of
from radarcodec.formats._cfradial.sample.making import Items, Making
from radarcodec.formats._cfradial.sample.rays import Rays, ranges_of
from radarcodec_generated.quantities import QUANTITIES

SPECTRA, SPECTRUM_INDEX = 5, "spectrum_index"
_SHORT_NAMES = {"DBZH": "DBZ", "VRADH": "VEL", "WRADH": "WIDTH"}


@dataclass
class FieldMaker:
    """For the `parts` that share their variables. `group` counts such sets in the file."""

    making: Making
    parts: Sequence[Rays]
    is_ragged: bool = False
    group: int = 0

    def fields(self) -> dict[str, Any]:
        making, has = self.making, self.making.scene.has
        quantities = dict.fromkeys(own for part in self.parts for own in part.sweep.quantities)
        fields = {self._name(quantity): self._moment(quantity) for quantity in quantities}
        first = next(iter(fields))
        if making.allows("field", "is_discrete") and has("classes", "fields hold classes or flags"):
            fields["PID"] = self._classes()
            if making.allows("field", "is_quality_field"):
                fields["qc_flag"] = self._quality(first)
        return fields

    def spectrum_index(self) -> Any:
        attributes = _described("row_of_spectra", "row of the spectra")
        return self._counted(SPECTRUM_INDEX, "i4", SPECTRA, attributes)

    def _name(self, quantity: str) -> str:
        if self.making.version == "FM301":
            return quantity
        names = {
            "ODIM's": quantity,
            "CfRadial's": _SHORT_NAMES.get(quantity, quantity),
            "in words": QUANTITIES[quantity].long_name.replace(" ", "_"),
        }
        return self.making.scene.choose("naming of fields", names)

    def _moment(self, quantity: str) -> Any:
        making, row = self.making, QUANTITIES[quantity]
        coding, name = coding_of(making, quantity, self.group), self._name(quantity)
        attributes = {"long_name": row.long_name, "units": row.units, **coding.attributes}
        is_wmo = making.version == "FM301"
        if is_wmo:
            # The standard name then follows from the field's name.
            attributes["wmo__parameter_uri"] = f"https://example.org/{quantity}"
            attributes["wmo__parameter_name"] = row.long_name
        else:
            attributes["standard_name"] = row.standard_name
        is_detailed = making.scene.has("field-details", "fields state limits and sampling ratios")
        if is_detailed or is_wmo:
            limits = np.array(coding.valid or (-1e6, 1e6), coding.dtype)
            ends = {"valid_min": limits[0], "valid_max": limits[1]}
            attributes |= {"valid_range": limits} if is_wmo else ends
        if is_detailed:
            attributes["sampling_ratio"] = 0.5
        if is_detailed and quantity == "PHIDP" and making.allows("field", "field_folds"):
            low, high = SPANS[quantity]
            attributes |= {"field_folds": True, "fold_limit_lower": low, "fold_limit_upper": high}
        make = partial(coded, making, coding=coding)
        return self._field(name, make, coding.special["missing"], attributes, quantity)

    def _classes(self) -> Any:
        attributes = _described("radar_echo_classification", "kind of echo", "legend")
        attributes["is_discrete"] = True
        if self.making.allows("field", "flag_values"):
            attributes["flag_values"] = np.arange(3, dtype="i1")
            attributes["flag_meanings"] = ["rain", "snow", "hail"]
        return self._counted("PID", "i1", 3, attributes)

    def _quality(self, qualified: str) -> Any:
        attributes = _described("status_flag", "quality")
        attributes |= {"is_quality_field": True, "qualified_variables": [qualified]}
        if self.making.version == "draft":
            attributes["flag_values"] = np.arange(4, dtype="i1")
            attributes["flag_meanings"] = ["not_used", "good_data", "clutter", "interference"]
        else:
            attributes["flag_masks"] = np.array([1, 2], "i1")
            attributes["flag_meanings"] = ["clutter", "interference"]
        return self._counted("qc_flag", "i1", 4, attributes)

    def _counted(self, name: str, dtype: str, count: int, attributes: Items) -> Any:
        """A field of the numbers below `count`, with -1 for none."""

        def make(sweep: SceneSweep) -> Coded:
            steps = np.add.outer(2 * np.arange(sweep.rays), np.arange(sweep.gates)) + sweep.index
            codes = (steps % (count + 1) - 1).astype(dtype)
            return Coded(codes, np.where(codes < 0, np.nan, codes), {"missing": codes < 0})

        if self.making.version == "FM301":
            attributes["valid_range"] = np.array([0, count - 1], dtype)
            attributes["wmo__parameter_uri"] = f"https://example.org/{name}"
            attributes["wmo__parameter_name"] = name
        return self._field(name, make, -1, attributes | {"fill_value": np.dtype(dtype).type(-1)})

    def _field(
        self,
        name: str,
        make: Callable[[SceneSweep], Coded],
        fill: float,
        attributes: Items,
        quantity: str | None = None,
    ) -> Any:
        blocks = []
        for part in self.parts:
            sweep, own = part.sweep, make(part.sweep)
            measured = np.arange(sweep.gates) < part.counts[:, None]
            is_scanned = quantity is None or quantity in sweep.quantities
            if not (measured.all() and is_scanned):
                own = _emptied(own, ~(measured & is_scanned), fill)
            blocks.append(own.codes[measured] if self.is_ragged else own.codes)
            if not part.is_between:
                own = shortened(own, part.counts) if self.is_ragged else own
                ranges = ranges_of(self.making.scene, sweep)[: own.values.shape[1]]
                self.making.expected.field(sweep, name, own, ranges)
        codes = np.concatenate(blocks)
        return self.making.classes.Field(codes, **attributes)


def _described(standard_name: str, long_name: str, units: str = "1") -> Items:
    return {"standard_name": standard_name, "long_name": long_name, "units": units}


def _emptied(own: Coded, gates: NDArray[np.bool_], fill: float) -> Coded:
    codes = own.codes.copy()
    codes[gates] = fill
    reasons = {key: np.where(gates, key == "missing", mask) for key, mask in own.reasons.items()}
    return Coded(codes, np.where(gates, np.nan, own.values), reasons)


def spectra(making: Making, **attributes: Any) -> Any:
    """What the numbers of `FieldMaker.spectrum_index` point at (section 4.12)."""
    return making.classes.Spectrum(
        np.arange(SPECTRA * 4, dtype="f4").reshape(SPECTRA, 4),
        **_described("spectrum_of_copolar_horizontal_to_copolar_horizontal", "spectra", "dBm"),
        fill_value=np.float32(-9999),
        **attributes,
    )
