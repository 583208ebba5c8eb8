"""Each widget of the site does what the live one does.

The same random moves are made on the page and in Python. After each, the two must agree
in their text and in every pixel.
"""

import base64
import random
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from playwright.sync_api import Browser, Locator, expect

from keychain import widgets
from tools.browser.offline import WIDE, served, tab
from tools.site import pages
from tools.site.frames import pixels_of
from tools.site.recording import folder_of, panel_of
from tools.site.tours import Control, Panel, controls_in

MOVES = 12
GAMES = 3  # of the locksmith's, so that totals are carried over
Move = Callable[[], None]


def click(button: Locator, control: Control) -> None:
    button.click()
    control.click()


def toggle(button: Locator, control: Control) -> None:
    control.label = button.inner_text()
    button.click()


def select(menu: Locator, control: Control, index: int) -> None:
    menu.select_option(index=index)
    control.index = index


def slide(slider: Locator, control: Control, stop: int) -> None:
    slider.fill(str(stop))
    control.value = float(slider.get_attribute("aria-valuetext") or "")


def moves_of(node: Locator, control: Control) -> Iterator[Move]:
    """What the page lets a reader do with one control."""
    if hasattr(control, "click"):
        assert node.inner_text() == control.description
        if node.is_enabled():
            yield partial(click, node, control)
    for button in node.locator("button[aria-pressed=false]").all():
        yield partial(toggle, button, control)
    for menu in node.locator("select").all():
        assert menu.evaluate("(menu) => menu.selectedOptions[0]?.text") == control.label
        for index in set(range(len(control.options))) - {control.index}:
            yield partial(select, menu, control, index)
    for slider in node.locator("input").all():
        assert float(node.locator("output").inner_text()) == control.value
        stops = range(int(slider.get_attribute("max") or "") + 1)
        for stop in set(stops) - {int(slider.input_value())}:
            yield partial(slide, slider, control, stop)


def move_at_random(widget: Locator, panel: Panel, dice: random.Random) -> None:
    nodes = widget.locator(".widget-controls > *").all()
    pairs = zip(nodes, list(controls_in(panel.children[0])), strict=True)
    by_control = [list(moves_of(node, control)) for node, control in pairs]
    dice.choice(dice.choice(list(filter(None, by_control))))()


def require_alike(widget: Locator, panel: Panel) -> tuple[str, bytes]:
    """The text and the picture that both show."""
    expect(widget).to_have_attribute("aria-busy", "false")
    text = widget.locator(".widget-text").text_content() or ""
    assert text == panel.text, f"The site says {text!r}, and Python {panel.text!r}."
    address = widget.locator("canvas").evaluate("(canvas) => canvas.toDataURL()")
    shown = pixels_of(base64.b64decode(address.partition(",")[2]))
    drawn = pixels_of(panel._picture.value)
    assert np.array_equal(shown, drawn), f"The pictures differ at {text!r}."
    return text, shown.tobytes()


def has_played_enough(panel: Panel, moves: int) -> bool:
    if hasattr(panel, "series"):
        return bool(panel.series.games == GAMES)
    return moves >= MOVES and getattr(panel, "is_over", True)  # a logbook has an end


def play(widget: Locator, panel: Panel) -> None:
    widget.scroll_into_view_if_needed()
    dice, seen = random.Random(0), [require_alike(widget, panel)]
    while not has_played_enough(panel, len(seen) - 1):
        move_at_random(widget, panel, dice)
        seen.append(require_alike(widget, panel))
    texts, pictures = map(set, zip(*seen, strict=True))
    assert len(texts) > 1 and len(pictures) > 1, f"{panel.text!r} never changed."


def check(browser: Browser) -> None:
    played = set()
    with served() as site, tab(browser, site, WIDE) as page:
        for name, notebook in pages.staged_notebooks().items():
            for code in pages.live_cells({name: notebook}):
                page.goto(name.with_suffix(".html").as_posix())
                folder, panel = folder_of(code), panel_of(code)
                play(page.locator(f"[data-recording$='{folder}']"), panel)
                played.add(folder.partition("-")[0])
                print(f"playing {name}: {panel.text}")
    played.add("planner")  # it needs a file, so only a kernel can play it
    assert played == set(widgets.__all__), "every widget needs a place in a chapter"
