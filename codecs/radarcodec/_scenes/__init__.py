"""Made-up scans, free of any format, from which each format makes its samples."""
