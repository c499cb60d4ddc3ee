"""From a case file to its calcs' inputs and results, each part worked once and when it is needed."""

import os
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any, Generic, TypeVar

from seacalc.engine.core.cells import parts_of, with_cells
from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, NoSolution, quoted, suggestion
from seacalc.engine.core.link import Link
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.files.case_file import CaseFile, CasePart, naming
from seacalc.engine.files.names import cell_name, matched
from seacalc.engine.files.names import input_name as input_name

_Result = TypeVar("_Result", bound=Outcome)
_MOST_PROBLEMS = 10
SUBJECT_OF_PROBLEM = re.compile(r"([\w.]+) (?:=|must|cannot|is a value) ")


class Chain(Generic[_Result]):
    """`settings` replace inputs: 'k_h' in every part that takes it, or 'site.k_h' in the part called site.

    A value in a table is named likewise: 'profile.2.phi', or 'wall.profile.2.phi'.
    """

    def __init__(
        self,
        case: CaseFile,
        find: Callable[[str], Definition],
        run: Callable[[Definition, Mapping[str, object]], _Result],
        settings: Mapping[str, object] | None = None,
        file_named: Callable[[str], object] | None = None,
    ) -> None:
        self.file_named = file_named or partial(beside, case.folder)
        self.case, self._find, self._run, self._typed = case, find, run, dict(settings or {})
        self._named = {each.name: each for each in case.parts if each.calc and each.name}
        self._results: dict[CasePart, _Result | None] = {}
        self._settings: dict[CasePart, dict[str, object]] = {each: {} for each in case.parts}
        self.set_in: dict[str, list[CasePart]] = {}
        # A part's own setting prevails over one for every part, whichever came first.
        for setting, value in sorted(self._typed.items(), key=lambda each: bool(self._qualified(each[0])[0])):
            for part, name in self.takers_of(setting).items():
                self._settings[part][name] = value
                self.set_in.setdefault(f"{name} = {value}", []).append(part)

    def with_setting(self, name: str, value: object) -> "Chain[_Result]":
        """The same file, to be worked afresh."""
        return Chain(self.case, self._find, self._run, self._typed | {name: value}, self.file_named)

    def takers_of(self, setting: str) -> dict[CasePart, str]:
        """The parts that a name stands for, each with its own spelling of the input."""
        own, key = self._qualified(setting)
        parts = [own] if own else [each for each in self.case.parts if each.calc]
        if cells := {part: name for part in parts if (name := cell_name(self.calc_of(part), key))}:
            return cells
        names = {part: [each.name for each in self.calc_of(part).fields] for part in parts}
        every = dict.fromkeys(name for each in names.values() for name in each)
        if (name := matched(key, every)) is None:
            table = (parts_of(key) or [""])[0]
            for part in (part for part in parts if len(parts) == 1 or matched(table, names[part])):
                input_name(self.calc_of(part), key)
            raise InputError(f"No part has an input {quoted(key)}.{suggestion(key, every)}")
        return {part: name for part in parts if name in names[part]}

    def _qualified(self, setting: str) -> tuple[CasePart | None, str]:
        """The part that a name opens with, if any, and the rest: 'wall.profile.2.phi'."""
        splits = [(setting[:at], setting[at + 1 :]) for at, letter in enumerate(setting) if letter == "."]
        named = [(self._named[name], key) for start, key in splits if (name := matched(start, self._named))]
        for part, key in named:
            with suppress(InputError):
                input_name(self.calc_of(part), key)
                return part, key
        fields = (each for part in self.case.parts if part.calc for each in self.calc_of(part).fields)
        tables = {each.name for each in fields if getattr(each, "columns", ())}
        cell = parts_of(setting.strip())
        if not splits or (cell and (matched(cell[0], tables) or (cell[1] is not None and not named))):
            return None, setting
        return named[-1] if named else (self._part(splits[0][0]), splits[0][1])

    def calc_of(self, part: CasePart) -> Definition:
        with naming(part.locate):
            return self._find(part.calc)

    def adopt(self, part: CasePart, result: _Result) -> None:
        """Take a result that was worked out elsewhere from this part's inputs."""
        self._results[part] = result

    def in_order_worked(self) -> list[CasePart]:
        return list(self._results)

    def worked(self, part: CasePart) -> _Result | None:
        return self._results.get(part)

    def inputs_of(self, part: CasePart) -> dict[str, object]:
        """By the calc's own names, with links to other parts' results and with paths made whole."""
        inputs = {}
        for name, key in self.keys_of(part).items():
            if name not in self._settings[part] and (value := part.inputs[key]) is not None:
                inputs[name] = self._value(part, name, key, value)
        return inputs | self._settings[part]

    def result_of(self, part: CasePart) -> _Result:
        if part not in self._results:
            self._results[part] = None
            inputs = self.inputs_of(part)
            with self.placing_problems(part):
                worked = self._run(self.calc_of(part), inputs)
            worked.part_name = part.name
            del self._results[part]  # So that it follows the parts that feed it.
            self._results[part] = worked
        if (result := self._results[part]) is None:
            raise InputError(f"{part.place}the part {quoted(part.name)} depends on its own result.")
        return result

    @contextmanager
    def placing_problems(self, part: CasePart) -> Iterator[None]:
        """Give each of the calc's complaints the line of its input, and the name of its part."""
        label = f"in the part {quoted(part.name)}: " if part.name else ""
        try:
            yield
        except InputError as error:
            keys = {name: key for name, key in self.keys_of(part).items() if name not in self._settings[part]}
            subjects = (SUBJECT_OF_PROBLEM.match(each) for each in error.problems)
            places = (self.case.lines.of(part.inputs, keys.get(s[1], "")) if s else "" for s in subjects)
            raise type(error)(
                *(p + label + each for p, each in zip(places, error.problems, strict=True))
            ) from None
        except NoSolution as error:
            raise NoSolution(f"{label}{error}") from None

    def keys_of(self, part: CasePart) -> dict[str, str]:
        """The key that was typed for each input."""
        calc, problems = self.calc_of(part), list[str]()
        keys: dict[str, str] = {}
        for key in part.inputs:
            try:
                name = input_name(calc, key)
                if keys.setdefault(name, key) != key:
                    raise InputError(f"{name} is given twice, as {quoted(keys[name])} and as {quoted(key)}.")
            except InputError as error:
                problems.append(self.case.lines.of(part.inputs, key) + str(error))
                if len(problems) == _MOST_PROBLEMS:
                    break
        if problems:
            raise InputError(*problems)
        return keys

    def _value(self, part: CasePart, name: str, key: str, value: Any) -> object:
        field = self.calc_of(part).field(name)
        if _is_link(value):
            return self._link(part, key, name, value)
        if isinstance(value, str) and field.names_a_file(value):
            return self.file_named(value)
        if column_of := getattr(field, "column_of", None):

            def with_link(heading: object, cell: Any) -> object:
                column = column_of(heading)[0] if _is_link(cell) else None
                return self._link(part, key, column.name, cell) if column else cell

            return with_cells(value, with_link)
        return value

    def _link(self, part: CasePart, key: str, name: str, value: Mapping[str, Any]) -> object:
        entries = {each.strip().lower(): text for each, text in value.items()}
        with naming(partial(self.case.lines.of, part.inputs, key)):
            if entries.keys() - {"from", "result"} or not all(isinstance(v, str) for v in entries.values()):
                raise InputError(f'a link reads {name} = {{ from = "PART", result = "NAME" }}.')
            source = self._part(entries["from"])
        result = self.result_of(source)
        # Results such as H and h differ by case alone, and either may be absent, so case counts here.
        if "result" in entries:
            return Link(result, entries["result"].strip())
        return self.calc_of(part).linked(name, result)

    def _part(self, typed: str) -> CasePart:
        if (name := matched(typed, self._named)) is None:
            hint = suggestion(typed, self._named) or f" The parts are: {', '.join(self._named) or 'none'}."
            raise InputError(f"There is no part {quoted(typed)}.{hint}")
        return self._named[name]


def _is_link(value: object) -> bool:
    return isinstance(value, dict) and any(matched(each, ["from"]) for each in value)


def beside(folder: Path | None, typed: str) -> str:
    """A file's name as it is from the folder of the file that names it. A mere word stays as it is."""
    if folder is None:
        return typed
    path = folder / os.path.expanduser(typed.strip().replace("\\", "/"))
    return str(path) if set(typed) & set("./\\") or os.path.isfile(path) else typed
