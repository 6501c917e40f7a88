"""Restating a file in another version of ODIM_H5."""

from __future__ import annotations

from radarcodec.formats.odim._arrays import lenient, quantity_of
from radarcodec.formats.odim._products import Profile
from radarcodec.runtime.tree import building, units
from radarcodec_generated.odim.schema import SCHEMA
from radarcodec_generated.odim.views import File


def change_version(root: File, version: str) -> None:
    """Put the tree's attributes and quantities in the units and types of `version`.

    Stored codes stay as they are; gain and offset take up a change of unit. Names are kept, and
    `validate` then lists those that the version lacks or deprecates.
    """
    SCHEMA.checked_version(version)
    is_profile = lenient(root.what, "object") == "VP"
    packings = []
    for dataset in root.datasets:
        for layer in dataset.layers:
            old = quantity_of(layer, root.spec_version)[2]
            if is_profile:
                old = Profile(dataset, layer).units
            new = quantity_of(layer, version)[2]
            if old and new and old != new:
                factor, what = units.convert(1.0, old, new), layer.what
                gain = 1.0 if what.gain is None else what.gain
                packings.append((what, gain * factor, (what.offset or 0.0) * factor))
    building.change_version(root, version)
    for what, gain, offset in packings:
        what.gain, what.offset = gain, offset
