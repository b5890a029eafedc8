import numpy as np
import pytest

from lamina.core_ext.solvers.calibration import factor_from_spectrum, factor_from_trials

# A thin plate's eigenvalues fall as the square of their rank.
SIGNAL = (200 / np.arange(0.5, 40_000)) ** 2


def hat(smoothing):
    return SIGNAL / (SIGNAL + smoothing)


@pytest.mark.parametrize("share", [1.0, 0.5, 0.0])
def test_the_factor_is_the_true_error_over_the_posterior_variance(share):
    """For a truth that has that ``share`` of the roughness that the penalty assumes, and noise of variance 1."""
    squares = 1 + share * SIGNAL
    true_factor = np.sum(hat(1) ** 2 + (1 - hat(1)) ** 2 * share * SIGNAL) / hat(1).sum()
    # The likelihood balances the penalty against the degrees of freedom: large smooth components make up the rest.
    squares[0] += (1 - share) * np.sum(hat(1) ** 2) / (hat(1)[0] * (1 - hat(1)[0]))
    hats = [hat(smoothing) for smoothing in (0.5, 1, 2)]
    from_trials = factor_from_trials([-np.log(1 - a).sum() for a in hats], [a * (1 - a) @ squares for a in hats])
    assert factor_from_spectrum(hat(1), np.sqrt(squares)) == pytest.approx(true_factor, abs=0.02)
    assert from_trials == pytest.approx(true_factor, abs=0.04)
