"""Downloading JMA's yearly intensity files, or the earthquakes of an FDSN event service."""

import io
import time
import zipfile
import zlib
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from pathlib import Path

import requests

from hazardlib import __version__
from hazardlib.config import Source
from hazardlib.errors import InputError
from hazardlib.files import sha256, write_file

DEFAULT_URLS = {
    "jma": "https://www.data.jma.go.jp/eqev/data/bulletin/data/shindo/",
    "fdsn": "https://earthquake.usgs.gov/fdsnws/event/1/",
}
_PASSING = {408, 425, 429, 500, 502, 503, 504}
_LARGEST_REPLY = 500e6
_FDSN_HEADER = (
    "#EventID|Time|Latitude|Longitude|Depth/km|Author|Catalog|Contributor|ContributorID|MagType"
    "|Magnitude|MagAuthor|EventLocationName"
)


def download(
    source: Source, paths: Sequence[Path], utc_offset: float, progress: Callable[[str], object]
) -> None:
    """Fetch those of `paths`, one for each year, that are absent or fail their checksum.

    Neither service publishes checksums. A reply is checked by its length and content (a zip by its
    CRCs), and its SHA-256 is then kept beside it, to find later damage.
    """
    client = _Client(source, progress)
    years = range(source.years[0], source.years[1] + 1)
    for count, (year, path) in enumerate(zip(years, paths, strict=True), 1):
        checksum = path.with_name(f".{path.name}.sha256")
        if not (
            path.exists() and checksum.exists() and checksum.read_bytes() == sha256(path).encode()
        ):
            content = client.jma(year) if source.service == "jma" else client.fdsn(year, utc_offset)
            write_file(path, content)
            write_file(checksum, sha256(path))
            progress(f"[{count}/{len(years)}] {path.name}: {len(content) / 1e3:,.0f} kB")


class _Client:
    def __init__(self, source: Source, progress: Callable[[str], object]) -> None:
        self.source, self.progress = source, progress
        self.base = (source.url or DEFAULT_URLS[source.service]).rstrip("/").removesuffix("/query")
        self.session = requests.Session()
        self.session.headers["User-Agent"] = f"hazardlib/{__version__}"

    def jma(self, year: int) -> bytes:
        url = f"{self.base}/i{year}.zip"
        status, body = self.get(url, {}, _is_sound_zip)
        if status != 200:
            raise InputError(
                f"{url} answered {status}. JMA publishes a year's file some years late: end "
                f"catalogue.source.years before {year}, or check the url."
            )
        return body

    def fdsn(self, year: int, utc_offset: float) -> bytes:
        start, end = (datetime(y, 1, 1) - timedelta(hours=utc_offset) for y in (year, year + 1))
        # Both ends of a window are inclusive, so an earthquake on a seam comes twice.
        header = _FDSN_HEADER
        rows: dict[str, None] = {}
        for reply in self.windows(start, end):
            header = next((line for line in reply if line.startswith("#")), header)
            rows |= {line: None for line in reply if not line.startswith("#")}
        west, south, east, north = self.source.bounds
        preamble = [f"# bounds: {west} {south} {east} {north}"]
        if end < datetime.now() - timedelta(days=1) and rows:
            preamble.append(f"# covered_years: {year} {year}")
        return "\n".join([*preamble, header, *rows, ""]).encode()

    def windows(self, start: datetime, end: datetime) -> list[list[str]]:
        """The lines of each page. A window that is too full is halved: `offset` is optional in
        the FDSN specification, and shifts while the service is being updated."""
        west, south, east, north = self.source.bounds
        query = {
            "format": "text",
            "starttime": start.isoformat(timespec="seconds"),
            "endtime": end.isoformat(timespec="seconds"),
            "minlatitude": south,
            "maxlatitude": north,
            "minlongitude": west,
            "maxlongitude": east,
            "minmagnitude": self.source.min_magnitude,
            "orderby": "time-asc",
            "limit": self.source.page_size,
        }
        status, body = self.get(f"{self.base}/query", query, _is_fdsn_text)
        text = body.decode(errors="replace")
        lines = [line.rstrip("\r") for line in text.split("\n") if line.strip()]
        if status == 204:
            return []
        full = (
            status == 200
            and sum(not line.startswith("#") for line in lines) >= self.source.page_size
        )
        if status == 200 and not full:
            return [lines]
        # The specification says 413 for too many events; USGS says 400.
        too_many = full or status == 413 or (status == 400 and "exceeds" in text.lower())
        if not too_many or end - start < timedelta(seconds=2):
            raise InputError(
                f"{self.base}/query answered {status}: {' '.join(text.split())[:200]}. Check "
                "catalogue.source: its url, bounds and page_size."
            )
        middle = (start + (end - start) / 2).replace(microsecond=0)
        return self.windows(start, middle) + self.windows(middle, end)

    def get(self, url: str, query: dict, is_sound: Callable[[bytes], bool]) -> tuple[int, bytes]:
        for attempt in range(self.source.retries + 1):
            pause = 0.5 * 2**attempt
            try:
                with self.session.get(
                    url, params=query, timeout=self.source.timeout_s, stream=True
                ) as reply:
                    body = _body(reply)
                status = reply.status_code
                if status not in _PASSING and (status != 200 or is_sound(body)):
                    return status, body
                fault = f"status {status}" if status != 200 else "a damaged reply"
                if (asked := reply.headers.get("Retry-After", "")).isdigit():
                    pause = min(int(asked), 120)
            except requests.RequestException as error:
                fault = type(error).__name__
            if attempt < self.source.retries:
                self.progress(f"{url}: {fault}; trying again in {pause:g} s")
                time.sleep(pause)
        raise InputError(
            f"{url} could not be downloaded ({fault}). Check the connection and run again: "
            "finished files are kept. Or download by hand and use catalogue.files."
        )


def _body(reply: requests.Response) -> bytes:
    body = bytearray()
    for block in reply.iter_content(1 << 20):
        body += block
        if len(body) > _LARGEST_REPLY:
            raise InputError(f"{reply.url} sent over {_LARGEST_REPLY / 1e6:g} MB. Check the url.")
    return bytes(body)


def _is_sound_zip(body: bytes) -> bool:
    try:
        archive = zipfile.ZipFile(io.BytesIO(body))
        size = sum(item.file_size for item in archive.infolist())
        return 0 < size < _LARGEST_REPLY and archive.testzip() is None
    except (zipfile.BadZipFile, zlib.error, EOFError):
        return False


def _is_fdsn_text(body: bytes) -> bool:
    """No error page, and no line cut short."""
    lines = [line for line in body.split(b"\n") if line.strip() and not line.startswith(b"#")]
    return all(line.count(b"|") >= 12 for line in lines)
