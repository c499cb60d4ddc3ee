from pathlib import Path

import pytest

from tests.engine.projects.quay import QUAY


@pytest.fixture
def written(tmp_path, monkeypatch):
    """Writes the quay's file, with some of its text replaced."""
    monkeypatch.chdir(tmp_path)

    def write(*changes, name="quay.toml", more=""):
        text = QUAY
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new, 1)
        Path(name).write_text(text + more, encoding="utf-8")
        return name

    return write
