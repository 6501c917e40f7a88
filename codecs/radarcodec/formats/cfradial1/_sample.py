"""A scene as a CfRadial 1 file."""

from __future__ import annotations

import numpy as np

from radarcodec._scenes.scene import BEAM_WIDTH, FREQUENCIES, Sample, Scene
from radarcodec.formats._cfradial.sample import MODE, rays, site
from radarcodec_generated.cfradial1 import views


def make(scene: Scene) -> Sample:
    values, sweeps = scene.expected_geometry(), range(scene.sweeps)
    starts = np.array(sweeps) * scene.rays
    items = site(scene) | rays(scene, sweeps, views, values)
    if scene.choose("instrument described", [True, False]):
        items["frequency"] = [scene.choose("frequency", FREQUENCIES)]
        items["radar_beam_width_h"] = items["radar_beam_width_v"] = BEAM_WIDTH
    root = views.File(
        **items,
        sweep_mode=[MODE for _ in sweeps],
        fixed_angle=[scene.elevation(sweep) for sweep in sweeps],
        sweep_start_ray_index=starts,
        sweep_end_ray_index=starts + scene.rays - 1,
    )
    container = scene.choose("container", ["netcdf4", "netcdf4", "classic"])
    return Sample(root, values, {"container": container})
