"""`seacalc size`."""

import argparse
from pathlib import Path
from typing import Any

from seacalc import loading
from seacalc.cli.options import add_outputs, add_settings, opened, saved, say_where_set, warn
from seacalc.cli.status import FAILED, PASSED
from seacalc.engine.api import Result
from seacalc.engine.api.project import Project
from seacalc.engine.core.errors import NoSolution
from seacalc.engine.core.steps.checks import has_checks
from seacalc.engine.core.value import MOST_FIGURES
from seacalc.engine.files.case_file import CasePart, naming
from seacalc.engine.files.chain import Chain
from seacalc.engine.files.project import Worked
from seacalc.engine.files.report import project_report, report_of, unsolved_report


def add_to(commands: Any) -> None:
    size = commands.add_parser("size", help="find the least value of an input that passes every check")
    size.add_argument("file", type=Path, metavar="FILE")
    size.add_argument("name", metavar="INPUT", help="the input to size, such as b, or wall.b in one part")
    size.add_argument("--greatest", action="store_true", help="find the greatest value instead")
    size.add_argument("--each", action="store_true", help="give each part its own value")
    size.add_argument("--step", help="round to a multiple of this (default: 0.1 m for a length)")
    size.add_argument("--between", nargs=2, metavar=("LOW", "HIGH"), help="the range to try")
    add_settings(size)
    size.add_argument("--json", action="store_true", help="print every value and check as JSON")
    add_outputs(size, ".pdf, .docx, .html, .tex, .toml or .json")
    size.set_defaults(command=_size)


def _size(options: argparse.Namespace) -> int:
    with naming(options.file):
        chain = opened(options.file, options.set, as_project=options.each)
        try:
            if isinstance(chain, Worked):
                return _size_project(chain, options)
            chain, sized = _sized(chain, options)
            worked = loading.worked(chain, warn)
        except NoSolution as error:
            if options.json:
                print(unsolved_report(chain.case.calc, str(error)))
            raise
    say_where_set(chain, aside=options.json)
    worked = saved(worked, options)
    print(report_of(sized.printed(units=options.units)) if options.json else worked)
    return PASSED if worked.passed else FAILED


def _size_project(worked: Worked[Result], options: argparse.Namespace) -> int:
    search = dict(each=options.each, greatest=options.greatest, step=options.step, between=options.between)
    project = saved(Project._sized(worked, options.name, **search), options)
    say_where_set(project._worked, aside=options.json)
    print(project_report(project._sections) if options.json else project)
    return PASSED if project.passed else FAILED


def _sized(chain: Chain[Result], options: argparse.Namespace) -> tuple[Chain[Result], Result]:
    """The chain at the value that the most demanding of the parts needs, and that part's result."""
    takers = chain.takers_of(options.name)
    checked = {part: name for part, name in takers.items() if has_checks(chain.calc_of(part).steps)} or takers
    found = {part: _size_part(chain, part, name, options) for part, name in checked.items()}
    worst = (min if options.greatest else max)(
        found, key=lambda part: float(found[part].given[checked[part]])
    )
    value = found[worst].given[checked[worst]].text(MOST_FIGURES - 3)
    chain = chain.with_setting(options.name, value)
    chain.adopt(
        worst, _size_again(chain, worst, found[worst], options) if len(chain.case.parts) > 1 else found[worst]
    )
    return chain, chain.result_of(worst)


def _size_again(chain: Chain[Result], part: CasePart, first: Any, options: argparse.Namespace) -> Result:
    """The value may have changed a part that feeds this one, and so this one's own result."""
    name = chain.takers_of(options.name)[part]
    again = _size_part(chain, part, name, options)
    return again if again[name] == first[name] else chain.result_of(part)


def _size_part(chain: Chain[Result], part: CasePart, name: str, options: argparse.Namespace) -> Result:
    calc: Any = chain.calc_of(part)
    inputs = chain.inputs_of(part)
    with chain.placing_problems(part):
        sized: Result = calc.size(
            name, greatest=options.greatest, step=options.step, between=options.between, **inputs
        )
    return sized
