"""`seacalc diff`."""

import argparse
from pathlib import Path
from typing import Any

from seacalc.cli.options import chain_in
from seacalc.cli.status import FAILED, PASSED
from seacalc.engine.files.case_file import naming
from seacalc.engine.files.difference import Revision, difference


def add_to(commands: Any) -> None:
    diff = commands.add_parser("diff", help="show which inputs changed, and what that did to each check")
    diff.add_argument("old", type=Path, metavar="OLD")
    diff.add_argument("new", type=Path, metavar="NEW")
    diff.set_defaults(command=_diff)


def _diff(options: argparse.Namespace) -> int:
    old, new = map(_revision, (options.old, options.new))
    print(difference(old, new))
    return PASSED if new.passed else FAILED


def _revision(path: Path) -> Revision:
    with naming(path):
        return Revision(str(path), chain_in(path, []))
