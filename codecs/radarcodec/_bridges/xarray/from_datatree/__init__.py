"""A DataTree of sweeps, ours or xradar's, as a Volume."""
