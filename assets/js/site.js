// What every page needs: the theme, the menu, and in the single file, the
// turning of pages and the downloads. It runs before the first paint.
"use strict";
var linerpaths = linerpaths || {};

/** Whether all pages are sections of this one document. */
linerpaths.singleFile = document.documentElement.hasAttribute("data-single-file");

/**
 * Returns the state that the address holds for a page, such as "port=SGSIN".
 * @param {string} page
 * @returns {string}
 */
linerpaths.fragment = (page) => {
  const prefix = linerpaths.singleFile ? `#page-${page}?` : "#";
  return location.hash.startsWith(prefix) ? location.hash.slice(prefix.length) : "";
};

/**
 * Returns the address of a page in a given state.
 * @param {string} page
 * @param {string} fragment
 * @returns {string}
 */
linerpaths.address = (page, fragment) => {
  if (linerpaths.singleFile) {
    return fragment ? `#page-${page}?${fragment}` : `#page-${page}`;
  }
  return fragment ? `${page}.html#${fragment}` : `${page}.html`;
};

/**
 * Records the current page's state in the address, without calling onShow.
 * @param {string} page
 * @param {string} fragment
 */
linerpaths.setFragment = (page, fragment) => {
  const hash = linerpaths.singleFile ? linerpaths.address(page, fragment) : `#${fragment}`;
  history.replaceState(null, "", hash);
};

/**
 * Calls back when a page comes into view, and when a link changes its state.
 * @param {string} page
 * @param {() => void} callback
 */
linerpaths.onShow = (page, callback) => {
  const callIfShown = () => {
    if (document.getElementById(`page-${page}`)?.classList.contains("current")) {
      callback();
    }
  };
  document.addEventListener("pageturn", callIfShown);
  callIfShown();
};

(() => {
  const root = document.documentElement;
  const themeKey = "linerpaths-theme";

  /** @returns {string} the reader's choice, or "" to follow the system */
  function storedTheme() {
    try {
      return localStorage.getItem(themeKey) ?? "";
    } catch {
      return ""; // some browsers deny storage to a file
    }
  }

  /** @param {string} theme */
  function applyTheme(theme) {
    if (theme) {
      root.dataset.theme = theme;
    } else {
      delete root.dataset.theme;
    }
    document.dispatchEvent(new Event("themechange"));
  }

  function startThemeChoice() {
    const choice = document.querySelector(".theme-choice select");
    if (!(choice instanceof HTMLSelectElement)) {
      return;
    }
    choice.value = storedTheme();
    choice.addEventListener("change", () => {
      applyTheme(choice.value);
      try {
        localStorage.setItem(themeKey, choice.value);
      } catch {
        // The choice then lasts for this page.
      }
    });
  }

  /** @param {boolean} open */
  function setMenu(open) {
    document.querySelector(".menu-button")?.setAttribute("aria-expanded", String(open));
    root.classList.toggle("menu-open", open);
  }

  function startMenu() {
    const button = document.querySelector(".menu-button");
    button?.addEventListener("click", () => setMenu(!root.classList.contains("menu-open")));
    document.querySelector("#site-menu nav")?.addEventListener("click", () => setMenu(false));
    document.addEventListener("keydown", (event) => {
      if (event.key === "Escape" && root.classList.contains("menu-open")) {
        setMenu(false);
        /** @type {HTMLElement | null} */ (button)?.focus();
      }
    });
  }

  /** @returns {HTMLElement | null} the element that the address names */
  function addressedElement() {
    try {
      return document.getElementById(decodeURIComponent(location.hash.slice(1).split("?")[0]));
    } catch {
      return null; // a malformed escape
    }
  }

  /** Shows the page that holds the addressed element. */
  function turnPage() {
    const target = addressedElement();
    const shown = document.querySelector(".page.current");
    const page = target?.closest(".page") ?? shown ?? document.querySelector(".page");
    shown?.classList.remove("current");
    page?.classList.add("current");
    if (linerpaths.singleFile && page && page !== shown) {
      for (const link of document.querySelectorAll("#site-menu nav > ul > li > a")) {
        link.ariaCurrent = link.getAttribute("href") === `#${page.id}` ? "page" : null;
      }
      if (shown) {
        document.getElementById("content")?.focus({ preventScroll: true });
      }
      if (target && target !== page) {
        target.scrollIntoView();
      } else {
        scrollTo(0, 0);
      }
    }
    document.dispatchEvent(new Event("pageturn"));
  }

  /**
   * Saves one of the files that the single file carries.
   * @param {HTMLElement} store holds the file, gzipped and in base64
   * @param {string} name
   */
  async function saveDownload(store, name) {
    const packed = Uint8Array.from(atob(store.textContent ?? ""), (byte) => byte.charCodeAt(0));
    const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
    const link = document.createElement("a");
    link.href = URL.createObjectURL(await new Response(unpacked).blob());
    link.download = name;
    link.click();
  }

  /**
   * Keeps links to the site's other files within the single file.
   * @param {MouseEvent} event
   */
  function rerouteLink(event) {
    const link = event.target instanceof Element ? event.target.closest("a") : null;
    const href = link?.getAttribute("href") ?? "";
    const [, page, fragment] = /^([\w-]+)\.html(?:#(.*))?$/.exec(href) ?? [];
    if (link && page && document.getElementById(`page-${page}`)) {
      link.href = linerpaths.address(page, fragment ?? "");
      return;
    }
    for (const store of document.querySelectorAll("[data-download]")) {
      if (store instanceof HTMLElement && store.dataset.download === href) {
        event.preventDefault();
        void saveDownload(store, href.slice(href.lastIndexOf("/") + 1));
      }
    }
  }

  /** Opens the folded lists, which would otherwise be missing from a print. */
  function unfold() {
    for (const details of document.querySelectorAll("details")) {
      details.open = true;
    }
  }

  root.classList.add("js");
  applyTheme(storedTheme());
  addEventListener("hashchange", turnPage);
  addEventListener("beforeprint", unfold);
  document.addEventListener("DOMContentLoaded", () => {
    startThemeChoice();
    startMenu();
    turnPage();
    if (linerpaths.singleFile) {
      document.addEventListener("click", rerouteLink);
    }
  });
})();
