"""The list of formats, and opening and writing by it."""
