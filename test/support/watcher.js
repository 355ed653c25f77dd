// A program under a runtime's watch mode, as seen through Linux's /proc.
import { readdirSync, readFileSync, readlinkSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Child, until } from "./child.js";
import { tempFolder } from "./temp.js";

function describeFds(pid, folder, read) {
  return readdirSync(`/proc/${pid}/${folder}`).flatMap((fd) => {
    try {
      return [read(`/proc/${pid}/${folder}/${fd}`, "utf8")];
    } catch (error) {
      if (error.code !== "ENOENT") throw error;
      return [];
    }
  });
}

/** Descriptors and threads. Deno's databases keep a spare descriptor now and then, so they are left out. */
export function count(pid) {
  const fds = describeFds(pid, "fd", readlinkSync).filter((target) => !/_cache_v\d/.test(target));
  return [fds.length, readdirSync(`/proc/${pid}/task`).length];
}

/** Runs the text `program(0)`. `save` replaces it by `program` of its own arguments. */
export function startWatcher(runtime, flag, program) {
  const folder = tempFolder();
  const path = join(folder, "program.mjs");
  writeFileSync(path, program(0));
  const watcher = new Child([...runtime.command, flag, path], { cwd: folder });
  const watch = ` ino:${statSync(path).ino.toString(16)} `;
  const isWatched = () => describeFds(watcher.pid, "fdinfo", readFileSync).some((info) => info.includes(watch));
  const save = async (...args) => {
    // Deno can run the program before it watches the file, and would miss a change until then.
    if (runtime.kind === "deno") await until(isWatched);
    writeFileSync(path, program(...args));
  };
  return { save, watcher };
}
