"""The working at standard detail: each step once, with a number, and afterwards only its new value.

A symbol always has the value last printed for it, so that any repeat can be checked from its step.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from seacalc.engine.core.expression import Expr, names_in, renamed, split
from seacalc.engine.core.lines import Compared, Line, Noted, Stated, Tabulated, Titled, Worked, value_of
from seacalc.engine.core.prune import pruned
from seacalc.engine.core.value import Value
from seacalc.engine.sheet.document import Block, Equation, Heading, Math, Paragraph, Text
from seacalc.engine.sheet.notation import symbol_latex
from seacalc.engine.sheet.precision import Converted, Precision
from seacalc.engine.sheet.template import template_of
from seacalc.engine.sheet.working import UNCHECKED, text_of, working_of

_KEY = (
    "Each step is worked once. Where it comes again, its value follows with the step's number in brackets, "
    "and is left out if it has not changed. A symbol has the value last given. The checks are in the summary."
)
_MOST_ROWS, _SAMPLED_ROWS = 12, 4
_LONG = 8  # Operations, from which a formula in other symbols is referred to and not worked again.


def worked_once(
    lines: Sequence[Line | Converted], precision: Precision, given: Mapping[str, Value]
) -> list[Block]:
    sheet = _Sheet(precision, given)
    for line in lines:
        sheet.add(line)
    return sheet.finished()


class _Sheet:
    """Steps that need no working run on in a paragraph, which any other block closes."""

    def __init__(self, precision: Precision, given: Mapping[str, Value]) -> None:
        self._precision, self._latest = precision, dict(given)
        self._blocks: list[Block] = []
        self._headings: list[Heading] = []
        self._running: list[Text] = []
        self._numbers: dict[tuple[str, Expr], int] = {}
        self._shapes: dict[object, tuple[int, Expr]] = {}
        self._said: set[object] = {(name, value.description) for name, value in given.items()}
        self._left_out: set[Value | None] = set()
        self._work = ""
        self._has_repeats = False

    def add(self, line: Line | Converted) -> None:
        if isinstance(line, Converted):
            self._print(line)
        elif line.detail == "full":
            self._left_out.add(value_of(line))
        elif isinstance(line, Worked):
            self._worked(line)
        elif isinstance(line, Titled):
            self._close()
            self._headings = [each for each in self._headings if each.level <= line.level]
            self._headings.append(Heading(text_of(line.text), line.level + 1))
        elif isinstance(line, Stated):
            self._stated(line)
        elif isinstance(line, Compared):
            needs_working = not line.is_check or _has_arithmetic(line.expr)
            if needs_working and self._is_new((line.expr, line.conclusion.words)):
                self._print(line)
        elif isinstance(line, Tabulated):
            self._print(_thinned(line))
        elif isinstance(line, Noted) and self._is_new(str(line.text)):
            self._print(line)

    def finished(self) -> list[Block]:
        self._close()
        return [Paragraph([_KEY]), *self._blocks] if self._has_repeats else self._blocks

    def _is_new(self, key: object) -> bool:
        is_new = key not in self._said
        self._said.add(key)
        return is_new

    def _stated(self, line: Stated) -> None:
        words = line.value.description
        if not self._is_new((line.name, words)) or "sign reversed" in words:
            table = words.partition(", Table ")[2]
            self._run_on(line.name, line.value, after=table and f" (Table {table})")
        elif line.source:
            self._print(line)
        else:
            self._run_on(line.name, line.value, [*text_of(words), ": "])

    def _worked(self, line: Worked) -> None:
        number, zeros = self._earlier(line)
        if number and self._is_current(line.name, line.result):
            return
        self._said.add((line.name, line.result.description))
        if number and not line.empirical:
            self._restate(line, zeros)
            self._run_on(line.name, line.result, after=f" ({number})")
            self._has_repeats = True
            return
        number = self._numbers.setdefault((line.name, line.expr), len(self._numbers) + 1)
        opening: Text = [f"({number}) ", *text_of(line.result.description)]
        template, (shape, size) = template_of(line.expr), _shape_of(line.expr)
        model = self._shapes.setdefault((shape, line.source), (number, line.expr))
        is_doubtful = line.empirical or (line.source and not line.source.checked)
        if size >= _LONG and model[0] != number and not line.empirical:
            self._restate(line)
            self._run_on(line.name, line.result, [*opening, *_as_step(*model, line.expr)], always=True)
        elif is_doubtful or (template.has_operations and line.detail != "brief"):
            self._print(line, f"({number}) ")
        else:
            self._restate(line)
            formula = (
                " ".join(template.symbolic) + " = " if template.has_operations or template.has_values else ""
            )
            self._run_on(line.name, line.result, [*opening, ": "], formula=formula, always=True)

    def _earlier(self, line: Worked) -> tuple[int | None, frozenset[str]]:
        """The step that it repeats, if need be once its terms that are zero have gone."""
        if number := self._numbers.get((line.name, line.expr)):
            return number, frozenset()
        zeros = frozenset(name for name, value in line.operands.items() if value.number == 0)
        return (self._numbers.get((line.name, _without(line.expr, zeros))) if zeros else None), zeros

    def _restate(self, line: Worked | Compared, zeros: frozenset[str] = frozenset()) -> None:
        for name, value in line.operands.items():
            if name not in zeros:
                self._run_on(
                    name, value, [*text_of(value.description), ": "] if value in self._left_out else ()
                )

    def _is_current(self, name: str, value: Value) -> bool:
        latest, printed = self._latest.get(name), self._precision.defined
        return latest is value or (latest is not None and printed(latest) == printed(value))

    def _run_on(
        self,
        name: str,
        value: Value,
        before: Text = (),
        *,
        formula: str = "",
        after: str = "",
        always: bool = False,
    ) -> None:
        if always or not self._is_current(name, value):
            self._latest[name] = value
            maths = Math(f"{symbol_latex(name)} = {formula}{self._precision.defined(value)}")
            self._running.append([*before, maths, after + (f" ({value.shown_as})" if value.shown_as else "")])

    def _print(self, line: Line | Converted, number: str = "") -> None:
        if isinstance(line, Worked | Compared) and not self._left_out.isdisjoint(line.operands.values()):
            self._restate(line)
        self._close()
        (block,) = working_of([line], self._precision)
        if isinstance(block, Paragraph) and block.source:
            self._work = ""
        if isinstance(block, Equation):
            block.description = [number, *block.description] if number else block.description
            block.source = self._cited(line, block.source)
        self._blocks += [*self._headings, block]
        self._headings = []
        if isinstance(line, Converted):
            self._latest[line.name] = line.after
        elif isinstance(line, Worked | Stated):
            self._latest[line.name] = value_of(line)  # type: ignore[assignment]

    def _cited(self, line: object, in_full: str) -> str:
        """A work that stands last in the margin needs only its place."""
        if (source := getattr(line, "source", None)) is None:
            return in_full
        is_same, self._work = source.reference and source.label == self._work, source.label
        short = f"ibid., {source.place}" if source.place else "ibid."
        return in_full if not is_same else short if source.checked else f"{short}; {UNCHECKED}"

    def _close(self) -> None:
        """A minor heading over nothing but such a paragraph becomes its opening words."""
        if self._running:
            is_minor = bool(self._headings) and self._headings[-1].level > 2
            opening = [*self._headings.pop().text, ": "] if is_minor else []
            if opening and _restates(opening, self._running[0]):
                self._running[0], opening = [opening[0], *self._running[0]], []
            items = [opening, *self._running] if opening else self._running
            parts = [part for each in self._running for part in ("; ", *each)][1:]
            self._blocks += [*self._headings, Paragraph([*opening, *parts, "."], items=items)]
            self._headings, self._running = [], []


def _restates(heading: Text, item: Text) -> bool:
    """Whether a heading such as "With k_v = -0.06" says no more than the value that follows it."""
    maths = [part.latex for part in heading if isinstance(part, Math)]
    return len(maths) == 2 and isinstance(heading[0], str) and item[0] == Math(" = ".join(maths))


def _has_arithmetic(relation: Expr) -> bool:
    """Page one shows both sides of a check, which is enough when each is a symbol or a number."""
    sides = (split(each)[1][0] if split(each)[0] in ("abs", "neg") else each for each in split(relation)[1])
    return any(split(each)[1] for each in sides)


_without = lru_cache(maxsize=4096)(pruned)


@lru_cache(maxsize=4096)
def _shape_of(expr: Expr) -> tuple[Expr, int]:
    """The same whatever its symbols are called, and how many operations it has."""

    def size(part: Expr) -> int:
        operands = split(part)[1]
        return bool(operands) + sum(map(size, operands))

    return renamed(expr, {name: f"x{at}" for at, name in enumerate(names_in(expr))}), size(expr)


def _as_step(number: int, model: Expr, expr: Expr) -> Text:
    pairs = [(new, old) for new, old in zip(names_in(expr), names_in(model), strict=True) if new != old]
    changes = [
        part
        for new, old in pairs
        for part in (", ", Math(symbol_latex(new)), " for ", Math(symbol_latex(old)))
    ]
    return [f", as ({number})", *([" with ", *changes[1:]] if changes else []), ": "]


def _thinned(table: Tabulated) -> Tabulated:
    if table.essential is None or len(table.rows) <= _MOST_ROWS:
        return table
    last = len(table.rows) - 1
    kept = sorted(
        {*table.essential, *(round(last * at / (_SAMPLED_ROWS - 1)) for at in range(_SAMPLED_ROWS))}
    )
    caption = table.caption + ": those that govern, and some between. A full sheet has more"
    return replace(table, caption=caption, rows=[table.rows[at] for at in kept])
