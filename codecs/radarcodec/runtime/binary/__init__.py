"""The runtime of binary specs."""
