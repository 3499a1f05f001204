import type { Glue, Heap, Text } from "./glue.js";

/** A C++ bool, as it comes back. */
type Flag = 0 | 1;

/** Defined in src/platform/browser, except for Emscripten's own GL. */
export interface AppExports extends Heap {
  GL: {
    registerContext(context: WebGL2RenderingContext, options: { majorVersion: 2 }): number;
    makeContextCurrent(handle: number): void;
    deleteContext(handle: number): void;
  };

  _start(macShortcuts: boolean): void;
  _stop(): void;
  _calculate(): Flag;
  _update(widthPx: number, heightPx: number, pixelRatio: number): void;
  _paint(): void;
  _wake(): void;
  _busy(): Flag;
  _set_dark(dark: boolean): void;
  _set_option(name: Text, value: Text): Flag;
  _open_case(caseJson: Text): Text;
  _case_json(): Text;
  _probe_json(): Text;
  _take_result(): Text;
  _open_file(name: Text, bytes: number, size: number): void;
  _refuse_file(name: Text): void;
  _set_host_parts(bytes: number, size: number): Text;
  _project_json(): Text;
  _resume(projectJson: Text): Flag;
  _set_address(address: Text): void;
  _set_recent(names: Text): void;
  _storage_failed(): void;
  _install_language_file(name: Text, bytes: number, size: number): void;
  _install_index(bytes: number, size: number): Flag;
  _install_pack(file: Text, bytes: number, size: number): Flag;
  _set_pack_received(file: Text, bytes: number): void;
  _take_requests(): Text;
  _take_copied(): Text;
  _cursor(): Text;
  _editing(): Flag;
  _caret_x_px(): number;
  _focus_edge_px(edge: number): number;
  _take_tabbed_out(): Flag;
  _drop_focus(): void;

  _pointer_move(xPx: number, yPx: number, touch: boolean): void;
  _pointer_leave(): void;
  _pointer_button(down: boolean): void;
  _aim_scroll(): void;
  _scroll_by(rightPx: number, downPx: number): Flag;
  _set_modifiers(ctrl: boolean, shift: boolean, alt: boolean, meta: boolean): void;
  _press_key(name: Text): void;
  _type_text(text: Text): void;
  _set_pasted(text: Text): void;

  _plain_html(editing: Text, resultsWidthPx: number): Text;
  _plain_command(name: Text, target: Text, value: Text, number: number): Flag;
  _plain_message(key: Text): Text;
}

declare const glue: Glue<AppExports>;
export default glue;
