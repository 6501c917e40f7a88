"""CINRAD SA, SB and CB: the parts of the format."""

import radarcodec_generated.cinrad
from radarcodec._format import Format

FORMAT = Format(
    radarcodec_generated.cinrad,
    volume="radarcodec.formats.cinrad._volume:volumes",
    update="radarcodec.formats.cinrad._update:update",
    sample="radarcodec.formats.cinrad._sample:make",
    check="radarcodec.formats.cinrad._reports:check",
    left_behind="radarcodec.formats.cinrad._reports:left_behind",
    details="radarcodec.formats.cinrad._reports:details",
)
