"""A volume made ready for a writer, the report of what that changes, and merging."""
