"""Picking a layout by its picture, on a phone without scripts."""

import pytest
from playwright.sync_api import expect

from tests.browser.test_journeys import press

DUTY = "shaft_diameter_mm=20&radial_load_n=300"
JOINT_STEP = f"/wizard?form=bush&motion=linear&{DUTY}&stroke_mm=20&cycles_per_min=10&done=kind"
OF_A_LAYOUT = ("bush_spacing_mm", "load_offset_mm", "cheek_thickness_mm", "gap_mm", "drive_offset_mm")
IN_SIGHT = {
    "single": [],
    "clevis": ["cheek_thickness_mm", "gap_mm"],
    "cantilever": ["gap_mm"],
    "two_pins": ["bush_spacing_mm", "load_offset_mm", "gap_mm"],
    "two_bushes": ["bush_spacing_mm", "load_offset_mm"],
    "carriage": ["bush_spacing_mm", "load_offset_mm", "drive_offset_mm"],
    "": ["bush_spacing_mm", "load_offset_mm"],
}


def pick(page, layout):
    page.check(f"[name=layout][value='{layout}']")


@pytest.mark.parametrize("address", ["/form", JOINT_STEP])
def test_each_layout_has_a_picture_and_shows_only_its_own_fields(open_page, address):
    page, seen = open_page(address), {}
    for layout in IN_SIGHT:
        pick(page, layout)
        seen[layout] = [name for name in OF_A_LAYOUT if page.locator(f"#{name}").is_visible()]
    assert seen == IN_SIGHT
    assert len({each.inner_html() for each in page.locator("#layout svg:has(path)").all()}) == 6


def test_what_was_typed_for_another_layout_stays_in_sight_and_is_asked_about(open_page):
    page = open_page(f"/form?{DUTY}&speed_rpm=30")
    page.fill("#bush_spacing_mm", "200")
    pick(page, "clevis")
    press(page, "Recommend a part")
    expect(page.locator("#bush_spacing_mm-fault")).to_be_visible()
    expect(page.locator("#bush_spacing_mm")).to_have_value("200")
    page.fill("#bush_spacing_mm", "")
    press(page, "Recommend a part")
    expect(page.get_by_role("img", name="Eye in a fork: 300 N")).to_be_visible()


def test_the_wizard_asks_for_the_spacing_that_a_layout_needs(open_page):
    page = open_page(JOINT_STEP)
    pick(page, "carriage")
    page.fill("#drive_offset_mm", "50")
    press(page, "Continue")
    expect(page.locator("#bush_spacing_mm-fault")).to_be_visible()
    page.fill("#bush_spacing_mm", "100")
    for _ in range(8):
        if "/wizard" in page.url:
            press(page, "Continue")
    expect(page.get_by_role("img", name="Sliding carriage: 150 N on each")).to_be_visible()


def test_arrow_keys_pick_a_layout_and_come_back_to_none(open_page):
    page = open_page("/form")
    page.focus("[name=layout]:checked")
    page.keyboard.press("ArrowLeft")
    expect(page.locator("#drive_offset_mm")).to_be_visible()
    page.keyboard.press("ArrowRight")
    expect(page.locator("[name=layout]:checked")).to_have_value("")
