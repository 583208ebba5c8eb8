"""From notebooks to HTML pages, by way of smalldocs."""

import html
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat

from tools.site import NOTEBOOKS, quarto
from tools.site.notebooks import (
    ALT_TEXT,
    DIRECTIVE,
    Cell,
    Notebook,
    is_imports,
    visible,
)
from tools.site.recording import folder_of

ASSETS = Path(__file__).with_name("assets")
CHAPTER = re.compile(r"(\d+)_\w+\.ipynb")
WIDGET_CALL = re.compile(r"\bwidgets\.\w+\(")
Notebooks = dict[Path, Notebook]  # by their paths within nbs/


def front_matter(name: Path, notebook: Notebook) -> Cell:
    """The title and the description, with a chapter's number."""
    title, description = (line[2:] for line in notebook.cells[0].source.split("\n\n"))
    if chapter := CHAPTER.fullmatch(name.as_posix()):
        title = f"{int(chapter[1])}. {title}"
    title, description = (
        json.dumps(text, ensure_ascii=False) for text in (title, description)
    )
    return nbformat.v4.new_raw_cell(
        f"---\ntitle: {title}\ndescription: {description}\n---"
    )


def require_figure(name: Path, cell: Cell) -> None:
    """A figure that is described but not there means that the outputs are stale."""
    if ALT_TEXT.search(cell.source) and cell.get("outputs") == []:
        sys.exit(f"A figure is missing. Run python -m tools.rerun nbs/{name}")


def put_prose_first(notebook: Notebook) -> None:
    """A page opens with its question, and any imports above that move under it."""
    cells = notebook.cells
    for at, cell in enumerate(cells[1:], 1):
        if cell.cell_type == "markdown":
            cells.insert(1, cells.pop(at))
        if cell.cell_type == "markdown" or not is_imports(code_of(cell)):
            return


def is_live(cell: Cell) -> bool:
    """Whether the cell shows a widget, which the site must then play."""
    return bool(ALT_TEXT.search(cell.source) and WIDGET_CALL.search(cell.source))


def code_of(cell: Cell) -> str:
    return DIRECTIVE.sub("", cell.source)


def live_cells(notebooks: Notebooks) -> list[str]:
    """The code of each cell that shows a widget."""
    cells = (cell for notebook in notebooks.values() for cell in notebook.cells)
    return list(dict.fromkeys(code_of(cell) for cell in cells if is_live(cell)))


def player(name: Path, cell: Cell) -> Cell:
    """The output that stands for a widget. `player.js` fills it in."""
    root = "../" * (len(name.parts) - 1)
    folder = f"{root}widgets/{folder_of(code_of(cell))}"
    alt = html.escape(ALT_TEXT.findall(cell.source)[0])
    markup = (
        f'<div class="widget" data-recording="{folder}">'
        f'<img src="{folder}/opening.webp" alt="{alt}"></div>'
        f'<script defer src="{root}player.js"></script>'
    )
    return nbformat.v4.new_output("display_data", {"text/html": markup})


def staged_notebooks() -> Notebooks:
    """Every notebook, ready for the renderer."""
    notebooks, sidebar = {}, quarto.settings()
    for path in sorted(NOTEBOOKS.rglob("*.ipynb")):
        if ".ipynb_checkpoints" in path.parts:
            continue
        name, notebook = path.relative_to(NOTEBOOKS), visible(path)
        if f"- {name.as_posix()}\n" not in sidebar:
            sys.exit(f"{name} is not in the sidebar. Add it to _quarto.yml.")
        notebook.cells[0] = front_matter(name, notebook)
        put_prose_first(notebook)
        if CHAPTER.fullmatch(name.name) and notebook.cells[1].cell_type != "markdown":
            sys.exit(f"{name} opens with code. Put its question first.")
        for cell in filter(is_live, notebook.cells):
            cell.outputs = [player(name, cell)]
        for cell in notebook.cells:
            require_figure(name, cell)
        notebooks[name] = notebook
    return notebooks


def render(notebooks: Notebooks, site: Path) -> None:
    with TemporaryDirectory() as folder:
        stage = Path(folder)
        for name, notebook in notebooks.items():
            (stage / name).parent.mkdir(parents=True, exist_ok=True)
            nbformat.write(notebook, stage / name)
        (stage / "_quarto.yml").write_text(quarto.settings(), encoding="utf-8")
        shutil.copy(NOTEBOOKS / "styles.css", stage)
        command = [sys.executable, "-m", "smalldocs.cli", "render", folder]
        subprocess.run(command, check=True)
        shutil.rmtree(site, ignore_errors=True)
        shutil.move(stage / "_docs", site)
    shutil.copytree(ASSETS, site, dirs_exist_ok=True)
