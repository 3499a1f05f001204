import { NATIVE, WASM, inTurns, instructions, seconds } from "./measure.js";
import { syntheticPack } from "./synthetic-pack.js";

const search = (Fr_N, L10_h, steps = 1) => ({
  analysis: "select",
  duty: Array.from({ length: steps }, (_, i) => ({
    Fr_N: Fr_N * (1 + i / 50),
    Fa_N: Fr_N / 2,
    speed_rpm: 3000 + 10 * i,
  })),
  require: { L10_h },
});

const TYPICAL = [2000, 20000];

export default function selection(report) {
  const limit = { atMost: 30, unit: "million" };
  for (const [name, Fr_N, L10_h] of [
    ["nearly every part matches", 10, 100],
    ["a typical duty", ...TYPICAL],
    ["nothing matches, so every form of every part is rated", 200000, 1e7],
  ]) {
    const one = search(Fr_N, L10_h);
    const count = instructions(one);
    console.log(` ${name}`);
    report("instructions", count / 1e6, limit);
    report("instructions, with the result as JSON", instructions(one, "json") / 1e6, limit);
    report("ten steps over one", instructions(search(Fr_N, L10_h, 10)) / count, { atMost: 11 });
    const [native, wasm] = inTurns([() => seconds(NATIVE, one), () => seconds(WASM, one)]);
    report("time, WebAssembly over native", wasm / native, { atMost: 1.5 });
  }
  console.log(" a typical duty, among 10,000 parts");
  const count = instructions(search(...TYPICAL), "analysis", syntheticPack());
  report("instructions", count / 1e6, limit);
}
