"""Blocks that are named before they are defined, because they contain or point to themselves."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any

from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import LIMITS, over_limit


class Recursive:
    """Stands for a block of either path, and counts how deep such blocks nest."""

    def __init__(self, block: Callable[[], Any]) -> None:
        self._find = block

    @cached_property
    def _block(self) -> Any:
        return self._find()

    @property
    def record(self) -> Any:
        return self._block.record

    @property
    def steps(self) -> Any:
        return self._block.steps

    def _deeper(self, act: Callable[..., Any], stream: Any, *arguments: Any) -> Any:
        stream.depth += 1
        try:
            if stream.depth <= LIMITS.tree_depth:
                return act(stream, *arguments)
        except RecursionError:
            pass
        finally:
            stream.depth -= 1
        error: RadarCodecError = stream.fault(f"at most {LIMITS.tree_depth} nested blocks", "more")
        error.problem = over_limit("tree_depth")
        raise error

    def read(self, cursor: Any, args: dict[str, Any]) -> Any:
        return self._deeper(self._block.read, cursor, args)

    def write(self, output: Any, record: object, args: dict[str, Any]) -> None:
        self._deeper(self._block.write, output, record, args)

    parse_in, build_in = read, write
