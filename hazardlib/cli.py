"""The ``hazardlib`` command. Each subcommand imports only what it needs."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from hazardlib import __version__, resources
from hazardlib.errors import InputError

_CONFIG_SUFFIXES = (".yaml", ".yml", ".json")
_CATALOGUE_OPTIONS = {
    "time_zone": "zone of times that state none: JST, UTC, +09:00",
    "date_order": "day_first or month_first, for dates like 03/11/2011",
    "depth_unit": "km or m",
}
_READING_OPTIONS = {"encoding": "of files that are not Unicode or CP932", "decimal": "'.' or ','"}


def main(arguments: Sequence[str] | None = None) -> int:
    """Exit status 0 is success, 1 a failed run or check, and 2 input that cannot be used."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    parser = _parser()
    options, rest = parser.parse_known_args(arguments)
    if rest and options.command is not _run:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    options.rest = rest
    try:
        return options.command(options)
    except BrokenPipeError:  # as in `hazardlib catalogue ... | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (InputError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="hazardlib",
        description="Seismic load and partial safety factors for RC bridge piers in Japan.",
    )
    parser.add_argument("--version", action="version", version=f"hazardlib {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    run = commands.add_parser(
        "run",
        help="run the workflow",
        usage="hazardlib run [CONFIG] [--cores N] [TARGET ...] [Snakemake options]",
        description="Run the workflow into ./results/. CONFIG is a .yaml file; without one, "
        "./config.yaml if there is one, else the defaults. Further options go to Snakemake.",
        allow_abbrev=False,
    )
    run.add_argument("--cores", "-c", default="all", metavar="N", help="default: all")
    run.set_defaults(command=_run)

    init = commands.add_parser("init", help="write a config with example site and pier tables")
    init.add_argument("folder", nargs="?", type=Path, default=Path(), metavar="DIR")
    init.set_defaults(command=_init)

    catalogue = commands.add_parser("catalogue", help="print the earthquakes in files as CSV")
    catalogue.add_argument("files", nargs="+", metavar="FILE", help="paths, globs or folders")
    catalogue.add_argument("--config", type=Path, help="take reading settings from this config")
    for name, text in (_CATALOGUE_OPTIONS | _READING_OPTIONS).items():
        catalogue.add_argument(f"--{name.replace('_', '-')}", help=text)
    catalogue.add_argument(
        "--left-out", type=Path, metavar="CSV", help="list every row left out here"
    )
    catalogue.set_defaults(command=_catalogue)

    verify = commands.add_parser("verify", help="check an archive")
    verify.add_argument("archive", type=Path, metavar="ARCHIVE")
    verify.add_argument("--rerun", action="store_true", help="recompute it, and compare the tables")
    verify.add_argument("--cores", type=int, default=os.cpu_count() or 1, metavar="N")
    verify.add_argument(
        "--model", type=Path, metavar="PY", help="your trusted copy of its attenuation model"
    )
    verify.set_defaults(command=_verify)

    compare = commands.add_parser("compare", help="show what differs between two runs")
    for name in "AB":
        compare.add_argument(name, type=Path, help="a results folder or an archive")
    compare.set_defaults(command=_compare)
    return parser


def _run(options: argparse.Namespace) -> int:
    from hazardlib.steps.launch import snakemake_command

    rest, config = list(options.rest), None
    for index, word in enumerate(rest):
        before = rest[index - 1] if index else ""
        is_value = before.endswith(("file", "files")) or "=" in word or word.startswith("-")
        is_first_file = not index and Path(word).is_file() and not word.startswith("results/")
        if not is_value and (word.lower().endswith(_CONFIG_SUFFIXES) or is_first_file):
            config = Path(rest.pop(index))
            break
    if config is None and Path("config.yaml").is_file() and "--configfile" not in " ".join(rest):
        config = Path("config.yaml")
        print("Using config.yaml", file=sys.stderr, flush=True)
    command, environment = snakemake_command(config, ["--cores", options.cores, *rest])
    os.execve(command[0], command, environment)


def _init(options: argparse.Namespace) -> int:
    from hazardlib.config.loading import name_from
    from hazardlib.files import write_file

    paths = [options.folder / name for name in ("config.yaml", "sites.csv", "piers.csv")]
    if existing := [str(path) for path in paths if path.exists()]:
        raise InputError(f"{', '.join(existing)} would be overwritten. Choose another folder.")
    name = name_from(options.folder.resolve().name)  # so that two regions never share results
    for path in paths:
        example = (resources.EXAMPLES / path.name).read_text("utf-8")
        write_file(path, example.replace("my-region", name))
    print(f"Wrote {', '.join(map(str, paths))}. Edit them, then: hazardlib run {paths[0]}")
    return 0


def _catalogue(options: argparse.Namespace) -> int:
    from hazardlib.catalogue import read_catalogue
    from hazardlib.catalogue.account import describe
    from hazardlib.config import load_config
    from hazardlib.tables.results import csv_blocks, write_table

    overrides = {
        section: {name: value for name in names if (value := getattr(options, name))}
        for section, names in (("catalogue", _CATALOGUE_OPTIONS), ("reading", _READING_OPTIONS))
    }
    config = load_config(options.config or (), overrides)
    catalogue = read_catalogue(options.files, config.catalogue, config.reading)
    print(describe(catalogue), file=sys.stderr, flush=True)
    if options.left_out:
        write_table(options.left_out, catalogue.left_out)
    sys.stdout.buffer.writelines(csv_blocks(catalogue.earthquakes))
    sys.stdout.flush()
    return 0


def _verify(options: argparse.Namespace) -> int:
    from hazardlib.archive.differences import ABSOLUTE_TOLERANCE, RELATIVE_TOLERANCE
    from hazardlib.archive.stored import StoredRun
    from hazardlib.archive.verify import check_members, recompute

    if options.archive.is_dir():
        raise InputError(f"{options.archive} is a folder. Give the .zip file in it.")
    run = StoredRun(options.archive)
    faults = check_members(run)
    print(
        "\n".join(faults) or f"ok: all {len(run.names)} members match their checksums", flush=True
    )
    if options.rerun and not faults:
        faults = recompute(run, options.cores, options.model)
        print("\n".join(faults) or f"ok: all {len(run.tables)} tables were recomputed and agree")
        print(f"tolerance: {RELATIVE_TOLERANCE:g} relative, {ABSOLUTE_TOLERANCE:g} absolute")
    return 1 if faults else 0


def _compare(options: argparse.Namespace) -> int:
    from hazardlib.archive.compare import compare
    from hazardlib.archive.stored import StoredRun

    print(compare(StoredRun(options.A), StoredRun(options.B)))
    return 0
