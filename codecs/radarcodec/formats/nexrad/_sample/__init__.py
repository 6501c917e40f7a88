"""A scene as NEXRAD Level II. Table numbers are those of ICD 2620002AA."""

from __future__ import annotations

from radarcodec._scenes.expected import Sample
from radarcodec._scenes.scene import Scene
from radarcodec.formats.nexrad._sample.archive import archive
from radarcodec.formats.nexrad._sample.compressed import compressed
from radarcodec.formats.nexrad._sample.cuts import Plan
from radarcodec.formats.nexrad._sample.generic import generic_radials
from radarcodec.formats.nexrad._sample.legacy import legacy_radials


def make(scene: Scene) -> Sample:
    plan = Plan(scene)
    radials = legacy_radials(plan) if plan.is_legacy else compressed(scene, generic_radials(plan))
    return plan.expected.sample(archive(plan, radials))
