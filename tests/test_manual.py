import re
import subprocess
import sys

import seacalc
from docs.tools.pages import DOCS, generated_pages


def test_the_generated_pages_are_current():
    pages = generated_pages()
    stale = [
        path.name for path, text in pages.items() if not path.exists() or path.read_text("utf-8") != text
    ]
    assert not stale, "run: make docs"
    assert set((DOCS / "reference").glob("*.md")) <= set(pages)


def test_the_site_builds_with_no_broken_link_and_loads_nothing_from_outside(tmp_path):
    command = [sys.executable, "-m", "mkdocs", "build", "--strict", "--site-dir", tmp_path]
    done = subprocess.run(command, cwd=DOCS.parent, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    for page in tmp_path.rglob("*.html"):
        assert not re.search(
            r'<(?:script|link|img)[^>]+(?:src|href)="(?:https?:)?//', page.read_text("utf-8")
        )
    assert "<mfrac>" in (tmp_path / "reference" / "earth_pressure.html").read_text("utf-8")


def test_the_readmes_links_lead_somewhere_and_its_example_runs(tmp_path, monkeypatch):
    readme = (DOCS.parent / "README.md").read_text("utf-8")
    assert all((DOCS.parent / link).exists() for link in re.findall(r"\]\(([^)#]+)", readme))
    monkeypatch.chdir(tmp_path)
    names = {}
    exec(re.search(r"```python\n(.*?)```", readme, re.DOTALL)[1], names)
    assert f"# {names['result']['b'].m:.4g} m" in readme


def test_the_examples_of_ones_own_calcs_give_what_their_comments_say():
    names = {}
    for code in re.findall(r"```python\n(.*?)```", (DOCS / "own-calcs.md").read_text("utf-8"), re.DOTALL):
        *lines, last = code.splitlines()
        exec("\n".join(lines), names)
        found, said = eval(last, names), last.partition("# ")[2]
        assert found == said if isinstance(found, str) else f"{found.m:.4g}" == said.split()[0]


def test_the_examples_of_a_project_run(tmp_path, monkeypatch):
    page = (DOCS / "projects.md").read_text("utf-8")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "quay.toml").write_text("\n".join(re.findall(r"```toml\n(.*?)```", page, re.DOTALL)))
    project = seacalc.load("quay.toml")
    assert project.passed and "Study 2: Reliability of A, High water" in project.to_latex()
    (tmp_path / "python").mkdir()
    monkeypatch.chdir(tmp_path / "python")
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], names := {})
    assert names["sized"].passed
