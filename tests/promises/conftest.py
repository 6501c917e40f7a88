"""The tests that the release generated are data here, and run in a process of their own."""

collect_ignore = ["released"]
