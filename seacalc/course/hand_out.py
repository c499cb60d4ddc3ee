"""A student's notebook: how it is written, and how its answers are read back without running it.

Cells carry nbgrader's metadata. The heading repeats whose it is, since some editors drop metadata.
"""

import ast
import json
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from seacalc.engine.core.errors import InputError
from seacalc.engine.core.units import superscripted
from seacalc.engine.files.text import decoded, read_bytes
from seacalc.engine.sheet.fingerprint import short_hash

LARGEST_NOTEBOOK = 50_000_000
_LONGEST_ANSWER = 200
_HOW = (
    'Type each answer between the quotes, to three or four figures and with its unit, as in `"12.3 kN/m"`. '
    "Any unit of the right kind will do. Add cells for your working, save the notebook, and hand it in under "
    "the same name. It is marked without being run: an answer that a cell computes is read from that cell's "
    "saved output."
)
_COPY = re.compile(r"Copy `([0-9a-f]{8})`")
_ANSWER = re.compile(r"^[ \t]*answer_(\d{1,3})[ \t]*=(?!=)(.*)$", re.MULTILINE)
_TYPED_WITHOUT_QUOTES = re.compile(r"[-+−]?[\d.,]+(?:[eE][-+]?\d+)? ?(?:[^\W\d]|[°%])[\w °/^.]*")
_QUANTITY = re.compile(r"<Quantity\((.*), '(.*)'\)>|(?:np\.float64\((.*)\))")


class Returned(NamedTuple):
    """`answers` by the exercise's number. One is None when only running the cell would give it."""

    copy: str
    answers: dict[int, str | None]


def copy_of(assignment: str, student: str, questions: Sequence[str]) -> str:
    """It tells whose numbers a notebook holds."""
    return short_hash([assignment, student, *questions])


def notebook_bytes(
    name: str, title: str, student: str, questions: Sequence[str], points: Sequence[float]
) -> bytes:
    copy = copy_of(name, student, questions)
    heading = f"# {_as_markdown(title)}\n\nFor {_as_markdown(student)}. Copy `{copy}`.\n\n{_HOW}"
    cells = [_cell("markdown", "heading", heading)]
    for number, (question, worth) in enumerate(zip(questions, points, strict=True), 1):
        asked = f"## Exercise {number} ({worth:g} point{'s' * (worth != 1)})\n\n"
        asked += _as_markdown(superscripted(question))
        answer = f'answer_{number} = ""  # YOUR ANSWER HERE\nanswer_{number}'
        cells += [
            _cell("markdown", f"question_{number}", asked),
            _cell("code", f"answer_{number}", answer, worth),
        ]
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    metadata = {"kernelspec": kernel, "seacalc": {"copy": copy}}
    notebook = {"cells": cells, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5}
    return (json.dumps(notebook, indent=1, ensure_ascii=False) + "\n").encode(errors="replace")


def _as_markdown(text: str) -> str:
    return re.sub(r"[\\`*\[\]<>&$#|]", lambda found: f"&#{ord(found[0])};", text)


def _cell(kind: str, name: str, source: str, points: float | None = None) -> dict[str, object]:
    is_answer = points is not None
    nbgrader: dict[str, object] = {"grade_id": name, "schema_version": 3, "task": False}
    nbgrader |= {"grade": is_answer, "solution": is_answer, "locked": not is_answer}
    metadata = {
        "deletable": False,
        "editable": is_answer,
        "nbgrader": nbgrader | ({"points": points} if is_answer else {}),
    }
    cell: dict[str, object] = {"cell_type": kind, "id": name, "metadata": metadata, "source": source}
    return cell | ({"execution_count": None, "outputs": []} if is_answer else {})


def read_returned(path: Path) -> Returned:
    try:
        notebook = json.loads(decoded(read_bytes(path, LARGEST_NOTEBOOK, "A notebook")))
        return _returned(notebook)
    except InputError:
        raise
    except (ValueError, RecursionError, TypeError, KeyError, AttributeError):
        raise InputError("It is damaged, or is not a notebook.") from None


def _returned(notebook: Any) -> Returned:
    copy = notebook.get("metadata", {}).get("seacalc", {}).get("copy", "")
    answers: dict[int, str | None] = {}
    for cell in notebook["cells"]:
        source = "".join(cell.get("source", ""))
        if not copy and (found := _COPY.search(source)):
            copy = found[1]
        for number, written in _ANSWER.findall(source):
            shows_it = source.rstrip().endswith(f"\nanswer_{number}")
            answer = _literal(written[:_LONGEST_ANSWER].strip())
            answer = _saved_output(cell) if answer is None and shows_it else answer
            if answer or not answers.get(int(number)):
                answers[int(number)] = answer
    return Returned(str(copy), answers)


def _literal(written: str) -> str | None:
    with suppress(ValueError, SyntaxError, TypeError, MemoryError, RecursionError):
        if type(value := ast.literal_eval(written)) in (str, int, float):
            return str(value)
    bare = written.partition("#")[0].strip().strip("“”‘’\"'")
    return bare if _TYPED_WITHOUT_QUOTES.fullmatch(bare) else None


def _saved_output(cell: Any) -> str | None:
    for output in cell.get("outputs", ()):
        if output.get("output_type") == "execute_result":
            text = "".join(output["data"].get("text/plain", ""))[:_LONGEST_ANSWER].strip()
            if found := _QUANTITY.fullmatch(text):
                return " ".join(filter(None, found.groups()))
            return _literal(text) or text
    return None
