"""The main paths, in a real headless Chromium."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
pytestmark = pytest.mark.skipif(
    not CHROMIUM, reason="Browser tests skipped: there is no Chromium on the PATH"
)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"])


@pytest.fixture
def page(browser, address):
    """A page that may load nothing from elsewhere, break no policy and raise no script error."""
    with browser.new_context(base_url=address) as context:
        page, faults = context.new_page(), []
        page.on("request", lambda request: request.url.startswith(address) or faults.append(request.url))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: "status of 400" in message.text or faults.append(message.text))
        yield page
    assert faults == []


def test_select_by_keyboard_alone(page):
    page.goto("/")
    page.get_by_label("Rod", exact=True).focus()
    page.keyboard.type('2-1/2"')
    for text in ("4.030", "mobil dte 25"):
        page.keyboard.press("Tab")
        page.keyboard.insert_text(text)
    expect(page.get_by_role("listbox").get_by_role("option").first).to_have_text("Mobil DTE 25 mineral-oil")
    for key in ("ArrowDown", "Enter", "Tab", *"180", "Enter"):
        page.keyboard.press(key)
    answer = page.locator("#answer")
    for text in ("25002500-375B", "3.527", "0.75 % stretch (limit 5 %)", "bin A2", "Compounds and their"):
        expect(answer).to_contain_text(text)
    expect(answer.locator("figure.drawing svg")).to_have_count(2)
    assert page.url.endswith("/select?rod=2-1%2F2%22&bore=4.030&fluid=Mobil+DTE+25&temp=180#answer")
    with page.expect_download() as download:
        page.get_by_role("link", name="PDF").press("Enter")
    assert download.value.path().read_bytes().startswith(b"%PDF")


def test_an_error_is_at_its_field_and_keeps_what_was_typed(page):
    page.goto("/select?rod=2&fluid=AW46&temp=150&speed=fast")
    field = page.get_by_label("Speed")
    expect(field).to_be_focused()
    expect(field).to_have_value("fast")
    expect(page.locator(f"#{field.get_attribute('aria-describedby')}")).to_contain_text(
        "'fast' is not a speed"
    )
    expect(page.get_by_label("Fluid", exact=True)).to_have_value("AW46")


def test_an_ambiguous_fluid_is_asked_about(page):
    page.goto("/select?rod=2&fluid=air&fluid=houghto-safe&temp=120")
    page.get_by_role("link", name="Houghto-Safe 620").click()
    expect(page.locator("#answer")).to_contain_text("Houghto-Safe 620 (water-glycol)")
    expect(page.locator("#answer")).to_contain_text("air (air)")


def test_identify(page):
    page.goto("/identify")
    expect(page.get_by_role("img", name="Where to measure a piston gland")).to_be_visible()
    typed = {
        "or bore": "85mm",
        "Groove diameter": "2.8",
        "Groove length": ".42",
        "Shoulder diameter": "3.306",
    }
    for label, text in typed.items():
        page.get_by_label(label).fill(text)
    page.get_by_role("button", name="Identify").click()
    expect(page.locator(".way")).to_have_count(3)


def test_fluids(page):
    page.goto("/fluids")
    page.get_by_label("Trade name or class").fill("skydrl")
    page.keyboard.press("Enter")
    expect(page.locator(".match")).to_contain_text("Skydrol 500B")
    cells = page.get_by_role("row", name="phosphate-ester-aircraft").get_by_role("cell")
    expect(cells.nth(1)).to_contain_text("test inferred [1]")
    expect(cells.last).to_contain_text("yes maker [1]")


def test_a_saved_job_is_found_and_reprinted(page):
    page.goto("/jobs?query=4")
    page.get_by_role("link", name='Grúa <script>/"7', exact=True).click()
    expect(page.get_by_role("main")).to_contain_text("<i>honed")
    with page.expect_download() as download:
        page.get_by_role("link", name="PDF").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    "path",
    [
        "/select?rod=50&bore=500&fluid=AW46&temp=80&units=mm&wear-ring=WR",
        "/identify?bore=85mm&groove-diameter=2.8&groove-length=.42&shoulder-diameter=3.306",
        "/fluids?query=houghto",
        "/jobs",
    ],
)
def test_nothing_is_wider_than_a_phone(page, path):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(path)
    assert page.evaluate("document.documentElement.scrollWidth") == 360
