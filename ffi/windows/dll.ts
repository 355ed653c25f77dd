// The DLL as TypeScript sees it: its functions, and the memory that it shares. Mirrors ffi/trampoline/windows/state.h.
import { bindLazily, type Linked } from "../base/bind-lazily.ts";
import type { SignalBits } from "../door/values.ts";
import { addressIn, ffi } from "./kernel32.ts";
import { loadDll } from "./load.ts";

const SYMBOLS = {
  barrier: "-> void",
  set_doorbell: "u64 i32 -> void",
  ring: "-> void",
  set_wakeup_socket: "i32 -> i32",
  add_flag: "u64 u32 -> u64",
  remove_flag: "u64 -> void",
  sleep: "u32 i32 -> void",
  pause: "-> void",
  wake_pausers: "-> void",

  install: "-> u32",
  raise: "u32 -> i32",
  release: "-> void",
  discard: "i32 -> void",
  replay: "i32 -> i32",
  is_closing: "-> i32",
  go_first: "i32 -> void",

  remember_console: "-> void",
  die: "i32 -> void",
  plan_grace: "i32 i32 i32 i32 -> void",
  start_grace: "i32 -> void",
  grace_left_ms: "-> u32",
  begin_exit: "i32 -> void",
  limit_joining: "u32 -> void",
  check_stdout: "-> i32",

  trip_gate_after: "i32 -> void",
  close_gate: "i32 -> void",
  lock_gate: "-> i32",
  open_gate: "-> void",

  kill: "u32 i32 -> u32",
  generate: "u32 u32 -> u32",

  socket_pair: "buffer i32 -> i32",
  check_socket: "i32 -> i32",
  poll: "buffer u32 i32 -> i32",
  receive: "i32 buffer i32 -> i32",
  send: "i32 buffer i32 -> i32",
  close: "i32 -> i32",
} as const;

/** Indexes of the 32-bit words of `struct state`. */
export const WORD = {
  due: 0,
  rung: 1,
  head: 2,
  tail: 3,
  wakeup_error: 4,
  pausers: 5,
  stopped_by: 6,
  watching: 7,
  programs: 8,
  grace_signal: 9,
  forced_by: 10,
  guards_stdout: 11,
  handled: 12,
  blocked: 13,
  ignored: 14,
  stopping: 15,
  listened: 16,
  ring: 17,
} as const;

export const LIMIT = { QUEUE_LIMIT: 4096, QUEUE_SHARE: 32, RING_SIZE: 8192 } as const;

/** The parts of a record. */
export const RECORD = { SIGNUM_MASK: 0xff, RAISED: 0x100, EMITTED: 0x200 } as const;

export type SetName = "handled" | "blocked" | "ignored" | "stopping" | "listened";

let module: bigint | undefined;
let state: Int32Array | undefined;

/** The address of one of the DLL's exports. */
export function addressOf(name: string): bigint {
  module ??= loadDll();
  return addressIn(module, `sigwire_${name}`);
}

export const dll: Linked<typeof SYMBOLS> = /* @__PURE__ */ bindLazily(SYMBOLS, (name, signature) =>
  ffi().bind(addressOf(name), signature),
);

/** `struct state`. */
export function words(): Int32Array {
  state ??= new Int32Array(ffi().view(addressOf("state"), (WORD.ring + LIMIT.RING_SIZE) * 4));
  return state;
}

export function loadSet(name: SetName): SignalBits {
  return BigInt(Atomics.load(words(), WORD[name]));
}

export function storeSet(name: SetName, signals: SignalBits): void {
  Atomics.store(words(), WORD[name], Number(signals));
}
