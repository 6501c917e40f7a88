"""Quick-look pictures. `panels` says what to draw, and only `figure` needs matplotlib."""
