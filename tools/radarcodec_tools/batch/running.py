"""Running a job on each input: here, in child processes, or on Dask. No failure stops the rest."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext
from dataclasses import asdict, dataclass, field
from typing import Any

from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import LIMITS, OUT_OF_MEMORY
from radarcodec_tools.batch.inputs import Input
from radarcodec_tools.batch.isolation import CrashError, isolated_map
from radarcodec_tools.batch.receipts import Receipts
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


def run(
    job: Job,
    inputs: Sequence[Input],
    jobs: int,
    scheduler: str | None,
    receipts: Receipts | None = None,
) -> Iterator[Report]:
    """The reports, in the order of the inputs. A job that writes files needs `receipts`."""
    if len(inputs) == 1 and not scheduler:
        yield Guarded(job)(inputs[0])
        return
    guarded = Guarded(job, receipts)
    for item, outcome in zip(inputs, _outcomes(guarded, inputs, jobs, scheduler), strict=True):
        if isinstance(outcome, str) and receipts and receipts.outputs_of(item):
            # It got as far as writing, so the file is hardly what killed the worker.
            (outcome,) = _outcomes(guarded, [item], 1, scheduler)
        if isinstance(outcome, str):
            written = ", ".join(receipts.outputs_of(item)) if receipts else ""
            outcome = failure(item, outcome + f"; it had written {written}" * bool(written))
        if receipts:
            receipts.forget(item)
        yield outcome


def _outcomes(
    job: Guarded, inputs: Sequence[Input], jobs: int, scheduler: str | None
) -> Iterator[Report | str]:
    """Each input's report, or the reason why none came back."""
    if scheduler:
        from radarcodec_tools.batch.on_dask import run_on_dask

        yield from run_on_dask(job, inputs, scheduler)
        return
    # A child has no standard input.
    results = isolated_map(job, (item for item in inputs if item.file != "-"), jobs)
    for item in inputs:
        result = job(item) if item.file == "-" else next(results)
        yield str(result) if isinstance(result, CrashError) else result
    next(results, None)  # Which ends the children.
