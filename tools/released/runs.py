"""The runs that a release is recorded with. A record holds its own copy of the list.

A run is named `tool/case`. A value that starts with `./` is a file in the record's folder, and one
like `@tool/case#OUTPUT` is a result of an earlier run. The tool `model` runs `MODEL_FILE`.
"""

from __future__ import annotations

from typing import Any

Runs = dict[str, dict[str, Any]]

UTM = {"CRS": "EPSG:25832"}
REDUCED = {**UTM, "GEOID_HEIGHT": 47.5, "REFRACTION": 0.2}
PRECISION = {"SD_ANGLE": 0.7, "SD_DISTANCE": 0.002, "SD_PPM": 1, "SD_CENTRING": 0.0005}
BOTH_CRS = {"SOURCE_CRS": "EPSG:3068", "CRS": "EPSG:25833"}
PARCELS = "./examples/magdeburg/parcels.geojson"

# Every model and every distribution, each with and without a CRS.
TRANSFORMATIONS = {
    "automatic_smooth_crs": {**BOTH_CRS},
    "automatic_triangles": {"DISTRIBUTION": 5},
    "rigid_none": {"MODEL": 1, "DISTRIBUTION": 1},
    "rigid_inverse_distance_crs": {"MODEL": 1, "DISTRIBUTION": 4, **BOTH_CRS},
    "helmert_exact_spline_crs": {"MODEL": 2, "DISTRIBUTION": 2, **BOTH_CRS},
    "helmert_smooth_mirrored": {"MODEL": 2, "SOURCE": "./inputs/old_mirrored.csv"},
    "affine_smoothed_spline": {"MODEL": 3, "DISTRIBUTION": 3},
    "affine_triangles_crs": {"MODEL": 3, "DISTRIBUTION": 5, **BOTH_CRS},
    "conformal_inverse_distance": {"MODEL": 4, "DISTRIBUTION": 4},
    "conformal_smoothed_spline_crs": {"MODEL": 4, "DISTRIBUTION": 3, "DEGREE": 3, **BOTH_CRS},
    "general_exact_spline": {"MODEL": 5, "DISTRIBUTION": 2},
    "general_none_crs": {"MODEL": 5, "DISTRIBUTION": 1, "DEGREE": 3, **BOTH_CRS},
    "soldner_smooth": {"MODEL": 6},
    "soldner_none_crs": {"MODEL": 6, "DISTRIBUTION": 1, **BOTH_CRS},
}
# The files that the release writes into its record, and the results that they are.
STORED = {
    **{
        f"./transformations/{name}.json": f"@fittransformation/{name}#TRANSFORMATION"
        for name in TRANSFORMATIONS
    },
    "./gama/spatial.gkf": "@exportgama/spatial#OUTPUT",
    "./gama/vectors.gkf": "@exportgama/vectors#OUTPUT",
}


def made(name: str) -> str:
    return f"./inputs/{name}.csv"


def example(name: str) -> str:
    return f"./examples/{name}.csv"


def survey(points: str | None, book: str, **settings: Any) -> dict[str, Any]:
    return {**({"POINTS": made(points)} if points else {}), "OBSERVATIONS": made(book), **settings}


def worked(folder: str, book: str = "observations", **settings: Any) -> dict[str, Any]:
    tables = {"POINTS": example(f"{folder}/points"), "OBSERVATIONS": example(f"{folder}/{book}")}
    return {**tables, **settings}


def epochs(points: str, old: str, new: str, **settings: Any) -> dict[str, Any]:
    books = {"OLD_OBSERVATIONS": made(old), "NEW_OBSERVATIONS": made(new)}
    return {"POINTS": made(points), **books, **settings}


def cases(tool: str, **runs: dict[str, Any]) -> Runs:
    return {f"{tool}/{case}": parameters for case, parameters in runs.items()}


def field_data() -> Runs:
    books = ["station.gsi", "level.gsi", "station.sdr", "station.rw5", "station.raw"]
    books += ["station.m5", "level.m5", "german.csv"]
    return {
        **{f"importfieldbook/{book}": {"INPUT": f"./inputs/{book}"} for book in books},
        **cases(
            "importfieldbook",
            modern={"INPUT": "./examples/modern/survey.gsi", **UTM},
            feet={"INPUT": "./inputs/station.rw5", "CRS": "EPSG:2263", "FOOT": 2},
            north={"INPUT": "./inputs/station.gsi", "KEEP_NORTH": True, "RENAME": "7=100"},
        ),
        **cases(
            "reducesets",
            modern={"OBSERVATIONS": "@importfieldbook/modern#OBSERVATIONS"},
            rounds=survey(None, "rounds"),
            weights=survey(None, "rounds", WEIGHTS=1),
            apart=survey(None, "rounds", JOIN_SETUPS=False),
            blunder=survey(None, "rounds_blunder"),
            tolerant=survey(None, "rounds_blunder", TOLERANCE_ANGLE=80, TOLERANCE_DISTANCE=0.02),
        ),
        **cases(
            "reducetocentre",
            target=survey(None, "eccentric_target"),
            named=survey("fixed", "eccentric_named", CENTRES="E=A"),
        ),
        **cases(
            "checkmeasurements",
            mannheim={"OBSERVATIONS": example("mannheim/observations_as_printed"), "SD_ANGLE": 30},
            blunder=survey(None, "plane_blunder", **PRECISION),
            triangles=survey(None, "directions"),
            spatial=survey(None, "spatial"),
            levelling=survey(None, "levelling_both_ways"),
            doubles=survey(None, "doubles"),
        ),
        **{f"loadexample/{number}": {"EXAMPLE": number} for number in range(5)},
    }


def adjustments() -> Runs:
    control = {"POINTS": example("modern/control"), **UTM}
    return cases(
        "adjustnetwork",
        mannheim=worked("mannheim", SD_ANGLE=30),
        mannheim_removed=worked("mannheim", "observations_as_printed", SD_ANGLE=30, OUTLIERS=1),
        dam=worked("dam", "old"),
        traverse=worked("traverse"),
        koednitz=worked("koednitz"),
        modern={**control, "OBSERVATIONS": "@reducesets/modern#OUTPUT"},
        plane=survey("fixed", "plane"),
        plane_datum=survey("datum", "plane"),
        plane_free=survey("free", "plane"),
        plane_one_fixed=survey("one_fixed", "plane"),
        plane_weighted=survey("weighted", "plane"),
        plane_local=survey(None, "plane"),
        plane_degrees=survey("fixed", "plane_degrees", ANGLE_UNIT=1),
        plane_flagged=survey("fixed", "plane_blunder"),
        plane_removed=survey("fixed", "plane_blunder", OUTLIERS=1),
        plane_robust=survey("fixed", "plane_blunder", OUTLIERS=2),
        plane_a_priori=survey("fixed", "plane", VARIANCE=1, CONFIDENCE=0.99, **PRECISION),
        plane_components=survey("fixed", "plane", VARIANCE_COMPONENTS=True, SD_ANGLE=3),
        plane_scale=survey("fixed", "plane_utm", ESTIMATE_SCALE=True),
        plane_utm=survey("fixed_utm", "plane_utm", MEAN_HEIGHT=110, **REDUCED),
        plane_unreduced=survey("fixed_utm", "plane", REDUCTION=1, **UTM),
        plane_loose_end=survey("fixed", "plane_loose_end"),
        plane_from_slopes=survey("fixed", "spatial", DIMENSION=2),
        directions=survey("base", "directions"),
        directions_free=survey("datum", "directions"),
        distances=survey("fixed", "distances"),
        azimuths=survey("fixed_utm", "azimuths_utm", **UTM),
        azimuths_true=survey("fixed_utm", "azimuths_true", TRUE_AZIMUTHS=True, **UTM),
        vectors=survey("fixed", "vectors"),
        vectors_correlated=survey("fixed", "vectors", CORRELATIONS=made("correlations")),
        spatial=survey("fixed", "spatial"),
        spatial_datum=survey("datum", "spatial"),
        spatial_weighted=survey("weighted", "spatial"),
        spatial_removed=survey("fixed", "spatial_blunder", OUTLIERS=1),
        spatial_robust=survey("fixed", "spatial_blunder", OUTLIERS=2),
        spatial_flat=survey("fixed", "spatial", REDUCTION=1),
        spatial_curved=survey("fixed_utm", "spatial", REDUCTION=2, **UTM),
        spatial_utm=survey("fixed_utm", "spatial_utm", **REDUCED),
        heights=survey("fixed", "levelling", SD_LEVELLING=0.0015),
        heights_datum=survey("datum", "levelling"),
        heights_weighted=survey("weighted", "levelling"),
        heights_local=survey(None, "levelling"),
        heights_removed=survey("fixed", "levelling_blunder", OUTLIERS=1),
        heights_robust=survey("fixed", "levelling_blunder", OUTLIERS=2),
        heights_from_zeniths=survey("fixed", "spatial", DIMENSION=1),
    )


def networks() -> Runs:
    measures = {f"measure_{n}": survey("all", "plan", MEASURE=n) for n in range(5)}
    return {
        **cases(
            "adjustconditions",
            misprint=worked("mannheim", "observations_as_printed", SD_ANGLE=30),
            central=survey("base", "directions"),
            a_priori=survey("base", "directions", VARIANCE=1, SD_CENTRING=0.001),
            local=survey(None, "directions"),
            utm=survey("base_utm", "directions_utm", **UTM),
        ),
        **cases(
            "compareepochs",
            still=epochs("all", "plane", "plane_blunder", OUTLIERS=1),
            plane=epochs("all", "plane", "plane_moved", **PRECISION),
            held=epochs("all", "plane", "plane_moved", HOLD_FIXED=True, VARIANCE=1),
            reference=epochs("free", "plane", "plane_moved", REFERENCE="A,B,C,2", CONFIDENCE=0.99),
            spatial=epochs("all", "spatial", "spatial_moved"),
            heights=epochs("all", "levelling", "levelling_moved"),
            utm=epochs("all_utm", "plane", "plane_moved", **REDUCED),
        ),
        **cases(
            "designnetwork",
            **measures,
            required=survey("free", "plan", FIXED="A,B", REQUIRED=0.002, **PRECISION),
            free=survey("datum", "plan", MEASURE=4, REQUIRED_HEIGHT=0.002),
            drawn={"POINTS": made("all_utm"), "OBSERVATIONS": "./inputs/drawn.geojson", **UTM},
        ),
        **cases(
            "exportgama",
            spatial=survey("fixed_utm", "spatial_utm", **REDUCED),
            vectors=survey("weighted", "vectors", CORRELATIONS=made("correlations"), VARIANCE=1),
            heights=survey("datum", "levelling"),
        ),
        **cases(
            "importgama",
            **{n: {"INPUT": f"@exportgama/{n}#OUTPUT"} for n in ("spatial", "vectors", "heights")},
            **{f"stored_{n}": {"INPUT": f"./gama/{n}.gkf"} for n in ("spatial", "vectors")},
        ),
    }


def traverses() -> Runs:
    kinds = ["closed", "one_end", "unoriented", "dead", "meeting", "junction"]
    kinds += ["wrong_angle", "wrong_side"]
    return cases(
        "traverse",
        **{f"method_{n}": survey("fixed", "traverse", METHOD=n) for n in range(4)},
        **{kind: survey("fixed", f"traverse_{kind}") for kind in kinds},
        junction_adjusted=survey("fixed", "traverse_junction", METHOD=3),
        route=survey("fixed", "traverse_junction", ROUTE="D,3,2,C; A,1,2"),
        degrees=survey("fixed", "traverse_degrees", ANGLE_UNIT=1),
        local=survey(None, "traverse_closed"),
        weighted=survey("weighted", "traverse", **PRECISION),
        tolerances=survey("fixed", "traverse", TOLERANCE_ANGLE=2, TOLERANCE_RATIO=20_000),
        utm=survey("fixed_utm", "traverse_utm", **REDUCED),
        utm_adjusted=survey("fixed_utm", "traverse_utm", METHOD=3, **UTM),
    )


def point_determination() -> Runs:
    tapes = {"TAPES": made("tapes")}
    return {
        **cases(
            "resection",
            directions=survey("fixed", "resection"),
            free_station=survey("fixed", "free_station"),
            uncertain_control=survey("fixed_sd", "free_station", **PRECISION),
            flagged=survey("fixed", "free_station_blunder"),
            removed=survey("fixed", "free_station_blunder", OUTLIERS=1),
            utm=survey("fixed_utm", "free_station_utm", **REDUCED),
        ),
        **cases(
            "intersection",
            rays=survey("fixed", "rays", **tapes),
            weighted=survey("weighted", "rays", **PRECISION),
            flagged=survey("fixed", "rays_blunder"),
            removed=survey("fixed", "rays_blunder", OUTLIERS=1),
            drift=survey("fixed", "rays_drift", DRIFT=True, MIN_CUT=95),
            arcs=survey("fixed", "arcs"),
            arcs_right=survey("fixed", "arcs", SIDE=1),
            arcs_left=survey("fixed", "arcs", SIDE=2),
            utm=survey("fixed_utm", "rays", **REDUCED),
        ),
        **cases(
            "polarpoints",
            modern={
                "POINTS": example("modern/control"),
                "OBSERVATIONS": "@reducesets/modern#OUTPUT",
                **UTM,
            },
            heights=survey("fixed", "polar", **tapes),
            uncertain_control=survey("fixed_sd", "polar", **PRECISION),
            flagged=survey("fixed", "polar_blunder"),
            removed=survey("fixed", "polar_blunder", OUTLIERS=1),
            drift=survey("fixed", "polar_drift", DRIFT=True),
            flat=survey("fixed", "polar", REDUCTION=1),
            utm=survey("fixed_utm", "polar_utm", **REDUCED),
            german=survey("fixed", "german"),
        ),
        **cases(
            "reestablish",
            distances=epochs("all", "mark_old", "mark_new", LOST="1"),
            a_priori=epochs("all", "mark_old", "mark_new", LOST="1", VARIANCE=1, **PRECISION),
            removed=epochs("all", "plane_blunder", "plane_moved", OUTLIERS=1, NEIGHBOUR_WEIGHT=1),
        ),
        **cases(
            "orthogonalsurvey",
            strict=worked("orthogonal", "offsets", TOLERANCE=0.008, TOLERANCE_PPM=0, SD_TAPE=0.01),
            setting_out={"POINTS": made("all"), "LINE": "A,C"},
            setting_out_utm={"POINTS": made("all_utm"), "LINE": "A,C", "MEAN_HEIGHT": 110, **UTM},
        ),
    }


def transformations() -> Runs:
    identical = {"SOURCE": made("old"), "TARGET": made("new")}
    runs: Runs = {}
    for name, settings in TRANSFORMATIONS.items():
        old = made("old_mirrored_probes" if "mirrored" in name else "old_probes")
        stored = {"TRANSFORMATION": f"./transformations/{name}.json"}
        fitted = {"TRANSFORMATION": f"@fittransformation/{name}#TRANSFORMATION"}
        inverse = {"INPUT": made("new_probes"), "INVERSE": True}
        runs[f"fittransformation/{name}"] = {**identical, **settings}
        runs[f"applytransformation/fitted_{name}"] = {"INPUT": old, **fitted}
        runs[f"applytransformation/stored_{name}"] = {"INPUT": old, **stored}
        runs[f"applytransformation/stored_{name}_inverse"] = {**inverse, **stored}
    spline = {"TRANSFORMATION": "./transformations/conformal_smoothed_spline_crs.json"}
    local = {"TRANSFORMATION": "./transformations/affine_smoothed_spline.json"}
    soldner = {"INPUT": made("soldner")}
    own = {**soldner, "LATITUDE": "48.5", "LONGITUDE": "29.25", "MERIDIAN": 1}
    return {
        **runs,
        **cases(
            "fittransformation",
            flagged={**identical, "TARGET": made("new_blunder")},
            left_out={**identical, "TARGET": made("new_blunder"), "OUTLIERS": 1},
        ),
        **cases(
            "distortionmap",
            old={**spline, "PIXELS": 40},
            new={**spline, "PIXELS": 40, "SIDE": 1, "ANGLE_UNIT": 2},
        ),
        **cases("exportgrid", tinshift=local, ntv2={**spline, "FORMAT": 2}),
        # None of these changes the datum, for which PROJ would choose among its grids.
        **cases(
            "convertsoldner",
            bochum={**soldner, "SYSTEM": 33},
            berlin={"INPUT": made("old_probes"), "SYSTEM": 41, "TARGET_CRS": "EPSG:31469"},
            gusterberg={**soldner, "SYSTEM": 42},
            inverse={"INPUT": "@convertsoldner/bochum#OUTPUT", "SYSTEM": 32, "INVERSE": True},
            own_origin={**own, "AXES": 1, "FALSE_X": 1000},
            own_sphere={**own, "ELLIPSOID": 3, "SEMI_MAJOR": 6_388_172},
        ),
    }


def mapping() -> Runs:
    lists = {"INPUT": example("parcels/parcels"), "POINTS": example("parcels/points")}
    lists.update(RECORDED="recorded", CRS="EPSG:31468")
    own = {"TOLERANCE_A": 1, "TOLERANCE_B": 0.5, "TOLERANCE_C": 0.001}
    legs = {"OBSERVATIONS": example("aneroid/legs")}
    plates = {"OBSERVATIONS": example("stereo/plates"), "FOCAL_LENGTH": 193.02}
    cameras = {**plates, "POINTS": made("cameras"), "HI_LEFT": 1.4, "HI_RIGHT": 1.3}
    return {
        **cases(
            "parcelareas",
            lists=lists,
            ground={**lists, "COMPARE": 1, "TOLERANCE": 1, "HEIGHT": 800, "ANGLE_UNIT": 2},
            own_sum={**lists, "TOLERANCE": 2, **own},
            own_root={**lists, "TOLERANCE": 3, **own},
            polygons={"INPUT": PARCELS, "SD_CORNER": 0.03},
        ),
        **cases(
            "sheetindex",
            quarters={"EXTENT": "-300,500,-200,400", "QUARTERS": True},
            layer={"INPUT": PARCELS, "SHEET_WIDTH": 100, "SHEET_HEIGHT": 75, "ORIGIN_EAST": 10},
        ),
        **cases(
            "aneroidprofile",
            placed={**legs, "POINTS": made("profile_ends"), "INTERVAL": 20},
            mapped={**legs, "START_HEIGHT": 400, "END_HEIGHT": 507.2, "MAPPED_LENGTH": 350},
            step={**legs, "START_HEIGHT": 400, "HEIGHT_STEP": 11.2, "INTERVAL": 25},
        ),
        **cases(
            "stereopair",
            normal={**plates, "BASE": 30},
            swung={**cameras, "SWING": 35, "DEPTH_ERROR": 0.5},
            convergent_utm={**cameras, "CONVERGENCE": 2, "SD_PARALLAX": 0.02, **UTM},
        ),
    }


def models() -> Runs:
    return cases(
        "model",
        fieldbook_to_points={
            "MODEL_FILE": "./examples/models/fieldbook_to_points.model3",
            "FIELDBOOK": "./examples/modern/survey.gsi",
            "CONTROL": example("modern/control"),
            **UTM,
        },
        transform_cadastre={
            "MODEL_FILE": "./examples/models/transform_cadastre.model3",
            "SOURCE": example("magdeburg/soldner"),
            "TARGET": example("magdeburg/gauss_krueger"),
            "CADASTRE": PARCELS,
            "CRS": "EPSG:31468",
        },
    )


def all_runs() -> Runs:
    groups = [field_data, adjustments, networks, traverses, point_determination]
    groups += [transformations, mapping, models]
    return {name: parameters for group in groups for name, parameters in group().items()}
