"""Time series from CSV and Excel files: reading them as they come, and fitting them to a case's steps."""

from io_excel.series.fitting import FILLS, Fill, Fitted, Gap, add_series, gaps
from io_excel.series.reading import Hints, SeriesFile, read_series

__all__ = ["FILLS", "Fill", "Fitted", "Gap", "Hints", "SeriesFile", "add_series", "gaps", "read_series"]
