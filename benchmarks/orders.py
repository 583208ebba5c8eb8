"""Known and free orders."""

from collections.abc import Iterator

import numpy as np
from scipy.optimize import linear_sum_assignment

import keychain as kc
from benchmarks import peers
from benchmarks.harness import Row, agree, faster, solved, timed
from keychain import examples


def known_order(seed: int) -> Iterator[Row]:
    random = np.random.default_rng(seed)
    size = 100_000
    chains = random.integers(size, size=(size, 10))
    prior = random.dirichlet(np.full(size, 3.0))
    problem = kc.KnownOrder(chains, prior)
    found = solved(problem)
    matrix = peers.first_try_matrix(problem)
    rivals = {
        "OR-Tools min-cost flow": peers.or_tools_flow(matrix),
        "SciPy's sparse matching": peers.scipy_sparse(matrix),
    }
    for rival in rivals.values():
        agree(found, rival.value, rival.bound)
    (seconds, quickest), (slower, other) = sorted(
        (rival.seconds, who) for who, rival in rivals.items()
    )
    detail = (
        f"{other} took {slower:.3g} s. All three are optimal."
        if found.status == "optimal"
        else f"Ours: {found.status}."
    )
    yield faster(
        "Known order, 100,000 sparse", quickest, seconds, found.seconds, 10, detail
    )

    problem = examples.random_chains(2000, 2000, 0.5, seed=seed)
    found = solved(problem)
    dense = peers.first_try_matrix(problem).toarray()
    pairs, seconds = timed(lambda: linear_sum_assignment(dense, maximize=True))
    agree(found, dense[pairs].sum(), dense[pairs].sum())
    yield faster(
        "Known order, 2,000 dense",
        "linear_sum_assignment",
        seconds,
        found.seconds,
        15,
        f"Ours: {found.status}.",
    )


def free_order(seed: int) -> Iterator[Row]:
    solved(
        examples.random_chains(40, 40, 0.3, free_order=True), repeats=1, time_limit=1
    )
    for size, density in ((30, 0.3), (100, 0.2)):
        problems = [
            examples.random_chains(size, size, density, seed=seed + i, free_order=True)
            for i in range(4)
        ]
        found = [
            kc.solve(problem, time_limit=10, progress=False) for problem in problems
        ]
        ratios = [one.value / kc.solve(one.problem, "paper").value for one in found]
        lead = np.mean(ratios) - 1
        gap, seconds = np.mean([(one.gap, one.seconds) for one in found], axis=0)
        detail = f"Mean of 4. Mean proven gap {gap:.1%}, in {seconds:.2g} s."
        yield Row(
            f'Free order, {size} square, lead over "paper"',
            "12%",
            f"{lead:.1%}",
            bool(lead >= 0.12),
            detail,
        )
        rivals = [peers.cp_sat_order(problem, 10) for problem in problems]
        for one, rival in zip(found, rivals, strict=True):
            agree(one, rival.value, rival.bound)
        ratios = [
            one.value / max(rival.value, 1e-9)
            for one, rival in zip(found, rivals, strict=True)
        ]
        least = min(ratios) - 1
        gap = np.mean([1 - rival.value / rival.bound for rival in rivals])
        detail = f"The least of 4, with 10 s each. CP-SAT's mean gap: {gap:.1%}."
        yield Row(
            f"Free order, {size} square, lead over CP-SAT",
            "0%",
            f"{least:.1%}",
            least >= -1e-7,
            detail,
        )

    found = [
        kc.solve(
            examples.hidden_triangle(80, seed=seed + i), time_limit=10, progress=False
        )
        for i in range(20)
    ]
    hits = sum(one.value > 40.5 - 1e-9 for one in found)
    slowest = max(one.seconds for one in found)
    yield Row(
        "Hidden triangle, 80 square",
        "found in 10 s",
        f"{hits} of 20",
        hits == 20,
        f"The slowest took {slowest:.2g} s.",
    )
    problems = [
        examples.random_chains(12, 12, d / 10, seed=seed + d, free_order=True)
        for d in range(1, 10)
    ]
    found = [kc.solve(problem, "exact", progress=False) for problem in problems]
    slowest = max(one.seconds for one in found)
    proven = all(one.status == "optimal" for one in found)
    yield Row(
        "Free order, 12 square, exact",
        "under 60 s",
        f"{slowest:.2g} s",
        proven,
        "The slowest of densities 0.1 to 0.9.",
    )
    large = kc.solve(
        examples.random_chains(1000, 1000, 0.1, seed=seed, free_order=True),
        progress=False,
    )
    lead = large.value / kc.solve(large.problem, "paper").value - 1
    detail = f'{lead:.1%} above "paper", with a proven gap of {large.gap:.0%}.'
    yield Row(
        "Free order, 1,000 square",
        "under 60 s",
        f"{large.seconds:.2g} s",
        large.status != "time_limit",
        detail,
    )
