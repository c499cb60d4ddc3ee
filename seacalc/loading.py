"""Results, packs and batches from files. These name their calcs, so this sits above the calcs."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from seacalc import catalogue
from seacalc.engine.api import Calc, Result
from seacalc.engine.api.pack import Pack
from seacalc.engine.api.project import Project
from seacalc.engine.core.errors import InputError, NoSolution, quoted
from seacalc.engine.sheet.layout import Layout

if TYPE_CHECKING:
    from seacalc.engine.api.batch import Batch
    from seacalc.engine.batches.of_projects import ProjectBatch
    from seacalc.engine.batches.parts import Part
    from seacalc.engine.files.chain import Chain
    from seacalc.engine.files.project import Worked
    from seacalc.engine.files.table import Table

FilePath = str | os.PathLike[str]


class Base(NamedTuple):
    """A batch's base case, which need not be complete."""

    parts: "Sequence[Part]"
    project: Mapping[str, str]
    layout: Layout


def load(path: FilePath, *, calcs: Iterable[Calc] = ()) -> Result | Pack | Project:
    """Run a case file, TOML or JSON. It gives a result, a pack if it is made only of parts, or a project.

    `calcs` are any of your own that the file names.
    """
    from seacalc.engine.files.case_file import naming
    from seacalc.engine.files.project import Worked

    with naming(path):
        found = opened(path, calcs=calcs, warn=_warn)
        return Project._of(found) if isinstance(found, Worked) else worked(found, _warn)


def dashboard_of(path: FilePath) -> Any:
    """The dashboard of a case file, which saves it whole."""
    from seacalc.engine.api.boards import board_of_file
    from seacalc.engine.files.case_file import read_case

    return board_of_file(Path(path).name, read_case(Path(path))).widget


def batch(
    base: Result | Pack | Project | FilePath,
    table: Any,
    *,
    calcs: Iterable[Calc] = (),
    progress: bool | None = None,
) -> "Batch | ProjectBatch":
    """Run a base case once for each row of a table. A bad row keeps its place, and its reason.

    Args:
        base: a result, a project, or a case file. A column sets its input in every part that takes it,
            and one headed "site.a_g" in that part alone.
        table: a CSV or xlsx file, a DataFrame, or a list of rows such as {"name": "A", "b [mm]": 6500}.
        calcs: any of your own that the case file names.
        progress: whether to count the rows on standard error. Left out, a long run does.
    """
    from seacalc.engine.batches.parts import Part
    from seacalc.engine.files.case_file import naming
    from seacalc.engine.files.project import Worked

    if isinstance(base, str | os.PathLike):
        with naming(base):
            found = opened(base, calcs=calcs, warn=_warn)
            start = found if isinstance(found, Worked) else base_of(found)
        if isinstance(start, Worked):
            return project_batch(start, table, _warn)
        return batch_from(start, table, progress, _warn)
    if isinstance(base, Project):
        return project_batch(base._worked, table, _warn)
    if not isinstance(base, Result | Pack):
        raise InputError(f"The base of a batch is a result or a case file, not {quoted(base)}.")
    pack = base if isinstance(base, Pack) else Pack(base)
    parts = [
        Part(name, each.calc, each.inputs, each) for name, each in zip(pack.names, pack.results, strict=True)
    ]
    return batch_from(Base(parts, base.project, base.layout), table, progress, _warn)


def base_of(chain: "Chain[Result]") -> Base:
    """A part that feeds another must be complete. It is put before that one."""
    from seacalc.engine.batches.parts import Part

    case = chain.case
    inputs = {part: chain.inputs_of(part) for part in case.parts if part.calc}
    ordered = [*dict.fromkeys([*chain.in_order_worked(), *inputs])]
    parts = [Part(each.name, chain.calc_of(each), inputs[each], chain.worked(each)) for each in ordered]
    return Base(parts, case.project, case.layout)


def batch_from(base: Base, table: Any, progress: bool | None, warn: Callable[[str], object]) -> "Batch":
    from seacalc.engine.api.batch import Batch
    from seacalc.engine.batches.cases import Cases
    from seacalc.engine.files.case_file import naming

    read, is_file = _table_for(base.parts, table), isinstance(table, str | os.PathLike)
    with naming(table if is_file else ""):
        cases = Cases(base.parts, read)
    unchanged = [part for part in base.parts if not any(part is each for each in cases.parts)]
    read.warnings += [warning for part in unchanged if (warning := _left_out(part))]
    for warning in read.warnings:
        warn(f"{table}: {warning}" if is_file else warning)
    done = Batch(cases, progress)
    done.project, done.layout = base.project, base.layout
    return done


def project_batch(project: "Worked[Result]", table: Any, warn: Callable[[str], object]) -> "ProjectBatch":
    from seacalc.engine.batches.of_projects import ProjectBatch, parts_of
    from seacalc.engine.files.case_file import naming

    read = _table_for(parts_of(project), table)
    with naming(table if isinstance(table, str | os.PathLike) else ""):
        done = ProjectBatch(project, read)
    for warning in read.warnings:
        warn(warning)
    return done


def _table_for(parts: "Sequence[Part]", table: Any) -> "Table":
    from seacalc.engine.batches.headings import is_input
    from seacalc.engine.batches.parts import as_one
    from seacalc.engine.files.case_file import naming
    from seacalc.engine.files.table import read_table, table_of

    if not isinstance(table, str | os.PathLike):
        return table_of(table)
    with naming(table):
        return read_table(Path(table).expanduser(), partial(is_input, as_one(parts)))


def _left_out(part: "Part") -> str:
    """No row's verdict covers a part that the table does not change, so one that fails is named."""
    try:
        passes = (Result(part.calc, part.inputs) if part.result is None else part.result).passed
    except (InputError, NoSolution):
        passes = False
    return "" if passes else f"The part {quoted(part.name)} does not pass. No row changes it, or counts it."


def opened(
    path: FilePath,
    settings: Mapping[str, object] | None = None,
    *,
    calcs: Iterable[Calc] = (),
    warn: Callable[[str], object],
    as_project: bool = False,
) -> "Chain[Result] | Worked[Result]":
    """A case file that has been read but not yet run."""
    from seacalc.engine.files.case_file import read_case
    from seacalc.engine.files.chain import Chain
    from seacalc.engine.files.project import Worked

    case = read_case(Path(path).expanduser())
    if case.warning:
        warn(f"{path}: {case.warning}")
    return (Worked if case.is_project or as_project else Chain)(
        case, catalogue.CATALOGUE.finder(calcs), Result, settings
    )


def worked(chain: "Chain[Result]", warn: Callable[[str], object]) -> Result | Pack:
    case = chain.case
    items: list[Result | str] = []
    for part in case.parts:
        items += [part.note] if part.note else []
        if part.calc:
            items.append(result := chain.result_of(part))
            result.project = case.project | ({"subject": part.subject} if part.name else {})
            result.layout, result._loaded_from = case.layout, case.path
            if not (case.is_pack or part is case.main or result.passed):
                warn(f"the part '{part.name}' fails its own checks, which only a pack would show.")
    if not case.is_pack:
        return chain.result_of(case.main)
    pack = Pack(*items, names=[part.name for part in case.parts if part.calc]).titled(**case.project)
    pack._loaded_from = case.path
    return pack


def _warn(text: str) -> None:
    warnings.warn(text, stacklevel=4)
