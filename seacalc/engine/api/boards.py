"""Dashboards, given what they need from above: the catalogue, and a project's report."""

from collections.abc import Iterable, Mapping
from typing import Any

from seacalc.engine.api.calc import Calc
from seacalc.engine.api.project import Project
from seacalc.engine.core.definition import Definition
from seacalc.engine.dashboard.board import Dashboard
from seacalc.engine.files.case_file import CaseFile
from seacalc.engine.files.project import Worked
from seacalc.engine.sheet.document import Document
from seacalc.engine.sheet.layout import Layout


def board_of(calc: Definition, inputs: Mapping[str, object]) -> Dashboard:
    return Dashboard(calc, inputs, Calc.catalogue, _report_of)


def board_of_file(name: str, case: CaseFile, calcs: Iterable[Definition] = ()) -> Dashboard:
    own = list(calcs)
    find = Calc.catalogue.finder(own)
    board = Dashboard(find(case.calc), None, Calc.catalogue, _report_of)
    board.case.start_from(name, case, own)
    return board


def _report_of(worked: Worked[Any], title_block: Mapping[str, str], layout: Layout) -> Document:
    project = Project._of(worked)
    project.project, project.layout = title_block, layout
    return project._document(figures=True)
