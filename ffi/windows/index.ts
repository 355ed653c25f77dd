// Windows, where the signals are console events. docs/windows.md describes them.
import { forRuntime } from "../base/host.ts";
import type { System } from "../door/system.ts";
import { denoStoppingOnWindows } from "../runtimes/deno/windows-stopping.ts";
import { watchdogStopping } from "../runtimes/node/windows-stopping.ts";
import { catching, masks } from "./catching.ts";
import { ending } from "./ending.ts";
import { facts, missing } from "./facts.ts";
import { queue } from "./queue.ts";
import { sending } from "./sending.ts";
import { io } from "./sockets.ts";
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
  stopping: forRuntime({
    bun: watchdogStopping("SIGINT"),
    deno: denoStoppingOnWindows,
    node: watchdogStopping("SIGINT", "SIGBREAK"),
  }),
};
