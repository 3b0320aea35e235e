import numpy as np
import pytest
from epoch_simulation import KINDS, MGON, NAMES, PAIRS, PLACES, compare, measure
from qgis.core import QgsProcessingException
from running import EXAMPLES
from scipy import stats

AXES = {"plane": [0, 1], "levelling": [2], "spatial": [0, 1, 2]}
FIELDS = np.array(["d_east", "d_north", "d_height"])


def shifts(**moves):
    table = np.zeros((8, 3))
    for name, move in moves.items():
        table[list(NAMES).index(name.lstrip("_"))] = move
    return table


def book_text(values, pairs=PAIRS, names=NAMES):
    columns = [v / MGON / 1000 if k in ("direction", "zenith") else v for k, v in values.items()]
    rows = (",".join(map(str, row)) for row in zip(*names[pairs], *columns))
    return "\n".join([",".join(["station", "target", *values]), *rows])


@pytest.fixture
def epochs(run, write):
    def epochs(old, new, roles="dddddddd", origin=(0, 0, 0), **parameters):
        words = {"f": "fixed", "n": "new", "d": "datum"}
        rows = [
            ",".join([name, *map(str, place + origin), words[role]])
            for name, place, role in zip(NAMES, PLACES, roles)
        ]
        if rows:
            parameters["POINTS"] = write("p.csv", "\n".join(["id,east,north,height,role", *rows]))
        old, new = (v if isinstance(v, str) else book_text(v) for v in (old, new))
        return run(
            "compareepochs",
            OLD_OBSERVATIONS=write("old.csv", old),
            NEW_OBSERVATIONS=write("new.csv", new),
            **{"SD_DISTANCE": 0.001, "SD_PPM": 0, "REDUCTION": 1, **parameters},
        )

    return epochs


def pair(kind, shift=0.0, seed=None):
    rng = None if seed is None else np.random.default_rng(seed)
    return [measure(places, KINDS[kind], rng) for places in (PLACES, PLACES + shift)]


def having(result, status):
    return "".join(row["id"] for row in result.rows() if row["status"] == status)


def found(result, kind):
    return np.array([[result.by_id()[n][f] for f in FIELDS[AXES[kind]]] for n in NAMES])


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("roles", ["dddddddd", "ffffnnnn", "ff"])
@pytest.mark.parametrize("size", [1, 100])
def test_error_free_epochs_return_the_planted_movements(epochs, kind, roles, size):
    shift = size * shifts(C=(0.02, -0.01, 0.03), _2=(-0.015, 0.02, -0.02))
    result = epochs(*pair(kind, shift), roles=roles, origin=(500_000, 5_500_000, 0))
    assert (having(result, "moved"), result["STABLE"], result["CONGRUENT"]) == ("C2", 6, 0)
    np.testing.assert_allclose(found(result, kind), shift[:, AXES[kind]], atol=2e-5)


@pytest.mark.parametrize("kind", KINDS)
def test_noisy_epochs_recover_them_within_their_precision(kind):
    rng, shift = np.random.default_rng(1), shifts(B=(0.015, 0.01, 0.02), _3=(0, -0.02, -0.015))
    errors, right = [], 0
    for _ in range(20):
        result = compare(kind, rng, shift)
        right += list(NAMES[result.status == "moved"]) == ["B", "3"]
        estimate, axes = result.stable.shifts, AXES[kind]
        sd = np.sqrt(np.einsum("pii->pi", estimate.cofactors)[:, axes])
        errors.append(((estimate.value - shift)[:, axes] / sd)[[1, 6]])
    assert right >= 17
    assert np.std(errors) == pytest.approx(1, abs=0.3) and abs(np.mean(errors)) < 0.4


@pytest.mark.parametrize(
    "kind, a_priori", [("plane", False), ("levelling", False), ("spatial", True)]
)
def test_false_alarms_come_at_the_stated_rate(kind, a_priori):
    """At 30 %, since that takes few runs. A posteriori, the noise may be misstated."""
    rng, runs = np.random.default_rng(2), 80
    results = [
        compare(kind, rng, noise=1 if a_priori else 0.5, a_priori=a_priori, confidence=0.7)
        for _ in range(runs)
    ]
    low, high = stats.binom.interval(0.995, runs, 0.3)
    assert low <= sum(r.overall.failed for r in results) <= high
    assert low - 5 <= sum((r.status == "moved").any() for r in results) <= high
    rank, dof = results[0].overall.rank, results[0].testing.dof
    law = stats.chi2(rank, scale=1 / rank) if a_priori else stats.f(rank, dof)
    assert rank == {"plane": 13, "levelling": 7, "spatial": 20}[kind]
    assert stats.kstest([r.overall.value for r in results], law.cdf).pvalue > 0.005


def test_levelling_agrees_with_a_joint_adjustment(epochs):
    """Ω is what forcing both epochs on to one set of heights adds to vᵀPv."""
    old, new = pair("levelling", shifts(_1=(0, 0, 0.01)), seed=3)
    design = np.eye(8)[PAIRS[1]] - np.eye(8)[PAIRS[0]]

    def fit(matrix, values):
        solution = np.linalg.lstsq(matrix, values, rcond=None)[0]
        return solution, ((matrix @ solution - values) ** 2).sum()

    apart = fit(design, old["dh"])[1] + fit(design, new["dh"])[1]
    both, values = np.vstack([design, design]), np.r_[old["dh"], new["dh"]]
    result, variance = epochs(old, new), apart / (2 * (28 - 7))
    assert result["TEST"] == pytest.approx((fit(both, values)[1] - apart) / 7 / variance)
    assert result["LIMIT"] == pytest.approx(stats.f.ppf(0.95, 7, 42))
    wider = np.column_stack([both, np.r_[np.zeros(28), design[:, 4]]])
    point, sd = result.by_id()["1"], np.sqrt(variance * np.linalg.pinv(wider.T @ wider)[8, 8])
    assert point["d_height"] == pytest.approx(fit(wider, values)[0][8])
    assert point["sd_height"] == pytest.approx(sd)
    assert point["conf_hgt"] == pytest.approx(sd * stats.t.isf((1 - 0.95 ** (1 / 8)) / 2, 42))


@pytest.mark.parametrize("kind", KINDS)
def test_a_sliding_block_does_not_pass_for_the_ground(epochs, kind):
    slide = (0.03, 0.02, -0.03)
    result = epochs(*pair(kind, shifts(A=slide, D=slide, _1=slide), seed=4))
    assert having(result, "moved") == "AD1"


@pytest.mark.parametrize("kind", ["plane", "spatial"])
@pytest.mark.parametrize("far", [8, 20, 60])
def test_a_station_set_up_elsewhere_spoils_nothing(epochs, kind, far):
    shift = shifts(D=(far, -far, 1), _2=(0.02, 0, 0))
    result = epochs(*pair(kind, shift))
    assert having(result, "moved") == "D2"
    np.testing.assert_allclose(found(result, kind), shift[:, AXES[kind]], atol=5e-5)


def test_a_large_network_with_a_sliding_flank(epochs):
    rng = np.random.default_rng(12)
    places = np.mgrid[:10, :10, :1].reshape(3, -1).T * 100 + rng.uniform(-20, 20, (100, 3))
    apart = np.linalg.norm(places[:, None] - places, axis=2)
    pairs, names = np.array(np.nonzero((apart > 0) & (apart < 160))), np.arange(100).astype(str)
    slide = (np.arange(100) < 40)[:, None] * [0.03, 0.02, 0]
    books = [measure(p, KINDS["plane"], rng, pairs=pairs) for p in (places, places + slide)]
    result = epochs(*(book_text(book, pairs, names) for book in books), roles="")
    assert {int(row["id"]) for row in result.rows() if row["status"] == "moved"} == set(range(40))


def test_two_equal_blocks_need_the_user(epochs):
    books = pair("plane", shifts(**dict.fromkeys("AD12", (0.03, 0.02, 0))), seed=5)
    assert "just as well" in epochs(*books).warnings
    assert having(epochs(*books, REFERENCE="B,C,3"), "moved") == "AD12"
    assert having(epochs(*books, REFERENCE="A,D,1"), "moved") == "BC34"


def test_says_when_nothing_is_stable(epochs):
    result = epochs(*pair("levelling", np.arange(8)[:, None] * 0.1, seed=6))
    assert having(result, "doubtful") == "".join(NAMES) and "No group" in result.warnings


def test_reference_points_that_all_moved_are_given_up(epochs):
    books = pair("plane", shifts(A=(-0.03, 0, 0), B=(0.03, 0, 0)), seed=7)
    result = epochs(*books, roles="ffnnnnnn")
    assert having(result, "moved") == "AB" and "sought among all" in result.warnings


def test_one_benchmark_is_taken_on_trust(epochs):
    result = epochs(*pair("levelling", shifts(A=(0, 0, 0.02))), roles="fnnnnnnn")
    assert having(result, "moved") == "BCD1234" and "Too few reference" in result.warnings


def test_fixed_points_can_be_held(epochs):
    shift = shifts(_2=(0.02, 0, 0))
    result = epochs(*pair("plane", shift), roles="ffffnnnn", HOLD_FIXED=True)
    assert [having(result, status) for status in ("fixed", "moved")] == ["ABCD", "2"]
    assert result.by_id()["2"]["d_east"] == pytest.approx(0.02, abs=1e-6)


def test_one_pillar_with_a_backsight_is_held_unasked(epochs):
    pairs = np.array([[0] * 5, [1, 4, 5, 6, 7]])
    slide = shifts(**dict.fromkeys("1234", (0.03, 0, 0)))
    books = [
        book_text(measure(p, KINDS["plane"], pairs=pairs), pairs) for p in (PLACES, PLACES + slide)
    ]
    books = [text.replace(text.split("\n")[1].rpartition(",")[2], "") for text in books]
    result = epochs(*books, roles="ffnnnnnn")
    assert having(result, "moved") == "1234" and "NOT tested" in result.warnings


def test_epochs_may_differ_in_points_and_in_what_they_leave_free(epochs):
    """The old one has no scale, and 4 was replaced by 5."""
    shift, names = shifts(_2=(0.03, -0.02, 0)), np.array([*NAMES[:7], "5"], dtype=object)
    new = book_text(measure((PLACES + shift) * 1.0001, KINDS["plane"]), names=names)
    result = epochs(measure(PLACES, ["direction"]), new)
    assert [having(result, status) for status in ("moved", "unmatched")] == ["2", "45"]
    assert result.by_id()["2"]["offset"] == pytest.approx(np.hypot(0.03, 0.02), abs=2e-5)


@pytest.mark.parametrize("kind", KINDS)
def test_without_points_the_frame_is_local(epochs, kind):
    shift = shifts(_2=(0.03, 0.04, -0.02))
    result = epochs(*pair(kind, shift), roles="", CRS="EPSG:25832")
    assert having(result, "moved") == "2"
    size = np.linalg.norm(found(result, kind)[5])
    assert size == pytest.approx(np.linalg.norm(shift[5, AXES[kind]]), abs=1e-5)


@pytest.mark.parametrize("kind", ["plane", "spatial"])
def test_the_reduction_feigns_no_movement(epochs, kind):
    same = pair(kind, seed=8)[0]
    result = epochs(same, same, "ff", (700_000, 5_500_000, 900), CRS="EPSG:25832", REDUCTION=0)
    assert np.abs(found(result, kind)).max() < 1e-5 and result["CONGRUENT"] == 1


def test_a_blunder_is_not_passed_off_as_a_movement(epochs):
    old, new = pair("plane", seed=9)
    new["distance"][4] += 0.05
    result = epochs(old, new)
    assert "new.csv: Suspect" in result.warnings and "Not reliable" in result.report
    cleaned = epochs(old, new, OUTLIERS=1)
    assert cleaned["MOVED"] == 0 and "Not reliable" not in cleaned.report


def test_unequal_precision_is_reported(epochs):
    rng = np.random.default_rng(10)
    books = [measure(PLACES, KINDS["plane"], rng, noise) for noise in (0.3, 1)]
    assert "differ in precision" in epochs(*books).warnings


def test_an_arrow_leaves_its_ellipse_if_the_point_moved(epochs):
    shift = np.array([0, 0, 0, 0, 0.3, 2, 5, 12])[:, None] * [0.001, -0.001, 0]
    result = epochs(*pair("plane", shift, seed=11), roles="ffffnnnn")
    vectors, ellipses = result.by_id("VECTORS"), result.by_id("ELLIPSES")
    assert 0 < result["MOVED"] < 4
    for name, row in vectors.items():
        start, tip = row["geometry"].asPolyline()
        assert tip.x() - start.x() == pytest.approx(row["d_east"] * row["scale"])
        assert ellipses[name]["geometry"].contains(tip) == (row["status"] != "moved")


def test_refusals(epochs):
    plane, levelled = pair("plane")[0], pair("levelling")[0]
    line = "station,target,dh\n" + "\n".join(f"{i},{i + 1},1" for i in range(3001))
    for books, parameters, message in (
        ((plane, levelled), {}, "no point in common"),
        ((plane, plane), {"REFERENCE": "A,X"}, "not observed in both epochs: X"),
        ((levelled, "station,target,dh\nA,X,1"), {}, "too few points"),
        ((line, line), {}, "at most 3000"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            epochs(*books, **parameters)


def test_the_example_of_the_manual(run):
    folder = EXAMPLES / "dam"
    tables = {"OLD_OBSERVATIONS": folder / "old.csv", "NEW_OBSERVATIONS": folder / "new.csv"}
    result = run("compareepochs", POINTS=folder / "points.csv", **tables)
    assert having(result, "moved") == "C23" and not result.warnings


@pytest.mark.parametrize("epoch", ["old", "new"])
def test_no_point_is_stable_while_a_blunder_is_in(epochs, epoch):
    books = dict(zip(("old", "new"), pair("plane", seed=9)))
    books[epoch]["distance"][4] += 1.0
    result = epochs(*books.values())
    assert (result["CONGRUENT"], result["STABLE"], result["MISTAKES"]) == (0, 0, 1)
    assert all(row["suspect"] and f"{epoch} epoch" in row["reason"] for row in result.rows())
    finding = result.rows("FINDINGS")[0]
    assert (finding["epoch"], finding["station"], finding["target"]) == (epoch, *NAMES[PAIRS[:, 4]])
    assert f"In the {epoch} epoch: {epoch}.csv: Suspect" in result.warnings
    cleaned = epochs(*books.values(), OUTLIERS=1)
    assert (cleaned["CONGRUENT"], cleaned["STABLE"], cleaned["SUSPECT"]) == (1, 8, 0)


def test_a_cause_that_cannot_be_removed_leaves_no_point_stable(epochs):
    old, new = pair("plane", seed=9)
    new["distance"] += 0.034  # a prism constant
    result = epochs(old, new, OUTLIERS=1)
    assert (result["CONGRUENT"], result["STABLE"]) == (0, 0)
    assert result.rows("FINDINGS")[0]["cause"] == "constant"


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("station,target,distance\nA,B,-1", "In the new epoch.*negative"),
        ("id,east,north\nA,0,0", "In the new epoch.*lists of coordinates cannot be compared"),
    ],
)
def test_a_refusal_names_the_epoch(epochs, table, said):
    with pytest.raises(QgsProcessingException, match=said):
        epochs(pair("plane")[0], table)


def test_a_suspect_reference_point_is_inherited(epochs, write):
    rows = [f"{name},{e},{n},{int(name == NAMES[0])}" for name, (e, n, _) in zip(NAMES, PLACES)]
    points = write("doubted.csv", "\n".join(["id,east,north,suspect", *rows]))
    result = epochs(*pair("plane", seed=9), roles="", POINTS=points)
    assert result["SUSPECT"] == 8 and "given as suspect" in result.warnings
    assert result.by_id()[NAMES[0]]["reason"] == "it was given as suspect"
