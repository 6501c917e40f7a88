"""A spec in other languages. Each module has an `export` of the spec's path."""
