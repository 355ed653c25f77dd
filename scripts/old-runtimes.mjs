// The oldest Bun, Deno and TypeScript that sigwire works with, and some runtimes that it refuses. Run this file to
// fetch them, for Linux x64.
import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { unpackFromNpm } from "./npm.mjs";
import { cache } from "./runtimes.mjs";

const KINDS = {
  bun: { name: "Bun", from: "@oven/bun-linux-x64", binary: "bin/bun", flags: [] },
  deno: { name: "Deno", from: "@deno/linux-x64-glibc", binary: "deno", flags: ["run", "-A"] },
};

function release(kind, version) {
  const { name, from, binary, flags } = KINDS[kind];
  const folder = join(cache, "old", `${kind}-${version}`);
  return { name, version, folder, spec: `${from}@${version}`, command: [join(folder, binary), ...flags] };
}

export const oldestRuntimes = [release("bun", "1.3.11"), release("deno", "2.1.0")];
export const refusedRuntimes = [release("bun", "1.1.45"), release("bun", "1.3.10"), release("deno", "2.0.6")];

const typescript = join(cache, "old", "typescript-5.2.2");
export const oldestTsc = join(typescript, "bin", "tsc");

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const compiler = { folder: typescript, spec: "typescript@5.2.2", command: [oldestTsc] };
  for (const { folder, spec, command } of [...oldestRuntimes, ...refusedRuntimes, compiler]) {
    if (existsSync(command[0])) continue;
    unpackFromNpm(spec, folder);
    chmodSync(command[0], 0o755);
  }
}
