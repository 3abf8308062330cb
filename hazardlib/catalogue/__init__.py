"""Files to one table of earthquakes, and from that to the record that a calibration uses."""

from hazardlib.catalogue.reading import Catalogue, read_catalogue
from hazardlib.catalogue.record import Record, select

__all__ = ["Catalogue", "Record", "read_catalogue", "select"]
