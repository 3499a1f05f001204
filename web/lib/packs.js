// The index of the catalogue, and the makers' packs, which are fetched only when a case needs them.
// All elements on a page share each download.

import { fetchAsset } from "./assets.js";

/** A download that has brought nothing for this long has failed, and the user may try again. */
const STALLED_MS = 30_000;

/** Too short to notice, and shorter than drawing a screen of progress and then the result. */
const BRIEF_MS = 150;

class Download extends EventTarget {
  received = 0;
  /** @type {Uint8Array | null} once it is complete */
  bytes = null;

  /**
   * Fires "progress" as its bytes come in.
   * @param {string} file
   * @param {RequestCache} cache
   */
  constructor(file, cache) {
    super();
    /** Resolves to null if the file could not be fetched. */
    this.done = this.#read(file, cache).catch(() => null);
  }

  /**
   * @param {string} file
   * @param {RequestCache} cache
   */
  async #read(file, cache) {
    const stall = new AbortController();
    const watch = () => setTimeout(() => stall.abort(), STALLED_MS);
    let timer = watch();
    try {
      const { body } = await fetchAsset(`packs/${file}`, { cache, signal: stall.signal });
      const reader = /** @type {ReadableStream<Uint8Array>} */ (body).getReader();
      const chunks = [];
      for (let next = await reader.read(); !next.done; next = await reader.read()) {
        clearTimeout(timer);
        timer = watch();
        chunks.push(next.value);
        this.received += next.value.length;
        this.dispatchEvent(new Event("progress"));
      }
      return (this.bytes = joined(chunks, this.received));
    } finally {
      clearTimeout(timer);
    }
  }
}

/**
 * @param {Uint8Array[]} chunks
 * @param {number} length of them all
 */
function joined(chunks, length) {
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** @type {Map<string, Download>} */
const downloads = new Map();
/** @type {Set<string>} the files that came damaged, of which the HTTP cache may hold a copy */
const damaged = new Set();
/** @type {Promise<Uint8Array> | null} */
let index = null;

/** @param {string} file */
export function packDownload(file) {
  const known = downloads.get(file);
  if (known) return known;
  const download = new Download(file, damaged.has(file) ? "reload" : "default");
  downloads.set(file, download);
  download.done.then((bytes) => bytes ?? downloads.delete(file));
  return download;
}

/**
 * Makes the next try go to the server.
 * @param {string} file
 */
export function discardPack(file) {
  downloads.delete(file);
  damaged.add(file);
}

/**
 * Waits for downloads that are all but complete, and not for slow ones.
 * @param {Promise<unknown>[]} pending
 */
export async function briefly(pending) {
  await Promise.race([Promise.all(pending), new Promise((done) => setTimeout(done, BRIEF_MS))]);
}

function indexBytes() {
  if (!index) {
    index = fetchAsset("packs/index").then(
      async (response) => new Uint8Array(await response.arrayBuffer()),
    );
    index.catch(() => (index = null));
  }
  return index;
}

/**
 * The index, and the downloads that it starts. Its first line is JSON; see src/catalogue/index.hpp.
 * @param {boolean} firstScreen whether the element opens with its own example
 */
export async function startCatalogue(firstScreen) {
  const bytes = await indexBytes();
  const head = new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(10)));
  /** @type {string[]} */
  const files = firstScreen ? JSON.parse(head).first : [];
  return { index: bytes, first: files.map((file) => ({ file, download: packDownload(file) })) };
}
