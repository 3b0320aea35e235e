"""What the computation itself shows of a mistake, beside the misclosures."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..angles import circular_median, signed
from ..arrays import Bools, Floats, Ints, select
from ..measurements import Measurements
from .means import DISAGREES, NORTH
from .walking import Walk


@dataclass(frozen=True)
class Spare:
    """The values that no point was computed from, against the coordinates."""

    index: Ints  # among the network's measurements
    misfit: Floats  # from the coordinates minus as measured; blank where it cannot be formed
    failing: Bools


def spare_values(walk: Walk, values: Measurements, used: Ints) -> Spare:
    means, place = walk.means, np.append(walk.place, np.nan)
    slack = np.append(np.sqrt(walk.covariance[:, :2].sum(axis=1)), 0.0)
    misfit, limit = np.full((2, means.source_count + 1), np.nan)
    sides = np.arange(len(means.length))
    misfit[sides] = np.abs(place[means.high] - place[means.low]) - means.length
    limit[sides] = np.hypot(means.sd_length, np.hypot(slack[means.low], slack[means.high]))

    line = place[means.target] - place[means.station]
    zero = np.where(means.target == NORTH, 0.0, np.angle(line)) - means.value
    lever = np.hypot(slack[means.station], slack[means.target]) / np.maximum(np.abs(line), 1e-6)
    sd, count = np.hypot(means.sd, np.nan_to_num(lever)), means.circle.max(initial=0) + 1
    real = ~np.isnan(zero)
    # A circle is oriented by the readings that were used, if it has any.
    trusted = real & (walk.spent[means.source] | (means.source < 0))
    trusted |= real & ~np.isin(means.circle, means.circle[trusted])
    orientation = circular_median(means.circle[trusted], zero[trusted], count)
    worst = np.zeros(count)
    np.maximum.at(worst, means.circle[trusted], sd[trusted])
    rows = real & (np.bincount(means.circle[real], minlength=count)[means.circle] > 1)
    misfit[means.source[rows]] = signed(zero - orientation[means.circle])[rows]
    limit[means.source[rows]] = np.hypot(sd, worst[means.circle])[rows]

    spare = np.flatnonzero(~walk.spent[means.source_of] & (values.row > 0))
    source = means.source_of[spare]
    failing = np.abs(misfit[source]) > DISAGREES * limit[source]
    return Spare(used[spare], misfit[source], failing & ~values.touching(walk.suspect)[spare])


@dataclass(frozen=True)
class Symptoms:
    """The methods pass over the points that a finding has `named`, as that says more."""

    astray: Measurements  # far from the mean of their repeats
    conflicts: Bools  # the stations whose rounds or known targets disagree
    misfits: Measurements  # the spare values that fail
    spare: Spare
    short_sights: list[int]  # their stations

    @classmethod
    def of(cls, walk: Walk, values: Measurements, used: Ints, by_rule: bool) -> Symptoms:
        """Least squares weights every sight, so short ones harm only a distribution `by_rule`."""
        spare = spare_values(walk, values, used)
        return cls(
            select(values, walk.means.astray),
            np.isin(np.arange(len(walk.points)), list(walk.means.conflicts)),
            select(values, np.searchsorted(used, spare.index[spare.failing])),
            spare,
            list(walk.short_sights) if by_rule else [],
        )

    @property
    def concerned(self) -> Bools:
        return self.conflicts | self._ends(np.zeros(len(self.conflicts), dtype=bool))

    def astray_rows(self, named: Bools) -> Ints:
        return np.unique(self.astray.row[_unnamed(self.astray, named)])

    def misfit_values(self, named: Bools) -> Ints:
        return self.spare.index[self.spare.failing][_unnamed(self.misfits, named)]

    def conflicting(self, named: Bools) -> Ints:
        stations = np.flatnonzero(self.conflicts & ~named)
        return stations[~np.isin(stations, self.short_sights)]

    def doubted(self, walk: Walk, named: Bools) -> Bools:
        """The points that are computed from these values, or that they contradict."""
        ends = walk.hanging_on(self._ends(named, walk.shot) & ~walk.control)
        unnamed = select(self.astray, _unnamed(self.astray, named))
        to_marks = unnamed.station[walk.control[unnamed.target] & unnamed.angular]
        stations = np.r_[self.conflicting(named), to_marks]
        turned = np.isin(np.arange(len(named)), stations) & ~walk.control
        return ends | walk.hanging_on(turned) | walk.oriented_at(stations.tolist())

    def _ends(self, named: Bools, shots: Bools | None = None) -> Bools:
        """A sight to one of the `shots` casts no doubt on its station."""
        ends = np.zeros(len(named), dtype=bool)
        for values in (self.astray, self.misfits):
            rows = _unnamed(values, named)
            if shots is not None:
                ends |= shots & (values.count_at_points(rows, len(named)) > 0)
                rows &= ~values.touching(shots)
            ends |= values.count_at_points(rows, len(named)) > 0
        return ends


def _unnamed(values: Measurements, named: Bools) -> Bools:
    return ~(named[values.station] & named[values.target])
