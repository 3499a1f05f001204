// What release 0.1 installed must go on compiling and linking.

import assert from "node:assert/strict";
import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { after, before, describe, it } from "node:test";
import { promisify } from "node:util";

import { readFolder } from "../../tools/site/folder.js";
import { ROOT, run, scratch } from "./consumers.js";

const BUILD = path.join(ROOT, "build/native");
/** Each needs only itself and those before it. */
const LIBRARIES = ["core", "catalogue", "analysis"];
const EIGEN = "/usr/include/eigen3";
const NEEDS_EIGEN = "core/spindle/condensed_shaft.hpp";

/**
 * Most of the time would go on the standard library. A header is given the first of these
 * sets that it includes anyway, precompiled.
 */
const PRECOMPILED = [
  ["deque", "functional", "map", "memory", "optional", "span", "string", "vector"],
  ["functional", "map", "optional", "string", "vector"],
  ["string", "vector"],
  ["cmath"],
];

/** A file of headings, each with indented lines beneath it, as a map. */
function readOutline(name) {
  const text = readFileSync(path.join(ROOT, name), "utf8");
  const entries = [...text.matchAll(/^(\w\S*)\n((?: .*\n)*)/gm)];
  return new Map(entries.map(([, heading, lines]) => [heading, lines.match(/\S.*/g) ?? []]));
}

const RELEASED_NAMES = readOutline("tests/fixtures/release-0.1/names.txt");
const RELEASED_SYMBOLS = readOutline("tests/fixtures/release-0.1/symbols.txt");

/** A demangled symbol as the fixture spells it. */
const shortened = (symbol) =>
  symbol
    .replaceAll(/std::__cxx11::basic_string<char, [^>]+>, std::allocator<char> >/g, "std::string")
    .replaceAll("std::basic_string_view<char, std::char_traits<char> >", "std::string_view")
    .replaceAll(/\[abi:cxx11\]|raceway::| (?=>)/g, "");

/** What Clang objects to in each command. It reads precompiled headers faster than GCC does. */
async function compileEach(commands) {
  const waiting = [...commands];
  const faults = [];
  async function work() {
    while (waiting.length > 0) {
      const args = [
        "-std=c++20",
        "-Wall",
        "-Wextra",
        "-Wno-missing-field-initializers",
        "-Werror",
        ...waiting.pop(),
      ];
      await promisify(execFile)("clang++", args).catch((error) => faults.push(error.message));
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return faults.join("");
}

describe("the installed library", () => {
  const prefix = mkdtempSync(path.join(tmpdir(), "raceway-"));
  const include = path.join(prefix, "include/raceway");
  let headers, archives;

  before(() => {
    run(ROOT, ["cmake", "--install", BUILD, "--component", "library", "--prefix", prefix]);
    headers = readFolder(include);
    const files = [...readFolder(prefix).keys()];
    archives = LIBRARIES.map((name) => files.find((file) => file.endsWith(`_${name}.a`)));
  });
  after(() => rmSync(prefix, { recursive: true }));

  /** The given headers, and all of ours that they include. */
  function withIncluded(names) {
    const found = new Set(names);
    for (const name of found) {
      for (const [, included] of `${headers.get(name)}`.matchAll(/^#include "(.+)"/gm)) {
        found.add(path.join(path.dirname(name), included));
      }
    }
    return found;
  }

  it("has the table's headers, which are the release's, and in detail/ only what they need", () => {
    const table = [...readOutline("src/compat/headers.txt").keys()];
    assert.equal(RELEASED_NAMES.size, 111);
    assert.deepEqual(
      [...RELEASED_NAMES.keys()].filter((name) => !table.includes(name)),
      [],
    );
    const outside = [...headers.keys()].filter((name) => !name.startsWith("detail/"));
    assert.deepEqual(outside, table.sort());
    assert.deepEqual([...headers.keys()], [...withIncluded(table)].sort());
  });

  // This machine has those libraries where the compiler looks, so compiling would not tell.
  it("asks for no other library's headers, but for Eigen's in one", () => {
    const foreign = (name) => /^#include <(?!\w+>|\w+intrin\.h|wasm_)/m.test(headers.get(name));
    const asking = [...RELEASED_NAMES.keys()].filter((name) =>
      [...withIncluded([name])].some(foreign),
    );
    assert.deepEqual(asking, [NEEDS_EIGEN]);
  });

  it("has headers that each compile alone, and declare the names that they did", async (t) => {
    const folder = scratch(t);
    const write = (name, lines) => {
      writeFileSync(path.join(folder, name), lines.join("\n"));
      return path.join(folder, name);
    };
    const includeLine = (name) => `#include <${name}>`;
    const prefixes = PRECOMPILED.map((names, i) => write(`${i}.hpp`, names.map(includeLine)));
    assert.equal(await compileEach(prefixes.map((file) => [file])), "");

    const commands = [...RELEASED_NAMES].map(([header, lines], i) => {
      const text = [...withIncluded([header])].map((name) => headers.get(name)).join("");
      const set = PRECOMPILED.findIndex((all) => all.every((n) => text.includes(includeLine(n))));
      const uses = lines.flatMap((line) => line.split(" ")).map((n) => `using raceway::${n};`);
      return [
        ...["-fsyntax-only", "-I", include],
        ...(set < 0 ? [] : ["-include", prefixes[set]]),
        ...(header === NEEDS_EIGEN ? ["-isystem", EIGEN] : []),
        write(`${i}.cpp`, [includeLine(header), "namespace user {", ...uses, "}"]),
      ];
    });
    assert.equal(await compileEach(commands), "");
  });

  for (const [i, library] of LIBRARIES.entries()) {
    it(`defines every released function of raceway::${library}`, () => {
      const list = ["nm", "--demangle", "--extern-only", "--defined-only", "--just-symbols"];
      const symbols = run(prefix, [...list, ...archives.slice(0, i + 1)]).split("\n");
      const defined = new Set(symbols.map(shortened));
      const missing = RELEASED_SYMBOLS.get(library).filter((symbol) => !defined.has(symbol));
      assert.deepEqual(missing, []);
    });

    it(`links all of raceway::${library} with nothing above it`, (t) => {
      const folder = scratch(t, { "main.cpp": "int main() {}" });
      const [own, ...below] = archives.slice(0, i + 1).reverse();
      const whole = ["-Wl,--whole-archive", own, "-Wl,--no-whole-archive"];
      run(prefix, ["c++", `${folder}/main.cpp`, ...whole, ...below, "-o", `${folder}/main`]);
    });
  }
});

describe("tools/forward_headers.py", () => {
  const script = path.join(ROOT, "tools/forward_headers.py");
  const generate = (cwd) => spawnSync("python3", [script, "src", "out"], { cwd, encoding: "utf8" });

  it("copies what the table needs, and removes what it no longer does", (t) => {
    const folder = scratch(t, {
      "src/compat/headers.txt": "old/a.hpp\n    system  vector\n    source  new/a.hpp\n",
      "src/new/a.hpp": '#include "base/b.hpp"\n',
      "src/base/b.hpp": "",
      "src/base/private.hpp": "",
      "out/detail/stale.hpp": "",
    });
    assert.equal(generate(folder).status, 0);
    const made = readFolder(path.join(folder, "out"));
    assert.deepEqual([...made.keys()], ["detail/base/b.hpp", "detail/new/a.hpp", "old/a.hpp"]);
    assert.match(`${made.get("old/a.hpp")}`, /<vector>\n#include "..\/detail\/new\/a.hpp"\n$/);
    assert.equal(`${made.get("detail/new/a.hpp")}`, '#include "../base/b.hpp"\n');
  });

  it("says what is wrong with a table", (t) => {
    const complaints = [
      ["a.hpp\n    source  moved.hpp\n", /there is no moved\.hpp/],
      ["a.hpp\n    released  b.hpp\n", /b\.hpp, which has no row/],
      ["a.hpp\n    sorce  b.hpp\n", /headers\.txt:2:/],
      ["a.hpp\n\na.hpp\n", /headers\.txt:3:/],
    ];
    for (const [table, complaint] of complaints) {
      const { status, stderr } = generate(scratch(t, { "src/compat/headers.txt": table }));
      assert.equal(status, 1);
      assert.match(stderr, complaint);
    }
  });
});
