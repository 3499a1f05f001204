import { readTables } from "../../tools/list-corrections.js";

/** The rows of a family, straight from the catalogue's files. */
export function partsOf(family) {
  return readTables()
    .filter((table) => table.family === family)
    .flatMap(({ common, columns, rows }) =>
      rows.map((row) => ({
        ...common,
        ...Object.fromEntries(columns.map((name, i) => [name, row[i]])),
      })),
    );
}
