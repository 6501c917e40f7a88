"""The names that shipped formats keep in the tables of their adapters, and not in their specs."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from radarcodec._volume.settings import standard_unit
from radarcodec.formats.chl import _volume as chl
from radarcodec.formats.cinrad import _volume as cinrad
from radarcodec.formats.nexrad._volume import sweeps as nexrad
from radarcodec.formats.odim import _prfs as odim_prfs
from radarcodec.formats.odim._volume import settings as odim
from radarcodec.formats.rainbow import _volume as rainbow
from radarcodec.runtime import units

_USUAL_UNITS = ("m", "km", "s", "ms", "us", "ns", "Hz", "kHz", "MHz", "degree", "degree/s", "m/s")


class Named(NamedTuple):
    format: str
    means: str
    """The quantity or the setting."""
    name: str
    unit: str = ""
    """Empty if the spec has it, or it is that of the quantity."""


def adapter_names() -> Iterator[Named]:
    for name, (quantity, unit) in nexrad.MOMENTS.items():
        yield Named("nexrad", quantity, name, unit)
    yield from (Named("cinrad", quantity, array) for quantity, (array, _) in cinrad.FIELDS.items())
    yield from (Named("chl", quantity, name) for name, quantity in chl.NAMES.items())
    yield from (Named("odim", key, name) for name, key in odim.WHERE.items())
    yield from (Named("odim", "prt", name) for name in odim_prfs.RATES)
    yield from (Named("rainbow", quantity, name) for name, quantity in rainbow.TYPES.items())
    for key, name in (rainbow.POSITION | rainbow.NAMES).items():
        yield Named("rainbow", key, name, _unit_of(key, 1))
    for key, (tag, attribute, factor) in rainbow.SETTINGS.items():
        yield Named("rainbow", key, f"{tag}@{attribute}".rstrip("@"), _unit_of(key, factor))


def _unit_of(key: str, factor: float) -> str:
    """The unit that this factor turns into the setting's own."""
    usual = standard_unit(key) or ""
    fitting = (u for u in _USUAL_UNITS if math.isclose(units.factor(u, usual) or 0, factor))
    return next(fitting, usual if factor == 1 else f"{factor:g} {usual}")
