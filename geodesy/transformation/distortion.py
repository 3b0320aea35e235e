"""What a transformation does beyond a similarity: Strinz's f, scale and bearing."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from .positions import Positions
from .transformation import Transformation, Transformer


@dataclass(frozen=True)
class Similarity:
    """w = target + factor·(z − source), with the conjugate of z − source if mirrored."""

    source: complex
    target: complex
    factor: complex
    mirrored: bool

    @classmethod
    def of(cls, transformation: Transformation) -> Similarity:
        """Helmert's, through the identical points."""
        z, w, mirrored = transformation.source, transformation.target, transformation.model.mirrored
        d = (z - z.mean()).conj() if mirrored else z - z.mean()
        factor = np.vdot(d, w - w.mean()) / np.vdot(d, d)
        return cls(complex(z.mean()), complex(w.mean()), complex(factor), mirrored)

    def __call__(self, z: Positions) -> Positions:
        d = z - self.source
        return self.target + self.factor * (d.conj() if self.mirrored else d)


@dataclass(frozen=True)
class Distortion:
    scale: Floats  # new length over old, less 1, as the mean over all directions
    bearing: Floats  # new bearing minus old, likewise
    shear: Floats  # the most by which the scale of one direction differs from that mean

    @classmethod
    def of(
        cls, transformation: Transformation, by_east: Positions, by_north: Positions
    ) -> Distortion:
        """From the slopes of T: dw = a·dz + b·conj(dz), where a turns and scales and b shears."""
        old, new = transformation.old, transformation.new
        if old.mirrored:  # there x and y change places, as in `Plane.bearing`
            by_east, by_north = by_north, by_east
        if new.mirrored:
            by_east, by_north = 1j * np.conj(by_east), 1j * np.conj(by_north)
        a, b = (by_east - 1j * by_north) / 2, (by_east + 1j * by_north) / 2
        units = new.metres / old.metres
        return cls(np.abs(a) * units - 1, -np.angle(a), np.abs(b) * units)


def distortion_at(transformer: Transformer, z: Positions) -> Distortion:
    transformation = transformer.transformation
    return Distortion.of(transformation, *transformer.slopes(z, transformation.radius / 2000))
