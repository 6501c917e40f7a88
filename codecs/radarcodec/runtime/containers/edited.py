"""Telling whether a tree still is as its file has it, which needs no library."""

from __future__ import annotations

from radarcodec.runtime.containers.datatypes import same_values
from radarcodec.runtime.containers.nodes import Group, Node, Variable, child_path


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


def may_be_edited(root: Group) -> bool:
    """A write to a view of the file is no edit in this sense: it is in the bytes already."""
    nodes = [node for _, node in kept_members(root)]
    return any(map(_is_redefined, nodes)) or any(map(_has_other_values, nodes))


def _is_redefined(node: Node) -> bool:
    loaded, origin = vars(node), node.origin
    assert origin is not None
    return (
        any(loaded[part].changed for part in ("attributes", "members") if part in loaded)
        or ("dimensions" in loaded and loaded["dimensions"] != origin.dimensions())
        or ("axes" in loaded and loaded["axes"] != origin.axes())
    )


def _has_other_values(node: Node) -> bool:
    if not isinstance(node, Variable) or not node.has_loaded("data") or node.origin is None:
        return False
    if is_reshaped(node) or node.origin.elsewhere():
        return True
    return not same_values(node.data, node.origin.read())
