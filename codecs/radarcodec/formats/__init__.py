"""Per format: what its parsed values mean. No byte offset is written here."""
