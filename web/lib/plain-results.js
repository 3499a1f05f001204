// Finishes the plain view's results, before they go onto the page.

import { find, findAll, h } from "./plain-widgets.js";

/** @import { PlainView } from "./plain.js" */

const MOST_COMPARED = 4;
/** The list of all parts is a page to itself, and starts longer than other tables. */
const FIRST_PARTS = 50;

const natural = new Intl.Collator("en", { numeric: true });

/**
 * @param {HTMLElement} next the new markup
 * @param {PlainView} view
 */
export function finishResults(next, view) {
  const results = find(next, "#results");
  const offering = findAll(results, '.table:has([data-bearing]), [data-name="comparison"]');
  const choosing = next.dataset.page === "select";
  if (choosing) results.querySelector(".figures")?.before(...offering);
  if ("compact" in next.dataset) {
    results.querySelector(".figures")?.remove();
    if (results.querySelector(".keys")) results.querySelector(".groups")?.remove();
    if (!choosing && next.dataset.page !== "browse") offering.forEach((table) => table.remove());
  }
  for (const block of findAll(results, ":scope > [class]:not([id])"))
    block.id = `result:${block.classList[0]}:${block.dataset.name ?? ""}`;
  for (const section of findAll(results, ".table:has(table)")) {
    finishTable(section, view);
    if (choosing) addTicks(section, next, view.say("ui.tick"));
  }
  for (const section of findAll(results, ".table:has(table), .figure")) addExports(section, view);
  for (const button of findAll(results, "tbody [data-bearing]")) {
    if (button.dataset.bearing === next.dataset.part) button.setAttribute("aria-current", "true");
  }
  results.querySelector(".working summary")?.setAttribute("data-icon", "down");
  results.setAttribute("aria-busy", String("busy" in next.dataset));

  const verdict = results.querySelector(".verdict");
  // In one column the results are far below, so the strip also says why there are none.
  const packs = results.querySelector("#packs");
  const status = verdict?.classList[1] ?? packs?.className ?? "";
  const word = status ? (verdict ?? packs)?.querySelector("h3") : null;
  word?.setAttribute("data-icon", status);
  const words = [word?.textContent, view.say("plain.to_results")].filter(Boolean).join(" · ");
  const label = packs && !status ? (packs.textContent ?? "") : words;
  const strip = { id: "strip", class: status, "data-do": "results", "data-icon": status || "down" };
  find(next, "#inputs").before(h("button", strip, label));
}

/**
 * @param {HTMLElement} section of a table or a figure
 * @param {PlainView} view
 */
function addExports(section, view) {
  const forms = section.matches(".figure")
    ? { svg: "save_svg" }
    : { copy: "copy_table", csv: "save_csv" };
  const command = { "data-do": "export", "data-target": section.dataset.name ?? "" };
  const buttons = Object.entries(forms).map(([value, key]) =>
    h("button", { ...command, value }, view.say(`ui.${key}`)),
  );
  section.append(h("p", { class: "actions" }, ...buttons));
}

/**
 * Sorts the rows and cuts them short, as the user has chosen.
 * @param {HTMLElement} section
 * @param {PlainView} view
 */
function finishTable(section, view) {
  const { name = "" } = section.dataset;
  const { whole = false, sorting = 0 } = view.tables.get(name) ?? {};
  const rows = findAll(section, "tbody tr");
  const first = name === "parts" ? FIRST_PARTS : rows.filter((row) => !row.hidden).length;
  if (section.querySelector("[data-size]")) {
    findAll(section, "thead th").forEach((heading, index) => {
      const rising = index + 1;
      const sorted = Math.abs(sorting) === rising;
      const button = h("button", {
        "data-do": "sort",
        "data-target": name,
        "data-number": sorting === rising ? -rising : rising,
        "data-icon": sorted && (sorting > 0 ? "up" : "down"),
      });
      button.append(...heading.childNodes);
      heading.append(button);
      if (!sorted) return;
      heading.setAttribute("aria-sort", sorting > 0 ? "ascending" : "descending");
      rows.sort((a, b) => compareCells(a.children[index], b.children[index], Math.sign(sorting)));
    });
  }
  const shown = whole ? rows : rows.slice(0, first);
  for (const row of shown) row.hidden = false;
  find(section, "tbody").replaceChildren(...shown);

  const rest = section.querySelector("[data-rest]");
  if (rows.length <= first) return rest?.remove();
  rest?.setAttribute("aria-expanded", String(whole));
  rest?.setAttribute("data-icon", whole ? "up" : "down");
  if (whole) rest?.replaceChildren(view.say("ui.show_fewer"));
}

/**
 * Cells without a figure come last either way.
 * @param {Element} a
 * @param {Element} b
 * @param {number} direction
 */
function compareCells(a, b, direction) {
  const [x, y] = [a, b].map((cell) => cell.getAttribute("data-size"));
  if (x === null && y === null) return direction * natural.compare(a.textContent, b.textContent);
  if (x === null || y === null) return x === null ? 1 : -1;
  const size = (/** @type {string} */ text) => JSON.parse(text) ?? Number.MAX_VALUE;
  return direction * (size(x) - size(y));
}

/**
 * Gives each candidate a box that adds it to those compared.
 * @param {HTMLElement} section
 * @param {HTMLElement} next
 * @param {string} label
 */
function addTicks(section, next, label) {
  const compared = findAll(next, 'input[id^="compare["]').map((box) => box.getAttribute("value"));
  for (const button of findAll(section, "[data-bearing]")) {
    const value = button.dataset.bearing ?? "";
    const checked = compared.includes(value);
    const tick = h("input", {
      type: "checkbox",
      "aria-label": `${label} ${value}`,
      title: label,
      "data-do": "compare",
      "data-number": checked ? compared.indexOf(value) : compared.length,
      value,
      checked,
      disabled: !checked && compared.length >= MOST_COMPARED,
    });
    button.before(tick);
  }
}

/**
 * What a screen reader is told when it changes: the notice, the verdict and the first key figure.
 * @param {ParentNode} body
 */
export function summaryOf(body) {
  const parts = findAll(
    body,
    "#notice p, #packs p, .verdict :is(h3, h3 + p, li:first-child), .keys > :first-child, [data-name=parts] h3",
  );
  const textOf = (/** @type {Node} */ node) =>
    [...node.childNodes].map((child) => spoken(child)).join("");
  /** @type {(node: Node) => string} */
  const spoken = (node) => {
    if (node instanceof Text) return node.data;
    return ({ SUP: "^", DD: " " }[node.nodeName] ?? "") + textOf(node);
  };
  return parts.map((part) => `${textOf(part).replace(/\.$/, "")}.`).join(" ");
}
