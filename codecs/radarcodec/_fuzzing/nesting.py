"""Blocks that contain themselves, nested deeper than a decoder's limit or its stack."""

from __future__ import annotations

import copy
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from radarcodec._fuzzing.field_positions import Place
from radarcodec._fuzzing.layers import Route, follow

DEPTHS = (40, 100, 1500)
_CALLS_PER_LEVEL = 30


def nested_pairs(places: Sequence[Place]) -> dict[str, list[tuple[Place, Route]]]:
    """By block: each place that holds another of it, and the route from there to that."""
    by_route = {place.route: place for place in places}
    pairs: dict[str, list[tuple[Place, Route]]] = {}
    for inner in places:
        for length in reversed(range(len(inner.route))):
            outer = by_route.get(inner.route[:length])
            if outer and outer.rules is inner.rules and outer.structure is inner.structure:
                pairs.setdefault(outer.rules.name, []).append((outer, inner.route[length:]))
                break
    return pairs


def deepened(route: Route, depth: int, outer: Any) -> Any:
    """What `outer` should have at the first step of `route`, to hold itself `depth` times."""
    nest = outer
    for _ in range(depth):
        shell = copy.deepcopy(outer)
        holder, last = follow(shell, route[:-1]), route[-1]
        if isinstance(last, int):
            holder[last] = nest
        else:
            setattr(holder, last, nest)
        nest = shell
    return follow(nest, route[:1])


@contextmanager
def room_to_nest() -> Iterator[None]:
    usual = sys.getrecursionlimit()
    sys.setrecursionlimit(usual + max(DEPTHS) * _CALLS_PER_LEVEL)
    try:
        yield
    finally:
        sys.setrecursionlimit(usual)
