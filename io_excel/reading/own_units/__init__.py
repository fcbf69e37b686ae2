"""Workbooks in units and words of their own: `peak_kw`, `Capex (USD/kW)` or `45 kW`."""
