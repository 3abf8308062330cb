"""Checking an archive against its checksums, and against a fresh computation."""

import hashlib
import shutil
import site
import subprocess
import tempfile
from collections import Counter
from pathlib import Path

from hazardlib.archive.differences import parsed, table_differences
from hazardlib.archive.stored import DAMAGE, StoredRun, is_safe
from hazardlib.archive.writing import own_checksum
from hazardlib.config import Config
from hazardlib.config.loading import dump_yaml, validate
from hazardlib.errors import InputError
from hazardlib.steps.fingerprint import library_hash
from hazardlib.steps.launch import snakemake_command
from hazardlib.tables.results import read_table


def check_members(run: StoredRun) -> list[str]:
    """A line for each member that is changed, missing, unexpected or unsafe."""
    checksums, counts = run.provenance["checksums"], Counter(run.names)
    faults = [f"missing: {name}" for name in checksums if name not in counts]
    if run.provenance.get("provenance_sha256") != own_checksum(run.provenance):
        faults.append("changed: provenance.json")
    for name, count in counts.items():
        if not is_safe(name):
            faults.append(f"unsafe name: {name!r}")
        elif count > 1:
            faults.append(f"stands twice: {name}")
        elif name in checksums:
            faults += [f"changed: {name}"] * (_checksum(run, name) != checksums[name])
        elif name != "provenance.json":
            faults.append(f"unexpected: {name}")
    return faults


def _checksum(run: StoredRun, name: str) -> str | None:
    digest = hashlib.sha256()
    try:
        with run.open(name) as stream:
            while block := stream.read(1 << 20):
                digest.update(block)
    except DAMAGE:
        return None
    return digest.hexdigest()


def recompute(run: StoredRun, cores: int, model: Path | None = None) -> list[str]:
    """Rerun a sound archive in an empty folder, and give a line for each difference in its tables.

    Only inputs/ is unpacked, and the config may name no other file and no service. An attenuation
    model in the archive is never run: `model` is the verifier's own copy of it.
    """
    config = _confined(validate(run.settings(), label=f"{run.path}: config.yaml"), run, model)
    with tempfile.TemporaryDirectory(prefix="hazardlib-verify-") as name:
        scratch = Path(name)
        for member in run.names:
            if (
                member.startswith("inputs/")
                and not member.startswith("inputs/model/")
                and is_safe(member)
            ):
                try:
                    (scratch / member).parent.mkdir(parents=True, exist_ok=True)
                    with run.open(member) as source, (scratch / member).open("wb") as target:
                        shutil.copyfileobj(source, target)
                except DAMAGE as error:
                    raise InputError(
                        f"{run.path}: {member} cannot be unpacked ({error})."
                    ) from None
        (scratch / "config.yaml").write_bytes(dump_yaml(config.model_dump(mode="json")).encode())
        command, environment = snakemake_command(
            scratch / "config.yaml", ["tables", "--cores", str(cores)]
        )
        environment.pop("SNAKEMAKE_PROFILE", None)
        environment |= dict.fromkeys(("HOME", "TMPDIR", "XDG_CACHE_HOME", "XDG_CONFIG_HOME"), name)
        environment |= {"PYTHONDONTWRITEBYTECODE": "1", "PYTHONUSERBASE": site.getuserbase()}
        done = subprocess.run(
            command,
            cwd=scratch,
            env=environment,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
        if done.returncode:
            cause = done.stderr.partition("error: ")[2].partition("\n")[0] or done.stderr[-2000:]
            raise InputError(f"{run.path}: could not be recomputed: {cause}")
        lines = []
        for member in run.tables:
            fresh = scratch / "results" / config.name / member.removeprefix("results/")
            found = ["was not recomputed"]
            if is_safe(member) and fresh.is_file():
                found = _differences(run, member, fresh)
            lines += [f"differs: {member}: {line}" for line in found]
    return lines


def _differences(run: StoredRun, member: str, fresh: Path) -> list[str]:
    old, new = parsed(member, run.read(member)), read_table(fresh)
    if member == "results/warnings.csv" and "code" in old and not _made_by_this_library(run):
        new = new[new["code"].isin(old["code"])].reset_index(drop=True)  # it may warn of more
    return table_differences(old, new)


def _made_by_this_library(run: StoredRun) -> bool:
    library = run.provenance.get("library")
    return isinstance(library, dict) and library.get("source_sha256") == library_hash()


def _confined(config: Config, run: StoredRun, model: Path | None) -> Config:
    steel = config.studies.steel
    for path in (*config.catalogue.files, config.sites, config.piers, steel.tests, steel.members):
        if isinstance(path, str) and not (
            path in run.names and path.startswith("inputs/") and is_safe(path)
        ):
            raise InputError(
                f"{run.path}: its config names {path!r}, which is not among its inputs."
            )
    if config.catalogue.source:
        raise InputError(
            f"{run.path}: its config names a service, and a rerun uses the archive alone."
        )
    if not config.attenuation.model_file:
        return config
    if model is None:
        raise InputError(
            f"{run.path}: it was made with the Python code {config.attenuation.model_file}, and "
            "code from an archive is never run. "
            "Read that file and, if you trust it, pass a copy as --model."
        )
    spec = f"{model.absolute()}:{config.attenuation.model_name}"
    return config.model_copy(
        update={"attenuation": config.attenuation.model_copy(update={"model": spec})}
    )
