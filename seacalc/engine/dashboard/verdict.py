"""The panel at the top of a dashboard: the verdict with a bar for each check, or what went wrong."""

from html import escape

from seacalc.engine.core.lines import Noted
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.value import Value, figures_to_tell_apart
from seacalc.engine.core.verdict import Verdict
from seacalc.engine.drawing.labels import check_label
from seacalc.engine.sheet.document import Math
from seacalc.engine.sheet.html import text_html
from seacalc.engine.sheet.notation import symbol_latex
from seacalc.engine.sheet.text import headline_of
from seacalc.engine.sheet.working import cell_of, text_of

_FULL_BAR = 1.5  # The utilisation at which a bar is full. The style sheet marks 1 on it.


def verdict_html(result: Outcome) -> str:
    values = result.scope.values
    if result.verdicts:
        headline = f'<div class="sc-headline {_tone(result.passed)}">{escape(headline_of(result))}</div>'
        entries = [_bar(each) for each in result.verdicts]
    else:
        headline = '<div class="sc-headline">Results</div>'
        entries = [_value(name, values[name]) for name in result.calc.results or values if name in values]
    notes = (line.text for line in result.scope.log.preface if isinstance(line, Noted))
    headline += "".join(f'<div class="sc-note">{text_html(text_of(each))}</div>' for each in notes)
    warnings = "".join(f"<div>Warning: {text_html(text_of(each))}</div>" for each in result.warning_messages)
    return f'{headline}<div class="sc-bars">{"".join(entries)}</div><div class="sc-warnings">{warnings}</div>'


def trouble_html(headline: str, error: Exception) -> str:
    reasons = "".join(f"<p>{escape(line)}</p>" for line in str(error).splitlines())
    return f'<div role="alert"><div class="sc-headline sc-bad">{headline}</div>{reasons}</div>'


def _tone(passed: object) -> str:
    return "sc-good" if passed else "sc-bad"


def _bar(verdict: Verdict) -> str:
    label = check_label(verdict)
    value = "no value"
    if verdict.value and verdict.limit:
        value = verdict.value.text(figures_to_tell_apart(verdict.value, verdict.limit))
    share = min(verdict.utilisation, _FULL_BAR) / _FULL_BAR  # type: ignore[operator,type-var]
    return (
        f'<div class="sc-check sc-check-{verdict.name} {_tone(verdict.passed)}" title="{escape(label)}">'
        f"<span>{escape(label)}</span><b>{escape(value)}{'' if verdict.passed else ' FAILS'}</b>"
        f'<div class="sc-bar"><div style="width:{share:.0%}"></div></div></div>'
    )


def _value(name: str, value: Value) -> str:
    label = text_html([Math(symbol_latex(name)), " ", *text_of(value.description)])
    return (
        f'<div class="sc-check sc-check-{name}"><span>{label}</span><b>{text_html(cell_of(value))}</b></div>'
    )
