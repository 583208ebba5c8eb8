"""README.md, from nbs/index.ipynb."""

import base64
import re

from tools.site import NOTEBOOKS, ROOT
from tools.site.notebooks import ALT_TEXT, DIRECTIVE, Cell, visible

NOTICE = "<!-- Written from nbs/index.ipynb by `python -m tools.site`. -->"
PICTURE = "nbs/example.png"


def add_code(blocks: list[str], code: str) -> None:
    """Cells with nothing between them share one block."""
    follows_code = blocks[-1].startswith("```python")
    opening = blocks.pop().removesuffix("```") if follows_code else "```python"
    blocks.append(f"{opening}\n{code}\n```")


def shown(cell: Cell, data: dict[str, str]) -> str:
    """One output as Markdown. A figure is written to its own file."""
    if "image/png" not in data:
        return data.get("text/markdown") or f"```\n{data['text/plain']}\n```"
    (ROOT / PICTURE).write_bytes(base64.b64decode(data["image/png"]))
    return f"![{ALT_TEXT.findall(cell.source)[0]}]({PICTURE})"


def write_readme() -> None:
    blocks: list[str] = []
    for cell in visible(NOTEBOOKS / "index.ipynb").cells:
        if cell.cell_type == "markdown":
            blocks.append(re.sub(r"\]\((?!https?:)", "](nbs/", cell.source))
        elif not cell.source.startswith(("#| echo", "#| code-fold")):
            add_code(blocks, DIRECTIVE.sub("", cell.source).removesuffix(";"))
        blocks += [shown(cell, output.data) for output in cell.get("outputs", [])]
    text = "\n\n".join([*blocks, NOTICE]) + "\n"
    (ROOT / "README.md").write_text(text, encoding="utf-8", newline="\n")
