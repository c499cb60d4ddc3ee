"""Every generated page of the manual, by its path."""

from pathlib import Path

from docs.tools.reference import GENERATED, reference_page
from docs.tools.verification import verification_pages
from seacalc import catalogue

DOCS = Path(__file__).parents[1]


def generated_pages() -> dict[Path, str]:
    every = [catalogue.find(name) for name in catalogue.NAMES]
    index = [GENERATED, "# Reference", "", "| Calc | What it does |", "|---|---|"]
    index += [f"| [`{each.name}`]({each.name}.md) | {each.title} |" for each in every]
    pages = {DOCS / "reference" / f"{each.name}.md": reference_page(each) for each in every}
    pages[DOCS / "reference" / "index.md"] = "\n".join(index) + "\n"
    return pages | {DOCS / path: text for path, text in verification_pages().items()}
