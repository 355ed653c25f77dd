// Finds the processes of one test by a variable in their environment, which owes nothing to sigwire.
import { readdirSync, readFileSync } from "node:fs";

/** A shell has a helper's name among its arguments, and under an emulator only the process's own name changes. */
export function isHelper(pid, name) {
  const names = ["comm", "cmdline"].flatMap((file) => readFileSync(`/proc/${pid}/${file}`, "latin1").split(/[\0\n]/));
  return names.includes(name);
}

function isTagged(pid, tag) {
  try {
    // A zombie has no environment.
    if (!readFileSync(`/proc/${pid}/environ`, "latin1").split("\0").includes(`TREE_TAG=${tag}`)) return false;
    return !isHelper(pid, "tree-keeper") && !isHelper(pid, "group-witness");
  } catch {
    return false;
  }
}

/** The running processes that have this TREE_TAG, without sigwire's helpers. */
export function tagged(tag) {
  return readdirSync("/proc")
    .map(Number)
    .filter((pid) => pid > 0 && isTagged(pid, tag));
}
