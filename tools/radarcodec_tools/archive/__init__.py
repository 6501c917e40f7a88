"""One job over many files: finding them, running it, and what the commands do to each."""
