"""A scene as a CfRadial 2 file."""

from __future__ import annotations

from radarcodec._scenes.scene import BEAM_WIDTH, FREQUENCIES, Sample, Scene
from radarcodec.formats._cfradial.sample import MODE, rays, site
from radarcodec_generated.cfradial2 import views


def make(scene: Scene) -> Sample:
    values, items = scene.expected_geometry(), site(scene)
    sweeps = [
        views.Sweep(
            **rays(scene, [sweep], views, values),
            sweep_mode=MODE,
            fixed_angle=scene.elevation(sweep),
            frequency=[scene.choose("frequency", FREQUENCIES)],
        )
        for sweep in range(scene.sweeps)
    ]
    if scene.choose("instrument described", [True, False]):
        beam = views.RadarGroup(radar_beam_width_h=BEAM_WIDTH, radar_beam_width_v=BEAM_WIDTH)
        items |= {"simulated": True, "radar_parameters": beam}
    return Sample(views.File(**items, sweeps=sweeps), values)
