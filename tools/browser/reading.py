"""Every page reads well with no network, on a laptop and on a phone."""

import re

from playwright.sync_api import Browser, Page, ViewportSize, expect

from tools.browser.offline import HEIGHT, NARROW, WIDE, served, tab
from tools.site import SITE

RAW_TEX = re.compile(r"\\[a-zA-Z]{2,}|\\[(\[]|\$\$|\$[^$\s][^$\n]*[^$\s]\$|\$\w\$")
PROSE = """() => {
    const copy = document.querySelector("main").cloneNode(true);
    copy.querySelectorAll("pre, code, script, style").forEach((one) => one.remove());
    return copy.textContent;
}"""
# Each is a question to the page, and the fault if it is true.
FAULTS = {
    "code that may wrap": """[...document.querySelectorAll("pre, pre code")]
        .filter((one) => !one.closest("pre.sh, pre.bash"))
        .some((one) => getComputedStyle(one).whiteSpace !== "pre")""",
    "a picture that is missing, or has no alt text": """[...document.images]
        .some((one) => !one.naturalWidth || !one.alt)""",
    "formulas without their font": """document.fonts.ready.then((fonts) =>
        [...document.querySelectorAll("math")].some((one) => one.checkVisibility())
        && ![...fonts].some((one) => one.family.includes("Math")
            && one.status === "loaded"))""",
    # The page clips what sticks out, so that would be lost and not just scrolled to.
    "something wider than the screen": """(() => {
        document.querySelectorAll("details").forEach((one) => (one.open = true));
        const main = document.querySelector("main");
        return main.getBoundingClientRect().left + main.scrollWidth > innerWidth;
    })()""",
}
SMALL_LAPTOP: ViewportSize = {"width": 1280, "height": 800}
IS_CODE_CLIPPED = """[...document.querySelectorAll("pre.cell-code")]
    .some((one) => one.scrollWidth > one.clientWidth)"""
IS_IN_FULL_VIEW = """(result) => {
    const { left, right, top } = result.getBoundingClientRect();
    const isOnTop = (x) => result.contains(document.elementFromPoint(x, top + 10));
    return isOnTop(left + 2) && isOnTop(right - 2);
}"""


def faults_of(page: Page, name: str) -> list[str]:
    page.goto(name)
    found = [f"raw TeX: {tex}" for tex in RAW_TEX.findall(page.evaluate(PROSE))]
    found += [fault for fault, question in FAULTS.items() if page.evaluate(question)]
    for widget in page.locator(".widget").all():  # so that no load is cut short
        widget.scroll_into_view_if_needed()
        expect(widget).to_have_attribute("aria-busy", "false")
    return [f"{name} has {fault}" for fault in found]


def check_search(page: Page, width: int) -> None:
    page.set_viewport_size({"width": width, "height": HEIGHT})
    page.goto("03_known_order.html")
    if width == NARROW:
        page.locator(".quarto-btn-toggle").first.click()
    page.locator(".smalldocs-search input").first.fill("philosopher")
    result = page.locator(".search-result").first
    expect(result).to_contain_text("11. The philosopher")
    result.hover()  # which waits for the sidebar to stop moving
    assert result.evaluate(IS_IN_FULL_VIEW), f"search is clipped at {width} pixels"


def check_laptop(page: Page, chapters: list[str]) -> None:
    """The code fits, the sidebar shows this page, and the keyboard reaches the text."""
    page.set_viewport_size(SMALL_LAPTOP)
    for name in chapters:
        assert not faults_of(page, name)  # which also unfolds all the code
        assert not page.evaluate(IS_CODE_CLIPPED), f"{name} has code that is clipped"
    expect(page.locator(".sidebar-link.active")).to_be_in_viewport()
    for key in "Tab", "Enter":
        page.keyboard.press(key)
    expect(page.locator("main")).to_be_focused()
    page.locator(".dark-mode").click()
    page.reload()
    expect(page.locator("html")).to_have_attribute("data-bs-theme", "dark")


def check(browser: Browser) -> None:
    names = sorted(path.relative_to(SITE).as_posix() for path in SITE.rglob("*.html"))
    names = [name for name in names if not name.startswith("lite/")]
    with served() as site, tab(browser, site, NARROW) as page:
        faults = [fault for name in names for fault in faults_of(page, name)]
        assert not faults, "\n".join(faults)
        check_search(page, NARROW)
        check_search(page, WIDE)
        check_laptop(page, [name for name in names if name[0].isdigit()])
    with tab(browser, f"{SITE.as_uri()}/", WIDE) as page:  # as if opened from disk
        assert not faults_of(page, "01_game.html")
        check_search(page, WIDE)
    print(f"reading: {len(names)} pages")
