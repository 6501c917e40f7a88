"""Running a job on each input: here, in child processes, or on Dask. No failure stops the rest."""

from __future__ import annotations

from collections.abc import Generator, Iterator, Sequence

from radarcodec_tools.batch.inputs import Input
from radarcodec_tools.batch.isolation import CrashError, isolated_map
from radarcodec_tools.batch.jobs import Guarded, Job, Report, failure
from radarcodec_tools.batch.receipts import Receipts


def run(
    job: Job,
    inputs: Sequence[Input],
    jobs: int,
    scheduler: str | None,
    receipts: Receipts | None = None,
) -> Generator[Report, None, None]:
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
        from radarcodec_tools.batch.on_dask import run_on_dask  # Dask is an extra.

        yield from run_on_dask(job, inputs, scheduler)
        return
    # A child has no standard input.
    results = isolated_map(job, (item for item in inputs if item.file != "-"), jobs)
    for item in inputs:
        result = job(item) if item.file == "-" else next(results)
        yield str(result) if isinstance(result, CrashError) else result
    next(results, None)  # Which ends the children.
