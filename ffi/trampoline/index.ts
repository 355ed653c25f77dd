// The trampoline as TypeScript sees it: its functions, and views of the memory that it shares.

import { runtime } from "../base/host.ts";
import { bit } from "../base/sets.ts";
import { errnoOf, osError } from "../posix/libc/index.ts";
import { type Linked, link, linker } from "../posix/libc/link.ts";
import type { Action } from "../posix/signals/actions.ts";
import { joinParallelPrograms, type Sigaction } from "../runtimes/deno/posix/parallel.ts";
import { LONG, SET, SIZE } from "./layout.ts";
import { LAYOUT_VERSION, loadTrampoline } from "./load.ts";

const PREFIX = `sigwire${LAYOUT_VERSION}_`;

const SYMBOLS = {
  release: { args: [], returns: "void" },
  send_back: { args: ["buffer"], returns: "void" },
  ring: { args: [], returns: "void" },
  watch_libuv: { args: ["u64", "u64"], returns: "u64" },
  keep_libuv_alive: { args: ["i32"], returns: "void" },
  start_relay: { args: ["i32"], returns: "u64" },
  resume_relay: { args: ["u64", "u64"], returns: "void" },
  pause_relay: { args: ["u64"], returns: "i32" },
  make_gate: { args: ["i32", "i32"], returns: "u64" },
  close_gate: { args: ["i32"], returns: "void" },
  lock_gate: { args: [], returns: "i32" },
  open_gate: { args: [], returns: "void" },
  trip_gate_after: { args: ["i32"], returns: "void" },
  barrier: { args: [], returns: "void" },
  add_flag: { args: ["u64", "u64"], returns: "u64" },
  remove_flag: { args: ["u64"], returns: "void" },
  take: { args: ["u64", "buffer"], returns: "i32" },
  pending: { args: [], returns: "u64" },
  emulate_signalfd: { args: ["i32", "buffer", "u64"], returns: "void" },
  thread: { args: ["i32"], returns: "u64" },
  scratch: { args: ["u64", "u32"], returns: "u64" },
  thread_kill: { args: ["u64", "i32"], returns: "i32" },
  wake_paused_workers: { args: [], returns: "void" },
  mask_other_threads: { args: ["u64"], returns: "void" },
  read_realtime_in_background: { args: [], returns: "i32" },
  inject: { args: ["i32"], returns: "void" },
  remember_stdio: { args: ["u64"], returns: "void" },
  hook_exit: { args: ["u64"], returns: "void" },
  plan_grace: { args: ["i32", "i32", "i32", "i32"], returns: "void" },
  start_grace: { args: ["i32"], returns: "void" },
  grace_left_ms: { args: [], returns: "i32" },
  stdout_is_broken: { args: [], returns: "i32" },
  begin_exit: { args: ["i32"], returns: "void" },
  limit_joining: { args: ["i32"], returns: "void" },
  await_handlers: { args: [], returns: "void" },
  die: { args: ["i32"], returns: "void" },
  start_background_thread: { args: ["i32", "i32"], returns: "i32" },
  wrap_imports: { args: [], returns: "void" },
} as const;

export interface Trampoline {
  readonly call: Linked<typeof SYMBOLS>;
  /** Stands in for libc's while other programs may run in the same process. */
  readonly sigaction: Sigaction | undefined;
  readonly handler: bigint;
  readonly isMainThread: boolean;
  /** `struct state`. */
  readonly words: Int32Array;
  readonly longs: BigUint64Array;
  /** The calling thread's `struct thread`. */
  readonly threadAddress: bigint;
  readonly thread: Int32Array;
}

function load(): Trampoline {
  const { ffi, lookup } = linker();
  loadTrampoline(`${PREFIX}state`);
  const sigaction = runtime === "deno" ? joinParallelPrograms(PREFIX) : undefined;
  const state = ffi.view(lookup(`${PREFIX}state`), SIZE.state);
  const call = link(SYMBOLS, PREFIX);
  const threadAddress = allocated(call.thread(ffi.isMainThread ? 1 : 0));
  return {
    call,
    sigaction,
    handler: lookup(`${PREFIX}handler`),
    isMainThread: ffi.isMainThread,
    words: new Int32Array(state),
    longs: new BigUint64Array(state),
    threadAddress,
    thread: new Int32Array(ffi.view(threadAddress, SIZE.thread)),
  };
}

let current: Trampoline | undefined;

export function trampoline(): Trampoline {
  current ??= load();
  return current;
}

/** Passes on an address that came from calloc. */
export function allocated(address: bigint): bigint {
  if (address === 0n) throw osError(errnoOf("ENOMEM"), "calloc");
  return address;
}

export function loadSet(name: keyof typeof SET): bigint {
  return Atomics.load(trampoline().longs, SET[name]);
}

export function storeSet(name: keyof typeof SET, signals: bigint): void {
  Atomics.store(trampoline().longs, SET[name], signals);
}

export function storeMember(name: keyof typeof SET, signum: number, isMember: boolean): void {
  if (isMember) Atomics.or(trampoline().longs, SET[name], bit(signum));
  else Atomics.and(trampoline().longs, SET[name], ~bit(signum));
}

/** Drops whatever the trampoline holds of `signals`. */
export function dropHeld(signals: bigint): void {
  const record = new Uint8Array(SIZE.record);
  while (trampoline().call.take(signals, record) !== 0);
}

type ActionTable = "former" | "runtime_action" | "js_stopper";

function indexOf(table: ActionTable, signum: number): number {
  return LONG[table] + (signum * SIZE.action) / 8;
}

/** `js_stopper` has one entry, number 0. */
export function storeAction(table: ActionTable, signum: number, { handler, mask, flags }: Action): void {
  const { longs } = trampoline();
  const index = indexOf(table, signum);
  longs[index + 1] = mask;
  longs[index + 2] = BigInt(flags);
  Atomics.store(longs, index, handler);
}

export function loadAction(table: ActionTable, signum: number): Action {
  const index = indexOf(table, signum);
  const [handler = 0n, mask = 0n, flags] = trampoline().longs.subarray(index, index + 3);
  return { handler, mask, flags: Number(flags) };
}
