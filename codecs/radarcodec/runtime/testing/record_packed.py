"""What drawing a packed field needs besides its content: words that runs can hold, and heads."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from radarcodec.runtime.binary.framing import Across
from radarcodec.runtime.binary.kinds import Nested, always
from radarcodec.runtime.binary.run_lengths import RunLengths
from radarcodec.runtime.testing.record_frames import Frame, Spot, View
from radarcodec.runtime.testing.record_layout import truth


def content_with_runs(frame: Frame, name: str, coding: RunLengths, size: int) -> bytes:
    """Runs of the words that the codes can repeat, between others if they can copy any."""
    chance, width = frame.search.chance, coding.width
    fill = frame.workable(name, frame.question(coding.setting)).value
    frame.search.keep(frame.question(coding.setting), fill)
    content = b""
    while len(content) < size:
        count = chance.choice([1, 2, 5, size])
        if coding.copies is not None and chance.integer(0, 1):
            content += chance.content(count * width)
        elif coding.fill is None and coding.fill_of is None:
            content += chance.content(width) * count
        else:
            code = np.frombuffer(chance.content(width), coding.code).astype(np.int64)
            word = fill if coding.fill_of is None else np.ravel(coding.fill_of(code))[0]
            content += np.array(int(word) % 256**width).astype(coding.code).tobytes() * count
    return content[:size]


def draw_heads(
    frame: Frame,
    name: str,
    coding: Across,
    spot: Spot,
    size: int,
    draw_head: Callable[[Nested, View], Any],
) -> list[Any]:
    """For `size` bytes of content. The first would end a stream before it, and no other does."""
    heads: list[Any] = []
    for given in coding.arguments(0, max(-(-size // coding.room), 1), ()):
        start = spot.after(partial(int, given["record_start"]))
        view = frame.view(start.with_room(coding.head_size))
        if coding.proceeds is not None:
            truth(frame, name, partial(coding.proceeds, frame.view(start)), bool(heads))
        args = {key: always(given[key]) for key in coding.head.args}
        heads.append(draw_head(Nested(coding.head.block, args), view))
    frame.search.guesses += 1
    return heads
