"""For formats whose rays are slow to build."""

from __future__ import annotations

from dataclasses import replace

from radarcodec._scenes.scene import Scene
from radarcodec._scenes.storm import Storm
from radarcodec._scenes.sweeps import SceneSweep

_MANY_RAYS, _KEPT = 300, slice(None, None, 30)


def thinned(scene: Scene, sweep: SceneSweep) -> SceneSweep:
    """A drawn scene's first sweep shows what many rays can, so the later ones keep only a few."""
    if not sweep.index or sweep.rays < _MANY_RAYS or isinstance(scene, Storm):
        return sweep
    azimuth, elevation, time = sweep.azimuth[_KEPT], sweep.elevation[_KEPT], sweep.time[_KEPT]
    return replace(sweep, azimuth=azimuth, elevation=elevation, time=time)
