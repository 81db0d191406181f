from pathlib import Path

import pytest

from support import OIL, ask, do, refused

pytestmark = pytest.mark.usefixtures("shop")

HONED = f"select --bore 4.030 {OIL} --pressure 3000"


def names(line):
    return [job["name"] for job in ask(line)["jobs"]]


def test_a_job_keeps_its_numbers_and_recheck_says_what_would_differ():
    saved = ask(HONED, "--save", "Grúa 7", "--note", "honed; 100% 'done'")
    assert ask("jobs recheck 'grúa 7'")["changed"] is False
    do("data pressure P4615A90 2000 --source test")
    shown = ask("jobs show 'GRÚA 7'")
    assert shown.pop("job")["note"] == "honed; 100% 'done'"
    assert shown == saved
    change = {"what": "piston material compound", "saved": "P4615A90", "today": "P4622A90"}
    assert change in ask("jobs recheck 'Grúa 7'")["differences"]
    do("jobs report 'Grúa 7' -o out.html")
    assert "P4615A90 Molythane" in Path("out.html").read_text("utf-8")


def test_saving_over_a_name_needs_replace():
    do(HONED, "--save", "boom")
    assert "--replace" in refused(f"select --rod 2 {OIL} --save Boom -o out.csv")
    assert not Path("out.csv").exists()
    assert ask("jobs show boom")["seals"][0]["position"] == "piston"
    do("identify --rod 2.5 --groove-diameter 3 --groove-length .42 --save boom --replace")
    assert ask("jobs show boom")["job"]["command"] == "identify"
    assert ask("jobs recheck boom")["changed"] is False


def test_a_report_that_fails_saves_no_job():
    refused(HONED, "--save", "boom", "-o", "nowhere/out.pdf")
    assert names("jobs list") == []


def test_search_and_delete():
    do(HONED, "--save", "Excavator boom")
    do(f"select --rod 50mm {OIL} --save press --note 'for Müller'")
    assert names("jobs search excavtor") == names("jobs search 4") == ["Excavator boom"]
    assert names("jobs search müller") == names("jobs search --diameter 50mm") == ["press"]
    assert names("jobs search %") == []
    assert "Did you mean 'Excavator boom'" in refused("jobs delete boom")
    do("jobs delete press")
    assert names("jobs list") == ["Excavator boom"]


def test_recheck_of_a_job_whose_fluid_was_removed():
    do("data add-fluid Zorbo --class mineral-oil --source sheet")
    do("select --rod 2 --fluid Zorbo --temp 100 --save old")
    do("data remove fluid zorbo")
    assert "not known" in ask("jobs recheck old")["error"]


def test_a_list_of_jobs_marks_millimetres():
    do("select --rod 63.5 --units mm --fluid AW46 --temp 60 --save press")
    assert "rod 63.5 mm" in do("jobs list")
