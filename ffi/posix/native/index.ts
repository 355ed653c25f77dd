// Binds the trampoline's functions, and provides views of the memory that it shares with JavaScript.

import { bit } from "../../base/sets.ts";
import { LAYOUT_VERSION } from "../../base/shared.ts";
import type { Linked } from "../../runtimes/linking/binding.ts";
import { LONG, SET, SIZE } from "../../trampoline/layout.ts";
import { createPipe } from "../libc/descriptors.ts";
import { errnoOf, isMainThread, libc, osError } from "../libc/index.ts";
import { callThrough, link, linker } from "../libc/link.ts";
import { loadCopy } from "./load.ts";
import { joinParallelPrograms, type Sigaction } from "./parallel.ts";

export const PREFIX: string = `sigwire${LAYOUT_VERSION}_`;

const SYMBOLS = {
  release: { args: [], returns: "void" },
  send_back: { args: ["buffer"], returns: "void" },
  wake: { args: [], returns: "void" },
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
  plan_grace: { args: ["i32", "buffer", "buffer"], returns: "void" },
  set_terminal_reset: { args: ["buffer", "u32"], returns: "void" },
  can_print_stacks: { args: [], returns: "i32" },
  note_idle: { args: [], returns: "void" },
  start_grace: { args: ["i32", "i32"], returns: "void" },
  grace_left_ms: { args: [], returns: "i32" },
  stdout_is_broken: { args: [], returns: "i32" },
  begin_exit: { args: ["i32"], returns: "void" },
  limit_joining: { args: ["i32"], returns: "void" },
  await_handlers: { args: [], returns: "void" },
  die: { args: ["i32"], returns: "void" },
  start_background_thread: { args: ["i32", "i32"], returns: "i32" },
  wrap_imports: { args: [], returns: "void" },
  fork_command: { args: ["buffer", "buffer", "buffer", "u64", "buffer", "buffer"], returns: "i32" },
  fork_witness: { args: ["i32", "i32", "u64", "u64"], returns: "i32" },
  fork_keeper: { args: ["i32", "buffer", "u64", "u64"], returns: "i32" },
  watch_parent: { args: ["u32", "u32"], returns: "i32" },
  watch_exit: { args: ["u32", "u32"], returns: "i32" },
  list_processes: { args: ["buffer", "i32"], returns: "i32" },
  read_process: { args: ["i32", "buffer"], returns: "i32" },
  signal_process: { args: ["u64", "i32"], returns: "i32" },
} as const;

export interface Trampoline {
  readonly call: Linked<typeof SYMBOLS>;
  /** Replaces libc's `sigaction` if other programs may run in the same process at the same time. */
  readonly sigaction: Sigaction | undefined;
  readonly handler: bigint;
  readonly isMainThread: boolean;
  /** Views of `struct state`, as 32-bit and as 64-bit words. */
  readonly words: Int32Array;
  readonly longs: BigUint64Array;
  /** The calling thread's `struct thread`. */
  readonly threadAddress: bigint;
  readonly thread: Int32Array;
}

function load(): Trampoline {
  const { ffi, lookup } = linker();
  // If two threads get here at once, both go on to use the library that was loaded first.
  if (lookup(`${PREFIX}state`) === 0n) loadCopy(0);
  callThrough(lookup(`${PREFIX}call`));
  const sigaction = joinParallelPrograms(PREFIX);
  const state = ffi.view(lookup(`${PREFIX}state`), SIZE.state);
  const call = link(SYMBOLS, PREFIX);
  const threadAddress = allocated(call.thread(isMainThread() ? 1 : 0));
  return {
    call,
    sigaction,
    handler: lookup(`${PREFIX}handler`),
    isMainThread: isMainThread(),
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

/** Returns an address that came from calloc, or throws ENOMEM if it is null. */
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

/** Discards any of `signals` that are pending in the trampoline. */
export function dropHeld(signals: bigint): void {
  const record = new Uint8Array(SIZE.record);
  while (trampoline().call.take(signals, record) !== 0);
}

/** A `struct sigaction`. `handler` is an address, or 0 for the default action, or 1 to ignore. */
export interface Action {
  readonly handler: bigint;
  readonly mask: bigint;
  readonly flags: number;
}

type ActionTable = "former" | "runtime_action" | "js_stopper";

function indexOf(table: ActionTable, signum: number): number {
  return LONG[table] + (signum * SIZE.action) / 8;
}

/** Stores a signal's action in one of the trampoline's tables. `js_stopper` has only one entry, at index 0. */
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

let hasBackgroundThread = false;

/** Starts the background thread (ffi/trampoline/posix/background.c), unless it is already running. */
export function startBackgroundThread(): void {
  if (hasBackgroundThread) return;
  const fds = createPipe(true);
  const error = trampoline().call.start_background_thread(...fds);
  if (error !== 0) for (const fd of fds) libc.close(fd);
  if (error > 0) throw osError(error, "pthread_create");
  hasBackgroundThread = true;
}
