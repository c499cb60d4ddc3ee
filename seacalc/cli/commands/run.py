"""`seacalc run`."""

import argparse
from pathlib import Path
from typing import Any

from seacalc import loading
from seacalc.cli.options import add_outputs, add_settings, opened, saved, say_where_set, warn
from seacalc.cli.status import FAILED, PASSED
from seacalc.engine.api.pack import Pack
from seacalc.engine.api.project import Project
from seacalc.engine.core.errors import NoSolution
from seacalc.engine.files.case_file import naming
from seacalc.engine.files.project import Worked
from seacalc.engine.files.report import pack_report, project_report, report_of, unsolved_report


def add_to(commands: Any) -> None:
    run = commands.add_parser("run", help="run a case file")
    run.add_argument("file", type=Path, metavar="FILE")
    add_settings(run)
    run.add_argument("--json", action="store_true", help="print every value and check as JSON")
    run.add_argument("--since", metavar="FILE", help="open the report with what changed since this revision")
    add_outputs(run, ".pdf, .docx, .html, .tex, .toml or .json")
    run.set_defaults(command=_run)


def _run(options: argparse.Namespace) -> int:
    with naming(options.file):
        found = opened(options.file, options.set, as_project=bool(options.since))
        say_where_set(found, aside=options.json)
        try:
            worked = Project._of(found) if isinstance(found, Worked) else loading.worked(found, warn)
        except NoSolution as error:
            if options.json:
                print(unsolved_report(found.case.calc, str(error)))
            raise
    worked = saved(
        worked.since(options.since) if isinstance(worked, Project) and options.since else worked, options
    )
    if not options.json:
        print(f"{worked!r}\n\nInputs {worked.inputs_hash}")
    elif isinstance(worked, Project):
        print(project_report(worked._sections))
    elif isinstance(worked, Pack):
        print(pack_report(dict(zip(worked.names, worked.results, strict=True))))
    else:
        print(report_of(worked))
    return PASSED if worked.passed else FAILED
