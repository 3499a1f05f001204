import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { readFiles } from "./source.js";

/** An id written out before a status, as a check is made, or as the first argument of check(). */
const ID_IN_SOURCE = /"(\w+)",\s*(?:[^,;"{}()]+\?\s*)?Status::|\bcheck\(\s*"(\w+)",/g;
const ID_IN_CASE = /\{"(\w+)",\s+(?:pass|caution|fail),/g;

const idsIn = (text, pattern) => [...text.matchAll(pattern)].map((found) => found[1] ?? found[2]);
const idsBelow = (folder, files, pattern) =>
  new Set(readFiles(folder, files).flatMap(([, text]) => idsIn(text, pattern)));

// An id that is put together at run time is left to tests/analysis/checks_test.cpp.
describe("the id of a check", () => {
  it("is found in each way of writing one", () => {
    const text = `result.check("a", status, text); checks.push_back({"b", Status::fail, text});
      return {"c", met ? Status::pass : Status::fail}; add("key", "d", value);`;
    assert.deepEqual(idsIn(text, ID_IN_SOURCE), ["a", "b", "c"]);
  });

  it("has a case in tests/support/check_cases_*.cpp", () => {
    const written = idsBelow("src", /\.[ch]pp$/, ID_IN_SOURCE);
    const tested = [...idsBelow("tests/support", /^check_cases_/, ID_IN_CASE)];
    // The checks of a seat have its name in front.
    const isTested = (id) =>
      ["", "shaft", "shaft_", "housing_"].some((seat) => tested.includes(seat + id));
    assert.ok(written.size > 0);
    assert.deepEqual(
      [...written].filter((id) => !isTested(id)),
      [],
    );
  });
});
