"""The packages of the `export` extra, which are loaded only when a format needs them."""

import importlib
import json
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from seacalc.engine.core.errors import InputError


class MissingExtra(InputError, ImportError):
    """A format needs a package that is not installed."""


def required(module: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError:
        raise _missing(module) from None


def converted_maths(formulas: Sequence[str], to: str) -> bytes:
    """LaTeX through pandoc, a paragraph for each formula. No user's text goes this way."""
    spelt = (latex.replace(r"^{\circ}", r"\text{°}") for latex in formulas)
    blocks = [{"t": "Para", "c": [{"t": "Math", "c": [{"t": "InlineMath"}, latex]}]} for latex in spelt]
    source = json.dumps({"pandoc-api-version": [1, 23], "meta": {}, "blocks": blocks}).encode()
    command = [_pandoc(), "--sandbox", "--fail-if-warnings", "--wrap=none", "-f", "json", "-t", to, "-o", "-"]
    finished = subprocess.run(command, input=source, capture_output=True, check=False)
    if finished.returncode:
        raise RuntimeError(f"pandoc could not convert the maths: {finished.stderr.decode(errors='replace')}")
    return finished.stdout


def _pandoc() -> str:
    """The bundled one, which is tested. pypandoc itself would take the newest on the path."""
    pypandoc = required("pypandoc")
    try:
        bundled = shutil.which("pandoc", path=Path(pypandoc.__file__).with_name("files"))
        return bundled or str(pypandoc.get_pandoc_path())
    except OSError:
        raise _missing("pypandoc_binary") from None


def _missing(package: str) -> MissingExtra:
    return MissingExtra(
        f'PDF, Word and xlsx files need {package}. From a clone of seacalc, run: pip install ".[export]"'
    )
