"""DORADE: the parts of the format."""

import radarcodec_generated.dorade
from radarcodec._format import Format

FORMAT = Format(
    radarcodec_generated.dorade,
    volume="radarcodec.formats.dorade._volume:volumes",
    update="radarcodec.formats.dorade._update:update",
    reindex="radarcodec.formats.dorade._index:reindex",
    sample="radarcodec.formats.dorade._sample:make",
    check="radarcodec.formats.dorade._reports:check",
    left_behind="radarcodec.formats.dorade._reports:left_behind",
    details="radarcodec.formats.dorade._reports:details",
)
