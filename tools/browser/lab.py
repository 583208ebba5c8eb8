"""Move every widget in a real JupyterLab, and check what it shows."""

import json
import os
import re
import secrets
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from openpyxl import Workbook
from playwright.sync_api import Browser, Locator, Page, expect

from keychain import widgets

# For each widget: its class, what to do, and what it must then say.
# A number clicks so far along the first slider. JupyterLite keeps the arrow keys.
MOVES: dict[str, tuple[str, list[str | float], str]] = {
    "locksmith": (
        "locksmith",
        ["<b>x</b>", "$5 a|b $6"],
        r"Correct: \$5 a\|b \$6\. .* you 1, greedy 2, optimal 2",
    ),
    "free_order": (
        "ordering",
        ["later →", "show the solver's order"],
        r"Yours earns 1\.95.*matched",
    ),
    "antichains": ("demand", [0.5], r"She buys .*value 18"),
    "rounding": ("rounding", ["draw", "allocation"], r"The welfare is \d"),
    "advisor": ("advisor", [0.99], r"Start with Alice"),
    "sampling": ("sampling", [0.5], r"From 30 samples"),
    "philosopher": ("capacity", [0.99], r"Prophet (\d\d)\.\d+, philosopher \1\."),
    "many_keys": ("exploring", [0.4], r"pairs = 3: Exploring wins"),
    "costs": ("costs", [0.99], r"She gives up at once"),
    "reliability": ("reliability", [0.99], r"and earns 2\.60"),
    "fares": ("fares", [0.99], r"earns 29\.24"),
    "forecast": ("forecast", [0.99], r"forecast serves 8\."),
    "prices": ("prices", [0.99], r"She tries b"),
    "storms": ("storms", [0.01], r"Greedy starts with Bo"),
    "tolls": ("tolls", [0.99], r"more than 3\.40"),
    "logbook": (
        "logbook",
        ["it failed", "it failed"],
        r"Round 3: try B\..* 1\.6 in all",
    ),
}
AWKWARD = (
    'kc.KnownOrder([["$5 a|b $6", "<b>x</b>"], ["$5 a|b $6"]],'
    ' {"$5 a|b $6": 1, "<b>x</b>": 0})'
)
KERNEL_IS_IDLE = (
    "window.jupyterapp?.shell.currentWidget"
    "?.sessionContext?.session?.kernel?.status === 'idle'"
)


@contextmanager
def lab(folder: Path) -> Iterator[str]:
    """A private JupyterLab on a free local port, and our notebook's address in it."""
    token = secrets.token_hex()
    flags = [
        "--no-browser",
        "--allow-root",
        "--ip=127.0.0.1",
        "--port=0",
        f"--IdentityProvider.token={token}",
    ]
    settings = (
        "expose_app_in_browser=True",
        "news_url=None",
        "extension_manager=readonly",
        "check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    )
    flags += [f"--LabApp.{one}" for one in settings]
    places = (
        "JUPYTER_RUNTIME_DIR",
        "JUPYTERLAB_SETTINGS_DIR",
        "JUPYTERLAB_WORKSPACES_DIR",
    )
    env = os.environ | {name: str(folder / name) for name in places}
    # Cells out of view must be drawn too, and no notice may cover a control.
    for plugin, choice in {
        "notebook-extension/tracker": {"windowingMode": "none"},
        "apputils-extension/notification": {"fetchNews": "false"},
    }.items():
        file = folder / places[1] / f"@jupyterlab/{plugin}.jupyterlab-settings"
        file.parent.mkdir(parents=True)
        file.write_text(json.dumps(choice))
    with (folder / "log").open("w") as log:
        server = subprocess.Popen(
            [sys.executable, "-m", "jupyterlab", *flags],
            cwd=folder,
            env=env,
            stdout=log,
            stderr=log,
        )
    try:
        for _ in range(600):
            time.sleep(0.2)
            if "is running at" in (folder / "log").read_text():
                server_file = next((folder / places[0]).glob("jpserver-*.json"))
                port = json.loads(server_file.read_text())["port"]
                yield f"http://127.0.0.1:{port}/lab/tree/widgets.ipynb?token={token}"
                return
        raise RuntimeError(f"JupyterLab did not start:\n{(folder / 'log').read_text()}")
    finally:
        server.terminate()
        server.wait()


def act(widget: Locator, move: str | float) -> None:
    """Make one move, and wait for a new picture."""
    picture = widget.locator("img")
    expect(picture).to_have_attribute("src", re.compile("blob:"))
    before = picture.get_attribute("src") or ""
    if isinstance(move, str):
        widget.get_by_role("button", name=move, exact=True).click()
    else:
        track = widget.locator(".noUi-base").first
        width = track.evaluate("(track) => track.offsetWidth")
        track.click(position={"x": move * width, "y": 1})
    expect(picture).not_to_have_attribute("src", before)


def run_all(page: Page) -> None:
    page.wait_for_function(KERNEL_IS_IDLE, timeout=120_000)
    page.evaluate("window.jupyterapp.commands.execute('notebook:run-all-cells')")


def upload(page: Page) -> None:
    """Give the planner a workbook, and record a round in its logbook."""
    desk, workbook, content = page.locator(".keychain-planner"), Workbook(), BytesIO()
    for row in ["key", "prior", "Mon", "Tue"], ["a", 0.4, "x", "x"], ["b", 0.6, "x"]:
        workbook.worksheets[0].append(row)
    workbook.save(content)
    with page.expect_file_chooser() as chooser:
        desk.get_by_role("button", name="your file").click()
    chooser.value.set_files(
        {"name": "week.xlsx", "mimeType": "", "buffer": content.getvalue()}
    )
    expect(desk).to_contain_text("Read as a table")
    expect(desk).to_contain_text("try b.")
    act(desk, "it failed")
    expect(desk).to_contain_text("try a.")


def move_all(page: Page) -> None:
    run_all(page)
    for name, (style, moves, wanted) in MOVES.items():
        widget = page.locator(f".keychain-{style}")
        line = widget.locator(".widget-html-content")
        expect(line).to_contain_text(".")
        expect(line).not_to_contain_text(re.compile(wanted))
        for move in moves:
            act(widget, move)
        expect(line).to_contain_text(re.compile(wanted))
        expect(widget.locator("img")).to_have_count(1)
        print(f"lab {name}: {line.inner_text()}")
    upload(page)
    chain_cell = page.locator(".jp-RenderedHTMLCommon td").nth(1)
    expect(chain_cell).to_have_text("$5 a|b $6, <b>x</b>")
    strays = ".jp-RenderedImage, [data-mime-type='application/vnd.jupyter.stderr']"
    expect(page.locator(strays)).to_have_count(0)


def widget_cells() -> list[str]:
    """The code that `move_all` expects."""
    names = [*MOVES, "planner"]
    assert set(names) == set(widgets.__all__), "every widget needs a move"
    calls = [
        f"kc.widgets.{name}({AWKWARD if name == 'locksmith' else ''})" for name in names
    ]
    return ["import keychain as kc", *calls, f"kc.solve({AWKWARD})"]


def check(browser: Browser) -> None:
    cells = [nbformat.v4.new_code_cell(source) for source in widget_cells()]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    with TemporaryDirectory() as folder:
        notebook = nbformat.v4.new_notebook(cells=cells, metadata=kernel)
        nbformat.write(notebook, Path(folder, "widgets.ipynb"))
        with lab(Path(folder)) as address:
            page = browser.new_page(viewport={"width": 1300, "height": 1000})
            page.goto(address)
            move_all(page)
            page.close()
