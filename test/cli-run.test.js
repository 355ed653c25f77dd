// What `sigwire run` adds to supervise and reapOrphans, which have tests of their own.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root, runtimes } from "../scripts/runtimes.mjs";
import { Child, statusOf, until } from "./support/child.js";
import { isPortable } from "./support/portable.js";
import { AS_PID_1, isLinux, lacks } from "./support/runtimes.js";

const cli = join(root, "dist/cli.js");
const run = (...args) => new Child([process.execPath, cli, "run", ...args]);

describe.skipIf(!isLinux).each(["bun", "deno", "node"])("run on %s", (name) => {
  const command = [...runtimes[name].command, cli, "run"];

  test.skipIf(isPortable)("reaps an orphan, passes a signal on and dies as its command did", async () => {
    // The orphan ends at the first line of input. The shell would give a background job /dev/null instead.
    const script = "exec 3<&0; echo $( (read line <&3) >/dev/null & echo $!); exec sleep 1000";
    const child = new Child([...command, "--", "sh", "-c", script]);
    const orphan = Number(await child.line());
    expect(Number(statusOf(orphan, "PPid"))).toBe(child.pid);
    child.tell();
    await until(() => !existsSync(`/proc/${orphan}`));
    child.kill("SIGTERM");
    await child.endsWith("SIGTERM");
  });

  test.skipIf(lacks(...AS_PID_1, "true"))("as PID 1, passes SIGTERM on and exits with 143", async () => {
    const child = new Child([...AS_PID_1, ...command, "sh", "-c", "echo $PPID; kill $PPID; exec sleep 1000"]);
    await child.says("1");
    await child.endsWith(143);
  });
});

test("--grace-ms kills a command that ignores SIGTERM", async () => {
  const child = run("--grace-ms=50", "sh", "-c", "trap '' TERM; echo ready; exec sleep 1000");
  await child.says("ready");
  child.kill("SIGTERM");
  await child.endsWith("SIGKILL");
});

test.each([
  ["no-such-command", 127],
  [join(root, "LICENSE"), 126],
])("%s gives status %i, as in a shell", async (command, status) => {
  const child = run("--", command);
  await child.endsWith(status);
  expect(child.stderr).toMatch(/^sigwire: .*\n$/);
  expect(child.stderr).toContain(command);
});
