"""IRIS RAW: its parts."""

import radarcodec_generated.iris
from radarcodec._format import Format

FORMAT = Format(
    radarcodec_generated.iris,
    volume="radarcodec.formats.iris._volume:volume",
    update="radarcodec.formats.iris._update:update",
    sample="radarcodec.formats.iris._sample:make",
    check="radarcodec.formats.iris._reports:check",
    left_behind="radarcodec.formats.iris._reports:left_behind",
    details="radarcodec.formats.iris._reports:details",
)
