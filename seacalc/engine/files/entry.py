"""A value as a project file states it, and the order in which such values prevail."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from seacalc.engine.core.errors import InputError
from seacalc.engine.files.names import folded

LAYERS = SITE, OWN, SITUATION, SETTING = "site", "part", "situation", "setting"


class Entry(NamedTuple):
    """A value, with the table and the key that state it. One that is `aimed` names its part."""

    layer: str
    table: Mapping[str, Any]
    key: str
    value: Any
    source: str
    aimed: bool

    @property
    def rank(self) -> int:
        return LAYERS.index(self.layer)


def unwrapped(value: Any) -> tuple[Any, str]:
    """A value and its source, from `{ value = "34 deg", source = "borehole BH3" }` or from a plain value."""
    entries = {folded(key): each for key, each in value.items()} if isinstance(value, dict) else {}
    if not entries.keys() & {"value", "source"}:
        return value, ""
    source = entries.pop("source", "")
    if "from" in entries and "value" not in entries:
        entries = {"value": entries}
    if entries.keys() != {"value"} or not isinstance(source, str):
        raise InputError('A value with its source reads { value = "34 deg", source = "borehole BH3" }.')
    return entries["value"], source
