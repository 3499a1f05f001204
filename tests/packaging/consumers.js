// Small projects that use Raceway from outside the checkout.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { writeFolder } from "../../tools/site/folder.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** THK's horizontal turntable example, for which its catalogue prints P = 7474.7 N. */
export const CASE = JSON.stringify({
  analysis: "rating",
  bearing: "RB25025",
  duty: [{ Fr_N: 240, Fa_N: 5884.2, M_Nm: 636.42, speed_rpm: 19.1 }],
});

export function assertTurntable(resultJson) {
  assert.equal(JSON.parse(resultJson).values.P_N.toFixed(1), "7474.7");
}

/** A temporary folder with the given files, which goes when the test ends. */
export function scratch(t, files = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), "raceway-"));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFolder(folder, new Map(Object.entries(files)));
  return folder;
}

/** Runs a command, which must succeed, and returns its output. */
export function run(cwd, [program, ...args], options) {
  const ran = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 1 << 26, ...options });
  assert.equal(ran.status, 0, `${program}: ${ran.error ?? ""}\n${ran.stdout}\n${ran.stderr}`);
  return ran.stdout;
}

/** Installs from `source` with npm, calculates, and checks the types. Returns the folder. */
export function useFromNode(t, source, { moreTypeScript = "", env } = {}) {
  const folder = scratch(t, {
    "package.json": '{"type": "module"}',
    "main.js": `import { load } from "raceway";
      console.log(JSON.stringify((await load()).calc(${CASE})));`,
    "typed.ts": `import { load } from "raceway";
      (await load()).calc(${CASE});
      // @ts-expect-error: with real types, a wrong name is an error
      (await load()).calculate({});
      ${moreTypeScript}`,
  });
  run(folder, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source], { env });
  assertTurntable(run(folder, [process.execPath, "main.js"]));
  const tsc = path.join(ROOT, "node_modules/.bin/tsc");
  run(folder, [tsc, "--strict", "--noEmit", "--module", "nodenext", "typed.ts"]);
  return folder;
}

/** Builds and runs a program for each target, given the CMake that finds them. Returns the build. */
export function useFromCMake(t, finding, options) {
  const folder = scratch(t, {
    "CMakeLists.txt": `cmake_minimum_required(VERSION 3.25)
      project(Consumer CXX)
      ${finding}
      foreach(part core catalogue analysis)
        add_executable(use_\${part} \${part}.cpp)
        target_link_libraries(use_\${part} raceway::\${part})
      endforeach()`,
    "core.cpp": `#include <cstdio>
      #include "core/ring.hpp"
      int main() {
        const raceway::Load load{.Fr_N = 240, .Fa_N = 5884.2, .M_Nm = 636.42};
        std::printf("%.1f", raceway::ring_equivalent_load(load, 277.5).P_N);
      }`,
    "catalogue.cpp": `#include <cstdio>
      #include "catalogue/catalogue.hpp"
      int main() { std::printf("%g", raceway::builtin_catalogue().find("RB25025")->C_N); }`,
    "analysis.cpp": `#include <cstdio>
      #include "analysis/engine.hpp"
      #if __has_include("api/engine.hpp")
      #error A user must not see the headers of src.
      #endif
      int main(int, char** argv) { std::puts(raceway::calc_json(argv[1]).c_str()); }`,
  });
  run(folder, ["cmake", "-S", ".", "-B", "build", "-G", "Ninja", ...options]);
  run(folder, ["cmake", "--build", "build", "--parallel", String(availableParallelism())]);
  assert.equal(run(folder, ["build/use_core"]), "7474.7");
  assert.equal(run(folder, ["build/use_catalogue"]), "69300"); // as THK prints it
  assertTurntable(run(folder, ["build/use_analysis", CASE]));
  return path.join(folder, "build");
}
