import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { madeUp, SOURCES } from "./source.js";

const STAGES = ["inputs.cpp", "compute.cpp", "present.cpp"];

const folderOf = ({ name }) => /^analyses\/[^/]+\//.exec(name)?.[0];

function missingStages(files) {
  const names = new Set(files.map(({ name }) => name));
  const folders = new Set(files.map(folderOf).filter(Boolean));
  const wanted = [...folders].flatMap((folder) => STAGES.map((stage) => folder + stage));
  return wanted.filter((name) => !names.has(name));
}

/** A subscript that is a string, or any way into the tree of a case's inputs. */
const READS_BY_NAME = /[\w)\]]\[""\]|\binputs(\[|\.(at|find)\()|\bjob(\.|->)/;

/** A header may declare a function of inputs.cpp that takes the Job. */
const readsTheCase = ({ name, code }) =>
  READS_BY_NAME.test(code) || (name.endsWith(".cpp") && /\bJob\b/.test(code));

const strayReaders = (files) =>
  files
    .filter((file) => folderOf(file) && !file.name.endsWith("/inputs.cpp") && readsTheCase(file))
    .map(({ name }) => name);

describe("each analysis", () => {
  it("is a folder with its inputs, compute and present", () => {
    assert.ok(SOURCES.some(folderOf));
    assert.deepEqual(missingStages(SOURCES), []);
  });

  it("reads the case in inputs.cpp alone, and has typed members from there on", () => {
    assert.deepEqual(strayReaders(SOURCES), []);
  });
});

describe("the check of analyses", () => {
  const files = madeUp({
    "analyses/a/a.hpp": "Inputs read_a(const Job& job);",
    "analyses/a/inputs.cpp": 'Inputs read_a(const Job& job) { return {job.inputs["n"].number}; }',
    "analyses/a/compute.cpp": "double twice(const Inputs& inputs) { return 2 * inputs.n[0]; }",
    "analyses/a/present.cpp": 'void show(const Node& given) { add(given["n"]); }',
    "analyses/b/compute.cpp": "Outcome compute(const Job& all);",
  });

  it("sees a missing stage", () => {
    assert.deepEqual(missingStages(files), ["analyses/b/inputs.cpp", "analyses/b/present.cpp"]);
  });

  it("sees the case read elsewhere", () => {
    assert.deepEqual(strayReaders(files), ["analyses/a/present.cpp", "analyses/b/compute.cpp"]);
  });
});
