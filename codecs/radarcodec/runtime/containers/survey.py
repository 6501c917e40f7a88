"""Looking through a whole HDF5 file: for what a cut has taken, for damage, and for odd filters."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

from radarcodec.runtime.containers.hdf5 import upkeep
from radarcodec.runtime.containers.hdf5.filters import filter_name, foreign
from radarcodec.runtime.containers.hdf5.structures import is_unreadable, lost
from radarcodec.runtime.containers.hdf5_read import Hdf5Object, Image, read_root
from radarcodec.runtime.containers.nodes import Dimension, Entries, Group, Node, Variable
from radarcodec.runtime.errors import RadarCodecError


def _origin(node: Node) -> Hdf5Object:
    assert isinstance(node.origin, Hdf5Object)
    return node.origin


def _attempt(faults: list[RadarCodecError], read: Callable[[], Any]) -> Any:
    try:
        return read()
    except RadarCodecError as error:
        # What is merely not supported, such as a reference to a region, is no fault.
        faults += [error.with_traceback(None)] * is_unreadable(error)
        return None


def _nodes(top: Node, seen: set[int], faults: list[RadarCodecError]) -> Iterator[Node]:
    """`top` and all that can be reached under it, each once."""
    waiting = [top]
    while waiting:
        node = waiting.pop()
        if _origin(node).address in seen:
            continue
        seen.add(_origin(node).address)
        members = _attempt(faults, partial(getattr, node, "members", None))
        yield node
        found = (_attempt(faults, partial(members.get, name)) for name in members or ())
        waiting += [member for member in found if isinstance(member, Node)]


def _read_description(node: Node, faults: list[RadarCodecError]) -> None:
    """All but the numbers of an array."""
    for name in _attempt(faults, lambda: node.attributes) or ():
        _attempt(faults, partial(node.attributes.get, name))
    for part in ("storage", "dimensions", "axes", "shape"):
        _attempt(faults, partial(getattr, node, part, None))
    type = _attempt(faults, partial(getattr, node, "type", None))
    if isinstance(node, Variable) and type and type.dtype.hasobject:
        _attempt(faults, node.read)


def _check_upkeep(origin: Hdf5Object) -> None:
    try:
        upkeep.check_object(origin.image, origin.header)
    except RadarCodecError as error:
        error.path = origin.path
        raise


def refuse_damage(image: Image) -> None:
    """Before a library gets the file, since damaged structure can make it crash or loop."""
    faults: list[RadarCodecError] = []
    for node in _nodes(read_root(image.for_another_tree()), set(), faults):
        _read_description(node, faults)
        _attempt(faults, partial(_check_upkeep, _origin(node)))
    _attempt(faults, partial(upkeep.check_file, image))
    if faults:
        faults[0].problem = f"a damaged file cannot be given new structure: {faults[0].problem}"
        raise faults[0]


def foreign_filters(image: Image) -> Counter[str]:
    """How many arrays have each of the filters that only h5py undoes."""
    found: Counter[str] = Counter()
    for node in _nodes(read_root(image.for_another_tree()), set(), []):
        with suppress(RadarCodecError):
            if isinstance(node, Variable):
                found.update(map(filter_name, foreign(_origin(node).array.filters)))
    return found


def _rows_left(array: Variable) -> int | None:
    """None if no row is lost."""
    stored = _origin(array).array
    rows = stored.whole_rows()
    return rows if rows < (stored.shape or (1,))[0] else None


def drop_lost(root: Group) -> tuple[list[str], dict[str, int]]:
    """Take out of a root each member of which a cut has taken anything, and name them.

    An array that still has its first rows stays, and is returned with the number of those.
    """
    dropped, partial_rows, image = [], {}, _origin(root).image
    faults: list[RadarCodecError] = []
    kept = {name: _attempt(faults, partial(root.attributes.get, name)) for name in root.attributes}
    root.attributes = Entries(filter(kept.get, kept), kept.__getitem__)
    names = list(root.members)
    if faults or _origin(root).address in image.incomplete:
        dropped.append("some of the root's names or attributes")
    whole = {_origin(root).address}
    for name in names:
        faults, rows, seen = [], None, _Also(whole)
        member = _attempt(faults, partial(root.members.get, name))
        for node in _nodes(member, seen, faults) if isinstance(member, Node) else ():
            _read_description(node, faults)
            if _origin(node).address in image.incomplete:
                # What a coordinate loses is as a rule the list of its users, which comes last.
                if isinstance(node, Variable) and not faults and node.axes[:1] == (name,):
                    dropped.append(f"any last attributes of {name}")
                else:
                    faults.append(lost())
            if not faults and isinstance(node, Variable):
                rows = _attempt(faults, partial(_rows_left, node))
            if faults or rows is not None:
                break
        if rows and not faults and isinstance(member, Variable):
            partial_rows[name] = rows
        elif faults or rows is not None:
            dropped.append(name)
            del root.members[name]
        else:
            whole |= seen
    for array in (own for own in root.members.values() if isinstance(own, Variable)):
        for axis, size in zip(array.axes, array.shape, strict=False):
            root.dimensions.setdefault(axis, Dimension(size))
    return dropped, partial_rows


class _Also(set[int]):
    """A set that counts the members of another as its own, without copying them."""

    def __init__(self, other: set[int]) -> None:
        self._other = other

    def __contains__(self, item: object) -> bool:
        return item in self._other or super().__contains__(item)
