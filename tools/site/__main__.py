"""Write README.md from nbs/index.ipynb, build the site in _docs/, and check it."""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from tools.site import SITE, audit, formulas, frame, lite, pages, recording, search
from tools.site.quarto import copy_config
from tools.site.readme import write_readme


def build(options: argparse.Namespace) -> None:
    notebooks = pages.staged_notebooks()
    with ProcessPoolExecutor() as pool:
        rendering = pool.submit(pages.render, notebooks, SITE)
        recorded = list(pool.map(recording.recorded, pages.live_cells(notebooks)))
        rendering.result()
    recording.publish(recorded, SITE)
    search.finish_index(SITE, formulas.typeset(SITE))
    if faults := audit.faults(SITE):
        sys.exit("\n".join(faults))
    runnable = lite.runnable() if options.lite else []
    frame.add_frames(SITE, notebooks, runnable, options.repository)
    if options.lite:
        lite.build(SITE, options.pyodide)
    print(f"Open {SITE / 'index.html'}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m tools.site", description=__doc__)
    parser.add_argument("--readme", action="store_true", help="leave the site out")
    parser.add_argument("--lite", action="store_true", help="add JupyterLite")
    parser.add_argument("--pyodide", type=Path, help="with --lite: a folder to serve")
    parser.add_argument("--repository", metavar="URL", help="for each page to link to")
    options = parser.parse_args()
    if options.pyodide and not options.lite:
        parser.error("--pyodide needs --lite")
    write_readme()
    copy_config()
    if not options.readme:
        build(options)
