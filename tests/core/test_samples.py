import numpy as np
import pytest

from lamina.core_ext import InputError, Samples


def test_coincident_sites_merge_to_a_weighted_mean():
    samples = Samples([(0, 0), (1, 0), (0, 1), (1e-12, 1), (0, 1)], [1, 2, 3, 6, 9], [1, 1, 1, 2, 3])
    merged, destination = samples.merged()
    assert len(merged) == 3
    np.testing.assert_allclose(merged.values[destination], [1, 2, 7, 7, 7])
    np.testing.assert_allclose(merged.weights[destination], [1, 1, 6, 6, 6])


@pytest.mark.parametrize(
    ("sites", "cause"),
    [
        (np.empty((0, 2)), "Too few"),
        ([(0, 0), (1, 1)], "Too few"),
        ([(2, 2)] * 4, "one place"),
        ([(4.5e6 + 0.001 * step, 5.8e6 + 0.003 * step) for step in range(5)], "one line"),
        ([(0, 0, 0), (1, 0, 0), (0, 1, 0), (1, 1, 0)], "one plane"),
    ],
)
def test_sites_that_span_nothing_are_refused(sites, cause):
    with pytest.raises(InputError, match=cause):
        Samples(sites, np.zeros(len(sites))).require_spread()
