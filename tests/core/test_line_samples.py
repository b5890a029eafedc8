import numpy as np
import pytest

from lamina.core_ext import LimitError
from lamina.core_ext.data.line_samples import line_step, sample_lines

BEND = np.array([[0, 0, 1], [3, 0, 4], [3, 4, 8.0]])
RING = np.array([[10, 0, 5], [12, 0, 5], [12, 2, 5], [10, 2, 5], [10, 0, 5.0]])


def densified(line, seed):
    along = np.sort(np.r_[np.arange(len(line)), np.random.default_rng(seed).uniform(0, 1.2, 300), 1])
    return np.column_stack([np.interp(along, np.arange(len(line)), column) for column in line.T])


def test_samples_are_even_and_carry_the_lines_values():
    samples, lines = sample_lines([BEND, RING], 1.0)
    np.testing.assert_array_equal(lines, [0] * 8 + [1] * 8)
    np.testing.assert_allclose(samples.values, [*range(1, 9), *[5] * 8])
    np.testing.assert_allclose(samples.sites[[0, 3, 7, 8, 15]], [[0, 0], [3, 0], [3, 4], [10, 0], [10, 1]])


def test_extra_and_repeated_vertices_change_nothing():
    plain, dense = [BEND, RING], [densified(BEND, 0), densified(RING, 1)]
    assert line_step(plain) == line_step(dense)
    (first, _), (second, _) = (sample_lines(lines, line_step(lines)) for lines in (plain, dense))
    np.testing.assert_allclose(first.sites, second.sites, atol=1e-12)
    np.testing.assert_allclose(first.values, second.values, atol=1e-12)


def test_a_tiny_ring_stays_a_ring_and_a_line_of_no_length_is_a_point():
    samples, lines = sample_lines([RING, BEND[[1, 1]]], 100.0)
    np.testing.assert_array_equal(np.bincount(lines), [4, 1])
    np.testing.assert_allclose(samples.sites[-1], [3, 0])


def test_too_fine_a_step_is_refused():
    with pytest.raises(LimitError, match="larger spacing"):
        sample_lines([BEND], 1e-9)
