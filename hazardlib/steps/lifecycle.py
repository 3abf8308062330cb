"""What happens in Snakemake's own process as a run starts, fails or succeeds."""

import csv
import fcntl
import json
import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from hazardlib.errors import InputError
from hazardlib.files import write_file
from hazardlib.tables.console import aligned, with_interval
from hazardlib.tables.escaping import unescape

_MOST_ROWS = 100


def start(folder: Path, outputs: Iterable[str]) -> None:
    """Lock the folder, and clear what a killed run or an earlier config left in it.

    Snakemake's own lock outlives a killed run and then needs --unlock. This one ends with the
    process. `outputs` are those of the whole workflow.
    """
    (folder / "work").mkdir(parents=True, exist_ok=True)
    lock = os.open(folder / "work" / "lock", os.O_CREAT | os.O_RDWR)
    try:
        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise InputError(
            f"another run is writing to {folder}. Wait for it, or set another name."
        ) from None
    except OSError:
        pass  # some cluster file systems have no locks
    for leftover in folder.rglob(".*.part"):
        leftover.unlink(missing_ok=True)
    for log in folder.glob("logs/*.log"):
        if _errors(log):
            log.unlink()
    record = folder / "work" / "outputs.json"
    planned = {str(Path(path).relative_to(folder)) for path in outputs}
    with suppress(FileNotFoundError, ValueError):
        for name in set(json.loads(record.read_bytes())) - planned:
            if (folder / name).resolve().is_relative_to(folder.resolve()):
                (folder / name).unlink(missing_ok=True)
    write_file(record, json.dumps(sorted(planned)))


def forget_if_damaged(checksums: Path) -> None:
    """Remove the list of downloads if a file in it is gone or touched, so that its rule reruns."""
    with suppress(FileNotFoundError):
        files = [Path(line.partition("  ")[2]) for line in checksums.read_text().splitlines()]
        written = checksums.stat().st_mtime_ns
        if not all(file.exists() and file.stat().st_mtime_ns <= written for file in files):
            checksums.unlink()


def _errors(log: Path) -> str:
    _, mark, rest = f"\n{log.read_text('utf-8', 'replace')}".partition("\nerror: ")
    return f"{mark}{rest}".strip()


def show_errors(folder: Path) -> None:
    """Repeat the causes, which Snakemake's own account of the failure has pushed up the screen."""
    for text in dict.fromkeys(filter(None, map(_errors, sorted(folder.glob("logs/*.log"))))):
        print(f"\n{text}", file=sys.stderr, flush=True)


def show_summary(folder: Path, factors: bool, whole: bool) -> None:
    lines = [""]
    if factors:
        rows = _rows(folder / "gamma_ra.csv")
        names = {"k_k": ".3f", "p_yield": ".2g", "gamma_ra": ".2f", "gamma_ra_target": ".2f"}
        cells = [
            [
                unescape(row["site"]),
                row["ground_type"],
                *(with_interval(row, *item) for item in names.items()),
            ]
            for row in rows[:_MOST_ROWS]
        ]
        lines += [aligned([["site", "ground", *names], *cells])]
        lines += [f"... and {len(rows) - _MOST_ROWS} more rows"] * (len(rows) > _MOST_ROWS)
        lines += [
            f"In brackets: {float(rows[0]['interval_level']):.0%} intervals. Piers: "
            f"{rows[0]['piers']}.",
            "",
        ]
    if whole:
        details: dict[str, list[str]] = {}
        for row in _rows(folder / "warnings.csv"):
            details.setdefault(row["message"], []).extend(filter(None, [unescape(row["detail"])]))
        for message, items in details.items():
            more = "; ..." * (len(items) > 3)
            lines.append(f"warning: {message}" + f" [{'; '.join(items[:3])}{more}]" * bool(items))
    lines.append(f"Results are in {folder}/" + ": open report.html" * whole)
    encoding = sys.stdout.encoding or "ascii"
    print("\n".join(lines).encode(encoding, "backslashreplace").decode(encoding), flush=True)


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))
