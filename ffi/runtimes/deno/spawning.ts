import { zombiesWithPidfd } from "../../posix/processes/listing.ts";
import type { Spawning } from "../spawning.ts";

export const denoSpawning: Spawning = {
  environment: () => undefined,
  awaitedChildren: zombiesWithPidfd,
  setBackgroundTimeout(callback, ms) {
    const timer = setTimeout(callback, ms);
    // A number in older versions, and in newer ones an object that converts to it.
    Deno.unrefTimer(Number(timer));
    return timer;
  },
};
