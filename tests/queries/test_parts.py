import pytest

from support import ask, gland, refused


@pytest.mark.parametrize(
    ("text", "size", "style"),
    [
        ("37505250", (5.25, 6, 0.375), "standard"),
        ("31203625", (3.625, 4.25, 0.3125), "standard"),
        ("#25002750-375", (2.75, 3.25, 0.375), "deep-or-b"),
        ("25002750-375B", (2.75, 3.25, 0.375), "b"),
        ("P4615A90 18701062-312b", (1.0625, 1.4375, 0.3125), "b"),
        ("100020000-1500B", (20, 22, 1.5), "b"),
        ('3.25" OD x 2.75" ID x 3/8"', (2.75, 3.25, 0.375), "deep-or-b"),
        ("2 x 2-1/2 STD", (2, 2.5, 0.25), "standard"),
        ("1.63 × 2 × 0.31 Type B", (1.625, 2, 0.3125), "b"),
        ("50.8 x 63.5 x 9.53 mm", (2, 2.5, 0.375), "deep-or-b"),
    ],
)
def test_decodes(text, size, style):
    part = ask("part", text)
    assert (part["inside_diameter"], part["outside_diameter"], part["height"], part["style"]) == (
        *size,
        style,
    )


def test_shows_both_glands():
    rod, piston = ask("part 25002500-375B")["seals"]
    assert (gland(rod)[0], gland(piston)[0]) == ((3.0, 3.003), (2.497, 2.5))


def test_a_metric_size_gets_no_inch_gland():
    assert {each["kind"] for each in ask("part 40 x 50 x 8 mm")["seals"]} == {"u-cup"}


@pytest.mark.parametrize("text", ["1U-2345", "AH212096", "99999999", "12345678", "991/00100"])
def test_a_machine_makers_number_is_refused_with_what_to_measure(text):
    assert "groove length" in refused("part", text)


def test_an_inside_that_is_named_as_the_larger_is_refused():
    assert "not smaller" in refused("part ID 3 x OD 2.5 x 1/4")
