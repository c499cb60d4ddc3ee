"""A result as JSON, for other programs."""

import json
import math
from collections.abc import Mapping, Sequence
from typing import Any

from seacalc.engine.core.outcome import Outcome, case_of
from seacalc.engine.core.units import Unit
from seacalc.engine.core.value import Value
from seacalc.engine.sheet.sections import Section, severity_of


def report_of(result: Outcome) -> str:
    return _json(_report(result))


def pack_report(results: Mapping[str, Outcome]) -> str:
    """The last calc's report, with the verdict of the whole pack and, under "parts", every report."""
    parts = {name: _report(result) for name, result in results.items()}
    passed = all(each.passed for each in results.values())
    return _json([*parts.values()][-1] | {"passed": passed, "parts": parts})


def project_report(sections: Sequence[Section]) -> str:
    """Under "parts", each part's report in each situation. The rest is that of the one which governs."""
    parts = {
        section.name: {
            situation: _unsolved(section.calc.name, each) if isinstance(each, str) else _report(each)
            for situation, each in section.outcomes.items()
        }
        for section in sections
    }
    worst = max(sections, key=lambda each: severity_of(each.outcomes[each.governing]))
    governing = {"part": worst.name, "situation": worst.governing}
    whole = {"passed": all(each.passed for each in sections), "governing": governing, "parts": parts}
    return _json(parts[worst.name][worst.governing] | whole)


def _report(result: Outcome) -> dict[str, object]:
    values = {name: _quantity(value) for name, value in result.scope.values.items()}
    for name, column in result.scope.log.series.items():
        numbers = [None if math.isnan(each) else _in_its_unit(each, column.unit) for each in column.numbers]
        values[name] = {"value": numbers, "unit": column.unit.text}
    checks = [
        {
            "name": each.name,
            "title": each.title,
            "case": str(case_of(each)),
            "value": _quantity(each.value),
            "relation": each.relation,
            "required": _quantity(each.limit),
            "utilisation": each.utilisation if each.utilisation != math.inf else None,
            "passed": each.passed,
            "reason": str(each.reason),
        }
        for each in result.verdicts
    ]
    return _entries(result.calc.name, result.passed, values, checks, result.warnings)


def unsolved_report(calc: str, reason: str) -> str:
    """The same shape when there is no equilibrium, with the reason as its one warning."""
    return _json(_unsolved(calc, reason))


def _unsolved(calc: str, reason: str) -> dict[str, object]:
    return _entries(calc, False, {}, [], [reason])


def _entries(
    calc: str, passed: bool, values: object, checks: object, warnings: list[str]
) -> dict[str, object]:
    return {"calc": calc, "passed": passed, "values": values, "checks": checks, "warnings": warnings}


def _json(report: Mapping[str, object]) -> str:
    return json.dumps(report, indent=2, allow_nan=False)


def _quantity(value: Value | None) -> dict[str, Any] | None:
    if value is None:
        return None
    return {"value": _in_its_unit(float(value), value.unit), "unit": value.unit.text}


def _in_its_unit(number: float, unit: Unit) -> float:
    return float(f"{number / unit.factor:.15g}")
