"""A calc's definition, and the run of its steps from typed inputs."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from seacalc.engine.core.arithmetic import Node
from seacalc.engine.core.cells import Cell, NumberCell, amend, cell_of, links_in, parts_of
from seacalc.engine.core.errors import DefinitionError, InputError, quoted, suggestion
from seacalc.engine.core.expression import parse
from seacalc.engine.core.inputs import Field, Input, Option, Yielding, check_ranges
from seacalc.engine.core.link import Link, Linkable, linked
from seacalc.engine.core.proofreading import as_curve, as_fields, as_names, proofread
from seacalc.engine.core.scope import Scope, Step, Steps, flattened, walk
from seacalc.engine.core.steps.cases import Case, Reveal
from seacalc.engine.core.supplying import Variant, Whole
from seacalc.engine.core.tabular import Tabular
from seacalc.engine.core.typed import Unreadable, is_array, read_array
from seacalc.engine.core.units import unit

Arrays = dict[str, NDArray[np.float64]]


class Definition:
    """Inputs, steps and an example. `seacalc.Calc` adds the views."""

    sized: Sequence[str] = ()
    covers = ""
    costly = False

    def __init__(
        self,
        name: str,
        title: str,
        inputs: Sequence[Field],
        steps: Steps,
        example: Mapping[str, object],
        results: Sequence[str],
        description: str,
        figures: Callable[[Any], Sequence[Any]] | None,
        curve: tuple[str, Sequence[str]] | None,
    ) -> None:
        self.name, self.title, self.description = name, title, description
        self._take_fields(as_fields(name, inputs))
        self.steps: Sequence[Step] = flattened(steps)
        self.results = as_names(results)
        self._example = dict(example)
        self.figures, self.curve = figures, as_curve(curve)
        if len(self._by_name) < len(self.fields) or {"g", "pi"} & set(self._by_name):
            raise DefinitionError(f"The inputs of {name} need distinct names, other than g and pi.")
        proofread(name, self.fields, self.steps, self._example, self.results, self.curve)
        if any(isinstance(step, Case) for step in walk(self.steps)):
            self.steps = (*self.steps, Reveal())

    def with_fields(self, fields: Sequence[Field]) -> "Definition":
        """The same steps under other inputs, for reading a table's headings by."""
        other = Definition.__new__(Definition)
        other.__dict__.update(self.__dict__)
        other._take_fields(fields)
        return other

    def _take_fields(self, fields: Sequence[Field]) -> None:
        self.fields: Sequence[Field] = tuple(fields)
        self._by_name = {each.name: each for each in self.fields}
        self.numbers = [each for each in self.fields if isinstance(each, Input)]

    @property
    def example(self) -> dict[str, object]:
        """Inputs that make a good first run."""
        return dict(self._example)

    def field(self, name: str) -> Field:
        """An input, or a value in a table: `profile.2.phi`, `profile[2].phi` or a column, `blocks.b`."""
        if name not in self._by_name:
            if parts := parts_of(name):
                return cell_of(self.field(parts[0]), *parts[1:])
            hint = suggestion(name, self._by_name) or f" It takes {', '.join(self._by_name)}."
            raise InputError(f"{self.name} has no input {quoted(name)}.{hint}")
        return self._by_name[name]

    def cell(self, name: object) -> Cell | None:
        """The field of a name that stands for a value in one of its tables."""
        parts = parts_of(name)
        found = self.field(str(name)) if parts and parts[0] in self._by_name else None
        return found if isinstance(found, Cell) else None

    def respelt(self, typed: Mapping[str, Any]) -> dict[str, Any]:
        """With each cell under its one name, `profile.2.phi`. Of two spellings the later prevails."""
        return {_respelt(name): each for name, each in typed.items()}

    def folded(self, typed: Mapping[str, object]) -> dict[str, object]:
        """The same inputs, with the cells that are given by name written into their tables."""
        cells = {name: cell for name in typed if (cell := self.cell(name))}
        options = self.read(typed).options if cells else {}
        tables = {cell.table.name: options[cell.table.name] for cell in cells.values()}
        return {name: each for name, each in typed.items() if name not in cells} | tables

    def links_among(self, typed: Mapping[str, object]) -> dict[str, Link]:
        """Each link by the name of its input, with those that stand among the rows of a table."""
        found: dict[str, object] = {}
        for name, rows in typed.items():
            table: Any = self._by_name.get(name)
            if column_of := getattr(table, "column_of", None):
                for position, heading, link in links_in(rows):
                    column = column_of(heading)[0]
                    if column and (column.name in table.stepped or f"{name}.{column.name}" not in typed):
                        found[f"{name}.{position + 1}.{column.name}"] = linked(column.name, link)
        return {name: each for name, each in (found | dict(typed)).items() if isinstance(each, Link)}

    def fed(self, results: Sequence[Any], typed: Mapping[str, object]) -> dict[str, object]:
        """The inputs, with links to those main results of earlier calcs that share an input's name."""
        links: dict[str, object] = {}
        for result in results:
            if not isinstance(result, Linkable):
                raise InputError(f"Give each input by its name, as in H='8 m', not as {quoted(result)}.")
            links |= self._links_to(result)
        return {name: self.linked(name, each) for name, each in (links | self.respelt(typed)).items()}

    def linked(self, name: str, typed: Any) -> object:
        """A result as an input's value. An input that `takes` another name has that from other calcs."""
        takes = getattr(self._by_name.get(name), "takes", "")
        is_from_another = takes and isinstance(typed, Linkable) and typed.calc is not self  # type: ignore[attr-defined]
        return linked(takes if is_from_another else name, typed)

    def _links_to(self, result: Any) -> dict[str, object]:
        """One symbol can mean two things, such as a stone's weight and a building's."""
        for each in self.fields:
            if isinstance(each, Whole) and result.calc.name in each.suppliers:
                return {each.name: Link(result, each.name)}
        fed = {each.name for each in self.fields if not isinstance(each, Input) or each.fed}
        shared = [name for name in result.calc.results if name in fed and name in result]
        if not shared:
            raise InputError(
                f"{result.calc.name} does not feed {self.name} by itself. "
                'Name the input and the result, as in H=result.link("H_r").'
            )
        return {name: Link(result, name) for name in shared}

    def supplied(self, typed: Mapping[str, object]) -> dict[str, tuple[object, Link]]:
        """The inputs that were left out and that an earlier result supplies, each with the link to that."""
        return {
            name: (value, link)
            for each in self.fields
            if isinstance(each, Whole) and isinstance(link := linked(each.name, typed.get(each.name)), Link)
            for name, value in each.supplied_by(link).items()
            if typed.get(name) is None
        }

    def read(self, typed: Mapping[str, object], arrays: Arrays | None = None) -> Scope:
        """A scope that holds the inputs. Every bad one is named in a single error."""
        options: dict[str, Any] = {}
        scope = Scope({}, options, tracing=arrays is not None)
        problems = [problem for name in typed for problem in self._unknown(name)]
        typed = {
            name: self.linked(name, each) for name, each in self.respelt(typed).items() if each is not None
        }
        typed |= {name: value for name, (value, _) in self.supplied(typed).items()}
        for each in self.fields:
            try:
                if each.name not in typed and each.required:
                    problems.append(f"{each.name} is missing. {each.description} must be {each.allowed()}.")
                elif isinstance(each, Input):
                    self._read_number(each, typed, scope, arrays)
                else:
                    options[each.name] = each.read(typed[each.name]) if each.name in typed else each.default
                    if isinstance(each, Variant):
                        problems += each.refusals(options[each.name], typed)
            except Unreadable as error:
                problems.append(_unreadable(each, typed[each.name], error, scope))
        problems += self._read_cells(typed, scope, options, arrays)
        for each in self.numbers:
            if isinstance(each, Yielding) and each.name not in typed and each.name in scope.values:
                scope.values[each.name] = each.yielded(scope.values)
        try:
            check_ranges(self.numbers, scope, typed)
        except InputError as error:
            problems += error.problems
        if problems:
            raise InputError(*problems)
        if scope.tracing:
            sure = [each.name for each in self.numbers if each.above == 0 and each.name in scope.values]
            scope.positive = tuple((parse(name), {name: scope.values[name]}) for name in sure)
        for option in options.values():
            if isinstance(option, Tabular):
                if scope.writing:
                    scope.write(option.listing())
                scope.log.warnings += [(True, each) for each in option.doubts]
        return scope

    def _read_cells(
        self, typed: Mapping[str, object], scope: Scope, options: dict[str, Any], arrays: Arrays | None
    ) -> list[str]:
        """Put the cells that are given by name into their tables. Returns what is wrong with them."""
        problems: list[str] = []
        tables: dict[str, dict[Cell, Any]] = {}
        for name in (name for name in typed if name not in self._by_name and not self._unknown(name)):
            cell: Any = self.field(name)
            try:
                if cell.table.name in options:
                    cell.positions_in(options[cell.table.name])
                    if isinstance(cell, NumberCell):
                        self._read_number(cell, typed, scope, arrays)
                    new = scope.values[name].number if name in scope.values else cell.read(typed[name])
                    tables.setdefault(cell.table.name, {})[cell] = new
            except Unreadable as error:
                problems.append(_unreadable(cell, typed[name], error, scope))
            except InputError as error:
                problems += error.problems
        for name, given in tables.items():
            table = self._by_name[name]
            assert isinstance(table, Option)
            try:
                options[name] = amend(table, given, scope)
            except InputError as error:
                problems += error.problems
        return problems

    def _unknown(self, name: str) -> Sequence[str]:
        try:
            self.field(name)
        except InputError as error:
            return error.problems
        return ()

    @staticmethod
    def _read_number(each: Input, typed: Mapping[str, object], scope: Scope, arrays: Arrays | None) -> None:
        if each.name not in typed:
            if default := each.default_value(scope.values):
                scope.values[each.name] = default
        elif arrays is not None and is_array(typed[each.name]):
            arrays[each.name] = read_array(typed[each.name], unit(each.unit), in_g=each.in_g)
            scope.values[each.name] = each.value(Node(each.name))
        else:
            number = each.read(typed[each.name])
            if not math.isfinite(number):
                raise Unreadable("it is not a finite number")
            scope.values[each.name] = each.value(number)


def _respelt(name: str) -> str:
    parts = parts_of(name)
    return ".".join(str(each) for each in parts if each is not None) if parts else name


def _unreadable(each: Field, typed: object, error: Unreadable, scope: Scope) -> str:
    reason = str(error) if str(error).endswith((".", "?")) else f"{error}."
    if getattr(error, "column", "") and not each.names_a_file(typed):  # The rows themselves say nothing more.
        return f"{each.name} cannot be used: {reason}"
    return (
        f"{each.name} = {quoted(typed)} cannot be used: {reason} "
        f"{each.description} must be {each.allowed(scope.values)}."
    )
