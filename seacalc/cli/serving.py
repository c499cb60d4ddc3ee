"""Open a dashboard in Voila, or the notebooks in JupyterLab. Both listen on loopback only."""

import importlib.util
import json
import os
import shutil
import tempfile
from pathlib import Path

from seacalc import catalogue, loading
from seacalc.engine.core.errors import InputError

LOOPBACK = "127.0.0.1"
_IN_A_WHEEL = {"notebooks": "_notebooks", "widgets": "_dashboards"}


def shipped(folder: str) -> Path:
    """'notebooks' or 'widgets': inside an installed package, or beside it in a checkout."""
    package = Path(__file__).parents[1]
    installed = package / _IN_A_WHEEL[folder]
    return installed if installed.is_dir() else package.parent / folder


def serve_dashboard(first: str, *, port: int | None, browser: bool) -> None:
    """`first` is a calc, a notebook in widgets/ or a case file. With none, it opens on the home page."""
    own = {each.stem: each.read_text("utf-8") for each in shipped("widgets").glob("*.ipynb")}
    notebooks = {
        name: _notebook_of(f"from seacalc import {name}\n\n{name}.dashboard()") for name in catalogue.NAMES
    } | own
    if Path(first).suffix.lower() in (".toml", ".json"):
        loading.load(first)
        path = str(Path(first).expanduser().absolute())
        first, notebooks["case"] = (
            "case",
            _notebook_of(f"from seacalc import loading\n\nloading.dashboard_of({path!r})"),
        )
    elif first and first not in notebooks:
        catalogue.find(first)
    _require("voila")
    from seacalc.cli.server import Server
    from seacalc.engine.dashboard import HOME

    with tempfile.TemporaryDirectory(prefix="seacalc-") as folder:
        for name, content in notebooks.items():
            Path(folder, f"{name}.ipynb").write_text(content, "utf-8")
        Server.first, os.environ[HOME] = first, "/home"
        options = [f"--Voila.ip={LOOPBACK}", f"--Voila.open_browser={browser}", "--show_tracebacks=True"]
        # A browser that is killed cannot ask for its kernel to be ended.
        options += ["--MappingKernelManager.cull_idle_timeout=300", "--MappingKernelManager.cull_interval=60"]
        Server.launch_instance([folder, *options, *_port_options("Voila", port)])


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


def _notebook_of(source: str) -> str:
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
