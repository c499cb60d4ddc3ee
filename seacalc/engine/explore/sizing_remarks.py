"""What a sheet says about a sized value."""

from seacalc.engine.core.lines import Line, Noted, Tabulated
from seacalc.engine.core.message import Message, message
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.value import Value
from seacalc.engine.drawing.labels import check_label
from seacalc.engine.explore.sizing import Sizing
from seacalc.engine.explore.varying import value_of

_MOST_SPANS = 3


def annotate(result: Outcome, sizing: Sizing) -> None:
    """Add the sizing to the summary of the result at the sized value."""
    result.scope.log.preface += lines_of(sizing)
    if warning := warning_of(sizing):
        result.scope.log.warnings.append((True, warning))


def lines_of(sizing: Sizing) -> list[Line]:
    rows: list[list[Message | Value | None]] = [
        [
            Message((check_label(sizing.scan.verdicts[name]),)),
            Message(("no limit",)) if number is None else value_of(sizing.field, number),
            Message(("governs" if name == sizing.governing else "",)),
        ]
        for name, number in sizing.limits.items()
    ]
    extreme = f"{'Greatest' if sizing.greatest else 'Least'} ${sizing.field.name}$"
    header = [message("Check"), message(extreme), message("Remark")]
    return [Noted(sentence_of(sizing)), Tabulated(message(f"{extreme} for each check alone"), header, rows)]


def sentence_of(sizing: Sizing) -> Message:
    scan, before = sizing.scan, sizing.position - 1
    word = "greatest" if sizing.greatest else "least"
    opening = _say(
        sizing,
        f"Sized: ${sizing.field.name}$ = {{value}} is the {word} value that passes every check, "
        "in steps of {step}. ",
        value=sizing.number,
        step=sizing.step,
    )
    if before < 0 or scan.table.impossible[before]:
        return opening + "No check governs: it is at the end of the range allowed."
    further = _say(sizing, "at {further}", further=scan.values[before])
    if sizing.governing is None:
        return opening + "There is no solution " + further + f". {scan.table.reason[before]}"
    label = check_label(scan.verdicts[sizing.governing])
    return opening + f"The governing check is {label[0].lower()}{label[1:]}, which fails " + further + "."


def warning_of(sizing: Sizing) -> Message | None:
    if not (spans := sizing.failing_spans()):
        return None
    side = "smaller" if sizing.greatest else "greater"
    warning = message(f"A {side} ${sizing.field.name}$ is not always safe: the design does not pass")
    for position, (low, high) in enumerate(spans[:_MOST_SPANS]):
        where = " at {low}" if low == high else " from {low} to {high}"
        warning += _say(sizing, f", nor{where}" if position else where, low=low, high=high)
    return warning + (", nor at some other values." if len(spans) > _MOST_SPANS else ".")


def _say(sizing: Sizing, template: str, **numbers: float) -> Message:
    return message(template, {name: value_of(sizing.field, each) for name, each in numbers.items()})
