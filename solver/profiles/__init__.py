"""Series made from a few numbers, and fewer steps that stand for a year. Nothing here solves."""
