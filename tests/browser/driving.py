"""Start seacalc's servers as a user would, and work a dashboard's controls."""

import os
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

TOKEN = "seacalc-test"
OFFLINE_LAB = """
c.LabApp.extension_manager = "readonly"
c.LabApp.news_url = None
c.LabApp.check_for_updates_class = "jupyterlab.NeverCheckForUpdate"
"""


@contextmanager
def served(*arguments, python=sys.executable, cwd=None):
    """Run `seacalc ARGUMENTS` on a free port, and give its address."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory() as home, Path(home, "log").open("w+") as log:
        private = dict.fromkeys(("JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR", "JUPYTER_DATA_DIR"), home)
        Path(home, "jupyter_lab_config.py").write_text(OFFLINE_LAB)
        command = [python, "-m", "seacalc", *map(str, arguments), "--port", str(port), "--no-browser"]
        environment = os.environ | private | {"JUPYTER_TOKEN": TOKEN}
        server = subprocess.Popen(
            command, env=environment, cwd=cwd, stdin=subprocess.DEVNULL, stdout=log, stderr=log
        )
        try:
            deadline = time.monotonic() + 90
            while not _is_listening(port):
                assert server.poll() is None and time.monotonic() < deadline, Path(log.name).read_text()
                time.sleep(0.2)
            yield f"http://127.0.0.1:{port}"
        finally:
            server.terminate()
            try:
                server.wait(20)
            except subprocess.TimeoutExpired:
                server.kill()


def _is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def open_dashboard(page, address):
    page.goto(address, wait_until="commit")
    page.locator(".sc-headline").wait_for()
    page.locator("#sc-loading").wait_for(state="detached")


def run_first_cell(page, address, notebook):
    """Open a notebook in JupyterLab. A key pressed while its kernel connects is lost, so try again."""
    page.goto(f"{address}/lab/tree/{notebook}?token={TOKEN}")
    page.get_by_text("| Idle").wait_for()
    cell = page.locator(".jp-CodeCell:visible").first
    for _ in range(30):
        cell.locator(".cm-content").click()
        page.keyboard.press("Control+Enter")
        page.wait_for_timeout(1500)
        if cell.locator(".jp-InputPrompt").inner_text().strip("[ ]:"):
            return
    raise AssertionError("JupyterLab never ran the cell")


def slide(page, name, steps):
    """Move a slider by its arrow keys."""
    handle = page.locator(f".sc-input-{name} .noUi-handle")
    handle.focus()
    for _ in range(abs(steps)):
        page.keyboard.press("ArrowRight" if steps > 0 else "ArrowLeft")


def kernels_of_dashboards():
    started_here = psutil.Process().children(recursive=True)
    with suppress(psutil.Error):
        kernels = [each for each in started_here if "ipykernel_launcher" in " ".join(each.cmdline())]
        return [each for each in kernels if "dashboard" in each.parent().cmdline()]
    return kernels_of_dashboards()


def box(page, name):
    return page.locator(f".sc-input-{name} input[type=text]")


def enter(page, name, text):
    box(page, name).fill(text)
    box(page, name).press("Enter")


def shown(page, name):
    """The value of a check, or of a main result, in the verdict panel."""
    return page.locator(f".sc-check-{name} b")
