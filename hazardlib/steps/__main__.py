"""Run one step: ``python -m hazardlib.steps REQUEST LOG [TILE]``."""

import gc
import importlib
import json
import sys
import time
import traceback
import typing
from pathlib import Path

from pydantic import TypeAdapter

from hazardlib.errors import InputError
from hazardlib.steps.run import Run


def main(request_file: str, log_file: str, *wildcards: str) -> int:
    request = json.loads(Path(request_file).read_bytes())
    started = time.monotonic()
    with Path(log_file).open("w", encoding="utf-8", errors="replace") as log:
        run = Run(Path(request["folder"]), log)
        try:
            module, _, name = request["step"].partition(":")
            # Collecting garbage among the imports' many objects costs a tenth of a short job.
            gc.disable()
            step = getattr(importlib.import_module(f"hazardlib.steps.{module}"), name)
            gc.freeze()
            gc.enable()
            types = typing.get_type_hints(step)
            settings = {
                key: Path(value)
                if types[key] is Path
                else TypeAdapter(types[key]).validate_python(value)
                for key, value in request["settings"].items()
            }
            step(run, *wildcards, **settings)
            run.save_notices(Path(log_file).stem)
        except InputError as error:
            run.tell(f"error: {error}")
            return 2
        except Exception:
            run.tell(traceback.format_exc())
            return 1
        run.log(f"finished in {time.monotonic() - started:.1f} s")
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
