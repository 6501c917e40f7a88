"""XML as elements that know where they are written, so that an edit changes nothing else."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from xml.parsers import expat

from radarcodec.runtime.errors import RadarCodecError

_ATTRIBUTE = re.compile(rb"""\s+([^\s=/>]+)\s*=\s*("[^"]*"|'[^']*')""")
_START_TAG = re.compile(rb"(<[^\s/>]+(?:%s)*)\s*/?>" % _ATTRIBUTE.pattern)
_UNWRITABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ESCAPES = {ord(char): f"&#{ord(char)};" for char in "'\n\r\t"} | str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
)


@dataclass(eq=False, slots=True)
class Element:
    tag: str
    attributes: dict[str, str]
    start: int = 0
    content_end: int = 0
    text: str = ""
    children: list[Element] = field(default_factory=list)

    def all(self, tag: str) -> list[Element]:
        return [child for child in self.children if child.tag == tag]

    def first(self, *tags: str) -> Element | None:
        return next((child for child in self.children if child.tag in tags), None)

    def get(self, name: str) -> str:
        """An attribute, or else the text of a child. Versions differ in which they write."""
        child = None if name in self.attributes else self.first(name)
        return (child.text if child else self.attributes.get(name, "")).strip()

    def walk(self) -> Iterator[Element]:
        waiting = [self]
        while waiting:
            yield (element := waiting.pop())
            waiting += reversed(element.children)


def _refuse_dtd(*_: object) -> None:
    raise RadarCodecError("it has a DTD, which could declare entities", path="xml")


def _parsed(content: bytes, encoding: str) -> Element:
    parser, path = expat.ParserCreate(encoding), [Element("", {})]

    def start(tag: str, attributes: dict[str, str]) -> None:
        element = Element(tag, attributes, parser.CurrentByteIndex)
        path[-1].children.append(element)
        path.append(element)

    def end(tag: str) -> None:
        path.pop().content_end = parser.CurrentByteIndex

    def text(piece: str) -> None:
        if not path[-1].children:
            path[-1].text += piece

    parser.buffer_text, parser.buffer_size = True, max(len(content), 1)
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = text, _refuse_dtd
    try:
        parser.Parse(content, True)
    except expat.ExpatError as error:
        raise RadarCodecError(f"it is not well-formed XML: {error}", path="xml") from None
    return path[0].children[0]


def escaped(text: str) -> str:
    return _UNWRITABLE.sub("?", text).translate(_ESCAPES)


def written(tag: str, attributes: Mapping[str, object], text: str | None = None) -> str:
    head = "".join(f' {name}="{escaped(str(value))}"' for name, value in attributes.items())
    return f"<{tag}{head}/>" if text is None else f"<{tag}{head}>{escaped(text)}</{tag}>"


class Xml:
    """Edits are collected, and take effect together on `commit`, which makes new elements."""

    def __init__(self, text: str) -> None:
        # Text that was not UTF-8 in the file remembers its bytes.
        self.content: bytes = getattr(text, "raw", None) or text.encode(errors="replace")
        is_utf8 = self.content.decode(errors="ignore").encode() == self.content
        self.encoding = "utf-8" if is_utf8 else "iso-8859-1"
        self.root = _parsed(self.content, self.encoding)
        self._edits: dict[tuple[int, int, str], str] = {}

    def commit(self) -> None:
        pieces, done = [], 0
        for (start, end, _), text in sorted(self._edits.items(), key=lambda edit: edit[0][:2]):
            pieces += [self.content[done:start], text.encode(self.encoding, "xmlcharrefreplace")]
            done = end
        if pieces:
            self.content, self._edits = b"".join([*pieces, self.content[done:]]), {}
            self.root = _parsed(self.content, self.encoding)

    def _start_tag(self, element: Element) -> re.Match[bytes]:
        found = _START_TAG.match(self.content, element.start)
        assert found is not None
        return found

    def _end(self, element: Element) -> int:
        tag = self._start_tag(element)
        is_empty = tag[0].endswith(b"/>")
        return tag.end() if is_empty else self.content.index(b">", element.content_end) + 1

    def _lead(self, element: Element) -> str:
        """The line break and indent before it."""
        before = self.content[max(element.start - 200, 0) : element.start]
        return before[len(before.rstrip()) :].decode()

    def source(self, element: Element) -> str:
        return self.content[element.start : self._end(element)].decode(self.encoding)

    def set_attribute(self, element: Element, name: str, value: str) -> None:
        if element.attributes.get(name) == value:
            return
        end = self._start_tag(element).end(1)
        for found in _ATTRIBUTE.finditer(self.content, element.start, end):
            if found[1] == name.encode():
                self._edits[found.start(2) + 1, found.end(2) - 1, ""] = escaped(value)
                return
        self._edits[end, end, name] = f' {name}="{escaped(value)}"'

    def set_text(self, element: Element, text: str) -> None:
        if element.text.strip() == text.strip():
            return
        if (tag := self._start_tag(element))[0].endswith(b"/>"):
            self._edits[tag.end() - 2, tag.end(), ""] = f">{escaped(text)}</{element.tag}>"
        else:
            self._edits[tag.end(), element.content_end, ""] = escaped(text)

    def replace(self, element: Element, source: str) -> None:
        self._edits[element.start, self._end(element), ""] = source

    def remove(self, element: Element) -> None:
        self._edits[element.start - len(self._lead(element)), self._end(element), ""] = ""

    def insert(self, source: str, beside: Element, *, after: bool = False) -> None:
        lead = self._lead(beside)
        place = self._end(beside) if after else beside.start - len(lead)
        self._edits[place, place, source] = lead + source
