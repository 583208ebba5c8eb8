"""Rows of results, and ways to take a time."""

import json
import pickle
import statistics
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from time import perf_counter
from typing import Any, TypeVar

import keychain as kc

Result = TypeVar("Result")


@dataclass(frozen=True)
class Row:
    work: str
    target: str  # for whoever runs the benchmark; the page leaves it out
    measured: str
    met: bool | None  # `None` where there is no target
    detail: str = ""
    speedup: float | None = None


def faster(
    work: str, peer: str, theirs: float, ours: float, wanted: float, detail: str = ""
) -> Row:
    ratio = theirs / ours
    times = f"{ours:.3g} s against {theirs:.3g} s for {peer}"
    shown = f"{ratio:.0f}×" if ratio >= 10 else f"{ratio:.2g}×"
    return Row(
        work,
        f"{wanted:.2g}×" if wanted < 10 else f"{wanted:.0f}×",
        shown,
        ratio >= wanted,
        f"{times}. {detail}".strip(),
        ratio,
    )


WIDEST_GAP, MOST_SECONDS = 0.05, 60  # the targets for a problem too large to be exact


def proven_gap(problem: str, found: kc.Solution, remark: str) -> Row:
    gap = 1 - (found.value - 2 * found.stderr) / found.bound
    return Row(
        f"Proven gap, {problem}",
        f"under {WIDEST_GAP:.0%} in {MOST_SECONDS} s",
        f"{gap:.2%}",
        gap < WIDEST_GAP and found.seconds < MOST_SECONDS,
        f"In {found.seconds:.2g} s, with two standard errors taken off the value."
        f" {remark}",
    )


def timed(work: Callable[[], Result]) -> tuple[Result, float]:
    began = perf_counter()
    return work(), perf_counter() - began


def median_time(work: Callable[[], Result], repeats: int = 3) -> tuple[Result, float]:
    runs = [timed(work) for _ in range(repeats)]
    return runs[0][0], statistics.median(seconds for _, seconds in runs)


def fresh(problem: Any) -> Any:
    """A copy with nothing cached, so that a solve pays for all of its own set-up."""
    return pickle.loads(pickle.dumps(problem))


def solved(
    problem: Any, method: str = "auto", repeats: int = 3, **options: Any
) -> kc.Solution:
    """A solution with the median of some solves' durations, after an untimed one that
    loads the kernels. Each is freed before the next, as the peers' tables are."""

    def once() -> kc.Solution:
        return kc.solve(fresh(problem), method, progress=False, **options)

    once()
    earlier = [once().seconds for _ in range(repeats - 1)]
    last = once()
    return replace(last, seconds=statistics.median([*earlier, last.seconds]))


def agree(solution: kc.Solution, lower: float, upper: float) -> None:
    """The peer's interval for the optimum must overlap ours."""
    if solution.value > upper * (1 + 1e-6) or solution.bound < lower * (1 - 1e-6):
        raise AssertionError(
            f"ours [{solution.value}, {solution.bound}]"
            f" against the peer's [{lower}, {upper}]"
        )


def in_new_process(code: str, env: dict[str, str] | None = None) -> tuple[Any, float]:
    """The `result` that some code sets, and its peak memory in GB. Needs Linux."""
    status = "open('/proc/self/status').read()"
    peak = f"int({status}.split('VmHWM:')[1].split()[0]) * 1024 / 1e9"
    program = (
        f"import json, keychain as kc\n{code}\nprint(json.dumps([result, {peak}]))"
    )
    done = subprocess.run(
        [sys.executable, "-c", program],
        capture_output=True,
        text=True,
        env=env,
        check=True,
    )
    result, gigabytes = json.loads(done.stdout)
    return result, gigabytes
