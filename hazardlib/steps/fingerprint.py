"""Hashes of the library's code, so that a rule reruns when the code behind it changes."""

import hashlib
import re
from functools import cache
from importlib import metadata
from pathlib import Path

from hazardlib import resources

DEPENDENCIES = (
    *("numpy", "scipy", "pandas", "pyproj", "pydantic", "snakemake", "matplotlib"),
    *("matplotlib-fontja", "fonttools", "jinja2", "openpyxl", "xlsxwriter", "tifffile"),
)
_IMPORT = re.compile(rb"^\s*from (hazardlib[\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)
_ASSETS = (".yaml", ".html", ".css")


@cache
def dependency_versions() -> dict[str, str]:
    return {name: metadata.version(name) for name in DEPENDENCIES}


def step_hash(module: str) -> str:
    """Of `module`, all that it imports however indirectly, and the data files that those name."""
    found: set[Path] = set()
    pending = [_source(module), _source("hazardlib.steps.__main__")]
    while pending:
        path = pending.pop()
        if path and path not in found:
            found.add(path)
            pending += _needs(path)
    return _digest(found, resources.PACKAGE)


def library_hash() -> str:
    """Of all the library's source, wherever it is installed."""
    files = {
        path
        for path in resources.PACKAGE.rglob("*")
        if path.suffix in (".py", *_ASSETS)
        and "bundled" not in path.relative_to(resources.PACKAGE).parts
    }
    rules = {*resources.WORKFLOW.glob("rules/*.smk"), resources.WORKFLOW / "Snakefile"}
    both = _digest(files, resources.PACKAGE) + _digest(rules, resources.WORKFLOW)
    return hashlib.sha256(both.encode()).hexdigest()


@cache
def _source(module: str) -> Path | None:
    stem = resources.PACKAGE.joinpath(*module.split(".")[1:])
    return next((p for p in (stem / "__init__.py", stem.with_suffix(".py")) if p.is_file()), None)


@cache
def _needs(path: Path) -> list[Path | None]:
    if path.suffix != ".py":
        return []
    text = _content(path)
    needs: list[Path | None] = [path.parent / "__init__.py"]
    for module, names in _IMPORT.findall(text):
        needs.append(_source(module.decode()))
        needs += [
            _source(f"{module.decode()}.{name}")
            for name in re.findall(r"\b[a-z_]+\b", names.decode())
        ]
    named = (name.decode() for name in re.findall(rb'"(\w+\.(?:yaml|html|css))"', text))
    return needs + [asset for name in named if (asset := path.with_name(name)).is_file()]


@cache
def _content(path: Path) -> bytes:
    return path.read_bytes()


def _digest(paths: set[Path], root: Path) -> str:
    digest = hashlib.sha256()
    for path in sorted(paths):
        digest.update(b"%s\0%s\0" % (path.relative_to(root).as_posix().encode(), _content(path)))
    return digest.hexdigest()
