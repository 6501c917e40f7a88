"""`doc.update`: finding where a volume differs from its document, and writing just that."""
