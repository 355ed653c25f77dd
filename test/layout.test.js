// The shape of the source, which docs/internals.md describes.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { tool } from "./support/consumer.js";
import { tempFolder } from "./support/temp.js";

function filesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`],
  );
}

test("the linter lets src/ reach ffi/ through the door alone", () => {
  const folder = tempFolder();
  cpSync(join(root, "biome.json"), join(folder, "biome.json"));
  const files = {
    "src/core/door.ts": 'export { a } from "../../ffi/index.ts";',
    "src/toolkit/core.ts": 'export { a } from "../core/door.ts";',
    "src/core/past-the-door.ts": 'export { a } from "../../ffi/posix/index.ts";',
    "src/core/runtime.ts": "export const { pid } = Deno;",
    "src/toolkit/door.ts": 'export { a } from "../../ffi/index.ts";',
    "ffi/upwards.ts": 'export { a } from "../src/core/door.ts";',
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), `${text}\n`);
  }
  const flags = ["lint", "--vcs-enabled=false", "--reporter=github", "src", "ffi"];
  const { stdout } = spawnSync(tool("biome"), flags, { cwd: folder, encoding: "utf8" });
  const refused = Object.keys(files).filter((path) => new RegExp(`noRestricted.*file=[^,]*${path}`).test(stdout));
  expect(refused).toEqual(Object.keys(files).slice(2));
});

test("src/ does not ask which runtime or system this is", () => {
  const asks = /process\.(platform|arch|versions)|"(bun|deno|node|linux|darwin|win32)"/;
  expect(filesIn("src").filter((path) => asks.test(readFileSync(join(root, path), "utf8")))).toEqual([]);
});
