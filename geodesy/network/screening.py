"""The record of what is left out of an adjustment, and why."""

from __future__ import annotations

from enum import Enum

import numpy as np

from ..arrays import Bools, Floats, Ints, pair_key, select
from ..measurements import Kind, Omission
from ..messages import later, listing, tr
from ..settings import Dimension
from ..survey import Role
from .model import Network
from .observation_equations import SHORTEST


class Reason(Enum):
    """Why a point is not determined."""

    UNOBSERVED = later("no observation in use reaches it")
    ONE_RAY = later("only one ray or one distance reaches it")
    MARK = later("one ray reaches it, so it served only as a reference mark")
    ZERO_LENGTH = later("a sight to it has zero length")
    DEPENDENT = later("it hangs on a point that is not determined")
    DETACHED = later("it lies in a detached part, which too few fixed points hold")
    LOOSE = later("the observations leave it free to move")
    WEAK = later("the figure is too weak, as with nearly parallel rays or on the danger circle")
    AMBIGUOUS = later("two mirrored positions fit equally; give approximate coordinates")
    NO_START = later(
        "no position was found for it; check its sights or give approximate coordinates"
    )

    @property
    def text(self) -> str:
        return tr(self.value)


class Screening:
    def __init__(self, network: Network) -> None:
        self._network, self._values = network, network.measurements
        self.omission = self._values.omission.copy()
        self.positions: dict[int, Reason] = {}  # by the index of the point
        self.heights: dict[int, Reason] = {}

    @property
    def live(self) -> Bools:
        return self.omission == Omission.NONE

    @property
    def used(self) -> Ints:
        return np.flatnonzero(self.live)

    def drop(self, position: Bools, height: Bools | None, reason: Reason) -> None:
        """Gives up these points, and the values that need them."""
        values = self._values
        for marked, record, needing in (
            (position, self.positions, values.in_plane),
            (height, self.heights, values.in_height),
        ):
            if marked is not None and marked.any():
                for point in np.flatnonzero(marked).tolist():
                    record.setdefault(point, reason)
                self.omission[self.live & needing & values.touching(marked)] = Omission.UNDETERMINED

    def drop_zero_lengths(self, coordinates: Floats) -> bool:
        values = self._values
        place = coordinates[:, 0] + 1j * coordinates[:, 1]
        ahead, back = (
            np.abs(place[end] - place[values.station]) <= SHORTEST
            for end in (values.target, values.backsight)
        )
        plumb = values.kind == Kind.SLOPE_DIST
        plumb &= coordinates[values.target, 2] != coordinates[values.station, 2]
        nil = (ahead & ~plumb) | (back & (values.backsight >= 0))
        nil &= self.live & (values.kind <= Kind.SLOPE_DIST)
        self.omission[nil] = Omission.ZERO_LENGTH
        return bool(nil.any())

    def prune(self) -> None:
        """Drops, again and again, the new points that fewer than two conditions reach."""
        values, size = self._values, len(self._network.points)
        unknown = self._network.points.role != Role.FIXED
        at_first = values.count_at_points(values.in_plane & (values.omission == 0), size)
        nil = values.count_at_points(self.omission == Omission.ZERO_LENGTH, size) > 0
        for _ in range(20):  # a longer chain is left to the solver
            reached = values.count_at_points(self.live & values.in_plane, size)
            short = unknown & (reached > 0) & (self._conditions() < 2)
            if not short.any():
                return
            self.drop(short & nil, None, Reason.ZERO_LENGTH)
            self.drop(short & (reached < at_first), None, Reason.DEPENDENT)
            self.drop(short, None, Reason.ONE_RAY)

    def close(self) -> None:
        """Gives a reason to each new point that the values in use no longer reach."""
        values, points = self._values, self._network.points
        size, dimension = len(points), self._network.dimension
        nil = values.count_at_points(self.omission == Omission.ZERO_LENGTH, size) > 0
        in_plane, in_height = (
            values.count_at_points(self.live & kind, size) > 0
            for kind in (values.in_plane, values.in_height)
        )
        had_plane, had_height = (
            values.count_at_points((self.omission == Omission.UNDETERMINED) & kind, size) > 0
            for kind in (values.in_plane, values.in_height)
        )
        position = (points.role != Role.FIXED) & ~in_plane & (dimension != Dimension.HEIGHTS)
        height = (points.height_role != Role.FIXED) & ~in_height & (dimension != Dimension.PLANE)
        self.drop(position & had_plane, height & had_height, Reason.DEPENDENT)
        # A levelled point needs no position, nor a plane point a height: but one of them.
        nothing = position & height if dimension == Dimension.SPATIAL else position | height
        self.drop(nothing & position & nil, nothing & height & nil, Reason.ZERO_LENGTH)
        self.drop(nothing & position, nothing & height, Reason.UNOBSERVED)

    def reasons(self) -> dict[int, str]:
        return {point: why.text for point, why in {**self.heights, **self.positions}.items()}

    def messages(self) -> list[str]:
        """One sentence for each reason."""
        ids, texts = self._network.points.id, []
        for reason in Reason:
            lost = [point for point, why in self.positions.items() if why is reason]
            flat = [
                p for p, why in self.heights.items() if why is reason and p not in self.positions
            ]
            if lost:
                names = listing(ids[lost], 20)
                texts.append(tr("Not determined: {ids} ({why}).", ids=names, why=reason.text))
            if flat:
                names = listing(ids[flat], 20)
                texts.append(
                    tr("Height not determined: {ids} ({why}).", ids=names, why=reason.text)
                )
        return texts

    def _conditions(self) -> Ints:
        """For each point, the lines and circles on which it must lie, counted generously."""
        size = len(self._network.points)
        live = select(self._values, self.live & self._values.in_plane)
        direction = live.kind == Kind.DIRECTION
        sights = np.unique(pair_key(live.setup[direction], live.target[direction], size))
        alone = np.bincount(sights // size, minlength=live.setup.max(initial=0) + 2) < 2
        live = select(live, ~(direction & alone[live.setup]))
        kind = np.where(live.kind <= Kind.AZIMUTH, 0, live.kind)
        # At a station, all the angles between n targets give n − 1 conditions.
        turned = live.kind <= Kind.ANGLE
        ends = [(live.target, live.station, kind), (live.backsight, live.station, kind)]
        own = np.where(turned, len(Kind), kind)
        back = np.where(live.backsight < 0, live.target, live.backsight)
        ends += [(live.station, live.target, own), (live.station, back, own)]
        keys = np.concatenate(
            [pair_key(pair_key(at, to + 1, size + 1), k, 16)[at >= 0] for at, to, k in ends]
        )
        count = np.bincount(np.unique(keys) // (16 * (size + 1)), minlength=size)
        return count - (np.bincount(live.station[turned], minlength=size) > 0)
