"""A whole job: several parts on one site, each run in every situation."""

import copy
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from seacalc.engine.api.calc import Calc
from seacalc.engine.api.printable import Printable
from seacalc.engine.api.result import Result
from seacalc.engine.core.errors import NoSolution, UnknownResult, quoted, suggestion

if TYPE_CHECKING:
    import ipywidgets

    from seacalc.engine.files.project import Worked
    from seacalc.engine.sheet.document import Document
    from seacalc.engine.sheet.sections import Section

Inputs = Mapping[str, Any]


class Project(Printable):
    """Parts on one site, each run in every situation. As a cell's last line it shows its report.

    `seacalc.load` gives one from a project file. `project["A", "Low water"]` is a result, and
    `project["A"]` the one in the situation that governs.

    Args:
        parts: by name, each as its calc and its own inputs: `{"A": (waterfront_wall, {"H": "8 m"})}`.
        site: values for every part that takes them. One may be `{"value": ..., "source": "borehole BH3"}`.
            Here and elsewhere, `{"from": "A", "result": "k_y"}` is a link.
        situations: by name, the values that prevail in each: `{"Low water": {"h_sea": "+0.5 mCD"}}`.
        datums: the level of each other datum's zero: `{"OD": "+3.05 mCD"}`.
    """

    def __init__(
        self,
        parts: Mapping[str, tuple[Calc, Inputs]],
        *,
        site: Inputs | None = None,
        situations: Mapping[str, Inputs] | None = None,
        datums: Mapping[str, str] | None = None,
    ) -> None:
        from seacalc.engine.files.case_writing import case_of_project
        from seacalc.engine.files.project import Worked

        case = case_of_project(parts, site or {}, situations or {}, datums or {})
        self._take(Worked(case, Calc.catalogue.finder(calc for calc, _ in parts.values()), Result))

    @classmethod
    def _of(cls, worked: "Worked[Result]") -> Self:
        project = cls.__new__(cls)
        project._take(worked)
        return project

    def _take(self, worked: "Worked[Result]") -> None:
        self._worked, self._sections = worked, worked.sections()
        self.project, self.layout, self._loaded_from = (
            worked.case.project,
            worked.case.layout,
            worked.case.path,
        )
        self._earlier: Project | None = None
        self._included: Sequence[Any] = ()

    @property
    def parts(self) -> list[str]:
        """Their names."""
        return [each.name for each in self._sections]

    @property
    def situations(self) -> list[str]:
        """Their names. A project that states none has one, with an empty name."""
        return [each.name for each in self._worked.situations]

    @property
    def passed(self) -> bool:
        """Whether every part has a result that passes, in every situation."""
        return all(each.passed for each in self._sections)

    @property
    def warnings(self) -> list[str]:
        """Every warning, after the name of its part and of its situation."""
        found = (
            f"{', '.join(filter(None, [section.name, situation * section.varies]))}: {warning}"
            for section in self._sections
            for situation, result in section.solved.items()
            for warning in result.warnings
        )
        return list(dict.fromkeys(found))

    @property
    def inputs_hash(self) -> str:
        """The short hash of every part's inputs in every situation, which is at the foot of each page."""
        from seacalc.engine.sheet.report import report_hash

        return report_hash(self._sections)

    def governing(self, part: str) -> str:
        """The name of the situation that governs a part."""
        return self._section(part).governing

    def __getitem__(self, key: str | tuple[str, str]) -> Result:
        """Raises `NoSolution` if the part has no result in that situation."""
        part, situation = key if isinstance(key, tuple) else (key, None)
        section = self._section(part)
        situation = section.governing if situation is None else situation
        if situation not in section.outcomes:
            raise _unknown("situation", situation, self.situations)
        if isinstance(outcome := section.outcomes[situation], str):
            raise NoSolution(outcome)
        assert isinstance(outcome, Result)
        subject = ", ".join(filter(None, [section.subject or section.name, situation * section.varies]))
        result = copy.copy(outcome)
        result.project, result.layout = {**self.project, "subject": subject}, self.layout
        return result

    def changed(self, settings: Inputs | None = None, /, **more: object) -> Self:
        """The project with other values: `k_h=0.2` in every part that takes it, `{"A.b": "7 m"}` in one."""
        other = copy.copy(self)
        other._worked = self._worked.with_settings({**(settings or {}), **more})
        other._sections = other._worked.sections()
        return other

    def size(
        self,
        name: str,
        /,
        *,
        each: bool = False,
        greatest: bool = False,
        step: object = None,
        between: Sequence[object] | None = None,
    ) -> Self:
        """The project at the least value of an input that passes in every situation.

        "A.b" sizes one part. "b" finds one value for every part that takes it or, with `each`, a value for
        each. The other keywords are those of a calc's `size`.
        """
        found = self._sized(self._worked, name, each=each, greatest=greatest, step=step, between=between)
        sized = copy.copy(self)
        sized._worked, sized._sections = found._worked, found._sections
        return sized

    @classmethod
    def _sized(cls, worked: "Worked[Result]", name: str, **search: Any) -> Self:
        """The file need not give the input, so it is not worked until that is known."""
        from seacalc.engine.explore.project_sizing import sized_project

        worked, remarks = sized_project(worked, name, **search)
        sized = cls._of(worked)
        for section in sized._sections:
            for result in {id(one): one for one in section.solved.values()}.values():
                result.scope.log.preface += remarks.get(section.name, [])
        return sized

    def since(self, earlier: "Project | str | os.PathLike[str]") -> Self:
        """The same, with a report that opens with what has changed since an earlier revision."""
        from seacalc.engine.files.case_file import naming, read_case
        from seacalc.engine.files.project import Worked

        other = copy.copy(self)
        if not isinstance(earlier, Project):
            with naming(earlier):
                earlier = Project._of(
                    Worked(read_case(Path(earlier).expanduser()), self._worked.find, Result)
                )
        other._earlier = earlier
        return other

    def including(self, *studies: Any) -> Self:
        """The same, with sweeps, charts, batches or reliability studies at the end of its report."""
        from seacalc.engine.api.appendices import require_studies

        other = copy.copy(self)
        other._included = (*self._included, *require_studies(studies))
        return other

    def dashboard(self) -> "ipywidgets.Widget":
        """Sliders for each part in each situation. Save writes the whole project."""
        from seacalc.engine.api.boards import board_of_file
        from seacalc.engine.files.case_file import case_in

        case = self._worked.case
        edited = case_in(self._data(".toml", case.folder or Path()), case.folder)
        return board_of_file(
            case.path.name if case.path else "project.toml",
            edited,
            map(self._worked.calc_of, self._worked.parts),
        ).widget

    def __repr__(self) -> str:
        from seacalc.engine.sheet.project_text import summary_of

        return summary_of(self.project.get("title", ""), self._sections, self.layout)

    def _section(self, part: str) -> "Section":
        if part not in self.parts:
            raise _unknown("part", part, self.parts)
        return self._sections[self.parts.index(part)]

    def _previous(self) -> "Project | None":
        """The one that was given, or else the last in the history that has its file."""
        from seacalc.engine.files.chain import beside

        case = self._worked.case
        kept = [each for each in case.history if each.file and each.name != self.project.get("revision")]
        if self._earlier or not (kept and case.folder):
            return self._earlier
        return self.since(beside(case.folder, kept[-1].file))._earlier

    def _document(self, *, figures: bool) -> "Document":
        from seacalc.engine.api.appendices import appendices_of, studies_in
        from seacalc.engine.files.design_basis import basis_of, notes_of
        from seacalc.engine.sheet.report import Report
        from seacalc.engine.sheet.sections import Changes

        previous, worked = self._previous(), self._worked
        revision = previous.project.get("revision") if previous else ""
        return Report(
            self.project,
            self.layout,
            self._sections,
            basis_of(worked),
            notes_of(worked),
            [each[:4] for each in worked.case.history],
            appendices_of(
                [*studies_in(worked, self._sections), *self._included], self.layout, figures=figures
            ),
            Changes(previous._sections, self._sections) if previous else None,
            f"revision {revision}" if revision else "the earlier revision",
        ).document(figures=figures)

    def _data(self, ending: str, folder: Path) -> bytes:
        from seacalc.engine.files.project_editing import ProjectText

        text = ProjectText(self._worked)
        text.move_to(folder)
        text.take_settings(folder)
        return text.content(self.project, self.layout, ending)


def _unknown(kind: str, name: object, known: Sequence[str]) -> UnknownResult:
    hint = suggestion(str(name), known) or f" It has {', '.join(known)}."
    return UnknownResult(f"This project has no {kind} {quoted(name)}.{hint}")
