import {
  type Child,
  catching,
  type Delivery,
  type ExitStatus,
  ending,
  has,
  offer,
  processes,
  shared,
  shorten,
  startTimer,
  warn,
} from "../../ffi/index.ts";
import { SIG_IGN, SIGTERM } from "../core/constants.ts";
import { lend } from "../core/lending.ts";
import { becomeOwner, keepAlive } from "../core/owner.ts";
import { subscribersOf } from "../core/subscribers.ts";
import { subscribe } from "../core/subscriptions.ts";
import type { Handler, SignalInfo } from "../core/types.ts";
import { DEFAULT_GRACE_MS, stopTree } from "./stop-tree.ts";
import { type Settings, type SuperviseOptions, toSettings } from "./supervise-options.ts";

const otherVersion = /* @__PURE__ */ offer({ supervise });

/** The promise that {@link supervise} returns. */
export interface Supervised extends Promise<ExitStatus> {
  /** The child's pid. It may be undefined if the promise rejects. */
  readonly pid: number | undefined;
}

/** The handlers of the running supervisors. */
const supervisors = shared("supervisors", new Set<Handler>());

/** Does what a signal about this process, such as the end of its CPU time, would have done without `supervise`. */
function takeUsualAction(signum: number): void {
  const isHandled = subscribersOf(signum).some(({ call }) => !supervisors.has(call)) || catching.hasListeners(signum);
  if (!isHandled && catching.dispositionOf(signum) !== SIG_IGN) ending.die(signum);
}

function deliveryOf(received: number, { rewrites, treeSignals = 0n }: Settings): Delivery {
  const signum = rewrites.get(received) ?? received;
  return { signum, isForTree: signum !== 0 && (has(treeSignals, received) || has(treeSignals, signum)) };
}

/** Calls `onStart` before it returns, unless it rejects. */
async function run(settings: Settings, onStart: (child: Child) => void): Promise<ExitStatus> {
  const { command, graceMs, graceSignals, treeSignals, lentSignals, rewrites } = settings;
  let child: Child | undefined;
  let hasEnded = false;
  let isLate = false;
  let cancelKill: (() => void) | undefined;

  function killAfter({ name }: SignalInfo): void {
    isLate = true;
    if (!hasEnded) warn(`killing ${shorten(command.words[0])}, which is still running ${graceMs} ms after ${name}.`);
    child?.kill();
  }

  function onSignal(signum: number, info: SignalInfo): void {
    const relayed = child?.relay(info, deliveryOf(signum, settings));
    if (relayed === "own") takeUsualAction(signum);
    if (relayed !== "passed" || graceMs === undefined || !has(graceSignals, signum)) return;
    cancelKill ??= startTimer(() => killAfter(info), graceMs);
  }

  becomeOwner("supervise()");
  // Signals that are still waiting at the end were meant for the child, so they must not terminate this process.
  const unsubscribe = subscribe(processes.childSignals(), "supervise()", onSignal, () => {});
  const takeBack = lend(lentSignals, onSignal);
  const release = keepAlive();
  supervisors.add(onSignal);
  try {
    child = processes.start(command, { hasTree: treeSignals !== undefined, hasRewrites: rewrites.size > 0 });
    onStart(child);
    const status = await child.ended;
    hasEnded = true;
    if (child.tree) {
      // The child's status matters more to the caller than this error.
      await stopTree(child.tree, SIGTERM, graceMs ?? DEFAULT_GRACE_MS, () => isLate).catch(({ message }: Error) =>
        warn(`could not stop what ${shorten(command.words[0])} has left behind: ${message}`),
      );
    }
    return status;
  } finally {
    cancelKill?.();
    if (child) await child.close();
    supervisors.delete(onSignal);
    release();
    takeBack();
    unsubscribe();
  }
}

/**
 * Runs a command as a child that shares this process's stdio, and resolves to its exit code or signal. Rejects with an
 * `OSError` if the command cannot be run. The promise has the child's `pid`.
 *
 * The child receives each signal exactly once, whether the signal came from the terminal, was sent to the process
 * group, or was sent to this process alone. This process stops when the child stops. If this process terminates first,
 * even by SIGKILL, the child is killed. With `tree`, so are its descendants.
 *
 * @example
 * ```ts
 * import { exitAs, supervise } from "sigwire";
 * exitAs(await supervise("echo", ["hello"], { tree: true, graceMs: 5000, graceSignals: ["SIGINT", "SIGTERM"] }));
 * ```
 */
export function supervise(command: string, args: readonly string[] = [], options: SuperviseOptions = {}): Supervised {
  let pid: number | undefined;
  const start = async (): Promise<ExitStatus> => {
    if (!otherVersion.supervise) {
      return run(toSettings(command, args, options), (child) => {
        pid = child.pid;
      });
    }
    const result = otherVersion.supervise(command, args, options);
    pid = result.pid;
    return result;
  };
  return Object.assign(start(), { pid });
}
