"""`extends`: a definition with the name of an inherited one amends it."""

from __future__ import annotations

from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.yaml_nodes import Node, Scalar

_ADDED_TO = {"blocks": "rules", "choices": "cases", "enums": "values"}
_PROSE = ("doc", "source", "erratum", "evidence", "about")
_HARMLESS = {*_PROSE, "rules", "example", "values", "open", "replace"}


def amends(section: str, body: Node) -> bool:
    """Whether it adds to the inherited definition. A block that lists `fields` starts afresh."""
    return section in _ADDED_TO and not any(key.value == "fields" for key, _ in body.pairs())


def merged(section: str, inherited: Node, body: Node) -> Node:
    entries: dict[Scalar, tuple[Node, Node]] = {k.scalar(): (k, v) for k, v in inherited.pairs()}
    for key, value in body.pairs():
        if key.value == _ADDED_TO[section] and key.scalar() in entries:
            value = _joined(entries[key.scalar()][1], value)
        if key.value != "replace":
            entries[key.scalar()] = (key, value)
    return Node(entries, body.file, body.line)


def _joined(first: Node, second: Node) -> Node:
    if not first.is_mapping:
        return Node([*first.items(), *second.items()], second.file, second.line)
    pairs = [*first.pairs(), *second.pairs()]
    return Node({key.scalar(): (key, value) for key, value in pairs}, second.file, second.line)


def keeps_meaning(section: str, inherited: Node, body: Node) -> bool:
    """Whether the inherited spec still reads the same files rightly, replaced fields aside."""
    if not amends(section, body):
        return False
    given = {key.value: value for key, value in body.pairs() if key.value not in _HARMLESS}
    if list(given) != ["cases"]:
        return not given
    old = {key.value: value for key, value in inherited.pairs()}
    taken = [key.value for key, _ in old["cases"].pairs()]
    return "default" in old and not any(key.value in taken for key, _ in given["cases"].pairs())


def check_replacement(old: model.Field, new: list[model.Field], place: Node) -> None:
    """All that follows would otherwise move, and be misread."""
    sizes = [member.fixed_size for member in new]
    if old.fixed_size is not None and (None in sizes or sum(filter(None, sizes)) != old.fixed_size):
        found = "a size that varies" if None in sizes else sum(filter(None, sizes))
        raise place.error(
            f"'{old.name}' has {old.fixed_size} bytes, but its replacements have {found}; "
            "keep what you do not use as a field of bytes"
        )


def replacement_keeps_meaning(old: model.Field, new: list[model.Field]) -> bool:
    if isinstance(old.type, model.BytesType):
        return True

    def meaning(member: model.Field) -> object:
        plain = isinstance(member.type, model.NumberType | model.TextType)
        return (member.name, member.type, member.unit, str(member.value)) if plain else member

    return [meaning(old)] == [meaning(member) for member in new]
