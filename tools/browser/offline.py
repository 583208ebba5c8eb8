"""A browser tab that can reach the built site and nothing else."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread

from playwright.sync_api import Browser, Page, Response

from tools.site import SITE

WIDE, NARROW = 1400, 390  # pixels: a laptop and a phone
HEIGHT = 900


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: object) -> None:
        pass


@contextmanager
def served(folder: Path = SITE) -> Iterator[str]:
    """The site's address, on a free local port."""
    if not (SITE / "index.html").exists():
        sys.exit("There is no site to check. Run python -m tools.site first.")
    handler = partial(QuietHandler, directory=str(folder))
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()


@contextmanager
def tab(browser: Browser, site: str, width: int) -> Iterator[Page]:
    """Any request outside `site` is blocked. No request or script may fail."""
    page = browser.new_page(base_url=site, viewport={"width": width, "height": HEIGHT})
    faults: list[str] = []

    def note_status(response: Response) -> None:
        if response.status >= 400:
            faults.append(f"{response.url} gave {response.status}")

    page.route(lambda url: not url.startswith(site), lambda route: route.abort())
    page.on("requestfailed", lambda request: faults.append(f"{request.url} failed"))
    page.on("response", note_status)
    page.on("pageerror", lambda error: faults.append(f"{page.url}: {error}"))
    yield page
    assert not faults, "\n".join(faults)
    page.close()
