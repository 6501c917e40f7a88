"""Adding, replacing and dropping the fields of a sweep that stays."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._updating.changes import Changes
from radarcodec._volume import Field
from radarcodec.formats.nexrad._volume.sweeps import LEGACY, MOMENTS
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.nexrad import formulas
from radarcodec_generated.nexrad.records import ClutterMoment, LegacyRadial, Moment, Slot

USUAL = {
    "REF": (2, 66, 8),
    "VEL": (2, 129, 8),
    "SW": (2, 129, 8),
    "ZDR": (32, 418, 16),
    "PHI": (2.8361, 2, 16),
    "RHO": (300, -60.5, 8),
    "CFP": (1, 8, 8),
}
"""The scale, the offset and the bits in a gate that the radars use."""
# Of a code. Values in float32 are no closer than this.
_EXACT = 1e-3
_MOST_LEGACY_GATES = {"reflectivity": 460, "doppler": 920}
_ONLY_THREE = "message 1 holds only one reflectivity, velocity and width"


def update_moments(
    radials: Sequence[Any],
    stored: Sequence[str],
    added: Mapping[str, Field],
    dropped: Sequence[str],
    changes: Changes,
) -> bool:
    """Says whether any field was written."""
    is_legacy, is_written = isinstance(radials[0], LegacyRadial), False
    gone = [name for name in dropped if name not in added]
    for key in sorted(gone, reverse=True):
        for radial in radials:
            (_put_legacy if is_legacy else _put)(radial, key, None)
    taken = set(stored) - set(gone)
    for key, field in added.items():
        name = key if key in stored else _free_name(key, field.quantity, taken)
        if name is None or (is_legacy and name not in LEGACY):
            problem = _ONLY_THREE if is_legacy else "the file has no name left for it"
        elif np.iscomplexobj(field.values()):
            problem = "its gates are complex numbers"
        elif (geometry := _geometry(field)) is None:
            problem = "its gates are not evenly spaced at whole metres"
        else:
            add = _add_legacy if is_legacy else _add
            if not (problem := add(radials, name, key, field, geometry, changes)):
                taken.add(name)
                changes.rename(key, name)
                is_written = True
                continue
        changes.report.note("dropped", key, f"{problem}, so it is not written")
    if gone and not taken:
        raise RadarCodecError("a sweep would be left without any field; drop the sweep instead")
    return is_written


def _free_name(key: str, quantity: str | None, taken: set[str]) -> str | None:
    """A name has three letters, and those of the standard moments say what they hold."""
    standard = [name for name, (own, _) in MOMENTS.items() if own == quantity]
    standard += [key] * (key in MOMENTS and quantity is None)
    letters = "".join(own for own in key.upper() if own.isascii() and own.isalnum())
    others = [letters[:3], *(f"{letters[:2]}{digit}" for digit in range(2, 10))]
    names = [*standard, *(name for name in others if name and name not in MOMENTS)]
    return next((name for name in names if name not in taken), None)


def _geometry(field: Field) -> tuple[int, int] | None:
    """The first centre and the spacing."""
    centres = np.atleast_2d(field.range)
    if not centres.size or not np.isfinite(centres).all():
        return None
    count, first = centres.shape[1], round(centres[0, 0])
    step = round((centres[0, -1] - first) / (count - 1)) if count > 1 else 250
    fits = abs(first) < 1 << 15 and 0 < step < 1 << 16
    is_even = np.abs(first + step * np.arange(count) - centres).max() <= 1
    return (first, step) if fits and is_even else None


def _packing(name: str, field: Field, lowest: int) -> tuple[float, float, int]:
    """The usual one if that is exact, else the field's own step, else the finest that fits."""
    values = field.values()
    values = values[np.isfinite(values)].astype(np.float64)
    scale, offset, bits = USUAL.get(name, USUAL["REF"])
    codes = values * scale + offset
    if np.abs(codes - np.clip(codes.round(), lowest, 2**bits - 1)).max(initial=0) < _EXACT:
        return scale, offset, bits
    low, span = values.min(), np.ptp(values)
    scale = (65534 - lowest) / span if span else 1
    if field.packing and field.raw.dtype.kind in "iu" and abs(field.packing.gain) * scale >= 1:
        scale = 1 / abs(field.packing.gain)
    scale = float(np.float32(scale))
    return scale, float(np.float32(lowest - low * scale)), 8 if span * scale < 255 - lowest else 16


def _codes(
    key: str, field: Field, packing: tuple[float, float, int], special: Any, changes: Changes
) -> NDArray[Any]:
    (scale, offset, bits), values = packing, field.values().astype(np.float64)
    is_known = np.isfinite(values)
    exact = np.where(is_known, values * scale + offset, len(special))
    codes = np.clip(exact.round(), len(special), 2**bits - 1)
    if (error := np.abs(codes - exact).max(initial=0)) > _EXACT:
        changes.report.note("requantised", key, f"values move by up to {error / scale:.3g}")
    codes[~is_known] = 0
    reasons = {reason: code for code, reason in special.items()}
    for reason, mask in field.missing().items():
        codes[mask] = reasons.get(reason, 0)
        if reason not in reasons and mask.any():
            changes.report.note("changed", key, f"gates that are {reason} become {special[0]}")
    return codes.astype(f"u{bits // 8}")


def _add(
    radials: Sequence[Any], name: str, key: str, field: Field, geometry: Any, changes: Changes
) -> str:
    is_clutter = name == "CFP"
    special = formulas.CLUTTER_MOMENT_GATES_SPECIAL if is_clutter else formulas.MOMENT_GATES_SPECIAL
    scale, offset, bits = packing = _packing(name, field, len(special))
    head = {"first_range": geometry[0], "gate_spacing": geometry[1], "word_size": bits}
    head |= {"scale": scale, "offset": offset}
    for radial, gates in zip(radials, _codes(key, field, packing, special, changes), strict=True):
        made: Any = ClutterMoment() if is_clutter else Moment(name=name.partition("_")[0])
        old = next((own for own in _slot_of(radial, name) if type(own.block) is type(made)), None)
        _put(radial, name, replace(old.block if old else made, gates=gates, **head))
    return ""


def _slot_of(radial: Any, key: str) -> list[Slot]:
    """One or none. The second moment of one name has the key NAME_2."""
    name, _, number = key.partition("_")
    slots = (slot for slot in radial.slots if isinstance(slot, Slot))
    named = [slot for slot in slots if getattr(slot.block, "name", None) == name]
    return named[int(number) - 1 if number.isdigit() else 0 :][:1]


def _put(radial: Any, name: str, block: Any) -> None:
    """Without a block, the moment is dropped."""
    old = _slot_of(radial, name)
    if block is None:
        radial.slots = [slot for slot in radial.slots if not old or slot is not old[0]]
        return
    # The builder keeps the order of the pointers, so a new block goes last.
    slot = (
        old[0] if old else Slot(pointer=max((own.pointer for own in radial.slots), default=0) + 1)
    )
    # A message is a whole number of halfwords.
    slot.block, slot.after_block = block, bytes(block.gates.nbytes % 2)
    if not old:
        radial.slots.append(slot)
        radial.gap = bytes(radial.gap)[4:]


def _add_legacy(
    radials: Sequence[Any], name: str, key: str, field: Field, geometry: Any, changes: Changes
) -> str:
    array, kind = LEGACY[name]
    if field.shape[1] > _MOST_LEGACY_GATES[kind]:
        return f"message 1 holds at most {_MOST_LEGACY_GATES[kind]} of its gates"
    twin = {"velocity": "width", "width": "velocity"}.get(array)
    for radial in (own for own in radials if twin and getattr(own, twin) is not None):
        held = (radial.doppler_range, radial.doppler_spacing, radial.doppler_count)
        if held != (*geometry, field.shape[1]):
            return "velocity and width must have the same gates"
    is_coarse = name == "VEL" and (np.abs(field.values()) > 63.5).any()
    packing = (1, 129, 8) if is_coarse else USUAL[name]
    codes = _codes(key, field, packing, formulas.MOMENT_GATES_SPECIAL, changes)
    for radial, gates in zip(radials, codes, strict=True):
        setattr(radial, f"{kind}_range", geometry[0])
        setattr(radial, f"{kind}_spacing", geometry[1])
        if name == "VEL":
            radial.velocity_step = 4 if is_coarse else 2
        _put_legacy(radial, name, gates)
    return ""


def _put_legacy(radial: Any, name: str, gates: NDArray[Any] | None) -> None:
    array, kind = LEGACY[name]
    setattr(radial, array, gates)
    setattr(radial, f"before_{array}", b"")
    # The builder works out any pointer that is not zero.
    setattr(radial, f"{array}_pointer", int(gates is not None))
    held = [getattr(radial, own) for own, its in LEGACY.values() if its == kind]
    setattr(radial, f"{kind}_count", max(0 if own is None else len(own) for own in held))
