"""Where intact files come from, and the order in which a seed breaks them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial
from importlib import import_module
from itertools import count, islice, repeat
from random import Random
from typing import Any

import numpy as np

import radarcodec as rc
from radarcodec._bytes.source import SourceLike
from radarcodec._catalogue.listing import is_shipped
from radarcodec._catalogue.opening import class_of, format_to_open
from radarcodec._catalogue.users import SpecPath
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._fuzzing.binary_faults import BinaryOriginal, document_class
from radarcodec._fuzzing.case import Case, Fault, Original, Values
from radarcodec._fuzzing.scan import Scan

_FAULTS_PER_FILE = 20
# Realistic files lack the rarer blocks and items, so every fifth comes from the spec alone.
_SPEC_ALONE_EVERY = 5
_ANY_VALID = "a file in which each field holds any valid value"


def _class_of(format: str) -> type[Original]:
    if issubclass(class_of(format), BinaryDocument):
        return BinaryOriginal
    from radarcodec._fuzzing.tree_faults import TreeOriginal

    return TreeOriginal


def kinds_of(format: str) -> tuple[str, ...]:
    return _class_of(format).KINDS


def has_realistic(format: str) -> bool:
    class_of(format)
    return is_shipped(format) and not isinstance(format, SpecPath)


def realistic(format: str, scan: Scan) -> Original:
    content, values = import_module(f"radarcodec._fuzzing.realistic.{format}").write(scan)

    def redrawn() -> Iterator[Original]:
        return map(partial(realistic, format), scan.smaller())

    return _class_of(format)(format, content, values, f"a conforming file ({scan})", redrawn)


def generated_strategies(format: str) -> Any:
    return format_to_open(format)._module("strategies")


def from_root(format: str, root: Any) -> Original:
    """Every field is valid, but they need not make a scan that a decoder should accept."""
    kind = _class_of(format)
    is_binary = kind is BinaryOriginal
    content = document_class(format)._codec.build(root) if is_binary else rc.new(root).to_bytes()
    if has_realistic(format) or not _is_valid(content, format):
        return kind(format, content, None, _ANY_VALID)
    return kind(format, content, kind.stored_values(root))


def _is_valid(content: bytes, format: str) -> bool:
    """Strategies keep to each field's range, but know nothing of a block's `rules`."""
    with suppress(rc.RadarCodecError), rc.open(content, format) as document:
        return all(finding.severity != "error" for finding in document.validate())
    return False


@cache
def _root_drawer(strategies: Any) -> Callable[[Random], Any]:
    from hypothesis import given, settings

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
        raise rc.RadarCodecError("no file could be drawn from the spec; give it more examples")

    return draw


def drawn_originals(format: str, random: Random, small: bool = False) -> Iterator[Original]:
    for number in count(1):
        if has_realistic(format) and number % _SPEC_ALONE_EVERY:
            scan = Scan.draw(random)
            yield realistic(format, replace(scan, rays=4, gates=7) if small else scan)
        else:
            yield from_root(format, _root_drawer(generated_strategies(format))(random))


def real_original(source: SourceLike, format: str) -> Original:
    """A file of the user's. Its right values are those that radarcodec reads."""
    with rc.open(source, format) as document:
        kind = _class_of(format)
        values: Values = {}
        with suppress(rc.RadarCodecError):
            values = (
                values_of(document) if has_realistic(format) else kind.stored_values(document.root)
            )
        return kind(format, document.to_bytes(), values, "the file as it is")


def values_of(document: rc.Document[Any]) -> Values:
    """What radarcodec reads, under the keys of `Case.values`."""
    if document.format == "netcdf3":
        return {v.name: v.data for v in document.root.variables if v.data.dtype.kind != "S"}
    volume = document.volume()
    site = {name: getattr(volume, name) for name in ("latitude", "longitude", "altitude")}
    values = {name: np.array(value) for name, value in site.items() if value is not None}
    for index, sweep in enumerate(volume.sweeps):
        own = {"azimuth": sweep.azimuth, "elevation": sweep.elevation}
        for name, field in sweep.fields.items():
            own |= {name: field.values(), f"{name}/range": field.range}
        values |= {f"sweep_{index}/{name}": array for name, array in own.items()}
    return values


@dataclass(frozen=True)
class Trial:
    """A case, with what it takes to make it again from a smaller file."""

    case: Case
    original: Original
    fault: Fault | None = None


def trials(originals: Iterator[Original], random: Random) -> Iterator[Trial]:
    """Each file whole, then broken in the ways that have been tried least so far."""
    tried = Counter[tuple[str, str]]()

    def turn(fault: Fault) -> float:
        return (2 * tried[fault.key] + random.random()) * fault.rarity

    def pick(places: Sequence[Any]) -> Any:
        # Decoders treat the first and the last apart, or look at nothing else.
        return places[random.choice([0, -1, random.randrange(len(places))])]

    def broken(original: Original) -> Iterator[Trial]:
        for fault in sorted(original.faults(pick), key=turn):
            tried[fault.key] += 1
            if case := original.broken(fault):
                yield Trial(case, original, fault)

    previous = None
    for original in originals:
        if original.values is not None and original is not previous:
            yield Trial(original.intact(), original)
        previous = original
        yield from islice(broken(original), _FAULTS_PER_FILE)


def seeded_trials(
    format: str, seed: int, source: SourceLike | None = None, small: bool = False
) -> Iterator[Trial]:
    random = Random(str(seed))
    if source is None:
        return trials(drawn_originals(format, random, small), random)
    return trials(repeat(real_original(source, format)), random)
