"""A scene as an IRIS RAW product."""

from __future__ import annotations

from radarcodec._scenes.expected import Sample
from radarcodec._scenes.scene import Scene
from radarcodec.formats.iris._sample.sweeps import sweep_record
from radarcodec.formats.iris._sample.task import Task


def make(scene: Scene) -> Sample:
    task = Task(scene)
    task.finish([sweep_record(task, sweep) for sweep in task.sweeps])
    return task.expected.sample(task.root)
