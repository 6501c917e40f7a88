"""NEXRAD Level II: its parts."""

import radarcodec_generated.nexrad
from radarcodec._format import Format

FORMAT = Format(
    radarcodec_generated.nexrad,
    volume="radarcodec.formats.nexrad._volume:volumes",
    update="radarcodec.formats.nexrad._update:update",
    sample="radarcodec.formats.nexrad._sample:make",
    check="radarcodec.formats.nexrad._reports:check",
    left_behind="radarcodec.formats.nexrad._reports:left_behind",
    details="radarcodec.formats.nexrad._reports:details",
)
