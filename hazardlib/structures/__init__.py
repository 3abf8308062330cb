"""Sections and piers: mechanics, with no probability."""

from hazardlib.structures.piers import (
    design_coefficient,
    yield_moment,
)
from hazardlib.structures.section import Section
from hazardlib.structures.standard_piers import reconstruct_piers

__all__ = ["Section", "design_coefficient", "reconstruct_piers", "yield_moment"]
