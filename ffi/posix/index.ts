// Linux and macOS.
import type { System } from "../door/system.ts";
import { runtimeStopping } from "../runtimes/stopping.ts";
import { ending } from "./ending/index.ts";
import { facts } from "./facts.ts";
import { sending } from "./sending.ts";
import { catching } from "./signals/catching.ts";
import { masks } from "./signals/masks.ts";
import { queue } from "./signals/queue.ts";
import { timers } from "./signals/timers.ts";
import { io } from "./waiting/io.ts";
import { waiting } from "./waiting/waits.ts";

export const posix: System = {
  facts,
  catching,
  queue,
  masks,
  waiting,
  io,
  timers,
  sending,
  ending,
  stopping: runtimeStopping,
};
