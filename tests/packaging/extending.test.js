// What a maintainer does to add a maker or a kind, done to the native build from outside.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, it } from "node:test";

import { ROOT, run, scratch } from "./consumers.js";

const BUILD = path.join(ROOT, "build/native");
const read = (name) => readFileSync(path.join(ROOT, name), "utf8");

describe("the build's check of a pack", () => {
  /** Packs the made-up maker and checks it, by the two commands that the build runs. */
  function check(t, change) {
    const folder = scratch(t, {
      "acme/pack.json": read("tests/fixtures/makers/acme/pack.json"),
      "acme/tables.json": change(read("tests/fixtures/makers/acme/tables.json")),
    });
    run(folder, ["python3", "-B", path.join(ROOT, "tools/pack_tables.py"), "acme", "packed"]);
    const checker = path.join(BUILD, "raceway-check-packs");
    return spawnSync(checker, ["packed"], { cwd: folder, encoding: "utf8" });
  }

  it("passes a sound one", (t) => assert.equal(check(t, (text) => text).status, 0));

  it("fails on a misspelt column, and names it", (t) => {
    const { status, stderr } = check(t, (text) => text.replace('"C0_kN"', '"Co_kN"'));
    assert.equal(status, 1);
    assert.match(stderr, /acme\.62: unknown column "Co_kN"/);
    assert.match(stderr, /acme\.62: the column "C0_kN" is missing/);
  });

  it("is run before any program is built", () => {
    for (const program of ["raceway", "raceway-desktop"]) {
      assert.match(run(BUILD, ["ninja", "-t", "commands", program]), /raceway-check-packs \S*nsk/);
    }
  });
});

describe("a made-up kind", () => {
  const LINE = 'RACEWAY_FAMILY(caged_roller, "bore_mm outside_mm width_mm C_kN C0_kN")\n';
  const PACK = {
    maker: "Acme",
    sources: [{ id: "acme-1", maker: "Acme", title: "A made-up catalogue" }],
    facts: { temperature_limit_C: 100 },
    tables: [
      {
        ...{ id: "acme.K", form: "parts", source: "acme-1", table: "K", family: "caged_roller" },
        columns: ["designation", "series", "bore_mm", "outside_mm", "width_mm", "C_kN", "C0_kN"],
        rows: [["K40", "K", 40, 80, 18, 56, 56]],
      },
    ],
  };
  const MAIN = `#include <iostream>
    #include "api/result_json.hpp"
    #include "base/json.hpp"
    int main(int, char** arguments) {
      using namespace raceway;
      Packs packs = builtin_packs();
      packs.push_back(load_pack(arguments[1]).pack);
      if (!packs.back()) return 1;
      std::cout << write_json(results_node(run_json(Catalogue(packs), arguments[2]), english()));
    }`;

  it("takes one file and one line, and every analysis knows it", (t) => {
    const folder = scratch(t, {
      "catalogue/families.inc": read("src/catalogue/families.inc") + LINE,
      "main.cpp": MAIN,
    });
    // Only the two files that expand the list need compiling again; the rest is as built.
    const sources = ["src/catalogue/family.cpp", "src/kinds/list.cpp"]
      .concat("tests/fixtures/kinds/caged_roller.cpp")
      .map((name) => path.join(ROOT, name));
    const archives = ["analysis", "catalogue", "core"].map((name) =>
      path.join(BUILD, `libraceway_${name}.a`),
    );
    const includes = ["-I.", `-I${path.join(ROOT, "src")}`];
    run(folder, ["g++", "-std=c++20", ...includes, "main.cpp", ...sources, ...archives]);

    const duty = [{ Fr_N: 7000, speed_rpm: 1000 }];
    const entered = { kind: "caged_roller", C_N: 56000, C0_N: 56000 };
    const fits = { shaft: { fit: "k5" }, housing: { fit: "H6" } };
    const cases = [
      { analysis: "rating", bearing: "K40", duty },
      { analysis: "rating", bearing: entered, duty },
      { analysis: "rating", bearing: "K40", duty: [{ ...duty[0], Fa_N: 100 }] },
      { analysis: "select", duty, require: { families: ["caged_roller"] } },
      { analysis: "lookup", bearing: "K40" },
      { analysis: "contact", bearing: "K40", duty },
      { analysis: "clearance", bearing: "K40", initial_um: [25, 50], ...fits },
      { analysis: "frequencies", bearing: "K40", speed_rpm: 1000 },
      { analysis: "mounting", bearing: "K40", ...fits },
      { analysis: "grease", bearing: "K40" },
    ];
    const results = JSON.parse(
      run(folder, ["./a.out", JSON.stringify(PACK), JSON.stringify(cases)]),
    );
    results.forEach((result, i) => assert.ok(result.ok, JSON.stringify([cases[i], result.errors])));

    const [listed, byRatings, thrust, search, lookup] = results;
    // A roller's life: (C / P)^(10/3) million revolutions, and 8^(10/3) is 1024.
    assert.ok(Math.abs(listed.values.L10_rev / 1024e6 - 1) < 1e-12);
    assert.equal(byRatings.values.L10_rev, listed.values.L10_rev);
    assert.deepEqual([thrust.verdict, thrust.governing], ["fail", "load_kind"]);
    assert.deepEqual(
      search.tables.candidates.map((row) => row.designation),
      ["K40"],
    );
    assert.equal(lookup.values.family, "caged_roller");
  });
});
