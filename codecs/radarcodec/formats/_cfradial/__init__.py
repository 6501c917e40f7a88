"""What the two generations of CfRadial share."""
