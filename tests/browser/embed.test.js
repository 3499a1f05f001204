import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { fileURLToPath } from "node:url";

import { browserFixture } from "../support/fixtures.js";
import { CASE, hostPage, problems, resultCount, results } from "../support/host.js";
import { waitFor } from "../support/wait.js";

const SMALL = { width: 640, height: 480 };
const element = (attributes = "") => `<raceway-calculator ${attributes}></raceway-calculator>`;
const cases = (app) =>
  app.page.locator("raceway-calculator").evaluateAll((all) => all.map((host) => host.case));
const OPTIONS = fileURLToPath(new URL("../../web/lib/options.js", import.meta.url));
/** Calls a function with the exports of that source file, in the page. */
async function callOptions(app, call) {
  await app.page.route("**/options.js", (route) => route.fulfill({ path: OPTIONS }));
  return app.page.evaluate(`import("./options.js").then(${call})`);
}

describe("embedded elements", () => {
  const openPage = browserFixture();
  const open = (t, body, options) =>
    openPage(t, { html: hostPage(body), viewport: SMALL, ...options });

  it("take their attributes in any order", async (t) => {
    const written = ['bearing="7014CTYNDBLP4"', 'task="preload"', 'families="angular_contact"'];
    const orders = [written, [...written].reverse(), [written[1], written[0], written[2]]];
    const body = orders.map((order) => element(`hidden loading="eager" ${order.join(" ")}`));
    const app = await open(t, body.join(""), { wait: false });
    await resultCount(app, 3);
    const [first, ...others] = await cases(app);
    assert.deepEqual([first.analysis, first.bearing], ["preload", "7014CTYNDBLP4"]);
    assert.deepEqual(others, [first, first]);
    assert.deepEqual(
      (await results(app)).map(({ ok }) => ok),
      [true, true, true],
    );
  });

  it("follow units, compact, families and accent, and name what they cannot use", async (t) => {
    const app = await open(t, element('units="kgf" compact families="crossed_roller_ring"'), {
      paint: true,
    });
    const shown = async () => (await app.items()).map(({ text }) => text).join("\n");
    assert.match(await shown(), /kgf/);
    assert.equal(await app.has("file"), false);

    await app.element.evaluate((host) =>
      ["units", "compact"].map((name) => host.removeAttribute(name)),
    );
    assert.doesNotMatch(await shown(), /kgf/);
    assert.equal(await app.has("file"), true);

    const before = await app.page.screenshot();
    await app.element.evaluate((host) => host.setAttribute("accent", "crimson"));
    await app.idle();
    assert.ok(!before.equals(await app.page.screenshot()));

    await app.element.evaluate((host) => host.setAttribute("bearing", "7014CTYNDBLP4"));
    await app.idle(); // its maker's pack is fetched first
    assert.equal((await results(app)).at(-1).ok, false);

    const names = ["accent", "units", "mode", "families"];
    await app.element.evaluate(
      (host, all) => all.map((name) => host.setAttribute(name, "odd")),
      names,
    );
    assert.deepEqual(
      await problems(app),
      names.map((name) => `Raceway has no ${name} "odd".`),
    );
  });

  it("read any CSS colour, and the nearest language", async (t) => {
    const body =
      '<p lang="ko"><span id="inner" style="--brand: teal"></span></p><i id="outer"></i>';
    const app = await open(t, body, { wait: false, locale: "ja-JP" });
    const colours = {
      rebeccapurple: "#663399",
      "#f80": "#ff8800",
      "hsl(120 100% 25% / 0.5)": "#008000",
      "color(srgb 1 0 0.2)": "#ff0033",
      "var(--brand)": "#008080",
      "var(--missing)": null,
      transparent: null,
    };
    const read = await callOptions(
      app,
      `({ hexColour, languageOf }) => {
      const root = inner.attachShadow({ mode: "open" });
      return {
        colours: ${JSON.stringify(Object.keys(colours))}.map((colour) => hexColour(colour, root)),
        languages: [root.appendChild(document.createElement("u")), outer].map(languageOf),
      };
    }`,
    );
    assert.deepEqual(read, { colours: Object.values(colours), languages: ["ko", "ja-JP"] });
  });

  it("download once, when near the screen or given a case, and follow their size", async (t) => {
    const downloads = [];
    const prepare = (page) =>
      page.on("request", (request) => request.url().endsWith(".wasm") && downloads.push(request));
    const body = `<div style="height: 3000px"></div>${element()}${element('id="unseen" hidden')}`;
    const app = await open(t, body, { prepare, wait: false });
    await app.page.screenshot(); // by now the browser has said what is near
    assert.equal(downloads.length, 0);

    await app.page.evaluate((aCase) => (window.unseen.case = aCase), CASE);
    await resultCount(app, 1);
    assert.equal((await results(app))[0].values.P_N, 750);
    assert.equal((await cases(app))[0], null);

    await app.element.scrollIntoViewIfNeeded();
    assert.equal(await app.text("bearing"), "RB25025");
    assert.equal(downloads.length, 1);

    await app.element.evaluate(({ style }) => (style.cssText = "width: 400px; height: 300px"));
    assert.deepEqual((await app.idle()).size, [400, 300]);
  });

  it("outnumber the browser's WebGL contexts, all on the screen at once", async (t) => {
    const warnings = [];
    const prepare = (page) => page.on("console", (message) => warnings.push(message.text()));
    const tile = element('style="float: left; width: 200px; height: 70px"');
    const app = await open(t, tile.repeat(18), { prepare, wait: false });
    await resultCount(app, 18);
    assert.equal(await app.page.locator("canvas").count(), 6);

    const waiting = await app.page
      .locator("raceway-calculator:has(.resume)")
      .last()
      .elementHandle();
    await (await waiting.$(".resume")).click();
    await waitFor("its first frame", () => waiting.evaluate((host) => host._probe !== null));
    assert.equal(await app.page.locator("canvas").count(), 6);
    assert.deepEqual(
      warnings.filter((text) => /too many/i.test(text)),
      [],
    );
  });

  it("leave no memory, listener or global behind", async (t) => {
    const app = await open(t, "", { wait: false });
    const devtools = await app.page.context().newCDPSession(app.page);
    const globals = () => app.page.evaluate(() => Object.keys(window));
    await app.page.evaluate(() => {
      const { instantiate } = WebAssembly;
      window.memories = [];
      WebAssembly.instantiate = async (...inputs) => {
        const instance = await instantiate(...inputs);
        const memory = Object.values(instance.exports).find(
          (value) => value instanceof WebAssembly.Memory,
        );
        window.memories.push(new WeakRef(memory));
        return instance;
      };
    });
    const cycle = async (times) => {
      await app.page.evaluate(async (count) => {
        for (let done = 0; done < count; done += 1) {
          const host = document.body.appendChild(document.createElement("raceway-calculator"));
          host.style.cssText = "width: 200px; height: 100px";
          while (!host._probe) await new Promise(requestAnimationFrame);
          host.remove();
        }
      }, times);
      await waitFor("every instance to be collected", async () => {
        await devtools.send("HeapProfiler.collectGarbage");
        return app.page.evaluate(() => window.memories.every((memory) => !memory.deref()));
      });
      return (await devtools.send("Memory.getDOMCounters")).jsEventListeners;
    };
    const before = await globals();
    const listeners = await cycle(1);
    assert.ok((await cycle(4)) <= listeners);
    assert.equal(await app.page.evaluate(() => window.memories.length), 5);
    assert.deepEqual(await globals(), before);
    const sheets = () => document.styleSheets.length + document.adoptedStyleSheets.length;
    assert.equal(await app.page.evaluate(sheets), 0);
  });
});
