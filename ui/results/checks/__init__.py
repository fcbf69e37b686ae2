"""The pages that put a plan to a further test."""
