// Ways to measure one case, through the program of main.cpp.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const BUILD = fileURLToPath(new URL("../../build", import.meta.url));
export const NATIVE = [path.join(BUILD, "native/raceway-bench")];
// A browser, too, replaces its first quick code once a function is hot.
export const WASM = [process.execPath, "--no-liftoff", path.join(BUILD, "web/raceway-bench.cjs")];

const folder = mkdtempSync(path.join(tmpdir(), "raceway-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

function jsonFile(name, content) {
  const file = path.join(folder, name);
  writeFileSync(file, JSON.stringify(content));
  return file;
}

export const caseFile = (aCase) => jsonFile("case.json", aCase);

/** The best time of some runs. `mode` is "analysis", or "json" with reading and writing. */
export function seconds([program, ...flags], aCase, { mode = "analysis", repeats = 200 } = {}) {
  return Number(execFileSync(program, [...flags, mode, String(repeats), caseFile(aCase)]));
}

/** The best time of each of several measurements, taken in turns so that all meet the same noise. */
export function inTurns(measurements, rounds = 5) {
  const best = measurements.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    measurements.forEach((measure, i) => (best[i] = Math.min(best[i], measure())));
  }
  return best;
}

/**
 * The instructions of one run, by callgrind: those of two runs less those of one and start-up.
 * The parts of a `pack` are added to the catalogue.
 */
export function instructions(aCase, mode = "analysis", pack = undefined) {
  const files = [caseFile(aCase), ...(pack ? [jsonFile("pack.json", pack)] : [])];
  const count = (repeats) => {
    const output = `--callgrind-out-file=${path.join(folder, "callgrind.out")}`;
    const command = ["--tool=callgrind", output, ...NATIVE, mode, repeats, ...files];
    const { status, stderr } = spawnSync("valgrind", command, { encoding: "utf8" });
    if (status !== 0) throw new Error(`The case was refused, or valgrind failed:\n${stderr}`);
    return Number(/Collected : (\d+)/.exec(stderr)[1]);
  };
  return count("2") - count("1");
}
