"""Hand a file to the browser, since the disk of a hosted notebook is lost when it closes."""

import asyncio
import base64
import secrets
from html import escape

import ipywidgets as widgets

# A script that is put into a page does not run, but a picture's handler does. The token keeps a
# second view of the same dashboard from saving the file again.
_ON_LOAD = (
    "const {name, content, token} = this.dataset;"
    "if (!sessionStorage[token]) {"
    "sessionStorage[token] = 1;"
    "const link = document.createElement('a');"
    "const bytes = Uint8Array.from(atob(content), c => c.charCodeAt(0));"
    "link.href = window.URL.createObjectURL(new Blob([bytes]));"
    "link.download = name; link.click();"
    "setTimeout(() => window.URL.revokeObjectURL(link.href), 60000);}"
)
BLANK = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E"
_SECONDS_KEPT = 20


class Download:
    def __init__(self) -> None:
        self.widget = widgets.HTML(layout={"display": "none"})
        self._clearing: asyncio.TimerHandle | None = None

    def send(self, name: str, content: bytes) -> None:
        self.widget.value = (
            f'<img src="{BLANK}" data-name="{escape(name)}" data-token="seacalc-{secrets.token_hex(8)}" '
            f'data-content="{base64.b64encode(content).decode()}" onload="{escape(_ON_LOAD)}">'
        )
        if self._clearing:
            self._clearing.cancel()
        try:
            loop = asyncio.get_running_loop()
        except RuntimeError:
            return
        self._clearing = loop.call_later(_SECONDS_KEPT, setattr, self.widget, "value", "")
