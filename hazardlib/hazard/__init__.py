"""From earthquakes to annual maxima of the seismic coefficient k, and to their distribution."""

from hazardlib.hazard.distributions import ExtremeValue, Maximum
from hazardlib.hazard.fitting import fit_hazard
from hazardlib.hazard.maxima import annual_maxima
from hazardlib.hazard.models import AttenuationModel
from hazardlib.hazard.motion import GroundMotion

__all__ = [
    "AttenuationModel",
    "ExtremeValue",
    "GroundMotion",
    "Maximum",
    "annual_maxima",
    "fit_hazard",
]
