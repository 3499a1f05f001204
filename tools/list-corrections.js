// Writes docs/corrections.md from the remarks in the packs.
// Usage: node tools/list-corrections.js

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/**
 * @typedef {string | number | boolean | null} Cell
 * @typedef {{row: string | number, column: string, why: string, printed?: Cell}} Remark
 * @typedef {"corrections" | "flags" | "derived"} Kind
 * @typedef {{id: string, columns: string[], rows: Cell[][], common?: Record<string, Cell>}
 *   & Partial<Record<Kind, Remark[]>>} Table
 */

const DATA = new URL("../assets/", import.meta.url);
export const PAGE = new URL("../docs/corrections.md", import.meta.url);

const INTRODUCTION = `# Corrections

Every catalogue figure that departs from the printed page, is in doubt, or is missing from the
source and worked out from others. Tables and columns have the names they have in
[the data](catalogue.md#data-format), and a part given as a number is a bore in mm.
\`node tools/list-corrections.js\` writes this page.`;

/** @type {{kind: Kind, title: string, meaning: string, figures: string}[]} */
const SECTIONS = [
  {
    kind: "corrections",
    title: "Corrected",
    meaning: "Another figure is used than the page prints.",
    figures: "printed → used",
  },
  {
    kind: "flags",
    title: "Flagged",
    meaning: "The printed figure is used, but is in doubt.",
    figures: "printed and used",
  },
  {
    kind: "derived",
    title: "Derived",
    meaning: "Nothing legible is printed, and the figure follows from others.",
    figures: "used",
  },
];

/** @returns {Table[]} */
export function readTables() {
  const makers = readdirSync(new URL("makers/", DATA)).map((name) => `makers/${name}/`);
  return ["reference/", ...makers]
    .flatMap((folder) => readdirSync(new URL(folder, DATA)).map((name) => folder + name))
    .sort()
    .flatMap((path) => JSON.parse(readFileSync(new URL(path, DATA), "utf8")).tables ?? []);
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => string} keyOf
 * @returns {[string, T[]][]} in order of first appearance
 */
function groupBy(items, keyOf) {
  const keys = [...new Set(items.map(keyOf))];
  return keys.map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}

/**
 * @param {Table} table
 * @param {Remark} remark
 * @returns {string} the part and its figure
 */
function describe(table, { row, column, printed }) {
  const cells = table.rows.find(([name]) => String(name) === String(row));
  const index = table.columns.indexOf(column);
  const used = index < 0 ? table.common?.[column] : cells?.[index];
  if (!cells || used === undefined) throw new Error(`${table.id} has no cell ${row} ${column}`);
  return `${row}: ${printed === undefined ? "" : `${printed} → `}${used ?? "none"}`;
}

/**
 * @param {Table[]} tables
 * @param {(typeof SECTIONS)[number]} section
 * @returns {string[]} paragraphs: each reason, then a table of the figures it covers
 */
function writeSection(tables, { kind, title, meaning, figures }) {
  const entries = tables.flatMap((table) =>
    (table[kind] ?? []).map((remark) => ({
      why: remark.why,
      place: `\`${table.id}\` | \`${remark.column}\``,
      figure: describe(table, remark),
    })),
  );
  const reasons = groupBy(entries, (entry) => entry.why).flatMap(([why, covered]) => {
    const lines = groupBy(covered, (entry) => entry.place).map(
      ([place, group]) => `| ${place} | ${group.map((entry) => entry.figure).join("; ")} |`,
    );
    return [why, [`| Table | Column | Part: ${figures} |`, "|---|---|---|", ...lines].join("\n")];
  });
  return [`## ${title} (${entries.length})`, meaning, ...reasons];
}

/**
 * @param {Table[]} tables
 * @returns {string} Markdown
 */
export function listCorrections(tables) {
  const sections = SECTIONS.flatMap((section) => writeSection(tables, section));
  return `${[INTRODUCTION, ...sections].join("\n\n")}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(PAGE, listCorrections(readTables()));
}
