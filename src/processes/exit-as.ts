import { type ExitStatus, offer, processes } from "../../ffi/index.ts";
import { describe, INT_MIN, integer } from "../core/arguments.ts";
import { announceExit, exitBy, requireDeadly } from "../core/ending.ts";
import { toSignum } from "../core/names.ts";
import { becomeOwner } from "../core/owner.ts";

const otherVersion = /* @__PURE__ */ offer({ exitAs });

function exitWithCode(code: number): never {
  becomeOwner("exitAs()");
  announceExit({ code, signal: null });
  return process.exit(code);
}

/**
 * Ends this process in the way that another process ended: with the same exit code, or by the same signal. Exit
 * listeners run in both cases.
 *
 * @example
 * ```ts
 * import { exitAs, supervise } from "sigwire";
 * const result = await supervise("true");
 * console.log("the child has ended");
 * exitAs(result);
 * ```
 */
export function exitAs(result: Readonly<ExitStatus>): never {
  if (otherVersion.exitAs) return otherVersion.exitAs(result);
  if (typeof result !== "object" || result === null) {
    throw new TypeError(`The result must be an object with a code or a signal, not ${describe(result)}.`);
  }
  const { code, signal = null } = result;
  // Exit codes have 32 bits on Windows.
  if (signal === null) return exitWithCode(integer(code, "The exit code", INT_MIN, 0xffffffff));
  // The signals that libc reserves have no name, and this process cannot die by them.
  const unnamed = typeof signal === "string" ? /^SIG(3[234])$/.exec(signal) : null;
  if (unnamed) return exitWithCode(128 + Number(unnamed[1]));
  const signum = toSignum(signal);
  requireDeadly(signum);
  becomeOwner("exitAs()");
  processes.prepareExit();
  return exitBy(signum);
}
