// The C++ of src, read closely enough to tell code from comments and strings.

import path from "node:path";
import { fileURLToPath } from "node:url";

import { readFolder } from "../../tools/site/folder.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const TOKEN = new RegExp(
  [
    /\/\/.*|\/\*[^]*?\*\//,
    /^\s*#\s*include\s*"(?<include>.+?)"/,
    /\bR"(?<fence>\w*)\((?<raw>[^]*?)\)\k<fence>"/,
    /"(?<string>(?:[^"\\\n]|\\.)*)"/,
    /\b\d[\w']*/, // a number, whose digit separators open no character
    /'(?:[^'\\\n]|\\.)+'/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "gm",
);

/** A file as its includes, its strings, and its code, in which each string is left as "". */
export function parseSource(name, text) {
  const [includes, strings] = [[], []];
  const code = text.replace(TOKEN, (...match) => {
    const { include, raw, string = raw } = match.at(-1);
    if (include) includes.push(include);
    if (string === undefined) return " ";
    strings.push(string);
    return '""';
  });
  return { name, includes, strings, code };
}

/** Made-up files, from an object of their names and texts. */
export const madeUp = (files) => Object.entries(files).map((file) => parseSource(...file));

/** The files below a folder of the project whose names match, as [name, text]. */
export const readFiles = (folder, pattern) =>
  [...readFolder(path.join(ROOT, folder))]
    .filter(([name]) => pattern.test(name))
    .map(([name, bytes]) => [name, bytes.toString()]);

export const SOURCES = readFiles("src", /\.([ch]pp|inc)$/).map((file) => parseSource(...file));
