"""The bundled land outline."""

import json

import numpy as np

from hazardlib import resources
from hazardlib.arrays import Floats


def shores() -> dict[str, list[Floats]]:
    """Rings of (longitude, latitude), for ``Japan`` and its ``neighbours``."""
    return {
        feature["properties"]["name"]: [
            np.array(ring) for (ring,) in feature["geometry"]["coordinates"]
        ]
        for feature in json.loads(resources.LAND.read_bytes())["features"]
    }
