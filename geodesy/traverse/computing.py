"""All the traverses of a field book, from the tables to coordinates with their precision."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats, Ints, select, texts
from ..measurements import Kind, Measurements, Omission
from ..messages import SurveyError, listing, quoted, tr
from ..network.building import build_network
from ..network.diagnosis import other_readings
from ..network.findings import omission_texts
from ..network.ground import ground_heights
from ..network.mistakes.finding import Finding
from ..network.mistakes.twins import find_twins
from ..network.model import Network
from ..network.precision import Covariances
from ..network.result import Adjustment
from ..plane import Plane, from_complex
from ..progress import Progress
from ..reduction.projection import Projection
from ..reduction.wording import reduction_text
from ..settings import Dimension, Settings
from ..survey import Observations, Points
from ..verdicts import Verdicts
from .adjusting import a_priori, heights, least_squares, levelling
from .closure import Method
from .findings import announce, announce_points, announce_tests, unreached
from .given import route_ids, whole_routes
from .judging import Tolerances, Traverse
from .means import Means
from .orientation import Orientation
from .preparing import anchored, on_the_grid, renamed
from .review import Review, Reviewer
from .routes import Shape
from .symptoms import Spare, Symptoms
from .verdicts import inheritance, point_verdicts
from .walking import Impassable, Walk


@dataclass(frozen=True)
class Plan:
    routes: list[list[str]] = field(default_factory=list)  # none: find them
    method: Method = Method.LENGTH
    tolerances: Tolerances = field(default_factory=Tolerances)
    same: dict[str, str] = field(default_factory=dict)  # another id of a point, and its own
    orientation: Orientation = Orientation.PLAIN


@dataclass(frozen=True)
class Traversed:
    """Arrays run over the points of `network`."""

    network: Network
    plan: Plan
    walk: Walk
    coordinates: Floats  # [point, east/north/height]
    covariances: Covariances  # a priori
    undetermined: dict[int, str]
    spare: Spare
    reduction: str
    local: bool
    given: Points  # as they came, with the coordinates of new points
    review: Review
    twins: list[Finding]  # ids that seem to be one point
    verdicts: Verdicts

    @property
    def passed(self) -> bool:
        statuses = {traverse.status for traverse in self.walk.traverses}
        return "ok" in statuses and "suspect" not in statuses and not self.review.failed

    @property
    def findings(self) -> list[Finding]:
        """Their rows count in `review.network`."""
        return self.review.mistakes + self.twins


def compute_traverses(
    points: Points,
    book: Observations,
    plane: Plane,
    settings: Settings,
    plan: Plan,
    progress: Progress,
) -> Traversed:
    settings = dataclasses.replace(settings, dimension=Dimension.PLANE, a_priori=True)
    book = renamed(book, plan.same)
    points = select(points, np.array([name not in plan.same for name in points.id], dtype=bool))
    plan = _with_ids(plan, book)
    given = points
    points, book, local = anchored(points, book, plan.routes[0] if plan.routes else [], progress)
    plane = dataclasses.replace(plane, crs=None) if local else plane
    network = build_network(points, book, plane, settings, progress)
    points, used = network.points, _usable(network)
    _tell_omissions(network, progress)
    if not (network.measurements.kind[used] == Kind.DISTANCE).any():
        raise SurveyError(
            tr(
                "{source} holds no distance, and no slope distance with a zenith. A traverse needs "
                "one for every side. For other networks use Adjust network.",
                source=book.source,
            )
        )

    # Reductions and centring errors need the places, so a rough pass comes first.
    # There the centring stands in for the sd of distances, if they would be left without one.
    rough = dataclasses.replace(settings, sd_centring=0.0, sd_target=None)
    if settings.sd_distance + settings.sd_ppm < 1e-12:
        rough = dataclasses.replace(rough, sd_distance=settings.sd_both_centrings)
    values, scale = on_the_grid(network, used, rough)
    walk, refusals = _walk(network, values, plan, progress.part(0.1, 0.3))
    if not walk.traverses:
        raise SurveyError(" ".join(refusals) or _nothing_found(walk, book.source))
    held = walk.control & (values.count_at_points(values.kind >= 0, len(points)) > 0)
    projection = Projection.at(points.east[held], points.north[held], plane, settings, progress)
    if projection or settings.sd_both_centrings:
        ground = ground_heights(network, used, settings, progress) if projection else None
        places = np.column_stack(from_complex(walk.place, plane))
        places[~walk.reached] = np.nan
        values, scale = on_the_grid(network, used, settings, projection, ground, places)
        walk, refusals = _walk(network, values, plan, progress.part(0.3, 0.5))
    if any(t.failed and _far_off(t) for t in walk.traverses):
        _refuse_misread_angles(network, rough, plan, progress.quiet())

    reduction = reduction_text(values, settings, projection, scale)
    progress.note(reduction)
    for refusal in refusals:
        progress.warn(refusal)
    lost = unreached(walk, values, bool(plan.routes))
    by_rule = plan.method != Method.LEAST_SQUARES
    places, adjustment = np.column_stack(from_complex(walk.place, plane)), None
    places[~walk.reached] = np.nan
    if not by_rule:
        adjustment = least_squares(network, walk, places, settings, progress.part(0.5, 0.7))
    places, covariance = _positions(walk, places, adjustment)
    levelled = levelling(network, places, settings, progress.part(0.7, 0.8))
    height, variance = heights(points, levelled)
    coordinates = np.column_stack([places, height])

    symptoms = Symptoms.of(walk, values, used, by_rule)
    reviewer = Reviewer(network, walk, symptoms, places, settings, progress.part(0.8, 1))
    review = reviewer.review(adjustment, levelled, plan.tolerances)
    sd = np.sqrt(np.nansum([covariance[:, 0], covariance[:, 1], variance], axis=0))
    twins = find_twins(review.network, coordinates, sd, walk.reached & ~walk.control)
    inherited = inheritance(walk, [result for result in (adjustment, levelled) if result])
    verdicts = point_verdicts(walk, places, review, symptoms, inherited)

    announce(walk, network, review, symptoms, progress)
    announce_tests(review, walk, by_rule, progress)
    announce_points(walk, review.network, twins, lost, inherited, progress)
    return Traversed(
        network=network,
        plan=plan,
        walk=walk,
        coordinates=coordinates,
        covariances=Covariances(covariance[:, 0], covariance[:, 1], covariance[:, 2], variance),
        undetermined=lost,
        spare=symptoms.spare,
        reduction=reduction,
        local=local,
        given=Points.of(points.id) if local else given.including(points.id),
        review=review,
        twins=twins,
        verdicts=verdicts.with_twins(points, [(f.best.station, f.best.target) for f in twins]),
    )


def _positions(walk: Walk, places: Floats, adjustment: Adjustment | None) -> tuple[Floats, Floats]:
    """With their covariances. What least squares has determined replaces the walk's."""
    if not adjustment:
        return places, walk.covariance
    q, moved = a_priori(adjustment), (walk.reached & adjustment.adjusted[:, 0])[:, None]
    return (
        np.where(moved, adjustment.coordinates[:, :2], places),
        np.where(moved, np.column_stack([q.east, q.north, q.mixed]), walk.covariance),
    )


def _with_ids(plan: Plan, book: Observations) -> Plan:
    named = book.names(book.use)
    routes = [route_ids(route, named, plan.same) for route in plan.routes]
    for route in routes:
        strange = [quoted(name) for name in route if name not in named]
        if strange or len(route) < 2:
            raise SurveyError(
                tr(
                    "ROUTE: {source} has no observation of {ids}.",
                    source=book.source,
                    ids=listing(strange),
                )
                if strange
                else tr("ROUTE needs at least two ids, with commas between them.")
            )
    return dataclasses.replace(plan, routes=routes)


def _tell_omissions(network: Network, progress: Progress) -> None:
    values = network.measurements
    for_heights = (Omission.OTHER_DIMENSION, Omission.REDUCES_SLOPE)
    omission = np.where(np.isin(values.omission, for_heights), 0, values.omission)
    grave = np.isin(omission, (Omission.NO_ZENITH, Omission.ZERO_LENGTH))
    for say, rows in ((progress.warn, grave), (progress.note, ~grave)):
        for text in omission_texts(omission[rows], values.row[rows]):
            say(text)
    vectors = values.of_kind(Kind.D_EAST, Kind.D_NORTH) & (values.omission == Omission.NONE)
    vectors &= ~values.plumb
    if vectors.any():
        progress.warn(
            tr(
                "Coordinate vectors count only in least squares: rows {rows}.",
                rows=listing(np.unique(values.row[vectors])),
            )
        )


def _walk(
    network: Network, values: Measurements, plan: Plan, progress: Progress
) -> tuple[Walk, list[str]]:
    """And why routes could not be computed."""
    points, size = network.points, len(network.points)
    means = Means(values, size)
    progress.check()
    walk = Walk(points, means, values.station[values.row > 0], network.plane, plan.orientation)
    progress.check()
    refusals, stations = [], np.full(size, not plan.routes)
    for route in whole_routes(walk, [points.find(texts(names)).tolist() for names in plan.routes]):
        stations[route] = True
        try:
            _follow_given(walk, np.array(route), plan)
        except Impassable as refusal:
            refusals.append(str(refusal))
    allowed = np.ones(size, dtype=bool)
    if plan.routes:  # what remains are the points shot from the routes' stations
        allowed[:] = False
        allowed[means.target[stations[means.station] & (means.target >= 0)]] = True
        allowed &= ~walk.graph.occupied & ~stations & bool(walk.traverses)
    for found in walk.graph.routes(allowed, progress):
        try:
            walk.follow(found, plan.method, plan.tolerances)
        except Impassable as refusal:  # known points that coincide
            refusals.append(str(refusal))
            allowed[found[1:]] = False
    walk.shoot(stations, progress)
    return walk, refusals


def _follow_given(walk: Walk, route: Ints, plan: Plan) -> None:
    """A known point within a route ends one traverse and starts the next."""
    ids, stops = walk.points.id, route.tolist()
    held = np.flatnonzero(walk.reached[route]).tolist()
    if not held:
        raise Impassable(tr("The route {ids} touches no known point.", ids=listing(ids[route])))
    for back, point, ahead in zip(stops, stops[1:], stops[2:]):
        if point == back or (ahead == back and not walk.reached[point]):
            raise Impassable(tr("The route turns back at {id}.", id=ids[point]))
    parts = [stops[a : b + 1] for a, b in zip(held, held[1:]) if b > a + 1]
    if not parts and len(held) == len(stops) and not walk.traverses:
        raise Impassable(
            tr(
                "The route {ids} has only known points. Name every station on it, or leave ROUTE "
                "blank.",
                ids=listing(ids[route]),
            )
        )
    for part in [*parts, stops[held[-1] :], stops[held[0] :: -1]]:
        if walk.reached[part].all():  # as where a loop is written on to its first side again
            continue
        for leg in zip(part, part[1:]):
            if (min(leg), max(leg)) not in walk.means.sides:
                raise Impassable(
                    tr(
                        "The route has no distance between {start} and {end}.",
                        start=ids[leg[0]],
                        end=ids[leg[1]],
                    )
                )
        again = [k for k in range(1, len(part) - 1) if part[k] in part[k + 1 :]]
        if again or walk.reached[part[1:-1]].any():  # a loop that hangs on a new point
            cut = again[0] if again else int(walk.reached[part[1:-1]].argmax()) + 1
            for piece in (part[: cut + 1], part[cut:]):
                _follow_given(walk, np.array(piece), plan)
        elif len(part) > 1:
            walk.follow(part, plan.method, plan.tolerances)


def _far_off(traverse: Traverse) -> bool:
    return traverse.ratio < 500 or abs(traverse.angular.value) > 0.002


def _refuse_misread_angles(
    network: Network, settings: Settings, plan: Plan, progress: Progress
) -> None:
    """Would every traverse close, if the angles were meant in another unit or sense?"""
    for book, advice in other_readings(network.book):
        trial = build_network(network.points, book, network.plane, settings, progress)
        walk = _walk(trial, on_the_grid(trial, _usable(trial), settings)[0], plan, progress)[0]
        # One length alone is met too easily by chance.
        telling = any(t.shape not in (Shape.DEAD, Shape.UNORIENTED) for t in walk.traverses)
        if telling and not any(map(_far_off, walk.traverses)):
            raise SurveyError(f"{book.source}: {advice}")


def _usable(network: Network) -> Ints:
    values = network.measurements
    sighted = (values.kind <= Kind.DISTANCE) | values.plumb
    return np.flatnonzero((values.omission == Omission.NONE) & sighted)


def _nothing_found(walk: Walk, source: str) -> str:
    return tr(
        "{source} holds no traverse. One starts on a known point ({known}), and has a distance for "
        "every side and an angle at every station. Unless it ends on another known point, it also "
        "needs a sight to one, or an azimuth. For shots from known stations use Polar points.",
        source=source,
        known=listing(walk.points.id[walk.control], 5),
    )
