"""Volumes as xarray trees, and trees as volumes. Only xarray and `write` import this."""
