"""What generated strategies and property tests call."""
