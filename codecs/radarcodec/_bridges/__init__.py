"""Volumes for other libraries, and back."""
