"""`seacalc diff`."""

import argparse
from pathlib import Path
from typing import Any

from seacalc.cli.options import opened
from seacalc.cli.status import FAILED, PASSED
from seacalc.engine.files.case_file import naming, read_case
from seacalc.engine.files.difference import Revision, difference
from seacalc.engine.files.project import Worked
from seacalc.engine.sheet.project_text import changes_of
from seacalc.engine.sheet.sections import Changes, Section


def add_to(commands: Any) -> None:
    diff = commands.add_parser("diff", help="show which inputs changed, and what that did to each check")
    diff.add_argument("old", type=Path, metavar="OLD")
    diff.add_argument("new", type=Path, metavar="NEW")
    diff.set_defaults(command=_diff)


def _diff(options: argparse.Namespace) -> int:
    paths = (options.old, options.new)
    if any(_is_project(path) for path in paths):
        before, after = map(_sections, paths)
        print(f"Old: {options.old}\nNew: {options.new}\n\n{changes_of(Changes(before, after))}")
        return PASSED if all(each.passed for each in after) else FAILED
    old, new = map(_revision, paths)
    print(difference(old, new))
    return PASSED if new.passed else FAILED


def _is_project(path: Path) -> bool:
    with naming(path):
        return read_case(path.expanduser()).is_project


def _opened(path: Path, *, as_project: bool = False) -> Any:
    with naming(path):
        return opened(path, [], as_project=as_project)


def _sections(path: Path) -> list[Section]:
    project: Worked[Any] = _opened(path, as_project=True)
    with naming(path):
        return project.sections()


def _revision(path: Path) -> Revision:
    chain = _opened(path)
    with naming(path):
        return Revision(str(path), chain)
