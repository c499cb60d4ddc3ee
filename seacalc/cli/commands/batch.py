"""`seacalc batch`."""

import argparse
import sys
from pathlib import Path
from typing import Any

from seacalc import loading
from seacalc.cli.options import add_outputs, add_settings, opened, say_where_set, warn
from seacalc.cli.output import print_utf8
from seacalc.cli.status import BAD_INPUT, FAILED, PASSED
from seacalc.engine.core.errors import InputError
from seacalc.engine.files.case_file import naming
from seacalc.engine.files.project import Worked

_MOST_PROBLEMS_SHOWN = 10


def add_to(commands: Any) -> None:
    batch = commands.add_parser("batch", help="run a case file once for each row of a table")
    batch.add_argument("file", type=Path, metavar="FILE", help="the base case")
    batch.add_argument(
        "table", type=Path, metavar="TABLE", help="CSV or xlsx, with a column for each input to change"
    )
    add_settings(batch)
    add_outputs(batch, ".csv, .xlsx, .pdf, .docx, .html or .tex; left out, CSV is printed")
    batch.set_defaults(command=_batch)


def _batch(options: argparse.Namespace) -> int:
    from seacalc.engine.batches import running
    from seacalc.engine.files.saving import ending_of
    from seacalc.engine.files.table_writing import TABLE_ENDINGS

    for output in map(Path, options.output):
        ending_of(output, TABLE_ENDINGS)
        if output.exists() and output.samefile(options.table):
            raise InputError(f"{output} is the table itself. Give the results another name.")
    with naming(options.file):
        found = opened(options.file, options.set)
        say_where_set(found, aside=not options.output)
        base = found if isinstance(found, Worked) else loading.base_of(found)
    batch: Any = (
        loading.project_batch(base, options.table, warn)
        if isinstance(base, Worked)
        else loading.batch_from(base, options.table, None, warn)
    )
    batch.layout = batch.layout.changed(units=options.units, paper=options.paper, detail=options.detail)
    problems = batch.problems
    for problem in problems[:_MOST_PROBLEMS_SHOWN]:
        print(f"seacalc: {options.table}: {problem}", file=sys.stderr)
    if len(problems) > _MOST_PROBLEMS_SHOWN:
        print(
            f"seacalc: and {len(problems) - _MOST_PROBLEMS_SHOWN:,} more rows with no answer.",
            file=sys.stderr,
        )
    for output in options.output:
        batch.save(output)
    if not options.output:
        print_utf8(batch.to_csv())
    print(batch, file=sys.stdout if options.output else sys.stderr)
    return PASSED if batch.passed else BAD_INPUT if running.BAD_INPUT in batch.verdicts else FAILED
