"""Volumes as DataTrees, and DataTrees as volumes. Only xarray and `write` import this."""

from importlib.util import find_spec

if find_spec("xarray") is None:
    raise ImportError("this needs xarray: pip install 'radarcodec[xarray]'")
