// Makes the files of dist/. All that a page loads is named by its content ("pinned"), so no cache
// and no half-finished upload can pair a script with another release's module or data.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import path from "node:path";

import { TYPES } from "../static-server.js";
import { bundle, filesFor, generatedModules } from "./bundle.js";
import { WEB, readFolder } from "./folder.js";

/** @typedef {Map<string, string | Buffer>} Files */

const APP = "wasm/app.wasm";
const ENGINE = "wasm/engine.wasm";
const INDEX = "packs/index";
const HEAD_MARK = /<!-- tools\/site\/build\.js .*-->/;
const SITE_ENTRY = ["start.js", 'import "./register.js"; import "./site.js";'];

const sha256 = (content, encoding) => createHash("sha256").update(content).digest(encoding);
const shortHash = (content) => sha256(content, "hex").slice(0, 12);
const only = (files, keep) => new Map([...files].filter(([name]) => keep(name)));
const isGlue = (name) => /^wasm\/.*\.js$/.test(name);
const isPack = (name) => name.startsWith("packs/");
const dataUrl = (name, bytes) =>
  `data:${TYPES[path.extname(name)]?.split(";")[0] ?? ""};base64,${bytes.toString("base64")}`;

/**
 * @param {Map<string, Buffer>} built Emscripten's output, and whatever else the scripts fetch
 * @param {string} notices
 * @returns {Files} without the site if there is no interface among what was built
 */
export function makeDist(built, notices) {
  const glue = only(built, isGlue);
  const assets = only(built, (name) => !isGlue(name));
  const pinnedName = (name) =>
    path.join(path.dirname(name), shortHash(assets.get(name)), path.basename(name));
  const modulesFor = (keep, urlOf = (name) => `./${pinnedName(name)}`) =>
    generatedModules(
      glue,
      [...assets.keys()].filter(keep).map((name) => [name, urlOf(name)]),
    );
  const forEngine = (name) => name !== APP && !isPack(name); // it has its packs compiled in
  const forApp = (name) => name !== ENGINE;

  const pinned = new Map([...assets].map(([name, bytes]) => [pinnedName(name), bytes]));
  const loose = new Map([
    ...bundle(modulesFor(forEngine), ["engine.js"]).files,
    ["THIRD-PARTY-NOTICES.txt", notices],
    ["package.json", '{"type": "module"}\n'], // for Node, wherever the folder is copied to
  ]);
  if (!assets.has(APP)) return new Map([...pinned, ...loose]);

  const web = readFolder(WEB);
  const site = makeSite(web, modulesFor(forApp), {
    atOnce: [APP, INDEX, ...firstPacks(assets.get(INDEX))].map(pinnedName),
    offline: [APP, ...[...assets.keys()].filter(isPack)].map(pinnedName),
  });
  const inlined = modulesFor(forApp, (name) => dataUrl(name, assets.get(name)));
  const allPinned = new Map([...pinned, ...site.pinned]);
  const allLoose = new Map([
    ...loose,
    ...site.loose,
    ["raceway-offline.html", makeOfflinePage(web, inlined, notices)],
  ]);
  return new Map([
    ...allPinned,
    ...allLoose,
    ...only(web, (name) => name.startsWith("examples/")),
    ...makeWorker(allPinned, allLoose, site),
  ]);
}

/** The packs of the first screen, which the first line of the index names. */
function firstPacks(index) {
  const { first } = JSON.parse(String(index).split("\n", 1)[0]);
  return first.map((file) => `packs/${file}`);
}

/** The page preloads the assets `atOnce`, and the service worker stores those for `offline`. */
function makeSite(web, modules, { atOnce, offline }) {
  const { files, outputs } = bundle(new Map([...modules, SITE_ENTRY]), [
    ...["start.js", "raceway.js", "site.css"],
    ...["--splitting", "--entry-names=[name]-[hash]"],
  ]);
  const [start, element] = ["start.js", "raceway.js"].map((entry) => filesFor(outputs, entry));
  const [style] = [...files.keys()].filter((name) => /^site-.*\.css$/.test(name));
  const preloaded = new Set([...start.slice(1), ...element]);
  const head = [
    '<link rel="manifest" href="manifest.webmanifest" />',
    '<link rel="apple-touch-icon" href="icon-192.png" />',
    ...atOnce.map((name) => `<link rel="preload" href="${name}" as="fetch" crossorigin />`),
    ...[...preloaded].map((name) => `<link rel="modulepreload" href="${name}" />`),
    `<link rel="stylesheet" href="${style}" />`,
    `<script type="module" src="${start[0]}"></script>`,
  ];
  const small = only(web, (name) => ["favicon.svg", "manifest.webmanifest"].includes(name));
  return {
    pinned: files,
    loose: new Map([
      ...small,
      ["icon-192.png", makeIcon(web.get("favicon.svg"), 192)], // for iOS, which takes no SVG
      ["index.html", String(web.get("index.html")).replace(HEAD_MARK, head.join("\n    "))],
      ["raceway.js", files.get(element[0])],
    ]),
    script: start[0],
    precache: [...offline, ...files.keys(), ...small.keys()],
  };
}

function makeIcon(svg, size) {
  const input = execFileSync("rsvg-convert", ["--width", String(size)], { input: svg });
  return execFileSync("pngquant", ["--nofs", "--strip", "8", "-"], { input });
}

function makeOfflinePage(web, modules, notices) {
  const { files } = bundle(modules, ["site.js", "site.css"]);
  // esbuild escapes "</script" by itself; this is the other text that upsets a parser in a script.
  const script = String(files.get("site.js")).replaceAll("<!--", "\\x3C!--");
  const head = `<style>${files.get("site.css")}</style>\n<script type="module">${script}</script>`;
  const escaped = notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return String(web.get("index.html"))
    .replace('"favicon.svg"', `"${dataUrl("favicon.svg", web.get("favicon.svg"))}"`)
    .replace("</body>", () => `<pre id="notices" hidden>\n${escaped}</pre>\n</body>`)
    .replace(HEAD_MARK, () => head);
}

function makeWorker(pinned, loose, { script, precache }) {
  const release = {
    version: shortHash([...pinned, ...loose].map(([, content]) => shortHash(content)).join()),
    script,
    precache,
    pinned: Object.fromEntries(
      [...pinned].map(([name, content]) => [name, `sha256-${sha256(content, "base64")}`]),
    ),
    loose: [...loose.keys()],
  };
  const define = `--define:RELEASE=${JSON.stringify(release)}`;
  return bundle(new Map(), ["worker/sw.js", define]).files;
}
