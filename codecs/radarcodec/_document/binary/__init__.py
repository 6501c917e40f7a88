"""Documents of binary specs, which are made of records."""
