import type { Catching } from "./catching.ts";
import type { Ending } from "./ending.ts";
import type { Facts } from "./facts.ts";
import type { Masks } from "./masks.ts";
import type { Queue } from "./queue.ts";
import type { Sending } from "./sending.ts";
import type { Stopping } from "./stopping.ts";
import type { Timers } from "./timers.ts";
import type { Io, Waiting } from "./waiting.ts";

/**
 * What a back end for an operating system provides. Arguments have been checked for their kind and range.
 * A call that the system refuses throws `OSError`, and has changed nothing.
 */
export interface System {
  readonly facts: Facts;
  readonly catching: Catching;
  readonly queue: Queue;
  readonly masks: Masks;
  readonly waiting: Waiting;
  readonly io: Io;
  readonly timers: Timers;
  readonly sending: Sending;
  readonly ending: Ending;
  readonly stopping: Stopping;
}
