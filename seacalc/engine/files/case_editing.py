"""Change a case file that a user has written, and keep the rest of it: comments, notes and other parts."""

import json
from collections.abc import Iterator, Mapping, MutableMapping
from pathlib import Path
from typing import Any

import tomlkit

from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.files import originals
from seacalc.engine.files.case_file import CaseFile, CasePart, case_in
from seacalc.engine.files.case_syntax import is_json, parsed, toml_of, valid_toml
from seacalc.engine.files.case_writing import case_bytes
from seacalc.engine.files.names import folded, matched
from seacalc.engine.files.saving import write_whole
from seacalc.engine.files.text import decoded
from seacalc.engine.sheet.layout import Layout

_Table = MutableMapping[str, Any]


def save_case(target: Path, content: bytes, loaded_from: Path | None) -> None:
    """`loaded_from` is the file that the content came from, if any."""
    if originals.read_as(target):
        old = target.read_bytes()
        is_its_own = bool(loaded_from and originals.is_same(target, loaded_from))
        if case_in(content).is_project:  # Its text is that of its own file, changed in place.
            if not (is_its_own or originals.is_our_own(target, old) or old == content):
                raise _refusal(target, ["the case that it holds"])
        elif is_its_own or not originals.is_our_own(target, old):
            content = _laid_over(old, content, target)
    write_whole(target, content)
    originals.note_written(target, content)


def edited(
    raw: bytes,
    inputs: Mapping[int, Mapping[str, Any]],
    project: Mapping[str, str],
    layout: Layout,
    ending: str,
) -> bytes:
    """The file with this title block and layout, and with these inputs for the parts at these positions."""
    top = opened(raw)
    tables = [*top.get(key_in(top, "part"), ()), top]
    for position, values in inputs.items():
        _update(tables[position], "inputs", values)
    return titled_bytes(top, case_in(raw), project, layout, ending)


def opened(raw: bytes) -> tomlkit.TOMLDocument:
    text = decoded(raw)
    return tomlkit.parse(toml_of(_without_nulls(parsed(text))) if is_json(text) else valid_toml(text))


def titled_bytes(
    top: tomlkit.TOMLDocument, case: CaseFile, project: Mapping[str, str], layout: Layout, ending: str
) -> bytes:
    _update(top, "project", {key: "" for key, text in case.project.items() if not text} | dict(project))
    if layout != case.layout:
        _update(top, "sheet", layout.as_written())
    if ending == ".json":
        return case_bytes(json.loads(json.dumps(top.unwrap(), default=str)), ending)
    case_in(content := tomlkit.dumps(top).encode(errors="replace"))
    return content


def _laid_over(old: bytes, new: bytes, target: Path) -> bytes:
    try:
        before = case_in(old)
    except InputError:
        raise _refusal(target, ["what could not be read of it"]) from None
    after = case_in(new)
    lost = ["its site and its situations"] * before.is_project + [*_lost(before, after)]
    has_comments = _has_comments(decoded(old))
    if has_comments and (is_json(decoded(old)) or _outline(before) != _outline(after)):
        lost.append("its comments")
    if lost:
        raise _refusal(target, lost)
    if not has_comments:
        return new
    now = {part.name: part.inputs for part in after.parts if part.calc}
    inputs = {at: now[part.name] for at, part in enumerate(before.parts) if part.calc}
    return edited(old, inputs, after.project, after.layout, target.suffix.lower())


def _lost(before: CaseFile, after: CaseFile) -> Iterator[str]:
    yield from (
        f"the {key} in its title block"
        for key, text in before.project.items()
        if text and not after.project.get(key)
    )
    notes, parts = (
        {part.note for part in after.parts},
        {(part.name, folded(part.calc)): part for part in after.parts},
    )
    for part in before.parts:
        if part.note.strip() and part.note not in notes:
            yield f"the note {quoted(part.note)}"
        if part.calc:
            yield from _lost_from(part, parts.get((part.name, folded(part.calc))))


def _lost_from(part: CasePart, now: CasePart | None) -> Iterator[str]:
    name = f"the part {quoted(part.name)}" if part.name else f"its case of {part.calc}"
    if now is None:
        yield name
        return
    if part.subject and not now.subject:
        yield f"the subject of {name}"
    for key, value in part.inputs.items():
        if value is not None and matched(key, now.inputs) is None:
            yield f"the input {key}"


def _outline(case: CaseFile) -> list[tuple[str, ...]]:
    """The notes and the calcs in order. A note may share its part with the calc that follows it."""
    pieces = (
        each
        for part in case.parts
        for each in ((part.note.strip(),), (folded(part.calc), part.name, part.subject))
    )
    return [each for each in pieces if each[0]]


def _has_comments(text: str) -> bool:
    if is_json(text):
        return not text.lstrip().startswith("{")
    valid = valid_toml(text)
    return valid.count("#") > toml_of(json.loads(json.dumps(parsed(valid), default=str))).count("#")


def _refusal(target: Path, lost: list[str]) -> InputError:
    listed = ", ".join(lost[:5]) + f" and {len(lost) - 5} more" * (len(lost) > 5)
    return InputError(
        f"{target} was read, and saving over it would lose {listed}. Give the new file another name."
    )


def key_in(table: Mapping[str, Any], name: str) -> str:
    return next((typed for typed in table if folded(typed) == name), name)


def _update(holder: _Table, name: str, values: Mapping[str, Any]) -> None:
    """Each entry stays where it stands, under its own spelling and beside its own comment."""
    if (key := key_in(holder, name)) not in holder:
        if not values:
            return
        holder[key] = tomlkit.table()
    table = holder[key]
    spelt = {matched(typed, values) or typed: typed for typed in table}
    for each in spelt.keys() - values.keys():
        del table[spelt[each]]
    for each, value in values.items():
        old = table.unwrap().get(spelt.get(each, each))
        if old != value and not (name == "project" and str(old) == value):
            put(table, spelt.get(each, each), value)


def put(table: _Table, key: str, value: object) -> None:
    """None takes the entry out."""
    if value is not None:
        table[key] = tomlkit.parse(toml_of({"value": [value]}))["value"][0]
    elif key in table:
        del table[key]


def _without_nulls(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _without_nulls(each) for key, each in value.items() if each is not None}
    return [*map(_without_nulls, value)] if isinstance(value, list) else value
