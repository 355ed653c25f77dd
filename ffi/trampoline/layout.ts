// Where the fields of state.h are. The ABI test holds these against the compiler's own offsets.

/** Indexes of 32-bit words in `struct state`. */
export const WORD = {
  due: 0,
  rung: 1,
  head: 2,
  tail: 3,
  backlog: 4,
  pausers: 5,
  epoch: 6,
  bell_fd: 7,
  wakeup_fd: 8,
  wakeup_errno: 9,
  kernel_keeps: 10,
  guard_stdout: 11,
  disarm_on_exec: 12,
  doomed_by: 13,
  broke: 14,
  terminal_fd: 15,
  broke_by: 1018,
  terminal_mode: 1030,
  grace_ms: 166,
  turned_off: 231,
  arrived: 36,
  taken: 101,
  ring: 2342,
} as const;

/** Indexes of the sets of signals among the 64-bit words of `struct state`. */
export const SET = {
  handled: 8,
  blocked: 9,
  masked: 10,
  exclusive: 11,
  held: 12,
  mirrored: 13,
  restart: 14,
  chained: 15,
  fatal: 16,
  breaking: 17,
} as const;

/** Indexes of its other 64-bit words. */
export const LONG = { breaker: 116, former: 119, chain: 314, orders: 531 } as const;

/** Indexes of 32-bit words in `struct thread`. */
export const THREAD = {
  armed: 0,
  tripped: 1,
  interrupted: 2,
  pausing: 3,
  restarts: 4,
  wire_index: 5,
  wire_value: 6,
  awaited: 8,
  tid: 14,
} as const;

/** Sizes of the structs, in bytes. */
export const SIZE = { state: 402584, thread: 72, record: 48, action: 24, order: 40 } as const;

export const LIMIT = { RING_SIZE: 8192, QUEUE_LIMIT: 4096, QUEUE_SHARE: 32, ORDER_SLOTS: 128 } as const;
