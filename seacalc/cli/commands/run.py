"""`seacalc run`."""

import argparse
from pathlib import Path
from typing import Any

from seacalc import loading
from seacalc.cli.options import add_outputs, add_settings, chain_in, say_where_set, warn
from seacalc.cli.status import FAILED, PASSED
from seacalc.engine.api.pack import Pack
from seacalc.engine.core.errors import NoSolution
from seacalc.engine.files.case_file import naming
from seacalc.engine.files.report import pack_report, report_of, unsolved_report


def add_to(commands: Any) -> None:
    run = commands.add_parser("run", help="run a case file")
    run.add_argument("file", type=Path, metavar="FILE")
    add_settings(run)
    run.add_argument("--json", action="store_true", help="print every value and check as JSON")
    add_outputs(run, ".pdf, .docx, .html, .tex, .toml or .json")
    run.set_defaults(command=_run)


def _run(options: argparse.Namespace) -> int:
    with naming(options.file):
        chain = chain_in(options.file, options.set)
        say_where_set(chain, aside=options.json)
        try:
            worked = loading.worked(chain, warn)
        except NoSolution as error:
            if options.json:
                print(unsolved_report(chain.case.calc, str(error)))
            raise
    worked = worked.printed(units=options.units, paper=options.paper, detail=options.detail)
    for output in options.output:
        worked.save(output)
    if not options.json:
        print(f"{worked!r}\n\nInputs {worked.inputs_hash}")
    elif isinstance(worked, Pack):
        print(pack_report(dict(zip(worked.names, worked.results, strict=True))))
    else:
        print(report_of(worked))
    return PASSED if worked.passed else FAILED
