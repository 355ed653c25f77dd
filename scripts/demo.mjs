// Runs one program on each runtime and sends it a signal.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { programFor, root, runtimes } from "./runtimes.mjs";

console.log(`This is pid ${process.pid}. It runs examples/who-sent-it.ts three times and signals it.`);
for (const name of ["bun", "deno", "node"]) {
  const [binary, ...flags] = runtimes[name].command;
  const program = programFor(name, join(root, "examples", "who-sent-it.ts"));
  const child = spawn(binary, [...flags, program], { stdio: ["ignore", "pipe", "inherit"], timeout: 30_000 });
  const closed = once(child, "close");
  for await (const line of createInterface({ input: child.stdout })) {
    console.log(`${name.padEnd(4)}  ${line}`);
    if (line.includes("waiting")) child.kill("SIGUSR2");
  }
  const [code] = await closed;
  if (code !== 0) process.exitCode = 1;
}
