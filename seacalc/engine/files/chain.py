"""From a case file to its calcs' inputs and results, each part worked once and when it is needed."""

import os
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, Generic, TypeVar

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, NoSolution, quoted, suggestion
from seacalc.engine.core.link import Link
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.files.case_file import CaseFile, CasePart, naming
from seacalc.engine.files.names import matched

_Result = TypeVar("_Result", bound=Outcome)
_MOST_PROBLEMS = 10
_SUBJECT_OF_PROBLEM = re.compile(r"(\w+) (?:=|must) ")


class Chain(Generic[_Result]):
    """`settings` replace inputs: 'k_h' in every part that takes it, or 'site.k_h' in the part called site."""

    def __init__(
        self,
        case: CaseFile,
        find: Callable[[str], Definition],
        run: Callable[[Definition, Mapping[str, object]], _Result],
        settings: Mapping[str, object] | None = None,
    ) -> None:
        self.case, self._find, self._run, self._typed = case, find, run, dict(settings or {})
        self._named = {each.name: each for each in case.parts if each.calc and each.name}
        self._results: dict[CasePart, _Result | None] = {}
        self._settings: dict[CasePart, dict[str, object]] = {each: {} for each in case.parts}
        self.set_in: dict[str, list[CasePart]] = {}
        # A part's own setting prevails over one for every part, whichever came first.
        for setting, value in sorted(self._typed.items(), key=lambda each: "." in each[0]):
            for part, name in self.takers_of(setting).items():
                self._settings[part][name] = value
                self.set_in.setdefault(f"{name} = {value}", []).append(part)

    def with_setting(self, name: str, value: object) -> "Chain[_Result]":
        """The same file, to be worked afresh."""
        return Chain(self.case, self._find, self._run, self._typed | {name: value})

    def takers_of(self, setting: str) -> dict[CasePart, str]:
        """The parts that a name stands for, each with its own spelling of the input."""
        qualifier, dot, key = setting.rpartition(".")
        parts = [self._part(qualifier)] if dot else [each for each in self.case.parts if each.calc]
        names = {part: [each.name for each in self.calc_of(part).fields] for part in parts}
        every = dict.fromkeys(name for each in names.values() for name in each)
        if (name := matched(key, every)) is None:
            if len(parts) == 1:
                self.calc_of(parts[0]).field(key)
            raise InputError(f"No part has an input {quoted(key)}.{suggestion(key, every)}")
        return {part: name for part in parts if name in names[part]}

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
        for name, key in self._keys(part).items():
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
            keys = {name: key for name, key in self._keys(part).items() if name not in self._settings[part]}
            subjects = (_SUBJECT_OF_PROBLEM.match(each) for each in error.problems)
            places = (self.case.lines.of(part.inputs, keys.get(s[1], "")) if s else "" for s in subjects)
            raise InputError(
                *(p + label + each for p, each in zip(places, error.problems, strict=True))
            ) from None
        except NoSolution as error:
            raise NoSolution(f"{label}{error}") from None

    def file_named(self, typed: str) -> object:
        return beside(self.case.folder, typed)

    def _keys(self, part: CasePart) -> dict[str, str]:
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
        if isinstance(value, dict) and any(matched(each, ["from"]) for each in value):
            entries = {each.strip().lower(): text for each, text in value.items()}
            with naming(partial(self.case.lines.of, part.inputs, key)):
                if entries.keys() - {"from", "result"} or not all(
                    isinstance(v, str) for v in entries.values()
                ):
                    raise InputError(f'a link reads {name} = {{ from = "PART", result = "NAME" }}.')
                source = self._part(entries["from"])
            result, wanted = self.result_of(source), entries.get("result", name)
            # Results such as H and h differ by case alone, and either may be absent, so case counts here.
            return Link(result, wanted.strip())
        if isinstance(value, str) and self.calc_of(part).field(name).names_a_file(value):
            return self.file_named(value)
        return value

    def _part(self, typed: str) -> CasePart:
        if (name := matched(typed, self._named)) is None:
            hint = suggestion(typed, self._named) or f" The parts are: {', '.join(self._named) or 'none'}."
            raise InputError(f"There is no part {quoted(typed)}.{hint}")
        return self._named[name]


def input_name(calc: Definition, typed: str) -> str:
    return calc.field(matched(typed, [each.name for each in calc.fields]) or typed).name


def beside(folder: Path | None, typed: str) -> str:
    """A file's name as it is from the folder of the file that names it. A mere word stays as it is."""
    if folder is None:
        return typed
    path = folder / os.path.expanduser(typed.strip().replace("\\", "/"))
    return str(path) if set(typed) & set("./\\") or os.path.isfile(path) else typed
