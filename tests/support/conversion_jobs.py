"""Jobs that other processes can import."""

import os
import signal
from dataclasses import dataclass
from pathlib import Path


def crash_on_b(item):
    if item.file == "b":
        os.kill(os.getpid(), signal.SIGSEGV)
    return {"ok": 1 / (item.file != "d") == 1}


@dataclass
class Dying:
    """Does its job on a file, and is killed before it can say so, the first `deaths` times."""

    job: object
    deaths: int = 1
    takes_worker: bool = False
    """Whether the Dask worker that started this helper is what is killed."""
    intruder: str = ""
    """A path at which another program puts a file meanwhile."""

    def __call__(self, item):
        report = self.job(item)
        died = len(list(Path().glob(f"{item.file}.died*")))
        if died < self.deaths:
            Path(f"{item.file}.died{died}").touch()
            if Path(self.intruder).stem == Path(item.file).stem:
                Path(self.intruder).write_text(f"another's {item.file}")
            if self.takes_worker:
                os.kill(os.getppid(), signal.SIGKILL)
            os.kill(os.getpid(), signal.SIGKILL)
        return report
