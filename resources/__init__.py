"""Icons and example cases."""
