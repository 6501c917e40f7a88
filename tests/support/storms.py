"""The sample storm as a file in each format, made once in each process."""

from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from radarcodec_tools.cli.sample import sample_bytes

_FOLDER = TemporaryDirectory()


@cache
def sample_path(format):
    path = Path(_FOLDER.name) / f"storm.{format}"
    path.write_bytes(sample_bytes(format))
    return path
