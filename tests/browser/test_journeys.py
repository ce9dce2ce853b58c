"""Each kind of user's journey in real Chromium."""

import re

import pytest
from playwright.sync_api import expect

import advisor
from tests.support import EXAMPLES, PAGES, parts_of

PIVOT = {"shaft_diameter_mm": "25", "radial_load_n": "2,5 kN", "swing_deg": "60", "cycles_per_min": "10"}
DESKTOP = {"viewport": {"width": 1280, "height": 900}}


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name, exact=True).first.click()


def fill_in(page, values):
    for name, value in values.items():
        if page.locator(f"input#{name}").count():
            page.fill(f"#{name}", value)


def start_pivot(page):
    page.check("[name=form][value=bush]")
    page.check("[name=motion][value=oscillating]")
    press(page, "Continue")


def test_from_a_25_mm_pivot_to_a_part_and_its_sheet(open_page):
    page = open_page("/")
    follow(page, "Start the wizard")
    start_pivot(page)
    for _ in range(7):
        if "/wizard" in page.url:
            fill_in(page, PIVOT)
            press(page, "Continue")
    part = parts_of(advisor.advise(PIVOT))[0]
    expect(page.locator("h1")).to_contain_text(part)
    expect(open_page(page.url).locator("h1")).to_contain_text(part)
    follow(page, "Calculation sheet")
    expect(page.locator("body")).to_contain_text("2500 N")


def test_back_keeps_every_answer(open_page):
    page = open_page("/wizard")
    start_pivot(page)
    fill_in(page, PIVOT)
    press(page, "Continue")
    page.fill("#swing_deg", "45")
    press(page, "Back")
    expect(page.locator("#radial_load_n")).to_have_value("2,5 kN")
    press(page, "Back")
    expect(page.locator("[name=motion][value=oscillating]")).to_be_checked()
    press(page, "Continue")
    press(page, "Continue")
    expect(page.locator("#swing_deg")).to_have_value("45")


def test_the_wizard_works_by_keyboard_alone(open_page):
    def tab_to(selector):
        for _ in range(40):
            page.keyboard.press("Tab")
            if page.locator(f"{selector}:focus").count():
                return
        pytest.fail(f"{selector} cannot be reached")

    def enter():
        with page.expect_navigation():
            page.keyboard.press("Enter")

    page = open_page("/wizard", **DESKTOP)
    for name in "form", "motion":
        tab_to(f"[name={name}]")
        page.keyboard.press("ArrowRight")
    enter()
    for name in "shaft_diameter_mm", "radial_load_n":
        tab_to(f"#{name}")
        page.keyboard.type("20")
    enter()
    expect(page.locator("#speed_rpm")).to_be_visible()


def test_a_bad_value_is_marked_at_its_field_and_nothing_is_lost(open_page):
    page = open_page("/form", locale="de-DE")
    fill_in(page, PIVOT | {"swing_deg": "viel"})
    page.check("#lead_free")
    press(page, "Teil empfehlen")
    expect(page.locator("[aria-invalid=true]")).to_have_attribute("name", "swing_deg")
    expect(page.locator("#swing_deg-fault")).to_contain_text("keine Zahl")
    expect(page.locator("#radial_load_n")).to_have_value("2,5 kN")
    page.fill("#swing_deg", "60,5")
    press(page, "Teil empfehlen")
    expect(page.locator("h1")).to_contain_text("E40")


def test_a_way_out_is_one_click_and_a_finding_links_to_its_rule(open_page):
    page = open_page("/advice?shaft_diameter_mm=21&radial_load_n=300&speed_rpm=100")
    follow(page, "Apply")
    expect(page.locator("h1")).to_contain_text("EGB22")
    page.locator("li", has_text="needs no maintenance").get_by_role("link").click()
    expect(page.locator("main")).to_contain_text('running == "dry"')


def test_a_case_is_downloaded_and_opened_again(open_page, tmp_path):
    page = open_page("/advice?shaft_diameter_mm=25&radial_load_n=1,5+kN&speed_rpm=20&lead_free=yes")
    heading = page.locator("h1").inner_text()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the case").click()
    download.value.save_as(tmp_path / "case.yaml")
    page.goto("/form")
    page.set_input_files("#file", tmp_path / "case.yaml")
    press(page, "Open")
    expect(page.locator("h1")).to_have_text(heading, use_inner_text=True)


def test_a_technician_strikes_out_a_sign_answers_a_question_and_prints_the_report(open_page):
    page = open_page("/diagnose")
    page.fill("#text", "deep scrathes, a crack, no slop")
    press(page, "Find the cause")
    follow(page, "Strike out: Cracks")
    expect(page.locator("main")).not_to_contain_text("Fatigue")
    follow(page, "Dirt or embedded particles")
    expect(page.locator("#question")).to_be_in_viewport()
    expect(page.locator("h1")).to_contain_text("Most likely cause: Abrasion by dirt")
    follow(page, "Service report")
    expect(page.locator("body")).to_contain_text("deep scrathes, a crack, no slop")


def test_an_owner_identifies_a_bush_and_goes_on_to_the_interview(open_page):
    page = open_page("/identify")
    fill_in(page, {"inner_diameter_mm": "25,2", "outer_diameter_mm": "28.1", "width_mm": "30"})
    page.locator("#pockets").get_by_label("Yes").check()
    press(page, "Identify it")
    expect(page.locator("main")).to_contain_text("PAP 2530 P20")
    follow(page, "Why did it fail?")
    follow(page, "Bronze showing")
    expect(page.locator("#question")).to_contain_text("Worn out")


def test_a_parts_list_is_uploaded_and_its_answer_downloaded(open_page):
    page = open_page("/batch", **DESKTOP)
    page.set_input_files("#file", EXAMPLES / "parts-list.csv")
    press(page, "Check the list")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the result").click()
    assert "Conveyor roller,PAP 2020 P10" in download.value.path().read_text("utf-8")


def test_a_column_is_mapped_in_the_preview_and_problems_come_first(open_page):
    page = open_page("/batch")
    content = b"Part,F1,Speed\nPAP 2020 P10,0.3,50\nPAP 2020 P10,30,50\n"
    page.set_input_files("#file", {"name": "list.csv", "mimeType": "text/csv", "buffer": content})
    press(page, "Preview the columns")
    page.get_by_label("F1: Read as").select_option("radial_load_n")
    page.get_by_label("F1: Unit").fill("kN")
    press(page, "Run with these columns")
    expect(page.locator(".answers tbody th")).to_have_text(["3", "2"])
    expect(page.locator(".answers tbody tr").first).to_contain_text(
        re.compile("unsuitable.*Contains lead", re.I | re.S)
    )
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


@pytest.mark.parametrize("lang", ["en", "de"])
def test_every_page_fits_a_360_px_phone_and_labels_its_controls(open_page, lang):
    page, faults = open_page("/", java_script_enabled=True, locale=lang), {}
    for address in PAGES:
        page.goto(address)
        width, unlabelled = page.evaluate(
            """[document.documentElement.scrollWidth,
            [...document.querySelectorAll('input:not([type=hidden]), select, textarea')]
                .filter(e => !e.labels.length).length]"""
        )
        if width > 360 or unlabelled:
            faults[address] = width, unlabelled
    assert faults == {}


def test_the_sheet_prints_on_a4(open_page, tmp_path):
    page = open_page(next(each for each in PAGES if each.startswith("/sheet")), **DESKTOP)
    page.pdf(path=tmp_path / "sheet.pdf", prefer_css_page_size=True)
    sizes = re.findall(rb"/MediaBox \[0 0 (\d+)\S* (\d+)", (tmp_path / "sheet.pdf").read_bytes())
    assert 1 <= len(sizes) <= 5 and {(int(w), int(h)) for w, h in sizes} <= {(594, 841), (595, 841), (595, 842)}


def test_from_a_preset_to_a_hinge_in_years(open_page):
    page = open_page("/wizard")
    follow(page, "Hinge")
    stated = {"min_shaft_diameter_mm": "10", "radial_load_n": "80 kg", "bush_spacing_mm": "600", "swing_deg": "90"}
    for _ in range(8):
        if "/wizard" in page.url:
            fill_in(page, stated | {"cycles_per_day": "20", "required_life_years": "10"})
            press(page, "Continue")
    expect(page.locator(".lead-card")).to_contain_text("10 years = 73 000 cycles = 122 h")
    expect(page.get_by_role("img", name="392 N on each")).to_be_visible()
    expect(page.get_by_role("img", name="Life against load")).to_be_visible()


def test_load_cases_are_edited_as_a_table_that_grows_and_keeps_a_mistake(open_page):
    page = open_page("/form?shaft_diameter_mm=20&radial_load_n=300", **DESKTOP)
    for number, (share, rpm) in enumerate([("10", "500"), ("20", "100"), ("30", "ten")], start=1):
        page.get_by_label(f"Case {number}, Share of the time").fill(share)
        page.get_by_label(f"Case {number}, Speed", exact=True).fill(rpm)
    press(page, "More rows")
    page.get_by_label("Case 4, Share of the time").fill("40")
    page.get_by_label("Case 4, Speed", exact=True).fill("0")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("Case 3")
    expect(third := page.get_by_label("Case 3, Speed", exact=True)).to_have_value("ten")
    third.fill("10")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.get_by_role("region", name="Load cases").get_by_role("row").last).to_contain_text("no wear")


def test_swagger_ui_runs_a_request_and_calls_no_other_host(open_page, service):
    page, asked = open_page("/", java_script_enabled=True, **DESKTOP), []
    page.on("request", lambda request: asked.append(request.url))
    page.goto("/docs")
    page.get_by_role("button", name="/v1/check").first.click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("PAP 2020 P10")
    assert [each for each in asked if not each.startswith((service.url, "data:"))] == []
