"""The panel beside the diagram: its legend, all that the plan builds, and the results of what is selected."""
