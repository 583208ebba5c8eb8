// Light or dark: as the reader last chose, or else as her system prefers.
(() => {
  "use strict";
  const page = document.documentElement;

  function show(theme) {
    page.dataset.bsTheme = theme;
    page.classList.toggle("quarto-dark", theme === "dark"); // the colours of code
    const button = document.querySelector(".dark-mode");
    if (button) button.ariaPressed = theme === "dark";
  }

  // A browser may refuse storage to a page from disk.
  function stored(use) {
    try {
      return use(localStorage);
    } catch {
      return null;
    }
  }

  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  show(stored((store) => store.getItem("theme")) ?? preferred);
  document.addEventListener("DOMContentLoaded", () => {
    show(page.dataset.bsTheme);
    document.querySelector(".dark-mode").onclick = () => {
      show(page.dataset.bsTheme === "dark" ? "light" : "dark");
      stored((store) => store.setItem("theme", page.dataset.bsTheme));
    };
  });
})();
