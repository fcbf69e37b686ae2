"""PyPSA's CSV folders, read by `importing` and written by `exporting`."""
