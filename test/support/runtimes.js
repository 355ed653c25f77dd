import { spawnSync } from "node:child_process";
import { foreignRuntimes } from "../../scripts/foreign-runtimes.mjs";
import { runtimes as native } from "../../scripts/runtimes.mjs";

const known = { ...native, ...foreignRuntimes };

/** The runtimes under test. One that is missing fails its tests. */
export const runtimes = (process.env.SIGWIRE_RUNTIMES?.split(",") ?? Object.keys(native)).map((name) => {
  if (!known[name]) throw new Error(`SIGWIRE_RUNTIMES names ${name}, which is not one of ${Object.keys(known)}`);
  return { name, ...known[name] };
});

export const isLinux = process.platform === "linux";

/** The command for this Node as the child of any runtime. Bun for musl has a library path that would break it. */
export const NODE = ["env", "-u", "LD_LIBRARY_PATH", process.execPath];

/** A prefix for a command, which then runs as PID 1 of a new namespace. */
export const AS_PID_1 = ["unshare", ...(process.getuid?.() === 0 ? [] : ["-r"]), "--pid", "--fork", "--mount-proc"];

/** Whether to skip a test for lack of a system tool. On CI for Linux nothing is skipped: the test fails. */
export function lacks(...command) {
  if (process.env.CI && isLinux) return false;
  return spawnSync(command[0], command.slice(1), { stdio: "ignore" }).status !== 0;
}
