"""The report's words in English and Japanese, and what each table and column means."""

import re
from functools import cache
from pathlib import Path
from typing import Any

import yaml

#: A letter with a subscript, such as γ_ra.
SYMBOL = re.compile(r"(?<![A-Za-z_.])([γkPv])_([A-Za-z0]{1,3})(?![A-Za-z_])")


@cache
def _load(name: str) -> dict[str, Any]:
    return yaml.load(
        Path(__file__).with_name(name).read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    )


class Words:
    def __init__(self, language: str) -> None:
        self.language = language
        self._index = int(language == "ja")

    def __call__(self, key: str, **values: object) -> str:
        return _load("words.yaml")[key][self._index].format(**values)

    def value(self, text: object) -> str:
        """One of the tables' own terms, such as ``type2``; anything else stays as it is."""
        pair = _load("words.yaml")["values"].get(text)
        return pair[self._index] if pair else str(text)

    @property
    def tables(self) -> list[str]:
        """Every result table, the main ones first."""
        return list(_load("columns.yaml")["tables"])

    def table(self, name: str) -> str:
        return _load("columns.yaml")["tables"][name][self._index]

    def column(self, name: str) -> str:
        """The column's label."""
        stem, _, end = name.rpartition("_")
        if name not in _load("columns.yaml")["columns"] and end in ("low", "high"):
            return self(end, name=self.column(stem))
        return _load("columns.yaml")["columns"][name][1 + self._index]

    def unit(self, name: str) -> str:
        """Empty for text, and ``-`` for a pure number."""
        columns = _load("columns.yaml")["columns"]
        return (columns.get(name) or columns[name.rpartition("_")[0]])[0]

    def heading(self, name: str) -> str:
        unit = self.unit(name)
        return self.column(name) + f" ({self.value(unit)})" * (unit not in ("", "-", "g"))
