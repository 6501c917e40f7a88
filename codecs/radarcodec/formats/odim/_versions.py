"""Restating a file in another version of ODIM_H5."""

from __future__ import annotations

from collections.abc import Iterator

from radarcodec.formats.odim._arrays import lenient, quantity_of
from radarcodec.formats.odim._products import Profile
from radarcodec.runtime import units
from radarcodec.runtime.containers.nodes import Attribute
from radarcodec.runtime.tree import building
from radarcodec.runtime.tree.metadata import is_out_of_range
from radarcodec.runtime.tree.views import View
from radarcodec_generated.odim.schema import SCHEMA
from radarcodec_generated.odim.views import File


def _impossible(view: View) -> Iterator[tuple[View, str, Attribute]]:
    for name in view.attributes:
        item = view._layout.attributes.get(name)
        if item and item.before and is_out_of_range(view, item, view.attributes[name]):
            yield view, name, view._node.attributes[name]


def change_version(root: File, version: str) -> None:
    """Put the tree's attributes and quantities in the units and types of `version`.

    Stored codes stay as they are; gain and offset take up a change of unit. Names are kept, and
    `validate` then lists those that the version lacks or deprecates. A value that is impossible in
    its old unit stays as it is.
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
    impossible = [found for view in building.descend(root) for found in _impossible(view)]
    building.change_version(root, version)
    for view, name, attribute in impossible:
        view._node.attributes[name] = attribute
    for what, gain, offset in packings:
        what.gain, what.offset = gain, offset
