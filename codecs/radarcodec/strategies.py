"""Hypothesis strategies of conforming and broken files. They need the `strategies` extra."""

from __future__ import annotations

import os
from collections.abc import Collection
from functools import partial
from random import Random

try:
    from hypothesis import reject
    from hypothesis import strategies as st
except ImportError as error:
    raise ImportError("strategies need hypothesis: pip install 'radarcodec[strategies]'") from error

from radarcodec._catalogue.users import SpecPath
from radarcodec._fuzzing import originals
from radarcodec._fuzzing.case import Case, Original
from radarcodec._scenes.drawn import DrawnScene, at_random
from radarcodec.runtime.errors import RadarCodecError, suggest

__all__ = ["Case", "broken", "conforming"]

_Path = str | os.PathLike[str]


def conforming(format: str | None = None, *, spec: _Path | None = None) -> st.SearchStrategy[Case]:
    """Files that a decoder must accept, each with the `values` that it should find.

    `spec` is the path of a spec of your own, in the place of `format`.
    """
    format = _chosen(format, spec)
    intact = _from_scenes(format) if originals.has_sample(format) else _from_spec(format)

    def conforms(case: Case) -> bool:
        if case.values is None and not originals.has_sample(format):
            originals.require_conforming(format)
        return case.values is not None

    return intact.map(lambda original: original.intact()).filter(conforms)


def broken(
    format: str | None = None,
    kinds: str | Collection[str] | None = None,
    *,
    spec: _Path | None = None,
) -> st.SearchStrategy[Case]:
    """Files damaged in one way, which each names. `kinds` narrows the ways, such as to "cut"."""
    format = _chosen(format, spec)
    known = originals.kinds_of(format)
    wanted = known if kinds is None else [kinds] if isinstance(kinds, str) else list(kinds)
    for kind in wanted or [""]:
        if kind not in known:
            raise RadarCodecError(
                f"{format} has no kind of damage {kind!r}; {suggest(kind, known)}"
            )
    intact = _from_spec(format)
    if originals.has_sample(format):
        intact = _from_scenes(format, may_be_irregular=True) | intact

    @st.composite
    def cases(draw: st.DrawFn) -> Case:
        original = draw(intact)
        faults = list(original.faults(Random(draw(st.integers(0, 255))).choice))
        present = [kind for kind in wanted if any(fault.kind == kind for fault in faults)]
        kind = draw(st.sampled_from(present)) if present else reject()
        faults = [fault for fault in faults if fault.kind == kind]
        first = draw(st.integers(0, len(faults) - 1))
        return next(filter(None, map(original.broken, faults[first:])), None) or reject()

    return cases()


def _chosen(format: str | None, spec: _Path | None) -> str:
    if (format is None) == (spec is None):
        raise TypeError("give either format or spec")
    return str(format) if spec is None else SpecPath(os.fspath(spec))


def _from_scenes(format: str, may_be_irregular: bool = False) -> st.SearchStrategy[Original]:
    def draw(random: Random) -> Original:
        seed = random.randrange(1 << 16)
        scene = DrawnScene((), at_random(random, 0.3), seed, may_be_irregular=may_be_irregular)
        return originals.from_scene(format, scene)

    return st.randoms(use_true_random=False).map(draw)


def _from_spec(format: str) -> st.SearchStrategy[Original]:
    roots: st.SearchStrategy[object] = originals.generated_strategies(format).roots()
    return roots.map(partial(originals.from_root, format))
