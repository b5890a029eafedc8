"""Numbers as people write them."""

from math import nan

import numpy as np
import pytest

from lamina.core_ext import InputError
from lamina.processing_provider.tables.numbers import ROWS_AT_ONCE, as_numbers

MINUS, NO_BREAK, NARROW = "\N{MINUS SIGN}", "\N{NO-BREAK SPACE}", "\N{NARROW NO-BREAK SPACE}"


@pytest.mark.parametrize(
    "readings",
    [
        {"1.5": 1.5, " -2 ": -2, "+.5": 0.5, "7.": 7, "1e-3": 0.001, "1.5D+02": 150},
        {"10,5": 10.5, "-0,25": -0.25, ",5": 0.5, "1,5E3": 1500},
        {f"{MINUS}3,5": -3.5, "- 4": -4, "\N{EN DASH}2": -2, "12-": -12},
        {"1 234,5": 1234.5, f"12{NO_BREAK}345": 12345, f"1{NARROW}234{NARROW}567,25": 1234567.25, "1'234,5": 1234.5},
        {"\N{FULLWIDTH DIGIT ONE}\N{FULLWIDTH FULL STOP}\N{FULLWIDTH DIGIT FIVE}": 1.5, "'12.5": 12.5},
        {"1.234": 1.234, "12": 12},
        {"1,234": 1.234, "10,5": 10.5},
        {"1,234": 1.234, "0,125": 0.125},
        {"1,234": 1.234, "1234,567": 1234.567},
        {"1,234": 1234, "2,345.5": 2345.5, "12,34,567": 1234567},
        {"1.234": 1234, "2.345,5": 2345.5, "-1.005": -1005},
        {"10,5": 10.5, "12.5": 12.5},
        {"12.5 m": 12.5, "3m": 3, "4": 4},
        {"1": 1, **dict.fromkeys(["", " ", "NA", "n/a", "NULL", "-", "#DIV/0!", "nan", None], nan)},
        dict.fromkeys(["<0.5", "about 3", "1_0", "10\N{SUPERSCRIPT TWO}", "1 2", "1.2.3", "3-4", "5k"], nan),
        dict.fromkeys(["2024-01-02", "01.02.2024", "12:30", "0x10", "1,", "--1", "1e", "e5"], nan),
    ],
    ids=lambda readings: ascii(list(readings)[:2]),
)
def test_reads(readings):
    np.testing.assert_array_equal(as_numbers(list(readings), "z"), list(readings.values()))


@pytest.mark.parametrize(
    "cells", [["1,234", "12"], ["1,234", "987.5"], ["1.234", "987,5"], ["1,234", "1,5", "2,345.5"], ["-12,345"]]
)
def test_two_readings_are_refused(cells):
    with pytest.raises(InputError, match=f"'depth', '{cells[0]}' is ambiguous.*thousands"):
        as_numbers(cells, "depth")


def test_brackets_are_refused():
    with pytest.raises(InputError, match="brackets could mark a negative"):
        as_numbers(["3", "(5.5)"], "z")


def test_a_distant_cell_settles_the_reading():
    assert as_numbers(["1,234"] * (2 * ROWS_AT_ONCE) + ["0,5"], "z")[0] == 1.234


def test_mixed_units_are_refused():
    with pytest.raises(InputError, match=r"mixes units \(ft, m\)"):
        as_numbers(["3 m", "10 ft"], "z")


def test_angles_are_read_as_coordinates_only():
    readings = {"45°30'00\"N": 45.5, "93° 15' W": -93.25, "S 0 45 0": -0.75, "-10:30": -10.5, "93,2W": -93.2}
    np.testing.assert_allclose(as_numbers(list(readings), "lon", holds_angles=True), list(readings.values()))
    assert np.isnan(as_numbers(list(readings), "z")).all()
