"""Case files: a title block and the inputs of one calc, or of a chain of them.

Errors name the line but not the file; `naming` adds that to them and to the calc's own.
"""

import datetime
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from seacalc.engine.core.errors import InputError, quoted, suggestion
from seacalc.engine.files.case_syntax import Lines, parsed
from seacalc.engine.files.datums import Datums
from seacalc.engine.files.names import matched
from seacalc.engine.files.originals import CASE_FILE
from seacalc.engine.files.text import decoded, guessed_letters, number_in, read_bytes, within_limit
from seacalc.engine.sheet.layout import CHOICES, Layout

FORMAT, PROJECT_FORMAT = 1, 2  # Only a project needs the later one.
LARGEST_FILE = 1_000_000
PROJECT_KEYS = ("title", "job", "subject", "author", "revision", "date", "client", "checker", "datum")
_LONGEST_ENTRY = 120  # The title block must leave room on the page.
_LONGEST = {
    "title": 300,
    "subject": 300,
    "description": 1000,
    "file": 1000,
    "table": 1000,
    "note": LARGEST_FILE,
    "name": LARGEST_FILE,
}
_TOP_KEYS = ("format", "calc", "project", "sheet", "inputs", "part")
_OF_A_PROJECT = ("site", "situation", "datums", "revision", "study")
_PART_KEYS = ("name", "subject", "note", "calc", "inputs", "detail")
_STUDY_KEYS = ("kind", "part", "situation", "title", "inputs", "table", "samples")
_MOST_SITUATIONS = 200


@dataclass(frozen=True, eq=False)
class CasePart:
    """A calc with its inputs, a note, or a note and then a calc."""

    name: str = ""
    calc: str = ""
    inputs: dict[str, Any] = field(default_factory=dict)
    subject: str = ""
    note: str = ""
    locate: Callable[[], str] = str
    detail: str = ""

    @property
    def place(self) -> str:
        """As in 'line 3: '. It is looked for only when an error needs it."""
        return self.locate()


class Situation(NamedTuple):
    name: str
    inputs: Mapping[str, Any]
    note: str = ""


class Issue(NamedTuple):
    """One line of the revision history. `file` is the project file as it was then."""

    name: str
    date: str
    author: str
    description: str
    file: str


@dataclass(frozen=True)
class CaseFile:
    """With a calc named at its top, the file is that calc's and the other parts feed it. If not, a pack."""

    parts: list[CasePart]
    is_pack: bool
    project: dict[str, str]
    layout: Layout
    lines: Lines
    folder: Path | None
    warning: str
    datums: Datums
    raw: bytes
    path: Path | None = None
    is_project: bool = False
    site: Mapping[str, Any] = field(default_factory=dict)
    situations: Sequence[Situation] = ()
    history: Sequence[Issue] = ()
    studies: Sequence[Mapping[str, Any]] = ()

    @property
    def main(self) -> CasePart:
        """The last calc."""
        return next(each for each in reversed(self.parts) if each.calc)

    @property
    def calc(self) -> str:
        return self.main.calc

    @property
    def inputs(self) -> dict[str, Any]:
        return self.main.inputs


@contextmanager
def naming(place: object) -> Iterator[None]:
    """Put a file's name, or a line's, before each problem. A function is asked for it only then."""
    try:
        yield
    except InputError as error:
        prefix = str(place() if callable(place) else place).removesuffix(": ")
        raise type(error)(*(f"{prefix}: {each}" if prefix else each for each in error.problems)) from None


def read_case(path: Path) -> CaseFile:
    return replace(case_in(read_bytes(path, LARGEST_FILE, CASE_FILE), path.parent), path=path.absolute())


def case_in(raw: bytes, folder: Path | None = None) -> CaseFile:
    """`folder` is where the files that it names are looked for. An upload has none."""
    within_limit(raw, LARGEST_FILE, CASE_FILE)
    text = decoded(raw)
    try:
        content = parsed(text)
    except InputError as error:
        raise InputError(*error.problems, *filter(None, [guessed_letters(raw)])) from None
    reader = _Reader(Lines(text, content))
    version = reader.format_of(content)
    if "values" in content and "checks" in content:
        raise InputError("This is a report from seacalc run --json, not a case file.")
    top = reader.keyed(
        content, _TOP_KEYS + _OF_A_PROJECT, "a key of a case file", " Inputs go under [inputs]."
    )
    parts = [*map(reader.part, reader.listed(top, "part", _PART_KEYS))]
    is_pack = "calc" not in top and "inputs" not in top and any(each.calc for each in parts)
    if not is_pack:
        if not isinstance(top.get("calc"), str) or not top["calc"].strip():
            raise InputError('A case file must name its calc, as in calc = "waterfront_wall".')
        if any(each.note for each in parts):
            raise InputError(
                "A note needs a pack. To make one, move the calc at the top into a [[part]] too."
            )
        parts.append(reader.part(top, main=True))
    _refuse_repeated_names(parts)
    project, layout = reader.project(top.table("project")), reader.layout(top.table("sheet"))
    site, situations = top.table("site"), reader.situations(top)
    values = [site, *(each.inputs for each in situations), *(each.inputs for each in parts)]
    datums = Datums(project.get("datum", ""), top.table("datums"), values)
    case = CaseFile(parts, is_pack, project, layout, reader.lines, folder, guessed_letters(raw), datums, raw)
    if version < PROJECT_FORMAT and top.keys().isdisjoint(_OF_A_PROJECT):
        return case
    history = [
        Issue(*map(each.text, Issue._fields)) for each in reader.listed(top, "revision", Issue._fields)
    ]
    studies = reader.listed(top, "study", _STUDY_KEYS)
    return replace(case, is_project=True, site=site, situations=situations, history=history, studies=studies)


def read_project(project: Mapping[str, object]) -> dict[str, str]:
    return _Reader(Lines("", {})).project(project)


class _Keyed(dict[str, Any]):
    """A table under the known spelling of each key, which remembers where each was typed."""

    def __init__(self, typed: Mapping[str, Any], lines: Lines) -> None:
        self.typed, self.lines = typed, lines
        self.spelt: dict[str, str] = {}

    def place(self, key: str) -> str:
        return self.lines.of(self.typed, self.spelt.get(key, key))

    def table(self, key: str) -> dict[str, Any]:
        if not isinstance(found := self.get(key, {}), dict):
            raise InputError(f"{self.place(key)}{key} must be a table, with its name in brackets: [{key}].")
        return found

    def text(self, key: str) -> str:
        entry, longest = self.get(key, ""), _LONGEST.get(key, _LONGEST_ENTRY)
        if not isinstance(entry, str | int | float | datetime.date):
            raise InputError(f"{self.place(key)}{key} = {quoted(entry)} must be text.")
        if len(str(entry)) > longest:
            raise InputError(f"{self.place(key)}{key} may be {longest} characters at most.")
        return str(entry).encode(errors="replace").decode()


class _Reader:
    def __init__(self, lines: Lines) -> None:
        self.lines = lines

    def format_of(self, content: Mapping[str, Any]) -> int:
        """This comes first, since a newer format will have keys that this one does not know."""
        key = next((each for each in content if matched(each, ["format"])), "")
        version = content[key] if key else FORMAT
        if isinstance(version, str | float) and (number := number_in(str(version))) and number.is_integer():
            version = int(number)
        if type(version) is not int or version < 1:
            problem = f"format = {quoted(version)} is not a format number; write format = {FORMAT}."
            raise InputError(self.lines.of(content, key) + problem)
        if version > PROJECT_FORMAT:
            raise InputError(
                f"This file is in format {quoted(version)}, which needs a newer seacalc. Please upgrade."
            )
        return version

    def listed(self, top: _Keyed, key: str, known: Collection[str]) -> list[_Keyed]:
        tables = top.get(key, [])
        if not isinstance(tables, list) or not all(isinstance(each, dict) for each in tables):
            raise InputError(f"{top.place(key)}each {key} starts with [[{key}]], in double brackets.")
        return [self.keyed(each, known, f"a key of a {key}") for each in tables]

    def situations(self, top: _Keyed) -> list[Situation]:
        found: dict[str, Situation] = {}
        for each in self.listed(top, "situation", Situation._fields):
            if not (name := each.text("name").strip()) or name in found:
                raise InputError(f"{each.place('name')}each situation needs a name of its own.")
            found[name] = Situation(name, each.table("inputs"), each.text("note"))
        if len(found) > _MOST_SITUATIONS:
            raise InputError(f"A project may have {_MOST_SITUATIONS} situations at most.")
        return list(found.values())

    def keyed(self, table: Mapping[str, Any], known: Collection[str], what: str, advice: str = "") -> _Keyed:
        found, problems = _Keyed(table, self.lines), []
        for typed, value in table.items():
            if (key := matched(typed, known)) is None:
                hint = suggestion(typed, known) or advice or f" It has {', '.join(known)}."
                problems.append(f"{self.lines.of(table, typed)}{quoted(typed)} is not {what}.{hint}")
            elif key in found:
                problems.append(f"{self.lines.of(table, typed)}{key} is given twice.")
            elif value is not None:
                found[key], found.spelt[key] = value, typed
            if len(problems) >= 10:
                break
        if problems:
            raise InputError(*problems)
        return found

    def part(self, entries: _Keyed, *, main: bool = False) -> CasePart:
        calc, note = entries.text("calc").strip(), entries.text("note")
        if not calc and entries.keys() != {"note"}:
            raise InputError(f"{entries.place(next(iter(entries), ''))}a part needs a calc, or only a note.")
        name = "" if main else entries.text("name").strip() or calc
        with naming(partial(entries.place, "detail")):
            detail = Layout().changed(detail=entries["detail"]).detail if "detail" in entries else ""
        place = partial(entries.place, "calc")
        return CasePart(name, calc, entries.table("inputs"), entries.text("subject"), note, place, detail)

    def project(self, table: Mapping[str, Any]) -> dict[str, str]:
        entries = self.keyed(table, PROJECT_KEYS, "part of the title block")
        return {key: entries.text(key) for key in PROJECT_KEYS if key in entries}

    def layout(self, table: Mapping[str, Any]) -> Layout:
        entries, layout = self.keyed(table, CHOICES, "a setting of the sheet"), Layout()
        for key, value in entries.items():
            with naming(entries.place(key)):
                layout = layout.changed(**{key: value})
        return layout


def _refuse_repeated_names(parts: list[CasePart]) -> None:
    seen: set[str] = set()
    for each in parts:
        if each.name and each.name in seen:
            raise InputError(f"{each.place}two parts are called {quoted(each.name)}; give each its own name.")
        seen.add(each.name)
