"""The study that finds the best plan for each combination of kinds of asset."""
