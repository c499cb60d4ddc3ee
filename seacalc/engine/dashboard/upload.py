"""A button that asks the browser for a file. ipywidgets' own prints a count of files after its words."""

from collections.abc import Callable
from html import escape

import ipywidgets as widgets

_CHOOSE = "this.closest('.sc-upload').querySelector('.widget-upload').click()"


class Upload:
    """`on_file` is given the file's name and its bytes."""

    def __init__(self, words: str, on_file: Callable[[str, bytes], object], accept: str = "") -> None:
        self._on_file = on_file
        self.chooser = widgets.FileUpload(accept=accept, layout={"display": "none"})
        self.chooser.observe(self._chosen, "value")
        button = f'<button class="jupyter-button" onclick="{escape(_CHOOSE)}">{escape(words)}</button>'
        self.widget = widgets.HBox([widgets.HTML(button), self.chooser]).add_class("sc-upload")

    def _chosen(self, _: object) -> None:
        for file in self.chooser.value:
            self.chooser.value = ()
            self._on_file(file["name"], bytes(file["content"]))
