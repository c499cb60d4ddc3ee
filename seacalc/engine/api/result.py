"""A result, with its sheet and its files."""

from pathlib import Path
from typing import TYPE_CHECKING

from seacalc.engine.api.printable import Printable
from seacalc.engine.core.outcome import Outcome

if TYPE_CHECKING:
    from seacalc.engine.sheet.document import Document


class Result(Outcome, Printable):
    """One run of a calc. As a cell's last line it shows its sheet.

    `result["name"]` is any input, step or result as a pint quantity. `passed`, `checks` and
    `warnings` give the verdict.
    """

    @property
    def inputs_hash(self) -> str:
        """The short hash of its inputs, which is at the foot of each page of its sheet."""
        from seacalc.engine.sheet.fingerprint import inputs_hash

        return inputs_hash(self)

    def _document(self, *, figures: bool) -> "Document":
        from seacalc.engine.sheet.build import document_of

        return document_of(self, figures=figures, layout=self.layout)

    def _data(self, ending: str, folder: Path) -> bytes:
        from seacalc.engine.files.case_writing import case_bytes, case_of_result

        return case_bytes(case_of_result(self, self.project, self.layout, folder), ending)

    def __repr__(self) -> str:
        from seacalc.engine.sheet.build import restated
        from seacalc.engine.sheet.text import summary_of

        return summary_of(restated(self, self.layout))
