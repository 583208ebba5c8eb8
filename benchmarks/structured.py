"""The suite: problems with structure, and "auto" beside every other method of ours."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np

import keychain as kc
from benchmarks.harness import Row, in_new_process, solved
from benchmarks.identical import against_hindsight
from keychain import baselines
from keychain.arrivals import ArrivalProblem

MOST_GIGABYTES = 2
# The least share of hindsight or of foresight, where there is a target.
ONLINE = {
    "nested, 5 by 400": 0.99,
    "nested, 20 by 100": 0.99,
    "nested, 1,000 by 1": 0.99,
    "ring": 0.99,
    "two fares": 0.99,
    "Zipf types": 0.99,
    "low before high": 0.99,
    "nested fares": None,
    "moving demand": None,
    "hub": None,
    "near ties": None,
    "heavy tails": None,
    "ring of single seats": None,
}
ORDERS = dict.fromkeys(
    ["random staircase", "random windows", "three kinds of chain"], 0.97
)
WIDEST_GAPS = {
    "fleeting": 0.01,
    "free order, ten blocks": 0.0,
    "separate markets": 0.0,
    "many keys, staircase": 0.115,
    "many keys, sparse": 0.045,
}
ARRIVALS = 2_000_000  # of all the runs that judge one policy
FORESEEN_RUNS = 20_000


def measured(name: str, seed: int) -> dict[str, Any]:
    """One solve with the defaults, and its share of what a forecast would earn."""
    problem: Any = kc.examples.suite()[name]
    found = kc.solve(problem, seed=seed, progress=False)
    figures = {"gap": found.gap, "seconds": found.seconds, "status": found.status}
    if name in ONLINE:
        runs = min(ARRIVALS // len(problem.rounds), 500)
        share, error = against_hindsight(problem, found.policy, runs, seed)
        return figures | {"share": share, "error": error}
    if name in ORDERS:
        told = kc.foresight(problem, FORESEEN_RUNS, seed)
        error = math.hypot(found.stderr, told.stderr) / told.mean
        return figures | {"share": found.value / told.mean, "error": error}
    return figures


def structure(seed: int) -> Iterator[Row]:
    shares = ONLINE | ORDERS
    for name in [*shares, *WIDEST_GAPS]:
        code = f"result = measured({name!r}, {seed})"
        found, peak = in_new_process(f"from benchmarks.structured import *\n{code}")
        gap, cost = found["gap"], f"{found['seconds']:.2g} s and {peak:.2f} GB"
        is_lean = peak < MOST_GIGABYTES
        if name in WIDEST_GAPS:
            widest = WIDEST_GAPS[name]
            is_optimal = found["status"] == "optimal"
            yield Row(
                f"Proven gap, {name}",
                f"{widest:.1%}" if widest else "optimal",
                "optimal" if is_optimal else f"{gap:.2%}",
                is_lean and (is_optimal or gap < widest),
                f"In {cost}.",
            )
            continue
        least = shares[name]
        yield Row(
            f"Share of {'hindsight' if name in ONLINE else 'foresight'}, {name}",
            f"{least:.0%}" if least else "",
            f"{found['share']:.2%} ± {found['error']:.2%}",
            is_lean and found["share"] >= least if least else None,
            f"Proven gap {gap:.1%}, in {cost}.",
        )


BASELINES = (
    baselines.ranking,
    baselines.balance,
    baselines.posted_prices,
    baselines.proposals,
    baselines.pivotal,
    baselines.swor,
    baselines.poisson_ocs,
    baselines.regularized_greedy,
)
MOST_PLANNED = 100_000  # edges; with more, all but two baselines plan for many minutes
BASELINE_ARRIVALS = 100_000  # of all the runs that one baseline plays


def rival_leads(problem: Any, seed: int) -> Iterator[tuple[float, float, str]]:
    """Each rival's lead over "auto" as a share, its standard error, and its name. A
    rival that refuses the problem is left out."""
    auto = kc.solve(problem, seed=seed, progress=False)
    if auto.status == "optimal":
        return
    for method in problem.methods[1:]:
        with suppress(kc.LimitError):
            other = kc.solve(problem, method, seed=seed, progress=False)
            error = math.hypot(other.stderr, auto.stderr) / auto.value
            yield other.value / auto.value - 1, error, f'"{method}"'
    if not isinstance(problem, ArrivalProblem):
        return
    can_plan = len(problem._model.arrivals.kind) <= MOST_PLANNED
    for make in BASELINES if can_plan else BASELINES[:2]:
        with suppress(kc.LimitError, kc.InputError):
            runs = max(BASELINE_ARRIVALS // len(problem.rounds), 4)
            both: Any = {"auto": auto, "rival": make(problem, seed)}
            lead, error = kc.compare(problem, both, runs, seed).lead("rival", "auto")
            yield lead / auto.value, error / auto.value, make.__name__


def rivals(seed: int) -> Iterator[Row]:
    suite, closest = kc.examples.suite(), []
    for name in suite:
        if leads := list(rival_leads(suite[name], seed)):
            closest.append((*max(leads), name))
    closest.sort(reverse=True)
    lead, error, _, _ = closest[0]
    best = "; ".join(f"{who} on {name}, {by:+.2%}" for by, _, who, name in closest[:3])
    yield Row(
        'The largest lead of another method, or a baseline, over "auto"',
        "at most 1%",
        f"{lead:+.2%} ± {error:.2%}",
        lead <= 0.01,
        f'"auto" is optimal on {len(suite) - len(closest)} of the suite\'s'
        f" {len(suite)} problems. The closest rivals are {best}.",
    )


def longest_day(seed: int) -> Iterator[Row]:
    weights = np.random.default_rng(seed).random((50, 20))
    markets = {
        "two fares": kc.IdenticalArrivals([[1], [2]], 10**7, [0.7, 0.3], 5 * 10**6),
        "50 types by 20 nodes": kc.IdenticalArrivals(weights, 10**7, capacity=300_000),
    }
    for name, problem in markets.items():
        seconds = solved(problem, time_limit=1).seconds
        patient = kc.solve(problem, seed=seed, progress=False)
        yield Row(
            f"Ten million arrivals with a limit of 1 s, {name}",
            "3 s",
            f"{seconds:.1f} s",
            seconds <= 3,
            f"With the default limit, the proven gap is {patient.gap:.2%}"
            f" in {patient.seconds:.2g} s.",
        )
