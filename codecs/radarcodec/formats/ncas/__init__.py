"""NCAS-Radar: its layouts as classes, its file names and its quality flags.

Its files are CfRadial 1, and open as that format with an `ncas.File` as their root.
"""

from radarcodec.formats._cfradial.variables import flags as flags
from radarcodec.formats._cfradial.variables import valid_values as valid_values
from radarcodec.formats.ncas._file_names import FileName as FileName
from radarcodec.formats.ncas._quality import accepted_values as accepted_values
from radarcodec_generated.ncas.views import *  # noqa: F403
