"""What results, packs and batches share: a choice of units and paper, and saving."""

import copy
import os
from pathlib import Path
from typing import Self

from seacalc.engine.files.documented import Documented
from seacalc.engine.sheet.layout import Layout

_CASE_ENDINGS = (".toml", ".json")


class Printable(Documented):
    layout = Layout()
    _DATA_ENDINGS: tuple[str, ...] = _CASE_ENDINGS
    _loaded_from: Path | None = None

    def printed(
        self, *, units: str | None = None, paper: str | None = None, detail: str | None = None
    ) -> Self:
        """The same, to be shown and saved in "SI" or "US" units, on "A4" or "Letter" paper.

        `detail` is "summary" for page one, "standard" for each step worked once, or "full" for every line.
        """
        printed = copy.copy(self)
        printed.layout = self.layout.changed(units=units, paper=paper, detail=detail)
        return printed

    def save(
        self,
        path: str | os.PathLike[str],
        *,
        units: str | None = None,
        paper: str | None = None,
        detail: str | None = None,
    ) -> None:
        """Write the sheet (.pdf, .docx, .html, .tex) or the data: a case file, or a batch's table.

        The data is .toml or .json for a result or a pack, and .csv or .xlsx for a batch. The keywords
        are as for `printed`. A failed write leaves an older file whole, and no file that
        was read is replaced by one that holds less: a case file keeps its comments.
        """
        from seacalc.engine.files import case_editing, saving

        printed, target = self.printed(units=units, paper=paper, detail=detail), Path(path).expanduser()
        ending = saving.ending_of(target, self._DATA_ENDINGS)
        saving.refuse_to_replace(target)
        if ending not in self._DATA_ENDINGS:
            saving.save_document(printed._document(figures=ending != ".tex"), target)
            return
        with saving.exiting_on_terminate():
            data = printed._data(ending, target.parent)
        if ending in _CASE_ENDINGS:
            case_editing.save_case(target, data, self._loaded_from)
        else:
            saving.write_whole(target, data)

    def _data(self, ending: str, folder: Path) -> bytes:
        raise NotImplementedError
