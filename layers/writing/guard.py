"""The checks of all destinations that come before any work."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ...geodesy.messages import SurveyError, tr
from . import containers, staging
from .destinations import CannotWrite, Destination, Route
from .places import Place, identity, place_of


def check_destinations(
    destinations: Iterable[Destination], inputs: Mapping[Place, str], project: Any
) -> None:
    """`inputs` gives the parameter that reads each place."""
    taken = dict(inputs)
    for destination in sorted(destinations, key=lambda d: d.route is not Route.DIRECT):
        name, place = destination.name, destination.place
        if place is None:
            continue
        for other, other_name in taken.items():
            if place.overwrites(other) or (other in inputs and _spoils(place, other)):
                raise would_overwrite(name, other_name, other)
        # Rows are appended while the files of the other results are locked.
        appended = destination.route is Route.DIRECT and place.path
        taken[Place(place.path) if appended else place] = name
        if destination.route is Route.FILE:
            _check_file(name, place)
        for layer in layers_showing(place, project):
            if layer.isEditable() and not destination.definition.useRemapping():
                cause = tr(
                    "the layer “{layer}” is being edited. Stop editing it, or choose another "
                    "destination.",
                    layer=layer.name(),
                )
                raise CannotWrite(name, cause)


def _spoils(place: Place, source: Place) -> bool:
    if (
        place.table
        and source.table
        and place.path
        and identity(place.path) == identity(source.path)
    ):
        return containers.view_reads(source.path, source.table, place.table)
    return place.shares_sidecar_with(source)


def would_overwrite(name: str, other: str, place: object) -> SurveyError:
    return SurveyError(
        tr(
            "{name} would overwrite {other} ({path}). Choose another destination.",
            name=name,
            other=other,
            path=place,
        )
    )


def layers_showing(place: Place, project: Any) -> Iterator[Any]:
    """The project's layers whose data a result at `place` replaces."""
    if place.ending in containers.CONTAINERS and not place.table:
        place = Place(place.path, containers.own_table(place.path))
    for layer in project.mapLayers().values() if project else ():
        shown = place_of(layer.providerType(), layer.source())
        if shown and place.overwrites(shown):
            yield layer


def _check_file(name: str, place: Place) -> None:
    path = place.path
    folder = os.path.dirname(os.path.abspath(path))
    if not os.path.isdir(folder):
        raise CannotWrite(name, tr("the folder {folder} does not exist.", folder=folder))
    if os.path.exists(path) and not os.path.isfile(path) and place.ending != ".gdb":
        raise CannotWrite(name, tr("{path} is not a file.", path=path))
    shapefile = os.path.splitext(path)[0] + ".shp"
    if place.ending == ".dbf" and os.path.exists(shapefile):
        raise would_overwrite(name, tr("the attributes of a Shapefile"), shapefile)
    try:
        staging.check_writable(path)
        if containers.is_container(path):
            containers.check_table(path, place.table or containers.own_table(path))
        elif place.table and place.ending in containers.CONTAINERS and _has_content(path):
            raise CannotWrite(name, tr("{path} is not a database.", path=path))
        else:
            staging.check_replaceable([path, *place.sidecars])
    except OSError as error:
        raise CannotWrite(name, staging.explain(error, path)) from error


def _has_content(path: str) -> bool:
    return os.path.exists(path) and os.path.getsize(path) > 0


def input_files(inputs: Mapping[Place, str]) -> dict[Any, str]:
    """The parameter that reads each existing file, by the file's identity."""
    return {
        identity(path): name
        for place, name in inputs.items()
        for path in (place.path, *place.sidecars)
        if os.path.exists(path)
    }
