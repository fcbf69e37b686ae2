"""The plans that cost almost the same as the cheapest, and the range of each size among them."""
