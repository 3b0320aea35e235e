"""Networks without approximate coordinates."""

import cmath
import math

import numpy as np
import pytest
from networks import Survey, scattered, true_value

from trigpoint.geodesy.messages import SurveyError
from trigpoint.geodesy.network.approximation.start import approximate
from trigpoint.geodesy.network.building import build_network
from trigpoint.geodesy.plane import Plane
from trigpoint.geodesy.progress import Progress
from trigpoint.geodesy.settings import Outliers, Settings
from trigpoint.geodesy.survey import Observations

PLACES = {
    "A": (0, 0),
    "B": (900, 40),
    "C": (420, 830),
    "D": (-350, 610),
    "P": (310, 260),
    "Q": (560, 330),
    "R": (720, 190),
}


def sights(text):
    """A>P is a direction, A-P a distance, A=P both, A^P an azimuth, and APB an angle at P."""
    kinds = {
        ">": ["direction"],
        "-": ["distance"],
        "=": ["direction", "distance"],
        "^": ["azimuth"],
    }
    found = []
    for a, sign, b in text.split():
        found += (
            [(kind, a, b) for kind in kinds[sign]] if sign in kinds else [("angle", sign, b, a)]
        )
    return found


def survey_of(text, turn=0.0, noise=0.0):
    places = {n: complex(*p) * cmath.rect(1, turn) for n, p in PLACES.items() if n in text}
    return Survey(
        {n: (z.real + 4e6, z.imag + 5e6) for n, z in places.items()}, sights(text), 1, noise
    )


@pytest.mark.parametrize("turn", [0, 1, math.pi / 2, 4])
@pytest.mark.parametrize(
    "text",
    [
        "A>B A=P",  # polar
        "A^P A-P",
        "A>B A>P B>A B>P",  # intersection
        "A-P B-P C-P",  # arc section
        "A-P B-P C>A C>P",
        "P>A P>B P>C",  # resection
        "APB BPC",
        "A>B A>P P>A P>C",  # side intersection
        "P=A P=B",  # free station
        "P=A P=Q Q>P Q=R R>Q R=B",  # traverse without orientation
        "A-P APQ P-Q PQR Q-R QRB R-B",
        "P>A P>B P>Q Q>A Q>B Q>P",  # Hansen's problem
        "P=A P=C P=R Q=R Q=C Q=B",
        "A=P A=Q R=P R=Q R=B",  # linked free stations
        "P=A P=Q Q>P Q=R Q^R",  # one known point, and north only at the far end
        "A=P P=Q P>A Q>P Q>D",  # oriented only by a far target, seen from the last station
        "P>A P>D P=Q Q>P Q>B Q>C",  # Marek's problem
        "A-P B-P A-Q B-Q P-Q C-R P-R Q-R",  # each arc section is settled only by the last
    ],
)
def test_error_free_sights_give_the_truth(text, turn):
    survey = survey_of(text, turn)
    result = survey.adjust(survey.points([name for name in "ABCD" if name in text]))
    assert survey.error(result) < 1e-5


def test_two_mirrored_positions_are_never_chosen_between():
    survey = survey_of("A-P B-P A>B A=Q")
    result = survey.adjust(survey.points("AB"))
    assert "mirrored" in result.undetermined[result.network.points.index["P"]]
    assert survey.error(survey.adjust(survey.points("AB", new="P"))) < 1e-5
    whole = survey_of("A-P B-P A-Q B-Q P-Q")
    with pytest.raises(SurveyError, match=r"P, Q.*mirrored"):
        whole.adjust(whole.points("AB"))


@pytest.mark.parametrize(
    ("kinds", "warning"),
    [
        (["direction", "distance"], "local frame"),
        (["direction"], "scale"),
        (["distance"], "mirror"),
    ],
)
def test_without_coordinates_the_shape_is_right_and_what_is_arbitrary_is_said(kinds, warning):
    survey = scattered(25, 2, kinds, neighbours=7)
    result = survey.adjust()
    assert warning in " ".join(result.log.warnings)
    index = [result.network.points.index[name] for name in survey.places]
    found, truth = result.coordinates[index, :2], np.array(list(survey.places.values()))[:, :2]
    found, truth = (np.linalg.norm(p[:, None] - p, axis=2) for p in (found, truth))
    scale = 1 if "distance" in kinds else truth.sum() / found.sum()
    assert np.abs(found * scale - truth).max() < 0.1


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(
    "kinds", [["direction", "distance"], ["direction"], ["angle", "distance"], ["distance"]]
)
def test_control_points_that_do_not_see_each_other(kinds, seed):
    survey = scattered(60, seed, kinds, neighbours=7)
    result = survey.adjust(survey.points(["P0", "P1", "P2", "P3"]))
    assert survey.error(result) < 0.3
    assert result.sigma0 < 1.3


def test_a_mesh_of_triangles_with_sides_only():
    places = {
        f"{i},{j}": (100 * j - 50 * i + 9 * math.sin(7 * i + j), 87 * i + 9 * math.cos(i + 5 * j))
        for i in range(6)
        for j in range(6)
    }
    sides = [
        ("distance", f"{i},{j}", f"{i + a},{j + b}")
        for i in range(6)
        for j in range(6)
        for a, b in [(0, 1), (1, 0), (1, 1)]
        if max(i + a, j + b) < 6
    ]
    survey = Survey(places, sides)
    assert survey.error(survey.adjust(survey.points(["0,5", "5,0", "0,0"]))) < 0.1


@pytest.mark.parametrize("seed", range(8))
def test_gross_errors_do_not_spoil_the_start(seed):
    survey = scattered(60, seed, ["direction", "distance"], neighbours=6)
    rng = np.random.default_rng(seed)
    rows = rng.choice(len(survey.sights), 6, replace=False)
    for row in rows:
        survey.values[row] += rng.uniform(0.5, 5) * (
            1 if survey.sights[row][0] == "direction" else 30
        )
    result = survey.adjust(survey.points(["P0", "P1", "P2", "P3"]), outliers=Outliers.REMOVE)
    assert {suspect.index for suspect in result.suspects} == set(rows)
    assert survey.error(result) < 0.05


@pytest.mark.parametrize("wrong", [(0, 0), (5_400_300, 500_300), (500_900, 5_400_100)])
def test_wrong_approximations_are_replaced(wrong):
    survey = scattered(15, 3, ["direction", "distance"])
    points = survey.points(["P0", "P1"], new=[f"P{i}" for i in range(2, 15)])
    points.east[[4, 9]], points.north[[4, 9]] = wrong
    result = survey.adjust(points)
    assert survey.error(result) < 0.05
    assert "computed anew" in " ".join(result.log.warnings)


@pytest.mark.parametrize(
    "kinds",
    [
        ["direction", "zenith", "slope_dist"],
        ["direction", "zenith"],
        ["slope_dist", "dh"],
        ["d_east", "d_north", "d_height"],
    ],
)
def test_spatial_networks(kinds):
    survey = scattered(25, 4, kinds, neighbours=7, relief=80)
    assert survey.error(survey.adjust(survey.points(["P0", "P1", "P2"], heights=True)), 3) < 0.1


def test_trilateration_in_space():
    places = {
        "A": (0, 0, 0),
        "B": (90, 5, 30),
        "C": (40, 80, -9),
        "D": (9, 60, 50),
        "P": (50, 30, 70),
    }
    survey = Survey(places, [("slope_dist", name, "P") for name in "ABCD"], noise=0)
    assert survey.error(survey.adjust(survey.points("ABCD", heights=True)), 3) < 1e-6


@pytest.mark.parametrize("seed", range(12))
def test_a_blunder_that_enters_the_start_of_linked_free_stations_is_still_found(seed):
    rng = np.random.default_rng(seed)
    places = {name: rng.uniform(0, 400, 2) for name in "ABCPQRST"}
    ends = [
        (a, b) for a in "PQRST" for b in rng.permutation(sorted(places.keys() - {a}))[:5].tolist()
    ]
    survey = Survey(places, [(kind, *end) for end in ends for kind in ("direction", "distance")])
    row = 2 * rng.integers(len(ends))
    survey.values[row] += math.pi
    result = survey.adjust(survey.points("ABC"), outliers=Outliers.REMOVE)
    assert [suspect.index for suspect in result.suspects] == [row]
    assert survey.error(result) < 0.05


@pytest.mark.parametrize("seed", [2, 12, 13])
def test_a_thin_trilateration_is_right_or_says_that_it_may_be_mirrored(seed):
    survey = scattered(60, seed, ["distance"], neighbours=5)
    result = survey.adjust(survey.points(["P0", "P1", "P2", "P3"]))
    truth = np.array([survey.places[name][:2] for name in result.network.points.id])
    right = np.nanmax(np.abs(result.coordinates[:, :2] - truth)) < 1
    assert right or "could be mirrored" in " ".join(result.log.warnings)


def test_a_start_chosen_by_trial_is_named():
    survey = survey_of("A-P B-P A-Q B-Q P-Q C-R P-R Q-R")
    assert "chosen by trial" in " ".join(survey.adjust(survey.points("ABC")).log.warnings)


def start_of(points, book, places):
    """The start, and how far each point's computed coordinates lie from its true place."""
    network = build_network(points, book, Plane(), Settings(), Progress())
    used = np.flatnonzero(network.measurements.omission == 0)
    start = approximate(network, used, Settings(), None, Progress())
    truth = np.array([places[name] for name in network.points.id])
    return start, np.where(start.given, 0, np.abs(start.coordinates - truth))


class Traverse:
    """From P0 and P1 to the last two points, in rounds that each have a zero of their own."""

    def __init__(self, rounds, count=11):
        rng = np.random.default_rng(rounds)
        bearings = np.cumsum(rng.uniform(-0.7, 0.7, count))
        z = np.cumsum(rng.uniform(60, 160, count) * np.exp(1j * bearings))
        self.places = {f"P{i}": (p.real, p.imag, rng.uniform(90, 110)) for i, p in enumerate(z)}
        fixed = [f"P{i}" for i in (0, 1, count - 2, count - 1)]
        self.points = Survey(self.places, []).points(fixed, heights=True)
        rows = [
            (f"P{i}", f"P{i + step}", f"{i}/{turn}", 0.7 * turn + i)
            for i in range(1, count - 1)
            for turn in range(rounds)
            for step in (-1, 1)
        ]
        self.station, self.target, self.setup, zero = (
            np.array(c, dtype=object) for c in zip(*rows)
        )
        self.values = {
            kind: np.array([true_value(kind, self.places, *row[:2]) for row in rows])
            + rng.normal(0, sd, len(rows))
            for kind, sd in (("direction", 1e-5), ("zenith", 1e-5), ("slope_dist", 0.002))
        }
        self.values["direction"] -= zero.astype(float)
        self.values["ht"] = np.zeros(len(rows))

    def start(self):
        values = {**self.values, "direction": self.values["direction"] % math.tau}
        names = self.station.tolist(), self.target.tolist()
        book = Observations.of(*names, "book", setup=self.setup.tolist(), **values)
        return start_of(self.points, book, self.places)

    def spoil(self, mistake, number):
        at = self.station == f"P{number}"
        ahead = at & (self.target == f"P{number + 1}")
        if mistake == "face":
            self.values["direction"][np.flatnonzero(at)[0]] += math.pi
        elif mistake == "swapped":
            self.target[at] = self.target[at][::-1]
        elif mistake == "target":
            self.target[ahead] = f"P{number + 3}"
        elif mistake == "station":
            self.station[at] = f"P{number + 3}"
        else:
            self.values[mistake][ahead] += {"zenith": 0.1, "direction": 0.6}.get(mistake, 9)


@pytest.mark.parametrize("rounds", [1, 2, 3, 16])
@pytest.mark.parametrize("number", [2, 6])
@pytest.mark.parametrize(
    "mistake", ["face", "swapped", "target", "station", "direction", "zenith", "slope_dist", "ht"]
)
def test_one_mistake_does_not_bend_a_traverse(mistake, number, rounds):
    traverse = Traverse(rounds)
    traverse.spoil(mistake, number)
    assert traverse.start()[1].max() < 0.1


@pytest.mark.parametrize("number", range(2, 8))
def test_a_wrong_angle_does_not_bend_a_traverse_with_distances_one_way(number):
    traverse = Traverse(3)
    traverse.values["slope_dist"][::2] = traverse.values["zenith"][::2] = np.nan
    traverse.spoil("direction", number)
    assert traverse.start()[1].max() < 0.1


def test_a_mistake_far_from_its_misfit_is_found_in_a_traverse_of_several_windows():
    traverse = Traverse(1, count=150)
    traverse.spoil("swapped", 50)
    assert traverse.start()[1].max() < 1


@pytest.mark.parametrize("axis", ["east", "height"])
def test_a_mistyped_control_point_bends_nothing_and_keeps_its_coordinates(axis):
    traverse = Traverse(3)
    getattr(traverse.points, axis)[1] += 100
    start, errors = traverse.start()
    assert errors.max() < 0.1
    assert start.given[:4].all()
    assert (start.coordinates[:4] == traverse.points.coordinates()).all()


@pytest.mark.parametrize("seed", range(3))
def test_a_mistyped_control_point_in_a_large_network(seed):
    survey = scattered(400, seed, ["direction", "distance"], neighbours=6)
    points = survey.points([f"P{i}" for i in range(12)])
    points.east[5] += 100
    assert start_of(points, survey.book(), survey.places)[1][:, :2].max() < 0.5


@pytest.mark.parametrize("wrong", [False, True])
def test_theodolites_that_do_not_see_each_other_are_scaled_by_a_bar(wrong):
    rng = np.random.default_rng(1)
    places = {f"T{i}": rng.uniform(-1, 1, 3) * [9, 9, 3] for i in range(12)}
    angles = [(kind, s, t) for s in "AB" for t in places for kind in ("direction", "zenith")]
    places.update(A=(0, 0, 0), B=(4, 1, 0.3))
    survey = Survey(places, [*angles, ("azimuth", "A", "T0"), ("slope_dist", "T1", "T2")], noise=0)
    survey.values[9] += 0.2 * wrong  # the zenith from A to T4
    errors = start_of(survey.points("A", heights=True), survey.book(), survey.places)[1]
    assert errors[:, :2].max() < 1e-3
    assert (errors[:, 2] < 1e-3).sum() >= len(places) - wrong


def test_what_is_computed_from_a_trial_is_marked_as_well():
    survey = survey_of("A-P B-P A-Q B-Q P-Q C-R P-R Q-R A-D P-D R-D")
    start, errors = start_of(survey.points("ABC"), survey.book(), survey.places)
    assert errors[:, :2].max() < 1e-3
    assert start.tried.tolist() == [False] * 3 + [True] * 4


@pytest.mark.parametrize("seed", range(20))
def test_no_point_of_a_thin_trilateration_is_mirrored_unmarked(seed):
    survey = scattered(25, seed, ["distance"], neighbours=4)
    start, errors = start_of(survey.points(["P0", "P1", "P2"]), survey.book(), survey.places)
    assert not (errors[~start.tried & ~start.unhanded, :2] > 2).any()
