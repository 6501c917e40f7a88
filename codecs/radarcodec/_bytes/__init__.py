"""The bytes level: paths, URLs, wrappers, saving, and naming files that are not ours."""
