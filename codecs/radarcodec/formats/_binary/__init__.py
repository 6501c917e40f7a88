"""What the binary formats share: from tables of records to sweeps and fields."""
