"""Running decoders on the library's conforming and broken files. Private."""
