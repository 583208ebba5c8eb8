"""What stands around the text of each page: scripts, a skip link, and other links."""

import html
import shutil
from collections.abc import Collection, Iterable
from pathlib import Path

from tools.site import NOTEBOOKS

MAIN = '<main class="content" id="quarto-document-content"'
SKIP = '<a class="skip" href="#quarto-document-content">Skip to the text</a>'
TITLE_END = '<div class="quarto-title-meta">'


def links(name: Path, root: str, runs: bool, repository: str | None) -> str:
    found = [f'<a download href="{name.name}">Notebook</a>']
    if runs:
        address = f"{root}lite/notebooks/index.html?path={name.as_posix()}"
        found.insert(0, f'<a class="run" href="{address}">Run in your browser</a>')
    if repository:
        found.append(f'<a href="{html.escape(repository)}">Repository</a>')
    found.append('<button type="button" class="dark-mode">Dark mode</button>')
    return f'<p class="page-links">{"".join(found)}</p>'


def add_frames(
    site: Path,
    names: Iterable[Path],
    runnable: Collection[Path],
    repository: str | None,
) -> None:
    """Add the scripts and the links to each notebook's page, and copy the notebook
    beside it. The `runnable` ones also get a button for JupyterLite."""
    for name in names:
        path, root = site / name.with_suffix(".html"), "../" * (len(name.parts) - 1)
        scripts = (
            f'<script src="{root}theme.js"></script>'  # at once, or a dark page flashes
            f'<script defer src="{root}reading.js"></script>'
            '<link rel="icon" href="data:,">'  # so that no favicon.ico is asked for
        )
        additions = {
            "</head>": f"{scripts}</head>",
            '<header id="quarto-header"': f'{SKIP}<header id="quarto-header"',
            MAIN: f'{MAIN} tabindex="-1"',
            TITLE_END: links(name, root, name in runnable, repository) + TITLE_END,
            # From disk, a link to a folder shows its listing.
            f'<a href="{root or "./"}">': f'<a href="{root}index.html">',
        }
        page = path.read_text(encoding="utf-8")
        for mark, replacement in additions.items():
            assert mark in page, f"{path} has no {mark}"
            page = page.replace(mark, replacement, 1)
        path.write_text(page, encoding="utf-8")
        shutil.copy(NOTEBOOKS / name, site / name)
