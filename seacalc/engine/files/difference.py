"""Two revisions of a case file: which inputs changed, and what that did to each check."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from seacalc.engine.core.errors import NoSolution
from seacalc.engine.core.link import Link
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.tabular import Tabular
from seacalc.engine.core.value import FIGURES, Value, figures_to_tell_apart
from seacalc.engine.core.verdict import Verdict
from seacalc.engine.files.case_file import CasePart
from seacalc.engine.files.chain import Chain
from seacalc.engine.sheet.fingerprint import inputs_hash
from seacalc.engine.sheet.sections import cells_of, is_same
from seacalc.engine.sheet.text import aligned, headline_of, utilisation_of


@dataclass
class _State:
    """One calc of one revision. With no equilibrium it has a `reason`, and its inputs if they are known."""

    calc: str
    inputs: dict[str, Any] = field(default_factory=dict)
    typed: Mapping[str, object] = field(default_factory=dict)
    result: Outcome | None = None
    reason: str = ""


class Revision:
    def __init__(self, name: str, chain: Chain[Any]) -> None:
        self.name, self.project = name, chain.case.project
        self.notes = [part.note for part in chain.case.parts if part.note]
        self.parts = {part.name: _state(chain, part) for part in chain.case.parts if part.calc}
        judged = self.parts.values() if chain.case.is_pack else [self.parts[""]]
        self.passed = all(each.result is not None and each.result.passed for each in judged)


def difference(old: Revision, new: Revision) -> str:
    lines = [f"Old: {old.name}", f"New: {new.name}"]
    entries = [
        (key, old.project.get(key, ""), new.project.get(key, "")) for key in {**old.project, **new.project}
    ]
    lines += _table(
        ("Title block", "Old", "New"), [(key, a or "-", b or "-") for key, a, b in entries if a != b]
    )
    lines += ["", "The notes have changed."] * (old.notes != new.notes)
    for name, (a, b) in _paired(old.parts, new.parts).items():
        lines += ["", f"[{name}]"] * bool(name)
        if a is None or b is None:
            lines += ["", f"Only in the {'new' if a is None else 'old'} file. {_verdict(a or b)}"]
        else:
            lines += _changes(a, b)
    return "\n".join(lines)


def _state(chain: Chain[Any], part: CasePart) -> _State:
    calc = chain.calc_of(part)
    state = _State(calc.name)
    try:
        state.typed = chain.inputs_of(part)
        with chain.placing_problems(part):
            scope = calc.read(state.typed)
        known = {**scope.values, **scope.options}
        state.inputs = {each.name: known.get(each.name) for each in calc.fields}
        for name, table in scope.options.items():
            if isinstance(table, Tabular):
                state.inputs |= {name: str(table)} | cells_of(name, table)
        state.result = chain.result_of(part)
    except NoSolution as error:
        state.reason = str(error)
    return state


def _paired(old: Mapping[str, _State], new: Mapping[str, _State]) -> dict[str, tuple[Any, Any]]:
    """By name. A file's own calc has none, so it pairs with a pack's last part of the same calc."""

    def named(own: Mapping[str, _State], other: Mapping[str, _State]) -> Mapping[str, _State]:
        alike = [name for name in other if "" in own and name not in own and other[name].calc == own[""].calc]
        return {name or alike[-1]: each for name, each in own.items()} if alike and "" not in other else own

    old, new = named(old, new), named(new, old)
    return {name: (old.get(name), new.get(name)) for name in {**new, **old}}


def _changes(old: _State, new: _State) -> Iterator[str]:
    if old.calc != new.calc:
        yield from ("", f"The calc has changed from {old.calc} to {new.calc}.")
    if old.inputs and new.inputs:
        rows = [row for name in {**old.inputs, **new.inputs} if (row := _input_row(name, old, new))]
        yield from _table(("Input", "Old", "New"), rows) or ["", "No input has changed."]
    verdicts = [{v.name: v for v in each.result.verdicts} if each.result else {} for each in (old, new)]
    checks = [_check_row(*(each.get(name) for each in verdicts)) for name in verdicts[0] | verdicts[1]]
    yield from _table(("Check", "Required", "Old", "New", "Utilisation", "Verdict"), checks)
    if old.result and new.result:
        names = dict.fromkeys((*old.result.calc.results, *new.result.calc.results))
        values = (
            (name, old.result.scope.values.get(name), new.result.scope.values.get(name)) for name in names
        )
        yield from _table(("Result", "Old", "New"), [(n, *_texts(a, b)) for n, a, b in values if a or b])
        before, after = old.result.warnings, new.result.warnings
        notes = [f"New warning: {each}" for each in after if each not in before]
        notes += [f"Warning gone: {each}" for each in before if each not in after]
        yield from ["", *notes] if notes else []
    yield from ("", f"Old: {_verdict(old)}", f"New: {_verdict(new)}")


def _input_row(name: str, old: _State, new: _State) -> Sequence[str] | None:
    a, b = old.inputs.get(name), new.inputs.get(name)
    if is_same(a, b):
        return None
    return [name, *(text + _origin(name, each) for text, each in zip(_texts(a, b), (old, new), strict=True))]


def _origin(name: str, state: _State) -> str:
    if isinstance(typed := state.typed.get(name), Link):
        return f" ({typed})"
    return " (default)" if typed is None and "." not in name and state.inputs.get(name) is not None else ""


def _texts(a: object, b: object, figures: int = FIGURES) -> list[str]:
    """With enough figures to show that they differ."""
    if isinstance(a, Value) and isinstance(b, Value):
        figures = max(figures, figures_to_tell_apart(a, b))
    return [
        "-" if each is None else each.text(figures) if isinstance(each, Value) else str(each)
        for each in (a, b)
    ]


def _check_row(old: Verdict | None, new: Verdict | None) -> Sequence[str]:
    both = [each for each in (old, new) if each]
    figures = max(
        (figures_to_tell_apart(v.value, v.limit) for v in both if v.value and v.limit), default=FIGURES
    )
    required = " to ".join(dict.fromkeys(f"{v.relation} {v.limit.text(figures)}" for v in both if v.limit))
    utilisations = [utilisation_of(each).replace("–", "-") if each else "-" for each in (old, new)]
    was, now = ("not made" if each is None else "passes" if each.passed else "FAILS" for each in (old, new))
    verdict = now if was == now else f"now {now}"
    values = _texts(old and old.value, new and new.value, figures)
    return [both[0].name, required or "-", *values, " to ".join(utilisations), verdict]


def _verdict(state: _State) -> str:
    return (
        f"{headline_of(state.result)} Inputs {inputs_hash(state.result)}." if state.result else state.reason
    )


def _table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> list[str]:
    return ["", *aligned([header, *rows])] if rows else []
