"""Starting Snakemake on the bundled workflow."""

import os
import sys
from pathlib import Path
from urllib.parse import quote_from_bytes

from hazardlib import resources

#: Holds the percent-encoded path of the config that `hazardlib run` was given. Snakemake's own
#: --configfile would refuse any encoding but UTF-8.
CONFIG_VARIABLE = "HAZARDLIB_CONFIG"


def python_path() -> dict[str, str]:
    """What the environment needs for a child process to import this very library."""
    if resources.INSTALLED:
        return {}
    folders = [str(resources.PACKAGE.parent), *os.environ.get("PYTHONPATH", "").split(os.pathsep)]
    return {"PYTHONPATH": os.pathsep.join(filter(None, dict.fromkeys(folders)))}


def snakemake_command(config: Path | None, options: list[str]) -> tuple[list[str], dict[str, str]]:
    """The command and its environment. ``--profile slurm`` means the bundled profile."""
    environment = os.environ | python_path() | {"PYTHONUTF8": "1"}
    environment.pop(CONFIG_VARIABLE, None)
    if config:
        environment[CONFIG_VARIABLE] = quote_from_bytes(os.fsencode(config.absolute()))
    options = [
        str(resources.WORKFLOW / "profiles" / "slurm")
        if pair == ("--profile", "slurm")
        else pair[1]
        for pair in zip(["", *options], options, strict=False)
    ]
    snakefile = str(resources.WORKFLOW / "Snakefile")
    return [
        sys.executable,
        "-P",
        "-m",
        "snakemake",
        "--snakefile",
        snakefile,
        *options,
    ], environment
