"""The commands' view of the binary formats."""
