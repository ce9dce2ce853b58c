"""Nothing typed is lost, with or without scripts; and every page can be used by everyone."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support import EXAMPLES, PAGES


def switch(page, text):
    with page.expect_navigation():
        page.locator(".settings").get_by_text(text, exact=True).click()


@pytest.mark.parametrize(
    ("address", "field"),
    [
        ("/form", "shaft_diameter_mm"),
        ("/check", "shaft_diameter_mm"),
        ("/wizard?form=bush&motion=rotating&done=kind", "shaft_diameter_mm"),
        ("/identify", "width_mm"),
    ],
)
def test_a_half_filled_form_keeps_its_values_and_their_meaning(open_page, address, field):
    page = open_page(address)
    page.fill(f"#{field}", "25")
    switch(page, "DE")
    switch(page, "in")
    expect(page.locator("html")).to_have_attribute("lang", "de")
    expect(page.locator(f"#{field}")).to_have_value("25 mm")
    page.fill(f"#{field}", "3/4")
    switch(page, "mm")
    expect(page.locator(f"#{field}")).to_have_value("3/4 in")
    expect(page.locator("#part")).to_have_count(int(address == "/check"))


def test_twelve_hundred_stays_twelve_hundred_in_german(open_page):
    page = open_page("/form?units=inch")
    page.fill("#radial_load_n", "1,200")
    switch(page, "DE")
    expect(page.locator("#radial_load_n")).to_have_value("1200")


@pytest.mark.parametrize("field", ["#radial_load_n", "[name='case1.radial_load_n']"])
def test_a_switch_never_settles_a_number_that_was_typed_under_other_rules(open_page, field):
    page = open_page("/form")
    page.fill(field, "12.000")
    switch(page, "in")
    expect(page.get_by_role("alert")).to_contain_text("Write 12 or 12000")
    expect(page.locator(field)).to_have_value("12.000")


def test_a_shaft_with_its_tolerance_survives_switches(open_page):
    page = open_page("/form?radial_load_n=300&speed_rpm=100")
    page.fill("#shaft_diameter_mm", "20 h7")
    switch(page, "in")
    switch(page, "mm")
    page.get_by_role("button", name="Recommend a part").click()
    expect(page.locator("dt:text-is('Shaft tolerance') + dd")).to_have_text("h7")


def test_a_chosen_file_survives_a_switch_and_none_is_needed(open_page):
    page = open_page("/batch")
    switch(page, "in")
    expect(page.get_by_role("alert")).to_have_count(0)
    page.set_input_files("#file", EXAMPLES / "parts-list.csv")
    switch(page, "DE")
    expect(page.get_by_role("button", name="Mit diesen Spalten rechnen")).to_be_visible()


def test_enter_goes_on_in_the_wizard(open_page):
    page = open_page("/wizard?form=bush&motion=rotating&done=kind")
    expect(page.get_by_text("Step 2 of at most 8")).to_be_visible()
    page.fill("#shaft_diameter_mm", "20")
    page.fill("#radial_load_n", "300")
    page.keyboard.press("Enter")
    expect(page.get_by_text("Step 3 of")).to_be_visible()


def test_a_list_s_result_comes_back_in_the_other_language(open_page):
    page = open_page("/batch")
    page.set_input_files("#file", EXAMPLES / "parts-list.csv")
    page.get_by_role("button", name="Check the list").click()
    expect(page.get_by_role("link", name="Download the result")).to_be_visible()
    switch(page, "DE")
    expect(page.get_by_role("link", name="Ergebnis herunterladen")).to_be_visible()


def test_a_report_that_is_being_typed_survives_an_answer(open_page):
    page = open_page("/diagnose?symptoms=play", java_script_enabled=True)
    page.fill("#text", "black paste")
    with page.expect_navigation():
        page.get_by_role("link", name="Can't tell").click()
    expect(page.locator("#text")).to_have_value("black paste")


def test_a_sheet_prints_and_leads_back(open_page):
    page = open_page("/sheet?shaft_diameter_mm=20&radial_load_n=300&speed_rpm=100", java_script_enabled=True)
    page.evaluate("() => { window.print = () => { document.title = 'printed' } }")
    page.get_by_role("button", name="Print").click()
    expect(page).to_have_title("printed")
    page.get_by_label("Project").fill("Line 4")
    page.get_by_role("button", name="Back").click()
    expect(page.locator("h1")).to_contain_text("suitable")
    page.get_by_role("link", name="Calculation sheet").click()
    expect(page.get_by_label("Project")).to_have_value("Line 4")


def test_on_a_phone_each_limit_of_a_material_is_in_sight_with_its_name(open_page):
    page = open_page("/materials", java_script_enabled=True)
    last = page.locator("tbody td").nth(8)
    assert last.bounding_box()["x"] + last.bounding_box()["width"] <= 360
    assert "T max" in last.evaluate("cell => getComputedStyle(cell, '::before').content")


@pytest.mark.parametrize("address", [*PAGES, "/advice?radial_load_n=x"])
def test_axe_finds_nothing_serious(open_page, address):
    page = open_page(address, java_script_enabled=True, bypass_csp=True)
    page.evaluate("() => document.querySelectorAll('details').forEach(each => { each.open = true })")
    found = Axe().run(page).response["violations"]
    assert [(each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")] == []
