// Where the app's own files come from.

import { ASSET_URLS } from "./asset-urls.js";

/**
 * @param {string} path relative to the folder that holds raceway.js, without the build's hash
 * @param {RequestInit} [options]
 * @returns {Promise<Response>} a successful one
 */
export async function fetchAsset(path, options) {
  const url = ASSET_URLS[path];
  if (!url) throw new Error(`there is no file ${path}`);
  if (url.protocol === "file:" && "process" in globalThis) {
    const nodeFiles = "node:fs/promises"; // in a variable, where bundlers do not follow it
    return new Response(await (await import(nodeFiles)).readFile(url));
  }
  const response = await fetch(url, options);
  if (!response.ok) throw new Error(`${url.href} answered with status ${response.status}`);
  return response;
}
