"""The regressor, alone and in scikit-learn's own tools."""

import numpy as np
import pytest

from lamina.core_ext import InputError, SurfaceRegressor, ThinPlateSpline, grid
from support.data import franke, random_sites

SITES = random_sites(100)
VALUES = franke(SITES)


def test_it_predicts_what_grid_draws_and_reaches_beyond():
    raster, regressor = grid(*SITES.T, VALUES, cell=0.1), SurfaceRegressor().fit(SITES, VALUES)
    np.testing.assert_allclose(regressor.predict(raster.grid.centres()), raster.values.ravel(), atol=1e-9)
    assert np.isfinite(regressor.predict([(3, -2)], return_std=True)).all()


def test_further_columns_are_covariates():
    heights = np.random.default_rng(3).normal(size=len(SITES))
    regressor = SurfaceRegressor(ThinPlateSpline()).fit(np.column_stack([SITES, heights]), VALUES + 5 * heights)
    assert np.diff(regressor.predict([(0.5, 0.5, 0), (0.5, 0.5, 1)])) == pytest.approx(5, abs=0.02)
    with pytest.raises(InputError, match="3 columns"):
        regressor.predict(SITES)


def test_misuse_is_explained():
    with pytest.raises(InputError, match="fit before predict"):
        SurfaceRegressor().predict(SITES)
    with pytest.raises(InputError, match="no parameter 'smoothing'"):
        SurfaceRegressor().set_params(smoothing=1)


def test_cross_val_score_and_a_search():
    selection, metrics = pytest.importorskip("sklearn.model_selection"), pytest.importorskip("sklearn.metrics")
    scores = selection.cross_val_score(SurfaceRegressor(), SITES, VALUES, cv=4, error_score="raise")
    predicted = SurfaceRegressor().fit(SITES[:75], VALUES[:75]).predict(SITES[75:])
    assert scores[-1] == pytest.approx(metrics.r2_score(VALUES[75:], predicted)) and np.median(scores) > 0.95
    search = selection.GridSearchCV(SurfaceRegressor(ThinPlateSpline()), {"method__smoothing": [10, 1e-6]}, cv=3)
    assert search.fit(SITES, VALUES).best_estimator_.method.smoothing == 1e-6
    stiff, weights = SurfaceRegressor(ThinPlateSpline(10)).fit(SITES, VALUES), SITES[:, 0]
    expected = metrics.r2_score(VALUES, stiff.predict(SITES), sample_weight=weights)
    assert stiff.score(SITES, VALUES, weights) == pytest.approx(expected)
