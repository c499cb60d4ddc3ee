"""Only a number that a source prints is verification. A `pin` holds a value of seacalc's own in place."""

import pytest

from tests.published.printed_numbers import FILES, entries, ours

every_source = pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)


def faults(found, key):
    return [
        f"{each['place']}, {each['quantity']}: {ours(each):.6g}, not {each[key]}"
        for each in found
        if not abs(ours(each) - each[key]) <= each["abs"]
    ]


@every_source
def test_each_number_counted_as_reproduced_is_run_and_agrees_with_the_print(path):
    reproduced = [each for each in entries(path) if each["status"] == "reproduced"]
    assert reproduced and all(each["calc"] and "pin" not in each for each in reproduced)
    assert not faults(reproduced, "printed")


@every_source
def test_each_other_number_has_its_reason_and_keeps_its_pinned_value(path):
    others = [each for each in entries(path) if each["status"] != "reproduced"]
    assert all(each["status"] in ("slip", "not reproducible", "not run") and each["note"] for each in others)
    assert not faults([each for each in others if each.get("calc")], "pin")
