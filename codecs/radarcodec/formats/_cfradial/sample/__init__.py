"""What the samples of both generations of CfRadial share. Sections are those of version 1.5."""
