"""A listed product is known however it is typed, and is never taken for another class."""

import random
import re
from string import ascii_lowercase

from sealpick.engineering.fluids.index import index_of
from sealpick.engineering.fluids.matching import match
from sealpick.store.database import open_database
from support import ask, refused, seed_rows


def spellings(row, rng):
    name = row["name"]
    yield name.upper()
    yield f"{name} {rng.choice(['20L', '5 gal', '55 gallon drum', '208 l', '1 qt'])}"
    yield re.sub(r"[ -]", "", name).lower()
    if row["maker"]:
        yield name.removeprefix(row["maker"]).strip() or name
    if row["fluid_class"] == "mineral-oil" and not re.search(r"\d", name):
        yield f"{name} {rng.choice(['32', '46', 'ISO 68', 'VG 46'])}"
    if words := list(re.finditer(r"[A-Za-z]{6,}", name)):
        word = rng.choice(words)
        at = rng.randrange(word.start() + 1, word.end() - 1)
        slip = rng.choice(["", name[at] * 2, rng.choice(ascii_lowercase)])
        yield name[:at] + slip + name[at + 1 :]


def test_nine_spellings_in_ten_are_known_and_none_is_another_class():
    catalog, rng = open_database().catalog(), random.Random(1)
    results = [
        (typed, row["fluid_class"], match(catalog, typed).fluid)
        for row in seed_rows("fluid_names")
        if row["fluid_class"] and row["always_ask"] != "yes"
        for typed in spellings(row, rng)
    ]
    assert [(typed, got.name) for typed, key, got in results if got and got.fluid_class != key] == []
    known = sum(bool(got) for _, _, got in results)
    print(f"{known} of {len(results)} spellings are known")
    assert known >= 0.9 * len(results)


def test_a_name_that_is_held_out_is_never_given_another_class(monkeypatch):
    catalog = open_database().catalog()
    index, wrong = index_of(catalog), []
    entries, by_key = index.entries, index.by_key
    monkeypatch.setattr(index, "__dict__", dict(vars(index)))
    for held in entries:
        index.entries = [each for each in entries if each is not held]
        index.by_key = {
            key: rest for key, some in by_key.items() if (rest := [e for e in some if e is not held])
        }
        vars(index).pop("vocabulary", None)
        got = match.__wrapped__(catalog, held.name).fluid
        wrong += [(held.name, got.name)] if got and got.fluid_class != held.fluid_class else []
    assert wrong == []


def test_everyday_names():
    for typed in ("engine oil", "10W30", "gear oil", "tellus 46 20L"):
        assert ask("select --rod 2 --temp 100 --fluid", typed)["fluids"][0]["class"] == "mineral-oil"
    assert ask("fluids 'Mobil EAL 224H'")["matches"][0]["class"] == "vegetable-oil"
    assert ask("fluids WD40")["matches"] == []


def test_a_refusal_names_the_classes_that_it_could_be():
    message = refused("select --rod 2 --temp 100 --fluid 'Houghto-Safe 273'")
    assert ("water-glycol" in message, "data sheet" in message) == (True, True)
