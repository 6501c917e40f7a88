"""Volumes as DataTrees, and DataTrees as volumes. Only xarray and `write` import this."""
