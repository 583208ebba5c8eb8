"""JupyterLite, with our wheel and the notebooks that a reader may want to change."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat

from tools.site import NOTEBOOKS, ROOT
from tools.site.notebooks import DIRECTIVE, Notebook, show_opening_imports

PYODIDE = "https://cdn.jsdelivr.net/pyodide/v0.27.7/full/pyodide.js"
KERNEL = "@jupyterlite/pyodide-kernel-extension:kernel"
FROM_PYODIDE = ["numpy", "scipy", "pandas", "matplotlib"]
# Plain Python, which the site carries itself.
CARRIED = ["ipywidgets~=8.1", "comm", "networkx<3.7", "tqdm", "openpyxl", "et-xmlfile"]
CARRIED += ["defusedxml", "charset-normalizer"]
# Gymnasium 1.4 imports a part of multiprocessing that Pyodide does not have.
CARRIED += ["gymnasium==1.0.0", "cloudpickle", "farama-notifications"]
CARRIED += ["typing-extensions"]
EXAMPLES = "planner", "chicago", "trial", "convoy", "advertisers", "agent"
LIMIT = 15  # seconds for a solve that has none, which uncompiled takes many minutes
HOW_TO_RUN = (
    "> Choose **Run ▸ Run All Cells**. Python starts in your browser, which takes"
    " about half a minute. Then change any line, and run its cell again."
)
LINK = re.compile(r"\[([^][]*)\]\((?!https?:|#)([^)#]*)[^)]*\)")


def runnable() -> list[Path]:
    """The notebooks that JupyterLite has, by their paths within nbs/."""
    chapters = sorted(Path(path.name) for path in NOTEBOOKS.glob("[0-9]*.ipynb"))
    return [*chapters, *(Path("examples", f"{name}.ipynb") for name in EXAMPLES)]


def run(module: str, *arguments: str | Path, cwd: Path = ROOT) -> None:
    command = [sys.executable, "-m", module, *map(str, arguments)]
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    if done.returncode:
        sys.exit(
            f"{done.stdout}{done.stderr}\n--lite needs the extra `lite`, and PyPI."
        )


def gather_wheels(folder: Path) -> list[Path]:
    run("build", "--outdir", folder)  # by way of the sdist, so no stale file gets in
    target = "--platform=any", "--python-version=3.12", "--only-binary=:all:"
    run("pip", "download", "--no-deps", *target, "--dest", folder, *CARRIED)
    return sorted(folder.glob("*.whl"))


def set_up(wheels: list[Path]) -> str:
    """The code that installs the library, from the site and from Pyodide alone."""
    pinned = ["==".join(wheel.name.split("-")[:2]) for wheel in wheels]
    return (
        "import logging\n\nimport piplite\nfrom pyodide_js import loadPackage\n\n"
        'logging.getLogger("matplotlib").setLevel("ERROR")  # it announces its fonts\n'
        f"await loadPackage({FROM_PYODIDE}, messageCallback=lambda _: None)\n"
        f"await piplite.install({pinned}, deps=False)"
    )


def is_a_test(source: str) -> bool:
    directives = set(DIRECTIVE.findall(source))
    return "hide" in directives and not directives & {"export", "exporti"}


def for_the_browser(name: Path, installing: str) -> Notebook:
    """A notebook with its set-up, and without its hidden tests or its dead links."""
    others = {(NOTEBOOKS / other).resolve() for other in runnable()}

    def kept(link: re.Match[str]) -> str:
        target = (NOTEBOOKS / name.parent / link[2]).resolve()
        return link[0] if target in others else link[1]

    notebook = nbformat.read(NOTEBOOKS / name, 4)
    show_opening_imports(notebook)
    notebook.cells = [cell for cell in notebook.cells if not is_a_test(cell.source)]
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = LINK.sub(kept, cell.source)
        else:
            cell.source = cell.source.replace("time_limit=None", f"time_limit={LIMIT}")
    notebook.cells = [
        cell for cell in notebook.cells if not cell.source.startswith("#| default_exp")
    ]
    first = nbformat.v4.new_code_cell(f"# Set-up\n{installing}")
    first.metadata.jupyter = {"source_hidden": True}
    notebook.cells[1:1] = [nbformat.v4.new_markdown_cell(HOW_TO_RUN), first]
    notebook.metadata.kernelspec = {"name": "python", "display_name": "Python"}
    return notebook


def use_pyodide(lite: Path, folder: Path | None) -> None:
    """Have a built JupyterLite load a copy of this folder, or else the official one."""
    if folder is not None:
        if not (folder / "pyodide.js").exists():
            sys.exit(f"{folder} is no folder of Pyodide: it has no pyodide.js.")
        shutil.copytree(folder, lite / "static/pyodide", dirs_exist_ok=True)
    path = lite / "jupyter-lite.json"
    config = json.loads(path.read_text(encoding="utf-8"))
    settings = config["jupyter-config-data"]
    settings["exposeAppInBrowser"] = True  # for the browser check
    settings["litePluginSettings"][KERNEL] |= {
        "pyodideUrl": "./static/pyodide/pyodide.js" if folder else PYODIDE,
        "disablePyPIFallback": True,  # our name there is not ours
    }
    path.write_text(json.dumps(config, indent=1), encoding="utf-8")


def build(site: Path, pyodide: Path | None) -> None:
    with TemporaryDirectory() as folder:
        stage = Path(folder)
        wheels = gather_wheels(stage / "wheels")
        installing = set_up(wheels)
        for name in runnable():
            (path := stage / "files" / name).parent.mkdir(parents=True, exist_ok=True)
            nbformat.write(for_the_browser(name, installing), path)
        looks = {
            "@jupyterlab/apputils-extension:themes": {"adaptive-theme": True},
            "@jupyterlab/notebook-extension:tracker": {"windowingMode": "none"},
        }
        (stage / "overrides.json").write_text(json.dumps(looks), encoding="utf-8")
        options = [f"--piplite-wheels={wheel}" for wheel in wheels]
        options += ["--no-sourcemaps", f"--output-dir={site / 'lite'}"]
        run("jupyterlite_core", "build", *options, cwd=stage)
    use_pyodide(site / "lite", pyodide)
