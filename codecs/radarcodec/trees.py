"""The types that the `root` of every HDF5 and netCDF format is made of."""

from radarcodec.runtime.containers.nodes import Dimension, Link
from radarcodec.runtime.tree.views import GroupView, VariableView

__all__ = ["Dimension", "GroupView", "Link", "VariableView"]
