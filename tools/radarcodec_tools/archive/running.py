"""Running a job on each input: here, in child processes, or on Dask. No failure stops the rest."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import LIMITS, OUT_OF_MEMORY
from radarcodec_tools.archive.inputs import Input
from radarcodec_tools.isolation import CrashError, isolated_map
from radarcodec_tools.messages import explain

Report = dict[str, Any]
Job = Callable[[Input], Report]
"""It must pickle. Its report has `ok`, and is small, because all reports may be kept."""


def failure(item: Input, message: str) -> Report:
    named = message if item.file in message else f"{item.file}: {message}"
    return {"file": item.file, "ok": False, "error": named}


@dataclass(frozen=True)
class Guarded:
    """A job that answers with a report whatever happens."""

    job: Job
    limits: dict[str, int] = field(default_factory=lambda: asdict(LIMITS))
    """The command's, which another machine would not know."""

    def __call__(self, item: Input) -> Report:
        for name, limit in self.limits.items():
            setattr(LIMITS, name, limit)
        if item.problem:
            return failure(item, item.problem)
        try:
            return {"file": item.file, **self.job(item)}
        except (RadarCodecError, OSError) as error:
            return failure(item, explain(error))
        except MemoryError:
            return failure(item, OUT_OF_MEMORY)
        except Exception as error:
            return failure(item, f"unexpected {type(error).__name__}: {error}")


def run(job: Job, inputs: Sequence[Input], jobs: int, scheduler: str | None) -> Iterator[Report]:
    """The reports, in the order of the inputs."""
    guarded = Guarded(job)
    if scheduler:
        from radarcodec_tools.archive.on_dask import run_on_dask

        yield from run_on_dask(guarded, inputs, scheduler)
    elif len(inputs) == 1:
        yield guarded(inputs[0])
    else:
        # A child has no standard input.
        results = isolated_map(guarded, (item for item in inputs if item.file != "-"), jobs)
        for item in inputs:
            result = guarded(item) if item.file == "-" else next(results)
            yield failure(item, str(result)) if isinstance(result, CrashError) else result
        next(results, None)  # Which ends the children.
