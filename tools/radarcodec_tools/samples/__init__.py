"""The synthetic storm as a tree of each format. Each module has `sample()`."""
