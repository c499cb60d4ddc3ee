"""One calc inside another."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple, Protocol

from seacalc.engine.core.errors import DefinitionError, InputError
from seacalc.engine.core.formula import Formula
from seacalc.engine.core.inputs import Field, Input, Option, check_ranges
from seacalc.engine.core.lines import Stated, Titled
from seacalc.engine.core.message import message
from seacalc.engine.core.scope import Scope, Step
from seacalc.engine.core.source import Source
from seacalc.engine.core.steps.branches import ByRow
from seacalc.engine.core.typed import Unreadable

_HANDED_ON = Source("Definition")


class Same(NamedTuple):
    """The present calc's own input, be it a table, a choice or a number: of this name, or of the same."""

    name: str = ""


class Usable(Protocol):
    title: str
    fields: Sequence[Field]
    steps: Sequence[Step]


class Use(Step):
    """Work another calc in place, with its own symbols, checks, limits and warnings.

    Args:
        inputs: each of its inputs as an expression in the present symbols, or as an option's
            value, or as `Same()`. The rest take their defaults.
        results: the present names for the values to bring back: {"F_bore": "F"}; or a list of names.
        suffix: added to the names of its checks.
        omissions: whether to take over its list of what is not checked.
    """

    def __init__(
        self,
        calc: Usable,
        inputs: Mapping[str, Any],
        results: Mapping[str, str] | Sequence[str] = (),
        *,
        title: str = "",
        suffix: str = "",
        omissions: bool = True,
    ) -> None:
        self.calc, self.suffix = calc, suffix
        self.results = results if isinstance(results, Mapping) else {name: name for name in results}
        self.title, self.omissions = title or calc.title, omissions
        if unknown := set(inputs) - {each.name for each in calc.fields}:
            raise DefinitionError(f"'{calc.title}' has no input {', '.join(sorted(unknown))}.")
        inputs = {
            name: Same(name) if each is Same or (isinstance(each, Same) and not each.name) else each
            for name, each in inputs.items()
        }
        if missing := [each.name for each in calc.fields if each.required and each.name not in inputs]:
            raise DefinitionError(f"'{calc.title}' needs {', '.join(missing)}.")
        self._options = [(each, inputs.get(each.name)) for each in calc.fields if isinstance(each, Option)]
        self._inputs = [each for each in calc.fields if isinstance(each, Input)]
        self._forwarded = {name: each.name for name, each in inputs.items() if isinstance(each, Same)}
        self._bindings = {
            each.name: Formula(
                f"{each.name} = {self._forwarded.get(each.name, inputs[each.name])}",
                each.description,
                unit=each.unit,
                source=_HANDED_ON,
            )
            for each in self._inputs
            if each.name in inputs
        }

    def uses(self) -> Iterable[str]:
        return [name for each in self._bindings.values() for name in each.uses()]

    def forwarded_options(self) -> list[str]:
        return [given.name for _, given in self._options if isinstance(given, Same)]

    def _options_in(self, scope: Scope) -> dict[str, Any]:
        options = {}
        for each, given in self._options:
            given = scope.options[given.name] if isinstance(given, Same) else given
            try:
                is_read = given is None or isinstance(given, ByRow)
                options[each.name] = (
                    (each.default if given is None else given) if is_read else each.read(given)
                )
            except Unreadable as error:
                raise InputError(f"{each.name} cannot be used in '{self.title}': {error}") from None
        return options

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self.calc.steps

    def defines(self) -> Iterable[str]:
        return self.results

    def introduces(self) -> Iterable[str]:
        return [
            each.name for each in (*self._inputs, *(c for option, _ in self._options for c in option.columns))
        ]

    def run(self, scope: Scope) -> None:
        scope.write(Titled(message(self.title)))
        used = replace(scope.child(), values={}, options=self._options_in(scope), zeros=frozenset())
        used.from_cases = frozenset()
        # A table that is handed on may hold traced cells, which are made of inputs such as blocks.b.
        used.values |= {name: value for name, value in scope.values.items() if "." in name[1:]}
        for name, option in used.options.items():
            if isinstance(option, ByRow):
                used.values[name] = scope.values[self._forwarded[name]]
        for each in self._inputs:
            is_absent = each.name in self._forwarded and self._forwarded[each.name] not in scope.values
            if each.name in self._bindings and not is_absent:
                outer = replace(scope, values=dict(scope.values), zeros=frozenset())
                binding = self._bindings[each.name]
                outer.silent = (
                    scope.silent or getattr(binding.tree, "name", "") == each.name
                )  # H_b = H_b says nothing.
                binding.run(outer)
                used.values[each.name] = outer.values[each.name]
                if outer.silent:
                    scope.write(Stated(each.name, used.values[each.name]))
            elif default := each.default_value(used.values):
                used.values[each.name] = default
                scope.write(Stated(each.name, default))
        try:
            check_ranges(self._inputs, used)
            used.run(self.calc.steps)
        finally:
            scope.log.lines += used.log.lines
        if not self.omissions:
            used.log.omissions.clear()
        scope.log.adopt_remarks(used.log)
        scope.log.failures += used.log.failures
        scope.log.series |= {
            name: used.log.series[its] for name, its in self.results.items() if its in used.log.series
        }
        for name, verdict in used.log.verdicts.items():
            scope.log.judge(replace(verdict, name=name + self.suffix, case=verdict.case or self.title))
        for name, its_name in self.results.items():
            if its_name in used.values:
                value = used.values[its_name]
                scope.define(name, value)
                if name != its_name:
                    scope.write(Stated(name, value))
