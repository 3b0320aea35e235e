"""Array types, and the few array idioms that recur."""

from __future__ import annotations

import dataclasses
from collections.abc import Hashable, Iterable
from typing import Any, TypeVar

import numpy as np

# The aliases say what an array holds. NumPy 1 and 2 disagree too much on dtypes to check them.
Floats = np.ndarray
Ints = np.ndarray
Bools = np.ndarray
Complexes = np.ndarray
Texts = np.ndarray  # dtype object, holding str

Record = TypeVar("Record")


def texts(values: Iterable[str]) -> Texts:
    return np.array(list(values), dtype=object)


def blanks(size: int) -> Floats:
    """Numbers that are not given. NaN means "blank" throughout."""
    return np.full(size, np.nan)


def select(record: Record, rows: Ints | Bools) -> Record:
    """The same dataclass of parallel arrays, cut down to `rows`."""
    source: Any = record
    arrays = {k: v[rows] for k, v in vars(source).items() if isinstance(v, np.ndarray)}
    names = {field.name for field in dataclasses.fields(source)}
    return dataclasses.replace(source, **{k: v for k, v in arrays.items() if k in names})


def concatenated(*records: Record) -> Record:
    """The rows of several such dataclasses. What is no array comes from the first."""
    first: Any = records[0]
    names = [
        f.name for f in dataclasses.fields(first) if isinstance(getattr(first, f.name), np.ndarray)
    ]
    arrays = {name: np.concatenate([getattr(record, name) for record in records]) for name in names}
    return dataclasses.replace(first, **arrays)


def number_by_first_use(keys: Iterable[Hashable]) -> Ints:
    """0, 1, 2 ... for each distinct key, in the order in which they first appear."""
    seen: dict[Hashable, int] = {}
    return np.array([seen.setdefault(key, len(seen)) for key in keys], dtype=np.int64)


def pair_key(first: Ints, second: Ints, size: int) -> Ints:
    """One number for each pair of indices, which sorts as the pairs do.

    `second` runs over at most `size` values. Where those start at 0, `np.divmod(key, size)` gives
    the pair back. Make every such key here: NumPy 1 on Windows counts in 32 bits, and the product
    would silently overflow from 46,341 points.
    """
    return np.asarray(first, np.int64) * size + np.asarray(second, np.int64)


def line_key(start: Ints, end: Ints, size: int) -> Ints:
    """A `pair_key` that is the same from either end."""
    return pair_key(np.minimum(start, end), np.maximum(start, end), size)


def group_sum(group: Ints, values: Floats, size: int) -> Floats:
    return np.bincount(group, values, minlength=size).astype(float, copy=False)


def group_median(group: Ints, values: Floats, size: int) -> Floats:
    """The lower median of each group, so always one of its values. NaN for an empty group."""
    order = np.lexsort((values, group))
    count = np.bincount(group, minlength=size)
    middle = np.cumsum(count) - count + (count - 1) // 2
    result = blanks(size)
    result[count > 0] = values[order[middle[count > 0]]]
    return result


def group_mean(group: Ints, values: Floats, size: int) -> Floats:
    count = np.bincount(group, minlength=size)
    return np.where(count > 0, group_sum(group, values, size) / np.maximum(count, 1), np.nan)


def group_max(group: Ints, values: Floats, size: int) -> Floats:
    """Blank for an empty group. Blank values do not count."""
    result = blanks(size)
    order = np.argsort(group, kind="stable")
    group = group[order]
    if len(group):
        starts = np.flatnonzero(opens_run(group))
        result[group[starts]] = np.fmax.reduceat(values[order], starts)
    return result


def group_any(group: Ints, marked: Bools, size: int) -> Bools:
    return np.bincount(group[marked], minlength=size) > 0


def rank_in_group(group: Ints) -> Ints:
    """0 for the first of each group, 1 for the second, and so on."""
    order = np.argsort(group, kind="stable")
    rank = np.empty(len(group), dtype=np.int64)
    rank[order] = np.arange(len(group)) - np.searchsorted(group[order], group[order])
    return rank


def split_groups(group: Ints) -> list[Ints]:
    """The rows of each group, in their order."""
    order = np.argsort(group, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(group[order])) + 1)


def opens_run(values: np.ndarray) -> Bools:
    """The first row, and each that differs from the row before it."""
    return np.r_[True, values[1:] != values[:-1]]


def runs(values: np.ndarray) -> list[tuple[int, int]]:
    """The start and the stop of each run of equal values."""
    starts = np.flatnonzero(opens_run(values)).tolist()
    return list(zip(starts, [*starts[1:], len(values)]))


def components(size: int, first: Ints, second: Ints) -> Ints:
    """For each node of a graph, the lowest node of its connected part."""
    label = np.arange(size)
    while True:
        a, b = label[first], label[second]
        apart = a != b
        if not apart.any():
            return label
        first, second, a, b = first[apart], second[apart], a[apart], b[apart]
        low, high = np.minimum(a, b), np.maximum(a, b)
        order = np.argsort(-low, kind="stable")  # the last write wins: the lowest neighbour
        label[high[order]] = low[order]
        while True:
            above = label[label]
            if np.array_equal(above, label):
                break
            label = above
