"""Holds each include to the floors of docs/architecture.md. Prints those that break them."""

import re
import sys
from pathlib import Path

FLOORS = ["io", "measure", "judge", "problems", "trials", "diagnosis", "runner", "pictures",
          "reports", "cli"]
# The public headers and the program keep their paths, outside their floors' folders.
FLOOR_OF_FILE = {"problem.hpp": "problems", "check.hpp": "trials", "extend.hpp": "cli",
                 "main.cpp": "cli"}
BESIDE = {"benchmarks", "peers", "python", "quick"}
LAYERS_USED: dict[str, list[str]] = {
    "kernels": [], "algorithms": ["kernels"], "generators": ["kernels"]}
WITHOUT_GEOMETRY = {"kernels/input_error.hpp", "kernels/detail/text.hpp",
                    "kernels/detail/parallel.hpp",
                    "generators/readers/json_document.hpp"}
RESULT_TYPES = {f"algorithms/{name}.hpp" for name in [
    "failure", "generalised/distances", "intersection/contact_kind", "intersection/region",
    "location/location", "polygon/flaw", "polygon/polygons", "voronoi/clipped_diagram",
    "voronoi/diagram"]}


def floor_of(path: str) -> str:
    name = path.split("/")[1]
    return FLOOR_OF_FILE.get(name, name)


def objection(source: str, header: str) -> str:
    layer, used = source.split("/")[0], header.split("/")[0]
    is_in_judge = re.match(r"experiments/judge/(detail/|.*\.cpp)", source)
    if header.startswith("experiments/judge/detail/") and not is_in_judge:
        return "only the judge's own sources may include its insides"
    if layer == "tests":
        return ""
    if source in RESULT_TYPES and used == "algorithms" and header not in RESULT_TYPES:
        return "judges include this result type, so it may include no method"
    if layer != "experiments":
        return "" if used == layer or used in LAYERS_USED[layer] else f"{layer} may not use {used}"
    floor = floor_of(source)
    if floor in BESIDE:
        return ""
    if floor not in FLOORS:
        return f"{floor} is on no floor"
    if used == "experiments":
        below = FLOORS[:FLOORS.index(floor) + 1]
        return "" if floor_of(header) in below else f"{floor_of(header)} is above {floor}"
    if floor == "io" and header not in WITHOUT_GEOMETRY:
        return "io knows no geometry"
    is_method = used == "algorithms" and header not in RESULT_TYPES
    if floor in ("measure", "judge") and (is_method or header.endswith("_formulas.hpp")):
        return "a judge may use the algorithms' result types, and none of their code"
    return ""


def main(root: Path) -> int:
    broken = 0
    for layer in [*LAYERS_USED, "experiments", "tests"]:
        for file in sorted((root / layer).rglob("*.[ch]pp")):
            source = file.relative_to(root).as_posix()
            for number, line in enumerate(file.read_text().splitlines(), 1):
                found = re.match(r'\s*#\s*include\s*(?:[<"]cocirc/|"(?=.*/))([^>"]+)', line)
                if not found or (layer == "tests" and "cocirc/" not in line):
                    continue
                cause = (objection(source, found[1]) if "cocirc/" in line and ".." not in line
                         else "name it from <cocirc/...>")
                if cause:
                    print(f"{source}:{number}: includes {found[1]}: {cause}")
                    broken += 1
    return 1 if broken else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
