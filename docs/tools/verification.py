"""The verification page, from running every printed number and reference case."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import seacalc
from docs.tools.reference import GENERATED, escaped
from seacalc.engine.core.value import significant
from tests.published.printed_numbers import FILES, entries, ours

Entry = dict[str, Any]

_STATUS = {
    "reproduced": "reproduced",
    "slip": "only with a slip",
    "not reproducible": "not reproducible",
    "not run": "not run",
}
_OPENING = """# Verification

Every number that the sources print, beside seacalc's, on a page for each source. The pages are written by
running the cases in `tests/published/`, and the tests fail when they are stale.

- **Reproduced:** a test runs it, and seacalc gives the printed number within the rounding or tolerance
  recorded with the case. Only these count as verification.
- **Only with a slip:** it follows only by repeating the mistake that the note names.
- **Not reproducible:** we could not get it from the data given.
- **Not run:** it agrees by the arithmetic in its note, but no calc gives it, so no test holds it.

Beside a number that is not reproduced, the tests pin seacalc's own value against change. A pin shows nothing
about whether that value is right.

The sources were read as scanned text, so a difference may be a scanning error. The statuses are
model-labelled, and no engineer has reviewed them. The [errata](errata/index.md) give the evidence.
"""
_OUTSIDE = "Outside examples and independent recomputations"


def verification_pages() -> dict[str, str]:
    """The summary and each source's page, by their paths in the manual."""
    by_source: dict[str, list[Entry]] = {}
    for entry in (each for path in FILES for each in entries(path)):
        by_source.setdefault(entry["source"], []).append(entry)
    pages = {}
    lines = [GENERATED, _OPENING, "| Source | " + " | ".join(map(str.capitalize, _STATUS.values())) + " |"]
    lines.append("|---" + "|--:" * len(_STATUS) + "|")
    for source, found in by_source.items():
        path = f"verification/{'-'.join(re.findall('[a-z0-9]+', source.lower()))}.md"
        pages[path] = [GENERATED, f"# {source}", "", *_printed_table(found)]
        counts = Counter(each["status"] for each in found)
        lines.append(f"| [{source}]({path}) " + _row(*(counts[status] for status in _STATUS)))
    pages["verification/outside.md"] = outside = [GENERATED, f"# {_OUTSIDE}", "", *_reference_table()]
    lines += ["", f"[{_OUTSIDE}](verification/outside.md) hold {len(outside) - 5} more values."]
    lines += ["", Path(__file__).with_name("unavailable.md").read_text(encoding="utf-8").rstrip()]
    return {path: "\n".join(each) + "\n" for path, each in (pages | {"verification.md": lines}).items()}


def _printed_table(found: list[Entry]) -> Iterator[str]:
    yield "| Place | Quantity | Printed | seacalc | Difference | Status | Note |"
    yield "|---|---|--:|--:|--:|---|---|"
    last_note = None
    for each in found:
        note = each.get("note", "")
        quantity = f"{each['quantity']} ({each['unit']})" if each.get("unit") else each["quantity"]
        compared = _compared(each["printed"], ours(each))
        yield _row(
            each["place"],
            quantity,
            *compared,
            _STATUS[each["status"]],
            "As above." if note and note == last_note else note,
        )
        last_note = note


def _reference_table() -> Iterator[str]:
    yield "| Origin | Calc | Result | Expected | seacalc | Difference |"
    yield "|---|---|---|--:|--:|--:|"
    for path in sorted(FILES[0].parent.parent.glob("*.json")):
        for case in json.loads(path.read_text(encoding="utf-8")):
            result = getattr(seacalc, case["calc"])(**case["inputs"])
            for name, (expected, unit) in case["expect"].items():
                label = f"`{name}` ({unit})" if unit else f"`{name}`"
                yield _row(
                    case["origin"], f"`{case['calc']}`", label, *_compared(expected, result[name].m_as(unit))
                )


def _compared(printed: float, own: float | None) -> tuple[str, str, str]:
    if own is None:
        return f"{printed:g}", "none", ""
    # Nine figures first, so that the last bit of a float cannot tip the rounding.
    own = float(f"{own:.9g}")
    difference = (
        f"{round(100 * (own / printed - 1), 1) + 0.0:+.1f} %".replace("+0.0", "0.0") if printed else ""
    )
    return f"{printed:g}", significant(own), difference


def _row(*cells: object) -> str:
    return "| " + " | ".join(escaped(str(cell)) for cell in cells) + " |"
