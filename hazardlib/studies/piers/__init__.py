"""The calibration of Koide, Suzuki and Ozaka: from a site's hazard and piers to γ_ra."""

from hazardlib.studies.piers.calibration import SiteCalibration, calibrate
from hazardlib.studies.piers.risk import required_steel, yield_probability
from hazardlib.studies.piers.table import read_piers

__all__ = ["SiteCalibration", "calibrate", "read_piers", "required_steel", "yield_probability"]
