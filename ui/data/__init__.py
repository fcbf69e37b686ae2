"""The tables, which behave like Excel's."""
