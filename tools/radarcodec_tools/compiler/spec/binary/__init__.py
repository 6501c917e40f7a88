"""The vocabulary of binary layouts."""
