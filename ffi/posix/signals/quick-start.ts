// Most programs only ever add handlers for a few signals that nobody else wants. The code for all other cases takes
// milliseconds to load and run, so these are installed by quick_start.c. At the first change of any other
// kind, installing.ts takes them over and the quick start is over. bun-start/on.ts repeats `handleQuickly` for Bun.
import { bit, has, members, setOf } from "../../base/sets.ts";
import { shared } from "../../base/shared.ts";
import { listeners, type Placeholder } from "../../runtimes/listeners.ts";
import { othersWatchAdding } from "../../runtimes/node/emitter.ts";
import { trampoline } from "../../trampoline/index.ts";
import { nameOf, SIG, signals } from "../numbers.ts";
import { onPlaceholderCall } from "../sharing/index.ts";

/** Signals that no runtime relies on, and that the system does not treat specially. */
export const ORDINARY: readonly number[] = [SIG.SIGHUP, SIG.SIGINT, SIG.SIGQUIT, SIG.SIGTERM, SIG.SIGUSR1, SIG.SIGUSR2];
/** The set of all other signals. */
const UNUSUAL = ~setOf(ORDINARY);

export interface QuickStart {
  isOver: boolean;
  handled: bigint;
  /** The part of `handled` that fails slow system calls. */
  interrupting: bigint;
  /** The signals that the runtime was made to set its handler for. That is in the trampoline's `runtime_action`. */
  observed: bigint;
  /** By signal. */
  readonly placeholders: Placeholder[];
}

export const quickStart: QuickStart = shared("quick start", {
  isOver: false,
  handled: 0n,
  interrupting: 0n,
  observed: 0n,
  placeholders: [],
});

/** The signals whose actions the runtime will set while `signum` is being taken. */
function disturbedBy(signum: number): bigint {
  const permanent = listeners.permanentHandler;
  if (!permanent?.unasked.includes(nameOf(signum))) return listeners.addingPins ? bit(signum) : 0n;
  return bit(signum) | setOf(permanent.siblings.map((name) => signals[name]));
}

/** Has `wanted` handled, or returns false and changes nothing if that takes more than a quick start. */
export function handleQuickly(wanted: bigint, interrupts: boolean): boolean {
  const { call, sigaction } = trampoline();
  const { addingPins, permanentHandler } = listeners;
  if (quickStart.isOver || sigaction || wanted & UNUSUAL || (interrupts && wanted & quickStart.handled)) return false;
  // None of the program's code may run between the two native calls, since it could call sigwire.
  if (addingPins && othersWatchAdding()) return false;
  const added = members(wanted & ~quickStart.handled);
  let parked = 0n;
  for (const signum of added) {
    if (listeners.othersListen(nameOf(signum), false)) return false;
    parked |= disturbedBy(signum) & ~quickStart.observed;
  }
  if (!call.begin_quick_start(wanted, parked, permanentHandler ? 0 : 1)) return false;
  quickStart.handled |= wanted;
  quickStart.observed |= parked;
  if (interrupts) quickStart.interrupting |= wanted;
  try {
    for (const signum of added) {
      const placeholder = listeners.createPlaceholder(nameOf(signum), (real) => onPlaceholderCall(signum, real));
      quickStart.placeholders[signum] = placeholder;
      if (addingPins) placeholder.add();
      else if (has(parked, signum)) permanentHandler?.install(nameOf(signum));
    }
  } finally {
    call.finish_quick_start(wanted, parked, interrupts ? 0 : 1);
  }
  if (!addingPins) for (const signum of added) quickStart.placeholders[signum]?.add();
  return true;
}

/** Whether sigwire is known to have had nothing to do with the signal of this name. */
export function isUntouched(name: string | undefined): boolean {
  const signum = name && signals[name];
  return !quickStart.isOver && !!signum && !has(quickStart.handled | quickStart.observed, signum);
}
