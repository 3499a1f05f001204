// A made-up maker that brings the catalogue to 10,000 parts, for the benchmarks. Each of its parts
// is a real one under another number, with the same kind, size, options and preload classes, and
// with its ratings, speeds and mass scattered. None of its figures belongs to any real bearing.
//
// As a program, it prints the pack.

import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const MAKERS = fileURLToPath(new URL("../../assets/makers", import.meta.url));
const MAKER = "Synthetic";
const SOURCE = { id: "synthetic", maker: MAKER, title: "Made-up figures, for benchmarks only" };

/** Columns that move together, each group by up to SCATTER either way. */
const SCATTERED = [/^C(_\d)?_k?N$/, /^(C0|Cs|\w+_axial(_\d)?)_k?N$/, /^speed_limit_/, /mass_kg$/];
const SCATTER = 0.1;

/** Numbers from 0 to 1, by the minimal standard generator of Park and Miller. */
function seeded(seed) {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Lists are joined and objects merged, as in tools/pack_tables.py. */
function merge(pack, more) {
  for (const [key, value] of Object.entries(more)) {
    if (Array.isArray(value)) pack[key] = [...(pack[key] ?? []), ...value];
    else if (typeof value === "object") pack[key] = merge(pack[key] ?? {}, value);
    else pack[key] = value;
  }
  return pack;
}

function realPacks() {
  const within = (folder) =>
    readdirSync(folder)
      .sort()
      .map((name) => path.join(folder, name));
  return within(MAKERS).map((folder) =>
    within(folder)
      .filter((file) => file.endsWith(".json"))
      .map((file) => JSON.parse(readFileSync(file, "utf8")))
      .reduce(merge, {}),
  );
}

const forFirstCopies = (designations) =>
  designations && { designation: designations.map((real) => renumbered(real, 0)) };

/** The facts of a pack, as rules that hold for its own kinds alone, so that packs can be joined. */
function confinedFacts({ facts, tables }) {
  const family = [...new Set(tables.flatMap((table) => table.family ?? []))];
  const confined = (fact) =>
    (Array.isArray(fact) ? fact : [{ is: fact }]).map((rule) => ({
      ...rule,
      when: { family, ...rule.when, ...forFirstCopies(rule.when?.designation) },
    }));
  return Object.fromEntries(Object.entries(facts).map(([name, fact]) => [name, confined(fact)]));
}

/** 7014C becomes SA7014C, SB7014C and so on. */
const renumbered = (designation, copy) => `S${String.fromCharCode(65 + copy)}${designation}`;

function scatteredRow(row, columns, random) {
  const factors = SCATTERED.map(() => 1 + SCATTER * (2 * random() - 1));
  return row.map((cell, i) => {
    if (columns[i] === "inner_bearing") return renumbered(cell, 0);
    const factor = factors[SCATTERED.findIndex((group) => group.test(columns[i]))];
    return factor && cell ? Number((cell * factor).toPrecision(3)) : cell;
  });
}

/**
 * A table under the made-up source. One that goes by designation lists every copy; `copiesOfNext`
 * says how many there are of the next real part.
 */
function copiedTable(real, mostCopies, copiesOfNext, random) {
  const table = { ...real, source: SOURCE.id };
  for (const remarks of ["corrections", "flags", "derived"]) delete table[remarks];
  if (real.columns[0] !== "designation") return table;
  table.rows = [];
  table.derived = [];
  for (const row of real.rows) {
    const derived = (real.derived ?? []).filter((remark) => remark.row === row[0]);
    const copies = real.family ? copiesOfNext() : mostCopies;
    for (let copy = 0; copy < copies; copy++) {
      const designation = renumbered(row[0], copy);
      const figures = real.family ? scatteredRow(row, real.columns, random) : row;
      table.rows.push([designation, ...figures.slice(1)]);
      table.derived.push(...derived.map((remark) => ({ ...remark, row: designation })));
    }
  }
  return table;
}

/** The pack as plain JSON. With the real makers' parts, there are `partsInAll`. */
export function syntheticPack({ partsInAll = 10000, seed = 1 } = {}) {
  const packs = realPacks();
  const { numbers, order_codes, tables } = packs.reduce(merge, {});
  const real = tables.reduce((sum, table) => sum + (table.family ? table.rows.length : 0), 0);
  const copiesOfFirst = (parts) => Math.floor((parts * (partsInAll - real)) / real);
  let copied = 0;
  const copiesOfNext = () => copiesOfFirst(++copied) - copiesOfFirst(copied - 1);
  const random = seeded(seed);
  return {
    maker: MAKER,
    rank: 100,
    sources: [SOURCE],
    numbers: { printed_codes: numbers.printed_codes, letters_before_x: numbers.letters_before_x },
    order_codes,
    facts: packs.map(confinedFacts).reduce(merge, {}),
    tables: tables.map((table) => copiedTable(table, copiesOfFirst(1) + 1, copiesOfNext, random)),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(JSON.stringify(syntheticPack()));
}
