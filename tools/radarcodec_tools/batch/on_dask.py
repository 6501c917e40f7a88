"""Running a job on the workers of a Dask scheduler.

Each thread of a worker hands its files to a helper process. A crash in the worker itself would be
retried on other workers, and take their tasks along. Workers cannot use `multiprocessing`.
"""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from radarcodec.runtime.containers.libraries import require
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.batch.inputs import Input
from radarcodec_tools.batch.isolation import CrashError, end_with_parent
from radarcodec_tools.batch.jobs import Job, Report, failure

_LEAST_AHEAD = 256
_thread = threading.local()


def run_on_dask(job: Job, inputs: Sequence[Input], address: str) -> Iterator[Report | str]:
    distributed = require("distributed", "dask", "--scheduler")
    if any(item.file == "-" for item in inputs):
        raise RadarCodecError("workers cannot read standard input; name a file")
    try:
        client = distributed.Client(address, set_as_default=False)
    except (OSError, ValueError) as error:
        raise RadarCodecError(f"no Dask scheduler answers at {address}: {error}") from error
    with client:
        try:
            # A worker that cannot unpickle a task never answers.
            client.run(exec, f"import {__name__}", {})
        except ImportError as error:
            raise RadarCodecError(f"install this radarcodec on the workers: {error}") from error
        threads = sum(client.nthreads().values())
        if not threads:
            print(f"waiting for workers to join {address}", file=sys.stderr)
        work, folder = pickle.dumps(job), os.getcwd()
        # Only so many are submitted at once, so that memory does not grow with the archive.
        ahead: deque[Any] = deque()
        for item in inputs:
            ahead.append(client.submit(_in_helper, work, item, folder, pure=False))
            if len(ahead) > max(_LEAST_AHEAD, 8 * threads):
                yield _result(ahead.popleft())
        while ahead:
            yield _result(ahead.popleft())


def _result(future: Any) -> Report | str:
    try:
        report: Report | str = future.result()
    except Exception as error:
        return f"Dask could not run it: {type(error).__name__}: {error}"
    return report


def _in_helper(work: bytes, item: Input, folder: str) -> Report | str:
    if getattr(_thread, "helper", None) is None or _thread.helper.poll() is not None:
        _thread.helper = subprocess.Popen(
            [sys.executable, "-P", "-c", f"import {__name__} as own; own.serve()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
        )
    helper = _thread.helper
    try:
        pickle.dump((work, item, folder), helper.stdin)
        helper.stdin.flush()
        report: Report = pickle.load(helper.stdout)
    except (EOFError, OSError, pickle.UnpicklingError):
        _thread.helper = None
        helper.communicate()
        return str(CrashError(helper.returncode))
    return report


def serve() -> None:
    # If it outlived its worker, it would write the output that the next worker is making.
    end_with_parent()
    # Whatever a library prints must not get among the answers.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    with suppress(EOFError, BrokenPipeError, KeyboardInterrupt):
        while True:
            work, item, folder = pickle.load(sys.stdin.buffer)
            try:
                # Relative paths are those of the folder where the command was given.
                os.chdir(folder)
            except OSError:
                report = failure(item, f"the worker has no folder {folder}; they must share files")
            else:
                report = pickle.loads(work)(item)
            pickle.dump(report, answers)
            answers.flush()
