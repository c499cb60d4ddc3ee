"""What everything with a sheet shares: a title block, and its document as LaTeX and HTML.

The writers are imported when they are first used, so that a plain calculation never pays for them.
"""

import copy
from collections.abc import Mapping
from typing import TYPE_CHECKING, Self

if TYPE_CHECKING:
    from seacalc.engine.sheet.document import Document


class Documented:
    project: Mapping[str, str] = {}

    def titled(self, **project: str) -> Self:
        """The same, with a title block: title, job, subject, author, revision, date, client, checker."""
        from seacalc.engine.files.case_file import read_project

        titled = copy.copy(self)
        titled.project = {**self.project, **read_project(project)}
        return titled

    def to_latex(self) -> str:
        """The sheet as a LaTeX document, without figures."""
        from seacalc.engine.sheet.latex import latex_of

        return latex_of(self._document(figures=False))

    def to_html(self) -> str:
        """The sheet as one self-contained HTML page."""
        from seacalc.engine.sheet.html import page_of

        return page_of(self._document(figures=True))

    def _repr_html_(self) -> str:
        from seacalc.engine.sheet.notebook import output_of

        return output_of(self._document(figures=True))

    def _document(self, *, figures: bool) -> "Document":
        raise NotImplementedError
