"""The widget that holds a whole dashboard: how a notebook shows it, and how it is closed."""

import os
import secrets
from collections.abc import Callable, Iterator
from typing import Any

import ipywidgets as widgets

from seacalc.engine.dashboard.controls import Control

_STILL = (
    "A still picture. To use the sliders, run this cell again: Run All Cells, in the Run menu, does that."
)


class Page(widgets.VBox):  # type: ignore[misc]
    """A saved notebook cannot hold a widget, so a still picture follows it. The live page hides that."""

    def __init__(self, still: Callable[[], str], closing: Callable[[], object]) -> None:
        super().__init__()
        self._still, self._closing = still, closing
        self.mark = f"sc-still-{secrets.token_hex(4)}"

    def __repr__(self) -> str:
        return "<dashboard>"

    def _ipython_display_(self) -> None:
        from IPython.display import display

        display(self._repr_mimebundle_(), raw=True)  # type: ignore[no-untyped-call]
        is_served = os.environ.get("SERVER_SOFTWARE", "").startswith("voila")
        content = "<p>Loading the dashboard…</p>" if is_served else f"{self._still()}<p>{_STILL}</p>"
        still = {"text/html": f'<div class="{self.mark}">{content}</div>', "text/plain": ""}
        display(still, raw=True, metadata={"seacalc_still": True})  # type: ignore[no-untyped-call]

    def close(self) -> None:
        """ipywidgets keeps every widget until it is closed, and closing a box leaves its children open."""
        closing = self.__dict__.pop("_closing", None)
        self.__dict__.pop("_still", None)
        for each in [*widgets_in([self, closing()], set())] if closing else ():
            each.unobserve_all()
            widgets.Widget.close(each)
        super().close()


def widgets_in(thing: Any, seen: set[int]) -> Iterator[Any]:
    if id(thing) in seen:
        return
    seen.add(id(thing))
    if isinstance(thing, widgets.Widget):
        yield thing
        inner = [getattr(thing, name, None) for name in ("children", "layout", "style")]
    elif isinstance(thing, dict | list | tuple):
        inner = list(thing.values() if isinstance(thing, dict) else thing)
    else:
        inner = list(vars(thing).values()) if isinstance(thing, Control) or hasattr(thing, "controls") else []
    for each in inner:
        yield from widgets_in(each, seen)
