"""What a polar object holds that its volume does not, and so a conversion loses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from radarcodec.formats.odim._volume.data_groups import has_array, qualities_of
from radarcodec.formats.odim._volume.how_metadata import stated_in
from radarcodec.formats.odim._volume.subgroups import others_below
from radarcodec.formats.odim._volume.sweep_splitting import Part
from radarcodec_generated.odim.views import Dataset, File, Layer, Quality

Holder = File | Dataset | Layer | Quality

_DESCRIBING = ("what", "where", "how")
_OF_IMAGES = ("CLASS", "IMAGE_VERSION", "PALETTE", "IMAGE_SUBCLASS")


def _holders(root: File, parts: Sequence[Part]) -> dict[str, Holder]:
    """Each group that the volume is read from, by its path."""
    found: list[Holder] = [root]
    for part in parts:
        found += [part.dataset, *part.layers, *part.qualities]
        found += [quality for layer in part.layers for quality in qualities_of(layer)]
    return {group._path: group for group in found}


def data_beyond(root: File, parts: Sequence[Part]) -> Iterator[str]:
    holders = _holders(root, parts)
    empty, strays, has_palette = [], [], False
    for path, group in holders.items():
        is_layer = isinstance(group, Layer | Quality)
        if is_layer and not has_array(group):
            empty.append(path)
            continue
        read = (*_DESCRIBING, "data", "legend", "palette") if is_layer else _DESCRIBING
        inside = (f"{path.rstrip('/')}/{name}" for name in group.members if name not in read)
        strays += [member for member in inside if member not in holders]
        has_palette |= is_layer and "palette" in group.members
        for view in (group.what, group.where):
            strays += [f"{view._path}/{inner}" for inner in view.members]
        strays += [f"{group.how._path}/{inner}" for inner in others_below(group.how)]
    if empty:
        yield f"layers without an array named data ({_some(empty)})"
    if strays:
        yield f"groups or arrays that ODIM does not define ({_some(strays)})"
    if has_palette:
        yield "palettes"


def metadata_beyond(root: File, parts: Sequence[Part]) -> Iterator[str]:
    for group in _holders(root, parts).values():
        yield from (name for name in group.attributes if group is not root or name != "Conventions")
        for view in (group.what, group.where):
            unknown = (name for name in view.attributes if name not in view._layout.attributes)
            yield from (f"{view._name}/{name}" for name in unknown if name != "units")
        yield from (f"how/{name}" for name in stated_in(group.how).passed_over)
        array = group._child("data") if isinstance(group, Layer | Quality) else None
        yield from (f"data/{n}" for n in getattr(array, "attributes", ()) if n not in _OF_IMAGES)


def _some(paths: Sequence[str]) -> str:
    return ", ".join(paths[:3]) + (f" and {len(paths) - 3} more" if len(paths) > 3 else "")
