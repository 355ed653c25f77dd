import { zombiesWithPidfd } from "../../posix/processes/listing.ts";
import type { Spawning } from "../spawning.ts";

export const bunSpawning: Spawning = {
  // Bun does not write changes through to libc.
  environment: () =>
    Object.fromEntries(Object.entries(process.env).filter(([, value]) => value !== undefined)) as Record<
      string,
      string
    >,
  awaitedChildren: zombiesWithPidfd,
  setBackgroundTimeout: (callback, ms) => setTimeout(callback, ms).unref(),
};
