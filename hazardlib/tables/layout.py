"""Knowing a table's columns, and their units, by their headers."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field

from hazardlib.tables.text import plain

_BRACKETS = re.compile(r"(.*?)\s*[(\[/](.*?)[)\]]?")


def header_key(header: str) -> str:
    """A header without letter case, spaces or punctuation."""
    return re.sub(r"[\W_]", "", plain(header).lower())


@dataclass(frozen=True)
class Column:
    """How to know a column: its `names`, then `fallbacks`, each with any of `units` after it.

    `units` maps a unit's `header_key` to the factor that converts it. Where there are units, an
    unknown one in brackets is refused, unless the column is `lenient`.
    """

    names: str
    fallbacks: str = ""
    units: Mapping[str, float] = field(default_factory=dict)
    lenient: bool = False

    def match(self, header: str) -> tuple[int, str] | None:
        """The header's rank (lower is better) and its unit, if it names this column."""
        split = _BRACKETS.fullmatch(plain(header))
        whole = header_key(header)
        stem, bracketed = map(header_key, split.groups()) if split else (whole, "")
        for rank, names in enumerate((self.names.split(), self.fallbacks.split())):
            if whole in names:
                return rank, ""
            for name in names:
                suffix = stem[len(name) :]
                if stem.startswith(name) and (not suffix or suffix in self.units):
                    # width_m (m) names one unit, and width_m (mm) none that is known.
                    unit = " and ".join(dict.fromkeys(filter(None, (suffix, bracketed))))
                    return rank + 2 * bool(unit and unit not in self.units), unit
        return None


@dataclass(frozen=True)
class Layout:
    """The columns of one kind of table. `missing` names what a set of found columns lacks."""

    columns: Mapping[str, Column]
    missing: Callable[[Collection[str]], list[str]]
    remedy: str
    mapped: Mapping[str, str] = field(default_factory=dict)

    def candidates(self, row: list[str]) -> dict[str, list[tuple[int, str]]]:
        """For each column, the positions and units of the headers that name it best."""
        keys = [header_key(header) for header in row]
        taken = {header_key(header) for header in self.mapped.values()}
        ranked: dict[str, list[tuple[int, int, str]]] = {}
        for position, (header, key) in enumerate(zip(row, keys, strict=True)):
            if not key or len(key) > 60 or (key[0].isdigit() and key not in taken):
                continue
            for name, column in self.columns.items():
                if name in self.mapped and header_key(self.mapped[name]) == key:
                    split = _BRACKETS.fullmatch(plain(header).replace("_", "/"))
                    unit = header_key(split[2]) if split else ""
                    found: tuple[int, str] | None = (-1, unit if unit in column.units else "")
                else:
                    found = None if key in taken else column.match(header)
                if found:
                    ranked.setdefault(name, []).append((found[0], position, found[1]))
        # A header that names one column exactly does not also name another loosely.
        exact = {place for hits in ranked.values() for rank, place, _ in hits if rank < 2}
        best = {}
        for name, hits in ranked.items():
            if hits := [hit for hit in hits if hit[0] < 2 or hit[1] not in exact]:
                best[name] = [(place, unit) for rank, place, unit in hits if rank == min(hits)[0]]
        return best
