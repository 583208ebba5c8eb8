"""Keys that come and go, and keys that sometimes fail."""

from collections.abc import Iterator
from itertools import product

import numpy as np

import keychain as kc
from benchmarks.harness import Row, in_new_process, proven_gap
from keychain import examples
from keychain._base.clock import Search
from keychain._engine.markov import Ranking
from keychain._engine.markov.states import valued
from keychain.markov import alike_family, fleeting_family

FAMILIES = {"alike": alike_family, "fleeting": fleeting_family}
SMALL_SIZES = {  # keys and rounds
    "alike": [(8, 8), (9, 15), (10, 15), (8, 30), (10, 30)],
    "fleeting": [(8, 8), (9, 10), (10, 10), (8, 15), (10, 15)],
}
EACH_SIZE = 3  # problems


def small_problems(family: str, seed: int) -> list[kc.MarkovAvailability]:
    """Problems of one family whose optimum is quick to find."""
    sizes = product(SMALL_SIZES[family], range(EACH_SIZE))
    return [FAMILIES[family](*size, seed + i) for i, (size, _) in enumerate(sizes)]


def percents_of_optimum(problem: kc.MarkovAvailability) -> list[float]:
    """What the prices and greedy earn, and the toll bound. Values are computed over all
    states, so that they have no sampling error."""
    priced = kc.solve(problem, "prices", progress=False)
    figures = []
    for found in (priced, kc.solve(problem, "greedy", progress=False)):
        assert isinstance(found.policy.rule, Ranking)
        figures.append(valued(problem._model.world, Search(), found.policy.rule).value)
    optimum = kc.solve(problem, "exact", progress=False).value
    return [100 * figure / optimum for figure in (*figures, priced.bound)]


def markov_shares(seed: int) -> Iterator[Row]:
    for family in FAMILIES:
        found = np.array(list(map(percents_of_optimum, small_problems(family, seed))))
        priced, greedy, bound = found.mean(axis=0)
        yield Row(
            f"Markov prices, {family} family, share of the optimum",
            "at least 99.8%",
            f"{priced:.2f}%",
            priced >= 99.8,
            f"The mean of {len(found)} problems of 8 to 10 keys; the worst is"
            f" {found[:, 0].min():.2f}%. Greedy earns {greedy:.2f}%, and the bound is"
            f" {bound:.1f}%.",
        )


def markov_scale(seed: int) -> Iterator[Row]:
    (seconds, status), peak = in_new_process(
        "from keychain.markov import alike_family\n"
        f"found = kc.solve(alike_family(14, 30, {seed}))\n"
        "result = found.seconds, found.status"
    )
    yield Row(
        "Markov availability, exact, 14 keys by 30 rounds",
        "under 4 GB and 60 s",
        f"{peak:.2f} GB, {seconds:.2g} s",
        status == "optimal" and peak < 4 and seconds < 60,
        f"The status is {status}.",
    )
    for name, family in FAMILIES.items():
        problem = family(100, 200, seed)
        found = kc.solve(problem, progress=False)
        greedy = kc.solve(problem, "greedy", progress=False)
        work = f"{name} Markov family, 100 keys by 200 rounds"
        remark = f"Greedy earns {greedy.value / found.bound:.2%} of the bound."
        yield proven_gap(work, found, remark)


def unreliable_keys(seed: int) -> Iterator[Row]:
    for keys, rounds, density, reliability in [
        (2000, 2000, 0.05, 0.8),
        (1000, 1000, 0.3, 0.3),
        (3, 100_000, 0.5, 0.5),
        (3, 10_000, 0.7, 0.002),
    ]:
        drawn = examples.random_chains(keys, rounds, density, seed=seed)
        problem = kc.UnreliableKeys(drawn.chains, drawn.prior, reliability)
        found = kc.solve(problem, progress=False)
        yield Row(
            f"Unreliable keys, {keys:,} by {rounds:,}, reliability {reliability}",
            "optimal",
            f"{found.status} in {found.seconds:.2g} s",
            found.status == "optimal",
            f"Density {density}. Greedy earns"
            f" {kc.solve(problem, 'greedy').value / found.value:.2%} of it.",
        )
    drawn = examples.random_chains(500, 500, 0.2, seed=seed)
    worths = np.random.default_rng(seed).integers(1, 10, 500)
    problem = kc.UnreliableKeys(drawn.chains, drawn.prior, 0.5, worths)
    found = kc.solve(problem, progress=False)
    yield Row(
        "Proven gap, unreliable keys, 500 by 500, worths from 1 to 9",
        "",
        f"{found.gap:.2%}",
        None,
        f"Reliability 0.5 and density 0.2, in {found.seconds:.2g} s.",
    )
