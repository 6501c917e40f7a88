"""What a job on one input is, and the report that it gives whatever happens."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import asdict, dataclass, field
from typing import Any

from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import LIMITS, OUT_OF_MEMORY
from radarcodec_tools.batch.inputs import Input
from radarcodec_tools.batch.receipts import Receipts
from radarcodec_tools.messages import explain

Report = dict[str, Any]
Job = Callable[[Input], Report]
"""It must pickle. Its report has `ok`, and is small, because all reports may be kept."""


def failure(item: Input, message: str, always_named: bool = False) -> Report:
    is_named = message.startswith(f"{item.file}: ") if always_named else item.file in message
    named = message if is_named else f"{item.file}: {message}"
    return {"file": item.file, "ok": False, "error": named}


@dataclass(frozen=True)
class Guarded:
    """A job that answers with a report whatever happens."""

    job: Job
    receipts: Receipts | None = None
    limits: dict[str, int] = field(default_factory=lambda: asdict(LIMITS))
    """The command's, which another machine would not know."""

    def __call__(self, item: Input) -> Report:
        for name, limit in self.limits.items():
            setattr(LIMITS, name, limit)
        if item.problem:
            return failure(item, item.problem)
        try:
            if self.receipts:
                self.receipts.take_back(item)
            with self.receipts.kept_for(item) if self.receipts else nullcontext():
                return {"file": item.file, **self.job(item)}
        except (RadarCodecError, OSError) as error:
            return failure(item, explain(error))
        except MemoryError:
            return failure(item, OUT_OF_MEMORY)
        except Exception as error:
            return failure(item, f"unexpected {type(error).__name__}: {error}")
