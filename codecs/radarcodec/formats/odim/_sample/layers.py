"""The layers and quality groups of a dataset."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from radarcodec._scenes.expected import Expected
from radarcodec._scenes.sweeps import SPANS, Coded, SceneSweep
from radarcodec.formats.odim._sample.levels import Attributes, Level
from radarcodec.formats.odim._sample.packing import NO_ECHO, NOT_SCANNED, packed
from radarcodec.formats.odim._sample.plan import Plan
from radarcodec_generated.odim.schema import SCHEMA

_OLD_NAMES = {"VRADH": "VRAD", "WRADH": "WRAD"}
_CLASSES = {"DRYSNOW": 4, "RAIN": 9, "RAINHAIL": 11}
_OWNERS = {
    "none": (False, False),
    "the dataset": (True, False),
    "a layer": (False, True),
    "both": (True, True),
}
# Enough for layers whose numbers have two digits.
_FURTHER = 10


@dataclass
class Layers:
    plan: Plan
    expected: Expected

    def fill(self, dataset: Level, sweep: SceneSweep) -> None:
        scene = self.plan.scene
        dataset.where |= self._gates(sweep)
        names = [*sweep.quantities]
        if not sweep.index and scene.has("many-quantities", "a sweep has over ten quantities"):
            # They come first, or a reader that stops at the ninth would lose only the rare ones.
            names = [*_further_quantities(self.plan.version), *names]
        for place, quantity in enumerate(names):
            own = self._with_own_gates(sweep) if place == 1 else sweep
            dataset.below.append(layer := self._layer(own, quantity, place))
            layer.where = {k: v for k, v in self._gates(own).items() if v != dataset.where[k]}
        first = dataset.below[0]
        of_dataset, of_layer = scene.choose("owner of quality groups", _OWNERS)
        if of_dataset:
            dataset.qualities.append(self._quality(sweep, "quality1"))
        if of_layer:
            first.qualities.append(self._quality(sweep, f"{first.what['quantity']}_quality1"))
        if sweep.index:
            return
        if scene.has("classes", "a layer holds classes, with a legend"):
            dataset.below.append(self._classes(sweep))
        if scene.has("repeated-quantity", "a dataset holds a quantity twice"):
            # With the same values, because the standard does not say which of the two counts.
            dataset.below.append(self._layer(sweep, names[0], 0, "_2"))

    def _gates(self, sweep: SceneSweep) -> Attributes:
        start = self.plan.in_range_unit(sweep.range_start)
        return {"rstart": start, "rscale": sweep.gate_length, "nbins": sweep.gates}

    def _with_own_gates(self, sweep: SceneSweep) -> SceneSweep:
        has = self.plan.scene.has
        if has("layer-gate-length", "a layer has an rscale of its own"):
            sweep = replace(sweep, gate_length=sweep.gate_length / 2)
        if has("layer-gate-count", "a layer has an nbins of its own"):
            sweep = replace(sweep, gates=sweep.gates + 2)
        if has("layer-range-start", "a layer has an rstart of its own"):
            sweep = replace(sweep, range_start=0 if sweep.range_start else 750)
        return sweep

    def _layer(self, sweep: SceneSweep, quantity: str, place: int, suffix: str = "") -> Level:
        scene, version, name = self.plan.scene, self.plan.version, quantity
        is_optional = version == "2.2" and quantity in _OLD_NAMES
        if version < "2.2" or (is_optional and scene.has("old-quantities", "version 2.2 has VRAD")):
            name = _OLD_NAMES.get(quantity, quantity)
        coded, packing = packed(scene, sweep, quantity, place)
        self.expected.field(sweep, name + suffix, coded)
        return Level({"quantity": name, **packing}, codes=coded.codes)

    def _quality(self, sweep: SceneSweep, key: str) -> Level:
        """Its codes include those that are special in the layers, which do not apply to it."""
        count = np.arange(sweep.rays * sweep.gates).reshape(sweep.rays, -1)
        codes = (255 - 51 * ((count + len(key)) % 6)).astype(np.uint8)
        self.expected.field(sweep, key, Coded(codes, codes / 255, {}))
        packing = {"gain": 1 / 255, "offset": 0}
        return Level(packing, how={"task": "synthetic.blockage"}, codes=codes)

    def _classes(self, sweep: SceneSweep) -> Level:
        codes = np.resize(np.array([*_CLASSES.values(), 0, 255], "u1"), (sweep.rays, sweep.gates))
        reasons = {NO_ECHO: codes == 0, NOT_SCANNED: codes == 255}
        values = np.where(reasons[NO_ECHO] | reasons[NOT_SCANNED], np.nan, codes)
        self.expected.field(sweep, "CLASS", Coded(codes, values, reasons))
        what = {"quantity": "CLASS", "gain": 1, "nodata": 255, "undetect": 0, "offset": 0}
        return Level(what, codes=codes, legend=_CLASSES)


@cache
def _further_quantities(version: str) -> list[str]:
    """All that the version brought in, and then the first of the table."""
    earlier = SCHEMA.versions[: SCHEMA.versions.index(version)]
    taken = {*SPANS, *_OLD_NAMES.values(), "CLASS"}
    # Those of profiles have small letters.
    names = [n for n in SCHEMA.enums["quantity"].terms if n.isupper() and n not in taken]
    names = [name for name in names if _is_in(name, version)]
    new = [name for name in names if not any(_is_in(name, own) for own in earlier)]
    return [*dict.fromkeys([*new, *names])][: max(len(new), _FURTHER)]


def _is_in(name: str, version: str) -> bool:
    term = SCHEMA.enums["quantity"].terms[name].at(version)
    return (term.versions is None or version in term.versions) and version not in term.deprecated
