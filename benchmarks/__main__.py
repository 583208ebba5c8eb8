"""Run the benchmark, and rewrite the reference page and the README from its results."""

import argparse
import json
import os
import platform
import re
import subprocess
import sys
from collections.abc import Callable, Iterable
from importlib.metadata import version
from pathlib import Path
from typing import Any

import keychain as kc
from benchmarks import (
    advice,
    baselines,
    certificates,
    everyday,
    files,
    games,
    identical,
    laminar,
    learning,
    markov,
    orders,
    shuffles,
    structured,
    uncertain,
)
from benchmarks.harness import Row

ROOT = Path(__file__).parent.parent
RESULTS = ROOT / "nbs/reference/benchmarks.json"
RECORDED = "work", "measured", "detail", "speedup"
Part = Callable[[int], Iterable[Row]]  # from a seed
GROUPS: dict[str, list[Part]] = {
    "Laminar matching": [laminar.speed, laminar.scale, laminar.ties],
    "Known and free orders": [orders.known_order, orders.free_order],
    "Independent rounds and many keys": [
        uncertain.philosopher,
        uncertain.largest_exact,
        uncertain.many_keys,
    ],
    "Deciding": [advice.advising, learning.fitted_models],
    "Markov availability and unreliable keys": [
        markov.markov_shares,
        markov.markov_scale,
        markov.unreliable_keys,
    ],
    "Random order and lookahead": [
        shuffles.random_order_shares,
        shuffles.random_order_scale,
        shuffles.lookahead_shares,
        shuffles.lookahead_speed,
    ],
    "Online matching at real size": [
        identical.real_graphs,
        identical.advertising,
        identical.growth,
        identical.gmission,
    ],
    "The general game": [games.game_sizes, games.game_shares, games.front_door],
    "Problems with structure": [
        structured.structure,
        structured.rivals,
        structured.longest_day,
    ],
    "The published algorithms": [
        baselines.published_results,
        baselines.weighted_baselines,
    ],
    "Certificates": [certificates.certifying],
    "Everyday use": [
        everyday.starting,
        everyday.first_run,
        files.loading,
        everyday.simulating,
        everyday.stopping,
        everyday.moving,
    ],
}
PARTS = {part.__name__: (group, part) for group in GROUPS for part in GROUPS[group]}


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    model = (
        re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    )
    libraries = ", ".join(
        f"{name} {version(name)}" for name in ("numpy", "scipy", "numba", "ortools")
    )
    processor = model[1] if model else platform.machine()
    system = f"{platform.system()}, Python {platform.python_version()}"
    return f"{os.cpu_count()} cores of {processor}; {system}, {libraries}"


def measure(group: str, part: Part, seed: int) -> dict[str, Any]:
    """One part's rows, printed as they come, and the run that they came from."""
    rows = []
    for row in part(seed):
        flag = f"MISSED ({row.target}) " if row.met is False else ""
        print(f"{flag}{row.work}: {row.measured}. {row.detail}", flush=True)
        rows.append({name: getattr(row, name) for name in RECORDED})
    return {"group": group, "hardware": hardware(), "seed": seed, "rows": rows}


def record(name: str, measured: dict[str, Any]) -> None:
    """Replace one part's results, so that a run that is cut short loses no more."""
    found = json.loads(RESULTS.read_text(encoding="utf-8")) | {name: measured}
    ordered = {name: found[name] for name in PARTS if name in found}
    text = json.dumps(
        ordered, indent=1, ensure_ascii=False, default=lambda number: number.item()
    )
    RESULTS.write_text(text + "\n", encoding="utf-8")


def rewrite_pages() -> None:
    for command in (
        ["tools.rerun", "nbs/reference/benchmarks.ipynb", "nbs/index.ipynb"],
        ["tools.site", "--readme"],
    ):
        subprocess.run([sys.executable, "-m", *command], cwd=ROOT, check=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument(
        "--only", nargs="+", choices=PARTS, help="print these parts, and write nothing"
    )
    parser.add_argument(
        "--write", action="store_true", help="with --only: write those parts too"
    )
    parser.add_argument("--graphs", type=Path, help="a folder of real graphs")
    options = parser.parse_args()
    if options.graphs:
        os.environ[identical.FOLDER] = str(options.graphs.resolve())
    kc.warm_up(progress=False)  # or a row that is timed once might include compiling
    writes = options.write or not options.only
    for name in options.only or PARTS:
        measured = measure(*PARTS[name], options.seed)
        if writes and measured["rows"]:  # a part that was skipped keeps its figures
            record(name, measured)
    if writes:
        rewrite_pages()


if __name__ == "__main__":
    main()
