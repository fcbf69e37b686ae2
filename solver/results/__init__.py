"""Plans, their audit, and what is read from them."""
