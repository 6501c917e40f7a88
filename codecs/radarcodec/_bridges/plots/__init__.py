"""Quick-look pictures. `panels` says what to draw, and only `drawing` needs matplotlib."""
