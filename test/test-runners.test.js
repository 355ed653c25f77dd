// Test runners that run many programs in one process.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root } from "../scripts/runtimes.mjs";
import { Child } from "./support/child.js";
import { onEachRuntime } from "./support/scenario.js";
import { tempFolder } from "./support/temp.js";

const JEST_FILE = `
const fs = require("node:fs");
const s = require(${JSON.stringify(join(root, "dist/mod.cjs"))});
test("a real signal and an emitted one", async () => {
  let calls = 0;
  const subscription = s.on("SIGUSR2", () => calls++);
  s.onShutdown(() => {});
  const hook = s.onExit(async () => {});
  const arrival = s.waitFor("SIGUSR2");
  s.kill(process.pid, "SIGUSR2");
  await arrival;
  process.emit("SIGUSR2");
  expect(calls).toBe(2);
  subscription.close();
  expect(await s.shutdown({ exit: false })).toEqual({ failed: [], timedOut: [] });
  hook.close();
  const kinds = fs.readdirSync("/proc/self/fd").map((fd) => {
    try {
      return fs.readlinkSync("/proc/self/fd/" + fd);
    } catch {
      return "";
    }
  });
  fs.appendFileSync("counts", kinds.filter((kind) => /^(pipe|socket|anon_inode):/.test(kind)).length + "\\n");
});`;

onEachRuntime(
  "under jest, each file handles signals and none leaks",
  { linux: true, only: ["node"] },
  async (runtime) => {
    const folder = tempFolder();
    mkdirSync(join(folder, "tests"));
    writeFileSync(join(folder, "package.json"), '{ "jest": { "transform": {}, "cacheDirectory": "cache" } }');
    for (let index = 0; index < 5; index++) writeFileSync(join(folder, `tests/${index}.test.js`), JEST_FILE);
    const jest = [join(root, "node_modules/jest/bin/jest.js"), "--runInBand", "--no-watchman"];
    await new Child([...runtime.command, ...jest], { cwd: folder }).endsWith(0);
    const counts = readFileSync(join(folder, "counts"), "utf8").trim().split("\n");
    expect(counts).toEqual(Array(5).fill(counts[0]));
  },
);
