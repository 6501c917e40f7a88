"""The document level: a file as its spec declares it, lossless and editable."""
