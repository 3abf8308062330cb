"""The installed package carries its workflow and data."""

import shutil
import site
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from hazardlib.tables.results import read_table
from tests.support import ROOT, command


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_hazardlib_run_works_in_an_empty_folder(tmp_path, source):
    project = tmp_path / "project"
    shutil.copytree(
        ROOT, project, ignore=shutil.ignore_patterns(".*", "results", "downloads", "__pycache__")
    )
    if source == "wheel":
        command(
            project, sys.executable, "-m", "build", "--no-isolation"
        )  # by way of the source archive
        wanted = next(project.glob("dist/*.whl"))
    else:
        if not shutil.which("git"):
            pytest.skip("git is not on PATH")
        author = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
        for words in (("init",), ("add", "."), (*author, "commit", "-m", "test")):
            command(project, "git", *words)
        wanted = f"git+{project.as_uri()}"

    # The new environment borrows this one's dependencies, but not its hazardlib.
    environment, clean = tmp_path / "地震 env", {"PYTHONPATH": ""}
    venv.create(environment)
    packages = Path(sysconfig.get_path("purelib", vars={"base": environment}))
    (packages / "dependencies.pth").write_text("\n".join(site.getsitepackages()))
    install = (
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-index",
        "--no-build-isolation",
        "--ignore-installed",
        wanted,
    )
    command(tmp_path, environment / "bin" / "python", *install, env=clean)
    shutil.rmtree(project)

    (empty := tmp_path / "empty").mkdir()
    done = command(empty, environment / "bin" / "hazardlib", "run", env=clean)
    assert str(packages) in done.stdout + done.stderr
    assert read_table(empty / "results/default/gamma_ra.csv")["k_k"][2] == pytest.approx(
        0.2210, abs=5e-5
    )
    assert (empty / "results/default/default.zip").is_file()
    command(empty, environment / "bin" / "hazardlib", "init", env=clean)
