"""What both generations share in writing the changes to a volume into its file."""
