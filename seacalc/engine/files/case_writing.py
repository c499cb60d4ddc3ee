"""Case files, written: from results, or as a start for a new case."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.core.link import Link
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.files.case_file import (
    FORMAT,
    LARGEST_FILE,
    PROJECT_FORMAT,
    PROJECT_KEYS,
    CaseFile,
    case_in,
    naming,
)
from seacalc.engine.files.case_syntax import toml_of
from seacalc.engine.files.new_case import input_lines
from seacalc.engine.files.plain import plain_input as plain_input
from seacalc.engine.sheet.layout import Layout


def with_sources(items: Iterable[Outcome | str]) -> list[Outcome | str]:
    """These results and notes, with each result that feeds one but is missing put before it."""
    listed = list(items)
    present = {id(each.scope) for each in listed if isinstance(each, Outcome)}

    def completed(item: Outcome | str) -> Iterator[Outcome | str]:
        for link in item.links.values() if isinstance(item, Outcome) else ():
            if id(link.result.scope) not in present:
                present.add(id(link.result.scope))
                yield from completed(link.result)
        yield item

    return [each for item in listed for each in completed(item)]


def part_names(results: Sequence[Outcome], preferred: Sequence[str] = ()) -> list[str]:
    """The name that each had in its case file, or else its calc's, numbered from its second use."""
    names = list(preferred)
    for result in results[len(names) :]:
        candidates = (f"{result.calc.name}_{n}" for n in range(2, len(results) + 2))
        names.append(
            next(each for each in (result.part_name or result.calc.name, *candidates) if each not in names)
        )
    return names


def case_of_result(
    result: Outcome, project: Mapping[str, str], layout: Layout, folder: Path | None
) -> dict[str, Any]:
    """`folder` is where the file will be. With none, a record goes into the file instead of its path."""
    sources = [each for each in with_sources([result])[:-1] if isinstance(each, Outcome)]
    writer = _Writer(sources, part_names(sources), folder)
    content = {"format": FORMAT, "calc": result.calc.name, **_settings(project, layout)}
    return content | {"inputs": writer.inputs(result)} | ({"part": writer.parts(sources)} if sources else {})


def case_of_pack(
    items: Sequence[Outcome | str],
    names: Sequence[str],
    project: Mapping[str, str],
    layout: Layout,
    folder: Path,
) -> dict[str, Any]:
    writer = _Writer([each for each in items if isinstance(each, Outcome)], names, folder)
    return {"format": FORMAT, **_settings(project, layout), "part": writer.parts(items)}


def case_of_project(
    parts: Mapping[str, Any],
    site: Mapping[str, Any],
    situations: Mapping[str, Any],
    datums: Mapping[str, str],
) -> CaseFile:
    """As if it had been written to a file in the present folder."""
    for name, part in parts.items():
        if not (isinstance(part, tuple | list) and len(part) == 2 and isinstance(part[0], Definition)):
            raise InputError(
                f"Give the part {quoted(name)} as its calc and its inputs: (waterfront_wall, {{'H': '8 m'}})."
            )
    content = {
        "format": PROJECT_FORMAT,
        "datums": datums,
        "site": site,
        "situation": [{"name": name, "inputs": inputs} for name, inputs in situations.items()],
        "part": [
            {"name": name, "calc": calc.name, "inputs": inputs} for name, (calc, inputs) in parts.items()
        ],
    }
    return case_in(
        toml_of(_as_data({key: each for key, each in content.items() if each})).encode(), Path.cwd()
    )


def _as_data(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {str(key): _as_data(each) for key, each in value.items() if each is not None}
    if isinstance(value, list | tuple):
        return [*map(_as_data, value)]
    if isinstance(value, str | bool | int | float):
        return value
    if hasattr(value, "units"):
        return f"{float(value.magnitude)!r} {value.units:~P}".strip()
    if hasattr(value, "as_typed"):
        return value.as_typed()
    if hasattr(value, "to_dict"):
        return _as_data(value.to_dict("records"))
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, Path):
        return value.as_posix()
    raise InputError(
        f"{quoted(value)} cannot be an input of a project. A link reads {{'from': 'PART', 'result': 'NAME'}}."
    )


def case_bytes(content: Mapping[str, Any], ending: str) -> bytes:
    text = toml_of(content) if ending == ".toml" else json.dumps(content, indent=2, ensure_ascii=False) + "\n"
    if ending == ".json" and len(text) > LARGEST_FILE // 2:
        text = json.dumps(content, ensure_ascii=False, separators=(",", ":"))
    raw = text.encode(errors="replace")
    if len(raw) > LARGEST_FILE:
        raise InputError(
            "A case file may be 1 MB at most. Keep a long record in a file of its own, and name it."
        )
    with naming("This would not open again, so it was not saved"):
        case_in(raw)
    return raw


def new_case(calc: Definition) -> str:
    """A case file that runs as it is: the example, with every other input as a comment."""
    lines = [f"# {calc.title}", "# Run it with: seacalc run FILE -o sheet.html", ""]
    lines += [f"format = {FORMAT}", f'calc = "{calc.name}"', "", "[project]  # the title block; all optional"]
    lines += [*(f'{key} = ""' for key in PROJECT_KEYS), ""]
    lines += ["[sheet]", 'units = "SI"  # or "US"', 'paper = "A4"  # or "Letter"']
    lines += ['detail = "standard"  # or "summary", or "full"', "", "[inputs]"]
    return "\n".join([*lines, *input_lines(calc)]) + "\n"


def _settings(project: Mapping[str, str], layout: Layout) -> dict[str, Any]:
    tables = {"project": dict(project), "sheet": {} if layout == Layout() else layout.as_written()}
    return {key: table for key, table in tables.items() if table}


class _Writer:
    def __init__(self, results: Sequence[Outcome], names: Sequence[str], folder: Path | None) -> None:
        self._names, self._folder = names, folder
        self._name_of = {id(each.scope): name for each, name in zip(results, names, strict=True)}

    def parts(self, items: Sequence[Outcome | str]) -> list[dict[str, Any]]:
        names = iter(self._names)
        return [{"note": each} if isinstance(each, str) else self._part(each, next(names)) for each in items]

    def inputs(self, result: Outcome) -> dict[str, object]:
        written: dict[str, Any] = {
            name: self._input(result, name, each) for name, each in result.inputs.items()
        }
        for name, link in result.links.items():
            if name not in written and (cell := result.calc.cell(name)) and cell.row:
                column = cell.column.name
                written[cell.table.name][cell.row - 1][column] = self._input(result, column, link)
        return written

    def _part(self, result: Outcome, name: str) -> dict[str, Any]:
        subject = {"subject": result.project["subject"]} if result.project.get("subject") else {}
        return {"name": name, "calc": result.calc.name, **subject, "inputs": self.inputs(result)}

    def _input(self, result: Outcome, name: str, typed: object) -> object:
        if isinstance(typed, Link):
            renamed = {} if typed.name == name and "." not in name else {"result": typed.name}
            return {"from": self._name_of[id(typed.result.scope)], **renamed}
        # A table is written as it was before the cells that are given by name were put into it.
        is_amended = any(each.startswith(f"{name}.") for each in result.inputs)
        option = None if is_amended else result.scope.options.get(name)
        return plain_input(result.calc.field(name), typed, self._folder, option)
