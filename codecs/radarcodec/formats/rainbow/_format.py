"""Rainbow 5: its parts."""

import radarcodec_generated.rainbow
from radarcodec._format import Format

FORMAT = Format(
    radarcodec_generated.rainbow,
    volume="radarcodec.formats.rainbow._volume:read_volume",
    update="radarcodec.formats.rainbow._update:update",
    check="radarcodec.formats.rainbow._reports:check",
    left_behind="radarcodec.formats.rainbow._reports:left_behind",
    details="radarcodec.formats.rainbow._reports:details",
    sample="radarcodec.formats.rainbow._sample:make",
    suffixes=(".vol", ".azi", ".ele"),
)
