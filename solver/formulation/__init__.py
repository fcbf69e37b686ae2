"""A case as a sparse problem, and a point of that problem as a plan. Each family has a file."""

from solver.formulation.assemble import Formulation

__all__ = ["Formulation"]
