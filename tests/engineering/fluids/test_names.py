"""A wrong class is the worst fault that the product can have."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import sealpick
from sealpick.store.database import open_database
from sealpick.store.tables.fluids import FluidName
from support import ask, do, refused

BEYOND_DOUBT = {
    "mineral-oil": (
        "AW46|aw-46|ISO VG 68 hydraulic oil|mobil dte 25|DTE25|5606|MIL-H-5606H|Hy-Gard|hygard|"
        "HLP 46|Shell Tellus S2 MX 46|tellus|ＡＷ４６|mineral-oil|hydrolic oil"
    ),
    "phosphate-ester-aircraft": (
        "Skydrol|skydrl|Skydrol 500B|skydrol ld4|Hjjet IVA|HyJet IV-A Plus|Skydrol® 500B-4"
    ),
    "phosphate-ester-industrial": "Fyrquel 220|Houghto-Safe 1120|Pydraul 50-E|HFD-R|Mobil Pyrotec HFD 46",
    "phosphate-ester-blend": "Pydraul 312-C|Pydraul MC",
    "water-glycol": ("Houghto-Safe 620|houghtosafe 500|HFC|water glycol|Fyre-Safe 225|Mobil Pyrotec HFC 46"),
    "water-in-oil": "Houghto-Safe 5000|Fyre-Safe 500|HFB|invert emulsion",
    "high-water": "HFA|oil-in-water emulsion",
    "synthetic-ester": "Panolin HLP Synth|Mobil Pyrotec HFD-U 46|HEES",
    "synthetic-hydrocarbon": "83282|AeroShell Fluid 31|Royco 782",
    "silicone-oil": "DOT 5",
    "brake-fluid": "DOT 5.1|dot3",
    "weak-hydroxide": "Hydroxydes, weak",
    "water": "water",
}
DOUBTFUL = (
    "Houghto-Safe|Houghto-Safe 621|Houghto-Safe 50|Fyre-Safe|Pydraul|Pydraul 313|DOT|DOT 6|"
    "DOT 51|phosphate ester|Phosphate Ester Hydraulic Fluid|Bio Hy-Gard II|bio hydraulic oil|"
    "hydrogen peroxide|wet chlorine|chlorine|salt water|Mobil|Mobil Pyrotec|hydrolub "
    "46|argan|Renolin|Radcolube|WD40|"
    "AeroShell Fluid|Royco|5607|HFD|glycol|synthetic AW46|AW 47|oil and water|ester|"
    "HLP Synth bio|sulfuric acid|methanal|46|???|skydrol and mineral oil"
)


def class_of(name):
    try:
        return sealpick.select(rod=2, fluid=name, temp=100).service.fluids[0].fluid_class
    except sealpick.FluidError:
        return None


@pytest.mark.parametrize(
    ("name", "key"), [(name, key) for key, names in BEYOND_DOUBT.items() for name in names.split("|")]
)
def test_names_beyond_doubt(name, key):
    assert class_of(name) == key


@pytest.mark.parametrize("name", DOUBTFUL.split("|"))
def test_doubt_is_never_resolved(name):
    assert class_of(name) is None


def test_every_listed_name_means_its_own_class():
    rows = open_database().catalog().rows(FluidName)
    assert sum(row.always_ask for row in rows) == 3
    assert [
        row.name for row in rows if class_of(row.name) != (None if row.always_ask else row.fluid_class)
    ] == []


def test_a_word_left_over_is_always_doubt():
    rows = open_database().catalog().rows(FluidName)
    assert [row.name for row in rows if class_of(f"{row.name} peroxide")] == []


@given(st.data())
def test_a_slipped_letter_never_changes_the_class(data):
    rows = open_database().catalog().rows(FluidName)
    row = data.draw(st.sampled_from([row for row in rows if len(row.name) > 7 and not row.always_ask]))
    place = data.draw(st.sampled_from([place for place, c in enumerate(row.name) if c.islower()] or [0]))
    typo = row.name[:place] + data.draw(st.sampled_from(["", *"aeinrst"])) + row.name[place + 1 :]
    assert class_of(typo) in (None, row.fluid_class)


def test_an_ambiguous_name_shows_each_class_and_every_choice_works():
    message = refused("select --rod 2 --temp 100 --fluid Houghto-Safe")
    assert all(key in message for key in ("water-glycol", "water-in-oil", "phosphate-ester-industrial"))
    for name in ("Houghto-Safe", "phosphate ester"):
        with pytest.raises(sealpick.FluidError) as error:
            sealpick.select(rod=2, fluid=name, temp=100)
        assert len({key for _, key in error.value.choices}) == 3
        assert all(class_of(choice) == key for choice, key in error.value.choices)


def test_search_is_generous_and_best_first():
    matches = ask("fluids hy-gard")["matches"]
    assert matches[0]["name"] == "John Deere Hy-Gard"
    assert ("John Deere Bio Hy-Gard II", None) in [(each["name"], each["class"]) for each in matches]
    assert [each["score"] for each in matches] == sorted((each["score"] for each in matches), reverse=True)
    assert "recommended  EPR" in do("fluids skydrl")
    assert ask("fluids zzzzzz")["matches"] == []


def test_search_by_class():
    assert {each["class"] for each in ask("fluids houghto --class water-glycol")["matches"]} == {
        "water-glycol"
    }
    assert "Did you mean water-glycol" in refused("fluids --class water-glicol")


def test_the_matrix_marks_inferred_and_unknown_cells():
    rows = {line.split()[0]: line.split()[1:] for line in do("fluids --matrix").splitlines() if line}
    assert rows["phosphate-ester-aircraft"] == ["NO", "test*", "test*", "NO", "NO*", "NO", "yes"]
    assert rows["brake-fluid"][1] == "?"
