import dataclasses

import numpy as np
import pytest
from old_cadastre import MAGDEBURG, MUEGGELBERG, exact, fit, noise, scattered, warped
from scipy.interpolate import LinearNDInterpolator, RBFInterpolator
from scipy.spatial import ConvexHull, Delaunay

from trigpoint.geodesy.angles import SECOND
from trigpoint.geodesy.messages import SurveyError
from trigpoint.geodesy.progress import Cancelled, Progress
from trigpoint.geodesy.transformation.distortion import distortion_at
from trigpoint.geodesy.transformation.distribution import Method, distribute
from trigpoint.geodesy.transformation.fit import Mirror
from trigpoint.geodesy.transformation.models import Kind, candidates, fit_model
from trigpoint.geodesy.transformation.positions import Hull, lattice, root_mean_square
from trigpoint.geodesy.transformation.quality import concerns
from trigpoint.geodesy.transformation.spline import Spline
from trigpoint.geodesy.transformation.spline_system import SplineSystem
from trigpoint.geodesy.transformation.transformation import System

pytestmark = pytest.mark.usefixtures("qgis_app")

CORNERS = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j]) * 9000
LAYOUTS = {
    "scattered": lambda seed: scattered(12, seed),
    "grid": lambda seed: lattice(*CORNERS[::2], 4, 3).ravel() + scattered(12, seed, 500),
    "corners": lambda seed: np.append(CORNERS, scattered(8, seed)),
}


def xy(z):
    return np.column_stack([z.real, z.imag])


def inside(source, count=2000):
    z = scattered(count, 99) + (source.real.min() + source.real.max()) / 2
    z += 1j * (source.imag.min() + source.imag.max()) / 2
    return z[Delaunay(xy(source)).find_simplex(xy(z)) >= 0]


def worst(result, truth=exact):
    z = inside(result.pairs.source)
    return np.abs(result.transformer.forward(z) - truth(z)).max()


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(("origin", "middle"), [(MAGDEBURG, 0), (MUEGGELBERG, -23868 + 4940j)])
def test_twelve_points_give_a_millimetre_everywhere_inside(layout, origin, middle):
    for seed in range(10):
        z = (LAYOUTS[layout](seed) + middle).round(3)
        result = fit(z, exact(z, origin).round(3))
        assert worst(result, lambda z: exact(z, origin)) < 0.0007
        assert not result.suspect.any()


def test_each_step_of_the_method_gains_what_it_should():
    """Centimetres for Helmert, 6 mm with a spline, 1 mm for a conformal polynomial with it."""
    z = lattice(*CORNERS[::2], 4, 3).ravel()
    w, spline = exact(z).round(3), Method.EXACT_SPLINE
    assert 0.03 < worst(fit(z, w, kind=Kind.HELMERT, method=Method.NONE)) < 0.05
    assert 0.003 < worst(fit(z, w, kind=Kind.HELMERT, method=spline)) < 0.008
    assert worst(fit(z, w, kind=Kind.CONFORMAL, degree=2, method=spline)) < 0.0015


@pytest.mark.parametrize("seed", range(20))
def test_two_wrong_points_among_seventy(seed):
    z = scattered(70, seed)
    w = exact(z)
    w[:2] += 0.03 * np.exp(1j * np.array([seed, 2.0 * seed]))
    result = fit(z.round(2), w.round(2))
    assert result.suspect[:2].all()
    assert result.suspect.sum() <= 4
    assert np.abs(result.misfits[:2]) == pytest.approx([0.03, 0.03], abs=0.012)


def test_many_wrong_points_do_not_hide_each_other():
    z = scattered(80)
    w = warped(z, 0.03) + noise(80, 0.004)
    w[:10] += 0.1 * np.exp(1j * np.arange(10))
    assert np.flatnonzero(fit(z, w).suspect).tolist() == list(range(10))


def test_false_alarms_are_about_as_rare_as_the_confidence_says():
    fits = (fit(z := scattered(25, s), exact(z) + noise(25, 0.02, s)) for s in range(100))
    assert sum(result.suspect.any() for result in fits) <= 11


def test_swapped_ids_and_a_digit_too_many_are_found():
    z = scattered(15)
    w = exact(z).round(3)
    typed = z.copy()
    typed[[0, 1]], typed[2] = z[[1, 0]], z[2] + 4e6
    assert fit(typed, w).status[:4].tolist() == ["suspect", "suspect", "removed", "ok"]
    cleaned = fit(typed, w, remove=True)
    assert cleaned.used.sum() == 12
    assert np.abs(cleaned.transformer.forward(z[3:]) - w[3:]).max() < 1e-5


@pytest.mark.parametrize(
    ("kind", "rule"),
    [
        (Kind.RIGID, lambda z: z * np.exp(0.7j)),
        (Kind.HELMERT, lambda z: z * 1.0002 * np.exp(2.7j)),
        (Kind.AFFINE, lambda z: z + 0.02 * z.imag),
        (Kind.CONFORMAL, lambda z: z + 1e-8 * z * z),
        (Kind.POLYNOMIAL, lambda z: z + 1e-8 * z.real * z.imag),
    ],
)
@pytest.mark.parametrize("mirrored", [False, True])
def test_automatic_finds_the_model_and_the_mirror(kind, rule, mirrored):
    z = scattered(30, 3)
    result = fit(1j * z.conj() if mirrored else z, rule(z) + 5e6j + noise(30, 0.01))
    assert (result.chosen.model.kind, result.chosen.model.mirrored) == (kind, mirrored)
    assert result.chosen.sigma == pytest.approx(0.01, rel=0.25)


@pytest.mark.parametrize("model", candidates(True, 0.3 + 2j), ids=lambda model: model.label)
def test_leave_one_out_equals_fitting_again(model):
    u = scattered(14, half=1)
    w = 100 * u.conj() + noise(14, 0.5)
    misfits = fit_model(model, u, w, 100).misfits
    for i in range(14):
        others = fit_model(model, np.delete(u, i), np.delete(w, i), 100)
        assert misfits[i] == pytest.approx(w[i] - (model.design(u) @ others.coefficients)[i])


@pytest.mark.parametrize("method", Method)
def test_leave_one_out_of_the_distribution_equals_distributing_again(method):
    u = scattered(40, half=1)
    w = 100 * u + np.sin(3 * u.real) + noise(40, 0.05)
    model = candidates(False, 0, Kind.HELMERT)[0]

    def solve(u, w):
        fitted = fit_model(model, u, w, 1)
        sound = np.ones(len(u), dtype=bool)
        return fitted, distribute(method, u, fitted, 0.01, sound, Progress())

    misfits = solve(u, w)[1].misfits
    interior = np.setdiff1d(np.arange(40), ConvexHull(xy(u)).vertices)
    for i in interior[:12]:
        knots, place = np.delete(u, i), u[i : i + 1]
        fitted, distributed = solve(knots, np.delete(w, i))
        predicted = model.design(place) @ fitted.coefficients
        if distributed.correction is not None:
            predicted += distributed.correction.field(knots, Progress())(place)
        assert misfits[i] == pytest.approx(w[i] - predicted[0], abs=1e-5)


@pytest.mark.parametrize("smoothing", [0.0, 0.003])
def test_the_spline_and_its_series_agree_with_scipy(smoothing):
    knots = np.append(scattered(650, half=1), scattered(50, 1, half=0.01))
    values, u = noise(700, 0.05), scattered(3000, 2, half=1.2)
    system = SplineSystem(knots, smoothing, Progress())
    weights = system.weights(values)
    spline = Spline(system.plane(values, weights), weights, 0 * weights, np.ones(700))
    expected = RBFInterpolator(xy(knots), xy(values), smoothing=smoothing)(xy(u))
    assert np.abs(xy(spline.field(knots, Progress())(u)) - expected).max() < 1e-5


def test_triangles_and_inverse_distance_follow_their_definitions():
    z = scattered(40)
    w, probes = warped(z), inside(z)
    plain = fit(z, w, kind=Kind.HELMERT, method=Method.NONE).transformer
    linear = fit(z, w, kind=Kind.HELMERT, method=Method.TRIANGLES).transformer.forward(probes)
    assert np.abs(linear - LinearNDInterpolator(xy(z), w)(xy(probes))).max() < 1e-6
    weights = np.abs(probes[:, None] - z) ** -2
    expected = plain.forward(probes) + weights @ (w - plain.forward(z)) / weights.sum(axis=1)
    weighted = fit(z, w, kind=Kind.HELMERT, method=Method.INVERSE_DISTANCE).transformer
    assert np.abs(weighted.forward(probes) - expected).max() < 1e-6


@pytest.mark.parametrize("method", Method)
def test_exactness_inverse_tameness_and_independence_of_the_batch(method):
    z = scattered(60)
    w = warped(z) + noise(60, 0.01)
    result = fit(z, w, kind=Kind.POLYNOMIAL, degree=3, method=method)
    transformer = result.transformer
    left = np.abs(transformer.forward(z) - w).max()
    assert left > 0.001 if method in (Method.NONE, Method.SMOOTHED_SPLINE) else left < 1e-5

    probes = np.concatenate([scattered(9000, 1, 15_000), scattered(500, 2, 200_000), z])
    moved = transformer.forward(probes)
    assert np.abs(transformer.inverse(moved) - probes).max() < 1e-5

    terms, u = result.transformation.terms, result.transformation.reduced(probes)
    assert np.abs(moved - terms[0] - terms[1] * u.real - terms[2] * u.imag).max() < 1.5

    for move, given in ((transformer.forward, probes), (transformer.inverse, moved)):
        whole = move(given)
        assert np.array_equal(move(given[::-7]), whole[::-7])
        assert all(move(given[i : i + 1])[0] == whole[i] for i in range(0, 9500, 500))


def test_a_strongly_warped_scan_can_be_inverted():
    z = lattice(0, 1000 + 1000j, 8, 8).ravel()
    result = fit(z, z + 70 * np.sin(z.imag / 150) + 70j * np.cos(z.real / 200))
    probes = scattered(3000, half=700) + 500 + 500j
    back = result.transformer.inverse(result.transformer.forward(probes))
    assert np.abs(back - probes).max() < 1e-4


def test_close_neighbours_that_disagree_do_not_swing_the_default():
    z = np.append(scattered(30), scattered(30)[0] + 5)
    w = exact(z) + noise(31, 0.02)
    assert worst(fit(z, w)) < 0.08
    swinging = fit(z, w, method=Method.EXACT_SPLINE)
    assert worst(swinging) > 0.3
    assert "swings out" in " ".join(concerns(swinging, False, Progress()))


def test_a_fold_is_named():
    z = np.append(scattered(30), scattered(30)[0] + 0.5)
    w = exact(z)
    w[[0, 30]] = w[[30, 0]]
    assert "folds the map over" in " ".join(concerns(fit(z, w), False, Progress()))


def test_the_stated_accuracy_is_what_new_points_meet():
    z = scattered(900)
    result = fit(z, warped(z) + noise(900, 0.01))
    new = inside(z)
    met = root_mean_square(result.transformer.forward(new) - warped(new) - noise(len(new), 0.01, 5))
    assert result.transformation.accuracy == pytest.approx(met, rel=0.1)
    assert met < 0.018


def test_strinz_scale_bearing_and_equation_18a():
    z = lattice(*CORNERS[::2], 7, 7).ravel()
    transformer = fit(z, exact(z)).transformer
    found = distortion_at(transformer, np.array([2000 + 2000j, 0]))
    assert found.scale[0] * 1e6 == pytest.approx(6.4, abs=0.06)
    assert found.bearing / SECOND - 17 * 60 == pytest.approx([16.05, 15.80], abs=0.01)

    probes = scattered(200, half=7000)
    y, x = probes.real / 1000, probes.imag / 1000
    f = 1000 * (transformer.forward(probes) - (4_475_040 + 5_776_860j) - probes * (1 - 0.005j))
    f_y = 664 + 21.72 * x - 4.962 * y + 0.3064 * x**2 - 0.00615 * x * y
    f_y -= (0.3064 - 0.0041 * y) * y**2
    f_x = -265 - 21.72 * y - 4.962 * x + 0.00308 * (y**2 - x**2)
    assert np.abs(f - f_y - 1j * (f_x - 0.6128 * y * x)).max() < 2
    assert np.abs(f - f_y - 1j * (f_x + 0.6128 * y * x)).max() > 30  # as printed


@pytest.mark.parametrize("side", ["old", "new"])
def test_bearings_in_a_mirrored_plane_count_from_x(side):
    z = scattered(8)
    w = z * 1.0001 * np.exp(-0.01j)  # every bearing grows by 0.01
    old, new = (1j * z.conj(), w) if side == "old" else (z, 1j * w.conj())
    result = fit(old, new, **{side: System("known", 1.0, True)})
    found = distortion_at(result.transformer, old[:1])
    assert (found.scale[0], found.bearing[0]) == pytest.approx((1e-4, 0.01))


def test_rigid_allows_for_feet():
    z = scattered(6)
    result = fit(z / 0.3048, z * 1j, old=System("feet", 0.3048), kind=Kind.RIGID)
    assert np.abs(result.residuals).max() < 1e-8
    assert distortion_at(result.transformer, z).scale == pytest.approx(0, abs=1e-10)


def test_two_points_and_a_line_take_the_stated_mirroring():
    z, beside = np.array([0, 100 + 0j, 250]), np.array([10j])
    for count, kind in ((2, Kind.AUTOMATIC), (3, Kind.HELMERT)):
        assumed = fit(z[:count], z[:count] + 7, kind=kind)
        assert assumed.mirror_assumed
        assert assumed.transformer.forward(beside) == pytest.approx([7 + 10j])
        stated = fit(z[:count], z[:count] + 7, kind=kind, mirror=Mirror.YES)
        assert stated.transformer.forward(beside) == pytest.approx([7 - 10j])


def test_points_on_a_circle_do_not_get_a_model_that_is_free_inside():
    z = (9000 * np.exp(1j * np.linspace(0, 6, 24))).round(3)
    w = z + 1e-8 * z.real * z.imag + noise(24, 0.001)
    assert worst(fit(z, w), lambda z: z + 1e-8 * z.real * z.imag) < 0.1
    with pytest.raises(SurveyError, match="do not determine"):
        fit(z, w, kind=Kind.POLYNOMIAL)


def test_the_hull_agrees_with_scipy():
    z, probes = scattered(50), scattered(2000, 1, 12_000)
    hull = Hull.of(z)
    assert set(hull.corners) == set(z[ConvexHull(xy(z)).vertices])
    assert np.array_equal(hull.contains(probes), Delaunay(xy(z)).find_simplex(xy(probes)) >= 0)
    rim = (hull.corners + np.linspace(0, 1, 2001)[:, None] * hull.sides).ravel()
    outside = probes[~hull.contains(probes)][:50]
    nearest = np.abs(outside[:, None] - rim).min(axis=1)
    assert np.abs(outside - hull.nearest(outside)) == pytest.approx(nearest, abs=1)


def test_a_fit_can_be_cancelled():
    @dataclasses.dataclass
    class Impatient(Progress):
        left: int = 30
        _start, _width = 0.0, 1.0

        def check(self):
            self.left -= 1
            if self.left < 0:
                raise Cancelled

    z = scattered(400)
    with pytest.raises(Cancelled):
        fit(z, warped(z), progress=Impatient())
