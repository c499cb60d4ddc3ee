"""Installed outside the checkout, the sheet and the dashboard work."""

import os
import site
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.driving import open_dashboard, served, shown

CHECKOUT = Path(__file__).parents[2]


def run(*command, cwd):
    done = subprocess.run([*map(str, command)], cwd=cwd, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_sheet_and_the_dashboard_work(page, tmp_path, monkeypatch, source):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    if source == "wheel":
        run(sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, cwd=CHECKOUT)
        (package,) = tmp_path.glob("*.whl")
    elif (CHECKOUT / ".git").exists():
        package = f"git+{CHECKOUT.as_uri()}"
    else:
        pytest.skip("this is not a git checkout")

    # A new environment, which borrows this one's dependencies but not its seacalc.
    home = tmp_path / "environment"
    venv.create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": home, "platbase": home})
    Path(paths["purelib"], "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    monkeypatch.setenv("JUPYTER_PATH", str(Path(sys.prefix, "share", "jupyter")))
    python, seacalc = (Path(paths["scripts"], name) for name in ("python", "seacalc"))
    options = ["--no-deps", "--no-build-isolation", "--no-index", "--ignore-installed"]
    run(python, "-m", "pip", "install", *options, package, cwd=tmp_path)

    where = "import seacalc.cli.serving as s; print(*s.shipped('notebooks').glob('*.ipynb'))"
    assert run(python, "-c", where, cwd=tmp_path).startswith(str(home))
    (tmp_path / "wall.toml").write_text(run(seacalc, "new", "waterfront_wall", cwd=tmp_path))
    assert "Every check passes" in run(seacalc, "run", "wall.toml", "-o", "wall.html", cwd=tmp_path)
    assert "<mfrac>" in (tmp_path / "wall.html").read_text(encoding="utf-8")
    with served("dashboard", "waterfront_wall", python=python, cwd=tmp_path) as address:
        open_dashboard(page, address)
        expect(shown(page, "FS_sliding_drawdown")).to_have_text("2.129")
        page.goto("about:blank")
