import csv

import pytest
from hypothesis import given
from hypothesis import strategies as st

import sealpick
from sealpick.store import seeds
from support import ask, do, found, gland, said


def seed(name):
    with seeds.files()[name].open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


RATINGS = {(row["fluid_class"], row["family"]): row for row in seed("ratings")}
COMPOUNDS = {row["code"]: row for row in seed("compounds")}


def select(fluid, temp, more=""):
    return ask(f"select --rod 2.5 --temp {temp} {more} --fluid", fluid)


def reasons(answer):
    return {each["compound"]: each["reason"] for each in answer["turned_down"]}


@pytest.mark.parametrize(
    ("fluid", "temp", "psi", "compound", "o_spring", "backup"),
    [
        ("mineral oil", 180, 3000, "P4615A90", "nitrile", False),
        ("mineral oil", 210, 3000, "P4622A90", "nitrile", False),
        ("mineral oil", 350, 3000, "V4208A90", "fluorocarbon", True),
        ("Skydrol 500B", 160, 1000, "E4207A90", "epr", False),
        ("Fyrquel 220", 160, 3000, "Z4651D53", "epr", False),
        ("Pydraul 312-C", 160, 1000, "V4208A90", "fluorocarbon", False),
        ("water", 120, 1000, "P4615A90", "nitrile", False),
        ("water", 160, 1000, "Z4651D53", "nitrile", False),
        ("mineral oil", 255, 3000, "Z4651D53", "fluorocarbon", False),  # a nitrile O-spring stops at 250
    ],
)
def test_worked_examples(fluid, temp, psi, compound, o_spring, backup):
    (seal,) = select(fluid, temp, f"--pressure {psi}")["seals"]
    assert (seal["material"]["compound"], seal["material"]["o_spring"], seal["backup"]) == (
        compound,
        o_spring,
        backup,
    )
    assert gland(seal)[2][0] == (0.688 if backup else 0.413)


def test_every_compound_is_chosen_a_runner_up_or_turned_down():
    answer = select("Pydraul 312-C", 160)
    assert "unsuitable" in reasons(answer)["E4207A90"]
    assert 1 + len(answer["runners_up"]) + len(reasons(answer)) == len(COMPOUNDS) == 23


def test_several_fluids_must_all_be_stood():
    assert select("AW46", 150, "--fluid water")["seals"][0]["material"]["compound"] == "Z4651D53"
    assert select("AW46", 150, "--fluid steam")["status"] == "no_fit"


def test_dynothane_takes_the_lower_of_its_two_printed_limits():
    assert "200 °F" in reasons(select("AW46", 205))["P4693A90"]


def test_epr_does_not_take_the_geothermal_limit():
    assert select("Skydrol", 320)["status"] == "no_fit"


def test_a_misprinted_compound_is_still_found():
    assert ask("materials V42266A95")["materials"][0]["compound"] == "V4266A95"


def test_an_undescribed_compound_is_chosen_only_by_its_number():
    assert "N4263A90" in reasons(select("AW46", 150, "--material nitrile"))
    assert found(select("AW46", 150, "--material N4263A90"))["undescribed"] == "caution"
    assert select("AW46", 150, "--material W4650NHH")["status"] == "no_fit"


def test_parkerthane_is_only_conditional_outside_petroleum_oil():
    assert select("water", 100, "--material P4611A90")["seals"][0]["material"]["rating"] == "conditional"


def test_the_best_without_a_back_up_is_shown_and_can_be_taken():
    answer = select("Skydrol", 160, "--pressure 3000")
    assert (answer["seals"][0]["material"]["compound"], found(answer)["needs_backup"]) == (
        "E4207A90",
        "caution",
    )
    assert "Z4651D53" in said(answer)
    assert "(estimated)" in said(answer)
    (seal,) = select("Skydrol", 160, "--pressure 3000 --no-backup")["seals"]
    assert (seal["material"]["compound"], seal["backup"]) == ("Z4651D53", False)


@pytest.mark.parametrize(
    ("fluid", "temp", "more", "code", "severity"),
    [
        ("AW46", 150, "", "cold_not_checked", "note"),
        ("AW46", 150, "", "pressure_not_checked", "note"),
        ("AW46", 161, "--pressure 100", "hot_pressure", "note"),
        ("AW46", 150, "--pressure 10000", "needs_backup", "caution"),
        ("AW46", 150, "--pressure 10001", "pressure_too_high", "fail"),
        ("AW46", 150, "--speed 21", "speed", "caution"),
        ("AW46", 150, "--min-temp -50", "cold_o_spring", "caution"),
        ("AW46", 195, "--material molythane", "near_limit", "caution"),
        ("AW46", 500, "", "no_material", "fail"),
        ("ether", 70, "", "no_material", "fail"),
        ("HEES", 150, "", "conditional", "caution"),
        ("HFC", 170, "", "fluid_too_hot", "caution"),
        ("air", 70, "", "squeeze_friction", "note"),
    ],
)
def test_findings(fluid, temp, more, code, severity):
    assert found(select(fluid, temp, more))[code] == severity


def test_epr_is_never_assembled_with_petroleum_grease():
    assert "silicone" in select("Fyrquel 220", 150)["seals"][0]["material"]["lubricant"]


def test_every_seed_row_names_a_listed_source_and_every_rating_its_basis():
    keys = {row["key"] for row in seed("sources")}
    for path in seeds.files().values():
        for row in seed(path.stem) if path.stem != "sources" else ():
            assert set(row["source"].split()) <= keys
            assert row["source"] or row["rating"] == "unknown"
    assert len(RATINGS) == len(seed("fluid_classes")) * len(seed("families"))
    assert {row["basis"] for row in RATINGS.values() if row["rating"] != "unknown"} == {
        "maker",
        "chart",
        "inferred",
    }


@given(
    st.lists(st.sampled_from(sorted({key for key, _ in RATINGS})), min_size=1, max_size=3),
    st.integers(-70, 460),
    st.integers(0, 200),
    st.integers(1, 10_000),
)
def test_no_unsuitable_or_unknown_material_is_ever_offered(classes, temp, colder, psi):
    answer = sealpick.select(rod=2, fluid=classes, temp=temp, min_temp=temp - colder, pressure=psi)
    for material in (*(seal.material for seal in answer.seals), *answer.runners_up):
        compound = COMPOUNDS[material.compound]
        assert temp - colder >= int(compound["min_temp_f"])
        for key in classes:
            shell, spring = RATINGS[key, compound["family"]], RATINGS[key, material.o_spring]
            assert {shell["rating"], spring["rating"]} <= {"recommended", "conditional"}
            assert temp <= int(shell["max_temp_f"] or compound["max_temp_f"])
    for seal in answer.seals:
        assert seal.backup == (psi > int(COMPOUNDS[seal.material.compound]["max_psi"]))


def test_the_text_and_the_json_give_the_same_cold_limit():
    line = "select --rod 2 --fluid AW46 --temp 150"
    material = ask(line)["seals"][0]["material"]
    assert (material["min_temp"], material["shell_min_temp"]) == (
        -40,
        -65,
    )  # the O-spring, the shell
    assert "-40 to 200 °F" in do(line)
