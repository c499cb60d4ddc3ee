"""The units in which a study is shown. Its own numbers stay in those of the calc."""

import re
from dataclasses import dataclass, replace
from typing import Any

from seacalc.engine.core.message import Message
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value
from seacalc.engine.drawing.restating import restated_text
from seacalc.engine.sheet.customary import customary

_UNIT_OF_AN_INPUT = re.compile(r"(?<=a number in )[^,]+?(?=,|\.(?: |$))")
_QUANTITY = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?) (kN/m3|kN/m2|m/s2)\b|(?<=\()(\d+(?:\.\d+)?) (m)(?=\))")


@dataclass(frozen=True)
class Shown:
    is_us: bool = False

    def unit(self, own: str) -> str:
        return customary(unit(own)).text if self.is_us else own

    def numbers(self, numbers: Any, own: str) -> Any:
        """From bare numbers in the unit `own`."""
        shown_in = self.unit(own)
        return numbers if shown_in == own else numbers * (unit(own).factor / unit(shown_in).factor)

    def value(self, value: Value) -> Value:
        shown_in = customary(value.unit) if self.is_us else value.unit
        return value if shown_in is value.unit else replace(value, unit=shown_in, typed=False)

    def cell(self, cell: Message | Value | None) -> Message | Value | None:
        return self.value(cell) if isinstance(cell, Value) else cell

    def message(self, said: Message) -> Message:
        return Message(tuple(self.value(each) if isinstance(each, Value) else each for each in said.parts))

    def text(self, words: str) -> str:
        """A reason or a warning that was worded in the calc's own units."""
        if not self.is_us:
            return words
        words = _UNIT_OF_AN_INPUT.sub(lambda found: self.unit(found[0]), words)
        return restated_text(_QUANTITY.sub(self._quantity, words), customary)

    def _quantity(self, found: re.Match[str]) -> str:
        own = unit(found[2] or found[4])
        return self.value(Value(float(found[1] or found[3]) * own.factor, own)).text()


AS_WORKED = Shown()
