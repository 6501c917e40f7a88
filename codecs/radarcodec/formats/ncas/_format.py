"""NCAS-Radar: CfRadial 1, written by a stricter spec."""

from dataclasses import replace

import radarcodec_generated.ncas
from radarcodec.formats.cfradial1._format import FORMAT as CFRADIAL1

FORMAT = replace(
    CFRADIAL1,
    spec=radarcodec_generated.ncas,
    write="radarcodec.formats.ncas._writer:encode",
    suffixes=(".nc",),
    options=("version", *CFRADIAL1.options),
    file_name="radarcodec.formats.ncas._writer:file_name",
    sample=None,
)
