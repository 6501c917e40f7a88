"""Aiming a coverage-guided fuzzer's mutations at the fields of HDF5 files."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import pairwise
from random import Random
from typing import NamedTuple

from radarcodec._fuzzing.binary_faults import document_class
from radarcodec._fuzzing.field_positions import Places
from radarcodec._fuzzing.seals import Seal
from radarcodec.runtime.binary.streams import END
from radarcodec.runtime.errors import RadarCodecError

_BLIND, _UNSEALED = 0.03, 0.03
_WINDOW = 32
_MEANING = ("attribute", "plain_values", "global_")


class _Field(NamedTuple):
    start: int
    end: int
    seals: tuple[Seal, ...]


class _Map(NamedTuple):
    fields: list[list[_Field]]
    """Grouped by block and name, so that a rare field gets its turn."""
    addresses: list[int]


class Hdf5Mutator:
    """Keeps a file's size, by which it knows the seed that it came from and where its fields lie.

    Checksums are made right again, but for a few mutations. `mutate` is the fuzzer's own.
    """

    def __init__(self, seeds: Iterable[bytes], mutate: Callable[[bytes, int], bytes]) -> None:
        self._mutate = mutate
        self._maps: dict[int, _Map] = {}
        for seed in seeds:
            with suppress(RadarCodecError):
                self._maps[len(seed)] = self._maps.get(len(seed)) or _map_of(seed)

    @property
    def knows_any(self) -> bool:
        return bool(self._maps)

    def __call__(self, content: bytes, most: int, seed: int) -> bytes:
        random, known = Random(seed), self._maps.get(len(content))
        if known is None or random.random() < _BLIND:
            is_cut = known is not None and random.random() < 0.5
            return (
                content[: random.randrange(len(content))] if is_cut else self._mutate(content, most)
            )
        edited, seals = bytearray(content), list[Seal]()
        for _ in range(random.choice((1, 1, 2, 3))):
            start, end, own = random.choice(random.choice(known.fields))
            start += random.randrange(end - start) if end - start > _WINDOW else 0
            old = bytes(edited[start : min(end, start + _WINDOW)])
            edited[start : start + len(old)] = self._changed(old, known, random)
            seals += own
        for seal in seals if random.random() >= _UNSEALED else ():
            seal.renew(edited)
        return bytes(edited)

    def _changed(self, old: bytes, known: _Map, random: Random) -> bytes:
        size, value = len(old), int.from_bytes(old, "little")
        if size > 8 or random.random() < 0.4:
            new = self._mutate(old, size)
            return (new + old[len(new) :])[:size]
        options = [0, -1, value + 1, value - 1, 2 * value, random.randrange(40)]
        options += [value ^ 1 << random.randrange(8 * size), 1 << random.randrange(8 * size)]
        options += random.choices(known.addresses, k=3 * (size >= 4))
        return (random.choice(options) % (1 << 8 * size)).to_bytes(size, "little")


def _map_of(content: bytes) -> _Map:
    kind = document_class("hdf5")
    places = Places(kind._codec, kind._rules(), content)
    alike: dict[tuple[str, str], list[_Field]] = {}
    parents = {
        place.route[:length] for place in places.all for length in range(len(place.route) + 1)
    }
    for place in (own for own in places.all if not own.layer.words):
        edges = sorted({*place.starts.values()})
        ends = dict(pairwise(edges))
        for name in place.kinds.keys() - place.checksums.keys():
            start = place.starts[name]
            end = place.starts.get(name + END, ends.get(start, start))
            if start < end <= place.end and (*place.route, name) not in parents:
                field = _Field(start, end, place.layer.seals)
                alike.setdefault((place.rules.name, name), []).append(field)
    groups = [alike[key] for key in sorted(alike)]
    # What attributes and arrays hold steers the readers of the radar formats.
    values = [f for key in sorted(alike) if key[0].startswith(_MEANING) for f in alike[key]]
    groups += [values] * (len(groups) // 3 if values else 0)
    return _Map(groups, [0, *(own.address for own in places.structures)])
