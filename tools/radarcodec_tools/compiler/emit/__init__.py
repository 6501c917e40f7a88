"""From the model to generated files: one module for each output."""
