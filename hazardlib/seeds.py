"""The seeds of random streams."""

import hashlib


def site_seed(seed: int, latitude: float, longitude: float) -> list[int]:
    """A site's own random stream, which neither its name nor any other site affects."""
    place = f"{latitude:.5f} {longitude % 360:.5f}".encode()
    return [seed, int.from_bytes(hashlib.sha256(place).digest()[:4], "big")]
