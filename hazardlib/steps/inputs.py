"""The files that a config names, found and given their places in the archive."""

import hashlib
import json
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from hazardlib import resources
from hazardlib.config import Config
from hazardlib.errors import at
from hazardlib.paths import find_file, find_files, labels


class Inputs:
    """A relative path is looked up in each of `folders` in turn."""

    def __init__(self, config: Config, folders: Sequence[Path]) -> None:
        self.config, self.folders = config, folders
        self.sites = self._find("sites", config.sites if isinstance(config.sites, str) else None)
        self.piers = self._find("piers", config.piers)
        self.model = self._find("attenuation.model", config.attenuation.model_file)
        steel = config.studies.steel
        self.steel_tests = (
            self._find("studies.steel.tests", steel.tests) or resources.EXAMPLES / "steel-tests.csv"
        )
        self.steel_members = (
            self._find("studies.steel.members", steel.members)
            or resources.EXAMPLES / "steel-members.csv"
        )

    def _find(self, key: str, name: str | None) -> Path | None:
        with at(key):
            return None if name is None else find_file(name, self.folders)

    def catalogues(self) -> list[Path]:
        """The user's own files, or the bundled one where there is no other source."""
        settings = self.config.catalogue
        with at("catalogue.files"):
            files = find_files(settings.files, self.folders)
        return files if files or settings.source else [resources.CATALOGUE]

    @cached_property
    def downloads(self) -> list[Path]:
        """A file for each year. Configs that ask a service the same question share a folder."""
        source = self.config.catalogue.source
        if source is None:
            return []
        question: list[Any] = [source.url]
        if source.service == "fdsn":
            question += [
                source.bounds,
                source.min_magnitude,
                self.config.catalogue.utc_offset_hours,
            ]
        digest = hashlib.sha256(json.dumps(question).encode()).hexdigest()[:8]
        name = "i{}.zip" if source.service == "jma" else "fdsn-{}.txt"
        folder = Path("downloads", f"{source.service}-{digest}")
        return [folder / name.format(year) for year in range(source.years[0], source.years[1] + 1)]

    def archived(self, catalogues: Sequence[Path]) -> tuple[dict[str, Any], dict[str, Path]]:
        """The config in full, with every path inside the archive, and the file for each path."""
        settings = self.config.model_dump(mode="json")
        files: dict[str, Path] = {}

        def placed(role: str, paths: Sequence[Path | None]) -> list[str]:
            found = [path for path in paths if path]
            names = [f"inputs/{role}/{label}" for label in labels(found)]
            files.update(zip(names, found, strict=True))
            return names

        catalogue, steel = settings["catalogue"], settings["studies"]["steel"]
        catalogue["files"] = placed("catalogue", catalogues)
        catalogue["source"] = None
        for rule in catalogue["magnitude_corrections"]:
            rule["file"] = rule["file"] and rule["file"].replace("\\", "/").rpartition("/")[2]
        for role, path in (("sites", self.sites), ("piers", self.piers)):
            settings[role] = next(iter(placed(role, [path])), settings[role])
        for name in placed("model", [self.model]):
            settings["attenuation"]["model"] = f"{name}:{self.config.attenuation.model_name}"
        for role, path in (("tests", self.steel_tests), ("members", self.steel_members)):
            steel[role] = placed(f"steel-{role}", [path])[0] if steel["enabled"] else None
        return settings, files
