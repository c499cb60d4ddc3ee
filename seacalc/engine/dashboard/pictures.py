"""The two cards of a dashboard: a drawing and a curve. A picture's trouble stays in its card."""

from collections.abc import Callable, Sequence
from html import escape
from typing import Any

import ipywidgets as widgets

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, NoSolution
from seacalc.engine.core.inputs import Field
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.units import unit
from seacalc.engine.drawing.curve import Curves
from seacalc.engine.drawing.drawing import Drawing
from seacalc.engine.drawing.live_picture import live_picture
from seacalc.engine.drawing.restating import ShownIn
from seacalc.engine.drawing.symbols import plain_words, symbol_text
from seacalc.engine.sheet.build import drawings_of
from seacalc.engine.sheet.html import text_html
from seacalc.engine.sheet.working import text_of

_INCHES = (4.2, 3.2)
_AUTOMATIC, _UTILISATION, _RESULTS = "Automatic", "Utilisation", "Results"


def menu_words(fields: Sequence[Field]) -> dict[str, str]:
    """What a menu calls each input."""
    return {each.name: f"{plain_words(each.description)}, {symbol_text(each.name)}" for each in fields}


class _Card:
    def __init__(self, kind: str, changed: Callable[[], None]) -> None:
        self._changed, self._listing = changed, False
        self.image = widgets.Image(format="svg+xml").add_class(kind)
        self.caption = widgets.HTML().add_class("sc-caption")
        self._menus = widgets.HBox().add_class("sc-menus")
        self.widget = widgets.VBox([self.image, self.caption, self._menus]).add_class("sc-card")

    def _menu(self, kind: str, words: str) -> Any:
        menu = widgets.Dropdown(description=words).add_class(kind)
        menu.observe(lambda _: None if self._listing else self._changed(), "value")
        self._menus.children += (menu,)
        return menu

    def _list(self, menu: Any, options: Sequence[Any], value: object) -> None:
        self._listing = True
        try:
            menu.options, menu.value = options, value
        finally:
            self._listing = False

    def _show(self, drawing_of: Callable[[], Drawing], caption: str = "") -> None:
        try:
            drawing = drawing_of()
            picture = live_picture(drawing, drawing.size if drawing.dense else _INCHES)
        except (InputError, NoSolution) as error:
            self._say(f"This picture needs other inputs. {error}")
        except Exception as error:
            self._say(f"This picture has a fault: {error!r}")
        else:
            with self.image.hold_sync():
                self.image.value, self.image.format = picture
            self.caption.value = caption or text_html(text_of(drawing.caption))
            self.widget.remove_class("sc-no-picture")
            (self.widget.add_class if drawing.dense else self.widget.remove_class)("sc-dense")

    def _say(self, words: str) -> None:
        self.caption.value = f'<span role="status">{escape(words)}</span>'
        self.widget.add_class("sc-no-picture")


class DrawingCard(_Card):
    def __init__(self, changed: Callable[[], None]) -> None:
        super().__init__("sc-picture", changed)
        self.menu = self._menu("sc-view", "Show")

    def show(self, result: Outcome) -> None:
        self._show(lambda: self._chosen_from(drawings_of(result)))

    def _chosen_from(self, drawings: Sequence[Drawing]) -> Drawing:
        """The chosen drawing while the result has it, and otherwise the one marked as live."""
        if not drawings:
            raise InputError("There is nothing to draw for these.")
        by_name = {each.name: each for each in drawings}
        chosen, names = self.menu.value, (_AUTOMATIC, *by_name)
        if names != self.menu.options:
            self._list(self.menu, names, chosen if chosen in by_name else _AUTOMATIC)
        return by_name.get(chosen) or next((each for each in drawings if each.live), drawings[0])


class CurveCard(_Card):
    def __init__(self, changed: Callable[[], None]) -> None:
        super().__init__("sc-curve", changed)
        self.of, self.along = self._menu("sc-curve-of", ""), self._menu("sc-along", "against")
        self._curves = Curves()
        self._calc: Definition | None = None

    def use(self, calc: Definition, shown: Sequence[str]) -> None:
        """`shown` are the inputs that have a control in view."""
        options = [(words, name) for name, words in menu_words(calc.numbers).items() if name in shown]
        wanted = [self.along.value] * (calc is self._calc) + ([calc.curve[0]] if calc.curve else [])
        names = [name for _, name in options]
        if tuple(options) != self.along.options or calc is not self._calc:
            self._list(self.along, options, next((each for each in (*wanted, *names) if each in names), None))
        if calc is not self._calc:
            self._calc = calc
            self._list(self.of, (), None)

    def forget(self) -> None:
        """The next calc starts on its own curve, even if it is this one."""
        self._calc = None

    def show(self, result: Outcome, span: tuple[float, float], shown_in: ShownIn | None) -> None:
        if not self.of.options:
            self._offer(result)
        along: Any = result.calc.field(self.along.value)
        given = result.given.get(along.name)
        ends = [*span, *([float(given) / unit(along.unit).factor] if given else [])]
        names = None if self.of.value == _UTILISATION else _plotted(result)

        def drawing() -> Drawing:
            curve = self._curves.of(result, along, (min(ends), max(ends)), names)
            return curve.restated(shown_in) if shown_in else curve

        self._show(
            drawing, "Dots mark the present inputs." + " Each line is its worst case." * (names is None)
        )

    def _offer(self, result: Outcome) -> None:
        """Utilisations come first if the results leave out a check, which may be the one that governs."""
        plotted = _plotted(result)
        units = {each.value.unit for each in result.verdicts if each.value}
        is_whole = all(each.name in plotted for each in result.verdicts) and len(units) <= 1
        options = (_RESULTS, _UTILISATION) if is_whole else (_UTILISATION, _RESULTS)
        self._list(self.of, options if result.verdicts else (_RESULTS,), options[0])


def _plotted(result: Outcome) -> list[str]:
    """Without a curve of its own, a calc plots its checks, its main results, or its last step."""
    if result.calc.curve:
        return list(result.calc.curve[1])
    return (
        [each.name for each in result.verdicts] or list(result.calc.results) or list(result.scope.values)[-1:]
    )
