"""Finding a tree's edits, and making those that keep their size, which needs no library."""

from __future__ import annotations

from collections.abc import Iterator
from importlib import import_module
from typing import Any

from radarcodec.runtime.containers.datatypes import same_values
from radarcodec.runtime.containers.nodes import Attribute, Group, Node, Variable, child_path


def kept_members(root: Group) -> list[tuple[str, Node]]:
    """The nodes that were looked at and are still where the file has them."""
    kept: dict[int, tuple[str, Node]] = {}
    waiting: list[tuple[str, Node]] = [("/", root)]
    while waiting:
        path, node = waiting.pop()
        if id(node) in kept:
            continue
        kept[id(node)] = (path, node)
        if isinstance(node, Group) and node.has_loaded("members"):
            for name, member in node.members.loaded():
                if name not in node.members.changed and isinstance(member, Node) and member.origin:
                    stored_name = member.origin.path.rpartition("/")[2]
                    renamed = stored_name.endswith(f"_{name}") and stored_name not in node.members
                    waiting.append((child_path(path, stored_name if renamed else name), member))
    return list(kept.values())


def is_reshaped(variable: Variable) -> bool:
    origin = variable.origin
    if origin is None or not variable.has_loaded("data"):
        return False
    return variable.shape != origin.shape() or variable.type != origin.type()


def without_library(image: Any, root: Group) -> bytes | None:
    """The file with the tree's edits, or None if one of them needs new structure.

    A write to a view of the file is no edit in this sense: it is in the bytes already.
    """
    nodes = [node for _, node in kept_members(root)]
    if any(map(_is_redefined, nodes)):
        return None
    patches = None
    for kind, *edit in _edits(nodes):
        # An unedited file does not wait for this module.
        patches = patches or import_module(f"{__package__}.hdf5.patching").Patches(image)
        if not getattr(patches, kind)(*edit):
            return None
    return bytes(patches.applied() if patches else image.data)


def _is_redefined(node: Node) -> bool:
    loaded, origin = vars(node), node.origin
    assert origin is not None
    changed = loaded["attributes"].changed if "attributes" in loaded else set()
    return bool(
        (changed and not changed <= node.attributes.keys() & set(origin.attribute_names()))
        or ("members" in loaded and loaded["members"].changed)
        or ("dimensions" in loaded and loaded["dimensions"] != origin.dimensions())
        or ("axes" in loaded and loaded["axes"] != origin.axes())
        or (isinstance(node, Variable) and is_reshaped(node))
        or ("data" in loaded and origin.elsewhere())
    )


def same_attribute(left: Attribute, right: Attribute) -> bool:
    return left.type == right.type and same_values(left.data, right.data)


def _edits(nodes: list[Node]) -> Iterator[tuple[Any, ...]]:
    """A method of `Patches`, and its arguments. Attributes come first, being cheap to compare."""
    for node in nodes:
        assert node.origin is not None
        for name in node.attributes.changed if node.has_loaded("attributes") else ():
            if not same_attribute(old := node.origin.attribute(name), node.attributes[name]):
                yield "attribute", node, name, old, node.attributes[name]
    for node in nodes:
        if isinstance(node, Variable) and node.has_loaded("data") and node.origin:
            stored = node.origin.read()
            if not same_values(node.data, stored):
                yield "values", node, stored
