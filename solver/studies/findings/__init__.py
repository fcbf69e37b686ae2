"""What a study shows: its tables, its charts and its conclusions."""

from solver.studies.findings.charts import charts
from solver.studies.findings.conclusions import sentences
from solver.studies.findings.differences import Difference, difference, storage_values, uncertainty_values
from solver.studies.findings.labels import status_of
from solver.studies.findings.measures import Cell, Measure, measures
from solver.studies.findings.tables import builds, shown_points, table

__all__ = [
    "Cell",
    "Difference",
    "Measure",
    "builds",
    "charts",
    "difference",
    "measures",
    "sentences",
    "shown_points",
    "status_of",
    "storage_values",
    "table",
    "uncertainty_values",
]
