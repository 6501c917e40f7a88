"""CfRadial 1: its layouts as classes, for editing or building a `root`, and reading flags."""

from radarcodec.formats._cfradial.variables import flags as flags
from radarcodec.formats._cfradial.variables import spectra as spectra
from radarcodec.formats._cfradial.variables import valid_values as valid_values
from radarcodec_generated.cfradial1.views import *  # noqa: F403
