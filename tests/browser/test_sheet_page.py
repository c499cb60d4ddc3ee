"""Every calc's saved sheet in Chromium, at the width of A4."""

import pytest

from seacalc import catalogue

PAST_ITS_COLUMN = """() => [...document.querySelectorAll('.sc-maths math, .seacalc-sheet table')]
    .filter(each => each.getBoundingClientRect().right
        > each.closest('.sc-maths, .seacalc-sheet').getBoundingClientRect().right + 1)
    .map(each => each.textContent.slice(0, 80))"""


@pytest.mark.parametrize("name", catalogue.NAMES)
def test_the_page_is_whole_with_no_network_and_nothing_runs_off_it(page, tmp_path, name):
    calc = catalogue.find(name)
    calc(**calc.example).save(tmp_path / "sheet.html")
    page.goto((tmp_path / "sheet.html").as_uri())
    assert page.evaluate("document.fonts.ready.then(fonts => [...fonts].map(f => f.status))") == ["loaded"]
    assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")
    assert page.evaluate(PAST_ITS_COLUMN) == []
    assert not set(page.inner_text("body")) & set("\\${}")
