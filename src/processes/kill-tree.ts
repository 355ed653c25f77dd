import { offer, trees } from "../../ffi/index.ts";
import { integer, milliseconds, optionsObject } from "../core/arguments.ts";
import { toDeliverable } from "../core/names.ts";
import type { Signal } from "../core/types.ts";
import { DEFAULT_GRACE_MS, stopTree } from "./stop-tree.ts";

const otherVersion = /* @__PURE__ */ offer({ killTree });

/** Options of {@link killTree}. */
export interface KillTreeOptions {
  /** The signal that asks the processes to end. Default: SIGTERM. */
  signal?: Signal | undefined;
  /** How long the processes may keep running after that signal before they get SIGKILL. Default: 5,000. */
  graceMs?: number | undefined;
}

/**
 * Signals a process and all its descendants, kills those that are left after the grace time, and resolves when none of
 * them runs. The calling process is never signalled, and the runtime still gets the exit statuses of its children.
 *
 * It resolves if the process has already gone. If a process may not be signalled, it rejects with an `OSError` once the
 * others have ended. Windows has no signal for a single process, so it terminates them all at once.
 *
 * @example
 * ```ts
 * import { spawn } from "node:child_process";
 * import { killTree } from "sigwire";
 * const { pid } = spawn("sh", ["-c", "sleep 100 & sleep 100"]);
 * if (pid) await killTree(pid, { graceMs: 2000 });
 * ```
 */
export async function killTree(pid: number, options: KillTreeOptions = {}): Promise<void> {
  if (otherVersion.killTree) return otherVersion.killTree(pid, options);
  const root = integer(pid, "The pid", 1);
  const { signal = "SIGTERM", graceMs = DEFAULT_GRACE_MS } = optionsObject(options);
  const [signum, ms] = [toDeliverable(signal), milliseconds(graceMs, "graceMs")];
  const tree = trees.open(root);
  try {
    await stopTree(tree, signum, ms);
  } finally {
    tree.close();
  }
}
