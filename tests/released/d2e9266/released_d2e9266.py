"""A program as a user of release d2e9266 could have written it. It is never edited."""

import collections
import json
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path
from typing import Any

import numpy

import cocirc

STORED = Path(__file__).resolve().parent / "stored"
SQUARE = [[0, 0], [4, 0], [4, 4], [0, 4], [1, 2]]
CONTRACT = "distinct,not-collinear,min-rows=3"


def raises(kind: type[Exception], function: Any, *arguments: Any, **named: Any) -> bool:
    try:
        function(*arguments, **named)
    except kind:
        return True
    return False


def command(*arguments: object) -> str:
    return subprocess.run([sys.executable, "-B", "-m", "cocirc", *map(str, arguments)], check=True,
                          stdout=subprocess.PIPE, text=True).stdout


def use_names() -> None:
    assert set(cocirc.__all__) >= {
        "Case", "Judgement", "Solution", "Unsupported", "__version__", "assert_robust", "cells",
        "delaunay", "generate", "hull", "hunt", "names", "records", "run", "shrink", "solve",
        "verify"}
    assert cocirc.__version__[0].isdigit()
    assert "voronoi/fortune" in cocirc.names(kind="algorithms")
    assert "filtered" in cocirc.names("kernels")
    assert "uniform" in cocirc.names("generators")
    assert "quick" in cocirc.names("suites")
    assert raises(ValueError, cocirc.names, "none such")


def use_solving() -> None:
    rows = cocirc.generate(generator="uniform", n=5, seed=1)
    assert rows.shape == (5, 2) and rows.dtype == numpy.float64
    assert rows.tolist() == cocirc.generate("uniform", 5).tolist()
    assert rows.tolist() != cocirc.generate("uniform", 5, 2).tolist()
    assert cocirc.generate("holes-random", 20).shape[1] == 4

    for triangles in (cocirc.delaunay(SQUARE, "double"),
                      cocirc.delaunay(points=SQUARE, kernel="exact")):
        assert triangles.dtype == numpy.int32
        assert sorted(map(sorted, triangles.tolist())) == [
            [0, 1, 4], [0, 3, 4], [1, 2, 4], [2, 3, 4]]
    assert cocirc.hull(numpy.array(SQUARE), "double").tolist() == [0, 1, 2, 3]
    assert cocirc.hull(points="0 0\n1 0\n0 1", kernel="exact").tolist() == [0, 1, 2]
    assert raises(ValueError, cocirc.hull, [[0, 0], [1]])

    left, _, repeated = cocirc.cells(points=[[1, 1], [3, 1], [1, 1]], box=(0, 0, 4, 2),
                                     kernel="exact")
    assert left is not None and left["type"] == "Polygon" and repeated is None
    assert set(map(tuple, left["coordinates"][0])) == {(0, 0), (2, 0), (2, 2), (0, 2)}
    assert len(cocirc.cells(SQUARE)) == len(cocirc.cells(SQUARE, (-1, -1, 5, 5), "double")) == 5

    solution = cocirc.solve(algorithm="nearest/scan", rows=[[3, 3], [5, 0]], kernel="exact",
                            queries=[[0, 0]], metric="cityblock")
    assert isinstance(solution, cocirc.Solution) and isinstance(solution, dict)
    assert solution["answers"] == [1]
    assert "<svg" in str(solution._repr_svg_())
    land = {"type": "Polygon", "coordinates": [[[0, 0], [9, 0], [9, 9], [0, 9], [0, 0]],
                                               [[3, 3], [3, 6], [6, 6], [6, 3], [3, 3]]]}
    assert len(cocirc.solve("triangulate", land)["triangles"]) == 8
    assert len(cocirc.solve("power", [[0, 0, -1], [4, 0, 2]], weights=True)["edges"]) == 1
    assert len(cocirc.solve("voronoi-lp", SQUARE[:3], p=4)["vertices"]) == 1
    assert cocirc.solve("noding", [[0, 0, 2, 2], [0, 2, 2, 0]], grid=0.5)["paths"][0][1] == [1, 1]


def use_judgements() -> None:
    right = cocirc.verify(problem="nearest", rows=SQUARE, answer=[2], queries=[[5, 5]],
                          tolerance=1e-9, metric="cityblock")
    assert isinstance(right, cocirc.Judgement) and right
    assert (right.verdict, right.harm, right.witness, right.ulps) == ("correct", "none", (), None)
    assert cocirc.verify("voronoi", SQUARE, cocirc.solve("voronoi", SQUARE))
    wrong = cocirc.verify("hull", SQUARE, "0 1 2")
    assert not wrong and (wrong.verdict, wrong.harm) == ("wrong", "gross")
    assert wrong.message and wrong.witness and set(wrong.witness) <= set(range(5))
    assert cocirc.Judgement("wrong", "tiny", "text", (1,), 2.0) == cocirc.Judgement(
        verdict="wrong", harm="tiny", message="text", witness=(1,), ulps=2.0)


def two_corners(points: Any) -> list[int]:
    return [0, 1]


def declining(points: Any) -> None:
    raise cocirc.Unsupported("not for this function")


def failing(points: Any) -> None:
    raise KeyError("a cause")


def use_searches(scratch: Path) -> None:
    found = cocirc.hunt(problem="hull", function=two_corners, seconds=5, contract=CONTRACT,
                        fail_on="gross", seed=2, isolated=True, time_limit=30, tolerance=1e-9)
    assert isinstance(found, cocirc.Case) and found.harm == "gross" and found.message
    assert not cocirc.verify("hull", found.input, [0, 1])
    assert cocirc.hunt("hull", cocirc.hull, 1, CONTRACT) is None

    case = cocirc.shrink(problem="nearest", function=lambda sites, queries: [0] * len(queries),
                         rows=SQUARE, contract="min-rows=2", queries=[[5, 5]], seconds=30,
                         isolated=False, time_limit=30, tolerance=1e-9, metric="cityblock")
    assert 2 <= len(case.input) < 5 and case.queries.shape == (1, 2) and case.verdict == "wrong"
    assert "nearest" in str(case) and "<svg" in case._repr_svg_()
    case.save(path=scratch / "case.json")
    assert "correct" in command("replay", scratch / "case.json", "--kernel", "filtered")
    assert cocirc.shrink("hull", failing, SQUARE, CONTRACT).verdict == "aborted"
    assert raises(ValueError, cocirc.shrink, "hull", declining, SQUARE)

    cocirc.assert_robust(problem="hull", function=cocirc.hull, seconds=1, contract=CONTRACT,
                         fail_on="tie", seed=2)
    assert raises(AssertionError, cocirc.assert_robust, "hull", two_corners, 5, CONTRACT)


def use_results(scratch: Path) -> None:
    trials = cocirc.records(directory=STORED / "results")
    assert [trial["trial"] for trial in trials] == list(range(40))
    assert collections.Counter(trial["verdict"] for trial in trials) == {
        "correct": 30, "wrong": 8, "broken": 2}
    assert {trial["harm"] for trial in trials if trial["kernel"] == "filtered"} == {"none"}
    assert len(cocirc.records(STORED / "results", str(STORED / "results"))) == 40

    # All that was stored comes back, but for the harm, which a later rule may grade otherwise.
    for line in (STORED / "results" / "trials.jsonl").read_text().splitlines():
        stored = json.loads(line)
        del stored["harm"]
        flat = {**stored.pop("measures", {}), **stored}
        assert {name: trials[stored["trial"]].get(name) for name in flat} == flat

    verdicts = ["unsupported", "correct", "wrong"]
    assert [trial["verdict"] for trial in cocirc.records(STORED / "subject-results")] == verdicts
    again = cocirc.run(suite=STORED / "subjects.toml", directory=scratch / "again", jobs=1)
    assert [trial["verdict"] for trial in again] == verdicts
    assert [trial["harm"] for trial in again[1:]] == ["none", "gross"]
    assert cocirc.run(str(STORED / "subjects.toml"), str(scratch / "again")) == again


def main() -> None:
    warnings.simplefilter("ignore", UserWarning)  # a short hunt says that it shows little
    use_names()
    use_solving()
    use_judgements()
    with tempfile.TemporaryDirectory() as scratch:
        use_searches(Path(scratch))
        use_results(Path(scratch))


if __name__ == "__main__":
    main()
