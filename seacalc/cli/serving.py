"""Open a dashboard in Voila, or the notebooks in JupyterLab. Both listen on loopback only."""

import importlib.util
import json
import os
import shutil
import tempfile
from pathlib import Path

from seacalc.engine.core.errors import InputError

LOOPBACK = "127.0.0.1"
_IN_A_WHEEL = {"notebooks": "_notebooks", "widgets": "_dashboards"}


def shipped(folder: str) -> Path:
    """'notebooks' or 'widgets': inside an installed package, or beside it in a checkout."""
    package = Path(__file__).parents[1]
    installed = package / _IN_A_WHEEL[folder]
    return installed if installed.is_dir() else package.parent / folder


def serve_dashboard(name: str, *, port: int | None, browser: bool) -> None:
    """`name` is a notebook in widgets/, or else a calc."""
    _require("voila")
    from voila.app import Voila

    with tempfile.TemporaryDirectory(prefix="seacalc-") as folder:
        notebook, own = Path(folder, f"{name}.ipynb"), shipped("widgets") / f"{name}.ipynb"
        notebook.write_text(own.read_text("utf-8") if own.is_file() else _notebook_for(name), "utf-8")
        options = [f"--Voila.ip={LOOPBACK}", f"--Voila.open_browser={browser}", "--show_tracebacks=True"]
        Voila.launch_instance([str(notebook), *options, *_port_options("Voila", port)])


def serve_lab(folder: Path, *, port: int | None, browser: bool) -> None:
    _require("jupyterlab")
    from jupyterlab.labapp import LabApp

    first = copy_notebooks(folder)[0].relative_to(folder).as_posix()
    options = [
        f"--ip={LOOPBACK}",
        f"--ServerApp.root_dir={folder.resolve()}",
        f"--LabApp.default_url=/lab/tree/{first}",
    ]
    options += [] if browser else ["--no-browser"]
    options += ["--allow-root"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    LabApp.launch_instance([*options, *_port_options("ServerApp", port)])  # type: ignore[no-untyped-call]


def copy_notebooks(folder: Path) -> list[Path]:
    """Copy the notebooks that are missing from a folder. One that is there is never touched."""
    folder.mkdir(parents=True, exist_ok=True)
    copies = []
    for notebook in sorted(shipped("notebooks").glob("*.ipynb")):
        copies.append(folder / notebook.name)
        if not os.path.lexists(copies[-1]):
            shutil.copyfile(notebook, copies[-1])
    return copies


def _require(package: str) -> None:
    if importlib.util.find_spec(package) is None:
        raise InputError(f"This needs {package}. In seacalc's folder, run: pip install '.[lab]'")


def _port_options(application: str, port: int | None) -> list[str]:
    return [] if port is None else [f"--{application}.port={port}", f"--{application}.port_retries=0"]


def _notebook_for(calc: str) -> str:
    source = f"from seacalc import {calc}\n\n{calc}.dashboard()"
    cell: dict[str, object] = {
        "cell_type": "code",
        "id": "dashboard",
        "metadata": {},
        "execution_count": None,
        "outputs": [],
    }
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    content = {"cells": [cell | {"source": source}], "metadata": {"kernelspec": kernel}}
    return json.dumps(content | {"nbformat": 4, "nbformat_minor": 5})
