import { offer, trees } from "../../ffi/index.ts";
import { integer } from "../core/arguments.ts";
import { type Subscription, subscription } from "../toolkit/subscription.ts";

const otherVersion = /* @__PURE__ */ offer({ tieTree });

/**
 * Ties a process and all its descendants to this process. While the subscription is open, they get SIGKILL when this
 * process ends in any way, even by SIGKILL. Closing it leaves them running. It does not keep this process alive.
 *
 * Call it right after starting the child. With `detached: true`, the child gets no Ctrl-C and still cannot be left
 * behind.
 *
 * @example
 * ```ts
 * import { spawn } from "node:child_process";
 * import { tieTree } from "sigwire";
 * const server = spawn("sh", ["-c", "sleep 100 & sleep 100"], { detached: true, stdio: "ignore" });
 * if (server.pid) tieTree(server.pid);
 * server.unref();
 * ```
 */
export function tieTree(pid: number): Subscription {
  if (otherVersion.tieTree) return otherVersion.tieTree(pid);
  return subscription(trees.tie(integer(pid, "The pid", 1)));
}
