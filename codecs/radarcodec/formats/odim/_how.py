"""The attributes of `how`, and the source, as the metadata of a Volume."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.metadata import metadata_value
from radarcodec_generated.odim.views import How

NATIVE = "odim_"
"""Starts the key of an attribute for which CfRadial has no name."""
FOREIGN = "extra_"
"""Starts the attribute that holds a key for which ODIM has no name."""

# A sweep's angles and times are made from these.
_OF_RAYS = (
    *("startazA", "stopazA", "startelA", "stopelA", "astart", "azangles", "elangles"),
    *("startT", "stopT", "startazT", "stopazT", "startelT", "stopelT", "aztimes"),
)


def other_metadata(how: How) -> dict[str, Any]:
    """What this very group holds besides that which the spec gives a CfRadial name."""
    found = {}
    for name in how.attributes:
        item = how._layout.attributes.get(name)
        if name in _OF_RAYS:
            continue
        try:
            value = how.get(item.accessor, item.unit) if item else how.attributes[name]
        except RadarCodecError:
            value = how.attributes[name]
        # No polarization_mode tells LDR-H from single-H.
        is_ldr = name == "polmode" and str(value).startswith("LDR")
        if item and item.metadata and not is_ldr and metadata_value(how, item) is not None:
            continue
        key = name.removeprefix(FOREIGN) if name.startswith(FOREIGN) else NATIVE + name
        if isinstance(value, list):
            value = ",".join(value)
        found[key] = value.item() if isinstance(value, np.generic) else value
    return found


def identifiers_of(source: str) -> dict[str, str]:
    pairs = (pair.strip().partition(":") for pair in source.replace(";", ",").split(","))
    return {key: value.strip() for key, _, value in pairs if value.strip()}
