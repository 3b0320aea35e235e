"""The observation equations: what the coordinates predict, and the derivatives of that.

The state is one vector of slots: east, north and height of each point, then the orientation of each
setup, then the scale of the distances. A row of the design matrix has a few entries at fixed
places, so the matrix is kept as two arrays [entry, value]: `slots` and the coefficients.
"""

from __future__ import annotations

import numpy as np

from ..angles import circular_median, signed
from ..arrays import Bools, Floats, Ints, select
from ..measurements import Kind
from ..reduction.curvature import bending
from ..reduction.projection import Projection
from ..settings import Settings
from ..survey import Role
from .model import Network
from .weights import standard_deviations

SHORTEST = 1e-6  # a sight below this has no direction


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
        self._sets = self._rows[Kind.DIRECTION]
        self._lengths = np.flatnonzero(values.of_kind(Kind.DISTANCE, Kind.SLOPE_DIST))
        setups, first, self._setup = np.unique(
            values.setup[self._sets], return_index=True, return_inverse=True
        )
        self.setups, self.setup_station = setups, values.station[self._sets[first]]
        self.coordinate_count = 3 * len(network.points)
        self.size = self.coordinate_count + len(setups) + 1
        slots = self._slots()
        self._entries = np.flatnonzero((slots >= 0).any(axis=1))
        self.slots = slots[self._entries]
        self.involved = np.bincount(self.slots[self.slots >= 0], minlength=self.size) > 0
        points = network.points
        self.roles = np.column_stack([points.role, points.role, points.height_role]).ravel()
        self.unknown: Bools = self.involved.copy()
        self.unknown[: self.coordinate_count] &= self.roles != Role.FIXED
        self.scale, self.turn = np.ones(len(used)), np.zeros(len(used))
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
        state[self.coordinate_count : -1] = circular_median(self._setup, misfit, len(self.setups))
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
        values, rows, plane = self.values, self._rows, self.network.plane
        east, north, height = self.coordinates(state).T
        station, target = values.station, values.target
        d_east, d_north = east[target] - east[station], north[target] - north[station]
        rise = height[target] - height[station]
        square = np.maximum(d_east**2 + d_north**2, SHORTEST**2)
        computed = plane.bearing(d_east, d_north) + self.turn
        design = np.zeros((8, len(values)))
        # The derivatives by the target's east, north and height. The station's are their negative.
        by_east, by_north, by_height = design[2], design[3], design[7]
        by_east[:], by_north[:] = plane.sense * d_north / square, -plane.sense * d_east / square

        computed[self._sets] -= state[self.coordinate_count + self._setup]
        design[4, self._sets] = -1.0

        i = np.flatnonzero(values.of_kind(Kind.ZENITH, Kind.DISTANCE, Kind.SLOPE_DIST))
        zenith, scale = values.kind[i] == Kind.ZENITH, 1.0 if bare else self.scale[i]
        grid = np.sqrt(square[i])
        level = scale * grid
        up = (rise[i] + (0.0 if bare else values.ht[i] - values.hi[i])) * values.in_height[i]
        slope, meter = np.hypot(level, up), 1 + state[-1]
        computed[i] = np.where(
            zenith, np.arctan2(level, up) + bending(level, plane, self.settings), meter * slope
        )
        by_grid = scale * np.where(zenith, up / slope**2, meter * level / slope)
        by_east[i], by_north[i] = by_grid * d_east[i] / grid, by_grid * d_north[i] / grid
        by_height[i] = np.where(zenith, -level / slope**2, meter * up / slope)
        design[4, i] = np.where(zenith, 0.0, slope)

        design[2:4, values.kind >= Kind.DH] = 0.0
        for kind, difference, by in (
            (Kind.DH, rise, by_height),
            (Kind.D_EAST, d_east, by_east),
            (Kind.D_NORTH, d_north, by_north),
            (Kind.D_HEIGHT, rise, by_height),
        ):
            computed[rows[kind]], by[rows[kind]] = difference[rows[kind]], 1.0
        design[0], design[1], design[6] = -by_east, -by_north, -by_height
        for kind, coordinate, entry in (
            (Kind.EAST, east, 0),
            (Kind.NORTH, north, 1),
            (Kind.HEIGHT, height, 6),
        ):
            computed[rows[kind]], design[entry, rows[kind]] = coordinate[station[rows[kind]]], 1.0

        i = rows[Kind.ANGLE]
        d_east, d_north = (c[values.backsight[i]] - c[station[i]] for c in (east, north))
        square = np.maximum(d_east**2 + d_north**2, SHORTEST**2)
        computed[i] -= plane.bearing(d_east, d_north)
        design[4, i], design[5, i] = -plane.sense * d_north / square, plane.sense * d_east / square
        design[0:2, i] -= design[4:6, i]

        residuals = computed - self.observed
        residuals = np.where(values.angular, signed(residuals), residuals)
        return residuals, design[self._entries] * (self.slots >= 0)

    def row_norms(self, design: Floats) -> Floats:
        """Of the entries for coordinates: how much a value changes per unit of movement."""
        squares = (design**2 * (self.slots < self.coordinate_count)).sum(axis=0)
        return np.sqrt(np.maximum(squares, 1e-30))

    def _slots(self) -> Ints:
        values = self.values
        slots = np.full((8, len(values)), -1)
        for entry, point, axis, needed in (
            (0, values.station, 0, values.in_plane),
            (1, values.station, 1, values.in_plane),
            (2, values.target, 0, values.in_plane),
            (3, values.target, 1, values.in_plane),
            (4, values.backsight, 0, values.in_plane),
            (5, values.backsight, 1, values.in_plane),
            (6, values.station, 2, values.in_height),
            (7, values.target, 2, values.in_height),
        ):
            slots[entry] = np.where(needed & (point >= 0), 3 * point + axis, -1)
        slots[4, self._sets] = self.coordinate_count + self._setup
        if self.settings.estimate_scale:
            slots[4, self._lengths] = self.size - 1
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
        azimuth = (lines.turn + lines.convergence) * self.settings.true_azimuths
        self.turn[i] = np.where(kind == Kind.AZIMUTH, azimuth, lines.turn * (kind < Kind.AZIMUTH))
        i = self._rows[Kind.ANGLE]
        if len(i):
            self.turn[i] -= projection.lines(
                east, north, values.station[i], values.backsight[i]
            ).turn
