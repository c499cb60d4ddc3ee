"""Voila, with a home page, a notice while a page loads, and no request to any other host."""

import asyncio
import re
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from jupyter_server.base.handlers import JupyterHandler
from tornado import web
from voila.app import Voila
from voila.tornado.handler import TornadoVoilaHandler

from seacalc import catalogue
from seacalc.cli import home

_FROM_OUTSIDE = re.compile(r'<link [^>]*href="https?://[^>]*>')
_SPINNER = '<div id="loading"'  # Voila takes its own away before the widgets are there.
_LOADING = """<div id="sc-loading" role="status" style="position:fixed;inset:0;z-index:200;
padding-top:35vh;background:#fff;color:#111;font:18px system-ui,sans-serif;text-align:center">
Loading the dashboard…<p></p></div>
<script>{
const start = Date.now(), timer = setInterval(() => {
  const notice = document.getElementById('sc-loading'), seconds = Math.round((Date.now() - start) / 1000);
  if (document.querySelector('.sc-headline, .jp-RenderedText[data-mime-type$=stderr]')?.checkVisibility()) {
    notice.remove();
    clearInterval(timer);
  } else if (seconds > 2) {
    notice.lastChild.textContent = `${seconds} s. ` + (seconds < 40 ? 'Python is starting.'
      : 'This is slow. If the machine is not busy, look at the terminal that started it.');
  }
}, 100);
}</script>"""
_DRAWING = ThreadPoolExecutor(1)


class _Page(TornadoVoilaHandler):  # type: ignore[misc]
    async def prepare(self) -> None:
        await super().prepare()
        # Reading it sets the cookie, without which the page's request to end its kernel is refused.
        _ = self.xsrf_token

    def write(self, chunk: Any) -> None:
        if isinstance(chunk, str):
            chunk = _FROM_OUTSIDE.sub("", chunk).replace(_SPINNER, _LOADING + _SPINNER)
        super().write(chunk)


class _Made(JupyterHandler):
    """Something that takes a while to make the first time, and so is made off the server's own thread."""

    def initialize(self, make: Callable[..., str | bytes], kind: str) -> None:
        self._make, self._kind = make, kind

    @web.authenticated
    async def get(self, *names: str) -> None:
        self.set_header("Content-Type", self._kind)
        self.finish(await asyncio.get_running_loop().run_in_executor(_DRAWING, self._make, *names))


class Server(Voila):  # type: ignore[misc]
    """It serves a folder of notebooks, and opens on the one called `first` or else on the home page."""

    first = ""

    def init_handlers(self) -> list[Any]:
        start = f"/voila/render/{self.first}.ipynb" if self.first else "/home"
        own = [
            ("/", web.RedirectHandler, {"url": start, "permanent": False}),
            ("/home", _Made, {"make": home.home_page, "kind": "text/html; charset=utf-8"}),
            (
                rf"/pictures/({'|'.join(catalogue.NAMES)})\.png",
                _Made,
                {"make": home.picture_of, "kind": "image/png"},
            ),
            (r"/voila/tree.*", web.RedirectHandler, {"url": "/home", "permanent": False}),
        ]
        theirs = super().init_handlers()
        return own + [
            (path, _Page if kind is TornadoVoilaHandler else kind, *rest) for path, kind, *rest in theirs
        ]
