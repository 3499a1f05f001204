// What the site costs a visitor: download, start-up, idle frames and memory.

import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { brotliCompressSync } from "node:zlib";

import { readFolder } from "../../tools/site/folder.js";
import { makeDist } from "../../tools/site/site.js";
import { launchBrowser } from "../support/browser.js";
import { BLANK, startHost } from "../support/changing-host.js";
import { DIST } from "../support/paths.js";
import { syntheticPack } from "./synthetic-pack.js";

const STARTS = 7;
const CYCLES = 50;
const ASSETS = path.join(DIST, "../assets");

/** The same page and scripts around tools/empty-page, whose missing exports return 0. */
function emptySite() {
  const built = readFolder(ASSETS);
  const empty = readFolder(path.join(DIST, "../empty-assets"));
  const glue = `import glue from "./empty.js";
    const get = (wasm, name) => wasm[name] ?? (name[0] === "_" ? () => 0 : undefined);
    export default async (hooks) => new Proxy(await glue(hooks), { get });`;
  built.set("wasm/app.wasm", empty.get("wasm/app.wasm"));
  built.set("packs/index", Buffer.from('{"first": []}\n'));
  built.set("wasm/empty.js", empty.get("wasm/app.js"));
  return makeDist(built.set("wasm/app.js", Buffer.from(glue)), "");
}

/** The site as the build would make it with one more maker, who brings it to 10,000 parts. */
function largeSite() {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "raceway-packs-"));
  try {
    fs.cpSync(path.join(ASSETS, "packs"), folder, { recursive: true });
    fs.writeFileSync(path.join(folder, "synthetic"), JSON.stringify(syntheticPack()));
    const packs = fs.readdirSync(folder).filter((name) => name !== "index");
    const indexer = path.join(DIST, "../raceway-check-packs.cjs");
    execFileSync("node", [indexer, "--index", "index", "RB25025", ...packs], { cwd: folder });
    const built = readFolder(ASSETS);
    for (const [name, bytes] of readFolder(folder)) built.set(`packs/${name}`, bytes);
    return makeDist(built, "");
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Runs in the page before its scripts: notes the first result, and each instance's memory. */
function instrument() {
  const published = new Promise((resolve) =>
    addEventListener("raceway-result", () => resolve(performance.now())),
  );
  const drawn = new Promise((resolve) => {
    const { prototype } = WebGL2RenderingContext;
    const { drawElements } = prototype;
    prototype.drawElements = function (...args) {
      prototype.drawElements = drawElements;
      this.drawElements(...args);
      queueMicrotask(() => resolve(performance.now())); // once the frame's last call is made
    };
  });
  window.firstResultMs = Promise.all([published, drawn]).then((times) => Math.max(...times));
  window.memories = [];
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const instance = await instantiate(...args);
    const memory = Object.values(instance.exports).find((x) => x instanceof WebAssembly.Memory);
    window.memories.push(new WeakRef(memory));
    return instance;
  };
}

/** A first visit: each has a context, and so caches, of its own. */
async function visit(browser, { url }, options) {
  const app = await browser.open({ html: BLANK, wait: false, serviceWorkers: "allow", ...options });
  await app.page.unrouteAll();
  await app.page.addInitScript(instrument);
  await app.page.goto(url);
  return app;
}

async function download(report, browser, site) {
  const app = await visit(browser, site);
  await app.page.waitForFunction(() => navigator.serviceWorker.controller);
  await app.idle();
  const frames = await app.frames();
  await sleep(5000);
  const idleFrames = (await app.frames()) - frames;
  await app.close();

  // A headless browser leaves the icons alone, but another may ask for them.
  const icons = [...site.files.keys()].filter((n) => n.endsWith(".png") && !site.sent.includes(n));
  const sizes = [...site.sent, ...icons].map((n) => brotliCompressSync(site.files.get(n)).length);
  const total = sizes.reduce((sum, size) => sum + size);
  const name = `first visit in Brotli, with packs, offline copy and icons (${sizes.length} requests)`;
  report(name, total / 1000, { atMost: 650, unit: "KB" });
  report("  of which app.wasm", Math.max(...sizes) / 1000, { unit: "KB" });
  const packs = site.sent.map((file, i) => (file.startsWith("packs/") ? sizes[i] : 0));
  report("  of which the index and the packs", packs.reduce((a, b) => a + b) / 1000, {
    unit: "KB",
  });
  report("frames in 5 idle seconds", idleFrames, { atMost: 0 });
}

async function startUp(report, browser, sites) {
  const times = sites.map(() => []);
  for (let round = 0; round < STARTS; round++) {
    for (const [i, site] of sites.entries()) {
      const app = await visit(browser, site);
      times[i].push(await app.page.evaluate(() => window.firstResultMs));
      await app.close();
    }
  }
  const [full, large, empty] = times.map((list) => list.sort((a, b) => a - b)[(STARTS - 1) / 2]);
  report(`time to the first result, published and drawn, median of ${STARTS}`, full, {
    unit: "ms",
  });
  report("the same for an empty ImGui page", empty, { unit: "ms" });
  report("  their ratio", full / empty, { atMost: 2 });
  report("time to the first result with 10,000 parts", large, { unit: "ms" });
  report("  its ratio to the empty page's", large / empty, { atMost: 1.7 });
}

/** What survives garbage collection, in MB. */
async function retained(devtools, page) {
  for (let pass = 0; pass < 3; pass++) await devtools.send("HeapProfiler.collectGarbage");
  const wasm = await page.evaluate(() =>
    window.memories.reduce((sum, memory) => sum + (memory.deref()?.buffer.byteLength ?? 0), 0),
  );
  const { usedSize } = await devtools.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await devtools.send("Memory.getDOMCounters");
  return { wasm: wasm / 1e6, script: usedSize / 1e6, objects: nodes + jsEventListeners };
}

async function addAndRemove(count) {
  for (let cycle = 0; cycle < count; cycle++) {
    const element = document.createElement("raceway-calculator");
    element.style.cssText = "width: 360px; height: 240px";
    document.body.append(element);
    while (!element._probe) await new Promise(requestAnimationFrame);
    element.remove();
    await new Promise(requestAnimationFrame);
  }
}

async function memoryUse(report, browser, site) {
  const app = await visit(browser, site, { deviceScaleFactor: 2 });
  const { page } = app;
  const devtools = await page.context().newCDPSession(page);
  await app.idle();
  for (const id of ["task.select", "task.catalogue"]) await app.click(id);
  const { wasm } = await retained(devtools, page);
  const name = "WebAssembly memory of an instance, after a search, at pixel ratio 2";
  report(name, wasm, { atLeast: 1, atMost: 64, unit: "MB" });

  await page.evaluate(() => document.querySelector("raceway-calculator").remove());
  await page.evaluate(addAndRemove, 5);
  const before = await retained(devtools, page);
  await page.evaluate(addAndRemove, CYCLES);
  const after = await retained(devtools, page);
  const growth = (what, key, limits) =>
    report(`growth in ${CYCLES} add-and-remove cycles: ${what}`, after[key] - before[key], limits);
  growth("WebAssembly memory", "wasm", { atMost: 0, unit: "MB" });
  growth("nodes and listeners", "objects", { atMost: 0 });
  // The compiler's own records come and go in this heap.
  growth("JavaScript heap", "script", { atMost: 1, unit: "MB" });
  await app.close();
}

export default async function (report) {
  const sites = await Promise.all(
    [readFolder(DIST), largeSite(), emptySite()].map((f) => startHost(f)),
  );
  const [site] = sites;
  const browser = await launchBrowser({ whole: true });
  try {
    await download(report, browser, site);
    await startUp(report, browser, sites);
    await memoryUse(report, browser, site);
  } finally {
    await browser.close();
    for (const each of sites) each.close();
  }
}
