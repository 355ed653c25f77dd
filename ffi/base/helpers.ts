import { shared } from "./shared.ts";

/** The pids of the helper processes that this thread has started. They are no part of any tree that is killed. */
export const helpers: Set<number> = shared("helpers", new Set<number>());
