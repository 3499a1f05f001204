import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { readFolder } from "../../tools/site/folder.js";
import { BLANK, startHost } from "../support/changing-host.js";
import { browserFixture } from "../support/fixtures.js";
import { DIST } from "../support/paths.js";
import { waitFor } from "../support/wait.js";

const NSK_PACK = /\/packs\/\w+\/nsk$/;
const files = readFolder(DIST);
const nskBytes = [...files].find(([name]) => NSK_PACK.test(`/${name}`))[1];

/** Notes the packs that a page asks for, and what its elements tell it. */
async function watch(page) {
  page.packs = [];
  page.on("request", (request) => {
    const name = /\/packs\/\w+\/(\w+)$/.exec(request.url())?.[1];
    if (name && name !== "index") page.packs.push(name);
  });
  await page.addInitScript(() => {
    window.told = { results: [], errors: [] };
    addEventListener("raceway-result", ({ detail }) => window.told.results.push(detail));
    addEventListener("raceway-error", ({ detail }) => window.told.errors.push(detail.message));
  });
}

const told = (page) => page.evaluate(() => window.told);

/** What the tests need of a view. None of it waits for a pack, as the driver's own calls do. */
const VIEWS = {
  drawn: {
    query: "",
    async read({ element }, id) {
      const items = await element.evaluate((e) => e._probe?.items ?? []);
      return items.find((item) => item.id === id)?.text;
    },
    click: (app, id) => app.click(id),
  },
  plain: {
    query: "?mode=plain",
    read: ({ element }, id) =>
      element.evaluate((e, wanted) => {
        const found = e.shadowRoot.getElementById(wanted);
        return found?.value ?? found?.textContent;
      }, id),
    click: ({ element }, id) => element.locator(`[id="${id}"]`).click(),
  },
};

describe("the makers' packs", () => {
  const open = browserFixture();

  async function visit(t, query, options) {
    const host = await startHost(files);
    t.after(host.close);
    const app = await open(t, { url: host.url + query, prepare: watch, wait: false, ...options });
    await app.page.waitForFunction(() => window.told.results.length > 0);
    return app;
  }

  it("are fetched one by one, as a case needs them", async (t) => {
    const app = await visit(t, "", { serviceWorkers: "block" });
    await app.idle();
    assert.equal(await app.text("value.fs"), "20.2"); // as THK prints it for the turntable
    assert.deepEqual(app.page.packs, ["thk"]);
    await app.fill("bearing", "7014C");
    assert.match(await app.text("subject"), /7014C/);
    assert.deepEqual(app.page.packs, ["thk", "nsk"]);
  });

  for (const [name, view] of Object.entries(VIEWS)) {
    it(`show progress, failure and a way to try again in the ${name} view`, async (t) => {
      const app = await visit(t, view.query, { serviceWorkers: "block" });
      const { page } = app;
      const shown = (id, pattern) =>
        waitFor(`${id} to match ${pattern}`, async () => pattern.test(await view.read(app, id)));
      let answer;
      const asked = new Promise((resolve) => (answer = resolve));
      await page.route(NSK_PACK, answer);

      await view.click(app, "bearing");
      await page.keyboard.press("Control+a");
      await page.keyboard.type("7014C");
      await shown("bearing", /^7014C$/);
      await shown("packs.progress", /^Loading the NSK catalogue: 0/);
      assert.equal(await view.read(app, "verdict"), undefined);
      assert.equal(await app.element.locator(".verdict").count(), 0);

      await (await asked).abort();
      await shown("packs.failure", /^The NSK catalogue could not be fetched/);
      assert.match(app.errors.splice(0).join(), /^Failed to load resource[^,]*$/);
      await page.keyboard.press("Enter");

      await page.route(NSK_PACK, (route) => route.fulfill({ body: nskBytes.subarray(0, 5000) }));
      await view.click(app, "packs.retry");
      await shown("packs.failure", /^The NSK catalogue arrived damaged/);
      const { results, errors } = await told(page);
      assert.equal(results.length, 1);
      assert.equal(errors.filter((message) => message.includes("NSK")).length, 2);

      await page.unrouteAll();
      await view.click(app, "packs.retry");
      await page.waitForFunction(() => window.told.results.length === 2);
      assert.equal((await told(page)).results[1].ok, true);
      assert.equal(await view.read(app, "bearing"), "7014C");
      assert.equal(await view.read(app, "packs.failure"), undefined);
    });
  }

  it("are downloaded once for all elements of a page", async (t) => {
    const element = '<raceway-calculator bearing="7014C" loading="eager"></raceway-calculator>';
    const html = `${BLANK}<script type="module" src="raceway.js"></script>${element.repeat(2)}`;
    const { page } = await open(t, { html, prepare: watch });
    await page.waitForFunction(() => window.told.results.length === 2);
    assert.deepEqual(page.packs, ["nsk"]);
  });
});

describe("the whole catalogue", () => {
  const open = browserFixture({ whole: true });

  it("works offline after a visit that used one maker", async (t) => {
    const host = await startHost(files, { cacheControl: "no-store" });
    t.after(host.close);
    const app = await open(t, { url: host.url, serviceWorkers: "allow" });
    await app.page.waitForFunction(() => navigator.serviceWorker.controller);
    host.online = false;
    await app.page.reload();
    await app.fill("bearing", "7014C");
    assert.match(await app.text("subject"), /7014C/);
    assert.ok(await app.has("verdict"));
  });
});
