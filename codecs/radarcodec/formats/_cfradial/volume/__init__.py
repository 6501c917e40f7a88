"""Reading either generation of CfRadial as a Volume."""
