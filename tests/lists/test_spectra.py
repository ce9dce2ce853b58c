"""Lists that state duties as designers do."""

import pytest
from pytest import approx

import advisor

HEADING = "Pos;Part;Load case;Share [%];Load [N];Speed [rpm];Temperature [°C]\n"


def life_of(*cases):
    names = ("share_percent", "radial_load_n", "speed_rpm", "temperature_c")
    duty = {"load_cases": [dict(zip(names, case, strict=True)) for case in cases]}
    return approx(advisor.check("PAP 2020 P10", duty).life.hours, abs=0.1)


def test_rows_of_one_position_form_a_spectrum_wherever_they_stand(run):
    rows = run(HEADING + "1;PAP 2020 P10;lift;30;2000;100;80\n2;PAP 2020 P10;;;300;100;20\n1;;return;70;300;200;\n")
    both = life_of((30, 2000, 100, 80), (70, 300, 200, 80))
    assert [row["nominal_life_h"] for row in rows] == [both, life_of((100, 300, 100, 20)), both]
    assert "rows 2, 4 together" in rows[0]["reasons"] and "Row 2 does" in rows[0]["reasons"]


def test_an_empty_position_goes_on_with_the_one_above(run):
    rows = run(HEADING + "1;PAP 2020 P10;a;30;2000;100;20\n;;b;70;;0;\n")
    assert [row["nominal_life_h"] for row in rows] == [life_of((30, 2000, 100, 20), (70, 2000, 0, 20))] * 2


@pytest.mark.parametrize(
    ("second", "said"), [("1;;b;60;300;100;20", "add up to 90 %"), ("1;2020DU;b;70;300;100;20", "differ in this")]
)
def test_a_faulty_spectrum_is_an_error_in_each_of_its_rows(run, second, said):
    rows = run(f"{HEADING}1;PAP 2020 P10;a;30;2000;100;20\n{second}\n")
    assert [(row["verdict"], said in row["error"]) for row in rows] == [("error", True)] * 2


def test_a_share_of_something_else_makes_no_spectrum(run):
    assert [row["verdict"] for row in run("Pos;Teil;Anteil\n1;PAP 2020 P10;12\n2;2020DU;7\n")] == ["not_checked"] * 2


def test_a_heading_s_unit_picks_the_field(duties):
    content = "Load [N];Life [years];Cycles [1/day];Speed [m/s];Lebensdauer (Mio. Zyklen)\n300;10;20;0.1;2\n"
    expected = {"required_life_years": 10, "cycles_per_day": 20, "sliding_speed_m_s": 0.1, "required_life_cycles": 2e6}
    assert duties(content) == [{"radial_load_n": 300} | expected]


def test_a_row_may_get_a_shaft_or_a_set(run):
    heading = "min shaft,shaft,radial load,axial load,rpm,lubrication,materials\n"
    rows = run(heading + "19,,300,,100,,P10\n,20,1000,500,50,grease_once,P20\n")
    assert [row["result_part"] for row in rows] == ["PAP 2020 P10", "PAP 2020 P20 with PAW 20 P20"]
    assert "strength" in rows[0]["reasons"] and rows[1]["contains_lead"] == "yes"


def test_the_order_of_the_rows_does_not_decide_what_fills_an_empty_cell(run):
    hot, blank = "1;PAP 2020 P10;a;30;2000;100;150\n", "1;PAP 2020 P10;b;70;500;100;\n"
    for rows in (run(HEADING + hot + blank), run(HEADING + blank + hot)):
        assert rows[0]["nominal_life_h"] == life_of((30, 2000, 100, 150), (70, 500, 100, 150))
        assert "Empty cells under Temperature [°C]" in rows[0]["reasons"]


@pytest.mark.parametrize(
    ("third", "said"), [("1;;c;40;300;100;", "Temperature [°C]"), ("1;;c;40;abc;100;20", "Load [N]")]
)
def test_a_faulty_cell_of_a_spectrum_is_named_by_column_and_row(run, third, said):
    rows = run(f"{HEADING}1;PAP 2020 P10;a;30;2000;100;20\n1;;b;30;300;100;80\n{third}\n")
    assert rows[0]["error"].startswith(f"{said}, row 4: ")
