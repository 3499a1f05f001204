import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { madeUp, SOURCES } from "./source.js";

/** The kinds, the list of families, and the wrappers. All else asks a kind what it can do. */
const MAY_NAME_A_FAMILY = /^(kinds\/|catalogue\/famil(y|ies)\.|compat\/)/;
/** A file for each kind, their list, and a few wrappers. */
const MOST_FILES = 22;

const namesOf = (files) => files.map(({ name }) => name);
const outsideKinds = (files) => files.filter(({ name }) => !MAY_NAME_A_FAMILY.test(name));
const namingAFamily = (files) =>
  files.filter(({ code }) => /\bFamily::|\busing enum (\w+::)*Family\b/.test(code));

/** The index just past the bracket that closes the one at `start`. */
function pastClosing(code, start) {
  let [at, depth] = [start, 0];
  do {
    if ("({".includes(code[at])) depth++;
    if (")}".includes(code[at])) depth--;
  } while (++at < code.length && depth > 0);
  return at;
}

/** Each switch of some code, innermost first, as its subject and its body without inner ones. */
function switchesIn(code) {
  const last = [...code.matchAll(/\bswitch\s*(?=\()/g)].at(-1);
  if (!last) return [];
  const open = last.index + last[0].length;
  const body = code.indexOf("{", pastClosing(code, open));
  const end = pastClosing(code, body);
  const found = { subject: code.slice(open, body), body: code.slice(body, end) };
  return [found, ...switchesIn(code.slice(0, last.index) + code.slice(end))];
}

const familySwitches = ({ code }) =>
  switchesIn(code).filter(
    ({ subject, body }) => /family/i.test(subject) || /\bcase (\w+::)*Family::/.test(body),
  );
const switching = (files) => files.filter((file) => familySwitches(file).length > 0);
const defaulting = (files) =>
  files.filter((file) => familySwitches(file).some(({ body }) => /\bdefault\s*:/.test(body)));

describe("a family of bearings", () => {
  it("is named only by the kinds, their list and the wrappers", () => {
    assert.deepEqual(namesOf(namingAFamily(outsideKinds(SOURCES))), []);
  });

  it(`is named in at most ${MOST_FILES} files`, () => {
    const names = namesOf(namingAFamily(SOURCES));
    assert.ok(names.length > 0 && names.length <= MOST_FILES, `${names.length}: ${names}`);
  });

  it("is switched on nowhere else", () => {
    assert.deepEqual(namesOf(switching(outsideKinds(SOURCES))), []);
  });

  it("never falls to a default, which would take in a new kind unasked", () => {
    assert.deepEqual(namesOf(defaulting(SOURCES)), []);
  });
});

describe("the check of families", () => {
  const files = madeUp({
    "service/compares.cpp": "if (part.family == Family::rod_end) return;",
    "service/mentions.cpp": '// Family::rod_end\nauto text = "Family::rod_end";',
    "service/casts.cpp": "switch (static_cast<int>(part.family)) { case 0: break; }",
    "kinds/lazy.cpp": "switch (f) { case Family::rod_end: { return 1; } default: return 0; }",
    "kinds/nested.cpp": "switch (f) { case Family::rod_end: switch (unit) { default: break; } }",
  });

  it("sees a name in code, but not in a comment or a string", () => {
    assert.deepEqual(namesOf(namingAFamily(outsideKinds(files))), ["service/compares.cpp"]);
  });

  it("sees a switch, and a default that is its own", () => {
    assert.deepEqual(namesOf(switching(outsideKinds(files))), ["service/casts.cpp"]);
    assert.deepEqual(namesOf(defaulting(files)), ["kinds/lazy.cpp"]);
  });
});
