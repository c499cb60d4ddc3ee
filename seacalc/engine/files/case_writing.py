"""Case files, written: from results, or as a start for a new case."""

import json
import numbers
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.core.inputs import Field, Input
from seacalc.engine.core.link import Link
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.typed import Unreadable
from seacalc.engine.core.units import unit
from seacalc.engine.files.case_file import FORMAT, LARGEST_FILE, PROJECT_KEYS, case_in, naming
from seacalc.engine.files.case_syntax import toml_entry, toml_of
from seacalc.engine.sheet.layout import Layout


def with_sources(items: Iterable[Outcome | str]) -> list[Outcome | str]:
    """These results and notes, with each result that feeds one but is missing put before it."""
    listed = list(items)
    present = {id(each.scope) for each in listed if isinstance(each, Outcome)}

    def completed(item: Outcome | str) -> Iterator[Outcome | str]:
        for typed in item.inputs.values() if isinstance(item, Outcome) else ():
            if isinstance(typed, Link) and id(typed.result.scope) not in present:
                present.add(id(typed.result.scope))
                yield from completed(typed.result)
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
    for group in dict.fromkeys(each.group for each in calc.fields):
        lines += ["", f"# --- {group} ---"]
        for each in calc.fields:
            if each.group == group:
                lines += [f"# {each.description}: {each.allowed()}", _entry(each, calc.example)]
    return "\n".join(lines) + "\n"


def _entry(each: Field, example: Mapping[str, object]) -> str:
    if each.name in example:
        return toml_entry(each.name, plain_input(each, example[each.name], None))
    follows = each.follows.replace("$", "") if isinstance(each, Input) else ""
    if follows or each.default is None:
        return f"# {each.name} =   (by default, {follows or 'not given'})"
    has_unit = isinstance(each, Input) and each.unit
    default = f"{each.default:g} {each.unit}" if isinstance(each, Input) and has_unit else each.default
    return f"# {toml_entry(each.name, plain_input(each, default, None))}"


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
        return {name: self._input(result, name, typed) for name, typed in result.inputs.items()}

    def _part(self, result: Outcome, name: str) -> dict[str, Any]:
        subject = {"subject": result.project["subject"]} if result.project.get("subject") else {}
        return {"name": name, "calc": result.calc.name, **subject, "inputs": self.inputs(result)}

    def _input(self, result: Outcome, name: str, typed: object) -> object:
        if isinstance(typed, Link):
            renamed = {} if typed.name == name else {"result": typed.name}
            return {"from": self._name_of[id(typed.result.scope)], **renamed}
        return plain_input(result.calc.field(name), typed, self._folder, result.scope.options.get(name))


def plain_input(each: Field, typed: Any, folder: Path | None, option: Any = None) -> object:
    """What was typed, as a value that a file can hold and that reads back the same."""
    if isinstance(each, Input):
        return _plain_number(each, typed)
    if each.names_a_file(typed):
        if folder and os.path.isfile(os.path.expanduser(typed)):
            return _path_from(folder, Path(typed).expanduser())
    elif isinstance(typed, str):
        return typed
    option = each.read(typed) if option is None else option
    if hasattr(option, "as_typed"):
        return option.as_typed()
    if isinstance(option, str | bool | int | float):
        return option
    raise InputError(f"{each.name} = {quoted(typed)} cannot be written to a case file.")


def _plain_number(each: Input, typed: Any) -> object:
    if isinstance(typed, str):
        return str(typed)
    if not hasattr(typed, "units"):
        return int(typed) if isinstance(typed, numbers.Integral) else float(typed)
    text = f"{repr(float(typed.magnitude)).removesuffix('.0')} {typed.units:~P}".strip()
    try:
        if each.read(text) == each.read(typed):
            return text
    except Unreadable:
        pass
    return f"{each.read(typed) / unit(each.unit).factor:.15g} {each.unit}".strip()


def _path_from(folder: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:  # On Windows, no path leads from one drive to another.
        return path.resolve().as_posix()
