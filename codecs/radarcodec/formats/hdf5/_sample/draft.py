"""An HDF5 file in the making, with the right values of its arrays."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec._scenes.scene import Scene


def length_size(scene: Scene) -> int:
    return scene.choose("size of lengths", (8, 4))


@dataclass
class Draft:
    h5py: Any
    scene: Scene
    file: Any
    is_oldest: bool
    """It has only the structures of library 1.6, wherever those will do."""
    is_ordered: bool
    values: dict[str, NDArray[Any]] = field(default_factory=dict)

    @property
    def allows_unlimited(self) -> bool:
        """With short lengths, the library cannot read such axes back."""
        return length_size(self.scene) == 8

    def array(self, path: str, **options: Any) -> Any:
        """Without times, the same scene always gives the same bytes."""
        return self.file.create_dataset(path, track_times=False, **options)

    def numbers(self, path: str, values: ArrayLike, **options: Any) -> Any:
        self.values[path] = np.array(values)
        return self.array(path, data=values, **options)

    def group(self, path: str) -> Any:
        h5p = self.h5py.h5p
        properties = self.properties(h5p.GROUP_CREATE)
        if self.is_ordered:
            properties.set_link_creation_order(h5p.CRT_ORDER_TRACKED)
            properties.set_attr_creation_order(h5p.CRT_ORDER_TRACKED)
        return self.h5py.Group(self.h5py.h5g.create(self.file.id, path.encode(), gcpl=properties))

    def properties(self, kind: Any = None) -> Any:
        """Those of an array, unless `kind` says otherwise."""
        properties = self.h5py.h5p.create(kind or self.h5py.h5p.DATASET_CREATE)
        properties.set_obj_track_times(False)
        return properties
