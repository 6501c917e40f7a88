"""The shipped formats, for tests that run over all of them."""

from radarcodec._catalogue.documents import is_profile
from radarcodec._catalogue.listing import SHIPPED, shipped

READABLE = [name for name in SHIPPED if not is_profile(shipped(name))]
WRITABLE = {name: shipped(name) for name in SHIPPED if shipped(name).write}
