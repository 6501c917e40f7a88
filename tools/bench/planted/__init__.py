"""Small WSR-98D decoders, each correct until one of its planted bugs is switched on."""
