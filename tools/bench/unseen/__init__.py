"""Small decoders of weather-radar formats, each with mistakes that can be switched on."""
