"""Online matching at real size: identical arrivals, and the engine that they share."""

import os
import statistics
import tracemalloc
from collections.abc import Iterable, Iterator
from pathlib import Path
from time import perf_counter
from typing import NamedTuple

import numpy as np
from scipy import sparse

import keychain as kc
from benchmarks.harness import Row, in_new_process, median_time
from keychain.arrivals import ArrivalProblem, PricePolicy

FOLDER = "KEYCHAIN_GRAPHS"  # `--graphs` sets this variable, so child processes see it


class Known(NamedTuple):
    size: int  # of the types, the offline nodes and the arrivals alike
    published: float  # the best share of hindsight in arXiv:2410.06868
    target: float  # a prototype's share, less 0.003


GRAPHS = {
    "soc-firm-hi-tech": Known(36, 0.955, 0.968),
    "gent113": Known(113, 0.957, 0.974),
    "lp_blend": Known(114, 0.966, 0.984),
    "soc-physicians": Known(241, 0.947, 0.965),
    "econ-mbeaflw": Known(496, 0.975, 0.995),
    "econ-beause": Known(507, 0.962, 0.994),
    "socfb-Caltech36": Known(769, 0.929, 0.967),
    "socfb-Reed98": Known(962, 0.929, 0.966),
    "bio-CE-PG": Known(1871, 0.990, 0.993),
    "bio-CE-GN": Known(2220, 0.984, 0.992),
}


def graph_file(name: str) -> Path:
    return Path(os.environ[FOLDER], f"{name}.csv")


def at_hand(names: Iterable[str]) -> list[str]:
    """Those of these graphs that the folder has. The terminal is told of the rest."""
    if FOLDER not in os.environ:
        print("Skipped: this part needs --graphs FOLDER.", flush=True)
        return []
    found = {name: graph_file(name).exists() for name in names}
    if absent := [f"{name}.csv" for name in found if not found[name]]:
        print(f"Skipped, as not in the folder: {', '.join(absent)}.", flush=True)
    return [name for name in found if found[name]]


def graph_problem(name: str) -> kc.IdenticalArrivals:
    """The published experiment: edges of weight 1, and uniformly random types."""
    size = GRAPHS[name].size
    kind, node = np.loadtxt(graph_file(name), int, delimiter=",", skiprows=1).T
    edges = sparse.coo_array((np.ones(len(kind)), (kind, node)), shape=(size, size))
    return kc.IdenticalArrivals(edges, size)


def advertising_problem(
    seed: int, types: int = 200, arrivals: int = 20_000
) -> kc.IdenticalArrivals:
    random, nodes = np.random.default_rng(seed), 300
    chances, capacity = random.dirichlet(np.ones(types)), random.integers(5, 51, nodes)
    shape = types, nodes
    weights = random.lognormal(0, 0.5, shape) * (random.random(shape) < 0.05)
    return kc.IdenticalArrivals(weights, arrivals, chances, capacity)


def against_hindsight(
    problem: ArrivalProblem, policy: object, runs: int, seed: int
) -> tuple[float, float]:
    """The mean reward over the mean in hindsight, and its standard error."""
    assert isinstance(policy, PricePolicy)
    draws = problem._model.draws(runs, np.random.default_rng(seed))
    earned, best = np.hstack([[policy._play(one), one.hindsight()] for one in draws])
    share = earned.mean() / best.mean()
    return share, (earned - share * best).std(ddof=1) / runs**0.5 / best.mean()


def decision_time(problem: kc.IdenticalArrivals, policy: PricePolicy) -> float:
    """The mean seconds for one `choose`, over a whole run."""
    chances = np.array(problem.probabilities, float)
    day = np.random.default_rng(0).choice(problem.types, problem.arrivals, p=chances)
    labels, run, began = day.tolist(), policy.start(), perf_counter()
    for label in labels:
        run.choose(label)
    return (perf_counter() - began) / len(labels)


def measured(problem: kc.IdenticalArrivals, runs: int, seed: int) -> dict[str, float]:
    """One solve with the defaults, judged on draws that it has not seen."""
    found = kc.solve(problem, seed=seed, progress=False)
    share, error = against_hindsight(problem, found.policy, runs, seed)
    decision = decision_time(problem, found.policy)
    figures = {"share": share, "error": error, "gap": found.gap}
    return figures | {"seconds": found.seconds, "decision": decision}


def measured_apart(
    call: str, runs: int, seed: int
) -> tuple[dict[str, float], bool, str]:
    """The same in a new process, whether it kept to the limits, and those in words."""
    code = f"result = measured({call}, {runs}, {seed})"
    found, peak = in_new_process(f"from benchmarks.identical import *\n{code}")
    detail = (
        f"Proven gap {found['gap']:.1%}, in {found['seconds']:.2g} s and {peak:.2f} GB."
    )
    return found, found["seconds"] <= 60 and peak < 1, detail


def real_graphs(seed: int) -> Iterator[Row]:
    for name in at_hand(GRAPHS):
        known = GRAPHS[name]
        runs = 300_000 // known.size  # a larger graph varies less
        found, kept, detail = measured_apart(f"graph_problem({name!r})", runs, seed)
        yield Row(
            f"Share of hindsight, {name}",
            f"{known.target:.3f}",
            f"{found['share']:.4f} ± {found['error']:.4f}",
            kept and found["share"] >= known.target,
            f"The best published is {known.published:.3f}. {detail}",
        )


def advertising(seed: int) -> Iterator[Row]:
    found, kept, detail = measured_apart(f"advertising_problem({seed})", 40, seed)
    share, gap, decision = found["share"], found["gap"], found["decision"] * 1e6
    shown = f"{share:.2%} ± {found['error']:.2%}"
    met = kept and share >= 0.985
    yield Row("Advertising, share of hindsight", "98.5%", shown, met, detail)
    yield Row("Advertising, proven gap", "under 2%", f"{gap:.2%}", gap < 0.02)
    shown = f"{decision:.0f} µs"
    yield Row("Advertising, one live decision", "under 100 µs", shown, decision < 100)


def cost(seed: int, arrivals: int, degree: int) -> tuple[float, float]:
    """The peak bytes to build, solve and play a market, and the seconds of a run. With
    no gap to stop at, every size goes through all of the tuning."""
    random, types, nodes = np.random.default_rng(seed), 200, 300
    weights = sparse.random_array((types, nodes), density=degree / nodes, rng=random)
    tracemalloc.start()
    problem = kc.IdenticalArrivals(weights, arrivals, capacity=arrivals // (2 * nodes))
    policy = kc.solve(problem, gap=0, seed=seed, progress=False).policy
    kc.simulate(problem, policy, 20)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak, median_time(lambda: kc.simulate(problem, policy, 200))[1] / 200


def growth(seed: int) -> Iterator[Row]:
    cost(seed, 1200, 10)  # loads the kernels
    bytes_before, seconds_before = cost(seed, 1200, 10)
    for what, size in {"edges": (1200, 100), "arrivals": (12_000, 10)}.items():
        peak, seconds = cost(seed, *size)
        memory, time = peak / bytes_before, seconds / seconds_before
        yield Row(
            f"Ten times the {what}",
            "at most 15×",
            f"{memory:.1f}× the memory, {time:.1f}× the time of a run",
            max(memory, time) <= 15,
            f"From 2,000 edges and 1,200 arrivals: {bytes_before / 1e6:.0f} MB and"
            f" {seconds_before * 1e6:.0f} µs. The capacities grow with the arrivals."
            " Most of that memory is for simulated runs, which are fewer when longer.",
        )


def gmission_problems(path: Path, seed: int) -> Iterator[kc.IndependentArrivals]:
    """As in MAGNOLIA's experiment: 10 workers, and 30 tasks that each may come."""
    worker, task, weight = np.loadtxt(path, delimiter=",", skiprows=1).T
    table = np.zeros((int(task.max()), int(worker.max())))
    scaled = (weight - weight.min()) / np.ptp(weight)
    table[task.astype(int) - 1, worker.astype(int) - 1] = scaled
    random = np.random.default_rng(seed)
    for _ in range(100):
        tasks = random.choice(table.shape[0], 30, replace=False)
        workers = random.choice(table.shape[1], 10, replace=False)
        rows = table[np.ix_(tasks, workers)]
        yield kc.IndependentArrivals([[(random.random(), row)] for row in rows])


def gmission(seed: int) -> Iterator[Row]:
    if not at_hand(["gmission"]):
        return
    shares = [
        against_hindsight(problem, kc.solve(problem).policy, 200, seed)[0]
        for problem in gmission_problems(graph_file("gmission"), seed)
    ]
    mean = statistics.fmean(shares)
    error = statistics.stdev(shares) / len(shares) ** 0.5
    yield Row(
        "Share of hindsight, gMission, 30 by 10",
        "0.949",
        f"{mean:.3f} ± {error:.3f}",
        mean > 0.949,
        f"The mean of {len(shares)} problems. MAGNOLIA's figure is on others.",
    )
