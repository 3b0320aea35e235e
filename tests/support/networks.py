"""Small simulated networks, and a dense adjustment that shares no code with the engine."""

import math

import numpy as np

from trigpoint.geodesy.network.adjustment import adjust
from trigpoint.geodesy.network.building import build_network
from trigpoint.geodesy.plane import Plane
from trigpoint.geodesy.progress import Progress
from trigpoint.geodesy.settings import Reduction, Settings
from trigpoint.geodesy.survey import SD_COLUMNS, Observations, Points, Role

MGON = math.pi / 200_000
ANGULAR = ("direction", "angle", "azimuth", "zenith")


def true_value(kind, places, station, target, backsight=""):
    east, north, up = np.subtract(places[target], places[station])
    if kind == "angle":
        back = true_value("azimuth", places, station, backsight)
        return (math.atan2(east, north) - back) % math.tau
    level = math.hypot(east, north)
    return {
        "direction": math.atan2(east, north) % math.tau,
        "azimuth": math.atan2(east, north) % math.tau,
        "zenith": math.atan2(level, up),
        "distance": level,
        "slope_dist": math.hypot(level, up),
        "d_east": east,
        "d_north": north,
    }.get(kind, up)


class Survey:
    """Sights are (kind, station, target) or ("angle", station, target, backsight)."""

    def __init__(self, places, sights, seed=0, noise=1.0):
        rng = np.random.default_rng(seed)
        self.places = {name: np.array([*p, 0.0][:3], float) for name, p in places.items()}
        self.sights = [(*sight, "")[:4] for sight in sights]
        self.sd = np.array([MGON if s[0] in ANGULAR else 0.003 for s in self.sights])
        zero = {name: rng.uniform(0, math.tau) for name in places}
        self.values = np.array(
            [
                true_value(kind, self.places, *ends) - zero[ends[0]] * (kind == "direction")
                for kind, *ends in self.sights
            ]
        )
        self.values += noise * self.sd * rng.normal(size=len(self.sd))

    def book(self):
        kinds, station, target, backsight = map(np.array, zip(*self.sights))
        columns = {}
        for kind in set(kinds):
            values = self.values % math.tau if kind in ANGULAR else self.values
            columns[kind] = np.where(kinds == kind, values, np.nan)
            columns[SD_COLUMNS[kind]] = self.sd
        names = [array.tolist() for array in (station, target, backsight)]
        return Observations.of(*names[:2], "book", backsight=names[2], setup=names[0], **columns)

    def points(self, fixed="", datum="", new="", weighted="", heights=False):
        """Each of these is a list of ids, or a string of one-letter ids."""
        groups = {Role.FIXED: fixed, Role.DATUM: datum, Role.NEW: new, Role.WEIGHTED: weighted}
        roles = {name: role for role, names in groups.items() for name in names}
        east, north, height = np.array([self.places[name] for name in roles]).reshape(-1, 3).T
        sd = dict.fromkeys(["sd_east", "sd_north", "sd_height"], 0.01)
        height = height if heights else np.nan
        return Points.of(roles, east=east, north=north, height=height, role=[*roles.values()], **sd)

    def adjust(self, points=None, **settings):
        return adjusted(points or Points.of(), self.book(), **settings)

    def error(self, result, axes=2):
        """The largest difference from the truth. NaN if a point is missing."""
        index = result.network.points.index
        return np.max(
            [np.abs(result.coordinates[index[n]] - p)[:axes] for n, p in self.places.items()]
        )


def adjusted(points, book, plane=None, edit=lambda network: network, **settings):
    """The result, with the log as `result.log`."""
    settings, log = Settings(**{"reduction": Reduction.NONE, **settings}), Progress()
    result = adjust(
        edit(build_network(points, book, plane or Plane(), settings, log)), settings, log
    )
    vars(result)["log"] = log
    return result


def scattered(count, seed, kinds, neighbours=4, relief=0.0):
    """Random points, each with sights of these kinds to its nearest neighbours."""
    rng = np.random.default_rng(seed)
    places = rng.uniform(0, 1, (count, 3)) * [1000, 1000, relief] + [500_000, 5_400_000, 0]
    sights = []
    for i, place in enumerate(places):
        near = [f"P{j}" for j in np.argsort(np.hypot(*(places - place).T[:2]))[1 : neighbours + 1]]
        for kind in kinds:
            if kind == "angle":
                sights += [(kind, f"P{i}", b, a) for a, b in zip(near, near[1:])]
            else:
                sights += [(kind, f"P{i}", target) for target in near]
    return Survey({f"P{i}": place for i, place in enumerate(places)}, sights, seed)


class Dense:
    """Least squares by numerical derivatives and a bordered dense inverse."""

    def __init__(self, survey, fixed=(), datum=(), axes=(0, 1), correlation=None):
        self.names = [name for name in survey.places if name not in fixed]
        stations = sorted({sight[1] for sight in survey.sights if sight[0] == "direction"})
        angular = np.array([sight[0] in ANGULAR for sight in survey.sights])
        count, origin = len(self.names) * len(axes), next(iter(survey.places.values()))

        def residuals(x):
            places = {name: place - origin for name, place in survey.places.items()}
            for name, shift in zip(self.names, x[:count].reshape(-1, len(axes))):
                places[name][list(axes)] += shift
            zero = dict(zip(stations, x[count:] / 100))
            computed = [
                true_value(kind, places, *ends) - (zero[ends[0]] if kind == "direction" else 0)
                for kind, *ends in survey.sights
            ]
            v = computed - survey.values
            return np.where(angular, (v + math.pi) % math.tau - math.pi, v)

        x = np.zeros(count + len(stations))
        first = [[s[:2] for s in survey.sights].index(("direction", name)) for name in stations]
        x[count:] = 100 * residuals(x)[first]
        covariance = np.outer(survey.sd, survey.sd) * (
            np.eye(len(angular)) if correlation is None else correlation
        )
        p = np.linalg.inv(covariance)
        carrying = np.r_[
            np.repeat([n in datum for n in self.names], len(axes)), [0] * len(stations)
        ]
        for _ in range(2):
            a = (
                np.array([residuals(x + h) - residuals(x - h) for h in np.eye(len(x)) * 1e-3]).T
                / 2e-3
            )
            _, size, vectors = np.linalg.svd(a / survey.sd[:, None])
            border = vectors[(size > 1e-8 * size[0]).sum() :] * carrying
            nil = np.zeros((len(border),) * 2)
            q = np.linalg.inv(np.block([[a.T @ p @ a, 1e3 * border.T], [1e3 * border, nil]]))
            q = q[: len(x), : len(x)]
            x -= q @ a.T @ p @ residuals(x)
        self.residuals, self.q = residuals(x), q[:count, :count]
        self.shifts = x[:count].reshape(-1, len(axes))
        self.dof = len(angular) - len(x) + len(border)
        self.sigma0 = math.sqrt(self.residuals @ p @ self.residuals / self.dof)
        share = (covariance - a @ q @ a.T) @ p
        self.redundancy, self.sharpness = np.diag(share), np.diag(p @ share)
        self.w = p @ self.residuals / np.sqrt(np.maximum(self.sharpness, 1e-30))
        self.influence = (q @ a.T @ p)[:count].reshape(-1, len(axes), len(angular))
