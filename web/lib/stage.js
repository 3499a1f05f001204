// One instance of the interface, and whichever view of it is on show: drawn, plain or none.

import { showDrawn } from "./drawn-view.js";
import { acceptDrops, chooseFile, copyText, readFile, saveFile } from "./files.js";
import { Keeper } from "./keeper.js";
import { languageFile } from "./languages.js";
import { discardPack, packDownload } from "./packs.js";
import { createButton, createElement } from "./shadow.js";

/** @import { App, Request } from "./app.js" */

/**
 * @typedef {object} StageOwner
 * @property {(result: unknown) => void} onResult
 * @property {(message: string) => void} onProblem
 * @property {(error: unknown) => void} onCrash
 */

/** A browser takes the oldest WebGL context from a page with more than 16, or 8 on a phone. */
const MOST_DRAWN = 6;
/** A context lost again this soon is being fought over, and its view waits for the user. */
const REPEATED_LOSS_MS = 5000;

/** @type {Set<Stage>} */
const stages = new Set();

export class Stage {
  /** @type {ReturnType<typeof showDrawn>} */
  drawn = null;
  /** @type {HTMLInputElement | null} */
  picker = null;
  /** How many packs are on their way. */
  fetching = 0;

  #root;
  #owner;
  #life = new AbortController();
  #viewLife = new AbortController();
  /** @type {"none" | "drawn" | "plain" | "waiting"} */
  #view = "none";
  /** @type {{refresh(leaveTyping: boolean): void} | null} */
  #plain = null;
  #wantsPlain = false;
  #canDraw = true;
  #near = false;
  #lostAtMs = -Infinity;
  #contested = false;
  /** @type {Keeper | null} */
  #keeper = null;

  /**
   * @param {App} app
   * @param {ShadowRoot} root
   * @param {StageOwner} owner
   */
  constructor(app, root, owner) {
    this.app = app;
    this.#root = root;
    this.#owner = owner;
    acceptDrops(root, (file) => this.#open(file), this.#life.signal);
    stages.add(this);
  }

  /**
   * Takes up the autosave and any link, once the element's attributes are applied.
   * @param {{autosave: boolean, fresh: boolean}} options see Keeper
   */
  keep(options) {
    this.#keeper = new Keeper(this.app, () => this.refresh(), options, this.#life.signal);
  }

  /** Frees the view. */
  stop() {
    this.#life.abort();
    this.#viewLife.abort();
    stages.delete(this);
    queueMicrotask(Stage.#arrangeAll);
  }

  /**
   * @param {string} mode
   * @returns {boolean} false if there is none of that name
   */
  setMode(mode) {
    if (!["", "auto", "canvas", "plain"].includes(mode)) return false;
    this.#wantsPlain = mode === "plain";
    return true;
  }

  /** @param {boolean} near whether the element is on the screen, or about to be */
  setNear(near) {
    this.#near = near;
    Stage.#arrangeAll();
  }

  /**
   * Shows and publishes what has been changed from outside the view.
   * @param {boolean} leaveTyping whether the field being typed in keeps its text as it stands
   */
  refresh(leaveTyping = false) {
    this.app.calculate();
    this.drawn?.surface.flush();
    this.#plain?.refresh(leaveTyping);
    this.#arrange();
    this.#collect();
  }

  focus() {
    if (!this.#wantsPlain) this.#arrange(true);
    if (this.drawn) this.drawn.focus.take();
    else /** @type {HTMLElement | null} */ (this.#root.firstElementChild)?.focus();
  }

  static #arrangeAll() {
    for (const stage of stages) stage.#arrange();
  }

  /** @param {boolean} asked by the user, for whom another view gives way if need be */
  #arrange(asked = false) {
    if (this.#life.signal.aborted) return;
    if (this.#wantsPlain || !this.#canDraw) {
      if (this.#view !== "plain") this.#showPlain();
    } else if (this.#view !== "drawn" && (asked || this.#near)) {
      if ((asked || !this.#contested) && Stage.#makeRoom(asked)) this.#showDrawn();
      else if (this.#view !== "waiting") this.#showWaiting();
    } else if (this.#view === "plain") {
      this.#showWaiting();
    }
  }

  /** @param {boolean} insist */
  static #makeRoom(insist) {
    const drawn = [...stages].filter((stage) => stage.drawn);
    if (drawn.length < MOST_DRAWN) return true;
    const idle = drawn.filter((stage) => !stage.#root.activeElement);
    const spare = idle.find((stage) => !stage.#near) ?? (insist ? idle[0] : undefined);
    if (spare) spare.#showWaiting();
    return spare !== undefined;
  }

  /**
   * Ends the view on show.
   * @param {"drawn" | "plain" | "waiting"} next
   * @returns {boolean} whether it had the focus
   */
  #turnTo(next) {
    const focused = this.#root.activeElement !== null;
    this.#viewLife.abort();
    this.#viewLife = new AbortController();
    if (this.drawn) this.app.stop();
    this.drawn = this.#plain = null;
    this.#view = next;
    return focused;
  }

  #showDrawn() {
    const focused = this.#turnTo("drawn");
    this.#contested = false;
    this.drawn = showDrawn(this.app, this.#root, {
      signal: this.#viewLife.signal,
      onUpdate: () => this.#collect(),
      onCrash: this.#owner.onCrash,
      onLost: () => this.#recover(),
      onPlain: () => this.#choose("plain"),
    });
    this.#canDraw = this.drawn !== null;
    if (!this.drawn) this.#showPlain();
    else if (focused) this.drawn.focus.take();
  }

  async #showPlain() {
    const focused = this.#turnTo("plain");
    const { signal } = this.#viewLife;
    const holder = createElement("div", { class: "plain-holder", tabindex: "-1" });
    this.#root.replaceChildren(holder);
    if (focused) holder.focus({ preventScroll: true });
    try {
      const { showPlain } = await import("./plain.js");
      if (signal.aborted) return;
      this.#plain = showPlain(this.app, holder, {
        signal,
        onChange: () => this.#collect(),
        onLeave: this.#canDraw ? () => this.#choose("canvas") : null,
      });
    } catch (error) {
      if (!signal.aborted) this.#owner.onCrash(error);
    }
  }

  #showWaiting() {
    const focused = this.#turnTo("waiting");
    const button = createButton("resume", this.app.say("browser.resume"), () => this.focus());
    this.#root.replaceChildren(button);
    if (focused) button.focus({ preventScroll: true });
  }

  /** @param {"canvas" | "plain"} mode */
  #choose(mode) {
    this.setMode(mode);
    this.#arrange(true);
    Stage.#arrangeAll();
  }

  /** Draws on a new canvas, since a browser need never restore a context that it has taken. */
  #recover() {
    const nowMs = performance.now();
    this.#contested = nowMs - this.#lostAtMs < REPEATED_LOSS_MS;
    this.#lostAtMs = nowMs;
    this.#showWaiting();
    this.#arrange();
  }

  /** Acts later, so that a listener that changes the element does not do so inside an update. */
  #collect() {
    // A view carries a long calculation on by itself.
    if (!this.drawn && !this.app.calculate() && !this.#plain)
      setTimeout(() => this.#life.signal.aborted || this.#collect());
    const [result, requests] = [this.app.takeResult(), this.app.takeRequests()];
    if (!result && requests.length === 0) return;
    queueMicrotask(() => {
      if (result) this.#owner.onResult(JSON.parse(result));
      for (const request of requests) this.#serve(request);
    });
  }

  /** @param {Request} request */
  #serve(request) {
    if (request.do === "save_file") saveFile(request);
    if (request.do === "choose_file") this.picker = chooseFile((file) => this.#open(file));
    if (request.do === "plain_view") this.#choose("plain");
    if (request.do === "copy_text") copyText(request.text);
    if (request.do === "work_changed") this.#keeper?.changed();
    if (request.do === "keep_setting") this.#keeper?.keepSetting(request);
    if (request.do === "fetch_language") this.#fetchLanguage(request.name);
    if (request.do === "fetch_pack") this.#fetchPack(request.name);
    if (request.do === "report_problem") this.#owner.onProblem(request.text);
    if (request.do === "open_recent") this.#keeper?.openRecent(request.index);
  }

  /** @param {string} name */
  async #fetchLanguage(name) {
    const bytes = await languageFile(name).catch(() => null);
    if (this.#life.signal.aborted) return;
    this.app.installLanguageFile(name, bytes);
    this.refresh();
  }

  /** @param {string} file */
  async #fetchPack(file) {
    const download = packDownload(file);
    const { signal } = this.#life;
    const showProgress = () => {
      this.app.setPackReceived(file, download.received);
      this.refresh(true);
    };
    download.addEventListener("progress", showProgress, { signal });
    this.fetching++;
    const bytes = await download.done;
    this.fetching--;
    download.removeEventListener("progress", showProgress);
    if (signal.aborted) return;
    try {
      if (!this.app.installPack(file, bytes) && bytes) discardPack(file);
      this.refresh(true);
    } catch (error) {
      this.#owner.onCrash(error);
    }
  }

  /** @param {File} file */
  async #open(file) {
    const bytes = await readFile(file);
    if (this.#life.signal.aborted) return;
    try {
      this.app.openFile(file.name, bytes);
      this.refresh();
    } catch (error) {
      this.#owner.onCrash(error);
    }
  }
}
