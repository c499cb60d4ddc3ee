"""Work the same steps with both signs of a value, and keep the worse, check by check."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from seacalc.engine.core.arithmetic import Node, Truth, all_of, any_of, apply, negation
from seacalc.engine.core.lines import Stated, Tabulated, Titled
from seacalc.engine.core.message import Message, SymbolName, message
from seacalc.engine.core.scope import Scope, Step, Steps, flattened
from seacalc.engine.core.value import Value, choose


class EitherSign(Step):
    """Run `steps` with `symbol` as given and, when the option `flag` is set, reversed too.

    Each check, and the result of the same name, takes its own worse sign. So does each result in
    `greatest` (by size) and in `least`; one that is missing under either sign stays missing. All
    other results take the sign that governs the first of these names.
    """

    def __init__(
        self,
        symbol: str,
        steps: Steps,
        *,
        flag: str,
        greatest: Sequence[str] = (),
        least: Sequence[str] = (),
    ) -> None:
        self.symbol, self.flag = symbol, flag
        self.steps = flattened(steps)
        self.worse_when = dict.fromkeys(greatest, ">") | dict.fromkeys(least, "<")

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self.steps

    def run(self, scope: Scope) -> None:
        given = scope.values[self.symbol]
        if not scope.options[self.flag] or given.number == 0:
            scope.run(self.steps)
            return
        first, second = scope.child(), scope.child()
        second.values[self.symbol] = Value(
            apply("neg", given.number),
            given.unit,
            f"${self.symbol}$ with its sign reversed",
            typed=given.typed,
        )
        for signed in (first, second):
            self._work(signed, scope)
        reversed_governs = self._rank_results(first, second) | self._judge(first, second, scope)
        by_default = self._first_present(reversed_governs, (first, second))
        for name in [n for n, v in (first.values | second.values).items() if v is not scope.values.get(n)]:
            truth = reversed_governs.get(name, by_default)
            if name != self.symbol and (
                kept := choose(truth, second.values.get(name), first.values.get(name))
            ):
                scope.values[name] = kept
        scope.zeros = first.zeros & second.zeros
        if scope.writing:
            self._write(scope, (first, second), reversed_governs)
            scope.log.series |= (second if by_default else first).log.series

    def _first_present(self, ranked: Mapping[str, Truth], both: tuple[Scope, Scope]) -> Truth:
        """In an array, a name that neither sign gives is passed over, as it is in a single case."""
        truth: Truth = False
        for name in reversed(list(ranked)):
            if name in self.worse_when:
                present = [apply("finite", each.values[name].number) for each in both if name in each.values]
            else:
                present = [each.log.verdicts[name].applies for each in both if name in each.log.verdicts]
            truth = apply("where", any_of(*present), ranked[name], truth)
        return truth if isinstance(truth, Node) else bool(truth)

    def _label(self, signed: Scope) -> Message:
        return signed.say(f"${self.symbol}$ = {{{self.symbol}}}")

    def _work(self, signed: Scope, scope: Scope) -> None:
        signed.write(Titled(message("With ") + self._label(signed), level=2))
        signed.write(Stated(self.symbol, signed.values[self.symbol]))
        try:
            signed.run(self.steps)
        except ArithmeticError:
            scope.log.lines += signed.log.lines
            raise
        scope.log.adopt_remarks(signed.log)
        scope.log.failures += signed.log.failures

    def _rank_results(self, first: Scope, second: Scope) -> dict[str, Truth]:
        ranked: dict[str, Truth] = {}
        for name, relation in self.worse_when.items():
            a, b = first.values.get(name), second.values.get(name)
            if a and b:
                sizes = [apply("abs", v.number) if relation == ">" else v.number for v in (b, a)]
                ranked[name] = any_of(apply(relation, *sizes), negation(apply("finite", b.number)))
            elif a or b:
                ranked[name] = b is None
        return ranked

    def _judge(self, first: Scope, second: Scope, scope: Scope) -> dict[str, Truth]:
        ranked: dict[str, Truth] = {}
        labels = self._label(first), self._label(second)
        for name, either in (first.log.verdicts | second.log.verdicts).items():
            a, b = (each.log.verdicts.get(name) or replace(either, applies=False) for each in (first, second))
            a.variant, b.variant = labels
            is_worse = apply("above", b.shortfall, a.shortfall)
            ranked[name] = all_of(b.applies, any_of(negation(a.applies), is_worse))
            scope.log.judge(a.unless(ranked[name], b))
        return ranked

    def _write(self, scope: Scope, both: tuple[Scope, Scope], ranked: Mapping[str, Truth]) -> None:
        """A sign that governs nothing is given in the table alone."""
        governing = {name: both[truth is True] for name, truth in ranked.items()}
        for signed in both:
            if not governing or any(signed is each for each in governing.values()):
                scope.log.lines += signed.log.lines
                label = self._label(signed)
                scope.log.free_bodies += [replace(b, variant=label) for b in signed.log.free_bodies]
        labels = [*map(self._label, both)]
        rows: list[list[Message | Value | None]] = [
            [
                Message((SymbolName(name),)),
                *(each.values.get(name) for each in both),
                labels[signed is both[1]],
            ]
            for name, signed in governing.items()
            if any(name in each.values for each in both)
        ]
        header = [message("Result"), *labels, message("Governs")]
        scope.write(Tabulated(message(f"Both signs of ${self.symbol}$"), header, rows))
