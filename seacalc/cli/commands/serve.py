"""`seacalc dashboard` and `seacalc lab`."""

import argparse
from pathlib import Path
from typing import Any

from seacalc.cli import serving
from seacalc.cli.status import PASSED


def add_to(commands: Any) -> None:
    dashboard = commands.add_parser("dashboard", help="open the dashboards in the browser")
    dashboard.add_argument(
        "calc", nargs="?", default="", metavar="CALC|FILE", help="left out, the page of all the calcs"
    )
    dashboard.set_defaults(command=_dashboard)

    lab = commands.add_parser("lab", help="copy the notebooks to a folder and open JupyterLab there")
    lab.add_argument("folder", nargs="?", type=Path, default=Path("seacalc-notebooks"), metavar="FOLDER")
    lab.add_argument("--copy-only", action="store_true", help="start no server, as on a JupyterHub")
    lab.set_defaults(command=_lab)

    for server in (dashboard, lab):
        server.add_argument("--port", type=_port, help="on 127.0.0.1; by default, the first free one")
        server.add_argument("--no-browser", action="store_true", help="only print the address")


def _port(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) < 65536):
        raise argparse.ArgumentTypeError("a port is a number from 1 to 65535")
    return int(text)


def _dashboard(options: argparse.Namespace) -> int:
    serving.serve_dashboard(options.calc, port=options.port, browser=not options.no_browser)
    return PASSED


def _lab(options: argparse.Namespace) -> int:
    if options.copy_only:
        print(f"Start with {serving.copy_notebooks(options.folder)[0]}")
        return PASSED
    serving.serve_lab(options.folder, port=options.port, browser=not options.no_browser)
    return PASSED
