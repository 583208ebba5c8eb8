"""Check the built site, and the widgets in JupyterLab, in a real Chromium."""

import argparse
import os
import shutil
import sys
from collections.abc import Callable
from pathlib import Path

from playwright.sync_api import Browser, expect, sync_playwright

from tools.browser import lab, lite, playing, reading

PATIENCE = 60_000  # milliseconds, for a busy machine


def chromium_path() -> str:
    names = os.environ.get("CHROMIUM", "chromium"), "chromium-browser"
    return next(filter(None, map(shutil.which, names)), None) or sys.exit(
        "Chromium is not on the PATH. Install it, or set CHROMIUM."
    )


def main() -> None:
    parser = argparse.ArgumentParser("python -m tools.browser", description=__doc__)
    checks: dict[str, Callable[[Browser], None]] = {
        "reading": reading.check,
        "playing": playing.check,
        "lab": lab.check,
        "lite": lambda browser: lite.check(browser, options.pyodide),
    }
    parser.add_argument("--only", choices=checks, help="run just this check")
    parser.add_argument("--pyodide", type=Path, help="a folder of Pyodide, for lite")
    options = parser.parse_args()
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as driver:
        browser = driver.chromium.launch(
            executable_path=chromium_path(), args=["--disable-background-networking"]
        )
        for name in [options.only] if options.only else checks:
            checks[name](browser)


if __name__ == "__main__":
    main()
