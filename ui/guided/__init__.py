"""The guided start: one short form that makes a whole case, and the list of what it assumed."""
