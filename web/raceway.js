// The whole calculator as one element; see docs/embedding.md.
//
//   <script type="module" src="raceway.js"></script>
//   <raceway-calculator bearing="RB25025" task="check" theme="auto"></raceway-calculator>

import { App } from "./lib/app.js";
import { caseToJson } from "./lib/case-json.js";
import { shieldTyping } from "./lib/keys.js";
import { firstFiles } from "./lib/languages.js";
import { Changes, hexColour, languageOf, SETTINGS } from "./lib/options.js";
import { briefly, discardPack, startCatalogue } from "./lib/packs.js";
import { partsBytes } from "./lib/parts.js";
import { attachShadow, createMessage } from "./lib/shadow.js";
import { Stage } from "./lib/stage.js";

/** How near the screen an element starts. */
const NEAR = { rootMargin: "400px", scrollMargin: "400px" };

/**
 * Fires `raceway-result` with each new result, the first included, and `raceway-error` with a
 * message when it cannot start, cannot use an attribute or a case, or lacks a maker's pack. Both
 * bubble.
 */
export class RacewayCalculator extends HTMLElement {
  static observedAttributes = [...SETTINGS, "bearing", "task", "loading", "parts"];

  #root = attachShadow(this);
  #changes = new Changes();
  /** @type {Stage | null} */
  #stage = null;
  /** @type {"idle" | "starting" | "running" | "failed"} */
  #state = "idle";
  #near = false;
  #language = "";
  #wantsFocus = false;
  #nearness = new IntersectionObserver((entries) => {
    this.#near = entries[entries.length - 1].isIntersecting;
    this.#stage?.setNear(this.#near);
    this.#advance();
  }, NEAR);
  #languages = new MutationObserver(() => this.#followLanguage());

  constructor() {
    super();
    shieldTyping(this.#root);
    // A case assigned before this class was defined would hide the accessor.
    const early = Object.getOwnPropertyDescriptor(this, "case");
    if (early) {
      Reflect.deleteProperty(this, "case");
      queueMicrotask(() => (this.case = early.value)); // after the attributes, as it was assigned
    }
  }

  /**
   * A copy of the case on show. Until the interface has started: the one assigned, or null.
   * @returns {object | null}
   */
  get case() {
    this.#applyChanges();
    return JSON.parse(this.#stage?.app.caseJson ?? this.#changes.caseJson ?? "null");
  }

  set case(aCase) {
    this.#change("case", caseToJson(aCase));
  }

  /** For the project's own tests: what the last frame showed, or null before the first. */
  get _probe() {
    const surface = this.#stage?.drawn?.surface;
    if (!surface?.frames) return null;
    const { frames, idle, ratio, canvas, app } = surface;
    return {
      frames,
      idle: idle && !this.#stage?.fetching,
      ratio,
      size: [canvas.width, canvas.height],
      ...JSON.parse(app.probeJson),
    };
  }

  /** Gives the calculator the keyboard, now or as soon as it has started. */
  focus() {
    this.#wantsFocus = !this.#stage;
    this.#stage?.focus();
    this.#advance();
  }

  connectedCallback() {
    this.#nearness.observe(this);
    this.#languages.observe(document, { subtree: true, attributeFilter: ["lang"] });
    this.#followLanguage();
    queueMicrotask(() => this.#advance());
  }

  disconnectedCallback() {
    // Moving an element disconnects it too, but only for a moment.
    queueMicrotask(() => this.isConnected || this.#suspend());
  }

  /**
   * @param {string} name
   * @param {string | null} _previous
   * @param {string | null} value
   */
  attributeChangedCallback(name, _previous, value) {
    if (name === "lang") this.#followLanguage();
    else if (name === "loading") queueMicrotask(() => this.#advance());
    else if (name === "parts") this.#loadParts().then((parts) => this.#setParts(parts));
    else this.#change(name, SETTINGS.includes(name) ? this.#setting(name) : value);
  }

  /** @returns {Promise<Uint8Array | null>} null if there is nothing to apply them to, or they failed */
  async #loadParts() {
    if (this.#state !== "starting" && this.#state !== "running") return null;
    const value = this.getAttribute("parts") ?? "";
    try {
      const bytes = await partsBytes(value);
      return value === (this.getAttribute("parts") ?? "") ? bytes : this.#loadParts();
    } catch (error) {
      this.#emit("raceway-error", { message: `Raceway could not fetch its parts: ${error}` });
      return null;
    }
  }

  /**
   * @param {Uint8Array | null} bytes
   * @param {boolean} show
   */
  #setParts(bytes, show = true) {
    const message = bytes && this.#stage?.app.setHostParts(bytes);
    if (message) this.#emit("raceway-error", { message });
    if (bytes && show) this.#stage?.refresh();
  }

  /** @param {string} name */
  #setting(name) {
    if (name === "lang") return languageOf(this);
    const value = this.getAttribute(name);
    if (name === "compact") return String(value !== null && value !== "false");
    return value ?? "";
  }

  #followLanguage() {
    const language = languageOf(this);
    if (language !== this.#language) this.#change("lang", (this.#language = language));
  }

  /**
   * @param {string} name of an attribute, or "case"
   * @param {string | null} value
   */
  #change(name, value) {
    this.#changes.set(name, value);
    queueMicrotask(() => this.#advance()); // together with any others made now
  }

  /** Starts if it is time to, or else applies what has changed. */
  #advance() {
    if (this.#state !== "idle") return this.#applyChanges();
    const eager = this.getAttribute("loading") === "eager" || this.#changes.caseJson;
    if (this.isConnected && (eager || this.#near || this.#wantsFocus)) this.#start();
  }

  /** @param {() => void} [then] does more before the result is shown */
  #applyChanges(then) {
    const stage = this.#stage;
    const changes = stage && this.isConnected ? this.#changes.take() : [];
    if (!stage || changes.length === 0) return;
    try {
      const problems = changes.map(([name, value]) => this.#apply(stage, name, value));
      then?.();
      stage.refresh();
      for (const message of problems) if (message) this.#emit("raceway-error", { message });
    } catch (error) {
      this.#fail("Raceway stopped", error);
    }
  }

  /**
   * @param {Stage} stage
   * @param {string} name
   * @param {string} value
   * @returns {string} why it could not be used, or ""
   */
  #apply(stage, name, value) {
    if (name === "case") return stage.app.openCase(value);
    const option = name === "accent" && value ? hexColour(value, this.#root) : value;
    const used =
      name === "mode" ? stage.setMode(value) : option !== null && stage.app.setOption(name, option);
    return used ? "" : `Raceway has no ${name} "${value}".`;
  }

  #isToldWhatToShow() {
    return (
      this.hasAttribute("bearing") || this.hasAttribute("task") || Boolean(this.#changes.caseJson)
    );
  }

  async #start() {
    this.#state = "starting";
    this.#root.replaceChildren(createMessage("status", "Loading Raceway…"));
    try {
      const [app, catalogue, parts, files] = await Promise.all([
        App.create(),
        startCatalogue(!this.#isToldWhatToShow()),
        this.#loadParts(),
        firstFiles(languageOf(this)),
      ]);
      app.installIndex(catalogue.index);
      await briefly(catalogue.first.map(({ download }) => download.done));
      // One that is still on its way is asked for again, and shows its progress.
      for (const { file, download } of catalogue.first) {
        if (download.bytes && !app.installPack(file, download.bytes)) discardPack(file);
      }
      for (const [name, bytes] of files) app.installLanguageFile(name, bytes);
      if (this.isConnected) this.#run(app, parts);
      else this.#stop("idle");
    } catch (error) {
      this.#fail("Raceway could not start", error);
    }
  }

  /**
   * @param {App} app
   * @param {Uint8Array | null} parts
   */
  #run(app, parts) {
    this.#state = "running";
    this.#root.replaceChildren();
    this.#stage = new Stage(app, this.#root, {
      onResult: (result) => this.#emit("raceway-result", result),
      onProblem: (message) => this.#emit("raceway-error", { message }),
      onCrash: (error) => {
        this.#fail("Raceway stopped", error);
        reportError(error);
      },
    });
    if (parts?.length) this.#setParts(parts, false);
    const autosave = this.hasAttribute("autosave");
    const fresh = this.#isToldWhatToShow();
    this.#applyChanges(() => this.#stage?.keep({ autosave, fresh })); // there is always the language
    this.#stage?.setNear(this.#near);
    const autofocus = this.autofocus && document.activeElement === document.body;
    if (autofocus || this.#wantsFocus) this.focus();
  }

  /** Frees the instance, and keeps what it takes to carry on from the same place. */
  #suspend() {
    this.#nearness.disconnect();
    this.#languages.disconnect();
    this.#near = this.#wantsFocus = false;
    if (this.#state === "starting") return;
    const later = this.#changes.take();
    for (const name of SETTINGS) this.#changes.set(name, this.#setting(name));
    if (this.#stage) this.#changes.set("case", this.#stage.app.caseJson);
    for (const [name, value] of later) this.#changes.set(name, value);
    this.#stop("idle");
  }

  /** @param {"idle" | "failed"} state */
  #stop(state) {
    this.#state = state;
    this.#stage?.stop();
    this.#stage = null;
    this.#root.replaceChildren();
  }

  /**
   * @param {string} what
   * @param {unknown} error
   */
  #fail(what, error) {
    const message = `${what}: ${error instanceof Error ? error.message : "an internal error"}.`;
    this.#stop("failed");
    this.#root.append(createMessage("alert", message));
    this.#emit("raceway-error", { message });
  }

  /**
   * @param {string} type
   * @param {unknown} detail
   */
  #emit(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}

if (!customElements.get("raceway-calculator")) {
  customElements.define("raceway-calculator", RacewayCalculator);
}
