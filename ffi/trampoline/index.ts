// The trampoline as TypeScript sees it: its functions, and views of the memory that it shares.

import { runtime } from "../base/host.ts";
import { bit } from "../base/sets.ts";
import { errnoOf, osError } from "../posix/libc/index.ts";
import { type Linked, link, linker } from "../posix/libc/link.ts";
import type { Action } from "../posix/signals/actions.ts";
import { joinParallelPrograms, type Sigaction } from "../runtimes/deno/posix/parallel.ts";
import { LONG, SET, SIZE } from "./layout.ts";
import { LAYOUT_VERSION, loadCopy } from "./load.ts";

export const PREFIX: string = `sigwire${LAYOUT_VERSION}_`;

const SYMBOLS = {
  begin_quick_start: "u64 u64 i32 -> i32",
  finish_quick_start: "u64 u64 i32 -> void",
  release: "-> void",
  send_back: "buffer -> void",
  ring: "-> void",
  watch_libuv: "u64 u64 -> u64",
  keep_libuv_alive: "i32 -> void",
  start_relay: "i32 -> u64",
  resume_relay: "u64 u64 -> void",
  pause_relay: "u64 -> i32",
  make_gate: "i32 i32 -> u64",
  close_gate: "i32 -> void",
  lock_gate: "-> i32",
  open_gate: "-> void",
  trip_gate_after: "i32 -> void",
  barrier: "-> void",
  add_flag: "u64 u64 -> u64",
  remove_flag: "u64 -> void",
  take: "u64 buffer -> i32",
  pending: "-> u64",
  emulate_signalfd: "i32 buffer u64 -> void",
  thread: "i32 -> u64",
  scratch: "u64 u32 -> u64",
  thread_kill: "u64 i32 -> i32",
  wake_paused_workers: "-> void",
  mask_other_threads: "u64 -> void",
  read_realtime_in_background: "-> i32",
  inject: "i32 -> void",
  remember_stdio: "u64 -> void",
  hook_exit: "u64 -> void",
  plan_grace: "i32 i32 i32 i32 -> void",
  start_grace: "i32 -> void",
  grace_left_ms: "-> i32",
  stdout_is_broken: "-> i32",
  begin_exit: "i32 -> void",
  limit_joining: "i32 -> void",
  await_handlers: "-> void",
  die: "i32 -> void",
  start_background_thread: "i32 i32 -> i32",
  wrap_imports: "-> void",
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
  // If two threads get here at once, both go on to find the library that came first.
  if (lookup(`${PREFIX}state`) === 0n) loadCopy(0);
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
