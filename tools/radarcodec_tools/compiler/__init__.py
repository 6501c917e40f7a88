"""Loading and checking specs, and one emitter for each output."""
