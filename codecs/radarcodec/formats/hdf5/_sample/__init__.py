"""A scene's first sweep as an HDF5 file that follows no radar convention."""

from __future__ import annotations

import io
from typing import Any

from radarcodec._scenes.expected import Sample
from radarcodec._scenes.scene import Scene
from radarcodec.formats.hdf5._sample.draft import Draft, length_size
from radarcodec.formats.hdf5._sample.extras import add_extras
from radarcodec.formats.hdf5._sample.fields import Fields
from radarcodec.runtime.containers.libraries import require

# The oldest library that can read the file, and the newest whose structures it may use.
_LIBRARIES = {
    "1.6": ("EARLIEST", "V110"),
    "1.8": ("V18", "V110"),
    "1.10": ("V110", "V110"),
    "the newest": ("LATEST", "LATEST"),
}


class _Stream(io.BytesIO):
    def truncate(self, size: int | None = None) -> int:
        """The library also calls this to lengthen a file, up to room that it has not written."""
        if size is not None:
            self.write(bytes(max(size - self.seek(0, io.SEEK_END), 0)))
        return super().truncate(size)


def make(scene: Scene) -> Sample:
    """The values are each array's of numbers, as stored. h5py lays the file out, as no spec can."""
    h5py = require("h5py", "hdf5", "making an HDF5 file")
    sweep, stream = scene.scan(gate_lengths=(250,))[0], _Stream()
    bounds = scene.choose("library version", _LIBRARIES)
    is_ordered = scene.has("creation-order", "links and attributes keep the order of their making")
    with h5py.File(_created(h5py, scene, stream, bounds, is_ordered)) as file:
        draft = Draft(h5py, scene, file, bounds[0] == "EARLIEST", is_ordered)
        file.attrs["title"] = "A synthetic storm from radarcodec"
        file.attrs["site"] = 30.0, 115.0, 120.0
        draft.numbers("distance", sweep.ranges()).attrs["units"] = "m"
        draft.numbers("azimuth", sweep.azimuth).attrs["units"] = "degree"
        Fields(draft, sweep).add()
        add_extras(draft)
    return Sample(None, draft.values, write=stream.getvalue)


def _created(
    h5py: Any, scene: Scene, stream: io.BytesIO, bounds: tuple[str, str], is_ordered: bool
) -> Any:
    h5f, h5p = h5py.h5f, h5py.h5p
    creation, access = h5p.create(h5p.FILE_CREATE), h5p.create(h5p.FILE_ACCESS)
    access.set_fileobj_driver(h5py.h5fd.fileobj_driver, stream)
    access.set_libver_bounds(*(getattr(h5f, f"LIBVER_{name}") for name in bounds))
    creation.set_obj_track_times(False)
    creation.set_sizes(scene.choose("size of addresses", (8, 4)), length_size(scene))
    creation.set_userblock(scene.choose("size of the user block", (0, 512, 4096)))
    if scene.has("pages", "the file is laid out in pages"):
        # Free space is not kept in the file, because the library can then hang on closing it.
        creation.set_file_space_strategy(h5f.FSPACE_STRATEGY_PAGE, False, 1)
        creation.set_file_space_page_size(512)
    if is_ordered:
        creation.set_link_creation_order(h5p.CRT_ORDER_TRACKED | h5p.CRT_ORDER_INDEXED)
        creation.set_attr_creation_order(h5p.CRT_ORDER_TRACKED | h5p.CRT_ORDER_INDEXED)
    return h5f.create(repr(stream).encode(), h5f.ACC_TRUNC, fcpl=creation, fapl=access)
