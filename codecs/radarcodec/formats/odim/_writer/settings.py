"""The settings that may belong to a field, each at the highest level where it holds for all."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._convert.draft import Draft, Scan, numbers, steady
from radarcodec._convert.gates import Gates
from radarcodec._convert.report import Report
from radarcodec._volume.settings import FIELD_SETTINGS, PRF_SETTINGS, agree, own_settings
from radarcodec.formats.odim._prfs import PRF_KEYS, RATE_KEYS, with_prf_settings
from radarcodec.formats.odim._writer.how_metadata import describe
from radarcodec_generated.odim.views import Dataset, File, Layer

Placed = tuple[Dataset, Scan, list[tuple[Layer, Gates]]]

_NYQUIST = "nyquist_velocity"
_SINGLE = tuple(key for key in FIELD_SETTINGS if key not in PRF_SETTINGS)


def instrument_keys(draft: Draft) -> set[str]:
    """The keys of metadata that `describe_instrument` places."""
    own = (f"{name}_{key}" for name in draft.by_name() for key in FIELD_SETTINGS)
    return {*FIELD_SETTINGS, *RATE_KEYS, *own}


def describe_instrument(root: File, placed: Sequence[Placed], draft: Draft) -> None:
    """No layer inherits a setting, or a part of one, that is not its own."""
    for keys in (PRF_KEYS, *((key,) for key in _SINGLE)):
        stated = [
            [_of_field(keys, draft, scan, gates) for _, gates in layers]
            for _, scan, layers in placed
        ]
        first = stated[0][0]
        is_general = (
            not draft.metadata.keys().isdisjoint(keys)
            and not any(map(np.ndim, first.values()))
            and all(agree(own, first) for layers in stated for own in layers)
        )
        if is_general:
            describe(root.how, first, draft)
        # xradar looks for NI in the dataset alone.
        if is_general and keys != (_NYQUIST,):
            continue
        for (dataset, scan, layers), each in zip(placed, stated, strict=True):
            if all(agree(own, each[0]) for own in each):
                describe(dataset.how, each[0], draft, scan)
                continue
            if keys == (_NYQUIST,) and all(each):
                describe(dataset.how, _for_other_readers(draft, scan), draft, scan)
            for (layer, _), own in zip(layers, each, strict=True):
                describe(layer.how, own, draft, scan)


def _for_other_readers(draft: Draft, scan: Scan) -> dict[str, Any]:
    value = draft.value(_NYQUIST, scan)
    return {} if value is None else {_NYQUIST: value}


def _of_field(keys: tuple[str, ...], draft: Draft, scan: Scan, gates: Gates) -> dict[str, Any]:
    values = {key: steady(draft.value(key, scan, gates)) for key in keys}
    values = {key: value for key, value in values.items() if value is not None}
    return _rates(values, draft, scan, gates) if keys == PRF_KEYS else values


def _rates(values: Mapping[str, Any], draft: Draft, scan: Scan, gates: Gates) -> dict[str, Any]:
    """ODIM's rates, and those of the settings that a reader could not tell from them."""
    # Nothing is lost to the one pair of rates, so there is nothing to report.
    prfs = replace(draft, report=Report()).prfs(scan, gates)
    found: dict[str, Any] = {
        key: float(f"{rate:.12g}")
        for key, rate in (("odim_highprf", prfs.high), ("odim_lowprf", prfs.low))
        if np.isfinite(rate)
    }
    has_own = (
        not own_settings(draft.metadata | scan.metadata, gates.name).keys().isdisjoint(PRF_KEYS)
    )
    for owner in ({} if has_own else values, gates.details):
        found |= {key: numbers(key, owner[key]).item() for key in RATE_KEYS if key in owner}
    if "odim_highprf" in values and not has_own:
        return found  # The user has given it, and it overrules the source's settings.
    told = with_prf_settings(found)
    for key in (key for key in PRF_SETTINGS if key in values):
        if key == "prt_mode":
            is_told = str(values[key]) == told.get(key)
        else:
            is_told = np.allclose(numbers(key, values[key]), told.get(key, np.nan), 1e-6, 0)
        found |= {} if is_told else {key: values[key]}
    return found
