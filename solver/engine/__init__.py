"""Sparse problems and the search for their optimum. It knows nothing of power systems."""
