"""Run the site's JupyterLite with a folder of Pyodide, and nothing from outside."""

import json
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

import nbformat
from playwright.sync_api import Browser, Page

import keychain as kc
from tools.browser import lab
from tools.browser.offline import served
from tools.site import NOTEBOOKS, SITE, lite

LONGEST = 120  # seconds for a whole notebook, once its kernel has started
FAULTS = """jupyterapp.shell.currentWidget.model.toJSON().cells
    .filter((cell) => cell.cell_type === "code")
    .flatMap((cell) => cell.execution_count ? cell.outputs : [{ename: "Not run"}])
    .filter((output) => output.ename)
    .map((output) => `${output.ename}: ${output.traceback?.slice(-2)}`)
"""
SCRATCH = Path("examples/planner.ipynb")  # whose cells we replace with our own


@contextmanager
def opened(browser: Browser, site: str, name: Path) -> Iterator[Page]:
    context = browser.new_context(viewport={"width": 1300, "height": 1000})
    context.route(lambda url: not url.startswith(site), lambda route: route.abort())
    page = context.new_page()
    page.goto(f"{site}notebooks/index.html?path={name.as_posix()}")
    page.wait_for_function(lab.KERNEL_IS_IDLE, timeout=120_000)
    yield page
    context.close()


def run_through(page: Page, name: object) -> None:
    began = perf_counter()
    lab.run_all(page)
    seconds = perf_counter() - began
    assert not (faults := page.evaluate(FAULTS)), f"{name}: {faults[0]}"
    assert seconds < LONGEST, f"{name} took {seconds:.0f} s"
    print(f"lite {name}: {seconds:.0f} s", flush=True)


def example_cells() -> list[str]:
    """Code that holds every example file to the value that it has here."""
    files = sorted((NOTEBOOKS / "examples/data").iterdir())
    names = [file.name for file in files if file.suffix != ".md"]
    values = {name: kc.solve(kc.examples.load(name)).value for name in names}
    return [
        "import math\nimport keychain as kc",
        f"for name, native in {json.dumps(values)}.items():\n"
        "    value = kc.solve(kc.examples.load(name), progress=False).value\n"
        "    assert math.isclose(value, native, rel_tol=1e-9), (name, value)",
    ]


def write_scratch(folder: Path, sources: list[str]) -> None:
    notebook = nbformat.read(SITE / "lite/files" / SCRATCH, 4)
    set_up = next(cell for cell in notebook.cells if cell.cell_type == "code")
    notebook.cells = [set_up, *map(nbformat.v4.new_code_cell, sources)]
    nbformat.write(notebook, folder / "files" / SCRATCH)


def check(browser: Browser, pyodide: Path | None) -> None:
    if pyodide is None:
        print("lite: SKIPPED, since no --pyodide FOLDER was given")
        return
    if not (SITE / "lite").exists():
        sys.exit("The site has no JupyterLite. Run python -m tools.site --lite first.")
    with TemporaryDirectory() as temporary, served(folder := Path(temporary)) as site:
        shutil.copytree(SITE / "lite", folder, dirs_exist_ok=True)
        lite.use_pyodide(folder, pyodide)
        for name in lite.runnable():
            with opened(browser, site, name) as page:
                run_through(page, name)
        write_scratch(folder, example_cells())
        with opened(browser, site, SCRATCH) as page:
            run_through(page, "the example files")
        write_scratch(folder, lab.widget_cells())
        with opened(browser, site, SCRATCH) as page:
            lab.move_all(page)
