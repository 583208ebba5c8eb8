"""Independent rounds and many keys."""

from collections.abc import Iterator
from itertools import product

import numpy as np

import keychain as kc
from benchmarks import peers
from benchmarks.harness import Row, agree, faster, in_new_process, median_time, solved
from keychain import examples
from keychain._base.clock import Search
from keychain._engine.arrivals.values import exact_weight
from keychain.arrivals import PricePolicy


def share_of_philosopher(problem: kc.IndependentArrivals) -> float:
    """Computed over all states, so that it has no sampling error."""
    policy = kc.solve(problem, "prices", progress=False).policy
    assert isinstance(policy, PricePolicy)
    earned = exact_weight(problem._model.arrivals, policy.prices, 10**9, Search())
    assert earned is not None
    return earned / peers.numpy_philosopher(problem)


def largest_exact(seed: int) -> Iterator[Row]:
    for name in ("arrivals", "availability"):
        code = (
            "import time, types\n"
            f"problem = kc.examples.random_{name}(26, 30, 0.5, seed={seed})\n"
            "found = kc.solve(problem, 'exact', time_limit=None)\n"
            "live = types.SimpleNamespace(start=found.policy.start)\n"
            "began = time.perf_counter()\n"
            "kc.simulate(problem, live, runs=3)\n"
            "result = found.status, found.seconds, (time.perf_counter() - began) / 3"
        )
        (status, seconds, playing), peak = in_new_process(code)
        yield Row(
            f"Memory, exact {name}, 26 by 30",
            "under 4 GB",
            f"{peak:.2f} GB",
            peak < 4 and status == "optimal",
            f"It is {status} in {seconds:.0f} s, and a live run takes {playing:.2g} s.",
        )


def philosopher(seed: int) -> Iterator[Row]:
    problem = examples.random_arrivals(20, 30, 0.5, seed=seed)
    found = solved(problem, "exact", 5)
    value, seconds = median_time(lambda: peers.numpy_philosopher(problem), 5)
    agree(found, value, value)
    yield faster(
        "Exact philosopher, 20 by 30",
        "a NumPy program over subsets",
        seconds,
        found.seconds,
        5,
    )
    means = []
    for rounds, density in product((20, 32, 64), (0.25, 0.5, 0.75)):
        problems = (
            examples.random_arrivals(14, rounds, density, seed=seed + i)
            for i in range(5)
        )
        means.append(np.mean([share_of_philosopher(one) for one in problems]))
    worst = min(means)
    detail = f"The worst of 9 cells, each a mean of 5. The best: {max(means):.2%}."
    yield Row(
        "Price policy, share of the philosopher",
        "99.3%",
        f"{worst:.2%}",
        bool(worst >= 0.993),
        detail,
    )
    found = kc.solve(examples.random_arrivals(60, 150, 0.3, seed=seed), progress=False)
    detail = f"Value {found.value:.3f} ± {found.stderr:.3f}, in {found.seconds:.2g} s."
    yield Row(
        "Proven gap, 60 nodes by 150 arrivals",
        "under 4%",
        f"{found.gap:.1%}",
        found.gap < 0.04,
        detail,
    )
    found = kc.solve(
        examples.random_availability(200, 365, 0.5, seed=seed), progress=False
    )
    detail = f"Value {found.value:.3f} ± {found.stderr:.3f}, gap {found.gap:.1%}."
    yield Row(
        "Availability, 200 by 365",
        "under 60 s",
        f"{found.seconds:.2g} s",
        found.status != "time_limit",
        detail,
    )


def many_keys(seed: int) -> Iterator[Row]:
    families: dict[str, list[float]] = {
        "independent": [],
        "unlikely": [],
        "dueling": [],
    }
    for i in range(20):
        drawn = examples.random_many_keys(10, 20, (0.2, 0.4, 0.6)[i % 3], seed=seed + i)
        chance = drawn.prior.chances
        unlikely = kc.Independent({key: p / 2 for key, p in chance.items()})
        dueling = kc.Dueling((key, key + 1, chance[key]) for key in range(0, 10, 2))
        for shares, prior in zip(
            families.values(), (drawn.prior, unlikely, dueling), strict=True
        ):
            problem = kc.ManyKeys(drawn.chains, prior)
            index, best = (
                kc.solve(problem, method, progress=False)
                for method in ("index", "exact")
            )
            shares.append(index.value / best.value)
    means = {name: float(np.mean(shares)) for name, shares in families.items()}
    worst = min(means.values())
    listed = ", ".join(f"{name} {mean:.2%}" for name, mean in means.items())
    detail = f"The worst of three means of 20, on 10 keys by 20 rounds: {listed}."
    yield Row(
        "Index policy, share of the optimum",
        "99%",
        f"{worst:.2%}",
        worst >= 0.99,
        detail,
    )
    found = kc.solve(
        examples.random_many_keys(500, 1000, 0.02, seed=seed), progress=False
    )
    detail = f"Value {found.value:.2f} ± {found.stderr:.2f}, gap {found.gap:.1%}."
    yield Row(
        "Many keys, 500 by 1,000",
        "under 60 s",
        f"{found.seconds:.2g} s",
        found.status != "time_limit",
        detail,
    )
