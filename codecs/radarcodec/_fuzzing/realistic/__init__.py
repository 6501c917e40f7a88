"""Files as a radar would write them. Each module has `write(scan) -> (content, values)`."""
