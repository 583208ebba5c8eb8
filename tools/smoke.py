"""A short run through every dependency, for the lowest versions in settings.ini."""

import math
from pathlib import Path
from tempfile import TemporaryDirectory

import networkx as nx
import pandas as pd

import keychain as kc
from keychain import examples, graph_reductions, widgets


def solve_every_kind(folder: Path) -> None:
    """Every method's value is what its policy earns, after saving and loading too."""
    for name in (
        "weighted",
        "fractional_lp",
        "advisor.csv",
        "free_order",
        "petersen",
        "online_capacity",
        "arrivals",
        "buyer",
    ):
        problem = examples.load(name)
        for method in problem.methods:
            kc.save(kc.solve(problem, method), folder / "solution.json")
            found = kc.load(folder / "solution.json")
            assert isinstance(found, kc.Solution)
            earned = kc.evaluate(problem, found.policy)
            assert math.isclose(earned, found.value), (name, method)
        kc.solve(problem).plot()
    assert kc.certify(kc.solve(examples.advisor()), folder / "proof.json") < 1.905


def compile_kernels() -> None:
    for problem in (
        examples.drifting_tree(30, 12, 3000, 0.3),
        examples.random_arrivals(17, 8, 0.9),
    ):
        assert kc.solve(problem, gap=1e-3, progress=True).gap <= 1e-3


def read_tables(folder: Path) -> None:
    frame = pd.read_csv(examples.path("advisor.csv"))
    frame.to_excel(folder / "advisor.xlsx", index=False)
    assert (
        kc.load(frame)
        == kc.load(folder / "advisor.xlsx")
        == examples.load("advisor.csv")
    )


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        solve_every_kind(Path(scratch))
        read_tables(Path(scratch))
    compile_kernels()
    cover = graph_reductions.from_vertex_cover(nx.path_graph(3))
    assert kc.solve(cover.target).value == 1.5
    assert widgets.advisor().text.startswith("Start with")
    print("The smoke test passed.")
