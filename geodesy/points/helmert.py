"""A free station by a Helmert fit: shift, turn and scale, with all marks weighted alike.

With the sighted marks w about the station, and the listed ones g, the fit is g = S + c·w:

    c = Σ bᵢ·gᵢ,  bᵢ = conj(wᵢ − w̄)/Σ|w − w̄|²        S = Σ aᵢ·gᵢ,  aᵢ = 1/n − w̄·bᵢ
"""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Complexes, Floats, Ints, blanks, group_max, group_sum, select
from ..measurements import Kind
from ..network.precision import Covariances
from ..plane import from_complex
from .mark_residuals import MarkResiduals
from .result import Basis, PointResults, updated

_LIKELY_SCALE = 0.001  # more than a projection, the height and the weather can make together


@dataclass(frozen=True)
class Helmert:
    """By point. Blank but for stations with a direction and a distance to two marks or more."""

    count: Ints  # of those marks
    position: Complexes
    covariances: Covariances
    turn: Floats  # added to the orientation
    scale: Floats  # the listed lengths over the measured ones
    sd_scale: Floats

    @property
    def fitted(self) -> Bools:
        return ~np.isnan(self.scale)

    def unlikely(self, limit: float) -> Bools:
        """A mistake in a distance or in a mark's id would hide in such a scale."""
        return np.abs(self.scale - 1) > _LIKELY_SCALE + limit * self.sd_scale


def fit_helmert(basis: Basis, points: PointResults, marks: MarkResiduals) -> Helmert:
    size = len(points.wanted)
    marks = select(marks, marks.polar & ~np.isnan(marks.listed))
    station, count = marks.station, np.bincount(marks.station, minlength=size)

    def total(terms: Complexes) -> Complexes:
        return group_sum(station, terms.real, size) + 1j * group_sum(station, terms.imag, size)

    origin = basis.positions(points.coordinates)
    w, g = marks.sighted - origin[station], marks.listed - origin[station]
    centre = total(w)[station] / count[station]
    extent = group_sum(station, np.abs(w - centre) ** 2, size)
    blank = np.where(extent > 1e-6, 0.0, np.nan)
    b = (w - centre).conj() / np.maximum(extent, 1e-6)[station]
    a = 1 / count[station] - centre * b
    factor = total(b * g) + blank

    spread, stretch = _errors(basis, marks)
    of_station, oriented = total(np.abs(a) ** 2 * spread).real + blank, total(a**2 * stretch)
    along_zero, across = (of_station + oriented.real) / 2, (of_station - oriented.real) / 2
    east, north = from_complex(along_zero + 1j * across, basis.network.plane)
    return Helmert(
        count,
        origin + total(a * g) + blank,
        Covariances(east, north, oriented.imag / 2, blanks(size)),
        np.angle(factor),
        np.abs(factor),
        np.sqrt(total(np.abs(b) ** 2 * spread + b**2 * stretch).real / 2) + blank,
    )


def _errors(basis: Basis, marks: MarkResiduals) -> tuple[Floats, Complexes]:
    """Of each mark's error e, the expectations of |e|² and of e²: together its covariance."""
    given = select(basis.network.points, marks.mark)
    sd = basis.positions(np.nan_to_num(np.column_stack([given.sd_east, given.sd_north])))
    along, across = marks.sd_along**2, marks.sd_across**2
    spread = along + across + np.abs(sd) ** 2
    return spread, marks.heading**2 * (along - across) + sd.real**2 - sd.imag**2


def with_scales(basis: Basis, fit: Helmert) -> Basis:
    """Each station's distances at the scale of its marks, so that the tests do not see that."""
    values = basis.network.measurements
    rows = (values.kind == Kind.DISTANCE) & fit.fitted[values.station]
    values = updated(values, rows, value=(values.value * fit.scale[values.station])[rows])
    network = dataclasses.replace(basis.network, measurements=values)
    return dataclasses.replace(basis, network=network)


def at_helmert_positions(
    basis: Basis, points: PointResults, marks: MarkResiduals, scaled_by: Helmert
) -> tuple[PointResults, MarkResiduals, Helmert]:
    """The stations and their marks as the fit puts them. `scaled_by` went into `with_scales`."""
    fit = fit_helmert(basis, points, marks)
    fitted, station = fit.fitted, marks.station
    factor = np.where(fitted, fit.scale * np.exp(1j * fit.turn), 1.0)[station]
    arm = marks.sighted - basis.positions(points.coordinates)[station]
    sighted = np.where(fitted[station], fit.position[station] + factor * arm, marks.sighted)
    marks = dataclasses.replace(marks, sighted=sighted)
    fit = dataclasses.replace(fit, scale=fit.scale * scaled_by.scale)

    east, north = from_complex(fit.position, basis.network.plane)
    covariances = dataclasses.replace(fit.covariances, height=points.covariances.height)
    misfit = group_max(station, np.abs(marks.residual), len(fitted))
    redundant = fit.count > 2  # two marks always fit
    points = updated(
        points,
        fitted,
        coordinates=np.column_stack([east, north, points.coordinates[:, 2]])[fitted],
        covariances=select(covariances, fitted),
        checked=(points.checked & redundant)[fitted],
        misfit=np.where(redundant, misfit, np.nan)[fitted],
        dof=2 * fit.count[fitted] - 4,
    )
    return points, marks, fit
