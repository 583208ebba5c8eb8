"""The general game: its exact sizes, its index, and the front door."""

from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np

import keychain as kc
from benchmarks.harness import Row, in_new_process, solved
from keychain import chains, examples
from keychain._engine.games import GameFamily, IndexRule
from keychain.general import GamePolicy

FORMS = "list", "table", "markov", "shuffled", "listed"
PRIORS = "one key", "independent keys", "dueling pairs", "listed worlds"
SEQUENCES, WORLDS = 20, 12


def some_chains(form: str, keys: int, rounds: int, random: np.random.Generator) -> Any:
    def sequence() -> list[Any]:
        return [np.flatnonzero(row) for row in random.random((rounds, keys)) < 0.5]

    if form == "table":
        return chains.table(random.random((keys, rounds)))
    if form == "markov":
        leave, back = random.uniform(0.05, 0.5, (2, keys))
        return chains.markov(back / (leave + back), leave, back, rounds)
    if form == "listed":
        return chains.listed([(1 / SEQUENCES, sequence()) for _ in range(SEQUENCES)])
    return chains.shuffled(sequence()) if form == "shuffled" else sequence()


def some_prior(kind: str, keys: int, random: np.random.Generator) -> tuple[Any, Any]:
    """The prior, and each key's chance."""
    if kind == "one key":
        chances = random.dirichlet(np.full(keys, 3))
        return chances, chances
    chances = random.uniform(0.1, 0.6, keys)
    prior: Any = kc.Independent(chances)
    if kind == "dueling pairs":
        prior = kc.Dueling([(k, k + 1, chances[k]) for k in range(0, keys, 2)])
    if kind == "listed worlds":
        worlds = [np.flatnonzero(on) for on in random.random((WORLDS, keys)) < chances]
        prior = kc.Explicit([*((one, 1 / WORLDS) for one in worlds), (range(keys), 0)])
    return prior, np.array([prior.chances[key] for key in range(keys)], float)


def some_game(
    kind: str, form: str, keys: int, rounds: int, seed: int, reliable: bool = True
) -> kc.Game:
    """A key's cost is up to twice what its first try expects in one round."""
    random = np.random.default_rng(seed)
    arising = some_chains(form, keys, rounds, random)
    prior, chances = some_prior(kind, keys, random)
    rewards = random.uniform(1, 4, keys)
    reliability = np.ones(keys) if reliable else random.uniform(0.5, 1, keys)
    costs = random.uniform(0, 2, keys) * chances * rewards * reliability
    return kc.Game(
        arising, prior, reliability=reliability, costs=costs, rewards=rewards
    )


LARGEST_EXACT = [
    ("one key", "list", 12),
    ("one key", "table", 12),
    ("one key", "markov", 8),
    ("independent keys", "list", 8),
    ("independent keys", "table", 8),
    ("independent keys", "markov", 8),
]


def apart(call: str) -> tuple[str, float, float, float]:
    """The status, the gap, the seconds and the gigabytes of a solve."""
    code = (
        f"from benchmarks.games import some_game\nfound = kc.solve({call})\n"
        "result = found.status, found.gap, found.seconds"
    )
    (status, gap, seconds), peak = in_new_process(code)
    return status, gap, seconds, peak


def game_sizes(seed: int) -> Iterator[Row]:
    for kind, form, keys in LARGEST_EXACT:
        status, _, seconds, peak = apart(f"some_game{kind, form, keys, 20, seed}")
        met = status == "optimal" and peak < 4
        work = f"{keys} keys by 20 rounds, {kind}, {form}"
        yield Row(
            work, "optimal", status, met, f"In {seconds:.2g} s and {peak:.2f} GB."
        )
    for kind, form in product(PRIORS[:2], ("table", "markov", "shuffled")):
        status, gap, seconds, peak = apart(f"some_game{kind, form, 100, 200, seed}")
        detail = f"Proven gap {gap:.1%}, in {peak:.2f} GB."
        work, met = f"100 keys by 200 rounds, {kind}, {form}", status != "time_limit"
        yield Row(work, "60 s", f"{seconds:.2g} s", met and seconds < 60, detail)


PROBLEMS, RUNS = 4, 20_000  # of each family, and for each


def shares_of_optimum(game: kc.Game, seed: int) -> tuple[float, float, float]:
    """The index's share, the myopic rule's, and the bound over the optimum."""
    best, found = kc.solve(game, "exact"), kc.solve(game, "prices", seed=seed)
    greedy = GameFamily(world := game._general.world).greedy
    myopic = GamePolicy(game, IndexRule(world, greedy.terms, curiosity=0))
    policies: Any = {"best": best, "index": found, "myopic": myopic}
    mean = kc.compare(game, policies, RUNS, seed).mean
    index, rule = (mean[name] / mean["best"] for name in ("index", "myopic"))
    return index, rule, found.bound / best.value


def game_shares(seed: int) -> Iterator[Row]:
    families = [(kind, True) for kind in PRIORS] + [
        (kind, False) for kind in PRIORS[:2]
    ]
    for (kind, reliable), form in product(families, FORMS):
        keys, rounds = (6, 10) if reliable else (4, 10)
        seeds = range(seed * PROBLEMS, (seed + 1) * PROBLEMS)
        games = [some_game(kind, form, keys, rounds, one, reliable) for one in seeds]
        found = np.array([shares_of_optimum(game, seed) for game in games])
        (index, myopic, bound), worst = found.mean(axis=0), found[:, 0].min()
        yield Row(
            f"Share of the optimum, {kind}{'' if reliable else ', unreliable'}, {form}",
            "99%",
            f"{index:.1%}",
            index >= 0.99,
            f"At worst {worst:.1%}. Myopic: {myopic:.1%}. The bound: {bound:.0%}.",
        )


def front_door(seed: int) -> Iterator[Row]:
    known = examples.random_chains(2000, 2000, 0.05, seed=seed)
    table = examples.random_availability(200, 365, 0.5, seed=seed)
    pairs: list[tuple[Any, kc.Game]] = [
        (known, kc.Game(known.chains, known.prior)),
        (table, kc.Game(chains.table(table.availability), table.prior)),
    ]
    for problem, game in pairs:
        theirs, ours = solved(problem), solved(game)
        ratio = ours.seconds / theirs.seconds
        yield Row(
            f"A game's time over that of its {type(problem).__name__}",
            "about 1",
            f"{ratio:.2f}×",
            ratio < 1.25 and ours.value == theirs.value,
            f"{ours.seconds:.2g} s against {theirs.seconds:.2g} s.",
        )
