"""A conformance kit: one small file for each feature, with its right values as JSON."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from radarcodec._bytes.saving import save_bytes
from radarcodec._fuzzing.case import CONFORMING, Original
from radarcodec._fuzzing.covering import Covering
from radarcodec._fuzzing.right_values import ABSOLUTE, RELATIVE, tolerance_of
from radarcodec._scenes.drawn import SIZE_TOPICS
from radarcodec._scenes.features import Feature, in_words
from radarcodec_tools.fuzz.case_files import suffix_of

_PLAIN = "plain"


def write_kit(covering: Covering, folder: Path) -> int:
    """Returns how many radar files there are. `index.json` lists them."""
    folder.mkdir(parents=True, exist_ok=True)
    repertoire = covering.repertoire
    wanted = {_PLAIN: ()} | {own.name: repertoire.alone(own) for own in repertoire.departures}
    entries = []
    for name, features in wanted.items():
        original = covering.made(replace(repertoire.plain, wanted=features, sizes=_sizes(features)))
        if original.intact().kind == CONFORMING:
            entries.append(_write(original, name, folder))
    index = {"radarcodec_kit": 1, "format": str(covering.format), "files": entries}
    save_bytes(json.dumps(index, indent=1).encode(), folder / "index.json")
    return len(entries)


def _sizes(features: Sequence[Feature]) -> dict[str, int]:
    """A file that is about one size is small in the others."""
    large = {SIZE_TOPICS.get(feature.topic) for feature in features} & {"rays", "gates", "sweeps"}
    return {name: 4 for name in ("rays", "gates") if large and name not in large}


def _write(original: Original, name: str, folder: Path) -> dict[str, Any]:
    assert original.scene is not None and original.values is not None
    features, case = original.scene.departures, original.intact()
    entry = {
        "file": f"{name}{suffix_of(original.format)}",
        "values": f"{name}.json",
        "features": [feature.name for feature in features],
        "when": in_words(features) if features else "the file is the plainest",
    }
    tolerances = {key: tolerance_of(key, case) for key in original.values}
    answer = {
        "tolerance": {"relative": RELATIVE, "absolute": ABSOLUTE},
        "tolerance_by_key": {
            key: {"relative": relative, "absolute": absolute}
            for key, (relative, absolute) in tolerances.items()
            if (relative, absolute) != (RELATIVE, ABSOLUTE)
        },
        "values": {key: _as_json(array) for key, array in original.values.items()},
    }
    save_bytes(original.content, folder / str(entry["file"]))
    save_bytes(json.dumps(answer, allow_nan=False).encode(), folder / str(entry["values"]))
    return entry


def _as_json(values: Any) -> Any:
    array = np.asarray(values)
    if array.dtype.kind != "f":
        return (array.astype(np.uint8) if array.dtype.kind == "b" else array).tolist()
    spelt = array.astype(object)
    # JSON has no numbers for these.
    for word, is_that in ((None, np.isnan), ("Infinity", np.isposinf), ("-Infinity", np.isneginf)):
        spelt[is_that(array)] = word
    return spelt.tolist()
