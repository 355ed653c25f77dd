// What bundlers keep of the packed package. The bundles are not minified, so they can be searched for names.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { runtimes } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { run, tool, unpackInto } from "./support/consumer.js";
import { onEachRuntime } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";

const cwd = tempFolder(afterAll);
beforeAll(() => unpackInto(cwd));

const BUNDLERS = {
  esbuild: [tool("esbuild"), "--bundle", "--platform=node", "--format=esm"],
  "bun build for Node": [runtimes.bun.command[0], "build", "--target=node"],
  "bun build for Bun": [runtimes.bun.command[0], "build", "--target=bun"],
};

function bundle(command, source) {
  writeFileSync(join(cwd, "entry.mjs"), source);
  run(cwd, ...command, "entry.mjs", "--outfile=bundle.mjs");
  return readFileSync(join(cwd, "bundle.mjs"), "utf8");
}

const EVERYTHING = `export * as s from "sigwire"; export * as b from "sigwire/blocking";`;

const USUAL = `import { on, onShutdown } from "sigwire";
  on("SIGHUP", () => console.log("reloaded"));
  onShutdown(async () => console.log("cleaned up"));
  setInterval(() => {}, 1e6);
  console.log("ready");`;

/** Public functions for waits, blocking calls and process trees, and the calls into native code that only they make. */
const UNUSED = [
  ...["sigwait", "sigtimedwait", "signalfd", "pause"].map((name) => `function ${name}`),
  ...["sleep", "mkfifo", "supervise", "reapOrphans", "onParentDeath", "killTree", "tieTree"].map(
    (name) => `function ${name}`,
  ),
  ...[
    ".rt_sigtimedwait(",
    ".ppoll(",
    ".fork_command(",
    ".fork_witness(",
    ".fork_keeper(",
    ".watch_parent(",
    "scanSync",
    "waitid",
  ],
];

for (const [name, command] of Object.entries(BUNDLERS)) {
  test(`${name} leaves waits, blocking calls and process trees out of a bundle of on and onShutdown`, () => {
    const foundIn = (text) => UNUSED.filter((piece) => text.includes(piece));
    expect(foundIn(bundle(command, EVERYTHING))).toEqual(UNUSED);
    expect(foundIn(bundle(command, USUAL))).toEqual([]);
  });

  test(`${name} makes a bundle of SIGINT alone that is under 25 kB`, async () => {
    const text = bundle(command, 'import { SIGINT } from "sigwire"; console.log(String(SIGINT));');
    expect(Buffer.byteLength(text)).toBeLessThan(25_000);
    await new Child([process.execPath, "bundle.mjs"], { cwd }).says("2");
  });

  const only = name.endsWith("Bun") ? ["bun"] : undefined;
  onEachRuntime(`the bundle of on and onShutdown from ${name} handles signals`, { only }, async (runtime) => {
    bundle(command, USUAL);
    const child = new Child([...runtime.command, "bundle.mjs"], { cwd, env: runtime.env });
    await child.says("ready");
    child.kill("SIGHUP");
    await child.says("reloaded", "cleaned up");
    await child.endsWith("SIGHUP");
  });
}
