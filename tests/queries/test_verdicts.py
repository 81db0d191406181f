"""A cylinder that cannot work is never OK, and the commands agree."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import sealpick
from support import OIL, ask, do, ends, refused, said, seal, text_of, write

RANK = {"ok": 0, "caution": 1, "no_fit": 2}
GROOVE = "identify --bore 4 --groove-diameter 3.499 --groove-length .42 --shoulder-diameter"


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        (f"select --bore 3 {OIL}", "caution", "the piston must open"),
        (f"select --rod 2 --bore 2.5 {OIL}", "caution", "wall"),
        (f"{GROOVE} 3.900", "no_fit", "gap"),
        (f"{GROOVE} 4.000", "caution", "clearance"),
        ("select --rod 2 --fluid AW46 --temp 190 --pressure 5000", "caution", "160 °F"),
        ("select --rod 2 --fluid hydrogen --temp 70", "caution", "ydrogen"),
        ("offset --bore 3.81 --standard 4 --groove-diameter 3.497:3.5", "no_fit", "smaller seal"),
        *((f"select --rod {size}mm {OIL}", None, "probably metric") for size in (30, 35, 55)),
        ("select --rod 2 --fluid skydrol --temp 150", None, "petroleum"),
        ("part 87506000", None, "misprint"),
    ],
)
def test_a_doubt_is_said(line, status, words):
    answer = ask(line)
    assert words in said(answer)
    assert answer["status"] == (status or answer["status"])


@pytest.mark.parametrize("suffix", ["svg", "dxf"])
def test_a_piston_that_must_open_says_so_on_its_drawing(suffix):
    do(f"select --bore 3 {OIL} -o out.{suffix}")
    assert "must open" in text_of(f"out.{suffix}").lower()


def test_all_that_is_missing_is_named_at_once():
    assert all(name in refused("select --rod 2") for name in ("fluid", "temp"))


def test_a_finish_is_judged_in_the_units_that_it_was_read_in():
    assert "Rz" in refused("finish --ra 8 --rp 23 --rz 20")
    assert ask("finish --ra 0.25 --rz 1.8 --units mm")["status"] != "no_fit"


def test_a_bore_may_be_given_as_limits():
    assert ends(seal(f"select --bore 4.030:4.034 {OIL}")["gland"]["diameter"]) == (4.03, 4.034)


def test_a_stocked_seal_of_unknown_material_asks_for_no_less(local_shop):
    do("stock import", write("in.csv", "part number,qty\n18702000-312B,4\n"))
    assert seal(f"select --rod 2 {OIL} --pressure 8000 --in-stock")["backup"]


def test_one_order_line_is_one_thing_to_buy():
    rows = "rod,fluid,temp,min temp,pressure\n2,AW46,150,,8000\n2,AW46,150,-60,8000\n2,AW46,150,,8000\n"
    order = ask("batch", write("in.csv", rows))["order"]
    assert sorted(line["quantity"] for line in order if line["kind"] == "polypak") == [1, 2]


def test_a_pick_says_whether_sellers_list_it():
    assert "sellers list the size of 25002500-375B" in said(ask(f"select --rod 2.5 {OIL}"))
    assert "seller lists the size of 37505250-500" in said(ask(f"select --bore 6 {OIL}"))


FLUIDS = st.sampled_from(["AW46", "water", "Skydrol 500B", "ATF", "air", "water-glycol", "diesel", "DOT 3"])
HARDWARE = st.sampled_from([{"rod": 2}, {"rod": 1.98}, {"bore": 4}, {"rod": "40mm", "series": "metric"}])


@given(
    HARDWARE, FLUIDS, st.integers(70, 420), st.integers(0, 120), st.integers(0, 11000), st.integers(0, 5000)
)
def test_more_heat_or_pressure_never_helps_the_same_seal(size, fluid, temp, hotter, pressure, higher):
    same = {**size, "fluid": fluid, "backup": None if "series" in size else False}
    mild = sealpick.select(**same, temp=temp, pressure=pressure + 1)
    if mild.seals:
        material = mild.seals[0].material
        same["material"] = material.compound or material.family
        mild = sealpick.select(**same, temp=temp, pressure=pressure + 1)
    harsh = sealpick.select(**same, temp=temp + hotter, pressure=pressure + 1 + higher)
    assert RANK[harsh.status] >= RANK[mild.status]


@given(st.integers(2, 120), st.integers(0, 60), st.sampled_from([None, 500, 3000, 5000]))
def test_a_wider_gap_never_helps(under, more, pressure):
    def verdict(thousandths):
        service = {"fluid": "AW46", "temp": 150, "pressure": pressure}
        shoulder = f"{4 - thousandths / 1000:.3f}"
        groove = {"groove_diameter": 3.499, "groove_length": 0.42, "shoulder_diameter": shoulder}
        return RANK[sealpick.identify(bore=4, **groove, **service).status]

    assert verdict(under + more) >= verdict(under)


@given(FLUIDS, FLUIDS, st.integers(70, 300))
def test_another_fluid_never_rescues_a_compound(fluid, other, temp):
    def verdict(*fluids):
        return RANK[sealpick.select(rod=2, fluid=fluids, temp=temp, material="P4615A90").status]

    assert verdict(fluid, other) >= verdict(fluid)


@given(
    st.sampled_from(["rod", "bore"]), st.integers(16, 64), st.integers(0, 20), st.sampled_from(["WR", "WT"])
)
def test_two_commands_give_the_same_limits_for_the_same_hardware(where, eighths, off, ring):
    size = {where: f"{eighths / 8 + (off if where == 'bore' else -off) / 1000:.3f}"}
    designed = sealpick.to_dict(sealpick.gland(**size, wear_ring=ring, ring_width=0.5))["seals"][0]
    alone = sealpick.to_dict(sealpick.wear_ring(**size, ring=ring, width=0.5))
    assert designed["wear_ring"]["groove_diameter"] == alone["groove_diameter"]
    assert designed["gland"]["shoulder_diameter"] == alone["shoulder_diameter"]
    chosen = sealpick.select(**size, fluid="AW46", temp=150).seals[0]
    assert chosen.gland == sealpick.gland(**size).seals[0].gland
