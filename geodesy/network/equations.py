"""The observation equations of a whole network, as residuals and a design matrix.

The state is one vector of slots: east, north and height of each point, then the orientation of each
setup, then the constant and the scale of the distances. A row of the design matrix has a few
entries at fixed places, so it is kept as two arrays [entry, value]: `slots` and the coefficients.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Callable

import numpy as np

from ..angles import circular_median, signed
from ..arrays import Bools, Floats, Ints, select
from ..measurements import Kind
from ..readings.precision import standard_deviations
from ..reduction.curvature import EARTH_RADIUS, bend
from ..reduction.projection import Projection
from ..settings import Settings
from ..survey import Role
from . import observation_equations as of_kind
from .model import Network
from .observation_equations import SHORTEST, Equation, Sight

# The places in a row of the design matrix. A value has a backsight, or else further unknowns.
_STATION, _TARGET, _BACKSIGHT = [0, 1, 6], [2, 3, 7], [4, 5]
_ORIENTATION, _SCALE, _CONSTANT = 4, 4, 5


class Equations:
    """For the measurements `used`. Call `refresh` before the rest, and when the points move far."""

    def __init__(
        self,
        network: Network,
        used: Ints,
        settings: Settings,
        projection: Projection | None = None,
        ground: Floats | None = None,
    ) -> None:
        """`ground` is the height of each point for the reduction; blank means: as adjusted."""
        self.network, self.used, self.settings = network, used, settings
        self.projection, self._ground = projection, ground
        self.values = values = select(network.measurements, used)
        self.observed = values.value
        self._rows = {kind: np.flatnonzero(values.kind == kind) for kind in Kind}
        self._equations: dict[Kind, Callable[[Sight], Equation]] = {
            **dict.fromkeys((Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH), of_kind.bearing),
            Kind.ZENITH: of_kind.zenith,
            Kind.DISTANCE: of_kind.distance,
            Kind.SLOPE_DIST: of_kind.slope_distance,
            Kind.D_EAST: of_kind.east_difference,
            Kind.D_NORTH: of_kind.north_difference,
            **dict.fromkeys((Kind.DH, Kind.D_HEIGHT), of_kind.height_difference),
        }
        self._sets = self._rows[Kind.DIRECTION]
        self._lengths = np.flatnonzero(values.of_kind(Kind.DISTANCE, Kind.SLOPE_DIST))
        self._measured = self._lengths[values.entry[self._lengths] >= 0]
        # A horizontal distance that came from a slope has only its share of the constant.
        level = (values.kind == Kind.DISTANCE) & ~np.isnan(values.zenith)
        self._of_constant = np.where(level, np.abs(np.sin(values.zenith)), 1.0)[self._measured]
        setups, first, self._setup = np.unique(
            values.setup[self._sets], return_index=True, return_inverse=True
        )
        self.setups, self.setup_station = setups, values.station[self._sets[first]]
        self.coordinate_count = 3 * len(network.points)
        self.size = self.coordinate_count + len(setups) + 2
        slots = self._slots()
        self._entries = np.flatnonzero((slots >= 0).any(axis=1))
        self.slots = slots[self._entries]
        self.involved = np.bincount(self.slots[self.slots >= 0], minlength=self.size) > 0
        points = network.points
        self.roles = np.column_stack([points.role, points.role, points.height_role]).ravel()
        self.unknown: Bools = self.involved.copy()
        self.unknown[: self.coordinate_count] &= self.roles != Role.FIXED
        self.scale, self.turn = np.ones(len(used)), np.zeros(len(used))
        self.bend = np.full(len(used), bend(settings, EARTH_RADIUS / network.plane.metres))
        self.sd = self.sight = self.shortest = np.ones(len(used))
        self.sd_factor = np.ones(len(used))  # from the variance components

    def coordinates(self, state: Floats) -> Floats:
        """A view: [point, east/north/height]."""
        return state[: self.coordinate_count].reshape(-1, 3)

    def start(self, coordinates: Floats) -> Floats:
        """The state at these coordinates, with each setup oriented on them."""
        state = np.zeros(self.size)
        self.coordinates(state)[:] = np.nan_to_num(coordinates)
        self.refresh(state)
        misfit = self.linearise(state)[0][self._sets]
        state[self.coordinate_count : -2] = circular_median(self._setup, misfit, len(self.setups))
        return state

    def refresh(self, state: Floats) -> None:
        """Brings up to date what depends only slightly on the coordinates."""
        values, (east, north, height) = self.values, self.coordinates(state).T
        station = values.station
        self.sight, back = (
            np.maximum(np.hypot(east[end] - east[station], north[end] - north[station]), SHORTEST)
            for end in (values.target, values.backsight)
        )
        self.shortest = np.where(values.backsight < 0, self.sight, np.minimum(self.sight, back))
        metres = self.network.plane.metres
        self.sd = standard_deviations(values, self.sight, back, self.settings, metres)
        if self.projection is not None and self._ground is not None:
            height = np.where(np.isnan(self._ground), height, self._ground)
            self._reduce(self.projection, east, north, height + self.settings.geoid_height)

    def linearise(self, state: Floats, bare: bool = False) -> tuple[Floats, Floats]:
        """The residuals (computed minus observed) and the design matrix at this state.

        `bare` leaves out the reductions and the heights of instrument and target.
        """
        values, coordinates = self.values, self.coordinates(state)
        computed, design = np.zeros(len(values)), np.zeros((8, len(values)))
        for kind, equation in self._equations.items():
            if len(rows := self._rows[kind]):
                found = equation(self._sights(coordinates, rows, values.target, bare))
                computed[rows] = found.computed
                derivatives = found.by_east, found.by_north, found.by_height
                for at_station, at_target, derivative in zip(_STATION, _TARGET, derivatives):
                    design[at_station, rows], design[at_target, rows] = -derivative, derivative

        # A direction is a bearing less the orientation of its circle.
        computed[self._sets] -= state[self.coordinate_count + self._setup]
        design[_ORIENTATION, self._sets] = -1.0

        # An angle is a bearing less that of the backsight.
        rows = self._rows[Kind.ANGLE]
        sights = self._sights(coordinates, rows, values.backsight, bare)
        back = of_kind.bearing(dataclasses.replace(sights, turn=0.0))
        computed[rows] -= back.computed
        for at_station, at_back, by in zip(_STATION, _BACKSIGHT, (back.by_east, back.by_north)):
            design[at_station, rows] += by
            design[at_back, rows] = -by

        # Distances share the scale and the constant of the instrument.
        if self.settings.estimate_scale or state[-1]:
            rows, meter = self._lengths, 1 + state[-1]
            design[:, rows] *= meter
            design[_SCALE, rows] = computed[rows]
            computed[rows] *= meter
        if self.settings.estimate_constant:
            computed[self._measured] += state[-2] * self._of_constant
            design[_CONSTANT, self._measured] = self._of_constant

        # A weighted coordinate observes itself.
        for axis, kind in enumerate((Kind.EAST, Kind.NORTH, Kind.HEIGHT)):
            rows = self._rows[kind]
            computed[rows] = coordinates[values.station[rows], axis]
            design[_STATION[axis], rows] = 1.0

        residuals = computed - self.observed
        residuals = np.where(values.angular, signed(residuals), residuals)
        return residuals, design[self._entries] * (self.slots >= 0)

    def derivatives(self, design: Floats) -> tuple[Floats, Floats, Floats]:
        """[value, east/north/height], by the station, by the target and by the backsight."""
        whole = np.zeros((8, design.shape[1]))
        whole[self._entries] = design
        by_backsight = whole[[*_BACKSIGHT, 0]] * (self.values.backsight >= 0)
        by_backsight[2] = 0.0
        return whole[_STATION].T, whole[_TARGET].T, by_backsight.T

    def row_norms(self, design: Floats) -> Floats:
        """Of the entries for coordinates: how much a value changes per unit of movement."""
        squares = (design**2 * (self.slots < self.coordinate_count)).sum(axis=0)
        return np.sqrt(np.maximum(squares, 1e-30))

    def _sights(self, coordinates: Floats, rows: Ints, end: Ints, bare: bool) -> Sight:
        values = self.values
        d_east, d_north, d_height = (coordinates[end[rows]] - coordinates[values.station[rows]]).T
        lift, scale = (0.0, 1.0) if bare else (values.ht[rows] - values.hi[rows], self.scale[rows])
        plane, turn = self.network.plane, self.turn[rows]
        return Sight(d_east, d_north, d_height, plane, lift, scale, turn, self.bend[rows])

    def _slots(self) -> Ints:
        values = self.values
        slots = np.full((8, len(values)), -1)
        needed = values.in_plane, values.in_plane, values.in_height
        for point, entries in (
            (values.station, _STATION),
            (values.target, _TARGET),
            (values.backsight, _BACKSIGHT),
        ):
            for axis, entry in enumerate(entries):
                slots[entry] = np.where(needed[axis] & (point >= 0), 3 * point + axis, -1)
        slots[_ORIENTATION, self._sets] = self.coordinate_count + self._setup
        if self.settings.estimate_scale:
            slots[_SCALE, self._lengths] = self.size - 1
        if self.settings.estimate_constant:
            slots[_CONSTANT, self._measured] = self.size - 2
        return slots

    def _reduce(self, projection: Projection, east: Floats, north: Floats, height: Floats) -> None:
        """Ground over grid length is m·(1 + h/R), with the projection's m along that very line."""
        values = self.values
        i = np.flatnonzero(values.kind <= Kind.SLOPE_DIST)
        kind, station, target = values.kind[i], values.station[i], values.target[i]
        lines = projection.lines(east, north, station, target)
        lift = np.sqrt(
            np.abs(1 + (height[station] + values.hi[i]) / lines.radius)
            * np.abs(1 + (height[target] + values.ht[i]) / lines.radius)
        )
        chord = 1 - (self.sight[i] / lines.radius) ** 2 / 24 * values.in_height[i]
        self.scale[i] = lines.scale * lift * chord
        self.bend[i] = bend(self.settings, lines.radius)
        azimuth = (lines.turn + lines.convergence) * self.settings.true_azimuths
        self.turn[i] = np.where(kind == Kind.AZIMUTH, azimuth, lines.turn * (kind < Kind.AZIMUTH))
        i = self._rows[Kind.ANGLE]
        if len(i):
            self.turn[i] -= projection.lines(
                east, north, values.station[i], values.backsight[i]
            ).turn
