"""What a binary spec says of each field, in a few plain sentences."""

from __future__ import annotations

from functools import cache

from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.compiler.reference import binary_words as words
from radarcodec_tools.compiler.reference import packing_words
from radarcodec_tools.compiler.reference.page import plain
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.loader import load_spec
from radarcodec_tools.compiler.spec.locating import spec_path
from radarcodec_tools.compiler.spec.shipped import is_shipped

_load_shipped = cache(load_spec)


class Meanings:
    def __init__(self, format: str) -> None:
        """`format` is the name of one, or the path of a spec or a module."""
        self._known: dict[tuple[str, str], str] = {}
        self._spec: model.Spec | None = None
        try:
            path = spec_path(format)
        except RadarCodecError:
            return  # It is registered as generated code, without its spec.
        self._spec = _load_shipped(path) if is_shipped(path) else load_spec(path)

    def of(self, block: str, field: str) -> str:
        """Of the block itself, without a field."""
        if self._spec is None or block not in self._spec.blocks:
            return ""
        if (block, field) not in self._known:
            lines = _lines(self._spec, self._spec.blocks[block], field)
            self._known[block, field] = "\n".join(filter(None, lines))
        return self._known[block, field]


def _lines(spec: model.Spec, block: model.Block, name: str) -> list[str]:
    for owner in block.fields:
        if name == owner.companion:
            return [words.companion_meaning(owner)]
        if name == owner.packing_companion:
            return [plain(packing_words.companion_of(owner)[1])]
    if (member := block.field(name)) is None:
        return [block.notes.doc, _labelled("Source", block.notes.source)]
    return [
        plain(words.meaning_of(member)),
        _labelled("Type", plain(words.stored_type_of(member, spec))),
        _labelled("Unit", member.unit),
        _labelled("Decoding", plain(words.decoding_of(member, spec))),
        _labelled("Range", plain(words.range_of(member, spec))),
        _labelled("Erratum", member.notes.erratum),
        _labelled("Source", member.notes.source or block.notes.source),
    ]


def _labelled(label: str, text: str) -> str:
    return text and f"{label}: {text}"
