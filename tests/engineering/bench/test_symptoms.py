import csv

import pytest

import sealpick
from support import DATA, ask, do


def keys(complaint):
    try:
        return [each.key for each in sealpick.troubleshoot(complaint).matches]
    except sealpick.SealpickError:
        return []


def test_seven_complaints_in_ten_get_a_useful_first_answer():
    """The complaints are model-written and model-labelled. Do not tune the matcher on them."""
    with (DATA / "complaints.csv").open(encoding="utf-8", newline="") as file:
        rows = [(keys(row["complaint"]), row["useful"].split()) for row in csv.DictReader(file)]
    useful = sum(bool(found) and found[0] in wanted for found, wanted in rows)
    print(f"{useful} of {len(rows)} first answers are useful")
    assert useful >= 0.7 * len(rows)
    assert max(len(found) for found, _ in rows) <= 3


@pytest.mark.parametrize(
    ("complaint", "first", "never"),
    [
        ("the loader sags overnight but nothing drips", "drift", "rod-leak"),
        ("oil looks like milk", "milky-oil", "wear"),
        ("rod bent, seized", "bent-rod", "pressure-trap"),
        ("seal torn while fitting", "seal-cut-on-assembly", "extrusion"),
    ],
)
def test_a_whole_complaint_is_matched(complaint, first, never):
    assert (keys(complaint)[0], never in keys(complaint)) == (first, False)


def test_thin_evidence_gives_choices_and_no_answer():
    answer = ask("troubleshoot overnight")
    assert (answer["matches"], len(answer["choices"]) > 3) == ([], True)


def test_safety_comes_first_and_a_drifting_load_points_to_the_valves():
    text = " ".join(do("troubleshoot the boom drifts down").split())
    assert text.startswith("SAFETY FIRST")
    assert ("load can fall" in text, "valve" in text) == (True, True)
