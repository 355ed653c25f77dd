// This file finds a runtime's binary, and checks that the binary can run the receiver.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, dirname, resolve } from "node:path";
import process from "node:process";
import { launcher, type Runtime } from "./runtimes.ts";

export type Found = { command: string[]; version: string } | { problem: string };

function candidates(runtime: Runtime): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = folders.map((folder) => resolve(folder, runtime)).filter((path) => existsSync(path));
  const own = process.versions.bun ? "bun" : process.versions.deno ? "deno" : "node";
  return own === runtime ? [...onPath, process.execPath] : onPath;
}

export function findRuntime(runtime: Runtime, receiver: string): Found {
  let problem: string | undefined;
  for (const binary of candidates(runtime)) {
    const args = [...launcher(runtime, binary).slice(1), receiver, "identify"];
    const { status, stdout, stderr, error } = spawnSync(binary, args, { cwd: dirname(receiver), encoding: "utf8" });
    if (status !== 0) {
      problem ??= `${binary} cannot run sigwire: ${error?.message ?? /^\w*error\b.*/im.exec(stderr)?.[0] ?? stderr.trim()}`;
      continue;
    }
    const [, name, version, execPath] = /^(\w+) (\S+) (.+)$/m.exec(stdout) ?? [];
    // The name is checked because Bun and Deno can put themselves on PATH as "node". `execPath` is used because the
    // file on PATH may be a script that starts the runtime as its child, and that script would get the signals.
    if (name === runtime && version && execPath)
      return { command: [...launcher(runtime, execPath), receiver], version };
  }
  return { problem: problem ?? "it is not on PATH" };
}
