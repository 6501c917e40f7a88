"""Writing a Volume as either generation of CfRadial."""
