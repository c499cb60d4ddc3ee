"""One calc's controls: those that its example gives, and then the rest by group."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from html import escape
from typing import Any

import ipywidgets as widgets

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.inputs import Field
from seacalc.engine.core.levels import level_in, levels_of
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.supplying import Variant
from seacalc.engine.core.typed import Unreadable
from seacalc.engine.dashboard import controls
from seacalc.engine.dashboard.number_control import NumberControl
from seacalc.engine.dashboard.table_control import TableControl
from seacalc.engine.drawing.restating import ShownIn

CONTROLS: dict[str, type[controls.Control]] = {
    "slider": NumberControl,
    "menu": controls.ChoiceControl,
    "switch": controls.FlagControl,
    "optional menu": controls.ListedControl,
    "upload": controls.UploadControl,
    "text": controls.TextControl,
    "level": controls.TextControl,
    "table": TableControl,
}
_MAIN = "Main inputs"


def replaced_by(field: Field) -> tuple[str, ...]:
    """The inputs that cannot be given beside this one."""
    names = getattr(field, "instead_of", ())
    return (names,) if isinstance(names, str) else tuple(names)


def start_of(calc: Definition, inputs: Mapping[str, object]) -> dict[str, object]:
    """Inputs that are complete replace the example; a few alone are laid over it."""
    levels = levels_of(calc)
    known = {*inputs, *calc.supplied(inputs), *(levels.implied(inputs) if levels else ())}
    if (
        inputs
        and all(each.name in known for each in calc.fields if each.required)
        and _can_read(calc, inputs)
    ):
        return dict(inputs)
    example = calc.example
    for each in calc.fields:
        if (
            isinstance(each, Variant)
            and each.name in inputs
            and (choice := each.read(inputs[each.name])) != example.get(each.name, each.default)
        ):
            example = {n: v for n, v in example.items() if n not in each.foreign_to(choice)} | dict(
                each.own.get(choice, {})
            )
    gone = known.union(*(replaced_by(each) for each in calc.fields if each.name in known))
    return {name: each for name, each in example.items() if name not in gone and each is not None} | dict(
        inputs
    )


def _can_read(calc: Definition, inputs: Mapping[str, object]) -> bool:
    """A calc that needs one input or another marks neither as required, and refuses to run without."""
    return any(each.required for each in calc.fields) or len(inputs) >= len(calc.example) / 2


class Panel:
    """`changed` is told the name of the input."""

    def __init__(self, calc: Definition, start: Mapping[str, object], changed: Callable[[str], None]) -> None:
        self._calc, self._changed = calc, changed
        self._variants = [each for each in calc.fields if isinstance(each, Variant)]
        self._kept: dict[tuple[str, str], dict[str, object]] = {}
        self.controls = {each.name: self._control(each, start.get(each.name)) for each in calc.fields}
        self._headings: dict[str, Any] = {}
        self.widget = widgets.VBox().add_class("sc-left")
        self._settle(start)

    @property
    def inputs(self) -> dict[str, object]:
        return {name: each.typed for name, each in self.controls.items() if each.typed is not None}

    def show(self, inputs: Mapping[str, object]) -> None:
        for name, control in self.controls.items():
            control.show(inputs.get(name))
        self._kept.clear()
        self._settle(inputs)

    def show_in(self, shown_in: ShownIn | None) -> None:
        for control in self.controls.values():
            control.show_in(shown_in)

    def follow(self, result: Outcome) -> None:
        levels = levels_of(self._calc)
        base = result.scope.options[levels.base.name] if levels else None
        for name, control in self.controls.items():
            control.follow(result.scope.values.get(name), base)

    def _control(self, field: Field, start: object) -> controls.Control:
        control = CONTROLS.get(field.control, controls.Control)(field, start, partial(self._on_change, field))
        if control.widget is not None:
            control.widget.add_class("sc-control").add_class(f"sc-input-{field.name}")
        return control

    def _on_change(self, field: Field) -> None:
        if self.controls[field.name].typed is not None:
            for name in replaced_by(field):
                self.controls[name].show(None)
        if isinstance(field, Variant):
            self._change_to(field)
        self._move_levels_with(field)
        self._changed(field.name)

    def _move_levels_with(self, field: Field) -> None:
        """The crest goes up with the height, if the base is fixed."""
        levels, typed = levels_of(self._calc), self.controls[field.name].typed
        if levels and typed is not None and (base := level_in(self.controls[levels.base.name].typed)):
            for mark in levels.marks:
                if mark.gives == field.name and self.controls[mark.name].typed is not None:
                    with suppress(Unreadable):
                        level = level_in(typed) or base.raised(field.read(typed))
                        self.controls[mark.name].show(level.as_typed())

    def _change_to(self, variant: Variant) -> None:
        """Each choice keeps its own values, for when it is chosen again."""
        old, new = self._chosen[variant.name], self._choice_of(variant)
        self._kept[variant.name, old] = {name: self.controls[name].typed for name in variant.own.get(old, {})}
        values = self._kept.get((variant.name, new), variant.own.get(new, {}))
        levels, given = levels_of(self._calc), self.inputs
        marks = levels.marks if levels and levels.base.name in given else []
        by_levels = {each.gives for each in marks if each.name in given}
        for name in (*variant.foreign_to(new), *values):
            self.controls[name].show(None if name in by_levels else values.get(name))
        self._settle(self.inputs)

    def _choice_of(self, variant: Variant) -> str:
        return variant.read(self.controls[variant.name].typed or variant.default)

    def _settle(self, inputs: Mapping[str, object]) -> None:
        """Tables come last among the main inputs, since one would push the sliders out of view."""
        for name, (value, _) in self._calc.supplied(inputs).items():
            self.controls[name].offer(value)
        self._chosen = {each.name: self._choice_of(each) for each in self._variants}
        hidden = {name for each in self._variants for name in each.foreign_to(self._chosen[each.name])}
        own = [
            n
            for each in self._variants
            for n, v in each.own.get(self._chosen[each.name], {}).items()
            if v is not None
        ]
        main = dict.fromkeys(
            [*self._chosen, *self._calc.example, *own, *(name for name in inputs if name in self.controls)]
        )
        groups: dict[str, list[str]] = {
            _MAIN: sorted(main, key=lambda name: isinstance(self.controls[name], TableControl))
        }
        for each in self._calc.fields:
            groups.setdefault(each.group, []).extend([each.name] * (each.name not in main))
        children = []
        for group, names in groups.items():
            if shown := [
                self.controls[n].widget
                for n in names
                if n not in hidden and self.controls[n].widget is not None
            ]:
                if group not in self._headings:
                    self._headings[group] = widgets.HTML(escape(group)).add_class("sc-group")
                children += [self._headings[group], *shown]
        self.widget.children = children
