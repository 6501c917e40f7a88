"""From YAML text to a checked, typed model."""
