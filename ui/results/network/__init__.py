"""The pages of flows, prices and voltages."""
