"""Which states of each widget the site records, and how to get back to one.

A tour only presses the widget's own controls, so it knows no rule of any game.
"""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from copy import copy
from typing import Any, ClassVar, NamedTuple, TypeAlias

import ipywidgets

Panel: TypeAlias = Any  # a tour reaches into the particular widget that it is for
Control: TypeAlias = Any
Place: TypeAlias = Any  # all that it takes to return to a state

# A slider with many steps keeps only these, which cover the chapters' exercises.
# Every combination costs a picture.
SEEDS = range(12)
STOPS: dict[str, Sequence[float]] = {
    "Alice fits": (0.2, 0.3, 0.35, 0.4, 0.43, 0.46, 0.49, 0.51, 0.55, 0.6, 0.7),
    "sabbatical": (0, 0.17, 0.33, 0.5, 0.67, 0.83, 1),
    "price at depth 0": (0, 2, 4, 6),
    "price at depth 1": (0, 1, 2, 3, 5),
    "price at depth 2": (0, 1, 2, 3),
    "ε": (0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 0.79),
    "reliability": [tenths / 10 for tenths in range(1, 11)],
    "chance of a high fare": (0.1, 0.25, 0.4),
    "taxis forecast wrongly": range(0, 17, 2),
    "price of a": (0, 0.1, 0.3, 0.5, 0.7, 1),
    "chance that a returns": (0, 0.25, 0.5, 0.75, 1),
    "daily risk of a storm": (0, 0.05, 0.1, 0.15, 0.25, 0.5, 0.75, 1),
    "costs, times": (0, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5),
    "week 1": (0.2, 0.5, 1),
    "week 2": (0, 0.1, 0.2),
    "week 3": (0, 0.2, 0.5),
    "week 4": (0, 0.2),
    "week 5": (0, 0.2),
    "seed": SEEDS,
}


def controls_in(box: Control) -> Iterator[Control]:
    """What the reader sees of a box now, in order."""
    for child in box.children:
        if isinstance(child, ipywidgets.Box):
            yield from controls_in(child)
        else:
            yield child


def choices_of(control: Control) -> Mapping[str, object]:
    """The values that a slider or a menu offers on the site, by caption."""
    if hasattr(control, "options"):
        return dict(zip(control._options_labels, control._options_values, strict=True))
    stops = STOPS.get(control.description) or range(control.min, control.max + 1)
    return {f"{stop:g}": stop for stop in stops}


class Layer(NamedTuple):
    """The picture of a place, or only how it differs from that of another."""

    name: Hashable  # equal for layers that are the same, so that one is drawn
    place: Place
    over: Place | None = None


class Tour:
    """For a widget whose state is the values of its controls."""

    remark: ClassVar[str] = ""  # how the recording differs from the widget

    def __init__(self, panel: Panel) -> None:
        self.panel = panel

    def controls(self) -> list[Control]:
        return list(controls_in(self.panel.children[0]))

    def save(self) -> Place:
        return tuple(control.value for control in self.controls())

    def load(self, place: Place) -> None:
        for control, value in zip(self.controls(), place, strict=True):
            control.value = value

    def state(self) -> Hashable:
        """Equal for places that read alike now and after any further moves."""
        return self.save()

    def layers(self, origin: Place) -> list[Layer]:
        """What to draw, in turn, on coming here from `origin`."""
        return [Layer(self.state(), self.save())]

    def text(self) -> str | None:
        """The line of text, unless it is that of the first layer."""
        return None

    def press(self, button: Control) -> bool:
        """Click, and say whether the recording has the result."""
        button.click()
        return True


class OrderingTour(Tour):
    """The pointer is above the grid, so each order is drawn only once."""

    def save(self) -> Place:
        return tuple(self.panel.order), self.panel.controls["chain"].value

    def load(self, place: Place) -> None:
        self.panel.order = list(place[0])
        self.panel.controls["chain"].value = place[1]

    def layers(self, origin: Place) -> list[Layer]:
        order, at = tuple(self.panel.order), self.panel.selected()
        given = tuple(sorted(order))
        pointer = Layer(at, (given, at), over=(given, 0))
        return [Layer(order, (order, order[0])), pointer]


class LogbookTour(Tour):
    """Every set of keys could be on offer, so the site keeps to the expected one."""

    remark = (
        "Here each round offers what was expected. In a notebook you can edit that."
    )

    def save(self) -> Place:
        return tuple(self.panel.history), self.panel.taken.index

    def load(self, place: Place) -> None:
        history, taken = place
        if history != tuple(self.panel.history):
            self.panel.move_to(list(history))
        self.panel.refusal, self.panel.taken.index = "", taken

    def layers(self, origin: Place) -> list[Layer]:
        advice = self.panel.advice
        bars = None if advice is None else tuple(advice._menu.options.items())
        return [Layer(bars, self.save())]

    def text(self) -> str:
        return str(self.panel.line())

    def press(self, button: Control) -> bool:
        button.click()
        return not self.panel.refusal


class LocksmithTour(Tour):
    """A game has thousands of boards, but a try changes only its own round and the
    next. So a picture is that change, and the past matters only by its score."""

    GAMES = 10
    remark = f"Here a series has {GAMES} games, and then starts again."

    def __init__(self, panel: Panel) -> None:
        super().__init__(panel)
        self.series = panel.series
        self.opening = self.save()

    def save(self) -> Place:
        series = self.series
        played = list(series.tried), dict(series.totals), series.games
        deal = series.chains, series.correct, series.random.bit_generator.state
        return played, deal

    def load(self, place: Place) -> None:
        series, (played, deal) = self.series, place
        series.tried, series.totals, series.games = map(copy, played)
        series.chains, series.correct, series.random.bit_generator.state = deal

    def controls(self) -> list[Control]:
        self.panel.refresh()  # which brings out the keys of this round
        return super().controls()

    def state(self) -> Hashable:
        series = self.series
        return series.games, series.totals["you"], self.earned(), self.last_try()

    def earned(self) -> float:
        return sum(self.series.problem.weights[t] for t in self.series.openings())

    def last_try(self) -> Hashable:
        series = self.series
        now = len(series.tried)
        return now, tuple(series.tried[-1:]), now - 1 in series.openings()

    def layers(self, origin: Place) -> list[Layer]:
        over = origin if self.series.tried else None
        return [Layer(self.last_try(), self.save(), over)]

    def text(self) -> str:
        return str(self.panel.line())

    def press(self, button: Control) -> bool:
        if button is not self.panel.controls["new"]:
            return super().press(button)
        if not self.series.over:  # or the totals would vary with the games skipped
            return False
        if self.series.games < self.GAMES:
            return super().press(button)
        self.load(self.opening)
        return True


TOURS = {"Ordering": OrderingTour, "Logbook": LogbookTour, "Locksmith": LocksmithTour}


def tour_of(panel: Panel) -> Tour:
    return TOURS.get(type(panel).__name__, Tour)(panel)
