"""What a user waits for: imports, compiling, simulating, stopping, widgets."""

import os
import signal
import subprocess
import sys
import threading
import warnings
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from tempfile import TemporaryDirectory
from types import SimpleNamespace
from typing import Any

import numpy as np

import keychain as kc
from benchmarks.harness import Row, faster, fresh, in_new_process, median_time, timed
from benchmarks.identical import advertising_problem
from keychain import examples, widgets
from keychain._views.kinds import problem_headline
from keychain.markov import fleeting_family


def starting(seed: int) -> Iterator[Row]:
    def launch(code: str) -> float:
        command = [sys.executable, "-c", code]
        return median_time(lambda: subprocess.run(command, check=True), 9)[1]

    ours = launch("import keychain as kc; kc.solve(kc.examples.load('advisor'))")
    bare = launch("import scipy.optimize")
    detail = (
        f"{ours:.2g} s against {bare:.2g} s for importing scipy.optimize."
        " Nothing is compiled."
    )
    yield Row(
        "Import and solve the advisor",
        "within 1.5×",
        f"{ours / bare:.2f}×",
        ours <= 1.5 * bare,
        detail,
    )


def first_run(seed: int) -> Iterator[Row]:
    timing = (
        "import time\nbegan = time.perf_counter()\n{}\n"
        "result = time.perf_counter() - began"
    )
    with TemporaryDirectory() as folder:
        env = os.environ | {"NUMBA_CACHE_DIR": folder}
        code = timing.format("kc.warm_up()")
        cold, warm = (in_new_process(code, env)[0] for _ in range(2))
    detail = f"In a later process it takes {warm:.2g} s."
    yield Row("warm_up, after installing", "", f"{cold:.0f} s", None, detail)

    code = (
        "import scipy.optimize\n"
        f"problem = kc.examples.random_chains(300, 300, 0.3, seed={seed})\n"
        "result = kc.solve(problem).seconds"
    )
    ours = min(in_new_process(code)[0] for _ in range(3))
    work = "A process's first solve, known order of 300"
    yield Row(work, "", f"{ours:.2g} s", None, "It does not load Numba.")


def simulating(seed: int) -> Iterator[Row]:
    problems: dict[str, Any] = {
        "known order": examples.random_chains(20, 20, 0.3, seed=seed),
        "scenarios": examples.load("chicago_airlines"),
        "online matching": examples.branching_arrivals(3, 8, seed=seed),
        "arrivals": examples.random_arrivals(6, 10, 0.5, seed=seed),
        "availability": examples.random_availability(5, 8, 0.5, seed=seed),
        "many keys": examples.random_many_keys(5, 6, 0.5, seed=seed),
    }
    for name, problem in problems.items():
        policy = kc.solve(problem).policy
        quick, ours = median_time(partial(kc.simulate, problem, policy, 100_000, seed))
        stepwise = SimpleNamespace(start=policy.start)
        plain, theirs = timed(partial(kc.simulate, problem, stepwise, 100_000, seed))
        assert abs(quick.mean - plain.mean) <= 5 * np.hypot(quick.stderr, plain.stderr)
        yield faster(
            f"simulate, {name}", "a loop over choose and observe", theirs, ours, 20
        )


def interrupted(problem: Any, method: str, after: float) -> float:
    """How long a solve goes on after Ctrl-C."""
    # A job that a shell starts in the background ignores the signal.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    alarm = threading.Timer(after, signal.raise_signal, [signal.SIGINT])
    alarm.start()
    with warnings.catch_warnings(action="ignore"):
        seconds = timed(partial(kc.solve, problem, method, progress=False))[1]
    alarm.cancel()
    return seconds - after


def large_problems(seed: int) -> list[Any]:
    shuffled = examples.random_chains(100, 100, 0.2, seed=seed)
    long = examples.random_chains(1000, 1000, 0.1, seed=seed)
    return [
        examples.drifting_forest(50, 20, 100_000, 0.2, seed=seed, uniform=True),
        examples.drifting_tree(50, 20, 10_000, 0.2, seed=seed, uniform=True),
        examples.random_chains(100_000, 100_000, 1e-4, seed=seed),
        examples.branching_arrivals(8, 14, seed=seed, capacity=2),
        examples.random_arrivals(24, 30, 0.5, seed=seed),
        examples.random_availability(22, 30, 0.5, seed=seed),
        examples.random_availability(200, 365, 0.5, seed=seed),
        examples.random_chains(24, 24, 0.5, seed=seed, free_order=True),
        examples.random_chains(1000, 1000, 0.1, seed=seed, free_order=True),
        examples.random_many_keys(15, 40, 0.5, seed=seed),
        examples.random_many_keys(500, 1000, 0.02, seed=seed),
        kc.Auction(
            kc.XOS(np.random.default_rng([seed, i]).random((8, 60)) ** 4)
            for i in range(12)
        ),
        fleeting_family(100, 200, seed),
        kc.RandomOrder(shuffled.chains, shuffled.prior),
        kc.UnreliableKeys(long.chains, long.prior, 0.5),
        advertising_problem(seed),
    ]


def stopping(seed: int) -> Iterator[Row]:
    from numba.core.event import install_recorder

    with install_recorder("numba:compile") as recorder:
        yield from delays_of(large_problems(seed))
    compiled = sum(event.is_start for _, event in recorder.buffer)
    detail = "In all the solves of the two rows above."
    yield Row(
        "Kernels compiled after warm_up", "0", str(compiled), not compiled, detail
    )


def delays_of(problems: list[Any]) -> Iterator[Row]:
    late: dict[str, float] = {}
    deaf: dict[str, float] = {}
    for problem in problems:
        for method in problem.methods:
            with suppress(kc.LimitError):
                name = f'"{method}" on {problem_headline(problem)}'
                found = [
                    kc.solve(fresh(problem), method, time_limit=limit, progress=False)
                    for limit in (0.5, 2)
                ]
                assert all(one.value <= one.bound + 5 * one.stderr for one in found)
                late[name] = max(found[0].seconds - 0.5, found[1].seconds - 2)
                if found[1].status == "time_limit":
                    deaf[name] = interrupted(fresh(problem), method, 1.3)
    for work, delays in (
        ("Overrun of the time limit", late),
        ("Delay after Ctrl-C", deaf),
    ):
        name = max(delays, key=delays.__getitem__)
        yield Row(
            work,
            "under 1 s",
            f"{delays[name]:.2f} s",
            delays[name] < 1,
            f"The worst of {len(delays)}: {name}.",
        )


def next_seed(widget: Any, seeds: Iterator[int]) -> None:
    widget.controls["seed"].value = next(seeds)


def moving(seed: int) -> Iterator[Row]:
    delays = {}
    for name in widgets.__all__:
        widget = getattr(widgets, name)()
        if name == "sampling":
            widget.controls["samples"].value = 1000
            move = partial(next_seed, widget, iter(range(1, 6)))
        else:
            move = widget.refresh
        delays[name] = median_time(move, 5)[1]
    name = max(delays, key=delays.__getitem__)
    yield Row(
        "A widget's answer to a move",
        "under 0.33 s",
        f"{delays[name]:.2f} s",
        delays[name] < 0.33,
        f"The slowest: {name}.",
    )
