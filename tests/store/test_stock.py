import pytest

from support import DATA, OIL, ask, do, found, refused, said, seal, write

pytestmark = pytest.mark.usefixtures("shop")

SAMPLE = DATA / "stock.csv"


def shelve(*rows):
    do("stock import --replace", write("in.csv", "\n".join(["sku,part number,material,qty", *rows])))


def skus(line):
    return [item["sku"] for item in ask(line)["items"]]


def test_an_import_reads_each_row_reports_the_rest_and_can_be_repeated():
    assert ask("stock import --dry-run", SAMPLE)["imported"] == 4
    assert skus("stock list") == []
    for _ in range(2):
        assert [each["row"] for each in ask("stock import", SAMPLE)["skipped"]] == [6]
    names = ("inside_diameter", "outside_diameter", "height", "quantity")
    assert [tuple(item[name] for name in names) for item in ask("stock list")["items"]] == [
        (1.625, 2, 0.3125, None),
        (1.9685, 2.3622, 0.315, 7),
        (2.5, 3, 0.375, 12),
        (3.5, 4, 0.375, 4),
    ]
    assert skus("stock find 3-1/2 x 4") == skus("stock find 25003500-375") == ["S-1"]
    assert skus("stock find 50x60x8mm") == ["S-3"]


def test_a_distributors_export():
    lines = [
        "ref,name,family,inner_diameter,outer_diameter,depth_1,colour",
        "1,Loaded U-cup,seals,2.00,2.38,0.31,blue",
        "2,Rod wiper,seals,2.00,2.50,0.38,blue",
        "3,Spacer,hardware,2.00,2.50,0.38,grey",
    ]
    result = ask("stock import --column sku=ref --only family=seals", write("in.csv", "\n".join(lines)))
    assert (result["imported"], result["filtered"], [each["row"] for each in result["skipped"]]) == (
        2,
        1,
        [],
    )
    assert skus("stock find 18702000-312") == ["1"]


def test_an_import_with_nothing_usable_changes_nothing():
    do("stock import", SAMPLE)
    assert "unchanged" in refused("stock import --replace", write("in.csv", "part number\n1U-2345\n"))
    assert len(skus("stock list")) == 4


def test_once_there_is_stock_every_answer_says_whether_its_seal_is_there():
    assert seal(f"select --rod 2.5 {OIL}")["stock"] is None
    do("stock import", SAMPLE)
    for line in (
        f"select --rod 2.5 {OIL}",
        "gland --rod 2.5",
        "part 25002500-375B",
        "identify --rod 2.5 --groove-diameter 3 --groove-length .42",
    ):
        assert "12 in stock; bin A1" in said(ask(line))
    assert "not_in_stock" in found(ask(f"select --rod 3 {OIL}"))
    assert "not_in_stock" in found(ask("select --rod 2.5 --fluid skydrol --temp 150"))
    assert "S-3" in said(ask("identify --rod 50mm --groove-diameter 60mm --groove-length 9mm"))


def test_in_stock_takes_any_section_height_or_diameter_that_the_rules_allow():
    shelve("a,31203250-625,P4615A90,2", "b,25003250-375,P4615A90,9")
    got = seal(f"select --bore 4 {OIL} --in-stock")  # 3-7/8 stretches 3.2 %, and 3-3/4 would stretch 6.7 %
    assert (got["part_number"], got["gland"]["groove_diameter"]["max"]) == ("31203250-625", 3.376)


def test_in_stock_never_offers_what_is_unsuitable_or_has_run_out():
    shelve("a,25002500-375B,EPDM,5", "b,25002500-375B,urethane,0")
    assert found(ask(f"select --rod 2.5 {OIL} --in-stock"))["none_in_stock"] == "fail"
    shelve("a,25002500-375B,EPDM,5", "c,25002500-375B,,1")
    answer = ask(f"select --rod 2.5 {OIL} --in-stock")
    assert found(answer)["stock_material"] == "caution"
    assert ([item["sku"] for item in answer["seals"][0]["stock"]], answer["seals"][0]["material"]) == (
        ["c"],
        None,
    )


def test_in_stock_never_puts_two_type_b_on_a_piston():
    shelve("a,25003500-375B,urethane,5")
    assert ask(f"select --bore 4 {OIL} --in-stock")["status"] == "no_fit"


def test_a_row_of_totals_is_not_a_seal():
    path = write("in.csv", "sku,id,od,height\nA,2,2.5,.375\nB,3,3.5,.375\nTotal:,5,6,.75\n")
    assert "row 4: It is a row of totals." in do("stock import", path)
    assert ask("stock list")["total"] == 2


def test_totals_may_be_named_in_any_column():
    path = write("in.csv", "group,sku,id,od,height\nU-cups,A,2,2.5,.375\nTotal,,2,2.5,.375\n")
    assert "row 3: It is a row of totals." in do("stock import", path)
