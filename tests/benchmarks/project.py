"""A project of 20 sections in 10 situations, against one section's sheet and against ten times itself."""

import tempfile
import time
from pathlib import Path

import seacalc
from tests.benchmarks.memory import kernel
from tests.benchmarks.timing import side_by_side


def project_of(calc, sections):
    """No two sections are alike."""
    own = calc.example | dict(h_sea=None, h_land=None)
    parts = {f"S{n}": (calc, own | dict(delta=10 + n / 50)) for n in range(sections)}
    tides = {f"tide {n}": dict(h_sea=1 + n / 4, h_land=1.2 + n / 4) for n in range(10)}
    return seacalc.Project(parts, situations=tides)


def _measure(calc, folder):
    def checked(sections=20):
        return project_of(calc, sections).passed

    def sheet():
        calc(**calc.example).save(folder / "sheet.pdf")

    def latex():
        calc(**calc.example).to_latex()

    single = calc(**calc.example | dict(delta=10.38, h_sea=3.25, h_land=3.45))
    assert project_of(calc, 20)["S19", "tide 9"].inputs_hash == single.inputs_hash
    whole, pdf = side_by_side(checked, sheet, turns=3)
    text = side_by_side(latex, lambda: None, turns=5)[0]
    start = time.perf_counter()
    checked(200)
    larger = time.perf_counter() - start
    with kernel() as measured:
        peak = measured(
            f"import seacalc, tests.benchmarks.project as p\np.project_of(seacalc.{calc.name}, 20)"
        )[0]
    print(
        f"{calc.name}: 200 cases in {whole:.1f} s and {peak:.0f} MB: {whole / pdf:.1f} times one PDF sheet "
        f"(limit 10), {whole / text:.0f} times one as LaTeX; 2,000 take {larger / whole:.1f} times as long"
    )


def run():
    with tempfile.TemporaryDirectory() as folder:
        for calc in (seacalc.waterfront_wall, seacalc.retaining_wall):
            _measure(calc, Path(folder))
