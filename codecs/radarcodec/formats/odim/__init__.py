"""ODIM_H5: its groups as classes, for editing or building a `root`, and its non-polar products."""

from radarcodec.formats.odim._products import Image as Image
from radarcodec.formats.odim._products import Picture as Picture
from radarcodec.formats.odim._products import Profile as Profile
from radarcodec.formats.odim._products import Section as Section
from radarcodec.formats.odim._products import products as products
from radarcodec.formats.odim._versions import change_version as change_version
from radarcodec_generated.odim.views import *  # noqa: F403
