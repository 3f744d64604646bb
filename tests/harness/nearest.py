"""The subject that every harness is tried with: see harness_test.cpp."""

from typing import Iterator

from cocirc_subject import Unsupported, option, serve

Rows = list[list[float]]


def nearest(rows: Rows, queries: Rows) -> Iterator[int]:
    print("noise")
    if len(rows) == 1:
        raise Unsupported("one row")
    if len(rows) == 2:
        raise ValueError("two rows\nend")
    p = (option("p") or [2])[0]
    distances = ([abs(x - u) ** p + abs(y - v) ** p for x, y in rows] for u, v in queries)
    yield from (row.index(min(row)) for row in distances)


serve(nearest)
