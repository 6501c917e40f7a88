"""For the function that gives a binary format of your own its sweeps, as shipped ones get theirs.

`Tables` shows a file's records as columns, `runs` and `groups` sort its rays into sweeps, and
`Gates` makes fields that read the file only when asked, and edit it in place. `ArrayField` does
so for arrays that records hold. A `Scene` is what the maker of its samples is given, and a `Sample`
is what that returns.
"""

from radarcodec._format import Format
from radarcodec._scenes.expected import Expected, Sample
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec._volume.lazy_sweeps import lazy_sweeps
from radarcodec.formats._binary.array_field import ArrayField
from radarcodec.formats._binary.gates import Gates, SweepGates, by_name
from radarcodec.formats._binary.naming import quantity_of
from radarcodec.formats._binary.rays import groups, runs
from radarcodec.formats._binary.tables import Table, Tables

__all__ = [
    "ArrayField",
    "Expected",
    "Format",
    "Gates",
    "Sample",
    "Scene",
    "SceneSweep",
    "SweepGates",
    "Table",
    "Tables",
    "by_name",
    "groups",
    "lazy_sweeps",
    "quantity_of",
    "runs",
]
