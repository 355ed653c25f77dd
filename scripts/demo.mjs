// Runs one program on each runtime and sends it a signal.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { programFor, root, runtimes } from "./runtimes.mjs";

const isWindows = process.platform === "win32";
const path = isWindows ? "scripts/windows-demo.mjs" : "examples/who-sent-it.ts";

console.log(`This is pid ${process.pid}. It runs ${path} three times${isWindows ? "" : " and signals it"}.`);
for (const name of ["bun", "deno", "node"]) {
  const [binary, ...flags] = runtimes[name].command;
  // On Windows, a hidden child that inherits no stream has a console of its own, so its Ctrl-C stays there.
  const options = { stdio: ["ignore", "pipe", "pipe"], windowsHide: true, timeout: 30_000 };
  const child = spawn(binary, [...flags, programFor(name, join(root, path))], options);
  child.stderr.pipe(process.stderr);
  const closed = once(child, "close");
  for await (const line of createInterface({ input: child.stdout })) {
    console.log(`${name.padEnd(4)}  ${line}`);
    if (line.includes("waiting")) child.kill("SIGUSR2");
  }
  const [code] = await closed;
  if (code !== 0) process.exitCode = 1;
}
