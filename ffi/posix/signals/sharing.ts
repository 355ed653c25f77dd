// Shares signals with the runtime's own listeners. The trampoline stays in the kernel and passes each
// signal on to the runtime's handler, but only while somebody listens there: passing on costs time, and
// Deno's handler ends the process when it finds no listener.
import { runtime } from "../../base/host.ts";
import { bit, has, members, setOf } from "../../base/sets.ts";
import { shared } from "../../base/shared.ts";
import { addClaim, othersListen, probeDeno, removeClaim, watchListeners } from "../../runtimes/listeners.ts";
import { loadSet, storeAction, storeMember, trampoline } from "../../trampoline/index.ts";
import { WORD } from "../../trampoline/layout.ts";
import { nameOf, namesOf, SIG, signals as Signals } from "../numbers.ts";
import { whileParked as parked } from "../threads/kernel-masks.ts";
import { type Action, DEFAULT_ACTION, getAction, setAction } from "./actions.ts";
import { queue } from "./queue.ts";

const { SIGCHLD, SIGFPE, SIGHUP, SIGILL, SIGINT, SIGSEGV, SIGTERM, SIGUSR1, SIGWINCH } = SIG;

interface Entry {
  former?: Action | undefined;
  ignoreWanted?: boolean;
  runtimeAction?: Action | undefined;
  primed?: boolean;
  unlistened?: boolean;
  claim?: (() => void) | undefined;
  heard?: number;
}

const state = shared("sharing", () => ({ entries: [] as Entry[] }));

export function entryOf(signum: number): Entry {
  state.entries[signum] ??= {};
  return state.entries[signum];
}

function signalsWhere(test: (entry: Entry) => boolean): bigint {
  return setOf(state.entries.map((entry, signum) => (test(entry) ? signum : undefined)));
}

export function installedSignals(): bigint {
  return signalsWhere((entry) => entry.former !== undefined);
}

/** Deno hooks these along with the first signal that it listens to. */
const DENO_SIBLINGS = setOf([SIGHUP, SIGINT, SIGTERM]);
/** And it listens to SIGUSR1 by itself, half a second after it starts. */
const DENO_UNASKED = DENO_SIBLINGS | setOf([SIGUSR1]);
const DENO_REFUSES = setOf([SIGILL, SIGFPE, SIGSEGV]);

function isForeign(action: Action): boolean {
  return action.handler > 1n && action.handler !== trampoline().handler;
}

/** Lets the runtime set the actions of `signals`, notes its handler, and puts back what was there. */
function observe(signals: bigint, change: () => void): boolean {
  return parked(signals, () => {
    const before = members(signals).map((signum) => [signum, getAction(signum)] as const);
    change();
    let changed = false;
    for (const [signum, action] of before) {
      const now = getAction(signum);
      if (now.handler === action.handler) continue;
      changed = true;
      if (isForeign(now)) entryOf(signum).runtimeAction = now;
      setAction(signum, action);
    }
    return changed;
  });
}

/** Deno installs its handler once for each signal. This has it happen now and not behind our back. */
function prime(signum: number): void {
  if (entryOf(signum).primed) return;
  const signals = bit(signum) | (entryOf(SIGINT).primed ? 0n : DENO_SIBLINGS);
  observe(signals, () => probeDeno(nameOf(signum)));
  for (const member of members(signals)) {
    const entry = entryOf(member);
    const action = getAction(member);
    entry.primed = true;
    if (isForeign(action)) entry.runtimeAction ??= action;
  }
}

function runtimeCanListen(signum: number): boolean {
  return signum < 32 && (runtime !== "deno" || !has(DENO_REFUSES, signum));
}

function isListenedTo(signum: number): boolean {
  const entry = entryOf(signum);
  if (!runtimeCanListen(signum)) return false;
  if (runtime !== "deno") return othersListen(namesOf(signum), entry.claim);
  // Deno has no listener where it has no handler, and asking would make it install one. Where it has
  // none, asking also leaks memory, so a "no" stands until the program adds one.
  if (!entry.primed || entry.unlistened) return false;
  entry.unlistened = !othersListen(namesOf(signum), entry.claim);
  return !entry.unlistened;
}

/** Call before replacing a signal's action. Returns that action. */
export function prepareChange(signum: number): Action {
  const action = getAction(signum);
  if (runtime === "deno") {
    if (runtimeCanListen(signum) && (has(DENO_UNASKED, signum) || isForeign(action))) prime(signum);
  } else if (isForeign(action) && isListenedTo(signum)) entryOf(signum).runtimeAction ??= action;
  return action;
}

function arrivals(signum: number): number {
  return Atomics.load(trampoline().words, WORD.arrived + signum);
}

function chainTo(signum: number, action: Action | undefined): void {
  if (action) storeAction("runtime_action", signum, action);
  storeMember("forwarding", signum, action !== undefined);
}

/** libuv takes SIGCHLD at the first spawn, and no event tells of that. */
function alwaysClaims(signum: number): boolean {
  return runtime === "node" && signum === SIGCHLD;
}

function claim(signum: number): void {
  const entry = entryOf(signum);
  if (!entry.claim) {
    entry.heard = arrivals(signum);
    const listener = (): void => {
      entry.heard = arrivals(signum);
      // Bun drops a `once` listener without a word, and on Deno a review may have been put off until
      // now. Not at once: the other listeners count the claim.
      if (!entry.former || runtime !== "node") queueMicrotask(() => review(signum));
    };
    entry.claim = listener;
    observe(bit(signum), () => addClaim(nameOf(signum), listener));
    if (alwaysClaims(signum) && entry.former && isForeign(entry.former)) entry.runtimeAction ??= entry.former;
  }
  chainTo(signum, entry.runtimeAction);
}

/** Returns whether the runtime gave the signal up. */
function dropClaim(signum: number): boolean {
  const entry = entryOf(signum);
  const listener = entry.claim as () => void;
  entry.claim = undefined;
  chainTo(signum, undefined);
  return observe(bit(signum), () => removeClaim(nameOf(signum), listener));
}

/** Drops a claim that has lost its purpose. */
function review(signum: number): void {
  const entry = entryOf(signum);
  if (!entry.claim) return;
  // A signal that is on its way to Deno's thread would find no listener, and end the process.
  if (runtime === "deno" && entry.former && entry.heard !== arrivals(signum)) return;
  if (entry.former && (alwaysClaims(signum) || isListenedTo(signum))) return;
  const gaveUp = dropClaim(signum);
  if (gaveUp && !entry.former && getAction(signum).handler === entry.runtimeAction?.handler)
    setAction(signum, DEFAULT_ACTION);
}

/** Call before the trampoline is installed, with `former` set. */
export function startSharing(signum: number): void {
  const { former } = entryOf(signum);
  if (alwaysClaims(signum) || isListenedTo(signum)) claim(signum);
  // Whoever had one of these two only wants to be told, and would stop working if it were not.
  else if ((signum === SIGCHLD || signum === SIGWINCH) && former && isForeign(former)) chainTo(signum, former);
}

/** libuv's and Bun's handlers swallow a signal once they have no listener. */
function unlessStale(signum: number, action: Action, runtimeListens: boolean): Action {
  const isStale = runtime !== "deno" && !runtimeListens && action.handler === entryOf(signum).runtimeAction?.handler;
  return isStale ? DEFAULT_ACTION : action;
}

/** Sets the action of a signal that the trampoline does not have. */
export function setPlainAction(signum: number, action: Action): void {
  setAction(signum, unlessStale(signum, action, alwaysClaims(signum) || isListenedTo(signum)));
}

/** Replaces the trampoline by `former`, or by the runtime's handler if the runtime still listens. */
export function stopSharing(signum: number, former: Action): void {
  const entry = entryOf(signum);
  const wasChained = has(loadSet("forwarding"), signum);
  let listens = entry.claim !== undefined && isListenedTo(signum);
  if (entry.claim && !listens) {
    parked(bit(signum), () => {
      listens = !dropClaim(signum) && alwaysClaims(signum);
      setAction(signum, listens && entry.runtimeAction ? entry.runtimeAction : unlessStale(signum, former, false));
    });
  } else {
    const keep = listens && !entry.ignoreWanted;
    setAction(signum, keep && entry.runtimeAction ? entry.runtimeAction : unlessStale(signum, former, listens));
  }
  if (!wasChained) return;
  trampoline().call.barrier();
  chainTo(signum, undefined);
  // The records that are still due have had their other action already.
  if (listens || !entry.runtimeAction) queue.settle(signum);
  // While a signal that we handled is on its way to signal-exit, the claim has to stay.
  if (entry.claim && (entry.heard === arrivals(signum) || entry.ignoreWanted)) review(signum);
}

function adding(name: string): void {
  const signum = Signals[name];
  if (signum === undefined || !runtimeCanListen(signum)) return;
  const entry = entryOf(signum);
  entry.unlistened = false;
  if (runtime === "deno" && entry.former) prime(signum);
  if (entry.former) claim(signum);
  else if (runtime === "deno" && entry.runtimeAction) setAction(signum, entry.runtimeAction);
}

function removing(name: string | undefined, remove: () => void): void {
  const claimed = signalsWhere((entry) => entry.claim !== undefined);
  const signals = name === undefined ? claimed : claimed & setOf([Signals[name]]);
  if (signals === 0n) {
    remove();
    return;
  }
  parked(signals, () => {
    // removeAllListeners takes the claim along, and the runtime then sets the default action.
    const gaveUp = observe(signals, remove);
    for (const signum of members(signals)) {
      const entry = entryOf(signum);
      if (gaveUp && !entry.former) setAction(signum, DEFAULT_ACTION);
      if (gaveUp && entry.claim) dropClaim(signum);
      if (gaveUp && entry.former && alwaysClaims(signum)) claim(signum);
      review(signum);
    }
  });
}

export function watchRuntime(): void {
  watchListeners({ adding, removing });
}

/** Deno believes that its handlers are in place, and the next program in this process relies on it. */
export function handBackToRuntime(): void {
  state.entries.forEach(({ runtimeAction }, signum) => {
    if (runtimeAction) setAction(signum, runtimeAction);
  });
}
