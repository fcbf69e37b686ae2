"""N-1 security: rows for the outages and steps that a watchlist names."""
