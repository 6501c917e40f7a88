"""One job over many files. Workers import this first, so it must not import the commands."""
