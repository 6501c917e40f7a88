"""Edits as users type them: a path, `=`, `+=` or `-=`, and a value."""
