"""The options and steps that several commands share."""

import argparse
import sys
from pathlib import Path
from typing import TypeVar

from seacalc import loading
from seacalc.engine.api import Result
from seacalc.engine.api.printable import Printable
from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.files.chain import Chain
from seacalc.engine.files.project import Worked

_Printable = TypeVar("_Printable", bound=Printable)


def add_settings(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="override an input in every part that takes it, or as PART.NAME in one",
    )


def add_outputs(command: argparse.ArgumentParser, endings: str) -> None:
    command.add_argument(
        "-o", "--output", action="append", default=[], metavar="FILE", help=f"save as {endings}"
    )
    command.add_argument("--units", metavar="SI|US", help="the units of the sheet")
    command.add_argument("--paper", metavar="A4|Letter", help="the paper of the sheet")
    command.add_argument("--detail", metavar="summary|standard|full", help="how much the sheet shows")


def opened(path: Path, settings: list[str], *, as_project: bool = False) -> Chain[Result] | Worked[Result]:
    return loading.opened(path, dict(map(override, settings)), warn=warn, as_project=as_project)


def saved(worked: _Printable, options: argparse.Namespace) -> _Printable:
    """As the options ask for it to be printed, once it is in each of their files."""
    printed = worked.printed(units=options.units, paper=options.paper, detail=options.detail)
    for output in options.output:
        printed.save(output)
    return printed


def say_where_set(chain: Chain[Result] | Worked[Result], *, aside: bool) -> None:
    """Of a file of several calcs. With `aside`, standard output is kept for JSON or CSV."""
    if sum(bool(part.calc) for part in chain.case.parts) > 1:
        for setting, parts in chain.set_in.items():
            names = ", ".join(part.name or part.calc for part in parts)
            print(f"Set {setting} in: {names}.", file=sys.stderr if aside else sys.stdout)


def warn(text: str) -> None:
    print(f"seacalc: warning: {text}", file=sys.stderr)


def override(setting: str) -> tuple[str, str]:
    name, _, value = (part.strip() for part in setting.partition("="))
    if not (name and value):
        raise InputError(f"--set {quoted(setting)} must read NAME=VALUE, as in --set k_h=0.2.")
    is_quoted = len(value) > 1 and value[0] == value[-1] and value[0] in "'\""
    return name, value[1:-1] if is_quoted else value
