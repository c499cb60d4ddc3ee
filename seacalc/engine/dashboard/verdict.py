"""The panel at the top of a dashboard: the sheet's grid of checks and its results, or what went wrong."""

from html import escape

from seacalc.engine.core.lines import Noted
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.value import Value, figures_to_tell_apart
from seacalc.engine.core.verdict import Verdict
from seacalc.engine.drawing.labels import check_label
from seacalc.engine.sheet.document import Math
from seacalc.engine.sheet.grid import grid_of
from seacalc.engine.sheet.html import text_html
from seacalc.engine.sheet.notation import symbol_latex
from seacalc.engine.sheet.text import headline_of, utilisation_of
from seacalc.engine.sheet.working import cell_of, text_of

_FULL_BAR = 1.5  # The utilisation at which a bar is full. The style sheet marks 1 on it.
_SIGNS = {">=": "≥", "<=": "≤", "==": "=", "!=": "≠"}


def verdict_html(result: Outcome) -> str:
    verdicts, governing = result.verdicts, result.governing
    tone, words = (_tone(result.passed), headline_of(result)) if verdicts else ("", "Results")
    warnings = result.warning_messages
    count = f" <small>{len(warnings)} warning{'s' * (len(warnings) > 1)} below</small>" * bool(warnings)
    parts = [f'<div class="sc-headline {tone}">{escape(words)}{count}</div>']
    notes = (line.text for line in result.scope.log.preface if isinstance(line, Noted))
    parts += [f'<div class="sc-note">{text_html(text_of(each))}</div>' for each in notes]
    grid = grid_of(verdicts)
    if grid.cases:
        header = "".join(f"<th>{escape(case)}</th>" for case in grid.cases)
        rows = [
            f"<tr><th>{escape(title)}</th>"
            + "".join(f"<td>{_cell(row.get(case), governing)}</td>" for case in grid.cases)
            + "</tr>"
            for title, row in grid.rows
        ]
        parts.append(
            f'<table class="sc-utilisations"><tr><th>Utilisation</th>{header}</tr>{"".join(rows)}</table>'
        )
    checked = {each.name for each in verdicts}
    entries = [
        f"<div><span>{escape(check_label(each))}</span>{_cell(each, governing)}</div>" for each in grid.others
    ]
    entries += [
        _value(name, said, result.scope.values[name])
        for name, said in result.described_results().items()
        if name not in checked
    ]
    parts.append(f'<div class="sc-entries">{"".join(entries)}</div>')
    reasons = dict.fromkeys(
        f"{escape(each.case or each.title)}: {text_html(text_of(each.reason))}"
        for each in verdicts
        if each.reason
    )
    said = [*reasons, *(f"<b>Warning.</b> {text_html(text_of(each))}" for each in warnings)]
    return "".join(parts) + f'<div class="sc-warnings">{"".join(f"<div>{each}</div>" for each in said)}</div>'


def trouble_html(headline: str, error: Exception) -> str:
    reasons = "".join(f"<p>{escape(line)}</p>" for line in str(error).splitlines())
    return f'<div role="alert"><div class="sc-headline sc-bad">{escape(headline)}</div>{reasons}</div>'


def _tone(passed: object) -> str:
    return "sc-good" if passed else "sc-bad"


def _cell(verdict: Verdict | None, governing: Verdict | None) -> str:
    if verdict is None:
        return "–"
    value, limit = "no value", ""
    if verdict.value and verdict.limit:
        figures = figures_to_tell_apart(verdict.value, verdict.limit)
        value = verdict.value.text(figures)
        sign = _SIGNS.get(verdict.relation, verdict.relation)
        limit = f"{'' if verdict.passed else 'needs '}{sign} {verdict.limit.text(figures)}"
    share = min(verdict.utilisation, _FULL_BAR) / _FULL_BAR  # type: ignore[operator,type-var]
    classes = (
        f"sc-check sc-check-{verdict.name} {_tone(verdict.passed)}{' sc-governs' * (verdict is governing)}"
    )
    return (
        f'<div class="{escape(classes)}" style="--used:{share:.0%}"><i>{utilisation_of(verdict)}</i> '
        f"<b>{escape(value)}{'' if verdict.passed else ' FAILS'}</b> <small>{escape(limit)}</small></div>"
    )


def _value(name: str, words: str, value: Value) -> str:
    label = text_html([*text_of(words), ", ", Math(symbol_latex(name))])
    return f'<div class="sc-check-{name}"><span>{label}</span><b>{text_html(cell_of(value))}</b></div>'
