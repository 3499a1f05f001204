// The notices of the code and fonts built into Raceway, from the packages it was built with.

import { existsSync, readFileSync } from "node:fs";

const read = (file) => readFileSync(file, "utf8").trim();
const [ALL, DRAWN, WASM] = [
  ["engine", "site", "native"],
  ["site", "native"],
  ["engine", "site"],
];

/** Each component: its name, the products that hold it, and its text, given ImGui's folder. */
const COMPONENTS = [
  ["Dear ImGui", DRAWN, (imgui) => read(`${imgui}/LICENSE.txt`)],
  ["stb_truetype, stb_rect_pack and stb_textedit, in Dear ImGui", DRAWN, stbLicence],
  ["JSON for Modern C++ (nlohmann_json)", ALL, debian("nlohmann-json3-dev", /^(\*$|include\/)/)],
  ["CLI11", ["native"], debian("libcli11-dev")],
  ["Eigen", ALL, debian("libeigen3-dev")],
  ["fmt", ALL, debian("libfmt-dev")],
  ["fast_float", ALL, debian("libfast-float-dev")],
  ["SDL2", ["native"], debian("libsdl2-dev")],
  ["Inter", DRAWN, debian("fonts-inter")],
  ["Noto Sans CJK", DRAWN, debian("fonts-noto-cjk")],
  ["The Emscripten runtime", WASM, debian("emscripten")],
  ["musl", WASM, () => installed("/usr/share/emscripten/system/lib/libc/musl/COPYRIGHT")],
  ["libc++, libc++abi and compiler-rt", WASM, debian("emscripten", /lib\/(libcxx|compiler-rt)/)],
];

/**
 * @param {"engine" | "site" | "native"} product
 * @param {string} [imgui] the folder of Dear ImGui's sources
 */
export function noticesFor(product, imgui) {
  const sections = [
    ["Raceway", read(new URL("../LICENSE", import.meta.url))],
    ...COMPONENTS.filter(([, products]) => products.includes(product)).map(([name, , text]) => [
      name,
      text(imgui),
    ]),
  ];
  return sections.map(([name, text]) => `${name}\n${"=".repeat(72)}\n\n${text}\n`).join("\n\n");
}

function stbLicence(imgui) {
  const header = read(`${imgui}/imstb_truetype.h`);
  return header.slice(header.lastIndexOf("/*") + 2, header.lastIndexOf("*/")).trim();
}

/** Other systems keep licences elsewhere. They can still build, but `./dev package` refuses. */
function installed(file) {
  return existsSync(file) ? read(file) : `LICENCE NOT FOUND: ${file}`;
}

/** From a Debian copyright file: the paragraphs on some files, and the licences that they name. */
function debian(name, files = /^\*$/) {
  return () => {
    const whole = installed(`/usr/share/doc/${name}/copyright`);
    const paragraphs = whole.split(/\n\s*\n/);
    const listed = (paragraph) => /^Files:(.*(?:\n .*)*)/m.exec(paragraph)?.[1].split(/\s+/) ?? [];
    const licence = (paragraph) => /^License:\s*(.*)/m.exec(paragraph)?.[1].trim() ?? "";
    const chosen = paragraphs.filter((paragraph) => listed(paragraph).some((f) => files.test(f)));
    if (chosen.length === 0) return whole;

    // A licence with an exception has a paragraph under its whole name, or one for each part.
    const hasText = (title) =>
      paragraphs.some((p) => p.startsWith("License:") && licence(p) === title);
    const named = chosen
      .map(licence)
      .flatMap((title) => (hasText(title) ? title : title.split(/,? (?:and|or|with) /)));
    const texts = paragraphs.filter((p) => p.startsWith("License:") && named.includes(licence(p)));
    const text = [...chosen, ...texts].join("\n\n").replace(/^ \.$/gm, "");
    const common = new Set(text.match(/\/usr\/share\/common-licenses\/[\w.-]*\w/g));
    return [text, ...[...common].map(installed)].join("\n\n");
  };
}
