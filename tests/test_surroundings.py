"""Other libraries, threads, other machines, and input past the limits."""

import os
import subprocess
import sys
import textwrap

import matplotlib
import pytest

import seacalc
from seacalc import InputError, earth_pressure


def fresh_python(code, folder, **environment):
    command, env = [sys.executable, "-c", textwrap.dedent(code)], os.environ | environment
    done = subprocess.run(command, capture_output=True, cwd=folder, env=env, timeout=120, check=False)
    assert done.returncode == 0, done.stderr.decode(errors="replace")
    return done.stdout


def test_the_first_calcs_may_run_in_threads_and_then_under_another_registry(tmp_path):
    code = """
        from concurrent.futures import ThreadPoolExecutor
        import pint, seacalc
        def run(name):
            calc = getattr(seacalc, name)
            return calc(**calc.example).to_html()
        names = ["earth_pressure", "waterfront_wall", "bore_on_wall", "bearing_capacity"]
        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(run, names)) == [run(name) for name in names]
        pint.set_application_registry(own := pint.UnitRegistry())
        result = seacalc.earth_pressure(H="20 ft", gamma="115 pcf", phi="30 deg")
        print(round((result["P_a"] + own("0 kN/m")).m_as("plf")))
    """
    assert int(fresh_python(code, tmp_path)) == round(115 * 20**2 / 6)


def test_another_pandoc_on_the_path_does_not_displace_the_bundled_one(tmp_path):
    (other := tmp_path / "pandoc").write_text('#!/bin/sh\n[ "$1" = --version ] && echo "pandoc 99.0"\n')
    other.chmod(0o755)
    code = "from seacalc import earth_pressure as c; c(**c.example).save('a.docx')"
    fresh_python(code, tmp_path, PATH=f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    assert (tmp_path / "a.docx").is_file()


def test_a_notebooks_plot_style_neither_reaches_the_sheet_nor_is_changed():
    plain = earth_pressure(**earth_pressure.example).to_html()
    style = {
        "mathtext.fontset": "cm",
        "svg.fonttype": "none",
        "path.sketch": (1, 100, 2),
        "hatch.linewidth": 4,
    }
    with matplotlib.rc_context(style):
        is_same = earth_pressure(**earth_pressure.example).to_html() == plain
        assert is_same and matplotlib.rcParams["svg.fonttype"] == "none"


def test_a_redirected_batch_keeps_its_names_under_a_code_page(tmp_path):
    (tmp_path / "a.csv").write_text("name,H\nŁódź,6\n", encoding="utf-8")
    earth_pressure(**earth_pressure.example).save(tmp_path / "a.toml")
    code = "from seacalc.cli import main; main(['batch', 'a.toml', 'a.csv'])"
    assert "Łódź".encode() in fresh_python(code, tmp_path, PYTHONIOENCODING="cp1252")


def test_a_warning_comes_once_along_a_chain():
    results = [earth_pressure(H=50, gamma=18, phi=32)] * 2
    for _ in range(20):
        results.append(earth_pressure(H=results[-1].link("H"), gamma=results[-2].link("gamma"), phi=32))
    assert len(results[0].warnings) == 1 and len(results[-1].warnings) == 2


def test_large_input_is_refused_and_small_input_read_in_little_memory(tmp_path):
    (tmp_path / "deep.toml").write_text('calc = "waterfront_wall"\n' + ".".join("a" * 30_000) + " = 1\n")
    (tmp_path / "a.txt").write_text("acc (g)\n" + "0.1\n-0.3\n" * 50)
    code = """
        import tracemalloc, seacalc
        wall, block = seacalc.waterfront_wall, seacalc.sliding_block
        block(**block.example)
        tracemalloc.start()
        block(record="a.txt", dt=0.01, k_y=0.05)
        long = wall.example | {"b": range(10**9)}
        for work in (lambda: seacalc.load("deep.toml"), lambda: wall.evaluate(**long)):
            try:
                work()
            except seacalc.InputError as error:
                print(error)
        print(tracemalloc.get_traced_memory()[1])
    """
    deep, long, peak = fresh_python(code, tmp_path).decode().splitlines()
    assert "too many dots" in deep and "the limit" in long and int(peak) < 50e6


def test_of_many_unknown_keys_only_the_first_are_listed(tmp_path):
    keys = "".join(f"x{n}=1\n" for n in range(5000))
    (tmp_path / "a.toml").write_text(f'calc = "waterfront_wall"\n[inputs]\n{keys}')
    with pytest.raises(InputError) as refusal:
        seacalc.load(tmp_path / "a.toml")
    assert len(refusal.value.problems) == 10


def test_json_may_open_with_a_comment(tmp_path):
    (tmp_path / "a.json").write_text('// exported\n/* by\nhand */ {"calc": "site_class",\n"inputs": }')
    with pytest.raises(InputError, match="line 4: this is not valid JSON"):
        seacalc.load(tmp_path / "a.json")
