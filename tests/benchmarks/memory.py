"""Resident memory, each figure in a Jupyter kernel of its own, with any process that the kernel starts."""

import threading
from contextlib import contextmanager, suppress

import psutil
from jupyter_client.manager import start_new_kernel

WALL = "import gc, os, tempfile, seacalc\nwall = seacalc.waterfront_wall\n"
MONTE_CARLO = """
uncertain = dict(phi=(34, 0.1), k_h=seacalc.Uncertain(0.12, 0.4, "lognormal"), h_t=(2, 0.2), b=(6, 0.02))
run = wall.reliability(**wall.example | uncertain, samples=10_000_000, progress=False)
assert run.samples == 10_000_000 and 0 < run.probability < 1
"""
MOVES = """
from seacalc.engine.api.boards import board_of
board = board_of(wall, {})
def move(times):
    for turn in range(times):
        board.controls["b"].slider.value = 4 + turn % 97 / 10
        board.controls["k_h"].slider.value = 0.01 + turn % 29 / 100
        assert board.result["b"].m == round(4 + turn % 97 / 10, 1)
        board.settle()
"""
REOPENED = "for _ in range({}):\n    wall.dashboard().close()\ngc.collect()"
PDFS = """
def save(walls, times=1):
    pack = seacalc.Pack(*(wall(**wall.example | dict(b=6 + n / 100)) for n in range(walls)))
    with tempfile.TemporaryDirectory() as folder:
        for _ in range(times):
            pack.save(os.path.join(folder, "pack.pdf"))
"""


@contextmanager
def kernel():
    """Gives a function that runs code, and returns the peak while it ran and what is held after it, in MB.

    The system's own record of a peak is inherited from the parent, so this samples instead.
    """
    manager, client = start_new_kernel(startup_timeout=120)
    process = psutil.Process(manager.provisioner.pid)

    def held():
        with suppress(psutil.Error):
            return sum(each.memory_info().rss for each in (process, *process.children(recursive=True))) / 1e6
        return 0

    def measured(code):
        samples, done = [held()], threading.Event()

        def sample():
            while not done.wait(0.01):
                samples.append(held())

        threading.Thread(target=sample).start()
        try:
            reply = client.execute_interactive(code, output_hook=lambda _: None)
        finally:
            done.set()
        assert reply["content"]["status"] == "ok", reply["content"]
        return max(samples), held()

    try:
        yield measured
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def run():
    with kernel() as measured:
        idle, peak = measured("")[1], measured(WALL + MONTE_CARLO)[0]
    print(f"Ten million samples: {peak - idle:.0f} MB above the idle kernel, imports included (limit 300)")
    with kernel() as measured:
        early, late = measured(WALL + MOVES + "move(50)")[0], measured("move(450)")[0]
    print(f"A dashboard's kernel: {late:.0f} MB after 1,000 moves, and {early:.0f} MB after 100 (limit 400)")
    with kernel() as measured:
        before, after = measured(WALL + REOPENED.format(3))[1], measured(REOPENED.format(40))[1]
    print(f"40 dashboards opened and closed: {after:.0f} MB, from {before:.0f} MB")
    with kernel() as measured:
        first, (peak, last) = measured(WALL + PDFS + "save(1)")[1], measured("save(1, 25)")
    print(f"25 PDFs in a row: a peak of {peak:.0f} MB, and {last:.0f} MB after them, from {first:.0f} MB")
    with kernel() as measured:
        peak = measured(WALL + PDFS + "save(100)")[0]
    print(f"A PDF of 100 walls, the most allowed: a peak of {peak:.0f} MB (limit 1,000)")
