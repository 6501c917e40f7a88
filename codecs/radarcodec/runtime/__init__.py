"""What generated code calls. It knows no radar format and is not a public interface."""
