"""The sample storm as a file in each format, made once in each process."""

from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from radarcodec._catalogue.samples import make_sample
from radarcodec._scenes.storm import Storm
from radarcodec_tools.cli.sample import sample_bytes

_FOLDER = TemporaryDirectory()


@cache
def sample_path(format):
    path = Path(_FOLDER.name) / f"storm.{format}"
    path.write_bytes(sample_bytes(format))
    return path


class SmallStorm(Storm):
    rays, gates = 24, 40

    def choose(self, topic, options, irregular=()):
        return 1500 if topic == "gate length" else super().choose(topic, options, irregular)


@cache
def small_sample(format):
    """The same storm in a fifteenth of the rays, for tests to which size is nothing."""
    return make_sample(format, SmallStorm())[0]


class _WholeStorm(SmallStorm):
    def has(self, name, words, irregular=False):
        return name in ("all-data-types", "all-sweeps")


@cache
def small_sample_of_all_fields(format):
    """Rainbow's own sample has one field, and DORADE's one sweep, as their real files do."""
    return (
        make_sample(format, _WholeStorm())[0]
        if format in ("rainbow", "dorade")
        else small_sample(format)
    )


@cache
def small_sample_path(format):
    path = Path(_FOLDER.name) / f"small.{format}"
    path.write_bytes(small_sample(format))
    return path
