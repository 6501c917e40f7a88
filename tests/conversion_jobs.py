"""A job that other processes can import."""

import os
import signal


def crash_on_b(item):
    if item.file == "b":
        os.kill(os.getpid(), signal.SIGSEGV)
    return {"ok": 1 / (item.file != "d") == 1}
