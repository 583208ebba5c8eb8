"""How long a certificate takes to write and to check, and how near it comes."""

from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import keychain as kc
from benchmarks.harness import Row, timed
from keychain import examples, verify

MOST_SECONDS, MOST_GROWTH, NEARNESS = 30, 15, 1e-3


def certified(problem: Any) -> tuple[float, float, float]:
    """The seconds to certify and check, the bound over the solver's, and the MB."""
    found = kc.solve(problem, progress=False)
    with TemporaryDirectory() as folder:
        path = Path(folder, "certificate.json")
        bound, writing = timed(lambda: kc.certify(found, path))
        _, checking = timed(lambda: verify.check(path))
        return writing + checking, bound / found.bound - 1, path.stat().st_size / 1e6


def certifying(seed: int) -> Iterator[Row]:
    problems: dict[str, Callable[[int], Any]] = {
        "the tree of 10,000 scenarios": lambda times: examples.drifting_tree(
            50, 20, 10_000 * times, 0.2, seed=seed
        ),
        "the 200 by 365 table": lambda times: examples.random_availability(
            200, 365 * times, 0.5, seed=seed
        ),
    }
    for name, make in problems.items():
        seconds, excess, size = certified(make(1))
        yield Row(
            f"Certifying and checking {name}",
            f"{MOST_SECONDS} s",
            f"{seconds:.2g} s",
            seconds < MOST_SECONDS and excess < NEARNESS,
            f"It proves {excess:+.4%} beside the solver's bound, in {size:.2g} MB.",
        )
        longer, excess, size = certified(make(10))
        yield Row(
            f"Ten times the size of {name}",
            f"at most {MOST_GROWTH}×",
            f"{longer / seconds:.1f}×",
            longer <= MOST_GROWTH * seconds,
            f"It proves {excess:+.4%} beside the solver's bound, in {size:.0f} MB.",
        )
