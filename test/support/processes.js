// Process trees as the kernel shows them, and a child that reports its signals.
import { execFileSync } from "node:child_process";
import { closeSync, constants, openSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { root } from "../../scripts/runtimes.mjs";
import { Child, statusOf } from "./child.js";
import { call } from "./libc.js";
import { isLinux, lacks } from "./runtimes.js";
import { tempFolder } from "./temp.js";

export const noCompiler = !isLinux || lacks("cc", "--version");

/** Call at the top of a test file. Returns the path that test/native/NAME.c has while its tests run. */
export function nativeProgram(name, ...flags) {
  const path = join(tempFolder(afterAll), name);
  beforeAll(() => {
    if (!noCompiler) execFileSync("cc", [join(root, "test/native", `${name}.c`), ...flags, "-o", path]);
  });
  return path;
}

/** Undefined once the process has been reaped. */
export function processInfo(pid) {
  try {
    const [, name, state, parent, group] = /\((.*)\) (\S) (\d+) (\d+)/s.exec(readFileSync(`/proc/${pid}/stat`, "utf8"));
    return { pid, name, state, parent: Number(parent), group: Number(group) };
  } catch {
    return undefined;
  }
}

export const isDead = (pid) => /[ZX]/.test(processInfo(pid)?.state ?? "X");
export const isStopped = (pid) => processInfo(pid)?.state === "T";

export function childrenOf(parent) {
  const pids = readdirSync("/proc").map(Number).filter(Boolean);
  return pids.map(processInfo).filter((info) => info?.parent === parent);
}

/** The witness of the portable back end is a shell, which has that name among its arguments. */
function isWitness({ pid, name }) {
  try {
    return name === "group-witness" || readFileSync(`/proc/${pid}/cmdline`, "utf8").includes("\0group-witness\0");
  } catch {
    return false;
  }
}

export const witnessOf = (pid) => childrenOf(pid).find(isWitness)?.pid;

/** Whether the witness can take a signal. A shell has to set its traps first, and that for SIGALRM comes after most. */
export function hasReadyWitness(pid) {
  const witness = witnessOf(pid);
  if (witness === undefined || processInfo(witness)?.name === "group-witness") return witness !== undefined;
  return (BigInt(`0x${statusOf(witness, "SigCgt")}`) & (1n << 13n)) !== 0n && processInfo(witness)?.state === "S";
}

/** Kills processes of the test that may have left its group, unless they are gone by its end. */
export function cleanUp(...pids) {
  const startOf = (pid) => {
    try {
      return readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1).split(" ")[19];
    } catch {
      return undefined;
    }
  };
  for (const pid of pids) {
    const start = startOf(pid);
    onTestFinished(() => void (start !== undefined && startOf(pid) === start && call("int kill(int, int)", pid, 9)));
  }
}

/** Waits for the reporter's first line. Returns its id and its parent's. */
export async function reporterIn(output) {
  const [child, parent] = (await output.match(/child (\d+) of (\d+)\n/)).slice(1).map(Number);
  cleanUp(child, parent);
  return { child, parent };
}

/** Runs `command` as the leader of a session whose terminal, its stdin, goes away at `hangUp()`. */
export function startSessionLeader(command, options) {
  const master = call("int posix_openpt(int)", constants.O_RDWR | constants.O_NOCTTY | 0x80000);
  call("int grantpt(int)", master);
  call("int unlockpt(int)", master);
  const path = call("const char *ptsname(int)", master);
  const slave = openSync(path, constants.O_RDWR | constants.O_NOCTTY);
  const leader = new Child(["bash", "-c", `exec <>${path}; exec "$@"`, "bash", ...command], options);
  let isOpen = true;
  leader.hangUp = () => {
    if (isOpen) for (const fd of [slave, master]) closeSync(fd);
    isOpen = false;
  };
  onTestFinished(leader.hangUp);
  return leader;
}
