import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from advisor.common.errors import Problem
from advisor.common.quantities import plain_number, read_quantity


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("3/4 in", "mm", 19.05),
        ('1 1/2"', "mm", 38.1),
        ("¾ in", "mm", 19.05),
        ("Ø 20", "mm", 20),
        ("0,125", "mm", 0.125),
        ("68 lbf", "N", 302.48),
        ("2,5 kN", "N", 2500),
        ("1.234,5", "N", 1234.5),
        ("1,234.5", "N", 1234.5),
        ("1 500", "N", 1500),
        ("12'000", "N", 12000),
        ("1,500,000", "N", 1_500_000),
        ("212 °F", "°C", 100),
        ("−40°C", "°C", -40),
        ("2 Hz", "1/min", 120),
    ],
)
def test_numbers_as_people_write_them(text, unit, value):
    assert read_quantity(text, unit) == pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize("text", ["1,500", "1.500", "1,500 N", "12.345 kN"])
def test_a_factor_of_1000_is_never_guessed(text):
    with pytest.raises(Problem, match="ambiguous"):
        read_quantity(text, "N")


def test_a_known_decimal_mark_settles_it():
    assert (read_quantity("1,500", "N", "."), read_quantity("1,500", "N", ",")) == (1500, 1.5)


@pytest.mark.parametrize("text", ["nan", "inf", "1e999", "1/0", "3 mm", "1,2,3", "10-20", "ten", "", "5 N N"])
def test_nonsense_is_refused(text):
    with pytest.raises(Problem):
        read_quantity(text, "N")


@settings(max_examples=800)
@given(st.text(max_size=12) | st.text("0123456789.,/ '-+eEkN½٣²", max_size=12), st.sampled_from([None, ".", ","]))
def test_any_text_gives_a_finite_number_or_a_reason(text, decimal):
    try:
        assert math.isfinite(read_quantity(text, "N", decimal))
    except Problem as problem:
        assert str(problem).endswith(".")


@given(st.integers(-(10**9), 10**9))
def test_what_we_write_reads_back(thousandths):
    assert read_quantity(plain_number(thousandths / 1000), "N") == thousandths / 1000
