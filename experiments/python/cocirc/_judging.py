"""Judging an answer, and searching for the input on which a function fails."""

import json
import math
import os
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, Optional, Union

import numpy

from . import _native
from ._inputs import TOLERANCE, Table, options_of, question_of, text_of
from ._subject import FunctionSubject


@dataclass(frozen=True)
class Judgement:
    """It is true if the verdict is "correct" and the harm is "none"."""

    verdict: str
    """One of correct, wrong and broken; or unsupported, outside a contract."""
    harm: str
    """One of none, tie, tiny and gross."""
    message: str
    witness: tuple[int, ...]
    """The rows at fault."""
    ulps: Optional[float]
    """How far a point must move to mend the worst fault, if that has a size."""
    well_formed: Optional[bool] = True
    """False for a topology failure, which is gross at any size; None if nothing was judged."""

    def __bool__(self) -> bool:
        return self.verdict == "correct" and self.harm == "none"


class Case:
    """A minimal failing input, as `hunt` and `shrink` give it.

    It prints as a bug report, and in a notebook shows as a picture.
    """

    def __init__(self, _json: str) -> None:
        self._json = _json
        stored = json.loads(_json)
        self.input: Table = numpy.array(stored["input"], dtype=float)
        self.queries: Table = numpy.array(stored.get("queries", []), dtype=float).reshape(-1, 2)
        self.verdict: str = stored["verdict"]
        self.harm: str = stored["harm"]
        self.well_formed: Optional[bool] = stored.get("well_formed")
        self.message: str = stored.get("message", "")

    def save(self, path: Union[str, "os.PathLike[str]"]) -> None:
        """Writes a case file for the command line."""
        Path(path).write_text(self._json, encoding="utf-8")

    def __str__(self) -> str:
        return _native.case_as(self._json, "md")

    def __repr__(self) -> str:
        return f"<Case of {len(self.input)} rows: {self.verdict}, {self.harm}: {self.message}>"

    def _repr_svg_(self) -> str:
        return _native.case_as(self._json, "svg")


def verify(problem: str, rows: Any, answer: Any, *, queries: Any = None,
           tolerance: float = TOLERANCE, contract: str = "", **options: Any) -> Judgement:
    """Judges an answer exactly. It may be an array, lists, geometries, a Solution, or text."""
    question = question_of(problem, rows, queries, options, tolerance)
    told = json.loads(question.verify(text_of(answer), contract))
    return Judgement(told["verdict"], told["harm"], told.get("message", ""),
                     tuple(told.get("witness", ())), told.get("ulps"), told["well_formed"])


def hunt(problem: str, function: Callable[..., Any], seconds: float = 10, contract: str = "", *,
         fail_on: str = "tie", seed: int = 1, isolated: bool = False, time_limit: float = 10,
         tolerance: float = TOLERANCE, **options: Any) -> Optional[Case]:
    """The worst failure that a search finds, shrunk; None if it finds none.

    It calls function(rows), or function(rows, queries), with arrays that keep the contract's terms,
    such as "distinct,min-rows=3". An exception is a failure, unless it is Unsupported. Harm below
    `fail_on` is passed over. If `isolated`, the function runs in a process of its own, and a crash,
    or more than `time_limit` seconds on an input, is a failure too.
    """
    if not 0 <= seconds <= 1e9 or not 0 <= seed < 2**64:
        raise ValueError("seconds or seed is out of range")
    if fail_on not in ("tie", "tiny", "gross"):
        raise ValueError(f"fail_on is 'tie', 'tiny' or 'gross', not {fail_on!r}")
    with FunctionSubject(function, time_limit if isolated else None) as subject:
        found, judged = _native.hunt(problem, subject.name, subject, seconds, seed, contract,
                                     fail_on, options_of(options), tolerance)
    if found is not None:
        return Case(found)
    if judged == 0:
        raise ValueError("no input was judged: there was no time, or each was declined")
    if judged < 200:
        warnings.warn(f"only {judged} inputs were judged, so this shows little", stacklevel=2)
    return None


def shrink(problem: str, function: Callable[..., Any], rows: Any, contract: str = "", *,
           queries: Any = None, seconds: float = math.inf, isolated: bool = False,
           time_limit: float = 10, tolerance: float = TOLERANCE, **options: Any) -> Case:
    """A minimal input that shows the same failure as these rows. The rest is as for `hunt`."""
    question = question_of(problem, rows, queries, options, tolerance)
    with FunctionSubject(function, time_limit if isolated else None) as subject:
        return Case(question.shrink(subject.name, subject, seconds, contract))


def assert_robust(problem: str, function: Callable[..., Any], seconds: float = 10,
                  contract: str = "", *, fail_on: str = "gross", **more: Any) -> None:
    """Raises AssertionError, with the minimal case and its report, if `hunt` finds a failure."""
    __tracebackhide__ = True
    case = hunt(problem, function, seconds, contract, fail_on=fail_on, **more)
    if case is not None:
        raise AssertionError(str(case))
