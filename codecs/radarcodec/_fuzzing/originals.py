"""Where intact files come from: a scene, the spec alone, or the user."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from importlib import import_module
from itertools import count
from random import Random
from typing import Any

import numpy as np

from radarcodec._bytes.source import SourceLike
from radarcodec._catalogue import opening
from radarcodec._catalogue.opening import class_of, format_to_open
from radarcodec._catalogue.samples import make_sample
from radarcodec._document.base import Document
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._fuzzing.binary_faults import BinaryOriginal, document_class
from radarcodec._fuzzing.case import Original, Values
from radarcodec._scenes.drawn import DrawnScene
from radarcodec.runtime.containers.files import Hdf5File
from radarcodec.runtime.containers.nodes import Variable, walk
from radarcodec.runtime.errors import RadarCodecError

# The files of scenes lack the rarer blocks and items, so every fifth comes from the spec alone.
_SPEC_ALONE_EVERY = 5
_DRAWN_FOR_A_SAMPLE = 8
_ANY_VALID = "a file in which each field holds any valid value"


def _class_of(format: str) -> type[Original]:
    if issubclass(class_of(format), BinaryDocument):
        return BinaryOriginal
    # A binary format starts sooner without the code for trees.
    from radarcodec._fuzzing.tree_faults import TreeOriginal

    return TreeOriginal


def kinds_of(format: str) -> tuple[str, ...]:
    return _class_of(format).kinds_of(format)


def has_sample(format: str) -> bool:
    return format_to_open(format).sample is not None


def from_scene(format: str, scene: DrawnScene) -> Original:
    content, sample = make_sample(format, scene)

    def redrawn() -> Iterator[Original]:
        return map(partial(from_scene, format), scene.smaller())

    values = sample.values if sample.conforms else None
    about = "a conforming file" if sample.conforms else "a file that departs from the standard"
    return _class_of(format)(format, content, values, f"{about} ({scene})", redrawn)


def generated_strategies(format: str) -> Any:
    return format_to_open(format)._module("strategies")


def from_root(format: str, root: Any) -> Original:
    """Every field is valid, but they need not make a scan that a decoder should accept."""
    kind = _class_of(format)
    is_binary = kind is BinaryOriginal
    content = (
        document_class(format)._codec.build(root) if is_binary else opening.new(root).to_bytes()
    )
    if has_sample(format) or not _is_valid(content, format):
        return kind(format, content, None, _ANY_VALID)
    return kind(format, content, kind.stored_values(root))


def _is_valid(content: bytes, format: str) -> bool:
    """A file is drawn even if no way was found to keep every rule."""
    with suppress(RadarCodecError), opening.open(content, format) as document:
        return all(finding.severity != "error" for finding in document.validate())
    return False


@cache
def _root_drawer(strategies: Any) -> Callable[[Random], Any]:
    from hypothesis import given, settings  # An extra, which `fuzz --from` does without.

    drawn: list[Any] = []

    @settings(database=None, deadline=None)
    @given(strategies.roots())
    def keep(root: Any) -> None:
        drawn.append(root)

    def draw(random: Random) -> Any:
        # Unlike a seeded run of hypothesis, this depends on nothing but the bytes.
        for _ in range(200):
            keep.hypothesis.fuzz_one_input(random.randbytes(1 << 16))
            if drawn:
                return drawn.pop()
        raise RadarCodecError("no file could be drawn from the spec; give it more examples")

    return draw


def any_valid_file(format: str) -> bytes:
    """The largest of a few files from the spec alone, since the smallest may be empty."""
    try:
        import_module("hypothesis")
    except ImportError:
        advice = "pip install 'radarcodec[strategies]'"
        raise RadarCodecError(f"drawing a file from a spec needs hypothesis: {advice}") from None
    random, draw = Random(0), _root_drawer(generated_strategies(format))
    drawn = [from_root(format, draw(random)) for _ in range(_DRAWN_FOR_A_SAMPLE)]
    conforming = [original for original in drawn if original.values is not None]
    if not conforming:
        require_conforming(format)
    return max((original.content for original in conforming or drawn), key=len)


def require_conforming(format: str) -> None:
    """Name the line of a binary spec whose check no drawn file passes, if there is one."""
    if _class_of(format) is BinaryOriginal:
        generated_strategies(format).RECIPES.require_conforming(document_class(format)._codec)


def drawn_originals(format: str, random: Random, small: bool = False) -> Iterator[Original]:
    for number in count(1):
        if has_sample(format) and number % _SPEC_ALONE_EVERY:
            scene = DrawnScene.draw(random, may_be_irregular=True)
            yield from_scene(format, replace(scene, rays=4, gates=7) if small else scene)
        else:
            yield from_root(format, _root_drawer(generated_strategies(format))(random))


def real_original(source: SourceLike, format: str) -> Original:
    """A file of the user's. Its right values are those that radarcodec reads."""
    with opening.open(source, format) as document:
        kind = _class_of(format)
        values: Values = {}
        with suppress(RadarCodecError):
            is_volume = has_sample(format) and format_to_open(format).volume
            values = values_of(document) if is_volume else kind.stored_values(document.root)
        return kind(format, document.to_bytes(), values, "the file as it is")


def values_of(document: Document[Any]) -> Values:
    """What radarcodec reads, under the keys of `Case.values`."""
    if document.format == "netcdf3":
        return {v.name: v.data for v in document.root.variables if v.data.dtype.kind != "S"}
    if document.format == "hdf5":
        members = walk(Hdf5File(memoryview(document.to_bytes())).root)
        arrays = {path[1:]: own for path, own in members if isinstance(own, Variable)}
        return {path: own.read() for path, own in arrays.items() if own.type.is_number}
    volume = document.volume()
    site = {name: getattr(volume, name) for name in ("latitude", "longitude", "altitude")}
    values = {name: np.array(value) for name, value in site.items() if value is not None}
    for index, sweep in enumerate(volume.sweeps):
        own = {"azimuth": sweep.azimuth, "elevation": sweep.elevation}
        for name, field in sweep.fields.items():
            own |= {name: field.values(), f"{name}/range": field.range}
        values |= {f"sweep_{index}/{name}": array for name, array in own.items()}
    return values
