// The shape of the source, which docs/internals.md describes.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { tool } from "./support/consumer.js";
import { tempFolder } from "./support/temp.js";

function filesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`],
  );
}

/** Lints a tree in which each file imports the path that is given for it. Returns the files whose import is refused. */
function refusedAmong(imports) {
  const folder = tempFolder();
  cpSync(join(root, "biome.json"), join(folder, "biome.json"));
  const files = imports.map(([from, to], index) => {
    const file = `${from}/file-${index}.ts`;
    const path = relative(from, to);
    mkdirSync(join(folder, from), { recursive: true });
    writeFileSync(join(folder, file), `export { a } from "${path.startsWith(".") ? path : `./${path}`}";\n`);
    return file;
  });
  const report = lint(folder);
  return imports.filter((_, index) => new RegExp(`noRestrictedImports.*file=[^,]*${files[index]}`).test(report));
}

function lint(cwd) {
  const flags = ["lint", "--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none"];
  return spawnSync(tool("biome"), flags, { cwd, encoding: "utf8" }).stdout;
}

/** For each part of the source, the other parts that it may import from. */
const MAY_IMPORT = {
  src: ["ffi"],
  "ffi/posix": ["ffi/runtimes", "ffi/trampoline", "ffi/base", "ffi/interface"],
  "ffi/windows": ["ffi/runtimes", "ffi/trampoline", "ffi/base", "ffi/interface"],
  "ffi/portable": ["ffi/runtimes", "ffi/base", "ffi/interface"],
  "ffi/runtimes": ["ffi/base", "ffi/interface"],
  "ffi/trampoline": [],
  "ffi/base": ["ffi/interface"],
  "ffi/interface": [],
};

test("the linter keeps the direction of imports between all folders that hold TypeScript", () => {
  const sources = [...filesIn("src"), ...filesIn("ffi")].filter((path) => path.endsWith(".ts"));
  const folders = new Set(sources.map(dirname).filter((folder) => !/^ffi$|builds$/.test(folder)));
  const allowed = [];
  const forbidden = ["toolkit", "signal", "processes"].map((name) => ["src/core", `src/${name}/index.ts`]);
  for (const folder of folders) {
    const part = Object.keys(MAY_IMPORT).find((name) => folder.startsWith(name));
    for (const other of ["cli", "ffi", ...Object.keys(MAY_IMPORT)].filter((name) => name !== part))
      (MAY_IMPORT[part].includes(other) ? allowed : forbidden).push([folder, `${other}/index.ts`]);
  }
  expect(refusedAmong([...allowed, ...forbidden])).toEqual(forbidden);
});

test("the linter refuses a runtime's global in src/", () => {
  const folder = tempFolder();
  cpSync(join(root, "biome.json"), join(folder, "biome.json"));
  mkdirSync(join(folder, "src"));
  writeFileSync(join(folder, "src/runtime.ts"), "export const { pid } = Deno;\n");
  expect(lint(folder)).toContain("noRestrictedGlobals");
});

test("src/ does not ask which runtime or system this is", () => {
  const asks = /process\.(platform|arch|versions)|"(bun|deno|node|linux|darwin|win32)"/;
  expect(filesIn("src").filter((path) => asks.test(readFileSync(join(root, path), "utf8")))).toEqual([]);
});
