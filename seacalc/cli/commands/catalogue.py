"""`seacalc list` and `seacalc new`."""

import argparse
from typing import Any

from seacalc import catalogue
from seacalc.cli.status import PASSED
from seacalc.engine.files.case_writing import new_case
from seacalc.engine.sheet.text import aligned


def add_to(commands: Any) -> None:
    commands.add_parser("list", help="name the calcs").set_defaults(command=_list)

    new = commands.add_parser("new", help="print a case file to start from")
    new.add_argument("calc", metavar="CALC")
    new.set_defaults(command=_new)


def _list(options: argparse.Namespace) -> int:
    print(*aligned([(name, catalogue.find(name).title) for name in catalogue.NAMES]), sep="\n")
    return PASSED


def _new(options: argparse.Namespace) -> int:
    print(new_case(catalogue.find(options.calc)), end="")
    return PASSED
