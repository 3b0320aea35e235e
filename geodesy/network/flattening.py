"""A network as a program for the flat Earth needs it: reduced, weighted, and with its datum."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..measurements import Kind, Links, Measurements, Omission
from ..messages import SurveyError, tr
from ..progress import Progress
from ..reduction.projection import Projection
from ..reduction.wording import constant_texts
from ..settings import Dimension, Reduction, Settings
from ..survey import Role
from .approximation.start import approximate
from .datum import find_datum
from .equations import Equations
from .findings import omission_texts
from .ground import ground_heights
from .model import Network


@dataclass(frozen=True)
class FlatNetwork:
    network: Network
    used: Ints
    values: Measurements  # those in use, each with its sd
    correlations: Links  # among `values`
    coordinates: Floats  # [point, east/north/height], given or approximate
    roles: Ints  # like `coordinates`; −1 for what takes no part
    description: str


def flatten(network: Network, settings: Settings, progress: Progress) -> FlatNetwork:
    """Nothing is adjusted, so this also serves a network that does not converge."""
    points, omission = network.points, network.measurements.omission
    used = np.flatnonzero(omission == Omission.NONE)
    if not len(used):
        raise SurveyError(tr("{source}: no point can be determined.", source=network.source))
    for text in omission_texts(omission, network.measurements.row):
        progress.warn(text)
    east, north = points.east[points.placed], points.north[points.placed]
    projection = Projection.at(east, north, network.plane, settings, progress)
    start = approximate(network, used, settings, projection, progress)
    ground = ground_heights(network, used, settings, progress) if projection else None
    equations = Equations(network, used, settings, projection, ground)
    known = np.where(np.isnan(start.coordinates), _middle(start.coordinates), start.coordinates)
    state = equations.start(known)
    value, description = equations.observed, tr("The observations are as measured.")
    if projection or settings.reduction == Reduction.CURVATURE:
        flat = Equations(network, used, dataclasses.replace(settings, reduction=Reduction.NONE))
        change = flat.linearise(state)[0] - equations.linearise(state)[0]
        value = value + change
        description = (
            tr("The observations are already reduced to {crs}.", crs=network.plane.name)
            if projection
            else tr("The zeniths are already freed of curvature and refraction.")
        )
    elif settings.reduction != Reduction.NONE and equations.values.of_kind(Kind.ZENITH).any():
        progress.warn(
            tr(
                "The zeniths are written as measured, and Gama ignores curvature and refraction. "
                "To take these out first, set REDUCTION to curvature and refraction only."
            )
        )
    if settings.prism_constant:
        rest = description if value is not equations.observed else tr("Nothing else is changed.")
        description = " ".join([*constant_texts(settings), rest])
    progress.note(description)

    roles = equations.roles.reshape(-1, 3)
    roles = np.where(np.isin(roles, [Role.WEIGHTED, Role.DATUM]), Role.NEW, roles)
    constraints = find_datum(equations, state, start.given, progress)[0].bases(equations, state)[1]
    carrying = equations.coordinates(np.abs(constraints).any(axis=1))
    carrying[:, :2] = carrying[:, :2].any(axis=1, keepdims=True)
    roles[carrying] = Role.DATUM
    plane, height = network.dimension != Dimension.HEIGHTS, network.dimension != Dimension.PLANE
    idle = (roles != Role.FIXED) | ~np.array([plane, plane, height])
    roles[idle & ~equations.coordinates(equations.involved)] = -1
    values = dataclasses.replace(equations.values, value=value, sd=equations.sd)
    links = network.correlations.among(used, len(omission))
    return FlatNetwork(network, used, values, links, start.coordinates, roles, description)


def _middle(coordinates: Floats) -> Floats:
    """A stand-in for a point that has no approximation: near enough for the reductions."""
    return np.array(
        [np.mean(c[~np.isnan(c)]) if (~np.isnan(c)).any() else 0.0 for c in coordinates.T]
    )
