"""A project file, worked: every part in every situation, on the values of one site.

A part's own value prevails over the site's, a situation's over both, and a setting over all. Neither
the site nor a situation reaches an input that the part takes from a whole result, as a slip circle takes
its wall's, or one that belongs to another shape.
"""

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any, Generic, TypeVar

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, NoSolution, quoted
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.supplying import Variant, Whole
from seacalc.engine.core.typed import Unreadable
from seacalc.engine.files.case_file import CaseFile, CasePart, Situation, naming
from seacalc.engine.files.chain import SUBJECT_OF_PROBLEM, Chain
from seacalc.engine.files.entry import OWN, SETTING, SITE, SITUATION, Entry, unwrapped
from seacalc.engine.files.names import folded, matched
from seacalc.engine.files.project_cautions import Run, caution
from seacalc.engine.sheet.sections import Section

_Result = TypeVar("_Result", bound=Outcome)


class Worked(Generic[_Result]):
    """Each part is worked when it is first needed, and once for all the situations that leave it alike.

    `spared` has, for a setting that came from sizing, the situations that keep a value of their own.
    """

    def __init__(
        self,
        case: CaseFile,
        find: Callable[[str], Definition],
        run: Callable[[Definition, Mapping[str, object]], _Result],
        settings: Mapping[str, object] | None = None,
        file_named: Callable[[str], object] | None = None,
        spared: Mapping[str, Collection[str]] | None = None,
    ) -> None:
        self.case, self.find, self.run, self.settings = case, find, run, dict(settings or {})
        self.spared = dict(spared or {})
        self.parts = [each for each in case.parts if each.calc]
        self.situations = case.situations or [Situation("", {})]
        self._named = {each.name: each for each in self.parts if each.name}
        self._plain = Chain(case, find, run)
        self.file_named = file_named or self._plain.file_named
        self._takers: dict[str, dict[CasePart, str]] = {}
        self.site = self._entries(SITE, case.site)
        self._own = {part: self._own_entries(part) for part in self.parts}
        self.of_situation = {each.name: self._entries(SITUATION, each.inputs) for each in self.situations}
        self.of_settings = self._entries(SETTING, self.settings)
        self._leave_out_circles()
        self._chains = {each.name: _InSituation(self, each.name) for each in self.situations}
        self.shared: dict[tuple[CasePart, object], _Result | NoSolution] = {}
        self._keys: dict[tuple[CasePart, str], object] = {}

    @property
    def set_in(self) -> dict[str, list[CasePart]]:
        """The parts that each setting reaches."""
        found: dict[str, list[CasePart]] = {}
        for part, entries in self.of_settings.items():
            for name, entry in entries:
                if entry.aimed or name not in self._closed_in(part):
                    found.setdefault(f"{name} = {entry.value}", []).append(part)
        return found

    def _closed_in(self, part: CasePart) -> set[str]:
        with suppress(NoSolution):
            return self.chain_in(self.situations[0].name).closed_in(part)
        return set()

    def with_settings(
        self, settings: Mapping[str, object], spared: Mapping[str, Collection[str]] | None = None
    ) -> "Worked[_Result]":
        kept = {key: each for key, each in self.spared.items() if key not in settings} | dict(spared or {})
        return Worked(self.case, self.find, self.run, self.settings | dict(settings), self.file_named, kept)

    def calc_of(self, part: CasePart) -> Definition:
        return self._plain.calc_of(part)

    def name_of(self, part: CasePart) -> str:
        return part.name or self.calc_of(part).name

    def takers_of(self, key: str) -> dict[CasePart, str]:
        if key not in self._takers:
            self._takers[key] = self._plain.takers_of(key)
        return self._takers[key]

    def chain_in(self, situation: str) -> "_InSituation[_Result]":
        return self._chains[situation]

    def sections(self) -> list[Section]:
        """This works everything. Bad input is raised, and a want of equilibrium is kept as its reason."""

        def kept(outcome: _Result | NoSolution) -> Outcome | str:
            return str(outcome) if isinstance(outcome, NoSolution) else outcome

        sections = [
            Section(
                self.name_of(part),
                part.subject,
                part.detail,
                self.calc_of(part),
                {each.name: kept(self.outcome(part, each.name)) for each in self.situations},
            )
            for part in self.parts
        ]
        runs = [
            Run(section.name, situation, result, self._chains[situation].used_by(part))
            for part, section in zip(self.parts, sections, strict=True)
            for situation, result in section.solved.items()
        ]
        caution(runs, in_customary_units=self.case.layout.units == "US")
        return sections

    def outcome(self, part: CasePart, situation: str) -> _Result | NoSolution:
        try:
            return self._chains[situation].result_of(part)
        except NoSolution as error:
            return error

    def stated(self, part: CasePart, situation: str) -> dict[str, list[Entry]]:
        """Each value that is offered for an input, with the one that prevails last.

        A whole table puts an end to the cells, and a shape to the dimensions, that a lower layer gave.
        """
        layers = (self.site, self._own, self.of_situation[situation], self.of_settings)
        found: dict[str, list[Entry]] = {}
        for layer in layers:
            for name, entry in layer.get(part, ()):
                if entry.layer != SETTING or situation not in self.spared.get(entry.key, ()):
                    found.setdefault(name, []).append(entry)
        last = {name: entries[-1] for name, entries in found.items()}
        foreign = _foreign(self.calc_of(part), last)

        def stands(name: str, entry: Entry) -> bool:
            table = name.partition(".")[0]
            is_replaced = table != name and table in last and entry.rank < last[table].rank
            return not is_replaced and not (entry.aimed and entry.rank < foreign.get(table, 0))

        return {name: kept for name, all_ in found.items() if (kept := [e for e in all_ if stands(name, e)])}

    def key_of(self, part: CasePart, situation: str) -> object:
        """Equal for two situations that give the part, and all that feeds it, the same values."""
        if (part, situation) not in self._keys:
            self._keys[part, situation] = None  # A part that depends on itself is refused when it is worked.
            own = [(name, repr(entry.value)) for name, entry in self.of_situation[situation].get(part, ())]
            values = [entry.value for entries in self.stated(part, situation).values() for entry in entries]
            feeding = [self.key_of(each, situation) for each in self._sources_in(values)]
            self._keys[part, situation] = (*own, *feeding) if own or any(feeding) else ()
        return self._keys[part, situation]

    def _entries(self, layer: str, table: Mapping[str, Any]) -> dict[CasePart, list[tuple[str, Entry]]]:
        """By part. One that names its part follows one for every part."""
        found: dict[CasePart, list[tuple[str, Entry]]] = {}
        for key, typed in table.items():
            is_nested = isinstance(typed, dict) and key in self._named and not {"from", "value"} & set(typed)
            for path, each in (
                {f"{key}.{k}": v for k, v in typed.items()}.items() if is_nested else [(key, typed)]
            ):
                with naming(partial(self.case.lines.of, table, key)):
                    value, source = unwrapped(each)
                    takers = self.takers_of(path)
                for part, name in takers.items() if value is not None else ():
                    aimed = bool(part.name) and folded(path).startswith(f"{folded(part.name)}.")
                    found.setdefault(part, []).append((name, Entry(layer, table, key, value, source, aimed)))
        return {part: sorted(each, key=lambda pair: pair[1].aimed) for part, each in found.items()}

    def _own_entries(self, part: CasePart) -> list[tuple[str, Entry]]:
        found = []
        for name, key in self._plain.keys_of(part).items():
            with naming(partial(self.case.lines.of, part.inputs, key)):
                value, source = unwrapped(part.inputs[key])
            found += [(name, Entry(OWN, part.inputs, key, value, source, aimed=True))] * (value is not None)
        return found

    def _sources_in(self, value: Any, depth: int = 0) -> Iterator[CasePart]:
        if isinstance(value, dict | list) and depth < 4:
            for key, each in value.items() if isinstance(value, dict) else enumerate(value):
                if isinstance(each, str) and folded(str(key)) == "from":
                    yield from filter(None, [self._named.get(matched(each, self._named) or "")])
                else:
                    yield from self._sources_in(each, depth + 1)

    def _leave_out_circles(self) -> None:
        """A link for every part does not reach its own source, nor what feeds that."""
        for layer in (self.site, *self.of_situation.values()):
            for part, entries in layer.items():
                entries[:] = [(n, e) for n, e in entries if e.aimed or part not in self._feeding(e.value)]

    def _feeding(self, value: Any) -> set[CasePart]:
        found: set[CasePart] = set()
        waiting = [*self._sources_in(value)]
        while waiting:
            if (part := waiting.pop()) not in found:
                found.add(part)
                waiting += self._sources_in([entry.value for _, entry in self._own[part]])
        return found


class _InSituation(Chain[_Result]):
    def __init__(self, whole: Worked[_Result], situation: str) -> None:
        super().__init__(whole.case, whole.find, whole.run, file_named=whole.file_named)
        self._whole, self._situation = whole, situation
        self._used: dict[CasePart, dict[str, Entry]] = {}

    def used_by(self, part: CasePart) -> dict[str, Entry]:
        """The entry that prevails for each input."""
        if part not in self._used:
            stated, closed = self._whole.stated(part, self._situation), self.closed_in(part)
            open_ = {n: [e for e in each if e.aimed or n not in closed] for n, each in stated.items()}
            self._used[part] = {name: entries[-1] for name, entries in open_.items() if entries}
        return self._used[part]

    def closed_in(self, part: CasePart) -> set[str]:
        """The inputs that only a value which names the part can reach."""
        calc = self.calc_of(part)
        last = {name: entries[-1] for name, entries in self._whole.stated(part, self._situation).items()}
        wholes = {
            n: self._resolved(part, n, each) for n, each in last.items() if isinstance(calc.field(n), Whole)
        }
        return {*calc.supplied(wholes), *_foreign(calc, last)}

    def inputs_of(self, part: CasePart) -> dict[str, object]:
        return {name: self._resolved(part, name, entry) for name, entry in self.used_by(part).items()}

    def _resolved(self, part: CasePart, name: str, entry: Entry) -> object:
        value = self.case.datums.to_own(entry.value)
        is_plain = entry.layer == SETTING and not isinstance(value, dict)
        return value if is_plain else self._value(part, name, entry.key, value)

    def result_of(self, part: CasePart) -> _Result:
        shared, key = self._whole.shared, (part, self._whole.key_of(part, self._situation))
        if key not in shared:
            try:
                shared[key] = result = super().result_of(part)
                result.sources = {
                    n: said for n, each in self.used_by(part).items() if (said := self._said(each))
                }
            except NoSolution as error:
                del self._results[part]
                shared[key] = NoSolution(str(error))
        if isinstance(found := shared[key], NoSolution):
            raise NoSolution(str(found))
        return found

    def _said(self, entry: Entry) -> str:
        is_moved = self.case.datums.to_own(entry.value) is not entry.value
        return "; ".join(filter(None, [entry.source, f"typed as {entry.value}" if is_moved else ""]))

    @contextmanager
    def placing_problems(self, part: CasePart) -> Iterator[None]:
        label = f"in the part {quoted(part.name)}" if part.name else ""
        try:
            yield
        except NoSolution as error:
            raise NoSolution(f"{label}{label and ': '}{error}") from None
        except InputError as error:
            varies = self._whole.key_of(part, self._situation)
            label = ", ".join(
                filter(None, [label, f"in the situation {quoted(self._situation)}" * bool(varies)])
            )
            raise InputError(
                *(self._place(part, each) + label + (label and ": ") + each for each in error.problems)
            ) from None

    def _place(self, part: CasePart, problem: str) -> str:
        subject = SUBJECT_OF_PROBLEM.match(problem)
        entry = self._used.get(part, {}).get(subject[1]) if subject else None
        return self.case.lines.of(entry.table, entry.key) if entry else ""


def _foreign(calc: Definition, entries: Mapping[str, Entry]) -> dict[str, int]:
    """The inputs of other shapes, each with the rank of the entry that chose this one."""
    found: dict[str, int] = {}
    for each in calc.fields:
        if isinstance(each, Variant):
            with suppress(Unreadable):
                entry = entries.get(each.name)
                choice = each.read(entry.value) if entry else each.default
                found |= dict.fromkeys(each.foreign_to(choice), entry.rank if entry else 0)
    return found
