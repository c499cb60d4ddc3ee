"""`seacalc assign` and `seacalc mark`."""

import argparse
from pathlib import Path
from typing import Any

from seacalc.cli.status import FAILED, PASSED


def add_to(commands: Any) -> None:
    assign = commands.add_parser("assign", help="write each student's notebook for an assignment")
    mark = commands.add_parser("mark", help="mark a folder of returned notebooks, without running them")
    for each in (assign, mark):
        each.add_argument("file", type=Path, metavar="ASSIGNMENT", help="the assignment's TOML file")
    assign.add_argument("-o", "--output", default="release", metavar="FOLDER", help="by default, release")
    assign.set_defaults(command=_assign)
    mark.add_argument("folder", type=Path, metavar="FOLDER", help="the returned notebooks")
    mark.add_argument(
        "-o", "--output", default="grades.csv", metavar="FILE", help=".csv or .xlsx; by default, grades.csv"
    )
    mark.add_argument("--feedback", metavar="FOLDER", help="also write a page for each student there")
    mark.set_defaults(command=_mark)


def _assign(options: argparse.Namespace) -> int:
    from seacalc.course.assignment_file import read_assignment

    written = read_assignment(options.file).hand_out(options.output)
    print(f"Wrote {len(written)} notebooks, such as {written[0]}.")
    return PASSED


def _mark(options: argparse.Namespace) -> int:
    from seacalc.course.assignment_file import read_assignment

    marks = read_assignment(options.file).mark(options.folder)
    marks.save(options.output)
    if options.feedback:
        marks.save_feedback(options.feedback)
    print(f"{marks!r}\nWrote {options.output}.")
    return FAILED if marks.problems else PASSED
