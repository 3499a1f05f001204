// The plain HTML view. src/ui/plain writes its markup after every change, and this patches the page
// to match, so that the focus and the caret stay where they are.

import { serveControls } from "./plain-controls.js";
import { addMenus, finishForm } from "./plain-form.js";
import { patchChildren } from "./plain-patch.js";
import { finishResults, summaryOf } from "./plain-results.js";
import { styles } from "./plain-styles.js";
import { addIcons, find, h } from "./plain-widgets.js";
import { readText, withText } from "./wasm.js";

/** @import { App } from "./app.js" */

/**
 * @typedef {object} PlainOptions
 * @property {AbortSignal} signal ends the view
 * @property {() => void} onChange
 * @property {(() => void) | null} onLeave goes back to the drawn view, if there can be one
 */

/** A screen reader is told the verdict once typing has paused for this long. */
const QUIET_MS = 600;
/** In the order of ui::ThemeChoice. */
const THEMES = ["auto", "light", "dark"];

/**
 * @param {App} app
 * @param {HTMLElement} container inside a shadow root
 * @param {PlainOptions} options
 */
export function showPlain(app, container, options) {
  const view = new PlainView(app, container, options);
  serveControls(view);
  view.render();
  return {
    refresh: (leaveTyping = false) => view.render(leaveTyping ? view.root.activeElement : null),
  };
}

export class PlainView {
  /** Holds the markup. */
  body = h("div", { class: "body" });
  /**
   * For each table: whether all its rows are shown, and the column it is sorted by, counted from 1
   * and negative for a falling order.
   * @type {Map<string, {whole?: boolean, sorting?: number}>}
   */
  tables = new Map();

  #wasm;
  #status = h("div", { class: "unseen", role: "status" });
  #frame = h("div", { class: "plain" }, this.body, this.#status);
  #darkSystem = matchMedia("(prefers-color-scheme: dark)");
  #summary = "";
  #width = 0;
  #announcing = 0;
  #resuming = 0;

  /**
   * @param {App} app
   * @param {HTMLElement} container
   * @param {PlainOptions} options
   */
  constructor(app, container, options) {
    this.app = app;
    this.#wasm = app.wasm;
    this.options = options;
    const root = (this.root = /** @type {ShadowRoot} */ (container.getRootNode()));
    if (!root.adoptedStyleSheets.includes(styles))
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, styles];
    container.replaceChildren(this.#frame);

    const { signal } = options;
    const sizes = new ResizeObserver(() => this.#width === this.#resultsWidth() || this.#resume());
    sizes.observe(container);
    this.#darkSystem.addEventListener("change", () => this.render(), { signal });
    signal.addEventListener("abort", () => {
      sizes.disconnect();
      clearTimeout(this.#announcing);
      clearTimeout(this.#resuming);
    });
  }

  /** @param {string} key */
  say = (key) => this.app.say(key);

  /** See PlainView::run in src/ui/plain. Nothing shows until `commit`. */
  run(/** @type {string} */ name, { target = "", value = "", number = 0 } = {}) {
    const wasm = this.#wasm;
    withText(wasm, name, (nameAt) =>
      withText(wasm, target, (targetAt) =>
        withText(wasm, value, (valueAt) => wasm._plain_command(nameAt, targetAt, valueAt, number)),
      ),
    );
  }

  /**
   * Shows and publishes the changes so far.
   * @param {Element | null} typedIn a control whose text is to be left alone
   */
  commit(typedIn = null) {
    this.render(typedIn);
    this.options.onChange();
  }

  /** @param {Element | null} typedIn */
  render(typedIn = null) {
    if (this.options.signal.aborted) return;
    const wasm = this.#wasm;
    const editing = this.root.activeElement?.id ?? "";
    this.#width = this.#resultsWidth();
    const template = document.createElement("template");
    template.innerHTML = readText(
      wasm,
      withText(wasm, editing, (at) => wasm._plain_html(at, this.#width)),
    );
    const next = find(template.content, "div");
    addMenus(next, this.say, THEMES[Number(next.dataset.theme)], this.options.onLeave !== null);
    finishForm(next, this.say);
    finishResults(next, this);
    addIcons(next);
    this.#colour(next);

    const turned = this.page !== next.dataset.page;
    patchChildren(this.body, template.content, typedIn);
    if (turned) for (const pane of this.body.querySelectorAll("section")) pane.scrollTop = 0;

    const busy = "busy" in next.dataset;
    const summary = summaryOf(this.body);
    if (!busy && summary !== this.#summary) this.announce((this.#summary = summary));
    if (busy || this.#width !== this.#resultsWidth()) this.#resume();
  }

  /** The id of the page on show. */
  get page() {
    return this.body.firstElementChild?.getAttribute("data-page");
  }

  /** @param {string} text */
  announce(text) {
    clearTimeout(this.#announcing);
    this.#announcing = setTimeout(() => (this.#status.textContent = text), QUIET_MS);
  }

  /** Goes on with a long calculation, or draws the figures for a new width. */
  #resume() {
    clearTimeout(this.#resuming);
    this.#resuming = setTimeout(() => this.commit(this.root.activeElement));
  }

  #resultsWidth() {
    return this.root.getElementById("footer")?.clientWidth ?? 0;
  }

  /** @param {HTMLElement} next */
  #colour({ dataset }) {
    const theme = THEMES[Number(dataset.theme)];
    const dark = theme === "auto" ? this.#darkSystem.matches : theme === "dark";
    const abgr = Number(dataset.accents?.split(" ")[Number(dark)]);
    const channels = [0, 8, 16].map((shift) => (abgr >> shift) & 255);
    this.#frame.classList.toggle("dark", dark);
    this.#frame.style.setProperty("--accent", `rgb(${channels})`);
  }
}
