"""The published algorithms of online matching, against their published results."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

import keychain as kc
from benchmarks.harness import Row, timed
from benchmarks.identical import GRAPHS, advertising_problem, at_hand, graph_problem
from keychain import baselines
from keychain._engine.baselines import Guide, mean_matching
from keychain._rule_policies import Baseline

# Shares of hindsight in thousandths, in the order of `GRAPHS`, from the program of
# Huang, Lee, Lu and Shu (arXiv:2410.06868).
PUBLISHED = {
    "ranking": (893, 903, 934, 902, 966, 936, 859, 859, 944, 934),
    "swor": (929, 927, 948, 927, 975, 959, 929, 927, 962, 958),
    "poisson_ocs": (928, 926, 946, 925, 974, 958, 929, 926, 960, 957),
    "regularized_greedy": (955, 957, 966, 947, 966, 962, 928, 929, 990, 984),
}
TOLERANCE = 0.005
ARRIVALS = 200_000  # of all runs on one graph, for a standard error near 0.0005


def shares(
    problem: kc.IdenticalArrivals,
    policies: Mapping[str, Baseline],
    runs: int,
    seed: int,
) -> dict[str, float]:
    mean = kc.compare(problem, policies, runs, seed).mean
    return {name: mean[name] / mean["hindsight"] for name in policies}


def in_listed_order(policy: Baseline, seed: int) -> Baseline:
    """With ties among a day's largest matchings broken by the nodes' numbers. The
    published program does that wherever its input file is sorted."""
    arrivals = policy.problem._model.arrivals
    guide = Guide(arrivals, mean_matching(arrivals, seed, shuffled=False))
    return replace(policy, _plan=guide)


def published_results(seed: int) -> Iterator[Row]:
    target = f"each within {TOLERANCE} of its published share"
    for graph in at_hand(GRAPHS):
        problem = graph_problem(graph)
        work = f"Ranking, SWOR, Poisson OCS and Regularized Greedy on {graph}"
        place = list(GRAPHS).index(graph)
        policies = {name: getattr(baselines, name)(problem, seed) for name in PUBLISHED}
        runs = ARRIVALS // problem.arrivals
        ours = shares(problem, policies, runs, seed)
        theirs = {name: row[place] / 1000 for name, row in PUBLISHED.items()}
        apart = [name for name in ours if abs(ours[name] - theirs[name]) > TOLERANCE]

        detail = f"Published: {', '.join(f'{one:.3f}' for one in theirs.values())}."
        for name in apart:
            if policies[name]._plan is not None:
                policy = in_listed_order(policies[name], seed)
                share = shares(problem, {name: policy}, runs, seed)[name]
                detail += f" With ties broken by node number, {name} earns {share:.3f}."
        measured = ", ".join(f"{share:.3f}" for share in ours.values())
        yield Row(work, target, measured, not apart, detail)


def weighted_baselines(seed: int) -> Iterator[Row]:
    problem, runs = advertising_problem(seed), 18  # long days vary little
    for name in ("ranking", "balance", "posted_prices"):
        policy = getattr(baselines, name)(problem, seed)
        found, seconds = timed(partial(shares, problem, {name: policy}, runs, seed))
        yield Row(
            f"baselines.{name} on the advertising problem",
            "",
            f"{found[name]:.1%} of hindsight",
            None,
            f"{runs} runs of {problem.arrivals:,} arrivals in {seconds:.2g} s.",
        )
