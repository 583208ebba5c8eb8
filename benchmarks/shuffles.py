"""Random orders, and lookahead."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import product

import numpy as np

import keychain as kc
from benchmarks import markov
from benchmarks.harness import Row, median_time, proven_gap
from keychain import examples
from keychain._base.clock import Search
from keychain._base.labels import Chain, Label
from keychain._engine.random_order import Games
from keychain._engine.random_order.values import computed_value
from keychain.random_order import ShuffledPolicy

Uncertain = kc.RandomOrder | kc.MarkovAvailability
SMALL_SIZES, SMALL_DENSITIES = (7, 8, 9, 10), (0.3, 0.4, 0.5)
LOOKAHEAD_RUNS = 3  # on each problem; the regret of a run has very little noise


def random_order(size: int, density: float, seed: int) -> kc.RandomOrder:
    drawn = examples.random_chains(size, size, density, seed=seed)
    return kc.RandomOrder(drawn.chains, drawn.prior)


def small_orders(seed: int) -> list[kc.RandomOrder]:
    shapes = enumerate(product(SMALL_SIZES, SMALL_DENSITIES))
    return [random_order(*shape, seed + i) for i, shape in shapes]


def true_value(policy: ShuffledPolicy) -> float:
    """Computed over all states, so that it has no sampling error."""
    start = Games.fresh(policy.problem._model.pool)
    return computed_value(start, policy.rule, math.inf, Search()) or 0.0


def percents_of_optimum(problem: kc.RandomOrder) -> list[float]:
    """For the better of prices and lookahead by what they report, which is the choice
    of "auto" past its exact size, and then for prices and for greedy."""
    prices, lookahead, greedy, exact = (
        kc.solve(problem, method, progress=False)
        for method in ("prices", "lookahead", "greedy", "exact")
    )
    better = max(prices, lookahead, key=lambda found: found.value)
    values = (true_value(found.policy) for found in (better, prices, greedy))
    return [100 * value / exact.value for value in values]


def random_order_shares(seed: int) -> Iterator[Row]:
    found = np.array(list(map(percents_of_optimum, small_orders(seed))))
    better, prices, greedy = found.mean(axis=0)
    yield Row(
        "Random order without the exact program, share of the optimum",
        "at least 99.8%",
        f"{better:.2f}%",
        better >= 99.8,
        f"The mean of {len(found)} problems of 7 to 10 keys and chains; the worst is"
        f" {found[:, 0].min():.2f}%. Tolls alone earn {prices:.2f}%, and greedy"
        f" {greedy:.2f}%.",
    )


def random_order_scale(seed: int) -> Iterator[Row]:
    found = kc.solve(random_order(12, 0.5, seed), progress=False)
    yield Row(
        "Random order, exact, 12 by 12",
        "optimal in 60 s",
        f"{found.status} in {found.seconds:.2g} s",
        found.status == "optimal" and found.seconds < 60,
    )
    for size, density in (30, 0.2), (100, 0.1):
        problem = random_order(size, density, seed)
        found = kc.solve(problem, progress=False)
        greedy = kc.solve(problem, "greedy", progress=False)
        work = f"random order, {size} by {size}, density {density}"
        remark = f"It leads greedy by {found.value / greedy.value - 1:.2%}."
        yield proven_gap(work, found, remark)


def regret(problem: Uncertain, run: kc.Run, chains: Sequence[Chain]) -> float:
    """What a run's choices cost against the best ones, while its tries fail. The mean
    of this is what the policy falls short of the optimum by."""
    history: list[tuple[Chain, Label | None, bool | None]] = []
    untried, total = dict(problem.prior), 0.0
    for chain in chains:
        key = run.choose(chain)
        # A key that is the only one to try is the best choice.
        if len(untried.keys() & chain) > (key is not None):
            values = kc.advise(problem, chain, history, progress=False).values
            total += float(sum(untried.values())) * (max(values.values()) - values[key])
        history.append((chain, key, None if key is None else False))
        if key is not None:
            run.observe(False)
            del untried[key]
    return total


def lookahead_percents(problem: Uncertain, seed: int) -> list[float]:
    """An estimate of its share of the optimum from each of a few runs."""
    optimum = kc.solve(problem, "exact", progress=False).value
    policy, random = (
        kc.lookahead(problem.future, seed=seed),
        np.random.default_rng(seed),
    )
    draws = [problem.draw(random)[0] for _ in range(LOOKAHEAD_RUNS)]
    return [100 * (1 - regret(problem, policy.start(), one) / optimum) for one in draws]


def lookahead_shares(seed: int) -> Iterator[Row]:
    families: dict[str, Sequence[Uncertain]] = {"random orders": small_orders(seed)}
    for name in markov.FAMILIES:
        families[f"{name} Markov family"] = markov.small_problems(name, seed)
    for name, problems in families.items():
        found = np.array(
            [lookahead_percents(one, seed + i) for i, one in enumerate(problems)]
        )
        stderr = math.sqrt(found.var(axis=1, ddof=1).mean() / found.size)
        yield Row(
            f"Lookahead with 32 futures, {name}, share of the optimum",
            "at least 99.5%",
            f"{found.mean():.2f}%",
            found.mean() >= 99.5,
            f"The mean of {len(found)} problems, with a standard error of"
            f" {stderr:.2g}%. Each choice of a run is priced by the exact program.",
        )


def first_decision(problem: Uncertain, chain: Chain) -> None:
    kc.lookahead(problem.future).start().choose(chain)


def lookahead_speed(seed: int) -> Iterator[Row]:
    problems: dict[str, Uncertain] = {
        "a random order of density 0.2": random_order(30, 0.2, seed),
        "one of density 0.8": random_order(30, 0.8, seed),
        "the alike Markov family": markov.FAMILIES["alike"](30, 30, seed),
    }
    times = {}
    for name, problem in problems.items():
        chain = problem.draw(np.random.default_rng(seed))[0][0]
        chain = max(getattr(problem, "chains", [chain]), key=len)
        _, seconds = median_time(partial(first_decision, problem, chain), repeats=9)
        times[name] = 1000 * seconds
    each = ", ".join(f"{ms:.0f} ms on {name}" for name, ms in times.items())
    yield Row(
        "Lookahead's first decision, 30 by 30, 32 futures",
        "under 50 ms",
        f"{max(times.values()):.0f} ms",
        max(times.values()) < 50,
        f"The slowest of {each}, the oracle's calls included.",
    )
