import pytest

from seacalc.cli import main


@pytest.fixture
def seacalc_says(capsys, tmp_path, monkeypatch):
    """Run the command line in an empty folder, for its status, its output and its errors."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: (main([*map(str, arguments)]), *capsys.readouterr())
