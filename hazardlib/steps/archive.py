"""The step that writes the resolved config, the provenance and the archive."""

import platform
from pathlib import Path
from typing import Any

from hazardlib import __version__
from hazardlib.archive.writing import provenance, write_archive
from hazardlib.config import Site
from hazardlib.config.loading import dump_yaml
from hazardlib.files import write_file
from hazardlib.seeds import site_seed
from hazardlib.steps.fingerprint import dependency_versions
from hazardlib.steps.run import Run


def archive(
    run: Run,
    results: list[str],
    settings: dict[str, Any],
    inputs: dict[str, Path],
    sites: list[Site],
    source_hash: str,
) -> None:
    write_file(run.folder / "config.yaml", dump_yaml(settings))
    members = {"config.yaml": run.folder / "config.yaml", **inputs}
    members |= {f"results/{name}": run.folder / name for name in results}
    seed = settings["seed"]
    facts = {
        "name": settings["name"],
        "library": {"name": "hazardlib", "version": __version__, "source_sha256": source_hash},
        "dependencies": {"python": platform.python_version(), **dependency_versions()},
        "seeds": {
            "root": seed,
            "sites": {s.name: site_seed(seed, s.latitude, s.longitude) for s in sites},
        },
    }
    write_file(run.folder / "provenance.json", provenance(facts, members))
    members["provenance.json"] = run.folder / "provenance.json"
    write_archive(run.folder / f"{settings['name']}.zip", members)
