"""Several results and notes as one document."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from seacalc.engine.api.printable import Printable
from seacalc.engine.api.result import Result
from seacalc.engine.core.errors import InputError, UnknownResult, quoted, suggestion

if TYPE_CHECKING:
    from seacalc.engine.sheet.document import Document


class Pack(Printable):
    """Results, with notes between them, under a cover, contents and one summary of all checks.

    `Pack("Design basis ...", site, "The wall ...", wall).titled(title="North quay").save("quay.pdf")`

    A result that feeds another but is not listed is added before it. A result's `subject` is the
    title of its part. `pack[0]` or `pack["name"]` is a result; a name is its calc's unless given.
    Sweeps, charts, batches and studies of reliability close the document, in its units.
    """

    def __init__(self, *items: Any, names: Sequence[str] = ()) -> None:
        from seacalc.engine.api.appendices import is_study
        from seacalc.engine.files.case_writing import part_names, with_sources

        self._studies, items = [*filter(is_study, items)], tuple(each for each in items if not is_study(each))
        if strays := [each for each in items if not isinstance(each, Result | str)]:
            raise InputError(f"A pack holds results and notes, one to an argument, not {quoted(strays[0])}.")
        self._items = with_sources(each for each in items if not isinstance(each, str) or each.strip())
        self.results = [each for each in self._items if isinstance(each, Result)]
        if not self.results:
            raise InputError("A pack needs at least one result.")
        if names and (len(names) != len(self.results) or len(set(names)) != len(names)):
            raise InputError(
                f"This pack has {len(self.results)} results, so it needs as many distinct names."
            )
        self.names = part_names(self.results, names)
        first = next(each for each in items if isinstance(each, Result))
        self.project = {key: text for key, text in first.project.items() if key != "subject"}
        self.layout = first.layout

    @property
    def passed(self) -> bool:
        """Whether every check of every result passes."""
        return all(each.passed for each in self.results)

    @property
    def warnings(self) -> list[str]:
        """Every warning, after the name of its part."""
        return [f"{name}: {each}" for name in self.names for each in self[name].warnings]

    @property
    def inputs_hash(self) -> str:
        """The short hash of every part's inputs, which is at the foot of each page."""
        from seacalc.engine.sheet.pack import pack_hash

        return pack_hash(self._items)

    def __getitem__(self, key: int | str) -> Result:
        if isinstance(key, str) and key not in self.names:
            hint = suggestion(key, self.names) or f" Its parts are {', '.join(self.names)}."
            raise UnknownResult(f"This pack has no part {quoted(key)}.{hint}")
        return self.results[self.names.index(key) if isinstance(key, str) else key]

    def __len__(self) -> int:
        return len(self.results)

    def __repr__(self) -> str:
        from seacalc.engine.sheet.pack import pack_headline

        parts = (f"[{name}] {self[name].printed(units=self.layout.units)!r}" for name in self.names)
        return "\n\n".join([*parts, pack_headline(self.results)])

    def _document(self, *, figures: bool) -> "Document":
        from seacalc.engine.api.appendices import appendices_of
        from seacalc.engine.sheet.pack import pack_document

        appendices = appendices_of(self._studies, self.layout, figures=figures)
        return pack_document(self._items, self.project, self.layout, appendices, figures=figures)

    def _data(self, ending: str, folder: Path) -> bytes:
        from seacalc.engine.files.case_writing import case_bytes, case_of_pack

        return case_bytes(case_of_pack(self._items, self.names, self.project, self.layout, folder), ending)
