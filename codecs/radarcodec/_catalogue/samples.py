"""A scene as a file of any format that has a maker of samples."""

from __future__ import annotations

from radarcodec._catalogue.documents import document_class
from radarcodec._catalogue.listing import is_shipped
from radarcodec._catalogue.opening import format_to_open
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._scenes.expected import Sample
from radarcodec._scenes.scene import Scene
from radarcodec.runtime.errors import RadarCodecError


def make_sample(name: str, scene: Scene) -> tuple[bytes, Sample]:
    format = format_to_open(name)
    if format.sample is None:
        raise RadarCodecError(f"{format.name} has no sample, because its Format gives no `sample`")
    sample = format._part("sample")(scene)
    is_sample = isinstance(sample, Sample)
    if is_sample and sample.write:
        return sample.write(), sample
    document = document_class(format)._new(sample.root, dict(sample.options)) if is_sample else None
    if document is None:
        raise RadarCodecError(
            f"the `sample` of {format.name} must return a Sample that holds a root of that format"
        )
    if isinstance(document, BinaryDocument) and is_shipped(name):
        # Reading it back would take most of a fuzzer's time; the tests do so for these makers.
        return document._unchecked_bytes(), sample
    return document.to_bytes(), sample
