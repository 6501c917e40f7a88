"""Where intact files come from: a scene, the spec alone, or the user."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache, partial
from importlib import import_module
from itertools import count
from random import Random
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._bytes.source import SourceLike
from radarcodec._catalogue import opening
from radarcodec._catalogue.opening import class_of, format_to_open
from radarcodec._catalogue.samples import make_sample
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._format import Format
from radarcodec._fuzzing.binary_faults import BinaryOriginal, document_class
from radarcodec._fuzzing.case import Original, Values
from radarcodec._fuzzing.repertoire import Repertoire
from radarcodec._fuzzing.right_values import is_time, values_of
from radarcodec._fuzzing.spec_scenes import root_for, takes_wishes
from radarcodec._scenes.drawn import DrawnScene
from radarcodec._scenes.features import Feature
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


def has_features(format: str) -> bool:
    return has_sample(format) or takes_wishes(format_to_open(format))


def from_scene(format: str, scene: DrawnScene) -> Original:
    if not has_sample(format):
        return replace(from_root(format, root_for(format_to_open(format), scene)), scene=scene)
    content, sample = make_sample(format, scene)
    conforms = sample.conforms and not scene.is_irregular
    about = "a conforming file" if conforms else "a file that departs from the standard"
    values = sample.values if conforms else None
    about += f" ({scene})" if str(scene) else ""
    return _class_of(format)(format, content, values, about, scene, sample.tolerances)


def repertoire_of(format: str, left_out: frozenset[Feature] = frozenset()) -> Repertoire:
    return _repertoire(format_to_open(format), left_out)


@lru_cache(maxsize=32)
def _repertoire(format: Format, left_out: frozenset[Feature]) -> Repertoire:
    return Repertoire(format._part("sample") or partial(root_for, format), left_out)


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


def drawn_originals(
    format: str, random: Random, scenes: Iterator[DrawnScene]
) -> Iterator[Original]:
    for number in count(1):
        if number % _SPEC_ALONE_EVERY and (scene := next(scenes, None)):
            yield from_scene(format, scene)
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
        # Readers estimate times differently where a file does not state each ray's.
        tolerances = {key: _longest_ray(own) + 1 for key, own in values.items() if is_time(key)}
        return kind(format, document.to_bytes(), values, "the file as it is", None, tolerances)


def _longest_ray(times: NDArray[Any]) -> float:
    return float(np.diff(np.sort(times[~np.isnan(times)])).max(initial=0))
