"""From a long log to the answer, and to a saved solution and back."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd

import keychain as kc
from benchmarks.harness import Row, in_new_process, median_time

DAYS, ROUNDS, KEYS, DENSITY = 30_000, 16, 12, 0.295  # 1.7 million rows
MOST_TIME, MOST_MEMORY = 4, 3  # as multiples of what pandas takes
MOST_IF_SHUFFLED = 3


def long_log(days: int, seed: int) -> pd.DataFrame:
    random = np.random.default_rng(seed)
    day, turn, key = np.nonzero(random.random((days, ROUNDS, KEYS)) < DENSITY)
    names = np.array([f"day {number}" for number in range(days)], object)
    keys = np.array([f"key {number}" for number in range(KEYS)], object)
    correct = random.choice(keys, days)
    columns = names[day], correct[day], turn + 1, keys[key]
    headings = "scenario", "correct_key", "round", "key"
    return pd.DataFrame(dict(zip(headings, columns, strict=True)))


def over_pandas(
    work: str, run: Callable[[], object], file: Path, most: float | None = MOST_TIME
) -> Row:
    theirs = median_time(partial(pd.read_csv, file))[1]
    ours = median_time(run)[1]
    return Row(
        f"{work}, over pandas.read_csv",
        f"at most {most}×" if most else "",
        f"{ours / theirs:.1f}×",
        ours <= most * theirs if most else None,
        f"{ours:.2g} s against {theirs:.2g} s.",
    )


def memory_row(what: str, source: str, frame: pd.DataFrame) -> Row:
    """How far `load` raises a new process's memory, once `source` is evaluated."""
    code = f"""
import pandas
source, load = {source}, kc.load
open("/proc/self/clear_refs", "w").write("5")  # forgets the peak so far
result = int(open("/proc/self/status").read().split("VmRSS:")[1].split()[0])
load(source)"""
    kilobytes, peak = in_new_process(code)
    ours = peak * 1e3 - kilobytes * 1024 / 1e6
    theirs = frame.memory_usage(deep=True).sum() / 1e6
    return Row(
        f"Memory while loading it from {what}, over the DataFrame's",
        f"at most {MOST_MEMORY}×",
        f"{ours / theirs:.1f}×",
        ours <= MOST_MEMORY * theirs,
        f"{ours:.0f} MB against {theirs:.0f} MB.",
    )


def answer(file: Path) -> kc.Solution:
    problem = kc.load(file)
    assert isinstance(problem, kc.Scenarios)
    return kc.solve(problem, progress=False)


def loading(seed: int) -> Iterator[Row]:
    with TemporaryDirectory() as folder:
        file, saved = Path(folder, "log.csv"), Path(folder, "solution.json")
        long_log(DAYS, seed).to_csv(file, index=False)
        frame = pd.read_csv(file)
        log = f"a log of {len(frame) / 1e6:.1f} million rows"
        solution = answer(file)  # this also loads the kernels
        assert kc.load(frame) == solution.problem
        yield over_pandas(f"Loading {log} from a CSV", partial(kc.load, file), file)
        yield over_pandas("Loading it from a DataFrame", partial(kc.load, frame), file)
        shuffled = Path(folder, "shuffled.csv")
        frame.sample(frac=1, random_state=seed).to_csv(shuffled, index=False)
        work = "Loading it with its rows shuffled"
        yield over_pandas(work, partial(kc.load, shuffled), shuffled, MOST_IF_SHUFFLED)
        work = "From the file to the answer"
        yield over_pandas(work, partial(answer, file), file, most=None)
        yield over_pandas(
            "Saving its solution", partial(kc.save, solution, saved), file
        )
        yield over_pandas("Loading that solution", partial(kc.load, saved), file)
        pickled = Path(folder, "frame.pickle")
        frame.to_pickle(pickled)
        yield memory_row("a CSV", repr(str(file)), frame)
        yield memory_row("a DataFrame", f"pandas.read_pickle({str(pickled)!r})", frame)
