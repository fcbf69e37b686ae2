"""The Profiles tab."""
