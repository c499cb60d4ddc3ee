"""Sweeps, charts, batches and reliability studies, as the closing parts of a report or a pack."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.explore.chart import Chart
from seacalc.engine.explore.study import Study
from seacalc.engine.files.case_file import naming
from seacalc.engine.files.chain import beside
from seacalc.engine.files.names import input_name, matched
from seacalc.engine.files.project import Worked
from seacalc.engine.sheet.customary import customary
from seacalc.engine.sheet.document import Block, Figures, Heading, Paragraph, Part
from seacalc.engine.sheet.layout import Layout
from seacalc.engine.sheet.sections import Section

_KINDS = ("sweep", "reliability", "batch")
_MOST_SAMPLES = 10_000_000


def is_study(item: object) -> bool:
    from seacalc.engine.api.batch import Batch

    return isinstance(item, Study | Chart | Batch)


def require_studies(items: Sequence[Any]) -> Sequence[Any]:
    if strays := [each for each in items if not is_study(each)]:
        raise InputError(f"{quoted(strays[0])} is no sweep, chart, batch or study of reliability.")
    return items


def appendices_of(
    studies: Sequence[Any], layout: Layout, *, figures: bool
) -> list[tuple[str, Sequence[Block]]]:
    """Each with its title, in the units of the report."""
    found: list[tuple[str, Sequence[Block]]] = []
    for number, study in enumerate(studies, 1):
        blocks: list[Block]
        if isinstance(study, Chart):
            panels = [each.restated(customary) if layout.units == "US" else each for each in study.panels]
            title, blocks = (
                study.caption.replace("$", ""),
                [Figures(panels) if figures else Paragraph(["A chart."])],
            )
        else:
            document = study.printed(**layout.as_written())._document(figures=figures)
            title = study.project.get("subject") or document.title
            blocks = [Heading([each.title]) if isinstance(each, Part) else each for each in document.blocks]
        found.append((f"Study {number}: {title}", blocks))
    return found


def studies_in(worked: Worked[Any], sections: Sequence[Section]) -> Iterator[Any]:
    """Those of the file. Each starts from a part's inputs, by default in its governing situation."""
    for number, entries in enumerate(worked.case.studies, 1):
        with naming(f"study {number}"):
            yield _study(worked, sections, entries)


def _study(worked: Worked[Any], sections: Sequence[Section], entries: Any) -> Any:
    names = [each.name for each in sections]
    kind, name = (_one_of(entries, key, known) for key, known in (("kind", _KINDS), ("part", names)))
    part, section = worked.parts[names.index(name)], sections[names.index(name)]
    situation = (
        _one_of(entries, "situation", list(section.outcomes)) if "situation" in entries else section.governing
    )
    calc: Any = section.calc
    inputs = worked.chain_in(situation).inputs_of(part)
    varied = {input_name(calc, key): _varied(each) for key, each in entries.table("inputs").items()}
    if kind == "sweep":
        study = calc.sweep(**inputs | varied)
    elif kind == "reliability":
        samples = entries.get("samples", 100_000)
        if type(samples) is not int or not 0 < samples <= _MOST_SAMPLES:
            raise InputError(f"samples must be a whole number from 1 to {_MOST_SAMPLES:,}.")
        study = calc.reliability(**inputs | varied, samples=samples, progress=False)
    else:
        study = _batch(worked, name, calc, inputs | varied, entries.text("table"))
    where = ", ".join(filter(None, [name, situation * section.varies]))
    return study.titled(subject=entries.text("title") or f"{kind.capitalize()} of {where}")


def _one_of(entries: Any, key: str, known: Sequence[str]) -> str:
    if (found := matched(entries.text(key), known)) is None:
        raise InputError(f"{entries.place(key)}{key} must be one of {', '.join(known)}.")
    return found


def _varied(typed: Any) -> Any:
    """A list to sweep over, or an uncertain input: { mean = "34 deg", cov = 0.1 }."""
    from seacalc.engine.explore.uncertain import Uncertain

    if not (isinstance(typed, dict) and "mean" in typed):
        return typed
    if typed.keys() - {"shape"} != {"mean", "cov"}:
        raise InputError(
            'An uncertain input reads { mean = "34 deg", cov = 0.1 }, and may add shape = "lognormal".'
        )
    return Uncertain(typed["mean"], typed["cov"], typed.get("shape", "normal"))


def _batch(worked: Worked[Any], name: str, calc: Any, inputs: Mapping[str, object], table: str) -> Any:
    from seacalc.engine.api.batch import Batch
    from seacalc.engine.batches.cases import Cases
    from seacalc.engine.batches.headings import is_input
    from seacalc.engine.batches.parts import Part as BasePart
    from seacalc.engine.files.table import read_table

    if not (table and worked.case.folder):
        raise InputError('A batch needs its table beside the project file, as in table = "rows.csv".')
    with naming(table):
        rows = read_table(Path(beside(worked.case.folder, table)), lambda heading: is_input(calc, heading))
        return Batch(Cases([BasePart(name, calc, inputs)], rows), progress=False)
