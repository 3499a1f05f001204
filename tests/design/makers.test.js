import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { madeUp, readFiles, SOURCES } from "./source.js";

const readJson = (folder, pattern) =>
  readFiles(folder, pattern).map(([name, text]) => [name, JSON.parse(text)]);

const MESSAGE_KEYS = readJson("assets/messages/en", /\.json$/).flatMap(([, messages]) =>
  Object.keys(messages),
);

function seriesOf({ common, columns, rows }) {
  const column = columns.indexOf("series");
  return [common?.series, ...rows.map((row) => row[column])].filter(Boolean);
}

/** What belongs to one maker or another. A pack's folder has its maker's name. */
function namesInPacks() {
  const files = readJson("assets", /^makers\/[^/]+\/[^/]+\.json$/);
  const tables = files.flatMap(([, file]) => file.tables ?? []);
  return {
    makers: new Set(files.map(([name]) => name.split("/")[1].toUpperCase())),
    series: new Set(tables.flatMap(seriesOf)),
    tableIds: tables.map(({ id }) => id),
  };
}

function makersStrings(files, { makers, series, tableIds }) {
  const starts = (names, text) => names.some((name) => name.startsWith(text));
  // Without a dot it is a plain word, and "table." starts the keys of messages too.
  const startsTableId = (text) =>
    text.includes(".") && starts(tableIds, text) && !starts(MESSAGE_KEYS, text);
  const isMakers = (text) =>
    makers.has(text.toUpperCase()) || series.has(text) || startsTableId(text);
  return files
    .filter(({ name }) => !name.startsWith("compat/"))
    .flatMap(({ name, strings }) =>
      [...new Set(strings)].filter(isMakers).map((text) => `${name}: ${text}`),
    );
}

describe("a maker is data", () => {
  const names = namesInPacks();

  it("whose names this test can find", () => {
    assert.ok(names.makers.has("THK") && names.makers.has("NSK"));
    assert.ok(names.series.has("RU") && names.series.has("BNR10"));
    assert.ok(names.tableIds.length > 0);
  });

  it("and no string in src is a maker, a series, or the start of a pack's table id", () => {
    assert.deepEqual(makersStrings(SOURCES, names), []);
  });
});

describe("the check of makers' names", () => {
  it("sees each kind of name, but no comment, cited source or wrapper", () => {
    const names = { makers: new Set(["ACME"]), series: new Set(["XR"]), tableIds: ["acme.fits.a"] };
    const files = madeUp({
      "service/a.cpp": `if (c == '"' || n > 1'000 || maker == "Acme" || series == R"(XR)")
        return table("acme.fits." + seat);`,
      "service/b.cpp": 'message("source.acme.life");  // "ACME" prints it',
      "compat/catalogue/c.cpp": 'table("acme.fits.a");',
    });
    assert.deepEqual(makersStrings(files, names), [
      "service/a.cpp: Acme",
      "service/a.cpp: XR",
      "service/a.cpp: acme.fits.",
    ]);
  });
});
