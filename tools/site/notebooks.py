"""A notebook as a reader sees it, and what its saved outputs must be like."""

import ast
import re
import sys
from pathlib import Path
from typing import Any, TypeAlias

import nbformat

Notebook: TypeAlias = Any  # nbformat has no types
Cell: TypeAlias = Any

DIRECTIVE = re.compile(r"^#\| *(.*)\n?", re.MULTILINE)
LEAKS = re.compile(
    r"/(home|root|Users|tmp|work)/|Warning:| at 0x[0-9a-f]+"
    r"|^<\w[\w.]*[:>]|^(Text\(|\[<)",
    re.MULTILINE,
)
ALT_TEXT = re.compile(r'^#\| fig-alt: "(.*)"', re.MULTILINE)
FOR_THE_RENDERER = "echo:", "fig-alt:", "code-fold:", "code-summary:"
LONGEST_UNFOLDED = 45  # lines; a whole class would bury the story


def require_clean(path: Path, cell: Cell) -> None:
    """No warning, stray repr or local path in a saved output."""
    for output in cell.get("outputs", []):
        data = output.get("data", {})
        text = output.get("text") or data.get("text/plain", "")
        plain = set(data) <= {"text/plain"}
        if output.get("name") == "stderr" or (plain and LEAKS.search(text)):
            sys.exit(f"{path} has a warning, a stray repr or a path: {text[:200]}")


def require_alt_text(path: Path, cell: Cell) -> None:
    """A figure says in words what it shows, and so does a widget's saved picture."""
    draws = any("image/png" in one.get("data", {}) for one in cell.get("outputs", []))
    if draws and not ALT_TEXT.search(cell.source):
        sys.exit(f"{path} has a figure with no `#| fig-alt`:\n{cell.source[:200]}")


def is_imports(code: str) -> bool:
    return all(
        isinstance(one, ast.Import | ast.ImportFrom)
        or ast.unparse(one).startswith("if TYPE_CHECKING:")
        for one in ast.parse(code).body
    )


def fold_title(code: str, is_exported: bool) -> str | None:
    """What to call a cell that starts folded: imports, or a long definition."""
    if is_imports(code):
        return "Imports" if "\n" in code.strip() else None
    if is_exported and code.count("\n") > LONGEST_UNFOLDED:
        title = re.search(r"^(class|def) \w+", code, re.MULTILINE)
        return title[0] if title else "Code"
    return None


def exported_to(notebook: Notebook) -> str:
    """The file that a notebook's exported cells go to."""
    code = "\n".join(one.source for one in notebook.cells if one.cell_type == "code")
    module = re.search(r"^#\| default_exp (\S+)", code, re.MULTILINE)
    return f"keychain/{module[1].replace('.', '/')}.py" if module else ""


def for_readers(source: str, file: str = "") -> str:
    """A code cell without nbdev's directives, or nothing if it is hidden. A cell that
    is exported starts with the name of its `file`."""
    directives, code = DIRECTIVE.findall(source), DIRECTIVE.sub("", source)
    if "hide" in directives or not code.strip():
        return ""
    kept = [one for one in directives if one.startswith(FOR_THE_RENDERER)]
    title = fold_title(code, "export" in directives)
    # A solution in words often comes just before, under the same title.
    kept = [one.replace('"Solution"', '"Solution in code"') for one in kept]
    if title and "code-fold: true" not in kept:
        kept += ["code-fold: true", f'code-summary: "{title}"']
    if file and {"export", "exporti"} & set(directives):
        code = f"# In {file}\n{code.lstrip()}"
    return "".join(f"#| {one}\n" for one in kept) + code


def show_opening_imports(notebook: Notebook) -> None:
    """Code that is copied from a page needs the imports above its first cell."""
    for cell in notebook.cells:
        if cell.cell_type != "code":
            continue
        code = DIRECTIVE.sub("", cell.source)
        if not is_imports(code):
            return
        if "#| hide\n" in cell.source:
            title = "The library's imports" if "#| export" in cell.source else "Imports"
            fold = f'#| code-fold: true\n#| code-summary: "{title}"\n'
            cell.source = cell.source.replace("#| hide\n", fold)


def visible(path: Path) -> Notebook:
    """The notebook with its exported code, and without its hidden cells."""
    notebook = nbformat.read(path, 4)
    file = exported_to(notebook)
    show_opening_imports(notebook)
    for cell in notebook.cells:
        require_clean(path, cell)
        require_alt_text(path, cell)
        if cell.cell_type == "code":
            cell.source = for_readers(cell.source, file)
    notebook.cells = [cell for cell in notebook.cells if cell.source.strip()]
    return notebook
