"""Makes a function a cocirc subject, persistent or not. Copy this file beside your script.

    from cocirc_subject import serve
    serve(lambda points: scipy.spatial.Delaunay(points).simplices)
"""

import json
import os
import sys
import time
from typing import Any, Callable, Optional


class Unsupported(Exception):
    """Raise it to decline an input that is outside your contract."""


def option(name: str) -> Optional[list[float]]:
    """The numbers of an option, such as "box"."""
    text = os.environ.get("COCIRC_OPTION_" + name.upper())
    return None if text is None else [float(part) for part in text.split(",")]


def _plain(value: Any) -> Any:
    if hasattr(value, "__geo_interface__"):
        return value.__geo_interface__
    return value.tolist() if hasattr(value, "tolist") else list(value)


def _reply(function: Callable[..., Any], lists: list[list[list[float]]]) -> str:
    try:
        start = time.perf_counter()
        answer = function(*lists)
        seconds = time.perf_counter() - start
        # A generator does its work only here.
        text = answer if isinstance(answer, str) else json.dumps(answer, default=_plain)
    except Unsupported as reason:
        return "unsupported: " + str(reason).partition("\n")[0]
    except Exception as error:
        return f"error: {type(error).__name__}: " + str(error).strip().partition("\n")[0]
    is_timed = os.environ.get("COCIRC_TIMED") == "1" and not text.startswith("seconds ")
    return f"seconds {seconds}\n{text}" if is_timed else text


def serve(function: Callable[..., Any]) -> None:
    """Calls function(rows), or function(rows, queries), for each input.

    It may return lists, numpy arrays, shapely geometries, or text. What it prints goes to standard
    error.
    """
    out = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    lists: list[list[list[float]]] = [[]]
    for line in map(str.strip, sys.stdin):
        if line == "end":
            print(_reply(function, lists), "end", sep="\n", file=out, flush=True)
            lists = [[]]
        elif line == "queries":
            lists.append([])
        elif line:
            lists[-1].append([float(number) for number in line.split()])
    if os.environ.get("COCIRC_PERSISTENT") != "1":
        print(_reply(function, lists), file=out, flush=True)
