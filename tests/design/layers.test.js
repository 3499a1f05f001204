import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { madeUp, SOURCES } from "./source.js";

/** The folders of src, lowest first. Each includes only itself and those of an earlier line. */
const LAYERS = [
  ["base", "core"],
  ["catalogue"],
  ["drawing"],
  ["engine"],
  ["bearing"],
  ["methods"],
  ["kinds"],
  ["service"],
  ["analyses"],
  ["cases"],
  ["io"],
  ["present"],
  ["api"],
  ["files", "ui"],
  ["cli", "platform"],
  ["compat"],
];

const folderOf = (name) => name.split("/")[0];
const layerOf = (name) => LAYERS.findIndex((layer) => layer.includes(folderOf(name)));

const includesOf = (files) =>
  files.flatMap(({ name, includes }) => includes.map((included) => [name, included]));

const upwardIncludes = (files) =>
  includesOf(files)
    .filter(([from, to]) => folderOf(from) !== folderOf(to) && layerOf(to) >= layerOf(from))
    .map(([from, to]) => `${from} includes ${to}`);

/** The two files or subfolders, side by side in one folder, that hold these two files. */
function siblings(...names) {
  const [from, to] = names.map((name) => name.split("/"));
  const depth = from.findIndex((part, i) => part !== to[i]) + 1;
  return [from, to].map((parts) => parts.slice(0, depth).join("/"));
}

/** Inside each folder, the includes by which its subfolders and files come to need each other. */
function cyclicIncludes(files) {
  const inside = includesOf(files).filter(([from, to]) => folderOf(from) === folderOf(to));
  const edges = inside.map((include) => siblings(...include));
  const leads = (start, goal) => {
    const reached = new Set([start]);
    for (const node of reached) {
      for (const [from, to] of edges) if (from === node) reached.add(to);
    }
    return reached.has(goal);
  };
  return inside
    .filter((_, i) => leads(edges[i][1], edges[i][0]))
    .map(([from, to]) => `${from} includes ${to}`);
}

describe("the layers of src", () => {
  it("hold every folder", () => {
    const folders = new Set(SOURCES.map(({ name }) => folderOf(name)));
    assert.deepEqual(
      [...folders].filter((folder) => layerOf(folder) < 0),
      [],
    );
  });

  it("are named in each include, which is a path from src", () => {
    const names = new Set(SOURCES.map(({ name }) => name));
    assert.deepEqual(
      includesOf(SOURCES).filter(([, to]) => !names.has(to)),
      [],
    );
  });

  it("have no include that runs upwards", () => assert.deepEqual(upwardIncludes(SOURCES), []));

  it("have no cycle inside a folder", () => assert.deepEqual(cyclicIncludes(SOURCES), []));
});

describe("the check of the layers", () => {
  it("sees an include that runs upwards or sideways", () => {
    const files = madeUp({
      "catalogue/a.cpp": '#include "core/b.hpp"\n#include "engine/c.hpp"\n// #include "ui/d.hpp"',
      "core/b.hpp": '#include "core/contact/e.hpp"\n#include "base/f.hpp"',
      "cli/g.cpp": '#include "compat/analysis/h.hpp"',
    });
    assert.deepEqual(upwardIncludes(files), [
      "catalogue/a.cpp includes engine/c.hpp",
      "core/b.hpp includes base/f.hpp",
      "cli/g.cpp includes compat/analysis/h.hpp",
    ]);
  });

  it("lets one analysis use another, until that closes a cycle", () => {
    const chain = {
      "analyses/a/compute.cpp": '#include "analyses/a/a.hpp"\n#include "analyses/b/b.hpp"',
      "analyses/b/compute.cpp": '#include "analyses/c/c.hpp"',
    };
    assert.deepEqual(cyclicIncludes(madeUp(chain)), []);
    const closed = { ...chain, "analyses/c/present.cpp": '#include "analyses/a/a.hpp"' };
    assert.deepEqual(cyclicIncludes(madeUp(closed)), [
      "analyses/a/compute.cpp includes analyses/b/b.hpp",
      "analyses/b/compute.cpp includes analyses/c/c.hpp",
      "analyses/c/present.cpp includes analyses/a/a.hpp",
    ]);
  });
});
