"""The synthetic storm as a tree of each binary format. Each module has `sample()`."""
