"""What a Kaitai Struct description is made of: types, names, literals and prose."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from radarcodec_tools.compiler.spec.binary import model

Entry = dict[str, Any]
END = "region__end"
"""The parameter that tells a type where its region ends."""
TEXT_ENCODING = "ISO-8859-1"


class InexpressibleError(Exception):
    """Its text says what Kaitai Struct lacks."""


@dataclass
class KaitaiType:
    """A type being written. The names of helpers have two underscores, as no field's does."""

    seq: list[Entry] = field(default_factory=list)
    instances: dict[str, Entry] = field(default_factory=dict)

    def helper(self, kind: str, body: Entry) -> str:
        for name, known in self.instances.items():
            if known == body and name.startswith(f"{kind}__"):
                return name
        name = f"{kind}__{len(self.instances)}"
        self.instances[name] = body
        return name

    def position(self) -> str:
        """The stream's position at this point of `seq`.

        An instance is worked out when first used and then kept, so an attribute that is never
        read, but whose condition uses it, fixes it here.
        """
        if self.seq and self.seq[-1]["id"].startswith("mark__"):
            return str(self.seq[-1]["if"].removesuffix(" < 0"))
        name = f"position__{len(self.seq)}"
        self.instances[name] = {"value": "_io.pos"}
        self.seq.append({"id": f"mark__{len(self.seq)}", "size": 0, "if": f"{name} < 0"})
        return name

    def entry(self, parameters: dict[str, str]) -> Entry:
        params = [{"id": name, "type": kind} for name, kind in parameters.items()]
        parts = {"params": params, "seq": self.seq, "instances": self.instances}
        return {key: value for key, value in parts.items() if value}


def number_name(kind: model.NumberType) -> str:
    """An integer of an odd size is read as bits, which have no sign."""
    if kind.is_odd:
        return bits_name(8 * kind.size, kind)
    letter = {"i": "s", "f": "f"}.get(kind.code[1], "u")
    return f"{letter}{kind.size}" + ("le" if kind.code[0] == "<" else "be") * (kind.size > 1)


def bits_name(width: int, word: model.NumberType) -> str:
    if width > 64:
        raise InexpressibleError(f"a number of {width} bits")
    return f"b{width}{'le' if word.code[0] == '<' else 'be'}"


def is_signed(kind: model.NumberType) -> bool:
    return kind.code[1] == "i"


def signed(bits: str, width: int) -> str:
    """The value of these bits in two's complement."""
    half = 1 << (width - 1)
    return f"(({bits} ^ {half}) - {half})"


def quoted(text: str) -> str:
    if not text.isascii():
        raise InexpressibleError("this text constant")
    plain = (c if c.isprintable() and c not in '"\\' else f"\\u{ord(c):04x}" for c in text)
    return f'"{"".join(plain)}"'


def has_enum(member: model.Field) -> bool:
    return member.enum is not None and isinstance(member.type, model.NumberType)


def prose(*parts: str) -> Entry:
    text = " ".join(filter(None, parts))
    # The compiler copies these words into comments and docstrings as they are.
    text = "".join(c if c.isprintable() and c != "\\" else " " for c in text)
    return {"doc": text.replace('"', "'").replace("*/", "* /")} if text else {}


def noted(notes: model.Notes, *more: str) -> Entry:
    reference = {"doc-ref": prose(notes.source)["doc"]} if notes.source else {}
    return prose(notes.doc, *more, notes.erratum and f"Erratum: {notes.erratum}") | reference
