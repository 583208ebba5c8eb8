// What styles.css cannot do alone.
(() => {
  "use strict";
  const root = new URL(".", document.currentScript.src);

  // A figure of several panels scrolls on a phone, where it would shrink past reading.
  const WIDEST_SHRUNK = 720; // pixels
  for (const image of document.querySelectorAll(".cell-output .figure img")) {
    image.decode().then(() => {
      const isWide = image.naturalWidth > WIDEST_SHRUNK;
      image.closest(".cell-output").classList.toggle("wide-figure", isWide);
    });
  }

  // The sidebar opens at this page. `scrollIntoView` would move the keyboard's start.
  const sidebar = document.querySelector("#quarto-sidebar");
  const here = sidebar.querySelector(".sidebar-link.active");
  if (here) sidebar.scrollTop = here.getBoundingClientRect().top - innerHeight / 2;

  // A link to an entry of the API unfolds it.
  function unfold() {
    const entry = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    entry?.querySelector(":scope > h3 + details.entry")?.toggleAttribute("open", true);
  }
  addEventListener("hashchange", unfold);
  unfold();

  // Search lists the sections that have every word: the chapters, then the other pages
  // for readers, then "Inside". If there is none, it lists near misses.
  const FLOORS = [/^\d/, /^(index|examples|reference|appendix)\b/, /./];
  const HEADING_WEIGHT = 10; // a word in a heading counts as so many in the text
  window.Fuse = class extends window.Fuse {
    constructor(sections, options) {
      super(sections, options);
      this.sections = sections;
    }

    search(query, { limit }) {
      const words = query.toLowerCase().match(/\S+/g) ?? [];
      const hits = this.sections.map((item) => {
        const heading = `${item.title} ${item.section} `.repeat(HEADING_WEIGHT);
        const text = (heading + item.text).toLowerCase();
        const count = Math.min(...words.map((word) => text.split(word).length - 1));
        return { item, count, floor: FLOORS.findIndex((one) => one.test(item.href)) };
      });
      const found = hits.filter((hit) => hit.count > 0);
      found.sort((a, b) => a.floor - b.floor || b.count - a.count);
      return found.length ? found.slice(0, limit) : super.search(query, { limit });
    }
  };

  // The search box fetches its index, which a page opened from disk may not do.
  if (location.protocol === "file:") {
    const fetchOthers = window.fetch;
    const fetchIndex = () =>
      new Promise((resolve, reject) => {
        window.searchIndex = (index) => resolve(Response.json(index));
        const script = document.createElement("script");
        script.src = new URL("search-index.js", root);
        script.onerror = reject;
        document.head.append(script);
      });
    window.fetch = (address, ...rest) =>
      String(address).endsWith("search.json")
        ? fetchIndex()
        : fetchOthers(address, ...rest);
  }
})();
