"""How fast a product dries: the two periods of drying, and thin-layer models fitted to measurements."""
