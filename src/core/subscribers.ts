// What the main thread knows about each signal. All copies of the package share it.
import type { Watcher } from "../../ffi/runtimes/linking.ts";
import { shared } from "../../ffi/base/shared.ts";
import type { Action } from "../../ffi/posix/signals/actions.ts";
import { setOf } from "../../ffi/posix/libc/sigset.ts";
import type { ForeignHandler, Handler, SignalInfo } from "./types.ts";

export interface Subscriber {
  call: Handler;
  /** The position in the ring from which on it listens. */
  readonly since: number;
  closed: boolean;
}

export interface Entry {
  /** The one set by `signal()`, which is also the first of the subscribers. */
  handler: Subscriber | undefined;
  /** Replaced and never changed, so that a dispatch can go on with the list that it began with. */
  subscribers: readonly Subscriber[];
  /** Whether the signal fails slow system calls, if `signal` or `siginterrupt` has said. */
  interrupts: boolean | undefined;
  /** How many critical sections, waits and full streams keep the signal pending. */
  holds: number;
  /** Set while the trampoline is installed: the action to return to. */
  former: Action | undefined;
  /** The program asked to ignore the signal, which goes before the runtime's listeners. */
  ignoreWanted: boolean;
  /** Records before this position have been dealt with, even if no subscriber is left for them. */
  settledUntil: number | undefined;
  /** The last default and ignoring actions seen, whose flags and masks a restore brings back. */
  readonly plain: [Action?, Action?];
  token: ForeignHandler | undefined;
  /** The runtime's native handler for its own listeners, once seen. */
  runtimeAction: Action | undefined;
  /** Deno has installed its handler, and so will never do it again. */
  primed: boolean;
  /** Deno has been found without a listener, and none has been added since. */
  unlistened: boolean;
  claim: (() => void) | undefined;
  /** How many signals had arrived when the runtime last called `claim`. */
  heard: number;
}

interface State {
  readonly entries: Entry[];
  readonly tokens: WeakMap<object, { readonly signum: number; readonly action: Action }>;
  /** Set once this thread has taken charge of the process's signals. */
  doorbell: Watcher | undefined;
  keepAlives: number;

  /** Blocked by `sigprocmask`. */
  explicit: bigint;
  /** Blocked by `holds`. */
  sections: bigint;
  /** With a subscriber. */
  handled: bigint;
  /** Ever given to one of the kernel's signalfds. */
  polled: bigint;
  /** Blocked in the kernel, on the main thread and on the others. */
  masked: bigint;
  maskedElsewhere: bigint;
  /** Blocked everywhere for a moment, while somebody else's code changes their actions. */
  parked: bigint;

  /** Calls that are due and whose record has left the ring. */
  readonly owed: [Subscriber, SignalInfo][];
  /** What handlers threw where no call could pass it on. */
  readonly deferred: unknown[];
  depth: number;
  /** Counts the signals that were given to handlers. */
  delivered: number;
  /** Whether `interruptible` is running code. */
  watching: boolean;
  warnOnFullBuffer: boolean;
  timersUsed: boolean;
}

export const state: State = shared("core", () => ({
  entries: [],
  tokens: new WeakMap(),
  doorbell: undefined,
  keepAlives: 0,
  explicit: 0n,
  sections: 0n,
  handled: 0n,
  polled: 0n,
  masked: 0n,
  maskedElsewhere: 0n,
  parked: 0n,
  owed: [],
  deferred: [],
  depth: 0,
  delivered: 0,
  watching: false,
  warnOnFullBuffer: true,
  timersUsed: false,
}));

export function entryOf(signum: number): Entry {
  state.entries[signum] ??= {
    handler: undefined,
    subscribers: [],
    interrupts: undefined,
    holds: 0,
    former: undefined,
    ignoreWanted: false,
    settledUntil: undefined,
    plain: [],
    token: undefined,
    runtimeAction: undefined,
    primed: false,
    unlistened: false,
    claim: undefined,
    heard: 0,
  };
  return state.entries[signum];
}

/** The signals whose entries pass `test`. */
export function signalsWhere(test: (entry: Entry) => boolean): bigint {
  return setOf(state.entries.map((entry, signum) => (test(entry) ? signum : undefined)));
}

/** Whether handlers run on this thread. */
export function isOwner(): boolean {
  return state.doorbell !== undefined;
}
