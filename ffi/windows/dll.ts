// Binds the DLL's functions and the memory that it shares. This file mirrors ffi/trampoline/windows/state.h.

import type { SignalBits } from "../interface/values.ts";
import { bindLazily, type Linked } from "../runtimes/linking/binding.ts";
import { addressIn, ffi } from "./kernel32.ts";
import { loadDll } from "./load.ts";

const SYMBOLS = {
  barrier: { args: [], returns: "void" },
  set_waker: { args: ["u64", "i32"], returns: "void" },
  wake: { args: [], returns: "void" },
  set_wakeup_socket: { args: ["i32"], returns: "i32" },
  add_flag: { args: ["u64", "u32"], returns: "u64" },
  remove_flag: { args: ["u64"], returns: "void" },
  sleep: { args: ["u32", "i32"], returns: "void" },
  pause: { args: [], returns: "void" },
  wake_pausers: { args: [], returns: "void" },

  install: { args: [], returns: "u32" },
  raise: { args: ["u32"], returns: "i32" },
  release: { args: [], returns: "void" },
  discard: { args: ["i32"], returns: "void" },
  replay: { args: ["i32"], returns: "i32" },
  is_closing: { args: [], returns: "i32" },
  go_first: { args: ["i32"], returns: "void" },

  console_mode: { args: [], returns: "i32" },
  save_console_mode: { args: ["i32", "i32"], returns: "void" },

  set_terminal_reset: { args: ["buffer", "u32"], returns: "void" },
  note_idle: { args: [], returns: "void" },

  start_clock: { args: [], returns: "u32" },
  die: { args: ["i32"], returns: "void" },
  plan_grace: { args: ["i32", "buffer", "buffer"], returns: "void" },
  start_grace: { args: ["i32", "i32"], returns: "void" },
  grace_left_ms: { args: [], returns: "u32" },
  begin_exit: { args: ["i32"], returns: "void" },
  limit_joining: { args: ["u32"], returns: "i32" },
  check_stdout: { args: [], returns: "i32" },

  trip_gate_after: { args: ["i32"], returns: "void" },
  close_gate: { args: ["i32"], returns: "void" },
  lock_gate: { args: [], returns: "i32" },
  open_gate: { args: [], returns: "void" },

  kill: { args: ["u32", "i32"], returns: "u32" },
  generate: { args: ["u32", "u32"], returns: "u32" },

  open_process: { args: ["u32", "i32", "buffer"], returns: "u32" },
  watch_exit: { args: ["u64", "u64", "buffer"], returns: "u32" },
  unwatch_exit: { args: ["u64", "u64"], returns: "void" },
  exit_status: { args: ["u64", "buffer"], returns: "u32" },

  start_child: { args: ["buffer", "buffer", "buffer", "buffer", "i32", "buffer"], returns: "u32" },
  kill_child: { args: ["u64"], returns: "u32" },
  forget_child: { args: ["u64"], returns: "void" },

  socket_pair: { args: ["buffer", "i32"], returns: "i32" },
  check_socket: { args: ["i32"], returns: "i32" },
  poll: { args: ["buffer", "u32", "i32"], returns: "i32" },
  receive: { args: ["i32", "buffer", "i32"], returns: "i32" },
  send: { args: ["i32", "buffer", "i32"], returns: "i32" },
  close: { args: ["i32"], returns: "i32" },
} as const;

/** Indexes of the 32-bit words of `struct state`. */
export const WORD = {
  due: 0,
  is_waking: 1,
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
  prints_stack: 17,
  lent: 18,
  ring: 19,
} as const;

export const LIMIT = { QUEUE_LIMIT: 4096, QUEUE_SHARE: 32, RING_SIZE: 8192 } as const;

/** The parts of a record. */
export const RECORD = { SIGNUM_MASK: 0xff, RAISED: 0x100, EMITTED: 0x200 } as const;

export type SetName = "handled" | "blocked" | "ignored" | "stopping" | "listened" | "prints_stack" | "lent";

let module: bigint | undefined;
let state: Int32Array | undefined;

/** Returns the address of one of the DLL's exports. */
export function addressOf(name: string): bigint {
  module ??= loadDll();
  return addressIn(module, `sigwire_${name}`);
}

export const dll: Linked<typeof SYMBOLS> = /* @__PURE__ */ bindLazily(SYMBOLS, (name, signature) =>
  ffi().bind(addressOf(name), signature),
);

/** Returns a view of `struct state`. */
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
