// The `on` that Bun imports. Bun keeps no compiled code, so every function on the way to a handler costs each start
// some time. This takes the plainest calls by a way of few functions, to the state that the general `on` would reach.
// The rest of the package is evaluated once a signal comes or anything else is called, and carries on from there.
import { runtime } from "../ffi/base/host.ts";
import { bit } from "../ffi/base/sets.ts";
import { isLinux } from "../ffi/posix/abi/index.ts";
import { nameOf } from "../ffi/posix/numbers.ts";
import { followRuntime, onPlaceholderCall } from "../ffi/posix/sharing/index.ts";
import { openDoorbell, silenceDoorbell } from "../ffi/posix/signals/doorbell.ts";
import { dropFlags } from "../ffi/posix/signals/flags.ts";
import { endQuickStart, retake } from "../ffi/posix/signals/installing.ts";
import { openQueue } from "../ffi/posix/signals/queue.ts";
import { isUntouched, ORDINARY, quickStart } from "../ffi/posix/signals/quick-start.ts";
import { watchBunListeners } from "../ffi/runtimes/bun/listeners.ts";
import { watchSocketPair } from "../ffi/runtimes/bun/waking.ts";
import { othersListenOnProcess, othersWatchAdding } from "../ffi/runtimes/node/emitter.ts";
import { createPlaceholder } from "../ffi/runtimes/node/listeners.ts";
import { WORD } from "../ffi/trampoline/layout.ts";
import { Signals } from "../src/core/constants.ts";
import { onEmit } from "../src/core/dispatch.ts";
import { ownership } from "../src/core/owner.ts";
import { removeSubscriber, subscriberTable } from "../src/core/subscribers.ts";
import type { Handler, SignalSet } from "../src/core/types.ts";
import type { OnOptions } from "../src/toolkit/on.ts";
import { type Subscription, subscription } from "../src/toolkit/subscription.ts";
import { general } from "./general.ts";
import { loadNative, type Native } from "./native.ts";

/** Set if it was this file that took charge of the process's signals. */
let native: Native | undefined;

/** What `becomeOwner` and `startProgram` do. */
function takeCharge({ words, sockets }: Native): void {
  const watch = (ring: () => void) => watchSocketPair(sockets[0] as number, sockets[1] as number, ring);
  ownership.doorbell = openDoorbell(words, watch, () => general().onWake());
  openQueue(words);
  watchBunListeners(followRuntime({ onEmit, retake, endQuickStart }, isUntouched));
  process.on("exit", () => {
    dropFlags();
    silenceDoorbell(words);
  });
  process.on("beforeExit", () => {
    // Asked here, so that a program that ends with no signal waiting never evaluates the rest.
    if (Atomics.load(words, WORD.due) || Atomics.load(words, WORD.backlog)) general().onNaturalEnd();
  });
}

/** What `handleQuickly` does. Returns false, with nothing changed, if anybody has a claim on one of the signals. */
function install({ begin, finish }: Native, names: readonly string[], wanted: bigint): boolean {
  if (quickStart.isOver || wanted & quickStart.handled || othersWatchAdding()) return false;
  for (const name of names) if (othersListenOnProcess(name)) return false;
  if (!begin(wanted, wanted, 1)) return false;
  quickStart.handled |= wanted;
  quickStart.observed |= wanted;
  try {
    for (const name of names) {
      const signum = Signals[name] as number;
      quickStart.placeholders[signum] ??= createPlaceholder(name, (real) => onPlaceholderCall(signum, real));
      quickStart.placeholders[signum].add();
    }
  } finally {
    finish(wanted, wanted, 1);
  }
  return true;
}

/** What `subscribe` does, for ordinary signals that have no handler yet. Returns nothing for all else. */
function subscribeFirst(signals: readonly unknown[], call: Handler): Subscription | undefined {
  const names: string[] = [];
  let wanted = 0n;
  for (const signal of signals) {
    const signum = (typeof signal === "string" ? Signals[signal] : signal) as number;
    if (!ORDINARY.includes(signum)) return undefined;
    names.push(typeof signal === "string" ? signal : nameOf(signum));
    wanted |= bit(signum);
  }
  if (!ownership.doorbell) {
    native = loadNative();
    if (native) takeCharge(native);
  }
  if (!native) return undefined;
  const subscriber = { call, since: Atomics.load(native.words, WORD.head), closed: false };
  if (!install(native, names, wanted)) return undefined;
  for (const name of names) subscriberTable.lists[Signals[name] as number] = [subscriber];
  subscriberTable.handled |= wanted;
  return subscription(() => removeSubscriber(wanted, subscriber));
}

export function on(signals: SignalSet, handler: Handler, options: OnOptions | undefined = undefined): Subscription {
  const isPlain = runtime === "bun" && isLinux && typeof handler === "function" && options === undefined;
  const first = isPlain && subscribeFirst(Array.isArray(signals) ? signals : [signals], handler);
  return first || general().on(signals, handler, options);
}
