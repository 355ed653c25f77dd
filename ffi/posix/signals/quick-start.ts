// Most programs only ever add handlers for a few signals that nobody else wants. The code for all other cases takes
// longer to load than the rest of start-up, so these are installed by quick_start.c. At the first change of any other
// kind, installing.ts takes them over and the quick start is over.
import { bit, has, members, setOf } from "../../base/sets.ts";
import { shared } from "../../base/shared.ts";
import { listeners, type Placeholder } from "../../runtimes/listeners.ts";
import { trampoline } from "../../trampoline/index.ts";
import { nameOf, SIG, signals } from "../numbers.ts";
import { onPlaceholderCall } from "../sharing/index.ts";

/** Signals that no runtime relies on, and that the system does not treat specially. */
const ORDINARY = setOf([SIG.SIGHUP, SIG.SIGINT, SIG.SIGQUIT, SIG.SIGTERM, SIG.SIGUSR1, SIG.SIGUSR2]);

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

export const quickStart: QuickStart = shared("quick start", () => ({
  isOver: false,
  handled: 0n,
  interrupting: 0n,
  observed: 0n,
  placeholders: [],
}));

/** Has `wanted` handled, or returns false and changes nothing if that takes more than a quick start. */
export function handleQuickly(wanted: bigint, interrupts: boolean): boolean {
  const { call, sigaction } = trampoline();
  if (quickStart.isOver || sigaction || wanted & ~ORDINARY) return false;
  if (interrupts && wanted & quickStart.handled) return false;
  const { addingPins, permanentHandler } = listeners;
  const added = members(wanted & ~quickStart.handled);
  let parked = 0n;
  for (const signum of added) {
    if (listeners.othersListen(nameOf(signum), false)) return false;
    if (addingPins) parked |= bit(signum);
    if (!permanentHandler?.unasked.includes(nameOf(signum))) continue;
    for (const name of [nameOf(signum), ...permanentHandler.siblings]) parked |= bit(signals[name] as number);
  }
  parked &= ~quickStart.observed;
  if (!call.begin_quick_start(wanted, parked, permanentHandler ? 0 : 1)) return false;
  quickStart.handled |= wanted;
  if (interrupts) quickStart.interrupting |= wanted;
  quickStart.observed |= parked;
  try {
    for (const signum of added) {
      if (has(parked, signum)) permanentHandler?.install(nameOf(signum));
      const placeholder = listeners.createPlaceholder(nameOf(signum), (real) => onPlaceholderCall(signum, real));
      quickStart.placeholders[signum] = placeholder;
      placeholder.add();
    }
  } finally {
    call.finish_quick_start(wanted, parked, interrupts ? 0 : 1);
  }
  return true;
}

/** Whether sigwire is known to have had nothing to do with the signal of this name. */
export function isUntouched(name: string | undefined): boolean {
  const signum = name && signals[name];
  return !quickStart.isOver && !!signum && !has(quickStart.handled | quickStart.observed, signum);
}
