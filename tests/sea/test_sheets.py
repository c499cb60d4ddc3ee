"""The length of the sheets of storm waves, and what the sheets claim for their sources."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

import seacalc


@pytest.mark.skipif(not shutil.which("pdfinfo"), reason="this needs pdfinfo on PATH")
@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("goda_pressure", {"h_toe": 4, "B_berm": 14, "m": 8}),
        ("wave_overtopping", {"wall": "slope", "cot_alpha": 1, "H_m0": 3.5, "T_m10": 12}),
        ("energy_grade_line", {"ground": [[x, x / 30] for x in range(450)], "z_floor": 4, "x": 100}),
    ],
)
def test_even_a_long_case_takes_at_most_four_pages(name, changes, tmp_path):
    calc = getattr(seacalc, name)
    calc(**calc.example | changes).save(tmp_path / "sheet.pdf")
    facts = subprocess.run(["pdfinfo", tmp_path / "sheet.pdf"], capture_output=True, text=True, check=True)
    assert int(re.search(r"Pages: +(\d+)", facts.stdout)[1]) <= 4


@pytest.mark.parametrize(
    ("name", "confirmed", "marked"),
    [
        ("linear_wave", ["H_break"], []),
        ("tsunami_runup", ["H_break", "H_law"], ["N"]),
        ("fema55_loads", ["D_pile", "F_b_pile", "C_d"], ["Delta_t", "u_a"]),
        ("fema_p646_loads", ["F_d"], ["u_max", "F_i", "F_dm"]),
        ("bore_on_wall", [], ["K_F", "R_u"]),
        ("waterfront_wall", ["P_t", "M_t"], ["p_1"]),
        ("energy_grade_line", ["u"], ["u_max"]),
    ],
)
def test_only_what_was_confirmed_goes_without_the_mark(name, confirmed, marked):
    calc = getattr(seacalc, name)
    lines = [line for line in calc(**calc.example).scope.log.lines if hasattr(line, "name") and line.source]
    checked = {line.name: line.source.checked for line in lines}
    assert all(checked[each] for each in confirmed) and not any(checked[each] for each in marked)


@pytest.mark.parametrize(("page", "count"), [("storm-waves.md", 7), ("waves.md", 2)])
def test_the_manuals_examples_give_what_their_comments_say(page, count):
    text, names, compared = (Path(__file__).parents[2] / "docs" / page).read_text("utf-8"), {}, 0
    for line in "".join(re.findall(r"```python\n(.*?)```", text, re.DOTALL)).splitlines():
        if said := re.search(r"  # ([\d.]+) \S+$", line):
            assert f"{eval(line, names).m:.4g}" == said[1], line
            compared += 1
        else:
            exec(line, names)
    assert compared == count
