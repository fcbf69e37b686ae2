"""Charts, for results and profiles."""
