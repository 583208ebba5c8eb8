"""Laminar matching against HiGHS and CP-SAT, and against itself at scale."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from scipy import sparse

import keychain as kc
from benchmarks import peers
from benchmarks.harness import Row, agree, faster, in_new_process, median_time, solved
from keychain import examples, sat
from keychain._inputs.collections import sort_short

TREE = 50, 20, 10_000, 0.2


def gap_of(found: Any) -> str:
    return (
        f"{max(1 - found.value / found.bound, 0):.3%}" if found.value else "no solution"
    )


def solve_lists(lists: list[Any]) -> kc.Solution:
    sort_short.cache_clear()  # or each repeat would find its chains already sorted
    problem = kc.Scenarios([kc.Scenario(*one) for one in lists])
    return kc.solve(problem, progress=False)


SIMPLEX = "HiGHS dual simplex, which solves the relaxation only"


def to_a_gap(
    name: str, problem: Any, peer: peers.Found, gap: float, wanted: float
) -> Row:
    found = solved(problem, repeats=7, gap=gap)
    agree(found, peer.value, peer.bound)
    work, detail = f"{name}, to {gap:.2%}", f"Our gap: {gap_of(found)}."
    return faster(work, SIMPLEX, peer.seconds, found.seconds, wanted, detail)


def exactly(problem: Any, peer: peers.Found) -> Row:
    found = solved(problem, "exact")
    agree(found, peer.value, peer.bound)
    note = (
        "That proved the optimum."
        if peer.value
        else "That was fractional, so HiGHS would need longer still."
    )
    work, detail = "Drifting tree, exact", f"{note} Ours: {found.status}."
    return faster(work, "HiGHS dual simplex", peer.seconds, found.seconds, 3, detail)


def from_lists(peer: peers.Found, seed: int) -> Row:
    lists = [
        (list(map(list, one.chains)), dict(one.chances.items()), one.probability)
        for one in examples.drifting_tree(*TREE, seed=seed).scenarios
    ]
    found, seconds = median_time(partial(solve_lists, lists), 5)
    agree(found, peer.value, peer.bound)
    work, detail = "Drifting tree, from Python lists", f"Our gap: {gap_of(found)}."
    return faster(work, SIMPLEX, peer.seconds, seconds, 30, detail)


def against_pdlp(problem: Any) -> Row:
    peer, found = peers.first_order(problem, 1e-3), solved(problem, gap=1e-3)
    agree(found, peer.value, peer.bound)
    detail = (
        f"Its duals prove our matching to {1 - found.value / peer.bound:.2%},"
        f" and ours to {gap_of(found)}."
    )
    work = "Drifting tree, to 0.10%, against PDLP"
    return faster(work, "PDLP at 1e-3", peer.seconds, found.seconds, 1, detail)


def speed(seed: int) -> Iterator[Row]:
    problem = examples.drifting_forest(*TREE, seed=seed)
    peer = peers.dual_simplex(problem)
    yield to_a_gap("Drifting tree", problem, peer, 1e-3, 150)
    yield to_a_gap("Drifting tree", problem, peer, 1e-4, 30)
    yield exactly(problem, peer)
    yield from_lists(peer, seed)
    yield against_pdlp(problem)
    for capacity, wanted in (2, 30), (3, 40):
        problem = examples.drifting_forest(*TREE, seed=seed, capacity=capacity)
        name = f"Drifting tree, capacity {capacity}"
        yield to_a_gap(name, problem, peers.dual_simplex(problem), 1e-4, wanted)


def scale(seed: int) -> Iterator[Row]:
    base = 0.0
    for sequences in (10**4, 10**5, 1_150_000):
        problem = examples.drifting_forest(50, 20, sequences, 0.2, seed=seed)
        found = solved(problem, gap=1e-3)
        edges = len(problem._stored.edges.key)
        base = base or found.seconds / edges
        if sequences > 10**4:
            ratio = found.seconds / edges / base
            detail = f"{found.seconds:.2g} s to a gap of {gap_of(found)}."
            yield Row(
                f"Time per edge at {edges / 1e6:.1f} million edges",
                "within 1.5×",
                f"{ratio:.2f}×",
                ratio <= 1.5,
                detail,
            )
    for make, sequences, most in (
        ("drifting_tree", 10**5, 1),
        ("drifting_forest", 1_150_000, 4),
    ):
        example = f"kc.examples.{make}(50, 20, {sequences}, 0.2, seed={seed})"
        code = f"result = kc.solve({example}, gap=1e-3).seconds"
        seconds, peak = in_new_process(code)
        kind = "Scenarios" if make == "drifting_tree" else "a forest"
        detail = (
            f"Building included. The solve to 0.1% took {seconds:.2g} s,"
            " loading the kernels included."
        )
        yield Row(
            f"Memory, {sequences:,} sequences as {kind}",
            f"under {most} GB",
            f"{peak:.2f} GB",
            peak < most,
            detail,
        )
    found = solved(examples.drifting_tree(30, 12, 3000, 0.3, seed=seed), "paper", 1)
    yield Row(
        '"paper" on a 50,000-edge tree',
        "under 60 s",
        f"{found.seconds:.2g} s",
        found.status != "time_limit",
        f"Gap: {gap_of(found)}.",
    )


def sat_forest(variables: int, seed: int) -> kc.LaminarMatching:
    clauses = sat.random_formula(variables, seed)
    weights = sparse.lil_array((variables + len(clauses), 2 * variables))
    for variable in range(variables):
        weights[variable, [2 * variable, 2 * variable + 1]] = 1 / variables
    for c, clause in enumerate(clauses):
        keys = [2 * abs(literal) - 1 - (literal > 0) for literal in clause]
        weights[variables + c, keys] = 1 / (3 * len(clauses))
    parents = [*range(-1, variables - 1), *[variables - 1] * len(clauses)]
    return kc.LaminarMatching.from_forest(parents, weights)


def linked_copies(count: int, seed: int) -> kc.LaminarMatching:
    """Copies of the fractional example under one first chain.

    Each is on four of eight shared keys.
    """
    random = np.random.default_rng(seed)
    scenarios: list[Any] = []
    fractional = examples.load("fractional_lp")
    assert isinstance(fractional, kc.Scenarios)
    for copy in range(count):
        shuffled = random.permutation(8).tolist()
        key: dict[object, int] = dict(zip("abcd", shuffled, strict=False))
        share = random.uniform(0.5, 1.5)
        for one in fractional.scenarios:
            chains = [
                range(8),
                [f"copy {copy}"],
                *([key[label] for label in chain] for chain in one.chains),
            ]
            chances = {key[label]: chance for label, chance in one.chances.items()}
            scenarios.append((chains, chances, share))
    return kc.Scenarios(scenarios, normalize=True).reduce().target


def ties(seed: int) -> Iterator[Row]:
    gadget = sat.to_scenarios(sat.random_formula(300, seed)).target
    problems = {
        "SAT gadget, 300 variables": gadget.reduce().target,
        "SAT gadget, 3,000 variables": sat_forest(3000, seed),
        "Uniform prior, 3,000 sequences": examples.drifting_forest(
            30, 12, 3000, 0.3, seed=seed, uniform=True
        ),
        "1,000 linked fractional copies": linked_copies(1000, seed),
    }
    for name, problem in problems.items():
        rivals = {
            "HiGHS MILP": peers.highs_milp(problem, 1e-3, 30),
            "CP-SAT": peers.cp_sat_laminar(problem, 1e-3, 30),
        }
        found = solved(problem, gap=1e-3)
        best = max(rival.value for rival in rivals.values())
        for rival in rivals.values():
            agree(found, rival.value, rival.bound)
        seconds, quickest = min(
            (rival.seconds, who)
            for who, rival in rivals.items()
            if rival.value >= 0.999 * best
        )
        gaps = ", ".join(
            f"{who} {gap_of(rival)}"
            for who, rival in ({"ours": found} | rivals).items()
        )
        detail = f"Our value is {found.value / best:.3%} of their best. Gaps: {gaps}."
        ours = found.seconds if found.value >= 0.999 * best else np.inf
        yield faster(name, quickest, seconds, ours, 1, detail)
