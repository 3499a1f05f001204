// The C++ interface, in JavaScript's types. Lengths here are device pixels.

import glue from "../wasm/app.js";
import { instantiate, readText, withBytes, withText } from "./wasm.js";

/** @import { AppExports } from "../wasm/app.js" */
/** @import { Viewport } from "./viewport.js" */

/**
 * @typedef {{ctrlKey?: boolean, shiftKey?: boolean, altKey?: boolean, metaKey?: boolean}} Modifiers
 */

/**
 * @typedef {{do: "choose_file" | "plain_view" | "work_changed"}
 *   | {do: "save_file", name: string, text: string}
 *   | {do: "copy_text" | "report_problem", text: string}
 *   | {do: "keep_setting", name: string, value: string}
 *   | {do: "fetch_language" | "fetch_pack", name: string}
 *   | {do: "open_recent", index: number}} Request
 */

export const IS_MAC = /Mac|iPhone|iPad/.test(navigator.platform);

export class App {
  #wasm;
  #context = 0;

  /** Makes an instance, which calculates with or without a drawn view. */
  static async create() {
    return new App(await instantiate(glue, "wasm/app.wasm"));
  }

  /** @param {AppExports} wasm */
  constructor(wasm) {
    this.#wasm = wasm;
  }

  get wasm() {
    return this.#wasm;
  }

  /**
   * Starts the drawn view.
   * @param {WebGL2RenderingContext} gl
   */
  start(gl) {
    const wasm = this.#wasm;
    this.#context = wasm.GL.registerContext(gl, { majorVersion: 2 });
    wasm.GL.makeContextCurrent(this.#context);
    wasm._start(IS_MAC);
  }

  /** Ends the drawn view, and keeps the work. */
  stop() {
    this.#wasm._stop();
    this.#wasm.GL.deleteContext(this.#context);
  }

  /** Brings the result up to date, as each frame does. False if that needs further calls. */
  calculate() {
    return this.#wasm._calculate() === 1;
  }

  /**
   * Takes in the input so far and lays out a frame.
   * @param {Viewport} viewport
   */
  update({ width, height, ratio }) {
    this.#wasm._update(width, height, ratio);
  }

  paint() {
    this.#wasm._paint();
  }

  wake() {
    this.#wasm._wake();
  }

  get busy() {
    return this.#wasm._busy() === 1;
  }

  /** @param {boolean} dark */
  setDark(dark) {
    this.#wasm._set_dark(dark);
  }

  /**
   * @param {string} name
   * @param {string} value
   * @returns {boolean} false if either is unknown
   */
  setOption(name, value) {
    const wasm = this.#wasm;
    return withText(wasm, name, (nameAddress) =>
      withText(wasm, value, (valueAddress) => wasm._set_option(nameAddress, valueAddress) === 1),
    );
  }

  /**
   * @param {string} caseJson
   * @returns {string} why it could not be opened, or "" when it was
   */
  openCase(caseJson) {
    return readText(this.#wasm, withText(this.#wasm, caseJson, this.#wasm._open_case));
  }

  /**
   * Opens a file, or tells the user why not.
   * @param {string} name
   * @param {Uint8Array | null} bytes null if they could not be read
   */
  openFile(name, bytes) {
    const wasm = this.#wasm;
    withText(wasm, name, (nameAddress) =>
      bytes
        ? withBytes(wasm, bytes, (address) => wasm._open_file(nameAddress, address, bytes.length))
        : wasm._refuse_file(nameAddress),
    );
  }

  /**
   * @param {Uint8Array} bytes CSV or JSON
   * @returns {string} why they could not be used, or ""
   */
  setHostParts(bytes) {
    const wasm = this.#wasm;
    return readText(
      wasm,
      withBytes(wasm, bytes, (at) => wasm._set_host_parts(at, bytes.length)),
    );
  }

  get projectJson() {
    return readText(this.#wasm, this.#wasm._project_json());
  }

  /** @param {string} projectJson */
  resume(projectJson) {
    return withText(this.#wasm, projectJson, this.#wasm._resume) === 1;
  }

  /** @param {string} address what a share link starts with */
  setAddress(address) {
    withText(this.#wasm, address, this.#wasm._set_address);
  }

  /** @param {string[]} names */
  setRecent(names) {
    withText(this.#wasm, names.join("\n"), this.#wasm._set_recent);
  }

  /**
   * @param {string} name
   * @param {Uint8Array | null} bytes null if it could not be fetched
   */
  installLanguageFile(name, bytes) {
    const wasm = this.#wasm;
    withText(wasm, name, (nameAt) =>
      withBytes(wasm, bytes ?? new Uint8Array(1), (at) =>
        wasm._install_language_file(nameAt, at, bytes?.length ?? 0),
      ),
    );
  }

  /**
   * Call before anything else.
   * @param {Uint8Array} bytes
   */
  installIndex(bytes) {
    const wasm = this.#wasm;
    const damaged = withBytes(wasm, bytes, (at) => wasm._install_index(at, bytes.length));
    if (damaged) throw new Error("the index of the catalogue is damaged");
  }

  /**
   * @param {string} file
   * @param {Uint8Array | null} bytes null if it could not be fetched
   * @returns {boolean} whether it was the sound pack
   */
  installPack(file, bytes) {
    const wasm = this.#wasm;
    const install = (/** @type {number} */ fileAt) =>
      withBytes(wasm, bytes?.length ? bytes : new Uint8Array(1), (at) =>
        wasm._install_pack(fileAt, at, bytes?.length ?? 0),
      );
    return withText(wasm, file, install) === 1;
  }

  /**
   * @param {string} file of a pack that is on its way
   * @param {number} bytes
   */
  setPackReceived(file, bytes) {
    withText(this.#wasm, file, (at) => this.#wasm._set_pack_received(at, bytes));
  }

  /** @param {string} key of a message without arguments */
  say(key) {
    return readText(this.#wasm, withText(this.#wasm, key, this.#wasm._plain_message));
  }

  storageFailed() {
    this.#wasm._storage_failed();
  }

  /** @returns {Request[]} what the page has been asked to do since the last call */
  takeRequests() {
    return JSON.parse(readText(this.#wasm, this.#wasm._take_requests()));
  }

  get caseJson() {
    return readText(this.#wasm, this.#wasm._case_json());
  }

  get probeJson() {
    return readText(this.#wasm, this.#wasm._probe_json());
  }

  /** The newest result not yet taken, as JSON text, or "". */
  takeResult() {
    return readText(this.#wasm, this.#wasm._take_result());
  }

  /** The text last copied and not yet taken, or "". */
  takeCopied() {
    return readText(this.#wasm, this.#wasm._take_copied());
  }

  /** The CSS cursor for where the pointer is. */
  get cursor() {
    return readText(this.#wasm, this.#wasm._cursor());
  }

  /** Where the field being edited and its caret are, or null when there is none. */
  get field() {
    const wasm = this.#wasm;
    if (!wasm._editing()) return null;
    const [left, top, right, bottom] = [0, 1, 2, 3].map((edge) => wasm._focus_edge_px(edge));
    return { left, top, width: right - left, height: bottom - top, caretX: wasm._caret_x_px() };
  }

  /** True once after a Tab that went past the last control, or a Shift+Tab past the first. */
  takeTabbedOut() {
    return this.#wasm._take_tabbed_out() === 1;
  }

  /** Ends any editing. The next Tab goes to the first control, and Shift+Tab to the last. */
  dropFocus() {
    this.#wasm._drop_focus();
  }

  /**
   * @param {{x: number, y: number}} point
   * @param {boolean} touch
   */
  movePointer({ x, y }, touch) {
    this.#wasm._pointer_move(x, y, touch);
  }

  removePointer() {
    this.#wasm._pointer_leave();
  }

  /**
   * @param {boolean} down
   * @param {Modifiers} modifiers held from the press to the release
   */
  setButton(down, modifiers = {}) {
    if (down) this.#setModifiers(modifiers);
    this.#wasm._pointer_button(down);
    if (!down) this.#setModifiers({});
  }

  /** Chooses what `scrollBy` moves: whatever was under the pointer at the last update. */
  aimScroll() {
    this.#wasm._aim_scroll();
  }

  /**
   * @param {number} right
   * @param {number} down
   * @returns {boolean} false if nothing could move that way
   */
  scrollBy(right, down) {
    return this.#wasm._scroll_by(right, down) === 1;
  }

  /**
   * @param {string} name as ImGui spells it
   * @param {Modifiers} modifiers
   */
  pressKey(name, modifiers = {}) {
    this.#setModifiers(modifiers);
    withText(this.#wasm, name, this.#wasm._press_key);
    this.#setModifiers({});
  }

  /** @param {string} text */
  typeText(text) {
    withText(this.#wasm, text, this.#wasm._type_text);
  }

  /** @param {string} text what the next paste shortcut inserts */
  setPasted(text) {
    withText(this.#wasm, text, this.#wasm._set_pasted);
  }

  /** @param {Modifiers} modifiers */
  #setModifiers({ ctrlKey = false, shiftKey = false, altKey = false, metaKey = false }) {
    this.#wasm._set_modifiers(ctrlKey, shiftKey, altKey, metaKey);
  }
}
