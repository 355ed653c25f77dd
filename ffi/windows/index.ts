// Windows, where the signals are console events. docs/windows.md describes them.
import type { System } from "../door/system.ts";
import { catching, masks } from "./catching.ts";
import { ending } from "./ending.ts";
import { facts, missing } from "./facts.ts";
import { queue } from "./queue.ts";
import { sending } from "./sending.ts";
import { io } from "./sockets.ts";
import { stopping } from "./stopping.ts";
import { waiting } from "./waiting.ts";

const noTimers = missing("timers");

export const windows: System = {
  facts,
  catching,
  queue,
  masks,
  waiting,
  io,
  timers: { alarm: noTimers, set: noTimers, get: noTimers },
  sending,
  ending,
  stopping,
};
