// Finds the processes of one test by a variable in their environment, which owes nothing to sigwire.
import { readdirSync, readFileSync } from "node:fs";

function isTagged(pid, tag) {
  try {
    // A zombie has no environment.
    if (!readFileSync(`/proc/${pid}/environ`, "latin1").split("\0").includes(`TREE_TAG=${tag}`)) return false;
    return !/(^|\0)(tree-keeper|group-witness)\0/.test(readFileSync(`/proc/${pid}/cmdline`, "latin1"));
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
