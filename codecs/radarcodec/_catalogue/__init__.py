"""The list of formats, and finding the one that a file is in."""
