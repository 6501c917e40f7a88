"""Reading the page of `dump --html` without a browser."""

import base64
import json
import re
from dataclasses import dataclass


@dataclass
class Field:
    path: str
    value: str
    meaning: str
    buffer: int
    extents: list
    role: str
    findings: list


class Dump:
    def __init__(self, page):
        self.data = json.loads(re.search(r'id="data">(.*?)</script>', page)[1])
        texts, self.fields = self.data["texts"], []
        for parent, name, value, _, meaning, buffer, edges, *more in self.data["nodes"]:
            extras, step = more[0] if more else {}, re.sub(r"^(?!\[)", ".", texts[name])
            path = extras["path"] if "path" in extras else self.fields[parent].path + step
            extents = [range(a, a + n) for a, n in zip(edges[::2], edges[1::2], strict=True)]
            role, findings = extras.get("role", ""), extras.get("findings", [])
            self.fields.append(
                Field(path, texts[value], texts[meaning], buffer, extents, role, findings)
            )
        self.faults = [self.fields[number] for number in self.data["faults"]]

    def __getitem__(self, path):
        return next(own for own in self.fields if own.path == path and not own.role)

    def pieces(self, buffer=0):
        return {at: base64.b64decode(text) for at, text in self.data["buffers"][buffer]["pieces"]}

    def bytes_of(self, field):
        pieces = self.pieces(field.buffer).items()
        return b"".join(
            piece[extent.start - at : extent.stop - at]
            for extent in field.extents
            for at, piece in pieces
            if at <= extent.start < at + len(piece)
        )

    def unowned(self, buffer=0):
        """How many of its bytes belong to no field."""
        owned = bytearray(self.data["buffers"][buffer]["size"])
        for extent in (e for own in self.fields if own.buffer == buffer for e in own.extents):
            owned[extent.start : extent.stop] = b"\1" * len(extent)
        return owned.count(0)
