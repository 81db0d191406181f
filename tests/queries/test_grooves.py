import pytest

from support import OIL, ask, ends, found, gland, refused


def test_offset_moves_a_groove_and_its_shoulder():
    got = ask(
        "offset --bore 4.030 --standard 4 --groove-diameter 3.497:3.500 --shoulder-diameter 3.997:3.999"
    )
    assert (ends(got["groove_diameter"]), ends(got["shoulder_diameter"])) == ((3.527, 3.53), (4.027, 4.029))
    wiper = ask("offset --rod 1.98 --standard 2 --groove-diameter 2.497")
    assert (wiper["percent"], ends(wiper["groove_diameter"])) == (1, (2.477, 2.477))


def test_offset_checks():
    assert ask("offset --bore 4.2 --standard 4 --groove-diameter 3.5")["status"] == "ok"
    assert ask("offset --bore 4.201 --standard 4 --groove-diameter 3.5")["status"] == "no_fit"
    assert ask("offset --rod 1.959 --standard 2 --groove-diameter 2.5")["status"] == "no_fit"
    # The guide's warning has it backward: it is a larger seal in an undersized bore.
    assert (
        found(ask("offset --bore 3.996 --standard 4 --groove-diameter 3.5"))["negative_offset"] == "caution"
    )


@pytest.mark.parametrize("ring", ["--ring WR", "--thickness .120:.125"])
@pytest.mark.parametrize(
    ("size", "groove", "shoulder", "gap"),
    [
        ("--rod 2", (2.251, 2.253), (2.023, 2.025), (0.005, 0.021)),
        ("--bore 4", (3.747, 3.749), (3.975, 3.977), (0.005, 0.022)),
    ],
)
def test_worked_examples_with_the_misprinted_formulas_corrected(ring, size, groove, shoulder, gap):
    got = ask(f"wear-ring {size} {ring} --width .5")
    names = ("groove_diameter", "shoulder_diameter", "groove_length", "gap")
    assert [ends(got[name]) for name in names] == [groove, shoulder, (0.51, 0.52), gap]
    limits = "--groove-diameter {}:{} --shoulder-diameter {}:{}".format(*groove, *shoulder)
    assert ends(ask(f"gap {size} {limits} --thickness .120:.125")["gap"]) == gap


@pytest.mark.parametrize(("code", "groove"), [("W6", 2.121), ("WT", 2.161), ("wh", 2.251), ("WB", 2.375)])
def test_ring_codes(code, groove):
    assert ask(f"wear-ring --rod 2 --ring {code}")["groove_diameter"]["min"] == groove


@pytest.mark.parametrize(
    ("width", "length"), [(1.499, (1.509, 1.519)), (1.5, (1.52, 1.53)), (4, (4.03, 4.04))]
)
def test_width_bands(width, length):
    assert ends(ask(f"wear-ring --rod 2 --ring WR --width {width}")["groove_length"]) == length


@pytest.mark.parametrize(
    ("clearance", "code", "severity"),
    [
        (0, "metal_contact", "fail"),
        (0.004, "small_gap", "caution"),
        (0.005, "small_gap", "note"),
        (0.006, "small_gap", None),
    ],
)
def test_the_least_gap_is_judged(clearance, code, severity):
    assert found(ask(f"wear-ring --rod 2 --ring WR --clearance {clearance}")).get(code) == severity


def test_without_a_ring_the_whole_clearance_is_the_gap():
    assert ends(ask("gap --bore 4:4.003 --shoulder-diameter 3.997:3.999")["gap"]) == (0, 0.006)


def test_in_select_the_rings_shoulder_replaces_the_seals():
    answer = ask(f"select --bore 4 {OIL} --pressure 3000 --wear-ring WR")
    (seal,) = answer["seals"]
    assert (gland(seal)[:2], seal["gap"]["max"]) == (((3.497, 3.5), (3.975, 3.977)), 0.022)
    assert found(answer)["large_gap"] == "caution"
    assert ends(seal["alternatives"][-1]["groove_length"]) == (0.688, 0.703)


def test_a_large_gap_from_the_tables_own_tolerances_is_a_note():
    assert found(ask(f"select --rod 20in --section 3/4 {OIL} --pressure 1000"))["large_gap"] == "note"


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("wear-ring --rod 2 --ring WR --width 7", "7 in or wider"),
        ("wear-ring --rod 2 --ring XX", "W6, WT"),
        ("wear-ring --rod 2 --thickness .125:.120", "minimum above its maximum"),
        ("wear-ring --bore 5/16 --ring WB", "too thick"),
        ("gap --bore 4 --shoulder-diameter 4.1", "smaller than the bore"),
        ("gap --rod 2 --shoulder-diameter 2.02 --thickness .125", "both"),
        ("offset --bore 4.03 --standard 4 --groove-diameter 4.5", "smaller than the bore"),
    ],
)
def test_refusals(line, words):
    assert words in refused(line)
