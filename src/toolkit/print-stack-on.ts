import { ending, members, offer, reporting, setOf, shared, startTimer } from "../../ffi/index.ts";
import { toPortableSet } from "../core/names.ts";
import { keepAlive } from "../core/owner.ts";
import { prepareSubscription, subscribe } from "../core/subscriptions.ts";
import type { SignalSet } from "../core/types.ts";
import { type Subscription, subscription } from "./subscription.ts";

const otherVersion = /* @__PURE__ */ offer({ printStackOn });

/** How long a program that is about to end stays alive, so that another thread can write the report. */
const WRITE_MS = 50;

const printing = shared("stack printing", {
  /** For each signal, the number of open subscriptions. */
  users: [] as number[],
  isAnswering: false,
});

function count(signals: bigint, step: 1 | -1): void {
  for (const signum of members(signals)) printing.users[signum] = (printing.users[signum] ?? 0) + step;
  reporting.setSignals(setOf(printing.users.flatMap((users, signum) => (users > 0 ? [signum] : []))));
}

/** A busy loop can run handlers too, through `checkSignals`. Only a timer proves that the event loop turns. */
function answer(): void {
  if (printing.isAnswering) return;
  printing.isAnswering = true;
  const release = keepAlive();
  startTimer(() => {
    printing.isAnswering = false;
    reporting.noteIdle();
    startTimer(release, WRITE_MS);
  }, 0);
}

/**
 * Prints to stderr what JavaScript is doing each time that one of `signals` arrives, and lets the program go on. If
 * `supports.stacks` is true, that is the stack of the running code, even if it never yields. Otherwise, it is whether
 * JavaScript is busy or idle.
 *
 * @example
 * ```ts
 * import { printStackOn } from "sigwire";
 * printStackOn("SIGQUIT"); // Ctrl-\ now shows where the program is stuck
 * ```
 */
export function printStackOn(signals: SignalSet): Subscription {
  if (otherVersion.printStackOn) return otherVersion.printStackOn(signals);
  const set = toPortableSet(signals);
  prepareSubscription(set, "printStackOn()");
  ending.prepareGraceTime();
  count(set, 1);
  const unsubscribe = subscribe(set, "printStackOn()", answer, (due) => due.length > 0 && answer());
  return subscription(() => {
    unsubscribe();
    count(set, -1);
  });
}
